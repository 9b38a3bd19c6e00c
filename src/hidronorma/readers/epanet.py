"""An EPANET model as the network's lists, with the line of each value, and the model itself kept whole."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from hidronorma.hydraulics.model import Model as Solver
from hidronorma.hydraulics.model import ModelError
from hidronorma.hydraulics.model_text import drawn_points
from hidronorma.problems import InputError, Place, Problem
from hidronorma.project.base import Model, ModelFile
from hidronorma.project.network_model import ROUGHNESS_FIELDS, Columns, EpanetFile
from hidronorma.readers.encoding import decode
from hidronorma.readers.epanet_errors import explain
from hidronorma.readers.files import Files
from hidronorma.readers.formats import model_format
from hidronorma.readers.nodes import Heading, Mapping, Node, Scalar, Table
from hidronorma.text import Text, quoted

_UNITS = {"elevation": "m", "demand": "m3/s", "length": "m", "inner_diameter": "m", "roughness": "m"}
_KEYS = {"from_node": "from", "to_node": "to"}

NO_UNITS = Text(
    "el modelo no indica sus unidades, así que EPANET lo lee en galones por minuto, pies y pulgadas.",
    "the model does not state its units, so EPANET reads it in gallons per minute, feet and inches.",
)
_STATE_UNITS = Text(
    "Si está en litros por segundo y metros, agregue «Units LPS» bajo [OPTIONS].",
    "If it is in litres per second and metres, add «Units LPS» under [OPTIONS].",
)


def read(path: Path, model: type[Model], files: Files, named_at: Place) -> tuple[ModelFile, Mapping]:
    name, text = files.name(path), decode(files.read(path, named_at))
    if model_format(text) != "epanet":
        cause = Text("{f} no es un modelo de EPANET.", "{f} is not an EPANET model.").format(f=quoted(name))
        remedy = Text(
            "Indique el archivo .inp que se obtiene en EPANET con Archivo > Exportar > Red.",
            "Name the .inp file that EPANET writes with File > Export > Network.",
        )
        raise InputError([Problem(named_at, cause, remedy)])
    try:
        solver = Solver(text)
    except ModelError as error:
        raise InputError(explain(error, name, text)) from None
    if not solver.has_units:
        files.notices.append(Problem(Place(name), NO_UNITS, _STATE_UNITS))
    place, nodes, pipes = Place(name), _nodes(solver, text), _pipes(solver)
    fixed = np.flatnonzero(solver.layout.fixed).tolist()
    sources = {
        "node": [solver.node_ids[i] for i in fixed],
        "kind": ["tank" if solver.is_tank[i] else "fixed_head" for i in fixed],
    }
    fields: dict[str, Node] = {
        "friction": Scalar(place, solver.formula),
        "sources": _table(place, sources, [solver.node_lines[i] for i in fixed]),
        "nodes": _table(place, nodes, solver.node_lines),
        "pipes": _table(place, pipes, [solver.link_lines[i] for i in pipes["link"]]),
    }
    file = EpanetFile(name, text, solver.formula, nodes, pipes, solver)
    return file, Mapping(place, [(Scalar(place, key), value) for key, value in fields.items()])


def _nodes(solver: Solver, text: str) -> Columns:
    points = drawn_points(text)
    drawn = [points.get(name, (None, None)) for name in solver.node_ids]
    return {
        "id": solver.node_ids,
        "elevation": solver.layout.elevation.tolist(),
        "demand": solver.demands(solver.peak_step).tolist(),
        "x": [x for x, _ in drawn],
        "y": [y for _, y in drawn],
    }


def _pipes(solver: Solver) -> Columns:
    pipes, layout = solver.pipes(), solver.layout
    links = pipes.links
    status = np.select([layout.shut, solver.is_check_valve], ["closed", "check_valve"], "open")
    return {
        "link": links,
        "id": [solver.link_ids[i] for i in links],
        "from_node": [solver.node_ids[i] for i in layout.start[links].tolist()],
        "to_node": [solver.node_ids[i] for i in layout.end[links].tolist()],
        "length": pipes.length.tolist(),
        "inner_diameter": pipes.diameter.tolist(),
        ROUGHNESS_FIELDS[solver.formula]: pipes.roughness.tolist(),
        "minor_loss": pipes.minor_k.tolist(),
        "status": status[links].tolist(),
    }


def _cells(values: Sequence[Any]) -> Iterable[str]:
    """Twelve digits drop the noise of the engine's change of units."""
    if values and isinstance(values[0], str):
        return values
    texts = {value: "" if value is None else f"{value + 0.0:.12g}" for value in set(values)}
    return map(texts.__getitem__, values)


def _table(place: Place, columns: Columns, lines: Sequence[int]) -> Table:
    names = [name for name in columns if name != "link"]
    cells = zip(*(_cells(columns[name]) for name in names), strict=True)
    headings = [Heading(_KEYS.get(name, name), _UNITS.get(name, "")) for name in names]
    return Table(place, headings, list(zip(lines, map(list, cells), strict=True)), ".")
