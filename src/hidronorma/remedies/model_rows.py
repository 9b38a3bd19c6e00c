"""The levels and valve settings of an EPANET model, as figures that can be changed in its text."""

from collections.abc import Iterator
from dataclasses import dataclass

from hidronorma.engine.result import Change, Measure
from hidronorma.hydraulics.epanet_engine import FOOT
from hidronorma.hydraulics.model_text import ModelText, Row
from hidronorma.problems import Place
from hidronorma.project.base import Kind, Model
from hidronorma.project.network import Source
from hidronorma.project.network_model import EpanetFile
from hidronorma.project.valves import Valve
from hidronorma.remedies.editing import Edit, ModelEdit
from hidronorma.remedies.trials import Bench
from hidronorma.rulebook.tables import unit_named
from hidronorma.text import Text

_US_FLOWS = ("CFS", "GPM", "MGD", "IMGD", "AFD")
_PRESSURES = {"PSI": "psi", "KPA": "kPa", "BAR": "bar", "METERS": "mca", "FEET": "ft"}
_LEVELS = {
    "RESERVOIRS": ("head", Text("altura total", "total head")),
    "TANKS": ("floor_level", Text("cota de solera", "elevation")),
}


def model_file(bench: Bench) -> EpanetFile | None:
    file = getattr(getattr(bench.project, "network", None), "epanet", None)
    return file if isinstance(file, EpanetFile) else None


def _option(text: ModelText, key: str) -> str:
    rows = [row.fields for row in text.rows_in("OPTIONS") if row.fields[0].upper().startswith(key)]
    return next((fields[1].upper() for fields in reversed(rows) if len(fields) == 2), "")


def is_metric(file: EpanetFile) -> bool:
    return (_option(ModelText(file.text), "UNIT") or "GPM") not in _US_FLOWS


@dataclass(frozen=True)
class Setting:
    """One figure of a row. `node` is the junction whose level it is, if it is one."""

    file: str
    row: Row
    column: int
    unit: str
    kind: Kind
    name: str
    field: str
    label: Text
    node: Model | None = None

    def moved(self, rise: float) -> list[Edit | ModelEdit] | None:
        """The edits that raise it by so many metres; None for a pressure that would not be positive."""
        factor = FOOT if self.unit == "ft" else unit_named(self.unit).factor
        old = float(self.row.fields[self.column])
        new = round(old + round(rise / factor, 1), 8)
        if self.node is None and new <= 0:
            return None
        figures = (Measure(old, self.unit), Measure(new, self.unit))
        place = Place(self.file, self.row.line)
        change = Change(self.kind.name, self.kind.one, self.name, self.field, self.label, *figures, place)
        edits: list[Edit | ModelEdit] = [ModelEdit(self.row.line, self.column, new, (change,))]
        if (level := getattr(self.node, "elevation", None)) is not None and self.node:
            edits.append(Edit(self.node, "elevation", level + (new - old) * factor, told=()))
        return edits


def settings(bench: Bench, file: EpanetFile) -> Iterator[Setting]:
    """Each reservoir's and tank's level, then each reducing valve's setting."""
    text, metric = ModelText(file.text), is_metric(file)
    nodes = {node.caption(): node for node in bench.survey.of("node").items}
    for row in text.rows_in(*_LEVELS):
        name, unit = text.original(row.fields[0]), "msnm" if metric else "ft"
        if len(row.fields) > 1:
            yield Setting(file.name, row, 1, unit, Source.KIND, name, *_LEVELS[row.section], nodes[name])
    unit = _PRESSURES.get(_option(text, "PRES"), "mca" if metric else "psi")
    for row in text.rows_in("VALVES"):
        if row.fields[4].upper() == "PRV":
            name, label = text.original(row.fields[0]), Valve.specs()["setting"].label
            yield Setting(file.name, row, 5, unit, Valve.KIND, name, "setting", label)
