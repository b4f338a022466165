"""Binding, with one regex, the arguments of a call that runs once and has only plain text."""

from __future__ import annotations

import re

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.macros import Parameter
    from xcpp.xc.runtime.scopes import Binding

# No bracket, comment, directive or `<`, and only literals that hold none of them and no comma.
_SIMPLE_ARGUMENTS = re.compile(
    r"""(?a)(?:[-\w \t,.:;*&+=|!~%^?]++|(?<!\w)"[-\w .:;*&+=|!~%^?]*+"|(?!))*+\)"""
)
_WORD = re.compile(r"(?a)\w+")


def bind_simple_arguments(
    block: Block, opening: int, parameters: list[Parameter], context: Context
) -> tuple[list[tuple[str, Binding]], int] | None:
    found = _SIMPLE_ARGUMENTS.match(block.source.text, opening + 1, block.end)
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
    return bindings, found.end()
