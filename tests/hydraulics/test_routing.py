import numpy as np
import pytest
from pytest import approx

from hidronorma.hydraulics.routing import (
    Rating,
    read_curve,
    route_flood,
    sequent_peak_storage,
    simulate_storage,
    weir_rating,
)
from hidronorma.hydraulics.solving import Status

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def a(*values):
    return np.array(values, dtype=float)


POOL = a(100, 110), a(0, 1e6)
WEIR = weir_rating(105, 20, 2.0, 110)


def test_linear_reservoir():
    flood = route_flood(a(0, 3e4), a(50, 50), *POOL, Rating(a(100, 110), a(0, 100)), 100)
    assert flood.outflow == approx(50 * (1 - np.exp(-flood.time / 1e4)), rel=1e-5)
    assert flood.still_rising


def test_drawdown_over_a_weir():
    flood = route_flood(a(0, 7200), a(0, 0), *POOL, WEIR, 107)
    assert flood.level - 105 == approx((2**-0.5 + 40 * flood.time / 2e5) ** -2, rel=1e-5)


@pytest.mark.parametrize("step", [None, 600])
def test_routing_conserves_volume(step):
    flood = route_flood(a(0, 3600, 10800, 20000), a(0, 200, 0, 0), *POOL, WEIR, 104, step)
    released = np.sum(np.diff(flood.time) * (flood.outflow[1:] + flood.outflow[:-1]) / 2)
    assert released + flood.volume[-1] - 4e5 == approx(200 * 10800 / 2, rel=1e-10)
    assert flood.peak_outflow == approx(40 * (flood.peak_level - 105) ** 1.5, rel=1e-5)
    assert not flood.still_rising


@pytest.mark.parametrize(
    ("peak", "rating", "start", "status"),
    [
        (5000, WEIR, 105, Status.ABOVE_CURVE),
        (200, Rating(a(105, 106), a(0, 10)), 105, Status.ABOVE_RATING),
        (1, Rating(a(90, 110), a(0, 900)), 101, Status.BELOW_CURVE),
        (200, WEIR, 99, Status.BELOW_CURVE),
        (np.nan, WEIR, 105, Status.MISSING),
        (200, weir_rating(np.nan, 20, 2, 110), 105, Status.MISSING),
        (200, Rating(a(106, 105), a(0, 10)), 105, Status.INVALID),
    ],
)
def test_a_stopped_routing_has_no_peak(peak, rating, start, status):
    flood = route_flood(a(0, 3600, 10800), a(0, peak, 0), *POOL, rating, start)
    assert flood.status == status
    assert np.isnan([flood.peak_level, flood.peak_outflow]).all()


def test_curves_are_not_extrapolated():
    assert read_curve(a(99, 105, 111), *POOL) == approx([np.nan, 5e5, np.nan], nan_ok=True)


def test_spills_and_deficits():
    run = simulate_storage(a(100, 0, 0, 40), 30.0, capacity=60, initial=20, minimum=10)
    assert run.volume == approx([60, 30, 10, 20])
    assert run.spilled == approx([30, 0, 0, 0])
    assert run.deficit == approx([0, 0, 10, 0])
    assert list(run.failed) == [False, False, True, False]


def test_evaporation_acts_on_the_mean_area():
    given = {"capacity": 1000, "initial": 800, "evaporation": 0.3, "rain": 0.1}
    run = simulate_storage(a(0, 0), 0.0, area_curve=(a(0, 1000), a(0, 1000)), **given)
    assert run.volume == approx(800 * (0.9 / 1.1) ** a(1, 2))
    assert run.net_evaporation.sum() == approx(800 - run.volume[-1])
    assert simulate_storage(a(0), 0.0, **given).status == Status.MISSING
    assert simulate_storage(a(0), 0.0, area_curve=(a(0, 9), a(0, 9)), **given).status == Status.ABOVE_CURVE


def test_sequent_peak():
    inflows = a(1, 9, 9, 2, 0)
    assert sequent_peak_storage(inflows, 4.0).volume == 9
    assert sequent_peak_storage(inflows, 4.0, cyclic=False).volume == 6
    assert sequent_peak_storage(inflows, 5.0).status == Status.OVERDRAWN
    for size, fails in ((9, False), (8.99, True)):
        assert simulate_storage(np.tile(inflows, 3), 4.0, capacity=size, initial=size).failed.any() == fails
