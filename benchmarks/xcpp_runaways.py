"""Show that runaway inputs end in a short diagnostic, and at what cost, under default limits."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from measure import describe_machine, find_program, measure, print_table

_DEEP = 200_000
_DOUBLE = "@def d(x) = x x\n"
_MEGABYTES_OF = _DOUBLE + "@def big(x) = " + "d(" * 22 + "x" + ")" * 22 + "\n"
_RIVAL_EXPORTS = "@def+ x = {1}@def+ x = {2}"


def _endless(definitions: str, body: str) -> str:
    """A loop with no output, so that only its steps can stop it."""
    return f"{definitions}\n@def drop(t) = {{}}\n@while (true) {{drop(@scope {{{body}}})}}"


def _packed(definitions: str, construct: str) -> str:
    """A loop that cannot compile, in which nearly every step is one such construct."""
    return _endless(definitions, _RIVAL_EXPORTS + construct * 40)


def _nested(opening: str, closing: str) -> str:
    """One in which nearly every step is a block that cannot compile either."""
    return _endless("@let int i = 1", opening * 30 + _RIVAL_EXPORTS + "1" + closing * 30)


RUNAWAYS = {
    "endless recursion": "@def int k = k+1\nk",
    "endless recursion, indented": "@def m =\n{\n    a\n        m\n}\nm",
    "`@while (true) {}`": "@while (true) {}",
    "an endless count": "@let int i = 0\n@while (i >= 0) {i @let i += 1}",
    "an endless loop of new expressions": '@let int i = 0\n@while (len("a") + i > 0) {@let i += 1}',
    "an endless loop of definitions": "@let int i = 0\n"
    "@while (true) {@[@quote(@def+) m@@i = 1]@let i += 1}",
    "an endless loop of failures": "@while (true) {@assertfails(@(1/0))}",
    "an endless loop of Python": "@while (true) {@runpython(x = 1)}",
    "an endless loop of exports": "@while (true) {@def+ x = 1}",
    "an endless loop of rival exports": "@while (true) {" + _RIVAL_EXPORTS + "}",
    "an endless loop of second passes": "@while (true) {@[a]}",
    "an endless loop of prints": "@while (true) {@print()}",
    "an endless loop of `$` variables": '@while (true) {@$a = "x"}',
    "an endless loop of odd lists": "@while (true) {@for (x in [it's, don't]) {}}",
    "an endless loop of new shapes": "@def b(k) = @if ((i >> k & 1) == 1) {+1} @else {-1}\n"
    f"@def v = @for (k in {list(range(16))}) {{b(k)}}\n"
    "@let int i = 0\n@while (v != 99) {@let i += 1}",
    "an endless loop of large copies": _MEGABYTES_OF
    + '@let string s = ""\n@def f(x) = @while (true) {@let s := {x.}}\nf(big(a))',
    "the same, beyond U+FFFF": _MEGABYTES_OF
    + '@let string s = ""\n@def f(x) = @while (true) {@let s := {x.}}\nf(big(\U0001f600))',
    "the same, of nearly the largest size": _MEGABYTES_OF
    + '@let string s = ""\n@def f(x) = @while (true) {@let s := {x.}}\n'
    + "f(big(\U0001f600abcdefghijk))",
    "an endless loop that does not compile": "@let int i = 0\n@def f(a, b, c) = {}\n"
    "@while (true) {@def+ x = {1}@def+ x = {2}"
    + "@let i += {1}@if (i < 0) {a}f(i, i, i)" * 3
    + "}",
    "such a loop, packed with empty names": _packed("@def e = {}", "e "),
    "such a loop, packed with ints": _packed("@let int i = 1", "i "),
    "such a loop, packed with doubles": _packed("@let double d = 0.1", "d "),
    "such a loop, packed with tokens that fuse": _packed("@let int i = -1", "-i "),
    "such a loop, packed with names from elsewhere": _packed("@def f(u) = u", "u "),
    "such a loop, packed with short loops": _packed(
        '@let string s = "a"', "@for (k in [s /**/]) {}"
    ),
    "such a loop, packed with near misses": _packed('@let string s = "size"', "s-1 "),
    "such a loop, of nested scopes": _nested("@scope {i ", "}"),
    "such a loop, of nested conditionals": _nested("@if (true) {", "}"),
    "such a loop, of nested operands": _nested("@(", ")"),
    "an endless loop of tokens that fuse": "@let int i = -1\n@while (true) {" + "-i " * 40 + "}",
    "an endless loop of `#` lines": '@let string s = ""\n@let int i = 0\n'
    "@while (true) {@let s := {\n#if i\n}}",
    "an endless loop of deep recursions": "@def r(int n) = @if (n > 0) {r(n-1)}\n"
    "@while (true) {r(5000)}",
    "a tree of exports": "@def t(int n) = @if (n > 0) {t(n-1)t(n-1)} @else {@def+ a = 1}\nt(99)",
    "a tree of second passes": "@def t(int n) = @if (n > 0) {t(n-1)t(n-1)} @else {@[a]}\nt(99)",
    "a string that doubles": '@let string s = "ab"\n@while (true) {@let s = @str(s) + @str(s)}',
    "a text that doubles": "@def f(x) = f(x x)\nf(\U0001f600)",
    "escapes that double": "@def f(x) = f(@str(x))\nf(a)",
    "a large text at every level": _MEGABYTES_OF + "@def f(x) = f(x.)\nf(big(\U0001f600))",
    "a large string at every level": _MEGABYTES_OF
    + "@def f(x) = {@let string s := {x.} f(x)}\nf(big(\U0001f600))",
    "an exponential macro tree": "@def t(int n) = @if (n > 0) {t(n-1)t(n-1)}\nt(99)",
    "an exponential tree with output": "@def m0 = x\n"
    + "".join(f"@def m{n + 1} = m{n} m{n}\n" for n in range(60))
    + "m60",
    "a huge expression": _MEGABYTES_OF + "@(big(1+) 1)",
    "huge lists": _MEGABYTES_OF + "@while (true) {@for (x in [big(`a,`)]) {x}}",
    "a list of brackets": _MEGABYTES_OF + "@for (x in [big(()()()())]) {}",
    "a list of unpaired quotes": _MEGABYTES_OF + "@for (x in [big(@unstr('\\\\\"'))]) {}",
    "`9^^9^^9`": "@(9^^9^^9)",
    "a 9,000-digit number": f"@({'9' * 9000})",
    "200,000 nested brackets": f"@({'(' * _DEEP}1{')' * _DEEP})",
    "200,000 nested operands": f"{'@(' * _DEEP}1{')' * _DEEP}",
    "200,000 nested blocks": f"{'@scope {' * _DEEP}{'}' * _DEEP}",
    "200,000 nested calls": f"@def f(x) = x\n{'f(' * _DEEP}/**/{')' * _DEEP}",
    "200,000 nested line bodies": "@if (true) " * _DEEP + "x",
    "50,000 unclosed calls": "@def f(x) = x\n" + "f(" * 50_000,
    "200,000 unpaired quotes": '"' + '\\"' * _DEEP,
}


def main() -> None:
    xcpp = find_program("xcpp") or sys.exit("xcpp is not installed")
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, text in RUNAWAYS.items():
            Path(folder, "in.xcpp").write_text(text, encoding="utf-8")
            run = measure([xcpp, "in.xcpp", "-o", "out"], Path(folder))
            if run.status != 1 or len(run.stderr) > 3000 or ": error XC" not in run.stderr:
                sys.exit(f"{name}: status {run.status}\n{run.stderr[-3000:]}")
            code = run.stderr.split(": error ")[1][:6]
            rows.append([name, code, f"{run.seconds:.1f}", f"{run.megabytes:.0f}"])
    print(describe_machine(), end="\n\n")
    print_table(["input", "error", "seconds", "MB"], rows)


if __name__ == "__main__":
    main()
