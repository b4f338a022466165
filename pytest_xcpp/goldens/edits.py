"""The edits that would make failed cases pass, and writing those of one file."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import pytest_xcpp.cases.shipped as shipped
import pytest_xcpp.cases.storage as storage
from pytest_xcpp.text import decode_output, normalise, shown
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.fault import Fault
from xcpp.shared import BYTE_ORDER_MARK, encode, encoding_of


@dataclass(frozen=True)
class Edit:
    #: The node id of the test that proposes it.
    test: str
    #: The file to write: a pair's golden, or a case file.
    path: str
    #: The case's name in a case file; None for a pair.
    case: str | None
    #: Such as `expected` or `stderr.gcc`.
    key: str
    #: None if there was no golden.
    old: str | None
    text: str
    mode: str
    dialect: str
    #: What the implementation said while it wrote the text, unless the case checks that.
    diagnostics: str
    #: The case's input and this golden, as they were when it was read.
    digests: dict[str, str | None]

    def label(self, start: Path) -> str:
        if self.case is None:
            return shown(self.path, start)
        label = f"{shown(self.path, start)}::{self.case}"
        return label if self.key == "expected" else f"{label} ({self.key})"


class Refusal(Exception):
    """Why a file is left as it is."""


def edits_for(test: str, fault: Fault) -> list[Edit]:
    case = fault.script.case
    return [
        Edit(
            test=test,
            path=str(file := case.file_of(mismatch.key)),
            case=None if case.golden else case.name,
            key=case.stored_key(mismatch.key),
            old=mismatch.expected,
            text=mismatch.actual,
            mode=mismatch.mode,
            dialect=case.dialect,
            diagnostics="" if mismatch.key != "stderr" and case.stderr else fault.diagnostics,
            digests={str(path): case.digests.get(path) for path in (case.path, file)},
        )
        for mismatch in fault.mismatches
    ]


def write(path: Path, edits: list[Edit]) -> list[Edit]:
    """Gives the edits that had to be left out."""
    if path.resolve().is_relative_to(shipped.INSTALLED):
        raise Refusal("it belongs to the shipped suite")
    _check_unchanged(edits)
    old = path.read_bytes() if path.exists() else None
    left_out: list[Edit] = []
    if edits[0].case is None:
        new = (
            encode(edits[0].text) if edits[0].mode == "bytes" else _golden_file(old, edits[0].text)
        )
    else:
        new, left_out = _case_file(path, old or b"", edits)
    if new != old:
        _check_unchanged(edits)  # editing a large file takes a while
        storage.write(path, new)
    return left_out


def _check_unchanged(edits: list[Edit]) -> None:
    for path, digest in {pair for edit in edits for pair in edit.digests.items()}:
        if storage.digest_of(Path(path)) != digest:
            raise Refusal(f"{Path(path).name} has changed since it was collected; run again")


def _case_file(path: Path, old: bytes, edits: list[Edit]) -> tuple[bytes, list[Edit]]:
    import pytest_xcpp.goldens.yaml_edit as yaml_edit

    by_target = {(edit.case or "", edit.key): edit for edit in edits}
    goldens = {target: _tidied(edit) for target, edit in by_target.items()}
    text, left_out = yaml_edit.record(old.decode(encoding_of(old)), path, goldens)
    return text.encode(encoding_of(old)), [e for e in edits if (e.case, e.key) in left_out]


def _tidied(edit: Edit) -> str:
    """Without what comparisons ignore, unless it would then read differently (CR CR LF)."""
    tidy = normalise(edit.text)
    return tidy if normalise(tidy) == tidy and edit.mode != "bytes" else edit.text


def _golden_file(old: bytes | None, output: str) -> bytes:
    """An existing golden keeps its encoding, byte-order mark and line ends, if it can."""
    candidates = [encode(output)]
    if old:
        before, encoding = decode_output(old), encoding_of(old)
        text = normalise(output)
        if before.partition("\n")[0].endswith("\r"):
            text = text.replace("\n", "\r\n")
        if before.startswith(BYTE_ORDER_MARK):
            text = BYTE_ORDER_MARK + text
        candidates.insert(
            0, encode(text) if encoding == "utf-8" else text.encode(encoding, "replace")
        )
    for data in candidates:
        if matches(decode_output(data), output, "exact"):
            return data
    raise Refusal("the output starts with bytes that would read back as a byte-order mark")
