dialect: flect
level: decided
cases:
  - name: text without directives is unchanged
    rules: [lex.directive]
    level: published
    input: 'pub fn main() -> i32 { 0; }'
    expected: 'pub fn main() -> i32 { 0; }'
  - name: directives in the middle of a line
    rules: [lex.directive]
    level: published
    input: 'f(\if true 1 \else 2 \endif, 3);'
    expected: 'f(1, 3);'
  - name: operands on later lines
    rules: [lex.directive]
    level: published
    input: |
      \define
      A
      \if

      A yes \endif
    expected: 'yes'
  - name: one directive may touch the next
    rules: [lex.directive]
    level: published
    input: '\define A\if A\undef A\endif\if!A gone\endif'
    expected: gone
  - name: a C directive is text
    rules: [lex.directive]
    input: |
      #if false
      kept
    expected: '#if false kept'
  - name: unknown directive
    rules: [lex.unknown]
    level: published
    input: |
      text
      \pragma once
    error: {code: XC7001, line: 2, match: pragma}
  - name: unknown directive in dead text
    rules: [lex.unknown]
    level: published
    input: '\if false \warning "w" \endif'
    error: {code: XC7001}
  - name: unknown directive two dead levels down
    rules: [lex.unknown]
    level: published
    input: '\if true \else \if true \nope \endif \endif'
    error: {code: XC7001}
  - name: a known name with more letters is unknown
    rules: [lex.unknown]
    level: published
    input: '\iftrue a \endif'
    error: {code: XC7001, match: iftrue}
  - name: a known name with a digit is unknown
    rules: [lex.unknown]
    level: published
    input: '\if false \else2 \endif'
    error: {code: XC7001}
  - name: directives are in lower case
    rules: [lex.unknown]
    level: published
    input: '\DEFINE A'
    error: {code: XC7001}
  - name: a space after the backslash
    rules: [lex.backslash]
    input: '\ define A'
    error: {code: XC7001, match: backslash}
  - name: no line splicing
    rules: [lex.backslash]
    input: |
      a \
      b
    error: {code: XC7001, line: 1}
  - name: a stray backslash in dead text
    rules: [lex.backslash]
    input: '\if false \+ \endif'
    error: {code: XC7001}
  - name: a backslash at the very end
    rules: [lex.backslash]
    input: 'a \'
    error: {code: XC7001}
  - name: a directive in a string is text
    rules: [lex.literal]
    input: '"\error \if"'
    expected: '"\error \if"'
  - name: an escaped quote does not end a string
    rules: [lex.literal]
    input: '"a\" \nope" b'
    expected: '"a\" \nope" b'
  - name: an escaped backslash does not escape the quote
    rules: [lex.literal]
    input: '"a\\" \if false b \endif "c"'
    expected: '"a\\" "c"'
  - name: a string in dead text hides an endif
    rules: [lex.literal]
    input: '\if false "\endif" a \endif b'
    expected: b
  - name: a string over two lines
    rules: [lex.literal]
    compare: exact
    input: |
      "one
      \endif"
    expected: |
      "one
      \endif"
  - name: comment marks in a string start no comment
    rules: [lex.literal]
    compare: exact
    input: '"/* //"\if false a \endif;'
    expected: '"/* //" ;'
  - name: an unclosed string
    rules: [lex.literal]
    input: |
      a
      "b
      c
    error: {code: XC7002, line: 2}
  - name: a quote in a character literal starts no string
    rules: [lex.literal]
    input: |
      '"' \if false a \endif '"'
    expected: |
      '"' '"'
  - name: escapes in character literals are not directives
    rules: [lex.literal]
    input: |
      '\n' '\\' '\'' '\u000000e9'
    expected: |
      '\n' '\\' '\'' '\u000000e9'
  - name: a lone apostrophe is text
    rules: [lex.literal]
    input: |
      \if false it's dead \else live \endif \if false isn't it \endif
    expected: live
  - name: a directive in a line comment is text
    rules: [lex.comment]
    compare: lines
    input: |
      // \error "no"
      \if false a \endif
    expected: |
      // \error "no"
  - name: a block comment in dead text hides an else
    rules: [lex.comment]
    input: |
      \if false /*
      \else */ a \endif b
    expected: b
  - name: a quote in a comment starts no string
    rules: [lex.comment]
    input: '/* " */ \if false a \endif b'
    expected: b
  - name: block comments do not nest
    rules: [lex.comment]
    input: '\if false /* /* */ \else a \endif'
    expected: a
  - name: the star of the opening does not close a comment
    rules: [lex.comment]
    input: '\if false /*/ \else */ a \endif b'
    expected: b
  - name: comments between the tokens of a directive
    rules: [lex.comment]
    input: |
      \define /* the name: */ A
      \if false // or else
          || /**/ A yes \endif
    expected: 'yes'
  - name: an unclosed comment
    rules: [lex.comment]
    input: |
      a
      /* b
    error: {code: XC7002, line: 2}
  - name: names hold digits and underscores
    rules: [lex.name]
    input: '\define _x86_64 \if _x86_64 && !_x86 yes \endif'
    expected: 'yes'
  - name: names differ by case
    rules: [lex.name]
    input: '\define debug \if DEBUG a \else b \endif'
    expected: b
  - name: a letter beyond ASCII does not end a name
    rules: [lex.name]
    input: '\define caf \if café a \else b \endif'
    expected: b
  - name: a name may start with true
    rules: [lex.name]
    input: '\if trueish || True a \else b \endif'
    expected: b
  - name: a literal cannot be defined
    rules: [lex.name]
    input: '\define false'
    error: {code: XC7003}
  - name: a name cannot start with a digit
    rules: [lex.name]
    input: '\define 3D'
    error: {code: XC7003}
