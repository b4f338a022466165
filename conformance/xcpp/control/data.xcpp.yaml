# JSON and Python data as lists.
cases:
  - name: data is written as JSON
    rules: [data.directive]
    level: extension
    input: |-
      @data({'é': (1, None, True),
       2: []})
    expected: |-
      {"é": [1, null, true], "2": []}

  - name: the operand is expanded
    rules: [data.directive]
    level: extension
    input: |-
      @def N = 4 // four
      @data([N, "N"])
    expected: |-
      [4, "N"]

  - name: data stays data through a macro and an argument
    rules: [data.directive, data.items]
    level: extension
    input: |-
      @def L = @data(["a,b"])
      @def each(l) = @for (x in l) {<x>}
      each(L)
    expected: |-
      <a,b>

  - name: a string made from data is plain text
    rules: [data.directive]
    level: extension
    input: |-
      @let string s := @data(["a"])
      @for (x in s) {x}
    expected: |-
      "a"

  - name: Python reads data as its text
    rules: [data.directive]
    level: extension
    input: |-
      @defpython int size(l) = len(l)
      size(@data([1, [2, 3]]))
    expected: |-
      2

  - name: in Python it is a decorator
    rules: [data.directive]
    level: extension
    input: |-
      @runpython
      {
          def data(n): return lambda f: n
          @data(7)
          def g(): pass
      }
      @defpython m = g
      m
    expected: |-
      7

  - name: a single value is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data("a")
    error: {code: XC1010}

  - name: a set is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data({1, 2})
    error: {code: XC1010}

  - name: a set within a list is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data([{1}])
    error: {code: XC1010}

  - name: a bare word is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data([red])
    error: {code: XC1010}

  - name: a call is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data([len('a')])
    error: {code: XC1010}

  - name: nothing is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data()
    error: {code: XC1010}

  - name: a number that is not finite is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data([NaN])
    error: {code: XC1010}

  - name: half of a surrogate pair is not data
    rules: [data.directive]
    level: extension
    input: |-
      @data(["\ud800"])
    error: {code: XC1010}

  - name: a Python list gives its strings
    rules: [data.items]
    level: extension
    input: |-
      @defpython L = ["red", "green"]
      @for (c in @data(L)) {int c;}
    expected: |-
      int red;int green;

  - name: a Python list without the directive gives its literals
    rules: [data.items]
    level: extension
    input: |-
      @defpython L = ["red"]
      @for (c in L) {c}
    expected: |-
      'red'

  - name: a string is one item whatever it holds
    rules: [data.items]
    level: extension
    input: |-
      @for (x in @data(["a, b", " ]) ", "`", "//", "/*", "\"", "", "a\n  b"])) {@str(x)}
    expected: |-
      "a, b"" ]) ""`""//""/*""\"""""a\n  b"

  - name: a string is not expanded
    rules: [data.items]
    level: extension
    input: |-
      @def N = 4
      @for (x in @data(["N @(1)"])) {x}
    expected: |-
      N @(1)

  - name: numbers and constants
    rules: [data.items]
    level: extension
    input: |-
      @for (x in @data([-1, 0.1, 2.0, 1e-7, true, null])) {<x>}
    expected: |-
      <-1><0.1><2.0><1e-07><true><>

  - name: empty data gives no iteration
    rules: [data.items]
    level: extension
    input: |-
      a@for (x in @data([])) {x}@for (x in @data({})) {x}b
    expected: |-
      ab

  - name: nested lists are data
    rules: [data.items]
    level: extension
    input: |-
      @for (row in @data([["a", "b"], []])) {(@for (x in row) {x;})}
    expected: |-
      (a;b;)()

  - name: a dict gives its keys in order
    rules: [data.items]
    level: extension
    input: |-
      @for (k in @data({"b": 1, "a": 2})) {k}
    expected: |-
      ba

  - name: nothing may follow data in a list
    rules: [data.items]
    level: extension
    input: |-
      @for (x in @data([1]) 2) {x}
    error: {code: XC1008}

  - name: rows are taken by position
    rules: [data.rows]
    level: extension
    input: |-
      @for ((k, v) in @data([('a', 1), ['b', [2]]])) {k=v;}
    expected: |-
      a=1;b=[2];

  - name: dicts are taken by key
    rules: [data.rows]
    level: extension
    input: |-
      @for ((a, B) in @data([{"b": 2, "c": 3, "a": 1}])) {a B}
    expected: |-
      1 2

  - name: the exact key comes first
    rules: [data.rows]
    level: extension
    input: |-
      @for ((B) in @data([{"b": 2, "B": 1}])) {B}
    expected: |-
      1

  - name: a dict gives keys and values
    rules: [data.rows]
    level: extension
    input: |-
      @for ((k, v) in @data({"x": "m<a,b>"})) {v k;}
    expected: |-
      m<a,b> x;

  - name: a row may be an item of an ordinary list
    rules: [data.rows]
    level: extension
    input: |-
      @for ((a, b) in [(1, 2), @data({"a": 3, "b": "4,5"})]) {a|b;}
    expected: |-
      1|2;3|4,5;

  - name: a missing key
    rules: [data.rows]
    level: extension
    input: |-
      @for ((a, b) in @data([{"a": 1}])) {a}
    error: {code: XC1008}

  - name: a row of the wrong size
    rules: [data.rows]
    level: extension
    input: |-
      @for ((a, b) in @data([[1, 2, 3]])) {a}
    error: {code: XC1008}

  - name: a string is no row
    rules: [data.rows]
    level: extension
    input: |-
      @for ((a, b) in @data(["ab"])) {a}
    error: {code: XC1008}

  - name: a row that is too short
    rules: [data.rows, for.syntax]
    level: extension
    input: |-
      @for ((a, b) in @data([[1]])) {a}
    error: {code: XC1008}

  - name: a Python literal with both kinds of quote
    rules: [data.directive]
    level: extension
    input: |-
      @data(['a', "b'", (1,)])
    expected: |-
      ["a", "b'", [1]]

  - name: a Python literal may not hold the words of JSON
    rules: [data.directive]
    level: extension
    input: |-
      @data(['a', true])
    error: {code: XC1010}

  - name: a Python literal may not hold the null of JSON
    rules: [data.directive]
    level: extension
    input: |-
      @data(['a', null])
    error: {code: XC1010}

  - name: double quotes within a Python string end nothing
    rules: [data.directive, data.items]
    level: extension
    input: |-
      @for (x in @data(['a", "b'])) {<x>}
    expected: |-
      <a", "b>

  - name: a URL from data is one item of an ordinary list
    rules: [data.items, for.list-comments]
    level: extension
    input: |-
      @for (u in @data(["http://a.org"])) {@for (x in [u, b]) {@str(x);}}
    expected: |-
      "http://a.org";"b";

  - name: data may follow the word in directly
    rules: [data.rows]
    level: extension
    input: |-
      @for (x in@data([1, 2])) {<x>}
    expected: |-
      <1><2>

  - name: tuples, Python's constants and both kinds of quote
    rules: [data.directive]
    level: extension
    input: |-
      @data([(True, "it's"), (None, 'say "True"', -1e2), (1,), (2), (), ((3, 4), [5]), '(a, b)'])
    expected: |-
      [[true, "it's"], [null, "say \"True\"", -100.0], [1], 2, [], [[3, 4], [5]], "(a, b)"]

  - name: round brackets without a comma make no list
    rules: [data.directive]
    level: extension
    input: |-
      @data([('a'), ('b', 'c')])
    expected: |-
      ["a", ["b", "c"]]

  - name: JSON's constants are not Python's
    rules: [data.directive]
    level: extension
    input: |-
      @data(['a', true])
    error: {code: XC1010}

  - name: data is not an operand
    rules: [data.directive, expr.syntax]
    level: extension
    input: |-
      @(len(@data([1])))
    error: {code: XC2002, match: not data}
