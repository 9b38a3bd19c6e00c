"""Reservoir, diversion and intake facts against closed forms and hand balances."""

import json
import math

import numpy as np
import pytest

from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import InputError
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library

# A box of 1 ha, from 100 to 110 m.
BOX = [
    {"level": "100 m", "area": "1 ha", "volume": "0 m3"},
    {"level": "110 m", "area": "1 ha", "volume": "100000 m3"},
]
# O = 10 m²/s × the head over 105 m, so that storage is 1000 s × O: a linear reservoir.
LINEAR = [{"level": "105 m", "flow": "0 m3/s"}, {"level": "110 m", "flow": "50 m3/s"}]


def flood(*points):
    return [{"time": f"{time} s", "flow": f"{flow} m3/s"} for time, flow in points]


def months(inflows, demands, evaporation="0 mm", **more):
    return [
        {"inflow": f"{inflow} m3", "demand": f"{demand} m3", "evaporation": evaporation, **more}
        for inflow, demand in zip(inflows, demands, strict=True)
    ]


def reservoir(**fields):
    base = {"id": "V", "purpose": "storage", "curve": BOX, "time_step": "monthly"}
    fields = base | {"sediment_level": "101 m", "normal_level": "105 m"} | fields
    return {key: value for key, value in fields.items() if value is not None}


@pytest.fixture(scope="module")
def book():
    return Library([]).get("ntc")


@pytest.fixture
def facts(write, book):
    return lambda **works: Facts(Survey(load(write("project.json", json.dumps(works))).project), book)


def reasons(column, row=0):
    return {gap.field or gap.reason for gap, rows in column.gaps.items() if rows[row]}


def test_capacities_are_read_from_a_curve_in_any_order_and_not_beyond_it(facts):
    found = facts(
        reservoirs=[reservoir(curve=BOX[::-1], flood_level="111 m"), reservoir(id="W", curve=None)],
        dams=[{"id": "P", "reservoir": "V", "crest_level": "108 m"}],
    )
    assert found.numbers("reservoir.capacity").value[0] == pytest.approx(50000)
    assert found.numbers("reservoir.crest_capacity").value[0] == pytest.approx(80000)
    assert found.numbers("reservoir.least_intake_level").value[0] == pytest.approx(101.4)
    assert found.numbers("reservoir.bottom_level").value[0] == 100
    assert reasons(found.numbers("reservoir.flood_capacity")) == {"reservoir.curve"}
    assert reasons(found.numbers("reservoir.crest_capacity"), 1) == {"reservoir.curve", "dam.reservoir"}


def test_operation_draws_down_to_the_sediment_and_spills_over_the_normal_level(facts):
    # From 30,000 m³, losing 1,000 m³ a month to evaporation net of rain.
    periods = months([5000, 0, 90000, 0], [14000, 15000, 0, 4000], "150 mm", rain="50 mm")
    found = facts(reservoirs=[reservoir(id="W"), reservoir(periods=periods)])
    assert found.numbers("reservoir_period.volume").value == pytest.approx([20000, 10000, 50000, 45000])
    assert found.numbers("reservoir.failure_rate").value[1] == 0.25
    assert reasons(found.numbers("reservoir.failure_rate")) == {"reservoir.periods"}


@pytest.mark.parametrize(("purpose", "weeks"), [("storage", 2), ("flood_control", 1)])
def test_failures_are_shortfalls_or_spills_by_purpose(facts, purpose, weeks):
    periods = months([90000] + [0] * 103, [0] * 60 + [90000] * 2 + [0] * 42)
    found = facts(reservoirs=[reservoir(periods=periods, purpose=purpose, time_step="weekly")])
    assert found.numbers("reservoir.failure_rate").value[0] == pytest.approx(weeks / 104)
    assert found.numbers("reservoir.worst_year_failure").value[0] == weeks * 7 * 86400


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"periods": [{"inflow": "1 m3", "demand": "1 m3"}]}, "reservoir_period.evaporation"),
        ({"periods": []}, "reservoir.periods"),
        ({"start_level": "106 m"}, "not_computable"),
        ({"curve": [{"level": p["level"], "volume": p["volume"]} for p in BOX]}, "storage_point.area"),
    ],
)
def test_an_unsolved_operation_has_no_failure_rate(facts, fields, reason):
    found = facts(reservoirs=[reservoir(**{"periods": months([1], [1], "10 mm")} | fields)])
    rate = found.numbers("reservoir.failure_rate")
    assert not rate.bounded[0]
    assert reasons(rate) == {reason}


@pytest.mark.parametrize(("step", "half", "each"), [("monthly", 6, 130), ("weekly", 26, 30)])
def test_balances_of_half_a_year_filling_and_half_emptying(facts, step, half, each):
    periods = months([each] * half + [0] * half, [0] * half + [each] * half) * 2
    found = facts(reservoirs=[reservoir(periods=periods, time_step=step)])
    assert found.numbers("reservoir.yearly_balance").value[0] == pytest.approx(0, abs=1e-9)
    assert found.numbers("reservoir.accumulated_balance").value[0] == pytest.approx(130 * (21 + 15))


def test_a_record_under_a_year_has_no_quarterly_volume(facts):
    found = facts(reservoirs=[reservoir(periods=months([1] * 11, [0] * 11))])
    assert reasons(found.numbers("reservoir.yearly_balance")) == {"reservoir.periods"}


@pytest.mark.parametrize("kind", ["reservoir", "diversion"])
def test_routing_matches_the_linear_reservoir(facts, kind):
    # Inflow rises at r for K s, then falls at r: O peaks K·ln(2 − 1/e) s after it, where O = I.
    pool = {"id": "V", "curve": BOX, "rating": LINEAR, "flood": flood((0, 0), (1000, 20), (2000, 0))}
    found = facts(**{f"{kind}s": [reservoir(**pool) if kind == "reservoir" else pool]})
    peak = 20 * (1 - math.log(2 - 1 / math.e))
    assert found.numbers(f"{kind}.peak_outflow").value[0] == pytest.approx(peak, rel=1e-5)
    assert found.numbers(f"{kind}.peak_rise").value[0] == pytest.approx(peak / 10, rel=1e-5)
    assert found.numbers(f"{kind}.time_to_peak").value[0] == 1000


def test_routing_with_the_designers_step_is_the_hand_calculation(facts):
    # (K/Δt + 1/2)·O2 = (I1 + I2)/2 + (K/Δt − 1/2)·O1: O = 20/3, then 80/9.
    pool = reservoir(rating=LINEAR, flood=flood((0, 0), (1000, 20), (2000, 0)), routing_step="1000 s")
    assert facts(reservoirs=[pool]).numbers("reservoir.stepped_peak_outflow").value[0] == pytest.approx(
        80 / 9
    )


def test_a_long_flood_over_a_free_weir_settles_at_the_weir_law(facts):
    weir = {"weir_level": "105 m", "weir_length": "5 m", "weir_coefficient": "2"}
    pool = reservoir(flood=flood((0, 80), (40000, 80), (41000, 0)), flood_level="108 m", **weir)
    found = facts(reservoirs=[pool], dams=[{"id": "P", "reservoir": "V", "crest_level": "110 m"}])
    assert found.numbers("reservoir.peak_level").value[0] == pytest.approx(109, abs=1e-4)  # 80 = 2·5·4^1.5
    assert found.numbers("dam.freeboard").value[0] == pytest.approx(1, abs=1e-4)  # Not the 2 m over NAME.


def test_a_flood_cut_short_while_the_pool_rises_has_no_peak(facts):
    found = facts(reservoirs=[reservoir(rating=LINEAR, flood=flood((0, 0), (1000, 20)))])
    for name in ("peak_level", "peak_outflow"):
        assert not found.numbers(f"reservoir.{name}").bounded[0]
        assert reasons(found.numbers(f"reservoir.{name}")) == {"not_computable"}


def test_a_flood_past_the_top_of_the_curve_is_at_least_that_high(facts):
    pool = reservoir(rating=LINEAR, flood=flood((0, 0), (5000, 900), (9000, 0)))
    level = facts(reservoirs=[pool]).numbers("reservoir.peak_level")
    assert (level.low[0], level.high[0]) == (110, math.inf)


def test_time_to_peak_leaves_out_the_base_flow_before_the_rise(facts):
    pool = reservoir(flood=flood((0, 1), (5000, 1), (6000, 20), (9000, 1)))
    assert facts(reservoirs=[pool]).numbers("reservoir.time_to_peak").value[0] == 1000


def test_depths_in_a_box_and_in_a_sluiceway(facts):
    # 2 m wide and 1 m deep: R = 0.5 m.
    flow = f"{2 * 0.5 ** (2 / 3) * 0.001**0.5 / 0.015} m3/s"
    box = {"id": "T", "shape": "rectangular", "width": "2 m", "diameter": "1.5 m", "manning_n": "0.015"}
    sluice = {"sluice_width": "2 m", "sluice_flow": flow, "sluice_slope": "0.1 %", "sluice_n": "0.015"}
    found = facts(
        intakes=[
            box | sluice | {"flow": flow, "slope": "0.1 %"},
            box | {"id": "flat", "flow": f"{2 * 9.81**0.5} m3/s", "slope": "0 %"},
            box | {"id": "portal", "shape": "portal", "flow": flow, "slope": "0.1 %"},
        ]
    )
    depth = found.numbers("intake.normal_depth")
    assert depth.value[0] == pytest.approx(1)
    assert (reasons(depth, 1), reasons(depth, 2)) == ({"not_computable"}, {"intake.depth"})
    assert found.numbers("intake.critical_depth").value[1] == pytest.approx(1)
    assert found.numbers("intake.flushing_depth").value[0] == pytest.approx(1)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"curve": [*BOX, {"level": "111 m", "volume": "5 m3"}]}, "falls as the level rises"),
        ({"flood": flood((0, 0), (0, 1))}, "repeat"),
        ({"flood_level": "104 m"}, "is greater than"),
        ({"rating": LINEAR, "weir_coefficient": "2"}, "given twice"),
    ],
)
def test_contradictory_reservoirs_are_refused(facts, fields, cause):
    with pytest.raises(InputError) as refusal:
        facts(reservoirs=[reservoir(**fields)])
    assert [cause in problem.cause.en for problem in refusal.value.problems] == [True]


@pytest.mark.parametrize(
    ("length", "fall", "flow", "depth"),
    [
        (3000, 6, 10 * (10 / 12) ** (2 / 3) * 0.002**0.5 / 0.03, 1),  # Long and mild: the normal depth.
        (100, 6, 10 * 9.81**0.5, 1),  # Steep: the critical depth.
        (150, 0, 10 * 9.81**0.5, None),  # Level: by integrating dx/dy.
    ],
)
def test_a_cut_is_rated_from_its_geometry(facts, length, fall, flow, depth):
    if depth is None:
        y = np.linspace(1, 3, 20001)
        run = (1 - y**-3) / (9.81 * 0.03**2 / y**2 / (10 * y / (10 + 2 * y)) ** (4 / 3))
        depth = np.interp(length, np.cumsum(run) * 1e-4, y)
    cut = {"cut_width": "10 m", "cut_side_slope": "0", "cut_length": f"{length} m", "manning_n": "0.03"}
    cut |= {"inlet_level": "100 m", "outlet_level": f"{100 - fall} m", "entrance_coefficient": "0.5"}
    pool = {"id": "D", "schemes": "open_cut", "curve": BOX, "flood": flood((0, flow), (900, flow), (999, 0))}
    level = facts(diversions=[pool | cut]).numbers("diversion.peak_level").value[0]
    assert level == pytest.approx(100 + depth + 1.5 * (flow / 10 / depth) ** 2 / 19.62, abs=2e-3)


def test_the_closure_flood_is_routed_through_the_auxiliary_conduit(facts):
    cut = {"curve": BOX, "auxiliary_rating": LINEAR, "closure_flood": flood((0, 0), (1000, 20), (2000, 0))}
    found = facts(
        diversions=[
            cut
            | {"id": str(built), "closure_stages": [{"built_level": "120 m"}, {"built_level": f"{built} m"}]}
            for built in (107, 112)
        ]
    )
    rise = 2 * (1 - math.log(2 - 1 / math.e))
    assert found.numbers("diversion.closure_level").value == pytest.approx([105 + rise] * 2, abs=1e-4)
    capacity = found.numbers("diversion.auxiliary_capacity")
    assert (list(capacity.low), list(capacity.high)) == ([20, 50], [20, math.inf])


def test_an_intakes_jump_comes_from_the_highest_level(facts):
    # No loss but the racks' 0.15 m, and the energy of 2 m²/s at a depth of 0.2 m.
    fields = {"flow": "4 m3/s", "shape": "circular", "diameter": "1 m", "manning_n": "0.01", "bends": []}
    fields |= {"empirical_rack_loss": "0 m", "entrance_coefficient": 0, "entrance_area": "1 m2"}
    fields |= {"pressure_length": "0 m", "transitions": [], "valve_coefficient": 0, "outlet_area": "1 m2"}
    found = facts(
        dams=[{"id": "P", "flood_level": f"{100.35 + 100 / 19.62:.6f} m"}],
        intakes=[fields | {"id": "T", "dam": "P", "basin_width": "2 m", "basin_level": "100 m"}],
    )
    after = found.numbers("intake.conjugate_depth").value[0]
    assert 9.81 * 0.2 * after * (0.2 + after) / 2 == pytest.approx(4, rel=1e-5)
