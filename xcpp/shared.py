"""Plain helpers that must be the same in the expander and in the plugin.

This is the one private module of `xcpp` that `pytest_xcpp` may import.
"""

from __future__ import annotations

import codecs
import os
import re
import stat

BYTE_ORDER_MARK = "\ufeff"

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_OPEN_DESCRIPTORS = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/")


class DialectFacts:
    def __init__(self, package: str, suffix: str, *, has_line_directive: bool = False) -> None:
        #: It is imported only when used.
        self.package = package
        #: Of a source that has no name of its own.
        self.suffix = suffix
        self.has_line_directive = has_line_directive


DIALECTS = {
    "xcpp": DialectFacts("xcpp.xc", ".xcpp"),
    "c": DialectFacts("xcpp.c", ".c", has_line_directive=True),
    "c++": DialectFacts("xcpp.cxx", ".cpp", has_line_directive=True),
    "flect": DialectFacts("xcpp.flect", ".fl"),
    "ellipsis": DialectFacts("xcpp.ellipsis", ".c", has_line_directive=True),
}


def encoding_of(data: bytes) -> str:
    """UTF-8, unless a byte-order mark says otherwise. The locale has no say."""
    return next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")


def decode(data: bytes) -> str:
    """The text, with its byte-order mark. A byte that is not UTF-8 becomes a lone surrogate.

    Raises UnicodeDecodeError for damaged UTF-16 or UTF-32.
    """
    encoding = encoding_of(data)
    return data.decode(encoding, "surrogateescape" if encoding == "utf-8" else "strict")


def encode(text: str) -> bytes:
    """UTF-8, with the bytes restored that `decode` could not read."""
    try:
        return text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:  # a surrogate that stands for no byte
        return encode(re.sub("[\ud800-\udc7f\udd00-\udfff]", "\ufffd", text))


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace a file whole or not at all, keeping its mode and any link to it.

    If it has this content already, it keeps its timestamp too.
    """
    existing = os.stat(path) if os.path.exists(path) else None
    is_descriptor = os.path.abspath(path).startswith(_OPEN_DESCRIPTORS)
    if existing and (is_descriptor or not stat.S_ISREG(existing.st_mode)):
        with open(path, "ab") as device:  # someone else has it open, so it cannot be replaced
            device.write(data)
        return
    if existing and existing.st_size == len(data):
        with open(path, "rb") as old:
            if old.read() == data:
                return
    path = os.path.realpath(path)  # a symbolic link stays one
    temporary = os.path.join(os.path.dirname(path), f".xcpp-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            file.write(data)
        if existing:
            os.chmod(temporary, stat.S_IMODE(existing.st_mode))
        os.replace(temporary, path)
    finally:
        if os.path.exists(temporary):
            os.remove(temporary)
