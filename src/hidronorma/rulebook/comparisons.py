"""Comparisons between terms of any type."""

import numpy as np

from hidronorma.facts import logic
from hidronorma.facts.columns import Check, Labels, Numbers, Truths, explained, merge
from hidronorma.facts.store import Rows
from hidronorma.problems import RefusedError, suggestion
from hidronorma.rulebook.dimensions import common_unit, expect
from hidronorma.rulebook.scope import Term
from hidronorma.text import Text, both, fold, quoted


def _incomparable() -> RefusedError:
    return RefusedError(Text("esos dos valores no se pueden comparar.", "those two cannot be compared."))


def compare(actual: Term, relation: str, limit: Term) -> Truths:
    if isinstance(actual, Numbers) and isinstance(limit, Numbers):
        shown = common_unit(limit, actual)
        return logic.compare(expect(actual, shown), relation, expect(limit, shown))
    if relation not in ("==", "!="):
        raise _incomparable()
    if isinstance(limit, str):
        return contains(actual, [limit], negated=relation == "!=")
    if isinstance(actual, Labels) and isinstance(limit, Labels):
        same, unknown = actual.value == limit.value, actual.open | limit.open
    elif isinstance(actual, Truths) and isinstance(limit, Truths):
        same, unknown = actual.yes == limit.yes, actual.open | limit.open
    elif isinstance(actual, Rows) and isinstance(limit, Rows) and actual.kind == limit.kind:
        same, unknown = actual.index == limit.index, (actual.index < 0) | (limit.index < 0)
    else:
        raise _incomparable()
    holds = np.asarray(same, dtype=bool) == (relation == "==")
    result = Truths(
        holds & ~unknown, ~holds & ~unknown, gaps=explained(merge(actual.gaps, limit.gaps), unknown)
    )
    if isinstance(actual, Rows) or isinstance(limit, Rows):
        return result
    return logic.proven(result, Check(actual, relation, limit))


def contains(actual: Term, options: list[Term], *, negated: bool = False) -> Truths:
    """Whether a choice is among some words, or a figure among some figures."""
    words = [option for option in options if isinstance(option, str)]
    if isinstance(actual, Numbers) and options:
        found = logic.chained(logic.one_holds, [compare(actual, "==", option) for option in options])
        return logic.opposite(found) if negated else found
    if not isinstance(actual, Labels) or len(words) < len(options):
        raise _incomparable()
    if actual.choices:
        for word in words:
            if word not in actual.choices.labels:
                cause = Text("{w} no es una de las opciones.", "{w} is not one of the options.")
                raise RefusedError(cause.format(w=quoted(word)), suggestion(word, actual.choices.labels))
        shown = tuple(actual.choices.labels[word] for word in words)
        wanted, spelt = set(words), str
    else:
        shown = tuple(map(both, words))
        wanted, spelt = set(map(fold, words)), lambda item: fold(str(item))  # type: ignore[assignment]
    known = ~actual.open
    among = np.zeros(len(known), bool)
    among[known] = [
        not wanted.isdisjoint(map(spelt, v)) if isinstance(v, list) else spelt(v) in wanted
        for v in actual.value[known].tolist()
    ]
    holds = among != negated
    result = Truths(holds & known, ~holds & known, gaps=actual.gaps)
    return logic.proven(result, Check(actual, "not in" if negated else "in", shown))
