# CR LF in every rule. The pairs beside this file hold other encodings.
cases:
  - name: mixed line ends pass through
    rules: [source.pass-through]
    level: decided
    input: "a\r\nb\nc\rd\r\n "
    expected: "a\r\nb\nc\rd\r\n "

  - name: a line body has no carriage return
    rules: [source.crlf]
    level: decided
    input: "@def m = a\r\n<m>\r\n"
    expected: |
      <a>

  - name: a brace before CR LF opens a multi-line block
    rules: [source.crlf]
    level: decided
    input: "@def m =\r\n{\r\n    a\r\n\r\n    b\r\n}\r\n  <m>\r\n"
    expected: |2
        <a

        b>

  - name: CR LF is one character in a string
    rules: [source.crlf]
    level: decided
    input: "@str(a\r\nb)\r\n"
    expected: |
      "a\nb"

  - name: a backslash before CR LF continues a line
    rules: [source.crlf]
    level: decided
    input: "@def w = 8\r\n#define A \\\r\nw\r\n// \\\r\nw\r\n\"\\\r\nw\" w\r\n"
    expected: |
      #define A \
      w
      // \
      w
      "\
      w" 8

  - name: a lone CR does not end a line body
    rules: [source.crlf]
    level: decided
    input: "@def m = a\rb\n@str(m)\n"
    expected: |
      "a\rb"

  - name: CR LF counts as one line
    rules: [source.crlf]
    level: decided
    input: "a\r\n\r\nb\rc\r\n@fail(\"x\")\r\n"
    error: {code: XC3003, line: 4}

  - name: Python code may have CR LF
    rules: [source.crlf]
    level: decided
    input: "@runpython\r\n{\r\n    print(len(\"\"\"a\r\n    b\"\"\"))\r\n}\r\n"
    expected: ""
    stdout: |
      3

  - name: an imported file may have other line ends
    rules: [source.crlf]
    level: decided
    files:
      a.h: "@def+ m =\r\n{\r\n    a\r\n    b\r\n}\r\n"
    input: |
      @import "a.h"
      @str(m)
    expected: |
      #include "a.h"
      "a\nb"

  - name: copied lines keep their own line ends
    rules: [source.crlf]
    level: decided
    input: "a\r\n@(1)\nb\r\nc\n"
    expected: "a\r\n1\nb\r\nc\n"
    compare: bytes

  - name: lines within a translation end as the first line does
    rules: [source.crlf]
    level: decided
    input: "a\r\n@scope {b\nc}\nd\n"
    expected: "a\r\nb\r\nc\nd\n"
    compare: bytes

  - name: a translation's CR LF becomes LF after a first line that has LF
    rules: [source.crlf]
    level: decided
    input: "a\n@scope {b\r\nc}\r\n"
    expected: "a\nb\nc\r\n"
    compare: bytes

  - name: a continued hash line that holds a name keeps its own line ends
    rules: [source.crlf, scan.hash-line-extent]
    level: decided
    input: "@def N = 1\r\n#undef \\\nN\r\nN\r\n"
    expected: "#undef \\\nN\r\n1\r\n"
    compare: bytes

  - name: a CR that an escape makes stays in a file of linefeeds
    rules: [source.crlf, unstr.decode]
    level: decided
    compare: bytes
    input: |
      @unstr("a\r\nb")
    expected: "a\r\nb\n"
