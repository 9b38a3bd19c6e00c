"""Air valves and drains that a line lacks: at its high and low points, and the fewest that close its gaps."""

import math
from collections.abc import Iterator

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.engine.result import Change, Measure
from hidronorma.facts.columns import Numbers
from hidronorma.facts.water.line_tracks import NEAR, Track, tracks
from hidronorma.facts.water.line_valves import air_valves, combined_valves, drain_valves
from hidronorma.hydraulics import profile
from hidronorma.project.lines import Line
from hidronorma.project.origin import Origin
from hidronorma.project.valves import VALVE_KINDS, Valve, station_text
from hidronorma.remedies.editing import Edit
from hidronorma.remedies.trials import Bench, Idea, Search
from hidronorma.text import Text

_SUMMITS = {f"line.summits_without_{kind}_valve" for kind in ("air", "combined")}
_TOP_SUMMITS, _DIPS, _BOTTOM_DIPS = (
    "line.top_summits_without_air_valve",
    "line.dips_without_drain",
    "line.bottom_dips_without_drain",
)
# Each measure of spacing, and the terrains that it leaves out.
_GAPS: dict[str, set[str | None]] = {
    "line.air_valve_gap": set(),
    "line.combined_valve_gap": set(),
    "line.air_valve_gap_unless_rugged": {"rugged"},
    "line.air_valve_gap_where_flat": {"rugged", None},
}
_COMBINED = {"line.summits_without_combined_valve", "line.combined_valve_gap"}
_MOST_VALVES = 2000  # On one line. More means a mistaken limit or length.
_UNSIZED = Text(
    "Falta elegir el diámetro y la caja de cada válvula nueva.",
    "The size and the box of each new valve remain to be chosen.",
)


def _bare(points: profile.Extremes, valves: Floats, only: float | None) -> list[float]:
    """The stations of the points that have no valve; with `only`, of those at that level."""
    bare = profile.distance_to_nearest(valves, points.start, points.end) > NEAR + 1e-6
    return [round(s, 2) for s in points.station[bare & (only is None or points.level == only)].tolist()]


def _spread(track: Track, valves: Floats, most: float, skipped: set[str | None]) -> list[float]:
    """The fewest stations that leave no run longer than `most`, evenly spaced, to the metre if possible."""
    begins, marks = track.terrain()
    counted = np.array([mark not in skipped for mark in marks])
    borders = begins[1:][counted[1:] != counted[:-1]]
    runs = profile.gaps(np.concatenate([valves, borders]), track.start, track.end)
    stations: list[float] = []
    for start, end in zip(runs.start.tolist(), runs.end.tolist(), strict=True):
        if counted[np.searchsorted(begins, start, "right") - 1]:
            exact = np.linspace(start, end, math.ceil((end - start) / most - 1e-9) + 1)[1:-1]
            whole = np.round(exact)
            stations += (whole if np.diff([start, *whole, end]).max() <= most else exact).tolist()
    return stations


def _demands(search: Search, row: int) -> tuple[set[str], float]:
    """The facts by which a line fails, and the least spacing that any reading of those clauses allows."""
    bench, paths, most = search.bench, set(), math.inf
    for name, failed in search.targets.items():
        outcome = bench.design.outcome(name)
        assert outcome
        for at in np.flatnonzero(failed & (bench.owners(name, Line) == row)).tolist():
            paths |= bench.reads[name]
            for reading in outcome.readings or [outcome]:
                check = reading.proof.check[at]
                if check and check.actual.path in _GAPS and isinstance(check.limit, Numbers):
                    limit = check.limit.low.item(reading.proof.row[at])
                    most = min(most, limit - (0.01 if check.relation == "<" else 0))
    return paths, most


def _added(line: Line, kind: str, stations: list[float]) -> list[Edit]:
    place = line.valves[-1].origin.place if line.valves else line.origin.of("valves")
    valves, changes = list(line.valves or []), []
    for station in sorted(stations):
        valves.append(Valve.model_construct(kind=kind, station=station, origin=Origin(place)))
        text = Text("{k} en {s}", "{k} at {s}").format(k=VALVE_KINDS.labels[kind], s=station_text(station))
        new, label = Measure(station, "m", text=text), Text("válvula nueva", "new valve")
        changes.append(Change("line", line.KIND.one, line.id, "valves", label, None, new, place, kind))
    return [Edit(line, "valves", valves, told=tuple(changes))] if stations else []


def _air_valves(track: Track, paths: set[str], most: float) -> list[Edit]:
    line, combined = track.line, bool(paths & _COMBINED)
    present = (combined_valves if combined else air_valves)(track).sure
    summits = profile.summits(track.stations, track.levels)
    stations: list[float] = []
    if len(summits) and (paths & _SUMMITS or _TOP_SUMMITS in paths):
        stations = _bare(summits, present, None if paths & _SUMMITS else summits.level.max())
    if 0 < most < math.inf and (track.end - track.start) / most < _MOST_VALVES:
        skipped = set.intersection(*(terrains for path, terrains in _GAPS.items() if path in paths))
        stations += _spread(track, np.append(present, stations), most, skipped)
    # An air valve of a lesser kind that already stands at a summit is exchanged, not doubled.
    kind, edits = "air_combined" if combined else "air_vacuum", []
    for valve in line.valves or []:
        if valve.kind == "air_vacuum" and combined and valve.station in stations:
            stations.remove(valve.station)
            edits.append(Edit(valve, "kind", kind))
    return edits + _added(line, kind, stations)


def _drain_valves(track: Track, paths: set[str], _: float) -> list[Edit]:
    dips = profile.dips(track.stations, track.levels)
    only = None if _DIPS in paths or not len(dips) else dips.level.min()
    return _added(track.line, "drain", _bare(dips, drain_valves(track).sure, only))


def valves(bench: Bench) -> Iterator[Idea]:
    for air in (True, False):
        search = Search(bench, [*_SUMMITS, _TOP_SUMMITS, *_GAPS] if air else [_DIPS, _BOTTOM_DIPS])
        facts = next(iter(bench.submitted.check.facts.values()))
        edits = []
        for row in sorted(search.elements(Line)):
            track = facts.shared(tracks)[row]
            edits += (_air_valves if air else _drain_valves)(track, *_demands(search, row))
        if edits:
            yield Idea("air_valves" if air else "drain_valves", edits, [_UNSIZED])
