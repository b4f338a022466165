"""Heavy macro programs in the styles of the well-known libraries. Each grows with its argument."""

from collections.abc import Callable

_BOOST = "#include <boost/preprocessor.hpp>\n"
_CAT = "#define CAT(a, b) CAT_(a, b)\n#define CAT_(a, b) a ## b\n"


def _names(count: int, stem: str = "v") -> str:
    return ", ".join(f"{stem}{index}" for index in range(count))


def arithmetic(rounds: int) -> str:
    """Boost.Preprocessor: a great many small calls and pastes."""
    return (
        f"{_BOOST}#define CELL(z, x, y) BOOST_PP_MOD(BOOST_PP_MUL(x, y), 7)\n"
        "#define ROW(z, y, _) BOOST_PP_REPEAT(8, CELL, y)\n"
    ) + "BOOST_PP_REPEAT(8, ROW, ~)\n" * rounds


def sequences(rounds: int) -> str:
    """Boost.Preprocessor: a long sequence is carried through each step of a loop."""
    members = "".join(f"((int, member{index}))" for index in range(100))
    return (
        f"{_BOOST}#define FIELD(r, _, i, pair) BOOST_PP_TUPLE_ELEM(2, 0, pair) "
        "BOOST_PP_CAT(BOOST_PP_TUPLE_ELEM(2, 1, pair), i);\n"
    ) + f"BOOST_PP_SEQ_FOR_EACH_I(FIELD, ~, {members})\n" * rounds


def iteration(rounds: int) -> str:
    """Boost.Preprocessor: headers that are included again and again, to do sums in `#if`."""
    update = "#include BOOST_PP_UPDATE_COUNTER()\nBOOST_PP_COUNTER\n"
    return "#include <boost/preprocessor/slot/counter.hpp>\n" + update * 20 * rounds


def unrolled(rounds: int) -> str:
    """As P99: arguments are counted and picked by macros that have very many parameters."""
    most = 150
    lines = [
        f"#define PICK({_names(most, '_')}, n, ...) n",
        f"#define COUNT(...) PICK(__VA_ARGS__, {', '.join(map(str, range(most, -1, -1)))})",
        "#define FIRST(...) TAKE1(__VA_ARGS__)",
        "#define SKIP0(...) __VA_ARGS__\n#define TAKE1(a, ...) a",
        *[f"#define SKIP{n}(a, ...) SKIP{n - 1}(__VA_ARGS__)" for n in range(1, most)],
        *[f"#define TAKE{n}(a, ...) a, TAKE{n - 1}(__VA_ARGS__)" for n in range(2, most)],
        "#define LAST(...) FIRST(CAT(SKIP, COUNT(__VA_ARGS__))(~, __VA_ARGS__, ), )",
        "#define FOR1(f, ...) f(FIRST(__VA_ARGS__, ), 0)",
        *[
            f"#define FOR{n}(f, ...) FOR{n - 1}(f, TAKE{n - 1}(__VA_ARGS__, )) "
            f"f(LAST(__VA_ARGS__), {n - 1})"
            for n in range(2, most)
        ],
        "#define FOR(f, ...) CAT(FOR, COUNT(__VA_ARGS__))(f, __VA_ARGS__)",
        "#define DECLARE(name, i) int name = i;",
    ]
    return _CAT + "\n".join(lines) + "\n" + f"FOR(DECLARE, {_names(60)})\n" * rounds


def rescans(rounds: int) -> str:
    """Recursion by deferred calls: the whole result is scanned hundreds of times."""
    lines = [
        *[f"#define EVAL{n + 1}(...) EVAL{n}(EVAL{n}(EVAL{n}(__VA_ARGS__)))" for n in range(5)],
        "#define EVAL0(...) __VA_ARGS__\n#define EMPTY()\n#define AGAIN() MAP",
        "#define MAP(f, x, ...) f(x) __VA_OPT__(AGAIN EMPTY() () (f, __VA_ARGS__))",
        "#define CASE(x) case x: return #x;",
    ]
    return "\n".join(lines) + "\n" + f"EVAL5(MAP(CASE, {_names(100)}))\n" * rounds


def machine(rounds: int) -> str:
    """As Metalang99 and Order: an interpreter, stepped by a long chain of continuations."""
    lines = [
        *[
            f"#define RUN{n}(choice, ...) RUN{n}_##choice(__VA_ARGS__)\n"
            f"#define RUN{n}_go(k, ...) NEXT{n}(k##_(__VA_ARGS__))\n"
            f"#define RUN{n}_stop(...) __VA_ARGS__\n"
            f"#define NEXT{n}(...) RUN{n + 1}(__VA_ARGS__)"
            for n in range(400)
        ],
        "#define OPEN(...) __VA_ARGS__\n#define APPLY(f, ...) f(__VA_ARGS__)",
        "#define STEP_(done, term, ...) APPLY(MATCH, done, OPEN term, __VA_ARGS__)",
        "#define MATCH(done, kind, ...) ON_##kind(done, __VA_ARGS__)",
        "#define ON_value(done, v, ...) go, STEP, (OPEN done v), __VA_ARGS__",
        "#define ON_call(done, f, x, ...) go, STEP, done, f##_IMPL(x), __VA_ARGS__",
        "#define ON_end(done, ...) stop, OPEN done",
        "#define field_IMPL(x) (value, int), (value, x##_field;)",
    ]
    program = ", ".join(f"(call, field, f{index})" for index in range(30))
    return "\n".join(lines) + "\n" + f"RUN0(go, STEP, (), {program}, (end, ~), ~)\n" * rounds


def tree(rounds: int) -> str:
    """Object-like macros alone, as in a generated table."""
    levels = "".join(f"#define T{n + 1} T{n}, T{n}\n" for n in range(14))
    return f"#define T0 0\n{levels}" + "T14\n" * rounds


JOBS: dict[str, Callable[[int], str]] = {
    job.__name__: job
    for job in (arithmetic, sequences, iteration, unrolled, rescans, machine, tree)
}
