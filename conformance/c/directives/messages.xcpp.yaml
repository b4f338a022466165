dialect: c
level: published
cases:
  - name: error stops the translation with its message
    rules: [message.error]
    input: |
      a
      #error too old
    error: {code: XC6005, line: 2, match: too old}
  - name: error needs no message
    rules: [message.error]
    input: |
      #error
    error: {code: XC6005, line: 1}
  - name: the message of an error is not expanded
    rules: [message.error]
    input: |
      #define OLD new
      #error too OLD
    error: {code: XC6005, line: 2, match: too OLD}
  - name: an error in a header
    rules: [message.error, include.file]
    files:
      a.h: |
        #error from the header
    input: |
      #include "a.h"
    error: {code: XC6005}
  - name: a skipped error does nothing
    rules: [message.error, if.skipped]
    input: |
      #if 0
      #error never
      #endif
      a
    expected: a
  - name: warning lets the translation go on
    rules: [message.warning]
    input: |
      a
      #warning take care
      b
    expected: a b
