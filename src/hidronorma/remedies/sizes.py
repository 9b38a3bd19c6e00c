"""The commercial sizes that a pipe could take instead of its own, each with its bore."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from hidronorma.facts.survey import Survey
from hidronorma.facts.water.bores import Entry, class_name, pvc_catalogue
from hidronorma.project.base import Model
from hidronorma.project.conduit import Conduit
from hidronorma.project.drain import Reach
from hidronorma.project.network import Pipe
from hidronorma.project.valves import Valve
from hidronorma.remedies.editing import Edit
from hidronorma.text import Text
from hidronorma.units.trade import trade_size

INCH = 0.0254
# Trade sizes, not a norm's limits. Pressure pipe: inches and their names in millimetres.
_PRESSURE_SIZES = {1: 25, 1.5: 38, 2: 50, 2.5: 60, 3: 75, 4: 100, 6: 150, 8: 200, 10: 250, 12: 300, 14: 350}
_PRESSURE_SIZES |= {16: 400, 18: 450, 20: 500, 24: 600, 30: 750, 36: 900, 42: 1067, 48: 1219}
_PRESSURE_SIZES |= {54: 1372, 60: 1524, 72: 1829}
_SEWER_SIZES = {6: 150, 8: 200, 10: 250, 12: 300, 15: 380, 18: 450, 24: 610, 30: 760, 36: 910, 42: 1070}
_SEWER_SIZES |= {48: 1220, 60: 1520, 72: 1830, 84: 2130, 96: 2440}
# The sizes in which a material is usually made, in inches.
_MADE_IN = {
    "pvc": (0, 24),
    "hdpe": (0, 60),
    "plain_concrete": (0, 24),
    "reinforced_concrete": (12, 96),
    "prestressed_concrete": (30, 96),
    "grp": (12, 96),
    "asbestos_cement": (4, 96),
    "ductile_iron": (4, 96),
    "galvanized_steel": (0, 6),
    "copper": (0, 4),
}
SMALLEST = 2 * INCH  # Nothing is reduced below this, unless the works already have a smaller pipe.
_DISTINCT = 1.08  # Sizes closer than this, such as 6 in and 160 mm, are one size.

ASSUMED_BORE = Text(
    "No hay catálogo para este tubo: confirme con el fabricante el tamaño y su diámetro interior.",
    "There is no catalogue for this pipe: confirm the size and its bore with the maker.",
)


class Size(NamedTuple):
    nominal: float
    bore: float  # The best estimate.
    wall: float | None = None  # Known only from the catalogue.


def _in_inches(size: float) -> bool:
    return abs(math.remainder(size / INCH, 0.25)) < 1e-6


@cache
def _trade(size: float) -> float:
    return float(trade_size(np.array([size]))[0])


@cache
def _catalogue(pipe_class: str | None, inches: bool) -> list[Size]:
    sizes: dict[Entry, float] = {}
    for (name, millimetres), entry in pvc_catalogue().items():
        size = round(millimetres / 6.35) * INCH / 4
        is_inch = abs(size * 1000 - millimetres) < 0.06
        if name == pipe_class and (is_inch == inches or entry not in sizes):
            sizes[entry] = size if is_inch else millimetres / 1000
    return sorted(Size(size, entry.bore, entry.wall) for entry, size in sizes.items())


class Stock:
    """The sizes open to each pipe, line or reach of a kind. `sign` is 1 for larger and -1 for smaller."""

    def __init__(self, survey: Survey, model: type[Model], sign: int, bore_unit: str = "mm") -> None:
        self.model, self.sign, self._bore_unit = model, sign, bore_unit
        self.pipes = [e for e in survey.of(model.KIND.name).items if isinstance(e, Conduit | Reach)]
        self._floor = min([SMALLEST, *(_trade(p.diameter) for p in self.pipes if p.diameter)])
        self._ladders: dict[tuple[object, ...], list[Size]] = {}
        # A bore that the project gives for one pipe serves for another of that make and size.
        self._bores = {
            (*self._make(p), _trade(p.diameter)): p.inner_diameter for p in self.pipes if p.diameter
        }
        self._valves: dict[str | None, list[Valve]] = {}
        for valve in getattr(getattr(survey.project, "network", None), "valves", None) or []:
            self._valves.setdefault(valve.pipe, []).append(valve)

    @staticmethod
    def _make(pipe: Conduit | Reach) -> tuple[str | None, str | None]:
        written = getattr(pipe, "pipe_class", None)
        return pipe.material, class_name(written) or written

    def ladder(self, row: int) -> list[Size]:
        """The sizes in this direction, nearest first."""
        pipe = self.pipes[row]
        key = (*self._make(pipe), pipe.diameter, pipe.inner_diameter, getattr(pipe, "shape", None))
        if key not in self._ladders:
            self._ladders[key] = self._ladder(pipe)
        return self._ladders[key]

    def _ladder(self, pipe: Conduit | Reach) -> list[Size]:
        own = _trade(pipe.diameter) if pipe.diameter else pipe.inner_diameter
        if not own or getattr(pipe, "shape", None) not in (None, "circular"):
            return []

        def beyond(size: Size) -> bool:
            ratio = (_trade(size.nominal) if pipe.diameter else size.bore) / own
            wider = size.bore / (pipe.inner_diameter or size.bore)
            return ratio**self.sign > _DISTINCT and wider**self.sign >= 1

        sizes = [s for s in self._series(pipe, own) if beyond(s)]
        return sizes if self.sign > 0 else [s for s in sizes[::-1] if _trade(s.nominal) >= self._floor * 0.98]

    def _series(self, pipe: Conduit | Reach, own: float) -> list[Size]:
        make, inches = self._make(pipe), _in_inches(pipe.diameter or own)
        if make[0] == "pvc" and (listed := _catalogue(make[1], inches)):
            return listed
        least, most = _MADE_IN.get(pipe.material or "", (0, math.inf))
        sizes = []
        for size, name in (_SEWER_SIZES if isinstance(pipe, Reach) else _PRESSURE_SIZES).items():
            nominal = size * INCH if inches else name / 1000
            if pipe.diameter:
                scaled = round(_trade(nominal) * (pipe.inner_diameter or own) / own, 4)
                bore = self._bores.get((*make, _trade(nominal))) or scaled
            else:
                bore = nominal if isinstance(pipe, Reach) else size * INCH
            if least <= size <= most:
                sizes.append(Size(nominal, bore))
        return sizes

    def edits(self, steps: dict[int, int]) -> list[Edit]:
        """For each row, all that changes when it moves that many sizes."""
        return [edit for row, step in sorted(steps.items()) if step for edit in self._resized(row, step)]

    def _resized(self, row: int, step: int) -> list[Edit]:
        pipe, size = self.pipes[row], self.ladder(row)[step - 1]
        edits = []
        unit = "in" if _in_inches(size.nominal) else "cm" if isinstance(pipe, Reach) else "mm"
        if pipe.diameter:
            edits.append(Edit(pipe, "diameter", size.nominal, unit))
        if pipe.inner_diameter:
            edits.append(Edit(pipe, "inner_diameter", size.bore, self._bore_unit))
        if wall := getattr(pipe, "wall_thickness", None):
            scale = size.nominal / (pipe.diameter or pipe.inner_diameter or size.nominal)
            edits.append(Edit(pipe, "wall_thickness", size.wall or round(wall * scale, 4)))
        valves = self._valves.get(pipe.id) if isinstance(pipe, Pipe) else getattr(pipe, "valves", None)
        for valve in valves or []:
            in_line = valve.kind in ("isolation", "check")
            if in_line and valve.diameter and _trade(valve.diameter) == _trade(pipe.diameter or 0.0):
                edits.append(Edit(valve, "diameter", size.nominal, unit))
        return edits

    def notes(self, steps: dict[int, int]) -> list[Text]:
        guessed = any(step and self.ladder(row)[step - 1].wall is None for row, step in steps.items())
        return [ASSUMED_BORE] if guessed else []
