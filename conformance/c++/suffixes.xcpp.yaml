dialect: c++
level: published
cases:
  - name: a suffix is not expanded
    rules: [suffix.token]
    input: |
      #define _x 1
      "a"_x 'a'_x L"a"_x R"(a)"_x 2_x _x
    expected: |
      "a"_x 'a'_x L"a"_x R"(a)"_x 2_x 1
  - name: after a blank it is a name
    rules: [suffix.token]
    input: |
      #define _x 1
      "a" _x "a"/**/_x
    expected: |
      "a" 1 "a" 1
  - name: a suffix is not a parameter
    rules: [suffix.token]
    input: |
      #define F(_x) "a"_x _x
      F(1)
    expected: |
      "a"_x 1
  - name: nor is one of the library's
    rules: [suffix.token]
    input: |
      #define F(s, sv) "a"s "b"sv s
      F(1, 2)
    expected: |
      "a"s "b"sv 1
  - name: the name of a literal operator
    rules: [suffix.token]
    input: |
      #define _km 1
      operator""_km
    expected: |
      operator ""_km
  - name: a paste joins one on
    rules: [suffix.token]
    input: |
      #define GLUE(a, b) a ## b
      GLUE("a", _x) GLUE('a', _x) GLUE("a"_x, y)
    expected: |
      "a"_x 'a'_x "a"_xy
  - name: an expansion does not
    rules: [suffix.token]
    input: |
      #define I(x) x
      I("a")_x I("a")s
    expected: |
      "a" _x "a" s
  - name: stringized
    rules: [suffix.token]
    input: |
      #define S(x) #x
      S("a\n"_x '\n'_y)
    expected: |
      "\"a\\n\"_x '\\n'_y"
  - name: a format macro is expanded
    rules: [suffix.reserved]
    level: decided
    input: |
      #define PRIu64 "lu"
      "%"PRIu64"!"
    expected: |
      "%" "lu" "!"
  - name: a predefined macro is expanded
    rules: [suffix.reserved]
    level: decided
    input: |
      "a"__LINE__
    expected: |
      "a" 1
