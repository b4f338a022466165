# Making literals and taking them apart.
cases:
  - name: text becomes a literal
    rules: [str.literal]
    level: published
    input: |
      @str(a + b)
    expected: |
      "a + b"

  - name: nothing becomes an empty literal
    rules: [str.literal]
    level: published
    input: |
      @str()
    expected: |
      ""

  - name: the operand is expanded
    rules: [str.literal]
    level: published
    input: |
      @def w = 8
      @str(w @(w*2))
    expected: |
      "8 16"

  - name: a parameter gives its argument's expansion
    rules: [str.literal]
    level: published
    input: |
      @def w = 8
      @def name(x) = @str(x)
      name(w)
    expected: |
      "8"

  - name: commas do not divide the operand
    rules: [str.literal]
    level: published
    input: |
      @str(a,b,)
    expected: |
      "a,b,"

  - name: a comment is part of the text
    rules: [str.literal]
    level: published
    input: |
      @str(a /* b */)
    expected: |
      "a /* b */"

  - name: a stripped comment is not
    rules: [str.literal]
    level: published
    input: |
      @str(a@/* b */c)
    expected: |
      "ac"

  - name: quote keeps a name unexpanded
    rules: [str.literal]
    level: published
    input: |
      @def w = 8
      @str(@quote(w))
    expected: |
      "w"

  - name: back-quotes are part of the text
    rules: [str.literal, call.back-quote-extent]
    level: decided
    input: |
      @str(`a,b`)
    expected: |
      "`a,b`"

  - name: the literal can be evaluated
    rules: [str.literal]
    level: published
    input: |
      @(@str(a) + @str(b))
    expected: |
      ab

  - name: double quotes are escaped
    rules: [str.escapes]
    level: published
    input: |
      @str("a")
    expected: |
      "\"a\""

  - name: single quotes are escaped
    rules: [str.escapes]
    level: published
    input: |
      @str('a')
    expected: |
      "\'a\'"

  - name: a lone apostrophe is escaped
    rules: [str.escapes, scan.lone-quote]
    level: decided
    input: |
      @str(it's)
    expected: |
      "it\'s"

  - name: backslashes are escaped inside and outside literals
    rules: [str.escapes]
    level: published
    input: |
      @str(a\b "\n")
    expected: |
      "a\\b \"\\n\""

  - name: a tab and a linefeed are escaped
    rules: [str.escapes]
    level: published
    input: "@str(a\tb\nc)\n"
    expected: |
      "a\tb\nc"

  - name: every letter escape is written
    rules: [str.escapes]
    level: published
    input: |
      @str(@unstr("\a\b\f\n\r\t\v"))
    expected: |
      "\a\b\f\n\r\t\v"

  - name: a zero is written short
    rules: [str.escapes]
    level: published
    input: |
      @str(@unstr("a\0"))
    expected: |
      "a\0"

  - name: other control characters are hexadecimal
    rules: [str.escapes]
    level: published
    input: |
      @str(@unstr("\x01 \x10"))
    expected: |
      "\x01 \x10"

  - name: str of str escapes twice
    rules: [str.escapes]
    level: published
    input: |
      @str(@str("a"))
    expected: |
      "\"\\\"a\\\"\""

  - name: other punctuation is not escaped
    rules: [str.escapes]
    level: published
    input: |
      @str(?%$~#&)
    expected: |
      "?%$~#&"

  - name: the edges of the printable range
    rules: [str.bytes]
    level: decided
    input: |
      @str(@unstr("\x1f\x20\x7e\x7f"))
    expected: |
      "\x1f ~\x7f"

  - name: letters outside ASCII stay
    rules: [str.bytes]
    level: decided
    input: |
      @str(größe 変数 😀)
    expected: |
      "größe 変数 😀"

  - name: lone bytes are escaped
    rules: [str.bytes]
    level: decided
    input: |
      @str(@unstr("\x80 \xFF"))
    expected: |
      "\x80 \xff"

  - name: a digit after a hexadecimal escape
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\x01")9)
    expected: |
      "\0019"

  - name: a hexadecimal letter of either case after an escape
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\x1f")f @unstr("\x1f")A)
    expected: |
      "\037f \037A"

  - name: a g after an escape is harmless
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\x01")g @unstr("\x01")G)
    expected: |
      "\x01g \x01G"

  - name: an octal digit after a zero
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\0")0 @unstr("\0")7)
    expected: |
      "\0000 \0007"

  - name: an eight or a letter after a zero is harmless
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\0")8 @unstr("\0")a)
    expected: |
      "\08 \0a"

  - name: a digit after a letter escape is harmless
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\n")1)
    expected: |
      "\n1"

  - name: a digit after a lone byte
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\xe9")e)
    expected: |
      "\351e"

  - name: an escape after an escape is harmless
    rules: [str.octal]
    level: decided
    input: |
      @str(@unstr("\x01\x02\0\0"))
    expected: |
      "\x01\x02\0\0"

  - name: one line is one literal
    rules: [strx.split]
    level: published
    input: |
      @def w = 8
      @strx(w "a")
    expected: |
      "8 \"a\""

  - name: the pieces spell the same string
    rules: [strx.split, literal.adjacent]
    level: decided
    input: |
      @assert(@strx(a
      b
      ) == @str(a
      b
      ))ok
    expected: |
      ok

  - name: each line is a piece
    rules: [strx.pieces]
    level: decided
    input: |
      @strx(a
      b
      c)
    expected: |
      "a\n"
      "b\n"
      "c"

  - name: an empty last piece is left out
    rules: [strx.pieces]
    level: decided
    input: |
      @strx(a
      )
    expected: |
      "a\n"

  - name: an only piece may be empty
    rules: [strx.pieces]
    level: decided
    input: |
      @strx()
    expected: |
      ""

  - name: a linefeed alone is one piece
    rules: [strx.pieces]
    level: decided
    input: |
      @strx(
      )
    expected: |
      "\n"

  - name: empty pieces elsewhere stay
    rules: [strx.pieces]
    level: decided
    input: |
      @strx(
      a


      )
    expected: |
      "\n"
      "a\n"
      "\n"
      "\n"

  - name: pieces are indented like the line
    rules: [strx.pieces, layout.indent-amount]
    level: decided
    input: |2
        s = @strx(a
      b);
    expected: |2
        s = "a\n"
        "b";

  - name: a linefeed that a macro gives breaks the literal
    rules: [strx.pieces]
    level: decided
    input: |
      @def m =
      {
          a
            b
      }
      @strx(m)
    expected: |
      "a\n"
      "  b"

  - name: a written backslash and n do not break the literal
    rules: [strx.pieces]
    level: decided
    input: |
      @strx(a\nb)
    expected: |
      "a\\nb"

  - name: other control characters do not break the literal
    rules: [strx.pieces]
    level: decided
    input: |
      @strx(@unstr("a\rz\fz\vz"))
    expected: |
      "a\rz\fz\vz"

  - name: the quotes are removed
    rules: [unstr.decode]
    level: published
    input: |
      @unstr("a b") @unstr('c d')
    expected: |
      a b c d

  - name: escapes are decoded
    rules: [unstr.decode]
    level: published
    input: |
      @unstr("a\tb \"c\" \\")
    expected: "a\tb \"c\" \\\n"

  - name: the string may come from a macro
    rules: [unstr.decode]
    level: published
    input: |
      @def S = "a"
      @unstr(S)
    expected: |
      a

  - name: an empty string gives nothing
    rules: [unstr.decode]
    level: published
    input: |
      <@unstr("")>
    expected: |
      <>

  - name: unpaired braces get into bodies
    rules: [unstr.decode]
    level: published
    input: |
      @def open = {ns @unstr('{')}
      @def close = {@unstr('}');}
      open a close
    expected: |
      ns { a };

  - name: it undoes str
    rules: [unstr.decode]
    level: published
    input: |
      @unstr(@str(f("a\n", '\\')))
    expected: |
      f("a\n", '\\')

  - name: it gives an at sign
    rules: [unstr.decode]
    level: published
    input: |
      @unstr("@")interface
    expected: |
      @interface

  - name: strings may be joined
    rules: [unstr.expression]
    level: decided
    input: |
      @unstr( "a" "b" + string(1 + 1) )
    expected: |
      ab2

  - name: a char loses its quotes
    rules: [unstr.expression]
    level: decided
    input: |
      @unstr(char(65))
    expected: |
      A

  - name: an int is refused
    rules: [unstr.expression]
    level: decided
    input: |
      @unstr(1)
    error: {code: XC2003, line: 1}

  - name: a bare word is refused
    rules: [unstr.expression]
    level: decided
    input: |
      @unstr(word)
    error: {code: XC2001, line: 1}

  - name: an empty operand is refused
    rules: [unstr.expression]
    level: decided
    input: |
      @unstr()
    error: {code: XC2002, line: 1}
