# A string variable whose new value starts with its old one.
level: decided
prelude: |
  @let string s = "a"
cases:
  - name: text is added to the end
    rules: [let.text]
    input: |
      @let s := s, b
      @let s := s, c
      s
    expected: |
      a, b, c

  - name: a longer name is not the variable
    rules: [let.text, scan.names]
    input: |
      @let s := s2, b
      s
    expected: |
      s2, b

  - name: a sum of strings is added to the end
    rules: [let.assign, str.literal, op.meaning]
    input: |
      @let s = @str(s) + "b" + "c"
      @let s = @str(s) + @str(s)
      s
    expected: |
      abcabc

  - name: another variable may come first
    rules: [let.assign, str.literal, op.meaning]
    input: |
      @let string r = "x"
      @let string t = "y"
      @let s = @str(t) + "b"
      @let t = @str(r) + "c"
      s t
    expected: |
      yb xc

  - name: the sum may be the condition of a choice
    rules: [let.assign, str.literal, op.precedence]
    input: |
      @let s = @str(s) + "b" == "ab" ? "yes" : "no"
      s
    expected: |
      yes

  - name: a choice in brackets is added to the end
    rules: [let.assign, str.literal, op.precedence]
    input: |
      @let s = @str(s) + (1 < 2 ? "b" : "c")
      s
    expected: |
      ab

  - name: a comparison is not a string
    rules: [let.convert, op.precedence]
    input: |
      @let s = @str(s) + "b" == "ab"
    error: {code: XC2003, line: 1}

  - name: a number cannot be added
    rules: [op.types, error.position]
    input: |
      @let s = {@str(s) +
                1}
    error: {code: XC2003, line: 1}

  - name: an error in the added part is at its own token
    rules: [expr.undefined, error.position]
    input: |
      @let s = {@str(s) +
                "b" +
                q
                + "c"}
    error: {code: XC2001, line: 3}

  - name: something must be added
    rules: [expr.syntax]
    input: |
      @let s = @str(s) +
    error: {code: XC2002, line: 1}

  - name: the old value is read before the added part assigns
    rules: [let.right-side]
    input: |
      @let s = @str(s) + @let s = {"z"} "b"
      s
    expected: |
      ab

  - name: a macro grows like a variable
    rules: [let.macro, let.text]
    input: |
      @def m = x
      @let m := m, y
      m
    expected: |
      x, y

  - name: an int does not become a string
    rules: [let.convert, let.text]
    input: |
      @let int n = 1
      @let n := n + 1
    error: {code: XC2003, line: 2}

  - name: bytes that are added one at a time make a character
    rules: [literal.escapes, function.len]
    level: extension
    input: |
      @let s = @str(s) + "\xc3"
      @let s = @str(s) + "\xa9"
      @(len(@str(s))) s
    expected: |
      2 aé

  - name: lines vanish in a block that starts with the variable
    rules: [let.text, let.right-side, layout.vanish-comments]
    input: |
      @let s := {
      s,
      @// nothing
      b
      }
      s
    expected: |
      a,
      b

  - name: nothing need be added
    rules: [let.text, let.assign]
    input: |
      @let s := s
      @let s = @str(s)
      s
    expected: |
      a
