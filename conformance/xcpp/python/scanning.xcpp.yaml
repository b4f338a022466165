# How Python code is scanned, and how values reach it.
cases:
  - name: a comment hides a brace and a directive
    rules: [python.scanning]
    level: decided
    input: |
      @runpython
      {
          v = 1  # } @fail("no")
          print(v)
      }
    expected: ""
    stdout: |
      1

  - name: a comment line hides a brace
    rules: [python.scanning]
    level: decided
    input: |
      @runpython
      {
          # {
          print(1)
      }
    expected: ""
    stdout: |
      1

  - name: a comment hides a round bracket
    rules: [python.scanning]
    level: decided
    input: |
      @runpython(
          print(1)  # :)
      )
    expected: ""
    stdout: |
      1

  - name: two slashes divide and hide nothing
    rules: [python.scanning]
    level: decided
    input: |
      @def N = 2
      @runpython {print(9 // N)}
    expected: ""
    stdout: |
      4

  - name: two slashes in a line body hide nothing
    rules: [python.scanning]
    level: decided
    input: |
      @defpython m(a, b) = a // b
      m(9, 2)
    expected: |
      4

  - name: a triple-quoted string hides braces and macros
    rules: [python.scanning]
    level: decided
    input: |
      @def N = 2
      @runpython
      {
          print("""a "N" }
          N""", N)
      }
    expected: ""
    stdout: |
      a "N" }
      N 2

  - name: triple single quotes work too
    rules: [python.scanning]
    level: decided
    input: |
      @def N = 2
      @defpython m = {'''it's N}''' * N}
      m
    expected: |
      it's N}it's N}

  - name: a string hides a hash
    rules: [python.scanning]
    level: decided
    input: |
      @def N = 2
      @defpython m = {"#" * N}
      m
    expected: |
      ##

  - name: a string's prefix is not a macro
    rules: [python.scanning]
    level: decided
    input: |
      @def f = no
      @def r = no
      @def b = no
      @defpython m = f"{1 + 1}" + r"\d" + b"x".decode()
      m
    expected: |
      2\dx

  - name: a macro in a formatted string is not expanded
    rules: [python.scanning]
    level: decided
    input: |
      @runpython {N = 1}
      @def N = 2
      @defpython m = f"{N}"
      m
    expected: |
      1

  - name: a capital R opens no C++ raw string
    rules: [python.scanning]
    level: decided
    input: |
      @defpython m = {R"(a" + "b"}
      m
    expected: |
      (ab

  - name: a decorator is text
    rules: [python.scanning]
    level: decided
    input: |
      @runpython
      {
          import functools
          @functools.cache
          def f(n):
              return n + 1
          print(f(1))
      }
    expected: ""
    stdout: |
      2

  - name: the matrix operator is text
    rules: [python.scanning]
    level: decided
    input: |
      @runpython
      {
          class M:
              def __matmul__(self, other):
                  return other
          print(M() @ 3)
      }
    expected: ""
    stdout: |
      3

  - name: braces of a dictionary nest
    rules: [python.scanning]
    level: decided
    input: |
      @defpython m = { {"a": {1: 2}}["a"][1] }
      m
    expected: |
      2

  - name: a separator works in code
    rules: [python.scanning]
    level: decided
    input: |
      @def N = 2
      @runpython {v@@N = 5; print(v2)}
    expected: ""
    stdout: |
      5

  - name: a directive's body is scanned as Python too
    rules: [python.scanning]
    level: decided
    input: |
      @def N = 2
      @runpython
      {
          @if (true)
          {
              print(9 // N)  # }
          }
      }
    expected: ""
    stdout: |
      4

  - name: two slashes are a comment again after the code
    rules: [python.scanning]
    level: decided
    input: |
      @if (false)
      {
          @runpython {v = 1}
      }
      @def N = 2
      9 // N
    expected: |
      9 // N

  - name: an unclosed block of code is an error
    rules: [python.scanning, block.unclosed]
    level: decided
    input: |
      @runpython
      {
          v = 1  # }
    error: {code: XC1003, line: 2}

  - name: a bool arrives as a Python bool
    rules: [python.values]
    level: decided
    input: |
      @defpython m(bool b) = repr(b)
      m(1 < 2) m(false)
    expected: |
      True False

  - name: a negative int arrives in brackets
    rules: [python.values]
    level: decided
    input: |
      @defpython m(int n) = n ** 2
      m(-3)
    expected: |
      9

  - name: a negative double arrives in brackets
    rules: [python.values]
    level: decided
    input: |
      @defpython m(double d) = d ** 2
      m(-1.5)
    expected: |
      2.25

  - name: a whole double arrives as a float
    rules: [python.values]
    level: decided
    input: |
      @defpython m(double d) = type(d).__name__
      m(2)
    expected: |
      float

  - name: a string arrives quoted
    rules: [python.values]
    level: decided
    input: |
      @defpython m(string s) = s.upper()
      m("it's \"a\" \\")
    expected: |
      IT'S "A" \

  - name: a string with a linefeed arrives whole
    rules: [python.values]
    level: decided
    input: |
      @defpython m(string s) = s.split("\n")
      m("a\nb")
    expected: |
      ['a', 'b']

  - name: a letter outside ASCII arrives as one character
    rules: [python.values]
    level: decided
    input: |
      @defpython m(string s) = ord(s)
      m("é")
    expected: |
      233

  - name: a char arrives as a string
    rules: [python.values]
    level: decided
    input: |
      @defpython m(char c) = c * 3
      m("x")
    expected: |
      xxx

  - name: variables arrive as values
    rules: [python.values]
    level: decided
    input: |
      @let string s = "a b"
      @let bool b = true
      @let int n = -2
      @runpython {print(s, b, n ** 2)}
    expected: ""
    stdout: |
      a b True 4

  - name: the typed parameter of an ordinary macro arrives as a value
    rules: [python.values]
    level: decided
    input: |
      @def m(string s) = @runpython {print(s * 2)}
      m("ab")
    expected: ""
    stdout: |
      abab

  - name: inside str a value is its text again
    rules: [python.values]
    level: decided
    input: |
      @defpython m(string s) = @str(s!)
      m("a")
    expected: |
      a!

  - name: inside a condition a value is its text again
    rules: [python.values]
    level: decided
    input: |
      @defpython m(bool b) = { @if (b) {1} @else {2} }
      m(true)
    expected: |
      1

  - name: after the code a value is its text again
    rules: [python.values]
    level: decided
    input: |
      @let string s = "a"
      @runpython {v = s}
      s
    expected: |
      a

  - name: the body of a typed Python macro is scanned as Python
    rules: [python.scanning, python.return-type, python.invoke]
    level: decided
    input: |
      @def d = 2
      @defpython int m = 7 // d
      m
    expected: |
      3

  - name: a line body stays Python after a bracket while a block's end is sought
    rules: [python.scanning, python.invoke, def.line-body-end]
    level: decided
    input: |
      @scope {@defpython m = max(9, 8) // 2}done
    expected: |
      done

  - name: a line body stops being Python at its linefeed while a block's end is sought
    rules: [python.scanning, python.invoke, block.extent]
    level: decided
    input: |
      @scope
      {
          @defpython m = 1
          m // }
      }
    expected: |
      1 // }

  - name: every line of code in round brackets is Python while a block's end is sought
    rules: [python.scanning, python.operand, python.print]
    level: decided
    input: |
      @scope
      {
          @runpython(
              print(1)  # }
          )
          done
      }
    expected: |
      done
    stdout: |
      1

  - name: a line body is Python from its first character while a block's end is sought
    rules: [python.scanning, python.invoke, block.extent]
    level: decided
    input: |
      @scope {@defpython m = "}"}done
    expected: |
      done

  - name: a line that starts with an operator goes on with the expression
    rules: [python.lines, python.invoke]
    level: decided
    input: |
      @defpython m =
      {
          5
          - 2
      }
      m
    expected: |
      3

  - name: strings on two lines are joined
    rules: [python.lines, python.invoke]
    level: decided
    input: |
      @defpython m =
      {
          "a"  # first
              "b"
      }
      m
    expected: |
      ab

  - name: a conditional may have a line for each part
    rules: [python.lines, python.invoke]
    level: decided
    input: |
      @defpython m =
      {
          "a"
          if False
          else "b"
      }
      m
    expected: |
      b

  - name: two expressions on two lines are an error
    rules: [python.lines, python.invoke, python.errors]
    level: decided
    input: |
      @defpython m =
      {
          1
          2
      }
      m
    error: {code: XC3004}

  - name: lines of comments alone are no expression
    rules: [python.lines, python.invoke, python.errors]
    level: decided
    input: |
      @defpython m =
      {
          # a
          # b
      }
      m
    error: {code: XC3004}

  - name: a macro's last comment does not divide
    rules: [python.comments, python.invoke]
    level: decided
    input: |
      @def half(x) = x // 2
      @defpython m = half(8) + 1
      m
    expected: |
      9

  - name: a macro's last comment is dropped in statements
    rules: [python.comments, python.run, python.print]
    level: decided
    input: |
      @def N = 4 // it's four
      @runpython {print(N, N)}
    expected: ""
    stdout: |
      4 4

  - name: a comment before a directive that gives text is read as Python
    rules: [python.comments, python.invoke, python.lines]
    level: decided
    input: |
      @def N(bool more) =
      {
          8 // 2
          @if (more) {+ 1}
      }
      @defpython both = N(true), N(false)
      both
    expected: |
      (5, 8)

  - name: a comment on a macro's earlier line is read as Python
    rules: [python.comments, python.invoke, python.lines]
    level: decided
    input: |
      @def N =
      {
          8 // 2
          + 1
      }
      @defpython m = N
      m
    expected: |
      5

  - name: a macro's block comment is a Python error
    rules: [python.comments, python.invoke, python.errors]
    level: decided
    input: |
      @def N = 4 /* four */
      @defpython m = N
      m
    error: {code: XC3004}

  - name: two slashes in a macro's string stay
    rules: [python.comments, python.invoke]
    level: decided
    input: |
      @def U = "a//b" // where
      @defpython m = len(U)
      m
    expected: |
      4

  - name: a stripped comment hides a bracket in Python code
    rules: [python.scanning]
    level: decided
    input: |-
      @runpython {a = 1 @/* } */}
      @defpython v = a
      v
    expected: |-
      1

  - name: a back-quote in Python code hides nothing from the block around it
    rules: [python.scanning]
    level: decided
    input: |-
      @scope {@runpython {@if (false) {`}}}a
    expected: |-
      a

  - name: a comment hides a brace far into long code
    rules: [python.scanning]
    level: decided
    input: |
      @runpython
      {
          value_0 = dict(a=0, b=[0])
          value_1 = dict(a=1, b=[1])
          value_2 = dict(a=2, b=[2])
          value_3 = dict(a=3, b=[3])
          value_4 = dict(a=4, b=[4])
          value_5 = dict(a=5, b=[5])
          value_6 = dict(a=6, b=[6])
          value_7 = dict(a=7, b=[7])
          value_8 = dict(a=8, b=[8])
          value_9 = dict(a=9, b=[9])
          last = {"a": 7 // 2}  # it's not the end }
          print(last["a"])
      }
    expected: ""
    stdout: |
      3

  - name: unlike @data, @assert is a directive in Python code
    rules: [python.scanning, data.directive]
    level: extension
    input: |-
      @runpython {@assert(1 < 2)print(3)}
    expected: ""
    stdout: |
      3

  - name: Python's rules start only at a body that is far into a block
    rules: [python.scanning]
    level: decided
    input: |-
      @scope { <a> <b> <c> <d> <e> <f> <g> <h> {@defpython n = 9 // 2  # }
      n } }
    expected: |-
      <a> <b> <c> <d> <e> <f> <g> <h> {
      4 }
