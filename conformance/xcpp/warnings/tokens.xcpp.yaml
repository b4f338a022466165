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
