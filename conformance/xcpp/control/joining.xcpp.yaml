# How iterations are put together.
cases:
  - name: a multi-line body gives a line for each item
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      @for (x in [a, b])
      {
          x;
      }
    expected: |
      a;
      b;

  - name: a one-line body gives one line
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      @for (x in [a, b]) { x; }
    expected: |
      a;b;

  - name: a separator keeps a blank between iterations
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      <@for (x in [a, b]) {x, @@}>
    expected: |
      <a, b, >

  - name: no linefeed follows the last iteration
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      <@for (x in [a, b]) {
          x
      }>
    expected: |
      <a
      b>

  - name: iterations are indented like the loop
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      {
          @for (x in [a, b])
          {
              if (x)
                  go();
          }
      }
    expected: |
      {
          if (a)
              go();
          if (b)
              go();
      }

  - name: empty first and last iterations add no lines
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      <@for (x in [, a, , b, ,]) {
          x
      }>
    expected: |
      <a
      b>

  - name: a loop of empty iterations vanishes
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      a
        @for (x in [1, 2])
        {
            @assert(x > 0)
        }
      b
    expected: |
      a
      b

  - name: an empty last line separates iterations
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      @for (x in [a, b])
      {
          x

      }
      c
    expected: |
      a

      b

      c

  - name: empty while iterations add no lines
    rules: [loop.join, while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while (i < 5)
      {
          @if (i % 2 == 1) {i}
          @let i = i+1
      }
    expected: |
      1
      3

  - name: nested multi-line loops give one line each
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      @for (x in [a, b])
      {
          x:
            @for (y in [1, 2])
            {
                x@@y
            }
      }
    expected: |
      a:
        a1
        a2
      b:
        b1
        b2

  - name: a one-line block over two lines is joined by nothing
    rules: [loop.join, for.syntax]
    level: decided
    input: |
      @for (x in [a, b]) {x
      ;}
    expected: |
      a
      ;b
      ;

  - name: the text goes between iterations
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      f(@for (x in [a, b, c]) {x} @between(, ))
    expected: |
      f(a, b, c)

  - name: one iteration needs no separator
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      <@for (x in [a]) {x} @between(,)>
    expected: |
      <a>

  - name: no iteration needs no separator
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      <@for (x in []) {x} @between(,)>
    expected: |
      <>

  - name: empty iterations get no separator
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      <@for (x in [, a, , b, ,]) {x} @between(+)>
    expected: |
      <a+b>

  - name: the text comes before the linefeed
    rules: [loop.between, for.syntax]
    level: extension
    input: |2
        @for (x in [a, b])
        {
            x
        }
        @between(,)
    expected: |2
        a,
        b

  - name: a while loop takes a separator
    rules: [loop.between, while.syntax]
    level: extension
    input: |
      @let int i = 0
      @while (i < 3) {i@let i = i+1} @between( + )
    expected: |
      0 + 1 + 2

  - name: the text is expanded
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @def OR = ||
      @for (x in [a, b]) {x}@between( OR )
    expected: |
      a || b

  - name: the text may be empty
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a, b]) {x} @between()
    expected: |
      ab

  - name: a separator with a linefeed is indented
    rules: [loop.between, for.syntax]
    level: extension
    input: |2
        @for (x in [a, b]) {x} @between(@unstr(",\n"))
    expected: |2
        a,
        b

  - name: a comment may come before it
    rules: [loop.between, if.comments, for.syntax]
    level: extension
    input: |
      @for (x in [a, b]) {x} /* c */ @between(-)
    expected: |
      a-b

  - name: each nested loop has its own
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a, b]) {@for (y in [1, 2]) {x@@y} @between(,)} @between(; )
    expected: |
      a1,a2; b1,b2

  - name: it may follow a line body on the next line
    rules: [loop.between, if.line-body, for.syntax]
    level: extension
    input: |
      @for (x in [a, b]) <x>
      @between(,)
    expected: |
      <a>,<b>

  - name: a loop can build an expression
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @(@for (x in [1, 2, 3, 4]) {x} @between(*))
    expected: |
      24

  - name: it cannot stand alone
    rules: [loop.between]
    level: extension
    input: |
      a
      @between(,)
    error: {code: XC1005, line: 2}

  - name: it cannot follow a conditional
    rules: [loop.between]
    level: extension
    input: |
      @if (true) {a} @between(,)
    error: {code: XC1005, line: 1}

  - name: it cannot be given twice
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a]) {x} @between(,) @between(;)
    error: {code: XC1005, line: 1}

  - name: it cannot be inside the body
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a]) {x @between(,)}
    error: {code: XC1005, line: 1}

  - name: it needs an operand
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a]) {x} @between ,
    error: {code: XC1004, line: 1}

  - name: the separator does not see the loop variable
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a, b]) {x} @between(<x>)
    expected: |
      a<x>b

  - name: the separator is expanded once, after the loop
    rules: [loop.between, for.syntax, print.text]
    level: extension
    input: |
      @let int n = 0
      @for (x in [a, b, c]) {x@let n = n+1} @between(n@print(once))
    expected: |
      a3b3c
    stdout: once

  - name: an unused separator is not expanded
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [a]) {x} @between(@fail("no"))
    expected: |
      a

  - name: the separator has its own namespace
    rules: [loop.between, scope.private-operands, for.syntax]
    level: extension
    input: |
      @for (x in [a, b]) {x} @between(@def t = {-}t) t
    expected: |
      a-b t

  - name: a separator may be long
    rules: [loop.between, for.syntax]
    level: extension
    input: |
      @for (x in [first, second, third]) {x} @between( /* and after that */ )
    expected: |
      first /* and after that */ second /* and after that */ third

  - name: the separator goes before a last comment
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x  // note
      } @between(,)
    expected: |-
      a,  // note
      b  // note

  - name: the separator goes before several comments
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x /* 1 */
          // 2
      } @between( +)
    expected: |-
      a + /* 1 */
      // 2
      b /* 1 */
      // 2

  - name: the separator goes before a macro's comment in a while
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @def N = n // c
      @let int n = 0
      @while (n < 2)
      {
          N
          @let n += 1
      } @between(,)
    expected: |-
      0, // c
      1 // c

  - name: only the separator's first line moves
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x // c
      } @between(;
      )
    expected: |-
      a; // c

      b // c

  - name: an iteration that is only a comment keeps the separator
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          // c
      } @between(,)
    expected: |-
      // c,
      // c

  - name: the separator follows a value's slashes
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @let string u = "a // b"
      @str(@for (x in [1, 2]) {u} @between(;))
    expected: |-
      "a // b;a // b"

  - name: the separator goes before a Python comment
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @defpython L = {[
      @for (x in ["a", "b"])
      {
          x # c
      } @between(,)
      ]}
      L
    expected: |-
      ['a', 'b']

  - name: between in a line body that never runs is misplaced
    rules: [loop.between]
    level: extension
    input: |-
      @for (x in []) x @between(,)
    error: {code: XC1005}

  - name: between in a branch without braces that is not chosen is misplaced
    rules: [loop.between]
    level: extension
    input: |-
      @if (false) x @between(,)
    error: {code: XC1005}

  - name: between in braces that never run is not checked
    rules: [loop.between]
    level: extension
    input: |-
      a@if (false) {x @between(,)}@for (x in []) {@between(,)}
    expected: |-
      a

  - name: between in a macro that is never invoked is not checked
    rules: [loop.between]
    level: extension
    input: |-
      @def m = x @between(,)
      a
    expected: |-
      a

  - name: every iteration but the last has its separator before the comment
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b, c])
      {
          x // note
      } @between(,)
    expected: |-
      a, // note
      b, // note
      c // note

  - name: a separator follows the comment under a hash line
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x
          #endif
          // note
      } @between(,)
    expected: |-
      a
      #endif
      // note,
      b
      #endif
      // note

  - name: a separator that is a comment follows the comment
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x // note
      } @between(@unstr(" // and"))
    expected: |-
      a // note // and
      b // note

  - name: a separator whose first line is blank follows the comment
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x // note
      } @between(@unstr(" \n,"))
    expected: "a // note \n,\nb // note"

  - name: a separator follows an item that is a URL
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @let string u = "http://a.b"
      @for (x in [u, u]) {x} @between(;)
    expected: |-
      http://a.b;http://a.b

  - name: a separator follows an iteration with no comment
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @def N = 5 // five
      @for (x in [1, 2, 3])
      {
          @if (x == 2) {N} @else {x}
      } @between(,)
    expected: |-
      1,
      5, // five
      3

  - name: a separator follows a hash in a Python string
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @defpython v =
      {
          [@for (x in [1, 2]) {"#"} @between(,)]
      }
      v
    expected: |-
      ['#', '#']

  - name: a separator follows a URL that ends a body
    rules: [loop.between-comment, loop.between]
    level: extension
    input: |-
      @for (x in [a, b])
      {
          x http://a.b
      } @between(;)
    expected: |-
      a http://a.b;
      b http://a.b

  - name: between follows a URL with a scheme of one letter that starts the iteration
    rules: [loop.between-comment, for.list-comments]
    level: extension
    input: |-
      @for (x in [1, 2])
      {
          s://host
      } @between(,)
    expected: |-
      s://host,
      s://host

  - name: between goes before a Python comment on a line of its own
    rules: [loop.between-comment]
    level: extension
    input: |-
      @runpython
      {
          print([
          @for (n in [1, 2])
          {
              n
              # a number
          } @between(,)
          ])
      }
    expected: ""
    stdout: |
      [1, 2]

  - name: between stays after a Python comment that an empty line follows
    rules: [loop.between, loop.between-comment]
    level: extension
    input: |-
      @runpython
      {
          @for (n in [1, 2])
          {
              print(n) # a number

          } @between(print(0))
      }
    expected: ""
    stdout: |
      1
      0
      2

  - name: the separator goes before every comment that ends an iteration
    level: extension
    rules: [loop.between-comment]
    input: |
      @for (x in [a, b])
      {
          x /* one */ // two
          // three
      }
      @between(,)
    expected: |
      a, /* one */ // two
      // three
      b /* one */ // two
      // three

  - name: the separator stays after an earlier comment that code follows
    level: extension
    rules: [loop.between-comment]
    input: |
      @for (x in [a, b])
      {
          // one
          /* two */ x // three
      }
      @between(,)
    expected: |
      // one
      /* two */ a, // three
      // one
      /* two */ b // three
