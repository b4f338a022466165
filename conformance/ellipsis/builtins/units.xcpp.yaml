dialect: ellipsis
level: published
cases:
  - name: the name of the unit
    rules: [unit.name]
    input: |
      #unit geo
      ¤ __UNIT__
    expected: 'geo geo'
  - name: a derived name
    rules: [unit.name, unit.compose]
    files:
      v.h: |
        #unit ¤¤∷vec
        ¤∷add ¤¤∷area __PARENT_UNIT__
    input: |
      #unit geo
      #include "v.h"
    expected: 'geo‿vec‿add geo‿area geo'
  - name: an adopted name
    rules: [unit.name]
    files:
      v.h: |
        #unit ¤¤
        ¤
    input: |
      #unit geo
      #include "v.h"
    expected: 'geo'
  - name: five generations
    rules: [unit.name]
    files:
      b.h: |
        #unit b
        #include "c.h"
      c.h: |
        #unit c
        #include "d.h"
      d.h: |
        #unit d
        #include "e.h"
      e.h: |
        #unit e
        ¤ ¤¤ ¤¤¤ ¤¤¤¤ ¤¤¤¤¤
    input: |
      #unit a
      #include "b.h"
    expected: 'e d c b a'
  - name: composition gives one identifier
    rules: [unit.compose]
    compare: lines
    input: |
      a∷b∷c d::e f :: g
    expected: |
      a‿b‿c d‿e f‿g
  - name: no composition in an attribute
    rules: [unit.compose]
    input: '[[gnu::cold]] a::b'
    expected: '[[gnu::cold]] a‿b'
  - name: two colons are text in text
    rules: [unit.compose, language.text]
    compare: lines
    files:
      a.txt: |
        a∷b a::b
    input: '#include "a.txt"'
    expected: |
      a‿b a::b
  - name: the unit returns after a file
    rules: [unit.inherit]
    level: decided
    files:
      v.h: |
        ¤
        #unit b
        ¤
    input: |
      #unit a
      #include "v.h"
      ¤
    expected: 'a b a'
  - name: the project seeds the main file
    rules: [unit.inherit]
    level: decided
    defines: {"__PROJECT__": "lib∷token"}
    input: |
      ¤
      #unit ¤¤::array
      ¤::grow ¤¤
    expected: 'lib‿token lib‿token‿array‿grow lib‿token'
  - name: with no name at all
    rules: [unit.inherit]
    level: decided
    input: |
      int ¤∷f;
      #unit ¤¤∷vec
      int ¤::g;
    expected: 'int f; int vec‿g;'
  - name: a name that is no identifier
    rules: [unit.inherit]
    level: decided
    input: '#unit a + b'
    error: {code: XC8006}
  - name: macros beside the sign
    rules: [unit.operands]
    level: decided
    input: |
      #define A x
      #define B 2
      #define f(x) no
      A∷B A∷f(1) A∷⸤B⸥
    expected: 'x‿2 x‿f(1) x‿B'
  - name: a composed name may be a macro
    rules: [unit.operands, directive.expand]
    level: decided
    input: |
      #unit geo
      #expand define ¤∷MAX 3
      ¤∷MAX geo::MAX
    expected: '3 3'
  - name: colons with nothing to join
    rules: [unit.operands]
    level: decided
    input: 'asm("" :: "r"(x)); a::(b)'
    expected: 'asm("" :: "r"(x)); a::(b)'
  - name: an argument that lands in an attribute
    rules: [unit.operands]
    level: decided
    input: |
      #define ATTR(x) [[x]] x
      ATTR(gnu::cold)
    expected: '[[gnu::cold]] gnu‿cold'
  - name: colons join names in a condition
    rules: [unit.compose]
    input: |
      #define lib‿VERSION 4
      #if lib::VERSION == 4 && lib∷VERSION == 4 && !__has_c_attribute(lib::VERSION)
      yes
      #endif
    expected: 'yes'
  - name: colons join names in an expanded string
    rules: [unit.compose, builtin.tokens]
    input: '__EXPAND_STRINGIFY__(a::b a∷b [[gnu::cold]])'
    expected: '"a‿b a‿b [[gnu::cold]]"'
