# Each operator against each type. A refusal is shown once with its code, then for all other operands.
cases:
  - name: addition refuses a string and an int
    rules: [op.types]
    level: decided
    input: |
      @("ab" + 2)
    error: {code: XC2003, line: 1}

  - name: addition refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true + true)"
      - "@(true + 2)"
      - "@(true + 1.5)"
      - "@(true + char(97))"
      - '@(true + "ab")'
      - "@(2 + true)"
      - "@(2 + char(97))"
      - '@(2 + "ab")'
      - "@(1.5 + true)"
      - "@(1.5 + char(97))"
      - '@(1.5 + "ab")'
      - "@(char(97) + true)"
      - "@(char(97) + 2)"
      - "@(char(97) + 1.5)"
      - '@("ab" + true)'
      - '@("ab" + 1.5)'

  - name: subtraction refuses two chars
    rules: [op.types]
    level: decided
    input: |
      @(char(97) - char(97))
    error: {code: XC2003, line: 1}

  - name: subtraction refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true - true)"
      - "@(true - 2)"
      - "@(true - 1.5)"
      - "@(true - char(97))"
      - '@(true - "ab")'
      - "@(2 - true)"
      - "@(2 - char(97))"
      - '@(2 - "ab")'
      - "@(1.5 - true)"
      - "@(1.5 - char(97))"
      - '@(1.5 - "ab")'
      - "@(char(97) - true)"
      - "@(char(97) - 2)"
      - "@(char(97) - 1.5)"
      - '@(char(97) - "ab")'
      - '@("ab" - true)'
      - '@("ab" - 2)'
      - '@("ab" - 1.5)'
      - '@("ab" - char(97))'
      - '@("ab" - "ab")'

  - name: multiplication refuses a string and an int
    rules: [op.types]
    level: decided
    input: |
      @("ab" * 2)
    error: {code: XC2003, line: 1}

  - name: multiplication refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true * true)"
      - "@(true * 2)"
      - "@(true * 1.5)"
      - "@(true * char(97))"
      - '@(true * "ab")'
      - "@(2 * true)"
      - "@(2 * char(97))"
      - '@(2 * "ab")'
      - "@(1.5 * true)"
      - "@(1.5 * char(97))"
      - '@(1.5 * "ab")'
      - "@(char(97) * true)"
      - "@(char(97) * 2)"
      - "@(char(97) * 1.5)"
      - "@(char(97) * char(97))"
      - '@(char(97) * "ab")'
      - '@("ab" * true)'
      - '@("ab" * 1.5)'
      - '@("ab" * char(97))'
      - '@("ab" * "ab")'

  - name: division refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true / true)
    error: {code: XC2003, line: 1}

  - name: division refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true / 2)"
      - "@(true / 1.5)"
      - "@(true / char(97))"
      - '@(true / "ab")'
      - "@(2 / true)"
      - "@(2 / char(97))"
      - '@(2 / "ab")'
      - "@(1.5 / true)"
      - "@(1.5 / char(97))"
      - '@(1.5 / "ab")'
      - "@(char(97) / true)"
      - "@(char(97) / 2)"
      - "@(char(97) / 1.5)"
      - "@(char(97) / char(97))"
      - '@(char(97) / "ab")'
      - '@("ab" / true)'
      - '@("ab" / 2)'
      - '@("ab" / 1.5)'
      - '@("ab" / char(97))'
      - '@("ab" / "ab")'

  - name: power refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true ^^ true)
    error: {code: XC2003, line: 1}

  - name: power refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true ^^ 2)"
      - "@(true ^^ 1.5)"
      - "@(true ^^ char(97))"
      - '@(true ^^ "ab")'
      - "@(2 ^^ true)"
      - "@(2 ^^ char(97))"
      - '@(2 ^^ "ab")'
      - "@(1.5 ^^ true)"
      - "@(1.5 ^^ char(97))"
      - '@(1.5 ^^ "ab")'
      - "@(char(97) ^^ true)"
      - "@(char(97) ^^ 2)"
      - "@(char(97) ^^ 1.5)"
      - "@(char(97) ^^ char(97))"
      - '@(char(97) ^^ "ab")'
      - '@("ab" ^^ true)'
      - '@("ab" ^^ 2)'
      - '@("ab" ^^ 1.5)'
      - '@("ab" ^^ char(97))'
      - '@("ab" ^^ "ab")'

  - name: remainder refuses a double and an int
    rules: [op.types]
    level: decided
    input: |
      @(1.5 % 2)
    error: {code: XC2003, line: 1}

  - name: remainder refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true % true)"
      - "@(true % 2)"
      - "@(true % 1.5)"
      - "@(true % char(97))"
      - '@(true % "ab")'
      - "@(2 % true)"
      - "@(2 % 1.5)"
      - "@(2 % char(97))"
      - '@(2 % "ab")'
      - "@(1.5 % true)"
      - "@(1.5 % 1.5)"
      - "@(1.5 % char(97))"
      - '@(1.5 % "ab")'
      - "@(char(97) % true)"
      - "@(char(97) % 2)"
      - "@(char(97) % 1.5)"
      - "@(char(97) % char(97))"
      - '@(char(97) % "ab")'
      - '@("ab" % true)'
      - '@("ab" % 2)'
      - '@("ab" % 1.5)'
      - '@("ab" % char(97))'
      - '@("ab" % "ab")'

  - name: left shift refuses an int and a double
    rules: [op.types]
    level: decided
    input: |
      @(2 << 1.5)
    error: {code: XC2003, line: 1}

  - name: left shift refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true << true)"
      - "@(true << 2)"
      - "@(true << 1.5)"
      - "@(true << char(97))"
      - '@(true << "ab")'
      - "@(2 << true)"
      - "@(2 << char(97))"
      - '@(2 << "ab")'
      - "@(1.5 << true)"
      - "@(1.5 << 2)"
      - "@(1.5 << 1.5)"
      - "@(1.5 << char(97))"
      - '@(1.5 << "ab")'
      - "@(char(97) << true)"
      - "@(char(97) << 2)"
      - "@(char(97) << 1.5)"
      - "@(char(97) << char(97))"
      - '@(char(97) << "ab")'
      - '@("ab" << true)'
      - '@("ab" << 2)'
      - '@("ab" << 1.5)'
      - '@("ab" << char(97))'
      - '@("ab" << "ab")'

  - name: right shift refuses a double and an int
    rules: [op.types]
    level: decided
    input: |
      @(1.5 >> 2)
    error: {code: XC2003, line: 1}

  - name: right shift refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true >> true)"
      - "@(true >> 2)"
      - "@(true >> 1.5)"
      - "@(true >> char(97))"
      - '@(true >> "ab")'
      - "@(2 >> true)"
      - "@(2 >> 1.5)"
      - "@(2 >> char(97))"
      - '@(2 >> "ab")'
      - "@(1.5 >> true)"
      - "@(1.5 >> 1.5)"
      - "@(1.5 >> char(97))"
      - '@(1.5 >> "ab")'
      - "@(char(97) >> true)"
      - "@(char(97) >> 2)"
      - "@(char(97) >> 1.5)"
      - "@(char(97) >> char(97))"
      - '@(char(97) >> "ab")'
      - '@("ab" >> true)'
      - '@("ab" >> 2)'
      - '@("ab" >> 1.5)'
      - '@("ab" >> char(97))'
      - '@("ab" >> "ab")'

  - name: bitwise and refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true & true)
    error: {code: XC2003, line: 1}

  - name: bitwise and refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true & 2)"
      - "@(true & 1.5)"
      - "@(true & char(97))"
      - '@(true & "ab")'
      - "@(2 & true)"
      - "@(2 & 1.5)"
      - "@(2 & char(97))"
      - '@(2 & "ab")'
      - "@(1.5 & true)"
      - "@(1.5 & 2)"
      - "@(1.5 & 1.5)"
      - "@(1.5 & char(97))"
      - '@(1.5 & "ab")'
      - "@(char(97) & true)"
      - "@(char(97) & 2)"
      - "@(char(97) & 1.5)"
      - "@(char(97) & char(97))"
      - '@(char(97) & "ab")'
      - '@("ab" & true)'
      - '@("ab" & 2)'
      - '@("ab" & 1.5)'
      - '@("ab" & char(97))'
      - '@("ab" & "ab")'

  - name: exclusive or refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true ^ true)
    error: {code: XC2003, line: 1}

  - name: exclusive or refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true ^ 2)"
      - "@(true ^ 1.5)"
      - "@(true ^ char(97))"
      - '@(true ^ "ab")'
      - "@(2 ^ true)"
      - "@(2 ^ 1.5)"
      - "@(2 ^ char(97))"
      - '@(2 ^ "ab")'
      - "@(1.5 ^ true)"
      - "@(1.5 ^ 2)"
      - "@(1.5 ^ 1.5)"
      - "@(1.5 ^ char(97))"
      - '@(1.5 ^ "ab")'
      - "@(char(97) ^ true)"
      - "@(char(97) ^ 2)"
      - "@(char(97) ^ 1.5)"
      - "@(char(97) ^ char(97))"
      - '@(char(97) ^ "ab")'
      - '@("ab" ^ true)'
      - '@("ab" ^ 2)'
      - '@("ab" ^ 1.5)'
      - '@("ab" ^ char(97))'
      - '@("ab" ^ "ab")'

  - name: bitwise or refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true | true)
    error: {code: XC2003, line: 1}

  - name: bitwise or refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true | 2)"
      - "@(true | 1.5)"
      - "@(true | char(97))"
      - '@(true | "ab")'
      - "@(2 | true)"
      - "@(2 | 1.5)"
      - "@(2 | char(97))"
      - '@(2 | "ab")'
      - "@(1.5 | true)"
      - "@(1.5 | 2)"
      - "@(1.5 | 1.5)"
      - "@(1.5 | char(97))"
      - '@(1.5 | "ab")'
      - "@(char(97) | true)"
      - "@(char(97) | 2)"
      - "@(char(97) | 1.5)"
      - "@(char(97) | char(97))"
      - '@(char(97) | "ab")'
      - '@("ab" | true)'
      - '@("ab" | 2)'
      - '@("ab" | 1.5)'
      - '@("ab" | char(97))'
      - '@("ab" | "ab")'

  - name: less refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true < true)
    error: {code: XC2003, line: 1}

  - name: less refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true < 2)"
      - "@(true < 1.5)"
      - "@(true < char(97))"
      - '@(true < "ab")'
      - "@(2 < true)"
      - "@(2 < char(97))"
      - '@(2 < "ab")'
      - "@(1.5 < true)"
      - "@(1.5 < char(97))"
      - '@(1.5 < "ab")'
      - "@(char(97) < true)"
      - "@(char(97) < 2)"
      - "@(char(97) < 1.5)"
      - '@("ab" < true)'
      - '@("ab" < 2)'
      - '@("ab" < 1.5)'

  - name: at most refuses a char and an int
    rules: [op.types]
    level: decided
    input: |
      @(char(97) <= 2)
    error: {code: XC2003, line: 1}

  - name: at most refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true <= true)"
      - "@(true <= 2)"
      - "@(true <= 1.5)"
      - "@(true <= char(97))"
      - '@(true <= "ab")'
      - "@(2 <= true)"
      - "@(2 <= char(97))"
      - '@(2 <= "ab")'
      - "@(1.5 <= true)"
      - "@(1.5 <= char(97))"
      - '@(1.5 <= "ab")'
      - "@(char(97) <= true)"
      - "@(char(97) <= 1.5)"
      - '@("ab" <= true)'
      - '@("ab" <= 2)'
      - '@("ab" <= 1.5)'

  - name: greater refuses a string and an int
    rules: [op.types]
    level: decided
    input: |
      @("ab" > 2)
    error: {code: XC2003, line: 1}

  - name: greater refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true > true)"
      - "@(true > 2)"
      - "@(true > 1.5)"
      - "@(true > char(97))"
      - '@(true > "ab")'
      - "@(2 > true)"
      - "@(2 > char(97))"
      - '@(2 > "ab")'
      - "@(1.5 > true)"
      - "@(1.5 > char(97))"
      - '@(1.5 > "ab")'
      - "@(char(97) > true)"
      - "@(char(97) > 2)"
      - "@(char(97) > 1.5)"
      - '@("ab" > true)'
      - '@("ab" > 1.5)'

  - name: at least refuses two bools
    rules: [op.types]
    level: decided
    input: |
      @(true >= true)
    error: {code: XC2003, line: 1}

  - name: at least refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true >= 2)"
      - "@(true >= 1.5)"
      - "@(true >= char(97))"
      - '@(true >= "ab")'
      - "@(2 >= true)"
      - "@(2 >= char(97))"
      - '@(2 >= "ab")'
      - "@(1.5 >= true)"
      - "@(1.5 >= char(97))"
      - '@(1.5 >= "ab")'
      - "@(char(97) >= true)"
      - "@(char(97) >= 2)"
      - "@(char(97) >= 1.5)"
      - '@("ab" >= true)'
      - '@("ab" >= 2)'
      - '@("ab" >= 1.5)'

  - name: equality refuses a char and an int
    rules: [op.types]
    level: decided
    input: |
      @(char(97) == 2)
    error: {code: XC2003, line: 1}

  - name: equality refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true == 2)"
      - "@(true == 1.5)"
      - "@(true == char(97))"
      - '@(true == "ab")'
      - "@(2 == true)"
      - "@(2 == char(97))"
      - '@(2 == "ab")'
      - "@(1.5 == true)"
      - "@(1.5 == char(97))"
      - '@(1.5 == "ab")'
      - "@(char(97) == true)"
      - "@(char(97) == 1.5)"
      - '@("ab" == true)'
      - '@("ab" == 2)'
      - '@("ab" == 1.5)'

  - name: inequality refuses a string and a double
    rules: [op.types]
    level: decided
    input: |
      @("ab" != 1.5)
    error: {code: XC2003, line: 1}

  - name: inequality refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true != 2)"
      - "@(true != 1.5)"
      - "@(true != char(97))"
      - '@(true != "ab")'
      - "@(2 != true)"
      - "@(2 != char(97))"
      - '@(2 != "ab")'
      - "@(1.5 != true)"
      - "@(1.5 != char(97))"
      - '@(1.5 != "ab")'
      - "@(char(97) != true)"
      - "@(char(97) != 2)"
      - "@(char(97) != 1.5)"
      - '@("ab" != true)'
      - '@("ab" != 2)'

  - name: and refuses a string and a bool
    rules: [op.types]
    level: decided
    input: |
      @("ab" && true)
    error: {code: XC2003, line: 1}

  - name: and refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(true && 2)"
      - "@(true && 1.5)"
      - "@(true && char(97))"
      - '@(true && "ab")'
      - "@(2 && true)"
      - "@(2 && 2)"
      - "@(2 && 1.5)"
      - "@(2 && char(97))"
      - '@(2 && "ab")'
      - "@(1.5 && true)"
      - "@(1.5 && 2)"
      - "@(1.5 && 1.5)"
      - "@(1.5 && char(97))"
      - '@(1.5 && "ab")'
      - "@(char(97) && true)"
      - "@(char(97) && 2)"
      - "@(char(97) && 1.5)"
      - "@(char(97) && char(97))"
      - '@(char(97) && "ab")'
      - '@("ab" && 2)'
      - '@("ab" && 1.5)'
      - '@("ab" && char(97))'
      - '@("ab" && "ab")'

  - name: or refuses a double and a bool
    rules: [op.types]
    level: decided
    input: |
      @(1.5 || true)
    error: {code: XC2003, line: 1}

  - name: or refuses all other unfit operands
    rules: [op.types]
    level: decided
    assertfails:
      - "@(false || 2)"
      - "@(false || 1.5)"
      - "@(false || char(97))"
      - '@(false || "ab")'
      - "@(2 || true)"
      - "@(2 || 2)"
      - "@(2 || 1.5)"
      - "@(2 || char(97))"
      - '@(2 || "ab")'
      - "@(1.5 || 2)"
      - "@(1.5 || 1.5)"
      - "@(1.5 || char(97))"
      - '@(1.5 || "ab")'
      - "@(char(97) || true)"
      - "@(char(97) || 2)"
      - "@(char(97) || 1.5)"
      - "@(char(97) || char(97))"
      - '@(char(97) || "ab")'
      - '@("ab" || true)'
      - '@("ab" || 2)'
      - '@("ab" || 1.5)'
      - '@("ab" || char(97))'
      - '@("ab" || "ab")'

  - name: unary minus refuses a bool
    rules: [op.types]
    level: decided
    input: |
      @(-true)
    error: {code: XC2003, line: 1}

  - name: unary minus refuses a char
    rules: [op.types]
    level: decided
    input: |
      @(-char(97))
    error: {code: XC2003, line: 1}

  - name: unary minus refuses a string
    rules: [op.types]
    level: decided
    input: |
      @(-"ab")
    error: {code: XC2003, line: 1}

  - name: unary plus refuses a bool
    rules: [op.types]
    level: decided
    input: |
      @(+true)
    error: {code: XC2003, line: 1}

  - name: unary plus refuses a char
    rules: [op.types]
    level: decided
    input: |
      @(+char(97))
    error: {code: XC2003, line: 1}

  - name: unary plus refuses a string
    rules: [op.types]
    level: decided
    input: |
      @(+"ab")
    error: {code: XC2003, line: 1}

  - name: unary complement refuses a bool
    rules: [op.types]
    level: decided
    input: |
      @(~true)
    error: {code: XC2003, line: 1}

  - name: unary complement refuses a double
    rules: [op.types]
    level: decided
    input: |
      @(~1.5)
    error: {code: XC2003, line: 1}

  - name: unary complement refuses a char
    rules: [op.types]
    level: decided
    input: |
      @(~char(97))
    error: {code: XC2003, line: 1}

  - name: unary complement refuses a string
    rules: [op.types]
    level: decided
    input: |
      @(~"ab")
    error: {code: XC2003, line: 1}

  - name: unary not refuses an int
    rules: [op.types]
    level: decided
    input: |
      @(!2)
    error: {code: XC2003, line: 1}

  - name: unary not refuses a double
    rules: [op.types]
    level: decided
    input: |
      @(!1.5)
    error: {code: XC2003, line: 1}

  - name: unary not refuses a char
    rules: [op.types]
    level: decided
    input: |
      @(!char(97))
    error: {code: XC2003, line: 1}

  - name: unary not refuses a string
    rules: [op.types]
    level: decided
    input: |
      @(!"ab")
    error: {code: XC2003, line: 1}
