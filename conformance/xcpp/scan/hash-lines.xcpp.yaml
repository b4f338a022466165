# Lines for the C preprocessor.
cases:
  - name: a define is copied
    rules: [scan.hash-line]
    level: published
    input: |
      @def N = 4
      #define N N
      N
    expected: |
      #define N N
      4

  - name: an include is copied
    rules: [scan.hash-line]
    level: published
    input: |
      @def vector = list
      #include <vector>
      vector
    expected: |
      #include <vector>
      list

  - name: the word after the hash is not a macro
    rules: [scan.hash-line]
    level: published
    input: |
      @def pragma = no
      #pragma once
      pragma
    expected: |
      #pragma once
      no

  - name: C conditionals do not hide directives
    rules: [scan.hash-line]
    level: published
    input: |
      #if 0
      @def N = 4
      #endif
      N
    expected: |
      #if 0
      #endif
      4

  - name: blanks may come before the hash
    rules: [scan.hash-line-extent]
    level: decided
    input: "@def N = 4\n \t# if N\nN\n"
    expected: " \t# if N\n4\n"

  - name: a hash after other text is ordinary
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      a # N
    expected: |
      a # 4

  - name: a hash after a comment is ordinary
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      /* c */ #if N
    expected: |
      /* c */ #if 4

  - name: continuations are copied
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #define A \
        N \
        N
      N
    expected: |
      #define A \
        N \
        N
      4

  - name: a comment opened on the line is copied whole
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #define A /* N
      N @nope */ N
      N
    expected: |
      #define A /* N
      N @nope */ N
      4

  - name: a string on the line opens no comment
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #include "a/*.h"
      N /* */
    expected: |
      #include "a/*.h"
      4 /* */

  - name: a line comment on the line opens no block comment
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #endif // a /* b
      N
    expected: |
      #endif // a /* b
      4

  - name: an apostrophe on the line is harmless
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #error can't N
      N isn't
    expected: |
      #error can't N
      4 isn't

  - name: a stray at sign on the line is no error
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #error mail me@host
      N
    expected: |
      #error mail me@host
      4

  - name: a hash alone is a whole line
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      #
      N
    expected: |
      #
      4

  - name: the line may end the file
    rules: [scan.hash-line-extent]
    level: decided
    input: |-
      @def N = 4
      N
      #undef N
    expected: |-
      4
      #undef N

  - name: the first line of a file can be one
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      #error @nope
      @(1)
    expected: |
      #error @nope
      1

  - name: the line is copied inside a block
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      @scope
      {
          #if N
          N
          #endif
      }
    expected: |
      #if N
      4
      #endif

  - name: a continuation loses the margin and gains the indentation
    rules: [scan.hash-line-extent, layout.indent-amount]
    level: decided
    input: |
      @def m =
      {
          #define A \
              1
      }
        m
    expected: |2
        #define A \
            1

  - name: the line is copied inside an argument
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      @def id(x) = x
      id(N
      #if N
      N)
    expected: |
      4
      #if N
      4

  - name: a hash at the start of a line in a comment is part of the comment
    rules: [scan.hash-line-extent]
    level: decided
    input: |
      @def N = 4
      /*
      # */ N
    expected: |
      /*
      # */ 4

  - name: an opening brace on the line counts
    rules: [scan.hash-line-brackets]
    level: decided
    input: |
      @scope
      {
          #define OPEN {
          }
      }
    expected: |
      #define OPEN {
      }

  - name: a closing brace on the line ends the block
    rules: [scan.hash-line-brackets]
    level: decided
    compare: lines
    input: |
      @def m =
      {
          a
          #define CLOSE }
      m
    expected: |
      a
      #define CLOSE

  - name: an unpaired brace on the line leaves the block open
    rules: [scan.hash-line-brackets]
    level: decided
    input: |
      @scope
      {
          #define OPEN {
      }
    error: {code: XC1003, line: 2}

  - name: a quoted brace on the line does not count
    rules: [scan.hash-line-brackets]
    level: decided
    input: |
      @scope
      {
          #define OPEN '{' // {
      }
    expected: |
      #define OPEN '{' // {

  - name: a separator makes the line ordinary
    rules: [scan.hash-line-origin]
    level: decided
    input: |
      @def N = 4
        @@#if N > @(1+1)
    expected: |2
        #if 4 > 2

  - name: a hash in a line body is ordinary
    rules: [scan.hash-line-origin]
    level: decided
    input: |
      @def unroll(n) = #pragma unroll n
      unroll(4)
    expected: |
      #pragma unroll 4

  - name: a hash in a one-line block is ordinary
    rules: [scan.hash-line-origin]
    level: decided
    input: |
      @def N = 4
      @if (true) {#if N}
    expected: |
      #if 4

  - name: a hash at the start of an argument is ordinary
    rules: [scan.hash-line-origin]
    level: decided
    input: |
      @def N = 4
      @def id(x) = x
      id(#if N)
    expected: |
      #if 4

  - name: a hash after a vanishing directive is ordinary
    rules: [scan.hash-line-origin]
    level: decided
    input: |
      @def N = {4}#if N
    expected: |
      #if 4

  - name: a generated hash does not shield the rest of its line
    rules: [scan.hash-line-origin]
    level: decided
    input: |
      @def H = #
      @def N = 4
      H if N
    expected: |
      # if 4

  - name: in a second pass the generated line decides
    rules: [scan.hash-line-origin, quote.twice]
    level: decided
    input: |
      @def N = 4
      @[@quote(#if N)]
    expected: |
      #if N

  - name: in a second pass a hash after text is ordinary
    rules: [scan.hash-line-origin, quote.twice]
    level: decided
    input: |
      @def N = 4
      @[@quote(a #if N)]
    expected: |
      a #if 4

  - name: a directive on the line is copied
    rules: [scan.hash-line-warning]
    level: extension
    input: |
      @def N = 4
      #define A @(N + 1)
      N
    expected: |
      #define A @(N + 1)
      4

  - name: a stripped comment on the line is copied
    rules: [scan.hash-line-warning]
    level: extension
    input: |
      @def N = 4
      #define A @// note
      N
    expected: |
      #define A @// note
      4

  - name: a parameter on the line is copied
    rules: [scan.hash-line-warning]
    level: extension
    input: |
      @def guard(G) =
      {
          #ifndef G
          G
      }
      guard(A_H)
    expected: |
      #ifndef G
      A_H

  - name: a form feed may come before the hash
    rules: [scan.hash-line-extent]
    level: decided
    input: "@def N = 4\n\f#define A N\nN\n"
    expected: "\f#define A N\n4\n"

  - name: a continued line in a block is not indented twice
    rules: [scan.hash-line-extent, block.margin]
    level: decided
    input: |
      @scope
      {
          a
            #define A \
              1
      }
    expected: |
      a
        #define A \
          1

  - name: an indented hash line may start an argument
    rules: [scan.hash-line, scan.hash-line-origin]
    level: decided
    input: |-
      @def N = 4
      @def f(b) = b
      f(
        #ifdef N
      )
    expected: |-
      #ifdef N

  - name: an indented hash line may start a later argument
    rules: [scan.hash-line, scan.hash-line-origin]
    level: decided
    input: |-
      @def N = 4
      @def f(a, b) = b
      f(N,
      	#if N
      	N
      )
    expected: |-
      #if N
      4

  - name: an argument's hash after other text starts no hash line
    rules: [scan.hash-line, scan.hash-line-origin]
    level: decided
    input: |-
      @def N = 4
      @def f(b) = b
      f( #if N)
    expected: |-
      #if 4

  - name: an indented hash line may be a body without braces
    rules: [scan.hash-line, scan.hash-line-origin, if.line-body]
    level: decided
    input: |-
      @def N = 4
      @if (true)
        #define A N \
         + N
      N
    expected: |-
      #define A N \
         + N
      4

  - name: a body without braces takes in all of its hash line
    rules: [scan.hash-line, scan.hash-line-origin, if.line-body]
    level: decided
    input: |-
      @if (false)
        #define A \
          1
      x
    expected: |-
      x

  - name: a comma on a hash line divides arguments
    rules: [scan.hash-line-brackets]
    level: decided
    input: |-
      @def f(a, b) = b
      f(
      #pragma a,
      c)
    expected: |-
      c

  - name: a file may start with such a line and end with a blank
    level: decided
    rules: [scan.hash-line-extent]
    input: "#define A @(1)\n@(2) "
    expected: "#define A @(1)\n2 "

  - name: a file may start with blanks before such a line
    level: decided
    rules: [scan.hash-line-extent]
    input: " \t#define A @(1)\n@(2)\t"
    expected: " \t#define A @(1)\n2\t"
