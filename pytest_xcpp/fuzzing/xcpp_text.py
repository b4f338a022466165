"""Random Xc++ text that may stand anywhere in a line: its brackets pair, and no comma is bare."""

from __future__ import annotations

from pytest_xcpp.fuzzing.grammar import Row, decided, each, extension, indented, published

_SCANNING = [
    published(3, "scan.copy", "+", ";", "0", "a.b", "(a)", "[a]", "<a>", "a(b, 1)", "*", "a  b"),
    published(2, "scan.names", *each("…", "«any:text»2 _«any:text» a.«any:text» a::«any:text» M")),
    published(0.7, "scan.keywords", "$class", "$«any:text»", "«any:text»$"),
    decided(0.7, "scan.non-ascii", "«any:text»é", "é«any:text»", "é"),
    decided(1.5, "scan.numbers", *each("…«any:text»", "1 1. 0x 1e+ 1' .5 1p- 1+ 1_ 1E-")),
    published(
        2,
        "scan.comments/block",
        *("/* a */", "/* «any:text» */", "/* ) } ] , */", "/* @@ ' \" */", "/*/ «any:text» */"),
        *("/**/", "/* a\n   «any:text» */", "/* /* */", "/* // */", "/***/", "/* ` */"),
    ),
    published(
        2.5,
        "scan.literals",
        *each('"…"', r"a «any:text» ) } , \"«any:text» \\ // /* @@ ' ` ] ( {"),
        *each("'…'", r"«any:text» ) } , \' \\ \" ( {"),
        "'\"'",
    ),
    decided(0.7, "scan.literal-prefix", *each('…"a"', "L u8 u U «any:text»"), "L'a'", 'R"a"'),
    decided(
        1.5,
        "scan.raw-strings",
        *('R"(a)"', 'R"(" «any:text» ")"', 'R"x()" «any:text»)x"', 'u8R"(" } , ")"'),
        *('R"(\\)"', 'LR"a(" @@ ")a"', 'R"0123456789abcdef(" @@ ")0123456789abcdef"'),
    ),
    decided(1.5, "block.raw-string", 'R"(a\n  b)"', 'R"(\n\n      «any:text»\n)"', 'R"(a\n#b\n)"'),
    decided(0.7, "scan.continuation", '"a\\\n  «any:text»"'),
    published(1.5, "scan.stripped-comment/block", "@/* a */", "@/* ) } ' */", "@/* a\n  b */"),
    published(1, "scan.separator", "@@"),
    published(2, "scan.separator layout.no-rescan", "«word»@@«word»"),
    decided(1.5, "scan.separator", "«text»@@«text»"),
    decided(0.3, "scan.hash-line-origin", "@@#a «text»"),
]
_INVOCATIONS = [
    published(14, "scope.dynamic", "«any:text»"),
    published(6, "scope.dynamic", "«use:text»", "«any:word»"),
    published(5, "let.declare", "«any:int variable»", "«any:int»", "«any:string»"),
    decided(2, "value.text/variable", "«any:double»", "«any:bool»", "«any:char»"),
    published(7, "call.untyped", "«any:unary»(«argument»)"),
    published(5, "call.untyped call.split", "«any:binary»(«argument»,«argument»)"),
    published(3, "call.typed", "«any:int function»(«int»)", "«any:int pair»(«int»,«int»)"),
    published(2, "call.typed", "«any:int taker»(«int»)", "«any:string taker»(«string»)"),
    decided(
        2,
        "call.typed cast.implicit",
        *each("«any:double taker»(«…»)", "double digit"),
        *("«any:bool taker»(«bool»)", "«any:char taker»(«char»)", '«any:char taker»("a")'),
        "«any:string taker»(«char»)",
    ),
    decided(2, "call.count", "«any:nullary»()", "«any:nullary»( )", "«any:unary»()"),
    decided(1.5, "call.parentheses/spaced", *(f"«any:unary»{gap}(«argument»)" for gap in " \n\t")),
    decided(
        1.5,
        "call.parentheses/none",
        *("«any:unary»;", "«any:nullary»;", "«any:unary»/**/(a)", "«any:unary»@@(a)"),
        "«any:text»(«text»)",
    ),
    published(0.7, "call.split/angles", "«any:binary»(a<b,c>)"),
    published(2, "scope.recursion", "«any:recursive»(«digit»)"),
    published(3, "naked.define", "«any:naked»"),
    decided(2, "naked.parameters", "«any:naked unary»(«argument»)"),
]
_VALUES = [
    published(9, "expr.evaluate", "@(«int»)"),
    published(4, "expr.evaluate", "@(«string»)"),
    decided(3, "expr.evaluate value.bool", "@(«bool»)"),
    published(3, "expr.evaluate value.text/double", "@(«double»)"),
    decided(1, "expr.evaluate value.char", "@(«char»)"),
    decided(0.4, "op.types/?", "@(«bool» ? «int» : «double»)", "@(«bool» ? «char» : «string»)"),
    published(0.7, "scope.private", "@(@def «own:int» = {«digit»}«int»)"),
    published(1.5, "str.literal", "@str(«plain»)"),
    decided(3, "str.literal", "@str(«operand»)"),
    published(1, "str.escapes", *each("@str(…)", r""" "a" 'a' "\n" a\b "'" """)),
    decided(1.5, "str.literal unstr.decode", "@str(@unstr(«unprintable»))"),
    decided(0.5, "value.char/escapes", *each("@(char(…))", "0 7 27 127 200 255 13")),
    published(0.7, "block.str-operand", "@str( «plain» )", "@str(a\n  b)", "@str(a, b)", "@str()"),
    decided(1.5, "str.literal block.str-operand", "@str«later operand»"),
    published(0.3, "strx.split", "@strx(«plain»)"),
    decided(1.5, "strx.pieces", "@strx(«operand»)", "@strx(a\n)", "@strx()", "@strx(a\n\nb)"),
    decided(1, "strx.pieces block.text-operand", "@strx«later operand»"),
    published(1, "unstr.decode", '@unstr("a")', "@unstr('{')", r'@unstr("a\\b")', '@unstr("m")'),
    decided(1.5, "unstr.expression", "@unstr(«string»)", "@unstr(«char»)"),
    published(1, "quote.verbatim", "@quote(«plain»)"),
    decided(1, "quote.verbatim", "@quote(«operand»)"),
    decided(0.7, "quote.verbatim block.text-operand", "@quote«later operand»"),
    published(1.5, "quote.twice", "@[«word»]", "@[@quote(«plain»)]", "@[@quote(@)(«digit»+1)]"),
    decided(1.5, "quote.twice quote.verbatim", "@[@quote(«text»)]"),
    decided(
        1,
        "quote.second-pass",
        *("@[@quote(@def) «new:text» = {a}]", "@[@def «new:text» = {a}b]", "@[a\n@quote(@@)\nb]"),
        *("@[ «word» ]", "@[@unstr('#')a «any:text»\n]"),
    ),
    decided(1.5, "layout.indent-exempt", *each('@("a…")', r"\n\nb \n \n\tb")),
    decided(0.7, "macros.list", "@macros"),
    decided(
        0.7, "scan.operand", "@str («plain»)", "@unstr\n('a')", "@assert (true)", "@str/**/(a)"
    ),
    decided(3, "dollar.substitute", '"$(«any:dollar»)"', '"a$(«any:dollar»)b$(«any:dollar»)"'),
    published(0.7, "dollar.substitute/outside", "$(«any:dollar»)", '/* "$(«any:dollar»)" */'),
    decided(
        2,
        "dollar.literals",
        *each("…", """'$(«any:dollar»)' R"($(«any:dollar»))" "$(ZZ)" L"$(«any:dollar»)" """),
        *(r'"\x4$(«any:dollar»)"', r'"\1$(«any:dollar»)"', '"$(«any:dollar»)1"'),
    ),
    decided(1, "dollar.literals/expression", *each('@(…$(«any:dollar»)\\n")', '" r" r"\\')),
    published(0.7, "path.relative", '@relativepath("/p«path»/a.h", "/p«path»")'),
    decided(
        1,
        "path.lexical",
        '@relativepath("/p«odd path*»", "/p«odd path*»")',
        '@relativepath(r"C:\\p«odd path*»", "c:/P«odd path*»")',
        '@relativepath(r"\\\\s\\h«odd path*»", r"\\\\S\\h\\a")',
    ),
]
_CONTROL = [
    published(3, "scope.block", "@scope «block»"),
    published(3, "if.choose", "@if («bool») «block»"),
    published(3, "if.choose if.choose/else", "@if («bool») «block» «elseif*»@else «block»"),
    published(1, "if.choose", "@if («bool») «block» «elseif*»@elseif («bool») «block»"),
    published(1.5, "if.spacing", "@if«gap»(«bool»)«gap»«block»«gap»@else«gap»«block»"),
    decided(0.7, "if.lazy", "@if (true) «block» @elseif (1/0) {@zz}", "@if (false) {«mistake»}"),
    decided(5, "for.loop", "@for («own:word» in [«items»])«gap»«block»«between?»"),
    decided(
        2,
        "for.tuples",
        "@for ((«own:word», «own:word») in [«tuple»«more tuples*»])«gap»«block»«between?»",
    ),
    decided(1.5, "for.loop", "@for («own:int» in [1, 2, «digit»])«gap»«block»«between?»"),
    decided(1.5, "for.loop", "@for («own:int» in [1, 2, 3, 4, 5, 6]) {«text»}"),
    decided(
        0.7,
        "for.syntax",
        *("@for«gap»( «own:word»\nin[a,b] ) «block»", "@for ((«own:word») in [(a), (b)]) «block»"),
    ),
    extension(1, "data.items", "@for («own:word» in @data(«data»)) «block»"),
    extension(0.5, "data.directive", "@data(«data»)", "@str(@data(«data»))"),
    extension(
        0.7,
        "data.rows",
        *each("@for ((w, V) in @data(…)) {<w|V>}", """[[1,"a"]] [{"v":1,"w":2}] {"a":1,"b":[]}"""),
        "@for ((w, v) in [(1, 2), @data({'v': 3, 'w': 4})]) {<w|v>}",
        "@for (w in @data([[1, 2], ['a']])) {@for (v in w) {v};}",
    ),
    extension(1, "for.computed-list", "@for («own:word» in «use:list») «block»"),
    decided(
        1.5,
        "while.loop",
        "@let int i = {0}@while (i < «rounds»)«gap»{@let i = {i + 1}«counted»}«between?»",
        "@let int i = {«rounds»}@while (i > 0) {«counted»@let i = {i - 1}}«between?» i",
        "@let int i = {0}@while (i<«rounds») {\n  @let i = i + 1\n  «counted»\n«inner»}«between?»",
    ),
    decided(
        0.7, "while.loop/long", "@let int i = {0}@while (i < «many») {«tally»@let i = {i + 1}}"
    ),
    extension(
        0.3,
        "let.compound/long",
        *(
            '@let string z = {""}@for (w in [1,2,3,4,5,6,7,8,9]) '
            f'{{@for (v in [a,b,"é"]) {{{step}}}}}'
            "@(len(@str(z))) z"
            for step in ("@let z += {@str(w: v, and so on)}", "@let z := {z w: v, and so on;}")
        ),
    ),
    decided(1.5, "print.text", "@print(«operand»)", "@println(«operand»)"),
    published(1, "print.write", "@print(a;)", "@println(b;)"),
    decided(0.5, "print.text block.text-operand", *each("@…«later operand»", "print println")),
    published(0.7, "assert.check", "@assert(«bool» || true)"),
    decided(4, "def.block-body", "«inline definition»"),
]
_HIDDEN = "@def m = {b}"
_SCOPES = [
    published(0.7, "scope.block/private scope.block", f"@scope {{{_HIDDEN}m}} m"),
    published(0.5, "scope.invocation", f"@def k = {{{_HIDDEN}m}}k m"),
    published(
        1,
        "scope.private",
        *(f"@if (true) {{{_HIDDEN}}} m", f"@if (false) {{}} @else {{{_HIDDEN}}} m"),
        *(f"@({_HIDDEN}1) m", f"@if ({_HIDDEN}true) {{a}} m"),
    ),
    decided(
        1.5,
        "scope.private-operands",
        *each(f"@…({_HIDDEN}'a') m", "str strx unstr print"),
        *(f"@for (w in [a, b]) {{m {_HIDDEN}}} m", f"@let int n = {{{_HIDDEN}1}} m"),
        *(f"@if ({_HIDDEN}true) {{m}}", f"«any:binary»({_HIDDEN}a, m) m"),
    ),
    decided(0.5, "scope.parameters", "@def k = {x}@def f(x) = {k @def x = {b}x}f(a) x"),
    decided(0.4, "import.export-scope", f"@scope {{{_HIDDEN}@def+ m = {{a}}m}} m"),
    decided(
        1,
        "let.assign/nearest",
        "@let int n = {1}@scope {@let int n = {2}@scope {@let n = {3}}n} n",
        "@let int n = {1}@def k = {@let n = {n + 1}n}k k n",
    ),
]
ROWS: dict[str, list[Row]] = {
    "text": [
        published(12, "", "a", "b"),
        published(42, "", "«text» «text»"),
        decided(8, "scan.copy/touching", "«text»;«text»", "«text»+«text»"),
        published(4, "scan.copy/brackets", "[«text»]", "(«text»)", "{«text»}", "<«text»>"),
        *_INVOCATIONS,
        *_SCANNING,
        *_VALUES,
        *_CONTROL,
        *_SCOPES,
    ],
    #: Text that is the same however often it is read, and whose white space is its own.
    "word": [
        published(3, "", "a", "b", "1"),
        published(4, "scope.dynamic", "«any:word»"),
        published(1, "expr.evaluate", "@(«digit» + 1)"),
    ],
    "plain": [
        published(3, "", "a", "a + b", "a  b"),
        published(4, "", "«word»", "«word» «word»"),
        published(1, "scan.comments/block", "a /* b */"),
    ],
    "operand": [
        published(6, "", "«text»"),
        decided(2, "block.str-operand/whole", " «text» ", "«text»,«text»", "«text»\n  «text»"),
        decided(1, "layout.vanish-where", "a\n@@\nb", "\n  a\n", "a\n  @/* b */\n"),
    ],
    "later operand": [
        published(4, "", "\n(\n«inner»)"),
        decided(1, "block.text-operand/one-line", "\n( «text» )", "\n  (a\n   b)"),
    ],
    "argument": [
        published(1, "", "«word»", "«word» + «word»"),
        decided(10, "", "«text»"),
        published(1.5, "call.back-quotes", "`a,b`", "`a<«word»,b>`"),
        decided(1, "call.back-quotes", "`«text»`"),
        decided(0.7, "scan.hash-line-origin", "\n  #a «any:text»\n", "a\n#a (b, «any:text»)\n"),
        decided(1, "call.back-quote-extent", "` a `", "`)`", "a`,`b", "`a``b`", " `a,b` ", "``"),
        decided(3, "call.trim", " «text» ", "\n  «text»\n", "\t«text»"),
        decided(1, "call.trim/comments", "/* a */ b", "a // b\n", "a @/* b */ /**/", "// a\n b"),
        decided(1.5, "call.brackets", "(a,b)", "[a,b]", "{a,b}", "a]", "[(a,b),{a,b}]"),
        decided(0.7, "call.count/empty", "", " "),
        decided(
            2.5,
            "call.multi-line",
            *("a\n    «text»\n      b", "\n  «text»\n    b\n", "a\n\n  b", "a\n    b\n  «text»"),
            *(
                "\n    a\n  b",
                "a\n  @@\n  b",
                "a\n\tb\n\t\ta",
                "\n  `a\n      b`",
                "\n    a\n        b\n",
            ),
        ),
        decided(1, "call.eager", "@print(a;)«text»", "@def «own:text» = {b}«text»"),
    ],
    "block": [
        published(6, "", "{«text»}"),
        published(6, "block.multi-line", "{\n«inner»}"),
        decided(2, "block.one-line", "{ «text» }", "{\t«text»\t}", "{ a @@}", "{ }", "{}"),
        decided(0.4, "block.blank", "{\n  \n}", "{\n    \n  \n}"),
        decided(
            1, "block.one-line/spanning", "{a\n   «text»}", "{ a\n  @@\n b\n}", "{// a\n  b\n}"
        ),
        published(
            1, "block.multi-line/blanks", "{  \n«inner»}", "{\n«inner»  }", "{\t\n«inner»\t}"
        ),
        decided(0.7, "block.multi-line/empty", "{\n}", "{\n\n}", "{\n\n«inner»}", "{\n«inner»\n}"),
        decided(0.7, "block.opening-comment", "{ @// a\n«inner»}", "{@/* a */\n«inner»}"),
        decided(1, "block.closing-line", "{\n«inner»    «text»}", "{\n  a }"),
        published(0.5, "block.extent", "{a[}", "{{a}{b}}", "{]}"),
    ],
    "inner": [
        published(2, "", "«line+»"),
        published(5, "block.margin", "«line+»", finish=indented("    ")),
        published(1, "block.margin", "«line+»", finish=indented(" ")),
        decided(1, "block.margin block.short-lines/tab", "«line+»", finish=indented("\t")),
    ],
    "gap": [
        published(8, "", " "),
        published(3, "if.spacing", "\n", "", "\n\n  ", "\t"),
        decided(1.5, "if.comments", " /* a */ ", " // a\n", " @/* a */ ", " @// a\n"),
    ],
    "elseif": [published(1, "if.choose/elseif", "@elseif («bool»)«gap»«block»«gap»")],
    "between": [
        extension(3, "loop.between", " @between(;)", " @between( | )", "\n@between(,)"),
        extension(2, "loop.between/expanded loop.between", "«gap»@between(«operand»)"),
    ],
    "items": [
        published(3, "", "a, b", "a"),
        published(6, "", "«item», «items»"),
        published(2, "", "«item»"),
        decided(1.5, "for.items/empty", "", "a,", "a,,b", ",", " ", "a, ,"),
        decided(1, "for.items/lines", "\n  «item»,\n  «item»\n", "a, // b\n b"),
        published(2, "for.expand-first", "«use:items»"),
    ],
    "item": [
        published(4, "", "«word»"),
        decided(2, "for.items/brackets", "a(1, 2)", "[a, b]", "{a, b}", '"a,b"', "','", "(a)"),
        decided(1, "for.items/back-quotes", "`a<b,c>`", "` a `", "`)`"),
        decided(1, "for.items/trimmed", "  a  b  ", "/* a */ b", "a /* , */", "a\n    b\n      a"),
        decided(1, "for.items/final", "@quote(«any:text»)", "@quote(@@)"),
        decided(0.7, "for.list-text", '`@unstr("(")`', '@unstr("}")', '@unstr(")")', "\n#a"),
        decided(0.5, "for.list-back-quotes", "`it's`", "`a // b`", "`a'b`, @(1), `b'a`"),
        decided(
            1,
            "for.list-comments",
            *("@scope {\n  a // b\n}", '@("a://b")', '@unstr("a // b")', "«use:int»"),
        ),
    ],
    "data": [
        published(1, "", "[1, 2]", "[]", '["a, b", ":-)", " m "]', "(True, None, 'a')"),
        published(1, "", "[0.1, 1e3, -2]", "[true, null]", '{"a": [1], "b": {}}', r'["\u00e9\n"]'),
    ],
    "tuple": [published(1, "", "(«item», «item»)", "(a,)", "( a , (b, 1) )")],
    "more tuples": [published(1, "", ", «tuple»")],
    "rounds": [published(1, "", "2", "1", "0", "3")],
    "many": [published(1, "", "12", "40", "130")],
    "counted": [published(1, "", "i"), published(2, "", "«text»", "i «text»", "@if (i != 1) {i}")],
    "tally": [published(1, "", "i,", "@(i * i % 7) ", "@((3 - i) / 2);", "@if (i % 9 == 0) {i}")],
    "path": [published(1, "", "/a", "/b", "/a/b", "/ab", "/a/b/c")],
    "odd path": [published(1, "", "/a", "/b", "/A", "/.", "/a/..", "/", "/ab", r"\\b")],
}
