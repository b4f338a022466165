# Encodings that a pair cannot show: an error, and files with no directive on their first line.
level: decided
cases:
  - name: a damaged UTF-16 file cannot be imported
    rules: [source.utf16]
    files:
      damaged.h: !!binary //5hAADYYQAKAA==  # a mark, "a", half a surrogate pair, "a", LF
    input: |
      @import "damaged.h"
    error: {code: XC4002}

  - name: every high byte passes through
    rules: [source.pass-through, source.bytes]
    input: &bytes !!binary |
      gIGCg4SFhoeIiYqLjI2Oj5CRkpOUlZaXmJmam5ydnp+goaKjpKWmp6ipqqusra6vsLGys7S1tre4
      ubq7vL2+v8DBwsPExcbHyMnKy8zNzs/Q0dLT1NXW19jZ2tvc3d7f4OHi4+Tl5ufo6err7O3u7/Dx
      8vP09fb3+Pn6+/z9/v8K
    expected: *bytes

  - name: a mark does not hide a preprocessor line
    rules: [source.byte-order-mark]
    input: "\uFEFF#error @nope\n@(1)\n"
    expected: "#error @nope\n1\n"

  - name: a mark does not keep the first line from vanishing
    rules: [source.byte-order-mark]
    input: "\uFEFF@def a = 1\na\n"
    expected: "1\n"
