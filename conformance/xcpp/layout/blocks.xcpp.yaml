# Where blocks end, and what their text is.
cases:
  - name: braces nest
    rules: [block.extent]
    level: published
    input: |
      @def m = {a{b{c}}d}
      m;
    expected: |
      a{b{c}}d;

  - name: a brace in a string does not count
    rules: [block.extent]
    level: published
    input: |
      @def m = {"}" "{{"}
      m
    expected: |
      "}" "{{"

  - name: a brace in a character literal does not count
    rules: [block.extent]
    level: published
    input: |
      @def m = {'}'}
      m
    expected: |
      '}'

  - name: a brace in a block comment does not count
    rules: [block.extent]
    level: published
    input: |
      @def m = {a /* } */ b}
      m
    expected: |
      a /* } */ b

  - name: a brace in a line comment does not count
    rules: [block.extent]
    level: published
    input: |
      @def m =
      {
          a // }
          b
      }
      m
    expected: |
      a // }
      b

  - name: other brackets do not count in a block
    rules: [block.extent]
    level: published
    input: |
      @def m = {)](}
      m
    expected: |
      )](

  - name: other brackets do not count in an operand
    rules: [block.extent]
    level: published
    input: |
      @str(}]{)
    expected: |
      "}]{"

  - name: round brackets nest in an operand
    rules: [block.extent]
    level: published
    input: |
      @str(f(g(1))(2))
    expected: |
      "f(g(1))(2)"

  - name: square brackets nest in a double expansion
    rules: [block.extent]
    level: published
    input: |
      @[a[b[1]])]
    expected: |
      a[b[1]])

  - name: a brace that a macro produces does not close a block
    rules: [block.extent]
    level: published
    input: |
      @def close = @unstr("}")
      @scope {a close b}
    expected: |
      a } b

  - name: a brace in a quoted operand still counts
    rules: [block.extent]
    level: published
    input: |
      @def m = {@quote({)}}
      m
    expected: |
      {}

  - name: an unclosed body is reported at its brace
    rules: [block.unclosed]
    level: decided
    input: "@def m =\n\n{\n    a\n\n"
    error: {code: XC1003, line: 3}

  - name: an unclosed outer block is reported, not the closed inner one
    rules: [block.unclosed]
    level: decided
    input: |
      @scope
      {
          {
          }
    error: {code: XC1003, line: 2}

  - name: a line comment can hide the closing brace
    rules: [block.unclosed]
    level: decided
    input: |
      @def m = { a // }
    error: {code: XC1003, line: 1}

  - name: a line comment can hide the end of an operand
    rules: [block.unclosed]
    level: decided
    input: |
      @str(http://example.org)
    error: {code: XC1003, line: 1}

  - name: an unclosed operand is reported at its bracket
    rules: [block.unclosed]
    level: decided
    input: |
      @str
      (
        a
    error: {code: XC1003, line: 2}

  - name: an unclosed evaluation is an error
    rules: [block.unclosed]
    level: decided
    input: |
      a
      @(1 + (2)
      b
    error: {code: XC1003, line: 2}

  - name: an unclosed double expansion is an error
    rules: [block.unclosed]
    level: decided
    input: |
      a
      @[x[1]
    error: {code: XC1003, line: 2}

  - name: an unclosed condition is an error
    rules: [block.unclosed]
    level: decided
    input: |
      @if (true {a}
    error: {code: XC1003, line: 1}

  - name: an unclosed else body is an error even if not chosen
    rules: [block.unclosed]
    level: decided
    input: |
      @if (true) {a}
      @else {b
    error: {code: XC1003, line: 2}

  - name: an unclosed loop body is an error
    rules: [block.unclosed, while.syntax]
    level: decided
    input: |
      @while (false)
      {
    error: {code: XC1003, line: 2}

  - name: an operand cannot close outside its block
    rules: [block.unclosed]
    level: decided
    input: |
      @scope {@str(a} b)
    error: {code: XC1003, line: 1}

  - name: a block cannot close outside its operand
    rules: [block.unclosed]
    level: decided
    input: |
      @str(@scope {a) b}
    error: {code: XC1003, line: 1}

  - name: an unclosed argument list is an error
    rules: [block.unclosed]
    level: decided
    input: |
      @def f(a) = a
      f(1,
      2
    error: {code: XC1003, line: 2}

  - name: an argument list cannot close outside its body
    rules: [block.unclosed]
    level: decided
    input: |
      @def f(a) = a
      @def g = {f(1}
      g)
    error: {code: XC1003, line: 2}

  - name: an unclosed back-quote is reported where it opens
    rules: [block.unclosed]
    level: decided
    input: |
      @def f(a, b) = a
      f(1,
      `2)
    error: {code: XC1003, line: 3}

  - name: an unclosed operand in a line body is an error
    rules: [block.unclosed]
    level: decided
    input: |
      a
      @def m = @str(b
      c
    error: {code: XC1003, line: 2}

  - name: the first and last linefeeds are not in the block
    rules: [block.multi-line]
    level: published
    input: |
      @def m =
      {
      a
      b
      }
      <m>
    expected: |
      <a
      b>

  - name: the brace may be on the directive's line
    rules: [block.multi-line]
    level: published
    input: |
      @def m = {
          a
      }
      <m>
    expected: |
      <a>

  - name: blanks may follow the opening brace
    rules: [block.multi-line]
    level: published
    input: "@def m = { \t\n    a\n}\n<m>\n"
    expected: |
      <a>

  - name: blanks before the closing brace are dropped
    rules: [block.multi-line]
    level: published
    input: "@def m =\n    {\n        a\n \t  }\n<m>\n"
    expected: |
      <a>

  - name: blanks at the ends of lines stay
    rules: [block.multi-line]
    level: published
    input: "@def m =\n{\n    a  \n    b \n}\n<m>\n"
    expected: "<a  \nb >\n"

  - name: only the last linefeed is dropped
    rules: [block.multi-line, layout.blank-lines]
    level: decided
    input: |
      @def m =
      {
          a

      }
      <m>
    expected: |
      <a
      >

  - name: only the first linefeed is dropped
    rules: [block.multi-line, layout.blank-lines]
    level: decided
    input: |
      @def m =
      {

          a
      }
      <m>
    expected: |
      <
      a>

  - name: a block with no lines is empty
    rules: [block.multi-line]
    level: published
    input: |
      @def m =
      {
      }
      <m>
    expected: |
      <>

  - name: a block of one empty line is empty
    rules: [block.multi-line, layout.blank-lines]
    level: decided
    input: |
      @def m =
      {

      }
      <m>
    expected: |
      <>

  - name: deeper lines keep their extra indentation
    rules: [block.margin]
    level: published
    input: |
      @scope
      {
        a
           b
        c
      }
    expected: |
      a
         b
      c

  - name: the margin does not depend on the brace
    rules: [block.margin]
    level: published
    input: |
      @scope
              {
        a
          b
              }
    expected: |
      a
        b

  - name: a block at column one has no margin
    rules: [block.margin]
    level: published
    input: |
      @scope
      {
      a
          b
      }
    expected: |
      a
          b

  - name: an empty first line does not set the margin
    rules: [block.margin, layout.blank-lines]
    level: decided
    input: |
      @def m =
      {

          a
            b
      }
      <m>
    expected: |
      <
      a
        b>

  - name: a directive sets the margin
    rules: [block.margin]
    level: published
    input: |
      @scope
      {
        @def x = 1
          a
      }
    expected: |2
        a

  - name: a comment sets the margin
    rules: [block.margin]
    level: published
    input: |
      @scope
      {
        // c
          a
      }
    expected: |
      // c
        a

  - name: each nested block has its own margin
    rules: [block.margin]
    level: published
    input: |
      @scope
      {
          a
          @scope
          {
                  b
                    c
          }
          d
      }
    expected: |
      a
      b
        c
      d

  - name: the lines of a block comment lose the margin
    rules: [block.margin]
    level: published
    input: |
      @scope
      {
          /* a
           * b
           */
      }
    expected: |
      /* a
       * b
       */

  - name: a margin of tabs is removed
    rules: [block.margin, block.short-lines]
    level: decided
    input: "@scope\n{\n\ta\n\t\tb\n}\n"
    expected: "a\n\tb\n"

  - name: an operand taken whole has lost the enclosing margin
    rules: [block.margin, block.str-operand]
    level: published
    input: |
      @scope
      {
          @str(a
            b)
      }
    expected: |
      "a\n  b"

  - name: a line indented less loses only blanks
    rules: [block.short-lines]
    level: decided
    input: |
      @scope
      {
          a
       b
      c
          d
      }
    expected: |
      a
      b
      c
      d

  - name: a tab counts as one character of a space margin
    rules: [block.short-lines]
    level: decided
    input: "@scope\n{\n  a\n\t\t\tb\n}\n"
    expected: "a\n\tb\n"

  - name: a space counts as one character of a tab margin
    rules: [block.short-lines]
    level: decided
    input: "@scope\n{\n\ta\n    b\n}\n"
    expected: |
      a
         b

  - name: a blank line loses the margin and no more
    rules: [block.short-lines]
    level: decided
    input: "@scope\n{\n    a\n      \n  \n    b\n}\n"
    expected: "a\n  \n\nb\n"

  - name: a blank first line does not set the margin
    rules: [block.short-lines]
    level: decided
    input: "@def m =\n{\n  \n    a\n}\n<m>\n"
    expected: |
      <
      a>

  - name: a stripped comment may follow the brace
    rules: [block.opening-comment]
    level: decided
    input: |
      @def m = {  @// note
          a
            b
      }
      <m>
    expected: |
      <a
        b>

  - name: a stripped comment may touch the brace
    rules: [block.opening-comment]
    level: decided
    input: |
      @def m = {@// }
          a
      }
      <m>
    expected: |
      <a>

  - name: an ordinary comment after the brace makes a one-line block
    rules: [block.opening-comment, block.one-line]
    level: decided
    input: |
      @def m = { // note
          a
      }
      <m>
    expected: |
      <// note
          a
      >

  - name: the closing brace may follow text
    rules: [block.closing-line]
    level: decided
    input: |
      @def m = {
          a
            b}
      <m>
    expected: |
      <a
        b>

  - name: blanks between text and the closing brace stay
    rules: [block.closing-line]
    level: decided
    input: |
      @def m = {
          a }
      <m>
    expected: |
      <a >

  - name: a raw string keeps its indentation through two margins
    rules: [block.raw-string]
    level: decided
    input: |
      @scope
      {
          @scope
          {
              R"(a
                b
              )";
              c
          }
      }
    expected: |
      R"(a
                b
              )";
      c

  - name: a continued string does lose the margin
    rules: [block.raw-string]
    level: decided
    input: |
      @scope
      {
          "a\
            b"
      }
    expected: |
      "a\
        b"

  - name: what looks like a raw string in a comment loses the margin
    rules: [block.raw-string]
    level: decided
    input: |
      @scope
      {
          // R"(
          a
          // )"
      }
    expected: |
      // R"(
      a
      // )"

  - name: blanks at both ends are dropped
    rules: [block.one-line]
    level: decided
    input: "@def m = { \ta  b\t }\n<m>\n"
    expected: |
      <a  b>

  - name: a block of blanks is empty
    rules: [block.one-line]
    level: decided
    input: |
      @def m = {   }
      <m>
    expected: |
      <>

  - name: a separator keeps a leading blank
    rules: [block.one-line]
    level: decided
    input: |
      @def m = { @@ a }
      <m>
    expected: |
      < a>

  - name: a separator keeps a trailing blank
    rules: [block.one-line]
    level: decided
    input: |
      @def m = { a, @@ }
      <m>
    expected: |
      <a, >

  - name: later lines are kept as written
    rules: [block.one-line]
    level: decided
    input: |
      @def m = { a
            b
        c }
      <m>
    expected: |
      <a
            b
        c>

  - name: a blank next to an empty translation stays
    rules: [block.one-line]
    level: decided
    input: |
      @def e = {}
      @def m = { e a e }
      <m>
    expected: |
      < a >

  - name: later lines lose the margin of an enclosing block
    rules: [block.one-line]
    level: decided
    input: |
      @scope
      {
          @scope {a
            b}
      }
    expected: |
      a
        b

  - name: blanks in an operand on the directive's line stay
    rules: [block.str-operand]
    level: published
    input: |
      @str(  a  b )
    expected: |
      "  a  b "

  - name: linefeeds in an operand on the directive's line stay
    rules: [block.str-operand]
    level: published
    input: |
      @str(
        a
      )
    expected: |
      "\n  a\n"

  - name: an operand on a later line is a block
    rules: [block.str-operand]
    level: published
    input: |
      @str
      (
          a
            b
      )
    expected: |
      "a\n  b"

  - name: lines vanish in an operand that is a block
    rules: [block.str-operand, layout.vanish]
    level: published
    input: |
      @str
      (
          @def x = 1
          x
      )
    expected: |
      "1"

  - name: an empty block operand is an empty string
    rules: [block.str-operand]
    level: published
    input: |
      @str
      (
      )
    expected: |
      ""

  - name: strx takes its operand whole
    rules: [block.text-operand]
    level: decided
    input: |
      @strx( a )
    expected: |
      " a "

  - name: quote takes its operand whole
    rules: [block.text-operand]
    level: decided
    input: |
      <@quote( a
       )>
    expected: |
      < a
       >

  - name: print takes its operand whole
    rules: [block.text-operand, print.text]
    level: decided
    input: |
      @print( a )@println(
       b)
    stdout: " a \n b\n"

  - name: quote takes a block from a later line
    rules: [block.text-operand]
    level: decided
    input: |
      <@quote
        (
          @a
           b
        )>
    expected: |
      <@a
       b>

  - name: print takes a block from a later line
    rules: [block.text-operand, print.text]
    level: decided
    input: |
      @print
      (
          a
           b
      )
    expected: ""
    stdout: |-
      a
       b

  - name: println takes a block from a later line
    rules: [block.text-operand, print.text]
    level: decided
    input: |
      @println
      (
          a
      )
    expected: ""
    stdout: |
      a

  - name: text after a bracket on a later line makes a one-line block
    rules: [block.text-operand]
    level: decided
    input: |
      @str
      ( a
        b )
    expected: |
      "a\n  b"

  - name: long blocks nest
    rules: [block.extent, block.multi-line, block.margin]
    level: published
    input: |
      @scope
      {
          @if (true)
          {
              @if (false)
              {
                  int never_declared_because_the_condition_is_false_one = 1;
                  int never_declared_because_the_condition_is_false_two = 2;
                  int never_declared_because_the_condition_is_false_three = 3;
              }
              @else
              {
                  a
              }
              b
          }
          c
      }
    expected: |
      a
      b
      c

  - name: a name that only starts like a Python directive hides no bracket
    rules: [block.extent, if.lazy]
    level: decided
    input: |
      @if (false) {@runpythonic # {} } @else {b}
    expected: |
      b

  - name: a long operand must close inside its block
    rules: [block.unclosed, block.extent]
    level: decided
    input: |
      @str(@scope {@str(a}
           The bracket that would close the inner operand lies beyond the end of the block,
           and far from it, so that an implementation which has already paired the brackets
           of the outer operand must notice that this pair does not fit within the block.))
    error: {code: XC1003, line: 1}

  - name: a back-quote hides no brace of a block
    rules: [block.extent, call.back-quote-extent]
    level: decided
    input: |
      @scope {a ` b} `
    expected: |
      a ` b `

  - name: a block of one line of blanks is empty
    rules: [block.blank]
    level: decided
    input: "@def m =\n{\n    \n}\n@def n = {  }\n[m][n]"
    expected: |-
      [][]

  - name: the last line of a blank block sets its margin
    rules: [block.blank]
    level: decided
    input: "@def m =\n{\n    \n \n}\n@str(m)"
    expected: |-
      "   \n"

  - name: a comment beside a raw string loses its margin
    rules: [block.raw-string, block.margin]
    level: decided
    input: |-
      @scope
      {
          R"(a)" /* b
          c */
      }
    expected: |-
      R"(a)" /* b
      c */

  - name: the end of a block with much punctuation
    rules: [block.extent]
    level: published
    input: |-
      @def m = {f(a,b,c,d,e,f,g,h,i,j,k,l);{{}}"}"{}/*}*/x/y'}'}<m>
    expected: |-
      <f(a,b,c,d,e,f,g,h,i,j,k,l);{{}}"}"{}/*}*/x/y'}'>

  - name: a block with much punctuation that is never closed
    rules: [block.unclosed]
    level: decided
    input: |-
      @scope {f(a,b,c,d,e,f,g,h,i,j,k,l);{} x
    error: {code: XC1003}

  - name: Python code after much punctuation keeps its own comments
    rules: [block.extent, python.scanning]
    level: decided
    input: |-
      @scope
      {
          f(a,b,c,d,e,f,g,h,i,j,k,l);
          @runpython
          {
              # (a,b,c,d,e,f,g,h,i,j,k,l)
              x = 4 // 2, 1,1,1,1,1,1,1,1,1,1,1,1,1 # }
          }
      }
    expected: |-
      f(a,b,c,d,e,f,g,h,i,j,k,l);

  - name: an opening comment directly after the brace
    rules: [block.opening-comment]
    level: decided
    input: |-
      @scope {@// one
          a
      }
      @scope  {@// two
          b
      }
      @scope {@// six
          c
      }
    expected: |-
      a
      b
      c

  - name: a brace in a comment of Python in round brackets closes no block
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @scope
      {
          @runpython(
              print(1) # }
          )
          a
      }
    expected: |
      a
    stdout: |
      1

  - name: a Python line body that starts with a bracket is Python to the end of its line
    rules: [block.extent, python.scanning]
    level: decided
    input: |
      @scope
      {
          @defpython v = (1 + 2) * 2 # }
          v
      }
    expected: |
      6

  - name: a margin wider than all the text before it
    rules: [block.margin]
    level: published
    input: |
      @scope {
                                    a
                                      b
      }
    expected: |
      a
        b

  - name: comments, literals and inner pairs far into a long block
    rules: [block.extent, scan.raw-strings, scan.lone-quote, scan.numbers]
    level: decided
    input: |
      @scope
      {
          int v0 = f(0, [0]);
          int v1 = f(1, [1]);
          int v2 = f(2, [2]);
          int v3 = f(3, [3]);
          int v4 = f(4, [4]);
          int v5 = f(5, [5]);
          int v6 = f(6, [6]);
          int v7 = f(7, [7]);
          int v8 = f(8, [8]);
          int v9 = f(9, [9]);
          int v10 = f(10, [10]);
          int v11 = f(11, [11]);
          if (a) { s = "}"; c = '}'; } /* } */ // }
          r = R"(})" / 2; it's {}
          { { n = 1'000; } }
      }
      after {}
    expected: |
      int v0 = f(0, [0]);
      int v1 = f(1, [1]);
      int v2 = f(2, [2]);
      int v3 = f(3, [3]);
      int v4 = f(4, [4]);
      int v5 = f(5, [5]);
      int v6 = f(6, [6]);
      int v7 = f(7, [7]);
      int v8 = f(8, [8]);
      int v9 = f(9, [9]);
      int v10 = f(10, [10]);
      int v11 = f(11, [11]);
      if (a) { s = "}"; c = '}'; } /* } */ // }
      r = R"(})" / 2; it's {}
      { { n = 1'000; } }
      after {}
