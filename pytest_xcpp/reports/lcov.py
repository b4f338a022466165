"""Macro coverage as an LCOV tracefile, which both genhtml 1 and the stricter 2 accept."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple


class Site(NamedTuple):
    """A macro's definition, a branch or a loop body."""

    line: int
    #: With `column`, tells apart the sites of a line. It is `line`, except in a case's `files`.
    own_line: int
    column: int
    is_macro: bool
    #: The macro's name, or the branch's directive.
    label: str


def record(file: str, hits: Mapping[Site, int]) -> str:
    lines: dict[int, int] = {}
    for site in sorted(hits):
        lines[site.line] = max(hits[site], lines.get(site.line, 0))
    # A function that was not hit may hold no line that was: on such a line it becomes a branch.
    macros = {s: n for s, n in sorted(hits.items()) if s.is_macro and (n or not lines[s.line])}
    branches: dict[int, list[int]] = {}
    for site in sorted(hits.keys() - macros.keys()):
        branches.setdefault(site.line, []).append(hits[site])
    for line, counts in branches.items():
        if lines[line] and not any(counts):  # the way past them all was taken
            counts.append(lines[line])
    taken = [(line, n) for line, counts in branches.items() for n in counts]
    records = [
        "TN:",
        f"SF:{file}",
        *_functions(macros, lines),
        *(f"BRDA:{line},0,{number},{n}" for number, (line, n) in enumerate(taken)),
        f"BRF:{len(taken)}",
        f"BRH:{sum(1 for _, n in taken if n)}",
        *(f"DA:{line},{n}" for line, n in lines.items()),
        f"LF:{len(lines)}",
        f"LH:{sum(map(bool, lines.values()))}",
        "end_of_record",
    ]
    return "".join(line + "\n" for line in records)


def _functions(macros: dict[Site, int], lines: dict[int, int]) -> Iterator[str]:
    # LCOV knows a function by its name alone, and a macro may be defined more than once.
    uses = Counter(site.label for site in macros)
    names = {s: s.label if uses[s.label] == 1 else f"{s.label}@{s.line}:{s.column}" for s in macros}
    ends = _ends(macros, lines)
    for site, name in names.items():
        yield (
            f"FN:{site.line},{ends[site.line]},{name}"
            if site.line in ends
            else f"FN:{site.line},{name}"
        )
    yield from (f"FNDA:{macros[site]},{name}" for site, name in names.items())
    yield f"FNF:{len(macros)}"
    yield f"FNH:{sum(map(bool, macros.values()))}"


def _ends(macros: dict[Site, int], lines: dict[int, int]) -> dict[int, int]:
    """By its first line, the last of each unused macro that a line which was hit follows.

    LCOV 2 takes a function to run on to the next. LCOV 1 misreads an end, so no other gets one.
    """
    starts = {site.line for site in macros}
    ends = {}
    unused = last = 0
    for line, n in lines.items():
        if line in starts:
            unused = 0 if n else line
        elif n and unused:
            ends[unused], unused = last, 0
        last = line
    return ends
