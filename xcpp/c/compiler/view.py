"""Making a translation see what a compiler sees: its macros, directives and queries."""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.compiler.answers import RefusedQuestion
from xcpp.c.compiler.pragmas import ClangPragmas, GccPragmas
from xcpp.c.compiler.traits import ASKED_QUERIES, OWN_QUERIES
from xcpp.c.expansion.expander import ARGUMENT
from xcpp.c.expansion.macros import read_name
from xcpp.c.syntax.lines import Directive
from xcpp.c.syntax.tokens import NOWHERE, significant
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.compiler.profile import Profile
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.tokens import Token

#: All that is ever sent to the compiler as an operand.
_OPERAND = r'[A-Za-z_]\w*(?:::[A-Za-z_]\w*)?|"[\w+=#-]*"'
_STEPS_PER_QUESTION = 500
# One that its file does not spell out needs a process of its own. It costs the same when the
# answer is known, since no result may depend on an earlier run.
_STEPS_PER_UNFORESEEN_QUESTION = 60_000


class View:
    def __init__(self, preprocessor: Preprocessor, profile: Profile) -> None:
        self._preprocessor = preprocessor
        self._profile = profile
        #: The questions that this translation has paid for.
        self.asked: set[str] = set()
        traits, macros = profile.traits, preprocessor.macros
        for name in (*preprocessor.standard.constants, preprocessor.standard.attribute_query):
            del macros[name]
        for name in {*OWN_QUERIES, "__FILE_NAME__"} - traits:
            del macros[name]
        for name in traits.intersection(ASKED_QUERIES):
            preprocessor.add_builtin(name, self._query)
        preprocessor.predefined.add("__TIMESTAMP__", preprocessor.predefined.timestamp)
        if "__has_embed" not in traits:
            del preprocessor.directives["embed"]
        if "elifdef" not in traits:
            preprocessor.conditionals.remove_clauses("elifdef", "elifndef")
        preprocessor.directives["import"] = preprocessor.includer.include
        preprocessor.directives["sccs"] = preprocessor.directives["ident"]
        kind = ClangPragmas if "clang" in traits else GccPragmas
        preprocessor.pragmas.rewrite = kind(preprocessor, self.answer).rewrite

    def define_macros(self) -> None:
        preprocessor = self._preprocessor
        source = Source(self._profile.definitions, NOWHERE.source.name, is_file=False)
        preprocessor.tolerance.is_in_system_header = True
        for line in preprocessor.lexicon.lines(source):
            if isinstance(line, Directive):
                preprocessor.macros.pop(read_name(line)[0].name, None)
                preprocessor.directives[line.name](line)
        preprocessor.tolerance.is_in_system_header = False

    def _query(self, use: Use) -> list[Token]:
        use.take_operand()
        name, written = use.token.name, self._joined(use.operand)
        expanded = self._joined(self._preprocessor.expander.expand(use.operand, ARGUMENT))
        is_plain = re.fullmatch(_OPERAND, expanded, re.ASCII)
        question = f"{name}({expanded})"
        if written != expanded and re.fullmatch(r"\w+", written, re.ASCII):
            # Whether a query expands its operand depends on the query and on the compiler.
            body = expanded if is_plain else "?"
            question = f"#undef {written}\n#define {written} {body}\n{name}({written})"
        elif not is_plain:
            message = f"{name} needs one name or string, not {use.token.derive(expanded).quoted()}"
            raise use.token.failure(codes.BAD_OPERATOR, message)
        return [use.token.derive(self.answer(question, use.token))]

    def _joined(self, tokens: list[Token]) -> str:
        words = " ".join([token.text for token in significant(tokens)])
        return words.replace(" :: ", "::")

    def answer(self, question: str, place: Token) -> str:
        text = self._preprocessor.file.source.text
        if question not in self.asked:
            self.asked.add(question)
            steps = _STEPS_PER_QUESTION if question in text else _STEPS_PER_UNFORESEEN_QUESTION
            self._preprocessor.budget.spend(steps, place.source, place.offset)
        try:
            return self._profile.answers.get(question, lambda: self._questions_in(text))
        except RefusedQuestion as refusal:
            message = f"the compiler refuses {question.splitlines()[-1]}{refusal}"
            raise place.failure(codes.BAD_OPERATOR, message) from None

    def _questions_in(self, text: str) -> list[str]:
        found = re.findall(rf"(__(?:has|is)_\w+) *\( *({_OPERAND}) *\)", text, re.ASCII)
        return [f"{name}({operand})" for name, operand in found if self._is_safe(name, operand)]

    def _is_safe(self, name: str, operand: str) -> bool:
        """Whether a question that a file seems to have is unlikely to be refused."""
        if name not in ASKED_QUERIES or name not in self._profile.traits:
            return False
        if "::" in operand and not name.endswith(("_c_attribute", "_cpp_attribute")):
            return False
        return operand.startswith('"') == (name == "__has_warning")
