"""Dividing the expanded list of a `@for` into items, and finding where one was written."""

from __future__ import annotations

import re

from xcpp.diagnostics import Failure, abbreviate
from xcpp.source import Source
from xcpp.xc import codes, costs
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.scopes import StringValue
from xcpp.xc.runtime.steps import count_solid, locate
from xcpp.xc.syntax import layout, slips
from xcpp.xc.syntax.lexicon import COMMENT_END, CPP, DATA_START, VALUE_END, match_end

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.directives.control import For
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace
    from xcpp.xc.runtime.tier import Rows

    Span = tuple[int, int]

#: Stands for a `/` of a string's value while the list is divided, so that it starts no comment.
_SLASH = "\ud803"
#: In the search for where an item is written: how much of it is sought, and among how many alike.
_LONGEST_SAMPLE, _MOST_TWINS = 20, 100


class LoopList:
    """The list of one run of a loop."""

    def __init__(self, loop: For, context: Context, text: str, trace: Trace) -> None:
        """`text` is the expansion of the list, by way of `trace`."""
        self._loop = loop
        self._context = context
        self._trace = trace
        self._text = text
        #: None until the list is read here, rather than by the tier.
        self._items: list[Span] | None = None

    def rows(self) -> Rows:
        loop, context = self._loop, self._context
        context.budget.spend(costs.of_list(self._text), loop.source, loop.start)
        rows = context.tier.rows(loop, self._text, context)
        if rows is None:
            rows = self._read()
        if "/*" in self._text and not self._text.lstrip().startswith(DATA_START):
            self._check_strings()
        return rows

    def _read(self) -> Rows:
        loop, self._items = self._loop, []
        self._context.tier.parsing.spend(costs.NEW_TEXT, loop.source, loop.start)
        self._text = _shield_values(self._text)
        start = match_end(CPP.space, self._text, 0, len(self._text))
        if not self._text.startswith(DATA_START, start):
            return self._divide()
        from xcpp.xc.directives.data import data_rows

        text = layout.without_ended_comments(self._text[start:])
        return data_rows(text, loop.names, loop.is_tuple, loop)

    def _divide(self) -> list[list[str]]:
        loop = self._loop
        source = Source(self._text, loop.source.name, origin=(loop.source, loop.start))
        text = self._text = source.text
        whole = Block.of(source)
        extent = match_end(CPP.space, text, whole.start, whole.end), whole.end
        hidden = slips.hidden_punctuation(text, *extent)
        items = self._parts(whole, *extent, "[")
        if items is None:
            raise self._mismatch(extent, "a list in square brackets", hidden)
        if items[-1][0] == items[-1][1]:
            items.pop()
        self._items = items
        doubt = hidden or slips.c_line_among(text, items) or slips.divided_template(text, items)
        doubt = doubt or (slips.unclosed_brace(text, *items[-1]) if items else None)
        rows = [self._row(whole, item, doubt) for item in items]
        self._warn(doubt)
        if "`" in text or "/" in text or _SLASH in text:
            return [[self._finished(element) for element in row] for row in rows]
        return rows

    def _row(self, whole: Block, item: Span, doubt: slips.Doubt | None) -> list[str]:
        loop, text, row = self._loop, self._text, [item]
        if loop.is_tuple:
            if text.startswith(DATA_START, *item):
                from xcpp.xc.directives.data import data_row

                return data_row(text[item[0] : item[1]], loop.names, loop)
            row = self._parts(whole, *item, "(") or []
            divided = slips.divided_template(text, row)
            if len(row) != len(loop.names):
                wanted = f"a tuple of {len(loop.names)} in round brackets"
                failure = self._mismatch(item, wanted, divided or doubt)
                raise failure.note("the item is written here", *self._place(*item))
            self._warn(divided)
        self._context.tier.parsing.spend(costs.LIST_ITEM * len(row), loop.source, loop.start)
        return [whole.argument(start, end, CPP).unexpanded() for start, end in row]

    def _check_strings(self) -> None:
        for step, piece in self._trace:
            name = step.node and step.node.plain_name
            is_string = name and isinstance(self._context.names.get(name), StringValue)
            is_trimmed = piece.startswith("/*") or ("/*" in piece and piece.endswith("*/"))
            is_open = "/*" in piece and "*/" not in piece.rpartition("/*")[2]
            if step.node and is_string and (is_trimmed or is_open) and not step.text.endswith("`"):
                message = f"the list takes part of '{name}' for a comment; write `{name}`"
                step.node.warn(
                    self._context, [(codes.HIDDEN_PUNCTUATION, message, step.node.start)]
                )

    def _finished(self, element: str) -> str:
        if "`" in element:
            self._context.suspicions.watch_back_quotes(element, self._loop.source, self._loop.start)
        element = element.replace(_SLASH, "/")
        return element if element.endswith(COMMENT_END) else layout.end_value(element)

    def _parts(self, whole: Block, start: int, end: int, opening: str) -> list[Span] | None:
        """The comma-separated parts of an extent, if it is one pair of that kind of bracket."""
        scanner, budget = whole.scanner, self._context.tier.parsing
        text = scanner.text
        if not text.startswith(opening, start, end):
            return None
        try:
            close = scanner.closer(start, end, CPP, budget, back_quotes=True)
        except Failure as failure:
            if failure.code is codes.UNCLOSED_BRACKET and failure.offset == start:
                return None
            raise
        after = match_end(CPP.space, text, close + 1, end)
        if after != end and text[after:end].lstrip(f" \t\n{COMMENT_END}")[:1] not in _SLASH:
            return None
        return scanner.split(start + 1, close, CPP, budget)

    def _mismatch(self, span: Span, wanted: str, doubt: slips.Doubt | None) -> Failure:
        found = self._plain(*span)
        message = f"@for needs {wanted}, not '{abbreviate(found)}'"
        if doubt:
            message += f"; {doubt[1]}"
        elif found.count("[") > found.count("]"):
            message += "; a definition ends with its line, unless its body is in braces"
        return self._loop.failure(codes.BAD_LOOP_LIST, message)

    def _warn(self, doubt: slips.Doubt | None) -> None:
        if doubt:
            code, message, start = doubt
            place = self._place(start, start + _LONGEST_SAMPLE, is_whole=False)
            if _SLASH in self._text:  # which a message shows as an unknown character
                message = message.replace("\ufffd", "/")
            self._context.translation.warn(code, message, *place)

    def _plain(self, start: int, end: int) -> str:
        return layout.without_marks(self._text[start:end]).replace(_SLASH, "/")

    def place_of(self, index: int) -> tuple[Source, int]:
        """Where an item is written or, failing that, what brought it into the list."""
        if self._items is None:
            self._read()
        return self._place(*self._items[index]) if self._items else self._place(0, 0)

    def _place(self, start: int, end: int, is_whole: bool = True) -> tuple[Source, int]:
        source, before = self._loop.source, self._text[:start]
        offset = locate(self._trace, self._text, before)
        solid_before = count_solid(before)
        for step, piece in self._trace:
            solid_before -= count_solid(step.text)
            if step.node and step.node.start == offset and solid_before >= 0:
                item = self._plain(start, end).strip().partition("\n")[0]
                item = item if is_whole else item.partition("]")[0]
                macro = self._context.names.get(getattr(step.node, "name", ""))
                found = item and self._search(item, macro, piece, solid_before)
                return found or (source, offset)
            solid_before -= count_solid(piece)
        return source, offset

    def _search(
        self, item: str, macro: object, piece: str, solid_before: int
    ) -> tuple[Source, int] | None:
        """Find an item that a translation brought: in that macro's body, or once in the file."""
        pattern = re.compile(rf"(?<!\w){re.escape(item[:200])}" + r"(?!\w)" * item[-1].isalnum())
        if isinstance(macro, Macro):
            body = macro.body
            written = list(pattern.finditer(body.source.text, body.start, body.end))
            expanded = list(pattern.finditer(piece))
            if written and len(written) == len(expanded) <= _MOST_TWINS:
                earlier = sum(count_solid(piece[: m.start()]) < solid_before for m in expanded)
                return body.source, written[min(earlier, len(written) - 1)].start()
        source = self._context.source
        written = list(pattern.finditer(source.text))
        return (source, written[0].start()) if len(written) == 1 else None


def _shield_values(text: str) -> str:
    """What looks like a comment at the end of a string's value, or in a URL, is text."""
    if COMMENT_END not in text:
        return text

    def shield(token: re.Match[str]) -> str:
        is_url = token[0].endswith(COMMENT_END) and layout.is_url(text, token.start())
        if is_url or token[0].endswith(VALUE_END):
            return token[0].replace(COMMENT_END, "").replace("/", _SLASH)
        return token[0]

    return re.sub(rf"(?s)(?:{layout.OPAQUE}){COMMENT_END}?", shield, text)
