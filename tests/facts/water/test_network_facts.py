"""The network's facts against hand calculations with Manning's formula, hf = 10.3 n² L Q² / D^(16/3)."""

import itertools
import json
import random

import numpy as np
import pytest

from hidronorma.api import prepare
from hidronorma.hydraulics import network as hydraulics
from hidronorma.problems import InputError
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library

PVC = {"material": "PVC", "diameter": "4 in", "inner_diameter": "100 mm", "length": "500 m"}


def manning(flow, length=500, bore=0.1, n=0.009, constant=10.3):
    return constant * n**2 * length * (flow / 1000) ** 2 / bore ** (16 / 3)


def network(demands, links, sources=None, pipe=PVC, **more):
    """Junctions at level zero with demands in L/s, and pipes named by their ends."""
    return {
        "sources": sources or [{"node": "S", "kind": "fixed_head", "pressure": "40 mca"}],
        "nodes": [{"id": k} | ({} if q is None else {"demand": f"{q} lps"}) for k, q in demands.items()],
        "pipes": [{"id": ab, "from": ab[0], "to": ab[1]} for ab in links.split()],
        "defaults": {"pipes": pipe, "nodes": {"elevation": "0 m"}},
        **more,
    }


@pytest.fixture(scope="module")
def library():
    return Library([])


@pytest.fixture
def facts(write, library):
    def facts(net, norm="qro", **works):
        path = write("project.json", json.dumps({"network": net, **works}))
        return prepare(load(path), library, [norm]).facts[norm]

    return facts


def asked(column):
    return {gap.field or gap.reason for gap in column.gaps}


def peak_flow(lps):
    """A demand whose maximum hourly flow is this, with coefficients of 1.2 and 1.5."""
    figures = {"per_capita": "200 L/hab/day", "daily_coefficient": 1.2, "hourly_coefficient": 1.5}
    return {"population": round(lps * 240), **figures}


@pytest.mark.parametrize(("norm", "constant"), [("qro", 10.3), ("ntc", 10.294)])
def test_a_branch_loses_what_each_norm_says(facts, norm, constant):
    found = facts(network({"S": 0, "A": 3, "B": 5}, "SA BA"), norm)
    first, second = manning(8, constant=constant), manning(5, constant=constant)
    assert found.numbers("node.pressure").low == pytest.approx(
        [40, 40 - first, 40 - first - second], abs=1e-3
    )
    assert found.numbers("pipe.flow").high == pytest.approx([0.008, -0.005], abs=1e-6)
    assert found.numbers("pipe.velocity").low == pytest.approx([1.0186, 0.6366], abs=1e-3)
    assert found.numbers("pipe.head_loss").low == pytest.approx([first, second], abs=1e-3)
    assert found.numbers("node.static_pressure").high == pytest.approx([40, 40, 40], abs=1e-3)
    assert found.numbers("network.total_demand").value == pytest.approx([0.008])
    assert found.numbers("network.lowest_pressure").low == pytest.approx([40 - first - second], abs=1e-3)


def test_a_loop_splits_the_flow_by_the_root_of_its_lengths_and_a_closed_pipe_takes_none(facts):
    net = network({"S": 0, "A": 0, "B": 10}, "SA AB SB")
    direct = 10 * 2**0.5 / (1 + 2**0.5)
    assert facts(net).numbers("pipe.flow").value * 1000 == pytest.approx(
        [10 - direct] * 2 + [direct], abs=1e-3
    )
    net["pipes"][2]["status"] = "cerrado"
    assert facts(net).numbers("pipe.flow").low * 1000 == pytest.approx([10, 10, 0], abs=1e-3)


@pytest.mark.parametrize("own", [True, False])
def test_a_tank_gives_its_floor_to_the_peak_and_its_top_to_the_static_state(facts, own):
    levels = {"floor_level": "30 m", "water_depth": "3 m"}
    source = {"node": "S", "kind": "tank"} | (levels if own else {"tank": "T"})
    found = facts(network({"S": 0, "A": 5}, "SA", [source]), tanks=[{"id": "T", **({} if own else levels)}])
    names = ("pressure", "full_tank_pressure", "static_pressure")
    heads = [found.numbers(f"node.{name}").high[1] for name in names]
    assert heads == pytest.approx([30 - manning(5), 33 - manning(5), 33], abs=1e-3)


def test_a_connection_without_static_pressure_has_no_maximum_except_behind_a_reducing_valve(facts):
    valve = {"kind": "pressure_reducing", "pipe": "BA", "setting": "20 mca"}
    net = network({"S": 0, "A": 1, "B": 1}, "SA BA", [{"node": "S", "pressure": "40 mca"}], valves=[valve])
    static = facts(net).numbers("node.static_pressure")
    assert static.low == pytest.approx([40, 40, 20], abs=1e-3)
    assert static.high == pytest.approx([np.inf, np.inf, 20], abs=1e-3)
    assert asked(static) == {"source.static_pressure"}


@pytest.mark.parametrize("link", ["AB", "BA"])
@pytest.mark.parametrize(("node", "lost"), [("A", manning(4)), ("B", 0)])
def test_a_reducing_valve_acts_away_from_the_source_at_its_own_end(facts, link, node, lost):
    valve = {"kind": "pressure_reducing", "pipe": link, "node": node, "setting": "20 mca"}
    found = facts(network({"S": 0, "A": 0, "B": 4}, f"SA {link}", valves=[valve])).numbers("node.pressure")
    assert found.low == pytest.approx([40, 40 - manning(4), 20 - lost], abs=2e-3)


def test_a_reducing_valve_without_its_setting_is_asked_for(facts):
    net = network({"S": 0, "A": 1}, "SA", valves=[{"kind": "pressure_reducing", "pipe": "SA"}])
    assert asked(facts(net).numbers("node.pressure")) == {"valve.setting"}


def test_a_pump_adds_its_duty_head_and_a_third_more_at_no_flow(facts):
    pump = {"id": "P", "from": "A", "to": "B", "curve": [{"flow": "5 lps", "head": "15 m"}]}
    found = facts(network({"S": 0, "A": 0, "B": 0, "C": 5}, "SA BC", pumps=[pump]))
    assert found.numbers("node.pressure").low[3] == pytest.approx(55 - 2 * manning(5), abs=5e-3)
    assert found.numbers("node.static_pressure").high[3] == pytest.approx(60, abs=5e-3)
    assert found.truths("node.serves_users").open.tolist() == [False, True, True, False]


def test_a_lower_reducing_valve_takes_no_water_back_but_a_lower_fixed_head_does(facts):
    def static(kind):
        sources = [{"node": n, "kind": kind, "pressure": p} for n, p in (("S", "50 mca"), ("T", "30 mca"))]
        return facts(network({"S": 0, "A": 1, "T": 0}, "SA AT", sources)).numbers("node.static_pressure")

    assert static("reducing_valve").high[1] == pytest.approx(50, abs=2e-3)
    assert static("fixed_head").high[1] == pytest.approx(40, abs=2e-3)


def test_the_design_flow_is_shared_by_lots_or_by_length(facts):
    net = network({"S": None, "A": None, "B": None}, "SA AB", demand_allocation="length")
    assert facts(net, demand=peak_flow(8)).numbers("node.design_demand").low * 1000 == pytest.approx(
        [0, 6, 2]
    )
    del net["demand_allocation"]
    assert asked(facts(net, demand=peak_flow(8)).numbers("node.pressure")) == {"node.demand"}
    net["nodes"][1]["lots"], net["nodes"][2]["lots"] = 10, 30
    assert facts(net, demand=peak_flow(8)).numbers("node.design_demand").low * 1000 == pytest.approx(
        [0, 2, 6]
    )
    assert not facts(net).numbers("node.pressure").bounded[1:].any()


def test_demands_short_of_the_design_flow_leave_no_lower_bound(facts):
    found = facts(network({"S": 0, "A": 4}, "SA"), demand=peak_flow(8)).numbers("node.pressure")
    assert (found.low[1], found.high[1]) == pytest.approx((-np.inf, 40 - manning(4)), abs=1e-3)
    assert asked(found) == {"node.demand"}


def test_a_blank_demand_is_zero_only_where_the_rest_make_up_the_design_flow(facts):
    net = network({"S": None, "A": 4, "B": None}, "SA AB")
    assert not facts(net, demand=peak_flow(4)).numbers("node.pressure").open.any()
    for works in ({}, {"demand": peak_flow(5)}):
        found = facts(net, **works).numbers("node.pressure")
        assert (found.low[2], found.high[2]) == pytest.approx((-np.inf, 40 - manning(4)), abs=1e-3)


@pytest.mark.parametrize(("n", "worst"), [(0.007, 0.009), (0.011, 0.011)])
def test_a_smoother_n_than_the_norms_is_a_range_up_to_it(facts, n, worst):
    found = facts(network({"S": 0, "A": 8}, "SA", pipe=PVC | {"manning_n": n})).numbers("node.pressure")
    assert (found.low[1], found.high[1]) == pytest.approx(
        (40 - manning(8, n=worst), 40 - manning(8, n=n)), abs=1e-3
    )


def test_cut_off_junctions_have_no_pressure_and_the_rest_allow_for_their_demand(facts):
    found = facts(network({"S": 0, "A": 4, "B": 4, "C": 0}, "SA BC")).numbers("node.pressure")
    assert np.isnan(found.value[2:]).all()
    assert (found.low[1], found.high[1]) == pytest.approx((40 - manning(8), 40 - manning(4)), abs=1e-3)
    assert asked(found) == {"not_computable"}


@pytest.mark.parametrize("field", ["length", "material"])
def test_a_missing_figure_is_named_and_does_not_hide_the_static_pressure(facts, field):
    found = facts(network({"S": 0, "A": 4}, "SA", pipe={k: v for k, v in PVC.items() if k != field}))
    assert f"pipe.{field}" in asked(found.numbers("node.pressure"))
    assert found.numbers("node.static_pressure").high == pytest.approx([40, 40], abs=1e-3)


def grid(seed, side=3):
    """A street grid of nominal sizes, fed from one corner or from two."""
    chance = random.Random(seed)
    names = [[f"{i}{j}" for j in range(side)] for i in range(side)]
    ends = [pair for line in (*names, *zip(*names, strict=True)) for pair in itertools.pairwise(line)]
    heads = {"00": 60, names[-1][-1]: 57} if seed % 2 else {"00": 60}
    return {
        "sources": [{"node": n, "kind": "fixed_head", "pressure": f"{h} mca"} for n, h in heads.items()],
        "nodes": [
            {"id": n, "elevation": "0 m", "demand": f"{chance.uniform(0, 3):.3f} lps"}
            for row in names
            for n in row
        ],
        "pipes": [
            {"id": f"{a}-{b}", "from": a, "to": b, "length": f"{chance.randint(50, 400)} m"}
            | {"diameter": f"{chance.choice([3, 3, 4, 6])} in", "material": "PEAD" if seed % 3 else "PVC"}
            for a, b in ends
        ],
    }


def irregular(seed):
    """A tree with a few more pipes, of very unequal lengths, fed from up to three points."""
    chance, net = random.Random(seed), grid(seed)
    names = [node["id"] for node in net["nodes"]]
    ends = [(chance.choice(names[:i]), names[i]) for i in range(1, len(names))]
    ends += [chance.sample(names, 2) for _ in range(len(net["pipes"]) - len(ends))]
    for pipe, (a, b) in zip(net["pipes"], ends, strict=True):
        pipe |= {"from": a, "to": b, "length": f"{chance.choice([20, 100, 300, 900])} m"}
    net["sources"].append({"node": "11", "kind": "fixed_head", "pressure": f"{chance.randint(45, 62)} mca"})
    return net


def mixtures(found, count):
    """Solutions with each pipe at random as narrow or as wide as it may be."""
    bore, chance = found.numbers("pipe.bore"), np.random.default_rng(0)
    fixed = np.full(found.size("node"), np.nan)
    fixed[found.rows("source.node").index] = found.numbers("source.pressure").value
    ends = [found.rows(f"pipe.{end}_node").index for end in ("from", "to")]
    for _ in range(count):
        sizes = np.where(chance.random(len(bore)) < 0.5, bore.low, bore.high)
        pipes = hydraulics.Pipes(
            *ends, found.numbers("pipe.length").value, sizes, hydraulics.Manning(0.009, 10.3)
        )
        yield hydraulics.solve(
            hydraulics.Network(np.zeros(len(fixed)), found.numbers("node.demand").value, fixed, pipes)
        )


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("shape", [grid, irregular])
def test_any_mixture_of_bores_falls_within_the_ranges(facts, shape, seed):
    found = facts(shape(seed))
    head, flow = found.numbers("node.head"), found.numbers("pipe.flow")
    assert head.bounded.all()
    assert flow.bounded.all()
    for solution in mixtures(found, 40):
        assert ((head.low - 1e-3 <= solution.head) & (solution.head <= head.high + 1e-3)).all()
        assert ((flow.low - 1e-6 <= solution.flow) & (solution.flow <= flow.high + 1e-6)).all()


def test_ranges_do_not_depend_on_row_order_or_pipe_direction(facts):
    net = grid(1)
    turned = net | {
        "nodes": net["nodes"][::-1],
        "pipes": [pipe | {"from": pipe["to"], "to": pipe["from"]} for pipe in net["pipes"][::-1]],
    }
    for path in ("node.pressure", "pipe.velocity"):
        one, other = facts(net).numbers(path), facts(turned).numbers(path)
        assert one.low == pytest.approx(other.low[::-1], rel=1e-3, abs=1e-3)
        assert one.high == pytest.approx(other.high[::-1], rel=1e-3, abs=1e-3)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (
            {"sources": [{"node": "S", "kind": "tank", "pressure": "5 mca"}]},
            "does not fit this kind of source",
        ),
        (
            {"sources": [{"node": "S", "pressure": "30 mca", "static_pressure": "20 mca"}]},
            "below that of the peak",
        ),
        ({"sources": [{"node": "S"}, {"node": "S"}]}, "two sources"),
        ({"valves": [{"pipe": "SA", "node": "B"}]}, "not an end of pipe"),
        ({"pipes": [{"id": "1", "from": "A", "to": "A"}]}, "starts and ends"),
    ],
)
def test_contradictions_are_refused(facts, change, cause):
    with pytest.raises(InputError, match=cause):
        facts(network({"S": 0, "A": 1, "B": 1}, "SA AB") | change)
