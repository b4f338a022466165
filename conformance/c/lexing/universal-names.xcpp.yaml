dialect: c
level: published
cases:
  - name: a basic letter as a macro's name
    rules: [lex.universal-name]
    input: |
      #define \u0041 1
    error: {code: XC6006}
  - name: a basic letter inside a name of the text
    rules: [lex.universal-name]
    input: |
      int a\U00000062;
    error: {code: XC6006}
  - name: a digit in a parameter
    rules: [lex.universal-name]
    input: |
      #define F(a\u0031) 1
    error: {code: XC6006}
  - name: a control character in a body that is never used
    rules: [lex.universal-name]
    input: |
      #define A a\u009f
    error: {code: XC6006}
  - name: a surrogate
    rules: [lex.universal-name]
    input: |
      a\ud800
    error: {code: XC6006}
  - name: a sign that is no letter
    rules: [lex.universal-name]
    input: |
      #define a\u00d7 1
    error: {code: XC6006}
  - name: a combining mark at the start
    rules: [lex.universal-name]
    input: |
      #define \u0301a 1
    error: {code: XC6006}
  - name: in a condition
    rules: [lex.universal-name]
    input: |
      #if 0
      #elif \u0041
      #endif
    error: {code: XC6006}
  - name: in an argument that is dropped
    rules: [lex.universal-name]
    input: |
      #define DROP(x)
      DROP(\u0041)
    error: {code: XC6006}
  - name: in a comment it is not read
    rules: [lex.universal-name]
    input: |
      /* \u0041 */ a // \u0041
    expected: |
      a
  - name: a letter beyond the basic ones is allowed
    rules: [lex.universal-name]
    input: |
      #define \u00c5\u03b1 1
      \u00C5\U000003B1
    expected: |
      1
