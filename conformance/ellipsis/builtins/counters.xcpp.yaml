dialect: ellipsis
level: published
cases:
  - name: a counter starts at zero
    rules: [counter.builtins]
    input: '__INSTANT__(c) __INSTANT__(c)'
    expected: '0 0'
  - name: stepping and reading
    rules: [counter.builtins]
    input: |
      #if __INCREMENT__(c) + __INCREMENT__(c) + __DECREMENT__(d)
      #endif
      __INSTANT__(c) __CLEAR__(c) __INSTANT__(c)
    expected: '2 0 0'
  - name: the plain counter advances
    rules: [counter.builtins]
    input: |
      #if __COUNTER__ + 1 == __COUNTER__
      yes
      #endif
    expected: 'yes'
  - name: stepping yields the new value
    rules: [counter.macro]
    level: decided
    input: '__INCREMENT__(c) __INCREMENT__(c) __DECREMENT__(c) c'
    expected: '1 2 1 1'
  - name: below zero and back
    rules: [counter.macro]
    level: decided
    input: '__DECREMENT__(c) __DECREMENT__(c) __INCREMENT__(c) c'
    expected: '-1 -2 -1 -1'
  - name: a definition sets a counter
    rules: [counter.macro]
    level: decided
    input: |
      #define c 0x10
      __INCREMENT__(c)
    expected: '17'
  - name: clearing forgives any value
    rules: [counter.macro]
    level: decided
    input: |
      #define c text
      __CLEAR__(c) c
    expected: '0 0'
  - name: a counter that holds text
    rules: [counter.macro]
    level: decided
    input: |
      #define c text
      __INCREMENT__(c)
    error: {code: XC8005}
  - name: a counter that is no name
    rules: [counter.macro]
    level: decided
    input: '__INCREMENT__(1)'
    error: {code: XC8005}
  - name: a builtin is no counter
    rules: [counter.macro]
    level: decided
    input: '__CLEAR__(__LINE__)'
    error: {code: XC6104}
