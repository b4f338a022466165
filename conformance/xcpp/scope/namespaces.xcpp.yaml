# Which definition a name finds.
cases:
  - name: a body uses the definition at the call
    rules: [scope.dynamic]
    level: published
    input: |
      @def k = 1
      @def get = k
      @def k = 2
      get
    expected: |
      2

  - name: a body sees its caller's local macro
    rules: [scope.dynamic]
    level: published
    input: |
      @def get = k
      @def m =
      {
          @def k = local
          get
      }
      m get
    expected: |
      local k

  - name: the nearest of three definitions wins
    rules: [scope.dynamic]
    level: published
    input: |
      @def k = 1
      @def get = k
      @scope
      {
          @def k = 2
          @scope
          {
              @def k = 3
              get
          }
          get
      }
      get
    expected: |
      3
      2
      1

  - name: a caller can replace a helper
    rules: [scope.dynamic]
    level: published
    input: |
      @def item(x) = x;
      @def list = item(a) item(b)
      @scope
      {
          @def item(x) = <x>
          list
      }
      list
    expected: |
      <a> <b>
      a; b;

  - name: a typed macro is evaluated anew at each use
    rules: [scope.dynamic]
    level: published
    input: |
      @def int next = k + 1
      @def k = 1
      next
      @def k = 5
      next
    expected: |
      2
      6

  - name: a nested definition ends with the invocation
    rules: [scope.invocation]
    level: published
    input: |
      @def m =
      {
          @def t(x) = <x>
          t(1)
      }
      m t(2)
    expected: |
      <1> t(2)

  - name: a nested definition hides an outer one only from there on
    rules: [scope.invocation]
    level: published
    input: |
      @def t = outer
      @def m =
      {
          t
          @def t = inner
          t
      }
      m
      t
    expected: |
      outer
      inner
      outer

  - name: a nested definition does not exist before the invocation
    rules: [scope.invocation, def.line-body-end]
    level: decided
    input: |
      @def m = {@def t = 1}
      t
    expected: |
      t

  - name: each invocation starts afresh
    rules: [scope.invocation]
    level: published
    input: |
      @def m =
      {
          t
          @def t = 1
      }
      @def t = 0
      @str(m m)
    expected: |
      "0 0"

  - name: two nested definitions of a name end together
    rules: [scope.invocation]
    level: published
    input: |
      @def t = 0
      @def m = {@def t = {1}@def t = {2}t}
      m t
    expected: |
      2 0

  - name: a macro may define its own name locally
    rules: [scope.invocation]
    level: published
    input: |
      @def m = {@def m = {inner}<m>}
      m m
    expected: |
      <inner> <inner>

  - name: a typed macro may have local definitions
    rules: [scope.invocation]
    level: published
    input: |
      @def int m =
      {
          @def t = 3
          t * t
      }
      m t
    expected: |
      9 t

  - name: a parameter hides a macro during the invocation
    rules: [scope.parameters]
    level: decided
    input: |
      @def x = outer
      @def f(x) = x
      f(1) x
    expected: |
      1 outer

  - name: a parameter hides a macro with parameters
    rules: [scope.parameters]
    level: decided
    input: |
      @def x(a) = no
      @def f(x) = x(2)
      f(g)
    expected: |
      g(2)

  - name: a callee's member name is rewritten by a caller's parameter
    rules: [scope.parameters]
    level: decided
    input: |
      @def get = p.name
      @def f(name) = get
      f(id)
    expected: |
      p.id

  - name: a body can redefine its parameter
    rules: [scope.parameters]
    level: decided
    input: |
      @def f(x) = {x @def x = {2}x}
      f(1) x
    expected: |
      1 2 x

  - name: a nested macro sees the enclosing parameters
    rules: [scope.parameters]
    level: decided
    input: |
      @def f(a) =
      {
          @def g(b) = a+b
          g(2)
      }
      f(1)
    expected: |
      1+2

  - name: a callee's parameter hides the caller's only for a while
    rules: [scope.parameters]
    level: decided
    input: |
      @def g(x) = <x>
      @def f(x) = x g(2) x
      f(1)
    expected: |
      1 <2> 1

  - name: a macro can count down
    rules: [scope.recursion]
    level: published
    input: |
      @def down(int n) = {n@if (n > 0) {,down(n-1)}}
      down(3)
    expected: |
      3,2,1,0

  - name: a macro can recurse twice
    rules: [scope.recursion]
    level: published
    input: |
      @def int fib(int n) = @if (n < 2) {n} @else {fib(n-1) + fib(n-2)}
      fib(12)
    expected: |
      144

  - name: two macros can recurse through each other
    rules: [scope.recursion]
    level: published
    input: |
      @def even(int n) = @if (n == 0) {yes} @else {odd(n-1)}
      @def odd(int n) = @if (n == 0) {no} @else {even(n-1)}
      even(6) even(7)
    expected: |
      yes no

  - name: recursion can nest in an argument
    rules: [scope.recursion]
    level: published
    input: |
      @def int ack(int m, int n) =
      {
          @if (m == 0) {n+1}
          @elseif (n == 0) {ack(m-1, 1)}
          @else {ack(m-1, ack(m, n-1))}
      }
      ack(2, 3)
    expected: |
      9

  - name: quoting lets a macro produce its own name
    rules: [scope.recursion]
    level: published
    input: |
      @def open = ::@quote(open)
      open
    expected: |
      ::open

  - name: a scope gives its text
    rules: [scope.block]
    level: published
    input: |
      a @scope {b} c
    expected: |
      a b c

  - name: a scope sees outer macros
    rules: [scope.block]
    level: published
    input: |
      @def v = 1
      @scope {v}
    expected: |
      1

  - name: a scope's macros end with it
    rules: [scope.block]
    level: published
    input: |
      @scope
      {
          @def v = 1
          v
      }
      v
    expected: |
      1
      v

  - name: sibling scopes share nothing
    rules: [scope.block]
    level: published
    input: |
      @scope {@def v = {1}v} @scope {v}
    expected: |
      1 v

  - name: an empty scope is nothing
    rules: [scope.block]
    level: published
    input: |
      <@scope{}>
    expected: |
      <>

  - name: a scope's variables end with it
    rules: [scope.block]
    level: published
    input: |
      @let int v = 1
      @scope
      {
          @let int v = 2
          v
      }
      v
    expected: |
      2
      1

  - name: a condition may have local macros
    rules: [scope.private]
    level: published
    input: |
      @if (@def t = {true} t) {yes} t
    expected: |
      yes t

  - name: a definition in an if body ends with it
    rules: [scope.private, def.line-body-end]
    level: decided
    input: |
      @if (true) {@def t = 1}
      t
    expected: |
      t

  - name: a definition in an elseif body ends with it
    rules: [scope.private]
    level: published
    input: |
      @if (false) {} @elseif (true) {@def t = {1}t} t
    expected: |
      1 t

  - name: a definition in an else body ends with it
    rules: [scope.private]
    level: published
    input: |
      @if (false) {} @else {@def t = {1}t} t
    expected: |
      1 t

  - name: a definition in a body with no braces ends with it
    rules: [scope.private]
    level: published
    input: |
      @if (true) @def t = 1
      t
    expected: |
      t

  - name: an evaluation may have local macros on their own lines
    rules: [scope.private]
    level: published
    input: |
      @(
          @def t = 4
          t + t
      ) t
    expected: |
      8 t

  - name: a body does not see the condition's macros
    rules: [scope.private-operands]
    level: decided
    input: |
      @if (@def t = {true} t) {t}
    expected: |
      t

  - name: a later condition does not see an earlier one's macros
    rules: [scope.private-operands]
    level: decided
    input: |
      @def t = true
      @if (@def t = {false} t) {a} @elseif (t) {b}
    expected: |
      b

  - name: str has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @str(@def t = {1}t) t
    expected: |
      "1" t

  - name: strx has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @strx(@def t = {1}t) t
    expected: |
      "1" t

  - name: unstr has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @unstr(@def t = {"1"}t) t
    expected: |
      1 t

  - name: assert has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @assert(@def t = {true}t)t
    expected: |
      t

  - name: assertfails has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @assertfails(@def t = {1}@fail("x"))t
    expected: |
      t

  - name: print has its own namespace
    rules: [scope.private-operands, print.text]
    level: decided
    input: |
      @println(@def t = {1}t)t
    expected: |
      t
    stdout: |
      1

  - name: the right side of let has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @let int v = {@def t = {1}t}v t
    expected: |
      1 t

  - name: the text of let has its own namespace
    rules: [scope.private-operands, let.text-declare]
    level: decided
    input: |
      @let string v := {@def t = {1}t}v t
    expected: |
      1 t

  - name: a dollar value has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @$V = (@def t = {"1"}t)"$(V)" t
    expected: |
      "1" t

  - name: a loop's list has its own namespace
    rules: [scope.private-operands, for.syntax]
    level: decided
    input: |
      @for (x in [@def t = {1}t]) {x t} t
    expected: |
      1 t t

  - name: a loop's condition has its own namespace
    rules: [scope.private-operands, while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while (@def t = {1} i < t) {t@let i = 1}
    expected: |
      t

  - name: each for iteration has its own namespace
    rules: [scope.private-operands, for.syntax]
    level: decided
    input: |
      @for (x in [1, 2]) {t@def t = {x}t;} t
    expected: |
      t1;t2; t

  - name: each while iteration has its own namespace
    rules: [scope.private-operands, while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while (i < 2) {t@def t = {i}t;@let i = i+1} t
    expected: |
      t0;t1; t

  - name: Python code has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @runpython {@def t = {1}v = t}t
    expected: |
      t

  - name: relativepath has its own namespace
    rules: [scope.private-operands]
    level: decided
    input: |
      @relativepath(@def t = {"/a/b"}t, "/a") t
    expected: |
      "b" t
