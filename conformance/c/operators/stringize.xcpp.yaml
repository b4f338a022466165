dialect: c
level: published
prelude: |
  #define S(x) #x
  #define SHOW(x) S(x)
cases:
  - name: tokens keep their spelling
    rules: [stringize.spelling]
    input: |
      S(0x1F+1.0e3f->a)
    expected: '"0x1F+1.0e3f->a"'
  - name: an empty argument gives an empty string
    rules: [stringize.spelling]
    input: |
      S() S( ) S(/**/)
    expected: '"" "" ""'
  - name: brackets and the commas in them
    rules: [stringize.spelling]
    input: |
      S(f(a,b, c))
    expected: '"f(a,b, c)"'
  - name: outer white space is dropped and inner becomes one space
    rules: [stringize.spelling]
    input: |
      S(   a  	 +    b   )
    expected: '"a + b"'
  - name: a comment is a space
    rules: [stringize.spelling, lex.comment]
    input: |
      S(a/* one */b /* two */ c)
    expected: '"a b c"'
  - name: a line end is a space
    rules: [stringize.spelling]
    input: |
      S(a
      b

        c)
    expected: '"a b c"'
  - name: a splice is no space
    rules: [stringize.spelling, lex.splice]
    input: |
      S(a+\
      b)
    expected: '"a+b"'
  - name: white space inside a literal is kept
    rules: [stringize.spelling, stringize.escape]
    input: |
      S("a   b"   ' ')
    expected: |
      "\"a   b\" ' '"
  - name: the spacing of a body is kept
    rules: [stringize.spelling]
    input: |
      #define SUM a+b  + c
      SHOW(SUM)
    expected: '"a+b + c"'
  - name: an argument takes the spacing of its parameter
    rules: [stringize.spelling]
    input: |
      #define TIGHT(x) S([x])
      #define LOOSE(x) S([ x ])
      TIGHT( a ) LOOSE(a)
    expected: '"[a]" "[ a ]"'
  - name: an expansion takes the spacing of its name
    rules: [stringize.spelling]
    input: |
      #define N   1
      SHOW((N)( N ))
    expected: '"(1)( 1 )"'
  - name: no space is put between tokens that would glue
    rules: [stringize.spelling]
    input: |
      #define I(x) x
      SHOW(I(a)I(b)I(+)+)
    expected: '"ab++"'
  - name: an empty macro at either end leaves no space
    rules: [stringize.spelling]
    input: |
      #define E
      SHOW(E a E)
    expected: '"a"'
  - name: an empty macro between two spaces leaves one
    rules: [stringize.spelling]
    input: |
      #define E
      SHOW(a E b)
    expected: '"a b"'
  - name: quotes and backslashes of a string are escaped
    rules: [stringize.escape]
    input: |
      S("a\tb\"c\\")
    expected: '"\"a\\tb\\\"c\\\\\""'
  - name: quotes and backslashes of a character constant are escaped
    rules: [stringize.escape]
    input: |
      S('"' '\'' '\\')
    expected: |
      "'\"' '\\'' '\\\\'"
  - name: a literal with a prefix is escaped too
    rules: [stringize.escape]
    input: |
      S(L"a\n" L'\0')
    expected: |
      "L\"a\\n\" L'\\0'"
  - name: a backslash outside a literal is not escaped
    rules: [stringize.escape]
    input: |
      S(a\tb)
    expected: '"a\tb"'
  - name: stringizing a stringized argument
    rules: [stringize.escape]
    input: |
      SHOW(SHOW(S(a)))
    expected: '"\"\\\"a\\\"\""'
  - name: the operand is not expanded
    rules: [stringize.operand]
    input: |
      #define N 1
      S(N) SHOW(N)
    expected: '"N" "1"'
  - name: a wrong call in the operand is no error
    rules: [stringize.operand]
    input: |
      #define TWO(a, b) a b
      S(TWO(1))
    expected: '"TWO(1)"'
  - name: white space may follow the hash
    rules: [stringize.operand]
    input: |
      #define F(a, b) # /* c */ b #a
      F(1, 2)
    expected: '"2" "1"'
  - name: a hash from an argument is no operator
    rules: [stringize.operand]
    input: |
      #define F(op, x) a op x
      F(#, b)
    expected: 'a # b'
  - name: a name before the hash is no prefix
    rules: [stringize.operand, output.separate]
    input: |
      #define F(x) L#x
      F(a)
    expected: L "a"
