"""A network given as lists of junctions and pipes, set up for the solver."""

from dataclasses import dataclass, replace

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.facts import ranges
from hidronorma.facts.columns import Gap, Numbers, failure, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_friction import Corner, pipe_friction
from hidronorma.facts.water.network_graph import Graph, gaps_in, graph, network_of, once
from hidronorma.hydraulics.graph import adjacency, bridges, components
from hidronorma.hydraulics.network import Network, Pump, ReducingValve, solve
from hidronorma.hydraulics.solution import HEAD_TOLERANCE, Solution
from hidronorma.project.network import Source
from hidronorma.project.network_parts import Booster
from hidronorma.project.valves import Valve
from hidronorma.text import Text

_NO_STATIC = missing(
    "source.static_pressure",
    Text(
        "De la entrada solo se conoce la presión en la hora de máximo consumo; sin consumo puede ser mayor.",
        "Only the source's peak-hour pressure is known; with no demand it may be higher.",
    ),
)
_WHICH_WAY = Text(
    "Indique el crucero a la salida de cada válvula reductora.",
    "Name the junction at the outlet of each reducing valve.",
)
_CHECK_VALVE = missing(
    "pipe.status",
    Text(
        "Un tramo de un circuito lleva válvula de retención: déle el estado «retención» y escríbalo en el"
        " sentido del flujo.",
        "A pipe in a loop has a check valve: give it the status «check valve», and write it in the direction"
        " of flow.",
    ),
)
_NEEDS_MODEL = failure(
    Text(
        "Una red con válvulas sostenedoras de presión o reguladoras de gasto solo se calcula desde un modelo"
        " de EPANET.",
        "A network with pressure-sustaining or flow-control valves is only solved from an EPANET model.",
    )
)


@dataclass(frozen=True)
class Solved:
    """A solution and the links it is over, which begin with the graph's own, as its nodes do."""

    solution: Solution
    fixed: Mask
    start: Ints
    end: Ints
    holds: Mask  # Reducing valves that are regulating.


def source_heads(facts: Facts) -> tuple[Numbers, Numbers]:
    """The head of each source at its lowest, and at its highest."""
    sources, size = facts.elements(Source), facts.size("source")
    is_tank = np.array([source.is_tank for source in sources], dtype=bool)
    varies = np.array([source.kind in (None, "connection", "pump") for source in sources], dtype=bool)
    named = np.array([source.tank is not None for source in sources], dtype=bool)

    def level(name: str) -> Numbers:
        own = facts.numbers(f"source.{name}")
        return (
            ranges.select(own.open & named, facts.numbers(f"source.tank.{name}"), own) if named.any() else own
        )

    ground, peak = facts.numbers("source.node.elevation"), facts.numbers("source.pressure")
    static, floor, depth = facts.numbers("source.static_pressure"), level("floor_level"), level("water_depth")
    above = Numbers.between(
        peak.value, peak.low, np.full(size, np.inf), {**peak.gaps, _NO_STATIC: np.ones(size, bool)}
    )
    highest = ranges.select(varies, ranges.select(static.open, above, static), peak)
    depth = Numbers.between(depth.value, np.maximum(depth.low, 0), depth.high, depth.gaps)
    return (
        ranges.select(is_tank, floor, ranges.add(ground, peak)),
        ranges.select(is_tank, ranges.add(floor, depth), ranges.add(ground, highest)),
    )


def _zone_depths(net: Graph, valved: Mask) -> Floats:
    """For each node, the fewest reducing valves between it and a source."""
    plain = ~valved & ~net.shut
    zone = components(net.count, net.start[plain], net.end[plain])
    near = adjacency(int(zone.max()) + 1, zone[net.start[valved]], zone[net.end[valved]])
    queue = np.unique(zone[net.sources]).tolist()
    depth = np.full(len(near), np.inf)
    depth[queue] = 0
    for current in queue:
        for other, _ in near[current]:
            if np.isinf(depth[other]):
                depth[other] = depth[current] + 1
                queue.append(other)
    return depth[zone]


@dataclass(frozen=True)
class Reducer:
    """A reducing valve between a pipe and its junction `node`; it feeds that junction or the pipe."""

    pipe: int
    node: int
    feeds_node: bool
    setting: float


def reducers(facts: Facts) -> tuple[list[Reducer], list[Gap]]:
    """The network's reducing valves, and what is lacking to place them."""
    net, valves = facts.shared(graph), network_of(facts).valves or []
    found = [v for v in valves if v.kind == "pressure_reducing" or (v.kind is None and v.setting is not None)]
    # One at the junction of a source of that kind is the source itself.
    inlets = {source.node for source in facts.elements(Source) if source.kind == "reducing_valve"}
    found = [valve for valve in found if valve.pipe or valve.node not in inlets]
    if not found:
        return [], []
    rows = [facts.survey.row(valve) for valve in found]
    pipes, nodes = facts.rows("valve.pipe").index[rows], facts.rows("valve.node").index[rows]
    lacking = [missing(f"valve.{name}") for name in ("pipe", "setting") if _lacks(found, name)]
    if lacking:
        return [], lacking
    depth = _zone_depths(net, np.isin(np.arange(len(net.start)), pipes))
    placed: dict[tuple[int, int], Reducer] = {}
    for valve, pipe, node in zip(found, pipes.tolist(), nodes.tolist(), strict=True):
        a, b = int(net.start[pipe]), int(net.end[pipe])
        outlet = node if depth[a] == depth[b] else a if depth[a] > depth[b] else b
        if outlet < 0:
            return [], [missing("valve.node", _WHICH_WAY)]
        at, setting = outlet if node < 0 else node, valve.setting or 0.0
        if (pipe, at) not in placed or setting < placed[pipe, at].setting:
            placed[pipe, at] = Reducer(pipe, at, at == outlet, setting)
    held = np.isin(np.arange(net.count), [node for _, node in placed])
    return list(placed.values()), gaps_in(facts.numbers("node.elevation"), held)


def _lacks(valves: list[Valve], name: str) -> bool:
    return any(getattr(valve, name) is None for valve in valves)


def _unsolved_valves(facts: Facts) -> list[Gap]:
    """Listed valves that would change the flows, and that the solve would leave out."""
    net, network = facts.shared(graph), network_of(facts)
    valves = network.valves or []
    gaps = [_NEEDS_MODEL] * any(valve.kind in ("pressure_sustaining", "flow_control") for valve in valves)
    if checked := {valve.pipe for valve in valves if valve.kind == "check"}:
        ground = np.where(net.sources, net.count, np.arange(net.count))
        alone = bridges(net.count + 1, ground[net.start], ground[net.end])
        looped = (pipe for pipe, bridge in zip(network.pipes or [], alone, strict=False) if not bridge)
        gaps += [_CHECK_VALVE] * any(pipe.id in checked and pipe.status in (None, "open") for pipe in looped)
    return gaps


def device_gaps(facts: Facts) -> list[Gap]:
    unknown = any(pump.head is None and not pump.curve for pump in facts.elements(Booster))
    return (
        facts.shared(reducers)[1] + _unsolved_valves(facts) + ([missing("booster.head")] if unknown else [])
    )


def solve_tables(
    facts: Facts, corner: Corner, demand: Floats, heads: Floats, filler: float = np.nan
) -> Solved:
    net, pipes = facts.shared(graph), facts.shared(pipe_friction).pipes(corner, filler)
    elevation = facts.numbers("node.elevation").value.tolist()
    start, end = pipes.start.copy(), pipes.end.copy()
    pumps = [
        Pump(int(a), int(b), [(p.flow, p.head) for p in pump.curve or []], pump.head or np.nan)
        for pump, a, b in zip(
            facts.elements(Booster), net.start[net.pipes :], net.end[net.pipes :], strict=True
        )
    ]
    valves, fixed = [], {}
    for valve in facts.shared(reducers)[0]:
        inner = len(elevation)
        elevation.append(elevation[valve.node])
        (start if start[valve.pipe] == valve.node else end)[valve.pipe] = inner
        ends = (inner, valve.node) if valve.feeds_node else (valve.node, inner)
        valves.append(ReducingValve(*ends, valve.setting))
    sources = facts.elements(Source)
    for source, node, head in zip(sources, facts.rows("source.node").index.tolist(), heads, strict=True):
        if source.kind in ("pump", "reducing_valve") and len(sources) > 1:
            # Neither takes water back from a higher source: it stands a metre lower, behind a one-way lift.
            pumps.append(Pump(len(elevation), node, gain=1.0))
            fixed[len(elevation)] = head - 1.0
            elevation.append(elevation[node])
        else:
            fixed[node] = head
    fixed_head = np.full(len(elevation), np.nan)
    fixed_head[list(fixed)] = list(fixed.values())
    demand = np.append(demand, np.zeros(len(elevation) - net.count))
    network = Network(
        np.array(elevation), demand, fixed_head, replace(pipes, start=start, end=end), pumps, valves
    )
    solution, layout = once(facts, network, solve), network.layout()
    is_valve = np.arange(len(layout.start)) >= len(layout.start) - len(valves)
    return Solved(
        solution, layout.fixed, layout.start, layout.end, is_valve & (solution.loss > HEAD_TOLERANCE)
    )
