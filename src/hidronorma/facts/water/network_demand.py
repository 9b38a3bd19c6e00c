"""The demand loaded on each junction, and who is served there."""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import logic, ranges
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Numbers, Truths, merge, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_graph import everywhere, gaps_in, graph, model_of, network_of
from hidronorma.hydraulics.graph import reachable
from hidronorma.project.network import Node, Source
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW

_UNCHECKED = Text(
    "Las demandas de los cruceros se toman como las de la hora de máximo consumo; el proyecto no da un gasto"
    " de diseño con el cual compararlas.",
    "Junction demands are taken as those of the peak hour; the project gives no design flow to hold them"
    " against.",
)
_BLANKS = Text(
    "Los cruceros sin demanda se toman sin consumo, porque los demás ya suman el gasto de diseño.",
    "Junctions without a demand are taken to draw nothing, since the others add up to the design flow.",
)
_SPREAD = {
    "lots": Text(
        "El gasto de diseño se reparte entre los cruceros en proporción a sus lotes.",
        "The design flow is shared among the junctions in proportion to their lots.",
    ),
    "length": Text(
        "El gasto de diseño se reparte en proporción a la longitud de los tramos, la mitad en cada extremo.",
        "The design flow is shared in proportion to pipe length, half at each end of a pipe.",
    ),
}
_LOOKS_IDLE = missing(
    "node.serves_users",
    Text(
        "Parece no dar servicio: es una aportación, o no tiene consumo y está junto a un tanque, una bomba o"
        " una válvula reductora. Indique si lo da.",
        "It seems to serve nobody: it is an inflow, or draws nothing and stands by a tank, a pump or a"
        " reducing valve. Say whether it serves users.",
    ),
)
_DRAWS_ANYWAY = Gap(
    "judgement",
    text=Text(
        "Está marcado como que no da servicio, pero tiene demanda.",
        "It is marked as serving nobody, but has a demand.",
    ),
)


@dataclass(frozen=True)
class Loading:
    demand: Numbers
    spread: Floats  # The part of each demand that is our own sharing-out.
    required: Numbers  # The design flow that the demands should add up to; zero if there is none.


def _written(facts: Facts) -> tuple[Floats, Truths]:
    """The demands and the marks as the project gives them."""
    marks = facts.survey.column("node", Node.specs()["serves_users"])
    assert isinstance(marks, Truths)
    return facts.numbers("node.demand").value, marks


def _shares(facts: Facts, allocation: str, idle: Mask) -> Numbers:
    """The weight of each junction in the sharing-out."""
    net = facts.shared(graph)
    if allocation == "lots":
        lots = facts.numbers("node.lots")
        return ranges.select(lots.open & idle, Numbers.constant(0, net.count), lots)
    length, start, end = facts.numbers("pipe.length"), net.start[: net.pipes], net.end[: net.pipes]
    if length.open.any() or not net.pipes:
        why = gaps_in(length) or [missing("network.pipes")]
        return Numbers.of(np.full(net.count, np.nan), everywhere(why, net.count))
    ends = np.maximum((~idle[start]).astype(float) + ~idle[end], 1.0)
    weight = sum(np.bincount(side, length.value * ~idle[side] / ends, net.count) for side in (start, end))
    return Numbers.of(weight)


def loading(facts: Facts) -> Loading:
    network, net = network_of(facts), facts.shared(graph)
    written, marks = _written(facts)
    known, everyone = np.nan_to_num(written), np.zeros(net.count, np.intp)
    drawn = Numbers.of(np.maximum(known, 0).sum())
    own, norm = facts.numbers("network.design_flow"), facts.numbers("demand.max_hourly_flow")
    figures = [flow for flow in (own, norm) if flow.bounded[0]]
    figures += [Numbers.of(norm.low)] if not norm.bounded[0] and norm.low[0] > 0 else []
    required = ranges.larger(figures[0], figures[-1]) if figures else Numbers.of(0.0)
    idle = net.sources | marks.no
    by_lots = np.isnan(written[~idle]).all() and not facts.numbers("node.lots").open.all()
    allocation = network.demand_allocation or ("lots" if by_lots else "nodes")
    if allocation == "nodes":
        blank = np.isnan(written) & ~idle
        if not figures and not blank.all():
            facts.assume(_UNCHECKED)
        elif blank.any() and logic.covers(drawn, required).yes[0] and figures:
            facts.assume(_BLANKS)
            blank[:] = False
        value, high = np.where(blank, np.nan, known), np.where(blank, np.inf, known)
        return Loading(
            Numbers.between(value, known, high, missing("node.demand")), np.zeros(net.count), required
        )
    facts.assume(_SPREAD[allocation])
    flow = own if own.bounded[0] else norm
    if not flow.bounded[0]:
        why = [gap for gap in gaps_in(norm) if gap.field] or gaps_in(own)
        flow = Numbers.between(flow.value, np.maximum(flow.low, 0), flow.high, everywhere(why, 1))
    weight = _shares(facts, allocation, idle)
    if weight.open.any() or not weight.value.sum() > 0:
        why = gaps_in(weight) or [missing("node.lots" if allocation == "lots" else "network.pipes")]
        nothing = np.zeros(net.count)
        share = Numbers.between(nothing + np.nan, nothing, nothing + np.inf, everywhere(why, net.count))
    else:
        share = Numbers.of(weight.value / weight.value.sum())
    rest = ranges.larger(ranges.subtract(flow, drawn), Numbers.of(0.0))
    spread = ranges.multiply(rest.take(everyone), share)
    return Loading(ranges.add(Numbers.of(known), spread), np.nan_to_num(spread.value), required)


@fact(
    "node.design_demand",
    FLOW,
    Text("demanda de diseño", "design demand"),
    method=Text(
        "La demanda del crucero, más su parte del gasto de diseño si se reparte por lotes o por longitud.",
        "The junction's demand, plus its part of the design flow where that is shared by lots or by length.",
    ),
)
def design_demand(facts: Facts) -> Numbers:
    return facts.shared(loading).demand


@fact(
    "network.total_demand",
    FLOW,
    Text("demanda cargada a la red", "demand loaded on the network"),
    method=Text("Suma de las demandas, sin las aportaciones.", "The demands added up, inflows aside."),
)
def total_demand(facts: Facts) -> Numbers:
    count = facts.size("node")
    if not count:
        return Numbers.of(np.nan, missing("network.nodes"))
    drawn = ranges.larger(facts.numbers("node.design_demand"), Numbers.constant(0, count))
    return ranges.total(drawn, np.zeros(count, np.intp), 1)


@fact("node.is_source", bool, Text("es una entrada a la red", "is a network source"))
def is_source(facts: Facts) -> Truths:
    """Whether the project names it as one. With none named, nothing can be solved either."""
    return Truths.of(facts.shared(graph).sources)


def _by_works(facts: Facts, dry: Mask) -> Mask:
    """The `dry` junctions by a tank, a pump or a reducing valve, or on an unbranched main from one."""
    net = facts.shared(graph)
    tanks = net.sources.copy()
    if not model_of(facts) and tanks.any():
        tanks[facts.rows("source.node").index] = [source.is_tank for source in facts.elements(Source)]
    works = tanks.copy()
    works[net.start[net.is_pump]] = works[net.end[net.is_pump]] = True
    degree = np.bincount(np.concatenate([net.start, net.end]), minlength=net.count)
    passes = tanks | (dry & (works | (degree <= 2)))
    a, b = np.concatenate([net.start, net.end]), np.concatenate([net.end, net.start])
    usable = passes[a] & dry[b]
    near = reachable(net.count, a[usable], b[usable], np.flatnonzero(works), usable[usable])
    near[net.start[net.is_reducing]] = True
    return near & dry


@fact(
    "node.serves_users",
    bool,
    Text("da servicio", "serves users"),
    method=Text(
        "Lo que marque el proyecto. Sin marca lo da todo crucero, salvo una entrada sin demanda; queda en"
        " duda una aportación, o un crucero sin consumo junto a un tanque, bomba o válvula reductora.",
        "As the project marks it. Unmarked, every junction does but a source with no demand; an inflow, or a"
        " junction that draws nothing by a tank, a pump or a reducing valve, is in doubt.",
    ),
)
def serves_users(facts: Facts) -> Truths:
    written, marks = _written(facts)
    sources, lots = facts.shared(graph).sources, facts.numbers("node.lots").value
    draws = (written > 0) | (lots > 0)
    dry = ~draws & (facts.numbers("node.design_demand").high == 0) if facts.size("node") else draws
    doubtful = marks.open & ~draws & ~sources & ((written < 0) | _by_works(facts, dry))
    no = ~draws & (marks.no | (marks.open & sources))
    gaps = merge({_LOOKS_IDLE: doubtful, _DRAWS_ANYWAY: marks.no & draws})
    return Truths(~no & ~doubtful & ~marks.no, no, gaps=gaps)
