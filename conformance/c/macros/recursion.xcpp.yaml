dialect: c
level: published
cases:
  - name: an object-like macro that names itself
    rules: [expand.recursion]
    input: |
      #define errno (*errno)
      errno errno
    expected: (*errno) (*errno)
  - name: a function-like macro that calls itself
    rules: [expand.recursion]
    input: |
      #define open(x) open(x, 0)
      open(path)
    expected: open(path, 0)
  - name: a ring of three macros
    rules: [expand.recursion]
    input: |
      #define A a B
      #define B b C
      #define C c A
      A ; B
    expected: a b c A ; b c a B
  - name: two function-like macros that call each other
    rules: [expand.recursion]
    input: |
      #define PING(x) PONG(x + 1)
      #define PONG(x) PING(x + 2)
      PING(0)
    expected: PING(0 + 1 + 2)
  - name: a macro is available again after its body
    rules: [expand.recursion]
    input: |
      #define A 1
      #define B A A
      B A B
    expected: 1 1 1 1 1
  - name: a macro that reaches itself through an argument
    rules: [expand.recursion]
    input: |
      #define CALL(f) f(f)
      CALL(CALL)
    expected: CALL(CALL)
  - name: a macro that reaches itself through another macro's argument
    rules: [expand.recursion]
    input: |
      #define I(x) x
      #define A I(a A)
      A
    expected: a A
  - name: a macro that reaches itself through an alias in its argument
    rules: [expand.recursion]
    input: |
      #define ALIAS CALL
      #define CALL(f) [f(1)]
      CALL(ALIAS)
    expected: '[CALL(1)]'
  - name: the arguments of a disabled name are still expanded
    rules: [expand.recursion]
    input: |
      #define N 1
      #define F(x) F(N, x)
      F(N)
    expected: F(1, 1)
  - name: a macro that pastes its own name
    rules: [expand.recursion, paste.rescan]
    input: |
      #define AB x A ## B
      AB
    expected: x AB
  - name: a disabled name at the end of its body takes no arguments
    rules: [expand.disabled]
    input: |
      #define F(x) x F
      F(1)(2)(3)
    expected: 1 F(2)(3)
  - name: a macro given its own name does not call it
    rules: [expand.disabled]
    input: |
      #define I(x) x
      I(I)(1)
    expected: I(1)
  - name: a disabled name stays so through further scans
    rules: [expand.disabled]
    input: |
      #define A a A
      #define SCAN(x) x
      SCAN(SCAN(SCAN(A)))
    expected: a A
  - name: a disabled name stays so when brackets come later
    rules: [expand.disabled]
    input: |
      #define F() f F
      #define CALL(x) x()
      CALL(F())
    expected: f F()
  - name: each copy of a disabled name is disabled
    rules: [expand.disabled]
    input: |
      #define A a A
      #define TWICE(x) x x
      TWICE(TWICE(A))
    expected: a A a A a A a A
  - name: a name is disabled even where no bracket follows
    rules: [expand.disabled]
    input: |
      #define E
      #define F(x) x F E (2)
      #define SCAN(x) x
      SCAN(F(1))
    expected: 1 F (2)
  - name: a name that was merely no call is not disabled
    rules: [expand.disabled]
    input: |
      #define F(x) [x]
      #define I(x) x
      I(I(F))(1)
    expected: '[1]'
  - name: pasting a disabled name makes a fresh one
    rules: [expand.disabled, paste.rescan]
    input: |
      #define A A
      #define A1 fresh
      #define GLUE(a, b) a ## b
      #define JOIN(a, b) GLUE(a, b)
      JOIN(A, 1)
    expected: fresh
  - name: a disabled name in a condition is zero
    rules: [expand.disabled, condition.name]
    input: |
      #define A (A + 1)
      #if A == 1
      yes
      #endif
    expected: 'yes'
