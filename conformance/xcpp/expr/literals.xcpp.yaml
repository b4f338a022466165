# Numbers and strings.
cases:
  - name: decimal integers
    rules: [literal.numbers]
    level: published
    input: |
      @(0) @(7) @(2147483647)
    expected: |
      0 7 2147483647

  - name: hexadecimal digits in either case
    rules: [literal.numbers]
    level: published
    input: |
      @(0x0) @(0xff) @(0xAbC)
    expected: |
      0 255 2748

  - name: a hexadecimal e is a digit
    rules: [literal.numbers]
    level: published
    input: |
      @(0x1e2)
    expected: |
      482

  - name: a float may end in a point
    rules: [literal.numbers]
    level: published
    input: |
      @(1. / 4.)
    expected: |
      0.25

  - name: a float may start with a point
    rules: [literal.numbers]
    level: published
    input: |
      @(.75)
    expected: |
      0.75

  - name: an exponent alone makes a double
    rules: [literal.numbers]
    level: published
    input: |
      @(1e1 / 4e0)
    expected: |
      2.5

  - name: an exponent may have a sign
    rules: [literal.numbers]
    level: published
    input: |
      @(125e-3) @(0.0125e+2) @(5.e-1) @(.5e0)
    expected: |
      0.125 1.25 0.5 0.5

  - name: true and false are bools
    rules: [literal.numbers]
    level: published
    input: |
      @(true ? 1 : 2) @(false ? 1 : 2)
    expected: |
      1 2

  - name: a leading zero is not octal
    rules: [literal.number-forms]
    level: decided
    input: |
      @(017) @(09) @(000) @(01.5)
    expected: |
      17 9 0 1.5

  - name: capitals are allowed
    rules: [literal.number-forms]
    level: decided
    input: |
      @(0X1f) @(5E-1)
    expected: |
      31 0.5

  - name: a float suffix is an error
    rules: [literal.number-forms]
    level: decided
    input: |
      @(1.5f)
    error: {code: XC2002, line: 1}

  - name: letters after digits are an error
    rules: [literal.number-forms]
    level: decided
    input: |
      @(12ab)
    error: {code: XC2002, line: 1}

  - name: a hexadecimal prefix needs digits
    rules: [literal.number-forms]
    level: decided
    input: |
      @(0x)
    error: {code: XC2002, line: 1}

  - name: a hexadecimal number has no g
    rules: [literal.number-forms]
    level: decided
    input: |
      @(0x1g)
    error: {code: XC2002, line: 1}

  - name: an exponent needs digits
    rules: [literal.number-forms]
    level: decided
    input: |
      @(1e)
    error: {code: XC2002, line: 1}

  - name: a signed exponent needs digits
    rules: [literal.number-forms]
    level: decided
    input: |
      @(1e+)
    error: {code: XC2002, line: 1}

  - name: two points are an error
    rules: [literal.number-forms]
    level: decided
    input: |
      @(1.2.3)
    error: {code: XC2002, line: 1}

  - name: a point alone is an error
    rules: [literal.number-forms]
    level: decided
    input: |
      @(.)
    error: {code: XC2002, line: 1}

  - name: an underscore is no separator
    rules: [literal.number-forms]
    level: decided
    input: |
      @(1_000)
    error: {code: XC2002, line: 1}

  - name: digits outside ASCII are an error
    rules: [literal.number-forms]
    level: decided
    input: |
      @(1٢)
    error: {code: XC2002, line: 1}

  - name: binary integers
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(0b0) @(0b1101) @(0B11)
    expected: |
      0 13 3

  - name: a binary number has no two
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(0b12)
    error: {code: XC2002, line: 1}

  - name: a binary prefix needs digits
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(0b)
    error: {code: XC2002, line: 1}

  - name: separators in every base
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1'234'567) @(0xff'ff) @(0b1'01)
    expected: |
      1234567 65535 5

  - name: separators in a double
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1'000.5)
    expected: |
      1000.5

  - name: every suffix is ignored
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1u) @(2L) @(3ul) @(4LU) @(5ll) @(6ULL) @(7llu) @(0xFu) @(0b1l)
    expected: |
      1 2 3 4 5 6 7 15 1

  - name: a suffix does not make a number unsigned
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1u - 2u)
    expected: |
      -1

  - name: a repeated suffix is an error
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1uu)
    error: {code: XC2002, line: 1}

  - name: three ells are an error
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1lll)
    error: {code: XC2002, line: 1}

  - name: an integer suffix on a double is an error
    rules: [literal.number-extensions]
    level: extension
    input: |
      @(1.5u)
    error: {code: XC2002, line: 1}

  - name: double quotes make a string
    rules: [literal.strings]
    level: published
    input: |
      @("a b")
    expected: |
      a b

  - name: single quotes make a string of any length
    rules: [literal.strings]
    level: published
    input: |
      @('a b')<@('')>
    expected: |
      a b<>

  - name: one character in single quotes is a string
    rules: [literal.strings]
    level: published
    input: |
      @('a' + 'b')
    expected: |
      ab

  - name: both quotes mean the same
    rules: [literal.strings, op.compare-text]
    level: decided
    input: |
      @('ab' == "ab" ? 1 : 0)
    expected: |
      1

  - name: each quote may hold the other
    rules: [literal.strings]
    level: published
    input: |
      @("it's") @('say "x"')
    expected: |
      it's say "x"

  - name: a raw string keeps its backslashes
    rules: [literal.strings]
    level: published
    input: |
      @(r"a\tb\\c\q")
    expected: |
      a\tb\\c\q

  - name: a string hides macros and operators
    rules: [literal.strings]
    level: published
    input: |
      @def w = 8
      @("w + 1 /* w */")
    expected: |
      w + 1 /* w */

  - name: the letter escapes have C's codes
    rules: [literal.escapes, cast.explicit, for.syntax]
    level: decided
    input: |
      @for (e in ["\a", "\b", "\t", "\n", "\v", "\f", "\r"]) {@(int(char(e)));}
    expected: |
      7;8;9;10;11;12;13;

  - name: quotes, backslash and question mark
    rules: [literal.escapes]
    level: decided
    input: |
      @("\"\'\\\?") @('\'\"')
    expected: |
      "'\? '"

  - name: an escaped backslash starts no further escape
    rules: [literal.escapes]
    level: decided
    input: |
      @("\\n")
    expected: |
      \n

  - name: an octal escape has one to three digits
    rules: [literal.escapes]
    level: decided
    input: |
      @("\101") @("\60x") @(int(char("\7")))
    expected: |
      A 0x 7

  - name: an octal escape stops after three digits
    rules: [literal.escapes]
    level: decided
    input: |
      @("\1011")
    expected: |
      A1

  - name: an octal escape stops at an eight
    rules: [literal.escapes]
    level: decided
    input: |
      @("\618")
    expected: |
      18

  - name: a zero escape is a character
    rules: [literal.escapes, function.len]
    level: extension
    input: |
      @(len("a\0b"))
    expected: |
      3

  - name: the highest octal escape is a byte
    rules: [literal.escapes]
    level: decided
    input: |
      @(int(char("\377")))
    expected: |
      255

  - name: an octal escape above a byte is an error
    rules: [literal.escapes]
    level: decided
    input: |
      @("\400")
    error: {code: XC2002, line: 1}

  - name: a hexadecimal escape stops after two digits
    rules: [literal.escapes]
    level: decided
    input: |
      @("\x414") @("\x4a\x4B")
    expected: |
      A4 JK

  - name: a hexadecimal escape may have one digit
    rules: [literal.escapes]
    level: decided
    input: |
      @("a\x9z")
    expected: "a\tz\n"

  - name: a hexadecimal escape needs a digit
    rules: [literal.escapes]
    level: decided
    input: |
      @("\xg")
    error: {code: XC2002, line: 1}

  - name: a high escape is a byte, not a letter
    rules: [literal.escapes, str.bytes]
    level: decided
    input: |
      @str(@("\xe9")) @str(@("\200"))
    expected: |
      "\xe9" "\x80"

  - name: a short universal name is a character
    rules: [literal.escapes]
    level: decided
    input: |
      @("\u00e9\u20ACa")
    expected: |
      é€a

  - name: a long universal name is a character
    rules: [literal.escapes]
    level: decided
    input: |
      @("\U0001F600")
    expected: |
      😀

  - name: a universal name needs all its digits
    rules: [literal.escapes]
    level: decided
    input: |
      @("\u12")
    error: {code: XC2002, line: 1}

  - name: a universal name beyond Unicode is an error
    rules: [literal.escapes]
    level: decided
    input: |
      @("\U00110000")
    error: {code: XC2002, line: 1}

  - name: a surrogate is no character
    rules: [literal.escapes]
    level: decided
    input: |
      @("\ud800")
    error: {code: XC2002, line: 1}

  - name: a backslash and a linefeed give nothing
    rules: [literal.escapes]
    level: decided
    input: |
      @("a\
      b")
    expected: |
      ab

  - name: an unknown escape is an error
    rules: [literal.escapes]
    level: decided
    input: |
      @("\q")
    error: {code: XC2002, line: 1}

  - name: an eight is no escape
    rules: [literal.escapes]
    level: decided
    input: |
      @("\8")
    error: {code: XC2002, line: 1}

  - name: a Windows path needs a raw string
    rules: [literal.escapes]
    level: decided
    input: |
      @("C:\dir")
    error: {code: XC2002, line: 1}

  - name: strings of all kinds join
    rules: [literal.adjacent]
    level: decided
    input: |
      @("a" 'b' r"\c""d")
    expected: |
      ab\cd

  - name: strings join across lines and comments
    rules: [literal.adjacent]
    level: decided
    input: |
      @("a" // one
        /* two */ "b")
    expected: |
      ab

  - name: joining binds tighter than any operator
    rules: [literal.adjacent]
    level: decided
    input: |
      @("a" "b" == "ab")
    expected: |
      true

  - name: an escape does not reach into the next string
    rules: [literal.adjacent]
    level: decided
    input: |
      @("\x4" "1" == "\0041")
    expected: |
      true

  - name: strings from macros join
    rules: [literal.adjacent]
    level: decided
    input: |
      @def A = "a"
      @(A @str(b) A)
    expected: |
      aba

  - name: a bracketed string does not join
    rules: [literal.adjacent]
    level: decided
    input: |
      @(("a") "b")
    error: {code: XC2002, line: 1}

  - name: a raw string may end in a backslash
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @(r"a\" + "b")
    expected: |
      a\b

  - name: the prefix is not a macro
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @def r = 5
      @(r"a") @(r)
    expected: |
      a 5

  - name: a raw string in a condition
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @if (r"\" == "\\") {same}
    expected: |
      same

  - name: a raw string in an assertion
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @assert(r"\" == "\\")ok
    expected: |
      ok

  - name: a raw string in unstr
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @unstr(r"a\") ")"
    expected: |
      a\ ")"

  - name: a raw string on the right of let
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @def r = 5
      @let string s = r"a\" + "r"
      s
    expected: |
      a\r

  - name: a raw string in a typed argument
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @def f(string s, t) = s|t
      f(r"a\", "b")
    expected: |
      a\|"b"

  - name: a raw string in a typed body
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @def string m = {r"a\"} "}"
      m
    expected: |2
       "}"
      a\

  - name: a raw string in a dollar value
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @$D = (r"a\")"$(D)"
    expected: |
      "a\\"

  - name: a name that ends in r is no prefix
    rules: [literal.raw-scanning]
    level: decided
    input: |
      @def dir = "a"
      @(dir"\x41")
    expected: |
      aA

  - name: bytes that are UTF-8 are a character
    rules: [literal.escapes]
    level: decided
    input: |
      @("\xc3\xa9" == "é") @str(@("\303\251"))
    expected: |
      true "é"

  - name: a wide prefix is not allowed in an expression
    rules: [literal.raw-scanning, expr.undefined]
    level: decided
    input: |
      @(L"a")
    error: {code: XC2001, line: 1}

  - name: a sign after a hexadecimal e is an operator
    rules: [literal.number-forms]
    level: decided
    input: |
      @(0x1e+1)
    expected: |
      31

  - name: a binary literal of sixty-five digits overflows even when negative
    rules: [literal.number-extensions, op.int-range]
    level: extension
    input: |
      @(-0b1'0000000000000000'0000000000000000'0000000000000000'0000000000000000)
    error: {code: XC2005}

  - name: only a minus makes the least int's digits a literal
    rules: [op.int-range]
    level: extension
    assertfails: ["@(~9223372036854775808)", "@(+9223372036854775808)", "@(0 - 9223372036854775808)"]

  - name: the characters on either side of the surrogates have escapes
    rules: [literal.escapes, cast.explicit]
    level: decided
    input: |
      @(int(char("\uD7FF"))) @(int(char("\uE000"))) @(int(char("\U0010FFFF")))
    expected: |
      55295 57344 1114111
    assertfails: ['@("\uD800")', '@("\uDFFF")', '@("\U00110000")']

  - name: a name that a hexadecimal number takes in is not expanded
    rules: [literal.number-forms, scan.numbers]
    level: decided
    input: |-
      @def N = 1
      @(0x1e+N)
    error: {code: XC2001}

  - name: the two letters of a long long suffix have one case
    rules: [literal.number-extensions]
    level: extension
    input: |-
      @(1lL)
    error: {code: XC2002}
