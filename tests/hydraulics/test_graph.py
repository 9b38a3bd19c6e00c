import numpy as np
import pytest

from hidronorma.hydraulics import graph
from hidronorma.hydraulics.loops import closure, cycle_basis, source_paths


def grid(side):
    n = np.arange(side * side).reshape(side, side)
    return side * side, np.r_[n[:, :-1].ravel(), n[:-1].ravel()], np.r_[n[:, 1:].ravel(), n[1:].ravel()]


def parts(count, start, end):
    """The number of connected parts, from the rank of the incidence matrix."""
    return count - np.linalg.matrix_rank(np.eye(count)[start] - np.eye(count)[end])


@pytest.mark.parametrize("hasty", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_random_networks_against_linear_algebra(seed, hasty):
    rng = np.random.default_rng(seed)
    start, end = rng.integers(0, 25, (2, 20 + 2 * seed))
    whole = parts(25, start, end)
    label = graph.components(25, start, end)
    assert label.max() + 1 == whole
    assert (label[start] == label[end]).all()
    splits = [parts(25, np.delete(start, i), np.delete(end, i)) > whole for i in range(len(start))]
    assert list(graph.bridges(25, start, end)) == splits

    loops = cycle_basis(25, start, end, hasty=hasty)
    matrix = np.zeros((len(loops) + 1, len(start)))
    for row, loop in zip(matrix, loops, strict=False):
        row[list(loop.links)] = loop.signs
    assert len(loops) == np.linalg.matrix_rank(matrix) == len(start) - 25 + whole
    paths = source_paths(25, start, end, np.arange(5))
    assert len(paths) == 5 - len(set(label[:5]))
    head = rng.random(25)
    assert closure(loops + paths, head[start] - head[end], head) == pytest.approx(0, abs=1e-12)


def test_loops_are_the_blocks_whatever_the_row_order_and_direction():
    count, start, end = grid(9)
    rng = np.random.default_rng(0)
    # A node in the middle of each street, and ids in no geographic order.
    middle = count + np.arange(len(start))
    count, start, end = count + len(start), np.r_[start, middle], np.r_[middle, end]
    ids = rng.permutation(count)
    seen = set()
    for _ in range(3):
        place, rows, flip = rng.permutation(count), rng.permutation(len(start)), rng.random(len(start)) < 0.5
        a, b = place[np.where(flip, end, start)[rows]], place[np.where(flip, start, end)[rows]]
        keys = ids[np.argsort(place)]
        loops = cycle_basis(count, a, b, keys, rows)
        assert [len(loop.links) for loop in loops] == [8] * 64
        seen.add(tuple((tuple(keys[list(r.nodes)]), tuple(rows[list(r.links)])) for r in loops))
    assert len(seen) == 1


def test_a_long_ring_needs_no_recursion():
    start = np.arange(5000)
    (loop,) = cycle_basis(5000, start, (start + 1) % 5000)
    assert loop.nodes == (*range(5000), 0)
    assert closure([loop], np.ones(5000)) == [5000]


def test_no_links():
    none = np.array([], dtype=np.intp)
    assert cycle_basis(2, none, none) == source_paths(2, none, none, np.array([0, 1])) == []


def test_reach_respects_one_way_links():
    found = graph.reachable(4, np.array([0, 2]), np.array([1, 1]), np.array([0]), np.array([True, True]))
    assert list(found) == [True, True, False, False]


def test_imbalance():
    found = graph.node_imbalance(
        np.array([0, 2]), np.array([1, 1]), np.array([5.0, -1]), np.array([0, 2.0, 1])
    )
    assert list(found) == [-5, 2, 0]


def test_sectors_ignore_a_valve_that_a_loop_bypasses():
    start, end = np.array([0, 1, 2, 3, 3]), np.array([1, 2, 3, 1, 4])
    found = graph.sectors(5, start, end, np.array([0, 0, 1, 0, 1], bool), np.array([1, 0, 0, 0, 0], bool))
    assert list(found.of_link) == [0, 1, 1, 1, 2]
    assert list(found.valve_count) == [1, 2, 1]
    assert sorted(found.valve_link[found.boundary(1)]) == [0, 4]
