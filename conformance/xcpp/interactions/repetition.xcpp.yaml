# One piece of text, expanded many times while its meaning changes.
cases:
  - name: an operand turns from a number into an expression
    rules: [expr.evaluate, scope.dynamic, for.syntax]
    level: decided
    input: |
      @def t(x) = @(x * 2)
      @for (v in [1, 2, 3, 1+1, 4, -1, 2-3]) {t(v);}
    expected: |
      2;4;6;3;8;-2;-4;

  - name: an operand turns into an operator
    rules: [expr.evaluate, scope.dynamic, for.syntax]
    level: decided
    input: |
      @for (v in [1, 2, 3, -, !true ? 1 :]) {@(v + 5);}
    expected: |
      6;7;8;-5;5;

  - name: operands paste into one number
    rules: [expr.evaluate, scope.dynamic, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(1, 2), (3, 4), (5, 6), (0x, f), (1, .5)]) {@(a@@b + 1);}
    expected: |
      13;35;57;16;2.5;

  - name: an operand is sometimes empty
    rules: [expr.evaluate, scope.dynamic, for.syntax]
    level: decided
    input: |
      @for (v in [5, 6, 7, , 8]) {@(v - 1);}
    expected: |
      4;5;6;-1;7;

  - name: a variable changes its type between uses
    rules: [expr.evaluate, scope.dynamic, op.types]
    level: decided
    input: |
      @def half = @(v / 2)
      @let int v = 5
      half half half
      @let double v = 5
      half
      @let string v = "1 + 5"
      half
    expected: |
      2 2 2
      2.5
      3

  - name: a name stops being defined
    rules: [expr.evaluate, scope.dynamic, expr.undefined, for.syntax]
    level: decided
    input: |
      @def next = @(v + 1)
      @for (v in [1, 2, 3]) {next}
      next
    error: {code: XC2001, line: 1}

  - name: a function's name becomes a macro
    rules: [expr.evaluate, scope.dynamic, cast.explicit]
    level: decided
    input: |
      @def t = @(int(2.5))
      t t t
      @def int(x) = 7
      t
    expected: |
      2 2 2
      7

  - name: a bool's name becomes a macro
    rules: [expr.evaluate, scope.dynamic]
    level: published
    input: |
      @def t = @if (true) {a} @else {b}
      t t t
      @def true = false
      t
    expected: |
      a a a
      b

  - name: a variable becomes a macro with parameters
    rules: [expr.evaluate, scope.dynamic, call.parentheses, expr.undefined]
    level: decided
    input: |
      @let int v = 1
      @def t = @(v + 1)
      t t t
      @def v(x) = x
      t
    error: {code: XC2001, line: 2}

  - name: a negative operand meets a sign and a power
    rules: [expr.evaluate, scope.dynamic, expr.syntax, for.syntax]
    level: decided
    input: |
      @for (v in [1, 2, 3, -3]) {@(1-v),@(v^^2),@(-v);}
    expected: |
      0,1,-1;-1,4,-2;-2,9,-3;4,9,3;

  - name: a leading zero is decimal every time
    rules: [expr.evaluate, scope.dynamic, literal.number-forms, for.syntax]
    level: decided
    input: |
      @for (v in [1, 2, 3, 010, 0x10]) {@(v + 0);}
    expected: |
      1;2;3;10;16;

  - name: a string operand joins its neighbour
    rules: [expr.evaluate, scope.dynamic, literal.adjacent, for.syntax]
    level: decided
    input: |
      @for (v in ["a", "b", "c", "d" +]) {@(v "!");}
    expected: |
      a!;b!;c!;d!;

  - name: a dollar variable changes between evaluations
    rules: [expr.evaluate, scope.dynamic, dollar.literals, for.syntax]
    level: decided
    input: |
      @for (v in [a, b, c, d]) {@$V = (@str(v))@("$(V)" + ";")}
    expected: |
      a;b;c;d;

  - name: an assignment inside an expression is seen from left to right
    rules: [expr.evaluate, scope.dynamic, let.right-side, for.syntax]
    level: decided
    input: |
      @let int n = 0
      @def next = {@let n = {n+1}n}
      @for (i in [1, 2, 3, 4]) {@(n * 100 + next * 10 + n);}
    expected: |
      11;122;233;344;

  - name: a skipped side is expanded every time
    rules: [expr.evaluate, scope.dynamic, op.short-circuit, for.syntax]
    level: decided
    input: |
      @let int n = 0
      @def int next = {@let n = {n+1}n}
      @for (i in [1, 2, 3, 4]) {@(true ? 0 : next)} n
    expected: |
      0000 4

  - name: a comment arrives late
    rules: [expr.evaluate, scope.dynamic, def.comment-in-expression]
    level: decided
    input: |
      @def t = @(N + 1)
      @def N = 1
      t t t
      @def N = 2 // two
      t
    expected: |
      2 2 2
      3

  - name: a counter overflows after many iterations
    rules: [while.loop, op.int-range, while.syntax]
    level: extension
    input: |
      @let int n = 1
      @while (true)
      {
          @let n = n * 2
      }
    error: {code: XC2005, line: 4}

  - name: a compound assignment overflows after many iterations
    rules: [while.loop, op.int-range, while.syntax, let.compound]
    level: extension
    input: |
      @let int n = -1
      @while (true)
      {
          @let n += n
      }
    error: {code: XC2005, line: 4}

  - name: a divisor reaches zero after many iterations
    rules: [while.loop, op.division, error.position, while.syntax]
    level: decided
    input: |
      @let int n = 200
      @while (1 +
              1000 / n > 0)
      {
          @let n = n - 1
      }
    error: {code: XC2004, line: 3}

  - name: an assigned value changes type after many iterations
    rules: [while.loop, let.convert, while.syntax]
    level: decided
    input: |
      @let int n = 0
      @while (n < 300)
      {
          @let n = n < 200 ? n + 1 : 0.5
      }
    error: {code: XC2003, line: 4}

  - name: a double counter is converted every time
    rules: [while.loop, let.convert, while.syntax]
    level: decided
    input: |
      @let double d = 0
      @while (d < 200) {@let d = int(d) + 1}
      d
    expected: |
      200.0

  - name: signed division holds over many iterations
    rules: [while.loop, op.division, while.syntax]
    level: decided
    input: |
      @let int i = -100
      @while (i <= 100)
      {
          @assert(i / 7 * 7 + i % 7 == i && i / 7 == -(-i / 7) && (i >= 0 || i % 7 <= 0))
          @let i = i + 1
      }
      i
    expected: |
      101

  - name: every bit operator holds over many iterations
    rules: [while.loop, op.shift, while.syntax]
    level: decided
    input: |
      @let int i = -100
      @while (i <= 100)
      {
          @assert((i & 5) + (i | 5) == i + 5 && (i ^ i) == 0 && ~i == -i - 1 && i << 3 >> 3 == i)
          @let i = i + 1
      }
      i
    expected: |
      101

  - name: a string grows over many iterations
    rules: [while.loop, function.len, while.syntax, let.compound]
    level: extension
    input: |
      @let string s = ""
      @while (len(@str(s)) < 1100) {@let s += "ab\n"}
      @(len(@str(s)))
    expected: |
      1101

  - name: a helper is redefined in the middle of a loop
    rules: [while.loop, import.export-scope, while.syntax]
    level: decided
    input: |
      @def step = 1
      @let int i = 0
      @while (i < 30) {@if (i == 10) {@def+ step = 7}@let i = i + step}
      i
    expected: |
      31

  - name: a name takes arguments only in some iterations
    rules: [call.parentheses, scope.dynamic, for.syntax]
    level: decided
    input: |
      @def use = g(a, b)
      @for (i in [1, 2, 3, 4]) {@if (i % 2 == 0) {@def g(x, y) = {y}use} @else {use};}
    expected: |
      g(a, b);b;g(a, b);b;

  - name: a call over two lines is a call only sometimes
    rules: [call.parentheses, scope.dynamic, layout.vanish]
    level: decided
    input: |
      @def use =
      {
          g(1,
            2)
          end
      }
      use
      @def g(a, b) = {}
      use
    expected: |
      g(1,
        2)
      end
      end

  - name: an argument is typed only sometimes
    rules: [call.parentheses, scope.dynamic, call.typed]
    level: decided
    input: |
      @def use = g(1 + 1)
      @def g(x) = x
      use
      @def g(int x) = x
      use
    expected: |
      1 + 1
      2

  - name: the same text suits one count and not the next
    rules: [call.parentheses, scope.dynamic, call.count]
    level: decided
    input: |
      @def use = g()
      @def g() = 0
      use
      @def g(a) = <a>
      use
      @def g(a, b) = 2
      use
    error: {code: XC1007, line: 1}

  - name: one body is expanded as text and as an expression
    rules: [call.parentheses, scope.dynamic, def.comment-in-expression]
    level: decided
    input: |
      @def N = 1 // one
      @(N + N)
      N
      @(N + N)
    expected: |
      2
      1 // one
      2

  - name: one body is expanded as text and inside Python
    rules: [call.parentheses, scope.dynamic, python.invoke]
    level: decided
    input: |
      @def N = 3 + 4
      @defpython m = N * 2
      N; m; N
    expected: |
      3 + 4; 11; 3 + 4

  - name: a long operand is evaluated many times
    rules: [expr.evaluate, scope.dynamic]
    level: published
    input: |
      @def int t(int n) =
      {
          n * 1000000000 + n * 100000000 + n * 10000000 + n * 1000000 + n * 100000 +
          n * 10000 + n * 1000 + n * 100 + n * 10 + n
          /* Every digit of the result is the argument, so the result shows each term. */
      }
      t(1) t(2) t(3) t(4)
    expected: |
      1111111111 2222222222 3333333333 4444444444

  - name: numbers in a comment stay out of a repeated expression
    rules: [expr.evaluate, expr.syntax, for.syntax]
    level: decided
    input: |
      @for (v in [1, 2, 3, 4]) {@(/* 50 */ v + 1);}
    expected: |
      2;3;4;5;

  - name: a later part of a repeated expression overflows
    rules: [expr.evaluate, op.int-range, call.typed]
    level: extension
    input: |
      @def t(int n) = @((n + 1) * 4611686018427387904 / 4)
      t(0) t(-1) t(-2) t(-3)
      t(1)
    error: {code: XC2005}

  - name: a repeated expression may reach both ends of the range
    rules: [expr.evaluate, op.int-range, call.typed]
    level: extension
    input: |
      @def t(int n) = @((n + 0) * 4611686018427387904) @(n * 2 + 9223372036854775805)
      t(0) t(0)
      t(-2) t(1)
    expected: |
      0 9223372036854775805 0 9223372036854775805
      -9223372036854775808 9223372036854775801 4611686018427387904 9223372036854775807

  - name: a call is by turns text and empty
    rules: [call.parentheses, scope.dynamic]
    level: decided
    input: |
      @def use = <g(1)>
      @def g = x
      use
      @def g(a) = {}
      use
      @def g = y
      use
    expected: |
      <x(1)>
      <>
      <y(1)>

  - name: a result is converted every time
    rules: [call.return-type, cast.implicit, value.whole-double]
    level: decided
    input: |
      @def double next(int n) = n + 1
      next(1) next(2) next(3) next(4)
    expected: |
      2.0 3.0 4.0 5.0

  - name: a choice inside a repeated sum keeps its neighbours
    rules: [op.meaning, call.typed]
    level: published
    input: |
      @def t(int n) = @(100 + (n > 2 ? n : 10 * n) + 1000)
      t(1) t(2) t(3) t(4) t(0)
    expected: |
      1110 1120 1103 1104 1100

  - name: doubles divide as doubles every time
    rules: [op.meaning]
    level: published
    input: |
      @def t = @(7.0 / 2.0)
      t t t t
    expected: |
      3.5 3.5 3.5 3.5

  - name: every unary operator holds when repeated
    rules: [op.meaning, call.typed, value.bool]
    level: decided
    input: |
      @def t(int n) = @(+n),@(-n),@(~n),@(!(n > 3))
      t(1) t(2) t(3) t(4) t(-5)
    expected: |
      1,-1,-2,true 2,-2,-3,true 3,-3,-4,true 4,-4,-5,false -5,5,4,true

  - name: a repeated remainder has the sign of its left operand
    rules: [op.division, call.typed]
    level: decided
    input: |
      @def t(int n) = @(n % 5),@(n % -5),@(n / 5)
      t(1) t(2) t(13) t(-13) t(0) t(-1) t(-5)
    expected: |
      1,1,0 2,2,0 3,3,2 -3,-3,-2 0,0,0 -1,-1,0 0,0,-1

  - name: a repeated remainder by the least int is its left operand
    rules: [op.division, op.int-range, call.typed]
    level: extension
    input: |
      @def t(int n) = @(n % -9223372036854775808)
      t(1) t(2) t(3) t(-4)
    expected: |
      1 2 3 -4

  - name: every logical operator holds when repeated
    rules: [op.meaning, call.typed, cast.explicit, value.bool]
    level: decided
    input: |
      @def t(int a, int b) = @(a > 0 && b > 0),@(a > 0 || b > 0),@(a > 0 == b > 0),@(a > 0 != b > 0)
      t(0, 0) t(0, 0)
      t(0, 1) t(1, 0) t(1, 1)
    expected: |
      false,false,true,false false,false,true,false
      false,true,false,true false,true,false,true true,true,true,false

  - name: a type error is one every time
    rules: [op.types, assert.fails, for.syntax]
    level: decided
    input: |
      @for (n in [1, 2, 3, 4])
      {
          @assertfails(@(n ? 2 : 3))
          @assertfails(@((n < 2) + 1))
          @assertfails(@((n + 1) && (n + 2)))
          @assertfails(@((n < 2) == 1))
          @assertfails(@(!n))
          @assertfails(@(-(n < 2)))
      }
      done
    expected: |
      done

  - name: a repeated choice may give values of two types
    rules: [op.types, call.typed, value.bool]
    level: decided
    input: |
      @def t(int n) = @((n > 0 ? n : n < 0) + 1)
      t(1) t(2) t(3)
      t(0)
    error: {code: XC2003}

  - name: a repeated expression overflows at either end
    rules: [op.int-range, assert.fails, call.typed]
    level: extension
    input: |
      @def sum(int a, int b) = @(a + b)
      @def up(int n) = @(n + 1)
      @def down(int n) = @(n - 1)
      @def far(int n) = @(n - 1 - 1)
      sum(1, 1) sum(1, 2) up(1) up(2) down(1) down(2) far(1) far(2)
      @assertfails(sum(9223372036854775807, 1))
      @assertfails(sum(-9223372036854775807, -2))
      @assertfails(up(9223372036854775807))
      @assertfails(down(-9223372036854775808))
      @assertfails(far(-9223372036854775807))
    expected: |
      2 3 2 3 0 1 -1 0

  - name: a word deep in a long body becomes a name
    rules: [scope.dynamic, quote.second-pass, while.syntax, function.len]
    level: extension
    input: |
      @let int i = 0
      @def line = @unstr(i == 200 ? "late\n" : "plain words\n")
      @[@quote(@def) m = {@while (i < 401) {line@let i = i + 1}}]
      @(len(@str(m)))
      @def late = x
      @(len(@str(m)))
    expected: |
      4805
      4802

  - name: a remainder by zero is an error once it is no longer skipped
    rules: [op.division, op.short-circuit, call.typed]
    level: decided
    input: |
      @def t(int n) = @(n < 4 ? n : n % 0)
      t(1) t(2) t(3)
      t(4)
    error: {code: XC2004}

  - name: a word just before its own export is a name the second time
    rules: [scope.dynamic, import.export-scope]
    level: decided
    input: |
      @def f = {<k>@def+ k = {1}}
      f f
    expected: |
      <k> <1>

  - name: a word just before a local definition of it has the caller's meaning
    rules: [scope.dynamic, scope.invocation]
    level: decided
    input: |
      @def f = {<k>@def k = {1}<k>}
      @def g = {<n>@let int n = {1}<n>}
      f g
      @def k = 2
      @let int n = 3
      f g
    expected: |
      <k><1> <n><1>
      <2><1> <3><1>

  - name: a word just before a loop or a parameter of its name has the caller's meaning
    rules: [scope.dynamic, for.syntax, scope.parameters]
    level: decided
    input: |
      @def f = {<k>@for (k in [1]) {<k>}}
      @def g = {<p>@def h(p) = {<p>}h(1)}
      f g
      @def k = 2
      @def p = 3
      f g
    expected: |
      <k><1> <p><1>
      <2><1> <3><1>
