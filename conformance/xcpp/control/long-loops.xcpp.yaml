# Loops that run long enough for an implementation to take short cuts.
level: decided
cases:
  - name: a counter is written in every iteration
    rules: [while.loop, while.syntax, loop.join]
    input: |
      @let int i = 0
      @while (i < 14) {i,@let i = i + 1}
    expected: |
      0,1,2,3,4,5,6,7,8,9,10,11,12,13,

  - name: values before and after an assignment differ
    rules: [while.loop, while.syntax, expr.evaluate, let.right-side]
    input: |
      @let int i = 0
      @while (i < 12) {@(i * i)@let i = {i + 1}:@(-i);}
    expected: |
      0:-1;1:-2;4:-3;9:-4;16:-5;25:-6;36:-7;49:-8;64:-9;81:-10;100:-11;121:-12;

  - name: two variables feed each other
    rules: [while.loop, while.syntax, let.right-side]
    input: |
      @let int a = 0
      @let int b = 1
      @while (a < 400) {a;@let b = {a + b}@let a = {b - a}}
    expected: |
      0;1;1;2;3;5;8;13;21;34;55;89;144;233;377;

  - name: per cent signs stay as they are
    rules: [while.loop, while.syntax, let.declare]
    input: |
      @let string f = "%s"
      @let int i = 0
      @while (i < 11) {%d f i@let i = i + 1}
    expected: |
      %d %s 0%d %s 1%d %s 2%d %s 3%d %s 4%d %s 5%d %s 6%d %s 7%d %s 8%d %s 9%d %s 10

  - name: lines keep their indentation and the assignment's line vanishes
    rules: [while.loop, while.syntax, loop.join, layout.vanish-last, block.margin]
    input: |
      @let string t = "x"
      @let string none = ""
      @let int i = 0
      @while (i < 10)
      {
          i
            i
           none
            t @(i + 1)
             @(i * 2)
          @let i = i + 1
      }
    expected: "0\n  0\n  x 1\n   0\n1\n  1\n  x 2\n   2\n2\n  2\n  x 3\n   4\n3\n  3\n  x 4\n   6\n\
      4\n  4\n  x 5\n   8\n5\n  5\n  x 6\n   10\n6\n  6\n  x 7\n   12\n7\n  7\n  x 8\n   14\n\
      8\n  8\n  x 9\n   16\n9\n  9\n  x 10\n   18\n"

  - name: a value of two lines is indented in every iteration
    rules: [while.loop, while.syntax, loop.join, layout.indent-amount]
    input: |
      @let string two = "a\nb"
      @let int i = 0
      @while (i < 10)
      {
          @let i = i + 1
           two
      }
    expected: " a\n b\n a\n b\n a\n b\n a\n b\n a\n b\n a\n b\n a\n b\n a\n b\n a\n b\n a\n b\n"

  - name: a macro follows the counter
    rules: [while.loop, while.syntax, scope.dynamic]
    input: |
      @def cell = <i>
      @let int i = 0
      @while (i < 11) {cell@let i = i + 1}
    expected: |
      <0><1><2><3><4><5><6><7><8><9><10>

  - name: a bool follows the counter
    rules: [while.loop, while.syntax, value.bool]
    input: |
      @let int i = 0
      @while (i < 11) {@(i < 9),@let i = i + 1}
    expected: |
      true,true,true,true,true,true,true,true,true,false,false,

  - name: a bool variable follows the counter
    rules: [while.loop, while.syntax, value.bool, let.right-side]
    input: |
      @let bool late = false
      @let int i = 0
      @while (i < 11) {@let late = {i > 8}late,@let i = i + 1}
    expected: |
      false,false,false,false,false,false,false,false,false,true,true,

  - name: a declaration in the body ends with its iteration
    rules: [while.loop, while.syntax, scope.private-operands, let.right-side]
    input: |
      @let int k = 100
      @let int i = 0
      @while (i < 11) {@let int k = {k + i}k,@let i = {i + 1}}k
    expected: |
      100,101,102,103,104,105,106,107,108,109,110,100

  - name: a side that would fail is skipped late in the loop
    rules: [while.loop, while.syntax, op.short-circuit, let.right-side]
    input: |
      @let int i = 0
      @let int n = 0
      @while (i < 14) {@let i = {i + 1}@let n = {n + 2}@(i == 11 ? n : 12 / (11 - i)),}
    expected: |
      1,1,1,1,2,2,3,4,6,12,22,-12,-6,-4,

  - name: the separator stands between all iterations
    rules: [while.loop, while.syntax, loop.between]
    level: extension
    input: |
      @let int i = 0
      @while (i < 12) {i@let i += 1} @between(+)
    expected: |
      0+1+2+3+4+5+6+7+8+9+10+11

  - name: empty iterations get no separator
    rules: [while.loop, while.syntax, loop.between]
    level: extension
    input: |
      @let int i = 0
      [@while (i < 12) {@let i += 1} @between(+)]
    expected: |
      []

  - name: no iteration is lost from a thousand
    rules: [while.loop, while.syntax, function.len]
    level: extension
    input: |
      @let int i = 1000
      @(len(@str(@while (i < 2000) {i,@let i = i + 1})))
    expected: |
      5000

  - name: thousands of different expressions each have their own value
    rules: [while.loop, while.syntax, cast.explicit]
    input: |
      @let int i = 0
      @let int sum = 0
      @while (i < 4200) {@let sum = {sum + int(i)}@let i = i + 1}
      sum
    expected: |
      8817900

  - name: a negative counter is in brackets in every iteration of Python code
    rules: [while.loop, while.syntax, python.values, python.scanning]
    input: |
      @let int i = 0
      @defpython squares = [@while (i > -12) {i ** 2, @let i = {i - 1}}]
      squares
    expected: |
      [0, 1, 4, 9, 16, 25, 36, 49, 64, 81, 100, 121]
