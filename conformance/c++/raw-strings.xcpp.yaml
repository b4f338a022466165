dialect: c++
level: published
cases:
  - name: quotes and slashes end nothing
    rules: [raw.token]
    input: |
      #define N 1
      R"({"N": "http://x"})" N
    expected: |
      R"({"N": "http://x"})" 1
  - name: a comment does not start inside
    rules: [raw.token]
    input: |
      #define N 1
      R"(" /* )" N /* c */ N
    expected: |
      R"(" /* )" 1 1
  - name: none starts inside a comment or a string
    rules: [raw.token]
    input: |
      #define N 1
      /* R"( */ N "R"  "(" N // R"(
      N
    expected: |
      1 "R" "(" 1 1
  - name: a backslash escapes nothing
    rules: [raw.token]
    input: |
      #define N 1
      R"(\)" N
    expected: |
      R"(\)" 1
  - name: only its own delimiter ends it
    rules: [raw.token]
    input: |
      #define N 1
      R"ab()" N )a" N )ab" N
    expected: |
      R"ab()" N )a" N )ab" 1
  - name: a delimiter may be punctuation
    rules: [raw.token]
    input: |
      #define N 1
      R"*/"(N)*/"" N
    expected: |
      R"*/"(N)*/"" 1
  - name: each prefix
    rules: [raw.token]
    input: |
      #define N 1
      u8R"("N")" uR"("N")" UR"("N")" LR"("N")"
    expected: |
      u8R"("N")" uR"("N")" UR"("N")" LR"("N")"
  - name: the prefix is not a macro
    rules: [raw.token]
    input: |
      #define R 1
      R"(a)" R "(a)"
    expected: |
      R"(a)" 1 "(a)"
  - name: a longer name is no prefix
    rules: [raw.token]
    input: |
      #define N 1
      BAR "(" N ")" xR"(" N ")"
    expected: |
      BAR "(" 1 ")" xR "(" 1 ")"
  - name: its commas and brackets do not divide arguments
    rules: [raw.token]
    input: |
      #define FIRST(a, b) a
      FIRST(R"(", ))", b)
    expected: |
      R"(", ))"
  - name: a parameter is not seen inside
    rules: [raw.token]
    input: |
      #define F(x) R"(" x ")" x
      F(1)
    expected: |
      R"(" x ")" 1
  - name: an expansion does not make one
    rules: [raw.token]
    input: |
      #define I(x) x
      I(R)"(a)"
    expected: |
      R "(a)"
  - name: a paste makes one
    rules: [raw.token]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(R, "(a)") GLUE(u8, R"(b)")
    expected: |
      R"(a)" u8R"(b)"
  - name: a directive is not seen inside
    rules: [raw.lines]
    input: |
      R"(
      #define N 1
      )" N
    expected: |
      R"(
      #define N 1
      )" N
  - name: blank lines and indentation stay
    rules: [raw.lines]
    input: |
      #define N 1
      N R"(a


          b
      )"
    expected: |
      1 R"(a


          b
      )"
  - name: a splice is undone inside
    rules: [raw.lines]
    input: |
      #define NM 1
      N\
      M R"(a\
      b)" N\
      M
    expected: |
      1 R"(a\
      b)" 1
  - name: a splice does not make its end
    rules: [raw.lines]
    input: |
      #define N 1
      R"()\
      " N )" N
    expected: |
      R"()\
      " N )" 1
  - name: a splice may divide its prefix
    rules: [raw.lines]
    input: |
      #define N 1
      u8\
      R"(" N ")"
    expected: |
      u8R"(" N ")"
  - name: its lines are counted
    rules: [raw.lines]
    input: |
      R"(

      )" __LINE__
      __LINE__
    expected: |
      R"(

      )" 3 4
  - name: several lines in an argument
    rules: [raw.lines]
    input: |
      #define TWICE(x) x x
      TWICE(R"(a
       b)")
    expected: |
      R"(a
       b)" R"(a
       b)"
  - name: it hides a directive in a skipped group
    rules: [raw.lines]
    input: |
      #if 0
      R"(
      #else
      )"
      #endif
      a
    expected: |
      a
  - name: a delimiter of sixteen characters
    rules: [raw.malformed]
    input: |
      R"0123456789abcdef(")0123456789abcdef"
    expected: |
      R"0123456789abcdef(")0123456789abcdef"
  - name: a delimiter of seventeen characters
    rules: [raw.malformed]
    input: |
      R"0123456789abcdefg(a)0123456789abcdefg"
    error: {code: XC6001}
  - name: a blank in the delimiter
    rules: [raw.malformed]
    input: |
      R"a b(x)a b"
    error: {code: XC6001}
  - name: no bracket
    rules: [raw.malformed]
    input: |
      R"a"
    error: {code: XC6001}
  - name: never closed
    rules: [raw.malformed]
    input: |
      R"x(a)"
      b
    error: {code: XC6001}
  - name: not closed in its own file
    rules: [raw.malformed]
    files:
      a.h: |
        R"(a
    input: |
      #include "a.h"
      )"
    error: {code: XC6001}
  - name: stringized
    rules: [raw.stringize]
    level: decided
    input: |
      #define S(x) #x
      S(R"(a\"  b)")
    expected: |
      "R\"(a\\\"  b)\""
  - name: stringized with a line end
    rules: [raw.stringize]
    level: decided
    input: |
      #define S(x) #x
      S(R"(a
      b)")
    expected: |
      "R\"(a\nb)\""
