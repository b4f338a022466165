"""A file of node ids that must fail, with room for the reasons."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Iterable, Iterator

from pytest_xcpp.text import as_saved
from xcpp.shared import BYTE_ORDER_MARK

FORMAT_VERSION = 1

_HEADER = "# pytest-xcpp known failures, version"
_COMMENT = re.compile(r"\s+#")


def key_of(id: str) -> str:
    """The same for each way in which a locale makes pytest spell a node id."""
    return as_saved(id).encode("ascii", "backslashreplace").decode()


def glob_of(entry: str) -> Callable[[str], object] | None:
    """If it has `*` or `?`, a test of whether it covers a key. Brackets are plain, as in ids."""
    if "*" not in entry and "?" not in entry:
        return None
    pattern = key_of(entry).replace("[", "[[]")
    in_file = "" if "::" in entry else "|" + fnmatch.translate(pattern + "::*")
    return re.compile(fnmatch.translate(pattern) + in_file).match


class FailureList:
    """The file's lines. A comment gives the reason for the entries under it, down to a gap."""

    def __init__(self, text: str) -> None:
        self._mark = BYTE_ORDER_MARK if text.startswith(BYTE_ORDER_MARK) else ""
        self._newline = "\r\n" if text.partition("\n")[0].endswith("\r") else "\n"
        self.lines: list[str] = re.findall(r"[^\n]*\n|[^\n]+", text.removeprefix(self._mark))
        #: The index of each entry's line, with those of the comment above it.
        self.entries: dict[int, list[int]] = {}
        comment: list[int] = []
        for index, line in enumerate(map(str.strip, self.lines)):
            if not line or line.startswith(_HEADER):
                comment = []
            elif line.startswith("#"):
                comment = [index] if index - 1 in self.entries else [*comment, index]
            else:
                self.entries[index] = comment

    @property
    def version(self) -> str:
        first = self.lines[0] if self.lines else ""
        return first[len(_HEADER) :].strip() if first.startswith(_HEADER) else str(FORMAT_VERSION)

    def readings(self, index: int) -> Iterator[tuple[str, str]]:
        """Each way to split the line into an id and a reason, since a name may hold ` #` too."""
        line = self.lines[index].strip()
        above = " ".join(self.lines[i].strip().lstrip("# ") for i in self.entries[index])
        yield line, above
        for found in reversed(list(_COMMENT.finditer(line))):
            yield line[: found.start()], line[found.end() :].strip()

    def rewritten(self, removed: set[int], added: Iterable[str]) -> str:
        """A comment goes with the last of its entries, unless it opens the file."""
        in_use = {i for entry, above in self.entries.items() if entry not in removed for i in above}
        spent = {
            i for entry in removed if 0 not in self.entries[entry] for i in self.entries[entry]
        }
        gone = removed | (spent - in_use)
        lines: list[str] = []
        for index, line in enumerate(self.lines):
            doubles_gap = index - 1 in gone and not line.strip() and not "".join(lines[-1:]).strip()
            if index not in gone and not doubles_gap:
                lines.append(line)
        text = "".join(lines) if self.lines else f"{_HEADER} {FORMAT_VERSION}{self._newline}"
        if new_lines := "".join(id + self._newline for id in sorted(added)):
            # After a gap, so that they do not seem to share the last reason.
            text = (text.rstrip() + self._newline * 2).lstrip("\r\n") + new_lines
        return self._mark + text
