"""Random Xc++ expressions, by type; variables; Python; and texts that must be refused.

Below the level `extension` an int has 32 bits, so a product there has a digit for one factor.
The last digits of `sin` and its like are each library's own, and are never shown.
"""

from __future__ import annotations

from pytest_xcpp.fuzzing.grammar import Row, decided, each, extension, published

_COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")

_INT = [
    published(14, "", "1", "0", "2", "-1", "7", "-7", "3", "10", "64", "255"),
    published(9, "let.declare", "«use:int variable»"),
    published(7, "scope.dynamic", "«use:int»"),
    published(4, "scope.dynamic", "«use:int function»(«int»)", "«use:int pair»(«int»,«int»)"),
    published(1, "literal.numbers/hex", "0x1F", "0xa", "0x0", "0xfF"),
    decided(1, "literal.number-forms", "010", "0X1f", "09", "00", "(0x1e+1)"),
    extension(1, "literal.number-extensions/binary", "0b101", "0B11"),
    extension(0.5, "literal.number-extensions/separator", "1'000", "0x1'0", "0b1'0"),
    extension(1, "literal.number-extensions/suffix", *each("7…", "u U l L ll LL ul lu ull LLU")),
    published(3, "op.meaning/+", "(«int» + «int»)"),
    published(3, "op.meaning/-", "(«int» - «int»)"),
    published(2, "op.meaning/*", "(«int» * «digit»)"),
    published(1, "op.meaning/÷", "(«digit» / «divisor»)"),
    published(1, "op.meaning/%", "(«digit» % «divisor»)"),
    decided(4, "op.division/÷", "(«int» / «signed divisor»)", "(-7 / «divisor»)"),
    decided(4, "op.division/%", "(«int» % «signed divisor»)", "(-7 % «divisor»)"),
    published(1, "op.meaning/&", "(«int» & «int»)"),
    published(1, "op.meaning/|", "(«int» | «int»)"),
    published(1, "op.meaning/^", "(«int» ^ «int»)"),
    published(1, "op.meaning/<<", "(«digit» << «digit»)"),
    published(0.5, "op.meaning/>>", "(255 >> «digit»)"),
    decided(1.5, "op.shift/>>", "(«int» >> «digit»)", "(-7 >> «digit»)"),
    decided(0.5, "op.shift/<<", "(-3 << «digit»)"),
    published(1, "op.meaning/^^", "(«digit» ^^ 2)", "(2 ^^ «divisor»)", "((-2) ^^ «divisor»)"),
    decided(0.5, "op.power", "(«int» ^^ 0)", "(0 ^^ 0)"),
    published(1, "op.meaning/negate", "-(«int»)"),
    published(0.5, "op.meaning/plus", "+(«int»)"),
    published(1, "op.meaning/~", "~(«int»)"),
    decided(0.7, "expr.syntax/signs", "(«int»--1)", "(1++«int»)", "(- -«int»)", "-~«int»"),
    published(2, "op.meaning/?", "(«bool» ? «int» : «int»)"),
    published(1, "op.precedence/sum", *each("(…)", "1+2*3 7-4/2 9+5%3 2*3+4 8/2-1 9-2*3")),
    published(1, "op.precedence/power", *each("(…)", "2*3^^2 -2^^2 2^^3*2 ~1^^2 18/3^^2")),
    published(1, "op.precedence/shift", *each("(…)", "1<<2+1 1+2<<3 64>>3-1 6&3<<1 8>>1&5")),
    published(1, "op.precedence/bits", *each("(…)", "5^3&6 6&3^5 1|3^3 3^3|1 4|3&1 1&3|4")),
    decided(1, "op.grouping", *each("(…)", "8-4-2 64/4/2 7*3/2 7/2*3 7*3%4 1<<3>>1 8-4+2")),
    decided(0.4, "op.grouping/^^", "(2 ^^ 3 ^^ 2)"),
    decided(0.7, "op.grouping/?", "(«bool» ? 1 : «bool» ? 2 : 3)", "(«bool»?«bool»?1:2:3)"),
    decided(2, "op.grouping/chain", "«int» + «int»", "«int» - «int»", "«int» * «digit»"),
    decided(1, "op.short-circuit/?", "(true ? «int» : «skipped»)", "(false ? «skipped» : «int»)"),
    decided(1, "expr.syntax", *each("(«int»…)", "/*1*/ @/*1*/"), "(\n«int»\n)", "(«int»// 1\n)"),
    published(1, "if.choose", "(@if («bool») {«int»} @else {«int»})"),
    published(0.5, "expr.evaluate/nested", "(@(«int»))"),
    published(0.3, "cast.basic", "int(«int»)"),
    decided(1, "cast.explicit/int-of-double", "int(«small double»)"),
    decided(1, "cast.explicit/int-of-bool", "int(«bool»)"),
    decided(1.5, "cast.explicit/int-of-char", "int(«char»)", *each("int(char(…))", "0 128 255")),
    decided(1, "function.math", *each("int(…(«positive») * 1000)", "sin cos tan exp log")),
    extension(2, "function.len", "len(«string»)", "len(«char»)"),
    extension(0.5, "function.len source.bytes", *each(r'len("\xc3" + "\x…")', "80 bf 41")),
    extension(
        1.5,
        "op.int-range",
        *("4294967296", "2147483648", "-2147483649", "9007199254740993", "0xFFFFFFFFF"),
        *("(1 << 40)", "(3 ^^ 30)", "(65536 * 65536)", "(9223372036854775807 / 1024)"),
        *("(-9223372036854775808 >> 63)", "(9223372036854775807 % 10)", "(-1 << 63 >> 9)"),
    ),
]
_BOOL = [
    published(5, "", "true", "false"),
    decided(3, "value.bool", "«use:bool»"),
    *(
        published(1.3, f"op.meaning/{operator}", f"(«int» {operator} «int»)")
        for operator in _COMPARISONS
    ),
    published(1.5, "op.meaning/equal-ints", *each("(2 … 2)", "== != < <= > >=")),
    published(1, "op.meaning/doubles", *each("(«double» … «double»)", "== != < <= > >=")),
    decided(1, "op.types/mixed", *each("(«digit» … «double»)", "== != < <= > >="), "(2 == 2.0)"),
    decided(2, "op.compare-text", *each("(«ascii» … «ascii»)", "== != < <= > >=")),
    decided(1, "op.compare-text/equal", "(«string» == «string»)", "(«char» == «string»)"),
    published(1, "op.meaning/bools", "(«bool» == «bool»)", "(«bool» != «bool»)"),
    published(2, "op.meaning/!", "!«bool»"),
    published(2, "op.meaning/&&", "(«bool» && «bool»)"),
    published(2, "op.meaning/||", "(«bool» || «bool»)"),
    published(
        1.5,
        "op.precedence/logic",
        *each("(…)", "true||true&&false false&&true||true !true&&false false==false&&false"),
        *each("(…)", "1<2==true true==1<2 1<<2<5 3>1+1 true||false?false:true"),
    ),
    decided(0.7, "op.short-circuit/&&", "(false && «skipped»)"),
    decided(0.7, "op.short-circuit/||", "(true || «skipped»)"),
    decided(1, "cast.explicit/bool", "bool(«int»)", "bool(«bool»)"),
    published(0.5, "function.math", *each("(…(«positive») < 0.6)", "sin cos tan exp log")),
]
_DOUBLE = [
    published(5, "", "0.5", "0.1", "-2.75", "1.5"),
    decided(2, "value.whole-double", "2.0", "0.0", "1e17", "1e16", "3.", "1e2", "-0.0"),
    published(2, "literal.numbers/double", ".25", "25e-2", "1.25e+1", "1e-5", "123456.789"),
    decided(0.5, "literal.number-forms/double", "5E-1", "01.5"),
    decided(0.3, "op.finite", "1e-400", "5e-324", "(1e308 / 1e300)"),
    decided(3, "scope.dynamic", "«use:double»"),
    decided(2, "op.meaning/double", *each("(«double» … «double»)", "+ - *"), "(«double» / 0.3)"),
    decided(2, "op.types/mixed", *each("(«digit» … «double»)", "+ - *"), "(«int» / 4.0)"),
    decided(0.5, "op.power/double", "(1.5 ^^ 2)", "(4 ^^ 0.5)", "(2.0 ^^ -1)", "(0.0 ^^ 0)"),
    decided(0.7, "op.meaning/negate-double", "-(«double»)"),
    decided(1, "cast.explicit/double", "double(«int»)", "double(«double»)"),
    decided(0.5, "function.math/exact", "cos(0)", "exp(0)", "log(1)", "sin(0.0)", "tan(0)"),
]
_STRING = [
    published(6, "", '"a"', '"ab"', '"a b"', '""', '" a "'),
    published(5, "let.declare", "@str(«use:string»)"),
    published(1.5, "literal.strings/single", "'a'", "'ab'", "'a\"b'"),
    published(2, "scan.literals", '"m"', '"a,b"', '")"', '"}"', '"//"', '"@@"', '"it\'s"', '"/*"'),
    published(1, "literal.strings/raw", r'r"a\n"', 'r"a"'),
    decided(0.7, "literal.raw-scanning", r'r"a\"', r'r"\)\"'),
    decided(3, "literal.escapes", *each(r'"a\…"', "n t \\ \" ' ? a b f v"), r'"a\rb"'),
    decided(
        1.2, "literal.escapes/octal", r'"\101"', r'"\1011"', r'"\61"', r'"\303\251"', r'"\618"'
    ),
    decided(1.2, "literal.escapes/hex", r'"\x41"', r'"\x41B"', r'"\x9"', r'"\xc3\xA9"'),
    decided(0.7, "literal.escapes/unicode", r'"\u00e9"', r'"\U0001F600"', r'"\u00411"'),
    decided(0.3, "literal.escapes/continued", '"a\\\nb"'),
    decided(0.7, "source.bytes", '"é"', '"日本"', r'("\xc3" + "\xa9")', r'("\xc3" + "\x80")'),
    decided(1, "literal.adjacent", '"a" "b"', "\"a\"'b'", r'"\x4" "1"', '"a"\n"b"'),
    published(3, "op.meaning/join", "(«string» + «string»)"),
    decided(1, "op.types/char", "(«char» + «string»)", "(«char» + «char»)"),
    published(1, "op.meaning/?", "(«bool» ? «string» : «string»)"),
    decided(2, "str.literal", "@str(«operand»)"),
    published(1, "str.literal", "@str(«plain»)"),
    decided(0.5, "strx.split", "@strx(«operand»)"),
    decided(2, "cast.explicit/string", *each("string(«…»)", "int bool double char string")),
    extension(1.5, "function.hex", "hex(«int»)"),
    decided(2, "dollar.literals/expression", '"$(«any:dollar»)"', 'r"$(«any:dollar»)"'),
]
_MISTAKES = [
    published(1, "assert.check", "@assert(false)", "@assert(1)", '@assert("a")'),
    published(1, "assert.fail", '@fail("a")'),
    published(1, "assert.fails/nested", "@assertfails(a)"),
    published(1, "if.condition", "@if (1) {a}", '@if (false) {a} @elseif ("a") {b}'),
    published(
        3,
        "op.bool-is-not-int",
        *each("@(…)", "1==true true+1 !1 1&&true true&&1 false||0 -true ~true 1?2:3 true<<1"),
        *("@let int n = {true}", "@let bool t = {1}"),
    ),
    published(2, "cast.basic", *each("@(…)", 'int("1") bool("a") char("ab") char("")')),
    published(1, "function.math", "@(log(0))", "@(log(-1))"),
    decided(
        4,
        "op.types",
        *each("@(…)", '"a"+1 1.5%2 1.0&1 ~1.5 "a"*2 "a"<1 true<false true&true -"a" 1<<1.0'),
        *each("@(…)", '"a"-"a" "a"==1 char(65)+1 sin("a") true+true +true 1|1.0 true^true'),
    ),
    decided(1.5, "op.division", *each("@(…)", "1/0 1%0 1.0/0 1/0.0")),
    decided(1, "op.shift", *each("@(…)", "1<<64 1<<-1 1>>64 1>>-1 0<<64")),
    decided(1, "op.power", *each("@(…)", "2^^-1 (-8)^^0.5 0.0^^-1 1^^-1")),
    decided(1, "op.finite", *each("@(…)", "1e308*10 1e999 exp(1000)")),
    extension(
        2,
        "op.int-range",
        *each("@(…)", "9223372036854775808 9223372036854775807+1 2^^63 1<<63 int(1e19)"),
        *each("@(…)", "-9223372036854775808/-1 -(-9223372036854775808) 4294967296*4294967296"),
        "@(-9223372036854775807-2)",
    ),
    decided(2, "expr.syntax", "@()", "@(1 2)", *each("@(…)", "1+ *1 true?1 1=1 (1,2) false&&+")),
    decided(1, "expr.undefined", "@(zz)", "@(True)", "@(zz(1))", "@(false && zz(1))"),
    decided(1, "literal.number-forms", *each("@(…)", "1.5f 12ab 0x 1e 1.2.3 1lL")),
    decided(1, "literal.escapes", *each(r'@("\…")', "q x 400 u12 8"), '@(L"a")'),
    decided(
        2,
        "cast.implicit",
        *("@let int n = {2.0}", "@let string s = {1}", "@let char c = {65}"),
        *("@let double d = {true}", "@let int n = {char(65)}"),
        *("@def zz(int n) = {n}zz(2.0)", "@def int zz = {0.5}zz", '@let char c = {"ab"}'),
    ),
    decided(1, "cast.explicit", *each("@(…)", 'char(256) char(-1) bool(0.5) double("1")')),
    extension(0.7, "function.hex function.len", "@(hex(1.5))", "@(len(1))", "@(hex(true))"),
    decided(1.5, "scan.unknown-directive", "@zz", "@ a", "@define a", "@iff (true) {a}", "a@#"),
    decided(1, "scan.operand", "@str a", "@scope a", "@if true {a}", "@if (true)"),
    decided(
        1.5, "def.header", "@def float zz = {1}", "@def = {1}", "@def zz {1}", "@def zz\n= {1}"
    ),
    decided(0.7, "scan.unclosed-comment", *each("@[@unstr('…')]", '/*a @/*a R"x(a)"')),
    decided(0.5, "def.duplicate-parameter", "@def zz(x, x) = {x}"),
    decided(0.5, "def.missing-block", "@def zz =\n1"),
    decided(
        2, "call.count", *each("@def zz(x, y) = {x}zz(…)", "1 1,2,3 1,2,"), "@def zz()={}zz(1)"
    ),
    decided(0.7, "block.unclosed", "@scope {a", "@[a", "@def zz(x) = {x}zz(`a)"),
    decided(1, "let.bad-target", "@let zz = {1}", "@def zz(x) = {x}@let zz = {1}"),
    decided(1, "let.convert", "@let int n = {1}@let n = {0.5}", "@def int n = {1}@let n = {true}"),
    extension(0.7, "let.compound", "@let int n += {1}", "@let int n = {1}@let n += {0.5}"),
    decided(1.5, "if.misplaced", "@else {a}", "@elseif (true) {a}", "@if (false) a @else b"),
    decided(0.7, "while.syntax", "@while (0) {a}"),
    decided(1, "for.syntax", "@for (x : [a]) {x}", "@for ((x, x) in [(a, b)]) {x}"),
    decided(
        1.5,
        "for.bad-list",
        *each("@for ((x, y) in […]) {x}", "(1,2,3) (1) a (1,2)a"),
        *each("@for (x in …) {x}", "a [a][b] [a]b (a)"),
    ),
    extension(0.7, "loop.between", "@between(a)", "@if (false) a @between(a)\n"),
    extension(0.7, "data.directive", *each("@data(…)", "1 [a] [NaN] {1,2}")),
    extension(0.5, "data.rows", *each("@for ((x, y) in @data([…])) {x}", '1 [1] {"x":1}')),
    decided(0.5, "for.list-text", *each("@for (x in [@unstr('…')]) {x}", "( [ ]")),
    decided(1, "import.syntax import.search", '@import "none.h"', "@import <a.h>", "@importpath a"),
    decided(0.7, "dollar.value", "@$V = (1)", "@$V = a", '@$V "a"'),
    decided(1, "path.errors", *each("@relativepath(…)", '"a","/b" "C:/a","D:/a" "/a" 1,"/a"')),
    decided(
        1, "python.errors", "@runpython {1/0}", "@runpython {1 +}", "@runpython {raise SystemExit}"
    ),
    decided(0.7, "python.return-type", *each("@defpython int zz = {…}zz", "'a' None True 0.5")),
]
VARIABLES = [
    published(5, "let.declare", "@let int «new:int variable» = «int»\n"),
    published(3, "let.declare/string", "@let string «new:string» = «string»\n"),
    decided(2, "let.declare/other", *each("@let … «new:…» = «…»\n", "double bool char")),
    decided(
        0.7, "let.convert", "@let double «new:double» = «digit»\n", "@let char «new:char»='a'\n"
    ),
    decided(1, "let.text-declare", "@let string «new:string» :=«body»"),
    published(
        2, "dollar.define", '@$«export:dollar» = "a"\n', '@$«export:dollar» = ("a" + "/b")\n'
    ),
    published(
        0.5, "dollar.define/spaced", '@ $ «export:dollar»\n=\n"b"\n', '@$«export:dollar»="1"\n'
    ),
    decided(
        2,
        "dollar.value",
        "@$«export:dollar» = («string»)\n",
        *each("@$«export:dollar» = …\n", r"""'b' r"a\b" "a\"b" "$(V)c" "$(W)" (char(65)) """),
    ),
]
ASSIGNMENTS = [
    published(4, "let.assign", "@let «use:int variable» = «use:int variable» + «digit»"),
    decided(3, "let.assign", "@let «use:int variable» = («int») % 100"),
    published(2, "let.assign/string", "@let «use:string» = «string»"),
    published(2, "let.text", "@let «use:string» := «plain»"),
    decided(1, "let.convert", "@let «use:double» = «digit»", "@let «use:string» = «char»"),
    decided(1, "let.assign/other", *each("@let «use:…» = «…»", "double bool char")),
    decided(2, "let.macro", "@let «use:int» = «digit»", "@def m = a\n@let m = «string»"),
    decided(
        1,
        "let.right-side",
        "@let «use:int variable» = {«digit»} a",
        "@let «use:string»=\n{\n'b'\n}",
    ),
    extension(
        4,
        "let.compound",
        *each("@let «use:int variable» …= «int»", "+ - & | ^"),
        *each("@let «use:int variable» …= «divisor» + 1", "* / % << >> ^^"),
    ),
    extension(
        2,
        "let.compound/other",
        *('@let «use:string» += "b"', "@let «use:string» += «string»", "@let «use:int» += «digit»"),
        *("@let «use:double» /= 4", "@let «use:bool» &&= «bool»", "@let «use:bool» ||= «bool»"),
        "@let «use:int variable» += @let n = {5}1",
    ),
]
PYTHON = [
    published(1, "python.define", "@defpython «new:int» = 6 * «digit»\n"),
    published(0.7, "python.run", "@runpython {py = «digit»}\n@defpython «new:int» = py + 1\n"),
    decided(
        1.5,
        "python.result",
        *each("@defpython «new:text» = …\n", r"1<2 None [1,'a'] 0.1 'a\nb' 1>2 2**70"),
    ),
    decided(
        1,
        "python.return-type",
        *("@defpython double «new:double» = 1 / 10\n", "@defpython double «new:double» = 2\n"),
        *("@defpython bool «new:bool» = 1 < 2\n", "@defpython char «new:char» = 'a'\n"),
    ),
    decided(
        1.5,
        "python.values",
        *each("@defpython «new:int taker»(int N) = …\n", "N**2 N.bit_length() @str(N)"),
        *each("@defpython «new:string taker»(string s) = …\n", "s*2 len(s) s.upper()"),
        *each("@defpython «new:… taker»(… x) = [x]\n", "bool char double"),
    ),
    decided(0.5, "python.invoke", "@defpython «new:unary»(x) = len(@str(x))\n"),
    decided(
        1,
        "python.scanning",
        *("@defpython «new:int» = 7 // 2  # it's\n", "@defpython «new:text» = '''a'}'''\n"),
        *("@runpython {\n  py = 1  # }\n}\n", "@defpython «new:text» = b'a'.decode() + r'\\n'\n"),
    ),
    decided(
        1,
        "python.print python.operand",
        *("@runpython {print(«digit»)}\n", "@runpython( print(1, end='') )\n"),
        "@runpython(\n    for py in (1, 2):\n        print(py)\n)\n",
    ),
    decided(0.4, "python.lines", "@defpython «new:int» =\n{\n  1 +  # a\n    2\n  + 3\n}\n"),
    decided(0.4, "python.comments", "@def K = 8 // a\n@defpython «new:text» = K + 1\n"),
    extension(0.5, "python.locals", '@defpython «new:string taker»(string s) = f"<{s}>"\n'),
    extension(
        0.3, "python.import", "@runpython {import py1«py1.py=module»}\n@defpython m = py1.b\nm\n"
    ),
    decided(0.4, "python.define import.export-forms", "@defpython+ «export:int» = 2 ** 3\n"),
]

ROWS: dict[str, list[Row]] = {
    "int": _INT,
    "bool": _BOOL,
    "double": _DOUBLE,
    "string": _STRING,
    "mistake": _MISTAKES,
    "digit": [published(1, "", "1", "2", "0", "3", "5", "9")],
    "divisor": [published(1, "", "2", "1", "3", "4", "7")],
    "signed divisor": [published(1, "", "2", "-2", "3", "-3", "1", "-1", "10")],
    "small double": [published(1, "", "2.5", "-2.5", "0.9", "-0.9", "3.5", "2.0", "1e3")],
    "positive": [published(1, "", "2", "0.5", "1.25", "3")],
    "ascii": [published(1, "", '"a"', '"b"', '"B"', '"ab"', '""', '"10"', '"9"', '"a "')],
    "skipped": [published(1, "", "1/0", "zz", '1 + "a"', "!2", "@print(a;)1")],
    "char": [
        published(3, "", 'char("a")', "char('B')"),
        decided(2, "cast.explicit/char", "char(65)", "char(32)", "char(126)"),
        decided(2, "value.char/escapes", *each("char(…)", "10 39 34 92 9")),
        decided(2, "value.char", "char(«use:char»)"),
    ],
    #: Characters that only a literal may show.
    "unprintable": [
        decided(1, "str.escapes/control", *each(r'"\…"', "a b f r t v 0 n")),
        decided(1, "str.bytes", *each(r'"\…"', "x1b x7f x01 xe9 xFF x1f")),
        decided(1, "str.octal", *each(r'"\…"', "033c 0001 0008 033g 177F 3511")),
    ],
}
