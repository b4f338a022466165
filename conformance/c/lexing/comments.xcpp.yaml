dialect: c
level: published
cases:
  - name: a comment parts two tokens
    rules: [lex.comment]
    input: |
      #define ab wrong
      a/**/b
    expected: a b
  - name: comments do not nest
    rules: [lex.comment]
    input: |
      a /* /* */ b */ c
    expected: a b * / c
  - name: the opening star does not close a comment
    rules: [lex.comment]
    input: |
      a /*/ b */ c /***/ d
    expected: a c d
  - name: a line comment hides the opening of a block comment
    rules: [lex.comment]
    input: |
      a // /*
      b
      /* // */ c
    expected: a b c
  - name: comment marks in literals are text
    rules: [lex.comment, lex.literal]
    input: |
      "/*" a "*/" "//" b '/'/'*'
    expected: |
      "/*" a "*/" "//" b '/' / '*'
  - name: a quote in a comment starts no literal
    rules: [lex.comment]
    input: |
      #define A 1
      /* it's " */ A // isn't "
      A
    expected: 1 1
  - name: a block comment carries a directive over a line end
    rules: [lex.comment, directive.line]
    input: |
      #define A 1 /* one
         two */ 2
      [A]
    expected: '[1 2]'
  - name: a line comment is no part of a body
    rules: [lex.comment]
    input: |
      #define A 1 // one
      A + 2
    expected: 1 + 2
  - name: a directive in a comment does nothing
    rules: [lex.comment]
    input: |
      /*
      #error never
      */ a
    expected: a
  - name: a comment between the name and a bracket makes an object-like macro
    rules: [lex.comment, define.object]
    input: |
      #define A/**/(x) x
      A(1)
    expected: (x) x(1)
  - name: an unclosed comment
    rules: [lex.comment]
    level: decided
    input: |
      a
      /* b
    error: {code: XC6001, line: 2}
  - name: a comment cannot leave its file
    rules: [lex.comment, include.boundary]
    level: decided
    files:
      a.h: |
        /* open
    input: |
      #include "a.h"
      */
    error: {code: XC6001}
