dialect: c
level: published
cases:
  - name: the content appears only with variable arguments
    rules: [variadic.optional]
    input: |
      #define LOG(format, ...) log(format __VA_OPT__(,) __VA_ARGS__)
      LOG("a", ) LOG("b", 1, 2)
    expected: log("a") log("b", 1, 2)
  - name: the variable arguments are left out
    rules: [variadic.optional, variadic.arguments]
    input: |
      #define F(a, ...) [a __VA_OPT__(more)]
      F(1)
    expected: '[1]'
  - name: arguments that expand to nothing count as none
    rules: [variadic.optional]
    input: |
      #define E
      #define NOTHING()
      #define ANY(...) [__VA_OPT__(some)]
      ANY(E) ANY(E NOTHING() E) ANY(NOTHING)
    expected: '[] [] [some]'
  - name: a comma or empty brackets count as something
    rules: [variadic.optional]
    input: |
      #define ANY(...) [__VA_OPT__(some)]
      ANY(,) ANY(())
    expected: '[some] [some]'
  - name: the content may hold brackets and commas
    rules: [variadic.optional]
    input: |
      #define F(...) __VA_OPT__(f((1), 2), g()) end
      F(x) F()
    expected: f((1), 2), g() end end
  - name: the content may be empty
    rules: [variadic.optional]
    input: |
      #define F(...) [__VA_OPT__()]
      F(x) F()
    expected: '[] []'
  - name: parameters and operators work in the content
    rules: [variadic.optional]
    input: |
      #define N 1
      #define F(a, ...) __VA_OPT__(a #a a ## _t __VA_ARGS__)
      F(N, N)
    expected: 1 "N" N_t 1
  - name: several in one body
    rules: [variadic.optional]
    input: |
      #define F(...) __VA_OPT__({) __VA_ARGS__ __VA_OPT__ (})
      F(1) ; F()
    expected: '{ 1 } ;'
  - name: the content is rescanned with the rest
    rules: [variadic.optional, expand.rescan]
    input: |
      #define G(x) [x]
      #define F(...) G __VA_OPT__((__VA_ARGS__))
      F(1) F() ;
    expected: '[1] G ;'
  - name: a comma from the content splits an inner call
    rules: [variadic.optional, expand.rescan]
    input: |
      #define SECOND(a, b, ...) b
      #define HAS(...) SECOND(__VA_OPT__(,) 1, 0, )
      HAS(x) HAS()
    expected: 1 0
  - name: dropped content is not pasted
    rules: [variadic.optional]
    input: |
      #define F(a, ...) [__VA_OPT__(a ## a)]
      F(;, )
    expected: '[]'
  - name: stringized as a whole
    rules: [variadic.optional-operand]
    input: |
      #define F(a, ...) #__VA_OPT__(a  + __VA_ARGS__)
      F(1, 2) F(1, )
    expected: '"1 + 2" ""'
  - name: parameters in stringized content are expanded
    rules: [variadic.optional-operand]
    input: |
      #define N 1
      #define F(...) #__VA_OPT__(__VA_ARGS__ N)
      F(N)
    expected: '"1 N"'
  - name: pastes in stringized content are made first
    rules: [variadic.optional-operand]
    input: |
      #define F(a, ...) #__VA_OPT__(a ## 2 #a)
      F(x, y)
    expected: '"x2 \"x\""'
  - name: pasted on both sides
    rules: [variadic.optional-operand]
    input: |
      #define F(...) a ## __VA_OPT__(b c) ## d
      F(1) ; F()
    expected: ab cd ; ad
  - name: empty content is an empty operand
    rules: [variadic.optional-operand]
    input: |
      #define F(...) a __VA_OPT__() ## b
      F(1)
    expected: a b
  - name: two pasted together
    rules: [variadic.optional-operand]
    input: |
      #define F(...) [__VA_OPT__(a) ## __VA_OPT__(b)]
      F(1) F()
    expected: '[ab] []'
  - name: a parameter at the edge of pasted content is expanded
    rules: [variadic.optional-operand]
    input: |
      #define N 1
      #define F(...) v ## __VA_OPT__(__VA_ARGS__)
      F(N)
    expected: v1
  - name: a placeholder at the edge of the content takes the paste
    rules: [variadic.optional-operand, paste.empty]
    input: |
      #define F(x, ...) left ## __VA_OPT__(x ## x right)
      F(, 1) ; F(_, 1)
    expected: left right ; left__ right
