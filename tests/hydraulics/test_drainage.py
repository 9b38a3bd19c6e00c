import numpy as np
from numpy.testing import assert_array_equal as same

from hidronorma.hydraulics.drainage import Drainage

NAN = np.nan


def network(*reaches):
    return Drainage(*np.array(reaches, dtype=np.intp).reshape(-1, 2).T)


def test_tree():
    tree = network((2, 3), (0, 2), (1, 2), (3, -1))
    values = np.array([1.0, 2, 4, 8])
    same(tree.order, [1, 2, 0, 3])
    same(tree.is_head, [0, 1, 1, 0])
    same(tree.is_outlet, [0, 0, 0, 1])
    same(tree.accumulate(values).value, [7, 2, 4, 15])
    same(tree.accumulate(values, np.array([10.0, 0, 100, 0, 5])).value, [117, 12, 4, 125])
    same(tree.sum_to_outlet(values), [9, 11, 13, 8])
    same(tree.longest_path(values), [[4, 0, 0, 5], [5, 2, 4, 13], [2, 1, 2, 2]])
    same(tree.longest_path(values, np.array([0.0, 10, 5, 0])).at_end, [13, 12, 9, 21])
    values[1] = NAN
    same(tree.accumulate(values).value, [NAN, NAN, 4, NAN])
    same(tree.longest_path(values).at_end, [NAN, NAN, 4, NAN])


def test_a_split_that_rejoins_is_exact_again():
    sewer = network((0, 1), (1, 2), (1, 2), (2, 3))
    same(sewer.accumulate(np.array([1.0, 2, 4, 8])), [[1, NAN, NAN, 15], [1, 2, 4, 15], [1, 3, 5, 15]])
    same(sewer.at_split, [0, 1, 1, 0])
    same(sewer.divided, [0, 1, 1, 0])
    same(sewer.below_split, [0, 1, 1, 1])
    same(sewer.sum_to_outlet(np.ones(4)), [NAN, 2, 2, 1])


def test_a_reach_between_two_loops_is_in_neither():
    sewer = network((0, 1), (1, 2), (2, 1), (2, 3), (3, 3), (3, 4))
    same(sewer.in_loop, [0, 1, 1, 0, 1, 0])
    same(sewer.below_loop, [0, 1, 1, 1, 1, 1])
    same(sewer.accumulate(np.ones(6)).upper, [1, *[NAN] * 5])


def test_bounds_against_every_path_of_random_networks():
    random = np.random.default_rng(1)
    for _ in range(150):
        ends = [sorted(random.choice(10, 2, replace=False)) for _ in range(13)]

        def paths(reach, ends=ends):
            onward = [i for i, (start, _) in enumerate(ends) if start == ends[reach][1]]
            return [{reach} | path for i in onward for path in paths(i)] or [{reach}]

        ways = [paths(reach) for reach in range(13)]
        result = network(*ends).accumulate(2.0 ** np.arange(13))
        for bound, test in ((result.lower, all), (result.upper, any)):
            same(bound, [sum(2**i for i in range(13) if test(r in w for w in ways[i])) for r in range(13)])


def test_many_open_splits_keep_valid_bounds():
    overflows = network(*[(i, i + 1) for i in range(200)], *[(i, -1) for i in range(200)])
    result = overflows.accumulate(np.ones(400))
    same(result.lower, 1)
    same(result.upper[:200], np.arange(1, 201))


def test_long_chain_and_long_loop():
    nodes = np.arange(20_000)
    chain = Drainage(nodes + 1, nodes)
    same(chain.accumulate(np.ones(20_000)).value, 20_000 - nodes)
    same(chain.sum_to_outlet(np.ones(20_000)), nodes + 1)
    assert Drainage(nodes, np.roll(nodes, 1)).in_loop.all()


def test_no_reaches():
    assert network().accumulate(np.zeros(0)).value.shape == (0,)


def test_downstream_of_reaches_and_nodes():
    network = Drainage(np.array([0, 1, 2, 3]), np.array([2, 2, 3, 2]))  # Two branches into a loop.
    nothing = np.zeros(4, bool)
    assert network.downstream_of(np.arange(4) == 0).tolist() == [True, False, True, True]
    assert network.downstream_of(nothing, np.arange(4) == 1).tolist() == [False, True, True, True]
    assert not network.downstream_of(nothing, nothing).any()
