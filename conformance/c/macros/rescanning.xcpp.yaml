dialect: c
level: published
cases:
  - name: a chain of macros
    rules: [expand.rescan]
    input: |
      #define A B B
      #define B C(1)
      #define C(x) [x]
      A
    expected: '[1] [1]'
  - name: a name at the end of a body takes arguments from the text
    rules: [expand.rescan]
    input: |
      #define F(x) [x]
      #define ALIAS F
      ALIAS(1) ALIAS
      (2)
    expected: '[1] [2]'
  - name: a name at the end of nested bodies takes arguments from the text
    rules: [expand.rescan]
    input: |
      #define F(x) [x]
      #define INNER() F
      #define OUTER a INNER
      OUTER()(1)
    expected: a [1]
  - name: a name in the middle of a body takes no arguments from the text
    rules: [expand.rescan]
    input: |
      #define F(x) [x]
      #define A F;
      A(1)
    expected: F;(1)
  - name: an argument supplies the brackets
    rules: [expand.rescan]
    input: |
      #define F(a, b) b a
      #define CALL(arguments) F arguments
      CALL((1, 2))
    expected: 2 1
  - name: a call left open at the end of a body
    rules: [expand.rescan]
    input: |
      #define F(a, b) [a|b]
      #define OPEN F(1,
      OPEN 2) 3
    expected: '[1|2] 3'
  - name: a call left open in the middle of an argument
    rules: [expand.rescan]
    input: |
      #define F(x) [x]
      #define OPEN(x) F((x
      OPEN(1) 2) 3) 4
    expected: '[(1 2) 3] 4'
  - name: a call left open by an inner body is closed by the outer
    rules: [expand.rescan]
    input: |
      #define F(x) [x]
      #define OPEN F(1
      #define WHOLE OPEN 2) 3
      WHOLE
    expected: '[1 2] 3'
  - name: a call left open across two bodies and the text
    rules: [expand.rescan]
    input: |
      #define F(a, b, c) c b a
      #define INNER F(1,
      #define OUTER INNER 2,
      OUTER 3)
    expected: 3 2 1
  - name: a call left open for good
    rules: [expand.rescan, expand.call]
    input: |
      #define F(x) [x]
      #define OPEN F(
      OPEN 1
    error: {code: XC6202}
  - name: an empty argument does not defer a call
    rules: [expand.rescan]
    input: |
      #define F(x) [x]
      #define G(gap) F gap (1)
      G()
    expected: '[1]'
  - name: an argument that expands to nothing does not defer a call
    rules: [expand.rescan]
    input: |
      #define E
      #define F(x) [x]
      #define G(gap) F gap (1)
      G(E)
    expected: '[1]'
  - name: an empty macro defers a call
    rules: [expand.deferral]
    input: |
      #define E
      #define F(x) [x]
      F E (1)
    expected: F (1)
  - name: an empty call in a body defers a call
    rules: [expand.deferral]
    input: |
      #define E()
      #define F(x) [x]
      #define LATER F E() (1)
      LATER
    expected: F (1)
  - name: an empty macro at the end of a body defers a call
    rules: [expand.deferral]
    input: |
      #define E()
      #define DEFER(f) f E()
      #define F(x) [x]
      DEFER(F)(1)
    expected: F (1)
  - name: one more scan makes a deferred call
    rules: [expand.deferral]
    input: |
      #define E()
      #define DEFER(f) f E()
      #define SCAN(x) x
      #define F(x) [x]
      SCAN(DEFER(F)(1))
    expected: '[1]'
  - name: a call deferred twice needs two more scans
    rules: [expand.deferral]
    input: |
      #define E()
      #define DEFER2(f) f E E()()
      #define SCAN(x) x
      #define F(x) [x]
      SCAN(DEFER2(F)(1)) SCAN(SCAN(DEFER2(F)(2)))
    expected: F (1) [2]
  - name: one more scan takes brackets that macros gave
    rules: [expand.deferral]
    input: |
      #define OPEN (
      #define CLOSE )
      #define F(x) [x]
      #define SCAN(x) x
      SCAN(F OPEN 1 CLOSE)
    expected: '[1]'
  - name: a deferred call lets a macro run again
    rules: [expand.deferral, expand.recursion]
    input: |
      #define E()
      #define SCAN(x) x
      #define AGAIN() TICK
      #define TICK() t AGAIN E() ()()
      TICK() ; SCAN(TICK())
    expected: t AGAIN()() ; t t AGAIN()()
