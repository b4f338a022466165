dialect: c
level: published
cases:
  - name: a splice continues a definition
    rules: [lex.splice]
    input: |
      #define PAIR left \
          right
      [PAIR]
    expected: '[left right]'
  - name: a splice inside a macro name
    rules: [lex.splice]
    input: |
      #define WIDTH 80
      WID\
      TH
    expected: '80'
  - name: a splice inside a directive name
    rules: [lex.splice]
    input: |
      #def\
      ine A 1
      A
    expected: '1'
  - name: a splice inside an operator
    rules: [lex.splice]
    input: |
      a <\
      <\
      = b
    expected: a <<= b
  - name: a splice inside a string
    rules: [lex.splice]
    input: |
      "ab\
      cd"
    expected: '"abcd"'
  - name: a splice between the name and the parameter list
    rules: [lex.splice, define.function]
    input: |
      #define F\
      (x) [x]
      F(1)
    expected: '[1]'
  - name: a splice continues a line comment
    rules: [lex.splice, lex.comment]
    input: |
      a // one \
      two
      b
    expected: a b
  - name: splices inside the marks of a comment
    rules: [lex.splice, lex.comment]
    input: |
      a /\
      * hidden *\
      / b
    expected: a b
  - name: a hash after a splice starts no directive
    rules: [lex.splice, directive.line]
    input: |
      a \
      #define B 1
      B
    expected: 'a # define B 1 B'
  - name: only the last backslash of a line splices
    rules: [lex.splice]
    input: |
      "a\\
      n"
    expected: '"a\n"'
  - name: a splice onto an empty line ends the definition
    rules: [lex.splice]
    input: |
      #define A 1 \

      A 2
    expected: 1 2
  - name: trigraphs are ordinary characters
    rules: [lex.no-trigraphs]
    input: |
      "really??!" a ??( b
    expected: '"really??!" a ??( b'
  - name: lines may end in CRLF
    rules: [lex.line-end]
    level: decided
    input: "#define A 1 \\\r\n 2\r\n[A]\r\n"
    expected: '[1 2]'
  - name: lines may end in CR
    rules: [lex.line-end]
    level: decided
    input: "#define A 1\r[A]\r\n"
    expected: '[1]'
  - name: the last line needs no line end
    rules: [lex.line-end]
    level: decided
    input: "#if 1\na\n#endif"
    expected: a
  - name: a header's last line does not run into the next
    rules: [lex.line-end]
    level: decided
    files:
      a.h: "a"
    input: |
      #include "a.h"
      b
    expected: a b
  - name: a byte-order mark does not hide a directive
    rules: [lex.line-end]
    level: decided
    files:
      a.h: "\ufeff#define A 1\n"
    input: |
      #include "a.h"
      A
    expected: '1'
