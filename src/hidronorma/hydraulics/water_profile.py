"""Water surface along one channel: gradually varied flow, and a collector fed along its side.

A channel is given at stations, from upstream to downstream: horizontal distance, bed level and
section. All three vary linearly in between, and a repeated distance is an abrupt change. Between
an open section, a circle and a closed rectangle, the shape changes halfway along the reach.

Each step depends on the last, so the arithmetic is on plain floats: on arrays of one it is far slower.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.hydraulics.sections import Section, Sections
from hidronorma.hydraulics.solving import GRAVITY, ROUNDING, Status, Values

_LEAST_STEPS = 10  # In each reach.
_STEP_ERROR = 2e-5  # Relative change of depth allowed between one step and two half steps.
_SHORTEST_STEP = 1e-6  # As a share of the reach.
_MOST_STUCK_STEPS = 100  # In one reach: steps that end at critical depth, or disagree however short.
_NEAR_CRITICAL = 1e-4  # In the Froude number.
_COLLECTOR_STEPS = 100
_DEPTH_RANGE = (1e-6, 1e4)  # m
_DEPTH_ERROR = 1e-11  # Relative, in solving one step.
_SECANT_STEPS = 12
_SECANT_FILLING = 0.9  # Nearer the roof a circle's friction rises again, and a step may have two roots.


class WaterProfile(NamedTuple):
    """The computed points, from upstream to downstream; they include every station that was reached.

    Unless `status` is SOLVED the profile stops short and its far end is one point of NaN, so that a
    maximum or minimum over it is NaN too.
    """

    distance: Floats
    bed: Floats
    depth: Floats
    velocity: Floats
    froude: Floats
    station_depth: Floats  # One per given station; NaN where the profile did not get.
    status: Status


class _Point(NamedTuple):
    depth: float
    head: float
    unit_friction: float  # The friction slope for n = 1, since n changes between reaches.


@dataclass(frozen=True)
class _Reach:
    """The stretch between two stations. A `share` runs from 0 where the calculation enters it to 1."""

    ends: tuple[Section, Section]
    distances: tuple[float, float]
    beds: tuple[float, float]
    roughness: float

    def place(self, share: float) -> tuple[float, float, Section]:
        """Distance, bed level and section."""

        def between(start: float, end: float) -> float:
            return start if start == end else start * (1 - share) + end * share

        first, last = self.ends
        if first == last or first.circular != last.circular or first.closed != last.closed:
            section = self.ends[round(share)]
        else:
            section = Section(
                between(first.width, last.width),
                between(first.side_slope, last.side_slope),
                between(first.height, last.height),
                first.circular,
            )
        return between(*self.distances), between(*self.beds), section


def water_profile(
    distances: Floats,
    beds: Floats,
    sections: Sections,
    flow: float,
    roughness: Values,
    *,
    supercritical: bool,
    control_depth: float | None = None,
    inclined: bool = True,
    gravity: float = GRAVITY,
) -> WaterProfile:
    """Gradually varied flow by the standard step method, with steps shortened until they agree.

    `sections` is one section or one per station; `roughness`, one n or one per reach. Supercritical
    flow is followed down from the first station and subcritical flow up from the last, starting at
    `control_depth` (None for critical depth). There are no local losses and no entrained air.

    With `inclined`, depth is normal to the bed, the pressure head is depth·cos θ and friction acts on
    the sloping length, which matters on a steep chute. Without it the slope is taken as small.

    Status: MISSING, INVALID, WRONG_REGIME (of the control depth), SURCHARGED, or CHOKED where the
    flow comes to critical depth and cannot go on in its regime (a jump or another control).
    """
    status = _check(distances, beds, sections, flow, roughness, control_depth)
    track = _Track(len(distances), downstream=supercritical, gravity=gravity)
    if status != Status.SOLVED:
        return track.profile(status)
    flow, gravity = float(flow), float(gravity)
    point: _Point | None = None
    for station, reach in _reaches(distances, beds, sections, roughness, downstream=supercritical):
        run, fall = abs(reach.distances[1] - reach.distances[0]), reach.beds[1] - reach.beds[0]
        length = math.hypot(run, fall) if inclined and run else run
        stepper = _Stepper(reach, flow, length, run / length if run else 1.0, supercritical, gravity)
        if point is None:
            start = stepper.control(control_depth)
            if isinstance(start, Status):
                return track.profile(start)
            point = start
            track.add(reach, 0.0, flow, point.depth, station=0 if supercritical else -1)
        done, stride, stuck = 0.0, 1 / _LEAST_STEPS if run else 1.0, 0
        while done < 1:
            end = 1.0 if done + stride > 1 - ROUNDING else done + stride
            reached, error = stepper.advance(point, done, end)
            if error > _STEP_ERROR and run and stride > _SHORTEST_STEP:
                stride /= 2
                continue
            if isinstance(reached, Status):
                return track.profile(reached)
            stuck += error > _STEP_ERROR or stepper.is_critical(reached, end)
            if stuck > _MOST_STUCK_STEPS:
                return track.profile(Status.CHOKED)
            point, done = reached, end
            track.add(reach, end, flow, point.depth, station if end == 1 else None)
            if error < _STEP_ERROR / 4:
                stride = min(2 * stride, 1 / _LEAST_STEPS)
    return track.profile(Status.SOLVED)


def side_channel_profile(
    distances: Floats,
    beds: Floats,
    sections: Sections,
    flows: Floats,
    roughness: Values = 0.0,
    *,
    control_depth: float | None = None,
    gravity: float = GRAVITY,
) -> WaterProfile:
    """Subcritical flow in the collector of a side-channel spillway, by the momentum equation.

    `flows` is the flow at each station, growing downstream; it enters with no momentum along the
    collector. The profile is worked upstream from `control_depth` (None for critical depth) at the
    last station. Zero `roughness` leaves friction out. Statuses are those of `water_profile`.
    """
    n = np.asarray(roughness)
    outflow = float(flows[-1]) if len(flows) == len(distances) > 0 and not np.isnan(flows).any() else np.nan
    status = _check(distances, beds, sections, outflow, np.where(n == 0, 1.0, n), control_depth)
    if status == Status.SOLVED and (flows[0] < 0 or np.any(np.diff(flows) < 0)):
        status = Status.INVALID
    track = _Track(len(distances), downstream=False, gravity=gravity)
    if status != Status.SOLVED:
        return track.profile(status)
    depth = None
    for station, reach in _reaches(distances, beds, sections, roughness, downstream=False):
        if depth is None:
            start = _Stepper(reach, outflow, 0.0, 1.0, False, gravity).control(control_depth)
            if isinstance(start, Status):
                return track.profile(start)
            depth = start.depth
            track.add(reach, 0.0, outflow, depth, station=-1)
        # Points crowd at the downstream end, where the surface is steep if the control is critical.
        shares = [(i / _COLLECTOR_STEPS) ** 2 for i in range(_COLLECTOR_STEPS + 1)]
        along = np.interp(shares, (0, 1), (flows[station + 1], flows[station])).tolist()
        for i in range(_COLLECTOR_STEPS):
            found = _momentum_step(reach, shares[i : i + 2], along[i : i + 2], depth, gravity)
            if isinstance(found, Status):
                return track.profile(found)
            depth = found
            track.add(reach, shares[i + 1], along[i + 1], depth, station if shares[i + 1] == 1 else None)
    return track.profile(Status.SOLVED)


@dataclass(frozen=True)
class _Stepper:
    """The energy equation within one reach."""

    reach: _Reach
    flow: float
    length: float
    cosine: float
    supercritical: bool
    gravity: float

    def control(self, depth: float | None) -> _Point | Status:
        _, bed, section = self.reach.place(0.0)
        if depth is None:
            depth = _critical_depth(section, self.flow, self.gravity * self.cosine)
        if not depth < section.height:
            return Status.SURCHARGED
        # A critical depth rounded by the designer, or worked out for a level bed, is still accepted.
        froude = _froude(section, self.flow, depth, self.gravity)
        if froude < 0.98 * math.sqrt(self.cosine) if self.supercritical else froude > 1.02:
            return Status.WRONG_REGIME
        return self._point(bed, section, float(depth))

    def is_critical(self, point: _Point, share: float) -> bool:
        section = self.reach.place(share)[2]
        return abs(_froude(section, self.flow, point.depth, self.gravity * self.cosine) - 1) < _NEAR_CRITICAL

    def advance(self, point: _Point, start: float, end: float) -> tuple[_Point | Status, float]:
        """The point at `end` by two half steps, and how far one whole step is from it."""
        whole = self._step(point, start, end)
        if not self.length:
            return whole, 0.0
        middle = (start + end) / 2
        half = self._step(point, start, middle)
        halves = half if isinstance(half, Status) else self._step(half, middle, end)
        if isinstance(whole, Status) or isinstance(halves, Status):
            return halves, np.inf
        return halves, abs(whole.depth / halves.depth - 1)

    def _step(self, point: _Point, start: float, end: float) -> _Point | Status:
        _, bed, section = self.reach.place(end)
        weight = self.reach.roughness**2 * (end - start) * self.length / (2 if self.supercritical else -2)

        def surplus(y: float) -> float:
            _, head, friction = self._point(bed, section, y)
            return head + weight * (point.unit_friction + friction) - point.head

        gravity = self.gravity * self.cosine
        depth = _root(surplus, point.depth, section, self.flow, gravity, self.supercritical)
        return depth if isinstance(depth, Status) else self._point(bed, section, depth)

    def _point(self, bed: float, section: Section, y: float) -> _Point:
        area, perimeter, _ = section.wet(y)
        head = (self.flow / area) ** 2 / (2 * self.gravity) + y * self.cosine + bed
        return _Point(y, head, _unit_friction(self.flow, area, perimeter))


def _momentum_step(
    reach: _Reach, shares: list[float], flows: list[float], depth: float, gravity: float
) -> float | Status:
    """The depth at the second share, upstream, from `depth` at the first."""
    (x2, bed2, section2), (x1, bed1, section1) = reach.place(shares[0]), reach.place(shares[1])
    q2, q1 = flows
    area2, perimeter2, _ = section2.wet(depth)
    weight, friction2 = reach.roughness**2 * (x2 - x1) / 2, _unit_friction(q2, area2, perimeter2)

    def surplus(y: float) -> float:
        area1, perimeter1, _ = section1.wet(y)
        gained = (q2**2 / area2 - q1**2 / area1) / (gravity * (area1 + area2) / 2)
        lost = weight * (_unit_friction(q1, area1, perimeter1) + friction2)
        return bed1 + y - bed2 - depth - gained - lost

    return _root(surplus, depth, section1, q1, gravity, supercritical=False)


def _unit_friction(flow: float, area: float, perimeter: float) -> float:
    return (flow / area) ** 2 * math.pow(perimeter / area, 4 / 3)


def _froude(section: Section, flow: float, depth: float, gravity: float) -> float:
    area, _, top = section.wet(depth)
    return flow / area * math.sqrt(top / (gravity * area))


def _deepest(section: Section) -> float:
    return min(_DEPTH_RANGE[1], section.height * (1 - ROUNDING))


def _bisect(far: float, near: float, stop: Callable[[float], bool]) -> float:
    """The first depth from `far` towards `near` at which `stop` holds."""
    while abs(near / far - 1) > _DEPTH_ERROR:
        middle = math.sqrt(far * near)
        far, near = (far, middle) if stop(middle) else (middle, near)
    return near


def _critical_depth(section: Section, flow: float, gravity: float) -> float:
    """The section's height where the flow is supercritical all the way up."""
    if _froude(section, flow, _deepest(section), gravity) > 1:
        return section.height
    return _bisect(_DEPTH_RANGE[0], _deepest(section), lambda y: _froude(section, flow, y, gravity) <= 1)


def _secant(surplus: Callable[[float], float], guess: float, high: float) -> float | None:
    """A root near the guess and under `high`, if one is soon found."""
    before, y = guess, guess * (1 + 1e-4)
    if y >= high:
        return None
    was = surplus(before)
    for _ in range(_SECANT_STEPS):
        left = surplus(y)
        if left == was:
            return None
        before, was, y = y, left, y - left * (y - before) / (left - was)
        if not _DEPTH_RANGE[0] < y < high:
            return None
        if abs(y / before - 1) < _DEPTH_ERROR and abs(left) < 1e-7 * y:
            return y
    return None


def _root(
    surplus: Callable[[float], float],
    guess: float,
    section: Section,
    flow: float,
    gravity: float,
    supercritical: bool,
) -> float | Status:
    """The depth in one regime at which `surplus`, which grows away from critical depth, is zero.

    Where none is found near the guess, closes in from the far end of the regime on the first depth that
    has no surplus or is past critical.
    """

    def past(y: float) -> bool:
        return (_froude(section, flow, y, gravity) > 1) != supercritical

    def stop(y: float) -> bool:
        return past(y) or surplus(y) <= 0

    low, high = _DEPTH_RANGE[0], _deepest(section)
    depth = _secant(surplus, guess, _SECANT_FILLING * high)
    if depth is not None and not past(depth):
        return depth
    far, near = (low, high) if supercritical else (high, low)
    if stop(far) or not stop(near):
        return Status.SURCHARGED if section.closed else Status.CHOKED
    depth = _bisect(far, near, stop)
    return depth if surplus(depth) <= _DEPTH_ERROR * depth else Status.CHOKED


class _Track:
    """Gathers the points in the order they are computed."""

    def __init__(self, stations: int, *, downstream: bool, gravity: float) -> None:
        self._rows: list[tuple[float, ...]] = []
        self._station_depth = np.full(stations, np.nan)
        self._downstream = downstream
        self._gravity = gravity

    def add(self, reach: _Reach, share: float, flow: float, depth: float, station: int | None) -> None:
        distance, bed, section = reach.place(share)
        froude = _froude(section, flow, depth, self._gravity)
        self._rows.append((distance, bed, depth, flow / section.wet(depth)[0], froude))
        if station is not None:
            self._station_depth[station] = depth

    def profile(self, status: Status) -> WaterProfile:
        rows = self._rows if status == Status.SOLVED else [*self._rows, (np.nan,) * 5]
        distance, bed, depth, speed, froude = np.array(rows if self._downstream else rows[::-1]).T
        return WaterProfile(distance, bed, depth, speed, froude, self._station_depth, status)


def _reaches(
    distances: Floats, beds: Floats, sections: Sections, roughness: Values, *, downstream: bool
) -> list[tuple[int, _Reach]]:
    """The reaches in the order of calculation, each with the station at which it is left."""
    count = len(distances)
    columns = (sections.width, sections.side_slope, sections.height, sections.circular)
    every = [
        Section(*row) for row in zip(*(np.broadcast_to(c, count).tolist() for c in columns), strict=True)
    ]
    x, z, n = distances.tolist(), beds.tolist(), np.broadcast_to(roughness, count - 1).tolist()
    order = range(count) if downstream else range(count - 1, -1, -1)
    return [
        (b, _Reach((every[a], every[b]), (x[a], x[b]), (z[a], z[b]), n[min(a, b)]))
        for a, b in pairwise(order)
    ]


def _check(
    distances: Floats, beds: Floats, sections: Sections, flow: float, roughness: Values, depth: float | None
) -> Status:
    positive = np.append(roughness, (flow, 1.0 if depth is None else depth))
    numbers = np.concatenate((distances, beds, positive))
    if (
        len(distances) < 2
        or len(beds) != len(distances)
        or np.isnan(numbers).any()
        or not sections.known.all()
    ):
        return Status.MISSING
    if np.isinf(numbers).any() or np.any(positive <= 0) or np.any(np.diff(distances) < 0):
        return Status.INVALID
    return Status.SOLVED
