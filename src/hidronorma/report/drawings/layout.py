"""A schematic position for each node of a graph that has no coordinates.

Pivot scaling (Brandes and Pich, 2006) gives a start, and stress majorisation (Gansner, Koren and North, 2004)
brings distances on the page close to distances along the network.
"""

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.hydraulics.graph import Adjacency, adjacency, components

_DENSE = 260  # Up to so many nodes, every pair is weighed; beyond, each node against some pivots.
_RETRIED = 90  # Up to so many, other starts are tried while links cross.
_PIVOTS = 24
_BRANCHED = 1.01  # With fewer links to a node, a large network is drawn as its spanning tree.


def _hops(near: Adjacency, origin: int) -> list[int]:
    hops, queue = [-1] * len(near), [origin]
    hops[origin] = 0
    for node in queue:
        for other, _ in near[node]:
            if hops[other] < 0:
                hops[other] = hops[node] + 1
                queue.append(other)
    return hops


def _scaled(distances: Floats) -> Floats:
    """Positions from each node's distances to some others."""
    squares = distances**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    axes = np.linalg.eigh(centred.T @ centred)[1][:, :-3:-1]
    points = centred @ (axes * np.where(axes[0] < 0, -1, 1))
    points *= distances.max() / max(np.ptp(points, axis=0).max(), 1e-9)
    turns = np.arange(len(points)) * 2.399963  # The golden angle parts the nodes that fall together.
    return np.asarray(points + 0.1 * np.column_stack([np.cos(turns), np.sin(turns)]))


def _crossings(points: Floats, start: Ints, end: Ints) -> int:
    a, along = points[start], points[end] - points[start]

    def side(other: Floats) -> Floats:
        to = other[None] - a[:, None]
        return np.asarray(along[:, None, 0] * to[..., 1] - along[:, None, 1] * to[..., 0])

    parted = side(points[start]) * side(points[end]) < -1e-9
    return int((parted & parted.T).sum()) // 2


def _dense(count: int, start: Ints, end: Ints, lengths: Floats) -> Floats:
    far = np.full((count, count), np.inf)
    far[start, end] = far[end, start] = lengths
    np.fill_diagonal(far, 0)
    for through in range(count):
        far = np.minimum(far, far[:, through, None] + far[through])
    weight = np.divide(1, far**2, out=np.zeros_like(far), where=far > 0)
    solver = np.linalg.inv(np.diag(weight.sum(axis=1)) - weight + 1 / count)

    def relaxed(points: Floats) -> Floats:
        for _ in range(120):
            flat = points[:, 0] + 1j * points[:, 1]
            pull = weight * far / np.maximum(np.abs(flat[:, None] - flat), 1e-9)
            points = solver @ (pull.sum(axis=1)[:, None] * points - pull @ points)
        return points

    first = _scaled(far)
    best = relaxed(first)
    if count <= _RETRIED and len(start) <= 3 * count:
        chance, least = np.random.RandomState(0), _crossings(best, start, end)
        for _ in range(12):
            if not least:
                break
            other = relaxed(first + chance.normal(0, far.max() / 4, first.shape))
            if (crossed := _crossings(other, start, end)) < least:
                best, least = other, crossed
    return best


def _fanned(near: Adjacency, root: int) -> Floats:
    """A spanning tree with no crossings: each branch has a wedge in proportion to its nodes."""
    order, parent = [root], {root: root}
    for node in order:
        for other, _ in near[node]:
            if other not in parent:
                parent[other] = node
                order.append(other)
    size = [1] * len(near)
    for node in order[:0:-1]:
        size[parent[node]] += size[node]
    free, points = [0.0] * len(near), np.zeros((len(near), 2))
    for node in order[1:]:
        free[node], wedge = free[parent[node]], 2 * np.pi * size[node] / len(near)
        free[parent[node]] += wedge
        angle = free[node] + wedge / 2
        points[node] = points[parent[node]] + (np.cos(angle), np.sin(angle))
    return points


def _sparse(count: int, start: Ints, end: Ints) -> Floats:
    near, pivots = adjacency(count, start, end), [0]
    columns = [np.array(_hops(near, 0), dtype=float)]
    while len(pivots) < _PIVOTS:
        pivots.append(int(np.min(columns, axis=0).argmax()))
        columns.append(np.array(_hops(near, pivots[-1]), dtype=float))
    far = np.column_stack(columns)
    if len(start) < _BRANCHED * count:  # Relaxed, its branches would cross and look like loops.
        return _fanned(near, int(far.sum(axis=1).argmin()))
    # Neighbours stay one apart, and two neighbours of one node two apart, which fans branches out.
    forks = [
        (a, b) for around in near for (a, _), (b, _) in zip(around, around[1:] + around[:1], strict=True)
    ]
    left, right = np.array([pair for pair in forks if pair[0] != pair[1]], dtype=np.intp).reshape(-1, 2).T
    own, other = np.concatenate([start, end, left, right]), np.concatenate([end, start, right, left])
    apart = np.repeat([1.0, 2.0], [2 * len(start), 2 * len(left)])
    weight = np.divide(count / _PIVOTS / 4, (far + 4) ** 2, out=np.zeros_like(far), where=far > 0)
    total = weight.sum(axis=1) + np.bincount(own, apart**-2, count)
    flat = _scaled(far) @ np.array([1, 1j])
    for _ in range(int(np.clip(300_000 // count, 20, 200))):
        gap, step = flat[:, None] - flat[pivots], flat[own] - flat[other]
        wanted = (weight * (flat[pivots] + far * gap / np.maximum(np.abs(gap), 1e-9))).sum(axis=1)
        local = (flat[other] + apart * step / np.maximum(np.abs(step), 1e-9)) / apart**2
        wanted += np.bincount(own, local.real, count) + 1j * np.bincount(own, local.imag, count)
        flat = 0.2 * flat + 0.8 * wanted / total
    return np.column_stack([flat.real, flat.imag])


def _squared_up(points: Floats) -> Floats:
    """Turned to fill a landscape sheet best, with its corner at the origin."""
    turned = (points @ np.array([1, 1j]))[:, None] * np.exp(1j * np.radians(np.arange(0, 180, 3)))
    size = np.maximum(np.ptp(turned.real, axis=0), 1.6 * np.ptp(turned.imag, axis=0))
    best = turned[:, np.round(size * (np.ptp(turned.imag, axis=0) + 1e-3) ** 0.5, 6).argmin()]
    return np.column_stack([best.real - best.real.min(), best.imag - best.imag.min()])


def schematic(count: int, start: Ints, end: Ints, lengths: Floats) -> Floats:
    """Always the same for one graph. Longer links are drawn somewhat longer; parts go side by side."""
    known = lengths[lengths > 0]
    lengths = np.clip(
        np.sqrt(np.where(lengths > 0, lengths / (np.median(known) if known.size else 1), 1)), 0.7, 1.6
    )
    part = components(count, start, end)
    nodes_of, links_of = (
        np.split(np.argsort(of, kind="stable"), np.cumsum(np.bincount(of, minlength=part.max() + 1))[:-1])
        for of in (part, part[start])
    )
    points = np.zeros((count, 2))
    for nodes, links in zip(nodes_of, links_of, strict=True):
        if len(nodes) > 1:
            a, b = np.searchsorted(nodes, start[links]), np.searchsorted(nodes, end[links])
            small = len(nodes) <= _DENSE
            points[nodes] = _squared_up(
                _dense(len(nodes), a, b, lengths[links]) if small else _sparse(len(nodes), a, b)
            )
    boxes = [(points[nodes].max(axis=0) + 1.2, nodes) for nodes in sorted(nodes_of, key=len, reverse=True)]
    shelf = max(max(box[0] for box, _ in boxes), (1.6 * sum(box.prod() for box, _ in boxes)) ** 0.5)
    x = y = tallest = 0.0
    for (width, height), nodes in boxes:
        if x and x + width > shelf:
            x, y, tallest = 0.0, y + tallest, 0.0
        points[nodes] = (points[nodes] + (x, y)) * (1, -1)
        x, tallest = x + width, max(tallest, height)
    return points


def completed(points: Floats, start: Ints, end: Ints) -> Floats:
    """Positions for the few nodes that lack them: beside their neighbours, or else in a row underneath."""
    points = points.copy()
    own, other = np.concatenate([start, end]), np.concatenate([end, start])
    spans = np.hypot(*(points[start] - points[end]).T)
    reach = float(np.median(spans[spans > 0])) / 2 if (spans > 0).any() else 1.0
    while (usable := np.isnan(points[own, 0]) & ~np.isnan(points[other, 0])).any():
        counts = np.bincount(own[usable], minlength=len(points))
        new = np.flatnonzero(counts)
        for axis, aside in enumerate((np.cos(new * 2.4), np.sin(new * 2.4))):
            sums = np.bincount(own[usable], points[other[usable], axis], len(points))
            points[new, axis] = sums[new] / counts[new] + reach * aside * (counts[new] == 1)
    lost = np.flatnonzero(np.isnan(points[:, 0]))
    corner = np.nanmin(points, axis=0)
    points[lost] = corner + reach * np.column_stack([np.arange(len(lost)), np.full(len(lost), -2)])
    return points
