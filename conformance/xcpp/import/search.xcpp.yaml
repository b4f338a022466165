# Finding files, and cycles.
cases:
  - name: a file is sought beside its importer
    rules: [import.search]
    level: decided
    files:
      lib/a.h: |
        @import "b.h"
      lib/b.h: |
        @def+ n = beside
      b.h: |
        @def+ n = top
    input: |
      @import "lib/a.h"
      n
    expected: |
      #include "lib/a.h"
      beside

  - name: a path may climb
    rules: [import.search]
    level: decided
    files:
      lib/a.h: |
        @import "../other/b.h"
      other/b.h: |
        @def+ n = 1
    input: |
      @import "lib/a.h"
      n
    expected: |
      #include "lib/a.h"
      1

  - name: an import in a macro is sought beside the file that holds it
    rules: [import.search]
    level: decided
    files:
      lib/a.h: |
        @def+ load = @import "b.h"
      lib/b.h: |
        @def+ n = beside
      b.h: |
        @def+ n = top
    input: |
      @import "lib/a.h"
      load
      n
    expected: |
      #include "lib/a.h"
      #include "b.h"
      beside

  - name: a generated import is sought beside the generating file
    rules: [import.search, quote.twice]
    level: decided
    files:
      a.h: |
        @def+ n = 1
    input: |
      @def P = "a.h"
      @[@quote(@import) P]
      n
    expected: |
      #include "a.h"
      1

  - name: a missing file is an error that names it
    rules: [import.search]
    level: decided
    input: |
      a
      @import "missing.h"
    error: {code: XC4001, line: 2, match: 'missing\.h'}

  - name: the error lists where the file was sought
    rules: [import.search, import.path]
    level: decided
    input: |
      @importpath "first"
      @importpath "second"
      @import "missing.h"
    error: {code: XC4001, line: 3, match: '(?s)first.*second'}

  - name: a directory is not a file
    rules: [import.search]
    level: decided
    files:
      lib/a.h: |
        int a;
    input: |
      @import "lib"
    error: {code: XC4001, line: 1}

  - name: a missing file is reported in the file that asks for it
    rules: [import.search]
    level: decided
    files:
      a.h: |


        @import "missing.h"
    input: |
      @import "a.h"
    error: {code: XC4001, line: 3}

  - name: a directory is added and the include keeps the short path
    rules: [import.path]
    level: decided
    files:
      lib/a.h: |
        @def+ n = 1
    input: |
      @importpath "lib"
      @import "a.h"
      n
    expected: |
      #include "a.h"
      1

  - name: a directory does not count before it is added
    rules: [import.path]
    level: decided
    files:
      lib/a.h: |
        @def+ n = 1
    input: |
      @import "a.h"
      @importpath "lib"
    error: {code: XC4001, line: 1}

  - name: the importer's own directory comes first
    rules: [import.path]
    level: decided
    files:
      lib/a.h: |
        @def+ n = path
      a.h: |
        @def+ n = beside
    input: |
      @importpath "lib"
      @import "a.h"
      n
    expected: |
      #include "a.h"
      beside

  - name: directories are tried in the order of their addition
    rules: [import.path]
    level: decided
    files:
      x/a.h: |
        @def+ n = first
      y/a.h: |
        @def+ n = second
    input: |
      @importpath "none"
      @importpath "x"
      @importpath "y"
      @import "a.h"
      n
    expected: |
      #include "a.h"
      first

  - name: a directory is relative to the file that adds it
    rules: [import.path]
    level: decided
    files:
      lib/a.h: |
        @importpath "deep"
        @import "b.h"
      lib/deep/b.h: |
        @def+ n = 1
    input: |
      @import "lib/a.h"
      n
    expected: |
      #include "lib/a.h"
      1

  - name: a directory is not passed to the importer
    rules: [import.path]
    level: decided
    files:
      a.h: |
        @importpath "lib"
      lib/b.h: |
        int b;
    input: |
      @import "a.h"
      @import "b.h"
    error: {code: XC4001, line: 2}

  - name: a directory is not passed to an imported file
    rules: [import.path]
    level: decided
    files:
      a.h: |
        @import "b.h"
      lib/b.h: |
        int b;
    input: |
      @importpath "lib"
      @import "a.h"
    error: {code: XC4001, line: 1}

  - name: a directory outlives the block that adds it
    rules: [import.path]
    level: decided
    files:
      lib/a.h: |
        int a;
    input: |
      @scope {@importpath "lib"}
      @import "a.h"
    expected: |
      #include "a.h"

  - name: a dollar variable is part of a directory
    rules: [import.path-dollar, import.path]
    level: decided
    files:
      sdk/inc/a.h: |
        @def+ n = 1
    input: |
      @$SDK = "sdk"
      @importpath "$(SDK)/inc"
      @import "a.h"
      n
    expected: |
      #include "a.h"
      1

  - name: dollar variables are parts of a path
    rules: [import.dollar]
    level: decided
    files:
      v2/a.h: |
        @def+ n = 2
    input: |
      @$V = "2"
      @$F = "a"
      @import "v$(V)/$(F).h"
      n
    expected: |
      #include "v2/a.h"
      2

  - name: an unknown variable stays in the path
    rules: [import.dollar]
    level: decided
    input: |
      @import "$(NOWHERE)/a.h"
    error: {code: XC4001, line: 1, match: '\$\(NOWHERE\)'}

  - name: a file cannot import itself
    rules: [import.cycle]
    level: decided
    files:
      a.h: |

        @import "a.h"
    input: |
      @import "a.h"
    error: {code: XC3005, line: 2}

  - name: a longer cycle shows its chain
    rules: [import.cycle]
    level: decided
    files:
      a.h: |
        @import "b.h"
      b.h: |
        @import "c.h"
      c.h: |


        @import "a.h"
    input: |
      @import "a.h"
    error: {code: XC3005, line: 3, match: '(?s)a\.h.*b\.h.*c\.h.*a\.h'}

  - name: a cycle is found through another spelling
    rules: [import.cycle]
    level: decided
    files:
      lib/a.h: |
        @import "../lib/a.h"
    input: |
      @import "lib/a.h"
    error: {code: XC3005, line: 1}

  - name: an include guard does not break a cycle
    rules: [import.cycle]
    level: decided
    files:
      a.h: |
        #pragma once
        @import "a.h"
    input: |
      @import "a.h"
    error: {code: XC3005, line: 2}

  - name: a cycle can be caught
    rules: [import.cycle, assert.fails-recovery]
    level: decided
    files:
      a.h: |
        @assertfails(@import "a.h")
        @def+ n = 1
    input: |
      @import "a.h"
      n
    expected: |
      #include "a.h"
      1

  - name: a cycle may be long
    rules: [import.cycle]
    level: decided
    files:
      a.h: '@import "b.h"'
      b.h: '@import "c.h"'
      c.h: '@import "d.h"'
      d.h: '@import "e.h"'
      e.h: '@import "f.h"'
      f.h: '@import "g.h"'
      g.h: '@import "h.h"'
      h.h: '@import "i.h"'
      i.h: '@import "j.h"'
      j.h: '@import "k.h"'
      k.h: '@import "l.h"'
      l.h: '@import "m.h"'
      m.h: '@import "a.h"'
    input: |
      @import "a.h"
    error: {code: XC3005, match: 'a\.h.*b\.h.*m\.h.*a\.h'}

  - name: an import in a predefined macro is sought beside the running file
    rules: [def.predefined, import.search]
    level: decided
    defines: {LOAD: '@import "b.h"'}
    files:
      lib/a.h: "LOAD\n"
      lib/b.h: "@def+ n = near\n"
      b.h: "@def+ n = far\n"
    input: |
      @import "lib/a.h"
      n
    expected: |
      #include "lib/a.h"
      near

  - name: the main file does not run again before its cycle is found
    rules: [import.cycle, import.once, print.text]
    level: decided
    files:
      a.h: '@import "input.xcpp"'
    input: |
      @println(once)
      @import "a.h"
    error: {code: XC3005}
    stdout: |
      once

  - name: imports may be nested twenty deep
    rules: [import.transitive]
    level: decided
    files:
      1.h: '@import "2.h"'
      2.h: '@import "3.h"'
      3.h: '@import "4.h"'
      4.h: '@import "5.h"'
      5.h: '@import "6.h"'
      6.h: '@import "7.h"'
      7.h: '@import "8.h"'
      8.h: '@import "9.h"'
      9.h: '@import "10.h"'
      10.h: '@import "11.h"'
      11.h: '@import "12.h"'
      12.h: '@import "13.h"'
      13.h: '@import "14.h"'
      14.h: '@import "15.h"'
      15.h: '@import "16.h"'
      16.h: '@import "17.h"'
      17.h: '@import "18.h"'
      18.h: '@import "19.h"'
      19.h: '@import "20.h"'
      20.h: "@def+ n = deep"
    input: |
      @import "1.h"
      n
    expected: |
      #include "1.h"
      deep
