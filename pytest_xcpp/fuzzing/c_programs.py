"""The grammar of random C programs.

It has what ISO C23 defines and the spec decides, as far as `gcc -std=c2x -pedantic-errors` takes it
from version 12 on. The macros of `_SIGNATURES` have random bodies, and are defined once, at the
start. They are used only in a `phrase`, where `c_referee` looks for unspecified behaviour.
"""

from __future__ import annotations

from pytest_xcpp.fuzzing.grammar import (
    Grammar,
    Row,
    decided,
    each,
    extension,
    published,
    with_crlf,
    with_mark,
    without_last_linefeed,
)

#: The referee reads the kinds that start with these.
MACRO, PHRASE = "macro ", "phrase"

_ONE = "(«own:parameter»)"
_SIGNATURES = {
    **dict.fromkeys(["A", "B", "AB"], ""),
    **dict.fromkeys(["f", "g", "fg"], _ONE),
    "h": "(«own:parameter»,«blank»«own:parameter»)",
    "n": "()",
    "v": "(«own:parameter», ...)«open:variadic»",
    "w": "(...)«open:variadic»",
}
_HELPERS = {
    "E": published(1, "", "#define E\n"),
    "I": published(1, "", "#define I(x) x\n"),
    "S": published(1, "", "#define S(...) #__VA_ARGS__\n"),
    "X": published(1, "", "#define X(...) S(__VA_ARGS__)\n"),
    "P": published(1, "", "#define P(x, y) x ## y\n"),
    "LP": published(1, "", "#define LP (\n"),
    "C": published(1, "", "#define C ,\n"),
}


def _definitions() -> dict[str, list[Row]]:
    """Each macro has a kind of its own, so that it is defined once."""
    rows = {MACRO + name: [row] for name, row in _HELPERS.items()}
    for name, signature in _SIGNATURES.items():
        head = f"«hash»define«space»{name}{signature}«open:body»"
        rows[MACRO + name] = [
            published(12, "", f"{head}«space»«tokens»«end»"),
            published(1, "define.object/empty", f"{head}«end»"),
        ]
        if signature:
            rows[MACRO + name].append(published(1, "define.function", f"{head}+«tokens»«end»"))
    return rows


_TOKENS = [
    published(9, "", "a", "b", "1"),
    published(34, "", "«tokens»«space»«tokens»"),
    published(6, "", "«tokens»+«tokens»", "«tokens»-«tokens»", "[«tokens»]", "(«tokens»)"),
    published(22, "", "«use:parameter»"),
    published(9, "", "A", "B", "AB", "E"),
    published(5, "", "f", "g", "fg", "I", "h", "n"),
    published(13, "", *each("…«blank»(«argument»)", "f g fg I")),
    published(5, "", "h«blank»(«argument»,«argument»)"),
    published(1.5, "expand.count/none", "n()", "n( )"),
    published(2, "", "«use:parameter»(«argument»)", "«tokens»(«argument»)"),
    published(1.5, "expand.deferral", *each("… E («argument»)", "f g I"), "f n()(«argument»)"),
    published(0.7, "expand.deferral/bracket", "f LP «argument»)", "«need:body»f(«argument»"),
    published(0.4, "expand.arguments/brackets", "h([a,b])", "h({a,b})", "I(a C b)", "h(<a,b>)"),
    published(5, "variadic.arguments", "w(«arguments»)", "v(«argument»,«arguments»)"),
    published(12, "variadic.arguments", "«need:variadic»__VA_ARGS__"),
    published(9, "variadic.optional", "«need:variadic»__VA_OPT__«blank»(«optional»)"),
    published(
        4,
        "variadic.optional variadic.optional-operand",
        "«need:variadic»«piece» ## __VA_OPT__(«optional piece»)",
        "«need:variadic»__VA_OPT__(«optional piece») ## «piece»",
        "«need:variadic»#__VA_OPT__(«optional»)",
    ),
    published(4, "", "#«blank»«use:parameter»", "«need:variadic»#__VA_ARGS__"),
    published(4, "", "S(«arguments»)", "X(«arguments»)"),
    published(7, "", "«need:body»«piece»«blank»##«blank»«piece»"),
    published(1.5, "", "«need:body»«piece» ## «piece» ## «piece»"),
    published(3, "variadic.arguments", "«need:variadic»«piece» ## __VA_ARGS__ ## «piece»"),
    published(3, "", "P(«pasted»,«pasted»)", "P(f,g)(«argument»)"),
    published(
        1, "paste.join/punctuators", *each("P(…)", "+,+ -,> <<,= &,& <,: #,# %:,%: .,5 1e,+")
    ),
    published(0.4, "paste.join/prefix", 'P(L,"a")', "P(L,'a')", 'P(u8,"a")'),
    published(
        0.6, "lex.digraph", "%:«use:parameter»", "«need:body»a %:%: «piece»", "<:a:>", "<%%>"
    ),
    published(2, "lex.token", *each("…", "+ - * < > = & | ! ++ -> <<= ... . ? ~ % ^ /")),
    published(
        1.5, "output.separate", *each("I(…)I(…)", "+ - < & a 1 ="), "-I(-)", "I(/)*", "I(/)/"
    ),
    published(0.5, "output.separate/literals", "I(1).", "I(.)1", "I(1e)+", 'I(L)"a"', "I(.)I(.)."),
    published(1.5, "lex.number", *each("…", "1A 0xE+A 1.A 1e-A .5A 0xF+A 1p+A 1_A 1..A")),
    published(1, "lex.identifier", "A1", "_A", "aA", "int", "defined_"),
    published(3, "lex.literal", *each('"…"', r"a A \n \" \\ ' , ) // /* x"), '"a  b"', '""'),
    published(1.5, "lex.literal/character", *each("'…'", r"""a A \n \' \\ " , ( x""")),
    published(0.7, "lex.literal/prefix", 'L"a"', "L'a'", 'u8"A"', 'U"\\n"', "u'a'"),
    published(0.7, "lex.splice", "A\\\nB", "a\\\n\\\nb", '"a\\\nb"', "+\\\n+", "1\\\n2"),
]
_INT = [
    published(14, "", "1", "0", "2", "-1", "7", "-7", "3", "10"),
    published(4, "condition.expansion", "K", "J", "M(«small»)", "M(K + 1)"),
    published(3, "condition.defined", *each("defined …", "K J M Z"), "defined(K)", "defined ( Z )"),
    published(1, "condition.name", "Z", "int", "M", "false"),
    published(1, "condition.integer/octal", "010", "00", "0777"),
    published(1, "condition.integer/hex", "0x10", "0XfF", "0xa"),
    published(0.5, "condition.integer/binary", "0b101", "0B11"),
    published(1, "condition.integer/suffix", *each("7…", "l L ll LL")),
    published(
        1, "condition.integer/wide", "2147483648", "4294967296", "0xffffffff", "(65536*65536)"
    ),
    published(
        1, "condition.character", *each("'…'", r"\x41 \101 \0 \7"), r"L'\x41'", "('7' - '0')"
    ),
    decided(1.5, "condition.character condition.target", *each("'…'", r"a A \n \t \\ \' \a \? \v")),
    *(
        published(1.2, f"condition.operator/{operator}", f"(«int» {operator} «int»)")
        for operator in ["+", "-", "*", "&", "|", "^", "&&", "||", "<", ">", "<=", ">=", "==", "!="]
    ),
    published(0.7, "condition.character/wide", r"(U'\U0001F600' == 0x1F600)", r"(u'\xe9' > 99)"),
    published(1, "condition.operator/equal", *each("(2 … 2)", "== != < <= > >=")),
    published(2, "condition.operator/÷", "(«int» / «divisor»)"),
    published(2, "condition.operator/%", "(«int» % «divisor»)"),
    published(1, "condition.operator/<<", "(3 << «count»)"),
    published(1, "condition.operator/>>", "(1000 >> «count»)"),
    decided(1, "condition.target/>>", "((«int») >> «count»)"),
    *(published(1, f"condition.operator/unary{sign}", f"{sign} «int»") for sign in "-+~!"),
    published(2, "condition.operator/?", "(«int» ? «int» : «int»)"),
    published(5, "condition.operator/chain", "(«small» «operator» «small» «operator» «small»)"),
    published(
        1, "condition.operator/nested?", "(«small» ? 2 : «small» ? 3 : 4)", "(1 ? 0 ? 1 : 2 : 3)"
    ),
    published(1, "condition.operator/loosest", *each("(…)", "0||1?2:0 1?0:1||1 1?1:0+1 0&&1?0:1")),
    published(1, "condition.operator/shifts", *each("(…)", "1<<2+1 8>>1<5 1<<3>>1 6&3<<1 1+2<<3")),
    published(1.5, "condition.unevaluated", *each("(…)", "0&&1/0 1||1%0 1?2:1/0 0?1/0:2 0&&(1,2)")),
    published(
        2.5,
        "condition.unsigned",
        *each("(…)", "-1>0u -1<0U 0u-1>0 (1?-1:0u)>0 (0?0u:-1)>0 -1ul>0 (1u<2)-2<0 !0u-2<0"),
        *each("(…)", "(1<<1u)-3<0 -4/2u>0 ~0u>0 (1u&&1)-2<0 (1u>>1)-1>0 (1LLU|0)-2>0 -1==~0u"),
    ),
    decided(2.5, "condition.unsigned condition.target", "1u", "0u", "3ULL", "0xffffffffffffffff"),
    decided(
        1,
        "condition.target/range",
        *("9223372036854775807", "(-9223372036854775807 - 1)", "(1u << 63)", "0x8000000000000000"),
    ),
    published(1, "has.include", *each("__has_include(…)", '"a.h" "none.h" <none.h>')),
    published(0.4, "has.name", "defined __has_include", "defined(__has_include)"),
    published(0.7, "predefined.standard", "__STDC__", "(__STDC_VERSION__ >= 199901L)"),
    published(0.4, "predefined.date", *each("defined …", "__DATE__ __TIME__ __FILE__ __cplusplus")),
]
_INCLUDES = [
    published(4, "include.file", *each('«hash»include "…"«…=header»«end»', "a.h lib/b.h")),
    decided(1, "include.file include.search/angled", "#include <c.h>«c.h=header»\n"),
    published(1, "include.file/twice", '#include "d.h"«d.h=header»\n«line*»#include"d.h"\n'),
    published(0.5, "include.file/unexpanded", '#define e 1\n#include "e.h"«e.h=header»\n'),
    published(1, "include.file/guard", '#include "g.h"«g.h=guarded»\n«undefine?»#include "g.h"\n'),
    published(
        1.5,
        "include.computed",
        '#define H1 "h.h"\n#include H1«h.h=header»\n',
        "#define H2(x) #x\n#include H2(i.h)«i.h=header»\n",
    ),
    decided(0.7, "include.computed include.search", "#define H3 <j.h>\n#include H3«j.h=header»\n"),
    decided(0.7, "include.search", '#include "p/k.h"«p/k.h=neighbour»«p/l.h=near»«l.h=far»\n'),
    extension(0.7, "gnu.once", '#include "o.h"«o.h=once»\n#include "o.h"\n'),
]
_LINES = [
    published(4, "", "a\n", "b\n"),
    published(26, "", "«phrase»"),
    published(14, "if.select", "«hash»if «condition»«end»«group»«branch*»«else?»«hash»endif«end»"),
    published(
        3,
        "if.defined",
        *each("«hash»… «known»«end»«group»«branch*»«else?»#endif\n", "ifdef ifndef"),
    ),
    published(
        2,
        "if.skipped",
        "#if 0\n«skipped+»«else?»#endif\n",
        "#if 1\na\n#elif 1/0\n«skipped*»#endif\n",
    ),
    published(
        4,
        "define.object",
        *each("#undef …\n#define … «small»«end»", "K J"),
        "#undef K\n#define K 1 + 2\n",
    ),
    published(1.5, "define.function", *each("#undef M\n#define M(x) …\n", "(x) x*2 -x (x+K)")),
    published(2, "define.undef", *each("«hash»undef …«end»", "K J M Z")),
    published(4, "define.object/use", "K\n", "J K\n", "M(K) M ;\n", "M\n(1)\n"),
    published(
        1,
        "define.redefinition",
        *(
            "#define R1 a + b\n#define R1 a  +/**/b \nR1\n",
            "#define R2(x,y) x\n#define R2( x , y )x\n",
        ),
    ),
    published(0.5, "define.object/bracket", "#define O1 (x) x\nO1(1)\n", "#define O2/**/(x)\nO2\n"),
    published(4, "", "«include»"),
    published(1.5, "directive.line", "«hash»«end»", "; #undef K\n", "#define D1 #\n; D1 undef K\n"),
    published(0.5, "directive.line/name", "#define undef a\n#undef J\nundef\n#undef undef\n"),
    published(
        1.5, "lex.comment", "// K\n", "/* K\n#undef K\n*/ K\n", "a // \\\nK\n", "/*/ K */ a/**/K\n"
    ),
    published(0.5, "lex.splice/comment", "/\\\n* a *\\\n/ b\n", "/\\\n/ a\n", "#un\\\ndef K\nK\n"),
    published(0.4, "lex.identifier/universal", "#define U\\u00e9 1\nU\\U000000E9\n"),
    decided(0.4, "lex.encoding", '#define Ué 1\nUé "é"\n'),
    published(0.4, "stringize.escape/bare", '#define T1(x) #x\nT1(\\n "\\n")\n'),
    published(
        3, "predefined.position", "__LINE__\n", "#define L1 __LINE__\nL1\n", "\n\n__LINE__\n"
    ),
    published(
        1.5,
        "line.number predefined.position",
        *("#line 70\n__LINE__\n", '#line 7 "a.y"\n__FILE__ __LINE__\n', "#line 010\n__LINE__\n"),
        *("#define L2 30\n#line L2\n__LINE__\n", '#define L3 3 "b.y"\n#line L3\n__FILE__\n'),
    ),
    decided(1, "pragma.directive", "#pragma acme K\n", '#pragma acme(a, "b") /* a */ b\n'),
    decided(
        1,
        "pragma.operator",
        *('_Pragma("acme K")\n', 'a _Pragma(L"acme \\"b\\\\n\\"") b\n'),
        "#define P1(x) _Pragma(#x)\nP1(acme b) a\n",
    ),
    extension(0.7, "gnu.counter", "__COUNTER__\n", "#define C1(x) x x\nC1(__COUNTER__)\n"),
    extension(0.7, "gnu.push-macro", '#pragma push_macro("K")\n«line*»#pragma pop_macro("K")\nK\n'),
]
_ALL_MACROS = "".join(f"«{MACRO}{name}!»" for name in [*_HELPERS, *_SIGNATURES])

GRAMMAR = Grammar(
    dialect="c",
    rows={
        "program": [
            published(20, "", _ALL_MACROS + "«line+»" * 6 + "«phrase+»" * 2),
            decided(1, "lex.line-end", "«program»", finish=with_crlf),
            decided(0.3, "lex.line-end/mark", "«program»", finish=with_mark),
        ],
        **_definitions(),
        "line": _LINES,
        PHRASE: [published(1, "", "«open:text»«tokens» ;\n")],
        "tokens": _TOKENS,
        "argument": [
            published(12, "", "«tokens»"),
            published(2, "", ""),
            published(2, "", "«space»«tokens»«space»", "(«tokens»,«tokens»)"),
        ],
        "arguments": [published(2, "", "«argument»"), published(1, "", "«argument»,«arguments»")],
        "optional": [
            published(1, "", "a", ",", "", "«piece»", "«piece» «piece»", "(«piece»)", "A")
        ],
        "optional piece": [
            published(1, "", "a", "", "«piece»", "«piece» «piece»", "«piece»##«piece»")
        ],
        "piece": [
            published(3, "", "a", "1", "A", "B", "f", "g"),
            published(5, "", "«use:parameter»"),
            published(2, "variadic.arguments", "«need:variadic»__VA_ARGS__"),
        ],
        "pasted": [published(3, "", "«piece»"), published(2, "", "", "«piece» «piece»", "E")],
        "space": [
            published(20, "", " "),
            published(1, "stringize.spelling/blanks", "  ", "\t"),
            published(1, "lex.comment", "/**/", " /* , ) ' */ ", "/*\n*/"),
            published(0.7, "lex.splice", " \\\n", "\\\n "),
            published(1.5, "expand.call/lines", "«need:text»\n", "«need:text» // a\n"),
        ],
        "blank": [published(4, "", ""), published(1, "", "«space»")],
        "hash": [
            published(30, "", "#"),
            published(1, "directive.line/spaced", "# ", " #", "\t#\t"),
            published(1, "directive.line/comment", "/**/#", "#/**/", "/*\n*/ #"),
            published(0.5, "lex.digraph", "%:"),
        ],
        "end": [
            published(30, "", "\n"),
            published(2, "lex.comment/directive", " \n", " // a\n", " /* a\n b */\n", " \\\n\n"),
        ],
        "condition": [
            published(3, "", "«int»"),
            published(3, "", *each("(«int») …", "&1 &2 <0 >1 ==1 &4 >7")),
        ],
        "int": _INT,
        "small": [published(1, "", "1", "0", "2", "3", "5")],
        "count": [published(1, "", "1", "0", "2", "5", "31", "40")],
        "divisor": [published(1, "", "2", "-2", "3", "-3", "1", "7")],
        "operator": [
            published(
                1,
                "",
                *[
                    "+",
                    "-",
                    "*",
                    "/",
                    "%",
                    "&",
                    "|",
                    "^",
                    "&&",
                    "||",
                    "<",
                    ">",
                    "<=",
                    ">=",
                    "==",
                    "!=",
                ],
            )
        ],
        "known": [published(1, "", "K", "J", "M", "Z", "__LINE__")],
        "group": [published(3, "", "a\n", "b\n"), published(2, "", "«line+»")],
        "branch": [
            published(4, "if.select/elif", "«hash»elif «condition»«end»«group»"),
            published(1, "if.defined/elifdef", *each("#… «known»\n«group»", "elifdef elifndef")),
        ],
        "else": [published(1, "if.select/else", "«hash»else«end»c\n«line?»")],
        "skipped": [
            published(2, "", "a\n", "«line»"),
            published(2, "if.skipped/directives", *each("#…\n", "error zz include define line")),
            published(
                2, "if.skipped/nested", "#if (\n#else\nb\n#endif\n", "#ifdef\n#elif\n#endif\n"
            ),
            published(
                2, "if.skipped/tokens", "/*\n#endif */\n", '"/*"\n', "a \\\n#endif\n", "a #else\n"
            ),
        ],
        "include": _INCLUDES,
        "header": [
            published(8, "", "«line+»"),
            decided(0.7, "lex.line-end", "«line+»", finish=with_crlf),
            decided(0.7, "lex.line-end/missing", "«line*»a\n", finish=without_last_linefeed),
        ],
        "guarded": [published(1, "", "#ifndef G\n#define G\na\n«guard end»")],
        "guard end": [published(1, "", "#endif\n", "#endif\nb\n", "#else\nb\n#endif\n")],
        "undefine": [published(1, "", "#undef G\n")],
        "once": [published(1, "", "#pragma once\na\n")],
        "neighbour": [published(1, "", '#include "l.h"\n', "#include <l.h>\n")],
        "near": [published(1, "", "a\n")],
        "far": [published(1, "", "b\n")],
    },
    pools={"parameter": "x y B"},
    carriers={
        "line": [
            published(1, "", "«phrase»", "«include»"),
            published(1, "predefined.position", "__LINE__\n"),
            published(1, "if.select", "#if «condition»\na\n#endif\n", "#if «int»\na\n#endif\n"),
        ],
        "tokens": [published(1, "", "«piece»")],
        "condition": [published(1, "", "«int»")],
    },
)
