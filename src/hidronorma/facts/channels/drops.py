"""Drops that follow one another along an alignment."""

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Gaps, Numbers, Truths, merge, spread
from hidronorma.facts.store import Facts
from hidronorma.text import Text, fold
from hidronorma.units.magnitudes import LENGTH

from_pack("channel_structure.counts_as_drop", bool, Text("cuenta como caída", "counts as a drop"))


def _routes(facts: Facts) -> tuple[Ints, Mask, Gaps]:
    """A number for each alignment, and the drops that fail to name theirs when others do."""
    route = facts.labels("channel_structure.route")
    possible = ~facts.truths("channel_structure.counts_as_drop").no
    if possible.sum() > 1 and route.open[possible].all():
        facts.assume(
            Text(
                "Ninguna caída indica su eje, así que se toman todas sobre el mismo.",
                "No drop names its alignment, so all are taken to be on the same one.",
            )
        )
    numbers: dict[str, int] = {}
    index = np.array([numbers.setdefault(fold(name or ""), len(numbers)) for name in route.value], np.intp)
    astray = possible & route.open & (possible & ~route.open).any()
    return index, astray, merge(route.gaps, where=astray)


def _nearest(route: Ints, station: Floats, members: Mask) -> Floats:
    """Each member's distance to the nearest other on its route; infinite if there is none."""
    rows = np.flatnonzero(members & ~np.isnan(station))
    rows = rows[np.lexsort((station[rows], route[rows]))]
    between = np.where(np.diff(route[rows]) == 0, np.diff(station[rows]), np.inf)
    nearest = np.full(len(route), np.inf)
    if len(rows):
        nearest[rows] = np.minimum(np.append(between, np.inf), np.append(np.inf, between))
    return nearest


def _on_same_route(route: Ints, rows: Mask) -> Ints:
    """How many of `rows` share each one's route."""
    return np.bincount(route[rows], minlength=len(route))[route]


@fact(
    "channel_structure.in_drop_series",
    bool,
    Text("es parte de una serie de caídas", "is one of a series of drops"),
    Text("Es una caída y hay otra en el mismo eje.", "It is a drop, and there is another on its alignment."),
)
def in_drop_series(facts: Facts) -> Truths:
    drop = facts.truths("channel_structure.counts_as_drop")
    route, astray, unnamed = facts.shared(_routes)
    yes = drop.yes & ~astray & (_on_same_route(route, drop.yes) > 1)
    no = drop.no | ((_on_same_route(route, ~drop.no) == 1) & ~astray.any())
    return Truths(yes, no, gaps=spread(merge(drop.gaps, unnamed), len(route), ~(yes | no)))


@fact(
    "channel_structure.drop_spacing",
    LENGTH,
    Text("distancia a la caída más cercana", "distance to the nearest drop"),
    Text(
        "Diferencia de cadenamientos con la caída más cercana del mismo eje.",
        "Difference in station from the nearest drop on the same alignment.",
    ),
)
def drop_spacing(facts: Facts) -> Numbers:
    drop, station = (
        facts.truths("channel_structure.counts_as_drop"),
        facts.numbers("channel_structure.station"),
    )
    route, astray, unnamed = facts.shared(_routes)
    unplaced = ~drop.no & station.open
    most = _nearest(route, station.value, drop.yes & ~astray)
    # A drop that is not placed could be anywhere, even next to this one.
    anywhere = (_on_same_route(route, unplaced) > 0) | astray.any()
    least = np.where(anywhere, 0.0, _nearest(route, station.value, ~drop.no))
    gaps = spread(merge(drop.gaps, unnamed, merge(station.gaps, where=unplaced)), len(route))
    least = np.where(np.isinf(least), np.nan, least)
    return Numbers.between(np.where(np.isinf(most), np.nan, most), least, most, gaps)
