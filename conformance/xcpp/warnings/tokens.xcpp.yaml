# Warnings about tokens that the compiler would misread, and their near misses.
cases:
  - name: code after a macro's comment
    rules: [def.comment-warning]
    level: extension
    input: |-
      @def n = 5 // five
      a = n;
    expected: |-
      a = 5 // five;
    says: XC9002

  - name: a separator after a hash line
    rules: [def.comment-warning]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x
          #endif
      } @between(,)
    expected: |-
      a
      #endif,
      b
      #endif
    says: XC9002

  - name: only a comment after a macro's comment
    rules: [def.comment-warning]
    level: extension
    input: |-
      @def n = 5 // five
      n // more
    expected: |-
      5 // five // more
    stderr: ""

  - name: a separator that goes before the comment
    rules: [def.comment-warning]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x // c
      } @between(,)
    expected: |-
      a, // c
      b // c
    stderr: ""

  - name: a minus before a negative value
    rules: [warn.fusion]
    level: extension
    input: |-
      @def int N = -1
      x-N
    expected: |-
      x--1
    says: XC9005

  - name: a plus before an increment
    rules: [warn.fusion]
    level: extension
    input: |-
      @def add(a, b) = a+b
      add(x, ++i)
    expected: |-
      x+++i
    says: XC9005

  - name: a division by a dereference
    rules: [warn.fusion]
    level: extension
    input: |-
      @def d(a, b) = a/b
      d(x, *p)
    expected: |-
      x/*p
    says: XC9005

  - name: a reference to a reference
    rules: [warn.fusion]
    level: extension
    input: |-
      @def r(T) = T& x;
      r(int&)
    expected: |-
      int&& x;
    says: XC9005

  - name: a pointer before a default
    rules: [warn.fusion]
    level: extension
    input: |-
      @def r(T) = f(T=0);
      r(char*)
    expected: |-
      f(char*=0);
    says: XC9005

  - name: a colon before a global name
    rules: [warn.fusion]
    level: extension
    input: |-
      @def G = ::g
      c?a:G
    expected: |-
      c?a:::g
    says: XC9005

  - name: a hexadecimal number before a sign
    rules: [warn.fusion]
    level: extension
    input: |-
      @(hex(254))+1
    expected: |-
      0xfe+1
    says: XC9005

  - name: a number before a case range
    rules: [warn.fusion]
    level: extension
    input: |-
      case @(1)...5:
    expected: |-
      case 1...5:
    says: XC9005

  - name: two translations that touch
    rules: [warn.fusion]
    level: extension
    input: |-
      @def N = -1
      @if (true) {-}N
    expected: |-
      --1
    says: XC9005

  - name: an empty translation between two signs
    rules: [warn.fusion]
    level: extension
    input: |-
      @def E = {}
      @def m = a-E-b
      m
    expected: |-
      a--b
    says: XC9005

  - name: a separator before a negative item
    rules: [warn.fusion]
    level: extension
    input: |-
      @for (x in [1, -2]) {x} @between(-)
    expected: |-
      1--2
    says: XC9005

  - name: a counter that turns negative late
    rules: [warn.fusion]
    level: extension
    input: |-
      @let int i = 11
      @while (i > -2) {-i;@let i -= 1}
    expected: |-
      -11;-10;-9;-8;-7;-6;-5;-4;-3;-2;-1;-0;--1;
    says: XC9005

  - name: a space or a separator between the signs
    rules: [warn.fusion]
    level: extension
    input: |-
      @def int N = -1
      x - N; x+N; y-@@N
    expected: |-
      x - -1; x+-1; y--1
    stderr: ""

  - name: signs that are evaluated or quoted
    rules: [warn.fusion]
    level: extension
    input: |-
      @def d(a, b) = a-b
      @(d(1, -1)) @str(d(2, -1)) i--;
    expected: |-
      2 "2--1" i--;
    stderr: ""

  - name: an operator that is built
    rules: [warn.fusion]
    level: extension
    input: |-
      @for (op in [*, &]) {a op= b;}
    expected: |-
      a *= b;a &= b;
    stderr: ""

  - name: nested templates
    rules: [warn.fusion]
    level: extension
    input: |-
      @def v(T) = V<T> a; V<T>* b;
      v(::W<int>)
    expected: |-
      V<::W<int>> a; V<::W<int>>* b;
    stderr: ""

  - name: tokens that still divide at the joint
    rules: [warn.fusion]
    level: extension
    input: |-
      @def add(a, b) = a+b
      add(i++, 1) add(size, 1)
    expected: |-
      i+++1 size+1
    stderr: ""

  - name: a string's suffix
    rules: [warn.suffix]
    level: extension
    input: |-
      @def g(s) = "hi "s + s
      g(n)
    expected: |-
      "hi "n + n
    says: XC9006

  - name: a raw string's suffix
    rules: [warn.suffix]
    level: extension
    input: |-
      @def sv = 1
      R"(a)"sv
    expected: |-
      R"(a)"1
    says: XC9006

  - name: a user's suffix on a character
    rules: [warn.suffix]
    level: extension
    input: |-
      @def _c = 1
      'a'_c
    expected: |-
      'a'1
    says: XC9006

  - name: a suffix on a made literal
    rules: [warn.suffix]
    level: extension
    input: |-
      @def g(s) = @str(s)s
      g(n)
    expected: |-
      "n"n
    says: XC9006

  - name: a suffix that is protected or asked for
    rules: [warn.suffix]
    level: extension
    input: |-
      @def g(s) = "a"@quote(s) "b"@@s
      g(sv)
    expected: |-
      "a"s "b"sv
    stderr: ""

  - name: a macro for a piece of a format
    rules: [warn.suffix]
    level: extension
    input: |-
      @def FMT = "d"
      "%"FMT
    expected: |-
      "%""d"
    stderr: ""

  - name: a literal operator's name
    rules: [warn.suffix]
    level: extension
    input: |-
      @def u(_u) = operator""_u
      u(_km)
    expected: |-
      operator""_km
    stderr: ""

  - name: a suffix that is not defined just now
    rules: [warn.suffix]
    level: extension
    input: |-
      @def g(s) = s
      "a"s
    expected: |-
      "a"s
    stderr: ""

  - name: a caller's parameter after a dot
    rules: [warn.member]
    level: extension
    input: |-
      @def get = p.name
      @def show(name) = get
      show(t)
    expected: |-
      p.t
    says: XC9015

  - name: a caller's loop variable after an arrow
    rules: [warn.member]
    level: extension
    input: |-
      @def n = p->size()
      @for (size in [4]) {n}
    expected: |-
      p->4()
    says: XC9015

  - name: a macro's own parameter after a dot
    rules: [warn.member]
    level: extension
    input: |-
      @def get(name) = @if (true) {p.name}
      get(t)
    expected: |-
      p.t
    stderr: ""

  - name: a name that the macro plainly inherits
    rules: [warn.member]
    level: extension
    input: |-
      @def get = @str(f), p.f, p.F
      @for ((f, F) in [(a, b)]) {get}
    expected: |-
      "a", p.a, p.b
    stderr: ""

  - name: a member that is protected or asked for
    rules: [warn.member]
    level: extension
    input: |-
      @def get = p.@quote(f), p.@@f
      @for (f in [a]) {get}
    expected: |-
      p.f, p.a
    stderr: ""

  - name: a file mode
    rules: [warn.octal]
    level: extension
    input: |-
      @(0755)
    expected: |-
      755
    says: XC9010

  - name: a typed argument
    rules: [warn.octal]
    level: extension
    input: |-
      @def f(int n) = n
      f(0644u)
    expected: |-
      644
    says: XC9010

  - name: an item that comes late
    rules: [warn.octal]
    level: extension
    input: |-
      @for (n in [1, 2, 3, 010]) {@(n + 1);}
    expected: |-
      2;3;4;11;
    says: XC9010

  - name: zeros that change no value
    rules: [warn.octal]
    level: extension
    input: |-
      @(0) @(007) @(09) @(010.5) @(0x010) @(1010) @("0755") 0755
    expected: |-
      0 7 9 10.5 16 1010 0755 0755
    stderr: ""

  - name: lines that end in CR alone
    rules: [warn.carriage-returns]
    level: extension
    input: "@(1)\rb\r"
    expected: "1\rb\r"
    says: XC9003

  - name: lines that end in CR LF
    rules: [warn.carriage-returns]
    level: extension
    input: "@(1)\r\nb\r\n"
    expected: "1\r\nb\r\n"
    stderr: ""

  - name: a fusion at the start of a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @def f = x-N
      f
    expected: |-
      x--1
    says:
      - '(2,12): warning XC9005'
      - "'--'"

  - name: a fusion after a lone sign in a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @def f = -N
      f
    expected: |-
      --1
    says: '(2,11): warning XC9005'

  - name: a fusion after a translation in a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def P = a+
      @def f = {N; P+b}
      f
    expected: |-
      N; a++b
    says:
      - '(2,14): warning XC9005'
      - "'a++b'"

  - name: a fusion after several translations in a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @def f = {N, N, abc-N}
      f
    expected: |-
      -1, -1, abc--1
    says:
      - '(2,21): warning XC9005'
      - "'abc--1'"

  - name: a fusion after an indented line of a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @def f =
      {
          a
            N;
          x-N
      }
      f
    expected: |-
      a
        -1;
      x--1
    says: '(6,7): warning XC9005'

  - name: two translations that touch in a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @def M = a-
      @def f = {M@if (false) {}N}
      f
    expected: |-
      a--1
    says: XC9005

  - name: a fusion far into a body
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @def f = {first + second + third + x-N}
      f
    expected: |-
      first + second + third + x--1
    says:
      - '(2,38): warning XC9005'
      - "'x--1'"

  - name: two fusions have a warning each
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      x-N; y-N;
    expected: |-
      x--1; y--1;
    says:
      - '(2,3): warning XC9005'
      - '(2,8): warning XC9005'

  - name: an item that fuses with the separator after it
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @for (x in [a-, b]) {x} @between(-)
    expected: |-
      a--b
    says: '(1,1): warning XC9005'

  - name: two iterations that touch
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @for (x in [a+, +b]) {x}
    expected: |-
      a++b
    says: '(1,1): warning XC9005'

  - name: only the last character of a separator fuses
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @for (x in [1, -2]) {x} @between( -)
    expected: |-
      1 --2
    says: '(1,1): warning XC9005'

  - name: iterations that touch, of which the first is a word
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @for (x in [a-, -(b)]) {x}
    expected: |-
      a--(b)
    says: '(1,1): warning XC9005'

  - name: iterations that touch, of which the second is a word
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @for (x in [(a)-, -b]) {x}
    expected: |-
      (a)--b
    says: '(1,1): warning XC9005'

  - name: a separator before an item in brackets
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @for (x in [(a), -(b)]) {x} @between(-)
    expected: |-
      (a)--(b)
    says: '(1,1): warning XC9005'

  - name: a fusion that opens a line comment
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def D = /b
      x = a/D + c
    expected: |-
      x = a//b + c
    says:
      - '(2,7): warning XC9005'
      - "'a//'"

  - name: an exponent that takes in a sign
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def E = 1e
      E+2
    expected: |-
      1e+2
    says:
      - '(2,1): warning XC9005'
      - "'1e+2'"

  - name: a fusion that only a later invocation outputs
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def f(x) = a-x
      @str(f(-1)) f(-2)
    expected: |-
      "a--1" a--2
    says:
      - '(1,15): warning XC9005'
      - "'a--2'"

  - name: a word that ends in e before a sign
    rules: [warn.fusion]
    level: extension
    input: |-
      @def E = size
      E+2
    expected: |-
      size+2
    stderr: ""

  - name: iterations that draw a rule
    rules: [warn.fusion]
    level: extension
    input: |-
      @for (x in [-, -, -]) {x}
    expected: |-
      ---
    stderr: ""

  - name: a separator on either side in a body
    rules: [warn.fusion]
    level: extension
    input: |-
      @def N = -1
      @def M = a-
      @def f = {x-@@N M@@-y}
      f
    expected: |-
      x--1 a--y
    stderr: ""

  - name: a sign that starts a body and one that ends it
    rules: [warn.fusion]
    level: extension
    input: |-
      @def N = -1
      @def f = {N + a-}
      f b
    expected: |-
      -1 + a- b
    stderr: ""

  - name: a blank between the signs in a body
    rules: [warn.fusion]
    level: extension
    input: |-
      @def N = -1
      @def f = {x- N}
      f
    expected: |-
      x- -1
    stderr: ""

  - name: a translation after a macro's comment
    rules: [def.comment-warning, warn.position]
    level: extension
    input: |-
      @def n = 5 // five
      @def m = 6
      a = n m
    expected: |-
      a = 5 // five 6
    says: '(3,5): warning XC9002'

  - name: code on the line after a macro's comment
    rules: [def.comment-warning]
    level: extension
    input: |-
      @def n = 5 // five
      @def m = 6
      n
      m;
    expected: |-
      5 // five
      6;
    stderr: ""

  - name: a block comment after a macro's comment
    rules: [def.comment-warning]
    level: extension
    input: |-
      @def n = 5 // five
      n /* a */
      b
    expected: |-
      5 // five /* a */
      b
    stderr: ""

  - name: a suffix far into its line
    rules: [warn.suffix, warn.position]
    level: extension
    input: |-
      @def s = x
      auto greeting = "a"s;
    expected: |-
      auto greeting = "a"x;
    says:
      - '(2,20): warning XC9006'
      - "'s'"

  - name: a suffix of a literal that starts a body
    rules: [warn.suffix, warn.position]
    level: extension
    input: |-
      @def _k = x
      @def f = "a"_k
      f
    expected: |-
      "a"x
    says: '(2,13): warning XC9006'

  - name: a capital name after a literal
    rules: [warn.suffix]
    level: extension
    input: |-
      @def F = "d"
      "%"F
    expected: |-
      "%""d"
    stderr: ""

  - name: a lower-case name after a literal
    rules: [warn.suffix]
    level: extension
    input: |-
      @def fmt = "d"
      "%"fmt
    expected: |-
      "%""d"
    stderr: ""

  - name: a suffix name after a call
    rules: [warn.suffix]
    level: extension
    input: |-
      @def s = x
      f()s
    expected: |-
      f()x
    stderr: ""

  - name: a member of the standard library
    rules: [warn.member, warn.position]
    level: extension
    input: |-
      @def get = std::size
      @def show(size) = get + size
      show(n)
    expected: |-
      std::n + n
    says:
      - '(1,17): warning XC9015'
      - "'size'"

  - name: a member whose name is used only outside its block
    rules: [warn.member, warn.position]
    level: extension
    input: |-
      name
      @def get = p.name
      @def show(name) = get
      show(Title)
    expected: |-
      name
      p.Title
    says: '(2,14): warning XC9015'

  - name: a member that is replaced by itself
    rules: [warn.member]
    level: extension
    input: |-
      @def get = p.name
      @def show(name) = get
      show(name)
    expected: |-
      p.name
    stderr: ""

  - name: a member that its block uses by itself later
    rules: [warn.member]
    level: extension
    input: |-
      @def get = p.name + name
      @def show(name) = get
      show(t)
    expected: |-
      p.t + t
    stderr: ""

  - name: a member in capitals
    rules: [warn.member]
    level: extension
    input: |-
      @def get = p.NAME
      @def show(NAME) = get
      show(t)
    expected: |-
      p.t
    stderr: ""

  - name: a member that a macro replaces
    rules: [warn.member]
    level: extension
    input: |-
      @def name = t
      p.name
    expected: |-
      p.t
    stderr: ""

  - name: an octal number is placed and given both values
    rules: [warn.octal, warn.position]
    level: extension
    input: |-
      x @(1 + 0755)
    expected: |-
      x 756
    says:
      - '(1,9): warning XC9010'
      - '755'
      - '493'

  - name: an octal number that a macro brings
    rules: [warn.octal, warn.position]
    level: extension
    input: |-
      @def M = 010
      x @(1 + M)
    expected: |-
      x 11
    says: '(2,5): warning XC9010'

  - name: an octal number in a string or a comment
    rules: [warn.octal]
    level: extension
    input: |-
      @("010" /* 010 */)
    expected: |-
      010
    stderr: ""

  - name: the first CR is the place
    rules: [warn.carriage-returns, warn.position]
    level: extension
    input: "a\r@(1)\r"
    expected: "a\r1\r"
    says: '(1,2): warning XC9003'

  - name: lines that end in CR, and a last linefeed
    rules: [warn.carriage-returns, warn.position]
    level: extension
    input: "a\r@(1)\n"
    expected: "a\r1\n"
    says: '(1,2): warning XC9003'

  - name: a CR that starts the file
    rules: [warn.carriage-returns, warn.position]
    level: extension
    input: "\r@(1)"
    expected: "\r1"
    says: '(1,1): warning XC9003'

  - name: a CR before the last character
    rules: [warn.carriage-returns, warn.position]
    level: extension
    input: "@(1)\rb"
    expected: "1\rb"
    says: '(1,5): warning XC9003'

  - name: one line that ends in CR
    rules: [warn.carriage-returns]
    level: extension
    input: "@(1)\r"
    expected: "1\r"
    stderr: ""

  - name: a CR among linefeeds
    rules: [warn.carriage-returns]
    level: extension
    input: "a\r@(1)\nb"
    expected: "a\r1\nb"
    stderr: ""

  - name: a CR after a first linefeed
    rules: [warn.carriage-returns]
    level: extension
    input: "\na\r@(1)"
    expected: "\na\r1"
    stderr: ""

  - name: a fusion that an earlier invocation only evaluates
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def f(x) = 5-x
      @(f(-1)) f(-2)
    expected: |-
      6 5--2
    says:
      - '(1,15): warning XC9005'
      - "'5--2'"

  - name: a number before a sign, far into a word
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def H = 0x1e
      x = H+2
    expected: |-
      x = 0x1e+2
    says: '(2,5): warning XC9005'

  - name: a sign after a text that starts with e
    rules: [warn.fusion]
    level: extension
    input: |-
      @def N = -1
      @scope {e+N}
    expected: |-
      e+-1
    stderr: ""

  - name: a fusion in a body that starts with e
    rules: [warn.fusion, warn.position]
    level: extension
    input: |-
      @def N = -1
      @scope {e-N}
    expected: |-
      e--1
    says: '(2,11): warning XC9005'

  - name: a quoted block comment takes in nothing
    rules: [def.comment-warning]
    level: extension
    input: |-
      @quote(/* // */) a
    expected: |-
      /* // */ a
    stderr: ""

  - name: a quoted comment that is all of its line
    rules: [def.comment-warning, warn.position]
    level: extension
    input: |-
      @unstr("//a") b
    expected: |-
      //a b
    says: '(1,1): warning XC9002'

  - name: a name after a literal in an expression is no suffix
    rules: [warn.suffix, literal.adjacent]
    level: extension
    input: |-
      @def s = "b"
      @("a"s)
    expected: |-
      ab
    stderr: ""

  - name: a name after a literal within a str is no suffix
    rules: [warn.suffix]
    level: extension
    input: |-
      @def s = b
      @str("a"s)
    expected: |-
      "\"a\"b"
    stderr: ""

  - name: iterations that meet in an expression fuse nothing in the code
    rules: [warn.fusion, expr.syntax, loop.join]
    level: extension
    input: |-
      @(@for (x in [5-, -1]) {x})
      5--1
    expected: |-
      6
      5--1
    stderr: ""

  - name: a fused comment opener that a later comment closes
    rules: [warn.fusion]
    level: extension
    input: |-
      @def P = *p
      a/P; /* ratio */
    expected: |-
      a/*p; /* ratio */
    says: XC9005

  - name: a comment that a later directive's text follows ends no translation
    rules: [def.comment-warning]
    level: extension
    input: |-
      @def m =
      {
          a // c
          @if (true) {b}
      }
      m;
    expected: |-
      a // c
      b;
    stderr: ""

  - name: a comment that vanishing lines and then text follow ends no translation
    rules: [def.comment-warning, layout.vanish-comments]
    level: extension
    input: |-
      @def m =
      {
          a // c
          @// a remark
          b
          @def x = 1
      }
      @def n =
      {
          a // c
          @def x = 1
          b
      }
      m; n;
    expected: |-
      a // c
      b; a // c
      b;
    stderr: ""

  - name: a comment that only vanishing lines follow ends the translation
    rules: [def.comment-warning, layout.vanish-last]
    level: extension
    input: |-
      @def m =
      {
          a // c
          @// a remark
          @if (false) {b}
      }
      m;
    expected: |-
      a // c;
    says: XC9002
