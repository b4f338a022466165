# Stripped comments, the separator, and what is not a directive.
cases:
  - name: a stripped line comment leaves its linefeed
    rules: [scan.stripped-comment]
    level: published
    input: |
      a;@// note
      b;
    expected: |
      a;
      b;

  - name: blanks before a stripped comment stay
    rules: [scan.stripped-comment]
    level: published
    input: |
      a;  @// note
      b;
    expected: "a;  \nb;\n"

  - name: a stripped block comment leaves its neighbours
    rules: [scan.stripped-comment]
    level: published
    input: |
      a @/* note */ b
    expected: |
      a  b

  - name: a stripped block comment takes its linefeeds
    rules: [scan.stripped-comment]
    level: published
    input: |
      a @/* one
      two */ b
    expected: |
      a  b

  - name: a stripped comment hides directives
    rules: [scan.stripped-comment]
    level: published
    input: |
      a@// @fail("no") @nope
      b@/* @fail("no") */
    expected: |
      a
      b

  - name: a stripped comment may end the file
    rules: [scan.stripped-comment]
    level: published
    input: a@// note
    expected: a

  - name: a stripped comment hides a brace
    rules: [scan.stripped-comment]
    level: published
    input: |
      @def m = {a@/* } */;}
      m
    expected: |
      a;

  - name: a stripped line comment hides a brace
    rules: [scan.stripped-comment]
    level: published
    input: |
      @def m =
      {
          a;@// }
          b;
      }
      m
    expected: |
      a;
      b;

  - name: a stripped comment does not travel with a line body
    rules: [scan.stripped-comment]
    level: published
    compare: tokens
    input: |
      @def N = 5 @// five
      int a = N;
    expected: |
      int a = 5;

  - name: a stripped comment separates names
    rules: [scan.stripped-comment]
    level: published
    input: |
      @def a = 1
      @def b = 2
      a@/**/b
    expected: |
      12

  - name: a separator joins a prefix to a macro
    rules: [scan.separator]
    level: published
    input: |
      @def n = Size
      get@@n
    expected: |
      getSize

  - name: a separator joins a macro to a suffix
    rules: [scan.separator]
    level: published
    input: |
      @def n = size
      n@@_t
    expected: |
      size_t

  - name: a separator keeps a name from being recognised
    rules: [scan.separator]
    level: published
    input: |
      @def max = no
      m@@ax
    expected: |
      max

  - name: separators may repeat
    rules: [scan.separator]
    level: published
    input: |
      a@@@@b
    expected: |
      ab

  - name: a separator may come before a directive
    rules: [scan.separator]
    level: published
    input: |
      a@@@(1+1)
    expected: |
      a2

  - name: a separator lets a macro follow a number
    rules: [scan.separator]
    level: published
    input: |
      @def S = ul
      10@@S
    expected: |
      10ul

  - name: a separator keeps a comment from opening
    rules: [scan.separator]
    level: published
    input: |
      @def w = 8
      /@@/ w
    expected: |
      // 8

  - name: a name after a separator is no directive
    rules: [scan.separator]
    level: published
    input: |
      @@def x = 1
    expected: |
      def x = 1

  - name: a separator keeps a macro from its arguments
    rules: [scan.separator, call.parentheses]
    level: decided
    input: |
      @def f(x) = no
      f@@(1)
    expected: |
      f(1)

  - name: a slash after a separator starts an ordinary comment
    rules: [scan.separator]
    level: published
    input: |
      a@@// kept
    expected: |
      a// kept

  - name: a misspelt directive gets a suggestion
    rules: [scan.unknown-directive]
    level: decided
    input: |
      a
      b
      @improt "x.h"
    error: {code: XC1001, line: 3, match: '@import'}

  - name: a directive's name is taken whole
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @define A 1
    error: {code: XC1001, line: 1}

  - name: a directive's name has one case
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @DEF a = 1
    error: {code: XC1001, line: 1}

  - name: elif is not a directive
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @if (false) {a}
      @elif (true) {b}
    error: {code: XC1001, line: 2}

  - name: a macro is not a directive
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @def w = 8
      @w
    error: {code: XC1001, line: 2}

  - name: an at sign before a blank is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |
      a @ b
    error: {code: XC1001, line: 1}

  - name: an at sign at the end of the file is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |-
      a
      @
    error: {code: XC1001, line: 2}

  - name: an at sign before a digit is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @1
    error: {code: XC1001, line: 1}

  - name: an at sign before a brace is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @{a}
    error: {code: XC1001, line: 1}

  - name: an at sign before a single slash is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @/ a
    error: {code: XC1001, line: 1}

  - name: an at sign before a string is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @"text"
    error: {code: XC1001, line: 1}

  - name: a third at sign is stray
    rules: [scan.unknown-directive]
    level: decided
    input: |
      a@@@ b
    error: {code: XC1001, line: 1}

  - name: a blank may not follow the at sign of an evaluation
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @ (1)
    error: {code: XC1001, line: 1}

  - name: an unknown directive in an unused body is harmless
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @def m = {@nope}
      ok
    expected: |
      ok

  - name: an unknown directive in an unused line body is harmless
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @def m = @nope @
      ok
    expected: |
      ok

  - name: an unknown directive in a used body is reported there
    rules: [scan.unknown-directive]
    level: decided
    input: |
      @def m =
      {
          @nope
      }
      m
    error: {code: XC1001, line: 3}

  - name: an at sign and a hash in column one are text
    rules: [scan.at-hash]
    level: decided
    input: |
      @def N = 4
      a
      @#define A N @(N+1)
    expected: |
      a
      @#define A 4 5

  - name: they may start the file
    rules: [scan.at-hash]
    level: decided
    input: |
      @#if @(1)
    expected: |
      @#if 1

  - name: they may be in column one of a block
    rules: [scan.at-hash]
    level: decided
    input: |
      @scope
      {
      @#if @(1)
      }
    expected: |
      @#if 1

  - name: after a blank they are stray
    rules: [scan.at-hash]
    level: decided
    input: |
      a
       @#if
    error: {code: XC1001, line: 2}

  - name: after text they are stray
    rules: [scan.at-hash]
    level: decided
    input: |
      a@#if
    error: {code: XC1001, line: 1}

  - name: a margin does not bring them to column one
    rules: [scan.at-hash]
    level: decided
    input: |
      @scope
      {
          @#if
      }
    error: {code: XC1001, line: 3}

  - name: a blank between them leaves a stray at sign
    rules: [scan.at-hash]
    level: decided
    input: |
      @ #if
    error: {code: XC1001, line: 1}

  - name: blanks may come before an operand
    rules: [scan.operand]
    level: decided
    input: "@str \t(a) @unstr (\"b\") @quote (c)\n"
    expected: |
      "a" b c

  - name: a linefeed may come before an operand
    rules: [scan.operand]
    level: decided
    input: |
      @assert
      (true)
      @unstr
      ("b")
    expected: |
      b

  - name: str needs an operand
    rules: [scan.operand]
    level: decided
    input: |
      @str a
    error: {code: XC1004, line: 1}

  - name: strx needs an operand
    rules: [scan.operand]
    level: decided
    input: |
      @strx;
    error: {code: XC1004, line: 1}

  - name: unstr needs an operand
    rules: [scan.operand]
    level: decided
    input: |
      @unstr "a"
    error: {code: XC1004, line: 1}

  - name: quote needs round brackets
    rules: [scan.operand]
    level: decided
    input: |
      @quote{a}
    error: {code: XC1004, line: 1}

  - name: print needs an operand
    rules: [scan.operand, print.text]
    level: decided
    input: |
      a
      @print
      b
    error: {code: XC1004, line: 2}

  - name: println needs an operand
    rules: [scan.operand, print.text]
    level: decided
    input: "@println"
    error: {code: XC1004, line: 1}

  - name: assert needs an operand
    rules: [scan.operand]
    level: decided
    input: |
      @assert true
    error: {code: XC1004, line: 1}

  - name: assertfails needs round brackets
    rules: [scan.operand]
    level: decided
    input: |
      @assertfails {@(1/0)}
    error: {code: XC1004, line: 1}

  - name: fail needs an operand
    rules: [scan.operand]
    level: decided
    input: |
      @fail "a"
    error: {code: XC1004, line: 1}

  - name: relativepath needs operands
    rules: [scan.operand]
    level: decided
    input: |
      @relativepath
    error: {code: XC1004, line: 1}

  - name: scope needs a block
    rules: [scan.operand]
    level: decided
    input: |
      @scope a
    error: {code: XC1004, line: 1}

  - name: scope needs braces
    rules: [scan.operand]
    level: decided
    input: |
      @scope (a)
    error: {code: XC1004, line: 1}

  - name: runpython needs an operand
    rules: [scan.operand]
    level: decided
    input: |
      @runpython x = 1
    error: {code: XC1004, line: 1}

  - name: a backslash continues a stripped comment
    rules: [scan.continuation, scan.stripped-comment]
    level: decided
    input: |-
      a;@// b \
      c
      d
    expected: |-
      a;
      d

  - name: a separator before the name of a directive opens no code
    rules: [scan.separator, block.extent]
    level: published
    input: |-
      @scope {@@runpython{a #}}
    expected: |-
      runpython{a #}

  - name: an at sign and a hash within a line
    rules: [scan.at-hash, scan.unknown-directive]
    level: decided
    input: |-
      ab@#
    error: {code: XC1001}

  - name: a closing bracket at the start of a file closes nothing after it
    level: decided
    rules: [scan.copy, scan.operand]
    input: |
      a) b;
      @(1 + 2)
    expected: |
      a) b;
      3

  - name: nor does a closing brace
    level: decided
    rules: [scan.copy, scope.block]
    input: |
      a} b;
      @scope {c}
    expected: |
      a} b;
      c

  - name: a long block that the file ends in is unclosed
    level: decided
    rules: [block.unclosed]
    input: |
      @scope
      {
          a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9,
          a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9,
          a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9,
          a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9,
    error: {code: XC1003, line: 2}
