dialect: ellipsis
level: published
cases:
  - name: punctuators yield themselves
    rules: [punctuator.macro]
    input: '[[a::b]] int v[] = { 1 };'
    expected: '[[a::b]] int v[] = { 1 };'
  - name: a brace cannot be undefined
    rules: [punctuator.macro]
    input: '#undef {'
    error: {code: XC6104}
  - name: a semicolon cannot be undefined
    rules: [punctuator.macro]
    input: '#undef ;'
    error: {code: XC6104}
  - name: brace levels
    rules: [punctuator.level]
    input: '__BRACE_LEVEL__ { __BRACE_LEVEL__ <% __BRACE_LEVEL__ %> } __BRACE_LEVEL__'
    expected: '0 { 1 <% 2 %> } 0'
  - name: two subscripts end together
    rules: [punctuator.level]
    input: 'a[b[__BRACKET_LEVEL__ + __ATTR_LEVEL__]] __BRACKET_LEVEL__'
    expected: 'a[b[2 + 0]] 0'
  - name: the attribute level
    rules: [punctuator.level]
    input: '[[a(__ATTR_LEVEL__)]] __ATTR_LEVEL__'
    expected: '[[a(1)]] 0'
  - name: subscripts inside an attribute
    rules: [punctuator.level]
    input: '[[a(x[y[0]] + __ATTR_LEVEL__)]] __ATTR_LEVEL__ __BRACKET_LEVEL__'
    expected: '[[a(x[y[0]] + 1)]] 0 0'
  - name: a level in a condition
    rules: [punctuator.level]
    input: |
      {
      #if __BRACE_LEVEL__ == 1
      inside
      #endif
      }
    expected: '{ inside }'
  - name: a brace from a macro counts
    rules: [punctuator.level]
    input: |
      #define BEGIN {
      BEGIN BEGIN __BRACE_LEVEL__
    expected: '{ { 2'
  - name: an attribute is one bracket
    rules: [punctuator.counting]
    level: decided
    input: '⟦a(__BRACKET_LEVEL__)⟧'
    expected: '[[a(1)]]'
  - name: a brace in an argument counts once
    rules: [punctuator.counting]
    level: decided
    input: |
      #define I(x) x
      I(I({)) __BRACE_LEVEL__
    expected: '{ 1'
  - name: a brace in a directive does not count
    rules: [punctuator.counting]
    level: decided
    input: |
      #expand define B {
      __BRACE_LEVEL__ B __BRACE_LEVEL__
    expected: '0 { 1'
  - name: no level is negative
    rules: [punctuator.counting]
    level: decided
    input: '} ] __BRACE_LEVEL__ __BRACKET_LEVEL__'
    expected: '} ] 0 0'
  - name: tokens after each brace
    rules: [punctuator.addition]
    level: decided
    input: |
      #gather { in(__BRACE_LEVEL__)
      #gather } out(__BRACE_LEVEL__)
      { { } }
    expected: '{ in(1) { in(2) } out(1) } out(0)'
  - name: an addition that holds its own punctuator
    rules: [punctuator.addition]
    level: decided
    input: |
      #gather ; tick();
      a; b;
    expected: 'a; tick(); b; tick();'
