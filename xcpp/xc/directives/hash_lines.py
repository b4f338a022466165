"""Lines for the C preprocessor, which are copied, with a warning if that looks unintended."""

from __future__ import annotations

import re

from xcpp.xc import codes
from xcpp.xc.expressions.values import Char
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax.lexicon import COMMENT_END, CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context


class HashLine(Node):
    is_source_text = True

    def __init__(self, block: Block, start: int, end: int, directive: str) -> None:
        """`directive` is a pattern for the start of one."""
        self.text = block.written(start, end)
        if end == block.end and not block.is_file:
            self.text += COMMENT_END  # like a comment, it takes in whatever follows on its line
        self._parameters = block.parameters
        #: Each word and each directive on the line, with its offset.
        self._suspects: list[tuple[str, int]] = []
        text = block.source.text
        tokens = list(CPP.tokens.finditer(text, start + 1, end))
        for token in tokens:
            if token.lastgroup == "word" and token is not tokens[0]:  # not `define` or `if` itself
                self._suspects.append((token[0], token.start()))
            elif token[0] == "@" and (found := re.compile(directive).match(text, token.start())):
                self._suspects.append((found[0], token.start()))

    def expand(self, context: Context, depth: int) -> str:
        context.budget.steps -= len(self._suspects)
        for word, offset in self._suspects:
            if word.startswith("@") or self._is_parameter(word, context):
                message = (
                    f"'{word}' is not expanded on a # line; to expand it, write @@ before the #"
                )
                context.translation.warn(codes.UNEXPANDED_IN_C_LINE, message, self.source, offset)
                break
        return self.text

    def _is_parameter(self, word: str, context: Context) -> bool:
        binding = context.names.get(word)
        is_text = isinstance(binding, str) and not isinstance(binding, Char)
        return is_text or (binding is not None and word in self._parameters)
