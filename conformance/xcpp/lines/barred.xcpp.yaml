# Lines that no #line directive may precede, and their near misses.
# After a line that vanishes, a barred line is numbered one short of where it is written.
level: extension
prelude: |
  extern "C" int printf(const char*, ...);
  #define AT printf("%d\n", __LINE__)
  template <class... T> int f(T...) { return 1; }
cases:
  - name: inside a comment
    rules: [line.barred, line.in-token, line.computed]
    input: |
      int main() {
      @unstr("/* a\nb\nc */ AT;")
      AT;
      @unstr("/* a */ AT; /* b\n*/ AT;\nAT;")
      @unstr("/*\n*/ AT;")
      AT;
      }
    expected: |
      int main() {
      /* a
      b
      c */ AT;
      AT;
      /* a */ AT; /* b
      */ AT;
      AT;
      /*
      */ AT;
      AT;
      }
    prints.builtin: |
      4
      3
      4
      5
      4
      6
      6

  - name: what only looks like the start of a comment
    rules: [line.in-token]
    input: |
      int main() {
      f("/*"); // /*
      @// gone
      AT; f(4 / 2 * 1);
      @// gone
      AT; /* a */
      @// gone
      AT;
      }
    expected: |
      int main() {
      f("/*"); // /*
      AT; f(4 / 2 * 1);
      AT; /* a */
      AT;
      }
    prints.builtin: |
      4
      6
      8

  - name: inside a raw string
    rules: [line.barred, line.in-token, line.computed]
    input: |
      int main() {
      const char* text =
      @quote(R"x(say "
      b )"
      c
      )x"; AT;
      AT;)
      printf("%s", text);
      f(1,
      @// gone
      AT);
      }
    expected: |
      int main() {
      const char* text =
      R"x(say "
      b )"
      c
      )x"; AT;
      AT;
      printf("%s", text);
      f(1,
      AT);
      }
    prints.builtin: |
      6
      3
      say "
      b )"
      c
      10

  - name: after a backslash
    rules: [line.barred, line.in-token, line.computed]
    input: |
      @unstr("#define SUM 1 \\\n + 2 \\\n + 3")
      int main() {
      @unstr("const char* text = \"a(\\\nb\"; AT;")
      @unstr("// c \\\nd(\nAT;")
      0; \
      @// gone
      AT;
      AT; printf("%d %s\n", SUM, text);
      }
    expected: |
      #define SUM 1 \
       + 2 \
       + 3
      int main() {
      const char* text = "a(\
      b"; AT;
      // c \
      d(
      AT;
      0; \
      AT;
      AT; printf("%d %s\n", SUM, text);
      }
    prints.builtin: |
      4
      4
      6
      8
      6 a(b

  - name: among the arguments of a call
    rules: [line.barred, line.in-call]
    input: |
      #define ID(x) x
      int main() {
      @// gone
      f(AT &&
      @// gone
      AT &&
      AT && f(1) &&
      AT);
      AT;
      ID(0
      @// gone
      ); AT;
      AT;
      }
    expected: |
      #define ID(x) x
      int main() {
      f(AT &&
      AT &&
      AT && f(1) &&
      AT);
      AT;
      ID(0
      ); AT;
      AT;
      }
    prints.builtin: |
      4
      5
      6
      7
      9
      11
      13

  - name: a barred line stays in the file of the line before
    rules: [line.barred, line.in-call, line.import]
    files:
      a.h: |
        @def+ two =
        {
            1,
            __FILE__, __LINE__
        }
    input: |
      @import "a.h"
      int main() {
      printf("%d %s:%d\n", two);
      AT;
      }
    expected: |
      #include "a.h"
      int main() {
      printf("%d %s:%d\n", 1,
      __FILE__, __LINE__);
      AT;
      }
    prints.builtin: |
      1 input:4
      4

  - name: calls within calls and side by side
    rules: [line.in-call]
    input: |
      int main() {
      f(1,
      @// gone
      AT && f(2,
      AT) && f(3,
      AT) && (
      AT) &&
      AT) && f(
      @// gone
      AT);
      AT;
      if (f(1,
      @// gone
      AT) &&
      AT && f(
      @// gone
      AT)) {}
      }
    expected: |
      int main() {
      f(1,
      AT && f(2,
      AT) && f(3,
      AT) && (
      AT) &&
      AT) && f(
      AT);
      AT;
      if (f(1,
      AT) &&
      AT && f(
      AT)) {}
      }
    prints.builtin: |
      3
      4
      5
      6
      7
      8
      11
      13
      15
      16

  - name: keywords and bare brackets make no call
    rules: [line.in-call]
    input: |
      @def next = @unstr("\n")
      int main() {
      if (next AT) {}
      for (next AT; false;) {}
      while (next !AT) {}
      switch (next AT) {}
      int n = sizeof(next char[__LINE__]); printf("%d\n", n);
      try {} catch (next int) { static_assert(__LINE__ == 8, ""); }
      n = 1 + (next AT);
      return (next !AT);
      if constexpr (next true) { static_assert(__LINE__ == 11, ""); }
      }
    compare: tokens
    expected: |
      int main() {
      if (AT) {}
      for (AT; false;) {}
      while (!AT) {}
      switch (AT) {}
      int n = sizeof(char[__LINE__]); printf("%d\n", n);
      try {} catch (int) { static_assert(__LINE__ == 8, ""); }
      n = 1 + (AT);
      return (!AT);
      if constexpr (true) { static_assert(__LINE__ == 11, ""); }
      }
    prints.builtin: |
      3
      4
      5
      6
      7
      9
      10

  - name: a qualified name is a callee only in capitals
    rules: [line.in-call]
    input: |
      @def next = @unstr("\n")
      struct S { static void get(int) {} static void Get(int) {} static void GET_2(int) {} } s;
      int main() {
      s.get(next AT);
      (&s)->Get(next AT);
      S:: get(next AT);
      s.GET_2(next AT);
      (&s)->GET_2(next AT);
      S::GET_2(next AT);
      }
    compare: tokens
    expected: |
      struct S { static void get(int) {} static void Get(int) {} static void GET_2(int) {} } s;
      int main() {
      s.get(AT);
      (&s)->Get(AT);
      S:: get(AT);
      s.GET_2(AT);
      (&s)->GET_2(AT);
      S::GET_2(AT);
      }
    prints.builtin: |
      4
      5
      6
      8
      9
      10

  - name: a closing bracket is a callee
    rules: [line.in-call]
    input: |
      #define PICK(x) x
      int main() {
      PICK(f)(
      @// gone
      AT);
      PICK(f)
      @// gone
      (AT);
      }
    expected: |
      #define PICK(x) x
      int main() {
      PICK(f)(
      AT);
      PICK(f)
      (AT);
      }
    prints.builtin: |
      4
      7

  - name: a callee on an earlier line than its bracket
    rules: [line.in-call]
    input: |
      int main() {
      f
      @// gone
        (AT);
      f // a

      // b
      @// gone
      (1,
      AT);
      f
      @// gone
      /* c */ (AT);
      f \
      (1,
      @// gone
      AT);
      0;
      @// gone
      (AT);
      }
    expected: |
      int main() {
      f
        (AT);
      f // a

      // b
      (1,
      AT);
      f
      /* c */ (AT);
      f \
      (1,
      AT);
      0;
      (AT);
      }
    prints.builtin: |
      3
      9
      12
      16
      20

  - name: a callee 200 characters before its bracket
    rules: [line.in-call]
    input: |
      @defpython gap(int n) = "\n" * n
      int main() {
      f gap(198)(AT);
      AT;
      }
    compare: tokens
    expected: int main() { f (AT); AT; }
    prints.builtin: |
      201
      4

  - name: a call that starts the translation
    rules: [line.in-call]
    prelude: ""
    input: |
      static_assert
      @// gone
      (__LINE__ == 2, "");
      static_assert(__LINE__ == 4, ""); int main() {}
    expected: |
      static_assert
      (__LINE__ == 2, "");
      static_assert(__LINE__ == 4, ""); int main() {}
    prints.builtin: ""

  - name: a closing bracket in a literal or a comment ends no call
    rules: [line.in-call]
    input: |
      @def next = @unstr("\n")
      int main() {
      f(")", next AT);
      f(')', next AT);
      f("\")", next AT);
      f('a', ')', 'b', next AT);
      f('"', ")", '"', next AT);
      f(1'000, ')', 2'000, next AT);
      f("\")", '"', 1'000, next AT);
      f(/* ) */ next AT);
      f(1'000, // )
      @// gone
      AT);
      }
    compare: tokens
    expected: |
      int main() {
      f(")", AT);
      f(')', AT);
      f("\")", AT);
      f('a', ')', 'b', AT);
      f('"', ")", '"', AT);
      f(1'000, ')', 2'000, AT);
      f("\")", '"', 1'000, AT);
      f(AT);
      f(1'000, AT);
      }
    prints.builtin: |
      4
      5
      6
      7
      8
      9
      10
      11
      12

  - name: an opening bracket in a literal or a comment starts no call
    rules: [line.in-call]
    input: |
      int main() {
      if (*"f(" && '(' /* f( */ && // f(
      @// gone
      AT) {}
      /* a
      f(
      */
      @// gone
      AT; // )
      }
    expected: |
      int main() {
      if (*"f(" && '(' /* f( */ && // f(
      AT) {}
      /* a
      f(
      */
      AT; // )
      }
    prints.builtin: |
      4
      9

  - name: brackets on hash lines and without a partner
    rules: [line.in-call]
    input: |
      #define OPEN f(
      #define LONG \
          f(
      int main() {
      @// gone
      AT; OPEN 1);
      f(1,
        #define CLOSE )
      @// gone
      AT);
      f(1,
      #define OTHER (
      @// gone
      AT);
      f(1,
      @// gone
      AT CLOSE;
      }
    expected: |
      #define OPEN f(
      #define LONG \
          f(
      int main() {
      AT; OPEN 1);
      f(1,
        #define CLOSE )
      AT);
      f(1,
      #define OTHER (
      AT);
      f(1,
      AT CLOSE;
      }
    prints.builtin: |
      6
      9
      13
      17

  - name: the last line of a file that has no final linefeed
    rules: [line.text, line.directives]
    input: |-
      int main() {
      @// gone
      AT; }
    expected: |-
      int main() {
      AT; }
    prints.builtin: |
      3

  - name: a call bars only its own lines, however many calls come before it
    rules: [line.in-call]
    input: |
      int f(int a, int b) { return a + b; }
      int main() {
      @for (n in [1, 2, 3, 4, 5, 6, 7, 8])
      {
          f(1000000 + 2000000 + n,
            3000000);
      }
      @// gone
      AT; f(1,
      2);
      @// gone
      AT; f(1,
      2);
      }
    expected: |
      int f(int a, int b) { return a + b; }
      int main() {
      f(1000000 + 2000000 + 1,
        3000000);
      f(1000000 + 2000000 + 2,
        3000000);
      f(1000000 + 2000000 + 3,
        3000000);
      f(1000000 + 2000000 + 4,
        3000000);
      f(1000000 + 2000000 + 5,
        3000000);
      f(1000000 + 2000000 + 6,
        3000000);
      f(1000000 + 2000000 + 7,
        3000000);
      f(1000000 + 2000000 + 8,
        3000000);
      AT; f(1,
      2);
      AT; f(1,
      2);
      }
    prints.builtin: |
      9
      12
