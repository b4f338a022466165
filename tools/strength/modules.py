"""The expander's source text, and where its functions and annotations lie."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

import xcpp

PACKAGE = Path(xcpp.__file__).parent / "xc"
SUITE = Path(__file__).parents[2] / "conformance" / "xcpp"
#: Makes the interpreter run alone.
PLAIN_TIER = {"XCPP_TIER": "plain"}


class Module:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text
        self._lines = text.split("\n")
        self._line_starts = [0, *accumulate(len(line) + 1 for line in self._lines)]
        tree = ast.parse(text)
        #: The extent of the module, and of each class and function, by names such as `a.B.c`.
        self.scopes = {name: range(len(text)), **dict(self._scopes_in(tree, name))}
        self._typing = [self._extent(node) for node in _only_for_typing(tree)]
        self._statements = [node for node in ast.walk(tree) if isinstance(node, ast.stmt)]

    @property
    def is_measured(self) -> bool:
        """The fast tier is off, and tests/expander/xc/test_tiers.py judges it."""
        return not self.name.startswith("fast.")

    def offset(self, line: int, column: int = 0) -> int:
        return self._line_starts[line - 1] + column

    def line_number(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def line(self, number: int) -> str:
        return self._lines[number - 1]

    def scope_at(self, offset: int) -> str:
        return max((name for name, extent in self.scopes.items() if offset in extent), key=len)

    def is_for_typing(self, offset: int) -> bool:
        return any(offset in extent for extent in self._typing)

    def is_cached(self, offset: int) -> bool:
        """Whether a decorator keeps the result, so that a case may use it without executing it."""
        return any(
            isinstance(node, ast.FunctionDef)
            and any("cache" in ast.unparse(decorator) for decorator in node.decorator_list)
            and offset in self._extent(node)
            for node in self._statements
        )

    def statement_lines(self, offset: int) -> range:
        """The lines of the innermost statement at `offset`, or else all lines."""
        number = self.line_number(offset)
        spans = [range(node.lineno, (node.end_lineno or 0) + 1) for node in self._statements]
        around = (span for span in spans if number in span)
        return min(around, key=len, default=range(1, len(self._lines) + 1))

    def _scopes_in(self, node: ast.AST, prefix: str) -> Iterator[tuple[str, range]]:
        for child in ast.iter_child_nodes(node):
            if isinstance(child, ast.ClassDef | ast.FunctionDef):
                yield f"{prefix}.{child.name}", self._extent(child)
                yield from self._scopes_in(child, f"{prefix}.{child.name}")

    def _extent(self, node: ast.stmt | ast.expr) -> range:
        def offset(line: int, byte: int) -> int:
            return self.offset(line, len(self.line(line).encode()[:byte].decode()))

        assert node.end_lineno
        assert node.end_col_offset
        return range(
            offset(node.lineno, node.col_offset), offset(node.end_lineno, node.end_col_offset)
        )


def _only_for_typing(tree: ast.AST) -> Iterator[ast.stmt | ast.expr]:
    for node in ast.walk(tree):
        match node:
            case (
                ast.If(test=ast.Name("TYPE_CHECKING"))
                | ast.Assign(targets=[ast.Name("TYPE_CHECKING")])
            ):
                yield node
            case ast.arg(annotation=hint) | ast.AnnAssign(annotation=hint) if hint:
                yield hint
            case ast.FunctionDef(returns=hint) if hint:
                yield hint


def read_package() -> list[Module]:
    return [
        Module(name_of(path), path.read_text("utf-8")) for path in sorted(PACKAGE.rglob("*.py"))
    ]


def name_of(path: Path) -> str:
    """Such as `runtime.blocks`."""
    return ".".join(path.resolve().relative_to(PACKAGE.resolve()).with_suffix("").parts)
