"""Bytes in and bytes out. The conformance suite cannot see line ends or byte-order marks."""

import os
from pathlib import Path

import pytest

import xcpp

SOURCE = "@def m =\n{\n\ta\n\tb\n}\n\tm é\n@// gone\nend"
OUTPUT = "\ta\n\tb é\nend"


@pytest.mark.parametrize("newline", ["\n", "\r\n"], ids=["lf", "crlf"])
@pytest.mark.parametrize(
    ("encoding", "written_as"),
    [
        ("utf-8", "utf-8"),
        ("utf-8-sig", "utf-8-sig"),
        ("utf-16", "utf-8"),
        ("utf-32", "utf-8"),
        ("cp1252", "cp1252"),
    ],
)
def test_a_source_keeps_its_form(command, folder, newline, encoding, written_as):
    folder({"dé jà/名.xcpp": SOURCE.replace("\n", newline).encode(encoding)})
    run = command("dé jà/名.xcpp", env={"LC_ALL": "C", "PYTHONIOENCODING": "ascii"})
    assert run.stdout == OUTPUT.replace("\n", newline).encode(written_as)


def test_generated_lines_end_as_the_main_files_first_line_does(folder):
    folder({"crlf.h": "@def+ m =\r\n{\r\n  a\r\n  b\r\n}\r\n", "lf.h": "@def+ m =\n{\n  a\n  b\n}"})
    assert xcpp.expand('@import "crlf.h"\nm\r\n') == '#include "crlf.h"\na\nb\r\n'
    assert xcpp.expand('@import "lf.h"\r\nm\n') == '#include "lf.h"\r\na\r\nb\n'


@pytest.mark.parametrize(
    "content",
    [
        b"a\r\nb\nc\rd\r\r\n",
        b"\n\r\n\r",
        b'a\r\n#define A \\\n @x \\\r\n b\n"$(a)\\\n\\\r\n"',
        b"\xef\xbb\xbf#define AT @\n",
        b"/** @param caf\xe9 */\f\n\f#define AT @\n// @brief \\\r\n @more\n",
        b"auto s = u8R\"x(\" @a )\" ')x\"; int n = 1'000; char c = '@';\n",
        b"#error don't\n#warning \"half\nchar c = '\"'; // @x\n",
        b"#if 0\n@#ifndef GENERATED\n@#endif\n#endif\n",
        b"\x00\x1a\xff\xed\xa0\x80",
    ],
)
@pytest.mark.parametrize("padding", [b"", b"int a; // b\n" * 500], ids=["short", "long"])
def test_a_file_with_no_directive_comes_out_byte_for_byte(folder, content, padding):
    folder({"a.h": content + b"\n" + padding})
    assert as_bytes(xcpp.expand_file("a.h")) == content + b"\n" + padding


def as_bytes(text):
    return text.encode("utf-8", "surrogateescape")


def test_python_code_may_be_in_a_legacy_encoding(folder):
    folder({"a.xcpp": b"@defpython m = 'caf\xe9' # d\xe9j\xe0\nm"})
    assert as_bytes(xcpp.expand_file("a.xcpp")) == b"caf\xe9"


def test_utf16_with_no_mark_is_refused_rather_than_copied_unexpanded(command):
    run = command(stdin=SOURCE.encode("utf-16-le"))
    assert run.returncode == 1
    assert b"XC4002" in run.stderr
    assert b"UTF-16" in run.stderr


def test_system_headers_come_out_byte_for_byte():
    """A sample; XCPP_ALL_HEADERS=1 takes them all."""
    headers = sorted(path for path in Path("/usr/include").rglob("*") if path.is_file())
    if not headers:
        pytest.skip("there is no /usr/include")
    stride = 1 if os.environ.get("XCPP_ALL_HEADERS") else len(headers) // 500 + 1
    changed = [h for h in headers[::stride] if as_bytes(xcpp.expand_file(h)) != h.read_bytes()]
    assert changed == []
