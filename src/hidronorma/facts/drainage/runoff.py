"""The areas, flow paths and rain upstream of each storm reach. The pack turns them into flows."""

from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Ints
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, failure, merge, missing
from hidronorma.facts.drainage.layout import LOOP, layout_of, widened
from hidronorma.facts.drainage.systems import STORM, not_negative
from hidronorma.facts.store import Facts
from hidronorma.project.storm import RainPoint
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, INTENSITY, LAND_AREA, LENGTH, MINUTES, NUMBER

TIME = Text("tiempo de concentración", "time of concentration")
from_pack("storm.concentration_time", MINUTES, TIME)
from_pack("storm_reach.concentration_time", MINUTES, TIME)
from_pack("storm_catchment.design_coefficient", NUMBER, Text("coeficiente de cálculo", "coefficient used"))
from_pack("storm_reach.rational_flow", FLOW, Text("gasto por el método racional", "rational-method flow"))

_UNPLACED = missing(
    "storm_catchment.manhole",
    Text(
        "Hay áreas de aportación que no dicen en qué pozo o tramo descargan, o cuyo pozo no tiene tramos.",
        "Some catchments do not say which manhole or reach they drain to, or their manhole has no reaches.",
    ),
)
_PAST_CURVE = failure(
    Text(
        "El tiempo de concentración pasa de la mayor duración de la curva de lluvia.",
        "The time of concentration is beyond the rain curve's longest duration.",
    )
)


def _areas(facts: Facts) -> Numbers:
    return not_negative(facts.numbers("storm_catchment.area"))


def effective_areas(facts: Facts) -> Numbers:
    return ranges.multiply(_areas(facts), not_negative(facts.numbers("storm_catchment.design_coefficient")))


def summed_by(loads: Numbers, target: Ints, size: int) -> Numbers:
    placed = np.flatnonzero(target >= 0)
    return ranges.total(loads.take(placed), target[placed], size)


def gathered(facts: Facts, loads: Numbers, *, at_manholes: bool = False) -> Numbers:
    """A figure of the catchments, summed over those that drain to each reach, or to each manhole."""
    layout = layout_of(facts, STORM)
    reach, manhole = (facts.rows(f"storm_catchment.{name}").index for name in ("reach", "manhole"))
    entering = summed_by(loads, reach, layout.reaches), summed_by(loads, manhole, layout.manholes)
    total = layout.arriving(*entering) if at_manholes else layout.at_reaches(layout.carried(*entering))
    served = np.concatenate([layout.start, layout.end, facts.rows("infiltration_well.manhole").index])
    unplaced = (reach < 0) & ~np.isin(manhole, served[served >= 0])
    if facts.many("storm.catchments").gaps:
        rest, why = np.inf, missing("storm.catchments")
    else:
        rest, why = float(loads.high[unplaced].sum()), _UNPLACED
    return widened(total, total.low, total.high + rest, {why: np.full(len(total), rest > 0)})


EFFECTIVE = Text("área por coeficiente de escurrimiento", "area times runoff coefficient")
SUM_UPSTREAM = Text(
    "Suma de C·A de las áreas que descargan ahí o aguas arriba.",
    "The sum of C·A over the catchments that drain there or upstream.",
)


@fact(
    "storm_reach.drained_area",
    LAND_AREA,
    Text("área acumulada", "accumulated area"),
    Text(
        "Suma de las áreas que descargan en el tramo o aguas arriba.",
        "The sum of the catchments that drain to the reach or upstream.",
    ),
)
def drained_area(facts: Facts) -> Numbers:
    return gathered(facts, _areas(facts))


@fact("storm_reach.effective_area", LAND_AREA, EFFECTIVE, SUM_UPSTREAM)
def effective_area(facts: Facts) -> Numbers:
    return gathered(facts, effective_areas(facts))


class Paths(NamedTuple):
    length: Numbers
    drop: Numbers


def _paths(facts: Facts) -> Paths:
    layout = layout_of(facts, STORM)
    size, edges = layout.reaches, len(layout.start)
    run, fall, length, invert = map(
        facts.numbers,
        (
            "storm_catchment.flow_length",
            "storm_catchment.drop",
            "storm_reach.length",
            "storm_reach.start_invert",
        ),
    )
    # The catchment with the longest run at each manhole and reach; one of unknown run sorts last.
    by_run = np.argsort(run.value, kind="stable")
    at_reach, at_manhole = np.full(edges + 1, -1), np.full(layout.manholes + 1, -1)
    at_reach[facts.rows("storm_catchment.reach").index[by_run]] = np.arange(len(run))
    at_manhole[facts.rows("storm_catchment.manhole").index[by_run]] = np.arange(len(run))
    at_manhole[-1] = -1
    rank = np.maximum(at_reach[:-1], at_manhole[layout.start])
    entering = np.append(by_run, -1)[rank]
    entry = run.take(entering)
    way = layout.graph.longest_path(
        np.append(length.value, np.zeros(edges - size)), np.where(entering < 0, -np.inf, entry.value)
    )
    gaps = merge(
        {LOOP: layout.graph.below_loop, missing("storm.catchments"): np.isneginf(way.at_start)},
        {gap: layout.below(rows) for gap, rows in (entry.gaps | length.gaps).items()},
    )
    total = layout.at_reaches(Numbers.of(np.where(np.isinf(way.at_start), np.nan, way.at_start), gaps))
    origin = np.where(total.open, -1, way.origin[:size])
    overland = fall.take(np.append(entering, -1)[origin])
    piped = ranges.subtract(invert.take(np.where(origin < size, origin, -1)), invert)
    piped = ranges.select(origin == np.arange(size), Numbers.constant(0, size), piped)
    return Paths(total, ranges.add(overland, piped).without(total.open, total.gaps))


@fact(
    "storm_reach.flow_length",
    LENGTH,
    Text("recorrido hasta el tramo", "flow path to the reach"),
    Text(
        "El más largo: el recorrido de un área de aportación más los tramos que siguen hasta este.",
        "The longest: a catchment's own path plus the reaches that follow, to the start of this one.",
    ),
)
def flow_length(facts: Facts) -> Numbers:
    return facts.shared(_paths).length


@fact(
    "storm_reach.drop",
    LENGTH,
    Text("desnivel del recorrido", "drop along the flow path"),
    Text(
        "El desnivel de esa área más lo que baja la plantilla hasta el inicio del tramo.",
        "That catchment's drop plus the fall of the invert to the start of the reach.",
    ),
)
def drop(facts: Facts) -> Numbers:
    return facts.shared(_paths).drop


def paths_to_ends(facts: Facts) -> Paths:
    """The longest path to each reach, and through the whole of it."""
    paths = facts.shared(_paths)
    fall = ranges.subtract(facts.numbers("storm_reach.start_invert"), facts.numbers("storm_reach.end_invert"))
    return Paths(ranges.add(paths.length, facts.numbers("storm_reach.length")), ranges.add(paths.drop, fall))


def _longest(facts: Facts) -> Paths:
    """The path that ends farthest down the network."""
    (length, fall), size = paths_to_ends(facts), facts.size("storm_reach")
    outlets = np.flatnonzero(layout_of(facts, STORM).graph.is_outlet[:size])
    known = len(outlets) and not length.open[outlets].any()
    at = np.array([outlets[length.value[outlets].argmax()] if known else -1])
    unknown = np.array([not known])
    return Paths(
        length.take(at).without(unknown, missing("storm.flow_length")),
        fall.take(at).without(unknown, missing("storm.drop")),
    )


_THROUGH_NETWORK = Text(
    "El del recorrido más largo desde un área de aportación hasta una descarga de la red.",
    "That of the longest path from a catchment to an outfall of the network.",
)


@fact("storm.longest_path", LENGTH, Text("recorrido más largo", "longest flow path"), _THROUGH_NETWORK)
def longest_path(facts: Facts) -> Numbers:
    return facts.shared(_longest).length


@fact("storm.longest_path_drop", LENGTH, Text("desnivel del recorrido", "drop along it"), _THROUGH_NETWORK)
def longest_path_drop(facts: Facts) -> Numbers:
    return facts.shared(_longest).drop


def on_curve(facts: Facts, time: Numbers) -> Numbers:
    points = sorted((point.duration, point.intensity) for point in facts.elements(RainPoint))
    if not points:
        return Numbers.of(np.full(len(time), np.nan), missing("storm.intensity"))
    durations, intensities = np.array(points).T
    if (time.low < durations[0]).any():
        facts.assume(
            Text(
                "Con tiempos menores que la primera duración de la curva de lluvia se usa su intensidad.",
                "For times under the rain curve's first duration, the intensity of that duration is used.",
            )
        )
    value, low, high = (
        np.exp(np.interp(np.log(np.maximum(t, durations[0])), np.log(durations), np.log(intensities)))
        for t in (time.value, time.high, time.low)
    )
    past = time.high > durations[-1] * (1 + 1e-9)
    gaps = merge(time.gaps, {_PAST_CURVE: past & time.bounded})
    return Numbers.between(value, np.where(past, 0.0, low), high, gaps)


ON_CURVE = Text("intensidad en la curva de lluvia", "intensity on the rain curve")
LOG_SCALES = Text(
    "La de una duración igual al tiempo de concentración, interpolada en escala logarítmica.",
    "That of a duration equal to the time of concentration, interpolated on logarithmic scales.",
)


@fact("storm.curve_intensity", INTENSITY, ON_CURVE, LOG_SCALES)
def curve_intensity(facts: Facts) -> Numbers:
    return on_curve(facts, facts.numbers("storm.concentration_time"))


@fact("storm_reach.curve_intensity", INTENSITY, ON_CURVE, LOG_SCALES)
def reach_curve_intensity(facts: Facts) -> Numbers:
    return on_curve(facts, facts.numbers("storm_reach.concentration_time"))
