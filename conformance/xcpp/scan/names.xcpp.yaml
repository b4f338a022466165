# Plain text, names and numbers.
cases:
  - name: plain C++ passes through
    rules: [scan.copy]
    level: published
    input: "template <class T>\nT  max( T a,T b )\n{\n\treturn a<b ? b : a;\n}\n"
    expected: "template <class T>\nT  max( T a,T b )\n{\n\treturn a<b ? b : a;\n}\n"

  - name: unpaired brackets pass through
    rules: [scan.copy]
    level: published
    input: |
      } ) ] ( { [
    expected: |
      } ) ] ( { [

  - name: text around an invocation keeps its spacing
    rules: [scan.copy]
    level: published
    input: "@def w = 8\na  =\tw  ;\n"
    expected: "a  =\t8  ;\n"

  - name: a backslash in plain text hides nothing
    rules: [scan.copy]
    level: published
    input: |
      @def w = 8
      \w \
      w
    expected: |
      \8 \
      8

  - name: an empty file passes through
    rules: [source.pass-through]
    level: decided
    input: ""
    expected: ""

  - name: a last line with no linefeed passes through
    rules: [source.pass-through]
    level: decided
    input: |-
      int a;
      int b;
    expected: |-
      int a;
      int b;

  - name: blank lines and trailing blanks pass through
    rules: [source.pass-through]
    level: decided
    input: "\n  \na  \n\t\n\n  "
    expected: "\n  \na  \n\t\n\n  "

  - name: a form feed passes through
    rules: [source.pass-through]
    level: decided
    input: "a\n\f\nb\n"
    expected: "a\n\f\nb\n"

  - name: an invocation can be the last thing in a file
    rules: [source.pass-through]
    level: decided
    input: |-
      @def w = 8
      w
    expected: "8"

  - name: a macro is not found at the start of a longer name
    rules: [scan.names]
    level: published
    input: |
      @def w = 8
      width w_ w1 w
    expected: |
      width w_ w1 8

  - name: a macro is not found at the end of a longer name
    rules: [scan.names]
    level: published
    input: |
      @def w = 8
      new _w a1w w
    expected: |
      new _w a1w 8

  - name: case matters
    rules: [scan.names]
    level: published
    input: |
      @def Max = 1
      max MAX Max
    expected: |
      max MAX 1

  - name: a name may have underscores and digits
    rules: [scan.names]
    level: published
    input: |
      @def _a_9Z = ok
      _a_9Z
    expected: |
      ok

  - name: an underscore alone is a name
    rules: [scan.names]
    level: published
    input: |
      @def _ = ok
      _ __
    expected: |
      ok __

  - name: member and scope operators do not shield a name
    rules: [scan.names]
    level: published
    input: |
      @def w = v
      p.w p->w ns::w
    expected: |
      p.v p->v ns::v

  - name: every punctuator ends a name
    rules: [scan.names]
    level: published
    input: |
      @def w = 8
      (w)[w]{w}<w>,w;w+w-w*w/w%w&w|w^w~w!w?w:w=w
    expected: |
      (8)[8]{8}<8>,8;8+8-8*8/8%8&8|8^8~8!8?8:8=8

  - name: one name may be a prefix of another
    rules: [scan.names]
    level: published
    input: |
      @def a = 1
      @def ab = 2
      @def abc = 3
      abc ab a abcd
    expected: |
      3 2 1 abcd

  - name: a C++ keyword may be a macro
    rules: [scan.names]
    level: published
    input: |
      @def class = struct
      class A;
    expected: |
      struct A;

  - name: a directive's name without its sign is an ordinary name
    rules: [scan.names]
    level: published
    input: |
      @def str = text
      str def let @str(str)
    expected: |
      text def let "text"

  - name: a name is plain text before its definition
    rules: [scan.names]
    level: published
    input: |
      w
      @def w = 8
      w
    expected: |
      w
      8

  - name: a letter outside ASCII after a name continues it
    rules: [scan.non-ascii]
    level: decided
    input: |
      @def gr = 1
      größe gr
    expected: |
      größe 1

  - name: a letter outside ASCII before a name continues it
    rules: [scan.non-ascii]
    level: decided
    input: |
      @def t = 1
      Δt t
    expected: |
      Δt 1

  - name: ideographs continue a name
    rules: [scan.non-ascii]
    level: decided
    input: |
      @def x = 1
      変x数 x
    expected: |
      変x数 1

  - name: no name is found in a hexadecimal number
    rules: [scan.numbers]
    level: decided
    input: |
      @def xAB = no
      @def AB = yes
      0xAB AB
    expected: |
      0xAB yes

  - name: no name is found in a suffix
    rules: [scan.numbers]
    level: decided
    input: |
      @def f = F
      @def ull = U
      1.5f 1e5f 2ull f
    expected: |
      1.5f 1e5f 2ull F

  - name: no name is found after a number's point
    rules: [scan.numbers]
    level: decided
    input: |
      @def e3 = no
      1.e3 .5e3 e3
    expected: |
      1.e3 .5e3 no

  - name: no name is found in a user-defined suffix
    rules: [scan.numbers]
    level: decided
    input: |
      @def _km = no
      12_km _km
    expected: |
      12_km no

  - name: digit separators open no literal
    rules: [scan.numbers]
    level: decided
    input: |
      @def w = 8
      1'000 + w + 2'000
    expected: |
      1'000 + 8 + 2'000

  - name: a separator may come before a hexadecimal letter
    rules: [scan.numbers]
    level: decided
    input: |
      @def FF = no
      0xFF'FF FF 0xA'B
    expected: |
      0xFF'FF no 0xA'B

  - name: an exponent's sign is part of the number
    rules: [scan.numbers]
    level: decided
    input: |
      @def f = F
      1e+f 0x1p-f 1+f
    expected: |
      1e+f 0x1p-f 1+F

  - name: a digit separator does not hide a bracket
    rules: [scan.numbers]
    level: decided
    input: |
      @def m = {1'0} + {2'0}
      m
    expected: |2
       + {2'0}
      1'0

  - name: a digit at the end of a name starts no number
    rules: [scan.numbers]
    level: decided
    input: |
      @def x = X
      v1.x
    expected: |
      v1.X

  - name: the keywords of Xc++ are plain text
    rules: [scan.keywords]
    level: published
    input: |
      @def T = int
      $model Point { T x; };
      $class A;
    expected: |
      $model Point { int x; };
      $class A;

  - name: a sign outside ASCII ends a name
    rules: [scan.non-ascii]
    level: decided
    input: |
      @def t = 1
      —t €t t→
    expected: |
      —1 €1 1→
