"""Solutions of the network as ranges that hold whatever its open inputs turn out to be."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import ranges
from hidronorma.facts.columns import Gap, Numbers, failure, merge
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_friction import pipe_friction
from hidronorma.facts.water.network_graph import Graph, everywhere, graph
from hidronorma.facts.water.network_tables import Solved, reducers
from hidronorma.hydraulics.graph import branches
from hidronorma.hydraulics.solution import HEAD_TOLERANCE, TRICKLE, Cause
from hidronorma.hydraulics.uncertainty import Swing, beyond_estimate, swing
from hidronorma.text import Text

NO_FLOW = 10 * TRICKLE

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
_OFF_CURVE = failure(Text("Una bomba trabaja fuera de su curva.", "A pump runs past the end of its curve."))


@dataclass(frozen=True)
class State:
    """`head` by junction; `flow` and `loss` by pipe. `solved` is the best estimate's solution, if any."""

    head: Numbers
    flow: Numbers
    loss: Numbers
    solved: Solved | None = None


def no_state(net: Graph, why: list[Gap]) -> State:
    head, flow = (Numbers.of(np.full(n, np.nan), everywhere(why, n)) for n in (net.count, net.pipes))
    return State(head, flow, flow)


def unsolved(facts: Facts, solved: Solved) -> list[Gap]:
    cause = solved.solution.cause
    if cause is None:
        return []
    pipes = facts.shared(pipe_friction)
    lacking = pipes.gaps(~pipes.usable) if cause == "missing_data" else []
    return lacking or [failure(_UNSOLVED + _CAUSES[cause])]


def _swing(facts: Facts, solved: Solved, factor: Floats) -> Swing:
    found, pipes = solved.solution, facts.shared(pipe_friction)
    devices = np.ones(len(found.flow) - len(factor), bool)
    factor, switches = np.append(factor, devices), np.append(pipes.check_valve, devices)
    live = ~np.isnan(found.loss) & (switches | ~found.closed)
    start, end = solved.start[live], solved.end[live]
    shift = beyond_estimate(solved.fixed, start, end, factor[live] != 1, switches[live])
    holds = solved.holds[live]
    while shift is None:
        shift = swing(solved.fixed, start, end, found.flow[live], found.loss[live], factor[live], holds)
        # A valve shields what lies behind it only while it has more head to spare than its inlet may lose.
        if (spent := holds & (shift.head_down[start] > found.loss[live])).any():
            shift, holds = None, holds & ~spent
    down, up = np.zeros((2, len(live)))
    down[live], up[live] = shift.flow_down, shift.flow_up
    return replace(shift, flow_down=down, flow_up=up)


@dataclass(frozen=True)
class _Range:
    """One figure of every node or link: its best estimate, and bounds."""

    value: Floats
    low: Floats
    high: Floats

    @classmethod
    def over(cls, cases: list[Floats]) -> "_Range":
        return cls(cases[0], np.min(cases, axis=0), np.max(cases, axis=0))

    def widened(self, down: Floats | float, up: Floats | float) -> "_Range":
        return _Range(self.value, self.low - down, self.high + up)

    def column(self, size: int, noise: float, why: list[Gap]) -> Numbers:
        """The first `size` rows; a range no wider than the solver's `noise` is a point."""
        value, exact = self.value[:size], (self.high - self.low)[:size] <= noise
        low, high = (np.where(exact, value, bound[:size]) for bound in (self.low, self.high))
        return Numbers.between(value, low, high, everywhere(why, size)).without(np.isnan(value), _CUT_OFF)


def _mixed(facts: Facts, head: _Range, flow: _Range, worst: Solved, best: Solved) -> tuple[_Range, _Range]:
    """Heads and flows widened by what some pipes narrow and others wide could do."""
    spread = facts.shared(pipe_friction).spread
    eased, choked = _swing(facts, worst, 1 / spread), _swing(facts, best, spread)
    shift = np.max([(case.flow_down, case.flow_up) for case in (eased, choked)], axis=(0, 1))
    heads, flows = head.widened(eased.head_down, choked.head_up), flow.widened(shift, shift)
    if facts.shared(graph).is_pump.any():
        return heads, flows
    if worst.fixed.sum() == 1:  # No pipe carries more than all that is drawn.
        most = np.nansum(np.maximum(worst.solution.demand, 0))
        low, high = np.minimum(flow.low, -most), np.maximum(flow.high, most)
        flows = _Range(flow.value, np.maximum(flows.low, low), np.minimum(flows.high, high))
    if not _has_inflows(worst):  # Nothing lifts a head above the highest source's.
        heads = replace(heads, high=np.minimum(heads.high, np.nanmax(head.high)))
    return heads, flows


def _has_inflows(solved: Solved) -> bool:
    return bool((solved.solution.demand[~solved.fixed] < 0).any())


def enclosing(facts: Facts, central: Solved, worst: Solved, best: Solved, why: list[Gap]) -> State:
    """The best estimate within the range of the two extremes, and of any mixture of them."""
    net, pipes = facts.shared(graph), facts.shared(pipe_friction)
    cases = [case.solution for case in (central, worst, best)]
    head, flow, loss = (_Range.over([getattr(c, name) for c in cases]) for name in ("head", "flow", "loss"))
    mixes = worst is not best and bool((pipes.spread != 1).any())
    if mixes and all(case.balanced for case in cases):
        head, flow = _mixed(facts, head, flow, worst, best)
    why = why + [gap for case in (worst, best) for gap in unsolved(facts, case)]
    if any(case.off_curve.any() for case in cases):
        why.append(_OFF_CURVE)
        head, flow, loss = (figure.widened(np.inf, np.inf) for figure in (head, flow, loss))
    flows = flow.column(net.pipes, TRICKLE / 10, why)
    losses = pipes.loss(flows) if mixes else loss.column(net.pipes, HEAD_TOLERANCE / 10, why)
    losses = ranges.select(central.solution.closed[: net.pipes], Numbers.constant(0, net.pipes), losses)
    return State(head.column(net.count, HEAD_TOLERANCE / 10, why), flows, losses, central)


def spanning(state: State, other: State, why: Gap) -> State:
    """The state widened to hold another that is as possible."""

    def span(ours: Numbers, theirs: Numbers, noise: float) -> Numbers:
        known = np.isfinite(ours.low) | np.isfinite(ours.high)
        down, up = known & (theirs.low < ours.low - noise), known & (theirs.high > ours.high + noise)
        low, high = np.where(down, theirs.low, ours.low), np.where(up, theirs.high, ours.high)
        return Numbers.between(ours.value, low, high, merge(ours.gaps, {why: down | up}))

    head, loss = (span(getattr(state, n), getattr(other, n), 10 * HEAD_TOLERANCE) for n in ("head", "loss"))
    return State(head, span(state.flow, other.flow, NO_FLOW), loss, state.solved)


def _beyond(figures: Numbers, why: list[Gap], *, down: Mask | bool, up: Mask | bool) -> Numbers:
    """The same figures with no lower bound on the rows `down`, and no upper one on the rows `up`."""
    known = np.isfinite(figures.low) | np.isfinite(figures.high)
    gaps = merge(figures.gaps, merge(everywhere(why, len(figures)), where=known & (down | up)))
    return Numbers.between(
        figures.value, np.where(down, -np.inf, figures.low), np.where(up, np.inf, figures.high), gaps
    )


def more_demand(net: Graph, state: State, why: list[Gap]) -> State:
    """The state when more may be drawn anywhere: heads can only fall, and flows in branches only grow."""
    assert state.solved
    live = ~net.shut
    branch = np.zeros(len(live), bool)
    branch[live] = ~np.isnan(
        branches(net.count, net.start[live], net.end[live], net.sources, np.ones(live.sum()))
    )
    branch = branch[: net.pipes] & (not _has_inflows(state.solved))
    down, up = (live[: net.pipes] & ~(branch & (sign * state.flow.value > NO_FLOW)) for sign in (1, -1))
    flow, loss = (_beyond(column, why, down=down, up=up) for column in (state.flow, state.loss))
    return State(
        _beyond(state.head, why, down=~state.solved.fixed[: net.count], up=False), flow, loss, state.solved
    )


def higher_sources(
    net: Graph, state: State, raised: Callable[[], Solved], why: list[Gap], facts: Facts
) -> State:
    """The state when a source may stand higher: so may every head, except behind a reducing valve."""
    assert state.solved
    follows = np.ones(net.count, bool)
    if facts.shared(reducers)[0]:
        rise = (raised().solution.head - state.solved.solution.head)[: net.count]
        follows = ~(rise <= HEAD_TOLERANCE)
    return replace(state, head=_beyond(state.head, why, down=False, up=follows))
