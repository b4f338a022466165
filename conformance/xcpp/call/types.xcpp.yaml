# Typed parameters and typed macros.
cases:
  - name: an int argument is evaluated
    rules: [call.typed]
    level: published
    input: |
      @def sq(int x) = x*x
      sq(1+2)
    expected: |
      3*3

  - name: a double argument is evaluated
    rules: [call.typed]
    level: published
    input: |
      @def f(double x) = x
      f(1.0/4.0)
    expected: |
      0.25

  - name: a string argument loses its quotes
    rules: [call.typed]
    level: published
    input: |
      @def f(string s) = <s>
      f("a" + "b")
    expected: |
      <ab>

  - name: a bool argument can be a condition
    rules: [call.typed]
    level: published
    input: |
      @def f(bool b) = @if (b) {yes} @else {no}
      f(1 < 2) f(2 < 1)
    expected: |
      yes no

  - name: a bool argument is written as a word
    rules: [call.typed, value.bool]
    level: decided
    input: |
      @def f(bool b) = b
      f(1 < 2)
    expected: |
      true

  - name: a char argument is written in quotes
    rules: [call.typed, value.char, cast.implicit]
    level: decided
    input: |
      @def f(char c) = c
      f("x")
    expected: |
      'x'

  - name: typed and untyped parameters mix
    rules: [call.typed]
    level: published
    input: |
      @def f(a,int b,c) = a b c
      f(1+1,1+1,1+1)
    expected: |
      1+1 2 1+1

  - name: a typed argument is expanded first
    rules: [call.typed]
    level: published
    input: |
      @def N = 4
      @def f(int n) = n
      f(N*f(N+1))
    expected: |
      20

  - name: a negative argument is substituted with no brackets
    rules: [call.typed]
    level: published
    input: |
      @def f(int n) = 1-n
      f(-2)
    expected: |
      1--2

  - name: a bool is not an int argument
    rules: [call.typed, op.bool-is-not-int]
    level: published
    input: |
      @def f(int n) = n
      f(true)
    error: {code: XC2003, line: 2}

  - name: an int is not a bool argument
    rules: [call.typed, op.bool-is-not-int]
    level: published
    input: |
      @def f(bool b) = b
      f(1)
    error: {code: XC2003, line: 2}

  - name: a string is not an int argument
    rules: [call.typed, cast.basic]
    level: published
    input: |
      @def f(int n) = n
      f("1")
    error: {code: XC2003, line: 2}

  - name: a bare word is not a string argument
    rules: [call.typed, expr.undefined]
    level: decided
    input: |
      @def f(string s) = s
      f(word)
    error: {code: XC2001, line: 2}

  - name: an empty typed argument is an error
    rules: [call.typed, expr.syntax]
    level: decided
    input: |
      @def f(int n) = n
      f()
    error: {code: XC2002, line: 2}

  - name: an unused typed argument is still evaluated
    rules: [call.typed, op.division]
    level: decided
    input: |
      @def f(int n) = a
      f(1/0)
    error: {code: XC2004, line: 2}

  - name: a string parameter needs str to be evaluated again
    rules: [call.typed]
    level: published
    input: |
      @def f(string s) = @(@str(s) + "!")
      f("hi")
    expected: |
      hi!

  - name: a string parameter alone in an expression is read as text
    rules: [call.typed, expr.undefined]
    level: decided
    input: |
      @def f(string s) = @(s)
      f("hi")
    error: {code: XC2001, line: 1}

  - name: a string parameter that spells an expression is evaluated
    rules: [call.typed]
    level: published
    input: |
      @def f(string s) = @(s * 2)
      f("1+2")
    expected: |
      5

  - name: an int macro is evaluated
    rules: [call.return-type]
    level: published
    input: |
      @def int m = 2*3+1
      m*m
    expected: |
      7*7

  - name: untyped arguments are substituted before evaluation
    rules: [call.return-type]
    level: published
    input: |
      @def int mul(a,b) = a*b
      mul(1+2,3)
    expected: |
      7

  - name: typed arguments are evaluated before substitution
    rules: [call.return-type]
    level: published
    input: |
      @def int mul(int a,int b) = a*b
      mul(1+2,3)
    expected: |
      9

  - name: a double macro is evaluated
    rules: [call.return-type]
    level: published
    input: |
      @def double m = 3.0/2.0
      m
    expected: |
      1.5

  - name: a string macro loses its quotes
    rules: [call.return-type]
    level: published
    input: |
      @def string m = "a" + 'b'
      m
    expected: |
      ab

  - name: a bool macro can be a condition
    rules: [call.return-type]
    level: published
    input: |
      @def bool small(int n) = n < 10
      @if (small(3) && !small(30)) {yes}
    expected: |
      yes

  - name: a char macro is written in quotes
    rules: [call.return-type, value.char, cast.implicit]
    level: decided
    input: |
      @def char m = "x"
      m
    expected: |
      'x'

  - name: a typed body may span lines
    rules: [call.return-type]
    level: published
    input: |
      @def int m =
      {
          1 +
          2
      }
      m
    expected: |
      3

  - name: a typed body is not evaluated until it is used
    rules: [call.return-type]
    level: published
    input: |
      @def int m = not an expression
      ok
    expected: |
      ok

  - name: a result of the wrong type is an error
    rules: [call.return-type, op.bool-is-not-int]
    level: published
    input: |
      @def int m = 1 < 2
      m
    error: {code: XC2003}

  - name: an empty typed body is an error
    rules: [call.return-type, expr.syntax]
    level: decided
    input: |
      @def int m = {}
      m
    error: {code: XC2002}

  - name: an empty string macro vanishes
    rules: [call.return-type, layout.vanish]
    level: published
    input: |
      @def string m = ""
      a
      m
      b
    expected: |
      a
      b

  - name: the r of a raw literal is a name only in an untyped argument
    rules: [literal.raw-scanning, call.typed, call.untyped, scan.literal-prefix]
    level: decided
    input: |
      @def r = R2
      @def both(string s, t) = s t
      both(r"a\n", r"b")
    expected: |
      a\n R2"b"

  - name: the r of a raw literal is no name in a typed body
    rules: [literal.raw-scanning, call.return-type]
    level: decided
    input: |
      @def r = R2
      @def string m = r"a\n"
      m
    expected: |
      a\n
