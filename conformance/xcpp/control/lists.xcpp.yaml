# What a list makes of comments, brackets and back-quotes.
cases:
  - name: a macro's comment is trimmed and hides nothing
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @def N = 5 // five, six
      @for (x in [N, 6]) {<x>}
    expected: |-
      <5><6>

  - name: a URL in a variable is kept
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @let string u = "http://a"
      @for (x in [u, 2]) {@str(x)}
    expected: |-
      "http://a""2"

  - name: a URL in a macro is kept
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @def U = file:///a
      @for (x in [U, 2]) {@str(x)}
    expected: |-
      "file:///a""2"

  - name: a URL in a parameter is kept
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @def f(u) = @for (x in [u, 2]) {@str(x)}
      f(`http://a`)
    expected: |-
      "http://a""2"

  - name: commas after a value's slashes divide
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr("a//b, c//d")]) {@str(x)}
    expected: |-
      "a//b""c//d"

  - name: a value's slashes survive a tuple and a second list
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @let string u = "a // b"
      @for ((k, v) in [(u, 1)]) {@for (x in [k, v]) {@str(x)}}
    expected: |-
      "a // b""1"

  - name: a remark after a generated comma is a comment
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr("a, // one") b]) {<x>}
    expected: |-
      <a><b>

  - name: remarks on generated lines are comments
    rules: [for.list-comments, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr("a, // one\nb // two")]) {<x>}
    expected: |-
      <a><b>

  - name: a remark after a generated list is dropped
    rules: [for.list-comments, for.syntax]
    level: extension
    input: |-
      @for (x in @unstr("[a] // one")) {<x>}
    expected: |-
      <a>

  - name: a name between two apostrophes in back-quotes is expanded
    rules: [for.list-back-quotes, for.syntax]
    level: decided
    input: |-
      @def B = 1
      @for ((k, d) in [(A, `it's`), (B, `don't`)]) {k:d;}
    expected: |-
      A:it's;1:don't;

  - name: a comment ends at its back-quote
    rules: [for.list-back-quotes, for.syntax]
    level: decided
    input: |-
      @def N = 1
      @for (x in [`a // b`, N]) {@str(x)}
    expected: |-
      "a // b""1"

  - name: a back-quote hides a round bracket from the header
    rules: [for.syntax, for.items]
    level: decided
    input: |-
      @for (x in [`)`, `(((`]) {<x>}
    expected: |-
      <)><(((>

  - name: a back-quoted raw string keeps its margin
    rules: [for.items, call.multi-line]
    level: decided
    input: |-
      @for (x in [
          `R"(a
          b)"
          c`]) {x}
    expected: |-
      R"(a
          b)"
      c

  - name: a back-quoted item keeps its nesting
    rules: [for.items, call.multi-line]
    level: decided
    input: |-
      @for (x in [
        `if (a)
            b();`]) {x}
    expected: |-
      if (a)
          b();

  - name: a produced opening round bracket is never closed
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr("("), a]) {x}
    error: {code: XC1003}

  - name: a produced closing square bracket ends the list early
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr("]"), a]) {x}
    error: {code: XC1008}

  - name: a produced opening square bracket leaves the list open
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr("["), a]) {x}
    error: {code: XC1008}

  - name: a produced opening brace hides commas
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [a, @unstr("{"), b]) {<x>}
    expected: |-
      <a><{, b>

  - name: produced closers that close nothing are text
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [@unstr(")"), @unstr("}"), a]) {<x>}
    expected: |-
      <)><}><a>

  - name: a produced bracket in back-quotes is text
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [`@unstr("[")`, a]) {<x>}
    expected: |-
      <[><a>

  - name: a list may end on a hash line
    rules: [for.list-text, for.syntax, scan.hash-line-brackets]
    level: decided
    input: |-
      @for (x in [a,
      #pragma b]) {@str(x)}
    expected: |-
      "a""#pragma b"

  - name: a list may end below a hash line
    rules: [for.list-text, for.syntax]
    level: decided
    input: |-
      @for (x in [a,
      #pragma b
      ]) {@str(x)}
    expected: |-
      "a""#pragma b"

  - name: literals stay in a list with a macro's comment
    rules: [for.list-comments, for.items, for.syntax]
    level: decided
    input: |-
      @def N = 5 // five
      @for (x in [N, "a", 'b']) {<x>}
    expected: |-
      <5><"a"><'b'>

  - name: a comment that a back-quote ends hides the names in it
    rules: [for.list-back-quotes, for.syntax]
    level: decided
    input: |-
      @def N = 4
      @for (x in [`a // N`, N]) {@str(x)}
    expected: |-
      "a // N""4"

  - name: a name directly after an apostrophe in back-quotes
    rules: [for.list-back-quotes, for.syntax]
    level: decided
    input: |-
      @def N = 4
      @for (x in [`a 'N`, `b'`]) {<x>}
    expected: |-
      <a '4><b'>

  - name: a letter directly after the list
    rules: [for.bad-list, for.syntax]
    level: decided
    input: |-
      @for (x in [a]b) {x}
    error: {code: XC1008}

  - name: an apostrophe in a later pair of back-quotes
    rules: [for.list-back-quotes, for.syntax]
    level: decided
    input: |-
      @def N = 4
      @for (x in [`a`, `b`, `it's`, N, `don't`]) {<x>}
    expected: |-
      <a><b><it's><4><don't>

  - name: an apostrophe after an empty pair of back-quotes
    rules: [for.list-back-quotes, for.syntax]
    level: decided
    input: |-
      @def N = 4
      @for (x in [``, `it's`, N, `don't`]) {<x>}
    expected: |-
      <><it's><4><don't>

  - name: a list of many items
    rules: [for.items, for.syntax]
    level: decided
    input: |-
      @for (x in [1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0]) {x}
    expected: |-
      1234567890123456789012345678901234567890

  - name: a comma and a blank after the last item of a long list add none
    rules: [for.items, while.syntax]
    level: decided
    input: |-
      @let int i = 0
      @let int count = 0
      @for (x in [@while (i < 100) {item, @let i = i+1}]) {@let count = count+1}
      count
    expected: |-
      100

  - name: an unpaired back-quote that a translation brings before apostrophes
    rules: [for.list-text, block.unclosed]
    level: decided
    input: |-
      @for (x in [@unstr("`"), it's, don't]) {x}
    error: {code: XC1003}

  - name: a back-quote in a Python comment within a list opens nothing
    rules: [for.items, python.scanning]
    level: decided
    input: |-
      @for (x in [a@runpython {pass # `
      }, b]) {<x>}
    expected: |-
      <a><b>
