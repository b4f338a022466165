"""Inclusion with attributes, its unexpanded variants, and names that are not files."""

from __future__ import annotations

import os
import re

from xcpp.c.codes import MALFORMED_DIRECTIVE
from xcpp.ellipsis.brackets import without_outer_brackets

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.directives.inclusion import Header
    from xcpp.c.syntax.lines import Directive, Line
    from xcpp.ellipsis.preprocessor import EllipsisPreprocessor
    from xcpp.source import Source

#: The directory of the built-in headers.
HEADERS = os.path.join(os.path.dirname(__file__), "include")

_RANGE = {"offset": "offset", "length": "limit", "limit": "limit"}
_EXPANDED = ("include", "include_next")


class Inclusion:
    def __init__(self, preprocessor: EllipsisPreprocessor) -> None:
        self._preprocessor = preprocessor
        self._includer, embedder = preprocessor.includer, preprocessor.embedder
        self._includer.search_path.last.append(HEADERS)
        self._includer.brackets.update({"\u27e8": "\u27e9", "\u2329": "\u232a"})
        embedder.meanings.update(_RANGE)
        for name in (*_EXPANDED, "include_source", "include_directives"):
            preprocessor.directives[name] = self._include
        preprocessor.directives["embed_resource"] = self._embed

    def _embed(self, directive: Directive) -> None:
        self._preprocessor.embedder.embed(without_outer_brackets(directive), False)

    def _include(self, directive: Directive) -> None:
        preprocessor, embedder = self._preprocessor, self._preprocessor.embedder
        is_expanded = directive.name in _EXPANDED
        directive = directive if is_expanded else without_outer_brackets(directive)
        header = self._includer.header_of(directive, is_expanded=is_expanded)
        header.name = header.name if header.is_quoted else header.name.strip()
        attributes = embedder.parameters(header, MALFORMED_DIRECTIVE)
        prefixes = [each for each in attributes if each.name == "prefix"]
        suffixes = [each for each in attributes if each.name == "suffix"]
        for attribute in prefixes + suffixes:
            if attribute.operand is None:
                raise directive.malformed("needs a directive in parentheses here", attribute.place)
        others = [each for each in attributes if each.name not in ("prefix", "suffix")]
        bounds = embedder.by_meaning(others, _RANGE, MALFORMED_DIRECTIVE)
        part = embedder.selection(bounds, MALFORMED_DIRECTIVE) if bounds else None
        preprocessor.enter_scope()
        for prefix in prefixes:
            preprocessor.run_tokens(prefix.operand or [], prefix.place)
        if header.name.endswith("/"):
            self._add_directory(header)
        elif header.name:
            source, following = self._includer.locate(header, directive.name == "include_next")
            lines = self._lines_of(source, part, header) if part else None
            is_muted = directive.name == "include_directives"
            self._includer.read(source, following, header.place, lines, is_muted)
        for suffix in suffixes:
            preprocessor.run_tokens(suffix.operand or [], suffix.place)
        preprocessor.leave_scope()

    def _add_directory(self, header: Header) -> None:
        directories, place = self._includer.search_path.user, header.place
        self._preprocessor.budget.spend(30 * len(directories), place.source, place.offset)
        below = [] if header.is_quoted else [os.path.join(d, header.name) for d in directories]
        beside = os.path.join(self._preprocessor.file.directory, header.name)
        directory = next(filter(os.path.isdir, below), beside)
        if directory not in directories:
            directories.append(directory)

    def _lines_of(self, source: Source, part: slice, header: Header) -> list[Line]:
        """The logical lines in a range of physical ones."""
        lexicon = self._preprocessor.lexicon_for(source)
        source = lexicon.with_line_feeds(source)
        text, place = source.text, header.place
        self._preprocessor.budget.spend(
            len(text) // 4 + 8 * text.count("\n"), place.source, place.offset
        )
        lines = list(re.finditer(r"[^\n]*+\n|[^\n]++", text))[part]
        if not lines:
            return []
        return lexicon.lines(source, lines[0].start(), lines[-1].end())
