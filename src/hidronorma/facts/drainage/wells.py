"""The water that reaches each infiltration well, and the water that reaches none."""

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, Truths, failure, missing
from hidronorma.facts.drainage.flows import external_inflows
from hidronorma.facts.drainage.layout import layout_of, widened
from hidronorma.facts.drainage.runoff import (
    EFFECTIVE,
    LOG_SCALES,
    ON_CURVE,
    SUM_UPSTREAM,
    TIME,
    Paths,
    effective_areas,
    gathered,
    on_curve,
    paths_to_ends,
    summed_by,
)
from hidronorma.facts.drainage.systems import STORM, not_negative, summed
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.drainage import Drainage
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, INTENSITY, LAND_AREA, LENGTH, MINUTES

from_pack("infiltration_well.concentration_time", MINUTES, TIME)

_IN_SERIES = failure(
    Text(
        "Aguas arriba hay otros pozos de absorción, y no se sabe cuánto del gasto se queda en ellos.",
        "There are other infiltration wells upstream, and how much of the flow they take is not known.",
    )
)
_BYPASSED = failure(
    Text(
        "El agua de algunas áreas de aportación no llega a ningún pozo de absorción.",
        "The water of some catchments reaches no infiltration well.",
    )
)


def _at_wells(facts: Facts, at_manholes: Numbers, whole: Numbers) -> Numbers:
    """Each well's manhole's figure; the whole project's where it names none."""
    manhole = facts.rows("infiltration_well.manhole").index
    return ranges.select(manhole >= 0, at_manholes.take(manhole), summed(whole, len(manhole)))


@fact("infiltration_well.effective_area", LAND_AREA, EFFECTIVE, SUM_UPSTREAM)
def well_area(facts: Facts) -> Numbers:
    areas, unlisted = effective_areas(facts), bool(facts.many("storm.catchments").gaps)
    found = _at_wells(facts, gathered(facts, areas, at_manholes=True), areas)
    return found.without(np.full(len(found), unlisted), missing("storm.catchments"))


@fact("infiltration_well.external_flow", FLOW, Text("gasto externo acumulado", "accumulated external flow"))
def well_external_flow(facts: Facts) -> Numbers:
    inflows = external_inflows(facts, STORM)
    return _at_wells(facts, layout_of(facts, STORM).arriving(None, inflows), inflows)


@fact(
    "infiltration_well.group_flow",
    FLOW,
    Text("gasto de diseño de los pozos de absorción", "design flow of the infiltration wells"),
    Text(
        "Suma de los pozos de absorción que reciben la misma agua.",
        "The sum of the infiltration wells that take the same water.",
    ),
)
def group_flow(facts: Facts) -> Numbers:
    flows = not_negative(facts.numbers("infiltration_well.design_flow"))
    manhole = facts.rows("infiltration_well.manhole").index
    layout = layout_of(facts, STORM)
    own = summed_by(flows, manhole, layout.manholes)
    helped = layout.arriving(None, own)
    at_manholes = widened(own, own.low, helped.high, {_IN_SERIES: helped.high > own.high})
    return _at_wells(facts, at_manholes, flows)


@fact(
    "storm.all_reaches_wells",
    bool,
    Text("ningún área queda fuera de los pozos de absorción", "no catchment bypasses the wells"),
)
def all_reaches_wells(facts: Facts) -> Truths:
    layout, wells = layout_of(facts, STORM), facts.rows("infiltration_well.manhole").index
    # A last entry answers for row -1, a catchment that names no manhole or no reach.
    served = np.isin(np.arange(layout.manholes + 1), wells)
    leads = Drainage(layout.end, layout.start).downstream_of(np.zeros(len(layout.end), bool), served)
    served[layout.start[leads & (layout.start >= 0)]] = True
    reach, manhole = (facts.rows(f"storm_catchment.{name}").index for name in ("reach", "manhole"))
    lost = ~served[manhole] & ~np.append(leads, False)[reach] & ((reach >= 0) | (manhole >= 0))
    lost &= effective_areas(facts).high > 0
    holds = np.array([not len(wells) or (wells < 0).any() or not lost.any()])
    return Truths(holds, np.zeros(1, bool), gaps={_BYPASSED: ~holds})


def _paths(facts: Facts) -> Paths:
    """The longest way to each well's manhole, by a reach or straight from a catchment."""
    layout, piped = layout_of(facts, STORM), paths_to_ends(facts)
    ends = np.append(layout.end[: layout.reaches], facts.rows("storm_catchment.manhole").index)
    length = np.append(piped.length.value, facts.numbers("storm_catchment.flow_length").value)
    fall = np.append(piped.drop.value, facts.numbers("storm_catchment.drop").value)
    order = np.argsort(length, kind="stable")  # An unknown length sorts last, and so prevails.
    longest = np.full(layout.manholes + 1, -1)
    longest[ends[order]] = order
    longest[-1] = -1
    at = longest[facts.rows("infiltration_well.manhole").index]
    return Paths(
        Numbers.of(np.append(length, np.nan)[at], missing("storm_catchment.flow_length")),
        Numbers.of(np.append(fall, np.nan)[at], missing("storm_catchment.drop")),
    )


_TO_WELL = Text(
    "El del recorrido más largo desde un área de aportación hasta el pozo.",
    "That of the longest path from a catchment to the well.",
)


@fact(
    "infiltration_well.flow_length",
    LENGTH,
    Text("recorrido hasta el pozo", "flow path to the well"),
    _TO_WELL,
)
def flow_length(facts: Facts) -> Numbers:
    return facts.shared(_paths).length


@fact("infiltration_well.drop", LENGTH, Text("desnivel del recorrido", "drop along the flow path"), _TO_WELL)
def drop(facts: Facts) -> Numbers:
    return facts.shared(_paths).drop


@fact("infiltration_well.curve_intensity", INTENSITY, ON_CURVE, LOG_SCALES)
def curve_intensity(facts: Facts) -> Numbers:
    """The project's, for a well that takes all its water; a part of the area concentrates sooner."""
    area = facts.numbers("infiltration_well.effective_area")
    whole = np.isclose(area.high, effective_areas(facts).high.sum()) & np.isclose(
        area.low, effective_areas(facts).low.sum()
    )
    project = facts.numbers("storm.concentration_time").take(np.zeros(len(area), np.intp))
    return on_curve(
        facts, ranges.select(whole, project, facts.numbers("infiltration_well.concentration_time"))
    )
