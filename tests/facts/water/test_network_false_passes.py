"""Networks that look sound and may not be. By Manning, each pipe loses K = 0.08987 m per (L/s)²."""

import json
import math

import pytest

import hidronorma
from hidronorma.problems import InputError

MINIMUM, MAXIMUM, CLOSURE = "qro-1.4.3-min-pressure", "ntc-2.5.1-max-pressure", "qro-1.4.2-loop-closure"
PIPE = {"material": "PVC", "inner_diameter": "100 mm", "length": "500 m"}
K = 10.3 * 0.009**2 * 500 * 1e-6 / 0.1 ** (16 / 3)
TANK = {"node": "S", "floor_level": "40 m", "water_depth": "3 m"}


def held(node, head, kind="fixed_head"):
    return {"node": node, "kind": kind, "pressure": f"{head} mca"}


def network(demands, pipes, pipe=PIPE, **more):
    """Junctions at level zero with demands in L/s; pipes named by their ends, each with further fields."""
    pipes = dict.fromkeys(pipes.split(), ()) if isinstance(pipes, str) else pipes
    return {
        "sources": [held("S", 40)],
        "nodes": [{"id": name, "elevation": "0 m", "demand": f"{q} lps"} for name, q in demands.items()],
        "pipes": [pipe | {"id": ab, "from": ab[0], "to": ab[1]} | dict(own) for ab, own in pipes.items()],
        **more,
    }


def findings(result, rule):
    return {f.element: f for entry in result.results if entry.rule == rule for f in entry.findings}


def outcome(finding):
    return finding.reason or finding.verdict


@pytest.fixture
def judged(check):
    return lambda rule, net, **works: findings(check(json.dumps({"network": net, **works}), rule[:3]), rule)


def test_a_network_that_draws_nothing_passes_no_minimum_pressure(judged):
    assert outcome(judged(MINIMUM, network({"S": 0, "A": 0}, "SA"))["A"]) == "missing_data"


def test_the_ntc_solves_with_its_own_form_of_colebrook(judged):
    net = network({"S": 0, "A": 12}, "SA", PIPE | {"roughness": "0.5 mm"}, friction="Darcy")
    speed = 0.012 / (math.pi * 0.1**2 / 4)
    f = 0.25 / math.log10(0.005 / 3.71 + 6.732 / (speed * 0.1 / 1e-6) ** 0.9104) ** 2
    found = judged("ntc-2.5.1-min-pressure", net)["A"].actual
    assert found.value == pytest.approx(40 - f * 5000 * speed**2 / (2 * 9.81), abs=0.002)


@pytest.mark.parametrize(("f", "expected"), [(0.005, "ambiguous"), (0.017, "failed")])
def test_an_f_below_a_smooth_pipes_does_not_pass(judged, f, expected):
    # V²/2g is 0.516 m at 25 L/s, where a smooth pipe has f = 0.0143 and loses 37 m.
    net = network({"S": 0, "A": 25}, "SA", PIPE | {"friction_factor": f}, friction="Darcy")
    assert outcome(judged(MINIMUM, net)["A"]) == expected


@pytest.mark.parametrize(
    ("kind", "links", "expected"),
    [
        ("flow_control", "SA", "not_computable"),
        ("pressure_sustaining", "SA", "not_computable"),
        ("check", "SA AS", "missing_data"),
        ("check", "SA", "passed"),
    ],
)
def test_a_valve_that_changes_the_flow_is_not_left_out_in_silence(judged, kind, links, expected):
    net = network({"S": 0, "A": 5}, links, valves=[{"kind": kind, "pipe": "SA"}])
    assert outcome(judged(MINIMUM, net)["A"]) == expected


@pytest.mark.parametrize(("length", "expected"), [(500, "passed"), (2000, "judgement")])
def test_a_feeder_between_the_tank_and_the_network_counts(judged, length, expected):
    feeder = PIPE | {"id": "F", "role": "feeder", "flow": "10 lps", "length": f"{length} m"}
    found = judged(MINIMUM, network({"S": 0, "A": 10}, "SA", sources=[TANK]), lines=[feeder])["A"]
    assert found.actual.low == pytest.approx(40 - 100 * K * (1 + length / 500), abs=0.002)
    assert outcome(found) == expected


def test_a_pumped_network_called_gravity_does_not_escape_the_pumping_clauses(judged):
    net = network({"S": 0, "A": 1}, "SA", sources=[held("S", 15, "pump")], distribution="gravity")
    assert outcome(judged("qro-1.6-min-pressure", net)["A"]) == "missing_data"


def test_a_bore_that_cannot_be_of_its_nominal_size(judged):
    def sized(bore):
        net = network({"S": 0, "A": 1}, "SA", PIPE | {"diameter": "3 in", "inner_diameter": bore})
        return outcome(judged("qro-1.4.3-min-diameter", net, development={"regime": "subdivision"})["SA"])

    assert (sized("68 mm"), sized("50 mm")) == ("passed", "missing_data")
    with pytest.raises(InputError, match="far larger than its nominal size"):
        sized("815 mm")


@pytest.mark.parametrize(
    ("sources", "flows", "expected"),
    [
        ([held("S", 40), held("T", 40)], (5, 5), "passed"),
        ([held("S", 40), held("T", 40)], (6, 4), "failed"),  # 20 K = 1.80 m out.
        ([held("S", 41.8), held("T", 40)], (6, 4), "passed"),
        ([TANK, held("T", 40)], (6, 4), "ambiguous"),
        ([TANK, held("T", 40)], (4, 6), "failed"),
        ([held("S", 40), held("T", 20, "reducing_valve")], (10, 0), None),
    ],
)
def test_stated_flows_must_close_between_sources(judged, sources, flows, expected):
    pipes = {"SA": {"stated_flow": f"{flows[0]} lps"}, "AT": {"stated_flow": f"{-flows[1]} lps"}}
    found = judged(CLOSURE, network({"S": 0, "A": 10, "T": 0}, pipes, sources=sources))
    assert {name: outcome(f) for name, f in found.items()} == ({"S-A-T": expected} if expected else {})


def test_nominal_sizes_decide_nothing_round_a_pump_or_a_reducing_valve_in_a_loop(judged):
    nominal = {"material": "PVC", "diameter": "4 in", "length": "100 m"}
    plain = network({"S": 0, "A": 1, "B": 1}, "SA AB SB", nominal)
    assert outcome(judged(MINIMUM, plain)["A"]) == "passed"
    for device in (
        {"pumps": [{"id": "P", "from": "A", "to": "B", "head": "8 m"}]},
        {"valves": [{"kind": "pressure_reducing", "pipe": "SB", "node": "B", "setting": "30 mca"}]},
    ):
        assert outcome(judged(MINIMUM, plain | device)["A"]) == "missing_data"


# The pump lifts 60 m at no flow, from a level of 5 m. The tank stands between 20 and 24 m.
MODEL = """
[JUNCTIONS]
A 0 10
[RESERVOIRS]
R 5
[TANKS]
T 20 2 0 4 10 0
[PIPES]
1 A T 3000 100 140
[PUMPS]
P R A HEAD c {pump}
[CURVES]
c 30 45
[PATTERNS]
v 0 1
[OPTIONS]
Units LPS
"""


@pytest.fixture
def modelled(write):
    def modelled(rule, more="", pump=""):
        path = write("red.inp", MODEL.format(pump=pump) + more)
        return findings(hidronorma.check(path, rule[:3], all_findings=True), rule)["A"]

    return modelled


@pytest.mark.parametrize(
    "stopped",
    [
        {"more": "[CONTROLS]\nLINK P CLOSED IF NODE T ABOVE 3.9"},
        {"more": "[STATUS]\nP Closed\n[CONTROLS]\nLINK P OPEN AT TIME 6"},
        {"more": "[STATUS]\nP Closed\n[RULES]\nRULE 1\nIF TANK T LEVEL BELOW 1\nTHEN PUMP P STATUS IS OPEN"},
        {"pump": "PATTERN v"},
    ],
)
def test_a_pump_that_is_stopped_at_rest_may_still_run(modelled, stopped):
    found = modelled(MAXIMUM, **stopped)
    assert found.verdict == "review"
    assert found.actual.low == pytest.approx(24, abs=0.01)
    assert 60 < found.actual.high < 65


def test_a_rule_that_may_stop_the_pump_at_peak_leaves_the_minimum_to_review(modelled):
    rule = "[RULES]\nRULE 1\nIF SYSTEM CLOCKTIME >= 6 PM\nTHEN PUMP P STATUS IS CLOSED\n"
    assert modelled(MINIMUM).verdict == modelled(MINIMUM, rule + "DISABLED").verdict == "passed"
    found = modelled(MINIMUM, rule)
    assert outcome(found) == "judgement"
    assert found.actual.low == pytest.approx(
        20 - 10.667 * 3000 * (0.01 / 140) ** 1.852 / 0.1**4.871, abs=0.02
    )
