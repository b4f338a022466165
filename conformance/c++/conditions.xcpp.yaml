dialect: c++
level: published
cases:
  - name: true and false
    rules: [condition.literal]
    input: |
      #if true == 1 && false == 0
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: digit separators
    rules: [condition.literal]
    input: |
      #if 1'000 == 1000
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: the suffixes of size_t
    rules: [condition.literal]
    input: |
      #if 0uz - 1 > 0 && 0Z - 1 < 0 && 2zu == 2
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: no bit-precise suffix
    rules: [condition.literal]
    input: |
      #if 1wb
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: delimited escapes
    rules: [condition.literal]
    input: |
      #if '\x{41}' == 65 && '\o{101}' == 65 && U'\u{1F600}' == 0x1F600
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: a named character
    rules: [condition.literal]
    input: |
      #if U'\N{GREEK SMALL LETTER ALPHA}' == 0x3B1
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: a character with no such name
    rules: [condition.literal]
    input: |
      #if U'\N{NO SUCH LETTER}'
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: a number with a suffix of the user's
    rules: [condition.literal]
    input: |
      #if 1_km
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: a character with a suffix of the user's
    rules: [condition.literal]
    input: |
      #if 'a'_x
      yes
      #else
      no
      #endif
    error: {code: XC6301}
  - name: the dates of the older attributes
    rules: [has.attribute]
    input: |
      #if __has_cpp_attribute(noreturn) == 200809L && __has_cpp_attribute(deprecated) == 201309L
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: the dates of the newer attributes
    rules: [has.attribute]
    input: |
      #if __has_cpp_attribute(nodiscard) == 201907L && __has_cpp_attribute(likely) == 201803L
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: an unknown attribute
    rules: [has.attribute]
    input: |
      #if __has_cpp_attribute(sparkly) || __has_cpp_attribute(acme::nodiscard)
      yes
      #else
      no
      #endif
    expected: |
      no
  - name: the attribute's name is expanded
    rules: [has.attribute]
    input: |
      #define NAME fallthrough
      #if __has_cpp_attribute(NAME) == 201603L
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: the query counts as defined
    rules: [has.attribute]
    input: |
      #if defined __has_cpp_attribute
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: the query needs a name
    rules: [has.attribute]
    input: |
      #if __has_cpp_attribute(1)
      yes
      #else
      no
      #endif
    error: {code: XC6204}
  - name: the version is that of C++23
    rules: [predefined.version]
    input: |
      __cplusplus
    expected: |
      202302L
  - name: the version cannot be changed
    rules: [predefined.version]
    input: |
      #define __cplusplus 1
    error: {code: XC6104}
  - name: C's version is not defined
    rules: [predefined.of-c]
    level: decided
    input: |
      #if defined __STDC_VERSION__
      yes
      #else
      no
      #endif
    expected: |
      no
  - name: C's attribute query is not defined
    rules: [predefined.of-c]
    level: decided
    input: |
      #if defined __has_c_attribute
      yes
      #else
      no
      #endif
    expected: |
      no
  - name: C's other macros are
    rules: [predefined.of-c]
    level: decided
    input: |
      __STDC__ __STDC_HOSTED__
    expected: |
      1 1
