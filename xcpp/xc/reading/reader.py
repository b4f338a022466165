"""Turning a block's text into steps, one at a time, as expansion reaches them."""

from __future__ import annotations

import re
from bisect import bisect_left

from xcpp.limits import Budget
from xcpp.xc import costs
from xcpp.xc.directives.doubtful_names import LastDefinition, name_at
from xcpp.xc.directives.invocations import Call, PythonCall, PythonName
from xcpp.xc.directives.variables import Declare
from xcpp.xc.reading import parser
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.steps import Step
from xcpp.xc.runtime.tier import Tier
from xcpp.xc.runtime.vocabulary import Vocabulary
from xcpp.xc.syntax.lexicon import BLANKS, match_end

_OPENS_ARGUMENTS = re.compile(r"[ \t\n]*\(")
_AFTER_LAST_COMMENT = re.compile(r"(?:\n[ \t]*)?")
#: Where constructs are this close together, there is nothing for the tier to skip.
_DENSE_GAP = 16


class Reader:
    def __init__(self, vocabulary: Vocabulary, budget: Budget, tier: Tier) -> None:
        self.vocabulary = vocabulary
        self.budget = budget
        self._tier = tier

    def first_step(self, block: Block) -> Step:
        step = block.first
        if step.is_stale:
            step = self._read(block, block.start, None, "")
            if not block.is_file:
                block.first = step
        return step

    def next_step(self, step: Step, piece: str | None) -> Step:
        """A file's steps run once, so keeping them would only cost memory."""
        if step.block.is_file:
            return self._following(step, piece)
        if piece is None:
            assert step.node
            self.budget.spend(step.node.refusal_cost, step.block.source, step.block.start)
            if step.after_refusal.is_stale:
                step.after_refusal = self._following(step, piece)
            return step.after_refusal
        if piece:
            if step.after_text.is_stale:
                step.after_text = self._following(step, piece)
            return step.after_text
        if step.after_nothing.is_stale:
            step.after_nothing = self._following(step, piece)
        return step.after_nothing

    def next_node(self, block: Block, offset: int) -> tuple[Node | None, int]:
        _, resume, node, _ = self._scan(block, offset, set())
        return node, resume

    def _following(self, step: Step, piece: str | None) -> Step:
        block, node = step.block, step.node
        assert node
        if piece is None:
            return self._after_refusal(step, node)
        held = None if piece else step.held
        following = block.steps.get((node.end, held))
        if following is None or following.is_stale:
            following = self._read(block, node.end, held, step.line_blanks)
            if not block.is_file:
                block.steps[node.end, held] = following
        return following

    def _after_refusal(self, step: Step, node: Node) -> Step:
        """A call is read again as a name, and a name as plain text."""
        if not isinstance(node, Call):
            return self._read(step.block, node.start, step.held, step.line_blanks, node.end)
        name = self._name(step.block, node.name, node.start)
        plain = Step(step.block, "", [], name, step.held, step.line_blanks)
        plain.fusing_heads = step.fusing_heads
        return plain

    def _read(
        self, block: Block, start: int, held: str | None, line_blanks: str, plain_until: int = 0
    ) -> Step:
        """Read from `start`. `held` is the blanks so far of a line that is set to vanish."""
        words: set[str] = set()
        parts: list[str] = []
        spans = []
        offset, ends_in_comment = start, False
        while True:
            stop, resume, node, comment_end = self._scan(block, max(offset, plain_until), words)
            spans.append((offset, stop))
            text = block.written(offset, stop)
            if comment_end or text.strip(" \t\n"):
                ends_in_comment = _ends_in_comment(block, comment_end, stop)
            starts_line = offset == block.start
            if held is not None:
                text, held, starts_line = _continue_bare_line(text, held)
            if held is None and block.has_lines and stop < block.end:
                text, held = _hold_blanks(text, starts_line)
            parts.append(text)
            if node or stop == block.end:
                break
            offset = resume
        if node:
            for span in spans:  # the lines of a stripped comment between two count as one
                line_blanks = _line_blanks(block, *span, line_blanks)
            node = _watched(node, block)
        step = Step(block, "".join(parts), spans, node, held, line_blanks)
        if ends_in_comment:
            step.ends_in_comment = block.may_end_in_comment = True
        if words and not block.is_file:
            self.vocabulary.watch(words, step)
        return step

    def _scan(
        self, block: Block, offset: int, words: set[str]
    ) -> tuple[int, int, Node | None, int]:
        """Find the next construct, adding the plain words on the way to `words`.

        Gives where the plain text stops; where it resumes after a construct that has no node
        (`@@` and stripped comments); the node; and the end of the text's last `//` comment.
        """
        text, end, known = block.source.text, block.end, self.vocabulary.names
        search = block.syntax.tokens.search
        skip_at = offset + _DENSE_GAP
        comment_end = 0
        if offset == block.start < end and _opens_on_hash_line(block):
            line, offset = self._hash_line(block, offset)
            if line:
                return line.start, offset, line, 0
        while True:
            if offset > skip_at:
                offset, skip_at = self._tier.skip_plain_text(block, offset, words)
            token = search(text, offset, end)
            if token is None:
                return end, end, None, comment_end
            kind = token.lastgroup
            start, offset = token.span()
            node: Node | None = None
            if block.back_quotes and (close := _back_quote_within(block, start, offset)):
                offset = close if kind == "comment" else start + 1
            elif kind == "word":
                if token[0] in known:
                    node = block.nodes.get(start) or self._invocation(block, token[0], start)
                else:
                    words.add(token[0])
            elif kind == "at":
                node, offset = self._directive(block, start)
                if node is None and offset > start + 1:
                    return start, offset, None, comment_end
            elif kind == "stray_mark" and not block.is_file:  # generated text had no comment here
                return start, offset, None, comment_end
            elif kind not in ("number", "comment"):
                node, offset = self._opaque(block, token)
            if node:
                return node.start, offset, node, comment_end
            if not block.is_file:  # a file is read once, so its length is bound enough
                self.budget.steps -= costs.TOKEN
                if kind == "comment" and text.startswith("//", start):
                    comment_end = offset

    def _opaque(self, block: Block, token: re.Match[str]) -> tuple[Node | None, int]:
        """The end of a literal or a `#` line, and its node if it needs one."""
        kind, (start, end) = token.lastgroup, token.span()
        if kind == "literal" and "$(" in token[0]:
            from xcpp.xc.directives.dollars import DollarLiteral

            return _placed(DollarLiteral(block, start, end), block, start, end), end
        if kind == "hash":
            return self._hash_line(block, end - 1)
        if kind in ("unclosed", "quote"):
            block.scanner.check_unclosed(token, kind, block.end, self.budget)
        return None, end

    def _hash_line(self, block: Block, start: int) -> tuple[Node | None, int]:
        end = block.scanner.hash_line_end(start, block.end, self.budget)
        if block.is_file:  # most need no node, as nothing in them could draw a warning
            line, known = block.source.text[start:end], self.vocabulary.names
            if "@" not in line and (not known or known.isdisjoint(re.findall(r"\w+", line))):
                return None, end
        from xcpp.xc.directives.hash_lines import HashLine

        return _placed(HashLine(block, start, end, parser.DIRECTIVE_START), block, start, end), end

    def _directive(self, block: Block, start: int) -> tuple[Node | None, int]:
        if node := block.nodes.get(start):
            return node, node.end
        node, end = parser.parse_directive(block, start, self.vocabulary, self.budget)
        if node:
            block.nodes[start] = _placed(node, block, start, end)
        return node, end

    def _invocation(self, block: Block, name: str, start: int) -> Node:
        opening = _OPENS_ARGUMENTS.match(block.source.text, start + len(name), block.end)
        if opening:
            form = PythonCall if block.syntax.is_python else Call
            node = _placed(form(name, block, opening.end() - 1), block, start, opening.end())
        else:
            node = self._name(block, name, start)
        if not block.is_file:
            block.nodes[start] = node
        return node

    def _name(self, block: Block, name: str, start: int) -> Node:
        node = PythonName(name) if block.syntax.is_python else name_at(block, name, start)
        node.weight = block.weight_of_a_name()
        return _placed(node, block, start, start + len(name))


def _placed(node: Node, block: Block, start: int, end: int) -> Node:
    node.source, node.start, node.end = block.source, start, end
    return node


def _watched(node: Node, block: Block) -> Node:
    """The node or, for a local definition that no directive follows, one that checks its use."""
    if not block.is_branch or not isinstance(node, Macro | Declare):
        return node
    text = block.source.text
    if (isinstance(node, Macro) and node.is_exported) or re.compile("@(?!/)").search(
        text, node.end, block.end
    ):
        return node
    watcher = LastDefinition(node, node.name, text[node.end : block.end])
    return _placed(watcher, block, node.start, node.end)


def _opens_on_hash_line(block: Block) -> bool:
    """An argument or a body without braces starts after the blanks that show a `#` to be first."""
    return not block.syntax.is_python and block.scanner.starts_hash_line(block.start)


def _back_quote_within(block: Block, start: int, end: int) -> int | None:
    """The closing back-quote that a token runs past."""
    index = bisect_left(block.back_quotes, (start,))
    if not index:
        return None
    _, close = block.back_quotes[index - 1]
    return close if start < close < end else None


def _ends_in_comment(block: Block, comment_end: int, stop: int) -> bool:
    return bool(comment_end and _AFTER_LAST_COMMENT.fullmatch(block.source.text, comment_end, stop))


def _continue_bare_line(text: str, held: str) -> tuple[str, str | None, bool]:
    """Go on with a line that has only blanks and empty translations so far.

    Gives the text to output, the blanks still held, and whether that text starts a line.
    """
    rest = text.lstrip(" \t")
    if not rest:
        return "", held + text, False
    if rest.startswith(("\n", "\r\n")):
        return rest.partition("\n")[2], None, True
    return held + text, None, False


def _hold_blanks(text: str, starts_line: bool) -> tuple[str, str | None]:
    """Split off the blanks before a construct, if they are all that precedes it on its line."""
    body = text.rstrip(" \t")
    if body.endswith("\n") or (starts_line and not body):
        return body, text[len(body) :]
    return text, None


def _line_blanks(block: Block, start: int, offset: int, blanks_at_start: str) -> str:
    """The leading blanks of the line that holds `offset`, less the margin."""
    text = block.source.text
    line_start = text.rfind("\n", start, offset) + 1
    if not line_start:
        if start != block.start or not block.has_lines:
            return blanks_at_start
        line_start = start
    return text[line_start + block.margin : match_end(BLANKS, text, line_start, offset)]
