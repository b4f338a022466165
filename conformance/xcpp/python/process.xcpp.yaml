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

  - name: a mere folder of modules is a package
    rules: [python.import]
    level: extension
    files:
      parts/a.py: |
        V = 1
      parts/b.py: |
        V = 2
    input: |-
      @runpython {import parts.a}
      @runpython {import parts.b}
      @defpython v = parts.a.V + parts.b.V
      v
    expected: |-
      3

  - name: a package's parts run once
    rules: [python.import]
    level: extension
    files:
      pack/__init__.py: |
        # empty
      pack/a.py: |
        V = 1
    input: |-
      @runpython {import pack.a; pack.a.V += 1}
      @runpython {from pack.a import V}
      @defpython v = V
      v
    expected: |-
      2

  - name: each header gets the package beside it
    rules: [python.import]
    level: extension
    files:
      x/a.h: |-
        @runpython {from pack.m import V; print(V)}
      y/a.h: |-
        @runpython {from pack.m import V; print(V)}
      x/pack/__init__.py: |
        # empty
      y/pack/__init__.py: |
        # empty
      x/pack/m.py: |
        V = 1
      y/pack/m.py: |
        V = 2
    input: |-
      @import "x/a.h"
      @import "y/a.h"
    stdout: |
      1
      2

  - name: a module keeps its state while another of its name is used
    rules: [python.import]
    level: extension
    files:
      helper.py: |
        V = 1
      x/helper.py: |
        V = 2
      x/a.h: |-
        @runpython {import helper; print(helper.V)}
    input: |-
      @runpython {import helper; helper.V += 10}
      @import "x/a.h"
      @runpython {import helper; print(helper.V)}
    stdout: |
      2
      11

  - name: a folder with no modules hides none
    rules: [python.import]
    level: extension
    files:
      helper.py: |
        V = 1
      x/helper/notes.txt: |
        text
      x/a.h: |-
        @runpython {import helper; print(helper.V)}
    input: |-
      @runpython {import helper; helper.V += 1}
      @import "x/a.h"
    stdout: |
      2

  - name: a module that is not loaded yet comes from the standard library
    rules: [python.import]
    level: extension
    files:
      colorsys.py: |
        V = 1
    input: |-
      @runpython {import colorsys; print(hasattr(colorsys, "rgb_to_hsv"))}
    stdout: |
      True

  - name: the source's folders come before the rest of the path
    rules: [python.import]
    level: extension
    files:
      x/helper.py: |
        V = 1
      y/helper.py: |
        V = 2
      x/a.h: |-
        @runpython {import helper; print(helper.V)}
    input: |-
      @runpython {import os, sys; sys.path.append(os.path.join(os.path.dirname(__file__), "y"))}
      @import "x/a.h"
    stdout: |
      1

  - name: a module from a folder that the code adds runs once
    rules: [python.import]
    level: extension
    files:
      y/helper.py: |
        print("ran")
    input: |-
      @runpython {import os, sys; sys.path.append(os.path.join(os.path.dirname(__file__), "y"))}
      @runpython {import helper}
      @runpython {import helper}
    stdout: |
      ran

  - name: an import leaves no bytecode beside the source
    rules: [python.import]
    level: extension
    files:
      x/helper.py: |
        V = 1
    input: |-
      @importpath "x"
      @runpython {import helper, os; print(os.listdir(os.path.dirname(helper.__file__)))}
    stdout: |
      ['helper.py']

  - name: a module may be imported by a call
    rules: [python.import]
    level: extension
    files:
      helper.py: |
        V = 1
    input: |-
      @runpython {print(__import__("helper", {}, {}, []).V, __import__("helper").V)}
    stdout: |
      1 1

  - name: writes to the descriptor in several directives
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython {import os; os.write(1, b"ab")}
      @runpython {os.write(1, b"c"); print("d"); os.write(1, b"e")}
      @runpython {os.write(1, b"f")}
    stdout: |-
      abcd
      ef

  - name: a character may be written a byte at a time
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython {import sys; sys.stdout.buffer.write(b"\xc3"); sys.stdout.buffer.write(b"\xa9")}
    stdout: |-
      é

  - name: a thread's print is the translation's
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython
      {
          import threading
          thread = threading.Thread(target=print, args=["a"])
          thread.start()
          thread.join()
      }
      @print(b)
    stdout: |-
      a
      b

  - name: the code may wrap standard output
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython {import io, sys; sys.stdout = io.TextIOWrapper(sys.stdout.buffer, "utf-8", newline=""); print("a")}
      @runpython {print("b")}
    stdout: |
      a
      b

  - name: standard output has descriptor 1
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython {import os, sys; os.write(sys.stdout.fileno(), b"a"); print(sys.stdout.fileno(), sys.stdout.writable())}
    stdout: |
      a1 True

  - name: the original standard output is the same
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython {import sys; print("a", file=sys.__stdout__); print("b")}
    stdout: |
      a
      b

  - name: bytes are not text
    rules: [python.stdout, python.errors]
    level: extension
    input: |-
      @runpython {import sys; sys.stdout.write(b"a")}
    error: {code: XC3004, match: must be str}

  - name: a module beside the source hides an installed one
    rules: [python.import]
    level: extension
    files:
      yaml.py: |
        V = 1
    input: |-
      @runpython {import yaml}
      @runpython {import yaml as again; print(yaml.V, again is yaml)}
    stdout: |
      1 True

  - name: an import path that is missing is passed over
    rules: [python.import]
    level: extension
    files:
      helper.py: |
        V = 1
    input: |-
      @importpath "missing"
      @runpython {import helper; print(helper.V)}
    stdout: |
      1

  - name: a module is loaded from its source and not from bytecode
    rules: [python.import]
    level: extension
    files:
      helper.py: |
        V = 1
    input: |-
      @runpython
      {
          import pathlib, py_compile
          file = pathlib.Path(__file__).with_name("helper.py")
          py_compile.compile(file, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)
          file.write_text("V = 2")
          import helper
          print(helper.V)
      }
    stdout: |
      2

  - name: a module hides a mere folder of its name
    rules: [python.import]
    level: extension
    files:
      x/a.h: |-
        @runpython {import pack.m; print(pack.m.V)}
      x/pack/m.py: |
        V = 1
      y/a.h: |-
        @runpython {import pack; print(pack.V)}
      y/pack.py: |
        V = 2
    input: |-
      @import "x/a.h"
      @import "y/a.h"
    stdout: |
      1
      2

  - name: a compiled module of the standard library comes first too
    rules: [python.import]
    level: extension
    files:
      cmath.py: |
        V = 1
    input: |-
      @runpython {import cmath; print(cmath.sqrt(-1))}
    stdout: |
      1j

  - name: a wrapper that the code keeps is flushed in turn
    rules: [python.stdout]
    level: extension
    input: |-
      @runpython {import io, sys; kept = sys.stdout = io.TextIOWrapper(sys.stdout.buffer, "utf-8"); kept.write("a")}
      @print(b)
    stdout: |-
      ab

  - name: a low recursion limit holds for the code and not for macros
    rules: [python.recursion]
    level: extension
    input: |-
      @runpython {import sys; sys.setrecursionlimit(150)}
      @def int sum(int n) = @if (n == 0) {0} @else {n + sum(n - 1)}
      @defpython limit = sys.getrecursionlimit()
      sum(100) limit
    expected: |-
      5050 150

  - name: a change to a folder below does not last
    rules: [python.directory, python.file]
    level: extension
    files:
      x/a.txt: |
        text
    input: |-
      @runpython {import os; before = os.getcwd(); os.chdir(os.path.join(os.path.dirname(__file__), "x"))}
      @defpython is_same = os.getcwd() == before
      is_same
    expected: |-
      true

  - name: two folders may each have a package of one name with no __init__
    rules: [python.import]
    level: extension
    files:
      x/a.h: "@runpython {from pack.m import V as x}"
      y/a.h: "@runpython {from pack.m import V as y}"
      x/pack/m.py: V = 1
      y/pack/m.py: V = 2
    input: |-
      @import "x/a.h"
      @import "y/a.h"
      @defpython both = 10 * x + y
      both
    expected: |-
      #include "x/a.h"
      #include "y/a.h"
      12

  - name: so may they if its modules are further down
    rules: [python.import]
    level: extension
    files:
      x/a.h: "@runpython {from pack.sub.m import V as x}"
      y/a.h: "@runpython {from pack.sub.m import V as y}"
      x/pack/sub/m.py: V = 1
      y/pack/sub/m.py: V = 2
    input: |-
      @import "x/a.h"
      @import "y/a.h"
      @defpython both = 10 * x + y
      both
    expected: |-
      #include "x/a.h"
      #include "y/a.h"
      12
