dialect: c
prelude: |
  #include "enums.h"
  #define COLOURS(X) X(RED, "stop") X(GREEN, "go")
cases:
  - name: declares the members in order
    input: ENUM_DECLARE(colour, COLOURS)
    expected: enum colour { RED, GREEN, };

  - name: defines both lookups
    input: ENUM_DEFINE(colour, COLOURS)
    expected: |
      const char *colour_name(enum colour value) {
          switch (value) { case RED: return "RED"; case GREEN: return "GREEN"; }
          return "?";
      }
      const char *colour_description(enum colour value) {
          switch (value) { case RED: return "stop"; case GREEN: return "go"; }
          return "?";
      }

  - name: leaves the descriptions out on request
    defines: {ENUM_NO_DESCRIPTIONS: "1"}
    input: ENUM_DEFINE(colour, COLOURS)
    expected: |
      const char *colour_name(enum colour value) {
          switch (value) { case RED: return "RED"; case GREEN: return "GREEN"; }
          return "?";
      }

  - name: the count works in a condition
    input: |
      #if ENUM_COUNT(COLOURS) == 2
      two
      #endif
    expected: two

  - name: an empty list counts zero
    input: |
      #define NOTHING(X)
      ENUM_COUNT(NOTHING)
    expected: (0)

  - name: lists can be joined
    input: |
      #define SIGNALS(X) COLOURS(X) X(AMBER, "wait")
      ENUM_DECLARE(signal, SIGNALS)
    expected: enum signal { RED, GREEN, AMBER, };

  - name: an entry with no description is refused
    input: |
      #define SIZES(X) X(SMALL)
      ENUM_COUNT(SIZES)
    error: true
    says: ENUM_ONE_

  - name: a set of a few members compiles
    input: ENUM_SET(colour, COLOURS)
    compiles: true

  - name: a set of too many is refused
    input: |
      #define DIGITS(X) X(D1,) X(D2,) X(D3,) X(D4,) X(D5,) X(D6,) X(D7,) X(D8,) X(D9,)
      ENUM_SET(digit, DIGITS)
    compiles: false
    says: digit has too many members

  - name: a mistaken switch is explained
    prelude: ""
    defines: {ENUM_DESCRIPTIONS: "1"}
    input: '#include "enums.h"'
    error: true
    says: descriptions are on by default
