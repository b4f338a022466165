"""The command-line options and ini keys. docs/plugin-options.md is checked against these."""

from __future__ import annotations

from typing import Any

import pytest

#: Each option's operand, if it takes one, and its help.
OPTIONS = {
    "update": (None, "record the missing and differing goldens of the selected cases"),
    "review": (None, "after the run, show each changed golden, to accept or reject"),
    "impl": (
        "[NAME=]COMMAND",
        "test this program instead of the built-in expander, which is named 'builtin'; repeatable."
        " Placeholders: {input} {stdin} {output} {includes} {defines} {dialect}",
    ),
    "reject-status": ("N[,N]", "the exit statuses by which a program rejects; others are crashes"),
    "compiler": ("COMMAND", "the compiler whose headers C cases see, and that builds translations"),
    "timeout": ("S", "seconds that a case may take (default: 10; to compile or expand C, 60)"),
    "max-steps": ("N", "the built-in expander's limit on work"),
    "max-depth": ("N", "its limit on nesting"),
    "max-size": ("N", "its limit on the characters of a text"),
    "max-import-depth": ("N", "its limit on nested files"),
    "compare": ("MODE", "compare every case by bytes, exact, lines or tokens"),
    "level": ("L", "run the cases up to published, decided or extension"),
    "dialect": ("D", "run the cases of this dialect; repeatable"),
    "rule": ("ID", "run the cases that cite this rule, which may be a glob; repeatable"),
    "suite": (None, "run the conformance suite that is shipped in the package"),
    "known-failures": ("FILE", "a list of the node ids that must fail"),
    "record-failures": (None, "bring the file of --xcpp-known-failures up to date"),
    "report": ("FILE", "write the results to a .json, .md or .html file; repeatable"),
    "cov": (None, "list the macros and branches of imported files that no case reached"),
    "cov-fail-under": ("N", "fail if macro coverage is under N percent"),
    "cov-report": ("FILE", "write macro coverage as LCOV"),
    "strict": (None, "fail an input that has no golden, and a golden that has no input"),
    "fuzz": (
        "N",
        "run N random programs on --xcpp-impl instead of any test, and shrink what fails",
    ),
    "fuzz-seed": ("SEED", "the same seed gives the same programs (default: a new one)"),
    "fuzz-out": ("FILE", "write what --xcpp-fuzz finds to this YAML case file"),
    "no-python": (None, "make the built-in expander refuse Python directives"),
    "no-compile": (None, "skip what would compile or run a translation"),
}
_REPEATABLE = ("impl", "dialect", "rule", "report")

LIMITS = ("max_steps", "max_depth", "max_size", "max_import_depth")
_NUMBER = "float" if pytest.version_tuple >= (8, 4) else "string"
#: Each ini key's type, and its help unless it is the twin of an option.
INI_KEYS: dict[str, tuple[Any, str | None]] = {
    "xcpp_impl": ("linelist", None),
    "xcpp_reject_status": ("args", None),
    "xcpp_compiler": ("string", None),
    **{f"xcpp_{name}": (_NUMBER, None) for name in LIMITS},
    "xcpp_timeout": (_NUMBER, None),
    "xcpp_compare": ("string", None),
    "xcpp_level": ("string", None),
    "xcpp_dialect": ("args", None),
    "xcpp_known_failures": ("string", None),
    "xcpp_report": ("linelist", None),
    "xcpp_cov": ("bool", None),
    "xcpp_cov_fail_under": (_NUMBER, None),
    "xcpp_cov_report": ("string", None),
    "xcpp_strict": ("bool", None),
    "xcpp_no_python": ("bool", None),
    "xcpp_no_compile": ("bool", None),
    "xcpp_case_files": ("args", "patterns of further YAML case files"),
    "xcpp_include_dirs": ("paths", "folders in which the cases' imports are sought"),
    "xcpp_suffixes": ("linelist", "further suffixes of pairs, as lines such as '.c = c'"),
    "xcpp_forced_includes": ("args", "headers that every C case includes first, as by -include"),
    "xcpp_undefines": ("args", "macros that every C case lacks, as by -U"),
    "xcpp_filters": ("linelist", "what varies in outputs, as lines such as '[0-9]+ ms => TIME'"),
    "xcpp_cov_omit": ("args", "patterns of files to leave out of macro coverage"),
}


def add_options(parser: pytest.Parser) -> None:
    group = parser.getgroup("xcpp", "golden tests for preprocessors")
    for name, (operand, help) in OPTIONS.items():
        how: dict[str, Any] = {"action": "store_true"}
        if operand:
            how = {"action": "append" if name in _REPEATABLE else "store", "metavar": operand}
        group.addoption(f"--xcpp-{name}", help=help, default=None, **how)
    for key, (kind, own_help) in INI_KEYS.items():
        default: dict[str, Any] = {"default": None} if kind == "float" else {}
        parser.addini(key, own_help or f"default for --{key.replace('_', '-')}", kind, **default)


def is_any_set(config: pytest.Config) -> bool:
    try:
        return any(config.getoption(f"--xcpp-{name}") is not None for name in OPTIONS) or any(
            (value := config.getini(key)) or type(value) is float for key in INI_KEYS
        )
    except (TypeError, ValueError, pytest.UsageError):  # `Settings` will say what is wrong
        return True
