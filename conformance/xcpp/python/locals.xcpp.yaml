# The values that Python code sees where nothing expands.
cases:
  - name: an f-string sees a typed parameter
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(string name) = f"get_{name}"
      g("x") g("y")
    expected: |
      get_x get_y

  - name: each type is its Python value
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(bool b, int n, double d, char c) = f"{b} {n ** 2:03} {d!r} {c * 2}"
      g(true, -3, 1, "q")
    expected: |
      True 009 1.0 qq

  - name: a parameter hides a global and leaves it alone
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @runpython {name = "old"}
      @defpython g(string name) = f"{name}"
      @defpython after = name
      g("new") after
    expected: |
      new old

  - name: a parameter hides a builtin
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(string type) = f"{type}"
      g("int")
    expected: |
      int

  - name: a parameter may give a width
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(int width) = f"{7:0{width}}"
      g(3)
    expected: |
      007

  - name: a comprehension and a lambda see a parameter
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(string s) = [f"{s}{k}" for k in (1, 2)] + [(lambda: f"{s}")()]
      g("a")
    expected: |
      ['a1', 'a2', 'a']

  - name: a name that the f-string binds is its own
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(int n) = f"{[n * 2 for n in range(n)]} {(lambda n=n + 1: n)()}"
      g(2)
    expected: |
      [0, 2] 3

  - name: a function of the globals does not see its caller's parameter
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @runpython {name = "global"; show = lambda: f"{name}"}
      @defpython g(string name) = f"{name} {show()}"
      g("own")
    expected: |
      own global

  - name: locals and eval have the parameters
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(string s, int n) = "{s}{n}".format(**locals()) + "%(s)s" % vars() + eval("s * n")
      g("a", 2)
    expected: |
      a2aaa

  - name: an untyped argument still means a global
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @runpython {name = "global"}
      @defpython g(string name, e) = f"{name} " + e + eval("'!'")
      g("own", name)
    expected: |
      own global!

  - name: an assignment in the expression is still global
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @defpython g(int n) = (last := f"{n}" + eval("'!'"))
      @defpython m = last
      g(1) m
    expected: |
      1! 1!

  - name: statements in a typed macro see its parameters and define globals
    rules: [python.locals, python.run, python.print]
    level: extension
    input: |
      @def m(string s) = @runpython {kept = f"<{s}>" + eval("s")}
      m("a")
      @runpython {print(kept, "s" in globals())}
    expected: ""
    stdout: |
      <a>a False

  - name: a function keeps the values of its definition
    rules: [python.locals, python.run, python.print]
    level: extension
    input: |
      @runpython {made = []}
      @def m(int n) = @runpython {made.append(lambda: f"{n}")}
      m(1)
      m(2)
      @runpython {print(made[0](), made[1]())}
    expected: ""
    stdout: |
      1 2

  - name: an inner definition sees the outer one's parameter
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @def outer(int n) =
      {
          @defpython inner = f"{n}"
          inner
      }
      outer(4)
    expected: |
      4

  - name: an assigned parameter has its new value
    rules: [python.locals, python.run, python.print]
    level: extension
    input: |
      @def m(int n) =
      {
          @let n = 5
          @runpython {print(f"{n}")}
      }
      m(1)
    expected: ""
    stdout: |
      5

  - name: an f-string sees a variable
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @let int n = 2
      @defpython m = f"{n}"
      m
      @let n = 3
      m
    expected: |
      2
      3

  - name: a global hides a caller's variable
    rules: [python.locals, python.invoke]
    level: extension
    input: |
      @runpython {count = 1}
      @defpython m = f"{count}"
      @let int count = 2
      m
    expected: |
      1

  - name: a variable that changes within the code is not seen
    rules: [python.locals, python.run, python.print, python.errors]
    level: extension
    input: |
      @let int n = 1
      @runpython
      {
          print(f"{n}")
          @let n = 2
      }
    error: {code: XC3004, line: 4, match: NameError}

  - name: an untyped parameter is not seen
    rules: [python.locals, python.invoke, python.errors]
    level: extension
    input: |
      @defpython g(name) = f"{name}"
      g(1)
    error: {code: XC3004, line: 1, match: NameError}

  - name: an assignment replaces a parameter for eval
    rules: [python.locals]
    level: extension
    input: |-
      @defpython m(int n) = (eval("(n := 5)"), eval("n"))
      m(1)
    expected: |-
      (5, 5)

  - name: code that reads its locals may delete a global
    rules: [python.locals]
    level: extension
    input: |-
      @def m(int n) = @runpython {a = eval("n"); del a}
      m(1)
      @defpython v = "a" in globals()
      v
    expected: |-
      false

  - name: a comprehension's first iterable is outside its scope
    rules: [python.locals]
    level: extension
    input: |-
      @defpython m(string s) = f"{[s for s in s for t in (1,)]}"
      m("ab")
    expected: |-
      ['a', 'b']

  - name: a lambda's default is outside its scope
    rules: [python.locals]
    level: extension
    input: |-
      @defpython m(int n) = f"{(lambda n=n: n + 1)()}"
      m(1)
    expected: |-
      2

  - name: annotations are evaluated beside an f-string
    rules: [python.locals]
    level: extension
    input: |-
      @def m(int n) = @runpython {def f(x: int): return f"{n}"}
      m(1)
      @defpython v = f(0), f.__annotations__["x"] is int
      v
    expected: |-
      ('1', True)

  - name: a name that the code imports or defines is its own
    rules: [python.locals]
    level: extension
    input: |-
      @def m(int a, int b) =
      {
          @runpython
          {
              from math import inf as @quote(a)
              class @quote(b): v = 3
              print(f"{a} {b.v}")
          }
      }
      m(1, 2)
    stdout: |
      inf 3

  - name: an f-string sees a parameter in an expression of several lines
    rules: [python.locals, python.lines]
    level: extension
    input: |
      @defpython m(int n) =
      {
          f"{n:02x}" +
          "h"
      }
      m(10) m(255)
    expected: |
      0ah ffh

  - name: an f-string in a statement sees a variable
    level: extension
    rules: [python.locals]
    input: |
      @let int width = 3
      @runpython {label = f"w{width}"}
      @defpython shown = label
      shown
    expected: |
      w3

  - name: an f-string in a comprehension sees a variable, unless a global hides it
    level: extension
    rules: [python.locals]
    input: |
      @let int width = 3
      @let int depth = 4
      @runpython {globals()["depth"] = 9}
      @defpython all = " ".join([f"{k}:{width}:{depth}" for k in range(2)])
      all
    expected: |
      0:3:9 1:3:9
