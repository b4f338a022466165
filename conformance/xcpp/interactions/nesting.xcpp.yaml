# Directives inside one another.
cases:
  - name: a definition's block prolongs the line body that holds it
    rules: [def.line-body-end]
    level: decided
    input: |
      @nakeddef m = @def n = {
          a
      }
      m
      <n>
    expected: |
      <a>

  - name: a loop's block prolongs a line body
    rules: [def.line-body-end, for.syntax, loop.between]
    level: extension
    input: |
      @def m = @for (x in [a,
          b]) {
          x
      } @between(,
      )!
      @str(m)
    expected: |
      "a,\n\nb!"

  - name: a scope's block prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @scope {a
      b} c
      <m>
    expected: |
      <a
      b c>

  - name: a dollar value prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @$V = ("a" +
      "b")"$(V)"
      m
    expected: |
      "ab"

  - name: Python's block prolongs a line body
    rules: [def.line-body-end, python.scanning]
    level: decided
    input: |
      @def m = @runpython {
          print(1)  # }
      }
      m
    expected: ""
    stdout: |
      1

  - name: a stripped comment prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = a@/* one
      two */;
      m
    expected: |
      a;

  - name: a malformed directive does not prolong a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @nope(a
      b)
    expected: |
      b)

  - name: a block on the next line is not in a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @if (true)
      {a}
    expected: |
      {a}

  - name: an invocation's bracket does not prolong the right side of let
    rules: [def.line-body-end]
    level: decided
    input: |
      @def f(a, b) = a + b
      @let int n = f(1,
      2)
    error: {code: XC1003, line: 2}

  - name: paired braces in a Python comment do not upset an enclosing block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @scope
      {
          @runpython
          {
              v = 1  # {}
              print(v)
          }
      }
    expected: ""
    stdout: |
      1

  - name: an apostrophe in a Python comment does not upset an enclosing block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @def m =
      {
          @runpython
          {
              # it's fine
              print("}")
          }
      }
      m
    expected: ""
    stdout: |
      }

  - name: floor division in Python does not hide the end of an enclosing block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @def m(a) = { @runpython {print(a // 2)} }
      m(9)
    expected: ""
    stdout: |
      4

  - name: a brace in a Python comment does not end an enclosing block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @if (true)
      {
          @runpython
          {
              print(1)  # }
          }
          a
      }
    expected: |
      a
    stdout: |
      1

  - name: a Python macro's body does not hide the end of an enclosing block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @scope { @defpython h(int n) = {n // 2}h(9) }
    expected: |
      4

  - name: a triple-quoted brace does not end a skipped block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @if (false)
      {
          @defpython m =
          {
              """
              }
              """
          }
      }
      a
    expected: |
      a

  - name: floor division in Python does not hide the end of an argument list
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @def id(x) = <x>
      id(@runpython(print(9 // 2)))
    expected: |
      <>
    stdout: |
      4

  - name: a Python line body inside a block keeps its comment to itself
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @scope
      {
          @defpython m = 7 // 2  # it's {}
          m
      }
    expected: |
      3

  - name: a raw string does not upset an enclosing block
    rules: [block.extent, literal.raw-scanning]
    level: decided
    input: |
      @scope { @(r"a\") } "}"
    expected: |
      a\ "}"

  - name: a raw string does not upset an enclosing operand
    rules: [block.extent, literal.raw-scanning]
    level: decided
    input: |
      @str(@unstr(r"a\")) ")"
    expected: |
      "a\\" ")"

  - name: a raw string in a condition does not upset a skipped block
    rules: [block.extent, literal.raw-scanning]
    level: decided
    input: |
      @if (false) { @if (r"\" == "") {a} } @else {"b"}
    expected: |
      "b"

  - name: a raw string on the right of let does not upset an enclosing block
    rules: [block.extent, literal.raw-scanning]
    level: decided
    input: |
      @scope { @let string s = {r"a\"}s "}" }
    expected: |
      a\ "}"

  - name: a raw string in a typed body does not upset an enclosing block
    rules: [block.extent, literal.raw-scanning]
    level: decided
    input: |
      @scope { @def string m = {r"a\"}m "}" }
    expected: |
      a\ "}"

  - name: a raw string does not upset an argument list
    rules: [block.extent, literal.raw-scanning]
    level: decided
    input: |
      @def two(a, b) = a|b
      two(@(r"a\"), "b")
    expected: |
      a\|"b"

  - name: a loop in an argument is indented once
    rules: [layout.indent-amount, loop.join, for.syntax]
    level: decided
    input: |
      @def braces(x) =
      {
          {
              x
          }
      }
        braces(@for (i in [1, 2])
        {
            f(i);
        })
    expected: |2
        {
            f(1);
            f(2);
        }

  - name: an item of several lines is indented where it is used
    rules: [layout.indent-amount, for.items, for.syntax]
    level: decided
    input: |
      @def two =
      {
          a
          b
      }
      @for (x in [two])
      {
          {
              x
          }
      }
    expected: |
      {
          a
          b
      }

  - name: an else body is indented like the if
    rules: [layout.indent-amount]
    level: decided
    input: |
      {
          @if (false) {a}
                  @else
                  {
                      b
                      c
                  }
      }
    expected: |
      {
          b
          c
      }

  - name: a body with no braces on its own line is not indented twice
    rules: [layout.indent-amount, if.line-body]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
        @if (true)
              m
    expected: |2
        a
        b

  - name: a second pass is indented once
    rules: [layout.indent-amount, quote.twice]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
        @[@quote(m)]
    expected: |2
        a
        b

  - name: text assigned on an indented line is not indented
    rules: [layout.indent-amount, let.text-declare]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
            @let string s := m
      s
    expected: |
      a
      b

  - name: the pieces of strx are indented through a macro
    rules: [layout.indent-amount, strx.pieces]
    level: decided
    input: |
      @def text =
      {
          puts(
              @strx(a
          b));
      }
        text
    expected: |2
        puts(
            "a\n"
            "b");

  - name: a translation after a directive of several lines takes the blanks of its first line
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
        x @assert(
            true)m
    expected: |2
        x a
        b

  - name: a translation after a comment of several lines takes the blanks of its own source line
    rules: [layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          a
          b
      }
      /* c
         */ m
    expected: |
      /* c
         */ a
         b

  - name: a raw string that is put together is not indented
    rules: [layout.indent-amount, layout.indent-exempt]
    level: decided
    input: |
      @def raw = @unstr("R\"(a\nb)\";\nc")
        raw
    expected: |2
        R"(a
      b)";
        c

  - name: a quoted argument is expanded in each iteration
    rules: [quote.twice, for.loop, for.syntax]
    level: decided
    input: |
      @def each(L, body) = @for (it in [L]) {@[body]}
      each(`1, 2`, @quote(<@(it * 2)>))
    expected: |
      <2><4>

  - name: a quoted condition is tested again and again
    rules: [quote.twice, while.loop, while.syntax]
    level: decided
    input: |
      @def until(c, step) = @while (!(@[c])) {@[step]}
      @let int n = 1
      until(@quote(n > 20), @quote(n;@let n = n*3))
    expected: |
      1;3;9;

  - name: a second pass makes an expression
    rules: [quote.twice]
    level: published
    input: |
      @def v2 = 20
      @let int i = 2
      @(@[v@@i] + 1)
    expected: |
      21

  - name: a second pass runs Python
    rules: [quote.twice, python.scanning]
    level: decided
    input: |
      @[@unstr("@runpython {print(7 // 2)}")]
    expected: ""
    stdout: |
      3

  - name: the lines of a second pass do not vanish
    rules: [quote.twice, quote.second-pass, layout.vanish-where]
    level: decided
    input: |
      <@[@quote(@def a = 1
      a)]>
    expected: |
      <
      1>

  - name: a naked macro in a second pass reaches the enclosing namespace
    rules: [quote.twice, quote.second-pass, naked.define]
    level: decided
    input: |
      @nakeddef setup = @def a = 1
      @[@quote(setup)]
      a
    expected: |
      1

  - name: a name is tested for being defined
    rules: [quote.twice, op.compare-text]
    level: decided
    input: |
      @def defined(name) = (@str(name) != @str(@[name]))
      @def A = 1
      @(defined(@quote(A))) @(defined(@quote(B)))
    expected: |
      true false

  - name: floor division in a Python macro does not hide the end of an argument list
    rules: [python.scanning]
    level: decided
    input: |
      @def id(x) = <x>
      id(@defpython h = {9 // 2}h)
    expected: |
      <4>

  - name: a comma in a Python comment does not divide arguments
    rules: [python.scanning]
    level: decided
    input: |
      @def first(a, b) = <a>
      first(@runpython {
          v = 1  # a, b :)
      }x, y)
    expected: |
      <x>
