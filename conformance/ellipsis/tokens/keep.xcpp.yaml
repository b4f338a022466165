dialect: ellipsis
level: published
cases:
  - name: brackets protect
    rules: [keep.protect]
    input: |
      #define N 3
      ⸤N⸥ N
    expected: 'N 3'
  - name: the ASCII spelling
    rules: [keep.protect]
    input: |
      #define N 3
      <|N + N|> N
    expected: 'N + N 3'
  - name: brackets nest
    rules: [keep.protect]
    input: |
      #define N 3
      ⸤N <|N|> N⸥ N
    expected: 'N N N 3'
  - name: brackets span lines of text
    rules: [keep.protect]
    input: |
      #define N 3
      ⸤N
      N⸥ N
    expected: 'N N 3'
  - name: a protected call and builtin
    rules: [keep.protect]
    input: |
      #define F(x) x
      ⸤F(1) __LINE__⸥
    expected: 'F(1) __LINE__'
  - name: brackets in a string are text
    rules: [keep.protect]
    input: |
      #define N 3
      "⸤" N "<|"
    expected: '"⸤" 3 "<|"'
  - name: parameters are substituted
    rules: [keep.body]
    input: |
      #define len 9
      #define GET(s) ⸤s.len⸥
      GET(v)
    expected: 'v.len'
  - name: a paste inside is protected
    rules: [keep.body]
    input: |
      #define get_x 1
      #define F(a) ⸤get_ ## a⸥
      F(x)
    expected: 'get_x'
  - name: a bracket in the body carries the definition on
    rules: [keep.lines]
    input: |
      #define N 3
      #define F(a) ⸤
        a + N
      ⸥
      F(1) N
    expected: '1 + N 3'
  - name: a bracket before the definition
    rules: [keep.lines]
    input: |
      ⸤
      #define F(a)
        a +
        a
      ⸥
      F(1)
    expected: '1 + 1'
  - name: the outermost closer ends the definition
    rules: [keep.lines]
    input: |
      #define N 3
      <|
      #define A <|N
      N|> x|> A
    expected: 'N N x'
  - name: a hash in a long definition starts no directive
    rules: [keep.lines]
    input: |
      ⸤
      #define S(a) x
      #a
      ⸥
      S(y)
    expected: 'x "y"'
  - name: a long definition in a skipped group
    rules: [keep.lines]
    input: |
      #if 0
      #define A ⸤
      #endif
      ⸥
      no
      #endif
      yes
    expected: 'yes'
  - name: the outer pair protects nothing
    rules: [keep.lasting]
    level: decided
    input: |
      #define N 3
      ⸤
      #define A N
      ⸥
      A
    expected: '3'
  - name: protection survives rescans
    rules: [keep.lasting]
    level: decided
    input: |
      #define N 3
      #define I(x) x
      #define K ⸤N⸥
      I(I(⸤N⸥)) I(K)
    expected: 'N N'
  - name: protection does not survive expand
    rules: [keep.lasting, directive.expand]
    level: decided
    input: |
      #define N 3
      #expand define M ⸤N⸥
      #undef N
      #define N 4
      M
    expected: '4'
  - name: a definition goes on after its own closer
    rules: [keep.lasting]
    level: decided
    input: |
      #define N 3
      #define A ⸤N
      ⸥ + N
      [A]
    expected: '[N + 3]'
  - name: punctuators work between brackets
    rules: [keep.lasting]
    level: decided
    input: '⸤{ a∷b⸥ __BRACE_LEVEL__ }'
    expected: '{ a‿b 1 }'
  - name: a protected operand of a paste
    rules: [keep.paste]
    level: decided
    input: |
      #define my 1
      #define F(x) ⸤my⸥ ## _ ## x
      F(f)
    expected: 'my_f'
  - name: a protected operand between two pastes
    rules: [keep.paste]
    level: decided
    input: |
      #define a_b 1
      #define F(x, y) x ⨝ ⸤_⸥ ⨝ y
      F(a, b)
    expected: '1'
  - name: the rest of the brackets still protects
    rules: [keep.paste]
    level: decided
    input: |
      #define N 3
      #define F(x) x ## ⸤a N b⸥ ## x
      F(z)
    expected: 'za N bz'
  - name: an opener alone
    rules: [keep.balance]
    level: decided
    input: '⸤ a'
    error: {code: XC8001}
  - name: a closer alone
    rules: [keep.balance]
    level: decided
    input: 'a |>'
    error: {code: XC8001}
  - name: a definition that is never closed
    rules: [keep.balance]
    level: decided
    input: |
      #define A ⸤ a
      b
    error: {code: XC8001}
  - name: a pair around a definition that is never closed
    rules: [keep.balance]
    level: decided
    input: |
      ⸤
      #define A a
    error: {code: XC8001}
  - name: a comma parts a pair in a call
    rules: [keep.balance, keep.protect]
    level: decided
    input: |
      #define F(a, b) a b
      F(⸤1, 2⸥)
    error: {code: XC8001}
  - name: brackets in the arguments of a paste
    rules: [keep.paste]
    level: decided
    input: |
      #define a 1
      #define N 2
      #define JOIN(x, y) x ## y x
      JOIN(⸤a⸥, <| b N |>) JOIN(⸤⸥, c)
    expected: 'ab N a c'
  - name: brackets are not in a string
    rules: [keep.paste]
    level: decided
    input: |
      #define S(x) #x
      #define EACH(x, ...) #x __VA_TAIL__()
      S(⸤ a ⸥ + <|b|>) __STRINGIFY__(⸤c⸥) EACH(⸤d⸥, ⸤e⸥)
    expected: '"a + b" "c" "d" "e"'
  - name: an opener with no partner in a stringified argument
    rules: [keep.balance]
    level: decided
    input: |
      #define S(x) #x
      S(⸤a)
    error: {code: XC8001}
  - name: a closer with no partner in a pasted argument
    rules: [keep.balance]
    level: decided
    input: |
      #define P(x) b ## x
      P(a⸥)
    error: {code: XC8001}
  - name: brackets carry the attributes of an unexpanded inclusion over lines
    rules: [keep.lines, include.variants]
    files:
      t.h: "T U\n"
      data: abc
    input: |
      #define N 3
      #include_source "t.h" ⸤
        __prefix__(bind T N)
        __prefix__(bind U ⸤N⸥)
      ⸥
      #embed_resource "data" <|
        limit(1) |>
    expected: '3 N 97'
