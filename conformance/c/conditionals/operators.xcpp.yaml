dialect: c
level: published
cases:
  - name: products bind tighter than sums
    rules: [condition.operator]
    input: |
      #if 2 + 3 * 4 == 14 && (2 + 3) * 4 == 20 && 7 - 5 % 3 == 5
      yes
      #endif
    expected: 'yes'
  - name: binary operators group from the left
    rules: [condition.operator]
    input: |
      #if 10 - 4 - 3 == 3 && 64 / 8 / 2 == 4 && 32 >> 2 << 1 == 16
      yes
      #endif
    expected: 'yes'
  - name: sums bind tighter than shifts, and shifts than comparisons
    rules: [condition.operator]
    input: |
      #if (1 << 2 + 1) == 8 && (3 < 1 << 2) == 1
      yes
      #endif
    expected: 'yes'
  - name: comparisons do not chain
    rules: [condition.operator]
    input: |
      #if (3 > 2 > 1) == 0 && (0 == 1 < 0) == 1
      yes
      #endif
    expected: 'yes'
  - name: equality binds tighter than bitwise and
    rules: [condition.operator]
    input: |
      #if (6 & 2 == 2) == 0
      yes
      #endif
    expected: 'yes'
  - name: the order of the bitwise operators
    rules: [condition.operator]
    input: |
      #if (1 | 3 ^ 1 & 2) == 3 && (1 | 1 ^ 1) == 1
      yes
      #endif
    expected: 'yes'
  - name: and binds tighter than or
    rules: [condition.operator]
    input: |
      #if 1 || 0 && 0
      yes
      #endif
    expected: 'yes'
  - name: logical operators give one or zero
    rules: [condition.operator]
    input: |
      #if (5 && 7) == 1 && (0 || 9) == 1 && !5 == 0 && !!5 == 1
      yes
      #endif
    expected: 'yes'
  - name: every comparison
    rules: [condition.operator]
    input: |
      #if 1 < 2 && 2 <= 2 && 3 > 2 && 2 >= 2 && 1 != 2
      a
      #endif
      #if 2 < 2 || 3 <= 2 || 2 > 2 || 1 >= 2 || 2 != 2 || 1 == 2
      wrong
      #endif
    expected: a
  - name: unary operators
    rules: [condition.operator]
    input: |
      #if - -1 == +1 && ~0 == -1 && -~5 == 6 && !0 + 1 == 2
      yes
      #endif
    expected: 'yes'
  - name: division rounds towards zero
    rules: [condition.operator]
    input: |
      #if -7 / 2 == -3 && 7 / -2 == -3 && -7 / -2 == 3
      yes
      #endif
    expected: 'yes'
  - name: a remainder has the sign of the dividend
    rules: [condition.operator]
    input: |
      #if -7 % 2 == -1 && 7 % -2 == 1
      yes
      #endif
    expected: 'yes'
  - name: large quotients are exact
    rules: [condition.operator]
    input: |
      #if 9223372036854775807 / 3 == 3074457345618258602
      yes
      #endif
    expected: 'yes'
  - name: the conditional operator groups from the right
    rules: [condition.operator]
    input: |
      #if (1 ? 2 : 0 ? 3 : 4) == 2 && (1 ? 0 ? 5 : 6 : 7) == 6
      yes
      #endif
    expected: 'yes'
  - name: the conditional operator binds loosest
    rules: [condition.operator]
    input: |
      #if (0 || 1 ? 5 : 0 + 1) == 5
      yes
      #endif
    expected: 'yes'
  - name: an unsigned operand converts the other
    rules: [condition.unsigned]
    input: |
      #if -1 < 0
      a
      #endif
      #if -1 < 0u
      wrong
      #endif
    expected: a
  - name: unsigned arithmetic wraps
    rules: [condition.unsigned]
    input: |
      #if 0u - 1 > 0 && 0u - 1 + 1 == 0
      yes
      #endif
    expected: 'yes'
  - name: unsigned division
    rules: [condition.unsigned]
    input: |
      #if -2 / 2u > 1 && -1 % 2u == 1
      yes
      #endif
    expected: 'yes'
  - name: the branch not taken still decides the type
    rules: [condition.unsigned]
    input: |
      #if (1 ? -1 : 0u) > 0
      yes
      #endif
    expected: 'yes'
  - name: the test of the conditional operator does not decide the type
    rules: [condition.unsigned]
    input: |
      #if (1u ? -1 : 0) < 0
      yes
      #endif
    expected: 'yes'
  - name: a shift has the type of its left operand
    rules: [condition.unsigned]
    input: |
      #if (1 << 1u) - 3 < 0 && (1u << 1) - 3 > 0
      yes
      #endif
    expected: 'yes'
  - name: a comparison is signed
    rules: [condition.unsigned]
    input: |
      #if (1u < 2u) - 2 < 0
      yes
      #endif
    expected: 'yes'
  - name: logical operators are signed
    rules: [condition.unsigned]
    input: |
      #if !1u - 1 < 0 && (1u && 1u) - 2 < 0
      yes
      #endif
    expected: 'yes'
  - name: and skips its right operand
    rules: [condition.unevaluated]
    input: |
      #if !(0 && 1 / 0)
      yes
      #endif
    expected: 'yes'
  - name: or skips its right operand
    rules: [condition.unevaluated]
    input: |
      #if 1 || 1 % 0
      yes
      #endif
    expected: 'yes'
  - name: the conditional operator skips a branch
    rules: [condition.unevaluated]
    input: |
      #if (1 ? 2 : 1 / 0) == (0 ? 1 / 0 : 2)
      yes
      #endif
    expected: 'yes'
  - name: overflow in a skipped operand
    rules: [condition.unevaluated]
    input: |
      #if 1 || 9223372036854775807 * 9223372036854775807
      yes
      #endif
    expected: 'yes'
  - name: a comma in a skipped operand
    rules: [condition.unevaluated]
    input: |
      #if 1 || (2, 3)
      yes
      #endif
    expected: 'yes'
  - name: a skipped division by zero still has a type
    rules: [condition.unevaluated, condition.unsigned]
    input: |
      #if (1 ? -1 : 1u / 0) > 0
      yes
      #endif
    expected: 'yes'
  - name: evaluation resumes after a skipped operand
    rules: [condition.unevaluated, condition.range]
    input: |
      #if 0 && 1 || 1 / 0
      #endif
    error: {code: XC6302, line: 1}
  - name: a skipped operand must be well formed
    rules: [condition.unevaluated, condition.syntax]
    input: |
      #if 0 && (1 +)
      #endif
    error: {code: XC6301, line: 1}
