"""Reading the user's files, and replacing them safely."""

from __future__ import annotations

import hashlib
import os
import posixpath
import re
from pathlib import Path

from pytest_xcpp.cases.model import CaseError
from xcpp.shared import BYTE_ORDER_MARK, decode, encoding_of, write_atomically


def read(path: Path) -> tuple[str, str]:
    """The text of a file and its digest. Raises `CaseError`."""
    try:
        data = path.read_bytes()
        return decode(data), _digest(data)
    except OSError as error:
        raise CaseError(path, 1, f"cannot read the file: {error.strerror}") from None
    except UnicodeDecodeError as error:
        message = f"the file is marked as {error.encoding}, but at byte {error.start} it is not"
        raise CaseError(path, 1, message) from None


def wide_encoding(path: Path, text: str) -> str | None:
    """The encoding of a file that was read as `text`, if it is UTF-16 or UTF-32."""
    encoding = encoding_of(path.read_bytes()) if text.startswith(BYTE_ORDER_MARK) else "utf-8"
    return None if encoding == "utf-8" else encoding


def digest_of(path: Path) -> str | None:
    try:
        return _digest(path.read_bytes())
    except FileNotFoundError:
        return None


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def write(path: Path, data: bytes) -> None:
    """Replace the file whole or not at all, unless the user has protected it."""
    if path.is_file() and not os.access(path, os.W_OK):
        raise PermissionError(0, "the file is read-only")
    if not path.exists():
        path.resolve().parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, data)


def inside_scratch(name: str) -> str:
    """A path of a case's `files`, normalised. Raises ValueError if it could land elsewhere."""
    path = posixpath.normpath(name)
    if re.match(r"/|[A-Za-z]:|\.\.(/|$)", path):
        raise ValueError(f"the path {name!r} leaves the case's scratch folder")
    if path == "." or name.endswith("/") or re.search(r"[\\\0]", name):
        raise ValueError(f"{name!r} is not the path of a file, written with forward slashes")
    return path
