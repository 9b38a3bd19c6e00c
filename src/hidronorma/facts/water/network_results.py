"""Pressures, flows and velocities in the distribution network."""

from dataclasses import replace

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Labels, Numbers, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.bores import NARROWEST
from hidronorma.facts.water.network_bounds import State
from hidronorma.facts.water.network_graph import model_of
from hidronorma.facts.water.network_states import peak, peak_from_top, static
from hidronorma.hydraulics.friction import area
from hidronorma.project.network import DISTRIBUTIONS, Network, Pipe, Source
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, HEAD, LEVEL, NOMINAL_SIZE, PRESSURE, VELOCITY
from hidronorma.units.trade import trade_size

# A model's bore down to this share of a size may be that nominal size: RD-9 polyethylene has 0.89 at 3 in.
NARROWEST_MODELLED = 0.85

_SOLVED = Text(
    "Solución de la red en flujo permanente (motor de EPANET, método del gradiente)",
    "The network's steady-state solution (EPANET engine, gradient method)",
)
_PEAK = _SOLVED + Text(
    " en la hora de máximo consumo, con los tanques a nivel de plantilla.",
    " in the peak hour, with tanks at floor level.",
)
_MINUS_GROUND = Text("Cota piezométrica menos cota de terreno. ", "Piezometric level minus ground level. ")
_BORE_ONLY = missing(
    "pipe.diameter",
    Text(
        "El modelo solo da el diámetro interior; el nominal puede ser algo mayor.",
        "The model only gives the bore; the nominal size may be somewhat larger.",
    ),
)
_TOO_NARROW = missing(
    "pipe.diameter",
    Text(
        "El diámetro interior es demasiado chico para ese diámetro nominal; revise ambos.",
        "The bore is too small for that nominal size; check both.",
    ),
)
_PUMPED = missing(
    "network.distribution",
    Text(
        "Se indica distribución por gravedad, pero la red se alimenta por bombeo y no tiene tanque.",
        "Distribution is said to be by gravity, but a pump feeds the network and it has no tank.",
    ),
)


def _pressure(facts: Facts, state: State) -> Numbers:
    return ranges.subtract(state.head, facts.numbers("node.elevation"))


@fact("node.head", LEVEL, Text("cota piezométrica", "piezometric level"), method=_PEAK)
def head(facts: Facts) -> Numbers:
    return facts.shared(peak).head


@fact("node.pressure", PRESSURE, Text("carga disponible", "available head"), method=_MINUS_GROUND + _PEAK)
def pressure(facts: Facts) -> Numbers:
    return _pressure(facts, facts.shared(peak))


@fact(
    "node.full_tank_pressure",
    PRESSURE,
    Text("carga disponible con tanques llenos", "available head with full tanks"),
    method=_MINUS_GROUND
    + _SOLVED
    + Text(" en la hora de máximo consumo, con los tanques llenos.", " in the peak hour, with tanks full."),
)
def full_tank_pressure(facts: Facts) -> Numbers:
    return _pressure(facts, facts.shared(peak_from_top))


@fact(
    "node.static_pressure",
    PRESSURE,
    Text("presión estática", "static pressure"),
    method=_MINUS_GROUND
    + _SOLVED
    + Text(
        " sin consumo, con cada entrada en su nivel máximo.",
        " with no demand and each source at its highest.",
    ),
)
def static_pressure(facts: Facts) -> Numbers:
    return _pressure(facts, facts.shared(static))


@fact(
    "network.lowest_pressure",
    PRESSURE,
    Text("menor carga disponible de la red", "lowest available head in the network"),
    method=Text(
        "La menor entre los cruceros que dan servicio.", "The least among the junctions that serve users."
    ),
)
def lowest_pressure(facts: Facts) -> Numbers:
    count = facts.size("node")
    if not count:
        return Numbers.of(np.nan, missing("network.nodes"))
    depth, served = ranges.negative(facts.numbers("node.pressure")), facts.truths("node.serves_users")
    return ranges.negative(ranges.greatest(depth, np.zeros(count, np.intp), 1, served))


@fact("pipe.flow", FLOW, Text("gasto", "flow"), method=_PEAK)
def flow(facts: Facts) -> Numbers:
    return facts.shared(peak).flow


@fact("pipe.head_loss", HEAD, Text("pérdida de carga", "head loss"), method=_PEAK)
def head_loss(facts: Facts) -> Numbers:
    return ranges.absolute(facts.shared(peak).loss)


@fact(
    "pipe.velocity",
    VELOCITY,
    Text("velocidad", "velocity"),
    method=Text("V = |Q| / (π D² / 4)", "V = |Q| / (π D² / 4)"),
)
def velocity(facts: Facts) -> Numbers:
    return ranges.divide(
        ranges.absolute(facts.numbers("pipe.flow")), ranges.lift(area, facts.numbers("pipe.bore"))
    )


@fact("network.distribution", DISTRIBUTIONS, Network.specs()["distribution"].label)
def distribution(facts: Facts) -> Labels:
    """As written, unless the sources contradict it."""
    written, sources = facts.survey.column("network", Network.specs()["distribution"]), facts.elements(Source)
    assert isinstance(written, Labels)
    pumped = any(source.kind == "pump" for source in sources) and not any(s.is_tank for s in sources)
    return written.without(written.among("gravity").yes & pumped, _PUMPED)


@fact("pipe.diameter", NOMINAL_SIZE, Pipe.specs()["diameter"].label)
def diameter(facts: Facts) -> Numbers:
    """The nominal size as written; for a model's pipe without one, the sizes that its bore may stand for."""
    written = facts.survey.column("pipe", Pipe.specs()["diameter"])
    assert isinstance(written, Numbers)
    bore = facts.numbers("pipe.inner_diameter").value
    if (narrow := bore < NARROWEST * written.value).any():
        doubted = Numbers.between(written.value, bore, written.value, _TOO_NARROW)
        written = replace(ranges.select(narrow, doubted, written), step=written.step)
    if not model_of(facts):
        return written
    size = np.maximum(trade_size(np.round(bore, 9)), bore)
    sizes = Numbers.between(size, size, bore / NARROWEST_MODELLED, _BORE_ONLY)
    return replace(ranges.select(np.isnan(written.value), sizes, written), step=written.step)
