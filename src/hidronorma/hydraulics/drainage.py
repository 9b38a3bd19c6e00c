"""Sums and paths along a directed network of reaches, such as a sewer.

Nothing recurses, and time and memory grow with the number of reaches. For a building's supply tree,
point each pipe from the fixture towards the root: `accumulate` then adds fixture units towards the
root and `sum_to_outlet` adds losses from it.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask

# Splits not yet rejoined that are followed one by one; past this the upper bound is looser.
_MOST_OPEN_SPLITS = 64


class Accumulated(NamedTuple):
    """What each reach carries. All three are NaN in and below a loop, and below a NaN load."""

    value: Floats  # NaN too where it depends on how a split shares the flow.
    lower: Floats  # What has no other way out.
    upper: Floats  # All that can get here.


class LongestPath(NamedTuple):
    """The longest way down to each reach. NaN, and origin -1, in and below a loop or below a NaN."""

    at_start: Floats
    at_end: Floats
    origin: Ints  # The reach where that way begins.


class Drainage:
    """A network given by the node, numbered from 0, at each end of each reach.

    A negative node number is an end joined to nothing. Masks and results have one entry per reach.
    """

    def __init__(self, upstream: Ints, downstream: Ints) -> None:
        # Reaches and nodes are both vertices here, reaches first, so that either can carry a load.
        self._reaches = len(upstream)
        self._nodes = int(max(np.max(upstream, initial=-1), np.max(downstream, initial=-1))) + 1
        size = self._reaches + self._nodes
        self._next: list[list[int]] = [[] for _ in range(size)]
        self._previous: list[list[int]] = [[] for _ in range(size)]
        for reach, (start, end) in enumerate(zip(upstream.tolist(), downstream.tolist(), strict=True)):
            if start >= 0:
                self._next[self._reaches + start].append(reach)
                self._previous[reach].append(self._reaches + start)
            if end >= 0:
                self._next[reach].append(self._reaches + end)
                self._previous[self._reaches + end].append(reach)
        waiting = [len(sources) for sources in self._previous]
        self._order = [vertex for vertex in range(size) if not waiting[vertex]]
        for vertex in self._order:
            for following in self._next[vertex]:
                waiting[following] -= 1
                if not waiting[following]:
                    self._order.append(following)
        self._looped = [count > 0 for count in waiting]

    @property
    def order(self) -> Ints:
        """The reaches, each after all that drain into it; those in or below a loop are left out."""
        return np.array([vertex for vertex in self._order if vertex < self._reaches], dtype=np.intp)

    @property
    def is_head(self) -> Mask:
        """Reaches into which no other drains."""
        return self._mask([not any(self._previous[node] for node in nodes) for nodes in self._previous])

    @property
    def is_outlet(self) -> Mask:
        """Reaches that drain into no other."""
        return self._mask([not any(self._next[node] for node in nodes) for nodes in self._next])

    @property
    def at_split(self) -> Mask:
        """Reaches that leave a node which another reach also leaves."""
        return self._mask([any(len(self._next[node]) > 1 for node in nodes) for nodes in self._previous])

    @property
    def below_split(self) -> Mask:
        """Reaches at or anywhere downstream of a split, even after its branches have rejoined."""
        found = [False] * len(self._next)
        _flood(np.flatnonzero(self.at_split).tolist(), self._next, found)
        return self._mask(found)

    @property
    def divided(self) -> Mask:
        """Reaches whose load depends on how a split shares the flow (loops aside)."""
        return self._mask([splits != () for splits in self._open_splits])

    @property
    def below_loop(self) -> Mask:
        """Reaches in or downstream of a loop."""
        return self._mask(self._looped)

    @cached_property
    def in_loop(self) -> Mask:
        """Reaches from which water can come back to the same reach (Kosaraju's algorithm)."""
        seen = [not looped for looped in self._looped]
        finished = []
        stack = [(vertex, False) for vertex, looped in enumerate(self._looped) if looped]
        while stack:
            vertex, done = stack.pop()
            if done:
                finished.append(vertex)
            elif not seen[vertex]:
                seen[vertex] = True
                stack.append((vertex, True))
                stack.extend((following, False) for following in self._next[vertex])
        taken = [not looped for looped in self._looped]
        cyclic = [False] * len(taken)
        for vertex in reversed(finished):
            group = _flood([vertex], self._previous, taken)
            for member in group:
                cyclic[member] = len(group) > 1
        return self._mask(cyclic)

    def downstream_of(self, reaches: Mask, nodes: Mask | None = None) -> Mask:
        """Those reaches, and all that can receive water from them or from those nodes."""
        starts = np.flatnonzero(reaches).tolist()
        if nodes is not None:
            starts += (np.flatnonzero(nodes[: self._nodes]) + self._reaches).tolist()
        found = [False] * len(self._next)
        _flood(starts, self._next, found)
        return self._mask(found)

    def accumulate(self, loads: Floats, node_loads: Floats | None = None) -> Accumulated:
        """Each reach's own load plus all upstream of it; the bounds need loads that are not negative.

        `node_loads`, by node number, enter the reaches that leave each node.
        """
        own = self._per_vertex(loads, node_loads)
        lower, upper = [*own, 0.0], list(own)
        total = float(np.nansum(own))
        gates, open_splits = self._gates, self._open_splits
        for vertex in self._order:
            lower[gates[vertex]] += lower[vertex]
            splits = open_splits[vertex]
            if splits is None:
                upper[vertex] = min(own[vertex] + sum(upper[v] for v in self._previous[vertex]), total)
            else:
                upper[vertex] = lower[vertex] + sum(lower[split] for split in splits)
        most = self._column(upper)
        least = np.where(np.isnan(most), np.nan, self._column(lower))
        return Accumulated(np.where(most == least, least, np.nan), least, most)

    def longest_path(self, weights: Floats, entry: Floats | None = None) -> LongestPath:
        """The greatest sum of `weights` (lengths, travel times) along any way down to each reach.

        `entry` is what a way has already gathered if it begins at that reach, such as an inlet
        time; zero if not given.
        """
        weight = self._per_vertex(weights)
        start = self._per_vertex(np.zeros(self._reaches) if entry is None else entry)
        start[self._reaches :] = [-np.inf] * self._nodes
        origin = list(range(len(start)))
        for vertex in self._order:
            end = start[vertex] + weight[vertex]
            for following in self._next[vertex]:
                if end >= start[following] or end != end:
                    start[following], origin[following] = end, origin[vertex]
        at_start = self._column(start)
        first = np.array(origin[: self._reaches], dtype=np.intp)
        return LongestPath(at_start, at_start + weights, np.where(np.isnan(at_start), -1, first))

    def sum_to_outlet(self, values: Floats) -> Floats:
        """Each reach's value plus all downstream of it; NaN where that way meets a split or a loop."""
        own = self._per_vertex(values)
        total = [np.nan] * len(own)
        for vertex in reversed(self._order):
            if len(self._next[vertex]) <= 1:
                total[vertex] = own[vertex] + sum(total[following] for following in self._next[vertex])
        return self._column(total)

    @cached_property
    def _gates(self) -> list[int]:
        """For each vertex, the first one that all its water must pass; one past the last if none.

        This is the post-dominator tree. Skew-binary `skip` pointers find where two ways meet in
        logarithmic time.
        """
        outside = len(self._next)
        gate, skip = [outside] * (outside + 1), [outside] * (outside + 1)
        level = [1] * outside + [0]

        def meeting(a: int, b: int) -> int:
            if level[a] < level[b]:
                a, b = b, a
            while level[a] > level[b]:
                a = skip[a] if level[skip[a]] >= level[b] else gate[a]
            while a != b:
                a, b = (gate[a], gate[b]) if skip[a] == skip[b] else (skip[a], skip[b])
            return a

        for vertex in reversed(self._order):
            parent, *others = self._next[vertex] or [outside]
            for other in others:
                parent = meeting(parent, other)
            hop = skip[parent]
            even = level[parent] - level[hop] == level[hop] - level[skip[hop]]
            gate[vertex], level[vertex] = parent, level[parent] + 1
            skip[vertex] = skip[hop] if even else parent
        return gate

    @cached_property
    def _open_splits(self) -> list[tuple[int, ...] | None]:
        """For each vertex, the splits above it whose branches have not rejoined; None if too many."""
        gates = self._gates
        result: list[tuple[int, ...] | None] = [()] * len(self._next)
        for vertex in self._order:
            splits: set[int] = set()
            for source in self._previous[vertex]:
                above = result[source]
                if above is None:
                    result[vertex] = None
                    break
                splits.update(above)
                if len(self._next[source]) > 1:
                    splits.add(source)
            else:
                still = tuple(split for split in sorted(splits) if gates[split] != vertex)
                result[vertex] = still if len(still) <= _MOST_OPEN_SPLITS else None
        return result

    def _per_vertex(self, on_reaches: Floats, on_nodes: Floats | None = None) -> list[float]:
        values = np.zeros(len(self._next))
        values[: self._reaches] = on_reaches
        if on_nodes is not None:
            values[self._reaches :] = on_nodes[: self._nodes]
        return [float(value) for value in values]

    def _mask(self, flags: list[bool]) -> Mask:
        return np.array(flags[: self._reaches], dtype=np.bool_)

    def _column(self, values: list[float]) -> Floats:
        return np.where(self.below_loop, np.nan, values[: self._reaches])


def _flood(starts: list[int], links: list[list[int]], seen: list[bool]) -> list[int]:
    """Mark as seen, and return, the unseen vertices that `links` lead to from `starts`."""
    found, stack = [], list(starts)
    while stack:
        vertex = stack.pop()
        if not seen[vertex]:
            seen[vertex] = True
            found.append(vertex)
            stack.extend(links[vertex])
    return found
