dialect: c
level: published
cases:
  - name: blanks around the hash
    rules: [directive.line]
    input: |2
        	#  	define	A	1
      A
    expected: '1'
  - name: comments around the hash
    rules: [directive.line]
    input: |
      /* a */ # /* b */ define /* c */ A /* d */ 1
      A
    expected: '1'
  - name: a directive after a comment of several lines
    rules: [directive.line]
    input: |
      /* a
       */ #define A 1
      A
    expected: '1'
  - name: a hash after a token starts no directive
    rules: [directive.line]
    input: |
      ; #define A 1
      A
    expected: '; # define A 1 A'
  - name: a line end inside a comment starts no line
    rules: [directive.line, lex.comment]
    input: |
      a /*
      */ #define A 1
      A
    expected: 'a # define A 1 A'
  - name: a hash after an empty macro starts no directive
    rules: [directive.line]
    input: |
      #define E
      a
      E #define B 1
      B
    expected: 'a # define B 1 B'
  - name: a directive's name is not replaced
    rules: [directive.line]
    input: |
      #define undef define
      #define A 1
      #undef A
      A
    expected: A
  - name: a hash alone does nothing
    rules: [directive.line]
    input: |
      #
      # /* nothing */
      a
    expected: a
  - name: an expansion is never a directive
    rules: [directive.line]
    input: |
      #define HASH #
      a
      HASH define B 1
      B
    expected: 'a # define B 1 B'
  - name: an unknown directive
    rules: [directive.unknown]
    level: decided
    input: |
      a
      #import_all x
    error: {code: XC6002, line: 2}
  - name: a macro cannot name a directive
    rules: [directive.unknown]
    level: decided
    input: |
      #define D define
      #D A 1
    error: {code: XC6002, line: 2}
  - name: a token after endif
    rules: [directive.extra-tokens]
    input: |
      #if 1
      #endif GUARD
    error: {code: XC6003, line: 2}
  - name: a token after else
    rules: [directive.extra-tokens]
    input: |
      #if 0
      #else if 1
      #endif
    error: {code: XC6003, line: 2}
  - name: two names after ifdef
    rules: [directive.extra-tokens]
    input: |
      #ifdef A || B
      #endif
    error: {code: XC6003, line: 1}
  - name: two names after undef
    rules: [directive.extra-tokens]
    input: |
      #undef A B
    error: {code: XC6003, line: 1}
  - name: a comment is no extra token
    rules: [directive.extra-tokens]
    input: |
      #ifndef A // why
      a
      #else /* A */
      #endif // A
    expected: a
