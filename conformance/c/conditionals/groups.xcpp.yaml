dialect: c
level: published
cases:
  - name: zero is false and all else is true
    rules: [if.select]
    input: |
      #if 0
      a
      #endif
      #if -2
      b
      #endif
    expected: b
  - name: the first true branch wins
    rules: [if.select]
    input: |
      #if 0
      a
      #elif 1
      b
      #elif 1
      c
      #else
      d
      #endif
    expected: b
  - name: else when no branch is true
    rules: [if.select]
    input: |
      #if 0
      a
      #elif 0
      b
      #else
      c
      #endif
    expected: c
  - name: a false elif after the chosen branch does not reopen the choice
    rules: [if.select]
    input: |
      #if 1
      a
      #elif 0
      b
      #else
      c
      #endif
    expected: a
  - name: an elif after the chosen branch is not evaluated
    rules: [if.select]
    input: |
      #if 1
      a
      #elif 1 / 0
      #endif
    expected: a
  - name: an elif after the chosen branch is not parsed
    rules: [if.select]
    input: |
      #define TWO(a, b) a
      #if 1
      a
      #elif TWO(1) +
      #endif
    expected: a
  - name: nested conditionals
    rules: [if.select]
    input: |
      #if 1
      # if 0
      a
      # else
      b
      # endif
      c
      #else
      d
      #endif
    expected: b c
  - name: ifdef and ifndef ask only whether there is a macro
    rules: [if.defined]
    input: |
      #define ZERO 0
      #define F(x)
      #ifdef ZERO
      a
      #endif
      #ifndef F
      b
      #endif
      #ifndef OTHER
      c
      #endif
    expected: a c
  - name: the operand of ifdef is not expanded
    rules: [if.defined]
    input: |
      #define A B
      #ifdef A
      yes
      #endif
    expected: 'yes'
  - name: elifdef
    rules: [if.defined]
    input: |
      #define B
      #ifdef A
      a
      #elifdef C
      c
      #elifdef B
      b
      #else
      d
      #endif
    expected: b
  - name: elifndef
    rules: [if.defined]
    input: |
      #define B
      #if 0
      a
      #elifndef B
      b
      #elifndef C
      c
      #endif
    expected: c
  - name: elifdef ends the chosen branch
    rules: [if.defined]
    input: |
      #define A
      #if 1
      a
      #elifdef A
      b
      #endif
    expected: a
  - name: ifdef with no name
    rules: [if.defined]
    input: |
      #ifdef
      #endif
    error: {code: XC6003, line: 1}
  - name: ifndef with a number
    rules: [if.defined]
    input: |
      #ifndef 1
      #endif
    error: {code: XC6003, line: 1}
  - name: a skipped group defines and includes nothing
    rules: [if.skipped]
    input: |
      #define B 2
      #if 0
      #define A 1
      #undef B
      #include "missing.h"
      #endif
      A B
    expected: A 2
  - name: a skipped group may hold unknown and malformed directives
    rules: [if.skipped]
    input: |
      #if 0
      #frobnicate
      #define 1 ##
      #include
      # 12 +
      #endif
      a
    expected: a
  - name: conditionals in a skipped group are only counted
    rules: [if.skipped]
    input: |
      #if 0
      # if 1 +
      a
      # elif (
      b
      # else
      c
      # endif
      # ifdef
      # endif
      #else
      d
      #endif
    expected: d
  - name: calls in a skipped group are not read
    rules: [if.skipped]
    input: |
      #define F(x) x
      #if 0
      F(
      #endif
      a
    expected: a
  - name: a comment in a skipped group hides an endif
    rules: [if.skipped, lex.comment]
    input: |
      #if 0
      a /*
      #endif
      */
      #else
      b
      #endif
    expected: b
  - name: a string in a skipped group hides a comment mark
    rules: [if.skipped, lex.literal]
    input: |
      #if 0
      "/*"
      #else
      a
      #endif
      /* */
    expected: a
  - name: a splice in a skipped group hides an endif
    rules: [if.skipped, lex.splice]
    input: |
      #if 0
      a \
      #endif
      #else
      b
      #endif
    expected: b
  - name: a comment before the hash in a skipped group
    rules: [if.skipped, directive.line]
    input: |
      #if 0
      /* a */ # /* b */ else
      c
      #endif
    expected: c
  - name: an if with no endif
    rules: [if.structure]
    input: |
      #if 1
      a
    error: {code: XC6004, line: 1}
  - name: a skipped group with no endif
    rules: [if.structure]
    input: |
      #if 0
      #if 1
      #endif
    error: {code: XC6004, line: 1}
  - name: an endif with no if
    rules: [if.structure]
    input: |
      a
      #endif
    error: {code: XC6004, line: 2}
  - name: an else with no if
    rules: [if.structure]
    input: |
      #else
    error: {code: XC6004, line: 1}
  - name: an elif with no if
    rules: [if.structure]
    input: |
      #elif 1
    error: {code: XC6004, line: 1}
  - name: a second else
    rules: [if.structure]
    input: |
      #if 1
      #else
      #else
      #endif
    error: {code: XC6004, line: 3}
  - name: an elif after else
    rules: [if.structure]
    input: |
      #if 0
      #else
      #elif 1
      #endif
    error: {code: XC6004, line: 3}
