# Casts, functions and the text of values.
cases:
  - name: a cast to the same type changes nothing
    rules: [cast.basic]
    level: published
    input: |
      @(int(3) + 1) @(bool(true) ? 1 : 0)
    expected: |
      4 1

  - name: a string of one character is a char
    rules: [cast.basic, op.compare-text]
    level: decided
    input: |
      @(char("a") == char('a') ? 1 : 0)
    expected: |
      1

  - name: a string of digits is not an int
    rules: [cast.basic]
    level: published
    input: |
      @(int("12"))
    error: {code: XC2003, line: 1}

  - name: a quoted character is not an int
    rules: [cast.basic]
    level: published
    input: |
      @(int('a'))
    error: {code: XC2003, line: 1}

  - name: a string is not a bool
    rules: [cast.basic]
    level: published
    input: |
      @(bool("true"))
    error: {code: XC2003, line: 1}

  - name: a longer string is not a char
    rules: [cast.basic]
    level: published
    input: |
      @(char("ab"))
    error: {code: XC2003, line: 1}

  - name: an empty string is not a char
    rules: [cast.basic]
    level: published
    input: |
      @(char(""))
    error: {code: XC2003, line: 1}

  - name: an int argument becomes a double
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(double d) = d
      f(2)
    expected: |
      2.0

  - name: an int result becomes a double after it is computed
    rules: [cast.implicit]
    level: decided
    input: |
      @def double m = 7 / 2
      m
    expected: |
      3.0

  - name: a char argument becomes a string
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(string s) = s
      f(char(65))
    expected: |
      A

  - name: an escape is one character of a char argument
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(char c) = c
      f("\n")
    expected: |
      '\n'

  - name: a whole double does not become an int
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(int n) = n
      f(2.0)
    error: {code: XC2003, line: 2}

  - name: a longer string does not become a char
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(char c) = c
      f("ab")
    error: {code: XC2003, line: 2}

  - name: an int does not become a char
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(char c) = c
      f(65)
    error: {code: XC2003, line: 2}

  - name: a char does not become an int
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(int n) = n
      f(char(65))
    error: {code: XC2003, line: 2}

  - name: an int does not become a string
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(string s) = s
      f(1)
    error: {code: XC2003, line: 2}

  - name: a bool does not become a string
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(string s) = s
      f(true)
    error: {code: XC2003, line: 2}

  - name: a bool does not become a double
    rules: [cast.implicit]
    level: decided
    input: |
      @def f(double d) = d
      f(true)
    error: {code: XC2003, line: 2}

  - name: a double is rounded toward zero
    rules: [cast.explicit]
    level: decided
    input: |
      @(int(2.9)) @(int(-2.9)) @(int(0.5)) @(int(-0.5)) @(int(1e3))
    expected: |
      2 -2 0 0 1000

  - name: the least int comes from a double
    rules: [cast.explicit, op.int-range]
    level: extension
    input: |
      @(int(-9223372036854775808.0))
    expected: |
      -9223372036854775808

  - name: a double beyond the ints is an error
    rules: [cast.explicit]
    level: decided
    input: |
      @(int(9223372036854775808.0))
    error: {code: XC2005, line: 1}

  - name: a bool becomes one or zero
    rules: [cast.explicit]
    level: decided
    input: |
      @(int(true)) @(int(false))
    expected: |
      1 0

  - name: an int becomes whether it is not zero
    rules: [cast.explicit]
    level: decided
    input: |
      @(bool(0)) @(bool(1)) @(bool(-3))
    expected: |
      false true true

  - name: a char becomes its code
    rules: [cast.explicit]
    level: decided
    input: |
      @(int(char("0"))) @(int(char("€")))
    expected: |
      48 8364

  - name: a code becomes a char
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(48)) @(char(int(char("a")) + 1))
    expected: |
      '0' 'b'

  - name: the least and greatest codes
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(0)) @(char(127)) @(char(128)) @(char(255))
    expected: |
      '\0' '\x7f' '\x80' '\xff'

  - name: a high byte keeps its value
    rules: [cast.explicit]
    level: decided
    input: |
      @(int(char(128))) @(int(char(255))) @(char(233) == "\xe9")
    expected: |
      128 255 true

  - name: a negative code is an error
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(-1))
    error: {code: XC2006, line: 1}

  - name: a code beyond a byte is an error
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(256))
    error: {code: XC2006, line: 1}

  - name: an int becomes a double
    rules: [cast.explicit]
    level: decided
    input: |
      @(double(1) / 4) @(double(2.5))
    expected: |
      0.25 2.5

  - name: every type becomes a string
    rules: [cast.explicit]
    level: decided
    input: |
      @(string(-1) + string(true) + string(2.0) + string("s") + string(char(99)))
    expected: |
      -1true2.0sc

  - name: a double becomes its full text
    rules: [cast.explicit]
    level: decided
    input: |
      @(string(0.1))
    expected: |
      0.10000000000000001

  - name: a char stays a char
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(char(65)))
    expected: |
      'A'

  - name: a double is not a bool
    rules: [cast.explicit]
    level: decided
    input: |
      @(bool(1.0))
    error: {code: XC2003, line: 1}

  - name: a char is not a bool
    rules: [cast.explicit]
    level: decided
    input: |
      @(bool(char(1)))
    error: {code: XC2003, line: 1}

  - name: a bool is not a double
    rules: [cast.explicit]
    level: decided
    input: |
      @(double(true))
    error: {code: XC2003, line: 1}

  - name: a string is not a double
    rules: [cast.explicit]
    level: decided
    input: |
      @(double("1.5"))
    error: {code: XC2003, line: 1}

  - name: a char is not a double
    rules: [cast.explicit]
    level: decided
    input: |
      @(double(char(49)))
    error: {code: XC2003, line: 1}

  - name: a double is not a char
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(65.0))
    error: {code: XC2003, line: 1}

  - name: a bool is not a char
    rules: [cast.explicit]
    level: decided
    input: |
      @(char(true))
    error: {code: XC2003, line: 1}

  - name: sine
    rules: [function.math]
    level: published
    input: |
      @(sin(1.0) > 0.84147 && sin(1.0) < 0.84148 ? 1 : 0)
    expected: |
      1

  - name: cosine
    rules: [function.math]
    level: published
    input: |
      @(cos(1.0) > 0.54030 && cos(1.0) < 0.54031 ? 1 : 0)
    expected: |
      1

  - name: tangent
    rules: [function.math]
    level: published
    input: |
      @(tan(1.0) > 1.55740 && tan(1.0) < 1.55741 ? 1 : 0)
    expected: |
      1

  - name: exponential
    rules: [function.math]
    level: published
    input: |
      @(exp(1.0) > 2.71828 && exp(1.0) < 2.71829 ? 1 : 0)
    expected: |
      1

  - name: natural logarithm
    rules: [function.math]
    level: published
    input: |
      @(log(0.5) > -0.69315 && log(0.5) < -0.69314 ? 1 : 0)
    expected: |
      1

  - name: an int argument gives a double
    rules: [function.math, value.whole-double]
    level: decided
    input: |
      @(sin(0)) @(cos(0)) @(tan(0)) @(exp(0)) @(log(1))
    expected: |
      0.0 1.0 0.0 1.0 0.0

  - name: functions nest and may be spaced
    rules: [function.math, cast.explicit]
    level: decided
    input: |
      @(int (exp (log (20)) + 0.5))
    expected: |
      20

  - name: the logarithm of zero is an error
    rules: [function.math]
    level: published
    input: |
      @(log(0.0))
    error: {code: XC2006, line: 1}

  - name: the logarithm of a negative number is an error
    rules: [function.math]
    level: published
    input: |
      @(log(-1.0))
    error: {code: XC2006, line: 1}

  - name: a function refuses a string
    rules: [function.math]
    level: published
    input: |
      @(sin("1"))
    error: {code: XC2003, line: 1}

  - name: a function refuses a bool
    rules: [function.math]
    level: published
    input: |
      @(exp(true))
    error: {code: XC2003, line: 1}

  - name: outside an expression a function is text
    rules: [function.math]
    level: published
    input: |
      sin(0) int(2.5) @(1)
    expected: |
      sin(0) int(2.5) 1

  - name: hex uses small letters and no padding
    rules: [function.hex]
    level: extension
    input: |
      @(hex(0)) @(hex(10)) @(hex(48879))
    expected: |
      0x0 0xa 0xbeef

  - name: hex keeps the sign
    rules: [function.hex]
    level: extension
    input: |
      @(hex(-1)) @(hex(-9223372036854775808))
    expected: |
      -0x1 -0x8000000000000000

  - name: hex gives a string
    rules: [function.hex]
    level: extension
    input: |
      @(hex(255) + "u")
    expected: |
      0xffu

  - name: hex refuses a double
    rules: [function.hex]
    level: extension
    input: |
      @(hex(1.0))
    error: {code: XC2003, line: 1}

  - name: hex refuses a bool
    rules: [function.hex]
    level: extension
    input: |
      @(hex(true))
    error: {code: XC2003, line: 1}

  - name: len counts characters
    rules: [function.len]
    level: extension
    input: |
      @(len("")) @(len("abc") + 1)
    expected: |
      0 4

  - name: len counts an escape once
    rules: [function.len]
    level: extension
    input: |
      @(len("\n\x41\\")) @(len(r"\n"))
    expected: |
      3 2

  - name: len counts a letter outside ASCII once
    rules: [function.len]
    level: extension
    input: |
      @(len("é€"))
    expected: |
      2

  - name: len takes a char
    rules: [function.len]
    level: extension
    input: |
      @(len(char(10)))
    expected: |
      1

  - name: len measures any text through str
    rules: [function.len]
    level: extension
    input: |
      @(len(@str(a "b")))
    expected: |
      5

  - name: len refuses an int
    rules: [function.len]
    level: extension
    input: |
      @(len(123))
    error: {code: XC2003, line: 1}

  - name: an int is written in decimal
    rules: [value.text]
    level: published
    input: |
      @(0x100) @(-0x10)
    expected: |
      256 -16

  - name: a double has seventeen digits
    rules: [value.text]
    level: published
    input: |
      @(1.0 / 3.0) @(0.1 + 0.2)
    expected: |
      0.33333333333333331 0.30000000000000004

  - name: a double has no trailing zeros
    rules: [value.text]
    level: published
    input: |
      @(2.500) @(-0.125)
    expected: |
      2.5 -0.125

  - name: a string is written without escapes
    rules: [value.text, literal.escapes]
    level: decided
    input: |
      @("a\\b \"c\"")
    expected: |
      a\b "c"

  - name: a large double has an exponent
    rules: [value.text]
    level: published
    input: |
      @(1.5e20)
    expected: |
      1.5e+20

  - name: a small double has an exponent
    rules: [value.text]
    level: published
    input: |
      @(1.0 / 1048576.0) @(1.0 / 8192.0)
    expected: |
      9.5367431640625e-07 0.0001220703125

  - name: bools are words
    rules: [value.bool]
    level: decided
    input: |
      @(true) @(false) @(1 == 1) @(!true)
    expected: |
      true false true false

  - name: a whole double gets a point
    rules: [value.whole-double]
    level: decided
    input: |
      @(3.0) @(-3.) @(2e3) @(0.0)
    expected: |
      3.0 -3.0 2000.0 0.0

  - name: a negative zero keeps its sign
    rules: [value.whole-double]
    level: decided
    input: |
      @(-0.0)
    expected: |
      -0.0

  - name: an exponent needs no point
    rules: [value.whole-double]
    level: decided
    input: |
      @(1e16) @(1e17) @(-1e22)
    expected: |
      10000000000000000.0 1e+17 -1e+22

  - name: a whole double is still a double when read again
    rules: [value.whole-double]
    level: decided
    input: |
      @(@(2.0) / 4)
    expected: |
      0.5

  - name: a char is a C literal
    rules: [value.char]
    level: decided
    input: |
      @(char("a")) @(char(" "))
    expected: |
      'a' ' '

  - name: quotes and a backslash are escaped
    rules: [value.char]
    level: decided
    input: |
      @(char("'")) @(char('"')) @(char("\\"))
    expected: |
      '\'' '\"' '\\'

  - name: unprintable chars are escaped
    rules: [value.char]
    level: decided
    input: |
      @(char(9)) @(char(1)) @(char(27))
    expected: |
      '\t' '\x01' '\x1b'

  - name: a char outside ASCII is itself
    rules: [value.char]
    level: decided
    input: |
      @(char("é"))
    expected: |
      'é'

  - name: a char that is read again is a string
    rules: [value.char]
    level: decided
    input: |
      @let char c = "a"
      @(c) @(c + c) @(int(char(c)))
    expected: |
      a aa 97

  - name: a char variable needs a cast before it is a code
    rules: [value.char]
    level: decided
    input: |
      @let char c = "a"
      @(int(c))
    error: {code: XC2003, line: 2}

  - name: the code of a character outside ASCII is its own
    rules: [cast.explicit]
    level: decided
    input: |
      @(int(char("é"))) @(int(char("Ā"))) @(int(char("\U0001F600")))
    expected: |
      233 256 128512
