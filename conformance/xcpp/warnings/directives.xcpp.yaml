# Warnings about the shape of a directive, and their near misses.
cases:
  - name: else if as two words
    rules: [warn.else]
    level: extension
    input: |-
      @if (false) {a}
      @else if (true) {b}
    expected: |-
      if (true) {b}
    says: XC9011

  - name: else if in a branch that is not taken
    rules: [warn.else]
    level: extension
    input: |-
      @if (true) {a} @else if (true) {b}
    expected: |-
      a
    says: XC9011

  - name: else with no sign
    rules: [warn.else]
    level: extension
    input: |-
      @if (true) {a();} else {b();}
    expected: |-
      a(); else {b();}
    says: XC9011

  - name: a C++ if in braces
    rules: [warn.else]
    level: extension
    input: |-
      @if (false) {a} @else {if (c) b();}
    expected: |-
      if (c) b();
    stderr: ""

  - name: an else that continues a C++ if
    rules: [warn.else]
    level: extension
    input: |-
      @if (true) {if (c) a();} else {b();}
    expected: |-
      if (c) a(); else {b();}
    stderr: ""

  - name: else if in a macro that is never invoked
    rules: [warn.else]
    level: extension
    input: |-
      @def m = {@if (true) {a} @else if (c) {b}}
      x
    expected: |-
      x
    stderr: ""

  - name: a stripped comment before the block
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = @// note
      {42}
    expected: |-
      {42}
    says: XC9012

  - name: a copied comment before the block
    rules: [warn.short-body]
    level: extension
    input: |-
      @def f(x) = /* note */
      {
      x
      }
    expected: |-
      {
      x
      }
    says: XC9012

  - name: a list that goes on
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = [
      a, b,
      ]
    expected: |-
      a, b,
      ]
    says: XC9012

  - name: a backslash as in C
    rules: [warn.short-body]
    level: extension
    input: |-
      @def m = a \
          b
    expected: "    b"
    says: XC9012

  - name: an empty macro with a remark
    rules: [warn.short-body]
    level: extension
    input: |-
      @def E = @// nothing
      [E]
    expected: |-
      []
    stderr: ""

  - name: a macro for a bracket
    rules: [warn.short-body]
    level: extension
    input: |-
      @def OPEN = [
      a OPEN 1];
    expected: |-
      a [ 1];
    stderr: ""

  - name: a list in braces
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L =
      {
          [a,
           b]
      }
      @for (x in L) {x}
    expected: |-
      ab
    stderr: ""

  - name: an initialiser
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1, 2}
      int p[] = P;
    expected: |-
      int p[] = 1, 2;
    says: XC9013

  - name: a returned pair
    rules: [warn.braces]
    level: extension
    input: |-
      @def P(a) = {a, f(a)}
      return P(x);
    expected: |-
      return x, f(x);
    says: XC9013

  - name: a statement of numbers
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1,2}
      P;
    expected: |-
      1,2;
    says: XC9013

  - name: a semicolon after the body
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1, 2};
    expected: |-
      ;
    says: XC9013

  - name: doubled braces
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {{1, 2}}
      int p[] = P;
    expected: |-
      int p[] = {1, 2};
    stderr: ""

  - name: a list that is wanted bare
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {a, b}
      int P; f(P); x = {P};
    expected: |-
      int a, b; f(a, b); x = {a, b};
    stderr: ""

  - name: a type with a comma
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {pair<a, b>}
      using T = P;
    expected: |-
      using T = pair<a, b>;
    stderr: ""

  - name: a definition that is a whole branch
    rules: [warn.unused]
    level: extension
    input: |-
      @if (true) {@def N = 1}
      N
    expected: |-
      N
    says: XC9014

  - name: a definition before plain text
    rules: [warn.unused]
    level: extension
    input: |-
      @if (false) {} @else
      {
          @def N = 1
          f();
      }
      N
    expected: |-
      f();
      N
    says: XC9014

  - name: a declaration in place of an assignment
    rules: [warn.unused]
    level: extension
    input: |-
      @let int n = 0
      @for (x in [1]) {@let int n = x}
      n
    expected: |-
      0
    says: XC9014

  - name: a definition that its branch uses
    rules: [warn.unused]
    level: extension
    input: |-
      @if (true)
      {
          @def N = 1
          N
      }
    expected: |-
      1
    stderr: ""

  - name: a definition that another macro uses
    rules: [warn.unused]
    level: extension
    input: |-
      @def get = N
      @if (true) {@def N = {1}get}
    expected: |-
      1
    stderr: ""

  - name: an export and an assignment
    rules: [warn.unused]
    level: extension
    input: |-
      @let int n = 0
      @if (true) {@def+ N = 1}
      @if (true) {@let n = 2}
      N n
    expected: |-
      1 2
    stderr: ""

  - name: a table of rows over several lines
    rules: [warn.braces]
    level: extension
    input: |
      @def T =
      {
          {1, 2},
          {3, 4}
      }
      int t[2][2] = T;
    expected: |
      int t[2][2] = {1, 2},
      {3, 4};
    says: XC9013

  - name: a call over several lines
    rules: [warn.braces]
    level: extension
    input: |
      @def T =
      {
          f(1,
            2)
      }
      int t = T;
    expected: |
      int t = f(1,
        2);
    stderr: ""

  - name: else with no sign on a line of its own
    rules: [warn.else]
    level: extension
    input: |
      @if (true) {a();}
      else
      {b();}
    expected: |
      a();
      else
      {b();}
    says: XC9011

  - name: rows that go on below
    rules: [warn.short-body]
    level: extension
    input: |
      @def L = (a, 1),
               (b, 2)
    expected: "         (b, 2)\n"
    says: XC9012

  - name: a body that is to end in a comma
    rules: [warn.short-body]
    level: extension
    input: |
      @def row(x) = x,
        row(a)
    expected: "  a,\n"
    stderr: ""

  - name: an else with no sign is placed
    rules: [warn.else, warn.position]
    level: extension
    input: |-
      @if (true) {a;} else {b;}
    expected: |-
      a; else {b;}
    says: '(1,17): warning XC9011'

  - name: an else after a call statement
    rules: [warn.else, warn.position]
    level: extension
    input: |-
      @if (true) {f();} else {b;}
    expected: |-
      f(); else {b;}
    says: '(1,19): warning XC9011'

  - name: an else after a bare word
    rules: [warn.else, warn.position]
    level: extension
    input: |-
      @if (true) {a} else {b}
    expected: |-
      a else {b}
    says: '(1,16): warning XC9011'

  - name: an else after what may be a macro for an if
    rules: [warn.else]
    level: extension
    input: |-
      @if (true) {WHEN(x)} else {b;}
    expected: |-
      WHEN(x) else {b;}
    stderr: ""

  - name: an open round bracket with more below
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = (a +
       b)
    expected: " b)"
    says: '(1,10): warning XC9012'

  - name: an open bracket with a row at the same indentation
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = [a,
      b]
    expected: |-
      b]
    says: '(1,10): warning XC9012'

  - name: an indented definition with more below
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      x
        @def L = a, b,
         c
    expected: |-
      x
         c
    says: '(2,12): warning XC9012'

  - name: a closed and an open bracket with more below
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = [(a), [b]
       c
    expected: " c"
    says: '(1,10): warning XC9012'

  - name: an indented definition with a line level with it
    rules: [warn.short-body]
    level: extension
    input: |-
      x
        @def L = a, b,
        c
    expected: |-
      x
        c
    stderr: ""

  - name: an indented definition with a line to its left
    rules: [warn.short-body]
    level: extension
    input: |-
      x
         @def L = a, b,
       c
    expected: |-
      x
       c
    stderr: ""

  - name: closed brackets before an indented line
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = [(a), (b)]
       c
    expected: " c"
    stderr: ""

  - name: more closing brackets than opening ones
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = (a))
       c
    expected: " c"
    stderr: ""

  - name: one comma before an indented line
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = a,
       c
    expected: " c"
    stderr: ""

  - name: an open call with one comma before an indented line
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = f(a,
       c
    expected: " c"
    stderr: ""

  - name: several commas before a row at the same indentation
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = a, b,
      c,
    expected: |-
      c,
    stderr: ""

  - name: an initialiser of calls is named and placed
    rules: [warn.braces, warn.position]
    level: extension
    input: |-
      @def P = {f(g(1)), a[2]}
      int p[] = P;
    expected: |-
      int p[] = f(g(1)), a[2];
    says:
      - '(2,11): warning XC9013'
      - "'P'"

  - name: a second row after the body
    rules: [warn.braces, warn.position]
    level: extension
    input: |-
      @def P = {1, 2}, {3, 4}
    expected: |-
      , {3, 4}
    says: '(1,15): warning XC9013'

  - name: a statement of numbers after another statement
    rules: [warn.braces, warn.position]
    level: extension
    input: |-
      @def P = {1, 2}
      f(); P;
    expected: |-
      f(); 1, 2;
    says: '(2,6): warning XC9013'

  - name: commas within nested brackets alone
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {f(g(1), 2)}
      x = P;
    expected: |-
      x = f(g(1), 2);
    stderr: ""

  - name: a list with no braces to lose
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = 1, 2
      x = P;
    expected: |-
      x = 1, 2;
    stderr: ""

  - name: numbers after other code
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1, 2}
      case P;
    expected: |-
      case 1, 2;
    stderr: ""

  - name: a statement of names
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {a, b}
      P;
    expected: |-
      a, b;
    stderr: ""

  - name: declarations after a value
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1, b = 2}
      int a = P;
    expected: |-
      int a = 1, b = 2;
    stderr: ""

  - name: a line body that ends in a brace
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = x {1}
      P;
    expected: |-
      x {1};
    stderr: ""

  - name: an unused definition is named and placed
    rules: [warn.unused, warn.position]
    level: extension
    input: |-
      @if (true) {a @def N = 1}
    expected: "a "
    says:
      - '(1,15): warning XC9014'
      - "'N'"

  - name: a list with more after it
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1, 2}
      x = P, y;
    expected: |-
      x = 1, 2, y;
    stderr: ""

  - name: a semicolon after a body that is no block
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = a{1}
      ;
    expected: |-
      ;
    stderr: ""

  - name: an operator after one word
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = a +
       b
    expected: " b"
    says: '(1,10): warning XC9012'

  - name: an operator after several words
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = a * b +
       c
    expected: " c"
    says: '(1,10): warning XC9012'

  - name: a backslash before an empty line
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = a \

      b
    expected: "\nb"
    stderr: ""

  - name: a backslash before a hash line
    rules: [warn.short-body]
    level: extension
    input: |-
      @def L = a \
      #pragma once
    expected: |-
      #pragma once
    stderr: ""

  - name: an else that continues an if at the start of the file
    rules: [warn.else]
    level: extension
    input: |-
      if (c) @if (true) {a;} else {b;}
    expected: |-
      if (c) a; else {b;}
    stderr: ""

  - name: each field that Python does not see is named and placed
    rules: [warn.f-string, warn.position]
    level: extension
    input: |-
      @defpython g(type, id) = f"{type.__name__} {id.__name__}"
      g(a, b)
    expected: |-
      type id
    says:
      - '(1,29): warning XC9019'
      - '(1,45): warning XC9019'
      - "'type'"
      - "'id'"

  - name: a field that is a builtin and a macro
    rules: [warn.f-string]
    level: extension
    input: |-
      @def type = 1
      @defpython g = f"{type.__name__}"
      g
    expected: |-
      type
    stderr: ""

  - name: a Python list's string is quoted, at its definition
    rules: [warn.python-list, warn.position]
    level: extension
    input: |-
      x @defpython L = ["red"]
      L
    expected: "x \n['red']"
    says:
      - '(1,3): warning XC9020'
      - "'red'"

  - name: a Python text that is no list
    rules: [warn.python-list]
    level: extension
    input: |-
      @defpython L = "f('red')"
      L
    expected: |-
      f('red')
    stderr: ""

  - name: an open list whose line ends in a brace
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = [a, {1}
        b]
    expected: "  b]"
    says: '(1,10): warning XC9012'

  - name: an open list with a call in it
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      @def L = [f(a)
        b
    expected: "  b"
    says: '(1,10): warning XC9012'

  - name: an indented backslash before a line level with it
    rules: [warn.short-body, warn.position]
    level: extension
    input: |-
      x
        @def L = a \
        b
    expected: |-
      x
        b
    says: '(2,12): warning XC9012'

  - name: a body cut short after an empty first line
    rules: [warn.short-body]
    level: extension
    input: "\n@def S = a +\n b\n"
    expected: "\n b\n"
    says: XC9012

  - name: a next line that is indented no further after an empty first line
    rules: [warn.short-body]
    level: extension
    input: "\n @def S = a +\n b\n"
    expected: "\n b\n"
    stderr: ""

  - name: lost braces after a return that starts generated text
    rules: [warn.braces, quote.twice]
    level: extension
    input: |-
      @def P = {1, 2}
      @[@quote(return P;)]
    expected: |-
      return 1, 2;
    says: XC9013

  - name: lost braces around a long table of rows
    rules: [warn.braces, quote.second-pass, loop.between]
    level: extension
    input: |-
      @let int i = 10000000
      @[@quote(@def T =) {@while (i < 10000300) {{i}@let i += 1} @between(,)}]
      int t[][1] = T;
    says: XC9013
