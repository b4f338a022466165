"""Giving the interpreter the results of compiled code, with the facts that it attaches to texts."""

from __future__ import annotations

from xcpp.limits import LARGE_TEXT, Budget, Lease
from xcpp.xc.runtime.writing.assembly import Iterations, Tagged

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.compiler.blocks import Compiler
    from xcpp.xc.fast.compiler.texts import Text
    from xcpp.xc.runtime.writing.origins import Origins


def finished(compiler: Compiler, text: Text) -> str:
    """Code for a block's translation, as the interpreter expects it."""
    program = compiler.program
    name = program.named(text.code(program))
    if not text.origins and text.longest() < LARGE_TEXT:
        return name
    origins = compiler.locator.code(text.origins or None) if compiler.locator else "None"
    tagged = f"{program.data(_tagged)}({name}, {origins}, budget)"
    return tagged if text.origins else f"{name} if len({name}) < {LARGE_TEXT} else {tagged}"


def _tagged(text: str, origins: Origins | None, budget: Budget) -> str:
    """The charges are paid."""
    tagged = Tagged(text)
    tagged.origins = origins
    if len(text) >= LARGE_TEXT:
        tagged.lease = Lease(budget, len(text))
    return tagged


def extend(
    run: Iterations,
    texts: list[str],
    size: int,
    origins: list[Origins],
    count: int,
    is_over: bool,
    budget: Budget,
) -> bool:
    if size >= LARGE_TEXT and max(map(len, texts)) >= LARGE_TEXT:
        texts = [text if len(text) < LARGE_TEXT else _tagged(text, None, budget) for text in texts]
    run.texts += texts
    run.size += size
    run.origins += origins
    run.count += count
    run.is_over = is_over
    return True
