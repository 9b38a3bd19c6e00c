"""The network's design states: heads and flows, as ranges wherever the inputs leave them open."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import logic, ranges
from hidronorma.facts.columns import Gap, Numbers, failure, merge, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_demand import loading
from hidronorma.facts.water.network_epanet import solve_model
from hidronorma.facts.water.network_friction import Corner, pipe_friction
from hidronorma.facts.water.network_graph import Graph, everywhere, gaps_in, graph, model_of
from hidronorma.facts.water.network_tables import Solved, device_gaps, reducers, solve_tables, source_heads
from hidronorma.hydraulics.graph import branches
from hidronorma.hydraulics.solution import HEAD_TOLERANCE, TRICKLE, Cause
from hidronorma.hydraulics.uncertainty import Swing, swing
from hidronorma.project.network import Source
from hidronorma.text import Text

_RAISED = 1000.0  # m added to a source of unknown top head, to tell the nodes that follow it.
_NO_FLOW = 10 * TRICKLE

_UNSOLVED = Text("La red no tiene una solución confiable: ", "The network has no trustworthy solution: ")
_CAUSES: dict[Cause, Text] = {
    "missing_data": Text("algún dato es imposible.", "some figure is impossible."),
    "no_source": Text("no tiene ninguna entrada.", "it has no source."),
    "singular": Text("sus ecuaciones no tienen solución única.", "its equations have no unique solution."),
    "not_converged": Text("el cálculo no converge.", "the calculation does not converge."),
    "residual": Text("los gastos o las pérdidas no cierran.", "its flows or losses do not balance."),
    "flow_limited": Text(
        "una válvula limita el gasto a menos de la demanda.",
        "a valve limits the flow to less than the demand.",
    ),
}
_CUT_OFF = failure(
    Text(
        "Está aislado: el agua no le llega desde ninguna entrada. Revise los tramos cerrados o faltantes.",
        "It is cut off: no source reaches it. Check for closed or missing pipes.",
    )
)
_CUT_OFF_DEMAND = failure(
    Text(
        "La red se calculó sin la demanda de los cruceros aislados; con ella el resultado puede cambiar.",
        "The network was solved without the demand of its cut-off junctions; with it the result may change.",
    )
)
_OFF_CURVE = failure(Text("Una bomba trabaja fuera de su curva.", "A pump runs past the end of its curve."))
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


@dataclass(frozen=True)
class State:
    """`head` by junction; `flow` and `loss` by pipe. `solved` is the best estimate's solution, if any."""

    head: Numbers
    flow: Numbers
    loss: Numbers
    solved: Solved | None = None


def _unknown(net: Graph, why: list[Gap]) -> State:
    head, flow = (Numbers.of(np.full(n, np.nan), everywhere(why, n)) for n in (net.count, net.pipes))
    return State(head, flow, flow)


def _unsolved(facts: Facts, solved: Solved) -> list[Gap]:
    cause = solved.solution.cause
    if cause is None:
        return []
    pipes = facts.shared(pipe_friction)
    lacking = pipes.gaps(~pipes.usable) if cause == "missing_data" else []
    return lacking or [failure(_UNSOLVED + _CAUSES[cause])]


def _swing(solved: Solved, factor: Floats) -> Swing:
    found = solved.solution
    live = ~found.closed & ~np.isnan(found.flow)
    factor = np.append(factor, np.ones(len(live) - len(factor)))
    start, end, holds = solved.start[live], solved.end[live], solved.holds[live]
    shift = swing(solved.fixed, start, end, found.flow[live], found.loss[live], factor[live], holds)
    down, up = np.zeros((2, len(live)))
    down[live], up[live] = shift.flow_down, shift.flow_up
    return replace(shift, flow_down=down, flow_up=up)


def _enclosing(facts: Facts, central: Solved, worst: Solved, best: Solved, why: list[Gap]) -> State:
    """The best estimate within the range of the two extremes, widened by what a mixture of them could do."""
    net, pipes = facts.shared(graph), facts.shared(pipe_friction)
    cases = [case.solution for case in (central, worst, best)]
    heads, flows, losses = (np.array([getattr(c, name) for c in cases]) for name in ("head", "flow", "loss"))
    bounds = [[values.min(axis=0), values.max(axis=0)] for values in (heads, flows, losses)]
    if (pipes.spread != 1).any() and worst is not best and all(case.balanced for case in cases):
        eased, choked = _swing(worst, 1 / pipes.spread), _swing(best, pipes.spread)
        bounds[0] = [bounds[0][0] - eased.head_down, bounds[0][1] + choked.head_up]
        shift = np.max([(case.flow_down, case.flow_up) for case in (eased, choked)], axis=(0, 1))
        bounds[1] = [bounds[1][0] - shift, bounds[1][1] + shift]
        if central.fixed.sum() == 1 and not net.is_pump.any():
            # No pipe carries more than all that is drawn; only an inflow lifts a head above the source's.
            most = max(np.nansum(np.maximum(case.demand, 0)) for case in cases)
            bounds[1] = [
                np.maximum(bounds[1][0], np.minimum(flows.min(axis=0), -most)),
                np.minimum(bounds[1][1], np.maximum(flows.max(axis=0), most)),
            ]
            if not (central.solution.demand[~central.fixed] < 0).any():
                bounds[0][1] = np.minimum(bounds[0][1], np.nanmax(heads))
    why = why + [gap for case in (worst, best) for gap in _unsolved(facts, case)]
    if any(case.off_curve.any() for case in cases):
        why, bounds = [*why, _OFF_CURVE], [[low + np.nan, high + np.nan] for low, high in bounds]

    def column(values: Floats, low: Floats, high: Floats, size: int, noise: float) -> Numbers:
        value, exact = values[0, :size], (high - low)[:size] <= noise
        figures = Numbers.between(
            value,
            np.where(exact, value, low[:size]),
            np.where(exact, value, high[:size]),
            everywhere(why, size),
        )
        return figures.without(np.isnan(value), _CUT_OFF)

    head = column(heads, bounds[0][0], bounds[0][1], net.count, HEAD_TOLERANCE / 10)
    flow = column(flows, bounds[1][0], bounds[1][1], net.pipes, TRICKLE / 10)
    loss = column(losses, bounds[2][0], bounds[2][1], net.pipes, HEAD_TOLERANCE / 10)
    if (pipes.spread != 1).any():
        loss = pipes.loss(flow)
    return State(
        head,
        flow,
        ranges.select(central.solution.closed[: net.pipes], Numbers.constant(0, net.pipes), loss),
        central,
    )


def _beyond(figures: Numbers, why: list[Gap], *, down: Mask | bool, up: Mask | bool) -> Numbers:
    """The same figures with no lower bound on the rows `down`, and no upper one on the rows `up`."""
    known = np.isfinite(figures.low) | np.isfinite(figures.high)
    gaps = merge(figures.gaps, merge(everywhere(why, len(figures)), where=known & (down | up)))
    return Numbers.between(
        figures.value, np.where(down, -np.inf, figures.low), np.where(up, np.inf, figures.high), gaps
    )


def _more_demand(net: Graph, state: State, why: list[Gap]) -> State:
    """The state when more may be drawn anywhere: heads can only fall, and flows in branches only grow."""
    assert state.solved
    live = ~net.shut
    branch = np.zeros(len(live), bool)
    branch[live] = ~np.isnan(
        branches(net.count, net.start[live], net.end[live], net.sources, np.ones(live.sum()))
    )
    branch = branch[: net.pipes] & ~(state.solved.solution.demand[~state.solved.fixed] < 0).any()
    down, up = (live[: net.pipes] & ~(branch & (sign * state.flow.value > _NO_FLOW)) for sign in (1, -1))
    flow, loss = (_beyond(column, why, down=down, up=up) for column in (state.flow, state.loss))
    return State(
        _beyond(state.head, why, down=~state.solved.fixed[: net.count], up=False), flow, loss, state.solved
    )


def _higher_sources(
    net: Graph, state: State, raised: Callable[[], Solved], why: list[Gap], facts: Facts
) -> State:
    """The state when a source may stand higher: so may every head, except behind a reducing valve."""
    assert state.solved
    follows = np.ones(net.count, bool)
    if facts.shared(reducers)[0]:
        rise = (raised().solution.head - state.solved.solution.head)[: net.count]
        follows = ~(rise <= HEAD_TOLERANCE)
    return replace(state, head=_beyond(state.head, why, down=False, up=follows))


def _flowing(facts: Facts, *, top: bool) -> State:
    net, model = facts.shared(graph), model_of(facts)
    if net.lacking:
        return _unknown(net, net.lacking)
    load, pipes = facts.shared(loading), facts.shared(pipe_friction)
    demand = load.demand
    heads = Numbers.of(0.0) if model else _peak_heads(facts, top=top)
    lacking = [] if model else gaps_in(heads, np.isinf(heads.low)) + device_gaps(facts)
    if lacking or (np.isinf(demand.high).any() and not (demand.low != 0).any()):
        return _unknown(net, lacking + gaps_in(demand, np.isinf(demand.high)) + pipes.gaps(~pipes.usable))
    usual = np.where(np.isnan(demand.value), demand.low, demand.value)
    most = np.where(np.isinf(demand.high), usual, demand.high)

    def run(corner: Corner, drawn: Floats, scale: float = 1.0, lift: float = 0.0) -> Solved:
        if model:
            return solve_model(facts, model, corner, "peak", "top" if top else "floor", scale)
        drawn = np.where(drawn > 0, drawn * scale, drawn)
        return solve_tables(facts, corner, drawn, heads.low + lift * heads.open)

    central = run("value", usual)
    if failed := _unsolved(facts, central):
        return _unknown(net, failed + gaps_in(demand, np.isinf(demand.high)))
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
    delivered = np.nansum(np.maximum(central.solution.demand[: net.count], 0)[~net.sources])
    if (
        model
        and not logic.covers(
            Numbers.of(delivered + _NO_FLOW), Numbers.of(np.maximum(usual, 0)[~cut_off].sum())
        ).yes[0]
    ):
        unbounded.append(_UNDELIVERED)
    smaller = ((pipes.bore.open | (pipes.sizes("value")[1] != pipes.rough.low)) & live).any()
    worst = run("worst", most, scale) if loose or scale != 1 or (most != usual).any() else central
    best = run("best", demand.low) if smaller or (demand.low != usual).any() else central
    state = _enclosing(facts, central, worst, best, why)
    if unbounded:
        state = _more_demand(net, state, unbounded)
    if heads.open.any():
        state = _higher_sources(net, state, lambda: run("value", usual, lift=_RAISED), gaps_in(heads), facts)
    return state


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
        return _unknown(net, net.lacking)
    heads = Numbers.of(0.0) if model else facts.shared(source_heads)[1]
    if not model and (lacking := gaps_in(heads, np.isinf(heads.low)) + device_gaps(facts)):
        return _unknown(net, lacking)
    pipes = facts.shared(pipe_friction)

    def run(corner: Corner, lift: float = 0.0) -> Solved:
        if model:
            return solve_model(facts, model, corner, "zero", "top", 1.0)
        # Still water does not need the pipes' figures; whether it is still is checked below.
        return solve_tables(facts, corner, np.zeros(net.count), heads.low + lift * heads.open, filler=100.0)

    central = run("value")
    if failed := _unsolved(facts, central):
        return _unknown(net, failed)
    moving = np.abs(central.solution.loss[: net.pipes]) > HEAD_TOLERANCE / 10
    moving &= ~central.solution.closed[: net.pipes]
    loose = pipes.gaps(~net.shut[: net.pipes]) if moving.any() else []
    if loose and (~pipes.usable & ~net.shut[: net.pipes]).any():
        return _unknown(net, loose)
    if not loose:
        state = _enclosing(facts, central, central, central, [])
    else:
        state = _enclosing(facts, central, run("worst"), run("best"), loose)
    if heads.open.any():
        state = _higher_sources(net, state, lambda: run("value", _RAISED), gaps_in(heads), facts)
    return state
