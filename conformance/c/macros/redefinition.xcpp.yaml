dialect: c
level: published
cases:
  - name: the same body again
    rules: [define.redefinition]
    input: |
      #define A 1 + 2
      #define A 1 + 2
      A
    expected: 1 + 2
  - name: the amount of white space does not matter
    rules: [define.redefinition]
    input: |
      #define A 1 + 2
      #define A    1/* one */+	 2 // two
      A
    expected: 1 + 2
  - name: white space in and after the parameter list does not matter
    rules: [define.redefinition]
    input: |
      #define F(a,b)[a]
      #define F( a , b ) [a]
      F(1, 2)
    expected: '[1]'
  - name: any body after undef
    rules: [define.redefinition, define.undef]
    input: |
      #define A 1
      #undef A
      #define A(x) x
      A(2)
    expected: '2'
  - name: another body
    rules: [define.redefinition]
    input: |
      #define A 1
      #define A 2
    error: {code: XC6103, line: 2}
  - name: the same value in another spelling
    rules: [define.redefinition]
    input: |
      #define A 16
      #define A 0x10
    error: {code: XC6103, line: 2}
  - name: white space where there was none
    rules: [define.redefinition]
    input: |
      #define A 1+2
      #define A 1 + 2
    error: {code: XC6103, line: 2}
  - name: white space beside a paste where there was none
    rules: [define.redefinition]
    input: |
      #define F(a, b) a##b
      #define F(a, b) a ## b
    error: {code: XC6103, line: 2}
  - name: another name for a parameter
    rules: [define.redefinition]
    input: |
      #define F(a) a
      #define F(b) b
    error: {code: XC6103, line: 2}
  - name: another name for an unused parameter
    rules: [define.redefinition]
    input: |
      #define F(a) 1
      #define F(b) 1
    error: {code: XC6103, line: 2}
  - name: an empty parameter list where there was none
    rules: [define.redefinition]
    input: |
      #define A 1
      #define A() 1
    error: {code: XC6103, line: 2}
  - name: an ellipsis where there was none
    rules: [define.redefinition]
    input: |
      #define F(a) a
      #define F(a, ...) a
    error: {code: XC6103, line: 2}
  - name: a digraph for its punctuator
    rules: [define.redefinition, lex.digraph]
    input: |
      #define A [
      #define A <:
    error: {code: XC6103, line: 2}
