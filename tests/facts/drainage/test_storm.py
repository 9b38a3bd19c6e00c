import math

import pytest

from hidronorma.problems import InputError

NETWORK = """
    storm:
      manholes:
        - {id: A, invert_level: 104 m}
        - {id: B, invert_level: 103 m}
        - {id: C, invert_level: 101 m}
        - {id: D, invert_level: 100 m}
      reaches:
        - {id: AC, from: A, to: C, length: 100 m}
        - {id: BC, from: B, to: C, length: 300 m}
        - {id: CD, from: C, to: D, length: 100 m}
      catchments:
        - {id: a, manhole: A, area: 2 ha, C: 0.5, flow_length: 400 m, drop: 4 m}
        - {id: b, reach: BC, area: 1 ha, C: 0.8, flow_length: 300 m, drop: 2 m}
        - {id: d, manhole: D, area: 1 ha, C: 0.2, flow_length: 50 m, drop: 1 m}
"""
STEADY = NETWORK + "      intensity: 50 mm/h\n"
CURVE = "      rain_curve: [{duration: 5 min, intensity: 160 mm/h}, {duration: 80 min, intensity: 40 mm/h}]\n"


def minutes(length, drop):
    return 0.0207 * length**1.155 / drop**0.385


def test_the_rational_method_along_the_network(facts):
    found = facts(STEADY)
    assert found.numbers("storm_reach.design_flow").value * 1000 == pytest.approx([138.9, 111.12, 250.02])
    assert found.numbers("storm.runoff_coefficient").value == pytest.approx(0.5)
    assert found.numbers("storm.peak_flow").value * 1000 == pytest.approx(277.8)


def test_each_reach_takes_the_intensity_of_its_longest_path(facts):
    found = facts(NETWORK + CURVE)
    times = [minutes(400, 4), minutes(300, 2), minutes(600, 4)]
    assert found.numbers("storm_reach.concentration_time").value / 60 == pytest.approx(times)
    intensities = [160 * math.sqrt(5 / t) for t in times]  # The curve's two points lie on this law.
    assert found.numbers("storm_reach.intensity").value * 3.6e6 == pytest.approx(intensities)
    assert found.numbers("storm.concentration_time").value / 60 == pytest.approx(minutes(700, 5))


def test_an_unknown_path_leaves_any_intensity_of_the_curve(facts):
    intensity = facts(NETWORK.replace(", flow_length: 400 m", "") + CURVE).numbers("storm_reach.intensity")
    assert intensity.open.tolist() == [True, False, True]
    assert (intensity.low[2], intensity.high[2] * 3.6e6) == pytest.approx((0, 160))
    assert {gap.field for gap in intensity.gaps} == {"storm_catchment.flow_length"}


def test_a_catchment_that_drains_nowhere_may_drain_anywhere(facts):
    area = facts(STEADY.replace("manhole: A, ", "")).numbers("storm_reach.effective_area")
    assert area.low / 1e4 == pytest.approx([0, 0.8, 0.8])
    assert area.high / 1e4 == pytest.approx([1, 1.8, 1.8])


def test_a_reach_that_nothing_drains_to_has_no_known_flow(facts):
    flow = facts(STEADY.replace("reach: BC", "reach: CD")).numbers("storm_reach.design_flow")
    assert flow.open.tolist() == [False, True, False]


def test_wells_share_what_reaches_their_manhole(facts):
    wells = "{id: 1, manhole: D, design_flow: 100 L/s}, {id: 2, manhole: D, design_flow: 150 L/s}"
    found = facts(STEADY + f"      wells: [{wells}, {{id: 3, manhole: A, design_flow: 10 L/s}}]")
    assert found.numbers("infiltration_well.group_flow").value * 1000 == pytest.approx([250, 250, 10])
    assert found.numbers("infiltration_well.required_flow").value * 1000 == pytest.approx(
        [277.8, 277.8, 138.9]
    )


def test_a_rain_curve_cannot_rise(facts):
    with pytest.raises(InputError, match="rises"):
        facts(NETWORK + CURVE.replace("40 mm/h", "400 mm/h"))


def well_verdict(check, wells, disposal="infiltration"):
    result = check(STEADY + f"      disposal: {disposal}\n      wells: [{wells}]", "ntc")
    return next(entry.verdict for entry in result.results if entry.rule == "ntc-2.5.3-well-design-flow")


@pytest.mark.parametrize(
    ("flow", "disposal", "verdict"),
    [(140, "infiltration", "failed"), (300, "infiltration", "review"), (140, "collector", "passed")],
)
def test_water_that_reaches_no_well_is_not_infiltrated(check, flow, disposal, verdict):
    assert well_verdict(check, f"{{id: 1, manhole: A, design_flow: {flow} L/s}}", disposal) == verdict


@pytest.mark.parametrize(("flow", "verdict"), [(280, "passed"), (140, "review"), (100, "failed")])
def test_a_well_upstream_may_relieve_the_next(check, flow, verdict):
    wells = f"{{id: 1, manhole: A, design_flow: 140 L/s}}, {{id: 2, manhole: D, design_flow: {flow} L/s}}"
    assert well_verdict(check, wells) == verdict


def test_a_well_takes_the_intensity_of_its_own_path(facts):
    found = facts(NETWORK + CURVE + "      wells: [{id: 1, manhole: A}, {id: 2, manhole: C}, {id: 3}]")
    paths = (1.0, minutes(400, 4)), (1.8, minutes(600, 4)), (2.0, minutes(700, 5))
    flows = [2.778 * area * 160 * math.sqrt(5 / time) for area, time in paths]
    assert found.numbers("infiltration_well.required_flow").value * 1000 == pytest.approx(flows)
