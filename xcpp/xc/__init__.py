"""The Xc++ dialect.

`reading` turns text into the nodes of `directives`, which `runtime` expands. `docs/design.md` has
the map, and explains why reading and expansion are interleaved.
"""

from __future__ import annotations

from xcpp.diagnostics import Failure
from xcpp.source import COMMAND_LINE, Source
from xcpp.translation import Translation
from xcpp.xc.fast.remembered_values import RememberingCalculator
from xcpp.xc.reading.parser import parse_predefinition
from xcpp.xc.reading.reader import Reader
from xcpp.xc.reading.vocabulary import Vocabulary
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.context import Context, Shared
from xcpp.xc.runtime.file_runs import Files, file_block, run_file
from xcpp.xc.runtime.output import Output
from xcpp.xc.runtime.recursion import explain_recursion
from xcpp.xc.syntax.scanner import Scanner

OPTIONS = frozenset({"line_directives"})

_HEAVIEST_VOCABULARY_KEPT = 200_000


def translate(source: Source, translation: Translation) -> str:
    vocabulary = _vocabulary(translation.cache.parsed)
    reader = Reader(vocabulary, translation.budget)
    shared = Shared(translation, reader, Files(), RememberingCalculator(translation))
    for name, body in translation.settings.defines.items():
        text = f"{name}={'true' if body is None else body}"
        definition = Source(text, COMMAND_LINE, is_file=False)
        block = Block(Scanner(definition), 0, len(definition.text))
        macro = parse_predefinition(block, vocabulary, translation.budget)
        shared.predefined[macro.name] = macro
    context = Context(shared, source)
    output = Output(context)
    try:
        run_file(context, file_block(source), 0, output)
    except Failure as failure:
        explain_recursion(failure, shared.aborted)
        raise
    finally:
        if shared.interpreter:
            shared.interpreter.close()
    return output.finish()


def _vocabulary(parsed: dict[object, object]) -> Vocabulary:
    """The one that the cached blocks were parsed with, unless they hold too much memory."""
    vocabulary = parsed.get(Vocabulary)
    if not isinstance(vocabulary, Vocabulary) or vocabulary.weight > _HEAVIEST_VOCABULARY_KEPT:
        parsed.clear()
        vocabulary = parsed[Vocabulary] = Vocabulary()
    return vocabulary
