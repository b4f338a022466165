# While and for loops.
cases:
  - name: a counter drives a loop
    rules: [while.loop, while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while (i < 3)
      {
          f(i);
          @let i = i+1
      }
    expected: |
      f(0);
      f(1);
      f(2);

  - name: a false condition gives no iteration
    rules: [while.loop, while.syntax]
    level: decided
    input: |
      a
      @while (false)
      {
          @fail("no")
      }
      b
    expected: |
      a
      b

  - name: the counter keeps its last value
    rules: [while.loop, while.syntax]
    level: decided
    input: |
      @let int n = 27
      @let int steps = 0
      @while (n != 1)
      {
          @let n = n % 2 == 0 ? n/2 : 3*n+1
          @let steps = steps+1
      }
      steps
    expected: |
      111

  - name: loops nest with a fresh inner counter
    rules: [while.loop, while.syntax]
    level: decided
    input: |
      @let int i = 1
      @while (i <= 3)
      {
          @let int j = 0
          @while (j < i) {*@let j = j+1}
          @let i = i+1
      }
    expected: |
      *
      **
      ***

  - name: a parameter can be the counter
    rules: [while.loop, let.macro, while.syntax]
    level: decided
    input: |
      @def stars(int n) = @while (n > 0) {*@let n = n-1}
      stars(3) stars(1) <stars(0)>
    expected: |
      *** * <>

  - name: the condition runs once more than the body
    rules: [while.syntax, print.text]
    level: decided
    input: |
      @let int i = 0
      @while (@print(c)i < 2) {@print(b)@let i = i+1}
    expected: ""
    stdout: cbcbc

  - name: the condition may do the counting
    rules: [while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while (@let i = {i+1} i < 4) {i}
    expected: |
      123

  - name: a macro in the condition is expanded anew
    rules: [while.syntax]
    level: decided
    input: |
      @let int i = 0
      @def more = i < 2
      @while (more) {i@let i = i+1}
    expected: |
      01

  - name: the condition must be a bool
    rules: [while.syntax]
    level: decided
    input: |
      @let int i = 3
      @while (i) {@let i = i-1}
    error: {code: XC2003, line: 2}

  - name: the condition must stay a bool
    rules: [while.syntax]
    level: decided
    input: |
      @let string c = "true"
      @while (c) {@let c = "1"}
    error: {code: XC2003, line: 2}

  - name: while needs a condition
    rules: [while.syntax]
    level: decided
    input: |
      @while {a}
    error: {code: XC1004, line: 1}

  - name: while needs a body
    rules: [while.syntax]
    level: decided
    input: |
      @while (false)
    error: {code: XC1004, line: 1}

  - name: the body is expanded for each item in order
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @for (x in [c, a, b, a]) {<x>}
    expected: |
      <c><a><b><a>

  - name: one item gives one iteration
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @for (x in [a]) {<x>}
    expected: |
      <a>

  - name: the variable hides a macro only in the body
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @def x = outer
      @for (x in [a]) {x} x
    expected: |
      a outer

  - name: the list may use the variable's outer meaning
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @def x = 1
      @for (x in [x, x+1]) {<x>}
    expected: |
      <1><1+1>

  - name: a callee sees the variable
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @def show = <x>
      @for (x in [a, b]) {show}
    expected: |
      <a><b>

  - name: loops nest
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @for (x in [a, b]) {@for (y in [1, 2]) {x@@y;}}
    expected: |
      a1;a2;b1;b2;

  - name: an inner list may use the outer variable
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @for (row in [`1, 2`, 3]) {(@for (x in [row]) {<x>})}
    expected: |
      (<1><2>)(<3>)

  - name: an inner loop may reuse the variable's name
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @for (x in [a]) {x@for (x in [1, 2]) {x}x}
    expected: |
      a12a

  - name: items are text, not values
    rules: [for.loop, for.syntax]
    level: decided
    input: |
      @for (x in [1+1, "s"]) {<x>}
    expected: |
      <1+1><"s">

  - name: a tuple binds each variable
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for ((a, b, c) in [(1, 2, 3), (4, 5, 6)]) {c@@b@@a;}
    expected: |
      321;654;

  - name: a tuple may have one variable
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for ((a) in [(1), (2)]) {<a>}
    expected: |
      <1><2>

  - name: a single variable takes a tuple whole
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for (t in [(1, 2), (3, 4)]) {f@@t;}
    expected: |
      f(1, 2);f(3, 4);

  - name: elements may be nested tuples
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for ((a, t) in [(1, (2, 3))]) {@for ((b, c) in [t]) {a b c}}
    expected: |
      1 2 3

  - name: elements may be empty
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(, 1), (2, )]) {<a|b>}
    expected: |
      <|1><2|>

  - name: an empty tuple is one empty element
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for ((a) in [()]) {<a>}
    expected: |
      <>

  - name: elements may be back-quoted
    rules: [for.tuples, for.items, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(`p<x,y>`, `)`)]) {a|b}
    expected: |
      p<x,y>|)

  - name: tuple variables end with the loop
    rules: [for.tuples, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(1, 2)]) {a b} a b
    expected: |
      1 2 a b

  - name: macros supply several items each
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @def A = 1, 2
      @def B = A, 3
      @for (x in [B, A]) {<x>}
    expected: |
      <1><2><3><1><2>

  - name: a macro may supply no items
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @def NONE = {}
      <@for (x in [NONE]) {x;}>
    expected: |
      <>

  - name: a macro may supply items on several lines
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @def L =
      {
          (a, 1), // first
          (b, 2),
      }
      @for ((k, v) in [L]) {k=v;}
    expected: |
      a=1;b=2;

  - name: a loop may build the list
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @for (x in [@for (y in [a, b]) {y@@1, y@@2,}]) {<x>}
    expected: |
      <a1><a2><b1><b2>

  - name: a parameter may supply the items
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @def each(L) = @for (x in [L]) {<x>}
      each(`a, b`)
    expected: |
      <a><b>

  - name: a string variable may supply the items
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @let string L = "a, b"
      @for (x in [L]) {<x>}
    expected: |
      <a><b>

  - name: the list is fixed before the first iteration
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @let int n = 1
      @for (x in [n, n]) {x@let n = 5}
    expected: |
      11

  - name: a conditional may supply an item
    rules: [for.expand-first, for.syntax]
    level: decided
    input: |
      @for (x in [a, @if (false) {b,} c]) {<x>}
    expected: |
      <a><c>

  - name: blanks are optional
    rules: [for.syntax]
    level: decided
    input: |
      @for(x in[a,b]){x}@for((p,q)in[(1,2)]){q}
    expected: |
      ab2

  - name: the header may span lines
    rules: [for.syntax]
    level: decided
    input: |
      @for
      (
          (k,
           v)
          in
          [
              (a, 1)
          ]
      )
      {
          k v
      }
    expected: |
      a 1

  - name: a variable may start with in
    rules: [for.syntax]
    level: decided
    input: |
      @for (index in [a]) {index}
    expected: |
      a

  - name: the variable's name is not expanded
    rules: [for.syntax]
    level: decided
    input: |
      @def x = y
      @for (x in [1]) {x y}
    expected: |
      1 y

  - name: for needs a header
    rules: [for.syntax]
    level: decided
    input: |
      @for {a}
    error: {code: XC1004, line: 1}

  - name: for needs brackets around its header
    rules: [for.syntax]
    level: decided
    input: |
      @for x in [a] {x}
    error: {code: XC1004, line: 1}

  - name: for needs a variable
    rules: [for.syntax]
    level: decided
    input: |
      @for ([a]) {x}
    error: {code: XC1004, line: 1}

  - name: for needs the word in
    rules: [for.syntax]
    level: decided
    input: |
      @for (x [a]) {x}
    error: {code: XC1004, line: 1}

  - name: the word in must be whole
    rules: [for.syntax]
    level: decided
    input: |
      @for (x inside [a]) {x}
    error: {code: XC1004, line: 1}

  - name: a C loop header is an error
    rules: [for.syntax]
    level: decided
    input: |
      @for (int i = 0; i < 3; ++i) {i}
    error: {code: XC1004, line: 1}

  - name: a variable has no type
    rules: [for.syntax]
    level: decided
    input: |
      @for (int x in [1]) {x}
    error: {code: XC1004, line: 1}

  - name: a tuple's variable has no type
    rules: [for.syntax]
    level: decided
    input: |
      @for ((int x, y) in [(1, 2)]) {x}
    error: {code: XC1004, line: 1}

  - name: a tuple needs its brackets
    rules: [for.syntax]
    level: decided
    input: |
      @for (a, b in [(1, 2)]) {a}
    error: {code: XC1004, line: 1}

  - name: a tuple needs a variable
    rules: [for.syntax]
    level: decided
    input: |
      @for (() in [()]) {a}
    error: {code: XC1004, line: 1}

  - name: a tuple holds only names
    rules: [for.syntax]
    level: decided
    input: |
      @for ((a, 1) in [(1, 2)]) {a}
    error: {code: XC1004, line: 1}

  - name: for needs a body
    rules: [for.syntax]
    level: decided
    input: |
      @for (x in [a])
    error: {code: XC1004, line: 1}

  - name: a repeated variable is an error
    rules: [for.syntax]
    level: decided
    input: |
      a
      @for ((x, y, x) in []) {x}
    error: {code: XC1006, line: 2}

  - name: an empty list gives nothing
    rules: [for.items, for.syntax]
    level: decided
    input: |
      <@for (x in []) {@fail("no")}>
    expected: |
      <>

  - name: a list of white space and comments is empty
    rules: [for.items, for.syntax]
    level: decided
    input: |
      <@for (x in [ /* none */
       ]) {a}>
    expected: |
      <>

  - name: a trailing comma adds no item
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [a, b, ]) {<x>}
    expected: |
      <a><b>

  - name: only one trailing comma is ignored
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [a,,]) {<x>}
    expected: |
      <a><>

  - name: a leading comma makes an empty item
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [, a]) {<x>}
    expected: |
      <><a>

  - name: a comma alone is one empty item
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [,]) {<x>}
    expected: |
      <>

  - name: empty back-quotes are an item even at the end
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [a, ``]) {<x>}
    expected: |
      <a><>

  - name: brackets protect commas
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [(a, b), [c, d], {e, f}]) {<x>}
    expected: |
      <(a, b)><[c, d]><{e, f}>

  - name: literals protect commas and brackets
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [",", ']']) {<x>}
    expected: |
      <","><']'>

  - name: angle brackets protect nothing
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [p<a, b>]) {(x)}
    expected: |
      (p<a)(b>)

  - name: comments at the ends of items are dropped
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [/* 1, */ a /* 2 */, b // 3
      ]) {<x>}
    expected: |
      <a><b>

  - name: an item is not expanded again
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @def w = 8
      @for (x in [@quote(w), @quote(@nope)]) {<x>}
    expected: |
      <w><@nope>

  - name: an item's later lines lose their indentation
    rules: [for.items, for.syntax]
    level: decided
    input: |
      @for (x in [a
            b
              c]) {<x>}
    expected: |
      <a
      b
        c>

  - name: a tuple that is too short is an error
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      a
      @for ((a, b) in [(1, 2), (3)]) {a}
    error: {code: XC1008, line: 2}

  - name: a tuple that is too long is an error
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(1, 2, 3)]) {a}
    error: {code: XC1008, line: 1}

  - name: a trailing comma makes a tuple longer
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(1, 2,)]) {a}
    error: {code: XC1008, line: 1}

  - name: an item that is no tuple is an error
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [1, 2]) {a}
    error: {code: XC1008, line: 1}

  - name: a tuple of one still needs brackets
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a) in [1]) {a}
    error: {code: XC1008, line: 1}

  - name: square brackets make no tuple
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [[1, 2]]) {a}
    error: {code: XC1008, line: 1}

  - name: text after a tuple is an error
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(1, 2) x]) {a}
    error: {code: XC1008, line: 1}

  - name: two tuples need a comma
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for ((a, b) in [(1, 2) (3, 4)]) {a}
    error: {code: XC1008, line: 1}

  - name: a list needs square brackets
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for (x in a, b) {x}
    error: {code: XC1008, line: 1}

  - name: round brackets make no list
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for (x in (a, b)) {x}
    error: {code: XC1008, line: 1}

  - name: text after the list is an error
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for (x in [a] b) {x}
    error: {code: XC1008, line: 1}

  - name: two lists are an error
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for (x in [a][b]) {x}
    error: {code: XC1008, line: 1}

  - name: a macro may be the whole list
    rules: [for.computed-list, for.syntax]
    level: extension
    input: |
      @def L = [a, b]
      @for (x in L) {<x>}
    expected: |
      <a><b>

  - name: a bracketed argument may be the list
    rules: [for.computed-list, for.syntax]
    level: extension
    input: |
      @def each(L) = @for (x in L) {<x>}
      each([a, b])
    expected: |
      <a><b>

  - name: a list on several lines may have comments around it
    rules: [for.computed-list, for.syntax]
    level: extension
    input: |
      @def L =
      {
          // the axes
          [
              a,
              b
          ] // no more
      }
      @for (x in L) {<x>}
    expected: |
      <a><b>

  - name: an item may be a list
    rules: [for.computed-list, for.syntax]
    level: extension
    input: |
      @for (row in [[1, 2], [], [3]]) {(@for (x in row) {x})}
    expected: |
      (12)()(3)

  - name: Python may make the list
    rules: [for.computed-list, python.result, for.syntax]
    level: extension
    input: |
      @defpython upto(int n) = list(range(n))
      @for (i in upto(3)) {<i>}
    expected: |
      <0><1><2>

  - name: an undefined name is no list
    rules: [for.computed-list, for.bad-list, for.syntax]
    level: extension
    input: |
      @for (x in L) {x}
    error: {code: XC1008, line: 1}

  - name: a tuple of variables has no trailing comma
    rules: [for.syntax]
    level: decided
    input: |
      @for ((a,) in [(1)]) {a}
    error: {code: XC1004, line: 1}

  - name: a missing list is a bad list
    rules: [for.syntax, for.bad-list]
    level: decided
    input: |
      @for (x in) {a}
    error: {code: XC1008, line: 1}

  - name: a computed list must be closed
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |
      @for (x in @unstr("[a, b")) {x}
    error: {code: XC1008}

  - name: a back-quote in a computed list must be closed
    rules: [block.unclosed, for.items, for.syntax]
    level: decided
    input: |
      @for (x in [@unstr("`"), b]) {x}
    error: {code: XC1003}

  - name: an item on lines of its own keeps its nesting
    rules: [for.items, call.multi-line, for.syntax]
    level: decided
    input: |
      @for (s in [
      	if (a)
      		b();
      ]) {s}
    expected: "if (a)\n\tb();\n"
