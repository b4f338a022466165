# How translations of several lines are fitted in.
cases:
  - name: every line is indented like the invocation
    rules: [layout.indent]
    level: published
    input: |
      @def m =
      {
          a
            b
          c
      }
              m
    expected: |2
              a
                b
              c

  - name: each invocation has its own indentation
    rules: [layout.indent]
    level: published
    input: |
      @def m =
      {
          a
          b
      }
      m
        m
      m
    expected: |
      a
      b
        a
        b
      a
      b

  - name: indentation adds up through macros
    rules: [layout.indent]
    level: published
    input: |
      @def in =
      {
          a
          b
      }
      @def out =
      {
          {
            in
          }
      }
         out
    expected: |2
         {
           a
           b
         }

  - name: a conditional's body is indented like the directive
    rules: [layout.indent]
    level: published
    input: |
      {
        @if (true)
        {
                a
                b
        }
      }
    expected: |
      {
        a
        b
      }

  - name: a block comment is indented with the rest
    rules: [layout.indent]
    level: published
    input: |
      @def m =
      {
          /* a
           */
      }
        m
    expected: |2
        /* a
         */

  - name: recursion indents at each level
    rules: [layout.indent]
    level: published
    input: |
      @def nest(int n) =
      {
          <n>
          @if (n > 1)
          {
              {
                nest(n-1)
              }
          }
          </n>
      }
      nest(3)
    expected: |
      <3>
      {
        <2>
        {
          <1>
          </1>
        }
        </2>
      }
      </3>

  - name: the line's blanks count, not the column
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
        x = m;
    expected: |2
        x = a
        b;

  - name: tabs are copied as they are
    rules: [layout.indent-amount]
    level: decided
    input: "@def m =\n{\n    a\n    b\n}\n\t \tm\n"
    expected: "\t \ta\n\t \tb\n"

  - name: two translations on a line get the same blanks
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
           b
      }
        m m
    expected: |2
        a
         b a
         b

  - name: a line body adds no indentation of its own
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
            @def n = m
        n
    expected: |2
        a
        b

  - name: a one-line block adds no indentation of its own
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
        @if (true) { @scope { m } }
    expected: |2
        a
        b

  - name: an argument adds no indentation of its own
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
      @def id(x) = x
        id(id(m))
    expected: |2
        a
        b

  - name: an argument that starts on a later line adds none either
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
      @def id(x) = x
        id(
              m)
    expected: |2
        a
        b

  - name: a parameter is indented like any translation
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
      @def braces(x) =
      {
          {
              x
          }
      }
        braces(m)
    expected: |2
        {
            a
            b
        }

  - name: the line where an invocation starts decides
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def two(x, y) =
      {
          x
          y
      }
        two(a,
                b)
    expected: |2
        a
        b

  - name: a string value with linefeeds is indented
    rules: [layout.indent-amount]
    level: decided
    input: |2
        @("a\nb")
    expected: |2
        a
        b

  - name: a variable with linefeeds is indented
    rules: [layout.indent-amount]
    level: decided
    input: |
      @let string s = "a\nb"
        s
    expected: |2
        a
        b

  - name: a later line of a one-line block has its own blanks
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
      @scope {x
         m}
    expected: |
      x
         a
         b

  - name: blanks that a translation produced do not count
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
      @unstr("  ")m
    expected: |2
        a
      b

  - name: an operand's first line adds nothing to a string
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
          @str(m)
    expected: |2
          "a\nb"

  - name: a preprocessor line is indented with the rest
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          #endif
      }
        m
    expected: |2
        a
        #endif

  - name: quoted text is indented
    rules: [layout.indent-amount]
    level: decided
    input: |2
        @quote(a
      b)
    expected: |2
        a
        b

  - name: an empty line gets no indentation
    rules: [layout.indent-exempt]
    level: decided
    input: |
      @def m =
      {
          a


          b
      }
        m
    expected: |2
        a


        b

  - name: a line of blanks is not empty
    rules: [layout.indent-exempt]
    level: decided
    input: |2
        @("a\n \nb")
    expected: "  a\n   \n  b\n"

  - name: an empty last line gets no indentation
    rules: [layout.indent-exempt]
    level: decided
    input: |2
        @("a\n")b
    expected: |2
        a
      b

  - name: a raw string passed as an argument is untouched
    rules: [layout.indent-exempt]
    level: decided
    input: |
      @def show(x) =
      {
          {
              x;
          }
      }
        show(R"(a
       b)")
    expected: |2
        {
            R"(a
       b)";
        }

  - name: lines after a raw string are indented again
    rules: [layout.indent-exempt]
    level: decided
    input: |
      @def m =
      {
          R"t(a
      )"
      )t"
          b
      }
        m
    expected: |2
        R"t(a
      )"
      )t"
        b

  - name: a continued literal is not indented
    rules: [layout.indent-exempt]
    level: decided
    input: |
      @def m =
      {
          x = "a\
          b";
          y;
      }
        m
    expected: |2
        x = "a\
      b";
        y;

  - name: a backslash outside a literal does not stop indentation
    rules: [layout.indent-exempt]
    level: decided
    input: |
      @def m =
      {
          a \
          b
      }
        m
    expected: |2
        a \
        b

  - name: what looks like a raw string in a comment is indented
    rules: [layout.indent-exempt]
    level: decided
    input: |
      @def m =
      {
          // R"(
          a
          // )"
      }
        m
    expected: |2
        // R"(
        a
        // )"

  - name: joined names are not looked up
    rules: [layout.no-rescan]
    level: published
    input: |
      @def ab = no
      @def x = a
      @def y = b
      x@@y
    expected: |
      ab

  - name: a decoded string is not expanded
    rules: [layout.no-rescan]
    level: published
    input: |
      @def w = 8
      @unstr("w @nope")
    expected: |
      w @nope

  - name: a string value is not expanded
    rules: [layout.no-rescan]
    level: published
    input: |
      @def w = 8
      @let string s = "w"
      s
    expected: |
      w

  - name: a produced name takes no arguments from the text after it
    rules: [layout.no-rescan, call.parentheses]
    level: decided
    input: |
      @def f(x) = no
      @def g = f
      g(1)
    expected: |
      f(1)

  - name: a produced quote opens no literal
    rules: [layout.no-rescan]
    level: published
    input: |
      @def w = 8
      @def q = @unstr('"')
      q w q
    expected: |
      " 8 "

  - name: a produced comment hides nothing
    rules: [layout.no-rescan]
    level: published
    input: |
      @def w = 8
      @unstr("/*") w
    expected: |
      /* 8

  - name: blanks at the ends of a translation stay
    rules: [layout.no-trim]
    level: published
    input: |
      @def pad = @unstr("  a  ")
      <pad>
    expected: |
      <  a  >

  - name: linefeeds at the ends of a translation stay
    rules: [layout.no-trim]
    level: published
    input: |
      @def pad = @unstr("\na\n")
      <pad>
    expected: |
      <
      a
      >

  - name: an argument's translation is not trimmed
    rules: [layout.no-trim]
    level: published
    input: |
      @def id(x) = x
      <id(@unstr(" a "))>
    expected: |
      < a >

  - name: a line that starts with a raw string is indented and an empty last line is not
    rules: [layout.indent-exempt, layout.indent-amount, scan.raw-strings]
    level: decided
    input: |
      @def m = @unstr("a\nR\"(b\nc)\"\n")
        m;
    expected: |2
        a
        R"(b
      c)"
      ;

  - name: the last line of a stripped comment gives no indentation
    rules: [layout.indent-amount]
    level: decided
    input: |-
      @def m = {a
      b}
      @/* c
       */m
    expected: |-
      a
      b

  - name: the first line of a stripped comment gives the indentation
    rules: [layout.indent-amount]
    level: decided
    input: |-
      @def m = {a
      b}
      x
        @/* c
      */m
    expected: |-
      x
        a
        b

  - name: a line that starts inside a copied comment gives its blanks
    rules: [layout.indent-amount]
    level: decided
    input: |-
      @def m = {a
      b}
      /* c
       */m
    expected: |-
      /* c
       */a
       b

  - name: a line that starts inside a raw string gives its blanks
    rules: [layout.indent-amount, scan.raw-strings]
    level: decided
    input: |-
      @def m = {a
      b}
        R"(x
          y)" m
    expected: "  R\"(x\n    y)\" a\n    b"

  - name: an empty line before a raw string is not indented
    rules: [layout.indent, layout.indent-exempt, scan.raw-strings]
    level: decided
    input: |-
      @def m =
      {
          a

          b
          R"(c
      d)"
      }
      x
        m
    expected: |-
      x
        a

        b
        R"(c
      d)"

  - name: an empty line that ends in CR LF is not indented
    rules: [layout.indent, layout.indent-exempt, source.crlf]
    level: decided
    input: |-
      x
        @unstr("a\r\n\r\nb\r\n")c
    expected: |-
      x
        a

        b
      c

  - name: a long translation is indented throughout
    rules: [layout.indent, for.syntax, loop.join, function.len, str.literal]
    level: extension
    input: |-
      @def rows =
      {
          @for (x in [1, 2, 3, 4, 5, 6, 7, 8, 9, 0])
          {
              @for (y in [1, 2, 3, 4, 5, 6, 7, 8, 9, 0])
              {
                  01234567890123456789012345678901234567890123456789
              }
          }
      }
      @def table =
      {
          a
            rows
      }
      @(len(@str(table)))
    expected: |-
      5301
