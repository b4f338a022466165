dialect: c
level: published
cases:
  - name: a name is replaced only after its definition
    rules: [define.object]
    input: |
      A
      #define A 1
      A
    expected: A 1
  - name: an empty body
    rules: [define.object]
    input: |
      #define A
      [A]
    expected: '[]'
  - name: a body is expanded at its use
    rules: [define.object, expand.rescan]
    input: |
      #define A B
      #define B 1
      A
      #undef B
      #define B 2
      A
    expected: 1 2
  - name: a space before the bracket makes an object-like macro
    rules: [define.object]
    input: |
      #define A (x) x
      A(1)
    expected: (x) x(1)
  - name: a keyword may be a macro
    rules: [define.object]
    input: |
      #define while until
      while (1)
    expected: until (1)
  - name: a hash in an object-like body is text
    rules: [define.object]
    input: |
      #define A a # b
      A
    expected: 'a # b'
  - name: a body must be parted from the name
    rules: [define.object]
    input: |
      #define A+1
    error: {code: XC6003, line: 1}
  - name: define with no name
    rules: [define.object]
    input: |
      #define
    error: {code: XC6003, line: 1}
  - name: define with a number for a name
    rules: [define.object]
    input: |
      #define 1 2
    error: {code: XC6003, line: 1}
  - name: parameters are replaced all at once
    rules: [define.function]
    input: |
      #define SWAP(a, b) b a
      SWAP(b, a)
    expected: a b
  - name: a parameter hides a macro
    rules: [define.function]
    input: |
      #define x wrong
      #define F(x) [x]
      F(1)
    expected: '[1]'
  - name: a parameter may have the macro's name
    rules: [define.function]
    input: |
      #define F(F) [F]
      F(1)
    expected: '[1]'
  - name: a parameter does not reach into other bodies
    rules: [define.function]
    input: |
      #define INNER x
      #define F(x) INNER x
      F(1)
    expected: x 1
  - name: a parameter is not replaced in literals or longer tokens
    rules: [define.function]
    input: |
      #define F(x) "x" 'x' x1 0x x
      F(2)
    expected: |
      "x" 'x' x1 0x 2
  - name: a body may touch the parameter list
    rules: [define.function]
    input: |
      #define F( a , b )a-b
      F(1, 2)
    expected: 1 - 2
  - name: a repeated parameter
    rules: [define.function]
    input: |
      #define F(a, b, a) a
    error: {code: XC6101, line: 1}
  - name: a comma ends the parameter list
    rules: [define.function]
    input: |
      #define F(a,) a
    error: {code: XC6101, line: 1}
  - name: parameters with no comma
    rules: [define.function]
    input: |
      #define F(a b) a
    error: {code: XC6101, line: 1}
  - name: a number for a parameter
    rules: [define.function]
    input: |
      #define F(1) a
    error: {code: XC6101, line: 1}
  - name: an unclosed parameter list
    rules: [define.function]
    input: |
      #define F(a
      ) a
    error: {code: XC6101, line: 1}
  - name: undef ends a definition
    rules: [define.undef]
    input: |
      #define F(x) x
      #undef F
      F(1)
    expected: F(1)
  - name: undef of an unknown name does nothing
    rules: [define.undef]
    input: |
      #undef A
      A
    expected: A
  - name: the operand of undef is not expanded
    rules: [define.undef]
    input: |
      #define A B
      #define B 1
      #undef A
      A B
    expected: A 1
  - name: undef with no name
    rules: [define.undef]
    input: |
      #undef
    error: {code: XC6003, line: 1}
  - name: defining defined
    rules: [define.reserved]
    level: decided
    input: |
      #define defined 1
    error: {code: XC6104, line: 1}
  - name: undefining defined
    rules: [define.reserved]
    level: decided
    input: |
      #undef defined
    error: {code: XC6104, line: 1}
  - name: defining the line macro
    rules: [define.reserved]
    level: decided
    input: |
      #define __LINE__ 1
    error: {code: XC6104, line: 1}
  - name: undefining the file macro
    rules: [define.reserved]
    level: decided
    input: |
      #undef __FILE__
    error: {code: XC6104, line: 1}
  - name: a macro from the command line
    rules: [define.option]
    level: decided
    defines: {SIZE: 4 * UNIT, UNIT: '8'}
    input: |
      SIZE
    expected: 4 * 8
  - name: an empty macro from the command line
    rules: [define.option]
    level: decided
    defines: {A: ''}
    input: |
      #ifdef A
      [A]
      #endif
    expected: '[]'
  - name: a function-like macro from the command line
    rules: [define.option]
    level: decided
    defines: {'TWICE(x)': x x}
    input: |
      TWICE(a)
    expected: a a
  - name: a macro from the command line may be undefined
    rules: [define.option]
    level: decided
    defines: {A: '1'}
    input: |
      #undef A
      A
    expected: A
