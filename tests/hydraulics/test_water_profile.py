import numpy as np
import pytest
from pytest import approx

from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import GRAVITY as G
from hidronorma.hydraulics.solving import Status
from hidronorma.hydraulics.water_profile import side_channel_profile, water_profile

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
FLUME = Sections.of("rectangular", width=4.0)
CRITICAL = (25 / G) ** (1 / 3)  # For 20 m³/s.


def run_between(start, end, slope, inclined):
    """Horizontal distance between two depths, integrating dx/dy of gradually varied flow."""
    cosine = 1 / np.hypot(1, slope) if inclined else 1
    edges = np.linspace(start, end, 20_001)
    y = (edges[1:] + edges[:-1]) / 2
    friction = (0.014 * 5 / y) ** 2 / (4 * y / (4 + 2 * y)) ** (4 / 3)
    return abs(np.sum((cosine - 25 / (G * y**3)) / (slope - friction / cosine) * np.diff(edges)))


@pytest.mark.parametrize(
    ("start", "end", "slope", "inclined"),
    [(None, 0.6, 0.08, False), (1.0, 0.28, 0.7, True), (None, 2.0, 0.001, False), (4.0, 2.8, 0.001, True)],
)
def test_against_direct_integration(start, end, slope, inclined):
    x = np.array([0, run_between(start or CRITICAL, end, slope, inclined)])
    fast = end < CRITICAL
    profile = water_profile(
        x, 2240 - slope * x, FLUME, 20.0, 0.014, supercritical=fast, control_depth=start, inclined=inclined
    )
    assert profile.station_depth[-1 if fast else 0] == approx(end, rel=3e-4)
    assert profile.distance[[0, -1]] == approx(x)


def test_smooth_chute_keeps_its_head_through_changes_of_slope_and_width():
    x, bed, width = np.array([[0, 20, 20, 50, 70], [20, 16, 16, 4, 3], [6, 5, 4.5, 3, 3]], dtype=float)
    sections = Sections.of("rectangular", width=width)
    profile = water_profile(x, bed, sections, 20.0, 1e-9, supercritical=True, inclined=False)
    y = profile.station_depth
    assert bed + y + (20 / (width * y)) ** 2 / (2 * G) == approx(20 + 1.5 * (400 / 36 / G) ** (1 / 3))
    assert (profile.froude[1:] > 1).all()


@pytest.mark.parametrize(
    ("depth", "status"),
    [(1.0, Status.CHOKED), (None, Status.CHOKED), (3.0, Status.WRONG_REGIME), (np.nan, Status.MISSING)],
)
def test_supercritical_flow_does_not_last_on_a_mild_slope(depth, status):
    x = np.array([0.0, 500])
    profile = water_profile(x, -x / 1000, FLUME, 20.0, 0.014, supercritical=True, control_depth=depth)
    assert profile.status == status
    assert np.isnan([profile.depth.max(), profile.station_depth[-1]]).all()


def test_backwater_fills_a_pipe():
    x, pipe = np.array([0.0, 500]), Sections.of("circular", diameter=1.0)
    assert water_profile(x, 0 * x, pipe, 1.5, 0.014, supercritical=False).status == Status.SURCHARGED


def test_level_collector_without_friction_starts_at_root_three_critical_depths():
    profile = side_channel_profile(np.array([0.0, 30]), np.zeros(2), FLUME, np.array([0.0, 20]))
    assert profile.station_depth == approx([np.sqrt(3) * CRITICAL, CRITICAL], rel=1e-5)


def test_collector_with_no_side_inflow_is_a_backwater_curve():
    x = np.array([0, run_between(CRITICAL, 2.0, 0.001, False)])
    profile = side_channel_profile(x, -x / 1000, FLUME, np.full(2, 20.0), 0.014)
    assert profile.station_depth[0] == approx(2.0, rel=3e-4)


def test_each_reach_tends_to_its_own_normal_depth():
    slope = 0.05
    roughness = np.array([4 * y * (4 * y / (4 + 2 * y)) ** (2 / 3) * slope**0.5 / 20 for y in (0.6, 0.9)])
    x = np.array([0.0, 1500, 3000])
    profile = water_profile(x, -slope * x, FLUME, 20.0, roughness, supercritical=True, inclined=False)
    assert profile.station_depth[1:] == approx([0.6, 0.9], rel=1e-4)


@pytest.mark.parametrize("ratio", [0.9, 0.999, 0.999999, 1.0, 1.000001, 1.001, 1.1])
@pytest.mark.parametrize("fast", [True, False])
def test_a_short_reach_near_the_critical_slope_ends_at_once(ratio, fast):
    slope = ratio * G * CRITICAL * 0.014**2 / (4 * CRITICAL / (4 + 2 * CRITICAL)) ** (4 / 3)
    x = np.array([0.0, 10])
    profile = water_profile(x, 2400 - slope * x, FLUME, 20.0, 0.014, supercritical=fast, inclined=False)
    assert len(profile.depth) < 500
    if abs(ratio - 1) > 1e-4:
        assert profile.status == (Status.SOLVED if (ratio > 1) == fast else Status.CHOKED)


def test_a_pipe_on_a_long_slope_runs_half_full_with_half_its_capacity():
    flow = np.pi * 0.5 ** (2 / 3) * 0.05**0.5 / 0.014 / 2
    x, pipe = np.array([0.0, 2000]), Sections.of("circular", diameter=2.0)
    profile = water_profile(x, -0.05 * x, pipe, flow, 0.014, supercritical=True, inclined=False)
    assert profile.station_depth[-1] == approx(1, rel=1e-4)
