dialect: c
level: published
cases:
  - name: operators from a body and from the text stay apart
    rules: [output.separate]
    input: |
      #define NEG -
      #define LT <
      -NEG NEG- LT< LT=
    expected: '- - - - < < < ='
  - name: an empty macro keeps its neighbours apart
    rules: [output.separate]
    input: |
      #define E
      +E+ &E& -E>
    expected: + + & & - >
  - name: an empty argument keeps its neighbours apart
    rules: [output.separate]
    input: |
      #define F(x) +x+
      F()
    expected: + +
  - name: an argument and the body stay apart
    rules: [output.separate]
    input: |
      #define NEGATE(x) -x
      NEGATE(-1)
    expected: '- - 1'
  - name: names and numbers from adjacent calls stay apart
    rules: [output.separate]
    input: |
      #define I(x) x
      I(a)I(b) I(1)I(2) I(a)1 I(1)a
    expected: a b 1 2 a 1 1 a
  - name: no comment is formed
    rules: [output.separate]
    input: |
      #define I(x) x
      I(/)/ a I(/)* b */ c
    expected: / / a / * b * / c
  - name: a number takes in no dot or sign
    rules: [output.separate]
    input: |
      #define I(x) x
      I(1). I(.)5 I(1e)+ I(0x1p)-
    expected: 1 . . 5 1e + 0x1p -
  - name: a name does not become a prefix
    rules: [output.separate]
    input: |
      #define I(x) x
      I(L)"a" I(L)'a' I(u8)"a"
    expected: L "a" L 'a' u8 "a"
  - name: three dots do not become an ellipsis
    rules: [output.separate]
    input: |
      #define I(x) x
      I(.)I(.)I(.)
    expected: . . .
  - name: no digraph is formed
    rules: [output.separate]
    input: |
      #define I(x) x
      a I(<): I(%)> I(%): I(:)>
    expected: 'a < : % > % : : >'
  - name: a number and a character constant stay apart
    rules: [output.separate]
    input: |
      #define I(x) x
      I(1)'2'
    expected: 1 '2'
