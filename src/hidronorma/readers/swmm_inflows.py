"""What enters the nodes of a SWMM model: dry-weather flows, external inflows and runoff."""

import math
import re
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass

from hidronorma.readers.swmm_text import Row, SwmmText, as_number
from hidronorma.text import Text, quoted

_DATE = re.compile(r"\w+[/-]\w+[/-]\d+")


@dataclass
class Inflow:
    """In the model's flow units. `peak` is infinite where the model does not hold the figure."""

    dry_weather: float = 0.0
    peak: float = 0.0
    varies: bool = False

    def add(self, peak: float, *, varies: bool) -> None:
        self.peak += peak
        self.varies |= varies and peak > 0


def _flow_rows(model: SwmmText, section: str, nodes: Container[str]) -> list[Row]:
    """The rows on water, not on pollutants. A node's later row replaces its earlier one."""
    rows = {row.key: row for row in model.rows(section) if row.word(1) == "FLOW"}
    for row in rows.values():
        if row.key not in nodes:
            model.unknown(row, 0)
    return list(rows.values())


def _series_peak(model: SwmmText, rows: list[Row], scale: float) -> float:
    peak = 0.0
    for row in rows:
        if row.word(1) == "FILE":
            return math.inf
        # After the name come pairs of time and value, each with or without a date before it.
        timed = [at for at, text in enumerate(row.fields) if at and not _DATE.fullmatch(text)]
        peak = max([peak, *(scale * model.number(row, at) for at in timed[1::2])])
    return peak


def _by_name(rows: list[Row]) -> dict[str, list[Row]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row.key].append(row)
    return grouped


def read_inflows(model: SwmmText, nodes: Container[str], *, sanitary: bool) -> dict[str, Inflow]:
    """By node. In a storm network, the dry-weather flow is one more external inflow."""
    inflows: dict[str, Inflow] = defaultdict(Inflow)
    series, patterns = _by_name(model.rows("TIMESERIES")), _by_name(model.rows("PATTERN"))
    greatest = {
        name: max([1.0, *(as_number(text) or 0.0 for row in rows for text in row.fields[1:])])
        for name, rows in patterns.items()
    }

    def factor(row: Row, at: int) -> float:
        if row.word(at) and row.word(at) not in greatest:
            model.unknown(row, at)
        return greatest.get(row.word(at), 1.0)

    def entering(row: Row, at: int) -> float:
        flow = model.number(row, at, 0.0)
        if flow < 0:
            cause = Text("no se descuenta la extracción de {i}.", "the withdrawal at {i} is not deducted.")
            model.notice(row.line, cause.format(i=quoted(row.fields[0])))
        return max(flow, 0.0)

    for row in _flow_rows(model, "DWF", nodes):
        if sanitary:
            inflows[row.key].dry_weather = entering(row, 2)
        else:
            peak = entering(row, 2) * math.prod(factor(row, at) for at in range(3, 7))
            inflows[row.key].add(peak, varies=any(row.fields[3:]))
    peaks: dict[tuple[str, float], float] = {}
    for row in _flow_rows(model, "INFLOW", nodes):
        inflows[row.key].add(entering(row, 6) * factor(row, 7), varies=bool(row.word(7)))
        if row.word(2) in series:
            name, scale = row.word(2), model.number(row, 5, 1.0)
            if (name, scale) not in peaks:
                peaks[name, scale] = _series_peak(model, series[name], scale)
            inflows[row.key].add(peaks[name, scale], varies=True)
        elif row.word(2):
            model.unknown(row, 2)
    for section, at in (("RDII", 0), ("GROUNDWATER", 2)):
        for row in model.rows(section):
            inflows[row.word(at)].add(math.inf, varies=True)
    return inflows


def takes_inflows_file(model: SwmmText) -> bool:
    """Whether flows come from an interface file, which may feed any node."""
    return any(row.key == "USE" and row.word(1) in ("INFLOWS", "RDII") for row in model.rows("FILE"))


def runoff_outlets(model: SwmmText, nodes: Container[str]) -> dict[str, tuple[Row, str]]:
    """Each subcatchment's row and the node it reaches, through any others; empty if it reaches none."""
    areas = {name: row for name, (_, row) in model.index("SUBCATCHMENT").items()}
    outlets: dict[str, str] = {}
    for name in areas:
        way: dict[str, None] = {}
        while name not in outlets and name not in way:
            way[name] = None
            row = areas[name]
            if row.word(2) in nodes:
                outlets[name] = row.word(2)
            elif row.word(2) in areas:
                name = row.word(2)
            elif row.word(2) != "*":
                model.unknown(row, 2)
        outlets.update(dict.fromkeys(way, outlets.get(name, "")))
    return {name: (row, outlets[name]) for name, row in areas.items()}
