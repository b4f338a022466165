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
      @def m(a) = { @runpython {v = a // 2} }
      m(9)
      @defpython g = v
      g
    expected: |-
      4
    stderr: ""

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

  - name: a template is quoted and placed
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @for (T in [int, map<k, v>, char]) {T;}
    expected: |-
      int;map<k;v>;char;
    says:
      - '(1,18): warning XC9007'
      - "'map<k, v>'"

  - name: a template of only two items
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @for (T in [map<k, v>]) {T;}
    expected: |-
      map<k;v>;
    says: '(1,13): warning XC9007'

  - name: a template with blanks inside its brackets
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @for (T in [map< k, v >x]) {T;}
    expected: |-
      map< k;v >x;
    says: '(1,13): warning XC9007'

  - name: a template after an item in back-quotes
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @for (T in [`a<b`, map<k, v>]) {T;}
    expected: |-
      a<b;map<k;v>;
    says: '(1,20): warning XC9007'

  - name: a template in a macro is placed there
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @def L = [int, map<k, v>]
      @for (T in L) {T;}
    expected: |-
      int;map<k;v>;
    says: '(1,16): warning XC9007'

  - name: a template in a macro of a macro is placed there
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @def M = [map<k, v>]
      @def L = M
      @for (T in L) {T;}
    expected: |-
      map<k;v>;
    says: '(1,11): warning XC9007'

  - name: a template among the last arguments
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @def f(a, b, c) = c
      f(x, map<k, v>)
    expected: |-
      v>
    says: '(2,6): warning XC9007'

  - name: a comparison and an item that is an operator
    rules: [warn.template]
    level: extension
    input: |-
      @for (x in [a<b, >]) {x;}
    expected: |-
      a<b;>;
    stderr: ""

  - name: a template that one item holds
    rules: [warn.template]
    level: extension
    input: |-
      @for (x in [a<b>, c<d>]) {x;}
    expected: |-
      a<b>;c<d>;
    stderr: ""

  - name: typed arguments are comparisons
    rules: [warn.template]
    level: extension
    input: |-
      @def f(bool a, bool b) = a b
      @def x = 1
      f(x<2, 3> x)
    expected: |-
      true true
    stderr: ""

  - name: an apostrophe is quoted and placed
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @for (x in [a, it's, don't]) {<x>}
    expected: |-
      <a><it's, don't>
    says:
      - '(1,18): warning XC9008'
      - "'s, don'"

  - name: apostrophes with little between them
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @for (x in [a',b']) {<x>}
    expected: |-
      <a',b'>
    says: '(1,14): warning XC9008'

  - name: an apostrophe after an item in back-quotes
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @for (x in [`a`,b's, c's]) {<x>}
    expected: |-
      <a><b's, c's>
    says: '(1,18): warning XC9008'

  - name: an apostrophe after an empty item in back-quotes
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @for (x in [``,b's, c's, `d`]) {<x>}
    expected: |-
      <><b's, c's><d>
    says: '(1,17): warning XC9008'

  - name: a URL in an argument
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @def f(x) = <x>
      f(http://a.b
      )
    expected: |-
      <http:>
    says:
      - '(2,8): warning XC9008'
      - "'//a.b'"

  - name: a comment that hides the bracket of an operand
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @(1 // one)
      )
    expected: |-
      1
    says:
      - '(1,5): warning XC9008'
      - "')'"

  - name: a comment that hides a bracket directly after code
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @(1// one);
      )
    expected: |-
      1
    says: '(1,4): warning XC9008'

  - name: an unclosed brace is placed at its item
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @for (x in [a, {b, c]) {<x>}
    expected: |-
      <a><{b, c>
    says: '(1,16): warning XC9008'

  - name: a string variable that starts like a comment
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @let string s = "/* a */ b"
      @for (x in [s]) {<x>}
    expected: |-
      <b>
    says:
      - '(2,13): warning XC9008'
      - "'s'"

  - name: a prefixed character that is a comma
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [L',', b]) {<x>}
    expected: |-
      <L','><b>
    stderr: ""

  - name: apostrophes with no punctuation between them
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [it's Al's, b]) {<x>}
    expected: |-
      <it's Al's><b>
    stderr: ""

  - name: a prefixed string with a comma
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [L"a, b", it's]) {<x>}
    expected: |-
      <L"a, b"><it's>
    stderr: ""

  - name: a comment whose brackets are paired
    rules: [warn.hidden]
    level: extension
    input: |-
      @(1 // f(x)
      )
    expected: |-
      1
    stderr: ""

  - name: a comment that is all of its first line
    rules: [warn.hidden]
    level: extension
    input: |-
      @(// 1)
      2)
    expected: |-
      2
    stderr: ""

  - name: a comment that does not end in the bracket
    rules: [warn.hidden]
    level: extension
    input: |-
      @(1 // a) one
      )
    expected: |-
      1
    stderr: ""

  - name: a hidden bracket on a later line
    rules: [warn.hidden]
    level: extension
    input: |-
      @(1
      + 2 // b)
      )
    expected: |-
      3
    stderr: ""

  - name: apostrophes in back-quotes in the header of a loop
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [`it's (a) don't`]) {<x>}
    expected: |-
      <it's (a) don't>
    stderr: ""

  - name: a closed brace in the last item
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [a, {b, c}]) {<x>}
    expected: |-
      <a><{b, c}>
    stderr: ""

  - name: an unclosed brace with no comma after it
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [a, f(1, 2) {]) {<x>}
    expected: |-
      <a><f(1, 2) {>
    stderr: ""

  - name: a brace in back-quotes before a comma
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [`{, a`]) {<x>}
    expected: |-
      <{, a>
    stderr: ""

  - name: a string variable with a comment inside
    rules: [warn.hidden]
    level: extension
    input: |-
      @let string s = "a /* b */ c"
      @for (x in [s]) {<x>}
    expected: |-
      <a /* b */ c>
    stderr: ""

  - name: a macro that ends in a comment
    rules: [warn.hidden]
    level: extension
    input: |-
      @def s = a /* b */
      @for (x in [s]) {<x>}
    expected: |-
      <a>
    stderr: ""

  - name: back-quotes are placed at the invocation
    rules: [warn.back-quotes, warn.position]
    level: extension
    input: |-
      @def f(T) = T
      x f(a `b`)
    expected: |-
      x a `b`
    says: '(2,3): warning XC9016'

  - name: apostrophes in back-quotes hide the brace of no block
    rules: [warn.hidden]
    level: extension
    input: |-
      @def f(x) = x
      @scope {f(`it's {a} don't`)}
    expected: |-
      it's {a} don't
    stderr: ""

  - name: apostrophes that hide no closing brace
    rules: [warn.hidden]
    level: extension
    input: |-
      @scope {it's, don't}
    expected: |-
      it's, don't
    stderr: ""

  - name: a brace too many in the last item
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [a, @unstr("}") {b, c}]) {<x>}
    expected: |-
      <a><} {b, c}>
    stderr: ""

  - name: a URL in a list is quoted as written
    rules: [warn.hidden, warn.position]
    level: extension
    input: |-
      @for (x in [a, http://a.b
      ]) {<x>}
    expected: |-
      <a><http:>
    says:
      - '(1,21): warning XC9008'
      - "'//a.b'"

  - name: apostrophes in a second pair of back-quotes
    rules: [warn.hidden]
    level: extension
    input: |-
      @def f(x, y) = y
      @scope {f(`a`, `it's {a} don't`)}
    expected: |-
      it's {a} don't
    stderr: ""

  - name: a comment with more opening brackets than closing ones
    rules: [warn.hidden]
    level: extension
    input: |-
      @(1 // f((x)
      )
    expected: |-
      1
    stderr: ""

  - name: a character directly after a keyword
    rules: [warn.hidden]
    level: extension
    input: |-
      @for (x in [case',', b]) {<x>}
    expected: |-
      <case','><b>
    stderr: ""

  - name: back-quotes that a translation brings into an argument
    rules: [warn.back-quotes, call.back-quote-extent]
    level: extension
    input: |-
      @def Q = `b`
      @def one(x) = <x>
      one(a Q)
    expected: |-
      <a `b`>
    stderr: ""

  - name: a divided template that ends the list is placed in its macro
    rules: [warn.template, warn.position]
    level: extension
    input: |-
      @def L = pair<a,b>
      @for (T in [L]) {T;}
    expected: |-
      pair<a;b>;
    says: '(1,10): warning XC9007'

  - name: a divided template is quoted with the slashes of a string in it
    rules: [warn.template, warn.position, for.list-comments]
    level: extension
    input: |-
      @let string u = "http://a"
      @for (T in [link<u,b>]) {@str(T);}
    expected: |-
      "link<http://a";"b>";
    says: [XC9007, 'link<http://a,b>']

  - name: a comment after a digit that ends in a quote is no literal
    rules: [warn.hidden, call.trim]
    level: extension
    input: |-
      @def one(x) = <x>
      one(1// not 0, nor "2"
      )
    expected: |-
      <1>
    stderr: ""

  - name: a divided template is quoted with the slashes of a string's value
    rules: [warn.template, warn.position, for.list-comments]
    level: extension
    input: |-
      @let string u = "http://a/b"
      @for (T in [link<u,b>]) {T;}
    expected: |-
      link<http://a/b;b>;
    says: "link<http://a/b,b>"
