"""`@import` and `@importpath`."""

from __future__ import annotations

import os

from xcpp.files import find
from xcpp.xc import costs
from xcpp.xc.directives.dollars import substitute
from xcpp.xc.runtime.context import Context
from xcpp.xc.runtime.nodes import Node


def _directory_of(node: Node, context: Context) -> str:
    """Of the file that holds the directive; for a command-line definition, of the running one."""
    source = node.source.written_at(node.start)[0]
    return (source if source.is_file else context.source).directory


class Import(Node):
    def __init__(self, path: str) -> None:
        self.path = path

    def expand(self, context: Context, depth: int) -> str:
        name = substitute(self.path, context.dollars, context.budget, self)
        directories = [
            _directory_of(self, context),
            *context.import_paths,
            *context.translation.settings.include_dirs,
        ]
        context.budget.spend(costs.of_import(len(directories)), self.source, self.start)
        path = find(name, directories, self.source, self.start)
        imported = context.shared.files.load(context, path, self, depth)
        context.export(imported.exports, self)
        context.dollars.update(imported.dollars)
        return f'#include "{name}"'


class ImportPath(Node):
    def __init__(self, path: str) -> None:
        self.path = path

    def expand(self, context: Context, depth: int) -> str:
        directory = substitute(self.path, context.dollars, context.budget, self)
        context.import_paths.append(os.path.join(_directory_of(self, context), directory))
        return ""
