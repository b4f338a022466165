# The forms of a definition, well made and not.
cases:
  - name: a macro can be used many times
    rules: [def.define]
    level: published
    input: |
      @def N = 10
      int a[N][N];
      int n = N;
    expected: |
      int a[10][10];
      int n = 10;

  - name: parameters are replaced in order
    rules: [def.define]
    level: published
    compare: tokens
    input: |
      @def f(a, b, c) = c b a b
      f(1, 2, 3)
    expected: |
      3 2 1 2

  - name: a body is not expanded when it is defined
    rules: [def.define]
    level: published
    input: |
      @def m = @fail("no")
      ok
    expected: |
      ok

  - name: a body may use a later macro
    rules: [def.define]
    level: published
    input: |
      @def a = b
      @def b = 2
      a
    expected: |
      2

  - name: a parameter in a literal or a comment is left alone
    rules: [def.define]
    level: published
    input: |
      @def f(x) = x "x" /* x */
      f(1)
    expected: |
      1 "x" /* x */

  - name: a parameter matches whole names only
    rules: [def.define]
    level: published
    input: |
      @def f(x) = x xx x1
      f(1)
    expected: |
      1 xx x1

  - name: a body may hold an equals sign
    rules: [def.define]
    level: published
    input: |
      @def m = a = b == c
      m
    expected: |
      a = b == c

  - name: a definition may follow text on its line
    rules: [def.define]
    level: published
    input: |
      a; @def m = 1
      m
    expected: "a; \n1\n"

  - name: no blanks are needed
    rules: [def.header]
    level: decided
    input: |
      @def f(a,b)=a+b
      @def g={1}
      f(g,2)
    expected: |
      1+2

  - name: blanks and tabs are allowed everywhere
    rules: [def.header]
    level: decided
    input: "@def \tint\t f ( int  a ,\tb ) \t= \ta+b\nf(1, 2)\n"
    expected: |
      3

  - name: a parameter list may span lines
    rules: [def.header]
    level: decided
    input: |
      @def f(a,
             int b
      ) = a b
      f(1+1, 1+1)
    expected: |
      1+1 2

  - name: a parameter list may hold comments
    rules: [def.header]
    level: decided
    input: |
      @def f(a /* first, */, // (
             b) = a b
      f(1, 2)
    expected: |
      1 2

  - name: an empty parameter list may hold blanks
    rules: [def.header]
    level: decided
    input: |
      @def f( ) = 1
      f()
    expected: |
      1

  - name: a type's name alone is the macro's name
    rules: [def.header]
    level: decided
    input: |
      @def int = long
      int a;
    expected: |
      long a;

  - name: a type's name alone is a parameter's name
    rules: [def.header]
    level: decided
    input: |
      @def f(string) = <string>
      f(1+1)
    expected: |
      <1+1>

  - name: a name may start like a type
    rules: [def.header]
    level: decided
    input: |
      @def integer(charm) = charm
      integer(1+1)
    expected: |
      1+1

  - name: a definition needs a name
    rules: [def.header]
    level: decided
    input: |
      a
      @def = 1
    error: {code: XC1004, line: 2}

  - name: a definition cannot end the file
    rules: [def.header]
    level: decided
    input: "@def"
    error: {code: XC1004, line: 1}

  - name: a name cannot start with a digit
    rules: [def.header]
    level: decided
    input: |
      @def 2x = 1
    error: {code: XC1004, line: 1}

  - name: a definition needs an equals sign
    rules: [def.header]
    level: decided
    input: |
      @def x 1
    error: {code: XC1004, line: 1}

  - name: a block does not replace the equals sign
    rules: [def.header]
    level: decided
    input: |
      @def f(a) {a}
    error: {code: XC1004, line: 1}

  - name: a name alone is no definition
    rules: [def.header]
    level: decided
    input: |
      @def x
      y
    error: {code: XC1004, line: 1}

  - name: an unknown return type is an error
    rules: [def.header]
    level: decided
    input: |
      @def long x = 1
    error: {code: XC1004, line: 1}

  - name: two types are an error
    rules: [def.header]
    level: decided
    input: |
      @def int int x = 1
    error: {code: XC1004, line: 1}

  - name: an unknown parameter type is an error
    rules: [def.header]
    level: decided
    input: |
      @def f(float x) = x
    error: {code: XC1004, line: 1}

  - name: parameters need commas
    rules: [def.header]
    level: decided
    input: |
      @def f(int a int b) = a
    error: {code: XC1004, line: 1}

  - name: a trailing comma among parameters is an error
    rules: [def.header]
    level: decided
    input: |
      @def f(a,) = a
    error: {code: XC1004, line: 1}

  - name: a leading comma among parameters is an error
    rules: [def.header]
    level: decided
    input: |
      @def f(,a) = a
    error: {code: XC1004, line: 1}

  - name: a parameter cannot be a number
    rules: [def.header]
    level: decided
    input: |
      @def f(1) = a
    error: {code: XC1004, line: 1}

  - name: a parameter has no default
    rules: [def.header]
    level: decided
    input: |
      @def f(a = 1) = a
    error: {code: XC1004, line: 1}

  - name: there are no variadic parameters
    rules: [def.header]
    level: decided
    input: |
      @def f(a, ...) = a
    error: {code: XC1004, line: 1}

  - name: an unclosed parameter list is an error
    rules: [def.header, block.unclosed]
    level: decided
    input: |
      @def f(a, b = a
    error: {code: XC1003, line: 1}

  - name: a definition has no text assignment
    rules: [def.header]
    level: decided
    input: |
      @def x := a
    error: {code: XC1004, line: 1}

  - name: a naked definition needs a name
    rules: [def.header]
    level: decided
    input: |
      @nakeddef (a) = a
    error: {code: XC1004, line: 1}

  - name: a Python definition needs an equals sign
    rules: [def.header]
    level: decided
    input: |
      @defpython f(a) a
    error: {code: XC1004, line: 1}

  - name: the name being defined is not expanded
    rules: [def.header]
    level: decided
    input: |
      @def a = b
      @def a = c
      a b
    expected: |
      c b

  - name: a repeated parameter is an error when defined
    rules: [def.duplicate-parameter]
    level: decided
    input: |
      a
      @def f(a, b, a) = a
    error: {code: XC1006, line: 2}

  - name: types do not tell parameters apart
    rules: [def.duplicate-parameter]
    level: decided
    input: |
      @def f(int a, string a) = a
    error: {code: XC1006, line: 1}

  - name: parameters that differ in case are two
    rules: [def.duplicate-parameter]
    level: decided
    input: |
      @def f(a, A) = A a
      f(1, 2)
    expected: |
      2 1

  - name: a parameter may have the macro's name
    rules: [def.duplicate-parameter]
    level: decided
    input: |
      @def f(f) = <f>
      f(1)
    expected: |
      <1>

  - name: a redefinition applies from there on
    rules: [def.redefine]
    level: published
    input: |
      @def v = 1
      v
      @def v = 2
      v
    expected: |
      1
      2

  - name: a redefinition may add parameters
    rules: [def.redefine]
    level: published
    input: |
      @def v = 1
      @def v(a) = <a>
      v(2)
    expected: |
      <2>

  - name: a redefinition may drop parameters and types
    rules: [def.redefine]
    level: published
    input: |
      @def int v(a) = a
      @def v = 1+1
      v
    expected: |
      1+1

  - name: there is no overloading
    rules: [def.redefine, call.count]
    level: decided
    input: |
      @def f(a) = 1
      @def f(a, b) = 2
      f(x)
    error: {code: XC1007, line: 3}

  - name: a definition replaces a variable
    rules: [def.redefine]
    level: published
    input: |
      @let int v = 1
      @def v = 2+2
      v
    expected: |
      2+2

  - name: a body sees a helper gain parameters
    rules: [def.redefine, call.parentheses]
    level: decided
    input: |
      @def m = h(1, 2)
      m
      @def h = H
      m
      @def h(a, b) = b
      m
    expected: |
      h(1, 2)
      H(1, 2)
      2

  - name: a predefined macro is expanded
    rules: [def.predefined]
    level: decided
    defines:
      N: "4"
    input: |
      int a[N];
    expected: |
      int a[4];

  - name: a predefined body is expanded where it is used
    rules: [def.predefined]
    level: decided
    defines:
      N: M+1
    input: |
      @def M = 2
      N @(N)
    expected: |
      2+1 3

  - name: a predefined macro can be a condition
    rules: [def.predefined]
    level: decided
    defines:
      DEBUG: "true"
    input: |
      @if (DEBUG) {on} @else {off}
    expected: |
      on

  - name: a predefined macro can be empty
    rules: [def.predefined]
    level: decided
    defines:
      E: ""
    input: |
      <E>
      E
      a
    expected: |
      <>
      a

  - name: a predefined macro can be replaced
    rules: [def.predefined]
    level: decided
    defines:
      N: "4"
    input: |
      N
      @def N = 5
      N
    expected: |
      4
      5

  - name: an imported file sees the predefined macro, not its replacement
    rules: [def.predefined, import.isolation]
    level: decided
    files:
      a.h: |
        @assert(N == 4)
        @def N = 6
    defines:
      N: "4"
    input: |
      @def N = 5
      @import "a.h"
      N
    expected: |
      #include "a.h"
      5

  - name: assigning to a predefined macro changes it for one file
    rules: [def.predefined, let.macro]
    level: decided
    files:
      a.h: |
        @assert(N == 4)
    defines:
      N: "4"
    input: |
      @let N = 5
      @import "a.h"
      N
    expected: |
      #include "a.h"
      5

  - name: a linefeed may not come before the name
    rules: [def.header]
    level: decided
    input: |
      @def
      x = 1
    error: {code: XC1004, line: 1}

  - name: a linefeed may not come before the equals sign
    rules: [def.header]
    level: decided
    input: |
      @def x
      = 1
    error: {code: XC1004, line: 1}

  - name: a comment may not come before the equals sign
    rules: [def.header]
    level: decided
    input: |
      @def x /* c */ = 1
    error: {code: XC1004, line: 1}

  - name: a comment may not come before a block on a later line
    rules: [def.header, def.missing-block]
    level: decided
    input: |
      @def m =
      // c
      {a}
    error: {code: XC1004, line: 1}
