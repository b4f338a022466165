"""`#include`, `#include_next` and `__has_include`: reading a header's name and finding it."""

from __future__ import annotations

import os

from xcpp import files
from xcpp.c import codes
from xcpp.c.expansion.expander import ARGUMENT, DIRECTIVE
from xcpp.c.syntax.tokens import BLANK, Token, string_literal, trimmed
from xcpp.source import COMMAND_LINE, Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.expander import Use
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
        #: Where headers are sought; a quoted name is sought beside its includer first.
        self.directories = list(preprocessor.settings.include_dirs)
        #: Where they are sought last.
        self.standard_directories: list[str] = []
        #: The pairs of tokens that may enclose a name, besides quotes.
        self.brackets = {"<": ">"}
        self._is_file: dict[str, bool] = {}
        self._real_paths: dict[str, str] = {}
        self._once: set[str] = set()
        preprocessor.directives.update(include=self._include, include_next=self._include)
        for name in ("__has_include", "__has_include_next"):
            preprocessor.conditionals.add_operator(name, self._has_include)

    def include_forced(self) -> None:
        preprocessor = self._preprocessor
        preprocessor.definitions.overrides_predefined = True
        for name in preprocessor.settings.forced_includes:
            place = Token(name, name, Source(name, COMMAND_LINE, is_file=False), 0)
            if os.path.isfile(name):  # unlike a header, it is first sought where we stand
                self.read(preprocessor.translation.read_source(name, place.source, 0), 0, place)
            else:
                self.read(*self.locate(Header(name, False, place, []), False), place)
        preprocessor.definitions.overrides_predefined = False

    def _include(self, directive: Directive) -> None:
        header = self.header_of(directive, is_expanded=True)
        directive.expect_end(header.rest)
        if not header.name:
            raise directive.malformed("is given an empty name", header.place)
        source, next_directory = self.locate(header, directive.name == "include_next")
        self.read(source, next_directory, header.place)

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
            return Header(text[start + 1 : end], opener == '"', place, rest)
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
            return Header(first[1:-1], True, tokens[0], tokens[1:])
        for index, token in enumerate(tokens if first in self.brackets else ()):
            if token.text == self.brackets[first]:
                name = self._preprocessor.expander.spell(trimmed(tokens[1:index]), token, _joined)
                return Header(name, False, tokens[0], tokens[index + 1 :])
        return None

    def search(self, header: Header, is_next: bool = False) -> tuple[str, int] | None:
        """The path of a header, and the index of the directory after the one that holds it."""
        for directory, following in self._places(header, is_next):
            path = os.path.join(directory, header.name)
            self._spend(2 + len(path) // 64, header.place)
            if path not in self._is_file:
                self._spend(_STEPS_PER_PATH_TRIED + len(path), header.place)
                self._is_file[path] = os.path.isfile(path)
            if self._is_file[path]:
                return path, following
        return None

    def find(self, header: Header, is_next: bool = False) -> tuple[str, int]:
        """As `search`, but a missing header is an error."""
        if found := self.search(header, is_next):
            return found
        directories = [directory for directory, _ in self._places(header, is_next)]
        return files.find(header.name, directories, header.place.source, header.place.offset), 0

    def _places(self, header: Header, is_next: bool) -> list[tuple[str, int]]:
        if os.path.isabs(header.name):
            return [("", 0)]
        file = self._preprocessor.file
        directories = self.directories + self.standard_directories
        places = [(directory, index + 1) for index, directory in enumerate(directories)]
        if is_next and file.included_at:
            return places[file.next_directory :]
        return [(file.directory, 0), *places] if header.is_quoted else places

    def locate(self, header: Header, is_next: bool) -> tuple[Source, int]:
        """As `find`, but it gives the source."""
        current, place = self._preprocessor.file, header.place
        names_itself = f'"{header.name}"' == string_literal(current.source.name)
        if names_itself and not is_next and not self.search(header):
            # `__FILE__` is a path from where we stand, not from the file's own directory.
            return current.source, current.next_directory
        path, following = self.find(header, is_next)
        source = self._preprocessor.translation.read_source(path, place.source, place.offset)
        return source, following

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
        if preprocessor.is_within_call():
            message = "a file may not be included among the arguments of a macro"
            raise place.failure(codes.UNCLOSED_CALL, message)
        if self._once and self._real_path(source) in self._once:
            return
        preprocessor.budget.check_import_depth(len(preprocessor.files), place.source, place.offset)
        file = preprocessor.open(source, place, lines)
        file.next_directory = next_directory
        file.is_muted = is_muted or preprocessor.file.is_muted
        preprocessor.read(file)
        preprocessor.output.end_line(place)

    def read_once(self, source: Source) -> None:
        self._once.add(self._real_path(source))

    def _real_path(self, source: Source) -> str:
        if source.name not in self._real_paths:
            is_path = source.is_file and "\0" not in source.name
            self._real_paths[source.name] = os.path.realpath(source.name) if is_path else ""
        return self._real_paths[source.name]

    def _spend(self, steps: int, place: Token) -> None:
        self._preprocessor.budget.spend(steps, place.source, place.offset)


def _joined(tokens: list[Token]) -> str:
    return "".join([BLANK if token.name == BLANK else token.text for token in tokens])
