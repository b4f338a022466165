#!/usr/bin/env python3
"""Time how the C and eĿlipsis dialects end on runaway input, at the default limits.

The exit status is 1 unless each ends in a short diagnostic, within 30 seconds and 2 GB.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import describe_machine, measure, print_table

MOST_SECONDS, MOST_MEGABYTES, MOST_CHARACTERS = 30, 2000, 3000


def doubling(first: str) -> str:
    return f"#define A0 {first}\n" + "".join(f"#define A{n + 1} A{n} A{n}\n" for n in range(60))


def nested(name: str, depth: int) -> str:
    return f"{name}(" * depth + "1" + ")" * depth


def tree_of_inclusions(leaf: str) -> str:
    return "#if __INCLUDE_LEVEL__ < 60\n" + "#include __FILE__\n" * 2 + f"#endif\n{leaf}"


RUNAWAYS = {
    "c": {
        "an exponential macro": doubling("x") + "A60",
        "an argument that doubles": "#define D(x) x x\n" + nested("D", 60),
        "one vast substitution": f"#define D(x) {'x ' * 3000}\n" + nested("D", 4),
        "a token that doubles": "#define P(x) x ## x\n#define D(x) P(x)\n" + nested("D", 60),
        "a string that doubles": "#define S(x) #x\n#define D(x) S(x)\n" + nested("D", 60),
        "an exponential nothing": doubling("") + "A60",
        "an exponential call": "#define F(a, b) b\n" + doubling("F(, F(,))") + "A60",
        "an exponential paste": "#define P(a, b) a ## b\n" + doubling("P(x, y) P(1, 2)") + "A60",
        "an exponential string": "#define S(x) #x\n" + doubling("S(x)") + "A60",
        "an exponential `__LINE__`": doubling("__LINE__") + "A60",
        "an exponential `_Pragma`": doubling('_Pragma("x")') + "A60",
        "an exponential long body": doubling("x " * 3000) + "A60",
        "an exponential disabled name": doubling("A0 " * 3000) + "A60",
        "an exponential uncalled name": "#define F()\n" + doubling("F " * 3000) + "A60",
        "an exponential count of commas": "#define F(...)\n#define G(a, ...)\n"
        + doubling(f"F({'(,)' * 500}) G({',' * 500})")
        + "A60",
        "a tree of inclusions": tree_of_inclusions(""),
        "a tree of sums": tree_of_inclusions(f"#if {'(1 * 0x2) + ' * 50} 1\n#endif\n"),
        "a tree of definitions": tree_of_inclusions("#undef A\n#define A 1\n" * 50),
        "a tree of text": tree_of_inclusions("#define A 1\n" + "int a = A + b;\nc;\n" * 50),
        "endless self-inclusion": "#include __FILE__",
        "a long file that includes itself": "#define a a\n"
        + "a+-+-+-+-\n" * 5000
        + "#include __FILE__",
        "200,000 nested brackets": f"#if {nested('', 200_000)}\n#endif",
        "200,000 nested calls": "#define F(x) x\n" + nested("F", 200_000),
        "a 9,000-digit number": f"#if {'9' * 9000}\n#endif",
        "50,000 unclosed calls": "#define F(x) x\n" + "F(" * 50_000,
    },
    "ellipsis": {
        "an endless tail call": "#define F(...) x __VA_TAIL__()\nF(1)",
        "an endless `#expand`": "#define E expand E\n#expand E",
        "an exponential counter": doubling("__INCREMENT__(c)") + "A60",
        "a tree of inclusions": "#if __INCLUDE_DEPTH__ < 60\n"
        + "#include __FILE__\n" * 2
        + "#endif",
        "200,000 nested builtins": nested("__EVALUATE__", 200_000),
        "200,000 open keep brackets": "⸤" * 200_000,
    },
}


def main() -> int:
    rows, is_missed = [], False
    with TemporaryDirectory() as folder:
        path = Path(folder, "in.c")
        for dialect, inputs in RUNAWAYS.items():
            for name, text in inputs.items():
                path.write_text(text, encoding="utf-8")
                run = measure([sys.executable, "-m", "xcpp", "--dialect", dialect, str(path)])
                code = run.stderr.partition(": error ")[2][:6] if run.status == 1 else ""
                is_missed |= not code or len(run.stderr) > MOST_CHARACTERS
                is_missed |= run.seconds > MOST_SECONDS or run.megabytes > MOST_MEGABYTES
                rows.append([dialect, name, code, f"{run.seconds:.1f}", f"{run.megabytes:.0f}"])
    print(describe_machine(), end="\n\n")
    print_table(["Dialect", "Input", "Error", "Seconds", "MB"], rows)
    return int(is_missed)


if __name__ == "__main__":
    sys.exit(main())
