# The order and the bytes of what reaches standard output.
# Where a system lacks fork or /dev/stdout, the code writes the same bytes in another way.
level: extension
rules: [python.stdout, python.print]
cases:
  - name: every way of writing keeps its turn
    rules: [python.stdout, python.print, print.text]
    input: |
      @runpython
      {
          import os, subprocess, sys
          os.write(1, b"a")
          sys.stdout.buffer.write(b"b")
          subprocess.run([sys.executable, "-c", "print(end='c')"])
          print(end="d")
          os.write(1, b"e")
      }
      @print(f)
      @runpython {os.write(1, b"g")}
    stdout: abcdefg

  - name: a child may be handed standard output
    input: |
      @runpython
      {
          import subprocess, sys
          print(end="a")
          subprocess.run([sys.executable, "-c", "print(end='b')"], stdout=sys.stdout)
          print(end="c")
      }
    stdout: abc

  - name: more is written than a pipe would hold
    filters: {"(?:0123456789){20000}": <digits>}
    input: |
      @runpython
      {
          with open(1, "wb", closefd=False) as out:
              out.write(b"[" + b"0123456789" * 20000 + b"]")
          print(end="!")
      }
    stdout: "[<digits>]!"

  - name: null bytes are kept
    input: |
      @runpython {import os; os.write(1, b"\0a")}
      @runpython {os.write(1, b"\0b")}
    stdout: "\0a\0b"

  - name: text is written as UTF-8
    rules: [python.stdout, python.stream]
    input: |
      @runpython {import sys; print(end="\xe9"); sys.stdout.buffer.write("\u20ac".encode(sys.stdout.encoding))}
    stdout: é€

  - name: a character may be split between two ways of writing
    input: |
      @runpython {import os, sys; os.write(1, b"\xe2"); sys.stdout.buffer.write(b"\x82")}
      @runpython {os.write(1, b"\xac")}
    stdout: €

  - name: a byte that is not UTF-8 comes before later text
    rules: [python.stdout, python.stream, python.print]
    input: |
      @runpython {import sys; sys.stdout.buffer.write(b"caf\xe9"); print(end="!")}
    stdout: !!binary Y2Fm6SE=

  - name: a byte that is not UTF-8 may come last
    rules: [python.stdout, python.stream]
    input: |
      @runpython {import os; os.write(1, b"caf\xe9")}
    stdout: !!binary Y2Fm6Q==

  - name: a write gives the count of what it wrote
    rules: [python.stdout, python.stream, python.print]
    input: |
      @runpython {import sys; print(sys.stdout.write("\xe9"), sys.stdout.buffer.write(bytearray(b"ab")))}
    stdout: |
      éab1 2

  - name: standard output may be reconfigured and flushed
    rules: [python.stream, python.print]
    input: |
      @runpython {import sys; sys.stdout.reconfigure(encoding="utf-8"); print("a", flush=True)}
    stdout: |
      a

  - name: a detached buffer may be wrapped
    rules: [python.stream, python.print]
    input: |
      @runpython {import io, sys; sys.stdout = io.TextIOWrapper(sys.stdout.detach(), "utf-8"); print(end="a")}
      @runpython {print(end="b")}
    stdout: ab

  - name: a stream that is kept serves later directives
    rules: [python.stream, python.print, print.text]
    input: |
      @runpython {import sys; out = sys.stdout; raw = out.buffer}
      @print(a)
      @runpython {out.write("b"); raw.write(b"c")}
    stdout: abc

  - name: the code may catch its own prints
    rules: [python.stream, python.print]
    input: |
      @runpython
      {
          import contextlib, io
          with contextlib.redirect_stdout(io.StringIO()) as caught:
              print(end="a")
          print(caught.getvalue().upper())
      }
    stdout: |
      A

  - name: a replacement for standard output ends with its directive
    rules: [python.stream, python.print]
    input: |
      @runpython {import io, sys; sys.stdout = io.StringIO(); print("a")}
      @runpython {print("b")}
    stdout: |
      b

  - name: standard error is not printed
    input: |
      @runpython {import os, sys; print("a", file=sys.stderr); os.write(2, b"b"); print("c")}
    expected: ""
    stdout: |
      c

  - name: what was written before an error is printed
    rules: [python.stdout, python.print, python.errors]
    input: |
      @runpython {import os; print(end="a"); os.write(1, b"b"); 1 / 0}
    error: {code: XC3004}
    stdout: ab

  - name: a macro's writes are printed at each invocation
    rules: [python.stdout, python.invoke]
    input: |
      @runpython {import os}
      @defpython m = os.write(1, b"ab")
      m m
    expected: |
      2 2
    stdout: abab

  - name: a pool of threads prints in a later directive too
    input: |
      @runpython
      {
          from concurrent.futures import ThreadPoolExecutor
          pool = ThreadPoolExecutor(1)
          pool.submit(print, "a").result()
      }
      @runpython {print("b"); pool.submit(print, "c").result(); pool.shutdown()}
    stdout: |
      a
      b
      c

  - name: a thread's thread prints too
    input: |
      @runpython
      {
          import threading
          def in_thread(function, *arguments):
              thread = threading.Thread(target=function, args=arguments)
              thread.start()
              thread.join()
          in_thread(in_thread, print, "a")
          print("b")
      }
    stdout: |
      a
      b

  - name: opening standard output by name loses nothing
    input: |
      @runpython
      {
          import os
          os.write(1, b"abc")
          with open(os.dup(1) if os.name == "nt" else "/dev/stdout", "wb") as out:
              out.write(b"d")
          os.write(1, b"e")
      }
    stdout: abcde

  - name: a child may open standard output by name
    input: |
      @runpython
      {
          import os, subprocess, sys
          name = 1 if os.name == "nt" else "/dev/stdout"
          os.write(1, b"a")
          subprocess.run([sys.executable, "-c", f"with open({name!r}, 'w') as out: out.write('bcd')"])
          os.write(1, b"e")
      }
    stdout: abcde

  - name: a fork's text and bytes are printed once
    input: |
      @runpython
      {
          import os, sys
          def work():
              print(end="b")
              open(os.devnull).close()
              sys.stdout.buffer.write(b"c")
              sys.stdout.flush()
          sys.stdout.buffer.write(b"a")
          if not hasattr(os, "fork"):
              work()
          elif child := os.fork():
              os.waitpid(child, 0)
          else:
              try:
                  work()
              finally:
                  os._exit(0)
          print(end="d")
      }
    stdout: abcd

  - name: the start of a character is printed before the next directive's text
    rules: [python.stream, print.text]
    level: extension
    input: |
      @runpython {import sys; sys.stdout.buffer.write(b"caf\xe9")}
      @print(!)
    expected: ""
    stdout: !!binary Y2Fm6SE=

  - name: the stream can be the subject of a with statement
    rules: [python.stream]
    level: extension
    input: |
      @runpython
      {
          import sys
          with sys.stdout as out:
              out.write("a")
      }
      @runpython {print("b")}
    expected: ""
    stdout: |
      ab
