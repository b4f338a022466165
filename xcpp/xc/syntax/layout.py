"""Margins and indentation, which must leave the inside of literals alone."""

from __future__ import annotations

import re

from xcpp.xc.syntax.lexicon import (
    BLOCK_COMMENT,
    COMMENT_END,
    CPP,
    DATA_START,
    LINE_COMMENT,
    QUOTED,
    VALUE_END,
    Syntax,
)

#: A comment or a literal. A `'` after a word is an apostrophe or divides digits, unless a prefix.
OPAQUE = (
    rf"""(?=[/"'])(?:{LINE_COMMENT}|{BLOCK_COMMENT}"""
    r"""|(?<=R)"(?P<tag>[^\s()\\]{0,16})\(.*?\)(?P=tag)\""""
    rf"""|(?:(?=")|(?<!\w)|(?<=\b[LuU])|(?<=\bu8))(?:{QUOTED}))"""
)


def _split_at_literals(text: str, syntax: Syntax, kinds: tuple[str, ...]) -> list[str]:
    """Alternately text whose lines may move, and a multi-line literal whose lines may not."""
    parts: list[str] = []
    start = 0
    for token in syntax.tokens.finditer(text):
        if token.lastgroup in kinds and "\n" in token[0]:
            parts += text[start : token.start()], token[0]
            start = token.end()
    return [*parts, text[start:]]


def _split_at_raw_strings(text: str, syntax: Syntax) -> list[str]:
    return _split_at_literals(text, syntax, ("raw",)) if 'R"' in text else [text]


def remove_margin(text: str, margin: int, syntax: Syntax) -> str:
    """Remove up to `margin` blanks after each linefeed."""
    if not margin or "\n" not in text:
        return text
    parts = _split_at_raw_strings(text, syntax)
    for index in range(0, len(parts), 2):
        first, *rest = parts[index].split("\n")
        parts[index] = "\n".join([first, *[without_margin(line, margin) for line in rest]])
    return "".join(parts)


def without_margin(line: str, margin: int) -> str:
    return line[:margin].lstrip(" \t") + line[margin:]


def common_indentation(text: str, syntax: Syntax) -> int:
    """The least indentation among the lines after the first that are not blank."""
    parts = _split_at_raw_strings(text, syntax)
    outside_raw_strings = "R".join(parts[::2])
    return min(map(len, re.findall(r"\n([ \t]*+)[^\n]", outside_raw_strings)), default=0)


def may_hold_raw_string(text: str) -> bool:
    return '"' in text and 'R"' in text and bool(re.search(r'R"[^\s()\\]{0,16}\(', text))


def may_hold_multi_line_literal(text: str) -> bool:
    """The search for one character is far faster than that for two, so it goes first."""
    return ("\\" in text and "\\\n" in text) or may_hold_raw_string(text)


def indent(text: str, blanks: str) -> str:
    """Put `blanks` before each line after the first, unless it is empty or within a literal."""
    if not may_hold_multi_line_literal(text):
        return indent_lines(text, blanks)
    parts = _split_at_literals(text, CPP, ("raw", "literal"))
    for index in range(0, len(parts), 2):
        parts[index] = indent_lines(parts[index], blanks, is_last=index == len(parts) - 1)
    return "".join(parts)


def indent_lines(text: str, blanks: str, is_last: bool = True) -> str:
    """The same for text with no literal of several lines. `is_last` says that nothing follows."""
    if "\r" in text:
        return re.sub(r"\n(?!\r?\n|\Z)" if is_last else r"\n(?!\r?\n)", "\n" + blanks, text)
    indented = text.replace("\n", "\n" + blanks)
    if "\n\n" in text:  # twice, as neighbouring empty lines share a linefeed
        indented = indented.replace(f"\n{blanks}\n", "\n\n").replace(f"\n{blanks}\n", "\n\n")
    return indented.removesuffix(blanks) if is_last and text.endswith("\n") else indented


def code_of(text: str) -> str:
    """The text with blanks for its literals and comments, but for how each of those opens."""

    def blank(token: re.Match[str]) -> str:
        return token[0][: 1 + token[0].startswith("/")].ljust(len(token[0]))

    return re.sub(f"(?s){OPAQUE}", blank, text)


def is_url(text: str, comment: int) -> bool:
    """Whether the comment that starts at this offset is the rest of a URL."""
    return bool(re.compile(r"(?<=\w:)//[\w/]").match(text, comment))


def before_last_comments(text: str, syntax: Syntax) -> int:
    """Where the code stops, if a line comment that was written as one ends the text; else 0."""
    ending = text.rpartition("\n")[-1].rstrip(" \t")
    if "#" not in ending if syntax.is_python else not ending.endswith(COMMENT_END):
        return 0
    tokens = list(syntax.tokens.finditer(text))
    end = whole = len(text.rstrip(" \t"))
    while tokens and tokens[-1].lastgroup == "comment" and not text[tokens[-1].end() : end].strip():
        end = tokens.pop().start()
    code = text[:end].rstrip()
    is_c_line = not syntax.is_python and code.rpartition("\n")[2].lstrip().startswith("#")
    return 0 if end == whole or is_url(text, end) or is_c_line else len(code)


def end_value(text: str) -> str:
    """Mark the end of a string's value, if it ends inside what C++ takes for a `//` comment."""
    if "/" not in text or end_comment(text) == text:
        return text
    is_remark = "\n" in text or re.search(r",\s*//", text)  # on a generated row of a list
    return text + (COMMENT_END if is_remark else VALUE_END)


def end_comment(text: str) -> str:
    """Mark the end of a computed translation, if it ends inside a `//` comment."""
    if "/" in text and "//" in (line := text.rpartition("\n")[-1]):
        for token in CPP.tokens.finditer(line):
            if token[0].startswith("//"):
                return text + COMMENT_END
    return text


def end_last_comment(text: str) -> str:
    """Mark the `//` comment that only white space follows."""
    solid = text.rstrip(" \t\n")
    blanks, linefeed, rest = text[len(solid) :].partition("\n")
    return f"{solid}{blanks}{COMMENT_END}{linefeed}{rest}"


def on_one_line(text: str) -> str:
    """The start of a text, for a message."""
    return " ".join(without_marks(text[:1000]).split())


def without_marks(text: str) -> str:
    return text.replace(COMMENT_END, "").replace(DATA_START, "")


def without_ended_comments(text: str) -> str:
    """Remove each comment that ended a translation, for a reader that is not C++."""
    if COMMENT_END not in text:
        return text
    return CPP.tokens.sub(lambda token: "" if token[0].endswith(COMMENT_END) else token[0], text)
