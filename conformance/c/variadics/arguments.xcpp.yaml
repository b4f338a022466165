dialect: c
level: published
cases:
  - name: the variable arguments keep their commas
    rules: [variadic.arguments]
    input: |
      #define F(...) [__VA_ARGS__]
      F(1) F(1, 2, (3, 4))
    expected: '[1] [1, 2, (3, 4)]'
  - name: named parameters are filled first
    rules: [variadic.arguments]
    input: |
      #define F(a, b, ...) __VA_ARGS__ | b | a
      F(1, 2, 3, 4)
    expected: 3, 4 | 2 | 1
  - name: the variable arguments may be empty
    rules: [variadic.arguments]
    input: |
      #define ALL(...) [__VA_ARGS__]
      #define REST(a, ...) [__VA_ARGS__]
      ALL() REST(1,) ALL(,) REST(1,,)
    expected: '[] [] [,] [,]'
  - name: the variable arguments may be left out
    rules: [variadic.arguments]
    input: |
      #define REST(a, ...) a [__VA_ARGS__]
      REST(1) REST()
    expected: 1 [] []
  - name: a named argument may not be left out
    rules: [variadic.arguments, expand.count]
    input: |
      #define F(a, b, ...) a
      F(1)
    error: {code: XC6201, line: 2}
  - name: the variable arguments are expanded first
    rules: [variadic.arguments, expand.argument-first]
    input: |
      #define PAIR 1, 2
      #define THIRD(a, b, c) c
      #define F(...) THIRD(__VA_ARGS__)
      F(PAIR, 3)
    expected: '3'
  - name: stringizing keeps the spacing around commas
    rules: [variadic.arguments, stringize.spelling]
    input: |
      #define S(...) #__VA_ARGS__
      S( a,b , c,  d ) S() S(,)
    expected: '"a,b , c, d" "" ","'
  - name: pasting takes the first and the last token
    rules: [variadic.arguments, paste.join]
    input: |
      #define F(...) pre ## __VA_ARGS__ ## post
      F(a, b, c) F()
    expected: prea, b, cpost prepost
  - name: a comma before empty variable arguments stays
    rules: [variadic.arguments]
    input: |
      #define F(a, ...) f(a, __VA_ARGS__)
      F(1,)
    expected: f(1, )
  - name: a parameter after the ellipsis
    rules: [variadic.placement]
    input: |
      #define F(..., a) a
    error: {code: XC6101, line: 1}
  - name: va_args in a macro with no ellipsis
    rules: [variadic.placement]
    input: |
      #define F(a) __VA_ARGS__
    error: {code: XC6102, line: 1}
  - name: va_args in an object-like macro
    rules: [variadic.placement]
    input: |
      #define A __VA_ARGS__
    error: {code: XC6102, line: 1}
  - name: va_args in the text
    rules: [variadic.placement]
    input: |
      a __VA_ARGS__
    error: {code: XC6102, line: 1}
  - name: va_args as a parameter
    rules: [variadic.placement]
    input: |
      #define F(__VA_ARGS__) 1
    error: {code: XC6101, line: 1}
  - name: va_opt in a macro with no ellipsis
    rules: [variadic.placement]
    input: |
      #define F(a) __VA_OPT__(a)
    error: {code: XC6102, line: 1}
  - name: va_opt with no bracket
    rules: [variadic.placement]
    input: |
      #define F(...) __VA_OPT__ a
    error: {code: XC6102, line: 1}
  - name: va_opt that is never closed
    rules: [variadic.placement]
    input: |
      #define F(...) __VA_OPT__((a)
    error: {code: XC6102, line: 1}
  - name: va_opt inside va_opt
    rules: [variadic.placement]
    input: |
      #define F(...) __VA_OPT__(__VA_OPT__(a))
    error: {code: XC6102, line: 1}
  - name: a paste at the start of va_opt
    rules: [variadic.placement]
    input: |
      #define F(...) a __VA_OPT__(## b)
    error: {code: XC6102, line: 1}
  - name: a paste at the end of va_opt
    rules: [variadic.placement]
    input: |
      #define F(...) __VA_OPT__(a ##) b
    error: {code: XC6102, line: 1}
