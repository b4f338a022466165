dialect: c
level: decided
cases:
  - name: a pragma is passed on
    rules: [pragma.directive]
    input: |
      a
      #pragma acme unroll(4)
      b
    expected: |
      a
      #pragma acme unroll(4)
      b
  - name: a standard pragma is not expanded
    rules: [pragma.directive]
    input: |
      #define ON OFF
      #pragma STDC FENV_ACCESS ON
    expected: '#pragma STDC FENV_ACCESS ON'
  - name: other pragmas are not expanded
    rules: [pragma.directive]
    input: |
      #define N 4
      #pragma acme unroll(N)
    expected: '#pragma acme unroll(N)'
  - name: a skipped pragma is dropped
    rules: [pragma.directive, if.skipped]
    input: |
      #if 0
      #pragma acme
      #endif
      a
    expected: a
  - name: the operator makes a pragma
    rules: [pragma.operator, pragma.directive]
    input: |
      a _Pragma("acme fast") b
    expected: |
      a
      #pragma acme fast
      b
  - name: the operator undoes escaped quotes and backslashes
    rules: [pragma.operator, pragma.directive]
    input: |
      _Pragma("acme path \"a\\\\b\"")
    expected: '#pragma acme path "a\\b"'
  - name: the operator drops a wide prefix
    rules: [pragma.operator, pragma.directive]
    input: |
      _Pragma(L"acme wide")
    expected: '#pragma acme wide'
  - name: the operator takes a stringized argument
    rules: [pragma.operator, pragma.directive]
    input: |
      #define PRAGMA(x) _Pragma(#x)
      #define UNROLL(n) PRAGMA(acme unroll(n))
      #define COUNT 4
      UNROLL(COUNT) loop
    expected: |
      #pragma acme unroll(4)
      loop
  - name: the operator in an argument acts where the argument lands
    rules: [pragma.operator, pragma.directive]
    input: |
      #define AFTER(x) first x
      AFTER(_Pragma("acme") second)
    expected: |
      first
      #pragma acme
      second
  - name: the operator in an unused argument does nothing
    rules: [pragma.operator]
    level: published
    input: |
      #define DROP(x)
      DROP(_Pragma("acme")) a
    expected: a
  - name: the operator is stringized like any tokens
    rules: [pragma.operator, stringize.spelling]
    level: published
    input: |
      #define S(x) #x
      S(_Pragma("a"))
    expected: '"_Pragma(\"a\")"'
  - name: the operator needs a string
    rules: [pragma.operator]
    level: published
    input: |
      _Pragma(acme)
    error: {code: XC6204, line: 1}
  - name: the operator takes one string
    rules: [pragma.operator]
    level: published
    input: |
      _Pragma("acme" "fast")
    error: {code: XC6204, line: 1}
