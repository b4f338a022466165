"""Golden-file tests for preprocessors, as a pytest plugin.

`XcppFixture`, the type of the `xcpp` fixture, is the one public name; every submodule is private.

PYTEST_DONT_REWRITE: pytest need not warn if this package was imported before it started.
"""

# Submodules are imported as `import pytest_xcpp.x as x`. After pytester has restored `sys.modules`,
# `from pytest_xcpp import x` would give the previous run's module, with the previous run's classes.

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pytest_xcpp.collection.fixture import XcppFixture
else:

    def __getattr__(name: str) -> object:
        # On demand, because every pytest run imports this package.
        if name == "XcppFixture":
            from pytest_xcpp.collection.fixture import XcppFixture

            return XcppFixture
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = ["XcppFixture"]
