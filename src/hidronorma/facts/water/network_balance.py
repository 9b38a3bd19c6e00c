"""Whether flows balance at junctions and round loops: the designer's where stated, else our own."""

from operator import attrgetter

import numpy as np
from pydantic import Field

from hidronorma.arrays import Floats, Ints
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, relation, view
from hidronorma.facts.columns import Gap, Numbers, Truths, merge, missing
from hidronorma.facts.logic import ROUNDING_TOLERANCE
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_demand import loading
from hidronorma.facts.water.network_friction import pipe_friction
from hidronorma.facts.water.network_graph import graph, model_of
from hidronorma.facts.water.network_states import peak, peak_from_top
from hidronorma.facts.water.network_tables import source_heads
from hidronorma.hydraulics.graph import components, node_imbalance
from hidronorma.hydraulics.loops import Route, cycle_basis, source_paths
from hidronorma.hydraulics.solution import flow_tolerance
from hidronorma.project.base import Kind, Model
from hidronorma.project.network import Network, Source
from hidronorma.text import Text, natural
from hidronorma.units.magnitudes import FLOW, HEAD, NUMBER

# Coarse rounding excuses an imbalance only up to this share of the flow, or to this many m³/s.
MOST_ROUNDING, LEAST_ROUNDING = 0.05, 2e-5
_NAMED = 16  # Junctions shown in a loop's name.
_BLOCKS_SOUGHT = 2000  # Pipes up to which the loops shown are always the shortest that can be found.
_JOINS = attrgetter("id", "from_node", "to_node", "stated_flow")

_TOLERANCE = Text(
    "Los gastos de la memoria cierran en un crucero si difieren en no más de 0.5 % del que pasa por él o de"
    " lo que explica su redondeo, hasta 5 %. Esa tolerancia es de hidronorma, no de la norma.",
    "Stated flows balance at a junction within 0.5 % of the flow through it, or what their rounding explains,"
    " up to 5 %. That tolerance is hidronorma's, not the norm's.",
)
_OURS = Text(
    "La memoria no declara gastos por tramo: la continuidad y el cierre de circuitos se comprueban en la"
    " solución de hidronorma.",
    "No pipe flows are stated: continuity and loop closure are checked on hidronorma's own solution.",
)
_OTHER_SHARING = missing(
    "node.demand",
    Text(
        "Los gastos de la memoria podrían cerrar con otro reparto; dé la demanda de cada crucero.",
        "The stated flows might balance under another sharing-out; give each junction's demand.",
    ),
)
_OTHER_LEVEL = Gap(
    "judgement",
    text=Text(
        "Los gastos de la memoria cierran mejor entre estas entradas con un tanque sobre su plantilla.",
        "The stated flows close better between these sources with a tank above its floor.",
    ),
)


class Loop(Model):
    KIND = Kind("loop", Text("circuito", "loop"), Text("circuitos", "loops"))

    name: str = Field(exclude=True)
    route: Route = Field(exclude=True)  # Its links are rows of pipes. It is closed, or joins two sources.

    def caption(self) -> str:
        return self.name


def _valved(network: Network) -> set[str | None]:
    """The pipes whose ends may differ in head by more than the pipe loses."""
    reduced = {v.pipe for v in network.valves or [] if v.kind == "pressure_reducing" or v.setting is not None}
    return reduced | {
        pipe.id
        for pipe in network.pipes or []
        if pipe.status == "closed" or (pipe.status == "check_valve" and not pipe.stated_flow)
    }


def _feeding(network: Network) -> list[str]:
    """The sources whose heads the stated flows must agree with: not a one-way one that gives nothing."""
    pipes = [pipe for pipe in network.pipes or [] if pipe.stated_flow is not None]
    if not pipes:
        return []
    given = {node.id: node.demand or 0.0 for node in network.nodes or []}
    for pipe in pipes:
        for name, sign in ((pipe.from_node, 1), (pipe.to_node, -1)):
            given[name] = given.get(name, 0.0) + sign * (pipe.stated_flow or 0.0)
    return [
        source.node
        for source in network.sources or []
        if source.kind not in ("pump", "reducing_valve") or abs(given.get(source.node, 0.0)) > LEAST_ROUNDING
    ]


def _loops(network: Network) -> list[Model]:
    valved, pipes = _valved(network), network.pipes or []
    rows = [row for row, pipe in enumerate(pipes) if pipe.id not in valved]
    if not rows:
        return []
    keys, starts, ends, flows = zip(*(_JOINS(pipes[row]) for row in rows), strict=True)
    names = sorted({*starts, *ends}, key=natural)
    position = {name: i for i, name in enumerate(names)}
    start, end = (np.array([position[name] for name in side], dtype=np.intp) for side in (starts, ends))
    loops: list[Model] = []
    # Stated flows are held against the shortest loops. Our own close on any.
    hasty = len(rows) > _BLOCKS_SOUGHT and set(flows) == {None}
    routes = cycle_basis(len(names), start, end, link_keys=keys, hasty=hasty)
    if len(fed := [position[name] for name in _feeding(network) if name in position]) > 1:
        routes += source_paths(len(names), start, end, np.array(fed, dtype=np.intp), link_keys=keys)
    for route in routes:
        walk = [names[node] for node in route.nodes]
        name = "-".join(walk if len(walk) <= _NAMED else [*walk[: _NAMED - 3], "…", *walk[-2:]])
        own = Route(route.nodes, tuple(rows[link] for link in route.links), route.signs)
        loops.append(Loop.model_construct(None, origin=pipes[own.links[0]].origin, name=name, route=own))
    return loops


view(Loop, Network, "pipes", _loops)


@relation("network.loops", "loop")
def loops_of(facts: Facts) -> tuple[Ints, Ints]:
    return np.zeros(facts.size("loop"), np.intp), np.arange(facts.size("loop"))


@fact("network.states_flows", bool, Text("la memoria declara gastos por tramo", "pipe flows are stated"))
def states_flows(facts: Facts) -> Truths:
    return Truths.of(not facts.numbers("pipe.stated_flow").open.all())


def _stated_flows(facts: Facts) -> Numbers:
    net, stated = facts.shared(graph), facts.numbers("pipe.stated_flow")
    return ranges.select(stated.open & net.shut[: net.pipes], Numbers.constant(0, net.pipes), stated)


def _own_balance(facts: Facts) -> tuple[Numbers, Floats]:
    net, state = facts.shared(graph), facts.shared(peak)
    if state.solved is None:
        return state.head, np.zeros(net.count)
    facts.assume(_OURS)
    found = state.solved.solution
    excess = node_imbalance(state.solved.start, state.solved.end, found.flow, found.demand)[: net.count]
    unsure = ~state.head.bounded
    return Numbers.of(excess).without(unsure, state.head.gaps), np.full(net.count, flow_tolerance(found.flow))


def _balance(facts: Facts) -> tuple[Numbers, Floats]:
    """What enters each junction less what leaves it, and how much of that rounding can explain."""
    if not facts.truths("network.states_flows").yes[0]:
        return _own_balance(facts)
    facts.assume(_TOLERANCE)
    net, flow, load = facts.shared(graph), _stated_flows(facts), facts.shared(loading)
    # No flow is stated for a pump or a model's valve, so its two ends are balanced as one.
    group = components(net.count, net.start[net.pipes :], net.end[net.pipes :])
    size, start, end = int(group.max()) + 1, group[net.start[: net.pipes]], group[net.end[: net.pipes]]
    leaving = ranges.add(ranges.total(flow, start, size), ranges.total(load.demand, group, size))
    excess = ranges.subtract(ranges.total(flow, end, size), leaving)

    def gathered(of_pipes: Floats, of_nodes: Floats) -> Floats:
        parts = ((start, of_pipes), (end, of_pipes), (group, of_nodes))
        return np.asarray(sum(np.bincount(owner, np.nan_to_num(x), size) for owner, x in parts), float)

    through = gathered(np.abs(flow.value), np.abs(load.demand.value)) / 2
    steps = (column.step for column in (flow, facts.numbers("node.demand")))
    rounding = gathered(
        *(np.zeros(n) if s is None else s for s, n in zip(steps, (net.pipes, net.count), strict=True))
    )
    most = np.maximum(MOST_ROUNDING * through, LEAST_ROUNDING)
    tolerance = np.maximum(ROUNDING_TOLERANCE * through, np.minimum(rounding, most))
    # The designer may have loaded each pipe's share wholly on one of its ends.
    leeway = np.where(np.abs(excess.value) > tolerance, np.bincount(group, load.spread, size), 0.0)
    gaps = merge(excess.gaps, {_OTHER_SHARING: leeway > 0})
    excess = Numbers.between(excess.value, excess.low - leeway, excess.high + leeway, gaps)
    fed = np.bincount(group, net.sources, size) > 0
    return ranges.select(fed, Numbers.constant(0, size), excess).take(group), tolerance[group]


@fact(
    "node.imbalance",
    FLOW,
    Text("desbalance de gastos", "flow imbalance"),
    method=Text(
        "|Σ Q que entra - Σ Q que sale - demanda|, con los gastos de la memoria o los calculados.",
        "|Σ Q in - Σ Q out - demand|, with the stated flows or else the computed ones.",
    ),
)
def imbalance(facts: Facts) -> Numbers:
    return ranges.absolute(facts.shared(_balance)[0])


@fact(
    "node.balance_tolerance",
    FLOW,
    Text("tolerancia de hidronorma", "hidronorma's tolerance"),
    method=_TOLERANCE,
)
def balance_tolerance(facts: Facts) -> Numbers:
    return Numbers.of(facts.shared(_balance)[1])


@fact(
    "pipe.flow_rounding",
    NUMBER,
    Text("redondeo relativo del gasto de la memoria", "relative rounding of the stated flow"),
    method=Text(
        "Media unidad de su última cifra entre el gasto, hasta 5 %; cero si no se declara.",
        "Half its last digit over the flow, up to 5 %; zero if none is stated.",
    ),
)
def flow_rounding(facts: Facts) -> Numbers:
    flow = facts.numbers("pipe.stated_flow")
    with np.errstate(all="ignore"):
        share = (0.0 if flow.step is None else flow.step) / np.abs(flow.value)
    return Numbers.of(np.nan_to_num(np.minimum(share, MOST_ROUNDING)))


@fact(
    "pipe.checked_loss",
    HEAD,
    Text("pérdida con el gasto revisado", "loss at the flow checked"),
    method=Text(
        "Pérdida por la fórmula del proyecto, con signo, con los gastos de la memoria o los calculados.",
        "Signed loss by the project's formula, at the stated flows or else the computed ones.",
    ),
)
def checked_loss(facts: Facts) -> Numbers:
    if facts.truths("network.states_flows").yes[0]:
        return facts.shared(pipe_friction).loss(_stated_flows(facts))
    state, count = facts.shared(peak), facts.size("pipe")
    if state.solved is None:
        return state.loss
    facts.assume(_OURS)
    found = state.solved.solution
    # A model is solved on the engine's formula, whose constants differ slightly from ours.
    loss = (
        found.loss[:count]
        if model_of(facts)
        else facts.shared(pipe_friction).pipes("value").loss(found.flow[:count])
    )
    ends = [facts.numbers(f"pipe.{side}_node.head") for side in ("from", "to")]
    return Numbers.of(loss).without(~(ends[0].bounded & ends[1].bounded), merge(ends[0].gaps, ends[1].gaps))


def _source_levels(facts: Facts) -> Numbers:
    """By junction, a source's head in the peak hour: a tank's floor, from which it may rise to its top."""
    floor, top = facts.shared(peak).head, facts.shared(peak_from_top).head
    if not model_of(facts):  # Its own figures, which stand even if the network cannot be solved.
        own = np.full(facts.size("node"), -1)
        own[facts.rows("source.node").index] = np.arange(facts.size("source"))
        lowest, highest = facts.shared(source_heads)
        tanks = np.array([source.is_tank for source in facts.elements(Source)], dtype=bool)
        floor, top = lowest.take(own), ranges.select(tanks, highest, lowest).take(own)
    return Numbers.between(floor.value, floor.low, top.high, merge(floor.gaps, top.gaps))


def _between_sources(facts: Facts, routes: list[Route], lost: Numbers) -> Numbers:
    """How far the losses along each route are from the fall between its ends."""
    net, level = facts.shared(graph), _source_levels(facts)
    first, last = (
        np.array([(net.start if r.signs[i] == sign else net.end)[r.links[i]] for r in routes], dtype=np.intp)
        for i, sign in ((0, 1), (-1, -1))
    )
    fall = ranges.subtract(level.take(first), level.take(last))
    at_floor = ranges.absolute(ranges.subtract(lost, Numbers.of(fall.value, fall.gaps)))
    least = ranges.absolute(ranges.subtract(lost, fall)).low
    why = merge(at_floor.gaps, {_OTHER_LEVEL: least < at_floor.low})
    return Numbers.between(at_floor.value, np.minimum(least, at_floor.low), at_floor.high, why)


@fact(
    "loop.closure",
    HEAD,
    Text("error de cierre del circuito", "loop closure error"),
    method=Text(
        "|Σ hf| alrededor del circuito, con los gastos de la memoria o, si no hay, los calculados. Entre dos"
        " entradas se le resta su diferencia de cargas.",
        "|Σ hf| round the loop, at the stated flows or, where there are none, the computed ones. Between two"
        " sources, their difference in head is taken off.",
    ),
)
def closure(facts: Facts) -> Numbers:
    routes = [loop.route for loop in facts.elements(Loop)]
    owner = np.repeat(np.arange(len(routes)), [len(route.links) for route in routes])
    links = np.array([link for route in routes for link in route.links], dtype=np.intp)
    signs = Numbers.of([sign for route in routes for sign in route.signs])
    signed = ranges.multiply(facts.numbers("pipe.checked_loss").take(links), signs)
    lost = ranges.total(signed, owner, len(routes))
    paths = np.array([route.nodes[0] != route.nodes[-1] for route in routes], dtype=bool)
    if not paths.any():
        return ranges.absolute(lost)
    return ranges.select(paths, _between_sources(facts, routes, lost), ranges.absolute(lost))


@fact(
    "pipe.head_mismatch",
    HEAD,
    Text("diferencia entre la caída declarada y la pérdida", "stated fall in head less the loss"),
    method=Text(
        "|H inicial - H final - hf| con las cargas de la memoria; cero si no declara las de ambos extremos.",
        "|H at the start - H at the end - hf| with the stated heads; zero unless both ends have one.",
    ),
)
def head_mismatch(facts: Facts) -> Numbers:
    net, level, pressure = (
        facts.shared(graph),
        *(facts.numbers(f"node.stated_{n}") for n in ("head", "pressure")),
    )
    head = ranges.select(level.open, ranges.add(facts.numbers("node.elevation"), pressure), level)
    stated, start, end = ~(level.open & pressure.open), net.start[: net.pipes], net.end[: net.pipes]
    valved = _valved(facts.elements(Network)[0])
    plain = np.array([name not in valved for name in facts.labels("pipe.id").value], dtype=bool)
    fall = ranges.subtract(head.take(start), head.take(end))
    mismatch = ranges.absolute(ranges.subtract(fall, facts.numbers("pipe.checked_loss")))
    return ranges.select(stated[start] & stated[end] & plain, mismatch, Numbers.constant(0, net.pipes))
