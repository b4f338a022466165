# Where a body starts and ends.
cases:
  - name: blanks before a line body are skipped
    rules: [def.line-body]
    level: published
    input: "@def m =  \t a  b\n<m>\n"
    expected: |
      <a  b>

  - name: a line body may hold braces after its start
    rules: [def.line-body]
    level: published
    input: |
      @def m = f() { return 1; } g
      m
    expected: |
      f() { return 1; } g

  - name: a line body may hold an unpaired brace
    rules: [def.line-body]
    level: published
    input: |
      @def open = if (a) {
      @def close = }
      open b; close
    expected: |
      if (a) { b; }

  - name: a line body takes its comment
    rules: [def.line-body]
    level: published
    input: |
      @def m = 1 // one
      m
    expected: |
      1 // one

  - name: a line body takes a further definition
    rules: [def.line-body]
    level: published
    input: |
      @def a = 1 @def b = 2
      b
    expected: |
      b

  - name: a line body may start with a round bracket
    rules: [def.line-body]
    level: published
    input: |
      @def m = (a) b
      m
    expected: |
      (a) b

  - name: a line body may be only a comment
    rules: [def.line-body]
    level: published
    input: |
      @def m = // nothing
      m
    expected: |
      // nothing

  - name: trailing blanks are dropped
    rules: [def.line-body-end]
    level: decided
    input: "@def m = a \t \n<m>\n"
    expected: |
      <a>

  - name: blanks before a stripped comment are not trailing
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = a @// note
      <m>
    expected: |
      <a >

  - name: a line body ends with its block
    rules: [def.line-body-end]
    level: decided
    input: |
      @scope {@def+ m = a b}<m>
    expected: |
      <a b>

  - name: a line body ends with its operand
    rules: [def.line-body-end]
    level: decided
    input: |
      <@str(@def m = a)> m
    expected: |
      <""> m

  - name: a line body ends with its argument
    rules: [def.line-body-end]
    level: decided
    input: |
      @def two(a, b) = <a|b>
      two(@def m = 1, m)
    expected: |
      <|m>

  - name: an open operand prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @str(a
      b) c
      <m>
    expected: |
      <"a\nb" c>

  - name: an open evaluation prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @(1 +
      2) c
      <m>
    expected: |
      <3 c>

  - name: an open double expansion prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @[a
      b] c
      <m>
    expected: |
      <a
      b c>

  - name: an open block of a directive prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @if (true) {
          a
      } @else {
          b
      }
      <m>
    expected: |
      <a>

  - name: an open comment prolongs a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = a /* b
      c */ d
      <m>
    expected: |
      <a /* b
      c */ d>

  - name: a raw string prolongs a line body
    rules: [def.line-body-end, scan.raw-strings]
    level: decided
    input: |
      @def m = R"(a
      b)";
      <m>
    expected: |
      <R"(a
      b)";>

  - name: a plain bracket does not prolong a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = f(a,
      b)
      <m>
    expected: |
      b)
      <f(a,>

  - name: a backslash does not prolong a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = a \
      b
      <m>
    expected: |
      b
      <a \>

  - name: an else on the next line is not in a line body
    rules: [def.line-body-end, if.misplaced]
    level: decided
    input: |
      @def m = @if (true) {a}
      @else {b}
    error: {code: XC1005, line: 2}

  - name: a line body may end the file
    rules: [def.line-body-end]
    level: decided
    input: |-
      a
      @def m = b
    expected: |
      a

  - name: a directive in a comment does not prolong a line body
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = a // @str(
      b
      m
    expected: |
      b
      a // @str(

  - name: an operand may start on the last line of an earlier one
    rules: [def.line-body-end]
    level: decided
    input: |
      @def m = @str(a
      ) @str(b
      )
      m
    expected: |
      "a\n" "b\n"

  - name: a block on the same line loses its braces
    rules: [def.block-body]
    level: published
    input: |
      @def m = {1,2}
      m
    expected: |
      1,2

  - name: doubled braces keep a pair
    rules: [def.block-body]
    level: published
    input: |
      @def m = {{1,2}}
      m
    expected: |
      {1,2}

  - name: a separator keeps the braces
    rules: [def.block-body]
    level: published
    input: |
      @def m = @@{1,2}
      m
    expected: |
      {1,2}

  - name: text may follow a block body
    rules: [def.block-body]
    level: published
    input: |
      @def m = {1}m m
    expected: |
      1 1

  - name: text may follow a multi-line body
    rules: [def.block-body]
    level: published
    input: |
      @def m =
      {
          1
      };m
    expected: |
      ;1

  - name: blanks may come between the equals sign and the linefeed
    rules: [def.block-body]
    level: published
    input: "@def m =  \t\n  {\n    1\n  }\nm\n"
    expected: |
      1

  - name: a block on the next line may be a one-line block
    rules: [def.block-body, block.one-line]
    level: decided
    input: |
      @def m =
          { 1 }
      <m>
    expected: |
      <1>

  - name: an empty block is an empty body
    rules: [def.block-body]
    level: published
    input: |
      @def m = {}
      <m>
    expected: |
      <>

  - name: empty lines may come before the block
    rules: [def.missing-block]
    level: decided
    input: "@def m =\n\n  \n{1}\nm\n"
    expected: |
      1

  - name: text on the next line is no body
    rules: [def.missing-block]
    level: decided
    input: |
      a
      @def m =
          1
    error: {code: XC1004, line: 2}

  - name: the end of the file is no body
    rules: [def.missing-block]
    level: decided
    input: |
      @def m =
    error: {code: XC1004, line: 1}

  - name: a directive on the next line is no body
    rules: [def.missing-block]
    level: decided
    input: |
      @def m =
      @def n = {1}
    error: {code: XC1004, line: 1}

  - name: a comment does not cut a condition short
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @if (N > 9) {big} @else {small}
    expected: |
      small

  - name: a comment does not cut a typed argument short
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @def f(int n) = n
      f(N + 1)
    expected: |
      6

  - name: a comment does not cut a typed body short
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @def int M = N * N // square
      M;
    expected: |
      25;

  - name: a comment does not cut an assignment short
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @let int v = N + 1 // six
      v
    expected: |
      6

  - name: a comment ends through two macros
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @def M = N + 1 // six
      @(M + 10)
    expected: |
      16

  - name: a comment ends through an untyped argument
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @def twice(x) = x + x
      @(twice(N) + 1)
    expected: |
      11

  - name: a comment written in the operand runs to its linefeed
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @(1 // + 10
      + 2)
    expected: |
      3

  - name: slashes in a string are no comment
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def U = "a//b"
      @(U + "c")
    expected: |
      a//bc

  - name: the comment is kept in a string that is being made
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @(@str(N) + "!")
    expected: |
      5 // five!

  - name: the comment swallows code in the output
    rules: [def.comment-warning]
    level: extension
    input: |
      @def N = 5 // five
      f(N, 6);
    expected: |
      f(5 // five, 6);

  - name: a line body goes on through the header of a loop
    rules: [def.line-body-end, for.syntax]
    level: decided
    input: |-
      @def m = @for (
        x
        in [a, b]) {x;} c
      <m>
    expected: |-
      <a;b; c>

  - name: a line body goes on through the variables of a loop
    rules: [def.line-body-end, for.syntax]
    level: decided
    input: |-
      @def m = @for ((
        x,
        y) in [(a, b)]) {y x} c
      <m>
    expected: |-
      <b a c>
