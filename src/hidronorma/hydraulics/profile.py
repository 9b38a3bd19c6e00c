"""The longitudinal profile of a pipeline: high and low points, valve spacing and the grade line.

Stations (chainages), levels and heads are in metres. Stations may come in any order.
"""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.hydraulics.friction import Values

_SAME_LEVEL = 1e-9  # Absorbs the rounding of a change of units, m.


@dataclass(frozen=True)
class Extremes:
    """Summits or dips by increasing station. A plateau is one entry that runs from `start` to `end`."""

    index: Ints
    """Position, in the arrays given, of the point at `start`."""
    start: Floats
    end: Floats
    level: Floats
    prominence: Floats
    """How far the line must fall from a summit (rise from a dip) to reach a higher (lower) point or an end,
    on the side where that is least. Twins of equal level each get the full prominence."""

    @property
    def station(self) -> Floats:
        """The middle of each extent."""
        return (self.start + self.end) / 2

    def __len__(self) -> int:
        return len(self.index)


def _falls(levels: Floats) -> Floats:
    """For each point, the deepest fall met going back to the nearest higher point, or to the beginning."""
    falls = np.empty(len(levels))
    stack: list[tuple[float, float]] = []
    for i, level in enumerate(levels.tolist()):
        lowest = level
        while stack and stack[-1][0] <= level + _SAME_LEVEL:
            lowest = min(lowest, stack.pop()[1])
        stack.append((level, lowest))
        falls[i] = level - lowest
    return falls


def _extremes(stations: Floats, levels: Floats, sign: float) -> Extremes:
    stations, levels = np.asarray(stations, dtype=np.float64), np.asarray(levels, dtype=np.float64)
    known = np.flatnonzero(np.isfinite(stations) & np.isfinite(levels))
    if len(known) and stations[known[0]] > stations[known[-1]]:
        known = known[::-1]  # Keeps the two points of a vertical step in their order along the pipe.
    order = known[np.argsort(stations[known], kind="stable")]
    height = sign * levels[order]
    first = np.flatnonzero(np.abs(np.diff(height, prepend=np.inf)) > _SAME_LEVEL)
    last = np.flatnonzero(np.abs(np.diff(height, append=np.inf)) > _SAME_LEVEL)
    prominence = np.minimum(_falls(height[first]), _falls(height[first][::-1])[::-1])
    peak = prominence > _SAME_LEVEL
    index = order[first[peak]]
    return Extremes(index, stations[index], stations[order[last[peak]]], levels[index], prominence[peak])


def summits(stations: Floats, levels: Floats) -> Extremes:
    """Interior high points. An end, or a plateau that reaches one, is none. Points with NaN are skipped."""
    return _extremes(stations, levels, 1.0)


def dips(stations: Floats, levels: Floats) -> Extremes:
    """Interior low points, on the same terms as `summits`."""
    return _extremes(stations, levels, -1.0)


def distance_to_nearest(valves: Floats, start: Values, end: Values | None = None) -> Floats:
    """Distance from each station, or each extent `start`..`end`, to the nearest valve; zero inside an extent.

    Infinite when there is no valve; NaN if any valve's station is NaN, since it could be anywhere.
    """
    other = start if end is None else end
    low, high = np.minimum(start, other), np.maximum(start, other)
    if np.isnan(valves).any():
        return np.full(np.shape(low), np.nan)
    places = np.concatenate([[-np.inf], np.sort(valves), [np.inf]])
    after = np.clip(np.searchsorted(places, low), 1, len(places) - 1)
    return np.asarray(np.minimum(low - places[after - 1], np.maximum(places[after] - high, 0.0)))


@dataclass(frozen=True)
class Gaps:
    """Stretches of line with no valve, by increasing station."""

    start: Floats
    end: Floats

    @property
    def length(self) -> Floats:
        return self.end - self.start


def gaps(valves: Floats, start: float, end: float) -> Gaps:
    """The stretches between valves, with those from each end of the line to its nearest valve.

    Valves at one station count once and those off the line not at all. Any NaN gives a single gap of NaN.
    """
    places = np.concatenate([[start, end], valves])
    if np.isnan(places).any():
        return Gaps(np.array([np.nan]), np.array([np.nan]))
    places = np.unique(np.clip(places, min(start, end), max(start, end)))
    return Gaps(places[:-1], places[1:])


def grade_line(stations: Floats, start: float, end: float, start_head: float, loss: float) -> Floats:
    """Head at each station of a uniform pipe that loses `loss` between the stations `start` and `end`.

    The water runs from `start` to `end`, whichever is greater. A loss of zero gives the static line.
    """
    return start_head - loss * (np.asarray(stations, dtype=np.float64) - start) / ((end - start) or np.nan)


def pressure_along(
    stations: Floats, levels: Floats, start: float, end: float, start_head: float, loss: float
) -> Floats:
    """Pressure head at each point, m of water: `grade_line` minus the pipe's level."""
    return grade_line(stations, start, end, start_head, loss) - levels
