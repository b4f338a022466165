# Warnings about lines for the C preprocessor, and their near misses.
cases:
  - name: a parameter on a hash line
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @def u(n) =
      {
          #pragma unroll n
      }
      u(4)
    expected: |-
      #pragma unroll n
    says: XC9001

  - name: a directive on a hash line
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @@
      #define N @(1+1)
    expected: |-
      #define N @(1+1)
    says: XC9001

  - name: a separator makes the line ordinary
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @def u(n) =
      {
          @@#pragma unroll n
      }
      u(4)
    expected: |-
      #pragma unroll 4
    stderr: ""

  - name: a macro in a condition
    rules: [warn.c-name]
    level: extension
    input: |-
      @def V = 3
      #if V > 2
    expected: |-
      #if V > 2
    says: XC9004

  - name: a variable in an elif
    rules: [warn.c-name]
    level: extension
    input: |-
      @let int v = 3
      #elif defined(v)
    expected: |-
      #elif defined(v)
    says: XC9004

  - name: a predefined name in an ifdef
    rules: [warn.c-name]
    level: extension
    input: |-
      @@
      #ifdef FAST
    expected: |-
      #ifdef FAST
    says: XC9004
    defines: {FAST: 1}

  - name: a macro in the body of a define
    rules: [warn.c-name]
    level: extension
    input: |-
      @def N = 4
      #define SIZE (N + 1)
    expected: |-
      #define SIZE (N + 1)
    says: XC9004

  - name: a macro in a pragma within a body
    rules: [warn.c-name]
    level: extension
    input: |-
      @def N = 4
      @scope
      {
          #pragma GCC unroll N
      }
    expected: |-
      #pragma GCC unroll N
    says: XC9004

  - name: a macro as a header
    rules: [warn.c-name]
    level: extension
    input: |-
      @def H = <a>
      #include H
    expected: |-
      #include H
    says: XC9004

  - name: a call in a condition
    rules: [warn.c-name]
    level: extension
    input: |-
      @def f(x) = x
      #if f(1)
    expected: |-
      #if f(1)
    says: XC9004

  - name: a name that the compiler is given too
    rules: [warn.c-name]
    level: extension
    input: |-
      @def V = 3
      @@#define @quote(V) V
      #if V > 2
    expected: |-
      #define V 3
      #if V > 2
    stderr: ""

  - name: a name that its header gives to both
    rules: [warn.c-name]
    level: extension
    input: |-
      @import "v.h"
      #if V
    expected: |-
      #include "v.h"
      #if V
    stderr: ""
    files: {v.h: "#define V 3\n@def+ V = 3\n"}

  - name: words that are no operands
    rules: [warn.c-name]
    level: extension
    input: |-
      @def once = 1
      #pragma once
      #include <once>
      #error once
      #if A // once
      #if __has_include(<once>)
    expected: |-
      #pragma once
      #include <once>
      #error once
      #if A // once
      #if __has_include(<once>)
    stderr: ""

  - name: a define's own names
    rules: [warn.c-name]
    level: extension
    input: |-
      @let int i = 0
      #define A(i) i
      #define B p.i + q->i
      #define C for (int i = 0; i < 2;)
    expected: |-
      #define A(i) i
      #define B p.i + q->i
      #define C for (int i = 0; i < 2;)
    stderr: ""

  - name: a macro with parameters that is not called
    rules: [warn.c-name]
    level: extension
    input: |-
      @def max(a, b) = a
      #ifdef max
    expected: |-
      #ifdef max
    stderr: ""

  - name: a name that is no longer defined
    rules: [warn.c-name]
    level: extension
    input: |-
      @scope {@def V = {3}V}
      #if V
    expected: |-
      3
      #if V
    stderr: ""

  - name: a hash line that starts an argument
    rules: [warn.c-line-after-code]
    level: extension
    input: |-
      @def f(x) = do x
      f(
        #pragma a
      )
    expected: |-
      do #pragma a
    says: XC9017

  - name: a hash line that starts a body
    rules: [warn.c-line-after-code]
    level: extension
    input: |-
      @def p =
      {
          #pragma a
      }
      x; p
    expected: |-
      x; #pragma a
    says: XC9017

  - name: a hash line after blanks alone
    rules: [warn.c-line-after-code]
    level: extension
    input: |-
      @def p =
      {
          #pragma a
      }
      x;
        p
    expected: |-
      x;
        #pragma a
    stderr: ""

  - name: a hash line in a string
    rules: [warn.c-line-after-code]
    level: extension
    input: |-
      @def p =
      {
          #pragma a
      }
      x = @str(p);
    expected: |-
      x = "#pragma a";
    stderr: ""

  - name: a conditional among items
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [a,
      #ifdef B
      b,
      #endif
      c]) {@str(x)}
    expected: |-
      "a""#ifdef B\nb""#endif\nc"
    says: XC9009

  - name: a conditional in a macro's list
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @def L =
      {
          a,
          #if B
          b
          #endif
      }
      @for (x in [L]) {@str(x)}
    expected: |-
      "a""#if B\nb\n#endif"
    says: XC9009

  - name: an include that is to supply the items
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [
      #include <a.def>
      ]) {@str(x)}
    expected: |-
      "#include <a.def>"
    says: XC9009

  - name: hash lines that are the items
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [
      #include <a>,
      #include <b>
      ])
      {
          x
      }
    expected: |-
      #include <a>
      #include <b>
    stderr: ""

  - name: a conditional in back-quotes
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [`a
      #if B
      #endif`]) {@str(x)}
    expected: |-
      "a\n#if B\n#endif"
    stderr: ""

  - name: a definition in each group
    rules: [warn.c-group]
    level: extension
    input: |-
      #ifdef W
      @def S = a
      #else
      @def S = b
      #endif
      S
    expected: |-
      #ifdef W
      #else
      #endif
      b
    says: XC9018

  - name: a definition that its group uses
    rules: [warn.c-group]
    level: extension
    input: |-
      #ifdef W
      @def S = a
      S
      #endif
    expected: |-
      #ifdef W
      a
      #endif
    stderr: ""

  - name: definitions in an include guard
    rules: [warn.c-group]
    level: extension
    input: |-
      #ifndef G
      #define G
      @def+ S = a
      #endif
    expected: |-
      #ifndef G
      #define G
      #endif
    stderr: ""

  - name: a parameter is named and placed
    rules: [scan.hash-line-warning, warn.position]
    level: extension
    input: |-
      @def f(n) =
      {
          #pragma unroll n
      }
      f(4)
    expected: |-
      #pragma unroll n
    says:
      - '(3,20): warning XC9001'
      - "'n'"

  - name: a typed parameter on a hash line
    rules: [scan.hash-line-warning, warn.position]
    level: extension
    input: |-
      @def f(int n) =
      {
          #error n
      }
      f(4)
    expected: |-
      #error n
    says: '(3,12): warning XC9001'

  - name: a loop variable on a hash line
    rules: [scan.hash-line-warning, warn.position]
    level: extension
    input: |-
      @for (n in [1])
      {
          #error n
      }
    expected: |-
      #error n
    says: '(3,12): warning XC9001'

  - name: a caller's parameter on a hash line
    rules: [scan.hash-line-warning, warn.position]
    level: extension
    input: |-
      @def g =
      {
          #error n
      }
      @def f(n) = g
      f(4)
    expected: |-
      #error n
    says: '(3,12): warning XC9001'

  - name: a directive directly after the name of the line
    rules: [scan.hash-line-warning, warn.position]
    level: extension
    input: |-
      #if@(1)
      @(2)
    expected: |-
      #if@(1)
      2
    says:
      - '(1,4): warning XC9001'
      - "'@('"

  - name: a parameter with the name of the line
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @def f(error) =
      {
          #error stop
      }
      f(4)
    expected: |-
      #error stop
    stderr: ""

  - name: a parameter in a literal or a comment of the line
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @def f(n) =
      {
          #error "n" /* n */
      }
      f(4)
    expected: |-
      #error "n" /* n */
    stderr: ""

  - name: a char variable in a message
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @let char c = 'x'
      #error c
    expected: |-
      #error c
    stderr: ""

  - name: an address on a hash line
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @def n = 1
      #error write to me@example.org
    expected: |-
      #error write to me@example.org
    stderr: ""

  - name: two names on a line are each named and placed
    rules: [warn.c-name, warn.position]
    level: extension
    input: |-
      @def A = 1
      @def B = 2
      #if A > B
    expected: |-
      #if A > B
    says:
      - '(3,5): warning XC9004'
      - '(3,9): warning XC9004'
      - "'A'"
      - "'B'"

  - name: a name after a test for a header
    rules: [warn.c-name, warn.position]
    level: extension
    input: |-
      @def A = 1
      #if __has_include(<x/A.h>) && A
    expected: |-
      #if __has_include(<x/A.h>) && A
    says: '(2,31): warning XC9004'

  - name: a name that its header gives only to Xc++
    rules: [warn.c-name, warn.position]
    level: extension
    files:
      a.h: |
        @def+ A = 1
    input: |-
      @import "a.h"
      #if A
    expected: |-
      #include "a.h"
      #if A
    says: '(2,5): warning XC9004'

  - name: a hash line with a literal lands after code
    rules: [warn.c-line-after-code, warn.position]
    level: extension
    input: |-
      @def f =
      {
          #include "a.h"
      }
      x f
    expected: |-
      x #include "a.h"
    says: '(3,5): warning XC9017'

  - name: a hash line that is second in its body
    rules: [warn.c-line-after-code]
    level: extension
    input: |
      @def f =
      {
          a
          #endif
      }
      x f
    expected: |
      x a
      #endif
    stderr: ""

  - name: a conditional is named and placed
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [a,
      #ifdef B
      b
      #endif
      ]) {}
    expected: ""
    says:
      - '(2,1): warning XC9009'
      - "'#ifdef'"

  - name: a conditional within an item
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [a
      #if B
      + 1
      #endif
      , b]) {}
    expected: ""
    says:
      - '(2,1): warning XC9009'
      - "'#if'"

  - name: a conditional that is the whole of an item
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [a,
      #endif
      ]) {}
    expected: ""
    says: '(2,1): warning XC9009'

  - name: an include that is the only item
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [
      #include "a.h"
      ]) {}
    expected: ""
    says: '(2,1): warning XC9009'

  - name: an include that shares its item
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [a,
      #include "a.h"
      b]) {}
    expected: ""
    says: '(2,1): warning XC9009'

  - name: a hash line after an item in brackets
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [(a), (b)
      #if B
      c]) {}
    expected: ""
    says: '(2,1): warning XC9009'

  - name: a hash line in an item that only ends in a bracket
    rules: [warn.c-line-in-list, warn.position]
    level: extension
    input: |-
      @for (x in [f
      #if B
      (a)]) {}
    expected: ""
    says: '(2,1): warning XC9009'

  - name: a conditional in the brackets of an item
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [(a
      #if B
      + 1
      #endif
      ), b]) {1}
    expected: |-
      11
    stderr: ""

  - name: a hash that does not start its line
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [a, #if, b]) {1}
    expected: |-
      111
    stderr: ""

  - name: a hash that starts the list
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [#if]) {1}
    expected: |-
      1
    stderr: ""

  - name: two includes that are the items
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [
      #include "a.h"
      ,
      #include "b.h"
      ]) {1}
    expected: |-
      11
    stderr: ""

  - name: a group of definitions after other text
    rules: [warn.c-group, warn.position]
    level: extension
    input: |-
      int a;
      int b;
      #if 0
        @let int n = 4
      #endif
    expected: |-
      int a;
      int b;
      #if 0
      #endif
    says:
      - '(4,3): warning XC9018'
      - '@let'

  - name: a definition after a line that is no conditional
    rules: [warn.c-group]
    level: extension
    input: |-
      #if 0
      #pragma once
      @def N = 4
      #endif
    expected: |-
      #if 0
      #pragma once
      #endif
    stderr: ""

  - name: a hash line that is second in its body is not looked for
    rules: [warn.c-line-after-code]
    level: extension
    input: |-
      @def f =
      {
          a
          #pragma once
      }
      f
      x #pragma once
    expected: |-
      a
      #pragma once
      x #pragma once
    stderr: ""

  - name: an indented conditional that is the whole of an item
    rules: [warn.c-line-in-list]
    level: extension
    input: |-
      @for (x in [a,
        #endif
      ]) {}
    expected: ""
    says: XC9009

  - name: a definition under if 0, past groups of its own
    rules: [warn.c-group, warn.position]
    level: extension
    input: |-
      #if 0
      #if A
      #endif
      @def N = 4
      x;
      #if B
      #endif
      #endif
      N
    expected: |-
      #if 0
      #if A
      #endif
      x;
      #if B
      #endif
      #endif
      4
    says: '(4,1): warning XC9018'

  - name: a definition under an if 0 with a blank after its hash
    rules: [warn.c-group, warn.position]
    level: extension
    input: |-
      a;
      # if 0
      x;
      @def N = 4
      #endif
      N
    expected: |-
      a;
      # if 0
      x;
      #endif
      4
    says: '(4,1): warning XC9018'

  - name: a definition that replaces one from before its group
    rules: [warn.c-group, warn.position]
    level: extension
    input: |-
      @def N = 1
      #ifdef B
      x;
      @def N = 4
      #endif
      N
    expected: |-
      #ifdef B
      x;
      #endif
      4
    says: '(4,1): warning XC9018'

  - name: a definition that a later group replaces
    rules: [warn.c-group, warn.position]
    level: extension
    input: |-
      #ifdef B
      x;
      @def N = 4
      #else
      y;
      @def N = 5
      #endif
      N
    expected: |-
      #ifdef B
      x;
      #else
      y;
      #endif
      5
    says: '(3,1): warning XC9018'

  - name: a definition under if 0 that is not used later
    rules: [warn.c-group]
    level: extension
    input: |-
      #if 0
      x;
      @def N = 4
      #endif
      "N" M
    expected: |-
      #if 0
      x;
      #endif
      "N" M
    stderr: ""

  - name: a definition under if 0 that is replaced before its use
    rules: [warn.c-group]
    level: extension
    input: |-
      #if 0
      x;
      @def N = 4
      #endif
      @def N = 5
      N
    expected: |-
      #if 0
      x;
      #endif
      5
    stderr: ""

  - name: a definition after a group, before an endif of no group
    rules: [warn.c-group]
    level: extension
    input: |-
      #if 0
      #endif
      @def N = 4
      x;
      #endif
      N
    expected: |-
      #if 0
      #endif
      x;
      #endif
      4
    stderr: ""

  - name: a definition under an if 0 that is never closed
    rules: [warn.c-group]
    level: extension
    input: |-
      #if 0
      x;
      @def N = 4
      #if A
      #endif
      N
    expected: |-
      #if 0
      x;
      #if A
      #endif
      4
    stderr: ""

  - name: a group of definitions that starts the file
    rules: [warn.c-group, warn.position]
    level: extension
    input: |-
      #ifdef B
      @def N = 4
      #endif
    expected: |-
      #ifdef B
      #endif
    says: '(2,1): warning XC9018'

  - name: a define's parameter that is called
    rules: [warn.c-name]
    level: extension
    input: |-
      @def f = 1
      #define M(f) f(1)
    expected: |-
      #define M(f) f(1)
    stderr: ""

  - name: a hash line that ends no body takes in nothing
    rules: [def.comment-warning]
    level: extension
    input: |-
      @def m =
      {
          #pragma once
          a
      }
      m b
    expected: |-
      #pragma once
      a b
    stderr: ""

  - name: a directive directly after the hash
    rules: [scan.hash-line-warning, warn.position]
    level: extension
    input: |-
      #@unstr("pragma") once
      @(1 + 1)
    expected: |-
      #@unstr("pragma") once
      2
    says: '(1,2): warning XC9001'

  - name: a name from under if 0 is used much later
    rules: [warn.c-group, quote.second-pass]
    level: extension
    input: |-
      @let int i = 0
      @[@quote(#if 0
      @def N = 4
      int a;
      #endif
      )@while (i < 1500) {@quote(@@)@let i += 1}@quote(N)]
    expected: |-
      #if 0
      int a;
      #endif
      4
    compare: lines
    says: XC9018

  - name: a line that was harmless warns once its name is a macro without parameters
    rules: [warn.c-name]
    level: extension
    input: |-
      @def m =
      {
          #if VERSION
      }
      m
      @def VERSION(x) = x
      m
      @def VERSION = 2
      m
    expected: |-
      #if VERSION
      #if VERSION
      #if VERSION
    says: XC9004

  - name: a line that was harmless warns once its word is a loop variable
    rules: [scan.hash-line-warning]
    level: extension
    input: |-
      @let int size = 0
      @def m =
      {
          #error size
      }
      m
      @for (size in [1])
      {
          m
      }
    expected: |-
      #error size
      #error size
    says: XC9001
