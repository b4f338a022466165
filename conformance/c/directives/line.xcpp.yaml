dialect: c
level: published
cases:
  - name: line numbers the next line
    rules: [line.number]
    input: |
      #line 500
      __LINE__
      __LINE__
    expected: 500 501
  - name: the number is decimal even with a leading zero
    rules: [line.number]
    input: |
      #line 0100
      __LINE__
    expected: '100'
  - name: the largest line number
    rules: [line.number]
    input: |
      #line 2147483647
      __LINE__
    expected: '2147483647'
  - name: the number may hold digit separators
    rules: [line.number]
    input: |
      #line 1'000
      __LINE__
    expected: '1000'
  - name: line sets the file name
    rules: [line.number]
    input: |
      #line 7 "grammar.y"
      __FILE__ __LINE__
    expected: '"grammar.y" 7'
  - name: a number alone keeps the file name
    rules: [line.number]
    input: |
      #line 7 "grammar.y"
      #line 20
      __FILE__ __LINE__
    expected: '"grammar.y" 20'
  - name: a backslash in the file name stays escaped
    rules: [line.number]
    input: |
      #line 1 "dir\\a.y"
      __FILE__
    expected: '"dir\\a.y"'
  - name: the operands of line are expanded
    rules: [line.number]
    input: |
      #define WHERE 30 NAME
      #define NAME "a.y"
      #line WHERE
      __LINE__ __FILE__
    expected: 30 "a.y"
  - name: a header's line directive ends with the header
    rules: [line.number, include.file]
    files:
      a.h: |
        #line 900 "other.y"
    input: |
      #line 10 "main.y"
      #include "a.h"
      __FILE__ __LINE__
    expected: '"main.y" 11'
  - name: a skipped line directive does nothing
    rules: [line.number, if.skipped]
    input: |
      #line 10
      #if 0
      #line 900
      #endif
      __LINE__
    expected: '13'
  - name: line needs a number
    rules: [line.malformed]
    level: decided
    input: |
      #line "a.y"
    error: {code: XC6003, line: 1}
  - name: a hexadecimal line number
    rules: [line.malformed]
    level: decided
    input: |
      #line 0x10
    error: {code: XC6003, line: 1}
  - name: line zero
    rules: [line.malformed]
    level: decided
    input: |
      #line 0
    error: {code: XC6003, line: 1}
  - name: a line number that is too large
    rules: [line.malformed]
    level: decided
    input: |
      #line 2147483648
    error: {code: XC6003, line: 1}
  - name: a file name with a prefix
    rules: [line.number]
    input: |
      #line 1 L"a.y"
    error: {code: XC6003, line: 1}
