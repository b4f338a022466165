# Assertions, failures and printing.
cases:
  - name: a true assertion is nothing
    rules: [assert.check]
    level: published
    input: |
      <@assert(1 < 2)>
    expected: |
      <>

  - name: a false assertion is an error
    rules: [assert.check]
    level: published
    input: |
      a
      @assert(2 < 1)
    error: {code: XC3001, line: 2}

  - name: an assertion is expanded first
    rules: [assert.check]
    level: published
    input: |
      @def N = 4
      @assert(N*N == 16)
      N
    expected: |
      4

  - name: an assertion needs a bool
    rules: [assert.check]
    level: published
    input: |
      @assert(1)
    error: {code: XC2003, line: 1}

  - name: an assertion guards a macro's arguments
    rules: [assert.check]
    level: published
    input: |
      @def f(int n) =
      {
          @assert(n > 0)
          n
      }
      f(1)
      f(0)
    error: {code: XC3001, line: 3}

  - name: an assertion takes no message
    rules: [assert.check, expr.syntax]
    level: decided
    input: |
      @assert(true, "why")
    error: {code: XC2002, line: 1}

  - name: fail reports its text
    rules: [assert.fail]
    level: published
    input: |
      a
      @fail("out of range")
    error: {code: XC3003, line: 2, match: 'out of range'}

  - name: fail computes its text
    rules: [assert.fail]
    level: published
    input: |
      @def T = float
      @fail("bad type " + @str(T))
    error: {code: XC3003, line: 2, match: 'bad type float'}

  - name: fail needs a string
    rules: [assert.fail, cast.implicit]
    level: decided
    input: |
      @fail(1)
    error: {code: XC2003, line: 1}

  - name: fail needs quotes
    rules: [assert.fail, expr.undefined]
    level: decided
    input: |
      @fail(oops)
    error: {code: XC2001, line: 1}

  - name: a failing operand is nothing
    rules: [assert.fails]
    level: published
    input: |
      <@assertfails(@fail("x"))>
    expected: |
      <>

  - name: it catches a false assertion
    rules: [assert.fails]
    level: published
    input: |
      @assertfails(@assert(false))
      ok
    expected: |
      ok

  - name: it catches an error in an expression
    rules: [assert.fails]
    level: published
    input: |
      @assertfails(@(1 == true))
      ok
    expected: |
      ok

  - name: it catches an error inside a macro
    rules: [assert.fails]
    level: published
    input: |
      @def m = @fail("x")
      @assertfails(m)
      ok
    expected: |
      ok

  - name: an operand that works is an error
    rules: [assert.fails]
    level: published
    input: |
      a
      @assertfails(@(1))
    error: {code: XC3002, line: 2}

  - name: the operand is expanded, not evaluated
    rules: [assert.fails]
    level: published
    input: |
      @assertfails(1 == true)
    error: {code: XC3002, line: 1}

  - name: an empty operand is an error
    rules: [assert.fails]
    level: published
    input: |
      @assertfails()
    error: {code: XC3002, line: 1}

  - name: it catches its own failure
    rules: [assert.fails]
    level: published
    input: |
      @assertfails(@assertfails(fine))
      ok
    expected: |
      ok

  - name: an error that was caught is not caught again
    rules: [assert.fails]
    level: published
    input: |
      @assertfails(@assertfails(@fail("x")))
    error: {code: XC3002, line: 1}

  - name: it catches an unknown directive
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @assertfails(@nope)
      ok
    expected: |
      ok

  - name: it catches a malformed directive
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @assertfails(@if {})
      ok
    expected: |
      ok

  - name: it catches an unclosed block
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @assertfails(@scope {)
      ok
    expected: |
      ok

  - name: it catches a misplaced clause
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @assertfails(@else {})
      ok
    expected: |
      ok

  - name: it catches a wrong count
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @def f(a) = a
      @assertfails(f(1, 2))
      ok
    expected: |
      ok

  - name: it catches a missing import
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @assertfails(@import "missing.h")
      ok
    expected: |
      ok

  - name: it catches a Python exception
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @assertfails(@runpython {1/0})
      ok
    expected: |
      ok

  - name: the partial translation is dropped
    rules: [assert.fails-recovery]
    level: decided
    input: |
      <@assertfails(a b @fail("x") c)>
    expected: |
      <>

  - name: inner namespaces are unwound
    rules: [assert.fails-recovery, for.syntax]
    level: decided
    input: |
      @def v = outer
      @def f(v) = @scope {@for (v in [1]) {@def v = {2}@fail("x")}}
      @assertfails(f(0))
      v
    expected: |
      outer

  - name: the enclosing namespace survives
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @def f(v) = {@assertfails(@scope {@fail("x")})@def t = {2}v t}
      f(1) v t
    expected: |
      1 2 v t

  - name: an earlier assignment stays and a later one never runs
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @let int n = 0
      @assertfails(@let n = {1}@fail("x")@let n = 2)
      n
    expected: |
      1

  - name: what comes before a malformed directive runs
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @let int n = 0
      @assertfails(@let n = {1}@nope)
      n
    expected: |
      1

  - name: a failing macro fails each time
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @def m = @nope
      @assertfails(m)
      @assertfails(m)
      m
    error: {code: XC1001, line: 1}

  - name: output after an error inside an evaluation is ordinary
    rules: [assert.fails-recovery]
    level: decided
    input: |
      @def N = 5 // five
      @assertfails(@(N + @fail("x")))
      @str(N)
    expected: |
      "5 // five"

  - name: print leaves nothing in the translation
    rules: [print.write, print.text]
    level: decided
    input: |
      a@print(x)b@println(y)c
    expected: |
      abc
    stdout: |
      xy

  - name: a skipped print writes nothing
    rules: [print.write, print.text]
    level: decided
    input: |
      @if (false) {@println(x)}a
    expected: |
      a
    stdout: ""

  - name: print adds no linefeed
    rules: [print.text]
    level: decided
    input: |
      @print(a)
      @print(b)
    expected: ""
    stdout: ab

  - name: an empty println writes a linefeed
    rules: [print.text]
    level: decided
    input: |
      @println()
    expected: ""
    stdout: "\n"

  - name: the text is expanded, not evaluated
    rules: [print.text]
    level: decided
    input: |
      @def w = 8
      @println(w + 1, "w\n")
    expected: ""
    stdout: |
      8 + 1, "w\n"

  - name: the text is not indented
    rules: [print.text]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
          @println(m)
    expected: ""
    stdout: |
      a
      b

  - name: an inner print comes first
    rules: [print.text]
    level: decided
    input: |
      @println(a@println(b)c)
    expected: ""
    stdout: |
      b
      ac

  - name: a loop prints in order
    rules: [print.text, for.syntax]
    level: decided
    input: |
      @for (x in [1, 2]) {@println(item x)}
    expected: ""
    stdout: |
      item 1
      item 2

  - name: with no macros the list is empty
    rules: [macros.list]
    level: decided
    input: |
      <@macros>
    expected: |
      <>

  - name: names are sorted by code
    rules: [macros.list]
    level: decided
    input: |
      @def b = 1
      @def a2 = 1
      @def _c = 1
      @def Z = 1
      @def a10 = 1
      @macros
    expected: |
      Z, _c, a10, a2, b

  - name: every kind of macro is listed
    rules: [macros.list]
    level: decided
    input: |
      @def a(x) = 1
      @nakeddef b = 1
      @defpython c = 1
      @let int d = 1
      @macros
    expected: |
      a, b, c, d

  - name: parameters and loop variables are listed
    rules: [macros.list, for.syntax]
    level: decided
    input: |
      @def f(p) = @for (i in [1]) {@macros}
      f(1)
    expected: |
      f, i, p

  - name: a hidden name is listed once
    rules: [macros.list]
    level: decided
    input: |
      @def a = 1
      @scope {@def a = {2}@macros}
    expected: |
      a

  - name: names that have ended are not listed
    rules: [macros.list]
    level: decided
    input: |
      @def a = 1
      @scope {@def b = 2}
      @macros
    expected: |
      a

  - name: dollar variables are not listed
    rules: [macros.list]
    level: decided
    input: |
      @$V = "1"
      @def a = 1
      @macros
    expected: |
      a

  - name: brackets after it are text
    rules: [macros.list]
    level: decided
    input: |
      @def a = 1
      @macros()
    expected: |
      a()

  - name: imported names are listed
    rules: [macros.list]
    level: decided
    files:
      a.h: |
        @def+ shown = 1
        @def hidden = 2
    input: |
      @import "a.h"
      @macros
    expected: |
      #include "a.h"
      shown

  - name: predefined names are listed
    rules: [macros.list, def.predefined]
    level: decided
    defines:
      N: "1"
    input: |
      @macros
    expected: |
      N
