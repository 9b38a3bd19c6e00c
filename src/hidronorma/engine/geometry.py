"""What the drawings show, as plain figures taken from the facts that the rules used."""

import math

import numpy as np

from hidronorma.engine.annex import Annex, LineProfile, LineValve, Plan
from hidronorma.engine.display import shown
from hidronorma.engine.findings import measure
from hidronorma.engine.run import Check
from hidronorma.facts.columns import Numbers
from hidronorma.facts.store import Facts
from hidronorma.text import Text

_SOURCE = Text("entrada a la red", "source")
_OUTFALL = Text("descarga", "outfall")
_NARROW = 1e-3  # A figure known within this share is drawn as known.


def _known(facts: Facts, path: str) -> list[float]:
    column = facts.numbers(path)
    with np.errstate(invalid="ignore"):
        middle = (column.low + column.high) / 2
        narrow = column.bounded & (column.high - column.low <= _NARROW * np.abs(middle))
    found: list[float] = np.where(narrow, middle, np.nan).tolist()
    return found


def _figures(facts: Facts, kind: str, *names: str) -> dict[str, list[float]]:
    return {name: _known(facts, f"{kind}.{name}") for name in names}


def _names(facts: Facts, kind: str) -> list[str]:
    return [name or "" for name in facts.survey.names(kind)]


def _sizes(nominal: Numbers, bore: Numbers) -> list[Text | None]:
    """The nominal size as it was written, or else the bore."""
    texts: dict[tuple[bool, float], Text | None] = {}
    sizes = []
    for row, unsized in enumerate(nominal.open.tolist()):
        column = bore if unsized else nominal
        key = (unsized, column.high.item(row))
        if key not in texts:
            found = measure(column, row)
            texts[key] = shown(found) if found and found.low is None and found.high is None else None
        sizes.append(texts[key])
    return sizes


def _network(facts: Facts, norm: str) -> Plan:
    from hidronorma.facts.water.network_graph import graph

    net, nodes, pipes = facts.shared(graph), _names(facts, "node"), _names(facts, "pipe")
    kinds = facts.labels("source.kind")
    ends = {
        node: (found.text if (found := measure(kinds, row)) else None) or _SOURCE
        for row, node in enumerate(facts.rows("source.node").index.tolist())
    }
    return Plan(
        "network",
        norm,
        nodes,
        pipes,
        net.start.tolist(),
        net.end.tolist(),
        ends,
        _sizes(facts.numbers("pipe.diameter"), facts.numbers("pipe.inner_diameter")),
        {"node": nodes},
        {"pipe": pipes},
        _figures(facts, "node", "x", "y", "elevation", "pressure"),
        _figures(facts, "pipe", "length", "flow", "velocity"),
    )


def _drain(facts: Facts, norm: str, works: str) -> Plan:
    from hidronorma.facts.drainage.layout import layout_of
    from hidronorma.facts.drainage.systems import SEWER, STORM

    system = SEWER if works == "sewer" else STORM
    layout, reach = layout_of(facts, system), system.reach
    nodes, reaches = _names(facts, system.manhole), _names(facts, reach)
    either = _names(facts, "drain_reach")
    nominal = facts.numbers(f"{reach}.diameter")
    at_nodes = _figures(facts, system.manhole, "x", "y", "ground_level")
    at_links = _figures(
        facts, reach, "length", "slope", "start_invert", "end_invert", "depth", "design_flow", "velocity"
    )
    rise = facts.numbers(f"{reach}.rise")
    at_links["rise"] = np.where(rise.open, nominal.value, rise.value).tolist()
    at_links["is_head"] = facts.truths(f"{reach}.is_head").yes.astype(float).tolist()
    return Plan(
        works,
        norm,
        nodes,
        reaches,
        layout.start.tolist(),
        layout.end.tolist(),
        dict.fromkeys(np.setdiff1d(layout.end, layout.start).tolist(), _OUTFALL),
        _sizes(nominal, facts.numbers(f"{reach}.inner_diameter")),
        {system.manhole: nodes},
        {
            reach: reaches,
            "drain_reach": either[: len(reaches)] if system is SEWER else either[-len(reaches) :],
        },
        at_nodes,
        at_links,
    )


def _lines(facts: Facts, norm: str) -> list[LineProfile]:
    from hidronorma.facts.water.line_tracks import tracks

    station, level, grade = (facts.numbers(f"profile_point.{n}") for n in ("station", "level", "grade_level"))
    of_point, of_valve = (facts.rows(f"{kind}.line").index for kind in ("profile_point", "valve"))
    names, places, kinds = _names(facts, "valve"), _known(facts, "valve.station"), facts.labels("valve.kind")
    profiles = []
    for row, (track, name) in enumerate(zip(facts.shared(tracks), _names(facts, "line"), strict=True)):
        points = np.flatnonzero((of_point == row) & ~level.open)
        if points.size and station.value[points[0]] > station.value[points[-1]]:
            points = points[::-1]
        points = points[np.argsort(station.value[points], kind="stable")]
        valves = [
            LineValve(
                names[at], places[at], kinds.value[at], found.text if (found := measure(kinds, at)) else None
            )
            for at in np.flatnonzero(of_valve == row).tolist()
        ]
        low, high = (np.where(grade.bounded, end, np.nan)[points].tolist() for end in (grade.low, grade.high))
        static = _known(facts, "line.static_level")[row] if points.size else math.nan
        stations, levels = station.value[points].tolist(), level.value[points].tolist()
        profiles.append(
            LineProfile(
                name,
                norm,
                track.start,
                track.end,
                stations,
                levels,
                low,
                high,
                static,
                valves,
                not track.gaps,
            )
        )
    return profiles


def add_geometry(annex: Annex, check: Check) -> None:
    """Each kind of works is drawn with the figures of the first norm that has clauses on it."""
    for works in ("network", "lines", "sewer", "storm"):
        books = [book for book in check.books if any(works in keys for keys in book.pack.works.values())]
        if not books or not check.submission.project.has(works):
            continue
        norm, facts = books[0].id, check.facts[books[0].id]
        if works == "lines":
            annex.lines = _lines(facts, norm)
        elif works == "network":
            if facts.size("node") and facts.size("pipe"):
                annex.plans.append(_network(facts, norm))
        elif facts.size(f"{works}_manhole") and facts.size(f"{works}_reach"):
            annex.plans.append(_drain(facts, norm, works))
