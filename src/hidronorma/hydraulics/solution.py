"""The result of solving a pressure network, and the checks that make it fit to be trusted."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.hydraulics.graph import node_imbalance, reachable

Cause = Literal["missing_data", "no_source", "singular", "not_converged", "residual", "flow_limited"]
"""Why there is no solution: a NaN or impossible input; no fixed head; equations without a unique solution;
iterations or valve statuses that did not settle; an answer that fails continuity or the loss formula; a
flow-control valve set below the demand that depends on it."""

HEAD_TOLERANCE = 1e-3
"""The most, in m, by which a link's loss may differ from its formula."""
TRICKLE = 1e-6
"""m³/s drawn, to hold it open, behind a one-way link that shut only because nothing flowed."""
_FLOW_TOLERANCE = 1e-5
_MAX_ROUNDS = 12


@dataclass(frozen=True)
class Solution:
    """A steady state in SI units. If it is not `balanced`, every number is NaN.

    Cut-off nodes are left out: their head and demand are NaN, as are the flow and loss of open
    links between them. **The rest is solved without their demand.**
    """

    head: Floats
    pressure: Floats
    """Head minus elevation, m of water."""
    demand: Floats
    """The flow that leaves the network at each node; negative at a source that supplies it."""
    cut_off: Mask
    """Nodes that no source reaches, given closed links and the direction of valves and pumps."""
    flow: Floats
    """Positive from a link's start to its end; zero in a closed link."""
    loss: Floats
    """Head at the start minus head at the end: negative across a pump, and what a closed link holds back."""
    closed: Mask
    """Links that were given as closed, or that shut in this state."""
    off_curve: Mask
    """Pumps that run past the end of their curve, so that their head is an extrapolation."""
    cause: Cause | None = None

    @property
    def balanced(self) -> bool:
        return self.cause is None


@dataclass(frozen=True)
class Layout:
    """What decides where water can go."""

    elevation: Floats
    fixed: Mask
    inflow: Mask
    start: Ints
    end: Ints
    one_way: Mask
    shut: Mask

    def supplied(self, passable: Mask) -> Mask:
        """The nodes that water can enter and that have a fixed head to take their own from."""
        count, start, end = len(self.fixed), self.start[passable], self.end[passable]
        entries = np.flatnonzero(self.fixed | self.inflow)
        wet = reachable(count, start, end, entries, self.one_way[passable])
        if self.inflow.any():
            both = wet[start] & wet[end]
            return reachable(count, start[both], end[both], np.flatnonzero(self.fixed))
        return wet

    def links_within(self, live: Mask) -> Mask:
        return live[self.start] & live[self.end] & ~self.shut


@dataclass(frozen=True)
class Attempt:
    """One answer of the engine, over all nodes and links. Entries for those left out of it are not read."""

    head: Floats
    demand: Floats
    flow: Floats
    closed: Mask
    off_curve: Mask
    cause: Cause | None


def flow_tolerance(flow: Floats) -> float:
    """The most, in m³/s, by which continuity may fail at a node of a solution with these flows."""
    return _FLOW_TOLERANCE + 1e-4 * float(np.nanmax(np.abs(flow), initial=0))


def _failed(layout: Layout, live: Mask, cause: Cause) -> Solution:
    head, pressure, demand = np.full((3, len(live)), np.nan)
    flow, loss = np.full((2, len(layout.start)), np.nan)
    return Solution(head, pressure, demand, ~live, flow, loss, layout.shut, np.zeros_like(layout.shut), cause)


def _verified(layout: Layout, live: Mask, found: Attempt) -> Solution:
    inside = layout.links_within(live)
    closed = layout.shut | found.closed & inside | (live[layout.start] != live[layout.end])
    flow = np.where(inside & ~closed, found.flow, 0.0)
    head = np.where(live, found.head, np.nan)
    net_inflow = node_imbalance(layout.start, layout.end, flow, np.zeros(len(live)))
    demand = np.where(live, np.where(layout.fixed, net_inflow, found.demand), np.nan)
    tolerance = flow_tolerance(flow)
    if not (np.isfinite(head[live]).all() and (np.abs(net_inflow - demand)[live] <= tolerance).all()):
        return _failed(layout, live, "residual")
    flow[~inside & ~closed] = np.nan
    loss = head[layout.start] - head[layout.end]
    return Solution(
        head, head - layout.elevation, demand, ~live, flow, loss, closed, found.off_curve & inside
    )


def settle(layout: Layout, attempt: Callable[[Mask, Mask], Attempt | Cause]) -> Solution:
    """Call `attempt(live nodes, nodes that draw a TRICKLE)` until every node solved for hangs from a source.

    The engine treats a closed link as a very narrow one. Left alone, it would draw the demand of a cut-off
    zone through it, and give a still zone behind a shut reducing valve the full pressure from upstream.
    """
    live = layout.supplied(~layout.shut)
    if not layout.fixed.any():
        return _failed(layout, live, "no_source")
    trickle = np.zeros_like(live)
    for _ in range(_MAX_ROUNDS):
        found = attempt(live, trickle & live)
        if isinstance(found, str):
            return _failed(layout, live, found)
        inside = layout.links_within(live)
        passing = inside & ~found.closed
        held = reachable(len(live), layout.start[passing], layout.end[passing], np.flatnonzero(layout.fixed))
        if (held == live).all():
            return _failed(layout, live, found.cause) if found.cause else _verified(layout, live, found)
        outlets = layout.end[inside & layout.one_way & held[layout.start] & ~held[layout.end]]
        if not trickle[outlets].all():
            trickle[outlets] = True
        else:
            live = held
    return _failed(layout, live, "not_converged")
