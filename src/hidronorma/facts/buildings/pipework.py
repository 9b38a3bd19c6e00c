"""Branched pipework, oriented away from its supplies, carrying figures that may be ranges."""

from collections.abc import Callable, Sequence

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.facts import ranges
from hidronorma.facts.columns import Gap, Gaps, Numbers, failure, merge, missing, pick, pick_gaps
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.drainage import Drainage
from hidronorma.project.plumbing import IndoorPipe
from hidronorma.text import Text

LOOPED = failure(
    Text(
        "La tubería forma un circuito o une dos alimentaciones; solo se calculan redes ramificadas.",
        "The pipework forms a loop or joins two supplies; only branched networks are calculated.",
    )
)
CUT_OFF = failure(
    Text(
        "Hay tramos que no se conectan con ninguna alimentación; revise los nombres de sus nudos.",
        "Some pipes are not connected to any supply; check the names of their nodes.",
    )
)


def at_least_zero(a: Numbers) -> Numbers:
    return ranges.larger(a, Numbers.constant(0, len(a)))


def rows_with(gaps: Gaps, size: int) -> Mask:
    return np.asarray(np.logical_or.reduce([np.zeros(size, bool), *gaps.values()]))


def up_to(a: Numbers, where: Mask, why: Gaps) -> Numbers:
    """Anything from nothing to `a` on some rows, and nothing on the rest."""
    high = np.where(where, a.high, 0.0)
    return Numbers.between(np.full(len(a), np.nan), np.zeros(len(a)), high, merge(why, where=where))


class Pipework:
    """The pipes of every works of kind `owner`. `supplies` are pairs of a works' row and a node's name.

    `unfed` marks the works whose supplies are not all known, and says what to ask for.
    """

    def __init__(
        self,
        facts: Facts,
        owner: str,
        model: type[IndoorPipe],
        supplies: Sequence[tuple[int, str | None]],
        unfed: Gaps,
    ) -> None:
        self._facts, self._kind = facts, owner
        self.owner = facts.rows(f"{model.KIND.name}.{owner}").index
        self._nodes: dict[tuple[int, str | None], int] = {}
        ends = [
            [self._nodes.setdefault((row, name), len(self._nodes)) for name in (pipe.from_node, pipe.to_node)]
            for row, pipe in zip(self.owner.tolist(), facts.elements(model), strict=True)
        ]
        self.supplies = np.array([self._nodes.get(supply, -1) for supply in supplies], dtype=np.intp)
        self.size = len(self._nodes)
        self._orient(ends)
        self._unfed = unfed
        node_owner = np.array([row for row, _ in self._nodes], dtype=np.intp)
        asked = merge(pick_gaps(unfed, node_owner), where=self.root < 0)
        cut_off = (self.root < 0) & ~rows_with(asked, self.size)
        self._node_gaps = merge(asked, {CUT_OFF: cut_off, LOOPED: self._looped})
        start = np.array([pair[0] for pair in ends], dtype=np.intp)
        self.gaps = pick_gaps(self._node_gaps, start)  # Why a pipe has no place in a tree.
        self._unplaced = rows_with(self.gaps, len(ends))
        self.far[self._unplaced] = -1
        self._tree = Drainage(self.far, pick(self._parent, self.far, -1))

    def _orient(self, ends: list[list[int]]) -> None:
        touching: list[list[int]] = [[] for _ in range(self.size)]
        for pipe, pair in enumerate(ends):
            for node in pair:
                touching[node].append(pipe)
        root, parent, feeder = ([-1] * self.size for _ in range(3))
        depth, far = [0] * self.size, [-1] * len(ends)
        queue = sorted(set(self.supplies.tolist()) - {-1})
        for node in queue:
            root[node] = node
        looped = set()
        for node in queue:
            for pipe in (pipe for pipe in touching[node] if pipe != feeder[node]):
                other = sum(ends[pipe]) - node
                if root[other] >= 0:
                    looped |= {root[node], root[other]}
                    continue
                root[other], parent[other], feeder[other] = root[node], node, pipe
                depth[other], far[pipe] = depth[node] + 1, other
                queue.append(other)
        self.root, self._parent, self._feeder, self._depth, self.far = (
            np.array(values, dtype=np.intp) for values in (root, parent, feeder, depth, far)
        )
        self._looped: Mask = np.isin(self.root, list(looped))

    def locate(self, kind: str, field: str = "node") -> tuple[Ints, Gaps]:
        """The node of each element of a kind, -1 where no supply is known to reach it, and why."""
        owner = self._facts.rows(f"{kind}.{self._kind}").index
        names = self._facts.labels(f"{kind}.{field}")
        keys = zip(owner.tolist(), names.value, strict=True)
        node = np.array([self._nodes.get(key, -1) for key in keys], dtype=np.intp)
        no_pipes = (np.bincount(self.owner, minlength=self._facts.size(self._kind)) == 0)[owner]
        gaps = merge(
            names.gaps,
            {missing(f"{self._kind}.pipes"): no_pipes},
            merge(pick_gaps(self._unfed, owner), where=node < 0),
            pick_gaps(self._node_gaps, node),
        )
        return np.where(pick(self.root, node, -1) < 0, -1, node), gaps

    def fork(self, a: Ints, b: Ints) -> Ints:
        """The last node that the ways to two nodes share; -1 if they share none."""
        found = np.full(len(a), -1)
        joined = (a >= 0) & (b >= 0) & (pick(self.root, a, -1) == pick(self.root, b, -1))
        a, b = a[joined], b[joined]
        jumps = [np.where(self._parent < 0, np.arange(self.size), self._parent)]
        for _ in range(int(self._depth.max(initial=0)).bit_length()):
            jumps.append(jumps[-1][jumps[-1]])
        deeper = self._depth[a] >= self._depth[b]
        a, b = np.where(deeper, a, b), np.where(deeper, b, a)
        for jump in reversed(jumps):
            a = np.where(self._depth[jump[a]] >= self._depth[b], jump[a], a)
        for jump in reversed(jumps):
            apart = jump[a] != jump[b]
            a, b = np.where(apart, jump[a], a), np.where(apart, jump[b], b)
        found[joined] = np.where(a == b, a, jumps[0][a])
        return found

    def on_nodes(self, loads: Numbers, node: Ints) -> Numbers:
        """The sum of the loads at each node."""
        placed = np.flatnonzero(node >= 0)
        return ranges.total(loads.take(placed), node[placed], self.size)

    def carried(self, at_nodes: Numbers) -> Numbers:
        """For each pipe, the loads of all the nodes beyond it."""
        none = np.zeros(len(self.owner))
        return self._through(at_nodes, lambda values: self._tree.accumulate(none, values).lower)

    def stray(self, kind: str, loads: Numbers, node: Ints, why: Gaps, listed_in: str) -> Numbers:
        """What each pipe may also carry: the loads of its works that have no known place."""
        owner = self._facts.rows(f"{kind}.{self._kind}").index
        size = self._facts.size(self._kind)
        unlisted = self._facts.many(f"{self._kind}.{listed_in}").gaps
        total = ranges.total(up_to(loads, node < 0, why), owner, size)
        return at_least_zero(total.without(rows_with(unlisted, size), unlisted)).take(self.owner)

    def from_supply(self, per_pipe: Numbers) -> Numbers:
        """For each pipe, the sum of a figure that is never negative from the supply to its far end."""
        return self._through(at_least_zero(per_pipe), self._tree.sum_to_outlet)

    def along(self, per_pipe: Numbers, node: Ints, why: Gaps) -> Numbers:
        """The same sum, from the supply to each of some nodes."""
        feeder = pick(self._feeder, node, -1)
        summed = self.from_supply(per_pipe).take(feeder)
        summed = ranges.select((node >= 0) & (feeder < 0), Numbers.constant(0, len(node)), summed)
        return at_least_zero(summed.without(node < 0, why))

    def at_supply(self, per_supply: Numbers, node: Ints, why: Gaps) -> Numbers:
        """A figure of the supply that feeds each of some nodes; the least, if there are several."""
        placed = np.flatnonzero(self.supplies >= 0)
        most = ranges.greatest(ranges.negative(per_supply.take(placed)), self.supplies[placed], self.size)
        found = ranges.negative(most).take(pick(self.root, node, -1))
        return found.without((node < 0) | pick(self._looped, node, False) & self._shared(node), why)

    def _shared(self, node: Ints) -> Mask:
        """Whether the works of each node has another looped supply, which may feed it too."""
        owner = np.array([row for row, _ in self._nodes], dtype=np.intp)
        roots = self._looped & (self.root == np.arange(self.size))
        several = np.bincount(owner[roots], minlength=self._facts.size(self._kind)) > 1
        return np.asarray(pick(several[owner], node, False))

    @ranges.quietly
    def _through(self, a: Numbers, spread: Callable[[Floats], Floats]) -> Numbers:
        low = spread(a.low)
        value, high = (spread(x) if a.open.any() else low for x in (a.value, a.high))
        gaps: dict[Gap, Mask] = {gap: spread(rows.astype(float)) > 0 for gap, rows in a.gaps.items()}
        return at_least_zero(Numbers.between(value, low, high, gaps).without(self._unplaced, self.gaps))
