"""Reading the user's files, and replacing them safely."""

from __future__ import annotations

import hashlib
import os
import posixpath
import re
import shutil
from pathlib import Path

from pytest_xcpp.cases.model import CaseError
from pytest_xcpp.text import decode

_OPEN_DESCRIPTORS = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/")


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


def digest_of(path: Path) -> str | None:
    try:
        return _digest(path.read_bytes())
    except FileNotFoundError:
        return None


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def write_atomically(path: Path, data: bytes) -> None:
    """Replace the file whole or not at all, keeping its mode and any link to it."""
    target = path.resolve()
    is_descriptor = os.path.abspath(path).startswith(_OPEN_DESCRIPTORS)
    if path.exists() and (is_descriptor or not path.is_file()):
        with path.open("ab") as device:  # someone else has it open, so it cannot be replaced
            device.write(data)
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(0, "the file is read-only")
    temporary = target.with_name(f".xcpp-{os.urandom(6).hex()}.tmp")
    try:
        temporary.write_bytes(data)
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def shown(path: Path | str, start: Path) -> str:
    """The path as someone in the folder `start` would type it."""
    path = Path(path)
    return path.relative_to(start).as_posix() if path.is_relative_to(start) else str(path)


def inside_scratch(name: str) -> str:
    """A path of a case's `files`, normalised. Raises ValueError if it could land elsewhere."""
    path = posixpath.normpath(name)
    if re.match(r"/|[A-Za-z]:|\.\.(/|$)", path):
        raise ValueError(f"the path {name!r} leaves the case's scratch folder")
    if path == "." or name.endswith("/") or re.search(r"[\\\0]", name):
        raise ValueError(f"{name!r} is not the path of a file, written with forward slashes")
    return path
