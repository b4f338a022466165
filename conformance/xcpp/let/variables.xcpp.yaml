# Declaring and assigning.
cases:
  - name: an int variable holds a value, not text
    rules: [let.declare]
    level: published
    input: |
      @let int n = 1+2
      n*n
    expected: |
      3*3

  - name: a double variable
    rules: [let.declare]
    level: published
    input: |
      @let double d = 1.0/8.0
      d
    expected: |
      0.125

  - name: a string variable has no quotes
    rules: [let.declare]
    level: published
    input: |
      @let string s = 'a "b"'
      s
    expected: |
      a "b"

  - name: a bool variable can be a condition
    rules: [let.declare]
    level: published
    input: |
      @let bool b = 2 > 1
      @if (b) {yes}
    expected: |
      yes

  - name: a bool variable is written as a word
    rules: [let.declare, value.bool]
    level: decided
    input: |
      @let bool b = 2 < 1
      b
    expected: |
      false

  - name: a char variable is written in quotes
    rules: [let.declare, value.char, cast.implicit]
    level: decided
    input: |
      @let char c = 'x'
      c
    expected: |
      'x'

  - name: declaring again may change the type
    rules: [let.declare]
    level: published
    input: |
      @let int v = 1
      @let string v = "a"
      v
    expected: |
      a

  - name: a declaration replaces a macro
    rules: [let.declare]
    level: published
    input: |
      @def v(x) = no
      @let int v = 1
      v
    expected: |
      1

  - name: a declaration in a macro is local
    rules: [let.declare, let.right-side]
    level: decided
    input: |
      @let int v = 1
      @def m = {@let int v = {2}v}
      m v
    expected: |
      2 1

  - name: a string variable alone in an expression is read as text
    rules: [let.declare, expr.undefined]
    level: decided
    input: |
      @let string s = "word"
      @(s == "word")
    error: {code: XC2001, line: 2}

  - name: a string variable is compared through str
    rules: [let.declare, op.compare-text]
    level: decided
    input: |
      @let string s = "word"
      @if (@str(s) == "word") {same}
    expected: |
      same

  - name: a negative variable works in an expression
    rules: [let.declare, expr.syntax]
    level: decided
    input: |
      @let int n = -3
      @(5-n) @(n^^2) @(-n)
    expected: |
      8 9 3

  - name: a double variable survives being read again
    rules: [let.declare, value.whole-double]
    level: decided
    input: |
      @let double d = 1
      @(d/2)
    expected: |
      0.5

  - name: the least int survives being read again
    rules: [let.declare, op.int-range]
    level: extension
    input: |
      @let int n = -9223372036854775807 - 1
      @(n + 1)
    expected: |
      -9223372036854775807

  - name: an assignment may use the old value
    rules: [let.assign]
    level: published
    input: |
      @let int n = 1
      @let n = n*10+2
      @let n = n*10+3
      n
    expected: |
      123

  - name: an assignment in a macro reaches file scope
    rules: [let.assign]
    level: published
    input: |
      @let int n = 0
      @def bump = @let n = n+1
      bump
      bump
      n
    expected: |
      2

  - name: an assignment in a conditional outlives it
    rules: [let.assign, let.right-side]
    level: decided
    input: |
      @let int n = 0
      @if (true) {@let n = 7}
      n
    expected: |
      7

  - name: only the nearest variable changes
    rules: [let.assign, let.right-side]
    level: decided
    input: |
      @let int n = 1
      @scope
      {
          @let int n = 2
          @scope {@let n = 3}
          n
      }
      n
    expected: |
      3
      1

  - name: a callee can assign to its caller's variable
    rules: [let.assign]
    level: published
    input: |
      @def set = @let r = 9
      @def m =
      {
          @let int r = 0
          set
          r
      }
      m r
    expected: |
      9 r

  - name: a macro sees each new value
    rules: [let.assign]
    level: published
    input: |
      @let int n = 1
      @def show = <n>
      show
      @let n = 2
      show
    expected: |
      <1>
      <2>

  - name: an assignment inside an evaluation outlives it
    rules: [let.assign, let.right-side]
    level: decided
    input: |
      @let int n = 1
      @(@let n = {5} n+1) n
    expected: |
      6 5

  - name: text is not evaluated
    rules: [let.text]
    level: published
    input: |
      @let string s = ""
      @let s := 1 + 1
      s
    expected: |
      1 + 1

  - name: text is expanded
    rules: [let.text]
    level: published
    input: |
      @def w = 8
      @let string s = ""
      @let s := w px
      s
    expected: |
      8 px

  - name: text may extend the old value
    rules: [let.text]
    level: published
    input: |
      @let string s = "a"
      @let s := s,b
      @let s := s,c
      s
    expected: |
      a,b,c

  - name: quotes and backslashes in text survive
    rules: [let.text]
    level: published
    input: |
      @let string s = ""
      @let s := "a\n" '\\'
      s
    expected: |
      "a\n" '\\'

  - name: text cannot go into an int
    rules: [let.text, cast.basic]
    level: published
    input: |
      @let int n = 0
      @let n := 5
    error: {code: XC2003, line: 2}

  - name: text cannot go to an unknown name
    rules: [let.text, let.bad-target]
    level: decided
    input: |
      @let s := a
    error: {code: XC1009, line: 1}

  - name: text turns a macro into a string variable
    rules: [let.text, let.macro]
    level: decided
    input: |
      @def m = a
      @let m := m b
      m
    expected: |
      a b

  - name: text may be a block of several lines
    rules: [let.text-declare]
    level: decided
    input: |
      @let string s :=
      {
          a
            b
      }
      @str(s)
    expected: |
      "a\n  b"

  - name: text may be empty
    rules: [let.text-declare]
    level: decided
    input: |
      @let string s := {}
      <s>
    expected: |
      <>

  - name: text is trimmed like a line body
    rules: [let.text-declare]
    level: decided
    input: "@let string s :=   a  b  \n<s>\n"
    expected: |
      <a  b>

  - name: text keeps a trailing comment
    rules: [let.text-declare]
    level: decided
    input: |
      @let string s := a // b
      @str(s)
    expected: |
      "a // b"

  - name: text may have an unpaired bracket
    rules: [let.text-declare]
    level: decided
    input: |
      @let string s := f(
      s
    expected: |
      f(

  - name: one character of text can be a char
    rules: [let.text-declare, value.char]
    level: decided
    input: |
      @let char c := x
      c
    expected: |
      'x'

  - name: text cannot declare an int
    rules: [let.text-declare]
    level: decided
    input: |
      @let int n := 5
    error: {code: XC2003, line: 1}

  - name: the right side is evaluated at once
    rules: [let.right-side]
    level: decided
    input: |
      @def k = 1
      @let int n = k
      @def k = 2
      n
    expected: |
      1

  - name: a declaration can read the name that it hides
    rules: [let.right-side]
    level: decided
    input: |
      @let int n = 1
      @scope {@let int n = {n+1}n} n
    expected: |
      2 1

  - name: a declaration cannot read itself
    rules: [let.right-side, expr.undefined]
    level: decided
    input: |
      @let int n = n
    error: {code: XC2001, line: 1}

  - name: text may follow a block
    rules: [let.right-side]
    level: decided
    input: |
      @let int n = {1}n@let n = {2}n
    expected: |
      12

  - name: the right side may be a multi-line block
    rules: [let.right-side]
    level: decided
    input: |
      @let int n =
      {
          @def t = 2
          t *
          3
      }
      n
    expected: |
      6

  - name: the right side may have a comment
    rules: [let.right-side]
    level: decided
    input: |
      @let int n = 4 // four
      n;
    expected: |
      4;

  - name: the right side ends with its block
    rules: [let.right-side]
    level: decided
    input: |
      @let int n = 0
      @scope {@let n = 3}n
    expected: |
      3

  - name: no blanks are needed
    rules: [let.right-side]
    level: decided
    input: |
      @let int n=1
      @let n=n+1
      @let string s:=n
      s
    expected: |
      2

  - name: a variable may be named like a type
    rules: [let.right-side]
    level: decided
    input: |
      @let int string = 1
      @let string = 2
      string
    expected: |
      2

  - name: a semicolon is not part of an expression
    rules: [let.right-side, expr.syntax]
    level: decided
    input: |
      @let int n = 1;
    error: {code: XC2002, line: 1}

  - name: let needs a name
    rules: [let.right-side]
    level: decided
    input: |
      @let = 1
    error: {code: XC1004, line: 1}

  - name: let needs an operator
    rules: [let.right-side]
    level: decided
    input: |
      @let int n
    error: {code: XC1004, line: 1}

  - name: let needs a known type
    rules: [let.right-side]
    level: decided
    input: |
      @let long n = 1
    error: {code: XC1004, line: 1}

  - name: let takes no parameters
    rules: [let.right-side]
    level: decided
    input: |
      @let int f(x) = 1
    error: {code: XC1004, line: 1}

  - name: let has no increment
    rules: [let.right-side]
    level: decided
    input: |
      @let int n = 1
      @let n++
    error: {code: XC1004, line: 2}

  - name: let cannot export
    rules: [let.right-side]
    level: decided
    input: |
      @let+ int n = 1
    error: {code: XC1004, line: 1}

  - name: the next line is no right side
    rules: [let.right-side, def.missing-block]
    level: decided
    input: |
      @let int n =
      1
    error: {code: XC1004, line: 1}

  - name: an int is stored in a double
    rules: [let.convert]
    level: decided
    input: |
      @let double d = 3
      d
    expected: |
      3.0

  - name: a char is stored in a string
    rules: [let.convert]
    level: decided
    input: |
      @let string s = "ab"
      @let s = char(65)
      s
    expected: |
      A

  - name: a short string is stored in a char
    rules: [let.convert]
    level: decided
    input: |
      @let char c = char(65)
      @let c = "b"
      c
    expected: |
      'b'

  - name: a double cannot be declared an int
    rules: [let.convert]
    level: decided
    input: |
      @let int n = 1.0
    error: {code: XC2003, line: 1}

  - name: a double cannot be assigned to an int
    rules: [let.convert]
    level: decided
    input: |
      @let int n = 1
      @let n = 2.5
    error: {code: XC2003, line: 2}

  - name: an int cannot be assigned to a string
    rules: [let.convert]
    level: decided
    input: |
      @let string s = "a"
      @let s = 1
    error: {code: XC2003, line: 2}

  - name: an int cannot be assigned to a bool
    rules: [let.convert]
    level: decided
    input: |
      @let bool b = true
      @let b = 0
    error: {code: XC2003, line: 2}

  - name: a failed assignment leaves the value
    rules: [let.convert, assert.fails-recovery]
    level: decided
    input: |
      @let int n = 1
      @assertfails(@let n = "a")
      n
    expected: |
      1

  - name: an unknown name cannot be assigned
    rules: [let.bad-target]
    level: decided
    input: |
      a
      @let n = 1
    error: {code: XC1009, line: 2}

  - name: a variable that has ended cannot be assigned
    rules: [let.bad-target]
    level: decided
    input: |
      @scope {@let int n = 1}
      @let n = 2
    error: {code: XC1009, line: 2}

  - name: a macro with parameters cannot be assigned
    rules: [let.bad-target]
    level: decided
    input: |
      @def f(x) = x
      @let f = 1
    error: {code: XC1009, line: 2}

  - name: a macro with an empty parameter list cannot be assigned
    rules: [let.bad-target]
    level: decided
    input: |
      @def f() = 1
      @let f = 1
    error: {code: XC1009, line: 2}

  - name: a macro with parameters hides a variable from assignment
    rules: [let.bad-target]
    level: decided
    input: |
      @let int f = 1
      @scope
      {
          @def f(x) = x
          @let f = 2
      }
    error: {code: XC1009, line: 5}

  - name: an untyped macro takes the value's type
    rules: [let.macro]
    level: decided
    input: |
      @def m = text
      @let m = 1.5
      @let m = 2
      m
    expected: |
      2.0

  - name: the type that a macro took is then fixed
    rules: [let.macro]
    level: decided
    input: |
      @def m = text
      @let m = 1
      @let m = "a"
    error: {code: XC2003, line: 3}

  - name: a typed macro keeps its type
    rules: [let.macro]
    level: decided
    input: |
      @def double m = 0.5
      @let m = 2
      m
    expected: |
      2.0

  - name: a typed macro refuses another type
    rules: [let.macro]
    level: decided
    input: |
      @def int m = 1
      @let m = "a"
    error: {code: XC2003, line: 2}

  - name: a macro is changed where it lives
    rules: [let.macro]
    level: decided
    input: |
      @def m = 1
      @scope {@let m = m+1}
      m
    expected: |
      2

  - name: a macro stops following its helpers
    rules: [let.macro]
    level: decided
    input: |
      @def k = 1
      @def m = k
      @let m = m
      @def k = 2
      m
    expected: |
      1

  - name: an untyped parameter can be assigned
    rules: [let.macro]
    level: decided
    input: |
      @def f(x) = {@let x = {x*2}x}
      f(1+2) x
    expected: |
      5 x

  - name: a typed parameter keeps its type
    rules: [let.macro]
    level: decided
    input: |
      @def f(double x) = {@let x = {3}x}
      f(0.5)
    expected: |
      3.0

  - name: assigning to a parameter leaves the caller's variable
    rules: [let.macro]
    level: decided
    input: |
      @let int n = 1
      @def f(int n) = {@let n = {n+1}n}
      f(n) n
    expected: |
      2 1

  - name: a loop variable can be assigned for one iteration
    rules: [let.macro, for.syntax]
    level: decided
    input: |
      @for (i in [1, 2]) {@let i = {i*10}i;}
    expected: |
      10;20;

  - name: a local macro starts afresh at each invocation
    rules: [let.macro]
    level: decided
    input: |
      @def m = {@def c = {0}@let c = {c+1}c}
      m m
    expected: |
      1 1

  - name: a typed macro of the wrong type fails in a compound assignment
    rules: [let.macro, let.compound]
    level: extension
    input: |
      @def int m = "a"
      @let m += 1
    error: {code: XC2003}

  - name: a compound assignment changes an untyped macro's type
    rules: [let.macro, let.compound]
    level: extension
    input: |
      @def m = 1
      @let m += 0.5
      m
    expected: |
      1.5

  - name: a Python macro can be assigned
    rules: [let.macro, let.compound, python.invoke]
    level: extension
    input: |
      @defpython m = 2 ** 3
      @let m += 1
      m
    expected: |
      9

  - name: a naked macro can be assigned
    rules: [let.macro]
    level: decided
    input: |
      @nakeddef m = a
      @let m = 1
      m
    expected: |
      1

  - name: a compound assignment reads the variable before its right side is expanded
    rules: [let.macro, let.compound]
    level: extension
    input: |
      @let int n = 1
      @let n += {@let n = {10}5}
      n
    expected: |
      6

  - name: the right side may replace the variable that is being assigned
    rules: [let.macro, import.export-scope]
    level: decided
    input: |
      @let int n = 1
      @let n = {@def+ n = {a}2}
      n
    expected: |
      2

  - name: a typed string parameter can be extended
    rules: [let.macro, let.compound]
    level: extension
    input: |
      @def f(string s) = {@let s += {"!"}s}
      f("a b")
    expected: |
      a b!

  - name: a char cannot grow
    rules: [let.macro, let.compound]
    level: extension
    input: |
      @let char c = "a"
      @let c += "b"
    error: {code: XC2003, line: 2}

  - name: a loop variable takes a compound assignment
    rules: [let.macro, let.compound, for.syntax]
    level: extension
    input: |
      @for (i in [1, 2+3]) {@let i *= {2}i;}
    expected: |
      2;10;
