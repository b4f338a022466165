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
        return {inputs[0]: _only_output(arguments, inputs)}
    if arguments.output is not None:
        raise UsageError("-o and --out-dir cannot be used together")
    if "-" in inputs:
        raise UsageError("--out-dir needs named inputs, not standard input")
    if arguments.root is not None and not os.path.isdir(arguments.root):
        raise UsageError(f"--root '{arguments.root}' is not a folder")
    output_of: dict[str, str | None] = {}
    input_of: dict[str, str] = {}
    for name in inputs:
        output = os.path.join(arguments.out_dir, _output_name(_kept_path(name, arguments.root)))
        if (other := input_of.setdefault(os.path.normcase(output), name)) != name:
            raise UsageError(f"'{other}' and '{name}' would both go to '{output}'")
        output_of[name] = output
    return output_of


def _only_output(arguments: Namespace, inputs: list[str]) -> str | None:
    if len(inputs) > 1:
        raise UsageError("several inputs need --out-dir")
    if arguments.root is not None:
        raise UsageError("--root needs --out-dir")
    output: str | None = None if arguments.output == "-" else arguments.output
    if arguments.depfile and output is None:
        raise UsageError("-M needs -o or --out-dir, to name the target of the rule")
    if arguments.check and output is None:
        raise UsageError("--check needs -o or --out-dir, to name what it checks")
    return output


def _kept_path(name: str, root: str | None) -> str:
    """Folders are kept, so that the `#include` that an `@import` becomes still finds its file."""
    path = os.path.abspath(name)
    if root is None:
        return _below(os.getcwd(), path) or os.path.basename(path)
    folder, file = os.path.split(name)
    real = os.path.join(os.path.realpath(folder), file)  # either may be named through a link
    if kept := _below(os.path.abspath(root), path) or _below(os.path.realpath(root), real):
        return kept
    raise UsageError(f"'{name}' is not under --root '{root}'")


def _below(folder: str, path: str) -> str | None:
    inside = os.path.join(folder, "")
    is_below = os.path.normcase(path[: len(inside)]) == os.path.normcase(inside)
    return path[len(inside) :] if is_below else None


def _output_name(name: str) -> str:
    stem, suffix = os.path.splitext(name)
    if os.path.normcase(suffix) != ".xcpp":
        return name
    return stem if os.path.splitext(stem)[1] else stem + ".cpp"


def identity(path: str) -> str:
    """The same for every spelling of a path."""
    return os.path.normcase(os.path.realpath(path))


def inputs_of(translation: Translation, output: str) -> list[str]:
    """The dependencies, less the last translation, which Python may read to carry parts over."""
    dependencies = translation.dependencies
    if os.path.splitext(output)[1].lower() not in _CPP_SUFFIXES or not os.path.exists(output):
        return dependencies
    imported, real = set(translation.source_files), identity(output)
    return [path for path in dependencies if path in imported or identity(path) != real]


def refuse_to_overwrite(sources: Iterable[str], outputs: Iterable[str | None]) -> None:
    real_outputs = {identity(path) for path in outputs if path and os.path.isfile(path)}
    for path in sources if real_outputs else ():
        if identity(path) in real_outputs:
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
