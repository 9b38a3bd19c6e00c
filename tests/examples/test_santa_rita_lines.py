"""The two mains of Santa Rita, against figures recomputed from the thesis."""

import csv
from itertools import pairwise

import pytest

import hidronorma


@pytest.fixture(scope="module")
def results(examples):
    found = hidronorma.check(examples / "santa-rita", ["qro", "ntc", "practice"], all_findings=True)
    return {result.rule: result for result in found.results}


def finding(results, rule, line):
    return next(finding for finding in results[rule].findings if finding.element == line)


@pytest.mark.parametrize(
    ("rule", "verdict", "line", "actual", "limit"),
    [
        ("qro-1.2.2-design-flow", "passed", "conducción", 30.49, 30.496),
        ("qro-1.2.2-min-velocity", "passed", "conducción", 0.940, 0.3),
        ("qro-1.2.2-max-velocity", "passed", "conducción", 0.940, 5),
        ("qro-1.2.2-friction-loss", "passed", "alimentación", 80.8443, 80.65),
        ("qro-1.2.2-flow-velocity", "passed", "alimentación", 1.1889, 1.188),
        ("qro-1.2.3-total-pumping-head", "passed", "conducción", 130, 121.6 + 7373.4 * 0.03049**2),
        ("qro-1.5-feeder-air-valve-spacing", "failed", "alimentación", 1625, 500),
        ("ntc-2.3.4-air-valve-spacing", "review", "alimentación", 1625, 1500),
        ("practice-2.3-static-pressure", "failed", "alimentación", 152.1, 140),
        ("practice-2.3-working-pressure", "failed", "conducción", 130, 100),
    ],
)
def test_figures(results, rule, verdict, line, actual, limit):
    found = finding(results, rule, line)
    assert (results[rule].verdict, found.verdict) == (verdict, verdict)
    assert (found.actual.value, found.limit.value) == pytest.approx((actual, limit), rel=3e-4)


def test_the_longest_gap_is_located(results):
    assert finding(results, "qro-1.5-feeder-air-valve-spacing", "alimentación").member == "12+260 – 13+885"


def test_every_other_gap_over_the_limit_is_named(results, examples):
    rows = csv.reader((examples / "santa-rita" / "feeder-valves.csv").read_text("utf-8").splitlines())
    stations = ["0+000", *(at for at, kind in rows if kind == "air_vacuum"), "15+210"]
    over = [
        f"{a} – {b}" for a, b in pairwise(stations) if int(b.replace("+", "")) - int(a.replace("+", "")) > 500
    ]
    over.remove("12+260 – 13+885")
    assert list(finding(results, "qro-1.5-feeder-air-valve-spacing", "alimentación").elsewhere) == over
    assert finding(results, "ntc-2.3.4-air-valve-spacing", "alimentación").elsewhere == ("5+396 – 6+971",)


def test_two_end_levels_are_not_a_profile(results):
    found = finding(results, "qro-1.5-feeder-air-valves", "alimentación")
    assert (found.verdict, found.reason, found.needs) == ("review", "missing_data", ("line.profile",))


def test_the_feeders_surge_is_held_at_its_end_but_unknown_along_it(results):
    found = finding(results, "practice-2.3-surge-pressure", "alimentación")
    assert found.verdict == "review"
    assert found.actual.low == pytest.approx(150 - 80.6 + 45.8, abs=0.1)
