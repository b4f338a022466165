"""The grammar of random Xc++ programs: lines, definitions and imports."""

from __future__ import annotations

import pytest_xcpp.fuzzing.xcpp_expressions as expressions
import pytest_xcpp.fuzzing.xcpp_text as text
from pytest_xcpp.fuzzing.grammar import (
    Grammar,
    Row,
    decided,
    each,
    extension,
    indented,
    published,
    with_crlf,
    with_mark,
    without_last_linefeed,
)

#: A program with this feature has no layout but what published rules decide.
PUBLISHED_LAYOUT = "layout.vanish/published"
#: What `@assertfails` prints is each implementation's own.
PRINTS_ERRORS = "assert.fails"

_POOLS = {
    "text": "m k x y L",
    "word": "w v u8",
    "int": "N K r",
    "int variable": "n j",
    "string": "s z",
    "double": "d",
    "bool": "t",
    "char": "c",
    "nullary": "e",
    "unary": "f g",
    "binary": "h",
    "int function": "F",
    "int pair": "G",
    "int taker": "fi",
    "string taker": "fs",
    "double taker": "fd",
    "bool taker": "fb",
    "char taker": "fc",
    "recursive": "R1",
    "naked": "nk",
    "naked unary": "nf",
    "items": "xs",
    "list": "ys",
    "dollar": "V W",
}
_MACROS = [
    published(8, "def.define", "@def «new:text» =«body»"),
    published(3, "def.define", "@def «new:word» = «word»\n"),
    published(6, "def.define/parameters", "@def «new:unary»(«own:text») =«body»"),
    published(4, "def.define/parameters", "@def «new:binary»(«own:text», «own:text») =«body»"),
    published(1.5, "def.define/parameters", "@def «new:unary»(«own:text») = <«use:text»>\n"),
    published(1, "def.define/parameters", "@def «new:binary»(x, y) = [y|x|y]\n"),
    decided(1.5, "def.define/parameters", "@def «new:nullary»() =«body»"),
    decided(
        1.5,
        "def.header",
        *("@def «new:text»=«body»", "@def\t«new:unary» ( «own:text» )\t=«body»"),
        "@def «new:binary»(\n  «own:text», // a\n  «own:text» /* b */\n) =«body»",
        *("@def «new:unary»(int) = <int>\n", "@def int«tab»«new:int»=«int»\n"),
    ),
    published(2, "def.define", "@def «new:int» = «int»\n", "@def «new:int» = «digit» + 1\n"),
    decided(0.7, "def.comment-in-expression", "@def «new:int» = «digit» // a, b\n"),
    published(2, "call.return-type", "@def int «new:int» = «int»\n"),
    published(2, "call.typed", "@def «new:int function»(int «own:int») = «int»\n"),
    published(1, "call.return-type", "@def int «new:int function»(«own:int») = «int»\n"),
    published(1, "call.typed", "@def int «new:int pair»(int «own:int», int «own:int») = «int»\n"),
    decided(0.7, "call.return-type cast.implicit", "@def double «new:int taker»(int N) = N + 1\n"),
    published(1, "call.return-type/string", "@def string «new:text» = «string»\n"),
    decided(
        1.5,
        "call.return-type cast.implicit",
        *each("@def double «new:double» = «…»\n", "double digit"),
        *("@def bool «new:bool» = «bool»\n", '@def char «new:char» = "a"\n'),
    ),
    published(
        1,
        "call.typed",
        "@def «new:int taker»(int «own:int») = <«use:int»>\n",
        "@def «new:int taker»(int «own:int») =«body»",
    ),
    published(1, "call.typed/string", "@def «new:string taker»(string x) = <x> «word»\n"),
    decided(
        1.5,
        "call.typed",
        *each("@def «new:… taker»(… «own:…») = «use:…» «text»\n", "double bool char"),
    ),
    published(
        1,
        "scope.recursion",
        "@def «new:recursive»(int N) = @if (N > 0) {R1(N - 1) N} @else {«word»}\n",
        "@def int «new:recursive»(int N) = @if (N < 2) {1} @else {N + R1(N - 1)}\n",
    ),
    published(2, "naked.define", "@nakeddef «new:naked» = @def «new:text» = «word»\n"),
    published(1, "naked.define", "@nakeddef «new:naked» =\n{\n«definition+»}\n"),
    decided(1.5, "naked.parameters", "@nakeddef «new:naked unary»(«own:text») =«body»"),
    decided(
        1,
        "naked.parameters",
        "@nakeddef «new:naked unary»(x) = {x @def x = {b}x}\n",
        "@nakeddef «new:naked unary»(«own:text») = {@def «new:text» = {«text»}«text»}\n",
    ),
    decided(1, "for.expand-first", "@def «new:items» = «word», «word»\n"),
    extension(0.7, "for.computed-list", "@def «new:list» = [«word», «word»]\n"),
    decided(1.5, "import.export", "@def+ «export:text» = «word»\n"),
    decided(0.7, "import.export-scope", "@scope {@def+ «export:text» = «word»}\n"),
]
_IMPORTS = [
    published(
        4, "import.include", '@import "a.h"«a.h=header»\n', '@import "lib/b.h"«lib/b.h=header»\n'
    ),
    decided(
        1, "import.syntax", '@import"c.h"«c.h=header» «text»\n', '@import\t"d.h"«d.h=header»// a\n'
    ),
    decided(
        1.5,
        "import.once",
        '@import "e.h"«e.h=header»\n«line*»@import "e.h"\n',
        '@import "lib/f.h"«lib/f.h=header»\n«line*»@import "./lib/../lib/f.h"\n',
    ),
    decided(1, "import.path", '@importpath "inc"\n@import "g.h"«inc/g.h=header»\n'),
    decided(
        0.5,
        "import.path-dollar",
        '@$D = "inc"\n@importpath "$(D)"\n@import "h.h"«inc/h.h=header»\n',
    ),
    decided(0.5, "import.dollar", '@$D = "inc"\n@import "$(D)/i.h"«inc/i.h=header»\n'),
    decided(
        1.2,
        "import.search",
        '@importpath "p"\n@import "j.h"«j.h=first»«p/j.h=second»\nm\n',
        '@importpath "p"\n@importpath "q"\n@import "k.h"«p/k.h=first»«q/k.h=second»\nm\n',
        '@import "p/l.h"«p/l.h=neighbour»«p/n.h=first»«n.h=second»\nm\n',
    ),
]
_LINES = [
    published(34, "", "«text»\n"),
    decided(12, "layout.indent", "«lead»«line»"),
    published(14, "", "«definition»"),
    published(6, "", "«assignment»\n"),
    published(
        1.5, "layout.vanish", "«assignment»  \n", "@@ «nothing» \n", "«nothing»\t«nothing»\n"
    ),
    published(2, "layout.vanish", "«nothing»\n"),
    decided(3, "layout.blank-lines", "\n", "  \n", "\t\n"),
    published(2, "scan.copy/trailing", "«text»  \n", "«text»\t\n"),
    published(
        2.5,
        "scan.comments/line",
        *("«text» // a\n", "// «any:text»\n", "// it's } ) @@\n", "// /*\n", '// "\n'),
    ),
    published(2, "scan.stripped-comment/line", "«text» @// a\n", "@// a\n", "@// it's } ) /*\n"),
    decided(1, "scan.continuation", *each("… \\\n«any:text»\n", "// a @//")),
    published(0.7, "dollar.substitute dollar.define", '@$V = "a"\n"b$(V)" $(V) V\n'),
    extension(
        0.7,
        "loop.between-comment loop.between",
        "@for (w in [a, b])\n{\n  «text» // a\n}«between!»\n",
    ),
    decided(1, "scan.lone-quote", "it's «any:text»\n", '" «any:text»\n', "«word» ` «word» `\n"),
    published(2, "scan.hash-line", "#define A «any:text»\n", "#if a\n", "#a @(1) @@\n", "#\n"),
    decided(
        2,
        "scan.hash-line-extent",
        *("#define A \\\n    «any:text»\n", "# a /* b\n «any:text» */ «any:text»\n"),
        *("\f#a «any:text»\n", '#a "/*" «any:text»\n', "#a // b \\\n«any:text»\n", "\v#a @@\n"),
    ),
    decided(0.7, "scan.hash-line-brackets", "#a {b}\n", '#a "}" // }\n', '#a "$(«any:dollar»)"\n'),
    decided(
        0.7, "scan.hash-line-origin", "@@#a «text»\n", "/**/#a «text»\n", "@scope {#a «word»}\n"
    ),
    published(1.5, "if.directive-body", "@if («bool») «assignment»\n"),
    decided(
        2.5,
        "if.line-body",
        *("@if («bool») a «text»\n", "@if («bool») a «text»  \n@else b «text»\n"),
        *(
            "@if («bool»)\n  a «text»\n@elseif («bool») b\n",
            "@if («bool») a // b\n",
            "@if («bool»)\n  #a «any:text»\n",
        ),
    ),
    decided(1, "if.line-body for.loop", "@for («own:word» in [«items»]) a «text»\n"),
    decided(
        0.5, "if.line-body while.loop", "@let int i = 0\n@while (i < «rounds») @let i = i + 1\ni\n"
    ),
    decided(
        0.5, "if.comments/after", "@if («bool») «block» // a\n", "@if («bool») «block» /* a */ b\n"
    ),
    decided(
        1.2,
        "loop.join/empty",
        "@for (N in [1, 2, 3]) {\n  @if (N != 2) {N}\n}«between?»\n",
        "@let int i = {0}@while (i < 3) {\n  @let i = i + 1\n  @if (i != 2) {i}\n}«between?»\n",
    ),
    decided(1, "layout.indent-exempt", '«lead»@scope {"a\\\nb"}\n', '«lead»@scope {R"(a\nb)"}\n'),
    decided(3, "loop.join", "@for («own:word» in [«items»])\n{\n«inner»}«between?»\n"),
    published(
        2,
        "if.choose",
        "@if («bool»)\n{\n«inner»}\n",
        "@if («bool»)\n{\n«inner»}\n@else\n{\n«inner»}\n",
    ),
    decided(2, "", "«import»"),
]
_ROWS: dict[str, list[Row]] = {
    "program": [
        published(20, "", "«line+»" + "«definition+»«line+»«line+»«line+»" * 6),
        published(3, "", "«import!»«definition*»" + "«line+»" * 9),
        decided(5, "", "«definition*»«import!»«line+»«line+»" * 3),
        published(5, "", "«definition*»«line*»" + "«refusal+»«line?»" * 9),
        published(
            1.5, PUBLISHED_LAYOUT, "«tidy definition+»«tidy line+»«tidy line+»", is_stopgap=True
        ),
        decided(2, "source.crlf", "«program»", finish=with_crlf),
        decided(1.5, "source.pass-through", "«program»", finish=without_last_linefeed),
        decided(0.7, "source.byte-order-mark", "«program»", finish=with_mark),
        published(3, "", "«program»«outer line!»«line?»"),
    ],
    "outer line": [
        published(3, "layout.indent", "«lead»«line»", is_stopgap=True),
        published(1.5, "scan.copy/unpaired", *each("a …\n", "} ) ( { ] `")),
        decided(0.7, "scan.at-hash", "@#if «text»\n"),
        decided(0.5, "source.crlf/lone", "a\r«text»\n", "a\r#a «text»\n"),
        decided(0.5, "source.bytes/lone", "\udce9 «text»\n", "@str(\udce9)\n"),
    ],
    "line": _LINES,
    "lead": [published(1, "", "  ", " ", "    ", "\t", "      ")],
    "tab": [published(1, "", "\t")],
    "nothing": [
        published(1, "", "@if (false) {a}", "@assert(true)"),
        decided(2, "layout.vanish-comments", "@@", "@/* a */", "@/* a\nb */"),
        decided(2, "layout.vanish/empty", '@("")', "@scope {}", "@for (x in []) {x}", "@quote()"),
        decided(1, "layout.vanish/invocation", "@def «new:text» = {}«any:text»"),
    ],
    "definition": [*_MACROS, *expressions.VARIABLES, *expressions.PYTHON],
    "assignment": [
        published(0.1, "let.declare", "@let int «new:int variable» = 1"),
        *expressions.ASSIGNMENTS,
    ],
    "inline definition": [
        published(3, "def.define", "@def «new:text» = «block»"),
        published(1, "def.define/parameters", "@def «new:unary»(«own:text») = «block»"),
        published(1, "let.declare", "@let int «new:int variable» = {«int»}"),
        published(2, "let.assign", "@let «use:int variable» = {«use:int variable» + 1}"),
        decided(1, "def.line-body-end/enclosed", "@scope {@def m = a}", "@str(@def m = a)"),
    ],
    "body": [
        published(2, "", " «word»\n", " a «any:text» b\n"),
        decided(5, "", " a «text»\n", " <«text»>\n"),
        published(3, "def.block-body", " «block»\n"),
        published(6, "def.block-body", "\n«block»\n", "  \n\n  «block»\n"),
        published(0.7, "def.block-body/followed", " «block» «text»\n"),
        published(1, "def.line-body/comment", " a // b\n", " a @// b\n"),
        decided(
            1.5,
            "def.line-body-end",
            *(" a  \n", " a /* b\n */ b\n", " @(1 +\n 2) a\n", " a(\n", " a, b\t\n", " a \\\n"),
        ),
    ],
    "import": _IMPORTS,
    "header": [
        published(2, "", "«export+»"),
        decided(6, "", "«export+»«line*»«export*»"),
        decided(2, "import.transitive", "«import»«export*»"),
        decided(0.5, "source.crlf", "«header»", finish=with_crlf),
        decided(0.5, "source.byte-order-mark", "«header»", finish=with_mark),
    ],
    "export": [
        published(5, "import.export", "@def+ «export:text» =«body»"),
        published(2, "import.export", "@def+ «export:unary»(«own:text») =«body»"),
        published(1, "import.export", "@def+ int «export:int» = «digit» + 1\n"),
        published(
            3, "import.export/private", "@def «new:text» = b\n", "@let int «new:int variable» = 1\n"
        ),
        published(1, "import.export/reached", "@if («bool») {@def+ «export:text» = {b}}\n"),
        decided(1, "import.export-forms", "@nakeddef+ «export:naked» = @def «new:text» = b\n"),
        decided(1, "import.export-scope", "@def+ «export:text» = a\n@def m = b\n"),
        decided(1.5, "dollar.import", '@$«export:dollar» = "b"\n'),
        decided(
            1.5, "import.isolation print.text", "@println(«any:text»)\n", '@print("$(V)" @macros)\n'
        ),
        published(1, "import.isolation", '@assert(@str(«any:word») != "")\n@print(a;)\n'),
    ],
    "module": [published(1, "", "b = 8\n")],
    "cycle": [published(1, "", '@import "z.h"\n')],
    "first": [published(1, "", "@def+ m = 1\n")],
    "second": [published(1, "", "@def+ m = 2\n")],
    "neighbour": [published(1, "", '@import "n.h"\n')],
    "refusal": [
        published(12, PRINTS_ERRORS, "@assertfails(«mistake»)\n"),
        decided(0.2, f"{PRINTS_ERRORS} import.cycle", '@assertfails(@import "z.h"«z.h=cycle»)\n'),
        decided(
            1,
            f"{PRINTS_ERRORS} assert.fails-recovery",
            "a @assertfails(«text» @scope {@def m = {b}«mistake»}) m\n",
            "@let int n = 1\n@assertfails(@let n = {2}«mistake»)n\n",
        ),
    ],
    "tidy line": [
        published(3, "", "a\n", "  a  b\n"),
        published(4, "layout.no-trim", "«any:text»\n", "[«any:text»]\n", '[@unstr(" a ")]\n'),
        published(2, "layout.vanish", "  @assert(true)  \n", "@if (false)\n{\n  a\n}\n"),
        published(2, "scope.block", "@scope\n{\n«tidy block»}\n"),
        published(1, "if.spacing", "@if (false)\n{a}\n\n@else\n{\n«tidy block»} b\n"),
        published(1, "scan.stripped-comment", "a @// b\n", "a @/* b */ a\n", "a // b\n"),
        published(1, "layout.indent", "    @scope\n    {\n        a\n          b\n    }\n"),
    ],
    "tidy definition": [
        published(1, "def.line-body", "@def «new:text» = a  b\n", "  @def «new:text» =  a // b\n"),
        published(2, "def.block-body", "@def «new:text» =\n{\n«tidy block»}\n"),
    ],
    "tidy block": [
        published(1, "block.multi-line", "a\n«tidy rest*»"),
        published(3, "block.margin", "a\n«tidy rest*»", finish=indented("    ")),
    ],
    "tidy rest": [published(1, "", "b\n", "  b\n", "b  \n", "@assert(true)\nb\n")],
}
_LINES_OF_TEXT = each('@("a…")', r"\nb \n \n\nb")

GRAMMAR = Grammar(
    dialect="xcpp",
    rows={**_ROWS, **text.ROWS, **expressions.ROWS},
    pools=_POOLS,
    scopes=frozenset(["block", "inner", "body", "operand", "argument", "header"]),
    wider=dict.fromkeys(["definition", "import", "refusal", "outer line"], "line"),
    carriers={
        "line": [
            published(1, "", "«text»\n", "«definition»", "«import»", "«export»", "«refusal»"),
            published(1, "expr.evaluate", *each("@(«…»)\n", "int string")),
            decided(1, "expr.evaluate", *each("@(«…»)\n", "bool double char")),
            published(1, "scope.block", "@scope «block»\n", "@scope {\n«inner»}\n"),
            published(1, "scope.block block.margin", "@scope {\n  «text»\n}\n"),
            decided(1, "expr.evaluate/lines", *(one + "\n" for one in _LINES_OF_TEXT)),
            published(1, "scan.separator", "@@\n"),
            published(1, "scan.hash-line", "#a\n"),
            published(1, "scope.dynamic", "«any:text»\n"),
            published(1, "def.define", "@def «new:text» = a\n"),
        ],
        "text": [
            published(1, "", "«word»"),
            published(1, "expr.evaluate", *each("@(«…»)", "int string")),
            decided(1, "expr.evaluate", *each("@(«…»)", "bool double char")),
            published(1, "scope.block", "@scope «block»"),
            decided(1, "str.literal", "@str(«operand»)", "@str«later operand»"),
            published(1, "scope.dynamic", "«any:text»"),
            published(1, "scan.separator", "@@"),
            published(1, "expr.evaluate", "@(1)"),
            decided(1, "expr.evaluate/lines", *_LINES_OF_TEXT),
            decided(1, "expr.evaluate/empty", '@("")'),
        ],
    },
)
