dialect: flect
level: published
cases:
  - name: a defined name is not replaced
    rules: [define.name]
    input: '\define A A'
    expected: A
  - name: define takes one name
    rules: [define.name]
    input: '\define A B \if B b \endif'
    expected: B
  - name: a definition outlives its section
    rules: [define.name]
    input: '\if true \define A \endif \if A a \endif'
    expected: a
  - name: define with no name
    rules: [define.name]
    input: '\define'
    error: {code: XC7003}
  - name: undef with a bracketed name
    rules: [define.name]
    input: '\define A \undef (A)'
    error: {code: XC7003}
  - name: defining twice
    rules: [define.twice]
    input: |
      \define A
      \define A
    error: {code: XC7007, line: 2}
  - name: undefining what was never defined
    rules: [define.twice]
    input: '\undef A'
    error: {code: XC7008}
  - name: undefining twice
    rules: [define.twice]
    input: |
      \define A \undef A
      \undef A
    error: {code: XC7008, line: 2}
  - name: defining again after undef
    rules: [define.twice]
    input: '\define A \undef A \define A \if A a \endif'
    expected: a
  - name: a dead define of a defined name
    rules: [define.twice]
    input: '\define A \if !A \define A \endif a'
    expected: a
  - name: a dead undef of an undefined name
    rules: [define.twice]
    input: '\if A \undef A \endif a'
    expected: a
  - name: defining a reserved name
    rules: [define.reserved]
    input: '\define Flect_Mine'
    error: {code: XC7006}
  - name: the bare prefix is reserved
    rules: [define.reserved]
    input: '\define Flect_'
    error: {code: XC7006}
  - name: defining a reserved name in dead text
    rules: [define.reserved]
    input: '\if false \define Flect_Mine \endif'
    error: {code: XC7006}
  - name: undefining a reserved name in dead text
    rules: [define.reserved]
    input: '\if true \else \undef Flect_Mine \endif'
    error: {code: XC7006}
  - name: near misses are not reserved
    rules: [define.reserved]
    input: '\define Flect \define flect_A \define FlectA \define _Flect_A a'
    expected: a
  - name: a reserved name may be tested
    rules: [define.reserved]
    input: '\if Flect_Unheard_Of a \else b \endif'
    expected: b
  - name: a predefined name
    rules: [define.option]
    level: decided
    defines: {A: '', B: '1', C: 'true'}
    input: '\if A && B && C a \endif'
    expected: a
  - name: a reserved name may be predefined
    rules: [define.option]
    level: decided
    defines: {Flect_OS_Linux: ''}
    input: '\if Flect_OS_Linux a \endif'
    expected: a
  - name: a predefined reserved name cannot be undefined
    rules: [define.option, define.reserved]
    level: decided
    defines: {Flect_OS_Linux: ''}
    input: '\undef Flect_OS_Linux'
    error: {code: XC7006}
  - name: a predefined name may be undefined
    rules: [define.option]
    level: decided
    defines: {A: ''}
    input: '\undef A \if !A a \endif'
    expected: a
  - name: a predefined name cannot be defined again
    rules: [define.option, define.twice]
    level: decided
    defines: {A: ''}
    input: '\define A'
    error: {code: XC7007}
  - name: a predefinition cannot be false
    rules: [define.option]
    level: decided
    defines: {A: 'false'}
    input: a
    error: {code: XC7010, match: no value}
  - name: a predefinition needs a name
    rules: [define.option]
    level: decided
    defines: {a-b: ''}
    input: a
    error: {code: XC7010, match: not a name}
  - name: a live error directive
    rules: [error.directive]
    input: |
      \if !A
          \error "A is needed"
      \endif
    error: {code: XC7009, line: 2, match: A is needed}
  - name: an error message with quotes
    rules: [error.directive, lex.literal]
    level: decided
    input: '\error "no \"A\" here"'
    error: {code: XC7009, match: no "A" here}
  - name: a dead error directive takes its string with it
    rules: [error.directive]
    input: '\if false \error "never" \endif a'
    expected: a
  - name: an error directive needs a string
    rules: [error.directive]
    input: '\error stop'
    error: {code: XC7003}
