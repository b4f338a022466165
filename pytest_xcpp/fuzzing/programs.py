"""Valid random programs, each with what the built-in expander makes of it."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pytest_xcpp.fuzzing.c_programs as c_programs
import pytest_xcpp.fuzzing.xcpp_programs as xcpp_programs
import xcpp
from pytest_xcpp.cases.model import LEVELS, Case, Passage
from pytest_xcpp.fuzzing.c_referee import Referee, Unspecified
from pytest_xcpp.fuzzing.grammar import Form, Hole, Node, Place, forms_of, rule_of
from pytest_xcpp.fuzzing.growing import Grower, by_row
from pytest_xcpp.implementations.interface import Job, scratch_folder
from pytest_xcpp.text import decode_output
from xcpp.shared import encode

GRAMMARS = {each.dialect: each for each in (xcpp_programs.GRAMMAR, c_programs.GRAMMAR)}

#: Counts and not seconds, so that a slow machine gets the same programs.
_LIMITS = xcpp.Limits(max_depth=100, max_steps=200_000, max_size=20_000)


@dataclass(frozen=True, kw_only=True)
class Program:
    tree: Node
    dialect: str
    text: str
    files: Mapping[str, str]
    output: str
    #: None if it is not to be compared.
    printed: str | None
    #: The comparison that the rules of the level bear out.
    mode: str
    #: The features that only expanding it shows, by the place of the node that has them.
    found: Mapping[Place, Collection[str]]

    @cached_property
    def features(self) -> frozenset[str]:
        return self.tree.features.union(*self.found.values())

    @property
    def level(self) -> str:
        levels = [node.form.row.level for _, node in self.tree.walk() if node.form]
        if self.mode == "exact" and xcpp_programs.PUBLISHED_LAYOUT not in self.features:
            levels.append("decided")
        return max(levels, key=LEVELS.index)

    @property
    def size(self) -> tuple[int, int]:
        whole = self.text + "".join(self.files.values())
        return whole.count("\n"), len(whole)

    def case(self, name: str, path: Path) -> Case:
        return Case(
            name=name,
            path=path,
            line=1,
            dialect=self.dialect,
            input=Passage(self.text, 1),
            files={name: Passage(text, 1) for name, text in self.files.items()},
            expected=self.output,
            stdout=self.printed,
            compare=self.mode,
            rules=tuple(sorted(set(filter(None, map(rule_of, self.features))))),
        )


class Generator:
    """A program depends on the arguments here, on its seed and number, and on nothing else."""

    def __init__(self, dialect: str, level: str | None = None, allow_python: bool = True) -> None:
        self.grammar = grammar = GRAMMARS[dialect]
        self.level = level or LEVELS[-1]
        self.forms = forms_of(grammar.rows, self.level, allow_python)
        self.carriers = forms_of(grammar.carriers, self.level, allow_python)
        self.features = {f for forms in self.forms.values() for one in forms for f in one.features}
        self._rows = by_row(self.forms)
        self._allow_python = allow_python

    def plainest(self, kind: str) -> Node:
        return self.plainest_of(self.forms[kind][0])

    def plainest_of(self, form: Form) -> Node:
        return Node(form.kind, form, tuple(map(self.plainest_filling, form.holes)))

    def plainest_filling(self, hole: Hole) -> Node | str:
        if hole.verb:
            return self.grammar.pools.get(hole.kind, "").partition(" ")[0]
        return Node(hole.kind, None, ()) if hole.repeat else self.plainest(hole.kind)

    def tree(self, seed: object, number: int, kind: str = "program") -> Node:
        """A text as it is grown, which is not always valid."""
        return Grower(self.grammar, self._rows, f"{seed}:{number}").grow(kind)

    def program(self, seed: object, number: int) -> Program:
        retries = (f"{seed}:{retry}" for retry in itertools.count())
        trees = (self.tree(each, number) for each in itertools.chain([seed], retries))
        return next(filter(None, map(self.mended, trees)))

    def mended(self, tree: Node) -> Program | None:
        """The program less each statement that makes it invalid, if that is enough."""
        if program := self.checked(tree):
            return program
        if unspecified := self._refereed(tree)[1]:
            tree = tree.without([each for at in unspecified for each in tree.repetition_at(at)])
            if program := self.checked(tree):
                return program
        statements = tree.statements()
        dropped: list[Place] = []
        start = 0
        while start < len(statements):
            # The longest valid start ends before the next statement to drop.
            valid, invalid = start, len(statements)
            while invalid - valid > 1:
                middle = (valid + invalid) // 2
                if self.checked(tree.without([*dropped, *statements[middle:]])):
                    valid = middle
                else:
                    invalid = middle
            dropped.append(statements[valid])
            start = valid + 1
            if program := self.checked(tree.without(dropped)):
                return program
        return None

    def checked(self, tree: Node) -> Program | None:
        """None unless the program is valid, and nothing in it is unspecified."""
        files: dict[str, str] = {}
        text, dialect = tree.text(files), self.grammar.dialect
        found, unspecified = self._refereed(tree)
        if unspecified:
            return None
        try:
            result = self._translate(text, files)
        except xcpp.XcppError:
            return None
        prints = dialect == "xcpp" and xcpp_programs.PRINTS_ERRORS not in tree.features
        has_layout = self.level != "published" or xcpp_programs.PUBLISHED_LAYOUT in tree.features
        return Program(
            tree=tree,
            dialect=dialect,
            text=text,
            files=files,
            output=decode_output(encode(result.output)),
            printed=decode_output(encode(result.printed)) if prints else None,
            mode="exact" if dialect == "xcpp" and has_layout else "tokens",
            found=found,
        )

    def _translate(self, text: str, files: Mapping[str, str]) -> xcpp.Result:
        passages = {name: Passage(file, 1) for name, file in files.items()}
        job = Job(text=text, dialect=self.grammar.dialect, origin=Path(), files=passages)
        with scratch_folder(job, job.name) as folder:
            expander = xcpp.Expander(
                dialect=job.dialect,
                include_dirs=[folder] if job.dialect == "c" else [],
                allow_python=self._allow_python,
                limits=_LIMITS,
            )
            return expander.run_file(folder / job.name)

    def _refereed(self, tree: Node) -> tuple[dict[Place, set[str]], list[Place]]:
        """The features of each phrase of C, and the phrases whose result is unspecified."""
        referee = Referee()
        found, unspecified = {}, []
        for place, node in tree.walk() if self.grammar.dialect == "c" else ():
            if node.form and node.kind.startswith(c_programs.MACRO):
                referee.define(node.text({}))
            elif node.form and node.kind == c_programs.PHRASE:
                try:
                    found[place] = referee.features_of(node.text({}))
                except Unspecified:
                    unspecified.append(place)
        return found, unspecified
