"""The network's design states: heads and flows, as ranges wherever the inputs leave them open."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import logic, ranges
from hidronorma.facts.columns import Gap, Numbers, failure, merge, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_bounds import (
    NO_FLOW,
    State,
    enclosing,
    higher_sources,
    more_demand,
    no_state,
    spanning,
    unsolved,
)
from hidronorma.facts.water.network_demand import loading
from hidronorma.facts.water.network_epanet import solve_model
from hidronorma.facts.water.network_friction import Corner, pipe_friction
from hidronorma.facts.water.network_graph import Graph, everywhere, gaps_in, graph, model_of
from hidronorma.facts.water.network_tables import Solved, device_gaps, solve_tables, source_heads
from hidronorma.hydraulics.model import Demand
from hidronorma.hydraulics.model_controls import Forced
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
_NOTHING_DRAWN = missing(
    "node.demand",
    Text(
        "Ningún crucero tiene consumo; la red se revisa con el de la hora de máximo consumo.",
        "No junction draws anything; the network is checked with the peak hour's demand.",
    ),
)
_FEEDER = Gap(
    "judgement",
    text=Text(
        "La red parte del nivel del tanque, sin la pérdida de la línea de alimentación, con la que el"
        " resultado puede cambiar. Agregue la línea como tramo, o dé como entrada la presión que entrega.",
        "The network starts from the tank's level, without the feeder's loss, with which the result may"
        " change. Add the feeder as a pipe, or give the pressure that it delivers as the source.",
    ),
)
_SCALED = Text(
    "Para contar la demanda de los cruceros aislados, el resto de la red se calcula también con {k} veces la"
    " suya.",
    "To allow for the demand of cut-off junctions, the rest is also solved with {k} times its own.",
)
_CONTROLLED = Gap(
    "judgement",
    text=Text(
        "El resultado depende de la posición en que los controles del modelo tengan sus bombas y válvulas.",
        "The result depends on the position in which the model's controls have its pumps and valves.",
    ),
)


def _under_controls(facts: Facts, demand: Demand, solve: Callable[[Forced], State]) -> State:
    """A state, over every position that a model's controls may have its links in."""
    state, model = solve(()), model_of(facts)
    for forced in model.solver.alternatives(demand) if model and state.solved else ():
        state = spanning(state, solve(forced), _CONTROLLED)
    return state


def _flowing(facts: Facts, forced: Forced, *, top: bool) -> State:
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
            return solve_model(facts, model, corner, "peak", "top" if top else "floor", scale, forced)
        drawn = np.where(drawn > 0, drawn * scale, drawn)
        return solve_tables(facts, corner, drawn, heads.low + lift * heads.open)

    central = run("value", usual)
    if failed := unsolved(facts, central):
        return no_state(net, failed + gaps_in(demand, np.isinf(demand.high)))
    cut_off = central.solution.cut_off[: net.count]
    live = ~net.shut[: net.pipes] & ~np.isnan(central.solution.flow[: net.pipes])
    loose = pipes.gaps(live)
    why, unbounded = loose + gaps_in(demand), gaps_in(demand, np.isinf(demand.high))
    drawn, scale = np.maximum(most, 0), 1.0
    unbounded += _shortfall(float(drawn.sum()), load.required)
    emitted = central.solution.demand[: net.count][~net.sources] > NO_FLOW
    if not (unbounded or drawn.any() or emitted.any()):
        unbounded.append(_NOTHING_DRAWN)
    if drawn[cut_off].any():
        # A model's inflows would be scaled too.
        if unbounded or forced or not drawn[~cut_off].any() or (model and (usual < 0).any()):
            unbounded.append(_CUT_OFF_DEMAND)
        else:
            scale = float(drawn.sum() / drawn[~cut_off].sum())
            facts.assume(_SCALED.format(k=f"{scale:.3f}"))
            why.append(_CUT_OFF_DEMAND)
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
    return state if model else _less_feeders(facts, state)


def _less_feeders(facts: Facts, state: State) -> State:
    """Heads down to what the project's feeder lines lose, which may lie between a tank and its junction."""
    if not (_tanks(facts).any() and facts.size("line")):
        return state
    feeds = ~facts.labels("line.role").among("feeder").no & ~facts.labels("line.drive").among("pumped").yes
    if not feeds.any():
        return state
    loss, head = facts.numbers("line.friction_loss"), state.head
    why = everywhere(gaps_in(loss, feeds & ~loss.bounded) or [_FEEDER], len(head))
    low = head.low - loss.high[feeds].sum()
    gaps = merge(head.gaps, merge(why, where=np.isfinite(head.low)))
    return replace(state, head=Numbers.between(head.value, low, head.high, gaps))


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


def _shortfall(total: float, required: Numbers) -> list[Gap]:
    """Why more than `total` may be drawn, at junctions that nobody knows."""
    enough = logic.covers(Numbers.of(total), required)
    if enough.yes[0]:
        return []
    text = _SHORT.format(drawn=f"{total * 1000:.2f}", required=f"{required.high[0] * 1000:.2f}")
    return gaps_in(enough) or [missing("node.demand", text)]


def peak(facts: Facts) -> State:
    """The peak hour, with tanks at their floor."""
    return _under_controls(facts, "peak", partial(_flowing, facts, top=False))


def peak_from_top(facts: Facts) -> State:
    """The peak hour, with tanks full."""
    model = model_of(facts)
    has_levels = model.solver.has_levels if model else _tanks(facts).any()
    if not has_levels:
        return facts.shared(peak)
    return _under_controls(facts, "peak", partial(_flowing, facts, top=True))


def static(facts: Facts) -> State:
    """No demand, with every source at its highest."""
    return _under_controls(facts, "zero", partial(_still, facts))


def _still(facts: Facts, forced: Forced) -> State:
    net, model = facts.shared(graph), model_of(facts)
    if net.lacking:
        return no_state(net, net.lacking)
    heads = Numbers.of(0.0) if model else facts.shared(source_heads)[1]
    if not model and (lacking := gaps_in(heads, np.isinf(heads.low)) + device_gaps(facts)):
        return no_state(net, lacking)
    pipes = facts.shared(pipe_friction)

    def run(corner: Corner, lift: float = 0.0) -> Solved:
        if model:
            return solve_model(facts, model, corner, "zero", "top", 1.0, forced)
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
