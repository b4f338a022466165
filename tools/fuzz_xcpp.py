"""Coverage-guided fuzzing of the Xc++ expander: anything but `XcppError` is a crash.

Arguments are libFuzzer's, such as `-max_total_time=600`. The conformance inputs are the seeds.
"""

from __future__ import annotations

import contextlib
import sys
import tempfile
from pathlib import Path

import atheris
import yaml

with atheris.instrument_imports(include=["xcpp"]):
    import xcpp
    import xcpp.xc

_SUITE = Path(__file__).parents[1] / "conformance" / "xcpp"
_LIMITS = xcpp.Limits(max_depth=100, max_steps=30_000, max_size=50_000)


def expand(data: bytes) -> None:
    text = data.decode("utf-8", "surrogateescape")
    if "@import" in text:  # a made-up path could name any file
        return
    is_watched = len(data) % 4 == 0
    with contextlib.suppress(xcpp.XcppError):
        output = xcpp.expand(
            text,
            allow_python=False,
            limits=_LIMITS,
            line_directives=is_watched,
            observer=xcpp.Observer() if is_watched else None,
        )
        output.encode("utf-8", "surrogateescape")  # fails if an internal mark leaks


def main() -> None:
    with tempfile.TemporaryDirectory() as corpus:
        cases = [
            case
            for file in sorted(_SUITE.rglob("*.xcpp.yaml"))
            for case in yaml.load(file.read_bytes(), yaml.BaseLoader)["cases"]
        ]
        for number, case in enumerate(cases):
            Path(corpus, str(number)).write_bytes(case.get("input", "").encode())
        atheris.Setup([sys.argv[0], corpus, "-max_len=400", "-timeout=10", *sys.argv[1:]], expand)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
