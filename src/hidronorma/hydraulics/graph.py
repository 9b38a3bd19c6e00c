"""Connectivity of a network, in near-linear time and without recursion.

A network is `count` nodes, numbered from 0, and links from `start[i]` to `end[i]`. Flows and losses are
positive from start to end. Parallel links are allowed. Circuits are in `loops`.
"""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask, some

Adjacency = list[list[tuple[int, int]]]


def adjacency(count: int, start: Ints, end: Ints, one_way: Mask | None = None) -> Adjacency:
    """For each node, the (neighbour, link) pairs that can be reached from it, in link order."""
    near: Adjacency = [[] for _ in range(count)]
    forward_only = [False] * len(start) if one_way is None else one_way.tolist()
    for link, (a, b) in enumerate(zip(start.tolist(), end.tolist(), strict=True)):
        near[a].append((b, link))
        if not forward_only[link]:
            near[b].append((a, link))
    return near


def _first_of_part(count: int, start: Ints, end: Ints) -> Ints:
    """For each node, the first node of its connected part. The parts still apart halve every two rounds."""
    first = np.arange(count)
    while len(start):
        np.minimum.at(first, np.maximum(start, end), np.minimum(start, end))
        while some((above := first[first]) != first):
            first = above
        start, end = first[start], first[end]
        apart = start != end
        start, end = start[apart], end[apart]
    return first


def components(count: int, start: Ints, end: Ints) -> Ints:
    """The connected part of each node, numbered from 0 in order of first appearance."""
    first = _first_of_part(count, start, end)
    return np.cumsum(first == np.arange(count), dtype=np.intp)[first] - 1


def reachable(count: int, start: Ints, end: Ints, sources: Ints, one_way: Mask | None = None) -> Mask:
    """Which nodes water can reach from the nodes `sources`; `one_way` links pass it only forwards."""
    one_way = np.zeros(len(start), bool) if one_way is None else one_way
    part = _first_of_part(count, start[~one_way], end[~one_way])
    onward: dict[int, list[int]] = {}
    for a, b in zip(part[start[one_way]].tolist(), part[end[one_way]].tolist(), strict=True):
        onward.setdefault(a, []).append(b)
    queue = part[np.asarray(sources, dtype=np.intp)].tolist()
    for reached in queue:
        queue += onward.pop(reached, ())
    wet = np.zeros(count, bool)
    wet[queue] = True
    return wet[part]


def bridges(count: int, start: Ints, end: Ints) -> Mask:
    """Which links lie in no loop, so that removing one splits the network."""
    pending = [iter(pairs) for pairs in adjacency(count, start, end)]
    bridge = np.zeros(len(start), dtype=bool)
    entered, low, clock = [0] * count, [0] * count, 0
    for root in range(count):
        stack = [] if entered[root] else [(root, -1)]
        while stack:
            node, via = stack[-1]
            if not entered[node]:
                entered[node] = low[node] = clock = clock + 1
            for other, link in pending[node]:
                if not entered[other]:
                    stack.append((other, link))
                    break
                if link != via:
                    low[node] = min(low[node], entered[other])
            else:
                stack.pop()
                if stack:
                    above = stack[-1][0]
                    low[above] = min(low[above], low[node])
                    bridge[via] = low[node] > entered[above]
    return bridge


def branches(count: int, start: Ints, end: Ints, roots: Mask, weight: Floats) -> Floats:
    """For each link of a dead-end branch, its `weight` plus that of all links beyond it; NaN for the rest.

    Branches are pruned from their tips inwards, and never past one of the nodes `roots`.
    """
    near = adjacency(count, start, end)
    degree, kept, weights = [len(pairs) for pairs in near], roots.tolist(), weight.tolist()
    beyond, carried = [0.0] * count, dict[int, float]()
    tips = [node for node in range(count) if degree[node] == 1 and not kept[node]]
    for node in tips:
        for other, link in near[node]:
            if link not in carried:
                carried[link] = beyond[node] + weights[link]
                beyond[other] += carried[link]
                degree[other] -= 1
                if degree[other] == 1 and not kept[other]:
                    tips.append(other)
    return np.array([carried.get(link, np.nan) for link in range(len(start))], dtype=np.float64)


def node_imbalance(start: Ints, end: Ints, flow: Floats, demand: Floats) -> Floats:
    """Inflow minus outflow minus demand at each node. At a source it is minus what the source supplies."""
    count = len(demand)
    return np.asarray(np.bincount(end, flow, count) - np.bincount(start, flow, count) - demand, np.float64)


@dataclass(frozen=True)
class Sectors:
    """The parts that a network falls into when every valve is shut, numbered from 0."""

    of_node: Ints
    of_link: Ints
    valve_link: Ints
    """The link of each valve: first the valves at starts, then those at ends."""
    valve_sides: Ints
    """One row per valve: the sector of its link and that of its node."""
    valve_count: Ints
    """For each sector, the valves on its boundary. A valve with the same sector on both sides is on none."""

    def boundary(self, sector: int) -> Ints:
        """Positions in `valve_link` of the valves around one sector."""
        return np.flatnonzero((self.valve_sides == sector).sum(axis=1) == 1)


def sectors(count: int, start: Ints, end: Ints, valve_at_start: Mask, valve_at_end: Mask) -> Sectors:
    """Isolation sectors, given which links have a valve next to their start node and next to their end node.

    A node with a valve on every side is a sector with no links.
    """
    links = np.tile(np.arange(len(start)), 2)
    nodes = np.concatenate([start, end])
    valve = np.concatenate([valve_at_start, valve_at_end])
    label = components(count + len(start), nodes[~valve], count + links[~valve])
    sides = np.column_stack([label[count + links[valve]], label[nodes[valve]]])
    bounding = sides[sides[:, 0] != sides[:, 1]].ravel()
    around = np.bincount(bounding, minlength=int(label.max(initial=-1)) + 1)
    return Sectors(label[:count], label[count:], links[valve], sides, around)
