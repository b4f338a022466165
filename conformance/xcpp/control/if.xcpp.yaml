# Conditionals.
cases:
  - name: a true condition gives the body
    rules: [if.choose]
    level: published
    input: |
      <@if (true) {a}>
    expected: |
      <a>

  - name: a false condition gives nothing
    rules: [if.choose]
    level: published
    input: |
      <@if (false) {a}>
    expected: |
      <>

  - name: else is skipped after a true condition
    rules: [if.choose]
    level: published
    input: |
      @if (true) {a} @else {b}
    expected: |
      a

  - name: else is taken after a false condition
    rules: [if.choose]
    level: published
    input: |
      @if (false) {a} @else {b}
    expected: |
      b

  - name: the first true elseif wins
    rules: [if.choose]
    level: published
    input: |
      @if (false) {a} @elseif (true) {b} @elseif (true) {c} @else {d}
    expected: |
      b

  - name: a later elseif can win
    rules: [if.choose]
    level: published
    input: |
      @if (false) {a} @elseif (false) {b} @elseif (true) {c} @else {d}
    expected: |
      c

  - name: else follows false elseifs
    rules: [if.choose]
    level: published
    input: |
      @if (false) {a} @elseif (false) {b} @else {d}
    expected: |
      d

  - name: nothing is chosen with no else
    rules: [if.choose]
    level: published
    input: |
      <@if (false) {a} @elseif (false) {b}>
    expected: |
      <>

  - name: an empty chosen body still ends the search
    rules: [if.choose]
    level: published
    input: |
      <@if (true) {} @else {b}>
    expected: |
      <>

  - name: conditionals nest
    rules: [if.choose]
    level: published
    input: |
      @if (true) {@if (false) {a} @else {b}} @else {c}
    expected: |
      b

  - name: an else belongs to the conditional outside the braces
    rules: [if.choose]
    level: published
    input: |
      <@if (true) {@if (false) {a}} @else {c}>
    expected: |
      <>

  - name: two conditionals in a row are separate
    rules: [if.choose]
    level: published
    input: |
      @if (true) {a} @if (false) {b} @else {c}
    expected: |
      a c

  - name: a C++ else is plain text
    rules: [if.choose]
    level: published
    input: |
      @if (true) {a} else {b}
    expected: |
      a else {b}

  - name: a conditional can build part of an expression
    rules: [if.choose]
    level: published
    input: |
      @(10 @if (false) {+} @else {-} 3)
    expected: |
      7

  - name: a condition is expanded first
    rules: [if.condition]
    level: published
    input: |
      @def N = 3
      @def big(x) = x > 2
      @if (big(N)) {yes}
    expected: |
      yes

  - name: a condition may hold a conditional
    rules: [if.condition]
    level: published
    input: |
      @if (@if (false) {false} @else {true}) {yes}
    expected: |
      yes

  - name: zero is no condition
    rules: [if.condition]
    level: published
    input: |
      @if (0) {a}
    error: {code: XC2003, line: 1}

  - name: a string is no condition
    rules: [if.condition]
    level: published
    input: |
      @if ("true") {a}
    error: {code: XC2003, line: 1}

  - name: a double is no condition
    rules: [if.condition]
    level: published
    input: |
      @if (1.0) {a}
    error: {code: XC2003, line: 1}

  - name: an elseif needs a bool too
    rules: [if.condition]
    level: published
    input: |
      @if (false) {a}
      @elseif (1) {b}
    error: {code: XC2003, line: 2}

  - name: an empty condition is an error
    rules: [if.condition, expr.syntax]
    level: decided
    input: |
      @if () {a}
    error: {code: XC2002, line: 1}

  - name: an undefined name is not false
    rules: [if.condition, expr.undefined]
    level: decided
    input: |
      @if (DEBUG) {a}
    error: {code: XC2001, line: 1, match: 'DEBUG.*not defined'}

  - name: no white space is needed
    rules: [if.spacing]
    level: published
    input: |
      @if(false){a}@elseif(false){b}@else{c}
    expected: |
      c

  - name: every part may have its own line
    rules: [if.spacing]
    level: published
    input: |
      @if
      (false)
      {
          a
      }
      @elseif
      (true)
      {
          b
      }
      @else
      {
          c
      }
    expected: |
      b

  - name: empty lines may separate the clauses
    rules: [if.spacing]
    level: published
    input: "@if (false) {a}\n\n  \n@else\n\n{b}\n"
    expected: |
      b

  - name: clauses may share the lines of braces
    rules: [if.spacing]
    level: published
    input: |
      @if (false) {
          a
      } @else {
          b
      }
    expected: |
      b

  - name: white space after the last body stays
    rules: [if.spacing]
    level: published
    input: "@if (true) {a}  \n  b\n"
    expected: "a  \n  b\n"

  - name: a condition may span lines
    rules: [if.spacing]
    level: published
    input: |
      @if (1 < 2 &&
           2 < 3) {a}
    expected: |
      a

  - name: a directive that starts like else is not else
    rules: [if.spacing, scan.unknown-directive]
    level: decided
    input: |
      @if (true) {a} @elsewhere {b}
    error: {code: XC1001, line: 1}

  - name: an assignment can be the body
    rules: [if.directive-body]
    level: published
    input: |
      @let int n = 0
      @if (true) @let n = 1
      @if (false) @let n = 2
      n
    expected: |
      1

  - name: fail can be the body
    rules: [if.directive-body]
    level: published
    input: |
      @if (false) @fail("no")
      @if (true) @fail("yes")
    error: {code: XC3003, line: 2, match: 'yes'}

  - name: an evaluation can be the body
    rules: [if.directive-body]
    level: published
    input: |
      @if (true) @(1+1)
    expected: |
      2

  - name: the directive may be on the next line
    rules: [if.directive-body]
    level: published
    input: |
      @let int n = 0
      @if (false)
          @let n = 1
      n
    expected: |
      0

  - name: else can have a directive as its body
    rules: [if.directive-body]
    level: published
    input: |
      @let int n = 0
      @if (false) {} @else @let n = 2
      n
    expected: |
      2

  - name: the body is the rest of the line, trimmed
    rules: [if.line-body]
    level: decided
    input: "@if (true)   a b  \nc\n"
    expected: |
      a b
      c

  - name: a false line body takes its line with it
    rules: [if.line-body]
    level: decided
    input: |
      @if (false) a; b;
      c
    expected: |
      c

  - name: the body may be on the next line
    rules: [if.line-body]
    level: decided
    input: |
      @if (true)
          a
      b
    expected: |
      a
      b

  - name: clauses follow on later lines
    rules: [if.line-body]
    level: decided
    input: |
      @if (false) a
      @elseif (true) b
      @else c
      d
    expected: |
      b
      d

  - name: the body ends with the enclosing block
    rules: [if.line-body]
    level: decided
    input: |
      @scope {@if (false) a}b
    expected: |
      b

  - name: the body ends with the enclosing operand
    rules: [if.line-body]
    level: decided
    input: |
      @str(@if (true) a)b
    expected: |
      "a"b

  - name: the body keeps a trailing comment
    rules: [if.line-body]
    level: decided
    input: |
      @if (true) a // b
    expected: |
      a // b

  - name: braces later in the body are text
    rules: [if.line-body]
    level: decided
    input: |
      @if (true) f() {a}
    expected: |
      f() {a}

  - name: an open operand prolongs the body
    rules: [if.line-body]
    level: decided
    input: |
      @if (false) @str(a
      b)
      c
    expected: |
      c

  - name: else if is an else whose body is a conditional
    rules: [if.line-body]
    level: decided
    input: |
      @if (false) {a} @else @if (false) {b} @else {c}
    expected: |
      c

  - name: an else on the line belongs to the inner conditional
    rules: [if.line-body]
    level: decided
    input: |
      @if (true) @if (false) {a} @else {b}
    expected: |
      b

  - name: an inner else is skipped with its conditional
    rules: [if.line-body]
    level: decided
    input: |
      @if (false) @if (false) {a} @else {b}
      c
    expected: |
      c

  - name: a for loop may have a line body
    rules: [if.line-body, for.syntax]
    level: decided
    input: |
      @for (x in [a, b]) x;
      c
    expected: |
      a;b;
      c

  - name: a while loop may have a line body
    rules: [if.line-body, while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while (i < 3) @let i = i+1
      i
    expected: |
      3

  - name: if needs a body
    rules: [if.line-body]
    level: decided
    input: |
      a
      @if (true)
    error: {code: XC1004, line: 2}

  - name: else needs a body
    rules: [if.line-body]
    level: decided
    input: |
      @if (true) {a} @else
    error: {code: XC1004, line: 1}

  - name: elseif needs a body
    rules: [if.line-body]
    level: decided
    input: |
      @if (true) {a} @elseif (true)
    error: {code: XC1004, line: 1}

  - name: a body cannot come from outside the block
    rules: [if.line-body]
    level: decided
    input: |
      @scope {@if (true)} {a}
    error: {code: XC1004, line: 1}

  - name: if needs a condition
    rules: [if.line-body, scan.operand]
    level: decided
    input: |
      @if {a}
    error: {code: XC1004, line: 1}

  - name: a condition needs brackets
    rules: [if.line-body, scan.operand]
    level: decided
    input: |
      @if true {a}
    error: {code: XC1004, line: 1}

  - name: elseif needs a condition
    rules: [if.line-body, scan.operand]
    level: decided
    input: |
      @if (false) {a}
      @elseif {b}
    error: {code: XC1004, line: 2}

  - name: else alone is an error
    rules: [if.misplaced]
    level: decided
    input: |
      a
      @else {b}
    error: {code: XC1005, line: 2}

  - name: elseif alone is an error
    rules: [if.misplaced]
    level: decided
    input: |
      @elseif (true) {b}
    error: {code: XC1005, line: 1}

  - name: text ends a conditional
    rules: [if.misplaced]
    level: decided
    input: |
      @if (true) {a};
      @else {b}
    error: {code: XC1005, line: 2}

  - name: a second else is an error
    rules: [if.misplaced]
    level: decided
    input: |
      @if (true) {a} @else {b}
      @else {c}
    error: {code: XC1005, line: 2}

  - name: elseif cannot follow else
    rules: [if.misplaced]
    level: decided
    input: |
      @if (true) {a} @else {b}
      @elseif (true) {c}
    error: {code: XC1005, line: 2}

  - name: else in a chosen line body is an error
    rules: [if.misplaced]
    level: decided
    input: |
      @if (true) a @else b
    error: {code: XC1005, line: 1}

  - name: elseif in a skipped line body is an error
    rules: [if.misplaced]
    level: decided
    input: |
      @if (false) a @elseif (true) b
    error: {code: XC1005, line: 1}

  - name: else in an else's skipped line body is an error
    rules: [if.misplaced]
    level: decided
    input: |
      @if (true) {a}
      @else b @else c
    error: {code: XC1005, line: 2}

  - name: a loop takes no else
    rules: [if.misplaced, while.syntax]
    level: decided
    input: |
      @while (false) {a} @else {b}
    error: {code: XC1005, line: 1}

  - name: a macro cannot supply the else
    rules: [if.misplaced]
    level: decided
    input: |
      @def other = @else {b}
      @if (false) {a} other
    error: {code: XC1005, line: 1}

  - name: else in a literal or comment of a line body is text
    rules: [if.misplaced]
    level: decided
    input: |
      @if (true) "@else" /* @else */
    expected: |
      "@else" /* @else */

  - name: a comment may come before the condition
    rules: [if.comments]
    level: decided
    input: |
      @if /* c */ (true) {a}
    expected: |
      a

  - name: a block comment may come before the body
    rules: [if.comments]
    level: decided
    input: |
      @if (true) /* { */ {a}
    expected: |
      a

  - name: a stripped comment may come before the body
    rules: [if.comments]
    level: decided
    input: |
      @if (true) @// why
      {
          a
      }
    expected: |
      a

  - name: comments may come before else
    rules: [if.comments]
    level: decided
    input: |
      @if (false) {a} // one
      /* two */ @/* three */
      @// four
      @else {b}
    expected: |
      b

  - name: a comment may follow else
    rules: [if.comments]
    level: decided
    input: |
      @if (false) {a} @else // otherwise
      {b}
    expected: |
      b

  - name: a comment before a skipped elseif is dropped
    rules: [if.comments]
    level: decided
    input: |
      @if (true) {a} /* c */ @elseif /* d */ (true) {b}
    expected: |
      a

  - name: a comment after the last body stays
    rules: [if.comments]
    level: decided
    input: |
      @if (true) {a} /* c */
      // d
      b
    expected: |
      a /* c */
      // d
      b

  - name: a comment before a line body is dropped
    rules: [if.comments]
    level: decided
    input: |
      @if (true) /* c */ a
    expected: |
      a

  - name: comments may separate the parts of a for
    rules: [if.comments, for.syntax]
    level: decided
    input: |
      @for /* a */ (x in [1]) // b
      {x}
    expected: |
      1

  - name: comments may separate the parts of a while
    rules: [if.comments, while.syntax]
    level: decided
    input: |
      @let int i = 0
      @while /* a */ (i < 1) // b
      {x@let i = 1}
    expected: |
      x

  - name: a comment may come before a scope's block
    rules: [if.comments]
    level: decided
    input: |
      @scope // why
      {a}
    expected: |
      a

  - name: a skipped body is not expanded
    rules: [if.lazy]
    level: decided
    input: |
      @if (false) {@fail("no")} @else {b}
    expected: |
      b

  - name: a skipped else is not expanded
    rules: [if.lazy]
    level: decided
    input: |
      @if (true) {a} @else {@fail("no")}
    expected: |
      a

  - name: a later condition is not expanded
    rules: [if.lazy]
    level: decided
    input: |
      @if (true) {a} @elseif (@fail("no")) {b}
    expected: |
      a

  - name: a skipped body may be malformed
    rules: [if.lazy]
    level: decided
    input: |
      @if (false) {@def @let @ @else ( [} @else {b}
    expected: |
      b

  - name: conditions run in order until one holds
    rules: [if.lazy, print.text]
    level: decided
    input: |
      @if (@println(1)false) {} @elseif (@println(2)true) {a} @elseif (@println(3)true) {}
    expected: |
      a
    stdout: |
      1
      2

  - name: a skipped body must have balanced braces
    rules: [if.lazy, block.unclosed]
    level: decided
    input: |
      @if (false) { { }
    error: {code: XC1003, line: 1}

  - name: a skipped import is not sought
    rules: [if.lazy]
    level: decided
    input: |
      @if (false) {@import "missing.h"}
      a
    expected: |
      a

  - name: a stray clause in a macro that is never invoked is no error
    rules: [if.misplaced, def.line-body, scan.unknown-directive]
    level: decided
    input: |
      @def unused = a @else b
      done
    expected: |
      done

  - name: comments may stand between the parts of a conditional in a line body
    rules: [if.comments, def.line-body-end]
    level: decided
    input: |
      @def m = @if /* a */ (false) @/* b */ {x} /* c */ @else /* d */ {
          y
      }
      [m]
    expected: |
      [y]

  - name: comments between the parts of a scope and a loop are dropped
    rules: [if.comments, for.syntax]
    level: decided
    input: |-
      @scope /* a */ {b}@for /* c */ (x in [1]) // d
      {x}
    expected: |-
      b1

  - name: a comment may precede any operand
    rules: [scan.operand]
    level: decided
    input: |-
      @str /* c */ (d)
    expected: |-
      "d"
