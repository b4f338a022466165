dialect: c
level: published
cases:
  - name: macros are expanded as tokens
    rules: [condition.expansion]
    input: |
      #define SUM 1 + 2
      #if SUM * 2 == 5
      yes
      #endif
    expected: 'yes'
  - name: function-like macros are expanded
    rules: [condition.expansion]
    input: |
      #define VERSION 302
      #define AT_LEAST(a, b) (VERSION >= (a) * 100 + (b))
      #if AT_LEAST(3, 1)
      a
      #endif
      #if AT_LEAST(3, 3)
      wrong
      #endif
    expected: a
  - name: a macro may give an operator or a bracket
    rules: [condition.expansion]
    input: |
      #define OPEN (
      #define PLUS +
      #if OPEN 1 PLUS 2) == 3
      yes
      #endif
    expected: 'yes'
  - name: a pasted constant
    rules: [condition.expansion, paste.join]
    input: |
      #define UNSIGNED(n) n ## u
      #if -UNSIGNED(1) > 0
      yes
      #endif
    expected: 'yes'
  - name: a condition that expands to nothing
    rules: [condition.expansion, condition.syntax]
    input: |
      #define E
      #if E
      #endif
    error: {code: XC6301, line: 2}
  - name: a call cannot run past the end of a condition
    rules: [condition.expansion, expand.call]
    input: |
      #define F(x) x
      #if F(1
      )
      #endif
    error: {code: XC6202, line: 2}
  - name: defined with and without brackets
    rules: [condition.defined]
    input: |
      #define A 0
      #if defined A && defined(A) && defined ( A )
      a
      #endif
      #if defined B || defined(B)
      wrong
      #endif
    expected: a
  - name: defined gives one or zero
    rules: [condition.defined]
    input: |
      #define A 5
      #if defined A + defined A + defined B == 2
      yes
      #endif
    expected: 'yes'
  - name: the operand of defined is not expanded
    rules: [condition.defined]
    input: |
      #define A B
      #define F(x)
      #if defined A && defined(F)
      yes
      #endif
    expected: 'yes'
  - name: defined with no operand
    rules: [condition.defined]
    level: decided
    input: |
      #if defined
      #endif
    error: {code: XC6301, line: 1}
  - name: defined with a number
    rules: [condition.defined]
    level: decided
    input: |
      #if defined(1)
      #endif
    error: {code: XC6301, line: 1}
  - name: defined with an unclosed bracket
    rules: [condition.defined]
    level: decided
    input: |
      #if defined(A
      #endif
    error: {code: XC6301, line: 1}
  - name: defined is an ordinary name in the text
    rules: [condition.defined]
    input: |
      #define A 1
      defined(A)
    expected: defined(1)
  - name: an unknown name is zero
    rules: [condition.name]
    input: |
      #if UNKNOWN == 0 && UNKNOWN - 1 < 0
      yes
      #endif
    expected: 'yes'
  - name: keywords are zero
    rules: [condition.name]
    input: |
      #if int + sizeof + nullptr == 0
      yes
      #endif
    expected: 'yes'
  - name: a function-like name with no call is zero
    rules: [condition.name]
    input: |
      #define F(x) 1
      #if F == 0
      yes
      #endif
    expected: 'yes'
  - name: true is one and false is zero
    rules: [condition.name]
    input: |
      #if true == 1 && false == 0
      yes
      #endif
    expected: 'yes'
  - name: a call of an unknown name
    rules: [condition.name, condition.syntax]
    input: |
      #if UNKNOWN(1)
      #endif
    error: {code: XC6301, line: 1}
  - name: sizeof is no operator
    rules: [condition.name, condition.syntax]
    input: |
      #if sizeof(int) == 4
      #endif
    error: {code: XC6301, line: 1}
