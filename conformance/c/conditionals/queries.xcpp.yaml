dialect: c
level: published
cases:
  - name: has_include finds a header without including it
    rules: [has.include]
    files:
      a.h: |
        #error not to be included
    input: |
      #if __has_include("a.h") == 1
      yes
      #endif
    expected: 'yes'
  - name: has_include of a missing header is zero
    rules: [has.include]
    input: |
      #if !__has_include("missing.h") && !__has_include(<no/such/header.h>)
      yes
      #endif
    expected: 'yes'
  - name: has_include expands an operand that is no header name
    rules: [has.include]
    files:
      a.h: |
        #error not to be included
    input: |
      #define NAME "a.h"
      #define S(x) #x
      #if __has_include(NAME) && __has_include(S(a.h))
      yes
      #endif
    expected: 'yes'
  - name: has_include does not expand a header name
    rules: [has.include, include.search]
    level: decided
    files:
      a.h: |
        #error not to be included
    input: |
      #define a wrong
      #if __has_include(<a.h>)
      yes
      #endif
    expected: 'yes'
  - name: has_include with no header name
    rules: [has.include]
    input: |
      #if __has_include(1)
      #endif
    error: {code: XC6204, line: 1}
  - name: has_include with no brackets
    rules: [has.include]
    input: |
      #if __has_include "a.h"
      #endif
    error: {code: XC6204, line: 1}
  - name: has_embed tells found from empty and missing
    rules: [has.embed]
    files:
      data.bin: "abc"
      empty.bin: ""
    input: |
      #if __has_embed("data.bin") == 1
      a
      #endif
      #if __has_embed("empty.bin") == 2
      b
      #endif
      #if __has_embed("missing.bin") == 0
      c
      #endif
    expected: a b c
  - name: has_embed with a limit of zero is empty
    rules: [has.embed]
    files:
      data.bin: "abc"
    input: |
      #if __has_embed("data.bin" limit(0)) == 2
      yes
      #endif
    expected: 'yes'
  - name: has_embed accepts the standard parameters
    rules: [has.embed]
    files:
      data.bin: "abc"
    input: |
      #if __has_embed("data.bin" limit(1) prefix(a) suffix(b) if_empty(c)) == 1
      yes
      #endif
    expected: 'yes'
  - name: has_embed with an unsupported parameter is zero
    rules: [has.embed]
    files:
      data.bin: "abc"
    input: |
      #if __has_embed("data.bin" acme::packed(1)) == 0
      yes
      #endif
    expected: 'yes'
  - name: the first standard attributes
    rules: [has.attribute]
    level: decided
    input: |
      #if __has_c_attribute(deprecated) > 201900 && __has_c_attribute(fallthrough) > 201900 \
       && __has_c_attribute(nodiscard) > 201900 && __has_c_attribute(maybe_unused) > 201900
      yes
      #endif
    expected: 'yes'
  - name: the noreturn attribute
    rules: [has.attribute]
    level: decided
    input: |
      #if __has_c_attribute(noreturn) >= 202202
      yes
      #endif
    expected: 'yes'
  - name: an attribute between double underscores is the same
    rules: [has.attribute]
    input: |
      #if __has_c_attribute(__nodiscard__) == __has_c_attribute(nodiscard)
      yes
      #endif
    expected: 'yes'
  - name: an unknown attribute is zero
    rules: [has.attribute]
    input: |
      #if __has_c_attribute(no_such_attribute) == 0
      yes
      #endif
    expected: 'yes'
  - name: an unknown attribute with a prefix is zero
    rules: [has.attribute]
    input: |
      #if __has_c_attribute(acme::packed) == 0
      yes
      #endif
    expected: 'yes'
  - name: has_c_attribute with no name
    rules: [has.attribute]
    input: |
      #if __has_c_attribute()
      #endif
    error: {code: XC6204, line: 1}
  - name: has_include and has_c_attribute count as defined
    rules: [has.name]
    input: |
      #ifdef __has_include
      a
      #endif
      #if defined(__has_c_attribute)
      b
      #endif
    expected: a b
  - name: has_embed counts as defined
    rules: [has.name]
    input: |
      #ifdef __has_embed
      yes
      #endif
    expected: 'yes'
  - name: has_include outside a condition
    rules: [has.name]
    level: decided
    input: |
      __has_include("a.h")
    error: {code: XC6204, line: 1}
