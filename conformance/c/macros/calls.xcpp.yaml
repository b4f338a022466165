dialect: c
level: published
cases:
  - name: a name with no bracket is no call
    rules: [expand.call]
    input: |
      #define F(x) [x]
      F + F(1) F
    expected: F + [1] F
  - name: white space and comments before the bracket
    rules: [expand.call]
    input: |
      #define F(x) [x]
      F /* a */

        (1)
    expected: '[1]'
  - name: a bracket that a macro would give makes no call
    rules: [expand.call]
    input: |
      #define F(x) [x]
      #define OPEN (
      F OPEN 1)
    expected: F ( 1)
  - name: a name that is no call leaves the next macro to expand
    rules: [expand.call]
    input: |
      #define F(x) [x]
      F F F(1)
    expected: F F [1]
  - name: a directive after a name that is no call
    rules: [expand.call]
    input: |
      #define F(x) [x]
      F
      #define A 1
      A
    expected: F 1
  - name: a bracketed name is no call
    rules: [expand.call]
    input: |
      #define max(a, b) wrong
      (max)(1, 2)
    expected: (max)(1, 2)
  - name: a call with no closing bracket
    rules: [expand.call]
    input: |
      #define F(x) x
      F((1)
    error: {code: XC6202}
  - name: round brackets protect commas
    rules: [expand.arguments]
    input: |
      #define SECOND(a, b) b
      SECOND((1, (2, 3)), f(4, 5))
    expected: f(4, 5)
  - name: other brackets protect nothing
    rules: [expand.arguments]
    input: |
      #define SWAP(a, b) b a
      SWAP({1, 2}) SWAP([1, 2]) SWAP(<1, 2>)
    expected: 2} {1 2] [1 2> <1
  - name: commas and brackets in literals and comments do not count
    rules: [expand.arguments]
    input: |
      #define F(x) [x]
      F(",)" ',' '(' /* , ) */)
    expected: |
      [",)" ',' '(']
  - name: arguments over several lines
    rules: [expand.arguments]
    input: |
      #define F(a, b) a + b
      F(1 // one
        ,
        2
      )
    expected: 1 + 2
  - name: empty arguments
    rules: [expand.arguments]
    input: |
      #define F(a, b, c) [a;b;c]
      F(,,) F(1,,) F(, 2, )
    expected: '[;;] [1;;] [;2;]'
  - name: arguments are split before they are expanded
    rules: [expand.arguments]
    input: |
      #define PAIR 1, 2
      #define CLOSE )
      #define F(x) [x]
      F(PAIR) F(CLOSE)
    expected: '[1, 2] [)]'
  - name: empty brackets are no argument or one empty one
    rules: [expand.count]
    input: |
      #define NONE() 0
      #define ONE(x) [x]
      NONE() NONE( /* a */ ) ONE()
    expected: 0 0 []
  - name: too few arguments
    rules: [expand.count]
    input: |
      #define F(a, b) a
      F(1)
    error: {code: XC6201, line: 2}
  - name: too many arguments
    rules: [expand.count]
    input: |
      #define F(a, b) a
      F(1, 2, 3)
    error: {code: XC6201, line: 2}
  - name: a trailing comma adds an argument
    rules: [expand.count]
    input: |
      #define F(a) a
      F(1,)
    error: {code: XC6201, line: 2}
  - name: an argument for a macro that takes none
    rules: [expand.count]
    input: |
      #define F() 0
      F(1)
    error: {code: XC6201, line: 2}
  - name: an empty macro is still an argument
    rules: [expand.count]
    input: |
      #define E
      #define F() 0
      F(E)
    error: {code: XC6201, line: 3}
  - name: a comma from an argument splits an inner call
    rules: [expand.count, expand.argument-first]
    input: |
      #define PAIR 1, 2
      #define INNER(x) x
      #define OUTER(x) INNER(x)
      OUTER(PAIR)
    error: {code: XC6201}
  - name: an argument is expanded before it is put in
    rules: [expand.argument-first]
    input: |
      #define PAIR 1, 2
      #define SECOND(a, b) b
      #define UNPACK(x) SECOND(x)
      UNPACK(PAIR)
    expected: '2'
  - name: a macro may be called in its own argument
    rules: [expand.argument-first]
    input: |
      #define F(x) [x]
      F(F(F(1)))
    expected: '[[[1]]]'
  - name: an unused argument is not expanded
    rules: [expand.argument-first]
    input: |
      #define TWO(a, b) a b
      #define DROP(x) dropped
      DROP(TWO(1))
    expected: dropped
  - name: a name at the end of an argument is called in the body
    rules: [expand.argument-first, expand.rescan]
    input: |
      #define F(x) [x]
      #define APPLY(f, x) f(x)
      APPLY(F, 1)
    expected: '[1]'
  - name: an argument is expanded with no sight of what follows
    rules: [expand.argument-first]
    input: |
      #define F(x) wrong
      #define S(x) #x
      #define SHOW(x) S(x)
      SHOW(F)(1)
    expected: '"F" (1)'
  - name: a call cannot be left open at the end of an argument
    rules: [expand.argument-first, expand.call]
    input: |
      #define F(x) [x]
      #define OPEN F(
      #define I(x) x
      I(OPEN 1) )
    error: {code: XC6202}
  - name: one argument is expanded, stringized and pasted
    rules: [expand.argument-first, stringize.operand, paste.operand]
    input: |
      #define N 1
      #define F(x) x #x x ## _t
      F(N)
    expected: 1 "N" N_t
