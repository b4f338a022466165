# Comments and literals, in which nothing is expanded.
cases:
  - name: a line comment hides a name
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      w // w
      w
    expected: |
      8 // w
      8

  - name: a block comment hides names on all its lines
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /* w
         w */ w
    expected: |
      /* w
         w */ 8

  - name: a definition can be commented out
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      // @def w = 9
      /* @def w = 10 */
      w
    expected: |
      // @def w = 9
      /* @def w = 10 */
      8

  - name: documentation tags are not directives
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /** @param w width */ w /// @return
    expected: |
      /** @param w width */ 8 /// @return

  - name: block comments do not nest
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /* /* w */ w */
    expected: |
      /* /* w */ 8 */

  - name: the star that opens a comment does not close it
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /*/ w */ w
    expected: |
      /*/ w */ 8

  - name: an empty comment ends at once
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /**/w/***/w
    expected: |
      /**/8/***/8

  - name: a quote in a comment opens no literal
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /* " */ w /* " */
    expected: |
      /* " */ 8 /* " */

  - name: a line comment hides the start of a block comment
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      // /*
      w // */
    expected: |
      // /*
      8 // */

  - name: a block comment hides the start of a line comment
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      /* // */ w
    expected: |
      /* // */ 8

  - name: a single slash starts no comment
    rules: [scan.comments]
    level: published
    input: |
      @def w = 8
      w / w / *w
    expected: |
      8 / 8 / *8

  - name: a line comment may end the file
    rules: [scan.comments]
    level: published
    input: |-
      @def w = 8
      w // w
    expected: 8 // w

  - name: a string hides a name
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      "w" w
    expected: |
      "w" 8

  - name: single quotes hide a name
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      'w' 'w w' w
    expected: |
      'w' 'w w' 8

  - name: a string hides a directive
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      "me@example.org @def" '@' w
    expected: |
      "me@example.org @def" '@' 8

  - name: an escaped quote does not end a literal
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      "\" w" '\' w' w
    expected: |
      "\" w" '\' w' 8

  - name: an escaped backslash does not hide the closing quote
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      "\\" w "\\" '\\' w '\\'
    expected: |
      "\\" 8 "\\" '\\' 8 '\\'

  - name: each kind of quote hides the other
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      '"' w '"' "'" w "'"
    expected: |
      '"' 8 '"' "'" 8 "'"

  - name: a string hides the start of a comment
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      "//" w "/*" w
    expected: |
      "//" 8 "/*" 8

  - name: an empty literal ends at once
    rules: [scan.literals]
    level: published
    input: |
      @def w = 8
      ""w""
    expected: |
      ""8""

  - name: a raw string hides quotes and names
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"(" w ")" w
    expected: |
      R"(" w ")" 8

  - name: a raw string spans lines
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"(
      w @nope
      #x
      )" w
    expected: |
      R"(
      w @nope
      #x
      )" 8

  - name: a backslash does not hide the end of a raw string
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"(\)" w ""
    expected: |
      R"(\)" 8 ""

  - name: only its own tag closes a raw string
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"ab()a" w )b" w )ab" w
    expected: |
      R"ab()a" w )b" w )ab" 8

  - name: a tag may be punctuation
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"*.+(" w )*x+" w )*.+" w
    expected: |
      R"*.+(" w )*x+" w )*.+" 8

  - name: a tag may have sixteen characters
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"0123456789abcdef(" w ")0123456789abcdef" w
    expected: |
      R"0123456789abcdef(" w ")0123456789abcdef" 8

  - name: a tag of seventeen characters makes an ordinary literal
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"0123456789abcdefg(" w ")0123456789abcdefg"
    expected: |
      R"0123456789abcdefg(" 8 ")0123456789abcdefg"

  - name: R before a string with no bracket opens no raw string
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      R"a b" w
    expected: |
      R"a b" 8

  - name: a name that ends in R opens no raw string
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def w = 8
      STR"(" w ")"
    expected: |
      STR"(" 8 ")"

  - name: a raw string hides a brace from a block
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def m = {R"(" } ")"}
      m
    expected: |
      R"(" } ")"

  - name: a raw string hides commas and brackets from an argument list
    rules: [scan.raw-strings]
    level: decided
    input: |
      @def one(a) = <a>
      one(R"x(",)")x")
    expected: |
      <R"x(",)")x">

  - name: an unclosed raw string is an error where it opens
    rules: [scan.raw-strings]
    level: decided
    input: |
      int a;
      auto s = R"x(text)";
      int b;
    error: {code: XC1002, line: 2}

  - name: the prefix of a literal is not a macro
    rules: [scan.literal-prefix]
    level: decided
    input: |
      @def L = 1
      @def u = 2
      @def U = 3
      @def u8 = 4
      L"a" u"a" U"a" u8"a" L u U u8
    expected: |
      L"a" u"a" U"a" u8"a" 1 2 3 4

  - name: the prefix of a character literal is not a macro
    rules: [scan.literal-prefix]
    level: decided
    input: |
      @def L = 1
      @def u8 = 4
      L'a' u8'a' L
    expected: |
      L'a' u8'a' 1

  - name: every raw prefix opens a raw string
    rules: [scan.literal-prefix]
    level: decided
    input: |
      @def w = 8
      LR"("w")" uR"("w")" UR"("w")" u8R"("w")" w
    expected: |
      LR"("w")" uR"("w")" UR"("w")" u8R"("w")" 8

  - name: the R of a raw string is not a macro
    rules: [scan.literal-prefix]
    level: decided
    input: |
      @def R = 1
      R"(a)" R "(a)"
    expected: |
      R"(a)" 1 "(a)"

  - name: any other name before a quote is a macro
    rules: [scan.literal-prefix]
    level: decided
    input: |
      @def TAG = "app: "
      TAG"ready"
    expected: |
      "app: ""ready"

  - name: outside an expression r is no prefix
    rules: [scan.literal-prefix, literal.raw-scanning]
    level: decided
    input: |
      @def r = L
      r"a"
    expected: |
      L"a"

  - name: a backslash continues a line comment more than once
    rules: [scan.continuation]
    level: decided
    input: |
      @def w = 8
      // a \
      w \
      @nope
      w
    expected: |
      // a \
      w \
      @nope
      8

  - name: a backslash continues a string
    rules: [scan.continuation]
    level: decided
    input: |
      @def w = 8
      "a \
      w" w
    expected: |
      "a \
      w" 8

  - name: a backslash continues a single-quoted literal
    rules: [scan.continuation]
    level: decided
    input: |
      @def w = 8
      'a \
      w' w
    expected: |
      'a \
      w' 8

  - name: a backslash inside a comment continues nothing
    rules: [scan.continuation]
    level: decided
    input: |
      @def w = 8
      // a \ b
      w
    expected: |
      // a \ b
      8

  - name: a backslash continues a stripped comment
    rules: [scan.continuation, scan.stripped-comment]
    level: decided
    input: |
      a@// one \
      two
      b
    expected: |
      a
      b

  - name: an apostrophe hides nothing
    rules: [scan.lone-quote]
    level: decided
    input: |
      @def w = 8
      don't w
      w won't
    expected: |
      don't 8
      8 won't

  - name: a lone double quote hides nothing
    rules: [scan.lone-quote]
    level: decided
    input: |
      @def w = 8
      5" w
      w "
    expected: |
      5" 8
      8 "

  - name: a lone quote does not hide a closing brace
    rules: [scan.lone-quote]
    level: decided
    input: |
      @def m = {it's}
      m
    expected: |
      it's

  - name: a literal after a lone quote is still opaque
    rules: [scan.lone-quote]
    level: decided
    input: |
      @def w = 8
      it's "w" w
    expected: |
      it's "w" 8

  - name: a quote whose only partner is escaped is alone
    rules: [scan.lone-quote]
    level: decided
    input: |
      @def w = 8
      " w \"
    expected: |
      " 8 \"

  - name: an unclosed comment is an error where it opens
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      int a;
      /* one
      two
    error: {code: XC1002, line: 2}

  - name: an unclosed stripped comment is an error
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      int a;
      @/* one
      two
    error: {code: XC1002, line: 2}

  - name: slash star slash is not a whole comment
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      /*/
    error: {code: XC1002, line: 1}

  - name: an unclosed comment in a block is reported as a comment
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      @def m =
      {
          /* a
      }
    error: {code: XC1002, line: 3}

  - name: an unclosed comment in a line body is an error
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      a
      @def m = 1 /* b
      c
    error: {code: XC1002, line: 2}

  - name: an unclosed comment in an argument is an error
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      @def f(a) = a
      f(1,
      /* b)
    error: {code: XC1002, line: 3}

  - name: an unclosed comment on a preprocessor line is an error
    rules: [scan.unclosed-comment]
    level: decided
    input: |
      a
      #define A /* b
      c
    error: {code: XC1002, line: 2}

  - name: a quote with no partner on a continued line is ordinary
    rules: [scan.lone-quote, scan.continuation]
    level: decided
    input: |
      @def w = 8
      it's w \
      w
      w
    expected: |
      it's 8 \
      8
      8
