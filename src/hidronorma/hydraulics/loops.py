"""Circuits of a network, paths between its fixed heads, and how well given losses close on them.

Networks are given as in `graph`. With `node_keys` and `link_keys` (the ids, say), results do not depend on
the order of rows or the direction of links.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hidronorma.arrays import Floats, Ints, Objects
from hidronorma.hydraulics.graph import Adjacency, adjacency, bridges, components

Keys = Sequence[Any] | Objects | None
_SEARCH_BUDGET = 1500  # Links looked at in one search for a short way round.
_WORK_PER_LINK = 100  # Bounds the effort spent on improving a basis.
_SHORT = 4  # A loop of so few links is not worth improving.


@dataclass(frozen=True)
class Route:
    """A walk: `links[i]` joins `nodes[i]` to `nodes[i + 1]`. A loop ends at the node where it began."""

    nodes: tuple[int, ...]
    links: tuple[int, ...]
    signs: tuple[int, ...]
    """+1 where the walk follows the link from its start to its end, else -1."""


class _Ranked:
    """A network renumbered in the order of its keys."""

    def __init__(self, count: int, start: Ints, end: Ints, node_keys: Keys, link_keys: Keys) -> None:
        self.nodes = sorted(range(count), key=None if node_keys is None else node_keys.__getitem__)
        self.rank = np.argsort(self.nodes)
        a, b = self.rank[start], self.rank[end]
        keys = range(len(a)) if link_keys is None else link_keys
        order = list(zip(np.minimum(a, b).tolist(), np.maximum(a, b).tolist(), keys, strict=True))
        self.links = sorted(range(len(a)), key=order.__getitem__)
        self.start, self.end = a[self.links], b[self.links]
        self.ends: list[tuple[int, int]] = list(zip(self.start.tolist(), self.end.tolist(), strict=True))

    def across(self, link: int, node: int) -> int:
        a, b = self.ends[link]
        return a + b - node

    def route(self, node: int, links: list[int]) -> Route:
        nodes, signs = [self.nodes[node]], []
        for link in links:
            signs.append(1 if self.ends[link][0] == node else -1)
            node = self.across(link, node)
            nodes.append(self.nodes[node])
        return Route(tuple(nodes), tuple(self.links[link] for link in links), tuple(signs))

    def loop(self, links: list[int]) -> Route:
        """Walk a loop from its first node, towards the first of that node's two neighbours."""
        at = links.index(min(links))
        links = links[at:] + links[:at]
        first = min(self.ends[links[0]])
        if len(links) > 2 and first not in self.ends[links[-1]]:
            links = links[:1] + links[:0:-1]
        return self.route(first, links)

    def climb(self, node: int, via: dict[int, int]) -> list[int]:
        """The links from a node back to where a search began."""
        links = []
        while (link := via[node]) >= 0:
            links.append(link)
            a, b = self.ends[link]
            node = a + b - node
        return links

    def shortest_loop(self, near: Adjacency, link: int) -> list[int] | None:
        """The loop of fewest links through `link`, searched from both ends; None if it is not close by."""
        a, b = self.ends[link]
        if a == b:
            return [link]
        via, fronts, sizes = ({a: -1}, {b: -1}), [[a], [b]], [len(near[a]), len(near[b])]
        budget = _SEARCH_BUDGET
        while True:
            side = int(sizes[1] < sizes[0])
            budget -= sizes[side]
            if budget < 0 or not sizes[side]:
                return None
            mine, theirs, front, size = via[side], via[1 - side], [], 0
            for node in fronts[side]:
                for other, step in near[node]:
                    if other not in mine and step != link:
                        mine[other] = step
                        if other in theirs:
                            return [link, *reversed(self.climb(other, mine)), *self.climb(other, theirs)]
                        front.append(other)
                        size += len(near[other])
            fronts[side], sizes[side] = front, size


def _grow(net: _Ranked, near: Adjacency) -> list[list[int]]:
    """Rebuild the network outwards, taking a short loop for each link that closes one; it comes first."""
    built: Adjacency = [[] for _ in near]
    via: dict[int, int] = {}
    depth: dict[int, int] = {}
    placed: set[int] = set()
    loops = []

    def tree_loop(link: int) -> list[int]:
        tips, arms = list(net.ends[link]), ([link], list[int]())
        while tips[0] != tips[1]:
            side = int(depth[tips[1]] > depth[tips[0]])
            arms[side].append(via[tips[side]])
            tips[side] = net.across(via[tips[side]], tips[side])
        return arms[0] + arms[1][::-1]

    for root in range(len(near)):
        if root in via:
            continue
        via[root], depth[root] = -1, 0
        queue = [root]
        for node in queue:
            for other, link in near[node]:
                if link in placed:
                    continue
                placed.add(link)
                if other in via:
                    loops.append(net.shortest_loop(built, link) or tree_loop(link))
                else:
                    via[other], depth[other] = link, depth[node] + 1
                    queue.append(other)
                built[node].append((other, link))
                built[other].append((node, link))
    return loops


def _improve(net: _Ranked, near: Adjacency, basis: list[list[int]]) -> list[list[int]]:
    """Swap in shorter loops that the growth passed over, keeping the set independent."""
    doubtful = sorted({link for loop in basis if len(loop) > _SHORT for link in loop})
    # Links in series lie on the same loops, so one search serves them all.
    joints = np.array([(pairs[0][1], pairs[1][1]) for pairs in near if len(pairs) == 2], np.intp).reshape(
        -1, 2
    )
    series = components(len(net.ends), joints[:, 0], joints[:, 1]).tolist()
    searched = {series[link]: link for link in reversed(doubtful)}
    found = [loop for link in sorted(searched.values()) if (loop := net.shortest_loop(near, link))]
    candidates = {tuple(sorted(loop)): loop for loop in found + basis}
    closing = {loop[0]: position for position, loop in enumerate(basis)}
    pivots: dict[int, set[int]] = {}
    chosen: list[list[int]] = []
    work = _WORK_PER_LINK * len(net.ends) + 100_000
    for key in sorted(candidates, key=lambda links: (len(links), links)):
        if len(chosen) == len(basis):
            break
        rest = {closing[link] for link in key if link in closing}
        while rest and (top := max(rest)) in pivots:  # Gaussian elimination modulo 2.
            work -= len(rest) + len(pivots[top])
            rest ^= pivots[top]
        if work < 0:
            return basis
        if rest:
            pivots[max(rest)] = rest
            chosen.append(candidates[key])
    return chosen


def cycle_basis(
    count: int, start: Ints, end: Ints, node_keys: Keys = None, link_keys: Keys = None, *, hasty: bool = False
) -> list[Route]:
    """As many independent loops as the network has, each of few links: on a street grid, the blocks.

    Losses that close on these close on every loop. The set is short, but not always the shortest possible.
    A `hasty` search takes the first loops that it finds, in half the time.
    """
    net = _Ranked(count, start, end, node_keys, link_keys)
    bridge = bridges(count, net.start, net.end).tolist()
    near = [[pair for pair in pairs if not bridge[pair[1]]] for pairs in adjacency(count, net.start, net.end)]
    basis = _grow(net, near)
    return [net.loop(loop) for loop in sorted(basis if hasty else _improve(net, near, basis), key=sorted)]


def source_paths(
    count: int, start: Ints, end: Ints, sources: Ints, node_keys: Keys = None, link_keys: Keys = None
) -> list[Route]:
    """Short paths joining the fixed-head nodes `sources`: n - 1 for a connected part with n of them."""
    net = _Ranked(count, start, end, node_keys, link_keys)
    near = adjacency(count, net.start, net.end)
    queue = np.unique(net.rank[sources]).tolist()
    via, depth = dict.fromkeys(queue, -1), dict.fromkeys(queue, 0)
    owner = {node: node for node in queue}
    group = {node: [node] for node in queue}
    for node in queue:
        for other, link in near[node]:
            if other not in via:
                via[other], depth[other], owner[other] = link, depth[node] + 1, owner[node]
                queue.append(other)
    borders = [(depth[a] + depth[b], i) for i, (a, b) in enumerate(net.ends) if owner.get(a) != owner.get(b)]
    paths = []
    for _, link in sorted(borders):
        a, b = sorted(net.ends[link], key=owner.__getitem__)
        small, large = sorted((group[owner[a]], group[owner[b]]), key=len)
        if small is not large:
            large += small
            group.update(dict.fromkeys(small, large))
            paths.append(net.route(owner[a], [*reversed(net.climb(a, via)), link, *net.climb(b, via)]))
    return paths


def closure(routes: Sequence[Route], loss: Floats, head: Floats | None = None) -> Floats:
    """The sum of the signed link losses along each route, m: zero when the flows are balanced.

    For `source_paths`, give each node's `head` (only the sources' are read): the fall between the two ends
    is taken off. A pump's loss is negative.
    """
    losses = np.asarray(loss).tolist()
    total = np.array(
        [sum(s * losses[i] for i, s in zip(r.links, r.signs, strict=True)) for r in routes], float
    )
    for i, route in enumerate(routes):
        if route.nodes[0] != route.nodes[-1]:
            total[i] -= np.nan if head is None else head[route.nodes[0]] - head[route.nodes[-1]]
    return total
