"""Expanding, without parsing it, text that is not hot and has only words and punctuation."""

from __future__ import annotations

import re
from functools import cache

from xcpp.xc import costs
from xcpp.xc.syntax.lexicon import CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.macros import Parameter
    from xcpp.xc.runtime.scopes import Binding

# No bracket, comment, directive or `<`, and only literals that hold none of them and no comma.
_SIMPLE_ARGUMENTS = r"""(?a)(?:[-\w \t,.:;*&+=|!~%^?]++|(?<!\w)"[-\w .:;*&+=|!~%^?]*+"|(?!))*+\)"""
_NEEDS_CARE = re.compile(r"""[^ -~]|["'/@#`]""")
#: A number takes in whatever is not plainly apart from it, and then is no name.
_WORD = re.compile(r"(?a)([0-9](?:[eEpP][-+]|[\w.])*|\w+)")
#: A name beside any other character might fuse with it, or be a member's.
_SAFE_BEFORE, _SAFE_AFTER = " ([{,;=<", " )]},;<>"
_LONGEST = 200


@cache
def _pattern() -> re.Pattern[str]:
    return re.compile(_SIMPLE_ARGUMENTS)


def bind_simple_arguments(
    block: Block, opening: int, parameters: list[Parameter], context: Context
) -> tuple[list[tuple[str, Binding]], int] | None:
    found = _pattern().match(block.source.text, opening + 1, block.end)
    if not found or len(found[0]) >= context.budget.large_text:
        return None
    parts = found[0][:-1].split(",")
    if len(parts) != len(parameters) or not context.names.keys().isdisjoint(
        _WORD.findall(found[0])
    ):
        return None
    bindings: list[tuple[str, Binding]] = []
    for parameter, part in zip(parameters, parts, strict=True):
        text = part.strip(" \t")
        if parameter.kind is None:
            bindings.append((parameter.name, text))
        elif parameter.kind is int and type(value := context.tier.value_of(text)) is int:
            bindings.append((parameter.name, value))
        else:
            return None
    typed = sum([parameter.kind is int for parameter in parameters])
    context.budget.steps -= typed
    return bindings, found.end()


def expand_simple_block(block: Block, context: Context, depth: int) -> tuple[str, int] | None:
    """The translation of a one-line block whose names all stand for texts or ints, and its cost."""
    if block.has_lines or block.end - block.start > _LONGEST or depth >= context.budget.safe_depth:
        return None
    written = block.source.text[block.start : block.end]
    if _NEEDS_CARE.search(written) or block.syntax.is_python:
        return None
    parts, weight = _WORD.split(written), block.weight
    for index in range(1, len(parts), 2):
        binding = context.names.get(parts[index])
        if binding is None:
            continue
        if type(binding) is not str and type(binding) is not int:
            return None
        is_apart = parts[index - 1][-1:] in _SAFE_BEFORE and parts[index + 1][:1] in _SAFE_AFTER
        if block.syntax is CPP and not is_apart:
            return None
        parts[index] = str(binding)
        weight += block.weight_of_a_name()
    text = "".join(parts)
    needs_origins = context.tracker and (block.is_in_place or "\n" in text)
    if needs_origins or len(text) >= context.budget.large_text:
        return None
    return text, costs.of_block(weight)
