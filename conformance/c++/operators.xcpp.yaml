dialect: c++
level: published
cases:
  - name: pastes give the punctuators of C++
    rules: [operator.punctuator]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(<=, >) GLUE(., *) GLUE(->, *)
    expected: |
      <=> .* ->*
  - name: an expansion does not join them
    rules: [operator.punctuator]
    input: |
      #define I(x) x
      I(<=)> I(.)* I(->)*
    expected: |
      <= > . * -> *
  - name: a global name in a template's brackets
    rules: [operator.punctuator]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(<, <::T)
    expected: |
      << :: T
  - name: two digraphs in a row
    rules: [operator.punctuator]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(, a<::>)
    expected: |
      a <: :>
  - name: and, or and not
    rules: [operator.word]
    input: |
      #if not 0 and (0 or 2) and not (1 and 0)
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: the bitwise words
    rules: [operator.word]
    input: |
      #if (6 bitand 3) == 2 && (6 bitor 3) == 7 && (6 xor 3) == 5 && compl 0 == -1
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: not_eq
    rules: [operator.word]
    input: |
      #if 1 not_eq 1
      yes
      #else
      no
      #endif
    expected: |
      no
  - name: a word has its operator's precedence
    rules: [operator.word]
    input: |
      #if 1 or 0 and 0
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: a word skips an operand
    rules: [operator.word]
    input: |
      #if 0 and 1 / 0
      yes
      #else
      no
      #endif
    expected: |
      no
  - name: a word before defined
    rules: [operator.word]
    input: |
      #if not defined A
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: a word from a macro
    rules: [operator.word]
    input: |
      #define BOTH(a, b) a and b
      #if BOTH(1, 0)
      yes
      #else
      no
      #endif
    expected: |
      no
  - name: a word from a paste
    rules: [operator.word]
    input: |
      #define GLUE(a, b) a ## b
      #if GLUE(n, ot) 0
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: a word keeps its spelling
    rules: [operator.word]
    input: |
      #define S(x) #x
      a and b S(not_eq)
    expected: |
      a and b "not_eq"
  - name: a longer name is a name
    rules: [operator.word]
    input: |
      #define android 1
      #if android
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: an assignment is no operator of a condition
    rules: [operator.word]
    input: |
      #if 1 and_eq 1
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: a word is no value
    rules: [operator.word]
    input: |
      #if xor
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: a word cannot be defined
    rules: [operator.word]
    input: |
      #define and &&
    error: {code: XC6003}
  - name: a word cannot be undefined
    rules: [operator.word]
    input: |
      #undef not
    error: {code: XC6003}
  - name: a word cannot be tested
    rules: [operator.word]
    input: |
      #ifdef or
      #endif
    error: {code: XC6003}
  - name: a word is no operand of defined
    rules: [operator.word]
    input: |
      #if defined(bitand)
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: a word is no parameter
    rules: [operator.word]
    input: |
      #define F(compl) 1
    error: {code: XC6101}
