"""The network's design states: heads and flows, as ranges wherever the inputs leave them open."""

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import logic, ranges
from hidronorma.facts.columns import Gap, Numbers, failure, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_bounds import (
    NO_FLOW,
    State,
    enclosing,
    higher_sources,
    more_demand,
    no_state,
    unsolved,
)
from hidronorma.facts.water.network_demand import loading
from hidronorma.facts.water.network_epanet import solve_model
from hidronorma.facts.water.network_friction import Corner, pipe_friction
from hidronorma.facts.water.network_graph import Graph, gaps_in, graph, model_of
from hidronorma.facts.water.network_tables import Solved, device_gaps, solve_tables, source_heads
from hidronorma.hydraulics.solution import HEAD_TOLERANCE
from hidronorma.project.network import Source
from hidronorma.text import Text

_RAISED = 1000.0  # m added to a source of unknown top head, to tell the nodes that follow it.

_CUT_OFF_DEMAND = failure(
    Text(
        "La red se calculó sin la demanda de los cruceros aislados; con ella el resultado puede cambiar.",
        "The network was solved without the demand of its cut-off junctions; with it the result may change.",
    )
)
_UNDELIVERED = failure(
    Text(
        "El modelo reduce las demandas donde falta presión y no entrega todo el gasto de diseño.",
        "The model cuts demands where pressure is short, and does not deliver the whole design flow.",
    )
)
_SHORT = Text(
    "Las demandas suman {drawn} L/s, menos que el gasto de diseño de {required} L/s, con el que el resultado"
    " puede cambiar.",
    "The demands add up to {drawn} L/s, less than the design flow of {required} L/s, at which the result may"
    " change.",
)
_SCALED = Text(
    "Como la red no lleva todo el gasto de diseño, se calcula también con {k} veces sus demandas.",
    "Since the network does not carry the whole design flow, it is also solved with {k} times its demands.",
)


def _flowing(facts: Facts, *, top: bool) -> State:
    net, model = facts.shared(graph), model_of(facts)
    if net.lacking:
        return no_state(net, net.lacking)
    load, pipes = facts.shared(loading), facts.shared(pipe_friction)
    demand = load.demand
    heads = Numbers.of(0.0) if model else _peak_heads(facts, top=top)
    lacking = [] if model else gaps_in(heads, np.isinf(heads.low)) + device_gaps(facts)
    if lacking or (np.isinf(demand.high).any() and not (demand.low != 0).any()):
        return no_state(net, lacking + gaps_in(demand, np.isinf(demand.high)) + pipes.gaps(~pipes.usable))
    usual = np.where(np.isnan(demand.value), demand.low, demand.value)
    most = np.where(np.isinf(demand.high), usual, demand.high)

    def run(corner: Corner, drawn: Floats, scale: float = 1.0, lift: float = 0.0) -> Solved:
        if model:
            return solve_model(facts, model, corner, "peak", "top" if top else "floor", scale)
        drawn = np.where(drawn > 0, drawn * scale, drawn)
        return solve_tables(facts, corner, drawn, heads.low + lift * heads.open)

    central = run("value", usual)
    if failed := unsolved(facts, central):
        return no_state(net, failed + gaps_in(demand, np.isinf(demand.high)))
    cut_off = central.solution.cut_off[: net.count]
    live = ~net.shut[: net.pipes] & ~np.isnan(central.solution.flow[: net.pipes])
    loose = pipes.gaps(live)
    why, unbounded = loose + gaps_in(demand), gaps_in(demand, np.isinf(demand.high))
    scale, short = _shortfall(np.maximum(most, 0), cut_off, load.required)
    if short and (np.isinf(scale) or (model and (usual < 0).any())):  # A model's inflows would grow too.
        scale, unbounded = 1.0, unbounded + short
    elif unbounded:
        scale = 1.0
    elif short:
        facts.assume(_SCALED.format(k=f"{scale:.3f}"))
        why += short
    if model and not _delivers(net, central, usual):
        unbounded.append(_UNDELIVERED)
    smaller = ((pipes.bore.open | (pipes.sizes("value")[1] != pipes.rough.low)) & live).any()
    worst = run("worst", most, scale) if loose or scale != 1 or (most != usual).any() else central
    best = run("best", demand.low) if smaller or (demand.low != usual).any() else central
    state = enclosing(facts, central, worst, best, why)
    if unbounded:
        state = more_demand(net, state, unbounded)
    if heads.open.any():
        state = higher_sources(net, state, lambda: run("value", usual, lift=_RAISED), gaps_in(heads), facts)
    return state


def _delivers(net: Graph, solved: Solved, demand: Floats) -> bool:
    """Whether the junctions reached get what they ask for, which a pressure-driven model need not give."""
    reached = ~solved.solution.cut_off[: net.count] & ~net.sources
    given, asked = (np.maximum(flows[reached], 0).sum() for flows in (solved.solution.demand, demand))
    return bool(given + NO_FLOW >= asked * (1 - logic.ROUNDING_TOLERANCE))


def _peak_heads(facts: Facts, *, top: bool) -> Numbers:
    lowest, highest = facts.shared(source_heads)
    return ranges.select(_tanks(facts), highest, lowest) if top else lowest


def _tanks(facts: Facts) -> Mask:
    return np.array([source.is_tank for source in facts.elements(Source)], dtype=bool)


def _shortfall(drawn: Floats, cut_off: Mask, required: Numbers) -> tuple[float, list[Gap]]:
    """By how much the demands that the solve meets would have to grow, and why."""
    total, met = float(drawn.sum()), float(drawn[~cut_off].sum())
    wanted, why = total, [_CUT_OFF_DEMAND] if drawn[cut_off].any() else []
    enough = logic.covers(Numbers.of(total), required)
    if not enough.yes[0]:
        wanted = float(required.high[0])
        text = _SHORT.format(drawn=f"{total * 1000:.2f}", required=f"{wanted * 1000:.2f}")
        why += gaps_in(enough) or [missing("node.demand", text)]
    return (1.0 if not why else wanted / met if met else np.inf), why


def peak(facts: Facts) -> State:
    """The peak hour, with tanks at their floor."""
    return _flowing(facts, top=False)


def peak_from_top(facts: Facts) -> State:
    """The peak hour, with tanks full."""
    model = model_of(facts)
    has_levels = model.solver.has_levels if model else _tanks(facts).any()
    return _flowing(facts, top=True) if has_levels else facts.shared(peak)


def static(facts: Facts) -> State:
    """No demand, with every source at its highest."""
    net, model = facts.shared(graph), model_of(facts)
    if net.lacking:
        return no_state(net, net.lacking)
    heads = Numbers.of(0.0) if model else facts.shared(source_heads)[1]
    if not model and (lacking := gaps_in(heads, np.isinf(heads.low)) + device_gaps(facts)):
        return no_state(net, lacking)
    pipes = facts.shared(pipe_friction)

    def run(corner: Corner, lift: float = 0.0) -> Solved:
        if model:
            return solve_model(facts, model, corner, "zero", "top", 1.0)
        # Still water does not need the pipes' figures; whether it is still is checked below.
        return solve_tables(facts, corner, np.zeros(net.count), heads.low + lift * heads.open, filler=100.0)

    central = run("value")
    if failed := unsolved(facts, central):
        return no_state(net, failed)
    moving = np.abs(central.solution.loss[: net.pipes]) > HEAD_TOLERANCE / 10
    moving &= ~central.solution.closed[: net.pipes]
    loose = pipes.gaps(~net.shut[: net.pipes]) if moving.any() else []
    if loose and (~pipes.usable & ~net.shut[: net.pipes]).any():
        return no_state(net, loose)
    if not loose:
        state = enclosing(facts, central, central, central, [])
    else:
        state = enclosing(facts, central, run("worst"), run("best"), loose)
    if heads.open.any():
        state = higher_sources(net, state, lambda: run("value", _RAISED), gaps_in(heads), facts)
    return state
