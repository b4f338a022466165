"""One run of a dialect over one main file: what it may use, and what it leaves behind."""

from __future__ import annotations

from xcpp import codes
from xcpp.diagnostics import Failure, XcppWarning
from xcpp.files import Cache
from xcpp.limits import Budget
from xcpp.settings import Settings
from xcpp.source import Source
from xcpp.stack import call_on_roomy_stack

_MOST_WARNINGS_OF_A_CODE = 1000


class Translation:
    #: The file being translated, once `run` has begun.
    main: Source

    def __init__(self, settings: Settings, cache: Cache) -> None:
        self.settings = settings
        self.cache = cache
        self.budget = Budget(settings.limits)
        self.printed: list[str] = []
        self.warnings: list[XcppWarning] = []
        self.printed_size = 0
        self._warned: dict[str, set[tuple[str, Source, int]]] = {}
        self._contents: dict[str, bytes] = {}
        self._dependencies: dict[str, None] = {}

    @property
    def dependencies(self) -> list[str]:
        return list(self._dependencies)

    @property
    def source_files(self) -> list[str]:
        """The main file, and the dependencies that the dialect itself has read."""
        return [self.main.name] * self.main.is_file + list(self._contents)

    def run(self, source: Source) -> str:
        """Translate the main file. Raises `Failure`."""
        self.main = source
        try:
            self.budget.check_depth(1, source, 0)
            return call_on_roomy_stack(lambda: self.settings.dialect.translate(source, self))
        except MemoryError:
            message = "out of memory; a lower --max-size (Limits.max_size) would show where"
            raise Failure(codes.SIZE_LIMIT, message, source, 0) from None
        finally:
            self.budget.release_stack()

    def read_bytes(self, path: str, source: Source, offset: int) -> bytes:
        """Read a file that the given place asks for, and record the dependency."""
        if path not in self._contents:
            try:
                with open(path, "rb") as file:
                    self._contents[path] = file.read()
            except OSError as error:
                message = f"cannot read '{path}': {error.strerror}"
                raise Failure(codes.UNREADABLE_FILE, message, source, offset) from None
            self.depend_on(path)
        return self._contents[path]

    def adopt(self, contents: dict[str, bytes]) -> None:
        """Record as dependencies files that the dialect has just read by itself."""
        self._contents.update(contents)
        self._dependencies.update(dict.fromkeys(contents))

    def depend_on(self, path: str) -> None:
        self._dependencies[path] = None

    def forget_dependency(self, path: str) -> None:
        """Undo `depend_on`, unless the dialect has read the file by that name."""
        if path not in self._contents:
            self._dependencies.pop(path, None)

    def read_source(self, path: str, source: Source, offset: int) -> Source:
        return self.cache.source(path, self.read_bytes(path, source, offset))

    def print(self, text: str, source: Source, offset: int) -> None:
        self.printed_size += len(text)
        self.budget.check_size(self.printed_size, source, offset)
        self.emit_printed(text)

    def warn(self, code: codes.Code, message: str, source: Source, offset: int) -> None:
        """Give a warning, once however often its place is expanded."""
        key = (message, *source.written_at(offset))
        warned = self._warned.setdefault(code.id, set())  # a silenced code must crowd out no other
        if key not in warned and len(warned) < _MOST_WARNINGS_OF_A_CODE:
            warned.add(key)
            self.emit_warning(Failure(code, message, source, offset).to_warning())

    def point_stdout_at_prints(self) -> bool:
        """Make descriptor 1 lead to where prints go, if the process is ours to change for good."""
        return False

    def emit_printed(self, text: str) -> None:
        """The command overrides this and `emit_warning`, to show them as they come."""
        self.printed.append(text)

    def emit_warning(self, warning: XcppWarning) -> None:
        self.warnings.append(warning)
