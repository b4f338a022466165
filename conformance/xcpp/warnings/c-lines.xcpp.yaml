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
