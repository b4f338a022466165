"""Where two texts that meet would make one C++ token of two."""

from __future__ import annotations

import re

_DIGITS = "0123456789"
ALL_HEADS = "-+&*/:="
#: For a text's last character, the first characters of another that may fuse with it.
HEADS_AFTER = {
    "-": "-",
    "+": "+",
    "&": "&=",
    "/": "*/",
    ":": ":",
    "%": ":",
    "*": "=",
    ">": "=",
    "e": "+-",
    "E": "+-",
}
#: The same from the other side. A number takes in the `...` of a case range as well.
TAILS_BEFORE = {
    head: "".join(tail for tail, heads in HEADS_AFTER.items() if head in heads)
    for head in ALL_HEADS
} | {"..": _DIGITS}
HEADS_AND_DOT = ALL_HEADS + "."

EDGE_LENGTH = 16
_EDGE = rf"[-+&*/:%<>=.\w]{{0,{EDGE_LENGTH}}}"
_TOKEN = r"\.?[0-9](?:[eEpP][+-]|[\w.])*|\w+|/[*/]|--|\+\+|&&|::|%:|->|[-+&*/%<>=]=|."


def tails_before(text: str) -> str:
    return TAILS_BEFORE.get(text[:1]) or TAILS_BEFORE.get(text[:2], "")


def may_fuse(left: str, right: str) -> bool:
    return left.endswith(tuple(tails_before(right)))


def fused(left: str, right: str, translation: str) -> tuple[str, str] | None:
    """For texts that `may_fuse`, the token that spans the joint and the text around it.

    One side is the `translation`.
    """
    if left[-1] in "eE" and not re.search(r"[0-9][\w.]*\Z", left):
        return None
    tail, head = _edge(left[::-1])[::-1], _edge(right)
    token = next(token for token in re.finditer(_TOKEN, tail + head) if token.end() >= len(tail))
    if token.end() == len(tail):
        return None
    # A macro that gives a bare operator is there to build one, as in `a op= b`.
    if token[0] not in ("--", "++") and not re.search(r"[\w)]", translation):
        return None
    return token[0], (tail + head)[: token.end() if token[0] in ("/*", "//") else None]


def _edge(text: str) -> str:
    found = re.match(_EDGE, text)
    return found[0] if found else ""
