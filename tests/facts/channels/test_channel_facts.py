import math

import numpy as np
import pytest

from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import InputError
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library

G = 9.81
RECTANGLE = "shape: rectangular, bottom_width: 4 m, n: 0.016"
PIPE = "shape: circular, diameter: 2 m, n: 0.016, slope: 0.04 %"
FULL_PIPE = math.pi * 0.5 ** (2 / 3) * 0.02 / 0.016


@pytest.fixture(scope="module")
def book():
    return Library([]).get("ntc")


@pytest.fixture
def facts(write, book):
    def facts(channels=(), structures=()):
        def listed(prefix, items):
            return "[" + ", ".join(f"{{id: {prefix}{i}, {item}}}" for i, item in enumerate(items)) + "]"

        text = f"channels: {listed('c', channels)}\nchannel_structures: {listed('s', structures)}"
        return Facts(Survey(load(write("project.yaml", text)).project), book)

    return facts


def why(column, row=0):
    return {gap.field or gap.reason for gap, rows in column.gaps.items() if rows[row]}


@pytest.mark.parametrize(
    ("section", "depth", "area", "perimeter", "top"),
    [
        ("shape: rectangular, bottom_width: 4 m", 2, 8, 8, 4),
        ("shape: trapezoidal, bottom_width: 2 m, side_slope: 0.75", 2, 7, 7, 5),
        ("shape: triangular, side_slope: 0.75", 2, 3, 5, 3),
        ("shape: circular, diameter: 2 m", 1, math.pi / 2, math.pi, 2),
        ("shape: closed_rectangular, bottom_width: 4 m, height: 3 m", 2, 8, 8, 4),
    ],
)
def test_uniform_flow_of_each_shape(facts, section, depth, area, perimeter, top):
    speed = (area / perimeter) ** (2 / 3) * 0.02 / 0.016
    found = facts([f"{section}, n: 0.016, slope: 0.04 %, flow: {speed * area!r} m3/s"])
    expected = {
        "depth": depth,
        "area": area,
        "top_width": top,
        "hydraulic_radius": area / perimeter,
        "velocity": speed,
        "greatest_velocity": speed,
        "froude": speed / math.sqrt(G * area / top),
    }
    assert {name: found.numbers(f"channel.{name}").value[0] for name in expected} == pytest.approx(expected)


def test_critical_flow_uses_the_norms_gravity(facts):
    found = facts([f"{RECTANGLE}, flow: 10 m3/s", "shape: triangular, side_slope: 2, flow: 3 m3/s"])
    rectangle, triangle = (2.5**2 / G) ** (1 / 3), (2 * 9 / (G * 4)) ** (1 / 5)
    assert found.numbers("channel.critical_depth").value == pytest.approx([rectangle, triangle])
    speeds = [math.sqrt(G * rectangle), math.sqrt(G * triangle / 2)]
    assert found.numbers("channel.critical_velocity").value == pytest.approx(speeds)


def test_velocity_at_the_minimum_flow(facts):
    found = facts([f"{RECTANGLE}, slope: 0.04 %, flow: 30 m3/s, min_flow: 10 m3/s"])
    assert found.numbers("channel.min_flow_velocity").value == pytest.approx([1.25])


def test_a_pipe_has_its_full_capacity_and_a_half_pipe_half(facts):
    found = facts([PIPE, f"{PIPE}, height: 1 m", f"{PIPE}, height: 3 m"])
    assert found.numbers("channel.capacity").value == pytest.approx(np.array([1, 0.5, 1]) * FULL_PIPE)


@pytest.mark.parametrize(
    ("channel", "cause"),
    [
        ("flow: 1 m3/s, n: 0.016, slope: 1 %", "channel.shape"),
        ("shape: trapezoidal, bottom_width: 1 m, flow: 1 m3/s, n: 0.016, slope: 1 %", "channel.side_slope"),
        ("shape: triangular, side_slope: 1, flow: 1 m3/s, slope: 1 %", "channel.manning_n"),
        (f"{RECTANGLE}, slope: 1 %", "channel.flow"),
        (f"{RECTANGLE}, flow: 1 m3/s, slope: 0 %", "not_computable"),
        (f"{RECTANGLE}, flow: 1 m3/s, slope: -1 %", "not_computable"),
        (f"{PIPE}, flow: {1.1 * FULL_PIPE} m3/s", "not_computable"),
    ],
)
def test_no_figure_without_a_solution(facts, channel, cause):
    found = facts([channel])
    for name in ("depth", "velocity", "froude", "greatest_velocity"):
        column = found.numbers(f"channel.{name}")
        assert not column.bounded[0]
        assert why(column) == {cause}


def test_usable_area_is_at_most_the_whole_section(facts):
    found = facts([f"{RECTANGLE}, height: 2 m, design_freeboard: 0.5 m", f"{RECTANGLE}, height: 2 m"])
    area = found.numbers("channel.usable_area")
    assert (list(area.low), list(area.high)) == ([6, 0], [6, 8])
    assert why(area, 1) == {"channel.design_freeboard"}


CALM = f"{RECTANGLE}, flow: 10 m3/s, slope: 0.04 %"
STEEP = f"{RECTANGLE}, flow: 10 m3/s, slope: 10 %"


def test_a_ramp_speeds_up_from_critical_depth(facts):
    """The direct step method gives the length over which the depth falls to 0.4 m."""
    y = np.linspace((2.5**2 / G) ** (1 / 3), 0.4, 2001)
    friction = (2.5 / y * 0.016) ** 2 / (4 * y / (4 + 2 * y)) ** (4 / 3)
    length = np.sum(np.diff(y + (2.5 / y) ** 2 / (2 * G)) / (0.1 - (friction[1:] + friction[:-1]) / 2))
    found = facts([CALM, f"{STEEP}, length: {length} m"], ["kind: chute, channel: c0, ramp: c1"])
    assert list(found.truths("channel.is_ramp").yes) == [False, True]
    assert found.numbers("channel.greatest_velocity").value == pytest.approx([1.25, 6.25], rel=1e-3)


@pytest.mark.parametrize(
    ("arriving", "ramp", "link", "cause"),
    [
        (CALM, STEEP, "channel: c0,", "channel.length"),
        (CALM, f"{STEEP}, length: 5 m", "", "channel_structure.channel"),
        (STEEP, f"{STEEP}, length: 5 m", "channel: c0,", "not_computable"),
    ],
)
def test_an_untraced_ramp_lies_between_normal_and_critical(facts, arriving, ramp, link, cause):
    found = facts([arriving, ramp], [f"kind: drop, {link} ramp: c1"])
    foot = found.numbers("channel.least_depth")
    assert foot.low[1] == found.numbers("channel.depth").value[1]
    assert foot.high[1] == pytest.approx((2.5**2 / G) ** (1 / 3))
    assert why(foot, 1) == {cause}


def drops(*places):
    return [f"kind: drop, {place}" for place in places]


def test_drops_are_spaced_along_their_own_alignment(facts):
    places = [("A", 300), ("B", 310), ("a", 100), ("A", 345)]
    listed = drops(*(f"route: {route}, station: {station} m" for route, station in places))
    found = facts(structures=[*listed, "kind: bend, station: 101 m"])
    series = found.truths("channel_structure.in_drop_series")
    assert list(series.yes) == list(~series.no) == [True, False, True, True, False]
    spacing = found.numbers("channel_structure.drop_spacing")
    assert list(spacing.low[series.yes]) == list(spacing.high[series.yes]) == [45, 200, 45]


@pytest.mark.parametrize(("third", "cause"), [("route: A", "station"), ("station: 900 m", "route")])
def test_a_drop_that_is_not_placed_could_be_anywhere(facts, third, cause):
    found = facts(structures=drops("route: A, station: 0 m", "route: A, station: 100 m", third))
    spacing = found.numbers("channel_structure.drop_spacing")
    assert (spacing.low[0], spacing.high[0]) == (0, 100)
    assert why(spacing) == {f"channel_structure.{cause}"}
    assert not found.truths("channel_structure.in_drop_series").no.any()


@pytest.mark.parametrize(
    ("channel", "named"),
    [
        ("height: 1 m, lining_height: 1.2 m", "lining height"),
        ("flow: 1 m3/s, min_flow: 2 m3/s", "minimum flow"),
        ("shape: rectangular, side_slope: 1.5", "side slope"),
        ("shape: rectangular, bottom_width: 0 m", "bottom width"),
        ("shape: triangular, bottom_width: 1 m", "bottom width"),
        ("lining: unlined, surface: steel_trowel", "surface"),
    ],
)
def test_contradictions_are_refused(facts, channel, named):
    with pytest.raises(InputError, match=named):
        facts([channel])


def test_a_transition_joins_two_reaches(facts):
    with pytest.raises(InputError, match="downstream channel"):
        facts([CALM], ["kind: transition, channel: c0, downstream: c0"])


def test_a_chute_that_names_no_ramp_leaves_steep_reaches_in_doubt(facts):
    reaches = [f"{RECTANGLE}, flow: 10 m3/s, length: 20 m, slope: {slope}" for slope in ("0.04 %", "10 %")]
    found = facts(reaches, ["kind: chute, channel: c0"])
    ramp, depth = found.truths("channel.is_ramp"), found.numbers("channel.least_depth")
    assert (ramp.no.tolist(), ramp.open.tolist()) == ([True, False], [False, True])
    assert why(ramp, 1) == why(depth, 1) == {"channel_structure.ramp"}
    assert depth.high[1] == pytest.approx((2.5**2 / G) ** (1 / 3))
