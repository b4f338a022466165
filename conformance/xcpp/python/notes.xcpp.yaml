# Which notes follow a Python error, and in what order. The filters leave only the places and the notes.
level: extension
rules: [error.python, python.errors, python.import]
filters:
  '(?m)^(?!\S+\(\d+,\d+\): ).*\n': ""
  '(?m)(?<=error XC3004):.*$': ""
cases:
  - name: the module comes first, then the expansion, then the calls
    files:
      helper.py: |
        def f(x):
            return 1 / x
    input: |
      @def N = 0
      @runpython
      {
          import helper
          def g(): helper.f(N)
          def h(): g()
          h()
      }
    error: {code: XC3004, line: 5}
    stderr.builtin: |
      input(5,14): error XC3004
      helper.py(2,1): note: raised here
      input(5,5): note: the code as expanded: def g(): helper.f(0)
      input(6,14): note: called here
      input(7,5): note: called here

  - name: a module that only calls back has raised nothing
    files:
      helper.py: |
        def call(f):
            f()
    input: |
      @runpython {def f(): 1 / 0}
      @runpython {import helper; helper.call(f)}
    error: {code: XC3004, line: 1}
    stderr.builtin: |
      input(1,22): error XC3004
      input(2,28): note: called here

  - name: a call that expansion left alone is not shown as expanded
    rules: [error.python, python.errors]
    input: |
      @def N = 0
      @runpython {def f(): 1 / 0}
      @runpython
      {
          a = N
          b = N
          f()
      }
    error: {code: XC3004, line: 2}
    stderr.builtin: |
      input(2,22): error XC3004
      input(7,5): note: called here

  - name: of two modules the inner one is named
    files:
      outer.py: import inner
      inner.py: |
        a = 1
        1 / 0
    input: |
      @runpython {import outer}
    error: {code: XC3004, line: 1}
    stderr.builtin: |
      input(1,13): error XC3004
      inner.py(2,1): note: raised here

  - name: the project's module is named and not the standard library
    files:
      helper.py: |
        import graphlib
        graphlib.TopologicalSorter().get_ready()
    input: |
      @runpython {import helper}
    error: {code: XC3004, line: 1, match: ValueError}
    stderr.builtin: |
      input(1,13): error XC3004
      helper.py(2,1): note: raised here

  - name: the project's module is named and not an installed one
    files:
      site-packages/installed_and_failing.py: 1 / 0
      helper.py: |
        import os, sys
        sys.path.append(os.path.join(os.path.dirname(__file__), "site-packages"))
        import installed_and_failing
    input: |
      @runpython {import helper}
    error: {code: XC3004, line: 1, match: ZeroDivisionError}
    stderr.builtin: |
      input(1,13): error XC3004
      helper.py(3,1): note: raised here

  - name: a module beside an installed header is the project's
    files:
      site-packages/kit/a.h: "@runpython {import helper}"
      site-packages/kit/helper.py: 1 / 0
    input: |
      @import "site-packages/kit/a.h"
    error: {code: XC3004, line: 1, match: ZeroDivisionError}
    says: 'helper.py(1,1): note: raised here'

  - name: a module that is run by its path is named
    rules: [error.python, python.errors, python.file]
    files:
      helper.py: |
        a = 1
        1 / 0
    input: |
      @runpython {import os, runpy}
      @runpython {runpy.run_path(os.path.join(os.path.dirname(__file__), "helper.py"))}
    error: {code: XC3004, line: 2}
    stderr.builtin: |
      input(2,13): error XC3004
      helper.py(2,1): note: raised here

  - name: an error in an f-string is placed on its line
    rules: [error.python, python.errors, python.locals]
    input: |
      @def m(int n) =
      {
          @runpython
          {
              a = f"{n}"
              b = f"{1 // n}"
          }
      }
      m(0)
    error: {code: XC3004, line: 6, match: ZeroDivisionError}
