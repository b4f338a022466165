# Holding expansion back, and expanding twice.
cases:
  - name: a macro is not expanded
    rules: [quote.verbatim]
    level: published
    input: |
      @def w = 8
      @quote(w) w
    expected: |
      w 8

  - name: a directive is not run
    rules: [quote.verbatim]
    level: published
    input: |
      @quote(@def w = 8) w
    expected: |
      @def w = 8 w

  - name: malformed directives are allowed
    rules: [quote.verbatim]
    level: published
    input: |
      @quote(@nope @ @else)
    expected: |
      @nope @ @else

  - name: stripped comments and separators stay
    rules: [quote.verbatim]
    level: published
    input: |
      @quote(a@@b @/* c */)
    expected: |
      a@@b @/* c */

  - name: one level of quoting is removed
    rules: [quote.verbatim]
    level: published
    input: |
      @quote(@quote(a))
    expected: |
      @quote(a)

  - name: a parameter is not replaced
    rules: [quote.verbatim]
    level: published
    input: |
      @def f(x) = @quote(x)=x
      f(1)
    expected: |
      x=1

  - name: an empty quote is nothing
    rules: [quote.verbatim]
    level: published
    input: |
      <@quote()>
    expected: |
      <>

  - name: quoted text stays quoted through macros
    rules: [quote.verbatim]
    level: published
    input: |
      @def w = 8
      @def a = @quote(w)
      @def b = a
      b
    expected: |
      w

  - name: a dollar variable is not substituted
    rules: [quote.verbatim, dollar.literals]
    level: decided
    input: |
      @$V = "1"
      @quote("$(V)")
    expected: |
      "$(V)"

  - name: it undoes a quote
    rules: [quote.twice]
    level: published
    input: |
      @def w = 8
      @[@quote(w)]
    expected: |
      8

  - name: it expands exactly twice
    rules: [quote.twice]
    level: published
    input: |
      @def w = 8
      @[@quote(@quote(w))]
    expected: |
      w

  - name: it nests for a third pass
    rules: [quote.twice]
    level: published
    input: |
      @def w = 8
      @[@[@quote(@quote(w))]]
    expected: |
      8

  - name: plain text is unchanged
    rules: [quote.twice]
    level: published
    input: |
      <@[a b]><@[]>
    expected: |
      <a b><>

  - name: it looks up a pasted name
    rules: [quote.twice]
    level: published
    input: |
      @def size_int = 4
      @def size(T) = @[size_@@T]
      size(int) size(other)
    expected: |
      4 size_other

  - name: it invokes a macro passed by name
    rules: [quote.twice, call.parentheses]
    level: decided
    input: |
      @def neg(x) = -x
      @def apply(f, v) = @[f(v)]
      apply(neg, 3)
    expected: |
      -3

  - name: it divides a list into arguments
    rules: [quote.twice]
    level: published
    input: |
      @def L = 1,2
      @def f(a,b) = b-a
      @[@quote(f)(L)]
    expected: |
      2-1

  - name: it runs a directive held in a string
    rules: [quote.twice]
    level: published
    input: |
      @let string code = "@(6*7)"
      @[code]
    expected: |
      42

  - name: it delays an argument until the body wants it
    rules: [quote.twice]
    level: published
    input: |
      @def with(body) = {@def it = {5}@[body]}
      with(@quote(it+it))
    expected: |
      5+5

  - name: it builds a directive's name
    rules: [quote.twice]
    level: published
    input: |
      @[@unstr("@")s@@tr(a)]
    expected: |
      "a"

  - name: a literal made by the first pass is opaque in the second
    rules: [quote.twice]
    level: published
    input: |
      @def w = 8
      @[@str(@quote(w))]
    expected: |
      "w"

  - name: it keeps white space
    rules: [quote.twice, layout.no-trim, quote.second-pass]
    level: decided
    input: |
      <@[ a ]>
    expected: |
      < a >

  - name: an unknown directive in the second pass is an error
    rules: [quote.twice, error.position]
    level: decided
    input: |
      a
      @[@unstr("\n\n@nope")]
    error: {code: XC1001, line: 2}

  - name: an unclosed operand in the second pass does not reach outside
    rules: [quote.twice, block.unclosed]
    level: decided
    input: |
      @[@unstr("@str(")] a)
    error: {code: XC1003, line: 1}

  - name: a definition of the second pass stays
    rules: [quote.second-pass]
    level: decided
    input: |
      @[@quote(@def w = 8)]
      w
    expected: |
      8

  - name: a definition of the first pass does not reach the second
    rules: [quote.second-pass]
    level: decided
    input: |
      @[@def w = {8}w @quote(w)] w
    expected: |
      8 w w

  - name: a definition of the second pass ends with the enclosing macro
    rules: [quote.second-pass]
    level: decided
    input: |
      @def m = @[@quote(@def w = {8})]w
      m w
    expected: |
      8 w

  - name: a variable may get a computed name
    rules: [quote.second-pass]
    level: decided
    input: |
      @def n = 2
      @[@quote(@let int) v@@n = n*n]
      v2
    expected: |
      4

  - name: a naked macro can freeze an argument into a definition
    rules: [quote.second-pass, naked.parameters]
    level: decided
    input: |
      @nakeddef set(k, v) = @[@quote(@def) k = v]
      set(a, 1)
      set(b, 2)
      a b
    expected: |
      1 2

  - name: a loop can export computed definitions
    rules: [quote.second-pass, import.export-scope, for.syntax]
    level: decided
    input: |
      @for ((k, v) in [(a, 1), (b, 2)]) {@[@quote(@def+) k = v]}
      a b
    expected: |
      1 2

  - name: generated text may have multi-line blocks
    rules: [quote.second-pass, block.text-operand]
    level: decided
    compare: lines
    input: |
      @[@quote
      (
          @def m =
          {
              a
                b
          }
      )]
        m
    expected: |2
        a
          b

  - name: the same generated text follows new definitions
    rules: [quote.second-pass]
    level: decided
    input: |
      @def run = @[@quote(w)]
      @def w = 1
      run
      @def w = 2
      run
    expected: |
      1
      2
