"""Lines for the C preprocessor, which are copied, with a warning if that looks unintended."""

from __future__ import annotations

import re

from xcpp.xc import codes, costs
from xcpp.xc.expressions.values import Char
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax.layout import code_of
from xcpp.xc.syntax.lexicon import COMMENT_END, CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.scopes import Binding
    from xcpp.xc.runtime.writing.suspicions import Suspicions

_CONDITION = r"#\s*(?:el)?if(?:n?def)?\b"
_DEFINITION = r"#\s*define\s+\w+(?:\((?P<parameters>[^)]*)\))?"
_OTHER = r"#\s*(?:(?:include|embed|line)\b(?!\s*<)|pragma\s+(?:(?:GCC|clang|omp|acc)\s+)?\w+)"
_DECLARED = r"\b(?:auto|int|long|unsigned|char|bool|float|double|\w+_t)[\s*&]+(\w+)"
_OPERAND = r"(?<![\w.])(?<!->)(?<!::)(?!defined\b)([A-Za-z_]\w*)(\s*\()?"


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
        for index, token in enumerate(CPP.tokens.finditer(text, start + 1, end)):
            if token.lastgroup == "word" and index:  # not `define` or `if` itself
                self._suspects.append((token[0], token.start()))
            elif token[0] == "@" and (found := re.compile(directive).match(text, token.start())):
                self._suspects.append((found[0], token.start()))
        self.weight += costs.WEIGHT_PER_STEP * len(self._suspects)
        self._operands = _operands(code_of(text[start:end]))
        #: Those whose meaning may draw a warning, and the directives.
        self.words = {word for word, _ in self._suspects}.union(
            word for word, _, _ in self._operands
        )
        is_first = re.compile(r"\s*+").fullmatch(text, block.start, start)
        #: How the line starts, if it opens a translation, which may land anywhere.
        self.opening = ""
        if is_first and not block.is_file:
            self.opening = re.sub(r"""(?s)["'/\\\n].*""", "", text[start:end]).rstrip()

    def expand(self, context: Context, depth: int) -> str:
        self.check(context, context.names)
        return self.text

    def check(self, context: Context, names: Mapping[str, Binding]) -> None:
        meanings = [_meaning(names.get(word)) for word in self.words]
        if not context.suspicions.is_new((self, context.source, *meanings)):
            return
        if self.opening:
            self._watch_opening(context.suspicions)
        for word, offset in self._suspects:
            if word.startswith("@") or self._is_parameter(word, names.get(word)):
                message = (
                    f"'{word}' is not expanded on a # line; to expand it, write @@ before the #"
                )
                context.translation.warn(codes.UNEXPANDED_IN_C_LINE, message, self.source, offset)
                return
        for word, offset, is_called in self._operands:
            if word in names:
                self._suspect_name(context, word, names[word], self.start + offset, is_called)

    def _watch_opening(self, suspicions: Suspicions) -> None:
        message = "this # line lands after code; invoke what holds it on a line of its own"
        doubt = codes.C_LINE_AFTER_CODE, message, self.start
        pattern = rf"(?m)^[ \t]*+[^\s#/].*{re.escape(self.opening)}"
        suspicions.add(doubt, self.source, self.opening, pattern)

    def _is_parameter(self, word: str, binding: Binding | None) -> bool:
        is_text = isinstance(binding, str) and not isinstance(binding, Char)
        return is_text or (binding is not None and word in self._parameters)

    def _suspect_name(
        self, context: Context, word: str, binding: Binding, offset: int, is_called: bool
    ) -> None:
        """It is no mistake if the C preprocessor is given a macro of that name too."""
        mirror = rf"#[ \t]*(?:define|undef)[ \t]+{word}\b"
        if isinstance(binding, Macro):
            if binding.parameters is not None and not is_called:
                return
            if binding.source is not context.source and re.search(mirror, binding.source.text):
                return
        message = (
            f"the compiler never sees Xc++'s '{word}', as a # line is not expanded;"
            " use @if, or write @@ before the #"
        )
        doubt = codes.NAME_IN_C_LINE, message, offset
        context.suspicions.add(doubt, self.source, word, rf"(?s)\A(?!.*{mirror})")


def _meaning(binding: Binding | None) -> object:
    """As much of it as a warning depends on."""
    return binding if isinstance(binding, Macro) else type(binding)


def _operands(line: str) -> list[tuple[str, int, bool]]:
    """The words whose values the line needs: each with its offset, and whether `(` follows."""
    head = re.match(f"{_CONDITION}|{_DEFINITION}|{_OTHER}", line)
    if not head:
        return []
    line = re.sub(r"(?<=__has_include\()<[^>]*>", lambda path: " " * len(path[0]), line)
    own = {*re.findall(r"\w+", head["parameters"] or ""), *re.findall(_DECLARED, line)}
    words = re.compile(_OPERAND).finditer(line, head.end())
    return [(word[1], word.start(), bool(word[2])) for word in words if word[1] not in own]
