"""Reduce the text of an EPANET input file to the rows that bear on its hydraulics, in plain ASCII."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, groupby
from operator import attrgetter
from typing import NamedTuple

from hidronorma.hydraulics.epanet_engine import Complaint

NODE_SECTIONS = ("JUNCTIONS", "RESERVOIRS", "TANKS")
LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
_KEPT = {*NODE_SECTIONS, *LINK_SECTIONS, "DEMANDS", "EMITTERS", "LEAKAGE", "STATUS", "PATTERNS", "CURVES"}
_KEPT |= {"CONTROLS", "RULES", "TIMES", "OPTIONS"}
_DROPPED = {"TITLE", "TAGS", "REPORT", "ENERGY", "ROUGHNESS", "QUALITY", "SOURCES", "REACTIONS", "MIXING"}
_DROPPED |= {"COORDINATES", "VERTICES", "LABELS", "BACKDROP"}
_DROPPED_OPTIONS = ("HYDR", "MAP", "VERI", "QUAL")  # The engine knows a keyword by how it begins.
# The engine would skip a shorter row in silence, or make up a length and a diameter for it.
_LEAST_FIELDS = {"PIPES": 6, "PUMPS": 4, "VALVES": 6}
_FIELD = re.compile(r'"([^"]*)"?|([^ \t\x00\x1a]+)')
_PLAIN = re.compile(r"[!#-}]+")
_PLAIN_ROW = re.compile(r"[ \t!#-}]*")
_MAX_LINE, _MAX_FIELD = 980, 100  # More would overrun the engine's buffers.
_FARTHEST = 1e12  # EPANET writes 1e50 for a node that is not on the map.
# Where an error names an element instead of echoing its row.
_NAMED_IN = {225: ("TANKS",), 226: ("PUMPS",), 227: ("PUMPS",), 230: ("CURVES",), 234: NODE_SECTIONS}


@dataclass(frozen=True)
class Problem:
    """One input error: EPANET's code, its English wording, and the line of the original text, from 1."""

    code: int
    message: str
    line: int | None


class ModelError(ValueError):
    """EPANET cannot read the model. `code` and `line` are those of the first of its `problems`."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems
        self.code, self.line = problems[0].code, problems[0].line

    def __str__(self) -> str:
        return "; ".join(f"line {p.line or '?'}: error {p.code}: {p.message}" for p in self.problems)


class Row(NamedTuple):
    section: str
    fields: list[str]
    line: int = 0
    text: str = ""  # As `written` writes it, kept for the model's own rows.


def _lines(text: str) -> list[str]:
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def _split(data: str) -> list[str]:
    if _PLAIN_ROW.fullmatch(data):
        return data.split()
    return [quoted or bare for quoted, bare in _FIELD.findall(data)]


def written(rows: Iterable[Row]) -> str:
    """Rows under their headings. Each ends with its original line number, which an error then echoes."""
    lines, current = [], ""
    for section, fields, line, text in rows:
        if section != current:
            lines.append(f"[{section}]")
            current = section
        lines.append(text or f"{' '.join(fields)} ;{line}")
    return "\n".join([*lines, ""])


def render(*parts: str) -> str:
    """Input for the engine, from parts that `written` gave."""
    return "".join([*parts, "[END]\n"])


class ModelText:
    """The hydraulic `rows` of a model. A field with accents or spaces gets an alias: `~` and a number.

    Names that begin with `~` and a letter are thus free for elements of our own.
    `blocks` holds the same rows, by the heading that they stand under.
    """

    def __init__(self, text: str) -> None:
        self.rows: list[Row] = []
        self._aliases: dict[str, str] = {}
        problems, section = [], ""
        for number, line in enumerate(_lines(text.lstrip("\ufeff")), 1):
            if section not in _KEPT and "[" not in line:
                continue
            data = line.partition(";")[0].strip(" \t")
            if data.startswith("["):
                name = data[1:].partition("]")[0].upper()
                if name == "END":
                    break
                if name in _KEPT or name in _DROPPED:
                    section = name
                elif section != "TITLE":
                    problems.append(Problem(299, f"invalid section keyword {data[:40]}", number))
                    section = ""
            elif section in _KEPT and (fields := self._fields(data)):
                if section == "OPTIONS" and fields[0].upper().startswith(_DROPPED_OPTIONS):
                    continue
                joined = " ".join(fields)
                if len(joined) > _MAX_FIELD and (
                    len(joined) >= _MAX_LINE or max(map(len, fields)) > _MAX_FIELD
                ):
                    problems.append(Problem(214, "too many characters in input line", number))
                elif len(fields) < _LEAST_FIELDS.get(section, 1) or _garbled(section, fields):
                    problems.append(Problem(201, f"syntax error in [{section}] section", number))
                else:
                    self.rows.append(Row(section, fields, number, f"{joined} ;{number}"))
        if problems:
            raise ModelError(problems)
        self.blocks = [(name, list(rows)) for name, rows in groupby(self.rows, attrgetter("section"))]
        self._originals = {alias: name for name, alias in self._aliases.items()}

    def _fields(self, data: str) -> list[str]:
        if _PLAIN_ROW.fullmatch(data):
            return data.split()
        return [
            f if _PLAIN.fullmatch(f) else self._aliases.setdefault(f, f"~{len(self._aliases)}")
            for f in _split(data)
        ]

    def original(self, field: str) -> str:
        """A field as the user wrote it."""
        return self._originals.get(field, field)

    def rows_in(self, *sections: str) -> list[Row]:
        return list(chain.from_iterable(rows for section, rows in self.blocks if section in sections))

    def error(self, complaints: list[Complaint]) -> ModelError:
        """The engine's complaints about all the `rows`, traced back to the original text."""
        rules = {" ".join(row.fields): row.line for row in reversed(self.rows_in("RULES"))}
        first = {(row.section, row.fields[0]): row.line for row in reversed(self.rows)}
        problems = []
        for complaint in complaints:
            words = complaint.message.split()
            named = [first.get((section, words[-1])) for section in _NAMED_IN.get(complaint.code, ())]
            tag = re.search(r";(\d+)$", complaint.echo)
            line = int(tag[1]) if tag else rules.get(complaint.echo) or next(filter(None, named), None)
            problems.append(Problem(complaint.code, " ".join(map(self.original, words)), line))
        return ModelError(problems)


def drawn_points(text: str) -> dict[str, tuple[float, float]]:
    """The map position of each node that has a readable one. Faulty rows are passed over."""
    points, inside = {}, False
    for line in _lines(text):
        if not inside and "[" not in line:
            continue
        data = line.partition(";")[0].strip()
        if data.startswith("["):
            if data.upper().startswith("[END]"):
                break
            inside = data.upper().startswith("[COORDINATES]")
        elif inside:
            try:
                name, x, y = _split(data)[:3]
                east, north = float(x), float(y)
                if abs(east) + abs(north) < _FARTHEST:
                    points[name] = (east, north)
            except ValueError:
                continue
    return points


def _garbled(section: str, fields: list[str]) -> bool:
    """Whether a row holds a quoted section heading, or a time of more parts than the engine has room for."""
    timed = section in ("TIMES", "CONTROLS", "RULES")
    return fields[0].startswith("[") or (timed and any(re.match(r"([-+.\deE]*:){3}", f) for f in fields))
