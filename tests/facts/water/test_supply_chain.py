"""Verdicts that depend on how sources, lines and tanks fit together."""

import pytest
import yaml

# 2,500 inhabitants at 200 L a day: Qmd = 6.944 L/s.
DEMAND = {
    "development": {"use": "residential", "regime": "subdivision", "dwellings": 500},
    "demand": {"population": 2500, "per_capita": "200 L/hab/día"},
}
# By Manning it loses 4.01 m.
PIPE = {
    "material": "PVC",
    "class": "5",
    "length": "1000 m",
    "diameter": "8 in",
    "inner_diameter": "200 mm",
    "flow": "30 L/s",
}


def profile(*points):
    return [{"station": f"{station} m", "level": f"{level} m"} for station, level in points]


@pytest.fixture
def found(check):
    def found(norm, **project):
        results = check(yaml.safe_dump(project), norm).results
        return {(r.rule.partition("-")[2], f.element): f for r in results for f in r.findings}

    return found


def feeder(second=None, **first):
    """From a tank at 100 m down to 92 m, and on to the network at 50 m."""
    both = PIPE | {"role": "feeder", "drive": "gravity", "valves": []}
    upper = {"id": "a", "start_level": "100 m", "end_level": "92 m"}
    lower = {"id": "b", "start_station": "1+000", "start_level": "96 m", "end_level": "50 m"}
    upper["profile"] = profile((0, 99), (500, 95), (1000, 92))
    lower["profile"] = profile((1000, 92), (1500, 70), (2000, 50))
    return [both | upper | first, both | lower | (second or {})]


def test_only_the_last_line_of_a_feeder_needs_the_networks_head(found):
    assert found("qro", lines=feeder())["1.4-feeder-network-criteria", "a"].verdict == "passed"
    alone = found("qro", lines=feeder()[:1])["1.4-feeder-network-criteria", "a"]
    assert (alone.verdict, alone.actual.value) == ("failed", pytest.approx(3.99, abs=0.01))


def test_parallel_lines_do_not_excuse_each_other(found):
    lines = [*feeder(), feeder(id="c")[0]]
    assert found("qro", lines=lines)["1.4-feeder-network-criteria", "c"].verdict == "failed"


def test_a_line_must_deliver_the_level_that_the_next_starts_from(found):
    lines = feeder({"start_level": "100 m"})
    assert found("qro", lines=lines)["1.4-feeder-network-criteria", "a"].verdict == "failed"
    assert found("ntc", lines=lines)["2.3.3-gravity-available-head", "a"].verdict == "failed"


@pytest.mark.parametrize(("top", "verdict"), [(None, "review"), ("103 m", "failed"), ("96 m", "passed")])
def test_static_pressure_further_down_comes_from_upstream(found, top, verdict):
    lines = feeder({"max_start_level": top} if top else None)
    assert found("practice", lines=lines)["2.3-static-pressure", "b"].verdict == verdict


@pytest.mark.parametrize(
    ("valves", "verdict"), [([], "review"), ([{"kind": "air_vacuum", "station": "1+010"}], "passed")]
)
def test_a_summit_at_a_joint(found, valves, verdict):
    lines = feeder({"valves": valves}, profile=profile((0, 99), (500, 80), (1000, 92)))
    assert found("qro", lines=lines)["1.5-feeder-air-valves", "a"].verdict == verdict


def test_a_hill_above_the_grade_line_is_no_pass(found):
    line = feeder(role="conduction", profile=profile((0, 99), (500, 140), (1000, 92)))[0]
    finding = found("qro", lines=[line])["1.2.1-conduction-type", "a"]
    assert (finding.verdict, finding.reason) == ("review", "ambiguous")
    assert "0+500 the pipe lies 42.01 m above" in repr(finding)


@pytest.mark.parametrize(("kind", "verdict"), [("well", "review"), ("surface_water", "failed")])
def test_a_wells_head_is_not_all_borne_by_the_line(found, kind, verdict):
    line = PIPE | {"id": "a", "role": "conduction", "drive": "pumped"}
    line |= {"static_lift": "120 m", "pump_head": "130 m"}
    findings = found("practice", lines=[line], sources=[{"id": "s", "kind": kind}])
    assert {findings[f"2.3-{name}-pressure", "a"].verdict for name in ("static", "working", "surge")} == {
        verdict
    }


def test_thrust_blocks_ask_for_the_fittings(found):
    finding = found("practice", lines=feeder())["3.2.2-thrust-block", "a"]
    assert finding.verdict == "review"
    assert "line.fittings" in finding.needs


@pytest.mark.parametrize(("flow", "verdict"), [("6.9 L/s", "passed"), ("6.90 L/s", "failed")])
def test_a_lone_lines_flow_may_be_rounded(found, flow, verdict):
    lines = [{"id": "a", "role": "conduction", "flow": flow}]
    assert found("ntc", lines=lines, **DEMAND)["1.2.1-conduction-design-flow", "a"].verdict == verdict


def test_a_tank_is_not_supplied_for_longer_than_its_line_pumps(found):
    project = DEMAND | {
        "tanks": [{"id": "t", "volume": "110 m3", "supply_hours": "0-24"}],
        "sources": [{"id": "s", "available_flow": "7 L/s"}],
        "lines": [{"id": "a", "role": "conduction", "pumping_hours": "8 h"}],
    }
    findings = found("qro", **project)
    assert findings["1.3.1-tank-volume", "t"].verdict == "review"
    source = findings["1.3-part-time-source-flow", None]
    assert (source.verdict, source.limit.value) == ("failed", pytest.approx(20.83, abs=0.01))
    assert found("ntc", **project)["2.2.2-tank-volume", "t"].verdict == "review"
    del project["lines"]
    assert found("qro", **project)["1.3.1-tank-volume", "t"].verdict == "passed"
    project["sources"][0]["operating_hours"] = "8 h"
    assert found("qro", **project)["1.3.1-tank-volume", "t"].verdict == "review"


@pytest.mark.parametrize(
    ("rule", "works"),
    [
        ("1.4.3-exclusive-valve-boxes", {"lines": [{"id": "a", "valves": [{"kind": "drain"}]}]}),
        ("1.4.1-variable-speed-drives", {"pump_stations": [{"id": "a", "role": "secondary"}]}),
    ],
)
def test_declarations_that_need_no_network(found, rule, works):
    assert found("qro", **works)[rule, None].verdict == "review"
    assert found("qro", **DEMAND)[rule, None].verdict == "not_applicable"
