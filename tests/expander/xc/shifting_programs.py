"""Random Xc++ programs whose loops and macros run often, while their names change meaning."""

import random

NAMES = ["a", "b", "c", "T", "size"]
NUMBERS = ["0", "1", "2", "3", "7", "-1", "-5", "0x1e", "63", "4611686018427387904"]
LITERALS = [*NUMBERS, "1.5", "-0.0", "1e308", "true", "false", '"s"', '"a//b"', "'q'", "010"]
ITEMS = [
    *LITERALS,
    *("x", "name", "", "1 + 2", "*p", "e", "R", '"', "f(1, 2)", "`p<q,r>`", "` `", "v<w>", "é"),
    *("[1, 2]", "{1, 2}", "x // c\n", "/* c */ y", "p\n   q", "k`,`", "u://v\n", "x" * 120),
]
TEXTS = [" ", " ", "\n", "\n  ", "\n\n", ";", "-", "::", "*", "@@", "x", ".", "// c\n", '"a"', "{}"]
OPERATORS = ["+", "+", "-", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "^^"]
MEANINGS = [
    *("@def {n} = {i}\n", "@let int {n} = {k}\n", "@let int {n} = {k}\n", "@def {n} = {k}\n"),
    *("@let double {n} = {k}\n", "@let string {n} := {i}\n", "@def int {n} = {k}\n"),
    *("@let bool {n} = true\n", '@let char {n} = "c"\n', "@def {n}(p) = <p>\n"),
    *("@def+ {n} = {k}\n", "@def {n} = {{\n  one\n    two\n}}\n", "@def {n} = {{}}\n"),
    "@[@quote(@def+ {n}) = {k}]\n",
]
#: These leave the block around them to the interpreter, and its other constructs to series.
UNCOMPILED = ["@macros", "@def+ z = {1}@def+ z = {2}", "@runpython(print(end='.'))", "py(n)"]


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.counters = 0

    def program(self):
        lines = [
            "@let int n = 1\n@let double d = 0.5\n",
            '@let string s = ""\n@let bool t = true\n',
        ]
        lines += [f"@def {name} = {self.pick(NUMBERS[:5])}\n" for name in NAMES[:3]]
        lines += [
            f"@def f(a, T) = {self.block(1)}\n",
            f"@def int g(int b) = @if (b < 1 || b > 3) {{{self.sum(1)}}} @else {{g(b-1) + b}}\n",
            f"@def r(int k, c) = @if (k > 0) {{{self.text(1)} r(k - 1, {self.text(0)})}}\n",
            f"@nakeddef bare(T) = {{{self.text(1)}@def size = {{{self.pick(NUMBERS)}}}}}\n",
            f"@nakeddef twice = {{@def size = {{1}}{self.text(1)}@let int size = {{n}}}}\n",
            "@defpython py(int k) = 'p' * (k % 3)\n",
            "@def a1 = {\n  one\n  a\n}\n@def b0(p) = p\n@def c2 = @(n)\n",
            f"@def m = {self.block(3, calls=True)}\n",
        ]
        for _ in range(self.random.randint(2, 5)):
            use = self.pick(["m", "  m m", f"@for ({self.pick(NAMES)} in {self.items()}) {{m}}"])
            lines += self.pick([f"@assertfails(@println({use})@fail(''))\n", f"{use}\n"])
            lines += self.meaning()
        return "".join(lines) + "n d @str(s) t\n"

    def meaning(self):
        return self.pick(MEANINGS).format(
            n=self.pick(NAMES), i=self.pick(ITEMS[:25]), k=self.pick(NUMBERS)
        )

    def items(self, width=0):
        pool = self.pick([NUMBERS[:5], NUMBERS[:5], NUMBERS, LITERALS, ITEMS])

        def item():
            row = ", ".join(self.pick(pool) for _ in range(width))
            return f"({row})" if width else self.pick(pool)

        comma = self.pick([", ", ",\n    ", ","])
        return f"[{comma.join(item() for _ in range(self.random.randint(0, 4)))}]"

    def sum(self, depth):
        if depth == 0 or self.random.random() < 0.3:
            return self.pick([*NAMES[:3], *NAMES[:3], "n", "n", *NUMBERS[:7]])
        left, right = self.sum(depth - 1), self.sum(depth - 1)
        return self.pick(
            [
                *[f"{left} {self.pick(OPERATORS)} {right}"] * 4,
                *(f"({left}){self.pick(OPERATORS)}{right}", f"-{left}", f"{left}@@{right}"),
                *(f"int({left} * d)", f"len(@str({left}))", f"(t ? {left} : {right})"),
            ]
        )

    def condition(self):
        left, right, name = self.sum(1), self.sum(1), self.pick(NAMES)
        tests = [f"{left} < {right}", f"{left} != {right}", f'@str({name}) == "1"', "t", "!t"]
        return self.pick([*tests, f"t && {left} > d", f"n % 2 == 0 || {left} == 1"])

    def block(self, depth, calls=False):
        text = self.text(depth, calls)
        if self.random.random() < 0.5:
            return f"{{{text}}}"
        return "{\n    " + text.replace("\n", "\n    ") + "\n}"

    def text(self, depth, calls=False):
        count = self.random.randint(0, 4)
        return "".join(self.construct(depth, calls) + self.pick(TEXTS) for _ in range(count))

    def construct(self, depth, calls):
        if calls and self.random.random() < 0.1:
            return self.pick(UNCOMPILED)
        if depth == 0 or self.random.random() < 0.4:
            return self.pick([*NAMES, *NAMES, "n", "s", "d", "t", self.simple(), self.simple()])
        name, body = self.pick(NAMES), self.block(depth - 1, calls)
        between = self.pick(
            ["", "", " @between(,)", " @between(-a\n)", " @between(-)", " @between(*)"]
        )
        self.counters += 1
        i = f"i{self.counters}"
        forms = [
            f"@if ({self.condition()}) {body}",
            f"@if ({self.condition()}) {body} @elseif (t) {{b}} @else {self.block(0)}",
            f"@for ({name} in {self.items()}) {body}{between}",
            f"@for ((a, T) in {self.items(2)}) {body}{between}",
            f"@let int {i} = {{0}}@while (@let {i} += {{1}} {i} < 4) {body}{between}",
            f"@scope {body}",
            f"@str({self.text(depth - 1)})",
            f"@[@quote({self.text(depth - 1)}){name}]",
            f"@def {name} = {body}",
        ]
        if calls:
            forms += f"f({self.text(0)}, `{self.text(0)}`)", f"g({self.sum(1)})", "bare(a)"
            forms += f"r(2, {name})", f"f({self.pick(ITEMS)}, {body})", "twice"
        return self.pick(forms)

    def simple(self):
        value, name = self.sum(2), self.pick(NAMES)
        return self.pick(
            [
                *(f"@({value})", f"@({value})", f"@(hex({value}))", f"@({value} + d)"),
                *(f"@let n = {{{value}}}", f"@let n {self.pick(OPERATORS)}= {{{value}}}"),
                *(
                    f"@let d *= {{{value}}}",
                    f"@let t = {{{self.condition()}}}",
                    "@let t ||= {n > 1}",
                ),
                *(f"@let s += {{@str({name})}}", f"@let s := {{s,{name}}}", f"@strx({name})"),
                *(f"@let s = {{@str(s) + @str({name})}}", f"@let {name} = {{{value}}}"),
                *(
                    f"@print({name})",
                    "\n#pragma x\n",
                    f"\n#if {name}\n",
                    f"@let int {name} = {{{value}}}",
                ),
                *(f"@assert({self.condition()} || t)", self.meaning(), f"@quote({name})"),
                *(f"@[{name}]", f"@[{self.pick(NAMES)}@@{name}]", f"@[@quote({name}) + {value}]"),
                *(f"@[@quote(@let) n += {{{value}}}]", f"@[@quote(@def {name}) = {{n}}]"),
                *(f"@$v = (@str({name}))", '"$(v)"', '"\\1$(v)$(w)"', '@$w = "$(v)7"'),
                *('"a"s', f"x.{name}", f"@def {name} = {{{value}}}"),
            ]
        )
