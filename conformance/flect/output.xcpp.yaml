dialect: flect
level: decided
compare: exact
cases:
  - name: blanks and comments are copied
    rules: [output.text]
    input: "\ta  /* b */ // c \n\n"
    expected: "\ta  /* b */ // c \n\n"
  - name: tokens keep their line numbers
    rules: [output.text]
    input: "\\if false\none\ntwo\n\\else\nfive\n\\endif\nseven\n"
    expected: "\n\n\n\nfive\n\nseven\n"
  - name: a comment inside a directive leaves only its line ends
    rules: [output.text]
    input: "\\define /* one\ntwo */ A;"
    expected: "\n;"
  - name: a comment after a condition belongs to the section
    rules: [output.text]
    input: '\if true /* kept */\endif\if false /* dropped */\endif'
    expected: ' /* kept */'
  - name: names are not glued
    rules: [output.text]
    input: 'a\if(true)b\endif'
    expected: a b
  - name: operators are not glued into a comment
    rules: [output.text]
    input: '/\define A*'
    expected: / *
  - name: no space is added beside a blank
    rules: [output.text]
    input: 'a \define A;\undef A b'
    expected: a ; b
  - name: a CR ends a comment, and stays as a line end
    rules: [output.text]
    input: "// a\r\\if false\rb\r\\endif\rc\r"
    expected: "// a\r\r\r\rc\r"
