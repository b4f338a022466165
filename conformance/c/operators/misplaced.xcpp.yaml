dialect: c
level: published
cases:
  - name: a hash before a name that is no parameter
    rules: [stringize.operand]
    input: |
      #define F(x) #y
    error: {code: XC6102, line: 1}
  - name: a hash at the end of a body
    rules: [stringize.operand]
    input: |
      #define F(x) x #
    error: {code: XC6102, line: 1}
  - name: a hash in a macro with an empty parameter list
    rules: [stringize.operand]
    input: |
      #define F() #x
    error: {code: XC6102, line: 1}
  - name: a paste at the start of a body
    rules: [paste.join]
    input: |
      #define F(x) ## x
    error: {code: XC6102, line: 1}
  - name: a paste at the end of a body
    rules: [paste.join]
    input: |
      #define F(x) x ##
    error: {code: XC6102, line: 1}
  - name: a paste at the end of an object-like body
    rules: [paste.join]
    input: |
      #define A a ##
    error: {code: XC6102, line: 1}
