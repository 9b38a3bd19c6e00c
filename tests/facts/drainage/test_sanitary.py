import itertools
import math

import numpy as np
import pytest

from hidronorma.problems import InputError

CAPACITY, MIN_VELOCITY, MAX_VELOCITY = (
    f"ntc-2.4.3-sewer-{name}" for name in ("capacity", "min-velocity", "max-velocity")
)


def sewer(*reaches, more="", levels=(104, 103, 102, 101, 100)):
    """Manholes A to E, and 100 m reaches of 200 mm PVC. At 216 L/hab/día, 400 people give 1 L/s."""
    manholes = ", ".join(f"{{id: {n}, invert_level: {z} m}}" for n, z in zip("ABCDE", levels, strict=True))
    rows = ", ".join(f"{{from: {r[0]}, to: {r[1]}, {r[3:]}}}" for r in reaches)
    return f"""
        sewer:
          contribution: 216 L/hab/día
          toilet_flush: 6 L
          manholes: [{manholes}]
          reaches: [{rows}]
          defaults: {{reaches: {{length: 100 m, inner_diameter: 200 mm, material: pvc}}}}
          {more}
    """


def findings(result, rule):
    return {f.element: f for entry in result.results if entry.rule == rule for f in entry.findings}


def span(column, row, scale=1):
    return column.low[row] * scale, column.high[row] * scale


def test_population_accumulates_and_gives_the_four_flows(facts):
    found = facts(sewer("AC population: 400", "BC population: 600", "CD population: 3000"))
    assert found.numbers("sewer_reach.served_population").value.tolist() == [400, 600, 4000]
    expected = {
        "mean_flow": [1, 1.5, 10],
        "min_flow": [1, 1, 5],
        "peak_flow": [3.8, 5.7, 100 / 3],
        "design_flow": [5.7, 8.55, 50],
    }
    for name, flows in expected.items():
        assert found.numbers(f"sewer_reach.{name}").value * 1000 == pytest.approx(flows)


def test_a_blank_population_may_hold_all_that_is_unassigned(facts):
    reaches = "AC population: 400", "BC", "CD population: 100"
    served = facts(sewer(*reaches, more="population: 2000")).numbers("sewer_reach.served_population")
    assert [span(served, row) for row in range(3)] == [(400, 400), (0, 1500), (500, 2000)]
    assert span(facts(sewer(*reaches)).numbers("sewer_reach.served_population"), 2) == (500, math.inf)


def test_a_pass_does_not_rest_on_less_than_the_design_population(check):
    finding = findings(check(sewer("AB population: 400", more="population: 9000"), "ntc"), CAPACITY)["A-B"]
    assert (finding.verdict, finding.needs) == ("review", ("sewer_reach.population",))


def test_population_is_shared_by_length_on_request(facts):
    text = sewer("AB population: 200", "BC length: 300 m", "CD", more="population: 1000")
    served = facts(text + "      population_by_length: yes").numbers("sewer_reach.served_population")
    assert served.value == pytest.approx([200, 800, 1000])
    assert not served.open.any()


@pytest.mark.parametrize("level", [104, 104.5])
def test_a_reach_that_does_not_fall_fails_and_has_no_velocity(check, level):
    result = check(sewer("AB population: 400", levels=(104, level, 0, 0, 0)), "ntc")
    capacity, velocity = findings(result, CAPACITY)["A-B"], findings(result, MIN_VELOCITY)["A-B"]
    assert (capacity.verdict, capacity.quantity.en) == ("failed", "slope")
    assert capacity.actual.value == pytest.approx((104 - level) / 100)
    assert (velocity.reason, velocity.actual) == ("not_computable", None)
    assert "level or rises" in velocity.notes[0].en


@pytest.mark.parametrize(("people", "velocity"), [(4000, "passed"), (6000, "review"), (30000, "failed")])
def test_surcharge_fails_capacity(check, people, velocity):
    # Full it carries 47.4 L/s and at most 51.0; the flows are 50, 71.3 and 278.7 L/s (8.9 m/s full).
    result = check(sewer(f"AB population: {people}"), "ntc")
    assert findings(result, CAPACITY)["A-B"].verdict == "failed"
    assert findings(result, MAX_VELOCITY)["A-B"].verdict == velocity


def test_a_loop_is_named_and_spares_what_is_above_it(check):
    reaches = (f"{ends} population: 100" for ends in ("AB", "BC", "CD", "DB"))
    found = findings(check(sewer(*reaches), "ntc"), CAPACITY)
    assert [found[name].verdict for name in ("A-B", "B-C", "D-B")] == ["passed", "review", "failed"]
    assert "closed loop" in found["B-C"].notes[0].en


def test_a_split_is_decided_only_if_every_share_agrees(check, facts):
    def split(people, head=""):
        rest = f"BC population: 0{head}", "BD population: 0", "CD population: 0", "DE population: 0"
        return sewer(f"AB population: {people}", *rest)

    assert findings(check(split(400), "ntc"), CAPACITY)["B-C"].verdict == "passed"
    found = findings(check(split(6000), "ntc"), CAPACITY)
    assert (found["B-C"].verdict, found["D-E"].verdict) == ("review", "failed")
    assert "more than one outlet" in found["B-C"].notes[0].en
    served = facts(split(6000, ", head: yes")).numbers("sewer_reach.served_population")
    assert served.value.tolist() == [6000, 0, 6000, 0, 6000]


def test_a_forgotten_reach_does_not_relieve_those_below(check):
    text = sewer("AB population: 3000", "CD population: 3000")  # 38.7 L/s each; 71.3 L/s together.
    finding = findings(check(text, "ntc"), CAPACITY)["C-D"]
    assert (finding.verdict, finding.needs) == ("review", ("sewer_manhole.kind",))
    found = findings(check(text.replace("id: D,", "id: D, kind: outfall,"), "ntc"), CAPACITY)
    assert (found["A-B"].verdict, found["C-D"].verdict) == ("passed", "review")
    found = findings(check(text.replace("id: B,", "id: B, kind: outfall,"), "ntc"), CAPACITY)
    assert found["C-D"].verdict == "passed"


def test_a_head_reach_cannot_make_water_vanish(facts):
    found = facts(sewer("AB population: 500", "BC population: 0, head: yes"))
    assert found.numbers("sewer_reach.served_population").value.tolist() == [500, 500]


def test_own_inverts_and_a_written_slope(facts):
    reaches = "AB downstream_invert: 103.6 m", "BC slope: 10 milésimas", "CD slope: 0.4 %"
    slope = facts(sewer(*reaches)).numbers("sewer_reach.slope")
    assert slope.low == pytest.approx([0.004, 0.01, 0.004])
    assert slope.high == pytest.approx([0.004, 0.01, 0.01])


def test_a_pass_survives_the_norms_roughness(check):
    # 42.75 L/s fits with n = 0.009 (47.4 L/s), not with concrete's 0.012 (35.5 L/s).
    text = sewer("AB population: 3330, material: concrete, finish: smooth, n: 0.009")
    assert findings(check(text, "ntc"), CAPACITY)["A-B"].reason == "ambiguous"


def test_below_a_pump_its_flow_counts(check):
    def verdict(pump):
        text = sewer("AB population: 40", "CD population: 0", more=f"links: [{{from: B, to: C, {pump}}}]")
        return findings(check(text, "ntc"), CAPACITY)["C-D"].verdict

    assert verdict("kind: pump, flow: 20 L/s") == "passed"
    assert verdict("kind: pump") == verdict("kind: pump, flow: 80 L/s") == "review"


def test_a_combined_sewer_does_not_pass_on_sewage_alone(check):
    found = findings(check(sewer("AB population: 40", more="system: combined"), "ntc"), CAPACITY)
    assert found["A-B"].verdict == "review"


def manning(flow, diameter, slope, n):
    """Depth and velocity in a circle, by bisection on the central angle."""
    low, high = 0.0, 5.278
    for _ in range(60):
        angle = (low + high) / 2
        area = diameter**2 * (angle - math.sin(angle)) / 8
        carried = area * (area / (diameter * angle / 2)) ** (2 / 3) * math.sqrt(slope) / n
        low, high = (angle, high) if carried < flow else (low, angle)
    return diameter * (1 - math.cos(angle / 2)) / 2, flow / area


@pytest.mark.parametrize("inflow", [2, 23, 37])
def test_ranges_hold_every_bore_and_flow(facts, inflow):
    found = facts(f"""
        sewer:
          manholes: [{{id: A, inflow: {inflow} L/s}}, {{id: B}}]
          reaches: [{{from: A, to: B, slope: 1 %, diameter: 20 cm, material: pvc, population: 0}}]
    """)
    solved = np.array([manning(inflow / 1000, d, 0.01, 0.009) for d in np.linspace(0.18, 0.21, 61)])
    for name, values in zip(("depth", "velocity"), solved.T, strict=True):
        assert span(found.numbers(f"sewer_reach.{name}"), 0) == pytest.approx(
            (min(values), max(values)), 1e-5
        )


def test_whatever_is_left_out_nothing_passes_that_failed(check):
    fields = ["length: 100 m", "inner_diameter: 200 mm", "material: pvc", "population: 6000"]
    for kept in itertools.combinations(fields, 3):
        text = f"""
            sewer:
              contribution: 216 L/hab/día
              manholes: [{{id: A, invert_level: 1 m}}, {{id: B, invert_level: 0 m}}]
              reaches: [{{from: A, to: B, {", ".join(kept)}}}]
        """
        assert findings(check(text, "ntc"), CAPACITY)["A-B"].reason == "missing_data"


def test_a_long_chain(facts, write):
    size = 3000  # Deeper than Python's recursion limit.
    write("m.csv", "id,plantilla (m)\n" + "".join(f"{i},{size - i}\n" for i in range(size + 1)))
    write("r.csv", "de,a,población\n" + "".join(f"{i},{i + 1},2\n" for i in range(size)))
    served = facts("sewer: {manholes: m.csv, reaches: r.csv}").numbers("sewer_reach.served_population")
    assert served.value.tolist() == list(range(2, 2 * size + 1, 2))


def test_one_clause_covers_both_networks(check):
    storm = """
        storm:
          intensity: 36 mm/h
          catchments: [{id: a, manhole: A, area: 1 ha, C: 0.5}]
          manholes: [{id: A}, {id: B}]
          reaches: [{from: A, to: B, slope: 1 %, inner_diameter: 200 mm, material: pvc}]
    """
    found = findings(check(sewer("AB population: 40", "BC population: 0") + storm, "ntc"), CAPACITY)
    assert {name: finding.verdict for name, finding in found.items()} == {
        "A-B (tramo sanitario)": "passed",
        "B-C": "passed",
        "A-B (tramo pluvial)": "failed",
    }
    assert findings(check(storm, "ntc"), CAPACITY)["A-B"].actual.value == pytest.approx(50.004)


@pytest.mark.parametrize("works", ["sewer: {design_period: 20 años}", "storm: {rain_depth: 30 mm}"])
def test_reaches_left_out_are_asked_for(check, works):
    (finding,) = findings(check(works, "ntc"), CAPACITY).values()
    assert finding.needs == (f"{works[:5]}.reaches",)


def test_a_manholes_inflow_takes_nobody_from_those_shared_by_length(facts):
    text = sewer("AB", "BC", more="population: 800") + "      population_by_length: yes"
    found = facts(text.replace("{id: B,", "{id: B, mean_inflow: 5 L/s,"))
    assert found.numbers("sewer_reach.mean_flow").value * 1000 == pytest.approx([1, 7])


def test_accumulated_figures_typed_as_own_population_do_not_fail_a_reach(check):
    text = sewer("AB population: 3000", "BC population: 3500", more="population: 3500")
    finding = findings(check(text, "ntc"), CAPACITY)["B-C"]
    assert finding.verdict == "review"
    assert "not accumulated" in finding.notes[0].en


def test_a_reach_that_arrives_below_the_outlet_does_not_pass(check):
    text = sewer("AB population: 400", "BC population: 0, upstream_invert: 104.2 m")
    finding = findings(check(text, "ntc"), CAPACITY)["A-B"]
    assert finding.verdict == "review"
    assert "drowned" in finding.notes[0].en


@pytest.mark.parametrize("field", ["inflow", "mean_inflow"])
def test_an_inflow_at_a_manhole_without_reaches_is_not_lost(check, field):
    text = sewer("AB population: 400").replace("{id: E,", f"{{id: E, {field}: 500 L/s,")
    assert findings(check(text, "ntc"), CAPACITY)["A-B"].verdict == "review"


def test_a_bore_far_from_the_nominal_size_is_refused(facts):
    with pytest.raises(InputError, match="does not match"):
        facts(sewer("AB diameter: 10 cm"))


def test_a_table_of_reaches_with_slopes_needs_no_manholes(facts):
    found = facts("""
        sewer:
          reaches: [{from: 1, to: 2, population: 100}, {from: 2, to: 3, population: 50}]
          defaults: {reaches: {slope: 10 milésimas, inner_diameter: 200 mm, material: pvc}}
    """)
    assert found.numbers("sewer_reach.served_population").value.tolist() == [100, 150]
    full = math.pi * 0.1**2 * 0.05 ** (2 / 3) * 0.01**0.5 / 0.009
    assert found.numbers("sewer_reach.capacity").value == pytest.approx([full, full])
