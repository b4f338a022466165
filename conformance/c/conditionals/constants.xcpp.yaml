dialect: c
level: published
cases:
  - name: octal and hexadecimal constants
    rules: [condition.integer]
    input: |
      #if 017 == 15 && 0x1f == 31 && 0XaB == 171 && 00 == 0
      yes
      #endif
    expected: 'yes'
  - name: binary constants
    rules: [condition.integer]
    input: |
      #if 0b101 == 5 && 0B11u == 3
      yes
      #endif
    expected: 'yes'
  - name: digit separators
    rules: [condition.integer]
    input: |
      #if 1'000'000 == 1000000 && 0xF'F == 255 && 0'17 == 15
      yes
      #endif
    expected: 'yes'
  - name: suffixes
    rules: [condition.integer]
    input: |
      #if 1u + 1L + 1ll + 1UL + 1lu + 1uLL + 1LLU == 7
      yes
      #endif
    expected: 'yes'
  - name: bit-precise suffixes
    rules: [condition.integer]
    input: |
      #if 3wb + 4UWB == 7
      yes
      #endif
    expected: 'yes'
  - name: every constant has at least 64 bits
    rules: [condition.integer]
    input: |
      #if 2147483647 + 1 > 0 && 4294967295u + 1 != 0 && 1 << 62 > 0
      yes
      #endif
    expected: 'yes'
  - name: a hexadecimal constant that fits the widest signed type is signed
    rules: [condition.integer, condition.unsigned]
    input: |
      #if -0xFFFFFFFF < 0
      yes
      #endif
    expected: 'yes'
  - name: an eight in an octal constant
    rules: [condition.integer]
    input: |
      #if 08
      #endif
    error: {code: XC6301, line: 1}
  - name: a hexadecimal prefix with no digits
    rules: [condition.integer]
    input: |
      #if 0x
      #endif
    error: {code: XC6301, line: 1}
  - name: an unknown suffix
    rules: [condition.integer]
    input: |
      #if 1km
      #endif
    error: {code: XC6301, line: 1}
  - name: a suffix of mixed case
    rules: [condition.integer]
    input: |
      #if 1lL
      #endif
    error: {code: XC6301, line: 1}
  - name: a floating constant
    rules: [condition.integer]
    input: |
      #if 1.0
      #endif
    error: {code: XC6301, line: 1}
  - name: a constant with an exponent
    rules: [condition.integer]
    input: |
      #if 1e3
      #endif
    error: {code: XC6301, line: 1}
  - name: a sum that is one number
    rules: [condition.integer, lex.number]
    input: |
      #if 0xE+1
      #endif
    error: {code: XC6301, line: 1}
  - name: digits are consecutive
    rules: [condition.character]
    input: |
      #if '9' - '0' == 9
      yes
      #endif
    expected: 'yes'
  - name: numeric escapes
    rules: [condition.character]
    input: |
      #if '\0' == 0 && '\101' == 65 && '\x41' == 65
      yes
      #endif
    expected: 'yes'
  - name: escaped punctuation
    rules: [condition.character]
    input: |
      #if '\"' == '"' && '\?' == '?' && '\'' != '\\'
      yes
      #endif
    expected: 'yes'
  - name: a wide constant
    rules: [condition.character]
    input: |
      #if L'\x41' == 65
      yes
      #endif
    expected: 'yes'
  - name: Unicode constants
    rules: [condition.character]
    input: |
      #if u'\u00e9' == 0xE9 && U'\U0001F600' == 0x1F600
      yes
      #endif
    expected: 'yes'
  - name: a UTF-8 constant
    rules: [condition.character]
    input: |
      #if u8'a' == 97
      yes
      #endif
    expected: 'yes'
  - name: an empty character constant
    rules: [condition.character]
    level: decided
    input: |
      #if ''
      #endif
    error: {code: XC6301, line: 1}
  - name: an escape that is out of range
    rules: [condition.character, condition.target]
    level: decided
    input: |
      #if '\x100'
      #endif
    error: {code: XC6303, line: 1}
  - name: characters are ASCII
    rules: [condition.target]
    level: decided
    input: |
      #if 'A' == 65 && '\n' == 10 && '\a' == 7 && '\\' == 92
      yes
      #endif
    expected: 'yes'
  - name: the widest types have 64 bits
    rules: [condition.target]
    level: decided
    input: |
      #if ~0u == 18446744073709551615u && 0xFFFFFFFFFFFFFFFF + 1 == 0
      yes
      #endif
    expected: 'yes'
  - name: a hexadecimal constant too large to be signed is unsigned
    rules: [condition.target, condition.unsigned]
    level: decided
    input: |
      #if -0x8000000000000000 > 0
      yes
      #endif
    expected: 'yes'
  - name: a right shift keeps the sign
    rules: [condition.target]
    level: decided
    input: |
      #if -8 >> 1 == -4 && -1 >> 63 == -1
      yes
      #endif
    expected: 'yes'
  - name: a constant too large for any type
    rules: [condition.target, condition.range]
    level: decided
    input: |
      #if 0x10000000000000000
      #endif
    error: {code: XC6303, line: 1}
  - name: a decimal constant too large to be signed
    rules: [condition.target, condition.range]
    level: decided
    input: |
      #if 9223372036854775808
      #endif
    error: {code: XC6303, line: 1}
