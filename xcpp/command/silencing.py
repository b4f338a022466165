"""`-Wno-CODE`: which warnings are not to be shown."""

from __future__ import annotations

import importlib.util

from xcpp.codes import Code
from xcpp.command.arguments import UsageError
from xcpp.shared import DIALECTS

_WARNINGS_START_WITH = "XC9"


def silenced_codes(words: list[str], dialect: str) -> set[str]:
    """`words` are what follows each `-W`. One set of flags can serve every dialect."""
    return {_code(word, dialect) for word in words}


def _code(word: str, dialect: str) -> str:
    if not word.startswith("no-"):
        raise UsageError(f"there is no -W{word}; write -Werror, or -Wno-CODE as in -Wno-XC9001")
    code = word.removeprefix("no-").upper()
    # Each package takes time to import, and this dialect's is loaded already.
    packages = ["xcpp", DIALECTS[dialect].package, *[facts.package for facts in DIALECTS.values()]]
    if not any(code in _declared(package) for package in packages):
        known = {id for package in packages for id in _declared(package)}
        listed = ", ".join(sorted(id for id in known if id.startswith(_WARNINGS_START_WITH)))
        raise UsageError(f"-W{word} names no warning; the codes are {listed}")
    if not code.startswith(_WARNINGS_START_WITH):
        raise UsageError(f"{code} is an error, which -W{word} cannot silence")
    return code


def _declared(package: str) -> set[str]:
    name = f"{package}.codes"
    if not importlib.util.find_spec(name):  # a layer over C may have none of its own
        return set()
    codes = importlib.import_module(name)
    return {code.id for code in vars(codes).values() if isinstance(code, Code)}
