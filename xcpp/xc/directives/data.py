"""`@data`, and the rows that a `@for` takes from it. Data travels as JSON after a mark."""

from __future__ import annotations

import json
import re
from contextlib import suppress

from xcpp.diagnostics import abbreviate
from xcpp.xc import codes, costs
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax import layout
from xcpp.xc.syntax.lexicon import DATA_START

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context

_NOT_TEXT = "[\ud800-\udc7f\udd00-\udfff]"
_LONGEST_SHALLOW = 200

_STRING = """('[^']*'|"[^"]*")"""
#: Once the strings are cut out.
_PLAINLY_DATA = r"(?:[][{}(),: \n\0.0-9e+-]++|True|False|None|(?!))*+"
_FLAT_TUPLE = r"\(([^][(){},]*+,[^][(){}]*+)\)"

_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


class Data(Node):
    def __init__(self, operand: Block) -> None:
        self.operand = operand

    def expand(self, context: Context, depth: int) -> str:
        text = layout.without_ended_comments(self.operand.expand(context, depth))
        text = layout.without_marks(text).strip().removeprefix("\ufeff")
        context.budget.spend(costs.of_json(text), self.source, self.start)
        if len(text) > _LONGEST_SHALLOW:  # the parsers recurse in C, so they get only usual room
            context.budget.deepen(depth, self.source, self.start)
        try:
            value = self._read(text, context)
            if not isinstance(value, list | tuple | dict):
                raise ValueError(f"it is of type {type(value).__name__}")
            encoded = _encode(value)
            if not encoded.isascii() and re.search(_NOT_TEXT, encoded):
                raise ValueError("a string holds half of a surrogate pair")
        except (ValueError, TypeError, RecursionError) as error:
            reason = "it is nested too deeply" if isinstance(error, RecursionError) else error
            if re.match(r"<|[\w.]+\(", text):
                reason = "that is some other Python object; put list() around it"
            wanted = "a list or a dict, as JSON or as a Python literal"
            message = f"@data needs {wanted}, not '{abbreviate(text)}': {reason}"
            raise self.failure(codes.BAD_DATA, message) from None
        return DATA_START + encoded

    def _read(self, text: str, context: Context) -> object:
        try:
            return json.loads(text)
        except json.JSONDecodeError as error:
            context.budget.spend(costs.of_python_literal(text), self.source, self.start)
            try:
                return _python_literal(text)
            except (SyntaxError, ValueError, MemoryError):
                raise error from None


def _python_literal(text: str) -> object:
    if respelt := _as_json(text):
        with suppress(ValueError):
            return json.loads(respelt)
    import ast

    return ast.literal_eval(text)


def _as_json(literal: str) -> str | None:
    """Python's parser is slow, and what `repr` gives is often JSON but for its spelling."""
    parts = re.split(_STRING, literal)
    rest = "\0".join(parts[::2])
    if "\\" in literal or "\0" in literal or not re.fullmatch(_PLAINLY_DATA, rest):
        return None
    rest = rest.replace("True", "true").replace("False", "false").replace("None", "null")
    rest = re.sub(_FLAT_TUPLE, lambda found: f"[{found[1]}]", rest)
    parts[::2] = rest.split("\0")
    parts[1::2] = ['"' + string[1:-1].replace('"', '\\"') + '"' for string in parts[1::2]]
    return "".join(parts)


def data_rows(text: str, names: list[str], is_tuple: bool, loop: Node) -> list[list[str]]:
    """For each iteration over the data `text`, the text of each loop variable."""
    data = _decode(text, loop)
    if not is_tuple:
        return [[_text_of(item)] for item in data]
    return [_row(item, names, loop) for item in (data.items() if isinstance(data, dict) else data)]


def data_row(text: str, names: list[str], loop: Node) -> list[str]:
    """The same for one item of an ordinary list."""
    return _row(_decode(text, loop), names, loop)


def _decode(text: str, loop: Node) -> list[object] | dict[str, object]:
    try:
        data = json.loads(text[1:])
        if isinstance(data, list | dict):
            return data
    except (ValueError, RecursionError):
        pass
    found = abbreviate(layout.without_marks(text))
    raise loop.failure(codes.BAD_LOOP_LIST, f"@for needs data with nothing after it, not '{found}'")


def _row(item: object, names: list[str], loop: Node) -> list[str]:
    if isinstance(item, list | tuple) and len(item) == len(names):
        return [_text_of(element) for element in item]
    wanted = f"a row of {len(names)}"
    if isinstance(item, dict):
        keys = [name if name in item else name.lower() for name in names]
        try:
            return [_text_of(item[key]) for key in keys]
        except KeyError as error:
            wanted = f"the key {error}"
    message = f"@for needs {wanted}, not '{abbreviate(_encode(item))}'"
    raise loop.failure(codes.BAD_LOOP_LIST, message)


def _text_of(value: object) -> str:
    if isinstance(value, str):
        return layout.end_value(value) if "//" in value else value
    if type(value) is int:
        return str(value)
    if isinstance(value, list | dict):
        return DATA_START + _encode(value)
    return "" if value is None else _encode(value)
