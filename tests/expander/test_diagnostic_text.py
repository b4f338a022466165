import pytest

import xcpp


def error_of(text, path=None):
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.Expander().run(text, path)
    return caught.value


def test_a_diagnostic_has_the_place_the_line_a_caret_and_the_chain(folder):
    folder(
        {
            "lib.h": "@def+ ratio(n) =\n{\n    x = @(1 / n);\n}\n",
            "mid.h": '@import "lib.h"\n@def outer = ratio(0)\n  outer\n',
        }
    )
    assert str(error_of('\n@import "mid.h"', "main.xcpp")).splitlines() == [
        "lib.h(3,13): error XC2004: division by zero, in the expression: 1 / 0",
        "        x = @(1 / n);",
        "                ^",
        "mid.h(2,14): note: in 'ratio', invoked here",
        "mid.h(3,3): note: in 'outer', invoked here",
        "main.xcpp(2,1): note: in the file imported here",
    ]


def test_a_long_chain_keeps_its_two_ends():
    error = error_of('@def f(int n) = @if (n == 0) {@fail("end")} @else {f(n-1)}\nf(99)')
    assert len(error.notes) == 11
    assert error.notes[5] == "note: ... 90 more ..."
    assert error.notes[-1] == "<input>(2,1): note: in 'f', invoked here"


@pytest.mark.parametrize(
    ("text", "excerpt"),
    [
        ("\ta @x", "    \ta @x\n    \t  ^"),
        ("名前 @x", "    名前 @x\n         ^"),
        ("\x1b[2J @x", "    \ufffd[2J @x\n         ^"),
        ("a" * 500 + " @x " + "b" * 500, f"    ...{'a' * 59} @x {'b' * 57}...\n{' ' * 67}^"),
    ],
    ids=["tab", "wide characters", "control characters", "long line"],
)
def test_the_caret_stands_under_the_place(text, excerpt):
    assert str(error_of(text)).split("\n", 1)[1] == excerpt


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("@def f(int a, int b) = a\n  f(1,\n    2 + oops)", (3, 9)),
        ("@scope\n{\n\t@(1 + @/* gone */ 2@@ + oops)\n}", (3, 26)),
        ("@def n = oops\n@(1 +  n)", (2, 8)),
        ("\ufeffa @x", (1, 3)),
        ("a\r\nb\r\n @x", (3, 2)),
        ("@runpython\n{\n    a = 1\n    b = a + oops\n}", (4, 13)),
        ("@runpython\n{\n    a = 'é'; b = = 1\n}", (3, 18)),
        ("@def two =\n{\n    a = 1\n    b = 2\n}\n@runpython\n{\n    two\n    oops\n}", (9, 5)),
        ("@defpython f(x) =   x + oops\nf(1)", (1, 25)),
    ],
)
def test_lines_and_columns_are_those_of_the_source(text, place):
    error = error_of(text)
    assert (error.line, error.column) == place


def test_a_python_error_shows_the_python_calls_that_led_to_it():
    error = error_of("@runpython\n{\n  def f():\n      return {}[1]\n}\n@defpython m = f()\nm")
    assert (error.line, error.message) == (4, "Python: KeyError: 1")
    assert error.notes == [
        "<input>(6,16): note: called here",
        "<input>(7,1): note: in 'm', invoked here",
    ]


def test_an_error_in_generated_text_shows_that_text():
    error = error_of("\n @[@quote(@(1 +)) x]")
    assert error.notes == ["<input>(2,2): note: in generated text: @(1 +) x"]


def test_assertfails_prints_the_diagnostic_that_it_caught():
    text = '@def m = @fail("no")\n@assertfails(m)'
    assert xcpp.Expander().run(text).printed.splitlines() == [
        "<input>(1,10): error XC3003: no",
        '    @def m = @fail("no")',
        "             ^",
        "<input>(2,14): note: in 'm', invoked here",
    ]


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ('@let string s = "a"\n@if (s == "x") {}', "write @str(s)"),
        ("@def f(char c) = @(int(c))\nf('a')", "write int(char(x))"),
        ("@if (false) {}\n@else @if (true)\n{}", "put braces around"),
        ("@def f(T) = T\nf(map<K, V>)", "back-quotes"),
        ("@def f(a, b) = a\nf(it's, don't)", "read as a literal"),
        ("@for ((T, n) in [(map<K, V>, m)]) {}", "write `map<K, V>`"),
        ("@for ((k, v) in [\n#if A\n(a, 1)\n#endif\n]) {}", "choose items with @if"),
        ("@def L = [\na]\n@for (x in L) {}", "unless its body is in braces"),
        ("@str(https://example.org)", "read as a comment"),
        ("@if (true) {a // b}", "comment hides the '}'"),
        ("@let int n = 1\n@if (n = 1) {}", "use @let, or == to compare"),
        ("@include <a>", "did you mean '@import'?"),
        ("@define A 1", "did you mean '@def'?"),
        ("@elif (true) {}", "did you mean '@elseif'?"),
        ("@whiel (true) {}", "did you mean '@while'?"),
        ("@endif", "closing brace"),
        ("@ifdef A", "@str(NAME)"),
    ],
)
def test_a_common_slip_gets_a_hint(text, hint):
    assert hint in error_of(text).message


@pytest.mark.parametrize("name", ["interface", "private", "try", "class", "param", "x"])
def test_no_directive_is_suggested_when_none_is_near(name):
    assert "did you mean" not in error_of(f"@{name}").message


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("@def max(a, b) = std::max(a, b)\nmax(1, 2)", "write @quote(max)"),
        ("@def a = b\n@def b = a\na", "'a' invokes itself through 'b'"),
        ("@def int d(int n) = n < 1 ? 0 : d(n - 1)\nd(5)", "expand both of their sides"),
        ("@def f(int n) = @if (n > 0) {f(n)}\nf(1)", "arguments never change"),
        ("@def f(x) = f(x x)\nf(1)", "without end"),
    ],
)
def test_an_endless_recursion_is_not_blamed_on_a_limit(text, advice):
    message = error_of(text).message
    assert advice in message
    assert "--max" not in message


@pytest.mark.parametrize(
    "text",
    [
        "@def f(int n) = @if (n > 0) {f(n - 1)}\nf(30000)",
        "@let int n = 30000\n@def f = @if (n > 0) {@let n -= {1}f}\nf",
    ],
)
def test_a_recursion_that_would_end_names_the_limit(text):
    message = error_of(text).message
    assert "without end" not in message
    assert "--max-depth" in message


def test_nested_loops_each_name_their_item_where_it_is_written():
    text = (
        "@def ROWS =\n{\n  (A, [1, 2]),\n  (B, [3,\n       0]),\n}\n"
        "@for ((S, L) in [ROWS]) {@for (n in L) {@(1 / n)}}"
    )
    assert error_of(text).notes == [
        "<input>(5,8): note: in iteration 2 of the loop, where n = 0",
        "<input>(4,3): note: in iteration 2 of the loop, where S = B, L = [3,\\n0]",
    ]


def test_an_import_that_is_already_parsed_warns_as_it_did_at_first(folder):
    folder(
        {
            "lib.h": "@def+ two(a, b) = a-b\n@def+ m =\n{\n@(010) @(010) two(p<a,b>) two(x, -1)\n"
            "@if (true) {@def n = 1} @else if (b) {}\n}\n"
        }
    )
    expander = xcpp.Expander()
    runs = [expander.run('@import "lib.h"\nm\nm\nm', "main.xcpp").warnings for _ in range(3)]
    first, *later = [[str(warning) for warning in warnings] for warnings in runs]
    assert [warning.code[-2:] for warning in runs[0]] == ["10", "10", "07", "11", "14", "05"]
    assert later == [first, first]


def test_an_error_keeps_none_of_the_expanders_frames():
    error = error_of("@def k = k\nk")
    assert error.__context__ is None
    assert error.__cause__ is None


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("@def u(n) =\n{\n    #pragma unroll n\n}\nu(1)\nu(2)", [("XC9001", 3, 20)]),
        ("@def u(int n) =\n{\n    #pragma unroll n\n}\nu(1)", [("XC9001", 3, 20)]),
        ("@def p =\n{\n#if n\n}\n@for (n in [1]) {p}", [("XC9001", 3, 5)]),
        ("#define N @(1+1)", [("XC9001", 1, 11)]),
        ("@let int n = 1\n#define f(n) n", []),
        ('#define AT "@str(x)" /* @if */ @function', []),
        ("@def u(define) =\n{\n    #define A\n}\nu(1)", []),
        ("@def n = 5 // five\nint a = n;", [("XC9002", 2, 9)]),
        ("@def n = 5 // five\n@def m = n + 1\nm", [("XC9002", 3, 1)]),
        ("@def n = 5 // five\nn @(1)", [("XC9002", 2, 1)]),
        ("@def n = 5 // five\nn  // more\nn /* more */\nx n\r\ny @(n*2);", []),
        ("@def d = {\n #define A\n}\nd int x;\nd\n", [("XC9002", 4, 1)]),
        ("@def n = 5\rn\r", [("XC9003", 1, 11)]),
        ("int a;\rint b;\r", []),
        ("@def V = 3\n#if 2 < V", [("XC9004", 2, 9)]),
        ("@def N = -1\n@def m = x-N\nm m", [("XC9005", 2, 12)]),
        ('@def s = 1\n"a"s', [("XC9006", 2, 4)]),
        ("@def L = a, p<b,c>\n@for (x in [L]) {}", [("XC9007", 1, 13)]),
        ("@for (x in [it's, don't]) {}", [("XC9008", 1, 15)]),
        ("@for (x in [a,\n#if B\nb]) {}", [("XC9009", 2, 1)]),
        ("@(1 + 010)", [("XC9010", 1, 7)]),
        ("@if (true) {} @else if (b) {}", [("XC9011", 1, 15)]),
        ("@def L = @// c\n{1}", [("XC9012", 1, 10)]),
        ("@def P = {1, 2}\nx = P;", [("XC9013", 2, 5)]),
        ("@if (true) {@def N = 1}", [("XC9014", 1, 13)]),
        ("@def m = p.n\n@for (n in [a]) {m}", [("XC9015", 1, 12)]),
        ("@def f(x) = x\n f(a `b`)", [("XC9016", 2, 2)]),
        ("@def m = {\n #if A\n}\nx m", [("XC9017", 2, 2)]),
        ("#if A\n@def N = 1\n#endif", [("XC9018", 2, 1)]),
        ("@defpython u = '\"http://a\"'\nu;", []),
    ],
)
def test_warnings(text, expected):
    warnings = xcpp.Expander().run(text).warnings
    assert [(warning.code, warning.line, warning.column) for warning in warnings] == expected
    assert all(f"warning {warning.code}: " in str(warning) for warning in warnings)
