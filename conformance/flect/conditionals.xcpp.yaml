dialect: flect
level: published
cases:
  - name: a true section is kept
    rules: [if.select]
    input: 'a \if true b \endif c'
    expected: a b c
  - name: a false section is dropped
    rules: [if.select]
    input: 'a \if false b \endif c'
    expected: a c
  - name: else after a false condition
    rules: [if.select]
    input: '\if false a \else b \endif'
    expected: b
  - name: nothing after the chosen section is chosen
    rules: [if.select]
    input: '\if true a \elif false b \elif true c \else d \endif'
    expected: a
  - name: the first true elif wins
    rules: [if.select]
    input: '\if false a \elif false b \elif true c \elif true d \endif'
    expected: c
  - name: no section may be chosen
    rules: [if.select]
    input: '\if false a \elif false b \endif'
    expected: ''
  - name: sections may be empty
    rules: [if.select]
    input: '\if false \elif true \else a \endif b'
    expected: b
  - name: a section need not balance its brackets
    rules: [if.select]
    input: '\if true f( \else g[ \endif x)'
    expected: f(x)
  - name: undefining the tested name does not reopen the choice
    rules: [if.select, define.name]
    input: '\define A \if A \undef A a \elif !A b \else c \endif'
    expected: a
  - name: else belongs to the nearest if
    rules: [if.structure]
    input: '\if true a \if false b \else c \endif d \else e \endif'
    expected: a c d
  - name: an if with no endif
    rules: [if.structure]
    input: |
      \if true
      \if true
      \endif
    error: {code: XC7005, line: 1}
  - name: a dead section with no endif
    rules: [if.structure]
    input: '\if false a'
    error: {code: XC7005}
  - name: an endif with no if
    rules: [if.structure]
    input: |
      \if true \endif
      \endif
    error: {code: XC7004, line: 2}
  - name: an else with no if
    rules: [if.structure]
    input: '\else a'
    error: {code: XC7004}
  - name: an elif with no if
    rules: [if.structure]
    input: '\elif true a'
    error: {code: XC7004}
  - name: a second else
    rules: [if.structure]
    input: '\if false \else \else \endif'
    error: {code: XC7004}
  - name: an elif after else
    rules: [if.structure]
    input: '\if false \else \elif true \endif'
    error: {code: XC7004}
  - name: a true condition in dead text chooses nothing
    rules: [if.dead]
    input: '\if false \if true a \endif b \endif c'
    expected: c
  - name: an inner elif or else does not revive dead text
    rules: [if.dead]
    input: '\if false \if false a \elif true b \else c \endif \else d \endif'
    expected: d
  - name: a dead define defines nothing
    rules: [if.dead]
    input: '\if false \define A \endif \if A a \else b \endif'
    expected: b
  - name: a dead undef undefines nothing
    rules: [if.dead]
    input: '\define A \if false \undef A \endif \if A a \else b \endif'
    expected: a
  - name: a malformed condition in dead text
    rules: [if.dead-syntax]
    level: decided
    input: '\if false \if && \endif \endif'
    error: {code: XC7003}
  - name: a malformed elif after the chosen section
    rules: [if.dead-syntax]
    level: decided
    input: '\if true \elif ( \endif'
    error: {code: XC7003}
  - name: a second else in dead text
    rules: [if.dead-syntax]
    level: decided
    input: '\if false \if true \else \else \endif \endif'
    error: {code: XC7004}
  - name: a dead error directive still needs its string
    rules: [if.dead-syntax]
    level: decided
    input: '\if false \error oops \endif'
    error: {code: XC7003}
  - name: an unclosed string in dead text
    rules: [if.dead-syntax, lex.literal]
    level: decided
    input: '\if false " \endif'
    error: {code: XC7002}
