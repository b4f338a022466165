# What an import brings, and what it does not.
cases:
  - name: an import becomes an include
    rules: [import.include]
    level: published
    files:
      a.h: |
        int a;
    input: |
      before
      @import "a.h"
      after
    expected: |
      before
      #include "a.h"
      after

  - name: the path is kept as written
    rules: [import.include]
    level: published
    files:
      x/y/a.h: |
        int a;
    input: |
      @import "x/y/a.h"
    expected: |
      #include "x/y/a.h"

  - name: an empty file can be imported
    rules: [import.include]
    level: published
    files:
      a.h: ""
    input: |
      @import "a.h"
    expected: |
      #include "a.h"

  - name: an error in the file is an error
    rules: [import.include]
    level: published
    files:
      a.h: |
        @assert(false)
    input: |
      @import "a.h"
    error: {code: XC3001, line: 1}

  - name: an include imports nothing
    rules: [import.include, scan.hash-line]
    level: published
    files:
      a.h: |
        @def+ n = 1
    input: |
      #include "a.h"
      @str(n)
    expected: |
      #include "a.h"
      "n"

  - name: blanks before the path are optional
    rules: [import.syntax]
    level: decided
    files:
      a.h: |
        int a;
    input: "@import\"a.h\"\n@import \t \"a.h\"\n"
    expected: |
      #include "a.h"
      #include "a.h"

  - name: the rest of the line is ordinary text
    rules: [import.syntax]
    level: decided
    files:
      a.h: |
        @def+ n = 1
    input: |2
        @import "a.h" n // n
    expected: |2
        #include "a.h" 1 // n

  - name: a path may have spaces
    rules: [import.syntax]
    level: decided
    files:
      my dir/a b.h: |
        @def+ n = 1
    input: |
      @import "my dir/a b.h"
      n
    expected: |
      #include "my dir/a b.h"
      1

  - name: a macro is not expanded in the path
    rules: [import.syntax]
    level: decided
    files:
      a.h: |
        int a;
    input: |
      @def a = b
      @import "a.h"
    expected: |
      #include "a.h"

  - name: angle brackets are refused
    rules: [import.syntax]
    level: decided
    input: |
      a
      @import <a.h>
    error: {code: XC1004, line: 2}

  - name: a bare path is refused
    rules: [import.syntax]
    level: decided
    input: |
      @import a.h
    error: {code: XC1004, line: 1}

  - name: a macro is no path
    rules: [import.syntax]
    level: decided
    input: |
      @def P = "a.h"
      @import P
    error: {code: XC1004, line: 2}

  - name: an unclosed path is refused
    rules: [import.syntax]
    level: decided
    input: |
      @import "a.h
    error: {code: XC1004, line: 1}

  - name: a missing path is refused
    rules: [import.syntax]
    level: decided
    input: |
      @import
    error: {code: XC1004, line: 1}

  - name: importpath needs quotes
    rules: [import.syntax, import.path]
    level: decided
    input: |
      @importpath lib
    error: {code: XC1004, line: 1}

  - name: exported macros keep their parameters and types
    rules: [import.export]
    level: published
    files:
      a.h: |
        @def+ n = 1
        @def+ int twice(int x) = 2*x
    input: |
      @import "a.h"
      twice(n+2)
    expected: |
      #include "a.h"
      6

  - name: other macros and variables stay private
    rules: [import.export]
    level: published
    files:
      a.h: |
        @def n = 1
        @nakeddef k = 2
        @let int v = 3
    input: |
      @import "a.h"
      n k v
    expected: |
      #include "a.h"
      n k v

  - name: an export is not visible before the import
    rules: [import.export]
    level: published
    files:
      a.h: |
        @def+ n = 1
    input: |
      n
      @import "a.h"
      n
    expected: |
      n
      #include "a.h"
      1

  - name: only the exports that are reached count
    rules: [import.export]
    level: published
    files:
      a.h: |
        @if (1 < 2)
        {
            @def+ a = 1
        }
        @else
        {
            @def+ b = 2
        }
    input: |
      @import "a.h"
      a b
    expected: |
      #include "a.h"
      1 b

  - name: an export in an unused body does not count
    rules: [import.export, def.line-body-end]
    level: decided
    files:
      a.h: |
        @def m = {@def+ n = 1}
    input: |
      @import "a.h"
      n
    expected: |
      #include "a.h"
      n

  - name: a private macro does not replace the importer's
    rules: [import.export]
    level: published
    files:
      a.h: |
        @def n = private
    input: |
      @def n = mine
      @import "a.h"
      n
    expected: |
      #include "a.h"
      mine

  - name: an exported macro works in its own file
    rules: [import.export]
    level: published
    input: |
      @def+ n = 1
      n
    expected: |
      1

  - name: an exported naked macro is still naked
    rules: [import.export-forms]
    level: decided
    files:
      a.h: |
        @nakeddef+ setup = @def n = 1
    input: |
      @import "a.h"
      setup
      n
    expected: |
      #include "a.h"
      1

  - name: a Python macro can be exported
    rules: [import.export-forms]
    level: decided
    files:
      a.h: |
        @defpython+ cube(int n) = n ** 3
        @defpython hidden = 1
    input: |
      @import "a.h"
      cube(3) hidden
    expected: |
      #include "a.h"
      27 hidden

  - name: a name may touch the plus
    rules: [import.export-forms]
    level: decided
    input: |
      @def+n = 1
      n
    expected: |
      1

  - name: a blank may not come before the plus
    rules: [import.export-forms]
    level: decided
    input: |
      @def + n = 1
    error: {code: XC1004, line: 1}

  - name: two pluses are an error
    rules: [import.export-forms]
    level: decided
    input: |
      @def++ n = 1
    error: {code: XC1004, line: 1}

  - name: an export outlives a macro
    rules: [import.export-scope]
    level: decided
    input: |
      @def m = {@def+ n = 1}
      m
      n
    expected: |
      1

  - name: an export outlives a loop and a conditional
    rules: [import.export-scope, for.syntax]
    level: decided
    input: |
      @for (x in [1]) {@if (true) {@def+ n = 1}}
      n
    expected: |
      1

  - name: an export replaces a macro at file scope
    rules: [import.export-scope]
    level: decided
    input: |
      @def n = 0
      @scope {@def+ n = 1}
      n
    expected: |
      1

  - name: a local macro hides an export until it ends
    rules: [import.export-scope]
    level: decided
    input: |
      @scope
      {
          @def n = local
          @def+ n = exported
          n
      }
      n
    expected: |
      local
      exported

  - name: a parameter hides an export until it ends
    rules: [import.export-scope]
    level: decided
    input: |
      @def f(n) = {@def+ n = {2}n}
      f(1) n
    expected: |
      1 2

  - name: an export does not remember parameters
    rules: [import.export-scope]
    level: decided
    input: |
      @def f(p) = {@def+ n = p}
      f(1)
      n
    expected: |
      p

  - name: the last export wins
    rules: [import.export-scope]
    level: decided
    files:
      a.h: |
        @def+ n = 1
        @def+ n = 2
    input: |
      @import "a.h"
      n
    expected: |
      #include "a.h"
      2

  - name: a private redefinition does not change the export
    rules: [import.export-scope]
    level: decided
    files:
      a.h: |
        @def+ n = 1
        @def n = 2
        @assert(n == 2)
    input: |
      @import "a.h"
      n
    expected: |
      #include "a.h"
      1

  - name: a macro exports from the file that invokes it
    rules: [import.export-scope]
    level: decided
    files:
      a.h: |
        @def+ declare = {@def+ n = 1}
      b.h: |
        @import "a.h"
        declare
    input: |
      @import "a.h"
      n
      @import "b.h"
      n
    expected: |
      #include "a.h"
      n
      #include "b.h"
      1

  - name: the file does not see the importer's exports
    rules: [import.isolation]
    level: published
    files:
      a.h: |
        @assertfails(@assert(n == 1))
    input: |
      @def+ n = 1
      @import "a.h"
    expected: |
      #include "a.h"

  - name: the file does not see the importer's parameters
    rules: [import.isolation]
    level: published
    files:
      a.h: |
        @assertfails(@assert(p == 1))
    input: |
      @def m(p) = @import "a.h"
      m(1)
    expected: |
      #include "a.h"

  - name: the file does not see what was imported before it
    rules: [import.isolation]
    level: published
    files:
      a.h: |
        @def+ n = 1
      b.h: |
        @assertfails(@assert(n == 1))
    input: |
      @import "a.h"
      @import "b.h"
    expected: |
      #include "a.h"
      #include "b.h"

  - name: the file cannot assign to the importer's variables
    rules: [import.isolation, let.bad-target]
    level: decided
    files:
      a.h: |

        @let v = 2
    input: |
      @let int v = 1


      @import "a.h"
    error: {code: XC1009, line: 2}

  - name: the file does not see the importer's dollar variables
    rules: [import.isolation, dollar.literals]
    level: decided
    files:
      a.h: |
        @assert("$(V)" == "$" + "(V)")
    input: |
      @$V = "1"
      @import "a.h"
    expected: |
      #include "a.h"

  - name: the importer's local macros survive the import
    rules: [import.isolation]
    level: published
    files:
      a.h: |
        @def t = 2
    input: |
      @def m(p) =
      {
          @def t = 1
          @import "a.h"
          p t
      }
      m(0)
    expected: |
      #include "a.h"
      0 1

  - name: a file shared by two imports runs once
    rules: [import.once, print.text]
    level: decided
    files:
      a.h: |
        @println(a)
        @def+ n = 1
      b.h: |
        @import "a.h"
        @println(b)
      c.h: |
        @import "a.h"
        @assert(n == 1)
        @println(c)
    input: |
      @import "b.h"
      @import "c.h"
    expected: |
      #include "b.h"
      #include "c.h"
    stdout: |
      a
      b
      c

  - name: two spellings of a path are one file
    rules: [import.once, print.text]
    level: decided
    files:
      lib/a.h: |
        @println(a)
    input: |
      @import "lib/a.h"
      @import "lib/../lib/a.h"
    expected: |
      #include "lib/a.h"
      #include "lib/../lib/a.h"
    stdout: |
      a

  - name: two files of one name are two files
    rules: [import.once]
    level: decided
    files:
      x/a.h: |
        @def+ p = 1
      y/a.h: |
        @def+ q = 2
    input: |
      @import "x/a.h"
      @import "y/a.h"
      p q
    expected: |
      #include "x/a.h"
      #include "y/a.h"
      1 2

  - name: a second import brings the names again
    rules: [import.once]
    level: decided
    files:
      a.h: |
        @def+ n = 1
    input: |
      @import "a.h"
      @def n = 2
      @import "a.h"
      n
    expected: |
      #include "a.h"
      #include "a.h"
      1

  - name: a file that failed brings nothing and fails again
    rules: [import.once, assert.fails-recovery]
    level: decided
    files:
      a.h: |
        @def+ n = 1
        @fail("broken")
    input: |
      @assertfails(@import "a.h")
      @assert(@str(n) == "n")

      @import "a.h"
    error: {code: XC3003, line: 2}

  - name: exports pass along a chain
    rules: [import.transitive]
    level: decided
    files:
      a.h: |
        @def+ n = 1
        @def p = 2
      b.h: |
        @import "a.h"
      c.h: |
        @import "b.h"
    input: |
      @import "c.h"
      n p
    expected: |
      #include "c.h"
      1 p

  - name: a file can override what it passes on
    rules: [import.transitive]
    level: decided
    files:
      a.h: |
        @def+ n = 1
      b.h: |
        @import "a.h"
        @def+ n = 2
    input: |
      @import "b.h"
      n
    expected: |
      #include "b.h"
      2

  - name: an import overrides an earlier export
    rules: [import.transitive]
    level: decided
    files:
      a.h: |
        @def+ n = 1
      b.h: |
        @def+ n = 2
        @import "a.h"
    input: |
      @import "b.h"
      n
    expected: |
      #include "b.h"
      1

  - name: an import inside a block is passed on
    rules: [import.transitive]
    level: decided
    files:
      a.h: |
        @def+ n = 1
      b.h: |
        @if (true) {@import "a.h"}
    input: |
      @import "b.h"
      n
    expected: |
      #include "b.h"
      1

  - name: a later definition replaces an imported one
    rules: [import.arrival]
    level: decided
    files:
      a.h: |
        @def+ n = 1
    input: |
      @import "a.h"
      @def n = 2
      n
    expected: |
      #include "a.h"
      2

  - name: the later import wins
    rules: [import.arrival]
    level: decided
    files:
      a.h: |
        @def+ n = 1
      b.h: |
        @def+ n = 2
    input: |
      @def n = 0
      @import "a.h"
      n
      @import "b.h"
      n
    expected: |
      #include "a.h"
      1
      #include "b.h"
      2

  - name: names imported in a scope outlive it and do not hide its own
    rules: [import.arrival]
    level: decided
    files:
      a.h: |
        @def+ n = 1
    input: |
      @scope
      {
          @def n = local
          @import "a.h"
          n
      }
      n
    expected: |
      #include "a.h"
      local
      1

  - name: an imported macro can become a counter
    rules: [import.arrival, let.macro]
    level: decided
    files:
      a.h: |
        @def+ int count = 0
    input: |
      @import "a.h"
      @let count = count+1
      @let count = count+1
      count
    expected: |
      #include "a.h"
      2

  - name: an assignment is not seen by another importer
    rules: [import.arrival, let.macro]
    level: decided
    files:
      a.h: |
        @def+ n = 1
      b.h: |
        @import "a.h"
        @assert(n == 1)
    input: |
      @import "a.h"
      @let n = 5
      @import "b.h"
    expected: |
      #include "a.h"
      #include "b.h"

  - name: a private helper is not found
    rules: [import.context]
    level: decided
    files:
      a.h: |
        @def helper = 1
        @def+ api = <helper>
    input: |
      @import "a.h"
      api
    expected: |
      #include "a.h"
      <helper>

  - name: the importer can replace an exported helper
    rules: [import.context]
    level: decided
    files:
      a.h: |
        @def+ helper = 1
        @def+ api = <helper>
    input: |
      @import "a.h"
      api
      @def helper = 2
      api
    expected: |
      #include "a.h"
      <1>
      <2>

  - name: a nested helper needs no export
    rules: [import.context]
    level: decided
    files:
      a.h: |
        @def+ api =
        {
            @def helper = 1
            <helper>
        }
    input: |
      @import "a.h"
      api helper
    expected: |
      #include "a.h"
      <1> helper

  - name: a loop in an imported macro is laid out for its caller
    rules: [import.context, loop.join, layout.vanish-last, for.syntax]
    level: decided
    files:
      a.h: "@def+ cases(L) =\n{\n\tswitch (v)\n\t{\n\t  @for (x in [L])\n\t  {\n\t      case x:\n\t        @if (x > 1) {return x;}\n\t  }\n\t}\n}\n"
    input: |
      @import "a.h"
          cases(`1, 2`)
    expected: |
      #include "a.h"
          switch (v)
          {
            case 1:
            case 2:
              return 2;
          }

  - name: a path may not be on the next line
    rules: [import.syntax]
    level: decided
    input: |
      @import
      "a.h"
    error: {code: XC1004, line: 1}

  - name: a path may not be in single quotes
    rules: [import.syntax]
    level: decided
    input: |
      @import 'a.h'
    error: {code: XC1004, line: 1}
