dialect: c
level: published
cases:
  - name: an X-macro makes an enumeration and its names
    rules: [expand.rescan, stringize.spelling, paste.join]
    input: |
      #define SUITS(X) X(CLUBS) X(HEARTS)
      #define AS_ENUM(name) SUIT_ ## name,
      #define AS_TEXT(name) [SUIT_ ## name] = #name,
      enum { SUITS(AS_ENUM) };
      { SUITS(AS_TEXT) }
    expected: |
      enum { SUIT_CLUBS, SUIT_HEARTS, };
      { [SUIT_CLUBS] = "CLUBS", [SUIT_HEARTS] = "HEARTS", }
  - name: counting arguments
    rules: [variadic.arguments]
    input: |
      #define FIFTH(a, b, c, d, n, ...) n
      #define COUNT(...) FIFTH(__VA_ARGS__, 4, 3, 2, 1, )
      COUNT(a) COUNT(a, (b, c)) COUNT(a, b, c, d) COUNT()
    expected: 1 2 4 1
  - name: overloading on the number of arguments
    rules: [variadic.arguments, expand.rescan]
    input: |
      #define THIRD(a, b, name, ...) name
      #define RANGE1(end) RANGE2(0, end)
      #define RANGE2(start, end) range(start, end)
      #define RANGE(...) THIRD(__VA_ARGS__, RANGE2, RANGE1, )(__VA_ARGS__)
      RANGE(9) RANGE(2, 5)
    expected: range(0, 9) range(2, 5)
  - name: choosing by a pasted digit
    rules: [paste.rescan, expand.argument-first]
    input: |
      #define WHEN_0(then, otherwise) otherwise
      #define WHEN_1(then, otherwise) then
      #define PICK(bit) WHEN_ ## bit
      #define WHEN(bit) PICK(bit)
      #define FAST 1
      WHEN(FAST)(a, b) WHEN(0)(c, d)
    expected: a d
  - name: detecting brackets
    rules: [expand.call, variadic.arguments]
    input: |
      #define SECOND(a, b, ...) b
      #define SPLIT(...) SECOND(__VA_ARGS__)
      #define PROBE(...) ~, 1
      #define IS_BRACKETED(x) SPLIT(PROBE x, 0, ~)
      IS_BRACKETED((a, b)) IS_BRACKETED(a) IS_BRACKETED()
    expected: 1 0 0
  - name: testing an option that may be undefined
    rules: [paste.rescan, variadic.arguments]
    input: |
      #define SECOND(a, b, ...) b
      #define SPLIT(...) SECOND(__VA_ARGS__)
      #define SHIFT_1 ~,
      #define TEST(value) SPLIT(SHIFT_ ## value on, off, ~)
      #define OPTION(name) TEST(name)
      #define SOUND 1
      #define VIDEO 0
      OPTION(SOUND) OPTION(VIDEO) OPTION(MOUSE)
    expected: on off off
  - name: removing brackets from a type
    rules: [expand.rescan, variadic.arguments]
    input: |
      #define BARE(...) __VA_ARGS__
      #define DECLARE(type, name) BARE type name;
      DECLARE((struct { int x, y; }), point)
    expected: struct { int x, y; } point;
  - name: mapping over a pair by deferred recursion
    rules: [expand.deferral, variadic.optional]
    input: |
      #define E()
      #define SCAN(...) __VA_ARGS__
      #define STEP_AGAIN() STEP
      #define STEP(f, x, ...) f(x) __VA_OPT__(STEP_AGAIN E() ()(f, __VA_ARGS__))
      #define BOX(x) [x]
      SCAN(STEP(BOX, a, b))
    expected: '[a] [b]'
  - name: a table in a header of its own
    rules: [include.file, define.undef]
    files:
      opcodes.def: |
        OPCODE(PUSH, 2)
        OPCODE(HALT, 1)
        #undef OPCODE
    input: |
      #define OPCODE(name, size) name,
      #include "opcodes.def"
      #define OPCODE(name, size) + size
      #include "opcodes.def"
    expected: PUSH, HALT, + 2 + 1
  - name: an assertion that names its place
    rules: [predefined.position, stringize.spelling, line.number]
    input: |
      #define S(x) #x
      #define SHOW(x) S(x)
      #define CHECK(c) ((c) ? 0 : fail(__FILE__ ":" SHOW(__LINE__) ": " #c))
      #line 12 "list.c"
      CHECK(*p != '\0')
    expected: |
      ((*p != '\0') ? 0 : fail("list.c" ":" "12" ": " "*p != '\\0'"))
