# Two slashes in a translation that is used again.
cases:
  - name: two slashes that a second pass consumes leave nothing behind
    rules: [def.comment-in-expression, quote.twice, layout.vanish]
    level: decided
    input: |
      a
      @[@unstr("@// note")]
      b
    expected: |
      a
      b

  - name: two slashes in a produced literal do not divide a later name
    rules: [def.comment-in-expression, quote.twice]
    level: decided
    input: |
      @def ab = found
      @def head = "//" a
      @[head@@b]
    expected: |
      "//" found

  - name: two slashes in a produced literal do not divide a later number
    rules: [def.comment-in-expression, function.len]
    level: extension
    input: |
      @def head = len("//") + 1
      @(head@@0)
    expected: |
      12

  - name: a produced comment adds nothing to a string
    rules: [def.comment-in-expression, function.len]
    level: extension
    input: |
      @def N = 5 // c
      @(len(@str(N)))
    expected: |
      6

  - name: a produced comment adds nothing to Python's string
    rules: [def.comment-in-expression, python.invoke]
    level: decided
    input: |
      @def N = 5 // c
      @defpython int size(x) = len(@str(x))
      @(size(N) + 0)
    expected: |
      6

  - name: a produced comment adds nothing to what is printed
    rules: [def.comment-in-expression, print.text]
    level: decided
    input: |
      @def N = 5 // c
      @(@println(N)1)
    expected: |
      1
    stdout: |
      5 // c

  - name: a produced comment ends in a second pass that is evaluated
    rules: [def.comment-in-expression, quote.twice]
    level: decided
    input: |
      @def N = 5 // c
      @(@[@quote(N)] + 1)
    expected: |
      6

  - name: a produced comment ends before the next iteration
    rules: [def.comment-in-expression, for.syntax]
    level: decided
    input: |
      @def N = 5 // c
      @(@for (i in [1, 2]) {N +} 1)
    expected: |
      11

  - name: a comment in a line body of a conditional ends with it
    rules: [def.comment-in-expression, if.line-body]
    level: decided
    input: |
      @def pick = @if (true) 5 // c
      @(pick + 1)
    expected: |
      6

  - name: a comment in a string variable ends with it
    rules: [def.comment-in-expression, let.text-declare]
    level: decided
    input: |
      @let string s := 5 // c
      @(s + 1)
    expected: |
      6

  - name: a comment in an outer parameter ends with it
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // c
      @def next(x) = @(x + 1)
      next(N)
    expected: |
      6

  - name: a comment ends in a path's operand
    rules: [def.comment-in-expression, path.lexical]
    level: decided
    input: |
      @def P = "/a/b" // c
      @relativepath(P, "/a")
    expected: |
      "b"

  - name: a produced comment does not reach Python
    rules: [def.comment-in-expression, python.scanning, python.invoke]
    level: decided
    input: |
      @def N = 5 // five
      @def twice(x) = 2 * x // doubled
      @defpython m = N + twice(3) + 1
      m
    expected: |
      12

  - name: two slashes in a produced literal start no comment
    rules: [def.comment-in-expression, unstr.decode]
    level: decided
    input: |
      @(@unstr('"a//b"') + "c")
    expected: |
      a//bc

  - name: a comment ends with its block when only a vanishing line follows
    rules: [def.comment-in-expression, layout.vanish-last]
    level: decided
    input: |
      @def N =
      {
          5 // five
          @def unused = 0
      }
      @(N + 1)
    expected: |
      6

  - name: a produced block comment is trimmed from an item
    rules: [for.items, for.expand-first, call.trim, for.syntax]
    level: decided
    input: |
      @def N = 5 /* five */
      @for (x in [N, 6]) {<x>}
    expected: |
      <5><6>

  - name: a comment before a vanishing last line is kept whole
    rules: [scan.comments, layout.vanish-last]
    level: decided
    input: |
      @def N =
      {
          5 // five
          @def unused = 0
      }
      N
    expected: |
      5 // five

  - name: a line for the C preprocessor that ends a macro gains no character
    rules: [scan.hash-line, str.literal, function.len, quote.twice]
    level: extension
    input: |
      @def m =
      {
          #pragma once
      }
      @(len(@str(m))) @(len(@str(@[m])))
    expected: |
      12 12

  - name: a comment in a block keeps its linefeed before a directive
    rules: [scan.comments, block.multi-line]
    level: published
    input: |
      @scope
      {
          a // one
          @(2)
      }
    expected: |
      a // one
      2
