import math
import random

import pytest
from fluids.open_flow import V_Manning

from hidronorma.problems import InputError

UNITS, HEAD = "2.6.2-fixture-units", "2.6.3-fixture-min-pressure"
CURVE = [{"units": 1, "flow": "0.1 L/s"}, {"units": 21, "flow": "1.1 L/s"}]


def pipe(start, end, **fields):
    usual = {
        "length": "8 m",
        "equivalent_length": "2 m",
        "inner_diameter": "20 mm",
        "material": "galvanized_steel",
    }
    return {"id": end, "from": start, "to": end, **usual, **fields}


def building(**fields):
    """A tank 15 m above a shower that has cold water through B and hot water through H and C."""
    return {
        "id": "E",
        "supply": "roof_tanks",
        "roof_tanks": [{"id": "T", "node": "T", "base_level": "17 m"}],
        "pipes": [pipe("T", "A"), pipe("A", "B"), pipe("A", "H"), pipe("H", "C")],
        "fixtures": [shower()],
        "hunter_curve": CURVE,
        **fields,
    }


def shower(**fields):
    return {"id": "R", "kind": "shower", "count": 2, "level": "2 m", "node": "B", "hot_node": "C", **fields}


def loss(litres, bore=0.02, n=0.014, length=10):
    """From the slope at which `fluids` gives that velocity."""
    velocity = litres / 1000 / (math.pi * bore**2 / 4)
    return length * (velocity / V_Manning(bore / 4, 1, n)) ** 2


def test_units_match_a_count_of_each_fixtures_two_paths(findings):
    table = {"shower": (2, 1.5, 1.5), "valve_toilet_basin": (3, 3, 1), "washbasin": (2, 1, 1)}
    draw = random.Random(5)
    parent = {node: draw.randrange(max(0, node - 4), node) for node in range(1, 60)}

    def path(node):
        return {node} | path(parent[node]) if node else set()

    fixtures, expected = [], dict.fromkeys(parent, 0.0)
    for at in range(80):
        kind, cold, hot = draw.choice(list(table)), draw.randrange(60), draw.randrange(60)
        fixtures.append({"id": f"F{at}", "kind": kind, "node": str(cold), "hot_node": str(hot)})
        for node in path(cold) | path(hot):
            expected[node] += table[kind][
                0 if node in path(cold) & path(hot) else 1 if node in path(cold) else 2
            ]
    # Half of the pipes are written backwards.
    pipes = [
        pipe(*map(str, (up, node) if node % 2 else (node, up)), id=str(node)) for node, up in parent.items()
    ]
    found = findings(
        buildings=[building(pipes=pipes, fixtures=fixtures, roof_tanks=[{"id": "T", "node": "0"}])]
    )
    assert {int(name): f.limit.value for name, f in found(UNITS).items()} == expected


def test_the_hot_side_governs_the_head(findings):
    # 4 units are 0.25 L/s in the common pipe; 3 are 0.20 L/s in each of the two hot ones.
    found = findings(buildings=[building()])(HEAD)["R"]
    assert found.verdict == "passed"
    assert found.actual.value == pytest.approx(15 - loss(0.25) - 2 * loss(0.20), abs=1e-3)


def test_an_inlet_adds_its_pressure_and_buildings_keep_their_own_nodes(findings):
    inlets = [{"node": "T", "level": "-3 m", "pressure": "3 kg/cm2"}]
    other = building(
        id="F", supply="hydropneumatic", roof_tanks=None, inlets=inlets, fixtures=[shower(id="S")]
    )
    found = findings(buildings=[building(), other])(HEAD)
    assert found["S"].actual.value - found["R"].actual.value == pytest.approx(27 - 17)


def test_the_lowest_of_interconnected_tanks_gives_the_head(findings):
    tanks = [{"id": name, "node": "T", "base_level": level} for name, level in (("1", "17 m"), ("2", "11 m"))]
    assert findings(buildings=[building(roof_tanks=tanks)])(HEAD)["R"].verdict == "failed"


@pytest.mark.parametrize(
    ("change", "needed"),
    [
        ({"hunter_curve": None}, "building.hunter_curve"),
        (
            {"hunter_curve": [{"units": 1, "flow": "0.1 L/s"}, {"units": 2, "flow": "0.1 L/s"}]},
            "building.hunter_curve",
        ),
        ({"pipes": None}, "building.pipes"),
        ({"roof_tanks": None}, "building.roof_tanks"),
        ({"roof_tanks": None, "supply": "hydropneumatic"}, "building.inlets"),
        ({"roof_tanks": [{"id": "T", "base_level": "17 m"}]}, "roof_tank.node"),
        ({"fixtures": [shower(hot_node=None)]}, "fixture.hot_water"),
        ({"fixtures": [shower(hot_node=None, hot_water=True)]}, "fixture.hot_node"),
        (
            {"fixtures": [shower(), shower(id="X", count=9, node=None, hot_node=None, hot_water=False)]},
            "fixture.node",
        ),
        ({"fixtures": [shower(), {"id": "X", "kind": "hose_outlet", "node": "B"}]}, "fixture.units"),
        (
            {"fixtures": [shower(), {"id": "X", "kind": "valve_toilet", "node": "B"}]},
            "hunter_point.flush_valve_flow",
        ),
    ],
)
def test_what_is_missing_is_asked_for(findings, change, needed):
    found = findings(buildings=[building(**change)])(HEAD)["R"]
    assert (found.verdict, found.reason) == ("review", "missing_data")
    assert needed in found.needs


@pytest.mark.parametrize("absent", ["hunter_curve", "pipes"])
def test_a_tank_too_low_fails_whatever_the_losses(findings, absent):
    low = building(fixtures=[shower(level="8 m")], **{absent: None})
    assert findings(buildings=[low])(HEAD)["R"].verdict == "failed"


@pytest.mark.parametrize(
    "pipes", [[("T", "A"), ("A", "B"), ("A", "C"), ("C", "T")], [("T", "A"), ("B", "C")]]
)
def test_a_loop_or_a_cut_off_branch_is_not_computable(findings, pipes):
    found = findings(buildings=[building(pipes=[pipe(*ends) for ends in pipes])])(HEAD)["R"]
    assert (found.verdict, found.reason) == ("review", "not_computable")


@pytest.mark.parametrize(
    ("material", "size", "verdict"),
    [
        ("galvanized_steel", "2 in", "passed"),
        ("galvanized_steel", "3/4 in", "review"),
        ("polypropylene", "2 in", "review"),
    ],
)
def test_a_nominal_size_has_to_hold_for_every_bore(findings, material, size, verdict):
    fields = {"inner_diameter": None, "diameter": size, "material": material, "manning_n": 0.014}
    pipes = [pipe("T", "B", **fields), pipe("B", "C", **fields)]
    assert findings(buildings=[building(pipes=pipes)])(HEAD)["R"].verdict == verdict


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"fixtures": [shower(node="Z")]}, "no pipe reaches node"),
        ({"fixtures": [shower(hot_water=False)]}, "without hot water"),
        ({"hunter_curve": [*CURVE, {"units": 30, "flow": "1 L/s"}]}, "repeats or falls"),
        ({"uses": [{"use": "offices", "showers": 3}]}, "the list of fixtures has 2"),
        ({"uses": []}, "is empty"),
        ({"roof_tanks": [{"id": "T", "base_level": "17 m", "top_water_level": "1.5 m"}]}, "cannot be less"),
    ],
)
def test_contradictions_are_refused(findings, change, cause):
    with pytest.raises(InputError, match=cause):
        findings(buildings=[building(**change)])


def test_a_bare_building_passes_nothing(check):
    results = [r for r in check("buildings: [{id: E}]", "ntc").results if r.rule.startswith("ntc-2.6")]
    assert {r.verdict for r in results} == {"review", "not_applicable"}
    assert all(r.verdict == "review" for r in results if r.force == "must" and "2.6.4" not in r.rule)


@pytest.mark.parametrize(("stated", "verdict"), [(8, "passed"), (4, "review"), (3, "failed"), (9, "failed")])
def test_cold_only_washbasins_may_count_their_total_units(findings, stated, verdict):
    basins = {"id": "L", "kind": "washbasin", "count": 4, "level": "2 m", "node": "A", "hot_water": False}
    found = findings(buildings=[building(pipes=[pipe("T", "A", stated_units=stated)], fixtures=[basins])])
    assert found(UNITS)["A"].verdict == verdict
    # 4 units are 0.25 L/s, and 8 are 0.45 L/s.
    head = found(HEAD)["L"].actual
    assert (head.low, head.high) == pytest.approx((15 - loss(0.45), 15 - loss(0.25)), rel=1e-3)
