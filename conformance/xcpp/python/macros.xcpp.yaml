# Running Python, and macros written in it.
cases:
  - name: a function is there for a macro
    rules: [python.run, python.invoke]
    level: decided
    input: |
      @runpython
      {
          def double(n):
              return 2 * n
      }
      @defpython m = double(21)
      m
    expected: |
      42

  - name: round brackets work too
    rules: [python.run, python.invoke]
    level: decided
    input: |
      @runpython(v = 5)
      @defpython m = v
      m
    expected: |
      5

  - name: the code is expanded first
    rules: [python.run, python.invoke]
    level: decided
    input: |
      @def N = 6
      @runpython {v = N * @(N+1)}
      @defpython m = v
      m
    expected: |
      42

  - name: the directive translates to nothing
    rules: [python.run]
    level: published
    input: |
      <@runpython {1 + 1}>
    expected: |
      <>

  - name: a module can be imported
    rules: [python.run, python.invoke]
    level: decided
    input: |
      @runpython {import math}
      @defpython m = math.factorial(5)
      m
    expected: |
      120

  - name: a Python name is not a macro
    rules: [python.run]
    level: published
    input: |
      @runpython {v = 5}
      v
    expected: |
      v

  - name: empty code does nothing
    rules: [python.run]
    level: published
    input: |
      <@runpython {}@runpython()>
    expected: |
      <>

  - name: code in a macro runs at each invocation
    rules: [python.run, python.invoke]
    level: decided
    input: |
      @runpython {log = []}
      @def note(x) = @runpython {log.append(x)}
      note(1)
      note(2)
      @defpython total = sum(log)
      total
    expected: |
      3

  - name: a loop can generate statements
    rules: [python.run, loop.join, for.syntax]
    level: decided
    input: |
      @runpython
      {
          def f():
              t = 0
              @for (i in [1, 2, 3])
              {
                  t = t * 10 + i
              }
              return t
      }
      @defpython m = f()
      m
    expected: |
      123

  - name: a round bracket at the end of its line opens a block
    rules: [python.operand]
    level: decided
    input: |
      @runpython(
          if True:
              print(1)
          print(2)
      )
    expected: ""
    stdout: |
      1
      2

  - name: a round bracket on its own line opens a block
    rules: [python.operand]
    level: decided
    input: |
      @runpython
      (
          print(1)
      )
    expected: ""
    stdout: |
      1

  - name: blanks around one line of code are dropped
    rules: [python.operand]
    level: decided
    input: |
      @runpython(  print(1)  )
      @runpython {  print(2)  }
    expected: ""
    stdout: |
      1
      2

  - name: code inside an indented block loses both margins
    rules: [python.operand]
    level: decided
    input: |
      @scope
      {
          @runpython
          {
              for n in (1, 2):
                  print(n)
          }
      }
    expected: ""
    stdout: |
      1
      2

  - name: a macro gives the value of its expression
    rules: [python.define, python.invoke]
    level: decided
    input: |
      @defpython m = 2 ** 10
      m
    expected: |
      1024

  - name: a macro takes arguments
    rules: [python.define, python.invoke]
    level: decided
    input: |
      @defpython add(a, b) = a + b
      add(1, 2)
    expected: |
      3

  - name: a macro is not evaluated until it is used
    rules: [python.define, python.invoke]
    level: decided
    input: |
      @defpython m = 1 / 0
      ok
    expected: |
      ok

  - name: an untyped argument is code
    rules: [python.invoke]
    level: decided
    input: |
      @defpython m(x) = x * 2
      m(1 + 2) m("ab") m([0])
    expected: |
      5 abab [0, 0]

  - name: str makes an argument a Python string
    rules: [python.invoke]
    level: decided
    input: |
      @defpython rev(x) = @str(x)[::-1]
      rev(a "b" \c)
    expected: |
      c\ "b" a

  - name: the body may be a block of several lines
    rules: [python.invoke]
    level: decided
    input: |
      @defpython m =
      {
          "-".join(
              str(k) for k in range(3)
          )
      }
      m
    expected: |
      0-1-2

  - name: the body is evaluated at each use
    rules: [python.invoke]
    level: decided
    input: |
      @runpython
      {
          import itertools
          ids = itertools.count(1)
      }
      @defpython fresh = next(ids)
      fresh fresh fresh
    expected: |
      1 2 3

  - name: the body sees its caller's macros
    rules: [python.invoke]
    level: decided
    input: |
      @defpython m = K + 1
      @def f(K) = m
      f(1) f(5)
    expected: |
      2 6

  - name: the body may use another Python macro
    rules: [python.invoke]
    level: decided
    input: |
      @defpython a = 2 + 3
      @defpython b = a * a
      b
    expected: |
      25

  - name: the body may hold directives
    rules: [python.invoke]
    level: decided
    input: |
      @defpython m(int n) = { @if (n > 0) {"pos"} @else {"neg"} }
      m(1) m(-1)
    expected: |
      pos neg

  - name: a local Python macro ends with its scope
    rules: [python.invoke]
    level: decided
    input: |
      @scope {@defpython m = {1 + 1}m} m
    expected: |
      2 m

  - name: the result is not expanded
    rules: [python.invoke]
    level: decided
    input: |
      @def w = 8
      @defpython m = "w @nope"
      m
    expected: |
      w @nope

  - name: a result of several lines is indented
    rules: [python.invoke, layout.indent-amount]
    level: decided
    input: |
      @defpython m = "a\nb"
        m
    expected: |2
        a
        b

  - name: the result can be evaluated
    rules: [python.invoke]
    level: decided
    input: |
      @defpython m = 6 * 7
      @(m + 1)
    expected: |
      43

  - name: the count of arguments is checked
    rules: [python.invoke, call.count]
    level: decided
    input: |
      @defpython f(a) = a
      f(1, 2)
    error: {code: XC1007, line: 2}

  - name: a statement is no expression
    rules: [python.invoke, python.errors]
    level: decided
    input: |
      @defpython m = v = 1
      m
    error: {code: XC3004, line: 1}

  - name: a string has no quotes
    rules: [python.result]
    level: decided
    input: |
      @defpython m = "a" + 'b'
      m
    expected: |
      ab

  - name: bools are written as in C++
    rules: [python.result]
    level: decided
    input: |
      @defpython py(e) = e
      py(True) py(1 > 2)
    expected: |
      true false

  - name: one and zero are not bools
    rules: [python.result]
    level: decided
    input: |
      @defpython py(e) = e
      py(1) py(0) py(1.0)
    expected: |
      1 0 1.0

  - name: none is nothing and its line vanishes
    rules: [python.result]
    level: decided
    input: |
      @defpython m = None
      a
      m
      <m>
    expected: |
      a
      <>

  - name: a float is written by Python
    rules: [python.result]
    level: decided
    input: |
      @defpython m = 0.1
      m
    expected: |
      0.1

  - name: an int may have any size
    rules: [python.result]
    level: decided
    input: |
      @defpython m = 2 ** 70
      m
    expected: |
      1180591620717411303424

  - name: a container is written by Python
    rules: [python.result]
    level: decided
    input: |
      @defpython m = (True, None, "a")
      m
    expected: |
      (True, None, 'a')

  - name: an object is written by its own method
    rules: [python.result]
    level: decided
    input: |
      @runpython
      {
          class P:
              def __str__(self):
                  return "point"
      }
      @defpython m = P()
      m
    expected: |
      point

  - name: an int result
    rules: [python.return-type]
    level: decided
    input: |
      @defpython int m = 7 // 2
      m
    expected: |
      3

  - name: an int becomes a double
    rules: [python.return-type]
    level: decided
    input: |
      @defpython double m = 2
      m
    expected: |
      2.0

  - name: a bool result
    rules: [python.return-type]
    level: decided
    input: |
      @defpython bool m = 1 in (1, 2)
      m
    expected: |
      true

  - name: a string result is not evaluated
    rules: [python.return-type]
    level: decided
    input: |
      @defpython string m = "1 + " + "1"
      m
    expected: |
      1 + 1

  - name: a short string becomes a char
    rules: [python.return-type]
    level: decided
    input: |
      @defpython char m = chr(65)
      m
    expected: |
      'A'

  - name: a float is not an int
    rules: [python.return-type]
    level: decided
    input: |
      @defpython int m = 2.5
      m
    error: {code: XC2003}

  - name: a bool is not an int
    rules: [python.return-type]
    level: decided
    input: |
      @defpython int m = True
      m
    error: {code: XC2003}

  - name: a string is not an int
    rules: [python.return-type]
    level: decided
    input: |
      @defpython int m = "1"
      m
    error: {code: XC2003}

  - name: none has no type
    rules: [python.return-type]
    level: decided
    input: |
      @defpython int m = None
      m
    error: {code: XC2003}

  - name: a list has no type
    rules: [python.return-type]
    level: decided
    input: |
      @defpython int m = [1]
      m
    error: {code: XC2003}

  - name: an int must be in range
    rules: [python.return-type, op.int-range]
    level: extension
    input: |
      @defpython int m = 2 ** 63
      m
    error: {code: XC2005}

  - name: a float must be finite
    rules: [python.return-type, op.finite]
    level: decided
    input: |
      @defpython double m = float("inf")
      m
    error: {code: XC2005}

  - name: globals outlive the scope that set them
    rules: [python.globals]
    level: decided
    input: |
      @scope {@runpython {v = 1}}
      @runpython {v += 1}
      @defpython m = v
      m
    expected: |
      2

  - name: an exported macro finds its file's functions
    rules: [python.globals, import.export-forms]
    level: decided
    files:
      a.h: |
        @runpython
        {
            def helper():
                return 7
        }
        @defpython+ m = helper()
    input: |
      @import "a.h"
      m
    expected: |
      #include "a.h"
      7

  - name: an imported file shares the importer's globals
    rules: [python.globals]
    level: decided
    files:
      a.h: |
        @runpython {v += 1}
    input: |
      @runpython {v = 1}
      @import "a.h"
      @defpython m = v
      m
    expected: |
      #include "a.h"
      2

  - name: a function sees later globals
    rules: [python.globals]
    level: decided
    input: |
      @runpython {f = lambda: v}
      @runpython {v = 3}
      @defpython m = f()
      m
    expected: |
      3

  - name: the globals of other cases are not there
    rules: [python.globals]
    level: decided
    input: |
      @defpython m = [k for k in ("v", "f", "helper") if k in globals()]
      m
    expected: |
      []

  - name: print does not reach the translation
    rules: [python.print]
    level: decided
    input: |
      a@runpython {print("x", 1)}b
    expected: |
      ab
    stdout: |
      x 1

  - name: print takes its usual options
    rules: [python.print]
    level: decided
    input: |
      @runpython {print(1, 2, sep="-", end="!")}
    expected: ""
    stdout: 1-2!

  - name: both kinds of printing keep their order
    rules: [python.print, print.text]
    level: decided
    input: |
      @defpython m = print("b")
      @println(a)
      m
      @println(c)
    expected: ""
    stdout: |
      a
      b
      c

  - name: an exception is reported at its line
    rules: [python.errors]
    level: decided
    input: |
      a
      @runpython
      {
          x = 1
          y = x / 0
          z = 2
      }
    error: {code: XC3004, line: 5, match: 'ZeroDivisionError'}

  - name: a syntax error is reported at its line
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          x = 1

          y = = 2
      }
    error: {code: XC3004, line: 5}

  - name: an exception in a function is reported where it is raised
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          def f():
              raise ValueError("bad width")
      }
      @defpython m = f()
      m
    error: {code: XC3004, line: 4, match: 'bad width'}

  - name: an exception in a library is reported at the call
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          import json
          json.loads("oops")
      }
    error: {code: XC3004, line: 4}

  - name: an exception in a macro is reported in its body
    rules: [python.errors]
    level: decided
    input: |
      a
      @defpython m = missing

      m
    error: {code: XC3004, line: 2, match: 'NameError'}

  - name: vanished lines of code are counted
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          @def N = 0
          @// note
          x = 1 / N
      }
    error: {code: XC3004, line: 5}

  - name: generated lines of code are not counted
    rules: [python.errors, for.syntax]
    level: decided
    input: |
      @runpython
      {
          @for (i in [1, 2, 3, 4])
          {
              x = i
          }
          y = 1 / 0
          z = 1
      }
    error: {code: XC3004, line: 7}

  - name: an exception in an imported function has that file's line
    rules: [python.errors]
    level: decided
    files:
      a.h: |

        @runpython
        {
            def f():
                return [][0]
        }
    input: |
      @import "a.h"
      @runpython {f()}
    error: {code: XC3004, line: 5}

  - name: exiting is an error
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          import sys
          sys.exit(0)
      }
    error: {code: XC3004, line: 4}

  - name: an exception while writing the result is an error
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          class P:
              def __str__(self):
                  raise KeyError("k")
      }
      @defpython m = P()
      m
    error: {code: XC3004, line: 5}

  - name: endless Python recursion is an ordinary error
    rules: [python.errors]
    level: decided
    input: |
      @runpython {f = lambda: f()}
      @runpython {f()}
    error: {code: XC3004, line: 1}

  - name: an exception that Python catches is no error
    rules: [python.errors]
    level: decided
    input: |
      @runpython
      {
          try:
              1 / 0
          except ZeroDivisionError:
              print("caught")
      }
    expected: ""
    stdout: |
      caught

  - name: an expression may span lines
    rules: [python.invoke]
    level: decided
    input: |
      @defpython m =
      {
          1 +
          2
      }
      m
    expected: |
      3

  - name: a result may be long
    rules: [python.result, python.invoke, function.len]
    level: extension
    input: |
      @defpython m = "ab" * 3000
      @(len(@str(m)))
    expected: |
      6000

  - name: standard output takes only text
    rules: [python.print, python.errors]
    level: decided
    input: |
      @runpython {import sys; sys.stdout.write(b"a")}
    error: {code: XC3004, match: TypeError}

  - name: a result that is no character is no expression
    rules: [python.result, python.invoke, expr.syntax]
    level: decided
    input: |
      @defpython m = chr(0xD801)
      @(m)
    error: {code: XC2002}

  - name: a value is in brackets before a dot
    rules: [python.values, python.invoke]
    level: decided
    input: |
      @defpython bits(int n) = n.bit_length()
      bits(255) bits(-4)
    expected: |
      8 3

  - name: code runs with no feature of the future turned on
    rules: [python.run, python.print]
    level: decided
    input: |
      @runpython
      {
          def f(n: 1 + 1): pass
          print(f.__annotations__["n"])
      }
    expected: ""
    stdout: |
      2

  - name: a change of directory ends with its directive
    rules: [python.directory, import.search]
    level: decided
    files:
      a.h: "@def+ n = found\n"
    input: |
      @runpython {import os; before = os.getcwd(); os.chdir(os.pardir)}
      @defpython is_same = os.getcwd() == before
      @import "a.h"
      n is_same
    expected: |
      #include "a.h"
      found true

  - name: annotations are evaluated as in any program
    rules: [python.run, python.invoke]
    level: decided
    input: |-
      @runpython {def f(x: int): pass}
      @defpython v = f.__annotations__["x"] is int
      v
    expected: |-
      true

  - name: an expression of several lines that stops short is an error at its end
    level: decided
    rules: [python.lines, python.errors]
    input: |
      @defpython total =
      {
          1 +
          2 +
      }
      total
    error: {code: XC3004, line: 4}
