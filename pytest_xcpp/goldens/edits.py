"""The edits that would make failed cases pass, and writing those of one file."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import pytest_xcpp.cases.shipped as shipped
import pytest_xcpp.cases.storage as storage
from pytest_xcpp.cases.model import Case
from pytest_xcpp.text import decode_output, normalise
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.judge import Fault
from xcpp.shared import BYTE_ORDER_MARK, encode, encoding_of


@dataclass(frozen=True)
class Edit:
    #: The file to write: a pair's golden, or a case file.
    path: str
    #: The case's name in a case file; None for a pair.
    case: str | None
    key: str
    text: str
    is_new: bool
    #: The files that the case was read from, as they were then.
    digests: dict[str, str | None]


class Refusal(Exception):
    """Why a file is left as it is."""


def edits_for(case: Case, fault: Fault) -> list[Edit]:
    return [
        Edit(
            str(case.golden or case.path),
            None if case.golden else case.name,
            mismatch.key,
            mismatch.actual,
            mismatch.expected is None,
            {str(path): digest for path, digest in case.digests.items()},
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
        new = _golden_file(old, edits[0].text)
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
    goldens = {target: _tidied(edit.text) for target, edit in by_target.items()}
    text, left_out = yaml_edit.record(old.decode(encoding_of(old)), path, goldens)
    return text.encode(encoding_of(old)), [by_target[target] for target in left_out]


def _tidied(output: str) -> str:
    """Without what comparisons ignore, unless it would then read differently (CR CR LF)."""
    tidy = normalise(output)
    return tidy if normalise(tidy) == tidy else output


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
