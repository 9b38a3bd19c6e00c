"""A loaded pack, as the calculations and the engine use it."""

from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import FACTS
from hidronorma.facts.columns import Column, Labels, Numbers, Truths, replace
from hidronorma.facts.lookup import Lookup
from hidronorma.facts.store import Facts, stamped
from hidronorma.problems import RefusedError
from hidronorma.rulebook.dimensions import expect
from hidronorma.rulebook.evaluator import finished, typed
from hidronorma.rulebook.model import Constants, Pack, Part, Rule, Step
from hidronorma.rulebook.scope import Scope, Term
from hidronorma.rulebook.syntax import parse
from hidronorma.rulebook.tables import build_lookup
from hidronorma.text import Text
from hidronorma.units.magnitudes import Magnitude, read_any

_ANSWERED_BY = {"declared": "declared()", "judgement": "judged()"}


class FullReading(NamedTuple):
    """A reading with what it leaves unchanged filled in."""

    label: Text
    when: str | None
    require: str | None
    constants: Constants
    let: dict[str, str | Step]


def readings_of(rule: Rule) -> list[FullReading]:
    """A plain rule is its only reading."""
    when, require = rule.when, rule.require or _ANSWERED_BY.get(rule.check)
    return [
        FullReading(
            r.label, r.when or when, r.require or require, rule.constants | r.constants, rule.let | r.let
        )
        for r in rule.readings
    ] or [FullReading(rule.title, when, require, rule.constants, rule.let)]


class Rulebook:
    def __init__(self, pack: Pack) -> None:
        self.pack, self.id = pack, pack.about.id
        self._lookups: dict[tuple[str, str | None], Lookup] = {}

    def amended(self, section: str, name: str, part: Part) -> "Rulebook":
        """The same pack with another value, table or constant under that name."""
        book = Rulebook(self.pack.model_copy(update={section: getattr(self.pack, section) | {name: part}}))
        book._lookups = {key: lookup for key, lookup in self._lookups.items() if key[0] != name}
        return book

    @cached_property
    def rules(self) -> Mapping[str, Rule]:
        return {rule.id: rule for rule in self.pack.rules}

    @cached_property
    def formulas(self) -> Mapping[str, Callable[[Facts], Column]]:
        return {path: partial(self._value, path) for path in self.pack.values}

    def _written(self, name: str) -> list[str]:
        constant = self.pack.constants[name]
        items = constant.value if isinstance(constant.value, list) else [constant.value]
        return [f"{item} {constant.unit}" if constant.unit else item for item in items]

    def figures(self, name: str) -> Floats | None:
        if name not in self.pack.constants:
            return None
        return np.array([read_any(item).value for item in self._written(name)])

    def constant(self, name: str, scope: Scope) -> Term:
        constant, items = self.pack.constants[name], self._written(name)
        if isinstance(constant.value, list):
            return scope.written(items)
        return finished(scope.written(items[0]), constant.label, None)

    def lookup(self, name: str, column: str | None = None) -> Lookup | None:
        if name not in self.pack.tables:
            return None
        if (name, column) not in self._lookups:
            self._lookups[name, column] = build_lookup(self.pack.tables[name], column)
        return self._lookups[name, column]

    def scope_of(self, path: str, facts: Facts) -> Scope:
        """The scope of the value `kind.name`, over every element of that kind."""
        value = self.pack.values[path]
        return Scope(facts, self, facts.every(path.partition(".")[0]), value.constants, value.let)

    def _value(self, path: str, facts: Facts) -> Column:
        value, scope = self.pack.values[path], self.scope_of(path, facts)
        column = finished(typed(parse(value.formula), scope, Column), value.label, value.unit)
        assert isinstance(column, Numbers | Truths | Labels)
        if isinstance(column, Truths):
            column = replace(column, proof=None)
        elif isinstance(column, Numbers):
            column = replace(column, literal=None)
        if value.assumes and typed(parse(value.assumes.when), scope, Truths).yes.any():
            facts.assume(Text(value.assumes.es, value.assumes.en))
        if path in FACTS:  # Calculations count on the type it was declared with.
            holds = FACTS[path].holds
            if isinstance(holds, Magnitude) and isinstance(column, Numbers):
                expect(column, holds.unit)
            try:
                column = stamped(column, holds)
            except TypeError:
                cause = Text(
                    "la fórmula no da el tipo de valor esperado.", "the formula gives the wrong type."
                )
                raise RefusedError(cause) from None
        return replace(column, path=path)
