dialect: c
level: published
cases:
  - name: the line is counted from one
    rules: [predefined.position]
    input: |
      __LINE__

      __LINE__
    expected: 1 3
  - name: spliced lines and comments are counted
    rules: [predefined.position]
    input: |
      a \
      b /*
      */
      __LINE__
    expected: a b 4
  - name: the line in a body is that of the use
    rules: [predefined.position]
    input: |
      #define HERE __LINE__

      HERE
      HERE
    expected: 3 4
  - name: the line after a call of several lines
    rules: [predefined.position]
    input: |
      #define DROP(x)
      DROP(
        a
      )
      __LINE__
    expected: '5'
  - name: a header counts its own lines
    rules: [predefined.position, include.file]
    files:
      a.h: |
        __LINE__
    input: |

      #include "a.h"
      __LINE__
    expected: 1 3
  - name: the line in a condition
    rules: [predefined.position]
    input: |

      #if __LINE__ == 2
      yes
      #endif
    expected: 'yes'
  - name: the line is pasted only once it is expanded
    rules: [predefined.position, paste.operand]
    input: |
      #define GLUE(a, b) a ## b
      #define JOIN(a, b) GLUE(a, b)
      GLUE(v, __LINE__) JOIN(v, __LINE__)
    expected: v__LINE__ v3
  - name: a pasted predefined name is expanded
    rules: [predefined.position, paste.rescan]
    input: |
      #define GLUE(a, b) a ## b
      GLUE(__LI, NE__)
    expected: '2'
  - name: the position macros are defined
    rules: [predefined.position]
    input: |
      #if defined __LINE__ && defined __FILE__
      yes
      #endif
    expected: 'yes'
  - name: the date and the time are defined
    rules: [predefined.date]
    input: |
      #if defined __DATE__ && defined __TIME__
      yes
      #endif
    expected: 'yes'
  - name: the implementation says that it conforms
    rules: [predefined.standard]
    input: |
      #if __STDC__ == 1 && defined __STDC_HOSTED__ && !defined __cplusplus
      yes
      #endif
    expected: 'yes'
  - name: the version is that of C23
    rules: [predefined.standard]
    input: |
      #if __STDC_VERSION__ == 202311L
      yes
      #endif
    expected: 'yes'
  - name: wide literals are said to be Unicode
    rules: [predefined.standard]
    input: |
      #if __STDC_UTF_16__ == 1 && __STDC_UTF_32__ == 1
      yes
      #endif
    expected: 'yes'
  - name: the results of has_embed have names
    rules: [predefined.standard]
    input: |
      #if defined __STDC_EMBED_NOT_FOUND__
      __STDC_EMBED_NOT_FOUND__ __STDC_EMBED_FOUND__ __STDC_EMBED_EMPTY__
      #endif
    expected: 0 1 2
