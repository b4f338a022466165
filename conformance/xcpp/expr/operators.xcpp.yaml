# What the operators compute.
cases:
  - name: int addition and subtraction
    rules: [op.meaning]
    level: published
    input: |
      @(7 + 5) @(7 - 12) @(-7 + 7)
    expected: |
      12 -5 0

  - name: int multiplication
    rules: [op.meaning]
    level: published
    input: |
      @(7 * 6) @(-7 * 6) @(-7 * -6) @(7 * 0)
    expected: |
      42 -42 42 0

  - name: exact int division and remainder
    rules: [op.meaning]
    level: published
    input: |
      @(42 / 6) @(42 % 6) @(17 % 5)
    expected: |
      7 0 2

  - name: signs on ints
    rules: [op.meaning]
    level: published
    input: |
      @(-5) @(+5) @(- -5) @(-+5) @(-0)
    expected: |
      -5 5 5 -5 0

  - name: signs on doubles
    rules: [op.meaning]
    level: published
    input: |
      @(-0.5) @(+0.5) @(- -0.5)
    expected: |
      -0.5 0.5 0.5

  - name: double arithmetic
    rules: [op.meaning]
    level: published
    input: |
      @(0.5 + 0.25) @(0.5 - 0.75) @(1.5 * 0.5) @(0.75 / 0.5)
    expected: |
      0.75 -0.25 0.75 1.5

  - name: int powers
    rules: [op.meaning]
    level: published
    input: |
      @(2 ^^ 10) @(3 ^^ 1) @((-2) ^^ 3) @(0 ^^ 5)
    expected: |
      1024 3 -8 0

  - name: double powers
    rules: [op.meaning]
    level: published
    input: |
      @(0.5 ^^ 2.0) @(6.25 ^^ 0.5)
    expected: |
      0.25 2.5

  - name: complement
    rules: [op.meaning]
    level: published
    input: |
      @(~0) @(~5) @(~-1) @(~~9)
    expected: |
      -1 -6 0 9

  - name: bitwise and
    rules: [op.meaning]
    level: published
    input: |
      @(12 & 10) @(-1 & 77) @(-8 & 15)
    expected: |
      8 77 8

  - name: bitwise or
    rules: [op.meaning]
    level: published
    input: |
      @(12 | 10) @(-8 | 3)
    expected: |
      14 -5

  - name: exclusive or
    rules: [op.meaning]
    level: published
    input: |
      @(12 ^ 10) @(-1 ^ 5) @(2 ^ 3)
    expected: |
      6 -6 1

  - name: shifts
    rules: [op.meaning]
    level: published
    input: |
      @(3 << 4) @(100 >> 2) @(5 << 0) @(5 >> 0) @(1 >> 1)
    expected: |
      48 25 5 5 0

  - name: joining strings
    rules: [op.meaning]
    level: published
    input: |
      @("a" + "" + "bc")
    expected: |
      abc

  - name: not
    rules: [op.meaning]
    level: published
    input: |
      @(!true ? 1 : 0) @(!false ? 1 : 0) @(!!true ? 1 : 0)
    expected: |
      0 1 1

  - name: the table of and
    rules: [op.meaning]
    level: published
    input: |
      @def t(e) = @(e ? 1 : 0)
      t(false && false) t(false && true) t(true && false) t(true && true)
    expected: |
      0 0 0 1

  - name: the table of or
    rules: [op.meaning]
    level: published
    input: |
      @def t(e) = @(e ? 1 : 0)
      t(false || false) t(false || true) t(true || false) t(true || true)
    expected: |
      0 1 1 1

  - name: equality of bools
    rules: [op.meaning]
    level: published
    input: |
      @def t(e) = @(e ? 1 : 0)
      t(true == true) t(true == false) t(false == false) t(true != false) t(false != false)
    expected: |
      1 0 1 1 0

  - name: a sign binds tighter than a power
    rules: [op.precedence]
    level: published
    input: |
      @(-3 ^^ 2) @(-(3 ^^ 2))
    expected: |
      9 -9

  - name: complement binds tighter than a power
    rules: [op.precedence]
    level: published
    input: |
      @(~1 ^^ 2)
    expected: |
      4

  - name: not binds tighter than and
    rules: [op.precedence]
    level: published
    input: |
      @(!false && false ? 1 : 0)
    expected: |
      0

  - name: a power binds tighter than a product
    rules: [op.precedence]
    level: published
    input: |
      @(2 * 3 ^^ 2) @(3 ^^ 2 * 2) @(18 / 3 ^^ 2) @(11 % 2 ^^ 3)
    expected: |
      18 18 2 3

  - name: a product binds tighter than a sum
    rules: [op.precedence]
    level: published
    input: |
      @(2 + 3 * 4) @(20 - 3 * 4) @(2 + 12 / 2) @(9 - 7 % 4)
    expected: |
      14 8 8 6

  - name: a sum binds tighter than a shift
    rules: [op.precedence]
    level: published
    input: |
      @(1 << 2 + 1) @(32 >> 3 - 1) @(1 + 1 << 2)
    expected: |
      8 8 8

  - name: a shift binds tighter than order
    rules: [op.precedence]
    level: published
    input: |
      @def t(e) = @(e ? 1 : 0)
      t(3 < 1 << 2) t(3 <= 8 >> 2) t(5 > 1 << 2) t(1 >= 8 >> 2)
    expected: |
      1 0 1 0

  - name: order binds tighter than equality
    rules: [op.precedence]
    level: published
    input: |
      @def t(e) = @(e ? 1 : 0)
      t(true == 1 < 2) t(true != 1 <= 2) t(false == 1 > 2) t(false != 1 >= 2)
    expected: |
      1 0 1 0

  - name: equality binds tighter than bitwise and
    rules: [op.precedence, op.bool-is-not-int]
    level: published
    input: |
      @(6 & 2 == 2)
    error: {code: XC2003, line: 1}

  - name: inequality binds tighter than bitwise and
    rules: [op.precedence, op.bool-is-not-int]
    level: published
    input: |
      @(6 & 2 != 0)
    error: {code: XC2003, line: 1}

  - name: a shift binds tighter than bitwise and
    rules: [op.precedence]
    level: published
    input: |
      @(12 & 1 << 2)
    expected: |
      4

  - name: bitwise and binds tighter than exclusive or
    rules: [op.precedence]
    level: published
    input: |
      @(1 ^ 3 & 2) @(2 & 3 ^ 1)
    expected: |
      3 3

  - name: exclusive or binds tighter than bitwise or
    rules: [op.precedence]
    level: published
    input: |
      @(1 | 3 ^ 1) @(1 ^ 3 | 1)
    expected: |
      3 3

  - name: bitwise or binds tighter than and
    rules: [op.precedence, op.short-circuit]
    level: decided
    input: |
      @(false && 1 | 2)
    expected: |
      false

  - name: equality binds tighter than and
    rules: [op.precedence]
    level: published
    input: |
      @(false && false == false ? 1 : 0)
    expected: |
      0

  - name: and binds tighter than or
    rules: [op.precedence]
    level: published
    input: |
      @(true || true && false ? 1 : 0) @(false && true || true ? 1 : 0)
    expected: |
      1 1

  - name: a choice binds loosest
    rules: [op.precedence]
    level: published
    input: |
      @(false || true ? 1 : 2 + 10) @(false ? 1 : 2 + 10)
    expected: |
      1 12

  - name: sums group to the left
    rules: [op.grouping]
    level: decided
    input: |
      @(10 - 3 - 2) @(10 - 3 + 2)
    expected: |
      5 9

  - name: products group to the left
    rules: [op.grouping]
    level: decided
    input: |
      @(100 / 10 / 5) @(7 / 2 * 2) @(2 * 7 / 2) @(2 * 7 % 4) @(17 % 10 / 2)
    expected: |
      2 6 7 2 3

  - name: shifts group to the left
    rules: [op.grouping]
    level: decided
    input: |
      @(1 << 2 << 3) @(7 >> 1 << 1) @(1 << 4 >> 2)
    expected: |
      32 6 4

  - name: equality groups to the left
    rules: [op.grouping]
    level: decided
    input: |
      @(1 == 1 == true) @(1 != 1 != true) @(1 == 2 != true)
    expected: |
      true true true

  - name: order does not chain
    rules: [op.grouping]
    level: decided
    input: |
      @(1 < 2 < 3)
    error: {code: XC2003, line: 1}

  - name: powers group to the right
    rules: [op.grouping]
    level: decided
    input: |
      @(2 ^^ 2 ^^ 3) @((2 ^^ 2) ^^ 3)
    expected: |
      256 64

  - name: choices group to the right
    rules: [op.grouping]
    level: decided
    input: |
      @(true ? 1 : false ? 2 : 3) @(false ? 1 : false ? 2 : 3)
    expected: |
      1 3

  - name: a choice may be the middle of a choice
    rules: [op.grouping]
    level: decided
    input: |
      @(true ? false ? 1 : 2 : 3)
    expected: |
      2

  - name: an int and a double give a double
    rules: [op.types]
    level: decided
    input: |
      @(1 + 1.0) @(3.0 - 1) @(2 * 1.5) @(1 / 2.0) @(3.0 / 2)
    expected: |
      2.0 2.0 3.0 0.5 1.5

  - name: two ints are divided before a double is met
    rules: [op.types]
    level: decided
    input: |
      @(1 / 2 * 2.0)
    expected: |
      0.0

  - name: a power with a double is a double
    rules: [op.types]
    level: decided
    input: |
      @(2.0 ^^ 3) @(4 ^^ 0.5) @(2 ^^ 3.0)
    expected: |
      8.0 2.0 8.0

  - name: an int is converted before it is compared with a double
    rules: [op.types, op.int-range]
    level: extension
    input: |
      @(9007199254740993 == 9007199254740992.0)
    expected: |
      true

  - name: two ints are compared exactly
    rules: [op.types, op.int-range]
    level: extension
    input: |
      @(9007199254740993 == 9007199254740992)
    expected: |
      false

  - name: chars join as strings
    rules: [op.types]
    level: decided
    input: |
      @(char(97) + char(98)) @(char(97) + "b") @("a" + char(98))
    expected: |
      ab ab ab

  - name: a choice converts nothing
    rules: [op.types]
    level: decided
    input: |
      @(true ? 1 : 2.0) @(false ? "a" : 2.0) @(true ? char(97) : "b")
    expected: |
      1 2.0 'a'

  - name: a choice needs a bool
    rules: [op.types]
    level: decided
    input: |
      @("a" ? 1 : 2)
    error: {code: XC2003, line: 1}

  - name: and checks its right side when it is reached
    rules: [op.types]
    level: decided
    input: |
      @(true && "a")
    error: {code: XC2003, line: 1}

  - name: or checks its right side when it is reached
    rules: [op.types]
    level: decided
    input: |
      @(false || 1.0)
    error: {code: XC2003, line: 1}

  - name: an int does not equal a bool
    rules: [op.bool-is-not-int]
    level: published
    input: |
      @(0 == false)
    error: {code: XC2003, line: 1}

  - name: a bool is not added
    rules: [op.bool-is-not-int]
    level: published
    input: |
      @(1 + true)
    error: {code: XC2003, line: 1}

  - name: an int is not negated logically
    rules: [op.bool-is-not-int]
    level: published
    input: |
      @(!0)
    error: {code: XC2003, line: 1}

  - name: ints are not joined by and
    rules: [op.bool-is-not-int]
    level: published
    input: |
      @(1 && 1)
    error: {code: XC2003, line: 1}

  - name: an int does not choose
    rules: [op.bool-is-not-int]
    level: published
    input: |
      @(1 ? 2 : 3)
    error: {code: XC2003, line: 1}

  - name: capitals come before small letters
    rules: [op.compare-text]
    level: decided
    input: |
      @("Z" < "a") @("a" == "A")
    expected: |
      true false

  - name: a prefix comes first
    rules: [op.compare-text]
    level: decided
    input: |
      @("" < "a") @("ab" < "abc") @("abc" <= "ab")
    expected: |
      true true false

  - name: the first difference decides
    rules: [op.compare-text]
    level: decided
    input: |
      @("b" > "azz") @("10" < "9")
    expected: |
      true true

  - name: letters outside ASCII come after it
    rules: [op.compare-text]
    level: decided
    input: |
      @("é" > "z")
    expected: |
      true

  - name: and skips an error
    rules: [op.short-circuit]
    level: decided
    input: |
      @(false && 1/0 == 0)
    expected: |
      false

  - name: or skips an error
    rules: [op.short-circuit]
    level: decided
    input: |
      @(true || 1/0 == 0)
    expected: |
      true

  - name: a choice skips either side
    rules: [op.short-circuit]
    level: decided
    input: |
      @(true ? 1 : 1/0) @(false ? log(0) : 2)
    expected: |
      1 2

  - name: a skipped side may have any type
    rules: [op.short-circuit]
    level: decided
    input: |
      @(false && 5) @(true || "a" - 1) @(true ? 1 : int("x"))
    expected: |
      false true 1

  - name: a chain stops at the first that decides
    rules: [op.short-circuit]
    level: decided
    input: |
      @(true && false && 1/0 == 0) @(false || true || 1/0 == 0)
    expected: |
      false true

  - name: a reached side is evaluated
    rules: [op.short-circuit]
    level: decided
    input: |
      @(true && 1/0 == 0)
    error: {code: XC2004, line: 1}

  - name: a skipped side is still expanded
    rules: [op.short-circuit, print.text]
    level: decided
    input: |
      @(true || @println(seen)false)
    expected: |
      true
    stdout: |
      seen

  - name: an evaluation inside a skipped side still fails
    rules: [op.short-circuit]
    level: decided
    input: |
      @(true ? 1 : @(1/0))
    error: {code: XC2004, line: 1}

  - name: a skipped side is still parsed
    rules: [op.short-circuit]
    level: decided
    input: |
      @(false && (1 +))
    error: {code: XC2002, line: 1}

  - name: a name on a skipped side is not evaluated
    rules: [op.short-circuit, expr.undefined]
    level: decided
    input: |
      @(false && missing)
    expected: |
      false

  - name: division rounds toward zero
    rules: [op.division]
    level: decided
    input: |
      @(7 / 2) @(-7 / 2) @(7 / -2) @(-7 / -2) @(-1 / 2) @(0 / -3)
    expected: |
      3 -3 -3 3 0 0

  - name: a remainder has the sign of the left operand
    rules: [op.division]
    level: decided
    input: |
      @(7 % 3) @(-7 % 3) @(7 % -3) @(-7 % -3) @(-6 % 3)
    expected: |
      1 -1 1 -1 0

  - name: division by one and minus one
    rules: [op.division]
    level: decided
    input: |
      @(7 / 1) @(7 / -1) @(7 % 1)
    expected: |
      7 -7 0

  - name: large quotients are exact
    rules: [op.division, op.int-range]
    level: extension
    input: |
      @(9223372036854775807 / 3) @(-9223372036854775807 % 10)
    expected: |
      3074457345618258602 -7

  - name: int division by zero is an error
    rules: [op.division]
    level: decided
    input: |
      @(1 / 0)
    error: {code: XC2004, line: 1}

  - name: a remainder by zero is an error
    rules: [op.division]
    level: decided
    input: |
      @(1 % 0)
    error: {code: XC2004, line: 1}

  - name: double division by zero is an error
    rules: [op.division]
    level: decided
    input: |
      @(1.0 / 0.0)
    error: {code: XC2004, line: 1}

  - name: zero by a negative zero is an error
    rules: [op.division]
    level: decided
    input: |
      @(0 / -0.0)
    error: {code: XC2004, line: 1}

  - name: a right shift keeps the sign and rounds down
    rules: [op.shift]
    level: decided
    input: |
      @(-8 >> 1) @(-1 >> 5) @(-7 >> 1)
    expected: |
      -4 -1 -4

  - name: a negative number can be shifted left
    rules: [op.shift]
    level: decided
    input: |
      @(-3 << 2)
    expected: |
      -12

  - name: a count of sixty-three is allowed
    rules: [op.shift, op.int-range]
    level: extension
    input: |
      @(0 << 63) @(-1 << 63) @(9223372036854775807 >> 63) @(1 << 62)
    expected: |
      0 -9223372036854775808 0 4611686018427387904

  - name: a left count of sixty-four is an error
    rules: [op.shift]
    level: decided
    input: |
      @(0 << 64)
    error: {code: XC2006, line: 1}

  - name: a right count of sixty-four is an error
    rules: [op.shift]
    level: decided
    input: |
      @(1 >> 64)
    error: {code: XC2006, line: 1}

  - name: a negative left count is an error
    rules: [op.shift]
    level: decided
    input: |
      @(1 << -1)
    error: {code: XC2006, line: 1}

  - name: a negative right count is an error
    rules: [op.shift]
    level: decided
    input: |
      @(1 >> -1)
    error: {code: XC2006, line: 1}

  - name: a shift into the sign overflows
    rules: [op.shift, op.int-range]
    level: extension
    input: |
      @(1 << 63)
    error: {code: XC2005, line: 1}

  - name: anything to the zero is one
    rules: [op.power]
    level: decided
    input: |
      @(5 ^^ 0) @(0 ^^ 0) @(-5 ^^ 0) @(0.0 ^^ 0)
    expected: |
      1 1 1 1.0

  - name: a double may have a negative power
    rules: [op.power]
    level: decided
    input: |
      @(2.0 ^^ -2) @(2 ^^ -1.0)
    expected: |
      0.25 0.5

  - name: a negative double may have a whole power
    rules: [op.power]
    level: decided
    input: |
      @(-2.0 ^^ 3) @(-2 ^^ 2.0)
    expected: |
      -8.0 4.0

  - name: small bases take huge powers
    rules: [op.power]
    level: decided
    input: |
      @(1 ^^ 2000000000) @(-1 ^^ 2000000001) @(0 ^^ 2000000000)
    expected: |
      1 -1 0

  - name: an int to a negative power is an error
    rules: [op.power]
    level: decided
    input: |
      @(2 ^^ -1)
    error: {code: XC2006, line: 1}

  - name: even one has no negative int power
    rules: [op.power]
    level: decided
    input: |
      @(1 ^^ -1)
    error: {code: XC2006, line: 1}

  - name: a negative base has no fractional power
    rules: [op.power]
    level: decided
    input: |
      @(-8.0 ^^ 0.5)
    error: {code: XC2006, line: 1}

  - name: zero has no negative power
    rules: [op.power]
    level: decided
    input: |
      @(0.0 ^^ -1)
    error: {code: XC2006, line: 1}

  - name: the largest double is allowed
    rules: [op.finite]
    level: decided
    input: |
      @(1.7976931348623157e308)
    expected: |
      1.7976931348623157e+308

  - name: a literal beyond it is an error
    rules: [op.finite]
    level: decided
    input: |
      @(1e309)
    error: {code: XC2005, line: 1}

  - name: a sum beyond it is an error
    rules: [op.finite]
    level: decided
    input: |
      @(1e308 + 1e308)
    error: {code: XC2005, line: 1}

  - name: a difference beyond it is an error
    rules: [op.finite]
    level: decided
    input: |
      @(-1e308 - 1e308)
    error: {code: XC2005, line: 1}

  - name: a product beyond it is an error even if it is divided again
    rules: [op.finite]
    level: decided
    input: |
      @(1 / (1e200 * 1e200))
    error: {code: XC2005, line: 1}

  - name: a quotient beyond it is an error
    rules: [op.finite]
    level: decided
    input: |
      @(1e200 / 1e-200)
    error: {code: XC2005, line: 1}

  - name: a power beyond it is an error
    rules: [op.finite]
    level: decided
    input: |
      @(10.0 ^^ 400)
    error: {code: XC2005, line: 1}

  - name: an exponential beyond it is an error
    rules: [op.finite]
    level: decided
    input: |
      @(exp(1000))
    error: {code: XC2005, line: 1}

  - name: what is too small becomes zero
    rules: [op.finite]
    level: decided
    input: |
      @(1e-200 * 1e-200) @(1e-999) @(exp(-1000))
    expected: |
      0.0 0.0 0.0

  - name: arithmetic goes beyond 32 bits
    rules: [op.int-range]
    level: extension
    input: |
      @(2147483647 + 1) @(65536 * 65536) @(0xffffffff)
    expected: |
      2147483648 4294967296 4294967295

  - name: the greatest int
    rules: [op.int-range]
    level: extension
    input: |
      @(9223372036854775807) @(0x7fffffffffffffff) @(9223372036854775806 + 1)
    expected: |
      9223372036854775807 9223372036854775807 9223372036854775807

  - name: the least int
    rules: [op.int-range]
    level: extension
    input: |
      @(-9223372036854775808) @(-9223372036854775807 - 1) @(~9223372036854775807)
    expected: |
      -9223372036854775808 -9223372036854775808 -9223372036854775808

  - name: the least int is a power
    rules: [op.int-range]
    level: extension
    input: |
      @(-2 ^^ 63)
    expected: |
      -9223372036854775808

  - name: the least int has a remainder by minus one
    rules: [op.int-range]
    level: extension
    input: |
      @(-9223372036854775808 % -1)
    expected: |
      0

  - name: leading zeros do not overflow
    rules: [op.int-range]
    level: extension
    input: |
      @(000000000000000000000000000001)
    expected: |
      1

  - name: a literal above the greatest is an error
    rules: [op.int-range]
    level: extension
    input: |
      @(9223372036854775808)
    error: {code: XC2005, line: 1}

  - name: a literal below the least is an error
    rules: [op.int-range]
    level: extension
    input: |
      @(-9223372036854775809)
    error: {code: XC2005, line: 1}

  - name: a subtraction does not make the least literal
    rules: [op.int-range]
    level: extension
    input: |
      @(0 - 9223372036854775808)
    error: {code: XC2005, line: 1}

  - name: brackets do not make the least literal
    rules: [op.int-range]
    level: extension
    input: |
      @(-(9223372036854775808))
    error: {code: XC2005, line: 1}

  - name: a hexadecimal literal does not wrap
    rules: [op.int-range]
    level: extension
    input: |
      @(0xffffffffffffffff)
    error: {code: XC2005, line: 1}

  - name: a sum overflows even if it is reduced again
    rules: [op.int-range]
    level: extension
    input: |
      @(9223372036854775807 + 1 - 1)
    error: {code: XC2005, line: 1}

  - name: a difference overflows
    rules: [op.int-range]
    level: extension
    input: |
      @(-9223372036854775808 - 1)
    error: {code: XC2005, line: 1}

  - name: a product overflows
    rules: [op.int-range]
    level: extension
    input: |
      @(4294967296 * 2147483648)
    error: {code: XC2005, line: 1}

  - name: a quotient overflows
    rules: [op.int-range]
    level: extension
    input: |
      @(-9223372036854775808 / -1)
    error: {code: XC2005, line: 1}

  - name: a negation overflows
    rules: [op.int-range]
    level: extension
    input: |
      @(-(-9223372036854775807 - 1))
    error: {code: XC2005, line: 1}

  - name: a power overflows
    rules: [op.int-range]
    level: extension
    input: |
      @(2 ^^ 63)
    error: {code: XC2005, line: 1}

  - name: a huge power overflows at once
    rules: [op.int-range]
    level: extension
    input: |
      @(2 ^^ 9000000000000000000)
    error: {code: XC2005, line: 1}

  - name: bytes that a sum joins make a character
    rules: [op.types, source.bytes, function.len]
    level: extension
    input: |
      @(len("\xc3" + "\x80")) @(len("\xc3" + "\xa9")) @(len("\xc3" + "\xbf"))
    expected: |
      1 1 1

  - name: a divisor of minus one changes the sign
    rules: [op.division]
    level: decided
    input: |
      @(7 / -1) @(-7 / -1) @(7 / 1) @(0 / -1)
    expected: |
      -7 7 7 0

  - name: bytes that a sum joins make a character before further text
    rules: [op.types, source.bytes, function.len]
    level: extension
    input: |
      @(len("\xc3" + "\xbfa"))
    expected: |
      2

  - name: an odd power past the one that just fits
    rules: [op.power, op.int-range]
    level: extension
    input: |-
      @((-2) ^^ 65)
    error: {code: XC2005}

  - name: a logical operator to the right of a number
    rules: [op.meaning, cast.explicit]
    level: decided
    input: |-
      @(1 + int(true && true))
    expected: |-
      2
