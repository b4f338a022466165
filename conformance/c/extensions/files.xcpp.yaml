dialect: c
level: extension
cases:
  - name: the include level counts the open files
    rules: [gnu.file-macros]
    files:
      a.h: |
        __INCLUDE_LEVEL__
        #include "b.h"
        __INCLUDE_LEVEL__
      b.h: |
        __INCLUDE_LEVEL__
    input: |
      __INCLUDE_LEVEL__
      #include "a.h"
      __INCLUDE_LEVEL__
    expected: |
      0 1 2 1 0
  - name: the include level is that of the use
    rules: [gnu.file-macros]
    files:
      a.h: |
        #define LEVEL __INCLUDE_LEVEL__
    input: |
      #include "a.h"
      LEVEL
    expected: |
      0
  - name: the file's name has no directory
    rules: [gnu.file-macros]
    files:
      lib/a.h: |
        __FILE_NAME__
    input: |
      #include "lib/a.h"
    expected: |
      "a.h"
  - name: the file's name follows a line directive
    rules: [gnu.file-macros]
    input: |
      #line 1 "src/grammar.y"
      __FILE_NAME__
    expected: |
      "grammar.y"
  - name: the base file is the main one
    rules: [gnu.file-macros]
    files:
      a.h: |
        #define AGAIN
        #include __BASE_FILE__
    input: |
      #ifdef AGAIN
      main
      #else
      #include "a.h"
      #endif
    expected: |
      main
  - name: all three count as defined
    rules: [gnu.file-macros]
    input: |
      #if defined __BASE_FILE__ && defined __FILE_NAME__ && defined __INCLUDE_LEVEL__
      yes
      #else
      no
      #endif
    expected: |
      yes
  - name: a program may define its own
    rules: [gnu.file-macros]
    input: |
      #define __FILE_NAME__ "mine"
      __FILE_NAME__
    expected: |
      "mine"
  - name: a system header may define a macro differently
    rules: [gnu.system-header]
    files:
      a.h: |
        #pragma GCC system_header
        #define EOF (-1)
    input: |
      #define EOF -1
      #include "a.h"
      EOF
    expected: |
      (-1)
  - name: a system header may have extra tokens and overflow
    rules: [gnu.system-header]
    files:
      a.h: |
        #pragma GCC system_header
        #if 0x7fffffffffffffff + 1 < 0
        wraps
        #endif WRAPS
    input: |
      #include "a.h"
    expected: |
      wraps
  - name: what a system header includes is one too
    rules: [gnu.system-header]
    files:
      a.h: |
        #pragma GCC system_header
        #include "b.h"
      b.h: |
        #define A 2
    input: |
      #define A 1
      #include "a.h"
      A
    expected: |
      2
  - name: a system header may not hold an error directive
    rules: [gnu.system-header]
    files:
      a.h: |
        #pragma GCC system_header
        #error no
    input: |
      #include "a.h"
    error: {code: XC6005}
  - name: the lines before the pragma are not excused
    rules: [gnu.system-header]
    files:
      a.h: |
        #define A 2
        #pragma GCC system_header
    input: |
      #define A 1
      #include "a.h"
    error: {code: XC6103}
  - name: the includer is not excused
    rules: [gnu.system-header]
    files:
      a.h: |
        #pragma GCC system_header
        #define A 1
    input: |
      #include "a.h"
      #define A 2
    error: {code: XC6103}
  - name: the main file cannot excuse itself
    rules: [gnu.system-header]
    input: |
      #pragma GCC system_header
      #define A 1
      #define A 2
    error: {code: XC6103}
