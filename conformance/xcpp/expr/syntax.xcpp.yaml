# Evaluation and the shape of expressions.
cases:
  - name: an evaluation is replaced by its value
    rules: [expr.evaluate]
    level: published
    input: |
      int a[@(2*8)];
    expected: |
      int a[16];

  - name: macros are substituted as text first
    rules: [expr.evaluate]
    level: published
    input: |
      @def S = 1+2
      @(S*S)
    expected: |
      5

  - name: a macro may be an operator
    rules: [expr.evaluate]
    level: published
    input: |
      @def OP = *
      @(3 OP 4)
    expected: |
      12

  - name: a macro may be half a pair of brackets
    rules: [expr.evaluate]
    level: published
    input: |
      @def OPEN = (1 +
      @def CLOSE = 2)
      @(OPEN CLOSE * 3)
    expected: |
      9

  - name: pasted digits are one number
    rules: [expr.evaluate]
    level: published
    input: |
      @def A = 1
      @(A@@0 + A@@A)
    expected: |
      21

  - name: pasted signs are one operator
    rules: [expr.evaluate]
    level: published
    input: |
      @def LT = <
      @(1 LT@@LT 3)
    expected: |
      8

  - name: evaluations nest
    rules: [expr.evaluate]
    level: published
    input: |
      @(@(1+2) * @(3+4))
    expected: |
      21

  - name: brackets nest
    rules: [expr.evaluate]
    level: published
    input: |
      @(((1 + (2))) * (3))
    expected: |
      9

  - name: white space may be anywhere
    rules: [expr.evaluate]
    level: published
    input: "@(\n\t1\n  +\n2 )\n"
    expected: |
      3

  - name: a macro hides a function
    rules: [expr.evaluate]
    level: published
    input: |
      @def log(x) = x + 100
      @(log(1))
    expected: |
      101

  - name: a macro hides a bool
    rules: [expr.evaluate]
    level: published
    input: |
      @def true = 7
      @(true + 1)
    expected: |
      8

  - name: one expression sees changing types
    rules: [expr.evaluate, op.types]
    level: decided
    input: |
      @def twice(x) = @(x + x)
      twice(2) twice(0.25) twice("a") twice(3)
    expected: |
      4 0.5 aa 6

  - name: comments are white space
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 /* ) */ + // )
       2 @/* x */)
    expected: |
      3

  - name: a comment separates tokens
    rules: [expr.syntax]
    level: decided
    input: |
      @(1/**/2)
    error: {code: XC2002, line: 1}

  - name: two minus signs are two operators
    rules: [expr.syntax]
    level: decided
    input: |
      @(--3) @(2--3) @(2---3)
    expected: |
      3 5 -1

  - name: two plus signs are two operators
    rules: [expr.syntax]
    level: decided
    input: |
      @(++3) @(2++3)
    expected: |
      3 5

  - name: an empty expression is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @()
    error: {code: XC2002, line: 1}

  - name: a comment is no expression
    rules: [expr.syntax]
    level: decided
    input: |
      @( /* none */ )
    error: {code: XC2002, line: 1}

  - name: empty brackets are an error
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 + ())
    error: {code: XC2002, line: 1}

  - name: a missing right operand is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 +)
    error: {code: XC2002, line: 1}

  - name: a missing left operand is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @(* 2)
    error: {code: XC2002, line: 1}

  - name: a sign alone is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @(-)
    error: {code: XC2002, line: 1}

  - name: two values need an operator
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 2)
    error: {code: XC2002, line: 1}

  - name: a value cannot be called
    rules: [expr.syntax]
    level: decided
    input: |
      @(2(3))
    error: {code: XC2002, line: 1}

  - name: there is no postfix increment
    rules: [expr.syntax]
    level: decided
    input: |
      @(1++)
    error: {code: XC2002, line: 1}

  - name: there is no assignment
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 = 1)
    error: {code: XC2002, line: 1}

  - name: there is no comma operator
    rules: [expr.syntax]
    level: decided
    input: |
      @(1, 2)
    error: {code: XC2002, line: 1}

  - name: there is no subscript
    rules: [expr.syntax]
    level: decided
    input: |
      @("ab"[0])
    error: {code: XC2002, line: 1}

  - name: two stars are not a power
    rules: [expr.syntax]
    level: decided
    input: |
      @(2 ** 3)
    error: {code: XC2002, line: 1}

  - name: an operator cannot be split
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 < < 2)
    error: {code: XC2002, line: 1}

  - name: an unknown character is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 $ 2)
    error: {code: XC2002, line: 1}

  - name: a choice needs its colon
    rules: [expr.syntax]
    level: decided
    input: |
      @(true ? 1)
    error: {code: XC2002, line: 1}

  - name: a choice needs its middle
    rules: [expr.syntax]
    level: decided
    input: |
      @(true ? : 1)
    error: {code: XC2002, line: 1}

  - name: a colon needs its question mark
    rules: [expr.syntax]
    level: decided
    input: |
      @(1 : 2)
    error: {code: XC2002, line: 1}

  - name: a produced bracket must be closed
    rules: [expr.syntax]
    level: decided
    input: |
      @def OPEN = (1
      @(OPEN)
    error: {code: XC2002, line: 2}

  - name: a produced bracket must have been opened
    rules: [expr.syntax]
    level: decided
    input: |
      @def CLOSE = 1)
      @(CLOSE)
    error: {code: XC2002, line: 2}

  - name: a C cast is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @((int) 1.5)
    error: {code: XC2002, line: 1}

  - name: a function needs brackets
    rules: [expr.syntax]
    level: decided
    input: |
      @(sin 1)
    error: {code: XC2002, line: 1}

  - name: a function needs an argument
    rules: [expr.syntax]
    level: decided
    input: |
      @(cos())
    error: {code: XC2002, line: 1}

  - name: a function takes one argument
    rules: [expr.syntax]
    level: decided
    input: |
      @(log(8, 2))
    error: {code: XC2002, line: 1}

  - name: an unclosed string is an error
    rules: [expr.syntax]
    level: decided
    input: |
      @("abc)
    error: {code: XC2002, line: 1}

  - name: a syntax error comes before any evaluation
    rules: [expr.syntax]
    level: decided
    input: |
      @(1/0 +)
    error: {code: XC2002, line: 1}

  - name: the message names what is not defined
    rules: [expr.undefined]
    level: decided
    input: |
      @(1 + width)
    error: {code: XC2001, line: 1, match: 'width.*not defined'}

  - name: an unknown function is not defined
    rules: [expr.undefined]
    level: decided
    input: |
      @(sqrt(4))
    error: {code: XC2001, line: 1, match: 'sqrt'}

  - name: a capitalised bool is not defined
    rules: [expr.undefined]
    level: decided
    input: |
      @(True)
    error: {code: XC2001, line: 1}

  - name: a name that starts like a bool is not defined
    rules: [expr.undefined]
    level: decided
    input: |
      @(trueish)
    error: {code: XC2001, line: 1}

  - name: a macro with no arguments is left over
    rules: [expr.undefined]
    level: decided
    input: |
      @def f(x) = x
      @(f + 1)
    error: {code: XC2001, line: 2}

  - name: a quoted macro is left over
    rules: [expr.undefined]
    level: decided
    input: |
      @def w = 8
      @(@quote(w))
    error: {code: XC2001, line: 2}

  - name: Python's names are not defined
    rules: [expr.undefined]
    level: decided
    input: |
      @(__import__("os"))
    error: {code: XC2001, line: 1}

  - name: a colon does not close a bracket
    rules: [expr.syntax]
    level: decided
    input: |
      @(true ? (1 : 2))
    error: {code: XC2002}

  - name: a bracket does not close a choice
    rules: [expr.syntax]
    level: decided
    input: |
      @((true ? 1) : 2)
    error: {code: XC2002}

  - name: a call of an unknown name is an error even where it is skipped
    rules: [expr.undefined, op.short-circuit]
    level: decided
    input: |-
      @(false && foo(1))
    error: {code: XC2001}

  - name: an expression cannot assign
    rules: [expr.no-assignment]
    level: decided
    input: |-
      @let int n = 1
      @(n = 2)
    error: {code: XC2002}

  - name: an expression has no compound assignment
    rules: [expr.no-assignment]
    level: decided
    input: |-
      @let int n = 1
      @(n += 2)
    error: {code: XC2002}

  - name: a let may stand in an operand
    rules: [expr.no-assignment]
    level: decided
    input: |-
      @let int n = 1
      @(@let n = {n + 1} n * 2) n
    expected: |-
      4 2
