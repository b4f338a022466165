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
    error: {code: XC6201}
