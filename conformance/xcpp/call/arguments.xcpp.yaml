# How arguments are found, divided and expanded.
cases:
  - name: a name with no bracket is text
    rules: [call.parentheses]
    level: decided
    input: |
      @def f(x) = <x>
      p = f; f(1)
    expected: |
      p = f; <1>

  - name: blanks may come before the bracket
    rules: [call.parentheses]
    level: decided
    input: "@def f(x) = <x>\nf \t(1)\n"
    expected: |
      <1>

  - name: linefeeds may come before the bracket
    rules: [call.parentheses]
    level: decided
    input: |
      @def f(x) = <x>
      f

        (1);
    expected: |
      <1>;

  - name: a comment before the bracket stops the invocation
    rules: [call.parentheses]
    level: decided
    input: |
      @def f(x) = <x>
      f /* c */ (1)
    expected: |
      f /* c */ (1)

  - name: white space after a name that is text stays
    rules: [call.parentheses]
    level: decided
    input: "@def f(x) = <x>\nf  \n  g\n"
    expected: "f  \n  g\n"

  - name: a name at the end of the file is text
    rules: [call.parentheses]
    level: decided
    input: |-
      @def f(x) = <x>
      f
    expected: f

  - name: an empty parameter list needs brackets too
    rules: [call.parentheses]
    level: decided
    input: |
      @def f() = 1
      f f()
    expected: |
      f 1

  - name: a bracket outside the block does not count
    rules: [call.parentheses]
    level: decided
    input: |
      @def f(x) = <x>
      @scope {f}(1)
    expected: |
      f(1)

  - name: a bracket that a macro gives does not count
    rules: [call.parentheses]
    level: decided
    input: |
      @def f(x) = <x>
      @def args = (1)
      f args
    expected: |
      f (1)

  - name: brackets after a parameterless macro are scanned
    rules: [call.parentheses]
    level: decided
    input: |
      @def g = h
      @def n = 1
      g(n, g)
    expected: |
      h(1, h)

  - name: brackets after a variable are text
    rules: [call.parentheses]
    level: decided
    input: |
      @let int v = 1
      v()
    expected: |
      1()

  - name: only the first pair of brackets is taken
    rules: [call.parentheses]
    level: decided
    input: |
      @def f(x) = <x>
      f(1)(2)
    expected: |
      <1>(2)

  - name: a name passed as an argument is not invoked by the body
    rules: [call.parentheses, layout.no-rescan]
    level: decided
    input: |
      @def f(x) = <x>
      @def apply(g) = g(1)
      apply(f)
    expected: |
      f(1)

  - name: commas divide arguments
    rules: [call.split]
    level: published
    input: |
      @def f(a,b,c) = c|b|a
      f(1,2,3)
    expected: |
      3|2|1

  - name: angle brackets do not protect a comma
    rules: [call.split]
    level: published
    input: |
      @def f(a,b) = a|b
      f(pair<A,B>)
    expected: |
      pair<A|B>

  - name: a comma in a literal does not divide
    rules: [call.split]
    level: published
    input: |
      @def f(a,b) = a|b
      f(",",',')
    expected: |
      ","|','

  - name: a comma in a comment does not divide
    rules: [call.split]
    level: published
    input: |
      @def f(a) = <a>
      f(1/*,*/2)
    expected: |
      <1/*,*/2>

  - name: a bracket in a literal does not end the list
    rules: [call.split]
    level: published
    input: |
      @def f(a) = <a>
      f(")")
    expected: |
      <")">

  - name: a comma that a macro gives does not divide
    rules: [call.split]
    level: published
    input: |
      @def L = 1,2
      @def f(a) = <a>
      f(L)
    expected: |
      <1,2>

  - name: a macro does not supply two arguments
    rules: [call.split, call.count]
    level: decided
    input: |
      @def L = 1,2
      @def f(a,b) = <a>
      f(L)
    error: {code: XC1007, line: 3}

  - name: round brackets protect a comma
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a, b) = a|b
      f(g(1, 2), (3, 4))
    expected: |
      g(1, 2)|(3, 4)

  - name: square brackets protect a comma
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a, b) = a|b
      f([x, y], z)
    expected: |
      [x, y]|z

  - name: braces protect a comma and stay
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a, b) = a|b
      f({1, 2}, {3})
    expected: |
      {1, 2}|{3}

  - name: mixed brackets nest
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a, b) = a|b
      f([&, x](int p, int q) { g({p, q}, 1); }, 2)
    expected: |
      [&, x](int p, int q) { g({p, q}, 1); }|2

  - name: a directive's operand protects a comma
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a) = <a>
      f(@str(1, 2))
    expected: |
      <"1, 2">

  - name: comparison signs are not brackets
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a, b) = a|b
      f(x < y, y > z)
    expected: |
      x < y|y > z

  - name: back-quotes protect commas
    rules: [call.back-quotes]
    level: published
    input: |
      @def f(a,b) = a|b
      f(`map<K,V>`,`x,y,z`)
    expected: |
      map<K,V>|x,y,z

  - name: back-quotes are dropped when nothing needs them
    rules: [call.back-quotes]
    level: published
    input: |
      @def f(a) = <a>
      f(`x`)
    expected: |
      <x>

  - name: a back-quoted argument is expanded
    rules: [call.back-quotes]
    level: published
    input: |
      @def K = int
      @def f(a) = a
      f(`map<K,K>`)
    expected: |
      map<int,int>

  - name: a back-quoted argument stays whole when passed on
    rules: [call.back-quotes]
    level: published
    input: |
      @def g(a) = <a>
      @def f(a) = g(a)
      f(`x,y`)
    expected: |
      <x,y>

  - name: back-quotes work in a nested invocation
    rules: [call.back-quotes]
    level: published
    input: |
      @def g(a) = <a>
      @def f(a) = [a]
      f(g(`x,y`))
    expected: |
      [<x,y>]

  - name: a back-quoted typed argument is evaluated
    rules: [call.back-quotes]
    level: published
    input: |
      @def f(int a) = a
      f(`1+2`)
    expected: |
      3

  - name: back-quotes hide a closing bracket
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a, b) = a|b
      f(`)`, `]}`)
    expected: |
      )|]}

  - name: back-quotes hide an opening bracket
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a, b) = a|b
      f(`g(`, `{[`)
    expected: |
      g(|{[

  - name: back-quotes hide brackets from an outer invocation
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a) = <a>
      f(f(`)`))
    expected: |
      <<)>>

  - name: white space outside back-quotes is dropped and inside is kept
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a) = <a>
      f(  ` x `  )
    expected: |
      < x >

  - name: empty back-quotes are an empty argument
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a) = <a>
      f(``)
    expected: |
      <>

  - name: back-quotes around part of an argument stay
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a) = <a>
      f(x `1,2`) f(`1,2` x)
    expected: |
      <x `1,2`> <`1,2` x>

  - name: two pairs of back-quotes do not enclose the argument
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a) = <a>
      f(`1` `2`)
    expected: |
      <`1` `2`>

  - name: a back-quote in a literal is nothing special
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a, b) = a|b
      f("`", '`')
    expected: |
      "`"|'`'

  - name: back-quotes in plain text hide nothing
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def w = 8
      `w` `
    expected: |
      `8` `

  - name: back-quotes may span lines
    rules: [call.back-quote-extent]
    level: decided
    input: |
      @def f(a) = <a>
      f(`x,
      y`)
    expected: |
      <x,
      y>

  - name: blanks at the ends are dropped and inner ones kept
    rules: [call.trim]
    level: decided
    input: "@def f(a, b) = <a><b>\nf(  x  y ,\tz\t)\n"
    expected: |
      <x  y><z>

  - name: linefeeds at the ends are dropped
    rules: [call.trim]
    level: decided
    input: |
      @def f(a, b) = <a><b>
      f(
          x,
          y
      )
    expected: |
      <x><y>

  - name: block comments at the ends are dropped
    rules: [call.trim]
    level: decided
    input: |
      @def f(a) = <a>
      f(/* 1 */ /* 2 */ x /* 3 */ y /* 4 */ /* 5 */)
    expected: |
      <x /* 3 */ y>

  - name: line comments at the ends are dropped
    rules: [call.trim]
    level: decided
    input: |
      @def f(a, b) = <a><b>
      f(x, // first, )
        y  // second
      )
    expected: |
      <x><y>

  - name: stripped comments at the ends go with their white space
    rules: [call.trim]
    level: decided
    input: |
      @def f(a, b) = <a><b>
      f(@/* 1 */ x @/* 2 */, @// 3
        y @// 4
      )
    expected: |
      <x><y>

  - name: a comment may stand outside back-quotes
    rules: [call.trim]
    level: decided
    input: |
      @def f(a) = <a>
      f(/* type */ `x,y` /* end */)
    expected: |
      <x,y>

  - name: an argument of comments is empty
    rules: [call.trim]
    level: decided
    input: |
      @def f(a) = <a>
      f( /* none */ )
    expected: |
      <>

  - name: a separator keeps a blank
    rules: [call.trim]
    level: decided
    input: |
      @def f(a) = <a>
      f(@@ x @@)
    expected: |
      < x >

  - name: what looks like a comment in a literal stays
    rules: [call.trim]
    level: decided
    input: |
      @def f(a) = <a>
      f("x // y")
    expected: |
      <"x // y">

  - name: later lines lose their common indentation
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) = a
      f(x
              y
            z)
    expected: |
      x
        y
      z

  - name: a braced argument keeps its shape
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) = run(a);
          f([] {
              go();
          })
    expected: |2
          run([] {
              go();
          });

  - name: an empty line does not count towards the common indentation
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) = a
      f(x
          y

          z)
    expected: |
      x
      y

      z

  - name: an argument on its own lines is aligned with the parameter
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) =
      {
          {
            a
          }
      }
      f(
              x;
              y;
      )
    expected: |
      {
        x;
        y;
      }

  - name: a line at column one leaves the others as they are
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) = a
      f(x
        y
      z)
    expected: |
      x
        y
      z

  - name: a raw string does not count towards the common indentation
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) = a
      f(R"(x
       y)"
          z)
    expected: |
      R"(x
       y)"
      z

  - name: each argument has its own indentation
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a, b) = a|b
      f(p
        q, r
            s)
    expected: |
      p
      q|r
      s

  - name: a definition on its own line of an argument is local to it
    rules: [call.multi-line]
    level: decided
    input: |
      @def f(a) = <a>
      f(x
        @def t = 1
        t) t
    expected: |
      <x

      1> t

  - name: too few arguments are an error at the invocation
    rules: [call.count]
    level: decided
    input: |
      @def f(a, b) = a

      f(1)
    error: {code: XC1007, line: 3}

  - name: too many arguments are an error at the name
    rules: [call.count]
    level: decided
    input: |
      @def f(a) = a
      f(1,
        2)
    error: {code: XC1007, line: 2}

  - name: an argument for no parameters is an error
    rules: [call.count]
    level: decided
    input: |
      @def f() = a
      f(1)
    error: {code: XC1007, line: 2}

  - name: empty brackets are too few for two parameters
    rules: [call.count]
    level: decided
    input: |
      @def f(a, b) = a
      f()
    error: {code: XC1007, line: 2}

  - name: a trailing comma is one more argument
    rules: [call.count]
    level: decided
    input: |
      @def f(a) = a
      f(1,)
    error: {code: XC1007, line: 2}

  - name: empty back-quotes are one argument too many
    rules: [call.count]
    level: decided
    input: |
      @def f() = a
      f(``)
    error: {code: XC1007, line: 2}

  - name: empty brackets pass one empty argument
    rules: [call.count]
    level: decided
    input: |
      @def f(a) = <a>
      f()
    expected: |
      <>

  - name: white space and comments are no argument
    rules: [call.count]
    level: decided
    input: |
      @def f() = 1
      f( ) f(/* none */) f(
      )
    expected: |
      1 1 1

  - name: any argument may be empty
    rules: [call.count]
    level: decided
    input: |
      @def f(a, b, c) = <a|b|c>
      f(,,) f(1,,3) f(,2,)
    expected: |
      <||> <1||3> <|2|>

  - name: a wrong count in a body is reported in the body
    rules: [call.count]
    level: decided
    input: |
      @def f(a) = a
      @def g =
      {
          f(1, 2)
      }
      g
    error: {code: XC1007, line: 4}

  - name: no brackets are added
    rules: [call.untyped]
    level: published
    input: |
      @def sq(x) = x*x
      sq(a+b)
    expected: |
      a+b*a+b

  - name: an argument may use the parameter's name
    rules: [call.untyped]
    level: published
    input: |
      @def f(x) = <x>
      f(x)
    expected: |
      <x>

  - name: an argument is not captured by another parameter
    rules: [call.untyped]
    level: published
    input: |
      @def f(a,b) = a-b
      f(b,a)
    expected: |
      b-a

  - name: an argument is not captured by a local macro
    rules: [call.untyped]
    level: published
    input: |
      @def f(x) =
      {
          @def t = inner
          x t
      }
      @def t = outer
      f(t)
    expected: |
      outer inner

  - name: an invocation may be its own argument
    rules: [call.untyped]
    level: published
    input: |
      @def f(x) = <x>
      f(f(f(1)))
    expected: |
      <<<1>>>

  - name: a parameter can be passed under its own name
    rules: [call.untyped]
    level: published
    input: |
      @def g(x) = <x>
      @def f(x) = g(x+1)
      f(2)
    expected: |
      <2+1>

  - name: an argument is expanded once however often it is used
    rules: [call.eager]
    level: decided
    input: |
      @let int n = 0
      @def next = {@let n = {n+1}n}
      @def thrice(x) = x x x
      thrice(next) n
    expected: |
      1 1 1 1

  - name: an unused argument is expanded
    rules: [call.eager, print.text]
    level: decided
    input: |
      @def drop(x) = gone
      drop(@println(seen))
    expected: |
      gone
    stdout: |
      seen

  - name: an error in an unused argument is an error
    rules: [call.eager]
    level: decided
    input: |
      @def drop(x) = gone
      drop(
        @fail("seen"))
    error: {code: XC3003, line: 3}

  - name: arguments run left to right before the body
    rules: [call.eager, print.text]
    level: decided
    input: |
      @def f(a, int b) = @println(body)b a
      f(@println(a)x, @println(b)2)
    expected: |
      2 x
    stdout: |
      a
      b
      body

  - name: a later argument does not see an earlier parameter
    rules: [call.eager]
    level: decided
    input: |
      @def a = outer
      @def f(a, b) = b
      f(1, a)
    expected: |
      outer

  - name: a definition in one argument reaches neither the next nor the body
    rules: [call.eager]
    level: decided
    input: |
      @def f(a, b) = a b t
      f(@def t = {1}t, t) t
    expected: |
      1 t t t

  - name: an assignment in the body does not change an argument
    rules: [call.eager]
    level: decided
    input: |
      @let int n = 1
      @def f(x) = {@let n = {2}x n}
      f(n)
    expected: |
      1 2

  - name: a quoted argument stays unexpanded
    rules: [call.eager]
    level: decided
    input: |
      @def w = 8
      @def f(x) = x
      f(@quote(w))
    expected: |
      w

  - name: an argument may redefine nothing of the call under way
    rules: [call.eager, import.export-scope]
    level: decided
    input: |
      @def f(x) = old x
      f(@def+ f(x) = {new x}1) f(2)
    expected: |
      old 1 new 2

  - name: an unopened bracket protects nothing
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a, b) = a|b
      f(x], y})
    expected: |
      x]|y}

  - name: only round brackets decide where the list ends
    rules: [call.brackets]
    level: decided
    input: |
      @def f(a) = <a>
      f([x, y)]
    expected: |
      <[x, y>]

  - name: a back-quote in an operand is plain text
    rules: [call.back-quote-extent, str.literal]
    level: decided
    input: |
      @str(a ` b) `
    expected: |
      "a ` b" `

  - name: a comment that touches the end of an argument takes nothing with it
    rules: [call.trim]
    level: decided
    input: |
      @def one(a) = <a>
      one(x/* c */) one(xy/* c */) one(x@/* c */) one(xy@/* c */) one(x@@/* c */)
    expected: |
      <x> <xy> <x> <xy> <x>

  - name: a square bracket that closes leaves the outer one open
    rules: [call.brackets]
    level: decided
    input: |
      @def one(a) = <a>
      one([[x], y]) one({{x}, y})
    expected: |
      <[[x], y]> <{{x}, y}>

  - name: an argument on lines of its own keeps its nesting
    rules: [call.multi-line]
    level: decided
    input: |
      @def one(a) = a
      one(
          for (x)
              use(x);
      )
    expected: |
      for (x)
          use(x);

  - name: a first line that is indented more does not lessen what the others lose
    rules: [call.multi-line]
    level: decided
    input: |
      @def one(a) = a
      one(
              x();
          y();
            z();
      )
    expected: |
      x();
      y();
        z();

  - name: a first line that another argument shares does not count
    rules: [call.multi-line]
    level: decided
    input: |
      @def two(a, b) = b
      two(
        1, x();
           y();)
    expected: |
      x();
      y();

  - name: a macro may have twenty-six parameters
    rules: [def.define, call.split]
    level: published
    input: |
      @def ends(a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z) = a m z
      ends(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26)
    expected: |
      1 13 26

  - name: a back-quoted argument on its own line keeps its nesting
    rules: [call.multi-line, call.back-quote-extent]
    level: decided
    input: |-
      @def f(n) = n
      f(
        `if (a)
            b();`)
    expected: |-
      if (a)
          b();

  - name: a back-quoted argument after other text loses all common indentation
    rules: [call.multi-line, call.back-quote-extent]
    level: decided
    input: |-
      @def f(n) = n
      f(`if (a)
            b();`)
    expected: |-
      if (a)
      b();

  - name: a line with only the back-quote is blank
    rules: [call.multi-line, call.back-quote-extent]
    level: decided
    input: |-
      @def f(n) = <n>
      f(
        `
          a
            b`)
    expected: |-
      <
      a
        b>

  - name: the first line of an argument that follows a bracket does not count
    rules: [call.multi-line]
    level: decided
    input: |-
      @def one(a) = a
      one( x
          y
          z)
    expected: |-
      x
      y
      z

  - name: an opening back-quote alone on its line does not count
    rules: [call.multi-line]
    level: decided
    input: |-
      @def one(a) = @str(a)
      one(
        `
          y`)
    expected: |-
      "\ny"

  - name: back-quotes after much punctuation hide a bracket
    rules: [call.back-quotes, call.back-quote-extent]
    level: decided
    input: |-
      @def one(x) = <x>
      one(f(a,b,c,d,e,f,g,h,i,j,k,l);`)`)
    expected: |-
      <f(a,b,c,d,e,f,g,h,i,j,k,l);`)`>

  - name: a comment before an argument that starts with a star hides no raw string
    rules: [call.multi-line, call.trim, block.raw-string]
    level: decided
    input: |-
      @def one(a) = a
      one(/* first */*p = R"(a
      b)" /* two lines */;
          next();)
    expected: |-
      *p = R"(a
      b)" /* two lines */;
      next();

  - name: a stripped comment after a joint is trimmed from an argument
    rules: [call.trim]
    level: decided
    input: |-
      @def f(x) = [x]
      f(a@@@/* c */)
    expected: |-
      [a]

  - name: back-quotes and inner brackets far into a long argument list
    rules: [call.back-quotes, call.brackets, call.split]
    level: decided
    input: |-
      @def last(a, b, c) = b|c
      last(word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word word , `)`, g(1, (2))) (after)
    expected: |-
      )|g(1, (2)) (after)

  - name: a first line with only a back-quote on it has no indentation to count
    rules: [call.multi-line]
    level: decided
    input: |-
      @def one(a) = <a>
      one(
        `
            x,
              y`)
    expected: |-
      <
      x,
        y>

  - name: a macro with no parameters takes no argument, however long
    rules: [call.count]
    level: decided
    input: |-
      @def f() = 1
      f(abcdefghijklmno)
    error: {code: XC1007}
