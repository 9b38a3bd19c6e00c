"""Each line laid out by station: its extent, its profile and its valves."""

from bisect import bisect
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask, Objects
from hidronorma.facts.columns import Gap, Gaps, Greatest, Numbers, missing, objects
from hidronorma.facts.store import Facts
from hidronorma.project.lines import Line
from hidronorma.text import Text

# Ours, not a norm's: see docs/methods/lines.md.
PROMINENCE = 0.5  # A summit or dip lower than this may be the survey's noise, m.
NEAR = 20.0  # A valve this close to a point stands at it, m.
END_SHARE = 0.01  # Stations are horizontal, so they may miss the length by this share.

_TOO_FEW = Text(
    "Dos cotas no son un perfil: dé también los puntos intermedios.",
    "Two levels are not a profile: give the points between them too.",
)
_PARTIAL = Text(
    "El perfil no va de un extremo de la línea al otro. Revise también su longitud y su cadenamiento "
    "inicial.",
    "The profile does not run from one end of the line to the other. Check its length and start station too.",
)
_STRAY = Text(
    "Hay válvulas fuera de la línea. Revise su longitud y su cadenamiento inicial.",
    "Some valves lie off the line. Check its length and start station.",
)


class Places(NamedTuple):
    """Where a line has valves of some kinds."""

    sure: Floats
    possible: Floats  # With those of unknown kind.
    unplaced: float  # How many more could be anywhere.
    gaps: list[Gap]


@dataclass(frozen=True)
class Track:
    line: Line
    start: float
    end: float  # NaN without a length.
    stations: Floats  # In order; only of the points that have a level.
    levels: Floats

    @property
    def slack(self) -> float:
        return float(np.fmax(NEAR, END_SHARE * (self.end - self.start)))

    @cached_property
    def gaps(self) -> list[Gap]:
        """Why the profile is not known from end to end."""
        if not self.line.profile:
            return [missing("line.profile")]
        if len(self.stations) < len(self.line.profile):
            return [missing("profile_point.level")]
        if len(np.unique(self.stations)) < 3:
            return [missing("line.profile", _TOO_FEW)]
        if np.isnan(self.end):
            return [missing("line.length")]
        if max(abs(self.stations[0] - self.start), abs(self.stations[-1] - self.end)) > self.slack:
            return [missing("line.profile", _PARTIAL)]
        return []

    def places(self, *kinds: str) -> Places:
        if self.line.valves is None:
            return Places(np.zeros(0), np.zeros(0), np.inf, [missing("line.valves")])
        valves = [valve for valve in self.line.valves if valve.kind in (*kinds, None)]
        stations = np.array([valve.station for valve in valves], dtype=float)
        placed, known = (
            ~np.isnan(stations),
            np.array([valve.kind is not None for valve in valves], dtype=bool),
        )
        gaps = [
            missing(path)
            for path, rows in (("valve.station", placed), ("valve.kind", known))
            if not rows.all()
        ]
        unplaced = float((~placed).sum())
        if ((stations < self.start - self.slack) | (stations > self.end + self.slack)).any():
            return Places(np.zeros(0), np.zeros(0), np.inf, [missing("line.start_station", _STRAY)])
        return Places(stations[placed & known], stations[placed], unplaced, gaps)

    def terrain(self) -> tuple[Floats, Objects]:
        """The station at which each stretch begins, and its terrain."""
        points = sorted(self.line.profile or [], key=lambda point: point.station)
        marks = [self.line.terrain, *(point.terrain or self.line.terrain for point in points)]
        return np.array([-np.inf, *(point.station for point in points)]), objects(marks)


def tracks(facts: Facts) -> list[Track]:
    """Call it through `facts.shared`."""
    for path in ("line.profile", "line.valves", "line.length"):
        facts.column(path)  # For the trace.
    found = []
    for line in facts.elements(Line):
        points = [(p.station, p.level) for p in line.profile or [] if p.level is not None]
        if points and points[0][0] > points[-1][0]:
            points.reverse()  # Keeps the two points of a vertical step in their order along the pipe.
        stations, levels = np.array(sorted(points, key=lambda point: point[0]), dtype=float).reshape(-1, 2).T
        start = line.start_station or 0.0
        found.append(Track(line, start, start + (line.length or np.nan), stations, levels))
    return found


def onward(facts: Facts) -> Ints:
    """The line that alone continues each one, by role and stations; else -1. Use `facts.shared`."""
    lines = facts.shared(tracks)
    found = np.full(len(lines), -1, np.intp)
    starts = sorted((t.line.role or "", t.start, row) for row, t in enumerate(lines) if t.start > 0)
    for row, track in enumerate(lines):
        if track.end > track.start:
            role, least = track.line.role or "", max(track.end - track.slack, track.start)
            low, high = (bisect(starts, (role, x, len(lines))) for x in (least, track.end + track.slack))
            if high - low == 1:
                found[row] = starts[low][2]
    # Where parallel lines end at one station, which of them goes on is not known.
    return np.where(np.bincount(found + 1)[found + 1] == 1, found, -1)


class Figure(NamedTuple):
    """One line's figure: its bounds, why they differ, and where on the line it lies."""

    low: float
    high: float
    gaps: list[Gap]
    spot: str | Greatest | None = None


def gaps_by_row(reasons: list[list[Gap]]) -> Gaps:
    gaps: Gaps = {}
    for row, own in enumerate(reasons):
        for gap in own:
            if gap not in gaps:
                gaps[gap] = np.zeros(len(reasons), bool)
            gaps[gap][row] = True
    return gaps


def column_of(figures: Iterable[Figure]) -> Numbers:
    rows = list(figures)
    low, high = (np.array([row[side] for row in rows], dtype=float) for side in (0, 1))
    column = Numbers.between(np.full(len(rows), np.nan), low, high, gaps_by_row([row.gaps for row in rows]))
    return replace(column, spot=objects([row.spot for row in rows]))


def unsurveyed(facts: Facts) -> tuple[Mask, Gaps]:
    """The lines whose profile is not whole, and why."""
    reasons = [track.gaps for track in facts.shared(tracks)]
    return np.array([bool(gaps) for gaps in reasons]), gaps_by_row(reasons)


def by_line(facts: Facts, kind: str) -> list[tuple[Track, Ints]]:
    """Each track with the rows of its elements of that kind."""
    owner = facts.rows(f"{kind}.line").index
    order = np.argsort(owner, kind="stable")
    edges = np.searchsorted(owner[order], np.arange(facts.size("line") + 1))
    return [(track, order[edges[at] : edges[at + 1]]) for at, track in enumerate(facts.shared(tracks))]
