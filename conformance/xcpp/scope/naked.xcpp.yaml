# Macros that define things for their caller.
cases:
  - name: a naked macro gives text like any other
    rules: [naked.define]
    level: published
    input: |
      @nakeddef m = a b
      m
    expected: |
      a b

  - name: its definitions reach file scope
    rules: [naked.define]
    level: published
    input: |
      @nakeddef m =
      {
          @def a = 1
          @def f(x) = <x>
      }
      a
      m
      f(a)
    expected: |
      a
      <1>

  - name: its definitions replace the caller's
    rules: [naked.define]
    level: published
    input: |
      @def a = 0
      @nakeddef m = @def a = 1
      m
      a
    expected: |
      1

  - name: its variables reach the caller
    rules: [naked.define]
    level: published
    input: |
      @nakeddef m = @let int v = 2+2
      m
      v
    expected: |
      4

  - name: its definitions end with the caller's scope
    rules: [naked.define]
    level: published
    input: |
      @nakeddef m = @def a = 1
      @scope {m@@a} a
    expected: |
      1 a

  - name: its definitions end with the calling macro
    rules: [naked.define]
    level: published
    input: |
      @nakeddef m = @def a = 1
      @def outer = m@@a
      outer a
    expected: |
      1 a

  - name: definitions pass through two naked macros
    rules: [naked.define]
    level: published
    input: |
      @nakeddef in = @def a = 1
      @nakeddef out = in
      out
      a
    expected: |
      1

  - name: a conditional inside it still has a namespace
    rules: [naked.define, def.line-body-end]
    level: decided
    input: |
      @nakeddef m = @if (true) {@def a = 1}
      m
      a
    expected: |
      a

  - name: it may have a type
    rules: [naked.define]
    level: published
    input: |
      @nakeddef int m = {@def a = {3} a*2}
      m a
    expected: |
      6 3

  - name: it may replace itself
    rules: [naked.define, def.line-body-end]
    level: decided
    input: |
      @nakeddef once = {first@def once = later}
      once once
    expected: |
      first later

  - name: it may define a naked macro
    rules: [naked.define]
    level: published
    input: |
      @nakeddef a = @nakeddef b = @def c = 1
      a
      b
      c
    expected: |
      1

  - name: its parameters end with the invocation
    rules: [naked.parameters]
    level: decided
    input: |
      @nakeddef m(p) = <p>
      m(1) p
    expected: |
      <1> p

  - name: what a parameter hid comes back
    rules: [naked.parameters]
    level: decided
    input: |
      @def p = outer
      @nakeddef m(p) = <p>
      m(1) p
    expected: |
      <1> outer

  - name: a definition does not remember a parameter
    rules: [naked.parameters]
    level: decided
    input: |
      @nakeddef m(p) = @def a = p
      m(1)
      @def p = 2
      a
    expected: |
      2

  - name: a variable captures a parameter
    rules: [naked.parameters]
    level: decided
    input: |
      @nakeddef m(int p) = @let int a = p
      m(1+1)
      a p
    expected: |
      2 p

  - name: its callees see its parameters
    rules: [naked.parameters]
    level: decided
    input: |
      @def get = p
      @nakeddef m(p) = get
      m(1) get
    expected: |
      1 p

  - name: definitions pass through two with parameters
    rules: [naked.parameters]
    level: decided
    input: |
      @nakeddef in(p) = @let int a = p+q
      @nakeddef out(q) = in(1)
      out(2)
      a p q
    expected: |
      3 p q

  - name: a definition named like a parameter goes to the caller
    rules: [naked.parameters]
    level: decided
    input: |
      @nakeddef m(p) = @def p = 2
      m(1)
      p
    expected: |
      2

  - name: assigning to a parameter does not reach the caller
    rules: [naked.parameters, let.macro]
    level: decided
    input: |
      @def p = 0
      @nakeddef m(p) = {@let p = {5}p}
      m(1) p
    expected: |
      5 0

  - name: parameters end when the body fails
    rules: [naked.parameters, assert.fails-recovery]
    level: decided
    input: |
      @nakeddef m(p) = @fail("x")
      @assertfails(m(1))
      p
    expected: |
      p

  - name: recursion restores each parameter
    rules: [naked.parameters]
    level: decided
    input: |
      @nakeddef m(int n) = {n@if (n > 0) {m(n-1)}n}
      m(2) n
    expected: |
      210012 n

  - name: what it defines in an argument stays in the argument
    rules: [naked.parameters, call.eager]
    level: decided
    input: |
      @nakeddef m = @def a = 1
      @def id(x) = x a
      id(m@@a) a
    expected: |
      1 a a

  - name: definitions outlive the parameters inside a block
    rules: [naked.define, naked.parameters, scope.block]
    level: decided
    input: |
      @nakeddef make(v) = {@let int a = {v}@def b = {2}}
      @scope {make(1)a b v} a b
    expected: |
      1 2 v a b

  - name: an export replaces what a naked macro defined at file scope
    rules: [naked.define, import.export-scope]
    level: decided
    input: |
      @nakeddef setup = @def a = 1
      setup
      @def+ a = 2
      a
    expected: |
      2

  - name: a definition replaces a naked macro's parameter at once
    rules: [naked.parameters]
    level: decided
    input: |-
      @nakeddef m(v) = {v,@def v = {2}v}
      m(1) v
    expected: |-
      1,2 2

  - name: it does so within another namespace too
    rules: [naked.parameters]
    level: decided
    input: |-
      @nakeddef m(v) = {v,@def v = {2}v}
      @scope {m(1) v} v
    expected: |-
      1,2 2 v

  - name: an assignment to a naked macro's parameter ends with it
    rules: [naked.parameters, let.macro]
    level: decided
    input: |-
      @nakeddef m(v) = {@let v = {2}v}
      m(1) v
    expected: |-
      2 v

  - name: nested naked macros reach the file scope of a file imported from deep in a recursion
    rules: [naked.define, import.export-scope, def.redefine, error.limits]
    level: extension
    files:
      a.h: |
        @nakeddef inner = @def n = 1
        @nakeddef outer = inner
        outer
        @def+ n = 2
        @println(n)
    input: |
      @def down(int k) = @if (k == 0) {@import "a.h"} @else {down(k - 1)}
      down(300)
    expected: |
      #include "a.h"
    stdout: |
      2
