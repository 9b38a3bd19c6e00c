"""Lines: bores, losses, grade line and valves, against figures worked separately."""

import math
import random

import numpy as np
import pytest
import yaml

from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.facts.water.bores import class_name, pvc_catalogue
from hidronorma.problems import InputError
from hidronorma.project.valves import station_text
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library

PIPE = {"id": "a", "material": "PVC", "length": "1000 m", "inner_diameter": "200 mm", "flow": "30 L/s"}
MANNING = 10.3 * 0.009**2 * 1000 * 0.03**2 / 0.2 ** (16 / 3)
VELOCITY_HEAD = (0.03 / (math.pi * 0.01)) ** 2 / 19.62
GRAVITY = {"role": "feeder", "drive": "gravity", "start_level": "100 m", "end_level": "60 m"}


def profile(*points):
    return [{"station": f"{station} m", "level": f"{level} m"} for station, level in points]


def valves(kind, *stations):
    return [{"kind": kind, "station": f"{station} m"} for station in stations]


HILLS = profile((0, 98), (200, 70), (400, 90), (600, 50), (800, 80), (1000, 60))


@pytest.fixture(scope="module")
def book():
    return Library().get("qro")


@pytest.fixture
def facts(write, book):
    def facts(*others, project=None, **line):
        lines = [{key: value for key, value in (PIPE | line).items() if value is not None}, *others]
        text = yaml.safe_dump({"lines": lines, **(project or {})})
        return Facts(Survey(load(write("project.yaml", text)).project), book)

    return facts


def span(facts, path, row=0):
    column = facts.numbers(path)
    return pytest.approx((column.low[row], column.high[row]))


def wanted(facts, path):
    return {gap.field or gap.reason for gap in facts.numbers(path).gaps}


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("RD-26", "RD-26"),
        ("rd 26", "RD-26"),
        ("SDR32,5", "RD-32.5"),
        ("clase 10", "10"),
        ("A-14", "14"),
        ("cédula 40", None),
    ],
)
def test_classes_as_people_write_them(written, name):
    assert class_name(written) == name


@pytest.mark.parametrize(
    ("size", "name", "bore"),
    [
        ("3 in", "RD 26", 81.5),
        ("75 mm", "RD-26", 81.5),
        ("8 in", "RD-26", 201.3),
        ("250 mm", "clase 14", 225.1),
        ("10 in", "14", 225.1),
        ("160 mm", "10", 148.4),
        ("6 in", "10", 148.4),
    ],
)
def test_catalogue_bores(facts, size, name, bore):
    found = facts(inner_diameter=None, diameter=size, **{"class": name})
    assert span(found, "line.bore") == (bore / 1000, bore / 1000)


def test_the_catalogue_is_only_for_pvc(facts):
    found = facts(inner_diameter=None, diameter="8 in", material="PEAD", **{"class": "RD-26"})
    assert wanted(found, "line.bore") == {"line.inner_diameter"}
    assert found.numbers("line.bore").low[0] < 0.200 * (1 - 2.12 / 7)
    assert found.numbers("line.rating").open[0]


def test_the_plausible_range_holds_every_catalogue_bore(facts):
    entries = list(pvc_catalogue().items())
    lines = [
        {"id": f"{at}", "material": "PVC", "diameter": f"{size} mm"}
        for at, ((_, size), _) in enumerate(entries)
    ]
    bore = facts(*lines).numbers("line.bore")
    listed = np.array([entry.bore for _, entry in entries])
    assert ((bore.low[1:] <= listed) & (listed <= bore.high[1:])).all()


def test_ratings(facts):
    assert span(facts(**{"class": "RD-26"}), "line.rating") == (110, 110)
    assert span(facts(material="asbesto cemento", **{"class": "A-7"}), "line.rating") == (70, 70)
    assert span(facts(rated_pressure="1 kg/cm2", **{"class": "14"}), "line.rating") == (10, 10)


def test_darcy_from_roughness_matches_fluids(facts):
    fluids = pytest.importorskip("fluids")
    f = fluids.Colebrook(4 * 0.03 / (math.pi * 0.2 * 1.004e-6), 0.001)
    loss = f * 5000 * VELOCITY_HEAD
    assert span(facts(friction="Darcy", roughness="0.2 mm"), "line.friction_loss") == (loss, loss)


def test_a_smoother_coefficient_reaches_up_to_the_norms(facts):
    assert span(facts(manning_n=0.0045), "line.friction_loss") == (MANNING / 4, MANNING)
    assert span(facts(manning_n=0.018), "line.friction_loss") == (4 * MANNING, 4 * MANNING)
    assert span(facts(manning_n=0.009, material="cobre"), "line.friction_loss") == (MANNING, MANNING)
    assert span(facts(manning_n=0.009, material=None), "line.friction_loss") == (MANNING, np.inf)
    # No pipe is smoother than a smooth one, whose f is 0.0158 here.
    loss = facts(friction="Darcy", friction_factor=0.01).numbers("line.friction_loss")
    assert loss.high[0] / loss.low[0] == pytest.approx(1.58, abs=0.01)


def test_a_coefficient_without_its_formula_asks_for_it(facts):
    found = facts(friction_factor=0.02)
    assert span(found, "line.friction_loss") == (MANNING, 100 * VELOCITY_HEAD)
    assert wanted(found, "line.friction_loss") == {"line.friction"}


def test_local_losses(facts):
    fittings = [
        {"kind": "exit"},
        {"kind": "bend", "angle": "90°", "count": 2},
        {"kind": "enlargement", "inlet_diameter": "100 mm", "outlet_diameter": "200 mm"},
    ]
    low, high = (MANNING + k * VELOCITY_HEAD for k in (11, 11.5))
    assert span(facts(fittings=fittings), "line.head_loss") == (low, high)
    assert span(facts(fittings=[{"kind": "check_valve"}]), "line.head_loss") == (MANNING, np.inf)
    assert span(facts(stated_local_loss="1 m"), "line.head_loss") == (MANNING, np.inf)
    assert span(facts(fittings=[{"kind": "exit", "k": 0}]), "line.head_loss") == (
        MANNING,
        MANNING + VELOCITY_HEAD,
    )


def test_a_contraction_that_widens_is_refused(facts):
    with pytest.raises(InputError, match="contradict"):
        facts(fittings=[{"kind": "contraction", "inlet_diameter": "100 mm", "outlet_diameter": "200 mm"}])


def test_grade_line_and_pressures(facts):
    tank = {"tanks": [{"id": "t", "floor_level": "100 m", "water_depth": "3 m"}]}
    found = facts(**GRAVITY, profile=HILLS, project=tank)
    grade = 100 - MANNING * np.linspace(0, 1, 6)
    assert found.numbers("profile_point.grade_level").value == pytest.approx(grade)
    assert found.numbers("profile_point.pressure").value == pytest.approx(grade - [98, 70, 90, 50, 80, 60])
    assert span(found, "line.static_pressure") == (53, 53)
    assert span(found, "line.least_pressure") == (2, 2)
    assert found.numbers("line.working_pressure").spot[0] == "0+600"


def test_a_well_pump_does_not_load_the_pipe_with_its_whole_head(facts):
    found = facts(
        drive="pumped",
        start_level="0 m",
        pump_head="130 m",
        end_level="120 m",
        profile=profile((0, 100), (500, 110), (1000, 120)),
    )
    assert span(found, "line.working_pressure") == (30, 30)
    assert span(found, "line.static_pressure") == (20, 20)


def test_without_its_pump_head_a_line_has_no_sure_pressure(facts):
    found = facts(drive="pumped", start_level="50 m", end_level="60 m", profile=HILLS)
    assert span(found, "line.least_pressure") == (-np.inf, np.inf)
    assert wanted(found, "line.least_pressure") == {"line.pump_head"}


def test_pressures_stop_at_a_reducing_valve(facts):
    found = facts(**GRAVITY, profile=HILLS, valves=valves("pressure_reducing", 500))
    assert found.numbers("profile_point.pressure").open.tolist() == [False] * 3 + [True] * 3
    assert span(found, "line.static_pressure") == (30, np.inf)


def test_a_lift_that_contradicts_the_levels_is_both(facts):
    assert span(facts(**GRAVITY, static_lift="-30 m"), "line.rise") == (-40, -30)


@pytest.mark.parametrize(
    ("points", "listed", "bounds", "why"),
    [
        (HILLS, valves("air_vacuum", 420, 780), (0, 0), set()),
        (HILLS, valves("air_vacuum", 421, 780), (1, 1), set()),
        (HILLS, valves("air_release", 400, 800), (2, 2), set()),
        (HILLS, [{"kind": "air_vacuum"}], (1, 2), {"valve.station"}),
        (HILLS, [{"station": "400 m"}], (1, 2), {"valve.kind"}),
        (HILLS, None, (0, 2), {"line.valves"}),
        (HILLS, valves("air_vacuum", 5400, 5800), (0, 2), {"line.start_station"}),
        (HILLS[:4], [], (1, np.inf), {"line.profile"}),
        ([HILLS[0], HILLS[-1]], [], (0, np.inf), {"line.profile"}),
        ([*HILLS, {"station": "450 m"}], [], (0, np.inf), {"profile_point.level"}),
        ([], [], (0, np.inf), {"line.profile"}),
        (profile((0, 90), (500, 90.4), (1000, 60)), [], (0, 1), {"ambiguous"}),
        (profile((0, 90), (500, 90.5), (1000, 60)), [], (1, 1), set()),
    ],
)
def test_high_points(facts, points, listed, bounds, why):
    found = facts(profile=points, valves=listed)
    assert span(found, "line.summits_without_air_valve") == bounds
    assert wanted(found, "line.summits_without_air_valve") == why


def test_row_order_does_not_matter(facts):
    shuffled = random.Random(1).sample(HILLS, len(HILLS))
    for points in (HILLS, shuffled, HILLS[::-1]):
        assert facts(profile=points, valves=[]).numbers("line.dips_without_drain").spot[0] == "0+200, 0+600"


def test_spacing_by_terrain(facts):
    points = profile((0, 0), (300, 1), (900, 90), (1000, 91))
    points[0]["terrain"], points[1]["terrain"] = "plano", "accidentado"
    found = facts(profile=points, valves=valves("air_combined", 50, 950))
    assert span(found, "line.air_valve_gap") == (900, 900)
    assert span(found, "line.air_valve_gap_unless_rugged") == (250, 250)
    assert found.numbers("line.air_valve_gap_where_flat").spot[0].spot == "0+050 – 0+300"


def test_a_line_may_continue_anothers_stations(facts):
    found = facts(start_station="5+000", valves=valves("air_vacuum", 5400))
    assert found.numbers("line.air_valve_gap").spot[0].spot == "5+400 – 6+000"


def test_what_a_drain_empties(facts):
    found = facts(profile=HILLS, valves=valves("drain", 200, 600))
    assert found.numbers("valve.drained_length").value.tolist() == [400, 400]
    assert found.numbers("valve.drain_head").value.tolist() == [28, 40]
    assert span(found, "line.steepest_slope") == (0.2, 0.2)


def test_parallel_lines_share_the_demand(facts):
    other = {"id": "b", "role": "conduction", "flow": "10 L/s", "demand_share": "25 %"}
    found = facts(other, {"id": "c", "role": "feeder"}, role="conduction")
    assert [span(found, "line.share", row) for row in range(3)] == [(0, 1), (0.25, 0.25), (1, 1)]
    assert span(found, "line.joint_flow") == (0.04, 0.04)


@pytest.mark.parametrize(
    ("station", "text"), [(0, "0+000"), (2135, "2+135"), (40.5, "0+040.50"), (999.999, "1+000")]
)
def test_stations(station, text):
    assert station_text(station) == text


@pytest.mark.parametrize("norm", ["qro", "ntc", "practice"])
def test_blank_elements_pass_nothing(check, norm):
    text = """
    lines:
      - id: a
        valves: [{id: v}]
        fittings: [{id: f}]
        profile: [{station: 0 m}]
        alternatives: [{diameter: 4 in}]
    """
    decided = [
        r.rule
        for r in check(text, norm).results
        if r.verdict in ("passed", "failed") and r.check != "judgement"
    ]
    assert decided == []


def test_a_line_without_its_valve_list_is_asked_for_it(check):
    results = {result.rule: result for result in check("lines: [{id: a}]", "practice").results}
    for name in ("2-drain-valve-size", "4-air-valve-capacity", "5-reducing-valve-setting"):
        assert results[f"practice-3.1.2.{name}"].verdict == "review"


def test_a_drain_on_a_summit_has_no_head(facts):
    found = facts(profile=HILLS, valves=valves("drain", 0))
    assert wanted(found, "valve.drain_head") == {"not_computable"}
