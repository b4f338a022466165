dialect: ellipsis
level: published
cases:
  - name: a trigger around a block
    rules: [header.trigger]
    input: |
      #include_directives ⟨ellipsis-trigger.h⟩ \
        __prefix__(bind NAME X)
      #define X_START x_in();
      #define X_CLOSE() x_out();
      X { f(); } { g(); }
    expected: 'x_in(); { f(); } x_out(); { g(); }'
  - name: a trigger waits for the matching brace
    rules: [header.trigger]
    input: |
      #include_directives ⟨ellipsis-trigger.h⟩ \
        __prefix__(bind NAME X)
      #define X_START x_in();
      #define X_CLOSE() x_out();
      { X { { } X { } } }
    expected: '{ x_in(); { { } x_in(); { } x_out(); } x_out(); }'
  - name: two triggers
    rules: [header.trigger]
    input: |
      #include_directives ⟨ellipsis-trigger.h⟩ \
        __prefix__(bind NAME X)
      #define X_START x_in();
      #define X_CLOSE() x_out();
      #include_directives ⟨ellipsis-trigger.h⟩ \
        __prefix__(bind NAME Y)
      #define Y_START y_in();
      #define Y_CLOSE() y_out();
      X { Y { } } Y { }
    expected: 'x_in(); { y_in(); { } y_out(); } x_out(); y_in(); { } y_out();'
  - name: a trigger that brings its own braces
    rules: [header.trigger]
    input: |
      #define X_START do {
      #define X_CLOSE() } while (0);
      #include_directives ⟨ellipsis-trigger.h⟩ \
        __prefix__(bind NAME X)
      X { a; } __BRACE_LEVEL__
    expected: 'do { { a; } } while (0); 0'
  - name: a function with no defer is unchanged
    rules: [defer.statement]
    input: |
      #include_directives ⟨ellipsis-defer.h⟩
      int f(int n) { while (n) { return n; } return 0; }
    expected: 'int f(int n) { while (n) { return n; } return 0; }'
  - name: defer is a name like any other without its header
    rules: [defer.statement]
    input: 'void f(void) { defer(1); }'
    expected: 'void f(void) { defer(1); }'
  - name: the spelled-out jumps are the plain ones
    rules: [defer.jumps]
    level: decided
    input: |
      #include_directives ⟨ellipsis-defer.h⟩
      for (;;) { defer_break; defer_continue; }
    expected: 'for (;;) { break; continue; }'
