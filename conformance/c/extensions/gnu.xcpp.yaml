dialect: c
level: extension
cases:
  - name: the counter starts at zero and rises
    rules: [gnu.counter]
    input: |
      __COUNTER__ __COUNTER__ __COUNTER__
    expected: 0 1 2
  - name: an argument is expanded once however often it is used
    rules: [gnu.counter]
    input: |
      #define TWICE(x) x x
      TWICE(__COUNTER__) __COUNTER__
    expected: 0 0 1
  - name: an argument that is not expanded does not count
    rules: [gnu.counter]
    input: |
      #define DROP(x)
      #define S(x) #x
      DROP(__COUNTER__) S(__COUNTER__) __COUNTER__
    expected: '"__COUNTER__" 0'
  - name: the counter runs on through conditions and headers
    rules: [gnu.counter]
    files:
      a.h: |
        __COUNTER__
    input: |
      #if defined __COUNTER__ && __COUNTER__ == 0
      #include "a.h"
      #endif
      __COUNTER__
    expected: 1 2
  - name: the counter makes unique names
    rules: [gnu.counter]
    input: |
      #define GLUE(a, b) a ## b
      #define JOIN(a, b) GLUE(a, b)
      #define UNIQUE JOIN(tmp, __COUNTER__)
      UNIQUE UNIQUE
    expected: tmp0 tmp1
  - name: a pasted comma goes when the variable arguments are left out
    rules: [gnu.comma]
    input: |
      #define LOG(format, ...) log(format, ## __VA_ARGS__)
      LOG("a")
    expected: log("a")
  - name: a pasted comma stays before arguments
    rules: [gnu.comma]
    input: |
      #define N 1
      #define LOG(format, ...) log(format, ## __VA_ARGS__)
      LOG("a", N, 2)
    expected: log("a", 1, 2)
  - name: a pasted comma stays before an empty argument
    rules: [gnu.comma]
    input: |
      #define E
      #define LOG(format, ...) log(format, ## __VA_ARGS__)
      LOG("a", ) LOG("b", E)
    expected: log("a", ) log("b", )
  - name: a pasted comma goes when a macro with only an ellipsis gets nothing
    rules: [gnu.comma]
    input: |
      #define F(...) f(0, ## __VA_ARGS__)
      F() F(1)
    expected: f(0) f(0, 1)
  - name: arguments after a pasted comma are not expanded first
    rules: [gnu.comma]
    input: |
      #define F(a, ...) f(a, ## __VA_ARGS__)
      F(1, F(2, 3))
    expected: f(1, F(2, 3))
  - name: the variable arguments may have a name
    rules: [gnu.named-variadic]
    input: |
      #define F(a, rest...) [rest] #rest
      F(1, 2, 3)
    expected: '[2, 3] "2, 3"'
  - name: a pasted comma before named variable arguments
    rules: [gnu.named-variadic, gnu.comma]
    input: |
      #define F(a, rest ...) f(a, ## rest)
      F(1) F(1, 2)
    expected: f(1) f(1, 2)
  - name: named variable arguments come last
    rules: [gnu.named-variadic]
    input: |
      #define F(rest..., a) a
    error: {code: XC6101, line: 1}
  - name: a macro may expand to defined
    rules: [gnu.expanded-defined]
    input: |
      #define A 0
      #define HAVE_A defined(A)
      #define HAVE_B defined B
      #if HAVE_A && !HAVE_B
      yes
      #endif
    expected: 'yes'
  - name: a conditional among the arguments of a call
    rules: [gnu.directive-in-call]
    input: |
      #define F(a, b) [a|b]
      F(1,
      #ifdef WIDE
        64
      #else
        32
      #endif
      )
    expected: '[1|32]'
  - name: a dollar sign in a name
    rules: [gnu.dollar]
    input: |
      #define sys$open 1
      #define sys wrong
      sys$open
    expected: '1'
  - name: blanks between a backslash and the line end
    rules: [gnu.loose-splice]
    input: "#define A 1 \\ \t\n 2\n[A]\n"
    expected: '[1 2]'
  - name: a comma that goes is not pasted to what stands before it
    rules: [gnu.comma]
    input: |
      #define T(h, ...) h ## , ## __VA_ARGS__
      T(a)
    expected: |
      a
  - name: so it is after a longer chain, and with a named parameter
    rules: [gnu.comma]
    input: |
      #define T(h, rest...) [x ## h ## , ## rest]
      T(a) T()
    expected: |
      [xa] [x]
  - name: a comma that stays is pasted to what stands before it
    rules: [gnu.comma]
    input: |
      #define T(h, ...) h ## , ## __VA_ARGS__
      T(a, b)
    error: {code: XC6203}
  - name: a comma that stays may follow an empty operand
    rules: [gnu.comma]
    input: |
      #define T(h, ...) h ## , ## __VA_ARGS__
      T(, b)
    expected: |
      , b
