# Where errors are reported.
cases:
  - name: the first error ends the translation
    rules: [error.abort]
    level: published
    input: |
      @fail("first")
      @assert(false)
    error: {code: XC3003, line: 1, match: 'first'}

  - name: an error after much text is still an error
    rules: [error.abort]
    level: published
    input: |
      int a;
      int b;
      @(1)
      @assert(false)
    error: {code: XC3001, line: 4}

  - name: a failure comes before a later unknown directive
    rules: [error.abort, scan.unknown-directive]
    level: decided
    input: |
      @fail("first")
      @nope
    error: {code: XC3003, line: 1}

  - name: a failure comes before a later unclosed block
    rules: [error.abort, block.unclosed]
    level: decided
    input: |
      @fail("first")
      @scope {
    error: {code: XC3003, line: 1}

  - name: vanished lines are counted
    rules: [error.position]
    level: decided
    input: |
      @def a = 1
      @// note
      @def m =
      {
          x
      }
      @fail("x")
    error: {code: XC3003, line: 7}

  - name: lines of comments and literals are counted
    rules: [error.position]
    level: decided
    input: |
      /* a
      b */ R"(
      )" "c\
      d"
      #define A \
       1
      @fail("x")
    error: {code: XC3003, line: 7}

  - name: generated lines are not counted
    rules: [error.position]
    level: decided
    input: |
      @("a\nb\nc")
      @fail("x")
    error: {code: XC3003, line: 2}

  - name: an error in a body is reported in the body
    rules: [error.position]
    level: decided
    input: |
      @def m =
      {
          a
          @fail("x")
      }

      m
    error: {code: XC3003, line: 4}

  - name: an error under three margins has its own line
    rules: [error.position, for.syntax]
    level: decided
    input: |
      @def m =
      {
          @for (x in [1])
          {
              @if (true)
              {

                  @assert(x == 2)
              }
          }
      }
      m
    error: {code: XC3001, line: 8}

  - name: an error in a dedented argument has its own line
    rules: [error.position]
    level: decided
    input: |
      @def f(a, b) = a
      f(1,
          x
          y
          @fail("x"))
    error: {code: XC3003, line: 5}

  - name: an error in a back-quoted argument has its own line
    rules: [error.position]
    level: decided
    input: |
      @def f(a) = a
      f(`x,
          @nope`)
    error: {code: XC1001, line: 3}

  - name: an error in a block operand has its own line
    rules: [error.position]
    level: decided
    input: |
      @str
      (
          a
          @(1/0)
      )
    error: {code: XC2004, line: 4}

  - name: an assertion over several lines is reported at its start
    rules: [error.position]
    level: decided
    input: |
      @assert(
          1 ==
          2)
    error: {code: XC3001, line: 1}

  - name: an undefined name is reported where it is written
    rules: [error.position]
    level: decided
    input: |
      @(1 +
        2 +
        missing)
    error: {code: XC2001, line: 3}

  - name: a division is reported at its operator
    rules: [error.position]
    level: decided
    input: |
      @(1
        /
        0)
    error: {code: XC2004, line: 2}

  - name: a type error is reported at its operator
    rules: [error.position]
    level: decided
    input: |
      @(1 + 2
        +
        "a")
    error: {code: XC2003, line: 2}

  - name: a stray token is reported where it is written
    rules: [error.position]
    level: decided
    input: |
      @(1

        2)
    error: {code: XC2002, line: 3}

  - name: a bad literal is reported where it is written
    rules: [error.position]
    level: decided
    input: |
      @("a" +
        "\q")
    error: {code: XC2002, line: 2}

  - name: a function's error is reported at the function
    rules: [error.position]
    level: decided
    input: |
      @(1 +
        log(0))
    error: {code: XC2006, line: 2}

  - name: a produced token is reported at its invocation
    rules: [error.position]
    level: decided
    input: |
      @def bad = missing
      @(1 +
        bad +
        2)
    error: {code: XC2001, line: 3}

  - name: a token after a translation of several lines keeps its line
    rules: [error.position]
    level: decided
    input: |
      @def m =
      {
          1 +
          2 +
          3
      }
      @(m +
        missing +
        4)
    error: {code: XC2001, line: 8}

  - name: a token after a short translation keeps its line
    rules: [error.position]
    level: decided
    input: |
      @def a_long_name_for_one = 1
      @(a_long_name_for_one + a_long_name_for_one +
      x
      + 1)
    error: {code: XC2001, line: 3}

  - name: a token in a typed body is reported in the body
    rules: [error.position]
    level: decided
    input: |
      @def int m =
      {
          @def t = 1
          t +
          missing
      }
      m
    error: {code: XC2001, line: 5}

  - name: a token in a typed argument is reported in the argument
    rules: [error.position]
    level: decided
    input: |
      @def f(int a, int b) = a
      f(1,
        2 +
        missing)
    error: {code: XC2001, line: 4}

  - name: a token in a later condition is reported there
    rules: [error.position]
    level: decided
    input: |
      @if (false) {a}
      @elseif (false) {b}
      @elseif (missing) {c}
    error: {code: XC2001, line: 3}

  - name: a token on the right of let is reported there
    rules: [error.position]
    level: decided
    input: |
      @let int n =
      {
          1 +
          1/0
      }
    error: {code: XC2004, line: 4}

  - name: an error in a late iteration is reported in the body
    rules: [error.position, for.syntax]
    level: decided
    input: |
      @for (x in [2, 1, 0])
      {
          ok
          @(4 / x)
      }
    error: {code: XC2004, line: 4}

  - name: an error in a loop's list is reported there
    rules: [error.position, for.syntax]
    level: decided
    input: |
      @for (x in [a,
                  @fail("x")]) {x}
    error: {code: XC3003, line: 2}

  - name: an error in the first pass has its own line
    rules: [error.position]
    level: decided
    input: |
      @[a
      @fail("x")]
    error: {code: XC3003, line: 2}

  - name: an error in the second pass is reported at the directive
    rules: [error.position]
    level: decided
    input: |
      a
      @[b
      @quote(@fail("x"))]
    error: {code: XC3003, line: 2}

  - name: an error in a generated macro is reported where it was generated
    rules: [error.position]
    level: decided
    input: |
      a
      @[@quote(@def m = @fail("x"))]

      m
    error: {code: XC3003, line: 2}

  - name: an error in an imported file has that file's line
    rules: [error.position]
    level: decided
    files:
      a.h: |



        @fail("x")
    input: |
      @import "a.h"
    error: {code: XC3003, line: 4}

  - name: an error in an imported macro has that file's line
    rules: [error.position]
    level: decided
    files:
      a.h: |

        @def+ m =
        {
            a
            @fail("x")
        }
    input: |
      @import "a.h"
      m
    error: {code: XC3003, line: 5}

  - name: an error at the first token is not placed at the second
    rules: [error.position, expr.undefined]
    level: decided
    input: |
      @(q
        + 1)
    error: {code: XC2001, line: 1}

  - name: an error at the last token is not placed at the one before
    rules: [error.position, expr.undefined]
    level: decided
    input: |
      @(1 +
        q
      )
    error: {code: XC2001, line: 2}

  - name: a choice with no colon is placed apart from the operator before it
    rules: [error.position, expr.syntax]
    level: decided
    input: |
      @(1 + (
        true ? 1))
    error: {code: XC2002, line: 2}

  - name: a Python error at the last character of the code is on its line
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          a = 1
          q
      }
    error: {code: XC3004, line: 4}

  - name: a Python error at the first character of the code is below the empty lines
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {

          q
          a = 1
      }
    error: {code: XC3004, line: 4}

  - name: an error in a for names the item
    rules: [error.context]
    level: extension
    input: |-
      @for ((k, v) in [(a, 1),
          (b, 0)]) {@(1 / v)}
    error: {code: XC2004}
    says: ["(2,5)", "k = b, v = 0"]

  - name: an item is placed in the macro that holds it
    rules: [error.context]
    level: extension
    input: |-
      @def L =
      {
          1,
          0,
      }
      @for (v in [L]) {@(1 / v)}
    error: {code: XC2004}
    says: ["(4,5)", "v = 0"]

  - name: an error in a while names its counter
    rules: [error.context]
    level: extension
    input: |-
      @let int i = 20
      @while (i > -2) {@(1 / i)@let i -= 1}
    error: {code: XC2004}
    says: ["iteration 21", "i = 0"]

  - name: the column of an operator
    rules: [error.position]
    level: extension
    input: |-
      @(10 + 20 / 0)
    error: {code: XC2004}
    says: '(1,11): error'

  - name: the column of a token after translations
    rules: [error.position]
    level: extension
    input: |-
      @def n = 1 + 100
      @(n + n+x+n)
    error: {code: XC2001}
    says: '(2,9): error'

  - name: the column of a name that brings the token
    rules: [error.position]
    level: extension
    input: |-
      @def n = 1 + x
      @(10+n+1)
    error: {code: XC2001}
    says: '(2,6): error'

  - name: the column of a name whose first token is wrong
    rules: [error.position]
    level: extension
    input: |-
      @def n = x
      @(1+n+1)
    error: {code: XC2001}
    says: '(2,5): error'

  - name: the column of a token directly after a translation
    rules: [error.position]
    level: extension
    input: |-
      @def n = 1
      @(n/0)
    error: {code: XC2004}
    says: '(2,4): error'

  - name: the column of the last token of an expression that ends early
    rules: [error.position]
    level: extension
    input: |-
      @(1 +  2 *  )
    error: {code: XC2002}
    says: '(1,10): error'

  - name: the column of a blank expression
    rules: [error.position]
    level: extension
    input: |-
      @( )
    error: {code: XC2002}
    says: '(1,3): error'

  - name: the column of a value of the wrong type
    rules: [error.position]
    level: extension
    input: |-
      @if ( 1 + 2) {}
    error: {code: XC2003}
    says: '(1,7): error'

  - name: the column of a token after a stripped comment
    rules: [error.position]
    level: extension
    input: |-
      @(1 @/* a */ + x)
    error: {code: XC2001}
    says: '(1,16): error'

  - name: the column of a bad escape
    rules: [error.position]
    level: extension
    input: |-
      @("a" "\q")
    error: {code: XC2002}
    says: '(1,7): error'

  - name: the column of an unfinished choice
    rules: [error.position]
    level: extension
    input: |-
      @(true ? 1)
    error: {code: XC2002}
    says: '(1,8): error'

  - name: the column of an unclosed back-quote
    rules: [error.position]
    level: extension
    input: |-
      @def f(a) = a
      f(x `y)
    error: {code: XC1003}
    says: '(2,5): error'

  - name: the column of a clause
    rules: [error.position]
    level: extension
    input: |-
      @if (true) {} @elseif {}
    error: {code: XC1004}
    says: '(1,15): error'

  - name: an append of the wrong type is placed at its plus
    rules: [error.position]
    level: extension
    input: |-
      @let string s = "a"
      @let s = @str(s) + 1
    error: {code: XC2003, match: '"a" and the int 1'}
    says: '(2,18): error'

  - name: an append of nothing is placed at its plus
    rules: [error.position]
    level: extension
    input: |-
      @let string s = "a"
      @let s = @str(s) +
    error: {code: XC2002}
    says: '(2,18): error'

  - name: an error at the start of an appended value
    rules: [error.position]
    level: extension
    input: |-
      @let string s = "a"
      @let s = @str(s) +x+"b"
    error: {code: XC2001}
    says: '(2,19): error'

  - name: an error within an appended value
    rules: [error.position]
    level: extension
    input: |-
      @let string s = "a"
      @let s = @str(s) + "b" + x + "c"
    error: {code: XC2001}
    says: '(2,26): error'

  - name: an append that gives no string
    rules: [error.position]
    level: extension
    input: |-
      @let string s = "a"
      @let s = @str(s) + "b" == "c"
    error: {code: XC2003}
    says: '(2,10): error'

  - name: the note of a for is at its item
    rules: [error.context, error.position]
    level: extension
    input: |-
      @for (n in [1, 0, 2]) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(1,28): error'
      - '(1,16): note: in iteration 2 of the loop, where n = 0'

  - name: the note of a for is at an item after a translation
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def A = 1, 2
      @for (n in [A,0,A]) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(2,26): error'
      - '(2,15): note: in iteration 3'

  - name: the note of a for is at the right one of equal items
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = [0, 10, 0, 0]
      @let int k = 0
      @for (n in L) {@let k += 1
      @(1 / (k - 3))}
    error: {code: XC2004}
    says:
      - '(4,5): error'
      - '(1,18): note: in iteration 3'

  - name: the note of a for is at the first of equal items
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = 0, 0
      @for (n in [1, 2, L]) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(2,28): error'
      - '(1,10): note'

  - name: the note of a for is at the last of equal items
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = 1,1,1
      @let int k = 5
      @for (n in [7, 8, L]) {@let k -= 1
      @(2 / k)}
    error: {code: XC2004}
    says:
      - '(4,5): error'
      - '(1,14): note'

  - name: the note of a for is at an item that the file has once
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def A = 0
      @def L = [1, A]
      @for (n in L) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(3,20): error'
      - '(1,10): note'

  - name: the note of a for is at the macro if the item is written twice
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def A = 0
      @def B = 0
      @def L = [1, A]
      @for (n in L) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(4,20): error'
      - '(4,12): note'

  - name: the note of a for is at the directive that computes the item
    rules: [error.context, error.position]
    level: extension
    input: |-
      @for (n in [1, @(2 - 2)]) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(1,32): error'
      - '(1,16): note'

  - name: the note of a for is at a macro that repeats the item
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = @for (k in [1, 2]) {0,}
      @def Z = 0
      @for (n in [L]) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(3,22): error'
      - '(3,13): note'

  - name: the note of a for tells an item from a longer word
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = [(1), 01, 0, 0x1]
      @for (n in L) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(2,20): error'
      - '(1,20): note'

  - name: the note of a for finds an item that ends in a bracket
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = [1, (0)]
      @for (n in L) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(2,20): error'
      - '(1,14): note'

  - name: the note of a for finds an item of several lines
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def L = {[1, 1 -
      1]}
      @for (n in L) {@(2 / (n))}
    error: {code: XC2004}
    says:
      - '(3,20): error'
      - '(1,15): note'

  - name: the note of a for over data is at the data
    rules: [error.context, error.position]
    level: extension
    input: |-
      @for (n in @data([1, 0])) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(1,32): error'
      - '(1,12): note: in iteration 2'

  - name: the note of a for gives every variable
    rules: [error.context, error.position]
    level: extension
    input: |-
      @for ((m, n) in [(a, 0)]) {@(1 / n)}
    error: {code: XC2004}
    says:
      - '(1,32): error'
      - '(1,18): note: in iteration 1 of the loop, where m = a, n = 0'

  - name: the note of a while gives the variables of its condition
    rules: [error.context, error.position]
    level: extension
    input: |-
      @let int n = 1
      @def M = 5
      @while (n < M) {@(1 / n)@let n -= 1}
    error: {code: XC2004}
    says:
      - '(3,21): error'
      - '(3,1): note: in iteration 2 of the loop, where n = 0'

  - name: the notes of nested loops and an invocation
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def f = @for (m in [a]) {@for (n in [0]) {@(1 / n)}}
      x f
    error: {code: XC2004}
    says:
      - '(1,48): error'
      - '(1,39): note'
      - '(1,22): note'
      - '(2,3): note'

  - name: the note of a for tells items apart after a bracket
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def A = t[0]+1
      @def B = t[0]+2
      @def L = [A, B]
      @for (n in L) {@fail("no")}
    error: {code: XC3003}
    says:
      - '(4,16): error'
      - '(1,10): note'

  - name: the note of a for is at a written item that a macro also brings
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def A = 1, 2
      @let int k = 3
      @for (n in [A, 2]) {@let k -= 1
      @(1 / k)}
    error: {code: XC2004}
    says: '(3,16): note: in iteration 3'

  - name: the note of a for is in the second of two macros that bring equal items
    rules: [error.context, error.position]
    level: extension
    input: |-
      @def A = 1, 2
      @def B = 2, 3
      @let int k = 3
      @for (n in [A, B]) {@let k -= 1
      @(1 / k)}
    error: {code: XC2004}
    says: '(2,10): note: in iteration 3'
