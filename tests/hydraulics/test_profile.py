import numpy as np
import pytest

from hidronorma.hydraulics import profile

STATIONS = np.arange(10) * 100.0
LEVELS = np.array([10, 15, 15, 12, 13, 5, 20, 18, 19, 19.0])


@pytest.mark.parametrize("step", [1, -1])
def test_summits_and_dips_in_either_row_order(step):
    top = profile.summits(STATIONS[::step], LEVELS[::step])
    assert (list(top.start), list(top.end)) == ([100, 400, 600], [200, 400, 600])
    assert list(top.prominence) == [5, 1, 2]
    low = profile.dips(STATIONS[::step], LEVELS[::step])
    assert (list(low.station), list(low.level), list(low.prominence)) == (
        [300, 500, 700],
        [12, 5, 18],
        [1, 10, 1],
    )


def test_prominence_does_not_depend_on_direction():
    levels = np.random.default_rng(1).integers(0, 6, 200).astype(float)
    there, back = profile.summits(np.arange(200.0), levels), profile.summits(-np.arange(200.0), levels)
    assert list(there.prominence) == list(back.prominence[::-1])
    assert list(there.start) == list(-back.end[::-1])


@pytest.mark.parametrize("levels", [[], [1], [1, 2], [3, 3, 3], [1, 2, 2, 3], [1, np.nan, 2]])
def test_profiles_without_summits(levels):
    assert len(profile.summits(np.arange(len(levels)), np.array(levels))) == 0


def test_distance_to_nearest_valve():
    valves = np.array([700, 150.0])
    found = profile.distance_to_nearest(
        valves, np.array([100, 400, 800, np.nan]), np.array([200, 600, 800, 0])
    )
    np.testing.assert_equal(found, [0, 100, 100, np.nan])
    assert profile.distance_to_nearest(np.array([]), 5.0) == np.inf


def test_gaps_include_the_ends():
    assert list(profile.gaps(np.array([700, 0, 150, 150, 2000.0]), 1000, 0).length) == [150, 550, 300]
    assert list(profile.gaps(np.array([]), 0, 900).length) == [900]
    assert np.isnan(profile.gaps(np.array([np.nan]), 0, 900).length).all()


def test_pressure_against_the_chainage():
    found = profile.pressure_along(np.array([0, 250, 1000.0]), np.array([50, 96, 90.0]), 1000, 0, 100, 8)
    assert list(found) == [42, -2, 10]
