dialect: c
level: extension
cases:
  - name: a line marker sets the line and the file
    rules: [gnu.line-marker]
    input: |
      # 12 "parser.y"
      __LINE__ __FILE__
    expected: 12 "parser.y"
  - name: a line marker may have flags
    rules: [gnu.line-marker]
    input: |
      # 12 "parser.y" 3
      __LINE__
    expected: '12'
  - name: ident is passed on
    rules: [gnu.ident]
    input: |
      #ident "version 2"
      a
    expected: |
      #ident "version 2"
      a
  - name: pop_macro brings back the pushed definition
    rules: [gnu.push-macro]
    input: |
      #define A 1
      #pragma push_macro("A")
      A
      #undef A
      #define A 2
      A
      #pragma pop_macro("A")
      A
    expected: 1 2 1
  - name: pushes nest, and may save that there is no macro
    rules: [gnu.push-macro]
    input: |
      #pragma push_macro("A")
      #define A 1
      #pragma push_macro("A")
      #undef A
      #pragma pop_macro("A")
      A
      #pragma pop_macro("A")
      A
    expected: 1 A
  - name: pop_macro with nothing pushed does nothing
    rules: [gnu.push-macro]
    input: |
      #define A 1
      #pragma pop_macro("A")
      A
    expected: '1'
  - name: a macro can raise an error through a pragma
    rules: [gnu.pragma-message, pragma.operator]
    input: |
      #define REMOVED _Pragma("GCC error \"use NEW\"")
      REMOVED
    error: {code: XC6005}
  - name: a warning pragma lets the translation go on
    rules: [gnu.pragma-message]
    input: |
      #pragma GCC warning "take care"
      a
    expected: a
