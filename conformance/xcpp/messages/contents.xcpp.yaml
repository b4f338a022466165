# What the message of an error says.
cases:
  - name: the suggestion for two swapped letters
    rules: [error.suggestion]
    level: extension
    input: |-
      @whlie
    error: {code: XC1001, match: "mean '@while'"}

  - name: the suggestion for the first two letters swapped
    rules: [error.suggestion]
    level: extension
    input: |-
      @edf
    error: {code: XC1001, match: "mean '@def'"}

  - name: the suggestion for the last two letters swapped
    rules: [error.suggestion]
    level: extension
    input: |-
      @dfe
    error: {code: XC1001, match: "mean '@def'"}

  - name: the suggestion for a swap in a word of two letters
    rules: [error.suggestion]
    level: extension
    input: |-
      @fi
    error: {code: XC1001, match: "mean '@if'"}

  - name: the suggestion for a missing first letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @cope
    error: {code: XC1001, match: "mean '@scope'"}

  - name: the suggestion for a missing last letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @scop
    error: {code: XC1001, match: "mean '@scope'"}

  - name: the suggestion for a missing inner letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @whle
    error: {code: XC1001, match: "mean '@while'"}

  - name: the suggestion for an extra first letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @xlet
    error: {code: XC1001, match: "mean '@let'"}

  - name: the suggestion for an extra last letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @scopes
    error: {code: XC1001, match: "mean '@scope'"}

  - name: the suggestion for an extra letter in a short word
    rules: [error.suggestion]
    level: extension
    input: |-
      @forr
    error: {code: XC1001, match: "mean '@for'"}

  - name: the suggestion for a wrong first letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @xuote
    error: {code: XC1001, match: "mean '@quote'"}

  - name: the suggestion for a wrong inner letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @whale
    error: {code: XC1001, match: "mean '@while'"}

  - name: the suggestion for two wrong letters of six
    rules: [error.suggestion]
    level: extension
    input: |-
      @impaxt
    error: {code: XC1001, match: "mean '@import'"}

  - name: the suggestion for two swaps
    rules: [error.suggestion]
    level: extension
    input: |-
      @mipotr
    error: {code: XC1001, match: "mean '@import'"}

  - name: the suggestion for capital letters
    rules: [error.suggestion]
    level: extension
    input: |-
      @WHILE
    error: {code: XC1001, match: "mean '@while'"}

  - name: the suggestion for another preprocessor's word
    rules: [error.suggestion]
    level: extension
    input: |-
      @include
    error: {code: XC1001, match: "mean '@import'"}

  - name: no suggestion for a single letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @f
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for two wrong letters of five
    rules: [error.suggestion]
    level: extension
    input: |-
      @whaly
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for three wrong letters of six
    rules: [error.suggestion]
    level: extension
    input: |-
      @imxxxt
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for two extra first letters
    rules: [error.suggestion]
    level: extension
    input: |-
      @xxlet
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for two missing first letters
    rules: [error.suggestion]
    level: extension
    input: |-
      @ile
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for a swap and a wrong letter of five
    rules: [error.suggestion]
    level: extension
    input: |-
      @hwilx
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for a moved and a wrong letter
    rules: [error.suggestion]
    level: extension
    input: |-
      @xdf
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for a doubled word
    rules: [error.suggestion]
    level: extension
    input: |-
      @ifif
    error: {code: XC1001, match: "to output an '@'"}

  - name: no suggestion for a letter that is repeated
    rules: [error.suggestion]
    level: extension
    input: |-
      @ddd
    error: {code: XC1001, match: "to output an '@'"}

  - name: a directive that needs no counterpart
    rules: [error.suggestion]
    level: extension
    input: |-
      @endif
    error: {code: XC1001, match: closing brace}

  - name: a stray sign is no misspelling
    rules: [error.suggestion]
    level: extension
    input: |-
      a @ b
    error: {code: XC1001, match: '^stray'}

  - name: a malformed directive quotes the rest of its line
    rules: [error.subject]
    level: extension
    input: |-
      x @def a b c
      more
    error: {code: XC1004, match: "not 'a b c'$"}

  - name: a malformed directive quotes only the start of a long line
    rules: [error.subject]
    level: extension
    input: |-
      @if 0123456789abcdefghijklm
    error: {code: XC1004, match: "not '0123456789abcdefghij'$"}

  - name: a malformed directive quotes nothing beyond its block
    rules: [error.subject]
    level: extension
    input: |-
      @scope {@if x} y
    error: {code: XC1004, match: "not 'x'$"}

  - name: a directive that its line cuts short
    rules: [error.subject]
    level: extension
    input: |-
      @def a
      = 1
    error: {code: XC1004, match: "needs '=', not the end of the line"}

  - name: a wrong type name is quoted
    rules: [error.subject]
    level: extension
    input: |-
      x @let long n = 1
    error: {code: XC1004, match: "before 'n', not 'long n = 1'"}

  - name: an unclosed comment is called one
    rules: [error.subject]
    level: extension
    input: |-
      a /* b
    error: {code: XC1002, match: this comment}

  - name: an unclosed raw string is called one
    rules: [error.subject]
    level: extension
    input: |-
      a R"(b
    error: {code: XC1002, match: this raw string}

  - name: a misplaced between belongs to a loop
    rules: [error.subject]
    level: extension
    input: |-
      @between(,)
    error: {code: XC1005, match: a loop}

  - name: a misplaced else belongs to a conditional
    rules: [error.subject]
    level: extension
    input: |-
      @else {}
    error: {code: XC1005, match: 'an @if'}

  - name: a choice with no colon
    rules: [error.subject]
    level: extension
    input: |-
      @(true ? 1)
    error: {code: XC2002, match: "has no ':'"}

  - name: a colon within brackets
    rules: [error.subject]
    level: extension
    input: |-
      @(true ? (1 : 2))
    error: {code: XC2002, match: 'has no ''\)'''}

  - name: an expression that ends early
    rules: [error.subject]
    level: extension
    input: |-
      @(1 +)
    error: {code: XC2002, match: 'a value, not the end of the expression$'}

  - name: a value in the place of an operator
    rules: [error.subject]
    level: extension
    input: |-
      @(1 2)
    error: {code: XC2002, match: "an operator, not '2'$"}

  - name: the types and values of both operands
    rules: [error.subject]
    level: extension
    input: |-
      @(1.5 + "a")
    error: {code: XC2003, match: 'the double 1.5 and the string "a"$'}

  - name: a char is shown as one
    rules: [error.subject]
    level: extension
    input: |-
      @(-char(97))
    error: {code: XC2003, match: "the char 'a'$"}

  - name: a long string is cut short
    rules: [error.subject]
    level: extension
    input: |-
      @(-"0123456789012345678901234567890")
    error: {code: XC2003, match: '"(0123456789){3}\.\.\."$'}

  - name: an expression is shown as expanded
    rules: [error.subject]
    level: extension
    input: |-
      @def n = 0
      @(1  /
       n)
    error: {code: XC2004, match: 'expression: 1 / 0$'}

  - name: an expression with no expansion is not repeated
    rules: [error.subject]
    level: extension
    input: |-
      @(1 / 0)
    error: {code: XC2004, match: 'zero$'}

  - name: a result of the wrong type blames no token
    rules: [error.subject]
    level: extension
    input: |-
      @def n = 0
      @if (n) {}
    error: {code: XC2003, match: 'the int 0$'}

  - name: an assertion is shown as written and as expanded
    rules: [error.subject]
    level: extension
    input: |-
      @def n = 1
      @assert(n  == 2)
    error: {code: XC3001, match: 'n == 2, which expands to: 1 == 2$'}

  - name: an assertion whose expansion sorts later
    rules: [error.subject]
    level: extension
    input: |-
      @def A = false
      @assert(A)
    error: {code: XC3001, match: 'A, which expands to: false$'}

  - name: an assertion with no expansion is shown once
    rules: [error.subject]
    level: extension
    input: |-
      @assert(1 == 2)
    error: {code: XC3001, match: 'failed: 1 == 2$'}

  - name: too few arguments
    rules: [error.subject]
    level: extension
    input: |-
      @def f(a, b) = a
      x f(1)
    error: {code: XC1007, match: 'takes 2 arguments, not 1$'}
    says:
      - '(2,3): error'
      - '(1,1): note'

  - name: an argument for a macro that takes none
    rules: [error.subject]
    level: extension
    input: |-
      @def f() = a
      f(1)
    error: {code: XC1007, match: 'takes 0 arguments, not 1$'}

  - name: a list is quoted
    rules: [error.subject]
    level: extension
    input: |-
      @for (x in  a, b) {}
    error: {code: XC1008, match: "not 'a, b'$"}

  - name: a list with text after it
    rules: [error.subject]
    level: extension
    input: |-
      @for (x in [a] b) {}
    error: {code: XC1008, match: 'not ''\[a\] b''$'}

  - name: a bad tuple is quoted and placed
    rules: [error.subject]
    level: extension
    input: |-
      @for ((a, b) in [(1, 2), (3)]) {}
    error: {code: XC1008, match: 'of 2 .*not ''\(3\)''$'}
    says:
      - '(1,1): error'
      - '(1,26): note: the item'

  - name: data of the wrong type
    rules: [error.subject]
    level: extension
    input: |-
      @data(1)
    error: {code: XC1010, match: "not '1': it is of type int"}

  - name: a missing key is named
    rules: [error.subject]
    level: extension
    input: |-
      @for ((a, b) in @data([{"a": 1}])) {}
    error: {code: XC1008, match: "the key 'b'"}

  - name: a cycle is listed from where it starts
    rules: [error.subject]
    level: extension
    files:
      a.h: |-
        @import "b.h"
      b.h: |-
        @import "c.h"
      c.h: |-
        @import "b.h"
    input: |-
      @import "a.h"
    error: {code: XC3005, match: 'cycle: b.h -> c.h -> b.h$'}

  - name: a long cycle is listed by its ends
    rules: [error.subject]
    level: extension
    files:
      a: |-
        @import "b"
      b: |-
        @import "c"
      c: |-
        @import "d"
      d: |-
        @import "e"
      e: |-
        @import "f"
      f: |-
        @import "g"
      g: |-
        @import "h"
      h: |-
        @import "i"
      i: |-
        @import "j"
      j: |-
        @import "k"
      k: |-
        @import "l"
      l: |-
        @import "a"
    input: |-
      @import "a"
    error: {code: XC3005, match: 'cycle: a -> b -> c -> d -> e -> f -> \.\.\. -> h -> i -> j -> k -> l -> a$'}

  - name: too many arguments may need back-quotes
    rules: [error.advice]
    level: extension
    input: |-
      @def f(T) = T
      f(a, b)
    error: {code: XC1007, match: 'takes 1 argument, not 2; .*back-quotes'}

  - name: too few arguments because of apostrophes
    rules: [error.advice]
    level: extension
    input: |-
      @def f(a, b) = a
      f(it's, don't)
    error: {code: XC1007, match: 'not 1; .* read as a literal'}

  - name: a bool in arithmetic needs a cast
    rules: [error.advice]
    level: extension
    input: |-
      @(1 + true)
    error: {code: XC2003, match: use a cast}

  - name: a letter cast to an int needs a cast to char
    rules: [error.advice]
    level: extension
    input: |-
      @(int("a"))
    error: {code: XC2003, match: 'int\(char'}

  - name: a longer string gets no such advice
    rules: [error.advice]
    level: extension
    input: |-
      @(int("ab"))
    error: {code: XC2003, match: 'to int$'}

  - name: an empty string gets no such advice
    rules: [error.advice]
    level: extension
    input: |-
      @(int(""))
    error: {code: XC2003, match: 'to int$'}

  - name: a letter cast to a bool gets no such advice
    rules: [error.advice]
    level: extension
    input: |-
      @(bool("a"))
    error: {code: XC2003, match: 'to bool$'}

  - name: an assignment in an expression
    rules: [error.advice]
    level: extension
    input: |-
      @(1 = 1)
    error: {code: XC2002, match: 'use @let'}

  - name: a bare string variable needs str
    rules: [error.advice]
    level: extension
    input: |-
      @let string s = "a"
      @(1 + s)
    error: {code: XC2001, match: 'write @str\(s\)$'}

  - name: a string variable that is not at fault
    rules: [error.advice]
    level: extension
    input: |-
      @let string s = "1"
      @(s + x + s)
    error: {code: XC2001, match: '1 \+ x \+ 1$'}

  - name: a macro is not called a string variable
    rules: [error.advice]
    level: extension
    input: |-
      @def s = a
      @(1 + s)
    error: {code: XC2001, match: '1 \+ a$'}

  - name: a body that a line body leaves out
    rules: [error.advice]
    level: extension
    input: |-
      @def m = @if (true)
      {a}
      m
    error: {code: XC1004, match: 'a body .*braces'}

  - name: a body that the file leaves out
    rules: [error.advice]
    level: extension
    input: |-
      @if (true)
    error: {code: XC1004, match: 'a body, not'}

  - name: a body that a block leaves out
    rules: [error.advice]
    level: extension
    input: |-
      @scope
      {
        @if (true)
      }
    error: {code: XC1004, match: 'a body, not'}

  - name: a list that its line cuts short
    rules: [error.advice]
    level: extension
    input: |-
      @def L = [a,
      b]
      @for (x in L) {}
    error: {code: XC1008, match: 'in braces$'}

  - name: a list whose bracket an apostrophe hides
    rules: [error.advice]
    level: extension
    input: |-
      @def L = [it's] don't
      @for (x in L) {}
    error: {code: XC1008, match: read as a literal}

  - name: a tuple that a template divides
    rules: [error.advice]
    level: extension
    input: |-
      @for ((a, b) in [(map<k, v>, m)]) {}
    error: {code: XC1008, match: 'write `map<k, v>`'}

  - name: a tuple that apostrophes join
    rules: [error.advice]
    level: extension
    input: |-
      @for ((a, b) in [(it's, don't)]) {}
    error: {code: XC1008, match: read as a literal}

  - name: a brace that a comment hides
    rules: [error.advice]
    level: extension
    input: |-
      @def f = {a // b}
    error: {code: XC1003, match: "comment hides the '}'"}

  - name: a Python comment is not taken for one of C++
    rules: [error.advice]
    level: extension
    input: |-
      @runpython {a // b # }
    error: {code: XC1003, match: "matching '}'$"}

  - name: a name that only an f-string mentions
    rules: [error.advice]
    level: extension
    input: |-
      @def n = 1
      @defpython m = f"{n}"
      m
    error: {code: XC3004, match: '@str\(n\)'}

  - name: a name that neither language has
    rules: [error.advice]
    level: extension
    input: |-
      @runpython {n}
    error: {code: XC3004, match: 'not defined$'}

  - name: a recursion through other macros
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def c = a
      @def b = c
      @def a = b
      c
    error: {code: XC5001, match: '^''a'' invokes itself through ''b'', ''c'' without end; write @quote\(a\)'}

  - name: a recursion that a choice was to end
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def int f(int n) = n > 0 ? f(n - 1) : 0
      f(1)
    error: {code: XC5001, match: "^'f' invokes itself without end; .*both"}

  - name: a conditional after the invocation cannot end it
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def m = m @if (true) {}
      m
    error: {code: XC5001, match: 'without end; write'}

  - name: a recursion whose arguments stand still
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f(int n) = @if (n > 0) {f(n)}
      f(1)
    error: {code: XC5001, match: never change}

  - name: a recursion that misses its end
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f(int n) = @if (n != 0) {f(n + 1)}
      f(1)
    error: {code: XC5001, match: "^'f' invokes itself until .*raise"}

  - name: a recursion that a variable might end
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @let int n = 1
      @def f = @if (n != 0) {@let n += 1
      f}
      f
    error: {code: XC5001, match: itself until}

  - name: a recursion that a local definition might end
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f = @if (true) {@def g = {}f}
      f
    error: {code: XC5001, match: itself until}

  - name: a recursion that a loop might end
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f = @for (x in [1]) {f}
      f
    error: {code: XC5001, match: itself until}

  - name: a recursion from a text that is expanded twice
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f = @[@quote(f)]
      f
    error: {code: XC5001, match: "^'f' invokes itself .*never change"}

  - name: an ordinary error in a recursion is not reworded
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f(int n) = @if (1 / n >= 0) {f(n - 1)}
      f(3)
    error: {code: XC2004, match: '^division'}

  - name: a Python error is placed at its expression
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython {x = 1 + int("a")}
    error: {code: XC3004, match: '^Python: ValueError: invalid literal'}
    says: '(1,21): error'

  - name: a Python error on a later line, after text outside ASCII
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython
      {
          a = 1
          b = 2
          c = "éé" + d + "e"
      }
    error: {code: XC3004, match: NameError}
    says: '(5,16): error'

  - name: a Python error in the first column
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython
      {
          a = 1
          bcd
      }
    error: {code: XC3004}
    says: '(4,5): error'

  - name: a Python error at the last character
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython {a = 1+b}
    error: {code: XC3004}
    says: '(1,19): error'

  - name: a syntax error is placed at its token
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython
      {
          a = 1
          b = [1,,2]
      }
    error: {code: XC3004, match: '^Python: SyntaxError: invalid syntax$'}
    says: '(4,12): error'

  - name: the calls that led to a Python error
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython
      {
          def f(): return 1 / 0
          def g(): return f()
          x = g()
      }
    error: {code: XC3004}
    says:
      - '(3,21): error'
      - '(4,21): note: called here'
      - '(5,9): note: called here'

  - name: a Python line is shown as expanded
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @def N = 0
      @runpython
      {
          a = 1
          b = 1 / N
      }
    error: {code: XC3004}
    says:
      - '(5,9): error'
      - '(5,5): note: the code as expanded: b = 1 / 0'

  - name: the three nearest lines that expansion changed
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @def N = 0
      @runpython
      {
          a = N
          b = N
          c = N
          1 / a
          d = N
      }
    error: {code: XC3004}
    says:
      - '(7,5): error'
      - '(5,5): note: the code as expanded: b = 0'
      - '(6,5): note: the code as expanded: c = 0'
      - '(8,5): note: the code as expanded: d = 0'

  - name: the outermost call is shown with its arguments
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython
      {
          def f(x): return 1 / x
          def g(x): return f(x)
      }
      @defpython m(int n) = g(n)
      m(0)
    error: {code: XC3004}
    says:
      - '(3,22): error'
      - '(6,23): note: the code as expanded: g(0)'

  - name: the line of a module that raised an error
    rules: [error.python, python.errors]
    level: extension
    files:
      helper.py: |
        def f():
            x = 0
            return 1 / x
    input: |-
      @runpython {import helper; helper.f()}
    error: {code: XC3004}
    says: 'helper.py(3,1): note: raised here'

  - name: a syntax error in a module names the module
    rules: [error.python, python.errors]
    level: extension
    files:
      helper.py: |
        a = 1
        b = = 2
    input: |-
      @runpython {import helper}
    error: {code: XC3004, match: '^Python: SyntaxError: invalid syntax \(helper.py, line 2\)'}

  - name: a syntax error that the code raises itself
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @runpython {raise SyntaxError("mine")}
    error: {code: XC3004, match: '^Python: SyntaxError: mine$'}

  - name: an octal escape that is too large is quoted
    rules: [error.subject]
    level: extension
    input: |-
      @("\400")
    error: {code: XC2002, match: '^\\400 is not a valid escape'}

  - name: a list with a bracket too many gets no advice
    rules: [error.subject, error.advice]
    level: extension
    input: |-
      @for (x in @unstr("[a]]")) {}
    error: {code: XC1008, match: 'not ''\[a\]\]''$'}

  - name: the changed line nearest to the outermost call
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @def N = 0
      @runpython
      {
          def f(x): return 1 / x
          a = N
          f(N)
      }
    error: {code: XC3004}
    says:
      - '(4,22): error'
      - '(6,5): note: called here'
      - 'the code as expanded: f(0)'

  - name: a file is named by its shortest path
    rules: [error.subject]
    level: extension
    files:
      x/a.h: |-
        @import "../b.h"
      b.h: |-
        @import "b.h"
    input: |-
      @import "x/a.h"
    error: {code: XC3005, match: 'cycle: b.h -> b.h$'}

  - name: a Python object that is not data needs list
    rules: [error.advice]
    level: extension
    input: |-
      @defpython R = range(2)
      @data(R)
    error: {code: XC1010, match: 'list\(\)'}

  - name: an escape just past the last character is quoted
    rules: [error.subject]
    level: extension
    input: |-
      @("\U00110000")
    error: {code: XC2002, match: '^\\U00110000 is not a valid escape'}

  - name: the outermost call is shown from a later line
    rules: [error.python, python.errors]
    level: extension
    input: |-
      @def N = 0
      @runpython {def f(x): return 1 / x}
      @runpython
      {
          a = 1
          f(N)
      }
    error: {code: XC3004}
    says: '(6,5): note: the code as expanded: f(0)'

  - name: a word in the place of an operator gets no advice
    rules: [error.advice]
    level: extension
    input: |-
      @(1 x)
    error: {code: XC2002, match: "not 'x'$"}

  - name: two macros whose arguments come round again
    rules: [error.recursion, error.limits]
    level: extension
    input: |-
      @def f(int n) = @if (n > 0) {g(n + 1)}
      @def g(int n) = f(n - 1)
      f(1)
    error: {code: XC5001, match: never change}

  - name: the note of a for gives an item that a macro only starts
    rules: [error.context, scan.separator]
    level: extension
    input: |-
      @def L = 10, 1
      @let int k = 2
      @for (n in [L@@0]) {@let k -= 1
      @(1 / k)}
    error: {code: XC2004}
    says: 'n = 10'

  - name: a word that repeats the letters of a directive is not near it
    rules: [error.suggestion]
    level: extension
    input: |-
      @ififf
    error: {code: XC1001, match: 'to output an'}

  - name: a recursion that assertfails ended has no part in a later one
    rules: [error.recursion, assert.fails-recovery]
    level: extension
    input: |-
      @def down(int n) = @if (n == 0) {@fail("bottom")} @else {down(n - 1)}
      @assertfails(down(3))
      @def m = m
      m
    error: {code: XC5001, match: '^(?!.*down).*''m''.*without end'}

  - name: a recursion that generated text could end is not called endless
    rules: [error.recursion, quote.twice]
    level: extension
    input: |-
      @def f(int n) = some text first @[@quote(@if (n != -1000000000) {f(n + 1)})]
      f(0)
    error: {code: XC5001, match: '^(?!.*without end)'}

  - name: all six macros of a recursion are named
    rules: [error.recursion]
    level: extension
    input: |-
      @def f = e
      @def e = d
      @def d = c
      @def c = b
      @def b = a
      @def a = f
      d
    error: {code: XC5001, match: '''a''.*''b''.*''c''.*''d''.*''e''.*''f'''}
