"""Starting pytest again when it has taken the operand of one of our options for a test path.

Pytest chooses its root directory and ini file before it knows a plugin's options, from every word
that is an existing path. So `--xcpp-impl /opt/cpp` would lose the project's ini file and change
the node ids, while `--xcpp-impl=/opt/cpp` does not. No hook runs early enough to prevent that.
"""

from __future__ import annotations

import os
import shlex
from collections.abc import Iterable

import pytest

from pytest_xcpp.config.options import OPTIONS

_TAKE_OPERANDS = {f"--xcpp-{name}" for name, (operand, _) in OPTIONS.items() if operand}
_VARIABLE = "PYTEST_ADDOPTS"


def is_needed(config: pytest.Config) -> bool:
    return any(_joined(words) != words for words in (_typed(config), _from_environment()))


class Restart:
    """Empties the misled run, so that it loads no conftest.py and captures nothing."""

    def __init__(self, config: pytest.Config, parser: pytest.Parser, args: list[str]) -> None:
        args.clear()
        idle = parser.parse_known_args(["--noconftest", "--capture=no"])
        vars(config.known_args_namespace).update(vars(idle))

    @pytest.hookimpl(tryfirst=True)
    def pytest_cmdline_main(self, config: pytest.Config) -> int | pytest.ExitCode:
        with pytest.MonkeyPatch.context() as patch:
            if words := _from_environment():
                patch.setenv(_VARIABLE, shlex.join(_joined(words)))
            return pytest.main(_joined(_typed(config)), config.invocation_params.plugins)


def _typed(config: pytest.Config) -> list[str]:
    return [os.fspath(word) for word in config.invocation_params.args]


def _from_environment() -> list[str]:
    return shlex.split(os.environ.get(_VARIABLE, ""))


def _joined(words: Iterable[str]) -> list[str]:
    """The words, with `=` between each of our options and an operand that is an existing path."""
    joined: list[str] = []
    for word in words:
        is_operand = joined and joined[-1] in _TAKE_OPERANDS and "--" not in joined
        if is_operand and not word.startswith("-") and os.path.exists(word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
