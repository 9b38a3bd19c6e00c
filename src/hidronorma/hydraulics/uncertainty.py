"""How far heads and flows can stray when each pipe's resistance may change on its own.

Solving with every pipe narrow and with every pipe wide bounds a branched network with one source. In a loop,
or between sources, a mixture moves flow from one path to another, and does worse than either.
"""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.hydraulics.graph import bridges, components

MOST_LINKS = 2000
"""Links in loops beyond which the dense calculation is not tried, and the shifts are unbounded."""
# Several pipes changing at once do more than the sum of each alone. These cover it on trial grids.
_HEAD_MARGIN, _FLOW_MARGIN = 4.0, 2.0
_STILL = 1e-9


@dataclass(frozen=True)
class Swing:
    """The most by which each head and each signed flow may fall and rise. None is negative."""

    head_down: Floats
    head_up: Floats
    flow_down: Floats
    flow_up: Floats


def _grounded(fixed: Mask, start: Ints, end: Ints) -> tuple[Ints, Ints, Ints, Mask]:
    """Nodes and link ends with every fixed head as one extra node, and the links that lie in no loop."""
    ground = np.where(fixed, len(fixed), np.arange(len(fixed)))
    a, b = ground[start], ground[end]
    return ground, a, b, bridges(len(fixed) + 1, a, b)


def beyond_estimate(fixed: Mask, start: Ints, end: Ints, uncertain: Mask, switches: Mask) -> Swing | None:
    """Unbounded shifts where `swing` cannot be relied on, and otherwise None.

    That is so for very many loops, and where a link that `switches` (a pump, or a valve that may open or
    shut) lies in a loop or between sources. Give every link that may carry flow.
    """
    ground, a, b, bridge = _grounded(fixed, start, end)
    if not uncertain[~bridge].any() or not (switches[~bridge].any() or (~bridge).sum() > MOST_LINKS):
        return None
    group = components(len(fixed) + 1, a[bridge], b[bridge])
    heads, flows = np.where(group[ground] != group[-1], np.inf, 0.0), np.where(bridge, 0.0, np.inf)
    return Swing(heads, heads, flows, flows)


def swing(
    fixed: Mask, start: Ints, end: Ints, flow: Floats, loss: Floats, factor: Floats, holds: Mask
) -> Swing:
    """The shifts from a solved state when each link's resistance may be multiplied by up to its `factor`.

    Only shifts caused by rerouted flow are counted, not a pipe's own loss on the way to a node beyond it.
    Give open links only, and ask `beyond_estimate` first. `holds` marks reducing valves that are regulating.
    """
    count = len(fixed)
    result = Swing(np.zeros(count), np.zeros(count), np.zeros(len(flow)), np.zeros(len(flow)))
    ground, a, b, bridge = _grounded(fixed, start, end)
    looped = np.flatnonzero(~bridge)
    if not (factor[looped] != 1).any():
        return result
    # Whatever hangs from a bridge moves with its root, except behind a valve that holds the head.
    group = components(count + 1, np.where(holds, count, a)[bridge], b[bridge])
    root = group[count]
    i, j, q, h = group[a[looped]], group[b[looped]], flow[looped], np.abs(loss[looped])
    resistance = np.where(np.abs(q) > _STILL, h / np.maximum(q**2, _STILL**2), 0.0)
    used, ends = np.unique(np.concatenate([[root], i, j]), return_inverse=True)
    position = np.full(int(group.max()) + 1, ends[0])
    position[used] = np.arange(len(used))
    core = _Core(len(used), int(ends[0]), position[i], position[j], q, resistance, factor[looped])
    # A nearly still pipe resists a shift more than its tangent says, so the shifts found are tried in turn.
    tangent = core.shifts(2 * np.abs(q))
    secant = core.shifts(2 * np.abs(q) + np.maximum(tangent[2], tangent[3]))
    head_down, head_up, flow_down, flow_up = map(np.maximum, tangent, secant)
    result.head_down[:] = _HEAD_MARGIN * head_down[position[group[ground]]]
    result.head_up[:] = _HEAD_MARGIN * head_up[position[group[ground]]]
    result.flow_down[looped], result.flow_up[looped] = _FLOW_MARGIN * flow_down, _FLOW_MARGIN * flow_up
    return result


@dataclass(frozen=True)
class _Core:
    """The links in loops, each losing `resistance · flow²`, with every fixed head as the node `root`."""

    count: int
    root: int
    start: Ints
    end: Ints
    flow: Floats
    resistance: Floats
    factor: Floats

    def shifts(self, scale: Floats) -> list[Floats]:
        """Falls and rises of heads, then of flows, if a loss changes `resistance · scale` per unit flow."""
        i, j, root, size = self.start, self.end, self.root, np.abs(self.flow)
        slope = self.resistance * scale
        conductance = 1 / np.maximum(slope, max(1e-6 * slope.max(), _STILL))
        laplacian = np.diag(np.full(self.count, 1e-12 * conductance.min()))
        for rows, columns, sign in ((i, i, 1), (j, j, 1), (i, j, -1), (j, i, -1)):
            np.add.at(laplacian, (rows, columns), sign * conductance)
        laplacian[root, :] = laplacian[:, root] = 0.0
        laplacian[root, root] = 1.0
        inverse = np.linalg.inv(laplacian)
        inverse[root, root] = 0.0
        # What a metre of extra head along each link does to every head and every flow.
        heads = (inverse[:, j] - inverse[:, i]) * conductance
        flows = (heads[i] - heads[j]) * conductance[:, None]
        flows[np.diag_indices(len(i))] += conductance
        own = np.maximum(np.diagonal(flows), _STILL * conductance)
        rest = np.maximum(1 / own - 1 / conductance, 0.0)
        # The link's own new flow x is the root of factor · resistance · x² = drive - rest · x.
        drive = self.resistance * size**2 + rest * size
        with np.errstate(all="ignore"):
            changed = 2 * drive / (rest + np.sqrt(rest**2 + 4 * self.factor * self.resistance * drive))
        moved = (self.factor != 1) & (self.resistance > 0)
        push = np.where(moved, np.sign(self.flow) * (changed - size) / own, 0.0)
        return [
            np.maximum(effects * (sign * push), 0).sum(axis=1)
            for effects in (heads, flows)
            for sign in (-1, 1)
        ]
