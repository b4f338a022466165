"""`@relativepath`, which looks at nothing but the text of its operands."""

from __future__ import annotations

import re

from xcpp.diagnostics import abbreviate
from xcpp.xc import codes, costs
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax.literals import quote

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context

# A drive letter, a share (only with backslashes: `//a/b` is a POSIX path), or neither.
_ROOT = r"([A-Za-z]:)[\\/]|(\\\\[^\\/]+[\\/][^\\/]+)|[\\/]"


class RelativePath(Node):
    def __init__(self, target: Block, base: Block) -> None:
        self.target = target
        self.base = base

    def expand(self, context: Context, depth: int) -> str:
        drive, target = self._parts(context, depth, self.target)
        base_drive, base = self._parts(context, depth, self.base)
        if drive != base_drive:
            raise self.failure(codes.BAD_PATH, "no relative path leads from one drive to another")
        fold = str.lower if drive else str
        shared = 0
        for ours, theirs in zip(target, base, strict=False):
            if fold(ours) != fold(theirs):
                break
            shared += 1
        return quote("/".join([".."] * (len(base) - shared) + target[shared:]) or ".")

    def _parts(self, context: Context, depth: int, operand: Block) -> tuple[str, list[str]]:
        """The drive, if there is one, and the names below the root."""
        path = str(operand.evaluate(context, depth, str))
        context.budget.spend(costs.of_path(path), self.source, self.start)
        root = re.match(_ROOT, path)
        if not root:
            raise self.failure(codes.BAD_PATH, f"'{abbreviate(path)}' is not an absolute path")
        names: list[str] = []
        for name in path[root.end() :].replace("\\", "/").split("/"):
            if name == "..":
                del names[-1:]
            elif name not in ("", "."):
                names.append(name)
        return (root[1] or root[2] or "").lower().replace("\\", "/"), names
