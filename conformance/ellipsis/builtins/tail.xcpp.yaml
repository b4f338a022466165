dialect: ellipsis
level: published
cases:
  - name: a call of the same macro
    rules: [tail.call]
    input: |
      #define PATH(h, ...) h __VA_OPT__(/) __VA_TAIL__()
      PATH(u, v, w); PATH(u); PATH(u,)
    expected: 'u / v / w; u; u'
  - name: the macro by its name
    rules: [tail.call]
    input: |
      #define SEMI(x, ...) x; __VA_TAIL__(SEMI)
      SEMI(a, f(b, c))
    expected: 'a; f(b, c);'
  - name: what follows is stacked
    rules: [tail.call]
    input: |
      #define REVERSE(x, ...) __VA_TAIL__() __VA_OPT__(,) x
      REVERSE(1, 2, 3)
    expected: '3, 2, 1'
  - name: inside an optional part
    rules: [tail.call]
    input: |
      #define SUM(x, ...) (x __VA_OPT__(+ __VA_TAIL__()))
      SUM(a) SUM(a, b, c)
    expected: '(a) (a + (b + (c)))'
  - name: two arguments at a time
    rules: [tail.call]
    input: |
      #define PAIRS(k, v, ...) .k = v, __VA_TAIL__()
      PAIRS(a, 1, b, 2)
    expected: '.a = 1, .b = 2,'
  - name: a call of a macro with no tail
    rules: [tail.call]
    input: |
      #define REST(...) [__VA_ARGS__]
      #define F(x, ...) x __VA_TAIL__(REST)
      F(1, 2, 3)
    expected: '1 [2, 3]'
  - name: with the variable arguments too
    rules: [tail.call]
    input: |
      #define F(x, ...) (__VA_ARGS__) __VA_TAIL__()
      F(1, 2, 3)
    expected: '(2, 3) (3) ()'
  - name: an empty item in the middle
    rules: [tail.call]
    input: |
      #define F(x, ...) (x) __VA_TAIL__()
      F(1, , 3)
    expected: '(1) () (3)'
  - name: macros that call each other
    rules: [tail.order]
    input: |
      #define LEFT(x, ...) x __VA_TAIL__(RIGHT)
      #define RIGHT(x, ...) __VA_TAIL__(LEFT) x
      LEFT(1, 2, 3, 4, 5)
    expected: '1 3 5 4 2'
  - name: the callee is a parameter
    rules: [tail.order]
    input: |
      #define REVERSE(x, ...) __VA_TAIL__() __VA_OPT__(,) x
      #define TWICE(F, ...) F(__VA_TAIL__(F))
      TWICE(REVERSE, 1, 2, 3)
    expected: '1, 2, 3'
  - name: the result is rescanned as a whole
    rules: [tail.order]
    input: |
      #define ADD(a, b) a + b
      #define OPEN(x, ...) ADD(x, __VA_TAIL__(ONE))
      #define ONE(x, ...) x
      OPEN(1, 2)
    expected: '1 + 2'
  - name: two tail calls
    rules: [tail.once]
    input: '#define F(x, ...) __VA_TAIL__() __VA_TAIL__()'
    error: {code: XC8004}
  - name: the arguments are expanded once
    rules: [tail.operands]
    level: decided
    input: |
      #define F(x, ...) x __VA_TAIL__()
      F(a, __INCREMENT__(c), __INCREMENT__(c)) c
    expected: 'a 1 2 2'
  - name: a macro supplies several arguments
    rules: [tail.operands]
    level: decided
    input: |
      #define PATH(h, ...) h __VA_OPT__(/) __VA_TAIL__()
      #define L v, w
      PATH(u, L)
    expected: 'u / v / w'
  - name: in a macro that is not variadic
    rules: [tail.operands]
    level: decided
    input: '#define F(x) __VA_TAIL__()'
    error: {code: XC8004}
  - name: outside a macro
    rules: [tail.operands]
    level: decided
    input: '__VA_TAIL__()'
    error: {code: XC8004}
  - name: with no parentheses
    rules: [tail.operands]
    level: decided
    input: '#define F(...) __VA_TAIL__'
    error: {code: XC8004}
  - name: a callee that is not variadic
    rules: [tail.operands]
    level: decided
    input: |
      #define G(x) x
      #define F(x, ...) __VA_TAIL__(G)
      F(1, 2)
    error: {code: XC8004}
  - name: too few arguments are left
    rules: [tail.operands]
    level: decided
    input: |
      #define F(a, b, ...) __VA_TAIL__()
      F(1, 2, 3)
    error: {code: XC6201}
