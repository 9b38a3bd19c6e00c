"""A line's profile with its grade line and valves; without a profile, only its valves along it."""

import math
import re
from collections.abc import Callable, Iterator

import numpy as np

from hidronorma.engine.annex import LineProfile, LineValve
from hidronorma.engine.display import number
from hidronorma.report.drawings import svg
from hidronorma.report.drawings.axes import Axes, rounded_range, station
from hidronorma.report.drawings.marks import Mark, Marks
from hidronorma.report.drawings.svg import EARTH, INK, SIGNS, SOFT, WATER, Figure, num, stroke
from hidronorma.report.wording import Wording, capital

MOST_LINES = 12
_MOST_POINTS = 1600
_OPEN = f'fill="#fff" stroke="{INK}" stroke-width="1.1"'
_BOW = "M-6-4.5v9l12-9v9z"
_VALVES = {
    "air_vacuum": f'<path d="M0-6l5.5 10h-11z" {_OPEN}/>',
    "air_combined": f'<path d="M0-6l5.5 10h-11z" fill="{INK}"/>',
    "air_release": f'<circle r="4.5" {_OPEN}/>',
    "drain": f'<path d="M0 6l5.5-10h-11z" fill="{WATER}"/>',
    "isolation": f'<path d="{_BOW}" fill="{INK}"/>',
    "pressure_reducing": f'<path d="{_BOW}M0 0v-7m-3 0h6" {_OPEN}/>',
}
_OTHER = f'<path d="{_BOW}" {_OPEN}/>'
_STATION = re.compile(r"(\d+)\+(\d{3}(?:\.\d+)?)")
Key = list[tuple[str, str]]


def _thinned(levels: list[float]) -> list[int]:
    """The rows to draw: all, or the lowest and highest of each short stretch."""
    if len(levels) <= _MOST_POINTS:
        return list(range(len(levels)))
    heights, rows = np.array(levels), {0, len(levels) - 1}
    for run in np.array_split(np.arange(len(levels)), _MOST_POINTS // 2):
        rows |= {int(run[heights[run].argmin()]), int(run[heights[run].argmax()])}
    return sorted(rows)


def _places(line: LineProfile, marks: Marks) -> dict[tuple[float, ...], Mark]:
    """The findings on the line that point to a station, or to the stretch between two."""
    found: dict[tuple[float, ...], Mark] = {}
    for verdict in ("failed", "review"):
        for entry in marks.result.results:
            for position, finding in enumerate(entry.findings if entry.kind == "line" else ()):
                located = verdict == "failed" or finding.reason in ("recommendation", "ambiguous")
                if (
                    finding.member_kind and not finding.member_type
                ):  # Only the nearest to what the line lacks.
                    continue
                if finding.element == line.name and finding.verdict == verdict and located:
                    for spot in (finding.member or "", *finding.elsewhere):
                        at = tuple(1000 * int(km) + float(m) for km, m in _STATION.findall(spot))
                        for place in [at] if len(at) == 2 and "," not in spot else [(one,) for one in at]:
                            found.setdefault(place, Mark(verdict)).add(
                                entry, position, figured=spot == finding.member
                            )
    return found


def _valves(
    valves: list[LineValve], axes: Axes, pipe: Callable[[float], float], marks: Marks, key: Key
) -> Iterator[str]:
    """Each valve on a stem: drains below the pipe, the rest above, stacked where they crowd."""
    say, (marked, _) = marks.say, marks.on({"valve": [valve.name for valve in valves]})
    last: dict[tuple[int, int], float] = {}
    for row, valve in sorted(enumerate(valves), key=lambda pair: pair[1].station):
        x, y, side = axes.x(valve.station), pipe(valve.station), 1 if valve.kind == "drain" else -1
        tier = next((tier for tier in range(4) if x - last.get((side, tier), -99) >= 13), 0)
        last.update({(side, tier): x, (side, tier + (row in marked)): x})
        at, symbol = y + side * (15 + 14 * tier), _VALVES.get(valve.kind or "", _OTHER)
        kind = capital(say.of(valve.label)) or say("key_valve")
        entry = (symbol, kind if valve.kind in _VALVES else say("key_valve"))
        key += [entry] * (entry not in key)
        shape = stroke(f"M{num(x)} {num(y)}V{num(at)}", SOFT, 0.7) + svg.placed(x, at, symbol)
        about = f"{kind} · {station(valve.station)}"
        if mark := marked.get(row):
            entry = (SIGNS[mark.verdict], say(f"verdict_{mark.verdict}"))
            key += [entry] * (entry not in key)
            yield marks.link(mark, shape + svg.placed(x, at + 15 * side, entry[0]), about)
        else:
            yield svg.tip(shape, about)


def _findings(
    line: LineProfile, axes: Axes, pipe: Callable[[float], float], marks: Marks, key: Key
) -> Iterator[str]:
    places = _places(line, marks).items()
    for place, mark in sorted(places, key=lambda pair: (pair[1].verdict == "failed", -len(pair[0]))):
        if not axes.first <= min(place) <= max(place) <= axes.last:
            continue
        along = [place[0], *(s for s in line.stations if place[0] < s < place[-1]), place[-1]]
        along = along[:: len(along) // 400 + 1] + along[-1:]
        shape = svg.marked_stroke(svg.trace((axes.x(s), pipe(s)) for s in along), mark.verdict) * (
            len(place) > 1
        )
        middle = sum(place) / len(place)
        entry = (SIGNS[mark.verdict], marks.say(f"verdict_{mark.verdict}"))
        key += [entry] * (entry not in key)
        shape += svg.placed(axes.x(middle), pipe(middle), entry[0])
        yield marks.link(mark, shape, " – ".join(map(station, place)))


def _levels(line: LineProfile, axes: Axes, say: Wording, key: Key) -> Iterator[str]:
    rows = _thinned(line.levels)
    ground, low, high = (
        [(axes.x(line.stations[row]), axes.y(levels[row])) for row in rows]
        for levels in (line.levels, line.grade_low, line.grade_high)
    )
    yield svg.fill([(ground[0][0], axes.bottom), *ground, (ground[-1][0], axes.bottom)], EARTH, 0.1)
    yield stroke(svg.trace(ground), EARTH, 2)
    key.append((stroke("M-14 0h28", EARTH, 2), say("key_profile")))
    if math.isfinite(line.static_level):
        y = axes.y(line.static_level)
        yield stroke(f"M{axes.left} {num(y)}H{axes.right}", SOFT, 1.2, "10 3 2 3")
        key.append(
            (stroke("M-14 0h28", SOFT, 1.2, "10 3 2 3"), say("key_static", level=f"{line.static_level:,.2f}"))
        )
    known = [at for at, (_, y) in enumerate(low) if math.isfinite(y)]
    if known:
        ranged = any(low[at][1] - high[at][1] > 1 for at in known)
        if ranged:
            yield svg.fill([*(low[at] for at in known), *(high[at] for at in known[::-1])], WATER, 0.14)
        yield stroke(svg.trace(low) + svg.trace(high) * ranged, WATER, 1 if ranged else 1.8)
        key.append((stroke("M-14 0h28", WATER, 1.8), say("key_grade_range" if ranged else "key_grade")))
        for at, anchor, shift in ((known[0], "start", 12), (known[-1], "end", -12)) if not ranged else ():
            level = f"{line.grade_low[rows[at]]:,.2f}"
            yield svg.text(low[at][0] + shift, low[at][1] - 8, level, anchor, f'fill="{WATER}" {svg.HALO}')


def _figure(line: LineProfile, place: int, marks: Marks, say: Wording) -> Figure | None:
    valves = [valve for valve in line.valves if math.isfinite(valve.station)]
    surveyed = len(set(line.stations)) >= 3
    along = [
        s for s in (line.start, line.end, *line.stations, *(v.station for v in valves)) if math.isfinite(s)
    ]
    first, last = min(along), max(along)
    if not (surveyed or valves) or last - first < 1:
        return None
    key: Key = []
    first, last = first - (last - first) / 60, last + (last - first) / 60
    if surveyed:
        levels = [*line.levels, *line.grade_low, *line.grade_high, line.static_level]
        axes = Axes(first, last, *rounded_range(levels, 4, 0.14), top=20, bottom=340)
        drawn = [axes.upright(say("axis_level")), *_levels(line, axes, say, key)]
        notes = [say("profile_scale", times=number(axes.exaggeration, 2))]
        notes += [say("profile_partial")] * (not line.whole)
        notes += [say("profile_no_grade")] * (not any(map(math.isfinite, line.grade_low)))
        notes += [say("figure_norm", norm=marks.norms[line.norm])] * (len(marks.norms) > 1)
    else:
        axes = Axes(first, last, -1, 1, 1, top=10, bottom=150, left=36)
        drawn = [stroke(f"M{num(axes.x(min(along)))} {axes.y(0)}H{num(axes.x(max(along)))}", svg.PIPE, 2.5)]
        notes = [say("profile_absent")]

    def pipe(at: float) -> float:
        return axes.y(float(np.interp(at, line.stations, line.levels)) if surveyed else 0)

    body = [axes.along(say("axis_station"), max(1, svg.round_step((last - first) / 11)), station), *drawn]
    body += [*_valves(valves, axes, pipe, marks, key), *_findings(line, axes, pipe, marks, key)]
    failures: dict[str, dict[str, None]] = {}
    for at, mark in sorted(_places(line, marks).items()):
        for entry, finding in mark.findings:
            if finding.verdict == "failed":
                failures.setdefault(say.of(entry.title), {})[" – ".join(map(station, at))] = None
    if told := [f"{title} ({say.listing(list(places), 4)})" for title, places in failures.items()]:
        notes.append(say("profile_failures", what=say.listing(told, 5)))
    key.sort(key=lambda entry: entry[0] in SIGNS.values())
    if unplaced := len(line.valves) - len(valves):
        notes.append(say("profile_unplaced", n=unplaced))
    title = say("title_profile" if surveyed else "title_valves", name=line.name)
    return Figure(f"line-{place}", title, " ".join(notes), svg.document(title, body, key, axes.bottom + 46))


def line_profiles(lines: list[LineProfile], marks: Marks, say: Wording) -> list[Figure]:
    """Of many lines, those that fail come first."""
    if len(lines) > MOST_LINES:
        entries = [entry for entry in marks.result.results if entry.kind == "line"]
        failing = {f.element for entry in entries for f in entry.findings if f.verdict == "failed"}
        lines = sorted(lines, key=lambda line: line.name not in failing)
    found = [figure for at, line in enumerate(lines, 1) if (figure := _figure(line, at, marks, say))]
    return svg.at_most(found, MOST_LINES, lambda n: say("figures_hidden", n=n))
