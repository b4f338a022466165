"""What expansion costs, in the steps of `Limits.max_steps`.

A charge follows from what the source does, and from nothing else: not from the tier that ran it,
a cache, or an earlier run. So reading a source is free, and so is parsing an expression of
ordinary size. No charge may rise in a later release, as a build that passed would then fail.
"""

from __future__ import annotations

import re

from xcpp.limits import Budget, Limits

#: A block that has been expanded costs its own weight, and those of the constructs that ran in it.
WEIGHT_PER_STEP = 4
#: That of a name in an expression.
OPERAND_WEIGHT = 1
#: So that an untyped argument is free if it is one name.
UNTYPED_ARGUMENT_WEIGHT = -1

INVOCATION = 3
ITERATION = 3
#: Each of `@str`, `@strx` and `@[ ]`, besides the text.
QUOTATION = 4
#: Besides one for each character of the code.
PYTHON_RUN = 90
CHARACTERS_PER_STEP = 16
#: For work that takes a Python statement or two for each few characters, lines or names.
_FEW = 8
_LIST, _FIRST_ITEM = 3, 12
_LIBRARY_CALL = 20
_FILE_OR_REPORT = 200

_WITHOUT_OPERATORS = dict.fromkeys(b"+-*/%<>=!~&^|?:()\\\"'")
_USUAL = Limits()


def of_block(weight: int) -> int:
    return weight // WEIGHT_PER_STEP if weight > 0 else 0


def of_iteration(text: str, start: int, end: int) -> int:
    """Besides its blocks. It is free if the body has no directive but `@let` and `@( )`."""
    return ITERATION * bool(re.compile(r"(?<!@)@(?!let|[(/@])").search(text, start, end))


def of_copying(length: int) -> int:
    return length // CHARACTERS_PER_STEP


def of_lexing(text: str) -> int:
    return len(text) // _FEW


def of_indenting(lines: int) -> int:
    return lines // _FEW


def of_list(text: str) -> int:
    has_items = bool(text.strip("[] \t\n"))
    return _LIST + _FIRST_ITEM * has_items + 2 * text.count(",") + of_copying(len(text))


def of_quoting(text: str) -> int:
    """Rare characters are escaped one at a time, which is far slower."""
    is_ordinary = text.replace("\n", "").replace("\t", "").isprintable()
    return QUOTATION + (of_copying(len(text)) if is_ordinary else len(text))


def of_quoting_lines(text: str) -> int:
    return of_quoting(text) + 3 * text.count("\n")


def of_second_pass(text: str) -> int:
    return QUOTATION + of_copying(len(text))


def of_substitution(parts: int, length: int) -> int:
    return 4 * parts + of_copying(length)


def of_export(names: int) -> int:
    """`names` are those exported, and the local ones that may hide them."""
    return 1 + names // 4


def of_import(directories: int) -> int:
    return _FILE_OR_REPORT + _LIBRARY_CALL * directories


def of_report(notes: int) -> int:
    return _FILE_OR_REPORT + _FEW * notes


def of_path(path: str) -> int:
    return _LIBRARY_CALL + len(path)


def of_json(text: str) -> int:
    return 2 * _LIBRARY_CALL + of_lexing(text)


def of_python_literal(text: str) -> int:
    return 2 * len(text)


def of_python(code: str) -> int:
    return PYTHON_RUN + len(code)


def of_parsing(expression: str) -> int:
    operators = len(expression) - len(expression.translate(_WITHOUT_OPERATORS))
    return 30 + 10 * operators + len(expression) // 32


def of_joining_strings(instructions: int, expression: str) -> int:
    """Each operator may copy every string."""
    return instructions * len(expression) // 8192 if re.search("[\"']", expression) else 0


# The rest count only against the backstop.

DIRECTIVE = 50
#: To set up the reading of a list or of what `@[ ]` has generated.
NEW_TEXT = 90
LIST_ITEM = 15
TOKEN = 2
#: A word that is plain text here, but is read as a name because it is one somewhere.
REFUSED_NAME = 2


def of_scanning(length: int) -> int:
    return 3 + of_copying(length)


def backstop(limits: Limits) -> Budget:
    """A second allowance, for the reading and parsing that steps do not count.

    That work does depend on caches. It is slight unless a source is made to defeat them, as with
    thousands of nested line bodies, so a low `max_steps` does not lower this bound.
    """
    steps = max(limits.max_steps, _USUAL.max_steps)
    return Budget(Limits(max_steps=steps, max_seconds=limits.max_seconds))
