"""The levels that hold a diverted river back: the cofferdam, and the dam as it rises."""

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, Truths, missing
from hidronorma.facts.store import Facts
from hidronorma.text import Text
from hidronorma.units.magnitudes import LEVEL


def _lowest(facts: Facts, path: str, field: str, member: Truths | None = None) -> Numbers:
    """The lowest level in each diversion's list; where the list has none, it is asked for."""
    size, many = facts.size("diversion"), facts.many(path)
    levels = facts.numbers(f"{many.kind}.{field}").take(many.index)
    member = Truths.of(np.ones(len(levels), bool)) if member is None else member.take(many.index)
    none = np.bincount(many.owner[~member.no], minlength=size) == 0
    lowest = ranges.negative(ranges.greatest(ranges.negative(levels), many.owner, size, member))
    return lowest.without(none, missing(path))


@fact(
    "diversion.cofferdam_level",
    LEVEL,
    Text("corona de la ataguía de aguas arriba", "upstream cofferdam crest"),
    Text("La más baja de las ataguías de aguas arriba.", "The lowest of the upstream cofferdams."),
)
def cofferdam_level(facts: Facts) -> Numbers:
    upstream = facts.labels("cofferdam.position").among("upstream")
    return _lowest(facts, "diversion.cofferdams", "crest_level", upstream)


@fact(
    "diversion.first_closure_level",
    LEVEL,
    Text("cota de avance al iniciar el cierre", "level built when closure starts"),
    Text("La más baja de las etapas del cierre.", "The lowest of the closure stages."),
)
def first_closure_level(facts: Facts) -> Numbers:
    return _lowest(facts, "diversion.closure_stages", "built_level")
