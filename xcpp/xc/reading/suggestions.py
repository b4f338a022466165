"""What to tell someone who wrote a directive that does not exist."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

#: What other preprocessors and template languages call our directives.
_SYNONYMS = {
    "import": "include",
    "def": "define macro",
    "elseif": "elif elsif",
    "for": "foreach each",
    "let": "set var",
    "fail": "error",
    "str": "string stringify",
    "runpython": "python",
    "println": "echo message warning",
    "assert": "static_assert",
    "between": "join sep separator",
    "data": "json",
}
_ADVICE = {
    "end endif endfor endwhile enddef endmacro": "a body ends at its closing brace",
    "ifdef ifndef defined": 'to test for a name, write @if (@str(NAME) != "NAME")',
    "undef": "to end a definition, put it in @scope { }",
    "range": "to count, use @while",
}


def suggestion(name: str, directives: Iterable[str]) -> str:
    name = name[:40].lower()
    for names, advice in _ADVICE.items():
        if name in names.split():
            return advice
    known = [ours for ours, theirs in _SYNONYMS.items() if name in theirs.split()]
    distance, nearest = min((_distance(name, directive), directive) for directive in directives)
    if known or distance <= (len(name) > 1) + (len(name) > 5):
        return f"did you mean '@{known[0] if known else nearest}'?"
    return "to output an '@', write @unstr(\"@\")"


def _distance(first: str, second: str) -> int:
    """The insertions, deletions, replacements and swaps of neighbours that make one the other."""
    rows = [list(range(len(second) + 1))]
    for i, left in enumerate(first, start=1):
        row = [i]
        for j, right in enumerate(second, start=1):
            cost = min(row[-1] + 1, rows[-1][j] + 1, rows[-1][j - 1] + (left != right))
            if i > 1 and j > 1 and (left, first[i - 2]) == (second[j - 2], right):
                cost = min(cost, rows[-2][j - 2] + 1)
            row.append(cost)
        rows.append(row)
    return rows[-1][-1]
