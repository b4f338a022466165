# The path from one place to another.
cases:
  - name: a target below the base
    rules: [path.relative]
    level: published
    input: |
      @relativepath("/a/b/c/d.h", "/a/b")
    expected: |
      "c/d.h"

  - name: a target beside the base
    rules: [path.relative]
    level: published
    input: |
      @relativepath("/a/x", "/a/y")
    expected: |
      "../x"

  - name: a target above the base
    rules: [path.relative]
    level: published
    input: |
      @relativepath("/a", "/a/b/c")
    expected: |
      "../.."

  - name: only the root is shared
    rules: [path.relative]
    level: published
    input: |
      @relativepath("/x/y", "/a/b")
    expected: |
      "../../x/y"

  - name: a shared prefix of a name is not a shared directory
    rules: [path.relative]
    level: published
    input: |
      @relativepath("/a/lib2/x", "/a/lib")
    expected: |
      "../lib2/x"

  - name: equal names after a difference are not shared
    rules: [path.relative]
    level: published
    input: |
      @relativepath("/a/src/x", "/b/src/x")
    expected: |
      "../../../a/src/x"

  - name: Windows paths give forward slashes
    rules: [path.relative, literal.escapes]
    level: decided
    input: |
      @relativepath("C:\\p\\src\\a", "C:\\p\\out")
    expected: |
      "../src/a"

  - name: Windows paths may be raw strings
    rules: [path.relative]
    level: published
    input: |
      @relativepath(r"C:\p\new", r"C:\p\tmp")
    expected: |
      "../new"

  - name: the operands are expanded
    rules: [path.relative]
    level: published
    input: |
      @def ROOT = "/p"
      @relativepath("/p/a", ROOT)
    expected: |
      "a"

  - name: equal paths give a dot
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/a/b", "/a/b")
    expected: |
      "."

  - name: the root may be either operand
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/", "/a") @relativepath("/a", "/") @relativepath("/", "/")
    expected: |
      ".." "a" "."

  - name: final and repeated separators do not count
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/a//b/", "/a///c/")
    expected: |
      "../b"

  - name: dots are resolved in both operands
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/a/./b/../c", "/a/x/y/..")
    expected: |
      "../c"

  - name: nothing is above the root
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/../a", "/b")
    expected: |
      "../a"

  - name: slashes of both kinds may be mixed
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath(r"C:\a/b\c", r"C:/a\")
    expected: |
      "b/c"

  - name: case matters with no drive
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/A/x", "/a")
    expected: |
      "../A/x"

  - name: case does not matter on a drive
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("c:/Proj/Src", "C:/proj/out")
    expected: |
      "../Src"

  - name: the operands are expressions
    rules: [path.lexical]
    level: decided
    input: |
      @$R = "/p"
      @relativepath("$(R)" + "/a,b", (true ? "/p" : "/q"))
    expected: |
      "a,b"

  - name: the result is escaped as a literal
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/a/x\"y", "/a")
    expected: |
      "x\"y"

  - name: the result can be evaluated
    rules: [path.lexical]
    level: decided
    input: |
      @(@relativepath("/a/b", "/a") + "/c.h")
    expected: |
      b/c.h

  - name: a relative target is an error
    rules: [path.errors]
    level: decided
    input: |
      a
      @relativepath("a/b", "/a")
    error: {code: XC3006, line: 2}

  - name: a relative base is an error
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("/a", "./a")
    error: {code: XC3006, line: 1}

  - name: an empty path is an error
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("", "/a")
    error: {code: XC3006, line: 1}

  - name: a drive with no root is relative
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("C:a", "C:/a")
    error: {code: XC3006, line: 1}

  - name: two drives are an error
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("C:/a", "D:/a")
    error: {code: XC3006, line: 1}

  - name: a drive and no drive are an error
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("C:/a", "/a")
    error: {code: XC3006, line: 1}

  - name: a number is no path
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("/a", 1)
    error: {code: XC2003, line: 1}

  - name: one operand is an error
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("/a")
    error: {code: XC1004, line: 1}

  - name: three operands are an error
    rules: [path.errors]
    level: decided
    input: |
      @relativepath("/a", "/b", "/c")
    error: {code: XC1004, line: 1}

  - name: a share is a drive
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath(r"\\host\share\a\b", r"\\HOST\share\c")
    expected: |
      "../a/b"

  - name: two shares are two drives
    rules: [path.lexical, path.errors]
    level: decided
    input: |
      @relativepath(r"\\host\one\a", r"\\host\two\a")
    error: {code: XC3006, line: 1}

  - name: two dots undo one name only
    rules: [path.lexical]
    level: decided
    input: |
      @relativepath("/a/b/c/../d", "/")
    expected: |
      "a/b/d"
