"""Where translations go, and writing them so that a build never sees half a file."""

from __future__ import annotations

import os
from argparse import Namespace

from xcpp.command.arguments import UsageError
from xcpp.shared import write_atomically

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.translation import Translation

_CPP_SUFFIXES = (".c", ".cc", ".cpp", ".cxx", ".h", ".hh", ".hpp", ".hxx", ".inc", ".inl", ".ipp")


def destinations(arguments: Namespace) -> dict[str, str | None]:
    """The output of each input; None is standard output."""
    inputs = list(dict.fromkeys(arguments.files))
    if arguments.out_dir is None:
        if len(inputs) > 1:
            raise UsageError("several inputs need --out-dir")
        if arguments.depfile and arguments.output in (None, "-"):
            raise UsageError("-M needs -o or --out-dir, to name the target of the rule")
        return {inputs[0]: None if arguments.output == "-" else arguments.output}
    if arguments.output is not None:
        raise UsageError("-o and --out-dir cannot be used together")
    if "-" in inputs:
        raise UsageError("--out-dir needs named inputs, not standard input")
    input_of: dict[str, str] = {}
    for name in inputs:
        output = os.path.join(arguments.out_dir, _output_name(name))
        if input_of.setdefault(output, name) != name:
            raise UsageError(f"'{input_of[output]}' and '{name}' would both go to '{output}'")
    return {name: output for output, name in input_of.items()}


def _output_name(name: str) -> str:
    """Folders are kept, so that the `#include` that an `@import` becomes still finds its file."""
    inside = os.path.join(os.getcwd(), "")
    path = os.path.abspath(name)
    name = path.removeprefix(inside) if path.startswith(inside) else os.path.basename(path)
    stem, suffix = os.path.splitext(name)
    if suffix != ".xcpp":
        return name
    return stem if os.path.splitext(stem)[1] else stem + ".cpp"


def inputs_of(translation: Translation, output: str) -> list[str]:
    """The dependencies, less the last translation, which Python may read to carry parts over."""
    dependencies = translation.dependencies
    if os.path.splitext(output)[1].lower() not in _CPP_SUFFIXES or not os.path.exists(output):
        return dependencies
    imported, real = set(translation.source_files), os.path.realpath(output)
    return [path for path in dependencies if path in imported or os.path.realpath(path) != real]


def refuse_to_overwrite(sources: Iterable[str], outputs: Iterable[str | None]) -> None:
    real_outputs = {os.path.realpath(path) for path in outputs if path and os.path.isfile(path)}
    for path in sources if real_outputs else ():
        if os.path.realpath(path) in real_outputs:
            raise UsageError(f"'{path}' is a source, so it cannot be an output too")


def write_if_changed(path: str, data: bytes, makes_folders: bool = False) -> None:
    """Replace a file in one step. If it has this content already, it keeps its timestamp."""
    try:
        if makes_folders:
            os.makedirs(os.path.dirname(path), exist_ok=True)
        write_atomically(path, data)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise UsageError(f"cannot write '{path}': {error.strerror}") from None
