dialect: c
level: extension
cases:
  - name: the pragma is dropped, and other names are free
    rules: [gnu.poison]
    input: |
      gets
      #pragma GCC poison gets puts
      fgets "gets" /* gets */
    expected: |
      gets fgets "gets"
  - name: a use in the text
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets puts
      puts(s);
    error: {code: XC6105}
  - name: a use in a body
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets
      #define READ gets
    error: {code: XC6105}
  - name: a definition
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets
      #define gets 1
    error: {code: XC6105}
  - name: a test
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets
      #ifdef gets
      #endif
    error: {code: XC6105}
  - name: a later condition
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets
      #if 0
      #elif defined gets
      #endif
    error: {code: XC6105}
  - name: an argument that is dropped
    rules: [gnu.poison]
    input: |
      #define DROP(x)
      #pragma GCC poison gets
      DROP(
      gets)
    error: {code: XC6105}
  - name: a paste
    rules: [gnu.poison]
    input: |
      #define GLUE(a, b) a ## b
      #pragma GCC poison gets
      GLUE(ge, ts)
    error: {code: XC6105}
  - name: a use in a header
    rules: [gnu.poison]
    files:
      a.h: |
        gets
    input: |
      #pragma GCC poison gets
      #include "a.h"
    error: {code: XC6105}
  - name: through the operator
    rules: [gnu.poison]
    input: |
      _Pragma("GCC poison gets")
      gets
    error: {code: XC6105}
  - name: an earlier macro may give the name
    rules: [gnu.poison]
    input: |
      #define READ gets
      #pragma GCC poison gets
      READ
    expected: |
      gets
  - name: a skipped group may hold the name
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets
      #if 0
      gets
      #endif
      a
    expected: |
      a
  - name: a name may be poisoned twice
    rules: [gnu.poison]
    input: |
      #pragma GCC poison gets
      #pragma GCC poison gets
      a
    expected: |
      a
  - name: only a name can be poisoned
    rules: [gnu.poison]
    input: |
      #pragma GCC poison 1
    error: {code: XC6003}
