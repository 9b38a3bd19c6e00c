"""Telling what a file is from its content, whatever its name says."""

import re
from typing import Literal

from hidronorma.text import Text

ZIP = b"PK\x03\x04"
COMPOUND = b"\xd0\xcf\x11\xe0"  # An .xls or .doc file, or a workbook with a password.

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")

_SECTION = re.compile(r"\n[ \t]*\[([A-Za-z_]+)\]")  # Far quicker to search for than `^`.
_SWMM_OPTION = re.compile(r"^[ \t]*(FLOW_UNITS|FLOW_ROUTING|LINK_OFFSETS)\s", re.MULTILINE | re.IGNORECASE)
_SWMM_SECTIONS = {"CONDUITS", "OUTFALLS", "XSECTIONS", "SUBCATCHMENTS", "RAINGAGES"}
_EPANET_SECTIONS = {"PIPES", "RESERVOIRS", "TANKS", "VALVES", "DEMANDS"}

ACCEPTED = Text(
    "Entregue un proyecto (.yaml, .json, .xlsx) o un modelo de EPANET o SWMM (.inp);"
    " «hidronorma init» crea una plantilla.",
    "Hand in a project (.yaml, .json, .xlsx) or an EPANET or SWMM model (.inp);"
    " «hidronorma init» makes a starter.",
)
_FOREIGN: list[tuple[tuple[bytes, ...], tuple[str, ...], Text]] = [
    ((b"%PDF-",), (".pdf",), Text("un documento PDF", "a PDF document")),
    ((b"AC10",), (".dwg", ".dxf"), Text("un dibujo de CAD", "a CAD drawing")),
    ((b"{\\rtf",), (".doc", ".docx", ".odt"), Text("un documento de texto", "a word-processor document")),
    ((b"\x89PNG", b"\xff\xd8\xff"), (), Text("una imagen", "an image")),
    ((b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b"), (".zip",), Text("un archivo comprimido", "a compressed archive")),
    ((), (".shp", ".kml", ".kmz", ".gpkg"), Text("una capa geográfica", "a map layer")),
]


def foreign(name: str, content: bytes) -> tuple[Text, Text] | None:
    """The cause and the remedy, where a file is of a kind that is never an input. `{f}` is its name."""
    name, start = name.lower(), content[:512]
    binary = b"\0" in start
    if b"<EPANET2>" in start[:24] or (name.endswith(".net") and binary):
        return (
            Text("{f} es un proyecto binario de EPANET (.net).", "{f} is a binary EPANET project (.net)."),
            Text(
                "Ábralo en EPANET, use Archivo > Exportar > Red (File > Export > Network) y use el .inp.",
                "Open it in EPANET, use File > Export > Network, and hand in the .inp.",
            ),
        )
    for signatures, suffixes, what in _FOREIGN:
        signed = start.startswith(signatures) and (binary or not start.startswith(b"AC10"))
        if signed or name.endswith(suffixes):
            cause = (
                Text("{f} es ", "{f} is ")
                + what
                + Text(", que no se puede revisar.", ", which cannot be checked.")
            )
            return cause, ACCEPTED
    return None


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, COMPOUND))


def model_format(text: str) -> Literal["epanet", "swmm"] | None:
    """Which program a model's text is for, by the sections that only one of them has."""
    sections = {name.upper() for name in _SECTION.findall("\n" + text)}
    if "PIPES" not in sections and (sections & _SWMM_SECTIONS or (sections and _SWMM_OPTION.search(text))):
        return "swmm"
    return "epanet" if sections & {*_EPANET_SECTIONS, "JUNCTIONS"} else None
