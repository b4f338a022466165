dialect: c
level: extension
cases:
  - name: pragma once keeps a header out
    rules: [gnu.once]
    files:
      a.h: |
        #pragma once
        a
    input: |
      #include "a.h"
      #include "a.h"
    expected: a
  - name: pragma once knows a header by another path
    rules: [gnu.once]
    files:
      a.h: |
        #pragma once
        a
      lib/b.h: |
        #include "../a.h"
        b
    input: |
      #include "a.h"
      #include "lib/b.h"
    expected: a b
  - name: pragma once tells headers of one name apart
    rules: [gnu.once]
    files:
      one/a.h: |
        #pragma once
        first
      two/a.h: |
        #pragma once
        second
    input: |
      #include "one/a.h"
      #include "two/a.h"
    expected: first second
  - name: pragma once ends a cycle
    rules: [gnu.once]
    files:
      a.h: |
        #pragma once
        #include "b.h"
        a
      b.h: |
        #include "a.h"
        b
    input: |
      #include "a.h"
    expected: b a
  - name: a skipped pragma once does nothing
    rules: [gnu.once]
    files:
      a.h: |
        #if 0
        #pragma once
        #endif
        a
    input: |
      #include "a.h"
      #include "a.h"
    expected: a a
  - name: pragma once through the operator
    rules: [gnu.once, pragma.operator]
    files:
      a.h: |
        _Pragma("once")
        a
    input: |
      #include "a.h"
      #include "a.h"
    expected: a
  - name: include_next passes over the header that holds it
    rules: [gnu.include-next]
    files:
      wrap/port.h: |
        before
        #include_next "port.h"
        after
      port.h: |
        real
    input: |
      #include "wrap/port.h"
    expected: before real after
  - name: include_next with no further header
    rules: [gnu.include-next]
    files:
      port.h: |
        #ifndef SEEN
        #define SEEN
        #include_next <port.h>
        #endif
    input: |
      #include <port.h>
    error: {code: XC4001}
  - name: has_include_next asks what include_next would find
    rules: [gnu.include-next]
    files:
      wrap/port.h: |
        #if __has_include_next("port.h") && !__has_include_next("near.h")
        yes
        #endif
      wrap/near.h: ""
      port.h: ""
    input: |
      #include "wrap/port.h"
    expected: 'yes'
  - name: the system_header pragma is dropped
    rules: [gnu.system-header]
    files:
      a.h: |
        #pragma GCC system_header
        a
    input: |
      #include "a.h"
    expected: a
