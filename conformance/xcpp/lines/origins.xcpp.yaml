# The file and line that a compiler cites for each line of a translation.
level: extension
prelude: |
  extern "C" int printf(const char*, ...);
  #define AT printf("%s:%d\n", __FILE__, __LINE__)
cases:
  - name: text after lines that vanish or are joined
    rules: [line.directives, line.text, line.pieces]
    input: |
      int main() {
      @def unused = 1
      AT;

      AT;
      @// gone
      AT; @/* two
      lines */ AT;
      AT;
      @/* two
      lines */ AT;
        A@@T;
      @@
      AT;
      }
    expected: |
      int main() {
      AT;

      AT;
      AT;  AT;
      AT;
       AT;
        AT;
      AT;
      }
    prints.builtin: |
      input:3
      input:5
      input:7
      input:7
      input:9
      input:11
      input:12
      input:14

  - name: the first line of a translation
    rules: [line.directives, line.text]
    prelude: ""
    input: |
      @// gone
      @// gone
      extern "C" int printf(const char*, ...); int main() { printf("%s:%d", __FILE__, __LINE__); }
    expected: |
      extern "C" int printf(const char*, ...); int main() { printf("%s:%d", __FILE__, __LINE__); }
    prints.builtin: input:3

  - name: bodies of conditionals and scopes
    rules: [line.body]
    input: |
      int main() {
      @if (false) {never}
      @else
      {
          AT;
      }
      @scope
      {
          AT;
      }
      @if (true)
          AT;
      @scope
      {
          AT;
          @// gone

          @if (true)
              {AT;}
          @// gone
      }
      AT;
      }
    expected: |
      int main() {
      AT;
      AT;
      AT;
      AT;

      AT;
      AT;
      }
    prints.builtin: |
      input:5
      input:9
      input:12
      input:15
      input:19
      input:22

  - name: every iteration of a loop
    rules: [line.body]
    input: |
      int main() {
      @for (i in [1, 2, 3])
      {
          @if (i != 2) {AT;}
          @if (i == 3) {AT;}
      }
      @let int n = 0
      @while (n < 2)
      {
          @let n = n + 1
          AT;
      }
      @for (i in [1, 2])
          {AT;}
      AT;
      }
    expected: |
      int main() {
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;AT;
      AT;
      }
    prints.builtin: |
      input:4
      input:4
      input:5
      input:11
      input:11
      input:14
      input:14
      input:15

  - name: iterations that share a line
    rules: [line.body, line.macro, line.pieces]
    input: |
      @def two =
      {
          AT;
          AT;
      }
      int main() {
      @for (i in [1, 2]) {two}
      @for (i in [1, 2]) {@if (i == 1) {@unstr(" ")}
          @else {AT;}}
      @for (i in [1, 2]) {@if (i == 1) {AT;}
          @else {AT;}}
      @for (i in [1, 2]) {@if (i == 1) {AT;} @else {two}}
      AT;
      }
    expected: |
      int main() {
      AT;
      AT;AT;
      AT;
       AT;
      AT;AT;
      AT;AT;
      AT;
      AT;
      }
    prints.builtin: |
      input:3
      input:4
      input:4
      input:4
      input:9
      input:10
      input:10
      input:12
      input:12
      input:4
      input:13

  - name: a macro of several lines is cited in its body
    rules: [line.macro]
    input: |
      @def inner =
      {
          AT;

          AT;
          @// gone
      }
      @def one = AT;
      @def outer =
      {
          @// gone
          one
          inner
          AT;
      }
      int main() {
          outer
          inner
          AT;
      }
    expected: |
      int main() {
          AT;
          AT;

          AT;
          AT;
          AT;

          AT;
          AT;
      }
    prints.builtin: |
      input:12
      input:3
      input:5
      input:14
      input:3
      input:5
      input:19

  - name: a macro of one line is cited at the invocation
    rules: [line.macro]
    input: |
      @def block =
      {
          @// gone
          AT;
      }
      @def chosen = @if (true) {AT;}
      @def looped = @for (i in [1]) {AT;}
      @nakeddef naked = @scope {AT;}
      @def second(a, b) = b
      int main() {
      block
      chosen
      looped
      naked
      second(1,
          AT;)
      AT;
      }
    expected: |
      int main() {
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      }
    prints.builtin: |
      input:11
      input:12
      input:13
      input:14
      input:15
      input:17

  - name: arguments of one line and of several
    rules: [line.argument, line.macro]
    input: |
      @def same(x) = x
      @def both(a, b) =
      {
          a
          same(b)
          AT;
      }
      int main() {
      both(@if (true) {AT;},
          AT;
          @/* gone
          */AT;)
      both(
          AT;
          AT;,
          AT;)
      }
    compare: tokens
    expected: int main() { AT; AT; AT; AT; AT; AT; AT; AT; }
    prints.builtin: |
      input:4
      input:10
      input:12
      input:6
      input:14
      input:15
      input:5
      input:6

  - name: imported macros
    rules: [line.import, line.macro, line.argument]
    files:
      a.h: |
        @import "b.h"
        @def+ one = AT;
        @def+ around(x) =
        {
            AT;
            x
            two
        }
      b.h: |
        @def+ two =
        {
            AT;
            AT;
        }
        void header() { AT; }
    input: |
      @import "a.h"
      int main() {
      two
      AT;
      one
      around(AT;
             AT;)
      header();
      }
    expected: |
      #include "a.h"
      int main() {
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      header();
      }
    prints.builtin: |
      b.h:3
      b.h:4
      input:4
      input:5
      a.h:5
      input:6
      input:7
      b.h:3
      b.h:4
      b.h:6

  - name: the next line number in another file
    rules: [line.import]
    files:
      a.h: |
        @def+ two =
        {
            AT;
            AT;
        }
    input: |
      @import "a.h"
      int main() { AT;
      two
      @// gone
      AT; }
    expected: |
      #include "a.h"
      int main() { AT;
      AT;
      AT;
      AT; }
    prints.builtin: |
      input:2
      a.h:3
      a.h:4
      input:5

  - name: strings and quoted text
    rules: [line.computed]
    input: |
      @let string text = "AT;\nAT;"
      int main() {
      @unstr(
          "AT;\n\nAT;")
      text
      @("AT;\nAT;")
      @quote
      (
          AT;
          AT;
      )
      AT;
      }
    expected: |
      int main() {
      AT;

      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      AT;
      }
    prints.builtin: |
      input:3
      input:3
      input:5
      input:5
      input:6
      input:6
      input:7
      input:7
      input:12

  - name: Python and types
    rules: [line.computed]
    input: |
      @defpython python = "AT;\nAT;"
      @def string typed =
      {
          "AT;\n"
          "AT;"
      }
      @def take(string s) =
      {
          s
          python
      }
      int main() {
      python
      typed
      take("AT;\n"
           "AT;")
      }
    compare: tokens
    expected: int main() { AT; AT; AT; AT; AT; AT; AT; AT; }
    prints.builtin: |
      input:13
      input:13
      input:14
      input:14
      input:9
      input:9
      input:10
      input:10

  - name: a second pass
    rules: [line.second-pass, line.macro]
    input: |
      @def two =
      {
          AT;
          AT;
      }
      int main() {
      @[two]
      @[@quote(AT;
      AT;
      two
      @if (true)
      {AT;})]
      AT;
      }
    compare: tokens
    expected: int main() { AT; AT; AT; AT; AT; AT; AT; AT; }
    prints.builtin: |
      input:7
      input:7
      input:8
      input:8
      input:3
      input:4
      input:8
      input:13

  - name: a macro of one line in a second pass
    rules: [line.second-pass, line.macro]
    input: |
      @def chosen = @if (true) {AT;}
      @def same(x) = x
      int main() {
      @[chosen]
      @[@quote(chosen)]
      @[@quote(same(chosen))]
      }
    expected: |
      int main() {
      AT;
      AT;
      AT;
      }
    prints.builtin: |
      input:4
      input:5
      input:6

  - name: a very long line is cited like a short one
    rules: [line.second-pass, line.macro]
    input: |
      @defpython blanks = " " * 300000
      @def chosen = @if (true) {AT;blanks;}
      int main() {
      chosen
      @[@quote(chosen)]
      }
    compare: tokens
    expected: int main() { AT;; AT;; }
    prints.builtin: |
      input:4
      input:5

  - name: text between iterations
    rules: [line.between, line.pieces]
    input: |
      int main() {
      @for (i in [1, 2])
      {
          AT
      }
      @between(;
      AT;);
      @for (i in [1, 2])
      {
          AT
      }
      @between(, AT,);
      @for (i in [1, 2])
          {AT;}
      @between(
      AT;)
      @for (i in [1, 2])
          {AT;}
      @between(@unstr("\n  "))
      }
    expected: |
      int main() {
      AT;
      AT;
      AT;
      AT, AT,
      AT;
      AT;
      AT;AT;
      AT;
        AT;
      }
    prints.builtin: |
      input:4
      input:2
      input:4
      input:10
      input:10
      input:10
      input:14
      input:13
      input:13
      input:18
      input:18

  - name: the first piece of a line gives its origin
    rules: [line.pieces]
    input: |
      @def two =
      {
          AT;
          AT;
      }
      int main() {
      ; two
      @if (true)
          {AT;} @scope
          {;} AT;
      @unstr(
          "AT;") AT;
      two
      @unstr(
          ";") AT;
      }
    expected: |
      int main() {
      ; AT;
      AT;
      AT; ; AT;
      AT; AT;
      AT;
      AT;
      ; AT;
      }
    prints.builtin: |
      input:7
      input:4
      input:9
      input:9
      input:11
      input:11
      input:3
      input:4
      input:14

  - name: the first piece of the first line of a body
    rules: [line.pieces, line.body]
    input: |
      int main() {
      @scope
      {
          @unstr(
              ";") AT;
      }
      @scope
      {
          ; @unstr(
              ";") AT;
      }
      }
    expected: |
      int main() {
      ; AT;
      ; ; AT;
      }
    prints.builtin: |
      input:4
      input:9

  - name: empty and blank pieces give no origin
    rules: [line.pieces]
    input: |
      @def nothing = {}
      @def all =
      {
          nothing AT;
          @if (true)
          {
              @// gone
          } AT;
          @for (i in [])
          {
              never
          } AT;
          @unstr(
              " ") AT;
          @unstr(
              ";\n ")@scope {AT;}
          @scope {@unstr(" ")
          }@scope {AT;}
      }
      int main() {
      all
      }
    compare: tokens
    expected: int main() { AT; AT; AT; AT; ; AT; AT; }
    prints.builtin: |
      input:4
      input:8
      input:12
      input:14
      input:16
      input:18

  - name: a word after the last line of a translation takes that line
    rules: [line.pieces]
    input: |
      @def two =
      {
          0;
          AT
      }
      @def also = , 0
      int main() {
      two;
      two, 0;
      two also;
      two also, 0;
      two, 0 @unstr(
          ",") 0;
      two;@scope {} int _;
      two, 0
      ;
      }
    compare: tokens
    expected: |
      int main() {
      0; AT;
      0; AT, 0;
      0; AT , 0;
      0; AT , 0, 0;
      0; AT, 0 , 0;
      0; AT; int _;
      0; AT, 0;
      }
    prints.builtin: |
      input:4
      input:9
      input:4
      input:11
      input:12
      input:14
      input:15

  - name: CRLF and a byte-order mark
    rules: [line.line-ends, line.macro, line.in-token]
    prelude: ""
    input: "\uFEFF@def two =\r\n{\r\n    AT;\r\n\r\n    AT;\r\n}\r\n\
      extern \"C\" int printf(const char*, ...); int first = __LINE__;\r\n\
      #define AT printf(\"%d\\n\", __LINE__)\r\n\
      int main() { printf(\"%d\\n\", first);\r\n\
      two\r\n\
      0; \\\r\n\
      @// gone\r\n\
      AT;\r\n\
      AT; }\r\n"
    expected: |
      extern "C" int printf(const char*, ...); int first = __LINE__;
      #define AT printf("%d\n", __LINE__)
      int main() { printf("%d\n", first);
      AT;

      AT;
      0; \
      AT;
      AT; }
    prints.builtin: |
      7
      3
      5
      12
      14

  # Two lines vanish, since one would be made up for by the directive that is skipped.
  - name: after a group that the compiler skips
    rules: [line.skipped-group]
    input: |
      int main() {
      #if 0
      @// gone
      @// gone
      #else
      AT;
      #endif
      #if 0
      @// gone
      @// gone
      #elif 1
      AT;
      #endif
      #if 0
      @// gone
      @// gone
        #  endif

      AT;
      #if 0
      @// gone
      @// gone
      #endif /* two
      lines */
      AT;
      }
    expected: |
      int main() {
      #if 0
      #else
      AT;
      #endif
      #if 0
      #elif 1
      AT;
      #endif
      #if 0
        #  endif

      AT;
      #if 0
      #endif /* two
      lines */
      AT;
      }
    prints.builtin: |
      input:6
      input:12
      input:19
      input:25
