# Further shapes of the traps, and their near misses.
level: extension
cases:
  - name: a name defined in two groups among other lines, and used after them
    rules: [warn.c-group]
    input: |-
      #ifdef AVX
      #include <a.h>
      @def N = 8
      #else
      #include <b.h>
      @def N = 4
      #endif
      v[N];
    expected: |-
      #ifdef AVX
      #include <a.h>
      #else
      #include <b.h>
      #endif
      v[4];
    says: XC9018

  - name: each group uses its own definition
    rules: [warn.c-group]
    input: |-
      #ifdef AVX
      #include <a.h>
      @def N = 8
      v[N];
      #else
      #include <b.h>
      @def N = 4
      v[N];
      #endif
      x;
    expected: |-
      #ifdef AVX
      #include <a.h>
      v[8];
      #else
      #include <b.h>
      v[4];
      #endif
      x;
    stderr: ""

  - name: the name is defined anew after the groups
    rules: [warn.c-group]
    input: |-
      #ifdef AVX
      #include <a.h>
      @def N = 8
      #else
      #include <b.h>
      @def N = 4
      #endif
      @def N = 2
      N
    expected: |-
      #ifdef AVX
      #include <a.h>
      #else
      #include <b.h>
      #endif
      2
    stderr: ""

  - name: the name is only in a comment after the groups
    rules: [warn.c-group]
    input: |-
      #ifdef AVX
      #include <a.h>
      @def N = 8
      #else
      #include <b.h>
      @def N = 4
      #endif
      // N
    expected: |-
      #ifdef AVX
      #include <a.h>
      #else
      #include <b.h>
      #endif
      // N
    stderr: ""

  - name: a block under if 0
    rules: [warn.c-group]
    input: |-
      #if 0
      old;
      @def N = {
      4
      }
      #endif
      N
    expected: |-
      #if 0
      old;
      #endif
      4
    says: XC9018

  - name: a group overrides a default, past a nested conditional
    rules: [warn.c-group]
    input: |-
      @def N = 1
      #if A
      #if B
      #endif
      x;
      @let int N = 2
      #if C
      #endif
      #endif
      N
    expected: |-
      #if A
      #if B
      #endif
      x;
      #if C
      #endif
      #endif
      2
    says: XC9018

  - name: a helper that is defined in one group and used in another
    rules: [warn.c-group]
    input: |-
      #if A
      x;
      @def N = 1
      #endif
      #if A
      N
      #endif
    expected: |-
      #if A
      x;
      #endif
      #if A
      1
      #endif
    stderr: ""

  - name: a name defined twice in one group
    rules: [warn.c-group]
    input: |-
      #if A
      x;
      @def N = 1
      @def N = 2
      #endif
      N
    expected: |-
      #if A
      x;
      #endif
      2
    stderr: ""

  - name: a definition between two conditionals
    rules: [warn.c-group]
    input: |-
      @def N = 1
      #if A
      #endif
      @def N = 2
      #if B
      #endif
      N
    expected: |-
      #if A
      #endif
      #if B
      #endif
      2
    stderr: ""

  - name: a comment opens in one value and closes in the next
    rules: [warn.hidden]
    input: |-
      @let string a = "text/*"
      @let string b = "*/x"
      @for (v in [a, b, c]) {@str(v);}
    expected: '"text/*, */x";"c";'
    says: XC9008

  - name: such values in back-quotes
    rules: [warn.hidden]
    input: |-
      @let string a = "a/*"
      @let string b = "*/x"
      @for (v in [`a`, `b`]) {@str(v);}
    expected: '"a/*";"*/x";'
    stderr: ""

  - name: an else that belongs to the if above the conditional
    rules: [warn.else]
    input: |-
      if (x)
      @if (true) {a();}
      else { c(); }
    expected: |-
      if (x)
      a();
      else { c(); }
    stderr: ""

  - name: designated initialisers lose their braces
    rules: [warn.braces]
    input: |-
      @def P = {.x = 1, .y = 2}
      S s = P;
    expected: "S s = .x = 1, .y = 2;"
    says: XC9013

  - name: a body ends in an operator above an indented line
    rules: [warn.short-body]
    input: |-
      @def F(x) = x +
         1
      F(2)
    expected: |2-
         1
      2 +
    says: XC9012

  - name: a body that is only an operator
    rules: [warn.short-body]
    input: |-
      @def OP = +
         1 OP 2
    expected: "   1 + 2"
    stderr: ""

  - name: a body that ends in an increment
    rules: [warn.short-body]
    input: |-
      @def F(x) = ; x++
         F(a)
    expected: "   ; a++"
    stderr: ""

  - name: a backslash above a line that is not indented
    rules: [warn.short-body]
    input: |
      @def C(x) = f(x); \
      g(x);
    expected: |
      g(x);
    says: XC9012

  - name: a backslash meant for the output
    rules: [warn.short-body]
    input: |-
      @def C(x) = f(x); \

      C(1)
    expected: |-

      f(1); \
    stderr: ""

  - name: an untyped parameter that a stale global answers for
    rules: [warn.f-string]
    input: |-
      @runpython {name = "stale"}
      @defpython g(name) = f"get_{name}"
      g(x)
    expected: |-
      get_stale
    says: XC9019

  - name: a loop variable in a statement
    rules: [warn.f-string]
    input: |-
      @runpython {v = 0}
      @for (v in [1]) {@runpython {w = f"""{ v!s}"""}}
      @defpython g = w
      g
    expected: |-
      0
    says: XC9019

  - name: a variable that a builtin hides
    rules: [warn.f-string]
    input: |-
      @let int int = 4
      @defpython g = f"{int.__name__}"
      g
    expected: |-
      int
    says: XC9019

  - name: typed parameters, other variables and doubled braces
    rules: [warn.f-string]
    input: |-
      @let int n = 1
      @defpython g(string a, char id, b) = f'{a}{id}{n}{{b}}'
      g("x", 'y', z)
    expected: |-
      xy1{b}
    stderr: ""

  - name: a builtin that is called
    rules: [warn.f-string]
    input: |-
      @let int len = 4
      @defpython g = f"{len([])}"
      g
    expected: |-
      0
    stderr: ""

  - name: a caller's parameter is not meant
    rules: [warn.f-string]
    input: |-
      @runpython {name = "own"}
      @defpython g = f"{name}"
      @def f(name) = g
      f(x)
    expected: |-
      own
    stderr: ""

  - name: a list of strings as a loop list
    rules: [warn.python-list]
    input: |-
      @defpython L = ["red", "blue"]
      @for (x in L) {case x:}
    expected: |-
      case 'red':case 'blue':
    says: XC9020

  - name: rows of a list
    rules: [warn.python-list]
    input: |-
      @defpython L = [(1, "one")]
      @for ((n, x) in L) {x = n;}
    expected: |-
      'one' = 1;
    says: XC9020

  - name: the strings are unquoted on the way
    rules: [warn.python-list]
    input: |-
      @defpython L = ["red"]
      @for (x in L) {@unstr(x) @str(x)}
    expected: |-
      red "\'red\'"
    stderr: ""

  - name: the strings are only in a comment of the output
    rules: [warn.python-list]
    input: |-
      @defpython L = ["red"]
      @for (x in L) {/@@* x *@@/}
    expected: |-
      /* 'red' */
    stderr: ""

  - name: single characters are meant
    rules: [warn.python-list]
    input: |-
      @defpython L = ["a", "b"]
      @for (x in L) {case x:}
    expected: |-
      case 'a':case 'b':
    stderr: ""
