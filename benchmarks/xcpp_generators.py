"""Realistic generators: the templates of xcpp_jobs/, and seeded data to go with them."""

from __future__ import annotations

import json
import random
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

TEMPLATES = Path(__file__).with_name("xcpp_jobs")
WORDS = "id time price flags count owner state rank width depth seq route".split()  # noqa: SIM905
TYPES = [
    ("uint8_t", 1),
    ("uint16_t", 2),
    ("int32_t", 4),
    ("uint64_t", 8),
    ("float", 4),
    ("double", 8),
]

Data = Mapping[str, Sequence[object]]
#: A job's files by their names. Each tool's input is job.SUFFIX.
Files = dict[str, str]


def _template(name: str) -> str:
    return (TEMPLATES / name).read_text()


def _as_xcpp(value: object) -> str:
    if not isinstance(value, list | tuple):
        return str(value).lower() if isinstance(value, bool) else str(value)
    items = ", ".join(map(_as_xcpp, value))
    return f"[{items}]" if isinstance(value, list) else f"({items})"


def _with_data(job: str, data: Data) -> Files:
    """The data is a literal in each template, so each tool parses it."""
    forms: dict[str, tuple[str, Callable[[object], str]]] = {
        "xcpp": ("@def {} =\n{{\n    [\n{}    ]\n}}\n", _as_xcpp),
        "j2": ("{{% set {} = [\n{}] %}}\n", repr),
        "mako": ("<%!\n{} = [\n{}]\n%>\n", repr),
    }
    files = {}
    for suffix, (form, show) in forms.items():
        if (TEMPLATES / f"{job}.{suffix}").exists():
            rows = {name: "".join(f"    {show(row)},\n" for row in data[name]) for name in data}
            lists = "".join(form.format(*each) for each in rows.items())
            files[f"job.{suffix}"] = lists + _template(f"{job}.{suffix}")
    return files


def _schema(count: int) -> Data:
    chance = random.Random(1)
    enums = []
    for e in range(count // 3):
        numbers = range(chance.randint(4, 14))
        enums.append(
            (f"Kind{e}", [(f"{chance.choice(WORDS).title()}{i}", i * 3 + e % 3) for i in numbers])
        )

    def field(index: int) -> tuple[object, ...]:
        is_enum = chance.random() < 0.2
        name, size = (chance.choice(enums)[0], 4) if is_enum else chance.choice(TYPES)
        label, kind = f"{chance.choice(WORDS)}_{index}", "en" if is_enum else "prim"
        return name, label, kind, size, chance.choice([1, 1, 1, 1, 4, 16])

    structs = [
        (f"Msg{s}", s + 1, [field(i) for i in range(chance.randint(6, 16))]) for s in range(count)
    ]
    return {"ENUMS": enums, "STRUCTS": structs}


def schema(count: int = 660) -> Files:
    """Structs with their layouts, encoders and printers: nested `@for` and typed macros."""
    return _with_data("schema", _schema(count))


def schema_from_json() -> Files:
    """The same templates, with the schema in a file."""
    reading = """\
@runpython {import json; schema = json.load(open("data.json"))}
@defpython part(key) = json.dumps(schema[key])
@def ENUMS = @data(part("ENUMS"))
@def STRUCTS = @data(part("STRUCTS"))
"""
    return {
        "data.json": json.dumps(_schema(660)),
        "job.xcpp": reading + _template("schema.xcpp"),
        "job.j2": _template("schema.j2"),
        "job.mako": _template("schema.mako"),
    }


def reflection() -> Files:
    """Enums through an imported header: string building, `@str` and `@between`."""
    chance = random.Random(2)

    def value(index: int) -> tuple[str, str]:
        return (
            f"{chance.choice(WORDS).title()}{index}",
            f'"the {", ".join(chance.sample(WORDS, 2))}"',
        )

    enums = [
        (f"Flags{n}", "uint32_t", [value(i) for i in range(chance.randint(4, 24))])
        for n in range(500)
    ]
    return _with_data("reflection", {"ENUMS": enums}) | {"reflection.h": _template("reflection.h")}


def machine() -> Files:
    """A state machine that searches its whole table for each state: string comparisons."""
    chance = random.Random(3)
    states = [f"{chance.choice(WORDS).title()}{n}" for n in range(150)]
    guards, kinds = ["", "", "retries < 3", "link->up()"], ["log", "timer", "count", "none"]
    transitions = [
        (state, f"On{event}", chance.choice(states), chance.choice(guards), chance.choice(kinds))
        for state in states
        for event in chance.sample(range(40), 8)
    ]
    return _with_data("machine", {"STATES": states, "TRANSITIONS": transitions})


def kernels() -> Files:
    """Unrolled matrix kernels: `@while` three deep, typed arithmetic, and no data to parse."""
    return _with_data("kernels", {})


def tables() -> Files:
    """CRC and twiddle tables: recursion, `hex` and doubles."""
    return _with_data("tables", {})


def bindings() -> Files:
    """Script bindings, with two `@defpython` helpers called for each method."""
    chance = random.Random(4)
    types = ["int", "double", "std::string", "Handle<Node>", "const char*"]

    def method() -> tuple[object, ...]:
        name, result = "_".join(chance.sample(WORDS, 3)), chance.choice(["void", *types])
        return name, result, chance.choices(types, k=chance.randint(0, 4))

    classes = [
        (f"{chance.choice(WORDS)}_table{n}", [method() for _ in range(12)]) for n in range(200)
    ]
    return _with_data("bindings", {"CLASSES": classes})


def registers() -> Files:
    """A register map, written as thousands of calls that each take a list."""
    chance, files = random.Random(5), _with_data("registers", {})
    for n in range(2000):
        names = enumerate(chance.sample(WORDS, chance.randint(1, 6)))
        fields = [
            (name, 5 * i, chance.randint(1, 5), chance.choice(["ro", "rw"])) for i, name in names
        ]
        arguments = f"Reg{n}", 0x40000000 + 4 * n, f'"{chance.choice(WORDS)} (unit {n})"', fields
        files["job.xcpp"] += f"REGISTER{_as_xcpp(arguments)}\n"
        files["job.j2"] += f"{{{{ REGISTER{arguments!r} }}}}\n"
    return files


def orm() -> Files:
    """Database tables: types looked up by `@[ ]`, a `$` variable, and strings built by `@let`."""
    chance, files = random.Random(6), _with_data("orm", {})
    kinds = ["i32", "i64", "real", "text", "text", "flag", "stamp"]
    for n in range(400):
        names = chance.sample(WORDS, chance.randint(5, 12))
        columns = [(name, chance.choice(kinds), chance.random() < 0.3) for name in names]
        arguments = f"Table{n}", f"table_{n}", columns
        files["job.xcpp"] += f"table{_as_xcpp(arguments)}\n"
        files["job.j2"] += f"{{{{ table{arguments!r} }}}}\n"
    return files | {"sql_types.h": _template("sql_types.h")}


def binders() -> Files:
    """Overloads by arity: short one-line loops over lists that a macro builds, and no data."""
    return _with_data("binders", {})


def lexer() -> Files:
    """A keyword DFA: little data, and a `@defpython` call for each edge."""
    chance = random.Random(9)
    words = {"_".join(chance.sample(WORDS, chance.randint(1, 3))) for _ in range(1500)}
    return _with_data("lexer", {"WORDS": sorted(words)})


def messages() -> Files:
    """Translations: each line has a call of the source's own Python function, and `@data`."""
    chance = random.Random(10)

    def text(arguments: list[str]) -> str:
        words = [*chance.choices(WORDS, k=chance.randint(3, 8)), *[f"{{{a}}}" for a in arguments]]
        return " ".join(chance.sample(words, len(words)))

    rows = []
    for number in range(800):
        arguments = chance.sample(WORDS, chance.randint(0, 3))
        texts = [(language, text(arguments)) for language in ("en", "de", "fr", "es", "ru", "ja")]
        rows.append((f"message_{number}", arguments, texts))
    return _with_data("messages", {"MESSAGES": rows})
