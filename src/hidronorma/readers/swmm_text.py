"""The rows of a SWMM input file, split into fields as SWMM splits them."""

import math
import re
from collections import defaultdict
from typing import NamedTuple

from hidronorma.problems import Place, Problem
from hidronorma.text import Text, quoted

# SWMM knows a section by how its name begins.
_READ = (
    "OPTION FILE JUNC OUTFALL STORAGE DIVIDER CONDUIT PUMP ORIFICE WEIR OUTLET XSECT SUBCATCHMENT DWF INFLOW"
    " RDII GROUNDWATER TIMESERIES PATTERN COORDINATE MAP"
)
_SKIPPED = (
    "TITLE RAINGAGE TEMPERATURE EVAP SUBAREA INFIL AQUIFER SNOWPACK TRANSECT LOSS CONTROL POLLUT LANDUSE"
    " BUILDUP WASHOFF COVERAGE HYDROGRAPH LOADING TREATMENT CURVE REPORT VERTICES POLYGON LABEL SYMBOL"
    " BACKDROP TAG PROFILE LID_CONTROL LID_USAGE GWF ADJUST EVENT STREET INLET END"
)
_SECTION = re.compile(r"\[(" + "|".join(f"{_READ} {_SKIPPED}".split()) + ")", re.IGNORECASE)
_FIELD = re.compile(r'"([^"]*)"?|([^\s\x00\x1a]+)')
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


class Row(NamedTuple):
    line: int
    fields: list[str]

    @property
    def key(self) -> str:
        """The name in its first field; SWMM ignores the case of names."""
        return self.word(0)

    def text(self, at: int) -> str:
        return self.fields[at] if at < len(self.fields) else ""

    def word(self, at: int) -> str:
        return self.text(at).upper()


def as_number(text: str) -> float | None:
    return float(text) if _NUMBER.fullmatch(text) and math.isfinite(float(text)) else None


class SwmmText:
    """A model's rows by section, and the errors and notices met while reading them."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.problems: list[Problem] = []
        self.notices: list[Problem] = []
        self._rows: dict[str, list[Row]] = defaultdict(list)
        section, wanted = "", set(_READ.split())
        for number, line in enumerate(text.split("\n"), 1):
            data = line.partition(";")[0].strip()
            if found := _SECTION.match(data):
                section = found[1].upper()
                if section == "END":
                    break
            elif data.startswith("[") and section != "TITLE":
                section = ""
                cause = Text("{s} no es una sección de SWMM.", "{s} is not a SWMM section.")
                remedy = Text("Corrija su nombre, en inglés, o quítela.", "Correct its name or remove it.")
                self.refuse(number, cause.format(s=quoted(data)), remedy)
            elif section in wanted and (fields := [a or b for a, b in _FIELD.findall(data)]):
                self._rows[section].append(Row(number, fields))

    def rows(self, section: str) -> list[Row]:
        return self._rows[section]

    def refuse(self, line: int | None, cause: Text, remedy: Text) -> None:
        self.problems.append(Problem(Place(self.name, line), cause, remedy))

    def notice(self, line: int | None, cause: Text, remedy: Text | None = None) -> None:
        self.notices.append(Problem(Place(self.name, line), cause, remedy))

    def number(self, row: Row, at: int, default: float | None = None, *, positive: bool = False) -> float:
        """A field's figure. A faulty one is reported, and stands as 1 so that reading can go on."""
        text = row.text(at)
        if not text and default is not None:
            return default
        value = as_number(text)
        if value is not None and (value > 0 or not positive):
            return value
        if not text:
            cause = Text("al renglón de {i} le faltan columnas.", "the row of {i} is short of columns.")
            remedy = Text("Guarde de nuevo el modelo desde SWMM.", "Save the model again from SWMM.")
        elif value is None:
            cause = Text("{i}: {t} no es un número.", "{i}: {t} is not a number.")
            remedy = Text("SWMM usa punto decimal: 12.5.", "SWMM uses a decimal point: 12.5.")
        else:
            cause = Text("{i}: {t} no es posible.", "{i}: {t} is not possible.")
            remedy = Text("Debe ser mayor que cero.", "It must be greater than zero.")
        self.refuse(row.line, cause.format(i=quoted(row.fields[0]), t=quoted(text)), remedy)
        return 1.0

    def option(self, name: str, allowed: tuple[str, ...]) -> str | None:
        """The last value given to an option."""
        row = next((row for row in reversed(self.rows("OPTION")) if row.key == name), None)
        if row and row.word(1) not in allowed:
            cause = Text("{t} no es un valor de {o}.", "{t} is not a value of {o}.")
            remedy = Text("Use uno de estos: {a}.", "Use one of these: {a}.").format(a=", ".join(allowed))
            self.refuse(row.line, cause.format(t=quoted(row.text(1)), o=name), remedy)
            return allowed[0]
        return row.word(1) if row else None

    def index(self, *sections: str) -> dict[str, tuple[str, Row]]:
        """The section and row of each element, by name, in the file's order."""
        found: dict[str, tuple[str, Row]] = {}
        for row, section in sorted((row, name) for name in sections for row in self.rows(name)):
            if found.setdefault(row.key, (section, row))[1] is not row:
                cause = Text("el nombre {i} ya está en la línea {n}.", "the name {i} is already on line {n}.")
                remedy = Text("Dé a cada elemento un nombre distinto.", "Give each element its own name.")
                self.refuse(row.line, cause.format(i=quoted(row.fields[0]), n=found[row.key][1].line), remedy)
        return found

    def unknown(self, row: Row, at: int) -> None:
        """Report that a field names nothing in the model."""
        self.refuse(
            row.line,
            Text("{t} no existe en el modelo.", "{t} is not in the model.").format(t=quoted(row.text(at))),
            Text("Corrija el nombre o agregue ese elemento.", "Correct the name or add that element."),
        )
