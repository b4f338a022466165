# The current directory, __file__, and files that the code writes.
level: extension
cases:
  - name: a change of directory holds for the rest of its directive
    rules: [python.directory, python.file, python.print]
    files:
      x/a.txt: text
    input: |
      @runpython
      {
          import os, pathlib
          os.chdir(pathlib.Path(__file__).with_name("x"))
          print(pathlib.Path("a.txt").read_text())
      }
    stdout: |
      text

  - name: the code may delete the directory that it changed to
    rules: [python.directory, python.file, python.print]
    input: |
      @runpython
      {
          import contextlib, os, tempfile
          before = os.getcwd()
          folder = tempfile.mkdtemp(dir=os.path.dirname(__file__))
          os.chdir(folder)
          with contextlib.suppress(OSError):  # Windows refuses
              os.rmdir(folder)
      }
      @runpython {print(os.getcwd() == before)}
    stdout: |
      True

  - name: files and modules are found after a change of directory
    rules: [python.directory, python.import, python.print]
    files:
      helper.py: V = 1
      x/a.h: "@runpython {print(2)}"
    input: |
      @runpython {import os; os.chdir(os.pardir); import helper; print(helper.V)}
      @import "x/a.h"
    stdout: |
      1
      2

  - name: a header's code runs in the same directory
    rules: [python.directory, python.file, python.print]
    files:
      x/a.h: "@runpython {print(os.getcwd() == before)}"
    input: |
      @runpython {import os; before = os.getcwd()}
      @import "x/a.h"
    stdout: |
      True

  - name: the paths of a header and a module are absolute and resolved
    rules: [python.file, python.import, python.print, import.path]
    files:
      x/a.h: |
        @importpath "../y/."
        @import "b.h"
        @runpython {import helper; show(helper.__file__)}
      y/b.h: "@runpython {show(__file__)}"
      y/helper.py: V = 1
    input: |
      @runpython
      {
          import os
          def show(path):
              print(os.path.isabs(path), *path.split(os.sep)[-2:], path == os.path.normpath(path))
      }
      @import "x/a.h"
    stdout: |
      True y b.h True
      True y helper.py True

  - name: the same code in two files names each
    rules: [python.file, python.print]
    files:
      a.h: "@runpython {print(os.path.basename(__file__))}"
      b.h: "@runpython {print(os.path.basename(__file__))}"
    input: |
      @runpython {import os}
      @import "a.h"
      @import "b.h"
    stdout: |
      a.h
      b.h

  - name: a macro that has run sees a later assignment to __file__
    rules: [python.file, python.invoke]
    input: |
      @defpython is_mine = __file__ == "mine"
      is_mine
      @runpython {__file__ = "mine"}
      is_mine
    expected: |
      false
      true

  - name: an assigned __file__ holds beside a parameter
    rules: [python.file, python.locals, python.invoke]
    input: |
      @runpython {__file__ = "mine"}
      @defpython m(int n) = f"{__file__}:{n}"
      m(1)
    expected: |
      mine:1

  - name: a file that the code writes can be imported
    rules: [python.file, import.export-forms]
    files:
      made.h: "@def+ n = 0"
    input: |
      @runpython {import pathlib; pathlib.Path(__file__).with_name("made.h").write_text("@def+ n = 1")}
      @import "made.h"
      n
    expected: |
      #include "made.h"
      1
