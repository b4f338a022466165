"""The directives that change macros: `#bind`, `#expand`, `#gather`, `#scatter`, `#environment`."""

from __future__ import annotations

from xcpp.c.expansion.expander import DIRECTIVE
from xcpp.c.expansion.macros import Macro, read_name
from xcpp.c.expansion.replacement import VA_ARGS, VA_OPT
from xcpp.c.syntax.tokens import SPACE, significant, trimmed
from xcpp.ellipsis import codes
from xcpp.ellipsis.brackets import OPENER
from xcpp.ellipsis.lists import split_items
from xcpp.ellipsis.tail import VA_TAIL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.syntax.lines import Directive
    from xcpp.c.syntax.tokens import Token
    from xcpp.ellipsis.preprocessor import EllipsisPreprocessor

_OPERATORS = frozenset(("#", "##", VA_ARGS, VA_OPT, VA_TAIL, OPENER))
_STEPS_PER_TOKEN_READ = 6
_TOKENS_COPIED_PER_STEP = 16


class Directives:
    def __init__(self, preprocessor: EllipsisPreprocessor) -> None:
        self._preprocessor = preprocessor
        self._definitions = preprocessor.definitions
        self._macros = preprocessor.macros
        #: The bodies that hold no operator, by name, so that growing one needs no new check.
        self._plain: dict[str, Macro] = {}
        preprocessor.directives.update(
            bind=self._bind,
            expand=self._expand,
            gather=self._gather,
            scatter=self._scatter,
            environment=self._environment,
        )
        preprocessor.definitions.definers.add("bind")
        preprocessor.conditionals.add_opener("always", preprocessor.conditionals.always)
        preprocessor.conditionals.add_closer("end")

    def _bind(self, directive: Directive) -> None:
        token = read_name(directive)[0]
        self._definitions.check_unreserved(token)
        self._definitions.define(directive)
        self._preprocessor.scopes[-1].append(token.name)

    def _expand(self, directive: Directive) -> None:
        tokens = self._preprocessor.expander.expand(directive.tokens(), DIRECTIVE)
        self._preprocessor.run_tokens(tokens, directive.place, directive.role)

    def _environment(self, directive: Directive) -> None:
        token = self._definitions.sole_name(directive)
        value = self._preprocessor.settings.environment.get(token.text)
        if value is not None:
            self._preprocessor.budget.spend(2 * len(value), token.source, token.offset)
            self._definitions.define_text(token.text, value, "<environment>")

    def _gather(self, directive: Directive) -> None:
        token, index = read_name(directive)
        self._definitions.check_name(token, directive)
        added = directive.tokens_from(index)
        if additions := self._preprocessor.punctuators.additions_to(token):
            token = additions
        self._definitions.check_unreserved(token)
        known = self._macros.get(token.name) or Macro(token, None, [])
        space = [SPACE] if known.body() and added and added[0].name != "," else []
        self._replace(known, [*known.body(), *space, *added], added, token)

    def _scatter(self, directive: Directive) -> None:
        names = significant(directive.tokens())
        if len(names) < 2:
            raise directive.malformed("needs the name of a list, then a name for each item")
        for token in names:
            self._definitions.check_name(token, directive)
            self._definitions.check_unreserved(token)
        token, *targets = names
        known = self._macros.get(token.name)
        if not known or (known.parameters and known.parameters.names):
            message = f"{token.quoted()} is not a list, which is a macro that has no parameters"
            raise token.failure(codes.BAD_LIST, message)
        items = split_items(known.body(), len(targets))
        items += [[]] * (len(names) - len(items))
        self._replace(known, items.pop(), [], token)
        for target, item in zip(targets, items, strict=True):
            self._replace(Macro(target, None, []), item, item, target)

    def _replace(self, known: Macro, body: list[Token], added: list[Token], place: Token) -> None:
        """Give a macro a body that differs from its own by `added`, or by being shorter."""
        name = known.token.name
        unchecked = added if self._plain.get(name) is known else body
        has_parameters = known.parameters and known.parameters.names
        is_plain = not has_parameters and _OPERATORS.isdisjoint([t.name for t in unchecked])
        steps = _STEPS_PER_TOKEN_READ * len(unchecked if is_plain else body)
        self._preprocessor.budget.spend(
            10 + steps + len(body) // _TOKENS_COPIED_PER_STEP, place.source, place.offset
        )
        if is_plain:
            self._macros[name] = self._plain[name] = Macro(known.token, known.parameters, body)
        else:
            make_macro = self._preprocessor.make_macro
            self._macros[name] = make_macro(known.token, known.parameters, trimmed(body))
