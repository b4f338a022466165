# Worked examples that each bring several rules together.
cases:
  - name: whole tokens only
    rules: [scan.names, scan.numbers, scan.non-ascii]
    level: decided
    input: |
      @def ff = BAD
      @def caf = BAD
      @def w = 8
      int a = 0xff + 1'000 + w + w2 + café;
    expected: |
      int a = 0xff + 1'000 + 8 + w2 + café;

  - name: literals and comments are opaque
    rules: [scan.comments, scan.raw-strings, scan.literal-prefix]
    level: decided
    input: |
      @def w = 8
      @def L = BAD
      auto s = R"x(w )" @nope)x"; /* w @param */ auto t = L"w"; int n = w; // w
    expected: |
      auto s = R"x(w )" @nope)x"; /* w @param */ auto t = L"w"; int n = 8; // w

  - name: preprocessor lines are verbatim unless shielded
    rules: [scan.hash-line, scan.hash-line-extent, scan.hash-line-origin]
    level: decided
    input: |
      @def w = 8
      #define A w \
              + w
      @@#define B w
    expected: |
      #define A w \
              + w
      #define B 8

  - name: unknown directive
    rules: [scan.unknown-directive]
    level: decided
    input: |
      int a;
      @deff x = 1
    error: {line: 2, match: '@def'}

  - name: directive lines vanish and blank lines stay
    rules: [layout.vanish, layout.vanish-comments, layout.blank-lines]
    level: decided
    input: |
      @def nothing = {}

      a @// gone
          nothing
      @/* gone */ @assert(true)
      b
    expected: "\na \nb\n"

  - name: a block that ends in a directive
    rules: [layout.vanish-last]
    level: decided
    input: |
      @def m =
      {
          first();
          @assert(true)
      }
      m
      last();
    expected: |
      first();
      last();

  - name: indentation accumulates
    rules: [layout.indent, layout.indent-amount, layout.indent-exempt]
    level: decided
    input: |
      @def inner =
      {
          a();

          b();
      }
      @def outer(c) =
      {
          if (c)
          {
              inner
          }
      }
      void run()
      {
          outer(ready)
      }
    expected: |
      void run()
      {
          if (ready)
          {
              a();

              b();
          }
      }

  - name: no indentation inside a raw string
    rules: [block.raw-string, layout.indent-exempt]
    level: decided
    input: |
      @def text =
      {
          auto s = R"(one
      two)";
          use(s);
      }
      {
          text
      }
    expected: |
      {
          auto s = R"(one
      two)";
          use(s);
      }

  - name: three spellings of one body
    rules: [def.line-body, def.block-body, block.one-line]
    level: decided
    input: |
      @def p = u+v
      @def q = { u+v }
      @def r =
      {
          u+v
      }
      [p][q][r]
    expected: |
      [u+v][u+v][u+v]

  - name: a callee sees its caller's parameter
    rules: [scope.parameters]
    level: decided
    input: |
      @def decl = T value;
      @def box(T) = struct Box { decl };
      box(float)
      decl
    expected: |
      struct Box { float value; };
      T value;

  - name: back-quotes and brackets protect commas
    rules: [call.back-quotes, call.brackets]
    level: decided
    input: |
      @def var(T, name, init) = T name = init;
      var(`pair<A,B>`, p, {a, f(b, c)})
    expected: |
      pair<A,B> p = {a, f(b, c)};

  - name: a function-like name alone is text
    rules: [call.parentheses]
    level: decided
    input: |
      @def twice(x) = x x
      &twice; twice (go)
    expected: |
      &twice; go go

  - name: arguments belong to the caller
    rules: [call.untyped, call.trim]
    level: decided
    input: |
      @def pair(a, b) = (a; b)
      @def swap(a, b) = pair(b, a)
      swap(b, a)
    expected: |
      (a; b)

  - name: types force evaluation
    rules: [call.typed, call.return-type, call.trim]
    level: decided
    input: |
      @def area(w, h) = w*h
      @def areaArgs(int w, int h) = w*h
      @def int areaAll(int w, int h) = w*h
      area(2+3, 4) areaArgs(2+3, 4) areaAll(2+3, 4)
    expected: |
      2+3*4 5*4 20

  - name: while with a counter
    rules: [while.loop, loop.join, while.syntax]
    level: decided
    input: |
      @let int i = 0
      enum Bit {
          @while (i < 3)
          {
              bit@@i = @(1 << i),
              @let i = i+1
          }
      };
    expected: |
      enum Bit {
          bit0 = 1,
          bit1 = 2,
          bit2 = 4,
      };

  - name: for over tuples from a macro
    rules: [for.tuples, for.expand-first, for.items, loop.join, for.syntax]
    level: decided
    input: |
      @def FIELDS = (int, id), (`map<K,V>`, index)
      struct Row {
          @for ((T, f) in [FIELDS])
          {
              T f;
          }
      };
      const char* names[] = { @for ((T, f) in [FIELDS]) {@str(f),} };
    expected: |
      struct Row {
          int id;
          map<K,V> index;
      };
      const char* names[] = { "id","index", };

  - name: the first true branch only
    rules: [if.choose, if.lazy]
    level: decided
    input: |
      @def sign(int n) =
      {
          @if (n < 0) {negative}
          @elseif (n == 0) {zero}
          @elseif (100/n > 0) {positive}
          @else {@fail("too big")}
      }
      sign(-4) sign(0) sign(9)
    expected: |
      negative zero positive

  - name: the text of values
    rules: [value.text, value.bool, value.whole-double, value.char, op.division, op.grouping]
    level: decided
    input: |
      @(-7/2) @(-7%2) @(-2^^2) @(2^^3^^2) @(5--1) @(1+2 == 3) @(4/2.0) @(0.1) @("a" + 'b') @(char("q"))
    expected: |
      -3 -1 4 512 6 true 2.0 0.10000000000000001 ab 'q'

  - name: assertions
    rules: [assert.check, assert.fails, op.short-circuit, op.int-range, cast.explicit]
    level: extension
    assert: ['int(2.9) == 2', 'false ? 1/0 == 0 : true', '"abc" < "abd"', 'bool(2)']
    assertfails: ['@(1/0)', '@(true + 1)', '@(nowhere)', '@if (1) {}', '@(9223372036854775807 + 1)']

  - name: an escape never swallows the next character
    rules: [str.octal, str.bytes]
    level: decided
    input: |
      @str(@unstr("\x01")a @unstr("\0")7 é)
    expected: |
      "\001a \0007 é"

  - name: strx
    rules: [strx.split, strx.pieces, block.text-operand]
    level: decided
    input: |
      const char* usage =
          @strx
          (
              usage: tool FILE
                -v  say "more"
          );
    expected: |
      const char* usage =
          "usage: tool FILE\n"
          "  -v  say \"more\"";

  - name: a computed definition
    rules: [quote.second-pass, naked.define]
    level: decided
    input: |
      @nakeddef constant(name, value) = @[@quote(@def) k@@name = value]
      constant(Size, 64)
      char buffer[kSize];
    expected: |
      char buffer[64];

  - name: exports, privacy and isolation
    rules: [import.export, import.isolation, let.text-declare]
    level: decided
    files:
      lib/sizes.h: |
        @def hidden = 1
        @if (true) { @def+ shown = 2 }
        @if (false) { @def+ never = 3 }
        @let string seen := outer
        @assert(@str(seen) == "outer")
    input: |
      @def outer = 9
      @import "lib/sizes.h"
      hidden shown never
    expected: |
      #include "lib/sizes.h"
      hidden 2 never

  - name: dollar variables
    rules: [dollar.substitute, dollar.literals, path.relative]
    level: decided
    input: |
      @$ROOT = (@relativepath("/src/lib", "/src/app/build"))
      "$(ROOT)/a.h $(CC)" $(ROOT)
    expected: |
      "../../lib/a.h $(CC)" $(ROOT)

  - name: Python functions behind macros
    rules: [python.run, python.invoke, python.scanning, python.values, print.text]
    level: decided
    input: |
      @runpython
      {
          # the caller's squares
          def squares(count):
              return ", ".join(str(k * k) for k in range(count))
      }
      @defpython table(int n) = squares(n)
      @defpython shout(word) = @str(word).upper()
      int shout(sq)[] = { table(2+2) };
      @println(done: shout(ok))
    expected: |
      int SQ[] = { 0, 1, 4, 9 };
    stdout: |
      done: OK

  - name: a comment in a body does not cut an expression short
    rules: [def.comment-in-expression]
    level: decided
    input: |
      @def N = 5 // five
      @(N*2)
    expected: |
      10

  - name: a comment is not a body
    rules: [if.comments]
    level: decided
    input: |
      @if (false) // why not
      {
          never();
      }
      always();
    expected: |
      always();

  - name: else needs braces before it
    rules: [if.misplaced]
    level: decided
    input: |
      @if (false) a @else b
    error: {line: 1}

  - name: comments in a list and a separator
    rules: [loop.between, for.items, for.syntax]
    level: extension
    input: |
      @for (op in [Add, // plus
                   Sub]) {@str(op)} @between(, )
    expected: |
      "Add", "Sub"

  - name: python is scanned as python
    rules: [python.scanning, python.values]
    level: decided
    input: |
      @defpython half(int n) = { n // 2 }
      @defpython square(int n) = n ** 2
      half(9) square(-3)
    expected: |
      4 9
