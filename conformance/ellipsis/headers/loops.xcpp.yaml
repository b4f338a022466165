dialect: ellipsis
level: published
cases:
  - name: foreach with a separator
    rules: [header.foreach]
    input: |
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS() x, y) \
        __prefix__(bind BODY(...) g(__VA_ARGS__)) \
        __prefix__(bind SEPARATOR +) \
        __prefix__(bind RESULT SUM)
      SUM
    expected: 'g(x) + g(y)'
  - name: foreach with empty and long items
    rules: [header.foreach]
    input: |
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS() , unsigned int, f(a, b),) \
        __prefix__(bind BODY(...) g(__VA_ARGS__)) \
        __prefix__(bind RESULT R)
      R
    expected: 'g() g(unsigned int) g(f(a, b)) g()'
  - name: foreach over nothing
    rules: [header.foreach]
    input: |
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS()) \
        __prefix__(bind BODY(...) g(__VA_ARGS__)) \
        __prefix__(bind RESULT R)
      [R]
    expected: '[]'
  - name: foreach with macros by name
    rules: [header.foreach]
    input: |
      #define LIST() 1, 2
      #define NEG(...) -__VA_ARGS__
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS LIST) \
        __prefix__(bind BODY NEG) \
        __prefix__(bind SEPARATOR ,) \
        __prefix__(bind RESULT R)
      R
    expected: '-1, -2'
  - name: foreach overwrites its result
    rules: [header.foreach]
    input: |
      #define R old
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS() a) \
        __prefix__(bind BODY(...) g(__VA_ARGS__)) \
        __prefix__(bind RESULT R)
      R ARGS BODY RESULT
    expected: 'g(a) ARGS BODY RESULT'
  - name: foreach may read its old result
    rules: [header.loop-details]
    level: decided
    input: |
      #define R a, b
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS() R) \
        __prefix__(bind BODY(...) g(__VA_ARGS__)) \
        __prefix__(bind RESULT R)
      R
    expected: 'g(a) g(b)'
  - name: foreach keeps the literals of C
    rules: [header.loop-details, language.choice]
    level: decided
    input: |
      #define a 1
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS() 'a', ',', L"s") \
        __prefix__(bind BODY(...) g(__VA_ARGS__)) \
        __prefix__(bind RESULT R)
      R
    expected: 'g(''a'') g('','') g(L"s")'
  - name: foreach in text
    rules: [header.foreach]
    files:
      a.txt: |
        ⎔include_directives ⟨ellipsis-foreach.dirs⟩ \
          __prefix__(bind ARGS() tea, milk) \
          __prefix__(bind BODY(...) buy __VA_ARGS__) \
          __prefix__(bind SEPARATOR and) \
          __prefix__(bind RESULT R)
        R
    input: '#include "a.txt"'
    expected: 'buy tea and buy milk'
  - name: foreach without a result
    rules: [header.loop-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-foreach.dirs⟩ \
        __prefix__(bind ARGS() a) \
        __prefix__(bind BODY(...) g(__VA_ARGS__))
    error: {code: XC6005}
  - name: do with a body
    rules: [header.do]
    input: |
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 2, 5) \
        __prefix__(bind DO_BODY(i) g(i)) \
        __prefix__(bind DO_SEPARATOR ;) \
        __prefix__(bind DO_RESULT R)
      R
    expected: 'g(2); g(3); g(4)'
  - name: do over an empty range
    rules: [header.do]
    input: |
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 3, 3) \
        __prefix__(bind DO_BODY(i) g(i)) \
        __prefix__(bind DO_RESULT R)
      [R]
    expected: '[]'
  - name: do runs directives
    rules: [header.do]
    files:
      pass.dirs: |
        ⎔if __INCREMENT__(c)
        ⎔endif
    input: |
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 0, 3) \
        __prefix__(bind DO_DIRECTIVES "pass.dirs")
      __INSTANT__(c)
    expected: '3'
  - name: do finds its directives beside its includer
    rules: [header.loop-details]
    level: decided
    files:
      sub/loop.h: |
        #include_directives ⟨ellipsis-do.dirs⟩ \
          __prefix__(bind DO_BOUNDS 1, 4) \
          __prefix__(bind DO_DIRECTIVES "pass.dirs")
      sub/pass.dirs: |
        ⎔expand gather ⸤L⸥ __EVALUATE__(DO_INDEX * DO_INDEX)
    input: |
      #include "sub/loop.h"
      L
    expected: '1 4 9'
  - name: do gives the index by default
    rules: [header.loop-details]
    level: decided
    input: |
      #define N 3
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 1 - N, N - 1) \
        __prefix__(bind DO_SEPARATOR ,) \
        __prefix__(bind DO_RESULT R)
      R DO_INDEX
    expected: '-2, -1, 0, 1 DO_INDEX'
  - name: do pastes its index, twice over
    rules: [header.loop-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 0, 2) \
        __prefix__(bind DO_BODY(i) x ## i) \
        __prefix__(bind DO_RESULT R)
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 2, 3) \
        __prefix__(bind DO_BODY(i) R y ## i) \
        __prefix__(bind DO_RESULT R)
      R
    expected: 'x0 x1 y2'
  - name: do makes a thousand passes
    rules: [header.do, builtin.nargs]
    input: |
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 0, 1000) \
        __prefix__(bind DO_BODY(i) i) \
        __prefix__(bind DO_SEPARATOR ,) \
        __prefix__(bind DO_RESULT R)
      __NARGS__(R)
    expected: '1000'
  - name: do without bounds
    rules: [header.loop-details]
    level: decided
    input: |
      #include_directives ⟨ellipsis-do.dirs⟩ \
        __prefix__(bind DO_BOUNDS 3)
    error: {code: XC6005}
