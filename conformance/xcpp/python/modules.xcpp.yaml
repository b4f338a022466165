# Which module an import finds, and how often it runs.
# What is under site-packages may stay loaded, so each case gives it a name of its own.
level: extension
rules: [python.import, python.print]
cases:
  - name: import paths are searched in order, after the file's own folder
    rules: [python.import, python.print, import.path]
    files:
      one.py: V = "own"
      a/one.py: V = "a"
      a/two.py: V = "a"
      b/two.py: V = "b"
      b/three.py: V = "b"
    input: |
      @importpath "a"
      @importpath "b"
      @runpython {import one, two, three; print(one.V, two.V, three.V)}
    stdout: |
      own a b

  - name: a header's import path comes before the main file's folder
    rules: [python.import, python.print, import.path]
    files:
      one.py: V = "main"
      two.py: V = "main"
      x/tools/one.py: V = "tools"
      x/a.h: |
        @importpath "tools"
        @runpython {import one, two; print(one.V, two.V)}
    input: |
      @import "x/a.h"
    stdout: |
      tools main

  - name: the main file's folder comes before that of earlier code
    files:
      one.py: V = "main"
      x/one.py: V = "x"
      x/two.py: V = "x"
      x/a.h: "@runpython {pass}"
      y/a.h: "@runpython {import one, two; print(one.V, two.V)}"
    input: |
      @import "x/a.h"
      @import "y/a.h"
    stdout: |
      main x

  - name: a macro imports from beside its definition
    rules: [python.import, python.invoke, import.export-forms]
    files:
      helper.py: V = "main"
      x/helper.py: V = "x"
      x/a.h: '@defpython+ theirs = __import__("helper").V'
    input: |
      @import "x/a.h"
      @defpython ours = __import__("helper").V
      ours theirs ours theirs
    expected: |
      #include "x/a.h"
      main x main x

  - name: a module that two folders reach runs once
    rules: [python.import, python.print, import.path]
    files:
      tools/helper.py: print("ran")
      x/a.h: |
        @importpath "../tools"
        @runpython {import helper}
    input: |
      @importpath "tools"
      @runpython {import helper}
      @import "x/a.h"
      @runpython {import helper}
    stdout: |
      ran

  - name: a package with no __init__ keeps its state when a header has run
    files:
      pack/m.py: V = 1
      x/a.h: "@runpython {import pack.m; pack.m.V += 10}"
    input: |
      @runpython {import pack.m; pack.m.V += 1}
      @import "x/a.h"
      @runpython {import pack.m; print(pack.m.V)}
    stdout: |
      12

  - name: two packages with no __init__ each keep their state
    files:
      pack/m.py: V = 1
      x/pack/m.py: V = 10
      x/a.h: "@runpython {import pack.m; pack.m.V *= 2; print(pack.m.V)}"
      x/b.h: "@runpython {import pack.m; print(pack.m.V)}"
    input: |
      @runpython {import pack.m; pack.m.V += 1}
      @import "x/a.h"
      @runpython {import pack.m; print(pack.m.V)}
      @import "x/b.h"
    stdout: |
      20
      2
      20

  - name: two packages with no __init__ may have their modules three folders down
    files:
      x/a.h: "@runpython {from pack.one.two.m import V; print(V)}"
      y/a.h: "@runpython {from pack.one.two.m import V; print(V)}"
      x/pack/one/two/m.py: V = 1
      y/pack/one/two/m.py: V = 2
    input: |
      @import "x/a.h"
      @import "y/a.h"
    stdout: |
      1
      2

  - name: folders of data hide no package that lacks an __init__
    files:
      pack/m.py: V = 1
      x/pack/notes.txt: text
      x/pack/more/notes.txt: text
      x/a.h: "@runpython {import pack.m; print(pack.m.V)}"
    input: |
      @runpython {import pack.m; pack.m.V += 1}
      @import "x/a.h"
    stdout: |
      2

  - name: a package with no __init__ may have parts in two folders
    rules: [python.import, python.print, import.path]
    files:
      pack/a.py: V = 1
      lib/pack/b.py: V = 2
    input: |
      @importpath "lib"
      @runpython {import pack.a}
      @runpython {import pack.b; print(pack.a.V, pack.b.V)}
    stdout: |
      1 2

  - name: a file with no suffix hides no module
    files:
      tools/helper.py: V = 1
      x/helper: text
      x/a.h: "@runpython {import helper; print(helper.V)}"
    input: |
      @runpython {import os, sys; sys.path.append(os.path.join(os.path.dirname(__file__), "tools"))}
      @runpython {import helper; helper.V += 1}
      @import "x/a.h"
    stdout: |
      2

  - name: a folder with no __init__ hides no installed module
    files:
      site-packages/installed_behind_a_folder.py: V = 1
      x/installed_behind_a_folder/m.py: V = 2
      helper.py: V = 3
      x/a.h: |
        @runpython {import installed_behind_a_folder as again; print(again is first, again.V)}
        @runpython {import helper; print(helper.V)}
    input: |
      @runpython
      {
          import os, sys
          sys.path.append(os.path.join(os.path.dirname(__file__), "site-packages"))
          import installed_behind_a_folder as first, helper
          helper.V += 1
      }
      @import "x/a.h"
    stdout: |
      True 1
      4

  - name: a module beside a header hides an installed one that is loaded
    files:
      site-packages/installed_behind_a_module.py: V = 1
      x/installed_behind_a_module.py: V = 2
      x/a.h: "@runpython {import installed_behind_a_module as own; print(own.V)}"
    input: |
      @runpython
      {
          import os, sys
          sys.path.append(os.path.join(os.path.dirname(__file__), "site-packages"))
          import installed_behind_a_module as first
          print(first.V)
      }
      @import "x/a.h"
    stdout: |
      1
      2

  - name: a part of a package may have a name of the standard library
    files:
      kit/__init__.py: from . import types
      kit/types.py: |
        import types
        V = types.SimpleNamespace(n=1).n
    input: |
      @runpython {import kit; print(kit.types.V)}
    stdout: |
      1

  - name: a package hides none of the standard library
    files:
      json/__init__.py: V = 1
      json/decoder.py: V = 2
    input: |
      @runpython {import json.decoder; print(json.decoder.JSONDecoder().decode("[1]"))}
    stdout: |
      [1]

  - name: a folder at the front of the path comes before the source's
    rules: [python.import, python.search-path, python.print]
    files:
      helper.py: V = "main"
      tools/helper.py: V = "tools"
    input: |
      @runpython {import os, sys; sys.path.insert(0, os.path.join(os.path.dirname(__file__), "tools"))}
      @runpython {import helper; print(helper.V)}
    stdout: |
      tools

  - name: a path that the code assigns lasts
    rules: [python.import, python.search-path, python.print]
    files:
      tools/helper.py: V = 1
    input: |
      @runpython {import os, sys; sys.path = [*sys.path, os.path.join(os.path.dirname(__file__), "tools")]}
      @runpython {import helper; print(helper.V)}
    stdout: |
      1

  - name: a header's folder comes directly after the standard library
    rules: [python.import, python.search-path, python.print]
    files:
      tools/helper.py: V = "tools"
      x/helper.py: V = "x"
      x/a.h: "@runpython {import helper; print(helper.V)}"
    input: |
      @runpython
      {
          import os, sys
          sys.path = [os.path.dirname(os.__file__), os.path.join(os.path.dirname(__file__), "tools")]
      }
      @import "x/a.h"
    stdout: |
      x

  - name: the path of another case is not kept
    rules: [python.search-path, python.print]
    input: |
      @runpython {import sys; print("mark" in sys.path); sys.path.append("mark")}
    stdout: |
      False

  - name: the path of another case is not kept, in either order
    rules: [python.search-path, python.print]
    input: |
      @runpython {import sys; print("mark" in sys.path); sys.path.append("mark")}
    stdout: |
      False

  - name: a header's folder comes first in a path that lacks the standard library
    rules: [python.import, python.search-path, python.print]
    files:
      tools/helper.py: V = "tools"
      x/helper.py: V = "x"
      x/a.h: "@runpython {import helper; print(helper.V)}"
    input: |
      @runpython {import os, sys; sys.path = [os.path.join(os.path.dirname(__file__), "tools")]}
      @import "x/a.h"
    stdout: |
      x

  - name: a relative folder in the path starts at the current directory
    rules: [python.import, python.search-path, python.directory, python.file, python.print]
    files:
      tools/helper.py: V = 1
    input: |
      @runpython
      {
          import os, sys
          os.chdir(os.path.dirname(__file__))
          sys.path.append("tools")
          import helper
          print(helper.V)
      }
    stdout: |
      1

  - name: a relative folder does not mean that of another case
    rules: [python.import, python.search-path, python.directory, python.file, python.print]
    files:
      tools/helper.py: V = 2
    input: |
      @runpython
      {
          import os, sys
          os.chdir(os.path.dirname(__file__))
          sys.path.append("tools")
          import helper
          print(helper.V)
      }
    stdout: |
      2

  - name: a module may be reloaded
    files:
      helper.py: print("ran")
    input: |
      @runpython {import helper as first, importlib}
      @runpython {importlib.reload(first)}
      @runpython {import helper; print(helper is first)}
    stdout: |
      ran
      ran
      True

  - name: a module that failed runs again
    files:
      helper.py: |
        print("ran")
        raise ValueError
    input: |
      @runpython {from contextlib import suppress}
      @runpython {with suppress(ValueError): import helper}
      @runpython {with suppress(ValueError): import helper}
    stdout: |
      ran
      ran

  - name: a thread imports from beside the source
    files:
      helper.py: V = 1
    input: |
      @runpython
      {
          import threading
          thread = threading.Thread(target=__import__, args=["helper"])
          thread.start()
          thread.join()
          import helper as first
      }
      @runpython {import helper; print(helper.V, helper is first)}
    stdout: |
      1 True

  - name: a package leaves no bytecode
    rules: [python.import, python.bytecode, python.print]
    files:
      kit/__init__.py: from . import part
      kit/part.py: V = 1
    input: |
      @runpython {import kit, os; print(sorted(os.listdir(kit.__path__[0])))}
    stdout: |
      ['__init__.py', 'part.py']

  - name: a module that is loaded by its path leaves no bytecode
    rules: [python.bytecode, python.file, python.print]
    files:
      tools/helper.py: V = 1
    input: |
      @runpython
      {
          import importlib.util, os
          folder = os.path.join(os.path.dirname(__file__), "tools")
          spec = importlib.util.spec_from_file_location("helper", os.path.join(folder, "helper.py"))
          helper = importlib.util.module_from_spec(spec)
          spec.loader.exec_module(helper)
          print(helper.V, os.listdir(folder))
      }
    stdout: |
      1 ['helper.py']

  - name: the stale bytecode of a package's parts is ignored, whatever their names
    rules: [python.import, python.bytecode, python.file, python.print]
    files:
      kit/__init__.py: V = 1
      kit/part.py: V = 1
      kit/types.py: V = 1
    input: |
      @runpython
      {
          import pathlib, py_compile
          for file in list(pathlib.Path(__file__).with_name("kit").glob("*.py")):
              py_compile.compile(file, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)
              file.write_text("V = 2")
          import kit.part, kit.types
          print(kit.V, kit.part.V, kit.types.V)
      }
    stdout: |
      2 2 2

  - name: two folders keep apart packages whose only module is deep inside
    rules: [python.import]
    level: extension
    files:
      x/a.h: "@runpython {from pack.a.b.c.m import V; print(V)}"
      y/a.h: "@runpython {from pack.a.b.c.m import V; print(V)}"
      x/pack/a/b/c/m.py: V = 1
      y/pack/a/b/c/m.py: V = 2
    input: |
      @import "x/a.h"
      @import "y/a.h"
    expected: |
      #include "x/a.h"
      #include "y/a.h"
    stdout: |
      1
      2
