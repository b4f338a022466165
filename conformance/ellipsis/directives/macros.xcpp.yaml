dialect: ellipsis
level: published
cases:
  - name: expand captures a value
    rules: [directive.expand]
    input: |
      #define N 3
      #expand define M N
      #undef N
      M
    expected: '3'
  - name: expand does not exempt the name
    rules: [directive.expand]
    input: |
      #define A B
      #expand define A 1
      B
    expected: '1'
  - name: expand supplies the directive
    rules: [directive.expand]
    input: |
      #define D define X 1
      #expand D
      X
    expected: '1'
  - name: the bare name of a function-like macro survives
    rules: [directive.expand]
    input: |
      #define S() 1
      #expand define T() S() + 1
      #expand undef S
      T() S()
    expected: '1 + 1 S()'
  - name: expand defines a variadic macro
    rules: [directive.expand, tail.call]
    input: |
      #define N 3
      #expand define F(x, ...) N x __VA_OPT__(#__VA_ARGS__) __VA_TAIL__()
      #undef N
      F(a, b)
    expected: '3 a "b" 3 b'
  - name: expand before a conditional
    rules: [directive.generated]
    level: decided
    input: |
      #define W A
      #define A()
      #expand ifdef W
      yes
      #endif
      #undef A
      #expand ifdef W
      no
      #endif
    expected: 'yes'
  - name: an expanded conditional nests in a skipped group
    rules: [directive.generated]
    level: decided
    input: |
      #if 0
      #expand ifdef W
      #endif
      no
      #endif
      yes
    expected: 'yes'
  - name: a conditional from a macro
    rules: [directive.generated]
    level: decided
    input: |
      #define D if 1
      #expand D
      #endif
    error: {code: XC8002}
  - name: a conditional in a prefix
    rules: [directive.generated]
    level: decided
    input: |
      #include "" prefix(if 1)
      #endif
    error: {code: XC8002}
  - name: a binding ends with its conditional
    rules: [directive.bind]
    input: |
      #if 1
      #bind K 7
      K
      #endif
      K
    expected: '7 K'
  - name: a binding outlives an inner conditional
    rules: [directive.bind]
    input: |
      #if 1
      #bind F(x) x x
      #if 1
      #endif
      F(1)
      #endif
      F(2)
    expected: '1 1 F(2)'
  - name: a definition outlives the conditional
    rules: [directive.bind]
    input: |
      #if 1
      #bind A 1
      #define B A
      #endif
      B
    expected: 'A'
  - name: elif ends a binding
    rules: [directive.bind-scope]
    level: decided
    input: |
      #if 1
      #bind K 7
      #elif 1
      #else
      #endif
      K
    expected: 'K'
  - name: a binding ends with its file
    rules: [directive.bind-scope]
    level: decided
    files:
      a.h: |
        #bind K 7
        K
    input: |
      #include "a.h"
      K
    expected: '7 K'
  - name: a redefined binding still vanishes
    rules: [directive.bind-scope]
    level: decided
    input: |
      #if 1
      #bind K 1
      #undef K
      #define K 2
      K
      #endif
      K
    expected: '2 K'
  - name: a binding cannot shadow
    rules: [directive.bind-scope]
    level: decided
    input: |
      #define K 1
      #if 1
      #bind K 2
      #endif
    error: {code: XC6103}
  - name: always is kept
    rules: [directive.always]
    input: |
      #always
      a
      #end
      #always
      b
      #endif
    expected: 'a b'
  - name: always nests in a skipped group
    rules: [directive.always]
    input: |
      #if 0
      #always
      #end
      no
      #endif
      yes
    expected: 'yes'
  - name: always ends bindings
    rules: [directive.always-scope]
    level: decided
    input: |
      #always
      #bind K 7
      K
      #end
      K
    expected: '7 K'
  - name: end closes an if
    rules: [directive.always-scope]
    level: decided
    input: |
      #if 0
      no
      #end
      yes
    expected: 'yes'
  - name: always needs its end
    rules: [directive.always-scope]
    level: decided
    input: |
      #always
    error: {code: XC6004}
  - name: gather appends
    rules: [directive.gather]
    level: decided
    input: |
      #define L a
      #gather L , b
      L
    expected: 'a, b'
  - name: gather creates, and does not expand
    rules: [directive.gather]
    level: decided
    input: |
      #define N 3
      #gather L N
      #undef N
      L
    expected: 'N'
  - name: gather keeps parameters
    rules: [directive.gather]
    level: decided
    input: |
      #define F(x) x
      #gather F + #x
      F(1)
    expected: '1 + "1"'
  - name: gather checks the new body
    rules: [directive.gather]
    level: decided
    input: |
      #define L a
      #gather L ##
    error: {code: XC6102}
  - name: gather spares builtins
    rules: [directive.gather]
    level: decided
    input: '#gather __LINE__ 1'
    error: {code: XC6104}
  - name: scatter takes the head
    rules: [directive.scatter]
    level: decided
    input: |
      #define L x, y, z
      #scatter L H
      H; L
    expected: 'x; y, z'
  - name: scatter respects parentheses
    rules: [directive.scatter]
    level: decided
    input: |
      #define L() f(1, 2), b c, d
      #scatter L A B
      A; B; L()
    expected: 'f(1, 2); b c; d'
  - name: scatter replaces, and runs out
    rules: [directive.scatter]
    level: decided
    input: |
      #define A old
      #define L x
      #scatter L A B
      (A) (B) (L)
    expected: '(x) () ()'
  - name: scatter needs a list
    rules: [directive.scatter]
    level: decided
    input: '#scatter L H'
    error: {code: XC8003}
  - name: scatter needs a name for an item
    rules: [directive.scatter]
    level: decided
    input: |
      #define L a
      #scatter L
    error: {code: XC6003}
  - name: a variable that was not passed
    rules: [directive.environment]
    level: decided
    input: |
      #environment PATH
      PATH
    expected: 'PATH'
  - name: environment needs a name
    rules: [directive.environment]
    level: decided
    input: '#environment "PATH"'
    error: {code: XC6003}
