"""`#include`, `#include_next` and `__has_include`: reading a header's name and finding it."""

from __future__ import annotations

import os

from xcpp import files
from xcpp.c import codes
from xcpp.c.directives.search import SearchPath, identity_of
from xcpp.c.expansion.expander import ARGUMENT, DIRECTIVE
from xcpp.c.syntax.tokens import BLANK, NOWHERE, Token, string_literal, trimmed
from xcpp.diagnostics import Failure
from xcpp.source import COMMAND_LINE, Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Hashable

    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Directive, Line

_STEPS_PER_INCLUSION = 60
_STEPS_PER_PATH_TRIED = 30


class Header:
    """The name of a header, and the tokens that follow it."""

    __slots__ = ("is_quoted", "name", "place", "rest")

    def __init__(self, name: str, is_quoted: bool, place: Token, rest: list[Token]) -> None:
        self.name = name
        self.is_quoted = is_quoted
        self.place = place
        self.rest = rest


class Includer:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self.search_path = SearchPath(preprocessor.settings, preprocessor.profile)
        #: The pairs of tokens that may enclose a name, besides quotes.
        self.brackets = {"<": ">"}
        #: The paths that have been tried.
        self.is_file: dict[str, bool] = {}
        self.sources: dict[str, Source] = {}
        #: The names of the files that are not to be read again.
        self.once: set[str] = set()
        #: Of the files that have had to be told apart, by name.
        self.identities: dict[str, Hashable] = {}
        self._once_identities: set[Hashable] | None = None
        preprocessor.directives.update(include=self.include, include_next=self.include)
        for name in ("__has_include", "__has_include_next"):
            preprocessor.conditionals.add_operator(name, self._has_include)

    def include_forced(self) -> None:
        preprocessor = self._preprocessor
        preprocessor.definitions.overrides_predefined = True
        if profile := preprocessor.profile:
            for index, (path, is_system) in enumerate(profile.preincluded):
                place = _option(path)
                following = self.search_path.after_holder(path) if is_system else 0
                source = self._source(path, place)
                self.read(source, following, place, None, index < profile.muted_count)
        for name in preprocessor.settings.forced_includes:
            place = _option(name)
            if self._exists(name, place):  # unlike a header, it is first sought where we stand
                self.read(self._source(name, place), 0, place)
            else:
                self.read(*self.locate(Header(name, False, place, []), False), place)
        preprocessor.definitions.overrides_predefined = False

    def include(self, directive: Directive) -> None:
        header = self.header_of(directive, is_expanded=True)
        self._preprocessor.tolerance.expect_end(directive, header.rest)
        if not header.name:
            raise directive.malformed("is given an empty name", header.place)
        source, next_directory = self.locate(header, directive.name == "include_next")
        if directive.name != "import":
            self.read(source, next_directory, header.place)
            return
        read = {self._identity(name) for name in self._preprocessor.names_read()}
        self._spend(len(read), header.place)
        if self._identity(source.name) not in read:
            self.read(source, next_directory, header.place)
        self.read_once(source)

    def _has_include(self, use: Use) -> str:
        header = self.header_in(use)
        if trimmed(header.rest):
            message = f"{use.token.text} takes nothing after the name of a header"
            raise use.token.failure(codes.BAD_OPERATOR, message)
        return "1" if self.search(header, use.token.name.endswith("_next")) else "0"

    def header_of(self, directive: Directive, *, is_expanded: bool) -> Header:
        """The operand of a directive. A name that is written out is not divided into tokens."""
        expander, text = self._preprocessor.expander, directive.text
        start = directive.lexicon.after_blanks(text)
        opener = text[start : start + 1]
        closer = '"' if opener == '"' else self.brackets.get(opener)
        if closer and (end := text.find(closer, start + 1)) > 0:
            place = Token(opener, opener, directive.source, directive.offset + start)
            rest = directive.tokens_from(end + 1)
            rest = expander.expand(rest, DIRECTIVE) if is_expanded else rest
            name = self._unescaped(text[start : end + 1])  # `#expand` writes `__FILE__` out
            return Header(name, opener == '"', place, rest)
        tokens = directive.tokens()
        header = self._header(expander.expand(tokens, DIRECTIVE) if is_expanded else tokens)
        if not header:
            raise directive.malformed('needs a name such as "file" or <file>')
        header.place = tokens[0]
        return header

    def header_in(self, use: Use) -> Header:
        """The operand of an operator."""
        expander = self._preprocessor.expander
        if header := self._header(use.operand):
            header.rest = expander.expand(header.rest, ARGUMENT)
        elif not (header := self._header(expander.expand(use.operand, ARGUMENT))):
            message = f'{use.token.text} needs a name such as "file" or <file>'
            raise use.token.failure(codes.BAD_OPERATOR, message)
        return header

    def _header(self, tokens: list[Token]) -> Header | None:
        tokens = trimmed(tokens)
        first = tokens[0].text if tokens else ""
        if len(first) > 1 and first[0] == first[-1] == '"':
            return Header(self._unescaped(first), True, tokens[0], tokens[1:])
        for index, token in enumerate(tokens if first in self.brackets else ()):
            if token.text == self.brackets[first]:
                name = self._preprocessor.expander.spell(trimmed(tokens[1:index]), token, _joined)
                return Header(name, False, tokens[0], tokens[index + 1 :])
        return None

    def _unescaped(self, literal: str) -> str:
        """A header's name has no escapes, but what `__FILE__` gives has."""
        if "\\" in literal:
            self._spend(len(self.sources), self._preprocessor.file.included_at or NOWHERE)
            for name in (self._preprocessor.files[0].source.name, *reversed(self.sources)):
                if string_literal(name) == literal:
                    return name
        return literal[1:-1]

    def search(self, header: Header, is_next: bool = False) -> tuple[str, int] | None:
        """The path of a header, and the index of the directory after the one that holds it."""
        for directory, following in self._places(header, is_next):
            path = os.path.join(directory, header.name)
            self._spend(2 + len(path) // 64, header.place)
            if self._exists(path, header.place):
                return path, following
        return None

    def _exists(self, path: str, place: Token) -> bool:
        if path not in self.is_file:
            self._spend(_STEPS_PER_PATH_TRIED + len(path), place)
            self.is_file[path] = os.path.isfile(path)
        return self.is_file[path]

    def find(self, header: Header, is_next: bool = False) -> tuple[str, int]:
        """As `search`, but a missing header is an error."""
        if found := self.search(header, is_next):
            return found
        directories = [directory for directory, _ in self._places(header, is_next)]
        try:
            return files.find(header.name, directories, header.place.source, header.place.offset), 0
        except Failure as failure:
            if not header.is_quoted and not self._preprocessor.profile:
                failure.message += "; for system headers, name a compiler with --compiler"
            raise

    def _places(self, header: Header, is_next: bool) -> list[tuple[str, int]]:
        if os.path.isabs(header.name):
            return [("", 0)]
        file = self._preprocessor.file
        directories = self.search_path.directories()
        places = [(directory, index + 1) for index, directory in enumerate(directories)]
        if is_next and file.included_at:
            return places[file.next_directory :]
        return (
            [(file.directory, 0), *places]
            if header.is_quoted
            else places[len(self.search_path.quote) :]
        )

    def locate(self, header: Header, is_next: bool) -> tuple[Source, int]:
        """As `find`, but it gives the source."""
        current, place = self._preprocessor.file, header.place
        if header.name == current.source.name and not is_next and not self.search(header):
            # `__FILE__` is a path from where we stand, not from the file's own directory.
            self._preprocessor.is_repeatable &= current.included_at is not None
            return current.source, current.next_directory
        path, following = self.find(header, is_next)
        return self._source(path, place), following

    def _source(self, path: str, place: Token) -> Source:
        if path not in self.sources:
            translation = self._preprocessor.translation
            self.sources[path] = translation.read_source(path, place.source, place.offset)
        return self.sources[path]

    def read(
        self,
        source: Source,
        next_directory: int,
        place: Token,
        lines: list[Line] | None = None,
        is_muted: bool = False,
    ) -> None:
        """Process a source in place of the directive, unless `#pragma once` rules it out."""
        preprocessor = self._preprocessor
        self._spend(_STEPS_PER_INCLUSION, place)
        if preprocessor.reader.is_within_call():
            message = "a file may not be included among the arguments of a macro"
            raise place.failure(codes.UNCLOSED_CALL, message)
        if self.once and self._identity(source.name) in self._read_once():
            return
        preprocessor.budget.check_import_depth(len(preprocessor.files), place.source, place.offset)
        file = preprocessor.open(source, place, lines)
        file.next_directory = next_directory
        file.is_from_system = self.search_path.is_system(next_directory - 1) or (
            not next_directory and preprocessor.file.is_from_system
        )
        file.is_system = file.is_from_system or preprocessor.file.is_system
        file.is_muted = is_muted or preprocessor.file.is_muted
        preprocessor.read(file)
        preprocessor.output.end_line(place)

    def read_once(self, source: Source) -> None:
        self._read_once().add(self._identity(source.name))
        self.once.add(source.name)

    def _read_once(self) -> set[Hashable]:
        if self._once_identities is None:
            self._once_identities = set(map(self._identity, self.once))
        return self._once_identities

    def _identity(self, name: str) -> Hashable:
        if name not in self.identities:
            self.identities[name] = identity_of(name)
        return self.identities[name]

    def _spend(self, steps: int, place: Token) -> None:
        self._preprocessor.budget.spend(steps, place.source, place.offset)


def _option(name: str) -> Token:
    return Token(name, name, Source(name, COMMAND_LINE, is_file=False), 0)


def _joined(tokens: list[Token]) -> str:
    return "".join([BLANK if token.name == BLANK else token.text for token in tokens])
