"""Having the C library keep the memory of huge texts, in a process that is ours to change.

glibc gives each block of over 32 MB back to the system, and fresh pages cost several times as much
as the copy that fills them. `benchmarks/xcpp_runaways.py` has the inputs that need this.
"""

from __future__ import annotations

import sys
from functools import cache

from xcpp.limits import Budget, Lease
from xcpp.source import Source

#: Below this many characters, loading `ctypes` would cost more than it saves.
_HUGE_TEXT = 4_000_000
_MOST_BYTES_KEPT = 2**30
_M_TRIM_THRESHOLD, _M_MMAP_MAX = -1, -4  # from malloc.h


class RecyclingBudget(Budget):
    def hold(self, size: int, source: Source, offset: int) -> Lease:
        if size >= _HUGE_TEXT and sys.platform == "linux":
            _keep_freed_memory()
        return super().hold(size, source, offset)


@cache
def _keep_freed_memory() -> None:
    try:
        import ctypes

        mallopt = ctypes.CDLL(None).mallopt
    except (ImportError, OSError, AttributeError):  # a bare Python, or another C library
        return
    mallopt(_M_MMAP_MAX, 0)
    mallopt(_M_TRIM_THRESHOLD, _MOST_BYTES_KEPT)
