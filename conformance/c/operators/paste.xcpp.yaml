dialect: c
level: published
prelude: |
  #define GLUE(a, b) a ## b
  #define JOIN(a, b) GLUE(a, b)
  #define GLUE3(a, b, c) a ## b ## c
cases:
  - name: names and numbers
    rules: [paste.join]
    input: |
      GLUE(get_, x) GLUE(r, 2) GLUE(1, 0) GLUE(1, UL)
    expected: get_x r2 10 1UL
  - name: punctuators
    rules: [paste.join]
    input: |
      GLUE(-, >) GLUE(<<, =) GLUE(>, >=) GLUE(&, &) GLUE(!, =)
    expected: -> <<= >>= && !=
  - name: the parts of a floating constant
    rules: [paste.join, lex.number]
    input: |
      GLUE(1, .) GLUE(., 5) GLUE(1e, -) GLUE(2., f)
    expected: 1. .5 1e- 2.f
  - name: a number that is no constant
    rules: [paste.join, lex.number]
    input: |
      GLUE(3, rd) JOIN(x, GLUE(3, rd))
    expected: 3rd x3rd
  - name: a prefix and a literal
    rules: [paste.join, lex.literal]
    input: |
      GLUE(L, "a") GLUE(L, 'a')
    expected: L"a" L'a'
  - name: a Unicode prefix and a literal
    rules: [paste.join, lex.literal]
    input: |
      GLUE(u8, "a") GLUE(U, 'a')
    expected: u8"a" U'a'
  - name: a chain of pastes
    rules: [paste.join]
    input: |
      GLUE3(a, _, 1)
    expected: a_1
  - name: only the tokens that touch are pasted
    rules: [paste.join]
    input: |
      GLUE(a b, c d) GLUE3(a, b c, d)
    expected: a bc d ab cd
  - name: a paste in an object-like macro
    rules: [paste.join]
    input: |
      #define A left ## right
      A
    expected: leftright
  - name: comments around the operator
    rules: [paste.join, lex.comment]
    input: |
      #define F(x) x /* a */ ## /* b */ _t
      F(size)
    expected: size_t
  - name: a double hash from an argument is no operator
    rules: [paste.join]
    input: |
      #define I(x) x
      I(a ## b)
    expected: 'a ## b'
  - name: a double hash made by pasting is no operator
    rules: [paste.join]
    input: |
      #define BETWEEN(op) a op b
      BETWEEN(GLUE(#, #))
    expected: 'a ## b'
  - name: operands are not expanded
    rules: [paste.operand]
    input: |
      #define A 1
      #define B 2
      GLUE(A, B) JOIN(A, B)
    expected: AB 12
  - name: a name in the body is pasted and not expanded
    rules: [paste.operand]
    input: |
      #define A wrong
      #define F(x) A ## x
      F(1)
    expected: A1
  - name: the rest of an operand is expanded by the rescan
    rules: [paste.operand]
    input: |
      #define N 1
      GLUE(N N, N N)
    expected: 1 NN 1
  - name: a call in an operand loses its name
    rules: [paste.operand]
    input: |
      #define F(x) wrong
      GLUE(a, F(1))
    expected: aF(1)
  - name: a paste inside an operand of itself is not made
    rules: [paste.operand]
    input: |
      GLUE(a, GLUE(b, c)) JOIN(a, JOIN(b, c))
    expected: aGLUE(b, c) abc
  - name: an empty operand on either side
    rules: [paste.empty]
    input: |
      [GLUE(, b)] [GLUE(a, )]
    expected: '[b] [a]'
  - name: two empty operands give nothing
    rules: [paste.empty]
    input: |
      [GLUE(,)]
    expected: '[]'
  - name: an empty operand in the middle of a chain
    rules: [paste.empty]
    input: |
      GLUE3(a, , c)
    expected: ac
  - name: two or three empty operands in a chain
    rules: [paste.empty]
    input: |
      [GLUE3(a, , )] [GLUE3(, b, )] [GLUE3(, , c)] [GLUE3(, , )]
    expected: '[a] [b] [c] []'
  - name: an empty left operand does not pass the paste to the token before
    rules: [paste.empty]
    input: |
      #define F(x) a x ## b
      F() F(c)
    expected: a b a cb
  - name: an empty right operand does not pass the paste to the token after
    rules: [paste.empty]
    input: |
      #define F(x) a ## x b
      F() F(c)
    expected: a b ac b
  - name: any token may be pasted with nothing
    rules: [paste.empty]
    input: |
      GLUE("a", ) GLUE(, ;) GLUE((), )
    expected: '"a" ; ()'
  - name: a comma before an empty named operand stays
    rules: [paste.empty]
    input: |
      #define F(x) f(a, ## x)
      F()
    expected: f(a, )
  - name: an empty macro is not an empty operand
    rules: [paste.empty, paste.operand]
    input: |
      #define E
      GLUE(a, E) JOIN(a, E)
    expected: aE a
  - name: a name pasted with nothing is expanded by the rescan
    rules: [paste.empty, paste.rescan]
    input: |
      #define N 1
      GLUE(N, ) GLUE(, N)
    expected: 1 1
  - name: pasting with nothing keeps an argument from being expanded first
    rules: [paste.empty, paste.operand]
    input: |
      #define N 1
      #define S(x) #x
      #define F(x, nothing) S(x ## nothing)
      F(N, )
    expected: '"N"'
  - name: a pasted name is expanded
    rules: [paste.rescan]
    input: |
      #define AB 1
      GLUE(A, B)
    expected: '1'
  - name: a pasted name takes arguments from the body
    rules: [paste.rescan]
    input: |
      #define ON_1(x) [x]
      #define F(n, x) ON_ ## n(x)
      F(1, a)
    expected: '[a]'
  - name: a pasted name takes arguments from the text
    rules: [paste.rescan]
    input: |
      #define ON_1(x) [x]
      GLUE(ON_, 1)(a) JOIN(ON_, 1)
      (b)
    expected: '[a] [b]'
  - name: a pasted name takes arguments from its operand
    rules: [paste.rescan]
    input: |
      #define ON_1(x) [x]
      GLUE(ON_, 1(a))
    expected: '[a]'
  - name: a pasted name is no parameter
    rules: [paste.rescan]
    input: |
      #define F(ab) a ## b ab
      F(1)
    expected: ab 1
  - name: the middle of a chain is not expanded
    rules: [paste.rescan]
    input: |
      #define ab wrong
      #define bc wrong
      GLUE3(a, b, c)
    expected: abc
  - name: two punctuators that make none
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(+, -)
    error: {code: XC6203}
  - name: a dot and a name
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(., field)
    error: {code: XC6203}
  - name: a name and a bracket
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(f, (1))
    error: {code: XC6203}
  - name: two strings
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE("a", "b")
    error: {code: XC6203}
  - name: a name that is no prefix and a string
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(x, "b")
    error: {code: XC6203}
  - name: two slashes make no comment
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(/, /) a
    error: {code: XC6203}
  - name: a sign and a number
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(-, 1)
    error: {code: XC6203}
  - name: a name and a number with a dot
    rules: [paste.invalid]
    level: decided
    input: |
      GLUE(v, 1.5)
    error: {code: XC6203}
  - name: an invalid paste in a macro that is never used
    rules: [paste.invalid]
    level: decided
    input: |
      #define BAD + ## -
      a
    expected: a
