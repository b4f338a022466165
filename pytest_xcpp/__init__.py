"""Golden-file tests for preprocessors, as a pytest plugin.

`XcppFixture`, the type of the `xcpp` fixture, is the one public name; every submodule is private.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pytest_xcpp.fixture import XcppFixture
else:

    def __getattr__(name: str) -> object:
        # On demand, because every pytest run imports this package.
        if name == "XcppFixture":
            from pytest_xcpp.fixture import XcppFixture

            return XcppFixture
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = ["XcppFixture"]
