"""The flows that a reach is checked with: the norm's, plus what comes from outside or through a pump."""

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.facts import ranges
from hidronorma.facts.columns import Numbers, failure, merge, missing
from hidronorma.facts.drainage.layout import layout_of, widened
from hidronorma.facts.drainage.systems import STORM, System, not_negative, or_else, reach_fact, shared
from hidronorma.facts.logic import LIMIT_TOLERANCE
from hidronorma.facts.store import Facts
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW

_ENDS_NAMED = 8

_HYDROGRAPH = failure(
    Text(
        "Aguas arriba entra un gasto variable, que no se transita: se toma entre cero y su pico.",
        "A varying flow enters upstream and is not routed: it is taken as between nothing and its peak.",
    )
)
_REGULATED = failure(
    Text(
        "Aguas arriba hay una bomba, un almacenamiento, un pozo de absorción o una estructura de control,"
        " que cambia el gasto.",
        "A pump, a storage, an infiltration well or a control structure upstream changes the flow.",
    )
)
_COMBINED = failure(
    Text(
        "El sistema también lleva agua de lluvia, que no está en el gasto sanitario.",
        "The system also carries rainwater, which is not in the sanitary flow.",
    )
)
_OFF_PEAK = failure(
    Text(
        "No se sabe cuánto del gasto externo sigue entrando a la hora del gasto mínimo.",
        "How much of the external inflow still enters at the hour of minimum flow is not known.",
    )
)
_DRY = missing(
    "storm.catchments",
    Text("Ningún área de aportación descarga en este tramo.", "No catchment drains to this reach."),
)


def external_inflows(facts: Facts, system: System) -> Numbers:
    """What enters each manhole from outside the project."""
    inflow = facts.numbers(f"{system.manhole}.inflow")
    peak = not_negative(inflow)
    varying = widened(peak, np.zeros(len(peak)), peak.high, {_HYDROGRAPH: ~inflow.open})
    return ranges.select(facts.truths(f"{system.manhole}.inflow_varies").yes, varying, or_else(inflow, 0))


@reach_fact(
    "external_flow",
    FLOW,
    Text("gasto externo acumulado", "accumulated external flow"),
    Text("Suma de los gastos externos de aguas arriba.", "The sum of the external inflows upstream."),
)
def external_flow(facts: Facts, system: System) -> Numbers:
    layout = layout_of(facts, system)
    return layout.at_reaches(layout.carried(on_manholes=external_inflows(facts, system)))


def _pumped(facts: Facts, system: System) -> Numbers:
    """What the pumps upstream of each reach deliver together."""
    layout = layout_of(facts, system)
    pumps = facts.labels(f"{system.link}.kind").among("pump").yes
    flows = ranges.select(
        pumps, not_negative(facts.numbers(f"{system.link}.flow")), Numbers.constant(0, len(pumps))
    )
    link = np.maximum(np.arange(len(layout.start)) - layout.reaches, -1)
    on_edges = ranges.select(link >= 0, flows.take(link), Numbers.constant(0, len(link)))
    return layout.at_reaches(layout.carried(on_edges))


def _with_stranded(facts: Facts, system: System, flow: Numbers) -> Numbers:
    """A forgotten reach looks like one more outfall: what ends at an unmarked one may belong anywhere."""
    layout = layout_of(facts, system)
    ends = np.setdiff1d(layout.end[layout.end >= 0], layout.start)
    marked = facts.labels(f"{system.manhole}.kind").among("outfall", "storage").yes
    wells = facts.rows("infiltration_well.manhole").index if system is STORM else ends[:0]
    loose = np.setdiff1d(ends[~marked[ends]], wells)
    if len(ends) < 2 or not len(loose):
        return flow
    into = np.isin(layout.end[: layout.reaches], loose)
    # A reach's own end is no further load on it.
    peaks = np.where(into, flow.high, 0.0)
    stranded = np.bincount(layout.end[: layout.reaches][into], peaks[into], layout.manholes)
    own = layout.graph.sum_to_outlet(np.where(np.isin(layout.end, loose), stranded[layout.end], 0.0))
    extra = peaks.sum() - np.nan_to_num(own[: layout.reaches], posinf=0.0)
    extra = np.where(extra > LIMIT_TOLERANCE * flow.low, extra, 0.0)
    return _widened_by(facts, system, flow, extra, loose)


def _with_unconnected(facts: Facts, system: System, flow: Numbers) -> Numbers:
    """An inflow at a manhole that no reach touches may belong anywhere."""
    layout = layout_of(facts, system)
    inflow = external_inflows(facts, system).high
    if system is STORM:
        wells = facts.rows("infiltration_well.manhole").index
    else:
        wells = layout.end[:0]
        inflow = np.where(facts.numbers("sewer_manhole.mean_inflow").value > 0, np.inf, inflow)
    outfall = facts.labels(f"{system.manhole}.kind").among("outfall").yes
    loose = np.setdiff1d(
        np.flatnonzero((inflow > 0) & ~outfall), np.concatenate([layout.start, layout.end, wells])
    )
    return _widened_by(facts, system, flow, np.full(len(flow), inflow[loose].sum()), loose)


def _widened_by(facts: Facts, system: System, flow: Numbers, extra: Floats, loose: Ints) -> Numbers:
    names = [str(facts.survey.names(system.manhole)[row]) for row in loose[:_ENDS_NAMED]]
    why = Text(
        "De estos pozos no sale ningún tramo: {n}. Márquelos como descarga o agregue el tramo que falta.",
        "No reach leaves these manholes: {n}. Mark them as outfalls, or add the missing reach.",
    ).format(n=", ".join(names) + (", …" if len(loose) > _ENDS_NAMED else ""))
    return widened(flow, flow.low, flow.high + extra, {missing(f"{system.manhole}.kind", why): extra > 0})


@reach_fact(
    "design_flow",
    FLOW,
    Text("gasto de diseño", "design flow"),
    Text(
        "El máximo extraordinario (sanitario) o el del método racional (pluvial), más los gastos externos.",
        "The extraordinary maximum (sanitary) or the rational method's (storm), plus external inflows.",
    ),
)
def design_flow(facts: Facts, system: System) -> Numbers:
    own = facts.numbers("storm_reach.rational_flow" if system is STORM else "sewer_reach.extraordinary_flow")
    flow = ranges.add(not_negative(own), facts.numbers(f"{system.reach}.external_flow"))
    layout, pumped = layout_of(facts, system), shared(facts, _pumped, system)
    controls = np.append(
        np.zeros(layout.reaches, bool), facts.labels(f"{system.link}.kind").among("direct").no
    )
    stores = facts.labels(f"{system.manhole}.kind").among("storage").yes
    if system is STORM:
        stores = stores | np.isin(np.arange(layout.manholes), facts.rows("infiltration_well.manhole").index)
    regulated = layout.below(controls, stores)[: layout.reaches]
    if system is STORM:
        unbounded, why = flow.high == 0, _DRY
    else:
        unbounded, why = facts.labels("sewer_reach.sewer.system").among("combined", "mixed").yes, _COMBINED
    low, high = np.where(regulated, 0.0, flow.low), np.where(unbounded, np.inf, flow.high + pumped.high)
    flow = widened(flow, low, high, merge({_REGULATED: regulated, why: unbounded}, pumped.gaps))
    return _with_unconnected(facts, system, _with_stranded(facts, system, flow))


@reach_fact(
    "low_flow",
    FLOW,
    Text("gasto mínimo de cálculo", "minimum flow used"),
    Text(
        "Sanitario: el gasto mínimo, con y sin gastos externos o bombeados. Pluvial: el que indique el"
        " proyecto; sin él, cualquiera hasta el de diseño.",
        "Sanitary: the minimum flow, with and without external or pumped flows. Storm: the one the project"
        " gives; without it, any up to the design flow.",
    ),
)
def low_flow(facts: Facts, system: System) -> Numbers:
    least = not_negative(facts.numbers(f"{system.reach}.min_flow"))
    if system is STORM:
        return ranges.smaller(least, facts.numbers("storm_reach.design_flow"))
    external, pumped = facts.numbers("sewer_reach.external_flow"), shared(facts, _pumped, system)
    why = {_REGULATED: pumped.high > 0, _OFF_PEAK: external.high > 0}
    return widened(least, least.low, least.high + external.high + pumped.high, why)
