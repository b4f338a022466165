# Warnings about how items and arguments are divided, and their near misses.
cases:
  - name: a pair among items
    rules: [warn.template]
    level: extension
    input: |-
      @for (T in [std::pair<int,int>, float]) {T;}
    expected: |-
      std::pair<int;int>;float;
    says: XC9007

  - name: nested templates from a macro
    rules: [warn.template]
    level: extension
    input: |-
      @def L = map<K, V<int>>*
      @for (T in [L]) {T;}
    expected: |-
      map<K;V<int>>*;
    says: XC9007

  - name: a template over three items
    rules: [warn.template]
    level: extension
    input: |-
      @for (T in [tuple< a, b, c > t]) {T;}
    expected: |-
      tuple< a;b;c > t;
    says: XC9007

  - name: a template that happens to fill a tuple
    rules: [warn.template]
    level: extension
    input: |-
      @for ((a, b) in [(array<int, 3>)]) {b|a}
    expected: |-
      3>|array<int
    says: XC9007

  - name: a template that happens to fill the parameters
    rules: [warn.template]
    level: extension
    input: |-
      @def two(a, b) = b|a
      two(map<K,V>)
    expected: |-
      V>|map<K
    says: XC9007

  - name: templates in back-quotes or brackets
    rules: [warn.template]
    level: extension
    input: |-
      @for (T in [`p<a,b>`, V<int>, f(p<a,b>)]) {T;}
    expected: |-
      p<a,b>;V<int>;f(p<a,b>);
    stderr: ""

  - name: comparisons and operators
    rules: [warn.template]
    level: extension
    input: |-
      @for (c in [x<0, x>0, a < b, a > b, <, >, p->x, a>>2]) {c;}
    expected: |-
      x<0;x>0;a < b;a > b;<;>;p->x;a>>2;
    stderr: ""

  - name: apostrophes in two rows
    rules: [warn.hidden]
    level: extension
    input: |-
      @for ((k, d) in [(A, it's bad), (B, don't)]) {k:d;}
    expected: |-
      A:it's bad), (B, don't;
    says: XC9008

  - name: inch marks
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (d in [5" disk, 3" disk]) {<d>}
    expected: |-
      <5" disk, 3" disk>
    says: XC9008

  - name: apostrophes in two calls
    rules: [warn.hidden]
    level: extension
    input: |-
      @def f(a) = <a>
      f(it's) f(don't)
    expected: |-
      <it's) f(don't>
    says: XC9008

  - name: apostrophes in two bodies
    rules: [warn.hidden]
    level: extension
    input: |-
      @if (true) {it's} @else {don't}
    expected: |-
      it's} @else {don't
    says: XC9008

  - name: a written URL
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (u in [http://a
      ]) {<u>}
    expected: |-
      <http:>
    says: XC9008

  - name: a comment that hides a brace
    rules: [warn.hidden]
    level: extension
    input: |-
      @if (true) {a // b}
      }
    expected: |
      a // b}
    says: XC9008

  - name: a brace that is never closed
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [@unstr("{"), a]) {<x>}
    expected: |-
      <{, a>
    says: XC9008

  - name: apostrophes in back-quotes and strings
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (d in [`it's`, `don't`, "it's, so"]) {<d>}
    expected: |-
      <it's><don't><"it's, so">
    stderr: ""

  - name: characters and digit separators
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (c in [',', L',', u8')', 1'000, 2'000]) {<c>}
    expected: |-
      <','><L','><u8')'><1'000><2'000>
    stderr: ""

  - name: comments on rows
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [a, // it's 1)
      b // don't, see http://c
      ]) {x}
    expected: |-
      ab
    stderr: ""

  - name: a floor division in Python
    rules: [warn.hidden]
    level: extension
    input: |-
      @def m(a) = { @runpython {print(a // 2)} }
      m(9)
      x
    expected: |-
      x
    stderr: ""
    stdout: "4\n"

  - name: back-quotes around part of an argument
    rules: [warn.back-quotes]
    level: extension
    input: |-
      @def f(T) = T v;
      f(const `m<K,V>`)
    expected: |-
      const `m<K,V>` v;
    says: XC9016

  - name: back-quotes around part of an item
    rules: [warn.back-quotes]
    level: extension
    input: |-
      @for (T in [`m<K,V>`*]) {T v;}
    expected: |-
      `m<K,V>`* v;
    says: XC9016

  - name: back-quotes that an inner list uses up
    rules: [warn.back-quotes]
    level: extension
    input: |-
      @def each(L) = @for (x in L) {x;}
      each([`a,b`, c])
    expected: |-
      a,b;c;
    stderr: ""

  - name: back-quotes in a string
    rules: [warn.back-quotes]
    level: extension
    input: |-
      @def s(x) = @str(x)
      s(run `ls`)
    expected: |-
      "run `ls`"
    stderr: ""

  - name: a string variable that ends like a comment
    rules: [warn.hidden]
    level: extension
    input: |
      @let string g = "a/*b*/"
      @for (x in [g, 2]) {<x>}
    expected: |
      <a><2>
    says: XC9008

  - name: such a variable in back-quotes
    rules: [warn.hidden]
    level: extension
    input: |
      @let string g = "a/*b*/"
      @for (x in [`g`, 2]) {<x>}
    expected: |
      <a/*b*/><2>
    stderr: ""

  - name: comparisons with a bracket or a dereference
    rules: [warn.template]
    level: extension
    input: |
      @def both(a, b) = a && b
      both(x<y, z > (w)); both(x<y, z > *p);
    expected: |
      x<y && z > (w); x<y && z > *p;
    stderr: ""
