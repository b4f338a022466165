dialect: c
level: published
cases:
  - name: division by zero
    rules: [condition.range]
    input: |
      #if 1 / 0
      #endif
    error: {code: XC6302, line: 1}
  - name: remainder by zero
    rules: [condition.range]
    input: |
      #if 1u % 0
      #endif
    error: {code: XC6302, line: 1}
  - name: the least signed value can be reached
    rules: [condition.range]
    input: |
      #if -9223372036854775807 - 1 < 0
      yes
      #endif
    expected: 'yes'
  - name: a sum overflows
    rules: [condition.range, condition.target]
    level: decided
    input: |
      #if 9223372036854775807 + 1
      #endif
    error: {code: XC6303, line: 1}
  - name: a product overflows
    rules: [condition.range, condition.target]
    level: decided
    input: |
      #if 4294967296 * 4294967296
      #endif
    error: {code: XC6303, line: 1}
  - name: a negation overflows
    rules: [condition.range, condition.target]
    level: decided
    input: |
      #if -(-9223372036854775807 - 1)
      #endif
    error: {code: XC6303, line: 1}
  - name: a quotient overflows
    rules: [condition.range, condition.target]
    level: decided
    input: |
      #if (-9223372036854775807 - 1) / -1
      #endif
    error: {code: XC6303, line: 1}
  - name: a shift overflows
    rules: [condition.range, condition.target]
    level: decided
    input: |
      #if 4 << 62
      #endif
    error: {code: XC6303, line: 1}
  - name: no condition
    rules: [condition.syntax]
    input: |
      #if
      #endif
    error: {code: XC6301, line: 1}
  - name: an elif that is reached with no condition
    rules: [condition.syntax]
    input: |
      #if 0
      #elif
      #endif
    error: {code: XC6301, line: 2}
  - name: a missing operand
    rules: [condition.syntax]
    input: |
      #if 1 +
      #endif
    error: {code: XC6301, line: 1}
  - name: a missing operator
    rules: [condition.syntax]
    input: |
      #if 1 2
      #endif
    error: {code: XC6301, line: 1}
  - name: an unclosed bracket
    rules: [condition.syntax]
    input: |
      #if (1
      #endif
    error: {code: XC6301, line: 1}
  - name: an unopened bracket
    rules: [condition.syntax]
    input: |
      #if 1)
      #endif
    error: {code: XC6301, line: 1}
  - name: a question mark with no colon
    rules: [condition.syntax]
    input: |
      #if 1 ? 2
      #endif
    error: {code: XC6301, line: 1}
  - name: an assignment
    rules: [condition.syntax]
    input: |
      #if A = 1
      #endif
    error: {code: XC6301, line: 1}
  - name: an increment
    rules: [condition.syntax]
    input: |
      #if ++1
      #endif
    error: {code: XC6301, line: 1}
  - name: a string
    rules: [condition.syntax]
    input: |
      #if "a"
      #endif
    error: {code: XC6301, line: 1}
  - name: an evaluated comma
    rules: [condition.syntax]
    input: |
      #if (1, 2)
      #endif
    error: {code: XC6301, line: 1}
