"""Spillway facts against closed forms, conservation laws and plain integration."""

import json
import math

import numpy as np
import pytest

import hidronorma
from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import InputError
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library

G = 9.81
SMOOTH = 1e-6  # A Manning n that loses nothing.


def stations(*rows, size="width"):
    return [{"station": f"{x} m", "bed_level": f"{bed} m", size: f"{b} m"} for x, bed, b in rows]


def river(*points):
    return [{"flow": f"{flow} m3/s", "level": f"{level} m"} for flow, level in points]


def spillway(**fields):
    """160 m³/s over 10 m of crest at 100 m, with 4 m of head."""
    base = {
        "id": "V",
        "kind": "straight",
        "control": "free",
        "crest_level": "100 m",
        "crest_length": "10 m",
        "coefficient": 2,
        "flood_level": "104 m",
        "design_flow": "160 m3/s",
        "design_head": "4 m",
        "discharge": "chute",
        "chute_shape": "rectangular",
        "manning_n": SMOOTH,
        "stations": stations((0, 96, 10), (100, 86, 10)),
    }
    return {key: value for key, value in (base | fields).items() if value is not None}


def basin(**fields):
    base = {"discharge": "direct", "stations": None, "terminal": "basin", "floor_level": "84 m"}
    return spillway(**base | {"floor_width": "10 m"} | fields)


def fast(q, energy, cosine=1.0):
    """The supercritical root of y³·cos θ − E·y² + q²/2g = 0."""
    return min(y.real for y in np.roots([cosine, -energy, 0, q**2 / (2 * G)]) if y.real > 0)


def belanger(q, depth):
    return depth / 2 * (math.sqrt(1 + 8 * q**2 / (G * depth**3)) - 1)


@pytest.fixture(scope="module")
def book():
    return Library([]).get("ntc")


@pytest.fixture
def facts(write, book):
    def facts(*spillways, **works):
        path = write("project.json", json.dumps({"spillways": spillways, **works}))
        return Facts(Survey(load(path).project), book)

    return facts


@pytest.fixture
def verdicts(write):
    def verdicts(one):
        results = hidronorma.check(write("p.json", json.dumps({"spillways": [one]})), ["ntc"]).results
        return {r.rule.removeprefix("ntc-2.1.5-"): r.reason or r.verdict for r in results}

    return verdicts


def one(found, name):
    column = found.numbers(f"spillway.{name}")
    assert not column.open[0], column.gaps
    return column.value[0]


def test_a_smooth_chute_keeps_the_pools_energy_in_any_row_order(facts):
    found = facts(spillway(stations=stations((100, 86, 10), (0, 96, 10))))
    cosine = 1 / math.hypot(1, 0.1)
    assert found.numbers("spillway_station.depth").value == pytest.approx(
        [fast(16, 18, cosine), fast(16, 8, cosine)], rel=1e-4
    )
    assert found.numbers("spillway_station.small_slope_depth").value[0] == pytest.approx(
        fast(16, 18), rel=1e-4
    )


def test_a_long_chute_ends_at_mannings_depth(facts):
    found = facts(spillway(manning_n=0.02, stations=stations((0, 96, 10), (3000, -54, 10))))
    y = found.numbers("spillway_station.small_slope_depth").value[1]
    assert 10 * y * (10 * y / (10 + 2 * y)) ** (2 / 3) * 0.05**0.5 / 0.02 == pytest.approx(160, rel=1e-3)
    critical = (16**2 / G) ** (1 / 3)
    radius = 10 * critical / (10 + 2 * critical)
    assert one(found, "critical_slope") == pytest.approx(G * critical * 0.02**2 / radius ** (4 / 3))


def test_the_jump_is_belangers_after_the_ogees_loss(facts):
    found = facts(basin(ogee_loss=0.1))
    y, speed = one(found, "floor_depth"), one(found, "floor_velocity")
    assert y + 1.1 * speed**2 / (2 * G) == pytest.approx(20)
    assert one(found, "conjugate_depth") == pytest.approx(belanger(16, y))


def test_a_jump_held_at_the_design_flow_is_swept_out_at_a_lower_one(facts, verdicts):
    low = basin(tailwater=river((0, 86), (40, 86.5), (160, 93)))
    found = facts(low)
    assert one(found, "conjugate_depth") < 9
    assert one(found, "sweep_flow") == pytest.approx(40)
    assert one(found, "sweep_conjugate") == pytest.approx(belanger(4, fast(4, 16 + 2 ** (2 / 3))), rel=1e-4)
    assert verdicts(low)["basin-confines-jump"] == "failed"


def test_behind_gates_a_low_flow_has_the_full_pool(facts):
    found = facts(basin(control="radial_gates", tailwater=river((0, 86), (40, 86.5), (160, 93))))
    assert one(found, "sweep_conjugate") == pytest.approx(belanger(4, fast(4, 20)), rel=1e-4)


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        ({"tailwater_level": "93 m"}, "missing_data"),
        ({"tailwater_level": "88 m"}, "failed"),
        ({"tailwater": river((80, 92), (160, 93))}, "missing_data"),
        ({"tailwater": river((0, 90), (160, 93))}, "passed"),
    ],
)
def test_part_of_the_rivers_curve_can_fail_the_basin_but_not_pass_it(verdicts, fields, verdict):
    found = verdicts(basin(**fields))
    assert found["basin-confines-jump"] == verdict
    assert found["chute-convex-curve"] == found["transition-angle"] == "not_applicable"


def test_the_jet_is_a_projectile(facts):
    lip = 84 + 10 * (1 - math.cos(math.pi / 6))
    found = facts(
        basin(terminal="ski_jump", bucket_radius="10 m", exit_angle="30°", tailwater_level=f"{lip:.6f} m")
    )
    speed = 16 / fast(16, 104 - lip, math.cos(math.pi / 6))
    assert one(found, "jet_range") == pytest.approx(speed**2 * math.sin(math.pi / 3) / G, rel=1e-5)


def test_a_level_collector_starts_at_root_three_times_critical_depth(facts):
    collector = {"collector_shape": "rectangular", "collector_level": "96 m", "collector_slope": "0 %"}
    found = facts(spillway(kind="side_channel", collector_width="10 m", **collector))
    assert one(found, "frictionless_collector_depth") == pytest.approx(
        3**0.5 * (256 / G) ** (1 / 3), rel=2e-3
    )
    assert one(found, "collector_froude") < 1


def test_a_steep_collector_is_not_subcritical(verdicts):
    collector = {"collector_shape": "rectangular", "collector_level": "104 m", "collector_slope": "80 %"}
    found = verdicts(spillway(kind="side_channel", collector_width="10 m", **collector))
    assert found["side-channel-subcritical"] == "failed"
    assert found["side-channel-submergence"] == "not_computable"


def test_a_fan_is_backed_up_by_its_control_section(facts):
    found = facts(spillway(kind="fan", crest_length="40 m", approach_level="98 m", approach_width="40 m"))
    level, energy = found.numbers("spillway.fan_water_level"), 1.5 * (256 / G) ** (1 / 3)
    assert level.high[0] == pytest.approx(96 + energy)
    y = level.low[0] - 96
    assert y + (4 / y) ** 2 / (2 * G) == pytest.approx(energy)
    y = (4**2 / G / one(found, "approach_froude") ** 2) ** (1 / 3)
    assert y + (4 / y) ** 2 / (2 * G) == pytest.approx(2 + 2 ** (2 / 3))


def test_half_a_conduits_flow_fills_half_of_it(facts):
    full = math.pi * 4 * 0.01**0.5 / 0.014
    conduit = stations((0, 80, 4), (100, 79, 4), size="diameter")
    shaft = {"kind": "shaft", "discharge": "tunnel", "chute_shape": "circular", "manning_n": 0.014}
    found = facts(spillway(design_flow=f"{full / 2} m3/s", stations=conduit, **shaft))
    assert [one(found, "conduit_flow_share"), one(found, "conduit_area_share")] == pytest.approx([0.5, 0.5])


def test_a_tunnel_far_too_small_fails(verdicts):
    tunnel = stations((0, 96, 10)) + stations((20, 94, 3), (100, 90, 3), size="diameter")
    found = verdicts(spillway(discharge="tunnel", chute_shape="circular", manning_n=0.014, stations=tunnel))
    assert found["tunnel-max-depth"] == "failed"


def test_curves_and_transitions_read_the_profile(facts):
    curves = [
        {"id": name, "kind": "concave", "station": at, "length": "50 m"}
        for name, at in (("A", "50 m"), ("B", "60 m"))
    ]
    found = facts(spillway(stations=stations((0, 96, 10), (50, 91, 8), (100, 86, 8)), curves=curves))
    cosine = 1 / math.hypot(1, 0.1)
    assert found.numbers("spillway_station.wall_angle").value[1] == pytest.approx(math.atan(1 / 50))
    assert list(found.truths("spillway_station.ends_transition").yes) == [False, True, False]
    velocity = found.numbers("spillway_curve.velocity")
    assert velocity.value[0] == pytest.approx(20 / fast(20, 18, cosine), rel=1e-4)
    assert found.numbers("spillway_curve.greatest_depth").value[0] == pytest.approx(
        fast(20, 13, cosine), rel=1e-4
    )
    assert list(velocity.open) == [False, True]


def test_a_flat_chute_fails_and_what_follows_it_is_not_calculated(verdicts):
    flat = stations((0, 96, 10), (2000, 96, 10))
    found = verdicts(basin(discharge="chute", stations=flat, manning_n=0.02, basin_length="90 m"))
    assert found["chute-supercritical"] == found["straight-crest-chute-slope"] == "failed"
    assert found["basin-length"] == "not_computable"
    assert found["chute-convex-curve"] == "missing_data"


def test_a_profile_that_starts_narrower_than_the_crest_hides_a_transition(verdicts):
    assert (
        verdicts(spillway(stations=stations((0, 90, 7), (50, 80, 7))))["transition-angle"] == "missing_data"
    )


def test_a_bare_spillway_passes_nothing(verdicts):
    assert "passed" not in verdicts({"id": "V"}).values()


def reservoir(weir_length):
    """So small, and the flood so long, that all its 160 m³/s go through."""
    return {
        "id": "R",
        "curve": [{"level": "90 m", "volume": "0 m3"}, {"level": "110 m", "volume": "20000 m3"}],
        "flood": [{"time": f"{t} h", "flow": f"{q} m3/s"} for t, q in ((0, 0), (1, 160), (9, 160), (10, 0))],
        "normal_level": "100 m",
        "flood_level": "104 m",
        "weir_level": "100 m",
        "weir_length": weir_length,
        "weir_coefficient": 2,
    }


def test_spillways_share_the_routed_flow_and_a_smaller_weir_is_noticed(facts):
    pair = [
        spillway(id=length, crest_length=length, reservoir="R", flood_level=None, design_flow=None)
        for length in ("7.5 m", "2.5 m")
    ]
    flows = facts(*pair, reservoirs=[reservoir("10 m")]).numbers("spillway.flow")
    assert flows.value == pytest.approx([120, 40], rel=1e-3)
    flows = facts(*pair, reservoirs=[reservoir("8 m")]).numbers("spillway.flow")
    assert flows.open.all()
    assert {gap.reason for gap in flows.gaps} == {"not_computable"}


@pytest.mark.parametrize(
    "fields",
    [
        {"coefficient": 3.9},
        {"stations": stations((0, 96, 10))},
        {"stations": stations((0, 96, 10), (0, 90, 10))},
        {"discharge": "direct"},
        {"gate_count": 2},
        {"flood_level": "99 m"},
    ],
)
def test_contradictions_are_refused(facts, fields):
    with pytest.raises(InputError):
        facts(spillway(**fields))


def bare_reservoir():
    return {key: value for key, value in reservoir("").items() if not key.startswith("weir")}


def routed(**fields):
    return spillway(**{"reservoir": "R", "flood_level": None, "design_flow": None} | fields)


def test_a_reservoir_with_no_outlet_of_its_own_is_routed_over_its_spillways(facts):
    # At 104 m: 2 × 7.5 × 4^1.5 + 2 × 20 × 1^1.5 = 160 m³/s.
    pair = routed(crest_length="7.5 m"), routed(id="W", crest_length="20 m", crest_level="103 m")
    found = facts(*pair, spillway(id="elsewhere"), reservoirs=[bare_reservoir()])
    assert found.numbers("reservoir.peak_level").value[0] == pytest.approx(104, abs=1e-3)
    assert found.numbers("spillway.flow").value == pytest.approx([120, 40, 160], rel=1e-3)


@pytest.mark.parametrize(
    ("fields", "asked"),
    [
        ({"control": "radial_gates"}, "reservoir.rating"),
        ({"control": None}, "spillway.control"),
        ({"coefficient": None}, "spillway.coefficient"),
        ({"reservoir": None}, "spillway.reservoir"),
    ],
)
def test_spillways_rate_their_reservoir_only_if_all_are_free_and_described(facts, fields, asked):
    found = facts(routed(), routed(id="W", **fields), reservoirs=[bare_reservoir()])
    level = found.numbers("reservoir.peak_level")
    assert level.open[0]
    assert {gap.field for gap in level.gaps} == {asked}


def test_a_convex_curve_falls_as_the_profile_does(facts):
    curve = {"id": "C", "kind": "convex", "station": "40 m", "length": "20 m"}
    found = facts(spillway(stations=stations((0, 96, 10), (50, 91, 10), (100, 66, 10)), curves=[curve]))
    assert found.numbers("spillway_curve.drop").value[0] == pytest.approx(10 * 0.1 + 10 * 0.5)
