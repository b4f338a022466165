"""Reference expanders for Xc++ and related preprocessors.

The names in ``__all__`` are the public interface; every submodule is private.

PYTEST_DONT_REWRITE: this package ships beside a pytest plugin, but has no test code.
"""

from xcpp.api import Expander, Result, expand, expand_file
from xcpp.diagnostics import XcppError, XcppWarning
from xcpp.limits import Limits
from xcpp.observer import Observer
from xcpp.source import Position

__version__ = "0.1.0"

__all__ = [
    "Expander",
    "Limits",
    "Observer",
    "Position",
    "Result",
    "XcppError",
    "XcppWarning",
    "expand",
    "expand_file",
]
