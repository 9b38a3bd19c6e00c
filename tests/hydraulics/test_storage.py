import numpy as np
import pytest

from hidronorma.hydraulics.storage import mass_balance, supply_time

# Tabla 1.3.b of the Querétaro norm.
PERCENT = """60.6 61.6 63.3 63.7 65.1 82.8 93.8 119.9 130.7 137.2 134.3 132.9
128.8 126.6 121.6 120.1 119.6 115.1 112.1 105.6 90.1 78.4 71.0 65.1"""
LAW = np.array(PERCENT.split(), dtype=float) / 100


def hours(*windows):
    return [(a * 3600, b * 3600) for a, b in windows]


@pytest.mark.parametrize(("window", "factor"), [((0, 24), 3.045), ((7, 19), 9.011)])
def test_worked_tables_of_the_queretaro_norm(window, factor):
    assert mass_balance(hours(window), LAW).capacity / 3600 == pytest.approx(factor)


def test_fractional_window_across_midnight():
    # Level demand, 8 h at three times the mean: the tank gains 2 an hour until 6:30, then loses 16.
    balance = mass_balance(hours((22.5, 6.5)), np.ones(24))
    assert (balance.surplus / 3600, balance.deficit / 3600) == pytest.approx((13, 3))


def test_several_windows_and_overlaps():
    schedule = hours((0, 4), (2, 6), (12, 18))
    assert supply_time(schedule) == 12 * 3600
    assert mass_balance(schedule, np.ones(24)).capacity == pytest.approx(6 * 3600)


@pytest.mark.filterwarnings("error")
def test_unknown_input_gives_nan():
    assert np.isnan(mass_balance([], LAW).capacity)
    assert np.isnan(mass_balance([(np.nan, 5)], LAW).capacity)
    assert np.isnan(mass_balance(hours((0, 24)), [1, np.nan]).capacity)
