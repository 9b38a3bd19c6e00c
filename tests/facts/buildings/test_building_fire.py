import math

import pytest
from fluids.open_flow import V_Manning

REQUIRED, CISTERN = "2.6.4-fire-storage-required", "2.6.3-cistern-capacity"
SIZE, REDUCER, ORIFICE = (
    "2.6.4-fire-pipe-diameter",
    "2.6.4-pressure-reducer-required",
    "2.6.4-orifice-diameter",
)
# Three days of 100 guests at 300 L are 90 m3.
HOTEL = {
    "id": "E",
    "uses": [{"use": "hotel", "users": 100}],
    "workers": 0,
    "cisterns": [{"id": "C", "volume": "100 m3"}],
}


def system(**fields):
    """A riser with a hydrant every 5 m, two of which are in use."""
    usual = {
        "length": "5 m",
        "equivalent_length": "5 m",
        "inner_diameter": "62.7 mm",
        "material": "unlined_steel",
    }
    return {
        "id": "S",
        "built_area": "3000 m2",
        "zones": [
            {"id": "Z", "node": "0", "level": "0 m", "pressure": "70 mca", "static_pressure": "78 mca"}
        ],
        "pipes": [
            {"id": f"P{n}", "from": str(n - 1), "to": str(n), "diameter": "64 mm", **usual} for n in (1, 2, 3)
        ],
        "hydrants": [
            {"id": f"H{n}", "node": str(n), "level": f"{5 * n} m", "orifice": False} for n in (1, 2, 3)
        ],
        **fields,
    }


def loss(hydrants):
    velocity = hydrants * 0.00282 / (math.pi * 0.0627**2 / 4)
    return 10 * (velocity / V_Manning(0.0627 / 4, 1, 0.014)) ** 2


def test_a_hydrants_head_and_orifice(findings):
    found = findings(fire_systems=[system()])
    head = 70 - 15 - 2 * loss(2) - loss(1)
    assert found(REDUCER)["H3"].verdict == "failed"
    assert found(REDUCER)["H3"].actual.value == pytest.approx(head / 10, rel=1e-4)
    # A sharp-edged orifice, of discharge coefficient 0.616, that takes the excess over 42 m at 2.8 L/s.
    area = 0.0028 / 0.616 / math.sqrt(2 * 9.81 * (head - 42))
    assert found(ORIFICE)["H3"].limit.value == pytest.approx(1000 * math.sqrt(4 * area / math.pi), rel=2e-3)


def test_pipe_sizes_follow_the_hydrants_downstream(findings):
    found = findings(fire_systems=[system()])(SIZE)
    assert (found["P1"].reason, found["P2"].limit.value, found["P3"].limit.value) == ("ambiguous", 64, 50)


def test_a_hydrant_with_no_node_may_be_on_any_pipe(findings):
    fire = system(built_area="6000 m2")
    fire["hydrants"][0]["node"] = None
    found = findings(fire_systems=[fire])(SIZE)
    assert (found["P2"].needs, found["P3"].verdict) == (("fire_hydrant.node",), "passed")


def test_the_length_of_a_four_hydrant_feed_is_the_whole_run(findings):
    pipes = [{"id": b, "from": a, "to": b, "length": "600 m", "diameter": "75 mm"} for a, b in ("01", "12")]
    hydrants = [{"id": name, "node": "2"} for name in "ABCD"]
    found = findings(fire_systems=[system(built_area="9000 m2", pipes=pipes, hydrants=hydrants)])(SIZE)
    assert (found["1"].verdict, found["2"].verdict) == ("passed", "failed")


def test_a_ring_is_not_computable(findings):
    fire = system()
    fire["pipes"].append({**fire["pipes"][0], "id": "P4", "from": "3", "to": "0"})
    found = findings(fire_systems=[fire])
    assert {found(SIZE)["P1"].reason, found(REDUCER)["H3"].reason} == {"not_computable"}


def test_each_zone_answers_for_its_own_lowest_hydrant(findings):
    fire = system()
    fire["zones"][0]["lowest_level"] = "0 m"
    fire["zones"].append({**fire["zones"][0], "id": "Y", "node": "a"})
    fire["pipes"].append({"id": "Q", "from": "a", "to": "b"})
    fire["hydrants"].append({"id": "L", "node": "b", "level": "-3 m"})
    found = findings(fire_systems=[fire])("2.6.4-max-pressure")
    assert [(f.verdict, f.actual.value) for f in (found["Z"], found["Y"])] == [
        ("passed", 7.8),
        ("failed", 8.1),
    ]


@pytest.mark.parametrize("answer", ["yes", "not_applicable"])
@pytest.mark.parametrize(
    ("systems", "verdict"),
    [(None, "review"), ([], "failed"), ([{"id": "S", "building": "F"}], "failed"), ([{"id": "S"}], "review")],
)
def test_no_declaration_stands_in_for_a_fire_system(findings, systems, verdict, answer):
    found = findings(
        buildings=[{"id": "E", "higher_risk": True}, {"id": "F"}],
        fire_systems=systems,
        declarations=[{"rule": f"ntc-{REQUIRED}", "answer": answer}],
    )
    assert found(REQUIRED)["E"].verdict == verdict


@pytest.mark.parametrize(
    ("risk", "systems", "verdict"),
    [
        (False, None, "passed"),
        (None, None, "review"),
        (True, None, "review"),
        (True, [{"id": "S", "reserve": "10 m3"}], "passed"),
        (False, [{"id": "S", "reserve": "11 m3"}], "failed"),
        (False, [{"id": "S"}], "review"),
    ],
)
def test_the_fire_reserve_is_not_service_water(findings, risk, systems, verdict):
    assert (
        findings(buildings=[{**HOTEL, "higher_risk": risk}], fire_systems=systems)(CISTERN)["E"].verdict
        == verdict
    )


def test_a_system_of_no_named_building_may_take_any_cistern(findings):
    buildings = [{**HOTEL, "higher_risk": False}, {"id": "F"}]
    found = findings(buildings=buildings, fire_systems=[{"id": "S", "reserve": "20 m3"}])(CISTERN)["E"]
    assert found.needs == ("fire_system.building",)


def test_a_system_cannot_understate_its_buildings_area(findings):
    fire = system(simultaneous_hydrants=2)
    found = findings(buildings=[{"id": "E", "built_area": "8000 m2"}], fire_systems=[fire])
    assert found("2.6.4-simultaneous-hydrants")["S"].limit.value == 4


@pytest.mark.parametrize(
    ("cisterns", "verdict"),
    [
        ({"cisterns": [{"id": "A", "volume": "12 m3"}, {"id": "B", "volume": "8 m3"}]}, "passed"),
        ({"cisterns": [{"id": "A", "volume": "19 m3"}]}, "failed"),
        ({"cisterns": [{"id": "A"}]}, "review"),
        ({}, "review"),
    ],
)
def test_the_reserve_has_to_fit_in_the_cisterns(findings, cisterns, verdict):
    found = findings(
        buildings=[{"id": "E", "built_area": "1000 m2", **cisterns}],
        fire_systems=[{"id": "S", "slab_and_wall_area": "3000 m2", "reserve": "25 m3"}],
    )
    assert found("2.6.4-fire-storage-volume")["S"].verdict == verdict
