dialect: c
level: decided
cases:
  - name: the bytes become a list
    rules: [embed.bytes, embed.spelling]
    files:
      data.bin: "AB0"
    input: |
      {
      #embed "data.bin"
      }
    expected: '{65, 66, 48}'
  - name: one byte has no comma
    rules: [embed.bytes, embed.spelling]
    files:
      data.bin: "A"
    input: |
      #embed "data.bin"
    expected: '65'
  - name: a resource is not preprocessed
    rules: [embed.bytes, embed.spelling]
    files:
      data.bin: "#\\\n/*"
    input: |
      #embed "data.bin"
    expected: 35, 92, 10, 47, 42
  - name: bytes beyond ASCII are positive
    rules: [embed.bytes, embed.spelling]
    files:
      data.bin: "\u00e9"
    input: |
      #embed "data.bin"
    expected: 195, 169
  - name: an empty resource gives nothing
    rules: [embed.bytes]
    level: published
    files:
      empty.bin: ""
    input: |
      {
      #embed "empty.bin"
      }
    expected: '{ }'
  - name: a macro gives the name and the parameters
    rules: [embed.bytes, embed.spelling]
    files:
      data.bin: "ABC"
    input: |
      #define RESOURCE "data.bin" limit(1)
      #embed RESOURCE
    expected: '65'
  - name: a missing resource
    rules: [embed.bytes]
    level: published
    input: |
      #embed "missing.bin"
    error: {code: XC4001, line: 1}
  - name: a limit cuts the list short
    rules: [embed.limit, embed.spelling]
    files:
      data.bin: "ABC"
    input: |
      #embed "data.bin" limit(2)
    expected: 65, 66
  - name: a limit beyond the end adds nothing
    rules: [embed.limit, embed.spelling]
    files:
      data.bin: "AB"
    input: |
      #embed "data.bin" limit(100)
    expected: 65, 66
  - name: a limit is an expression with macros
    rules: [embed.limit, embed.spelling]
    files:
      data.bin: "ABC"
    input: |
      #define N 3
      #embed "data.bin" limit((N + 1) / 2)
    expected: 65, 66
  - name: a limit of zero makes a resource empty
    rules: [embed.limit, embed.affix]
    level: published
    files:
      data.bin: "ABC"
    input: |
      #embed "data.bin" limit(0) prefix(a) if_empty(none)
    expected: none
  - name: a negative limit
    rules: [embed.limit]
    level: published
    files:
      data.bin: "ABC"
    input: |
      #embed "data.bin" limit(-1)
    error: {code: XC6003, line: 1}
  - name: defined in a limit
    rules: [embed.limit]
    level: published
    files:
      data.bin: "ABC"
    input: |
      #embed "data.bin" limit(defined A)
    error: {code: XC6301, line: 1}
  - name: prefix and suffix surround the list
    rules: [embed.affix, embed.spelling]
    files:
      data.bin: "AB"
    input: |
      #embed "data.bin" suffix(, 0) if_empty(none) prefix(f(1, 2),)
    expected: f(1, 2), 65, 66, 0
  - name: an empty resource gets only if_empty
    rules: [embed.affix]
    level: published
    files:
      empty.bin: ""
    input: |
      #embed "empty.bin" prefix(a) suffix(b) if_empty({0, 0})
    expected: '{0, 0}'
  - name: parameters between double underscores
    rules: [embed.parameter, embed.spelling]
    files:
      data.bin: "AB"
    input: |
      #embed "data.bin" __limit__(1) __prefix__([1],) __suffix__(;)
    expected: '[1], 65;'
  - name: a repeated parameter
    rules: [embed.parameter]
    level: published
    files:
      data.bin: "AB"
    input: |
      #embed "data.bin" limit(1) limit(1)
    error: {code: XC6003, line: 1}
  - name: an unknown parameter
    rules: [embed.parameter]
    level: published
    files:
      data.bin: "AB"
    input: |
      #embed "data.bin" acme::packed(1)
    error: {code: XC6003, line: 1}
  - name: a standard parameter needs its brackets
    rules: [embed.parameter]
    level: published
    files:
      data.bin: "AB"
    input: |
      #embed "data.bin" prefix
    error: {code: XC6003, line: 1}
