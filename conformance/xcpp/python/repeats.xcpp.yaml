# The same code, run again where its names mean something else.
level: extension
rules: [python.locals, python.invoke]
cases:
  - name: one f-string sees a parameter in one macro and a global in another
    input: |
      @runpython {name = "global"}
      @defpython own(string name) = f"{name}"
      @defpython other = f"{name}"
      own("a") other own("b") other
    expected: |
      a global b global

  - name: one statement sees a parameter in a macro and a global outside
    rules: [python.locals, python.print]
    input: |
      @runpython {name = "global"}
      @def own(string name) = @runpython {print(f"{name}")}
      own("a")
      @runpython {print(f"{name}")}
      own("b")
    stdout: |
      a
      global
      b

  - name: a value does not outlast its invocation
    rules: [python.locals, python.invoke, python.errors]
    input: |
      @defpython own(int n) = f"{n}"
      @defpython other = f"{n}"
      own(1) other
    error: {code: XC3004, line: 2, match: NameError}

  - name: equal values of different types stay apart
    input: |
      @defpython i(int v) = f"{v}"
      @defpython d(double v) = f"{v}"
      @defpython b(bool v) = f"{v}"
      i(1) d(1) b(true) i(1)
    expected: |
      1 1.0 True 1

  - name: a global hides a variable for as long as it exists
    input: |
      @let int n = 1
      @defpython m = f"{n}"
      m
      @runpython {globals()["n"] = 2}
      m
      @runpython {del globals()["n"]}
      m
    expected: |
      1
      2
      1

  - name: a builtin hides a variable
    input: |
      @let int len = 1
      @defpython m = f"{len('abc')}"
      m
    expected: |
      3

  - name: one text may be a statement and an expression
    level: decided
    rules: [python.run, python.invoke]
    input: |
      @runpython {1 + 1}
      @defpython m = 1 + 1
      m
      @runpython {1 + 1}
    expected: |
      2

  - name: an error is placed in the copy that raised it
    level: decided
    rules: [python.errors]
    input: |
      @runpython {n = 1}
      @runpython {n -= 1 // n}
      @runpython {n -= 1 // n}
    error: {code: XC3004, line: 3, match: ZeroDivisionError}

  - name: an error is placed in the copy that defined its function
    level: decided
    rules: [python.errors]
    input: |
      @runpython {made = []}
      @runpython {made.append(lambda: 1 / 0)}
      @runpython {made.append(lambda: 1 / 0)}
      @runpython {made[0]()}
    error: {code: XC3004, line: 2, match: ZeroDivisionError}
