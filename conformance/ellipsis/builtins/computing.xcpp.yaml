dialect: ellipsis
level: published
cases:
  - name: arithmetic
    rules: [builtin.evaluate]
    input: '__EVALUATE__(6*7) __EVALUATE__(0x10 | 1) __EVALUATE__(2 > 1 ? 5 : 1/0)'
    expected: '42 17 5'
  - name: division by zero
    rules: [builtin.evaluate]
    input: '__EVALUATE__(1/0)'
    error: {code: XC6302}
  - name: macros and defined
    rules: [builtin.evaluate-form]
    level: decided
    input: |
      #define N 3
      __EVALUATE__(N + defined N + __EVALUATE__(N * N))
    expected: '13'
  - name: signs
    rules: [builtin.evaluate-form]
    level: decided
    input: '__EVALUATE__(-1U) 1-__EVALUATE__(2 - 5)'
    expected: '18446744073709551615U 1 - -3'
  - name: counting items
    rules: [builtin.nargs]
    input: '__NARGS__(p, q) __NARGS__(f(a, b)) __NARGS__(, ,)'
    expected: '2 1 3'
  - name: counting the items of a macro
    rules: [builtin.nargs]
    input: |
      #define L a, b
      __NARGS__(L, L, c)
    expected: '5'
  - name: strings and pastes
    rules: [builtin.tokens]
    input: '__STRINGIFY__(a, "b") __EXPAND_STRINGIFY__(c  d) __CONCAT__(x, 1)'
    expected: '"a, \"b\"" "c d" x1'
  - name: which operands are expanded
    rules: [builtin.operand]
    level: decided
    input: |
      #define N 3
      __STRINGIFY__(N) __EXPAND_STRINGIFY__(N) __CONCAT__(x, N)
    expected: '"N" "3" x3'
  - name: empty operands
    rules: [builtin.operand]
    level: decided
    input: |
      #define E
      __NARGS__() __NARGS__(E) __CONCAT__(, a) __CONCAT__(b, E) __STRINGIFY__()
    expected: '0 0 a b ""'
  - name: a paste of three
    rules: [builtin.operand]
    level: decided
    input: '__CONCAT__(a, b, c)'
    error: {code: XC6201}
  - name: the depth of inclusion
    rules: [builtin.depth]
    level: decided
    files:
      a.h: |
        __INCLUDE_DEPTH__
        #include "b.h"
      b.h: |
        __INCLUDE_DEPTH__
    input: |
      __INCLUDE_DEPTH__
      #include "a.h"
      __INCLUDE_DEPTH__
    expected: '0 1 2 0'
