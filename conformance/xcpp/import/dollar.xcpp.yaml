# Variables for string literals.
cases:
  - name: a string defines a variable
    rules: [dollar.define]
    level: published
    input: |
      @$V = "1.2"
      "$(V)"
    expected: |
      "1.2"

  - name: an expression defines a variable
    rules: [dollar.define]
    level: published
    input: |
      @def N = "b"
      @$V = ("a" + N)
      "$(V)"
    expected: |
      "ab"

  - name: no white space is needed
    rules: [dollar.define]
    level: published
    input: |
      @$V="a"
      "$(V)"
    expected: |
      "a"

  - name: linefeeds may separate every part
    rules: [dollar.define]
    level: published
    input: |
      @
      $
      V
      =
      "a"
      "$(V)"
    expected: |
      "a"

  - name: text may follow the value
    rules: [dollar.define]
    level: published
    input: |
      @$V = "a";"$(V)"
    expected: |
      ;"a"

  - name: a variable outlives the macro that defines it
    rules: [dollar.define]
    level: published
    input: |
      @def m(x) = @$V = (@str(x))
      m(a)
      "$(V)"
    expected: |
      "a"

  - name: several variables are substituted in one literal
    rules: [dollar.substitute]
    level: published
    input: |
      @$A = "1"
      @$b_2 = "2"
      "$(A)$(b_2)-$(A)"
    expected: |
      "12-1"

  - name: nothing is substituted outside a literal
    rules: [dollar.substitute]
    level: published
    input: |
      @$V = "1"
      $(V) $V V
    expected: |
      $(V) $V V

  - name: nothing is substituted in a comment
    rules: [dollar.substitute]
    level: published
    input: |
      @$V = "1"
      /* "$(V)" */ // "$(V)"
    expected: |
      /* "$(V)" */ // "$(V)"

  - name: a macro is not a dollar variable
    rules: [dollar.substitute, dollar.literals]
    level: decided
    input: |
      @def V = 1
      "$(V)"
    expected: |
      "$(V)"

  - name: a macro and a dollar variable may share a name
    rules: [dollar.substitute]
    level: published
    input: |
      @def V = macro
      @$V = "dollar"
      V "$(V)"
    expected: |
      macro "dollar"

  - name: only the exact form is substituted
    rules: [dollar.substitute, dollar.literals]
    level: decided
    input: |
      @$V = "1"
      "$V ${V} $( V ) $(V $(v) $$(V)"
    expected: |
      "$V ${V} $( V ) $(V $(v) $1"

  - name: the value is fixed when it is defined
    rules: [dollar.value]
    level: decided
    input: |
      @def N = "a"
      @$V = (N)
      @def N = "b"
      "$(V)"
    expected: |
      "a"

  - name: a value may use another variable as it then is
    rules: [dollar.value]
    level: decided
    input: |
      @$A = "1"
      @$B = "$(A)2"
      @$A = "9"
      "$(A) $(B)"
    expected: |
      "9 12"

  - name: a value may be empty
    rules: [dollar.value]
    level: decided
    input: |
      @$V = ""
      "<$(V)>"
    expected: |
      "<>"

  - name: a value's escapes are decoded
    rules: [dollar.value]
    level: decided
    input: |
      @$V = "\x41"
      "$(V)"
    expected: |
      "A"

  - name: a char is a value
    rules: [dollar.value]
    level: decided
    input: |
      @$V = (char(65))
      "$(V)"
    expected: |
      "A"

  - name: an int is no value
    rules: [dollar.value]
    level: decided
    input: |
      @$V = (1)
    error: {code: XC2003, line: 1}

  - name: a bare number is no value
    rules: [dollar.value]
    level: decided
    input: |
      @$V = 1
    error: {code: XC1004, line: 1}

  - name: a macro needs brackets to be a value
    rules: [dollar.value]
    level: decided
    input: |
      @def N = "a"
      @$V = N
    error: {code: XC1004, line: 2}

  - name: a definition needs a name
    rules: [dollar.value]
    level: decided
    input: |
      @$ = "a"
    error: {code: XC1004, line: 1}

  - name: a definition needs an equals sign
    rules: [dollar.value]
    level: decided
    input: |
      @$V "a"
    error: {code: XC1004, line: 1}

  - name: a definition needs a value
    rules: [dollar.value]
    level: decided
    input: |
      @$V =
    error: {code: XC1004, line: 1}

  - name: an unclosed value is an error
    rules: [dollar.value, block.unclosed]
    level: decided
    input: |
      @$V = ("a"
    error: {code: XC1003, line: 1}

  - name: a body uses the value at the time of expansion
    rules: [dollar.literals]
    level: decided
    input: |
      @def m = "$(V)"
      m
      @$V = "1"
      m
      @$V = "2"
      m
    expected: |
      "$(V)"
      "1"
      "2"

  - name: single quotes are substituted too
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "x"
      '$(V)'
    expected: |
      'x'

  - name: a prefixed literal is substituted
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "x"
      L"$(V)" u8"$(V)"
    expected: |
      L"x" u8"x"

  - name: a quote is escaped to suit the literal
    rules: [dollar.literals]
    level: decided
    input: |
      @$D = "\""
      @$S = "'"
      "$(D)" '$(S)'
    expected: |
      "\"" '\''

  - name: backslashes and linefeeds are escaped
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "a\\b\n"
      "$(V)"
    expected: |
      "a\\b\n"

  - name: an escape does not swallow the literal's next character
    rules: [dollar.literals, str.octal]
    level: decided
    input: |
      @$V = "\x01"
      @assert("$(V)a" == "\001a")
      ok
    expected: |
      ok

  - name: a value does not lengthen the literal's own escape
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "1"
      @assert("\x4$(V)" == "\0041")
      ok
    expected: |
      ok

  - name: a literal in an expression is substituted
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "a\"b"
      @("$(V)" + "!")
    expected: |
      a"b!

  - name: a raw string in an expression takes the value as it is
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "a\\b"
      @(r"$(V)\c")
    expected: |
      a\b\c

  - name: a C++ raw string is left alone
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "1"
      R"($(V))" "$(V)"
    expected: |
      R"($(V))" "1"

  - name: a preprocessor line is left alone
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "1"
      #include "$(V).h"
      @@#include "$(V).h"
    expected: |
      #include "$(V).h"
      #include "1.h"

  - name: an unknown variable stays beside a known one
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "1"
      "$(CC) $(V)"
    expected: |
      "$(CC) 1"

  - name: a value is not searched again
    rules: [dollar.literals]
    level: decided
    input: |
      @$A = "$(B)"
      @$B = "1"
      "$(A)"
    expected: |
      "$(B)"

  - name: a literal that str makes is not searched
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "1"
      @str($(V)) @str("$(V)")
    expected: |
      "$(V)" "\"1\""

  - name: a literal in an argument is substituted once
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "1"
      @def f(s) = {@$V = "2"s}
      f("$(V)")
    expected: |
      "1"

  - name: a literal in Python code is substituted
    rules: [dollar.literals]
    level: decided
    input: |
      @$V = "a'b"
      @defpython m = '$(V)'.upper()
      m
    expected: |
      A'B

  - name: variables pass along a chain of imports
    rules: [dollar.import]
    level: decided
    files:
      a.h: |
        @$V = "1"
      b.h: |
        @import "a.h"
        @$W = "$(V)2"
    input: |
      @import "b.h"
      "$(V) $(W)"
    expected: |
      #include "b.h"
      "1 12"

  - name: an import replaces the importer's variable
    rules: [dollar.import]
    level: decided
    files:
      a.h: |
        @$V = "theirs"
    input: |
      @$V = "mine"
      @$W = "kept"
      @import "a.h"
      "$(V) $(W)"
    expected: |
      #include "a.h"
      "theirs kept"

  - name: an imported body uses the importer's value
    rules: [dollar.import]
    level: decided
    files:
      a.h: |
        @$V = "theirs"
        @def+ m = "$(V)"
    input: |
      @import "a.h"
      @$V = "mine"
      m
    expected: |
      #include "a.h"
      "mine"

  - name: a value may be any one literal
    rules: [dollar.value]
    level: decided
    input: |
      @$A = 'a'
      @$B = r"b\"
      "$(A)$(B)"
    expected: |
      "ab\\"

  - name: a second literal is not part of the value
    rules: [dollar.value]
    level: decided
    input: |
      @$V = "a" "$(V)"
    expected: |2
       "a"

  - name: both quotes are escaped in any literal
    rules: [dollar.value, dollar.literals]
    level: decided
    input: |
      @$V = "'"
      "$(V)"
    expected: |
      "\'"

  - name: braces in a value stay text in a Python f-string
    rules: [dollar.literals, python.scanning, python.invoke]
    level: decided
    input: |
      @$V = "{x}"
      @defpython m = f"$(V){1 + 1}"
      m
    expected: |
      {x}2

  - name: a value is not escaped in a Python raw string
    rules: [dollar.literals, python.scanning, python.invoke]
    level: decided
    input: |
      @$V = "a\\b"
      @defpython m = r"$(V)"
      m
    expected: |
      a\b

  - name: a value with a quote or a linefeed suits a raw literal in an expression
    rules: [dollar.literals, literal.strings]
    level: decided
    input: |
      @$Q = "a\"b"
      @$N = "c\nd"
      @(r"\$(Q)") @(r"\$(N)")
    expected: |
      \a"b \c
      d

  - name: a value with a quote suits a Python raw string
    rules: [dollar.literals, python.scanning, python.invoke]
    level: decided
    input: |
      @$Q = "a\"b\\"
      @defpython m = r"\n$(Q)"
      m
    expected: |
      \na"b\

  - name: a Python string of two lines that has a variable is not indented
    rules: [dollar.literals, python.scanning, python.print]
    level: decided
    input: |
      @$V = "b"
      @runpython
      {
          if True:
              print("""a
          $(V)""")
      }
    expected: ""
    stdout: |
      a
      b

  - name: a value may follow a quote in a triple-quoted Python raw string
    rules: [dollar.literals, python.scanning, python.invoke]
    level: decided
    input: |
      @$V = "b"
      @defpython m = r"""a"$(V)"""
      m
    expected: |
      a"b

  - name: a value with a quote suits a triple-quoted Python raw string
    rules: [dollar.literals, python.scanning, python.invoke]
    level: decided
    input: |
      @$Q = "b\""
      @defpython m = r"""a$(Q) "c" d"""
      m
    expected: |
      ab" "c" d

  - name: a value does not lengthen the escape of a high byte
    rules: [dollar.literals, str.octal]
    level: decided
    input: |
      @$V = "1"
      @str(@unstr("\xe9$(V)"))
    expected: |
      "\3511"

  - name: one literal may use many variables
    rules: [dollar.substitute]
    level: published
    input: |
      @$A = "a"
      "$(A)$(A)$(A)$(A)$(A)$(A)$(A)$(A)"
    expected: |
      "aaaaaaaa"

  - name: a value's braces open no field of an f-string
    rules: [dollar.literals, python.invoke]
    level: decided
    input: |-
      @$V = "{a}"
      @defpython m = f"$(V){1 + 1}"
      m
    expected: |-
      {a}2

  - name: a value's quote and last backslash end no raw literal
    rules: [dollar.literals, python.invoke]
    level: decided
    input: |-
      @$V = "a\"b\\"
      @defpython m = r"$(V)\n"
      m @(r"$(V)\n")
    expected: |-
      a"b\\n a"b\\n

  - name: a long value in a literal
    rules: [dollar.literals, function.len, str.literal]
    level: extension
    input: |-
      @$V = (@str(@for (x in [1, 2, 3, 4, 5, 6]) {@for (y in [1, 2, 3, 4, 5, 6, 7, 8, 9, 0]) {0123456789}}))
      @(len("$(V)"))
    expected: |-
      600
