dialect: c
level: published
cases:
  - name: the longest punctuator is taken
    rules: [lex.token, paste.join]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(x+++, =)
    expected: x ++ +=
  - name: a macro name inside a longer name is not replaced
    rules: [lex.token]
    input: |
      #define n 1
      n_ _n nn n1 n
    expected: n_ _n nn n1 1
  - name: two dots are two tokens
    rules: [lex.token, paste.join]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(.., 5)
    expected: . .5
  - name: two colons are one token
    rules: [lex.token, paste.join]
    input: |
      #define GLUE(a, b) a ## b
      gnu GLUE(:, :) cold
    expected: 'gnu :: cold'
  - name: other characters are tokens of their own
    rules: [lex.token]
    input: |
      #define A 1
      @A`A
    expected: '@ 1 ` 1'
  - name: a suffix is part of its number
    rules: [lex.number]
    input: |
      #define UL wrong
      #define f wrong
      #define x10 wrong
      1UL 1.f 0x10
    expected: 1UL 1.f 0x10
  - name: a sign after an exponent letter is part of the number
    rules: [lex.number]
    input: |
      #define N 2
      1e+N 0xE-N 0x1p+N 1P-N
    expected: 1e+N 0xE-N 0x1p+N 1P-N
  - name: a sign after another letter ends the number
    rules: [lex.number]
    input: |
      #define N 2
      0xF+N 1+N
    expected: 0xF + 2 1 + 2
  - name: a number need not be a valid constant
    rules: [lex.number]
    input: |
      #define rc wrong
      1.2.3.rc 9rc .5rc x.rc
    expected: 1.2.3.rc 9rc .5rc x.wrong
  - name: a digit separator starts no character constant
    rules: [lex.number]
    input: |
      #define N 2
      1'000 N 2'000
    expected: 1'000 2 2'000
  - name: a letter may follow a digit separator
    rules: [lex.number]
    input: |
      #define FF wrong
      0xAA'FF'FF
    expected: 0xAA'FF'FF
  - name: names in literals are not replaced
    rules: [lex.literal]
    input: |
      #define A 1
      "A" 'A' A
    expected: |
      "A" 'A' 1
  - name: an escaped quote does not end a literal
    rules: [lex.literal]
    input: |
      #define A 1
      "\" A" '\'' A "\\" A
    expected: |
      "\" A" '\'' 1 "\\" 1
  - name: one kind of quote is text inside the other
    rules: [lex.literal]
    input: |
      #define A 1
      '"' A '"' "'" A "'"
    expected: |
      '"' 1 '"' "'" 1 "'"
  - name: the wide prefix is part of its literal
    rules: [lex.literal]
    input: |
      #define L wrong
      L"a" L'a' L "a"
    expected: L"a" L'a' wrong "a"
  - name: Unicode prefixes are part of their literals
    rules: [lex.literal]
    input: |
      #define u wrong
      #define U wrong
      #define u8 wrong
      u"a" U"a" u8"a" u'a' U'a'
    expected: u"a" U"a" u8"a" u'a' U'a'
  - name: a character constant may have the prefix u8
    rules: [lex.literal]
    input: |
      #define u8 wrong
      u8'a'
    expected: u8'a'
  - name: any other name beside a literal is a token of its own
    rules: [lex.literal]
    input: |
      #define R 1
      #define PRI "d"
      R"(a)" "%"PRI
    expected: 1 "(a)" "%" "d"
  - name: a digraph starts a directive
    rules: [lex.digraph]
    input: |
      %:define A 1
      %:if A
      A
      %:endif
    expected: '1'
  - name: digraphs stringize and paste
    rules: [lex.digraph]
    input: |
      #define S(x) %:x
      #define GLUE(a, b) a %:%: b
      S(q) GLUE(q, 1)
    expected: '"q" q1'
  - name: digraphs keep their spelling
    rules: [lex.digraph, stringize.spelling]
    input: |
      #define S(x) #x
      S(<: :> <% %> %: %:%:)
    expected: '"<: :> <% %> %: %:%:"'
  - name: a digraph can be pasted together
    rules: [lex.digraph, paste.join]
    input: |
      #define GLUE(a, b) a ## b
      a GLUE(<, :) 0 GLUE(:, >)
    expected: 'a <: 0 :>'
  - name: a universal character name in a macro name
    rules: [lex.identifier]
    input: |
      #define caf\u00e9 1
      #define caf wrong
      caf\u00e9
    expected: '1'
  - name: the spellings of a universal character name are one name
    rules: [lex.identifier]
    input: |
      #define \u00e9t\u00e9 1
      \U000000E9t\u00E9
    expected: '1'
  - name: a letter beyond ASCII in a macro name
    rules: [lex.identifier, lex.encoding]
    level: decided
    input: |
      #define größe 1
      größe
    expected: '1'
  - name: a letter and its universal character name are one name
    rules: [lex.identifier, lex.encoding]
    level: decided
    input: |
      #define \u03c0 3
      π
    expected: '3'
  - name: text beyond ASCII in a string is kept
    rules: [lex.encoding]
    level: decided
    input: |
      "größe → 大"
    expected: '"größe → 大"'
  - name: an apostrophe in a skipped group
    rules: [lex.stray-quote]
    level: decided
    input: |
      #if 0
      this isn't C
      #endif
      a
    expected: a
