dialect: flect
level: published
cases:
  - name: an undefined name is false
    rules: [condition.operand]
    input: '\if A a \else b \endif'
    expected: b
  - name: a name is true only while it is defined
    rules: [condition.operand]
    input: '\if A a \endif \define A \if A b \endif \undef A \if A c \endif'
    expected: b
  - name: a number is no operand
    rules: [condition.operand]
    input: '\if 1 a \endif'
    error: {code: XC7003}
  - name: a string is no operand
    rules: [condition.operand]
    input: '\if "A" a \endif'
    error: {code: XC7003}
  - name: a missing condition
    rules: [condition.operand]
    input: '\if \endif'
    error: {code: XC7003, match: endif}
  - name: a condition cut short by the end of the file
    rules: [condition.operand]
    input: |
      \if true &&
    error: {code: XC7003, line: 1, match: end of the file}
  - name: the table of and
    rules: [condition.operator]
    input: |
      \if false && false a \endif \if false && true b \endif
      \if true && false c \endif \if true && true d \endif
    expected: d
  - name: the table of or
    rules: [condition.operator]
    input: |
      \if false || false a \endif \if false || true b \endif
      \if true || false c \endif \if true || true d \endif
    expected: b c d
  - name: negations pile up
    rules: [condition.operator]
    input: '\if !true a \endif \if !!true b \endif \if ! ! ! false c \endif'
    expected: b c
  - name: and binds tighter than or, on either side
    rules: [condition.operator]
    input: '\if true || true && false a \endif \if false && true || true b \endif'
    expected: a b
  - name: not binds tighter than and and or
    rules: [condition.operator]
    input: '\if !false && false a \endif \if !true || true b \endif'
    expected: b
  - name: brackets override precedence
    rules: [condition.operator]
    input: '\if false && (true || true) a \endif \if !((false) && false) b \endif'
    expected: b
  - name: long chains
    rules: [condition.operator]
    input: '\define C \if A || B || C || D a \endif \if C && C && D && C b \endif'
    expected: a
  - name: a skipped operand is not text
    rules: [condition.operator]
    input: '\if true || !(A && B) a \endif'
    expected: a
  - name: a skipped operand must be well formed
    rules: [condition.operator]
    input: '\if true || (A &&) a \endif'
    error: {code: XC7003}
  - name: an unclosed bracket
    rules: [condition.operator]
    input: '\if (true a \endif'
    error: {code: XC7003}
  - name: empty brackets
    rules: [condition.operator]
    input: '\if () a \endif'
    error: {code: XC7003}
  - name: a condition goes on after a line end
    rules: [condition.extent]
    level: decided
    input: |
      \if true
      && false
      a
      \else
      b
      \endif
    expected: b
  - name: a bracket or a not after a condition is text
    rules: [condition.extent]
    level: decided
    input: '\if true (a) \endif \if true !b \endif \if (true)) \endif'
    expected: (a) !b )
  - name: other operators are text
    rules: [condition.extent]
    level: decided
    input: '\if true & false \endif \if true == false \endif \if true | | a \endif'
    expected: '& false == false | | a'
  - name: else takes no condition
    rules: [condition.extent]
    level: decided
    input: '\if false \else false \endif && true'
    expected: false && true
