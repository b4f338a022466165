"""The directories in which headers are sought, and what a translation has seen of the disk."""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Hashable

    from xcpp.c.compiler.profile import Profile
    from xcpp.settings import Settings


class SearchPath:
    """Four lists, in the order of search. A compiler's own flags come before our options."""

    def __init__(self, settings: Settings, profile: Profile | None) -> None:
        #: Only for quoted names, which are sought beside their includer first.
        self.quote: list[str] = []
        self.user = list(settings.include_dirs)
        self.system = list(settings.system_include_dirs)
        #: Those of a dialect's built-in headers.
        self.last: list[str] = []
        if profile:
            self.quote = profile.quote_directories
            self.user = profile.user_directories + self.user
            self.system = profile.system_directories + self.system + profile.standard_directories
        if self.system:
            # As in gcc, or `#include_next` would find a header again. A system directory stays one.
            seen: set[Hashable] = set()
            self.system = _unseen(self.system, seen)
            self.user = _unseen(self.user, seen)

    def directories(self) -> list[str]:
        return self.quote + self.user + self.system + self.last

    def after_holder(self, path: str) -> int:
        """The index after that of the innermost directory that holds a file; 0 if none does."""
        holders = [
            (len(directory), index + 1)
            for index, directory in enumerate(self.directories())
            if path.startswith(os.path.join(directory, ""))
        ]
        return max(holders, default=(0, 0))[1]

    def is_system(self, index: int) -> bool:
        return 0 <= index - len(self.quote) - len(self.user) < len(self.system)


def _unseen(directories: list[str], seen: set[Hashable]) -> list[str]:
    kept = []
    for directory in directories:
        if (identity := identity_of(directory or os.curdir)) not in seen:
            seen.add(identity)
            kept.append(directory)
    return kept


def identity_of(path: str) -> Hashable:
    """The same for each path to one file."""
    try:
        status = os.stat(path)
    except OSError:
        return os.path.realpath(path)
    except ValueError:  # no file has such a name
        return path
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)
