# Lines that leave nothing behind.
cases:
  - name: a definition's line vanishes
    rules: [layout.vanish]
    level: published
    input: |
      a
      @def x = 1
      b
    expected: |
      a
      b

  - name: blanks on both sides vanish too
    rules: [layout.vanish]
    level: published
    input: "a\n \t@assert(true) \t\nb\n"
    expected: |
      a
      b

  - name: several directives on one line vanish together
    rules: [layout.vanish]
    level: published
    input: |
      a
      @def x = {1} @assert(true) @def y = 2
      b
    expected: |
      a
      b

  - name: a directive over several lines vanishes as one
    rules: [layout.vanish]
    level: published
    input: |
      a
      @def m =
      {
          x

      }
      b
    expected: |
      a
      b

  - name: an empty invocation vanishes
    rules: [layout.vanish]
    level: published
    input: |
      @def e = {}
      a
          e
      b
    expected: |
      a
      b

  - name: an empty invocation with arguments over two lines vanishes
    rules: [layout.vanish]
    level: published
    input: |
      @def e(x, y) = {}
      a
        e(1,
          2)
      b
    expected: |
      a
      b

  - name: a false conditional vanishes
    rules: [layout.vanish]
    level: published
    input: |
      a
        @if (false)
        {
            x
        }
      b
    expected: |
      a
      b

  - name: an empty string value vanishes
    rules: [layout.vanish]
    level: published
    input: |
      a
        @("")
      b
    expected: |
      a
      b

  - name: text before a directive keeps the line
    rules: [layout.vanish]
    level: published
    input: |
      a @assert(true)
      b
    expected: "a \nb\n"

  - name: text after a directive keeps the line and its indentation
    rules: [layout.vanish]
    level: published
    input: |2
        @assert(true)a
      b
    expected: |2
        a
      b

  - name: a comment keeps the line
    rules: [layout.vanish]
    level: published
    input: |
      @assert(true) // why
      b
    expected: |2
       // why
      b

  - name: one translation that is not empty keeps the line
    rules: [layout.vanish]
    level: published
    input: |
      @def e = {}
       e @(1) e
      b
    expected: "  1 \nb\n"

  - name: a translation that is a blank keeps the line
    rules: [layout.vanish]
    level: published
    input: |
      a
      @unstr(" ")
      b
    expected: "a\n \nb\n"

  - name: a translation that is a linefeed keeps the line
    rules: [layout.vanish]
    level: published
    input: |
      a
      @unstr("\n")
      b
    expected: |
      a


      b

  - name: a name that is no macro keeps the line
    rules: [layout.vanish]
    level: published
    input: |
      @def e = {}
      e f
      b
    expected: |2
       f
      b

  - name: lines vanish inside a block
    rules: [layout.vanish]
    level: published
    input: |
      @scope
      {
          @def x = 1
          a
          @def y = 2
          b
      }
    expected: |
      a
      b

  - name: a macro whose lines all vanish vanishes in turn
    rules: [layout.vanish]
    level: published
    input: |
      @def m =
      {
          @def x = 1
          @assert(true)
      }
      a
        m
      b
    expected: |
      a
      b

  - name: one line vanishes for one call and stays for another
    rules: [layout.vanish]
    level: published
    input: |
      @def m(x) =
      {
          a
          x
          b
      }
      @def e = {}
      m(e)
      m(1)
    expected: |
      a
      b
      a
      1
      b

  - name: a file of definitions is empty
    rules: [layout.vanish]
    level: published
    input: |
      @def a = 1
      @def b = 2
    expected: ""

  - name: text after a directive of several lines joins its first line
    rules: [layout.vanish]
    level: published
    input: |
      a @def m =
      {
          x
      } b
    expected: |
      a  b

  - name: a function-like name with no arguments keeps its line
    rules: [layout.vanish, call.parentheses]
    level: decided
    input: |
      @def f(x) = {}
        f
      b
    expected: |2
        f
      b

  - name: a stripped comment's line vanishes
    rules: [layout.vanish-comments]
    level: decided
    input: |
      a
          @// note
      b
    expected: |
      a
      b

  - name: a stripped block comment's lines vanish
    rules: [layout.vanish-comments]
    level: decided
    input: "a\n  @/* one\n  two */ \nb\n"
    expected: |
      a
      b

  - name: a separator's line vanishes
    rules: [layout.vanish-comments]
    level: decided
    input: |
      a
        @@
      b
    expected: |
      a
      b

  - name: a directive with a stripped comment vanishes
    rules: [layout.vanish-comments]
    level: decided
    input: |
      a
      @assert(true) @// why
      b
    expected: |
      a
      b

  - name: lines do not vanish in a one-line block
    rules: [layout.vanish-where]
    level: decided
    input: |
      @scope {a
        @assert(true)
      b}
    expected: "a\n  \nb\n"

  - name: lines do not vanish in an argument
    rules: [layout.vanish-where]
    level: decided
    input: |
      @def id(x) = x
      id(a
      @assert(true)
      b)
    expected: |
      a

      b

  - name: lines do not vanish in an operand taken whole
    rules: [layout.vanish-where]
    level: decided
    input: |
      @str(
      @def x = 1
      x)
    expected: |
      "\n\n1"

  - name: lines vanish in a multi-line block inside an argument
    rules: [layout.vanish-where]
    level: decided
    input: |
      @def id(x) = x
      id(@scope {
          a
          @assert(true)
          b
      })
    expected: |
      a
      b

  - name: blanks between empty directives stay in a line body
    rules: [layout.vanish-where]
    level: decided
    input: |
      @def m = @@ @@
      <m>
    expected: |
      < >

  - name: several last lines take one linefeed
    rules: [layout.vanish-last]
    level: decided
    input: |
      @def m =
      {
          a
          @def x = 1
          @// note
      }
      <m>
    expected: |
      <a>

  - name: a blank line before vanishing last lines is the last line
    rules: [layout.vanish-last]
    level: decided
    input: |
      @def m =
      {
          a

          @def x = 1
      }
      <m>
    expected: |
      <a
      >

  - name: a blank line after a vanishing line is the last line
    rules: [layout.vanish-last]
    level: decided
    input: |
      @def m =
      {
          a
          @def x = 1

      }
      <m>
    expected: |
      <a
      >

  - name: a last line that is sometimes empty
    rules: [layout.vanish-last]
    level: decided
    input: |
      @def m(x) =
      {
          a
          x
      }
      <m()><m(b)>
    expected: |
      <a><a
      b>

  - name: the linefeed before the last line of a file stays
    rules: [layout.vanish-last]
    level: decided
    input: |-
      a
      @def x = 1
    expected: |
      a

  - name: an indented last line of a file vanishes
    rules: [layout.vanish-last]
    level: decided
    input: "a\n  @assert(true)  "
    expected: |
      a

  - name: a linefeed that a translation ends with is not taken
    rules: [layout.vanish-last]
    level: decided
    input: |
      @def m =
      {
          @unstr("a\n")
          @assert(true)
      }
      <m>
    expected: |
      <a
      >

  - name: blank lines between definitions stay
    rules: [layout.blank-lines]
    level: decided
    input: |
      @def a = 1

      @def b = 2

      a
    expected: |


      1

  - name: a line of blanks stays
    rules: [layout.blank-lines]
    level: decided
    input: "@def a = 1\n  \na\n"
    expected: "  \n1\n"

  - name: blank lines after a conditional stay
    rules: [layout.blank-lines]
    level: decided
    input: |
      @if (false) {a}


      b
    expected: |


      b

  - name: blank lines after a loop stay
    rules: [layout.blank-lines, for.syntax]
    level: decided
    input: |
      @for (x in []) {a}

      b
    expected: |

      b

  - name: a stripped comment ends a block that has nothing else to expand
    rules: [layout.vanish-last, layout.vanish-comments]
    level: decided
    input: |
      @def m =
      {
          a
          @// a remark
      }
      [m]
    expected: |
      [a]
