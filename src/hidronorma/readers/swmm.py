"""A SWMM model as the manholes, reaches, links and catchments of a sewer or a storm drain."""

import math
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from hidronorma.problems import InputError, Place, Problem
from hidronorma.project.base import Model, ModelFile
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.formats import model_format
from hidronorma.readers.nodes import Heading, Mapping, Scalar, Table
from hidronorma.readers.swmm_inflows import Inflow, read_inflows, runoff_outlets, takes_inflows_file
from hidronorma.readers.swmm_text import Row, SwmmText, as_number
from hidronorma.text import Text, quoted

# The flow units also settle those of lengths and areas.
_US, _METRIC = ("ft", "acre"), ("m", "ha")
_UNITS = {
    "CFS": ("cfs", *_US),
    "GPM": ("gpm", *_US),
    "MGD": ("mgd", *_US),
    "CMS": ("m3/s", *_METRIC),
    "LPS": ("L/s", *_METRIC),
    "MLD": ("mld", *_METRIC),
}
_NODE_KINDS = {"JUNC": "manhole", "DIVIDER": "manhole", "OUTFALL": "outfall", "STORAGE": "storage"}
_LINK_KINDS = {"PUMP": "pump", "WEIR": "weir", "ORIFICE": "orifice", "OUTLET": "outlet", "CONDUIT": "direct"}
_DIVIDER_DEPTH = {"OVERFLOW": 4, "CUTOFF": 5, "TABULAR": 5, "WEIR": 7}  # The column of its depth.
_METRES_PER_DEGREE = 111_320

Cells = dict[str, str | float]
Rows = list[tuple[int, Cells]]


@dataclass
class _Edge:
    section: str
    row: Row
    start: str
    end: str
    inverts: tuple[float, float] | None = None  # Only a conduit with a cross-section has them.


def read(path: Path, model: type[Model], files: Files, named_at: Place) -> tuple[ModelFile, Mapping]:
    """The model's file, and the lists that it gives to `model`, a sewer or a storm drain."""
    name, text = files.name(path), decode(files.read(path, named_at))
    if model_format(text) != "swmm":
        cause = Text("{f} no es un modelo de SWMM.", "{f} is not a SWMM model.").format(f=quoted(name))
        remedy = Text("Indique el archivo .inp que guarda SWMM.", "Name the .inp file that SWMM saves.")
        raise InputError([Problem(named_at, cause, remedy)])
    source = SwmmText(text, name)
    lists = _Reader(source, sanitary="catchments" not in model.specs()).lists()
    if source.problems:
        raise InputError(source.problems)
    files.notices += source.notices
    place = Place(name)
    return ModelFile(name, text), Mapping(
        place, [(Scalar(place, key), table) for key, table in lists.items()]
    )


class _Reader:
    def __init__(self, model: SwmmText, *, sanitary: bool) -> None:
        self.model, self.sanitary = model, sanitary
        units = model.option("FLOW_UNITS", tuple(_UNITS))
        if units is None:
            model.notice(
                None,
                Text(
                    "el modelo no indica FLOW_UNITS: como en SWMM, se lee en pies, acres y pies³/s.",
                    "the model has no FLOW_UNITS: as in SWMM, it is read in feet, acres and ft³/s.",
                ),
                Text("Si es métrico, agregue FLOW_UNITS LPS.", "If it is metric, add FLOW_UNITS LPS."),
            )
        self.flow, self.length, self.area = _UNITS[units or "CFS"]
        self.offsets_are_levels = model.option("LINK_OFFSETS", ("DEPTH", "ELEVATION")) == "ELEVATION"
        self.nodes = model.index(*_NODE_KINDS)
        self.inverts = {name: model.number(row, 1) for name, (_, row) in self.nodes.items()}
        self.sections = {row.key: row for row in model.rows("XSECT")}

    def lists(self) -> dict[str, Table]:
        model = self.model
        inflows = read_inflows(model, self.nodes, sanitary=self.sanitary)
        loaded = any(inflow.dry_weather or inflow.peak for inflow in inflows.values())
        steady = any(inflow.dry_weather or (inflow.peak and not inflow.varies) for inflow in inflows.values())
        outlets = runoff_outlets(model, self.nodes)
        edges = self._edges()
        for name in self._unmeasured(outlets, edges):
            inflows[name].add(math.inf, varies=True)
        reaches = [(edge.row.line, self._reach(edge)) for edge in edges if edge.inverts]
        if self.sanitary and steady:  # The model holds the sewage, so the reaches add no people.
            reaches = [(line, cells | {"population": 0}) for line, cells in reaches]
        links: Rows = [
            (edge.row.line, self._ends(edge) | {"kind": _LINK_KINDS[edge.section]})
            for edge in edges
            if not edge.inverts
        ]
        lists = {"manholes": self._manholes(inflows), "reaches": reaches}
        if not reaches:
            cause = Text("el modelo no tiene conductos.", "the model has no conduits.")
            model.refuse(None, cause, Text("Revise la sección [CONDUITS].", "Check the [CONDUITS] section."))
        if links:
            lists["links"] = links
        if not self.sanitary and (outlets or loaded):
            lists["catchments"] = [
                (row.line, {"id": row.fields[0], "manhole": self._name(node), "area": model.number(row, 3)})
                for row, node in outlets.values()
            ]
        return {key: self._table(rows) for key, rows in lists.items()}

    def _unmeasured(self, outlets: dict[str, tuple[Row, str]], edges: list[_Edge]) -> set[str]:
        """The nodes that receive water which only a simulation would measure."""
        if takes_inflows_file(self.model):
            cause = Text(
                "el modelo recibe gastos de un archivo externo, que no se lee.",
                "the model takes inflows from an external file, which is not read.",
            )
            self.model.notice(None, cause)
            return {edge.start for edge in edges}
        if self.sanitary:
            return {node for _, node in outlets.values()}
        # An outfall may send its water back onto a subcatchment.
        returned = (
            row.word(len(row.fields) - 1) for row in self.model.rows("OUTFALL") if len(row.fields) > 4
        )
        return {outlets[name][1] for name in returned if name in outlets}

    def _name(self, node: str) -> str:
        return self.nodes[node][1].fields[0] if node in self.nodes else ""

    def _table(self, rows: Rows) -> Table:
        units = {"area": self.area, "inflow": self.flow, "mean_inflow": self.flow, "x": "m", "y": "m"}
        lengths = (
            "invert_level ground_level length inner_diameter width height upstream_invert downstream_invert"
        )
        units |= dict.fromkeys(lengths.split(), self.length)
        keys = list(dict.fromkeys(key for _, cells in rows for key in cells))

        def written(value: str | float) -> str:
            return value if isinstance(value, str) else f"{value:.12g}"

        return Table(
            Place(self.model.name),
            [Heading(key, units.get(key, "")) for key in keys],
            [(line, [written(cells.get(key, "")) for key in keys]) for line, cells in rows],
            ".",
        )

    def _manholes(self, inflows: dict[str, Inflow]) -> Rows:
        points = self._coordinates()
        rows: Rows = []
        for name, (section, row) in self.nodes.items():
            cells: Cells = {
                "id": row.fields[0],
                "kind": _NODE_KINDS[section],
                "invert_level": self.inverts[name],
            }
            at = _DIVIDER_DEPTH.get(row.word(3), 4) if section == "DIVIDER" else 2
            if section != "OUTFALL" and (depth := self.model.number(row, at, 0.0)) > 0:
                cells["ground_level"] = self.inverts[name] + depth
            if name in points:
                cells["x"], cells["y"] = points[name]
            inflow = inflows.get(name, Inflow())
            if inflow.dry_weather:
                cells["mean_inflow"] = inflow.dry_weather
            if 0 < inflow.peak < math.inf:
                cells["inflow"] = inflow.peak
            if inflow.varies:
                cells["inflow_varies"] = "yes"
            rows.append((row.line, cells))
        return rows

    def _coordinates(self) -> dict[str, tuple[float, float]]:
        """In metres. They only draw the plan, so faulty ones are left out."""
        points = {
            row.key: (x, y)
            for row in self.model.rows("COORDINATE")
            if (x := as_number(row.text(1))) is not None
            and (y := as_number(row.text(2))) is not None
            and max(abs(x), abs(y)) < 1e9
        }
        units = next((row.word(1) for row in self.model.rows("MAP") if row.key == "UNITS"), "")
        across = along = 0.3048 if units in ("FEET", "PIES") else 1.0
        if points and units in ("DEGREES", "GRADOS"):
            along = _METRES_PER_DEGREE
            across = along * math.cos(math.radians(next(iter(points.values()))[1]))
        return {name: (x * across, y * along) for name, (x, y) in points.items()}

    def _edges(self) -> list[_Edge]:
        edges = []
        for name, (section, row) in self.model.index(*_LINK_KINDS).items():
            edge = _Edge(section, row, row.word(1), row.word(2))
            absent = [at for at in (1, 2) if row.word(at) not in self.nodes]
            for at in absent:
                self.model.unknown(row, at)
            if section == "CONDUIT" and name not in self.sections:
                cause = Text("el conducto {i} no tiene sección.", "conduit {i} has no cross-section.")
                remedy = Text("Agréguela en [XSECTIONS].", "Add it under [XSECTIONS].")
                self.model.refuse(row.line, cause.format(i=quoted(row.fields[0])), remedy)
            elif not absent:
                if section == "CONDUIT" and self.sections[name].word(1) != "DUMMY":
                    edge.inverts = self._invert(row, 5, edge.start), self._invert(row, 6, edge.end)
                edges.append(edge)
        self._turn_backward_conduits(edges)
        return edges

    def _invert(self, row: Row, at: int, node: str) -> float:
        floor = self.inverts[node]
        if self.offsets_are_levels and row.text(at) == "*":
            return floor
        level = self.model.number(row, at) + (0.0 if self.offsets_are_levels else floor)
        if level < floor - 0.001:
            cause = Text(
                "un extremo de {i} queda bajo el fondo de su pozo; como en SWMM, se sube a ese fondo.",
                "an end of {i} is below its node's invert; as in SWMM, it is raised to that invert.",
            )
            remedy = Text("Revise sus desfases y LINK_OFFSETS.", "Check its offsets and LINK_OFFSETS.")
            self.model.notice(row.line, cause.format(i=quoted(row.fields[0])), remedy)
        return max(level, floor)

    def _turn_backward_conduits(self, edges: list[_Edge]) -> None:
        """Turn a conduit drawn uphill where downhill is its nodes' only way to an outfall."""
        into, out_of = defaultdict(list), defaultdict(list)
        for edge in edges:
            into[edge.end].append(edge)
            if edge.inverts and edge.inverts[0] < edge.inverts[1]:
                out_of[edge.start].append(edge)
        waiting = [name for name, (section, _) in self.nodes.items() if section == "OUTFALL"]
        drained: set[str] = set()
        uphill: list[_Edge] = []
        while waiting or uphill:
            if waiting:
                if (node := waiting.pop()) not in drained:
                    drained.add(node)
                    waiting += [edge.start for edge in into[node]]
                    uphill += out_of[node]
            elif (edge := uphill.pop()).end not in drained and edge.inverts:
                edge.start, edge.end, edge.inverts = edge.end, edge.start, edge.inverts[::-1]
                waiting.append(edge.start)
                cause = Text(
                    "el conducto {i} está dibujado al revés; se revisa bajando hacia la descarga.",
                    "conduit {i} is drawn backwards; it is checked the way it falls to the outfall.",
                )
                self.model.notice(edge.row.line, cause.format(i=quoted(edge.row.fields[0])))

    def _ends(self, edge: _Edge) -> Cells:
        return {"id": edge.row.fields[0], "from": self._name(edge.start), "to": self._name(edge.end)}

    def _reach(self, edge: _Edge) -> Cells:
        assert edge.inverts
        return {
            **self._ends(edge),
            "length": self.model.number(edge.row, 3, positive=True),
            "manning_n": self.model.number(edge.row, 4, positive=True),
            "upstream_invert": edge.inverts[0],
            "downstream_invert": edge.inverts[1],
            **self._section(self.sections[edge.row.key]),
        }

    def _section(self, row: Row) -> Cells:
        def size(at: int) -> float:
            return self.model.number(row, at, positive=True)

        def optional(at: int) -> float:
            return self.model.number(row, at, 0.0)

        cells: Cells
        match row.word(1):
            case "CIRCULAR":
                cells = {"shape": "circular", "inner_diameter": size(2)}
            case "RECT_CLOSED":
                cells = {"shape": "closed_rectangular", "height": size(2), "width": size(3)}
            case "RECT_OPEN" if not optional(4):  # Otherwise its walls are left out of the friction.
                cells = {"shape": "rectangular", "height": size(2), "width": size(3)}
            case "TRAPEZOIDAL" if optional(4) == optional(5):
                cells = {
                    "shape": "trapezoidal",
                    "height": size(2),
                    "width": optional(3),
                    "side_slope": optional(4),
                }
            case "TRIANGULAR":
                cells = {"shape": "triangular", "height": size(2), "side_slope": size(3) / 2 / size(2)}
            case _:
                cause = Text(
                    "no se calcula la sección {s} de {i}; ese tramo queda a revisión.",
                    "the {s} section of {i} is not calculated; that reach is left for review.",
                )
                self.model.notice(row.line, cause.format(s=quoted(row.text(1)), i=quoted(row.fields[0])))
                return {"shape": "other"}
        return cells | {"barrels": size(6) if row.text(6) else 1}
