"""The Xc++ dialect.

`reading` turns text into the nodes of `directives`, which `runtime` expands. `docs/design.md` has
the map, and explains why reading and expansion are interleaved.
"""

from __future__ import annotations

import os

from xcpp.diagnostics import Failure
from xcpp.limits import Budget
from xcpp.source import COMMAND_LINE, Source
from xcpp.translation import Translation
from xcpp.xc import costs
from xcpp.xc.fast.tier import FastTier
from xcpp.xc.reading.parser import parse_predefinition
from xcpp.xc.reading.reader import Reader
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.context import Context, Shared
from xcpp.xc.runtime.file_runs import Files, run_file
from xcpp.xc.runtime.tier import Tier
from xcpp.xc.runtime.vocabulary import Vocabulary
from xcpp.xc.runtime.writing.output import Output

OPTIONS = frozenset({"line_directives"})

_HEAVIEST_VOCABULARY_KEPT = 200_000


def translate(source: Source, translation: Translation) -> str:
    vocabulary = _vocabulary(translation.cache.parsed)
    backstop = costs.backstop(translation.settings.limits)
    tier = _tier(translation, vocabulary, backstop)
    shared = Shared(translation, Reader(vocabulary, backstop, tier), Files(), tier)
    for name, body in translation.settings.defines.items():
        text = f"{name}={'true' if body is None else body}"
        definition = Source(text, COMMAND_LINE, is_file=False)
        block = Block.of(definition)
        macro = parse_predefinition(block, vocabulary, backstop)
        shared.predefined[macro.name] = macro
    context = Context(shared, source)
    output = Output(context)
    try:
        run_file(context, Block.of(source, is_file=True), 0, output)
    except Failure as failure:
        from xcpp.xc.runtime.recursion import explain_recursion

        explain_recursion(failure, shared.aborted)
        raise
    finally:
        if shared.interpreter:
            shared.interpreter.close()
    return output.finish()


def _tier(translation: Translation, vocabulary: Vocabulary, backstop: Budget) -> Tier:
    """For our tests, XCPP_TIER is `plain` for the interpreter alone, or `eager` to compile all."""
    choice = os.environ.get("XCPP_TIER")
    if choice == "plain":
        return Tier()
    return FastTier(translation, vocabulary, backstop, is_eager=choice == "eager")


def _vocabulary(parsed: dict[object, object]) -> Vocabulary:
    """The one that the cached blocks were parsed with, unless they hold too much memory."""
    vocabulary = parsed.get(Vocabulary)
    if not isinstance(vocabulary, Vocabulary) or vocabulary.weight > _HEAVIEST_VOCABULARY_KEPT:
        parsed.clear()
        vocabulary = parsed[Vocabulary] = Vocabulary()
    return vocabulary
