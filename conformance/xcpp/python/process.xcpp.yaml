# Modules, files, standard output and recursion.
cases:
  - name: a module is found beside the source
    rules: [python.import, python.invoke]
    level: extension
    files:
      helper.py: |
        V = 1
    input: |
      @runpython {import helper}
      @defpython m = helper.V
      m
    expected: |
      1

  - name: a module of another case is not kept
    rules: [python.import, python.invoke]
    level: extension
    files:
      helper.py: |
        V = 2
    input: |
      @runpython {import helper}
      @defpython m = helper.V
      m
    expected: |
      2

  - name: a package may import its own parts
    rules: [python.import, python.invoke]
    level: extension
    files:
      kit/__init__.py: |
        from .part import V
      kit/part.py: |
        V = 3
    input: |
      @runpython {import kit}
      @defpython m = kit.V
      m
    expected: |
      3

  - name: a module is found in an import path
    rules: [python.import, python.invoke, import.path]
    level: extension
    files:
      lib/helper.py: |
        V = 4
    input: |
      @importpath "lib"
      @runpython {import helper}
      @defpython m = helper.V
      m
    expected: |
      4

  - name: a module runs once in a translation
    rules: [python.import, python.print]
    level: extension
    files:
      helper.py: |
        print("ran")
    input: |
      @runpython {import helper}
      @runpython {import helper}
    expected: ""
    stdout: |
      ran

  - name: each header gets the module beside it
    rules: [python.import, python.invoke, import.export-forms]
    level: extension
    files:
      a/a.h: |
        @runpython {import helper as a}
        @defpython+ from_a = a.V
      b/b.h: |
        @runpython {import helper as b}
        @defpython+ from_b = b.V
      a/helper.py: |
        V = 1
      b/helper.py: |
        V = 2
      helper.py: |
        V = 3
    input: |
      @import "a/a.h"
      @import "b/b.h"
      @runpython {import helper}
      @defpython own = helper.V
      from_a from_b own
    expected: |
      #include "a/a.h"
      #include "b/b.h"
      1 2 3

  - name: a header's function may import when it is called
    rules: [python.import, python.invoke]
    level: extension
    files:
      lib/a.h: |
        @runpython {late = lambda: __import__("helper").V}
      lib/helper.py: |
        V = 5
    input: |
      @import "lib/a.h"
      @defpython m = late()
      m
    expected: |
      #include "lib/a.h"
      5

  - name: the standard library comes first
    rules: [python.import, python.invoke]
    level: extension
    files:
      colorsys.py: |
        ONE_THIRD = 2
    input: |
      @runpython {import colorsys}
      @defpython m = colorsys.ONE_THIRD < 1
      m
    expected: |
      true

  - name: a missing module is an error
    rules: [python.import, python.errors]
    level: extension
    input: |
      @runpython {import no_such_helper}
    error: {code: XC3004, match: ModuleNotFoundError}

  - name: code names its own file wherever it is called
    rules: [python.file, python.invoke, import.export-forms]
    level: extension
    files:
      lib/a.h: |
        @runpython {home = lambda: __file__}
        @defpython+ here = f"{os.path.basename(__file__)}"
    input: |
      @runpython {import os}
      @import "lib/a.h"
      @defpython m = os.path.basename(home())
      m here
    expected: |
      #include "lib/a.h"
      a.h a.h

  - name: the file is found after a change of directory
    rules: [python.file, python.invoke]
    level: extension
    files:
      t.txt: |
        ok
    input: |
      @runpython {import os}
      @defpython m = os.chdir(os.pardir) or open(os.path.dirname(__file__) + "/t.txt").read(2)
      m
    expected: |
      ok

  - name: the code may give the name its own meaning
    rules: [python.file, python.invoke]
    level: extension
    input: |
      @runpython {__file__ = "mine"}
      @defpython m = __file__
      m
    expected: |
      mine

  - name: bytes and text keep their order
    rules: [python.stdout, python.print]
    level: extension
    input: |
      @runpython {import os, sys}
      a@runpython {print(1); sys.stdout.buffer.write(b"2"); os.write(sys.stdout.fileno(), b"3"); print()}b
    expected: |
      ab
    stdout: |
      1
      23

  - name: a child's output is printed and not translated
    rules: [python.stdout, python.print, print.text]
    level: extension
    input: |
      @runpython {import subprocess, sys}
      @print(1)
      a@runpython {subprocess.run([sys.executable, "-c", "print(end=str(2))"])}b
      @println(3)
    expected: |
      ab
    stdout: |
      123

  - name: a recursion limit outlasts its directive
    rules: [python.recursion, python.invoke]
    level: extension
    input: |
      @runpython {import sys; sys.setrecursionlimit(6000)}
      @runpython {count = lambda n: n and 1 + count(n - 1)}
      @defpython m = count(5000)
      m m
    expected: |
      5000 5000

  - name: endless recursion deep in macros is an ordinary error
    rules: [python.recursion, python.errors]
    level: extension
    input: |
      @runpython {f = lambda x: list(map(f, [x]))}
      @def down(int n) = { @if (n > 0) {down(n - 1)} @else {@runpython {f(0)}} }
      down(1500)
    error: {code: XC3004, line: 1, match: RecursionError}
