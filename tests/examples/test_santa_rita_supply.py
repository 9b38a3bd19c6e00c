"""Santa Rita's demand and tank: 12,547 inhabitants at 150 L a day, with coefficients of 1.4 and 1.55."""

import pytest

import hidronorma

MEAN_FLOW = 12547 * 150 / 86400


@pytest.fixture(scope="module")
def results(examples):
    checked = hidronorma.check(examples / "santa-rita", ["qro", "ntc"])
    return {entry.rule: entry for entry in checked.results}


@pytest.mark.parametrize(
    ("rule", "verdict", "actual", "limit"),
    [
        ("qro-1.1.2-residential-allowance", "failed", 150, 200),
        ("qro-1.1.3-daily-coefficient", "passed", 1.4, 1.5),
        ("qro-1.1.3-hourly-coefficient", "passed", 1.55, 1.5),
        ("qro-1.1.3-mean-flow", "passed", 21.78, MEAN_FLOW),
        ("qro-1.1.3-max-daily-flow", "passed", 30.49, 1.4 * MEAN_FLOW),
        ("qro-1.1.3-max-hourly-flow", "passed", 47.27, 1.55 * 1.4 * MEAN_FLOW),
        ("qro-1.3.1-tank-volume", "passed", 919.8, 3.6 * 3.0 * 1.4 * MEAN_FLOW),
        ("ntc-1.2.1-design-period", "passed", 17, 10),
        ("ntc-2.2.2-tank-volume", "passed", 919.8, 14.58 * 1.4 * MEAN_FLOW),
    ],
)
def test_verdict_and_figures(results, rule, verdict, actual, limit):
    (finding,) = results[rule].findings
    assert results[rule].verdict == verdict
    assert (finding.actual.value, finding.limit.value) == pytest.approx((actual, limit), rel=1e-4)


def test_coefficients_above_the_ntcs_are_left_to_a_reviewer(results):
    entry = results["ntc-1.2.1-variation-coefficients"]
    assert (entry.verdict, entry.reason) == ("review", "ambiguous")


@pytest.mark.parametrize(
    "rule",
    ["qro-1.6-storage-capacity", "qro-1.3-part-time-source-flow", "qro-1.1.2-nonresidential-allowance"],
)
def test_clauses_on_what_it_does_not_have(results, rule):
    assert results[rule].verdict == "not_applicable"
