"""What the names in an expression stand for."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from hidronorma.arrays import Ints, filled
from hidronorma.facts.columns import Column, Gap, Numbers, Truths, replace
from hidronorma.facts.store import Facts, Many, Rows
from hidronorma.rulebook.model import Constants, Step
from hidronorma.units.magnitudes import read_any

if TYPE_CHECKING:
    from hidronorma.rulebook.book import Rulebook

# A word is the key of a choice, a unit or the id of a doubt.
Term = Column | Rows | Many | str | list["Term"]

_WORD = re.compile(r"[^\W\d¼-¾]")

UNDECLARED = Gap("missing_data", field="declaration")
UNJUDGED = Gap("judgement")


@dataclass
class Scope:
    """The elements that an expression runs over, one position each, and the names it may use."""

    facts: Facts
    book: "Rulebook"
    subject: Rows
    constants: Constants = field(default_factory=dict)
    let: dict[str, str | Step] = field(default_factory=dict)
    named: dict[str, Rows] = field(default_factory=dict)  # Enclosing elements and loop variables.
    answers: dict[str, Truths] = field(default_factory=dict)  # For `declared()` and `judged()`.
    # Inside an aggregate: the scope around it, and each position's position there.
    outer: "tuple[Scope, Ints] | None" = None
    member: Rows | None = None
    steps: dict[str, Term | None] = field(default_factory=dict)  # The `let` names worked out so far.
    watch: Callable[[object, Term], None] | None = None  # Told of each node evaluated, for the trace.

    @property
    def size(self) -> int:
        return len(self.subject.index)

    def inside(self, name: str, many: Many) -> "Scope":
        """One position for each member of each position's list, which `name` then stands for."""
        member = Rows(many.kind, many.index)
        return replace(
            self,
            subject=self.subject.take(many.owner),
            named={key: rows.take(many.owner) for key, rows in self.named.items()} | {name: member},
            answers={key: truths.take(many.owner) for key, truths in self.answers.items()},
            outer=(self, many.owner),
            member=member,
        )

    def written(self, text: str | list[str]) -> Term:
        """A constant: a quantity, the key of a choice, or a list of either."""
        if isinstance(text, list):
            return [self.written(item) for item in text]
        if _WORD.match(text):
            return text
        value, _, unit = read_any(text)
        return Numbers.constant(value, self.size, unit)

    def everywhere(self, value: bool) -> Truths:
        return Truths(filled(self.size, value, bool), filled(self.size, not value, bool))
