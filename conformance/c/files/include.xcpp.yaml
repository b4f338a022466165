dialect: c
level: published
cases:
  - name: a header's text takes the place of the directive
    rules: [include.file]
    files:
      b.h: |
        b
    input: |
      a
      #include "b.h"
      c
    expected: a b c
  - name: macros pass into and out of a header
    rules: [include.file]
    files:
      a.h: |
        IN
        #define OUT 2
    input: |
      #define IN 1
      #include "a.h"
      OUT
    expected: 1 2
  - name: a header is read each time
    rules: [include.file]
    files:
      a.h: |
        [X]
    input: |
      #define X 1
      #include "a.h"
      #undef X
      #define X 2
      #include "a.h"
    expected: '[1] [2]'
  - name: an empty header
    rules: [include.file]
    files:
      a.h: ""
    input: |
      #include "a.h"
      a
    expected: a
  - name: a guard keeps a header out until it is undefined
    rules: [include.file, if.defined]
    files:
      a.h: |
        #ifndef A_H
        #define A_H
        a
        #endif
    input: |
      #include "a.h"
      #include "a.h"
      between
      #undef A_H
      #include "a.h"
    expected: a between a
  - name: text after a guard is read each time
    rules: [include.file, if.defined]
    files:
      a.h: |
        #ifndef A_H
        #define A_H
        once
        #endif
        always
    input: |
      #include "a.h"
      #include "a.h"
    expected: once always always
  - name: the else of a guard is read the second time
    rules: [include.file, if.defined]
    files:
      a.h: |
        #ifndef A_H
        #define A_H
        first
        #else
        again
        #endif
    input: |
      #include "a.h"
      #include "a.h"
    expected: first again
  - name: a header may include itself
    rules: [include.file]
    files:
      a.h: |
        #ifndef INNER
        #define INNER
        (
        #include "a.h"
        )
        #else
        core
        #endif
    input: |
      #include "a.h"
    expected: ( core )
  - name: a quoted name is not expanded
    rules: [include.file]
    files:
      a.h: |
        found
    input: |
      #define a wrong
      #include"a.h" // no space is needed
    expected: found
  - name: a missing header
    rules: [include.file]
    input: |
      a
      #include "missing.h"
    error: {code: XC4001, line: 2}
  - name: a missing header in angle brackets
    rules: [include.file]
    input: |
      #include <no/such/header.h>
    error: {code: XC4001, line: 1}
  - name: a macro gives the name
    rules: [include.computed]
    files:
      a.h: |
        found
    input: |
      #define NAME OTHER
      #define OTHER "a.h"
      #include NAME
    expected: found
  - name: a stringized name
    rules: [include.computed, stringize.spelling]
    files:
      port.h: |
        found
    input: |
      #define S(x) #x
      #define HEADER(stem) S(stem.h)
      #include HEADER(port)
    expected: found
  - name: a macro gives a name in angle brackets
    rules: [include.computed, include.search]
    level: decided
    files:
      lib/port.h: |
        found
    input: |
      #define HEADER(stem) <lib/stem.h>
      #include HEADER(port)
    expected: found
  - name: include with no operand
    rules: [include.computed]
    input: |
      #include
    error: {code: XC6003, line: 1}
  - name: an operand that expands to no header name
    rules: [include.computed]
    level: decided
    input: |
      #include header
    error: {code: XC6003, line: 1}
  - name: adjacent strings are not joined
    rules: [include.computed]
    level: decided
    files:
      a.h: ""
      a.h.in: ""
    input: |
      #define NAME "a.h" ".in"
      #include NAME
    error: {code: XC6003}
  - name: a quoted name is sought beside the including file first
    rules: [include.search]
    level: decided
    files:
      lib/a.h: |
        #include "b.h"
      lib/b.h: |
        near
      b.h: |
        far
    input: |
      #include "lib/a.h"
    expected: near
  - name: a quoted name is then sought in the include directories
    rules: [include.search]
    level: decided
    files:
      lib/a.h: |
        #include "b.h"
      b.h: |
        far
    input: |
      #include "lib/a.h"
    expected: far
  - name: a name in angle brackets is not sought beside the including file
    rules: [include.search]
    level: decided
    files:
      lib/a.h: |
        #include <b.h>
      lib/b.h: |
        near
      b.h: |
        far
    input: |
      #include "lib/a.h"
    expected: far
  - name: a name in angle brackets is not expanded
    rules: [include.search]
    level: decided
    files:
      a.h: |
        found
    input: |
      #define a wrong
      #include <a.h>
    expected: found
  - name: a name may climb out of a folder
    rules: [include.search]
    level: decided
    files:
      lib/a.h: |
        #include "../other/b.h"
      other/b.h: |
        found
    input: |
      #include "lib/a.h"
    expected: found
  - name: a line directive does not move the search
    rules: [include.search, line.number]
    level: decided
    files:
      lib/a.h: |
        #line 1 "elsewhere/a.h"
        #include "b.h"
      lib/b.h: |
        found
    input: |
      #include "lib/a.h"
    expected: found
  - name: a conditional cannot leave its file
    rules: [include.boundary]
    files:
      a.h: |
        #if 1
    input: |
      #include "a.h"
      #endif
    error: {code: XC6004}
  - name: a header cannot close the includer's conditional
    rules: [include.boundary]
    files:
      a.h: |
        #endif
    input: |
      #if 1
      #include "a.h"
    error: {code: XC6004}
  - name: a call cannot leave its file
    rules: [include.boundary]
    level: decided
    files:
      a.h: |
        F(
    input: |
      #define F(x) x
      #include "a.h"
      1)
    error: {code: XC6202}
