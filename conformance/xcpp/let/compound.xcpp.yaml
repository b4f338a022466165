# Assignment operators.
cases:
  - name: add
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 7
      @let n += 2
      n
    expected: |
      9

  - name: subtract takes the whole right side
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 7
      @let n -= 2 - 1
      n
    expected: |
      6

  - name: multiply takes the whole right side
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 7
      @let n *= 2 + 1
      n
    expected: |
      21

  - name: divide truncates
    rules: [let.compound]
    level: extension
    input: |
      @let int n = -7
      @let n /= 2
      n
    expected: |
      -3

  - name: remainder
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 7
      @let n %= 4
      n
    expected: |
      3

  - name: shift left
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 7
      @let n <<= 2
      n
    expected: |
      28

  - name: shift right
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 7
      @let n >>= 1
      n
    expected: |
      3

  - name: bitwise and
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 12
      @let n &= 10
      n
    expected: |
      8

  - name: bitwise or
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 12
      @let n |= 10
      n
    expected: |
      14

  - name: exclusive or
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 12
      @let n ^= 10
      n
    expected: |
      6

  - name: power
    rules: [let.compound]
    level: extension
    input: |
      @let int n = -3
      @let n ^^= 2
      n
    expected: |
      9

  - name: logical and
    rules: [let.compound]
    level: extension
    input: |
      @let bool b = true
      @let b &&= true
      b
      @let b &&= false
      b
      @let b &&= true
      b
    expected: |
      true
      false
      false

  - name: logical or
    rules: [let.compound]
    level: extension
    input: |
      @let bool b = false
      @let b ||= false
      b
      @let b ||= true
      b
      @let b ||= false
      b
    expected: |
      false
      true
      true

  - name: logical and skips its right side
    rules: [let.compound, op.short-circuit]
    level: extension
    input: |
      @let bool b = false
      @let b &&= 1/0 == 0
      b
    expected: |
      false

  - name: logical or skips its right side
    rules: [let.compound, op.short-circuit]
    level: extension
    input: |
      @let bool b = true
      @let b ||= 1/0 == 0
      b
    expected: |
      true

  - name: a string is appended to by value
    rules: [let.compound]
    level: extension
    input: |
      @let string s = "a b"
      @let s += "c"
      @let s += char(33)
      s
    expected: |
      a bc!

  - name: a double takes an int
    rules: [let.compound]
    level: extension
    input: |
      @let double d = 1
      @let d /= 4
      d
    expected: |
      0.25

  - name: the right side may be a block
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 1
      @let n+={2}n
    expected: |
      3

  - name: a macro's expansion is the left operand
    rules: [let.compound, let.macro]
    level: extension
    input: |
      @def m = 1 + 2
      @let m *= 2
      m
    expected: |
      6

  - name: a parameter's text is the left operand
    rules: [let.compound, let.macro]
    level: extension
    input: |
      @def f(x) = {@let x *= {2}x}
      f(1 + 2)
    expected: |
      6

  - name: a typed macro's value is the left operand
    rules: [let.compound, let.macro]
    level: extension
    input: |
      @def string m = "a"
      @let m += "b"
      m
    expected: |
      ab

  - name: an outer variable is changed
    rules: [let.compound, for.syntax]
    level: extension
    input: |
      @let int sum = 0
      @for (i in [1, 2, 3]) {@let sum += i}
      sum
    expected: |
      6

  - name: the result must fit the variable
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 1
      @let n += 0.5
    error: {code: XC2003, line: 2}

  - name: the operator must fit the operands
    rules: [let.compound]
    level: extension
    input: |
      @let string s = "a"
      @let s -= "a"
    error: {code: XC2003, line: 2}

  - name: logical operators need bools
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 1
      @let n &&= true
    error: {code: XC2003, line: 2}

  - name: division by zero is an error
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 1
      @let n /= 0
    error: {code: XC2004, line: 2}

  - name: overflow is an error
    rules: [let.compound]
    level: extension
    input: |
      @let int n = 9223372036854775807
      @let n += 1
    error: {code: XC2005, line: 2}

  - name: the name must exist
    rules: [let.compound]
    level: extension
    input: |
      @let n += 1
    error: {code: XC1009, line: 1}

  - name: a macro with parameters is refused
    rules: [let.compound]
    level: extension
    input: |
      @def f(x) = 1
      @let f += 1
    error: {code: XC1009, line: 2}

  - name: it cannot declare
    rules: [let.compound]
    level: extension
    input: |
      @let int n += 1
    error: {code: XC1004, line: 1}

  - name: a skipped right side must still be an expression
    rules: [let.compound, op.short-circuit, expr.syntax]
    level: extension
    input: |
      @let bool b = true
      @let b ||= 1 +
    error: {code: XC2002, line: 2}

  - name: a macro whose text is no expression cannot be updated
    rules: [let.compound, let.macro, expr.syntax]
    level: extension
    input: |
      @def m = 1 +
      @let m += 1
    error: {code: XC2002, line: 2}

  - name: an untyped macro's expansion is evaluated for the left operand
    rules: [let.compound, let.macro]
    level: extension
    input: |-
      @def m = "a" + "b"
      @let m += "c"
      m
    expected: |-
      abc

  - name: a string macro's value is not evaluated again
    rules: [let.compound, let.macro]
    level: extension
    input: |-
      @def string m = "1 + 1"
      @let m += "c"
      m
    expected: |-
      1 + 1c

  - name: a string cannot be multiplied in place
    rules: [let.compound]
    level: extension
    input: |-
      @let string s = "a"
      @let s *= "b"
    error: {code: XC2003}
