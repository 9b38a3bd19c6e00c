import math

import pytest

from hidronorma.facts.water.population import arithmetic, geometric, logistic

HISTORY = [(2000, 10_000), (2010, 15_000), (2020, 18_000)]


def test_arithmetic_and_geometric_repeat_the_increase_and_the_ratio():
    assert arithmetic(HISTORY, 2040) == pytest.approx(26_000)
    assert geometric(HISTORY, 2040) == pytest.approx(32_400)


@pytest.mark.parametrize("years", [(2000, 2010, 2020), (2005, 2010, 2020), (1990, 2015, 2020)])
def test_logistic_recovers_the_curve_that_the_censuses_lie_on(years):
    def curve(year):
        return 50_000 / (1 + 4 * math.exp(-0.06 * (year - 2000)))

    assert logistic([(year, curve(year)) for year in years], 2045) == pytest.approx(curve(2045))


@pytest.mark.parametrize("counts", [(100, 200, 400), (100, 110, 400), (300, 200, 100), (100, 100, 100)])
def test_logistic_needs_growth_that_slows(counts):
    assert math.isnan(logistic(list(zip((2000, 2010, 2020), counts, strict=True)), 2040))


def mean_flow(check, counts, more):
    censuses = ", ".join(f"{{año: {year}, población: {people}}}" for year, people in counts)
    text = (
        f"demanda: {{dotación: 864 L/hab/día, gasto_medio_memoria: 260.0 lps, censos: [{censuses}], {more}}}"
    )
    return next(entry for entry in check(text, "ntc").results if entry.rule == "ntc-1.2.1-mean-flow")


def test_flows_follow_the_latest_three_censuses_in_any_order(check):
    counts = [*reversed(HISTORY), (1990, 500)]
    entry = mean_flow(check, counts, "año_de_proyecto: 2040, método_de_proyección: aritmético")
    assert (entry.verdict, entry.findings[0].limit.value) == ("passed", pytest.approx(260))


@pytest.mark.parametrize(
    ("counts", "more", "reason"),
    [
        (HISTORY, "design_year: 2040", "missing_data"),
        (HISTORY, "projection_method: arithmetic", "missing_data"),
        (HISTORY[1:], "design_year: 2040, projection_method: arithmetic", "missing_data"),
        (HISTORY, "design_year: 2040, projection_method: other", "ambiguous"),
        (HISTORY, "design_year: 204000, projection_method: geometric", "not_computable"),
        (
            [(2000, 900), (2010, 500), (2020, 100)],
            "design_year: 2040, projection_method: arithmetic",
            "not_computable",
        ),
    ],
)
def test_a_projection_that_cannot_be_made_gives_no_figure(check, counts, more, reason):
    entry = mean_flow(check, counts, more)
    assert (entry.verdict, entry.reason) == ("review", reason)
