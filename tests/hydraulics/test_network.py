from concurrent.futures import ThreadPoolExecutor

import fluids
import numpy as np
import pytest

from hidronorma.hydraulics.network import (
    DarcyWeisbach,
    HazenWilliams,
    Manning,
    Network,
    Pipes,
    Pump,
    ReducingValve,
    solve,
)

pytestmark = pytest.mark.filterwarnings("error")
MANNING = Manning(0.009, 10.3)
R = 10.3 * 0.009**2 * 1000 / 0.1 ** (16 / 3)  # Of every pipe here: 1000 m of 100 mm.
V = 0.009 / (np.pi * 0.05**2)


def network(heads, demand, links, formula=MANNING, pumps=(), valves=(), **options):
    start, end = np.array(links, dtype=np.intp).reshape(-1, 2).T
    fixed = np.array([heads.get(i, np.nan) for i in range(len(demand))])
    pipes = Pipes(start, end, np.full(len(start), 1000.0), np.full(len(start), 0.1), formula, **options)
    return Network(np.full(len(demand), 10.0), np.array(demand, dtype=float), fixed, pipes, pumps, valves)


@pytest.mark.parametrize(
    ("formula", "loss"),
    [
        (MANNING, R * 0.009**2),
        (Manning(0.009, 10.294), R * 0.009**2 * 10.294 / 10.3),
        (DarcyWeisbach(factor=0.02), fluids.head_from_K(200, V)),
        (DarcyWeisbach(1e-4, viscosity=1e-6), fluids.head_from_K(1e4 * fluids.Clamond(V * 1e5, 1e-3), V)),
        (HazenWilliams(140), 10.667 * 1000 * (0.009 / 140) ** 1.852 / 0.1**4.871),
    ],
)
def test_parallel_pipes_lose_what_the_formula_says(formula, loss):
    found = solve(network({0: 1900}, [0, 0.018], [(0, 1), (1, 0)], formula, minor_k=3))
    assert found.pressure[1] == pytest.approx(1890 - loss - fluids.head_from_K(3, V), abs=2e-4)
    assert found.flow == pytest.approx([0.009, -0.009])
    assert found.demand == pytest.approx([-0.018, 0.018])


def test_three_reservoirs():
    heads = {0: 50 + R * 0.01**2, 1: 50 - R * 0.004**2, 2: 50 - R * 0.005**2}
    found = solve(network(heads, [0, 0, 0, 0.001], [(0, 3), (3, 1), (3, 2)]))
    assert found.flow == pytest.approx([0.01, 0.004, 0.005], rel=1e-5)


@pytest.mark.parametrize("formula", [MANNING, DarcyWeisbach(1.5e-6), HazenWilliams(150)])
@pytest.mark.parametrize("each", [0, 2e-5])
def test_grid_at_low_and_zero_demand(formula, each):
    n = np.arange(400).reshape(20, 20)
    links = np.c_[np.r_[n[:, :-1].ravel(), n[:-1].ravel()], np.r_[n[:, 1:].ravel(), n[1:].ravel()]]
    found = solve(network({0: 2300}, [each] * 400, links, formula))
    assert found.flow[0] == pytest.approx(399 * each / 2, abs=1e-6)
    assert found.head.reshape(20, 20) == pytest.approx(found.head.reshape(20, 20).T, abs=1e-4)
    assert each or found.head == pytest.approx(2300, abs=1e-4)


def test_cut_off_nodes_have_no_numbers_and_draw_nothing():
    links = [(0, 1), (1, 2), (2, 3), (4, 1), (5, 6)]
    flags = {"closed": np.arange(5) == 1, "check_valve": np.arange(5) == 3}
    found = solve(network({0: 50}, [0.005] * 8, links, **flags))
    assert list(found.cut_off) == [False, False, *[True] * 6]
    assert found.head[1] == pytest.approx(50 - R * 0.005**2)
    assert np.isnan(found.head[2:]).all()
    np.testing.assert_allclose(found.flow, [0.005, 0, np.nan, 0, np.nan], rtol=1e-5)


def test_check_valve_shuts_against_a_higher_source():
    found = solve(network({0: 40, 2: 60}, [0, 0.002, 0], [(0, 1), (2, 1)], check_valve=True))
    assert list(found.closed) == [True, False]
    assert found.head[1] == pytest.approx(60 - R * 0.002**2, abs=1e-3)


@pytest.mark.parametrize(
    ("pump", "flow", "gain"),
    [
        ({"curve": [(0.01, 30)]}, 0.01, 30),
        ({"curve": [(0.01, 30)]}, 0, 40),
        ({"curve": [(0, 50), (0.01, 40), (0.02, 10)]}, 0.015, 27.5),
        ({"curve": [(0, 50), (0.02, 10)]}, 0.005, 40),
        ({"gain": 25}, 0.012, 25),
        ({"gain": 25}, 0, 25),
    ],
)
def test_pumps(pump, flow, gain):
    found = solve(network({0: 20}, [0, 0, flow], [(1, 2)], pumps=[Pump(0, 1, **pump)]))
    assert found.head[2] == pytest.approx(20 + gain - R * flow**2, abs=1e-3)
    assert not found.off_curve.any()


def test_pump_neither_runs_backwards_nor_hides_leaving_its_curve():
    found = solve(network({0: 20, 2: 80}, [0, 0, 0], [(1, 2)], pumps=[Pump(0, 1, gain=25)]))
    assert (found.flow[1], found.head[1]) == pytest.approx((0, 80))
    assert solve(network({0: 20}, [0, 0.03], [], pumps=[Pump(0, 1, [(0.01, 30)])])).off_curve[0]


@pytest.mark.parametrize("flow", [0, 0.005])
@pytest.mark.parametrize(("settings", "head"), [([30], 40), ([200], 100), ([30, 35], 45), ([30, 30], 40)])
def test_reducing_valves_at_a_source(flow, settings, head):
    valves = [ReducingValve(0, 1, setting) for setting in settings]
    found = solve(network({0: 100}, [0, 0, 2 * flow], [(1, 2), (1, 2)], valves=valves))
    assert found.head[2] == pytest.approx(head - R * flow**2, abs=1e-3)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        (network({}, [0, 0.001], [(0, 1)]), "no_source"),
        (network({0: 9}, [0, np.nan], [(0, 1)]), "missing_data"),
        (network({0: 9}, [0, 0.001], [(0, 1)], DarcyWeisbach()), "missing_data"),
        (network({0: 9}, [0, 0.001], [], pumps=[Pump(0, 1, [(0, 5), (1, 9)])]), "missing_data"),
    ],
)
def test_no_numbers_without_a_solution(case, cause):
    found = solve(case)
    assert (found.balanced, found.cause) == (False, cause)
    assert np.isnan([*found.head, *found.flow]).all()


def test_threads_keep_apart_and_leave_the_working_directory_alone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = tmp_path.stat().st_mtime_ns
    with ThreadPoolExecutor(4) as pool:
        heads = list(pool.map(lambda h: solve(network({0: h}, [0, 0.001], [(0, 1)])).head[1], range(20)))
    assert heads == pytest.approx(np.arange(20) - R * 1e-6, abs=1e-5)
    assert tmp_path.stat().st_mtime_ns == before
