"""The source that a case becomes, and the way back from its output and its line numbers.

Marker lines, which every dialect copies, show in the output where the case's parts begin and end.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from pytest_xcpp.cases.model import TEXT, Assertion, Case, is_c_family
from pytest_xcpp.implementations.interface import Job
from xcpp.shared import BYTE_ORDER_MARK

INPUT_STARTS = "xcpp_input_starts_here"
_ASSERTIONS_START = "xcpp_assertions_start_here"
_CASE_ENDS = "xcpp_case_ends_here"
#: Some preprocessors pass on the `#line` that keeps the prelude out of `__LINE__`.
_COPIED_LINE_DIRECTIVE = re.compile(r"#line [0-9]+\r?\n")

#: What the assertions must translate to. A program that copies or drops its input fails this.
ASSERTED = f"{_ASSERTIONS_START}\n{_CASE_ENDS}\n"


class Script:
    def __init__(self, case: Case, assertions: Sequence[Assertion] | None = None) -> None:
        """With `assertions`, even none, the source goes on to them and to the closing marker."""
        head = _head(case) if case.prelude or case.setup.forced_includes else ""
        text = head + case.input.text.removeprefix(BYTE_ORDER_MARK if head and case.golden else "")
        if assertions is not None:
            lines = "".join(map(_directive, assertions)) or "@assert(true)\n"
            text = f"{whole_lines(text)}{_ASSERTIONS_START}\n{lines}{_CASE_ENDS}\n"
        self.case = case
        self._lines_before_input = _count_lines(head, case.dialect) if head else 0
        self.job = Job(
            text=text,
            dialect=case.dialect,
            origin=case.path,
            is_file=case.golden is not None and not head,
            is_named_for_origin=case.golden is not None,
            files=case.files,
            defines=case.defines,
            setup=case.setup,
        )

    def translation(self, output: str) -> str | None:
        """The output less that of the prelude; None if the marker between them is missing."""
        if not self._lines_before_input:
            return output
        found = re.search(rf"{INPUT_STARTS}(?:[ \t]*\r?\n)?", output)
        if found and is_c_family(self.case.dialect):
            found = _COPIED_LINE_DIRECTIVE.match(output, found.end()) or found
        return output[found.end() :] if found else None

    def locate(self, file: str, line: int) -> tuple[str | None, int]:
        """Which of `prelude`, `input` and `assertions` holds a line, and which line it is there.

        The part is None for a line of another file.
        """
        if file != self.job.name:
            return None, line
        if line <= self._lines_before_input:
            return "prelude", line
        line -= self._lines_before_input
        first_assertion = _count_lines(whole_lines(self.case.input.text), self.case.dialect) + 2
        if line < first_assertion:
            return "input", line
        return "assertions", line - first_assertion + 1

    def place(self, line: int) -> tuple[str, int]:
        """A line of the source as the case's author knows it: in a part, or in a pair's file."""
        part, line = self.locate(self.job.name, line)
        if self.case.golden:
            return self.job.name, self.case.input.line_of(line) if part == "input" else line
        return part or self.job.name, line


def assertions_vanished(output: str) -> bool:
    return output[output.rfind(_ASSERTIONS_START) :].split() == ASSERTED.split()


def _head(case: Case) -> str:
    head = f"{whole_lines(case.prelude)}{INPUT_STARTS}\n"
    first_line = case.input.line if case.golden else 1
    return f"{head}#line {first_line}\n" if is_c_family(case.dialect) else head


def _directive(assertion: Assertion) -> str:
    # A comment on the operand's last line would swallow the bracket.
    gap = "\n" if "//" in assertion.operand.rpartition("\n")[2] else ""
    return f"@{assertion.directive}({assertion.operand}{gap})\n"


def _count_lines(text: str, dialect: str) -> int:
    """A lone CR ends a line in every dialect but Xc++ and text."""
    lone_returns = 0 if dialect in ("xcpp", TEXT) else text.count("\r") - text.count("\r\n")
    return text.count("\n") + lone_returns


def whole_lines(text: str) -> str:
    return text if text.endswith("\n") or not text else text + "\n"
