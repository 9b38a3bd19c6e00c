"""The levels that hold a diverted river back: the cofferdam, and the dam as it rises."""

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, Truths, merge, missing
from hidronorma.facts.dams.curves import lacking, series
from hidronorma.facts.dams.floods import FINE, route_pools, steady_start
from hidronorma.facts.dams.ratings import given_ratings
from hidronorma.facts.store import Facts
from hidronorma.text import Text
from hidronorma.units.magnitudes import LARGE_FLOW, LEVEL

_SHORT_RATING = missing(
    "diversion.auxiliary_rating",
    Text(
        "La curva de gastos del conducto auxiliar no abarca la cota de avance.",
        "The auxiliary conduit's rating curve does not span the level built.",
    ),
)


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


@fact(
    "diversion.closure_level", LEVEL, Text("nivel del agua en el cierre", "pool level during closure"), FINE
)
def closure_level(facts: Facts) -> Numbers:
    floods = series(facts, "diversion.closure_flood", "time", "flow")
    outlets = given_ratings(facts, "diversion.auxiliary_rating")[:2]
    curves = series(facts, "diversion.curve", "level", "volume")
    return route_pools(floods, curves, outlets, steady_start(floods, outlets)).level


@fact(
    "diversion.auxiliary_capacity",
    LARGE_FLOW,
    Text("capacidad del conducto auxiliar", "capacity of the auxiliary conduit"),
    Text(
        "Leída en su curva de gastos, con el agua en la cota de avance más baja.",
        "Read from its rating curve, with the water at the lowest level built.",
    ),
)
def auxiliary_capacity(facts: Facts) -> Numbers:
    ratings, unrated, _ = given_ratings(facts, "diversion.auxiliary_rating")
    level = facts.numbers("diversion.first_closure_level")
    gaps = merge(unrated, level.gaps)
    low, high = np.full((2, len(level)), np.nan)
    for row, rating in ratings.items():
        if not lacking(gaps, row):
            low[row] = np.interp(level.value[row], *rating, left=0.0)
            high[row] = np.interp(level.value[row], *rating, right=np.inf)
    return Numbers.between(low, low, high, merge(gaps, {_SHORT_RATING: low < high}))
