"""The appearance of the sheets of .xlsx and .ods files, which the library that reads values leaves out."""

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

from hidronorma.readers.appearance import BUILT_IN_FORMATS, Appearance, Position, Style, style_of
from hidronorma.readers.cells import MAX_ROWS

Attributes = dict[str, str]
Parts = dict[str, bytes]  # The members of the archive, by their names in lower case.

_MAX_COLUMNS = 16_384


def _parse(
    content: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.EntityDeclHandler = refuse
    parser.Parse(content, True)


def _tags(content: bytes) -> list[tuple[str, Attributes]]:
    """The opening tags of a small part, without prefixes."""
    found: list[tuple[str, Attributes]] = []

    def start(tag: str, attributes: Attributes) -> None:
        found.append((tag.rpartition(":")[2], {k.rpartition(":")[2]: v for k, v in attributes.items()}))

    _parse(content, start)
    return found


@lru_cache(maxsize=1024)
def _column(name: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(name.upper()[:7]))) - 1


def _position(reference: str) -> Position:
    name = reference.rstrip("0123456789")
    return int(reference[len(name) :]) - 1, _column(name)


class Xlsx:
    def __init__(self, parts: Parts) -> None:
        self.parts = parts
        links = _tags(parts["xl/_rels/workbook.xml.rels"])
        targets = {a["Id"]: a["Target"] for tag, a in links if tag == "Relationship"}
        book = _tags(parts["xl/workbook.xml"])
        self.paths = {
            a["name"]: posixpath.normpath(posixpath.join("/xl", targets[a["id"]]))[1:].lower()
            for tag, a in book
            if tag == "sheet" and a.get("id") in targets
        }
        # Programs that cannot calculate set this, and save 0 as the result of every formula.
        self.uncalculated = any(a.get("fullCalcOnLoad") in ("1", "true") for _, a in book)
        codes = dict(BUILT_IN_FORMATS)
        self.styles: dict[str | None, Style | None] = {}
        section = ""
        for tag, attributes in _tags(parts.get("xl/styles.xml", b"<none/>")):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif (section, tag) == ("cellXfs", "xf"):
                code = codes.get(int(attributes.get("numFmtId", 0)), "")
                self.styles[str(len(self.styles))] = style_of(code)

    def appearance(self, sheet: str) -> Appearance:
        found, styles = Appearance(), self.styles
        row = column = -1
        cell: Attributes = {}

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal row, column, cell
            if ":" in tag:
                tag = tag.rpartition(":")[2]
            if tag == "c":
                cell = attributes
                row, column = _position(cell["r"]) if "r" in cell else (row, column + 1)
            elif tag == "v" or tag == "is":
                if row > found.lowest[0] or column > found.rightmost[1]:
                    found.reach((row, column))
                if cell.get("t") == "e":
                    found.errors.add((row, column))
                elif style := styles.get(cell.get("s")):
                    found.styles[row, column] = style
            elif tag == "row":
                row, column = int(attributes.get("r", row + 2)) - 1, -1
                if attributes.get("hidden") in ("1", "true"):
                    found.hidden_rows.append(row)
            elif tag == "f" and cell and cell.get("t") != "str":
                found.reach((row, column))
                found.formulas.add((row, column))
            elif tag == "extLst":  # Its formulas are those of validations and conditional formats.
                cell = {}
            elif tag == "col" and attributes.get("hidden") in ("1", "true"):
                found.hidden_columns += range(int(attributes["min"]) - 1, min(int(attributes["max"]), 1000))
            elif tag == "mergeCell" and ":" in attributes["ref"]:
                first, last = attributes["ref"].split(":")
                found.merged.append((_position(first), _position(last)))

        _parse(self.parts[self.paths[sheet]], start)
        return found


@lru_cache(maxsize=4096)
def _shown_style(shown: str, value: str, kind: str) -> Style | None:
    """The style of an .ods cell, from the text that it shows."""
    if kind == "date":
        return Style(month=True) if re.fullmatch(r"[^\W\d]+\.?[- ]\d+", shown) else None
    match = re.fullmatch(r"-?(\d+ ?\+ ?)?([\d.,]+)(.*)", shown)
    if kind == "percentage" or not match:
        return Style(percent=True, unit="%") if kind == "percentage" else None
    whole, _, decimals = match[2].replace(",", ".").rpartition(".")
    if not whole or not decimals.isdecimal() or (len(decimals) == 3 and abs(float(value)) >= 1000):
        code = "0" * len(match[2]) if match[2].startswith("0") else "0"
    else:
        code = "0." + "0" * len(decimals)
    return style_of(("0+00" if match[1] else "") + code + "".join(f"\\{c}" for c in match[3]))


class Ods:
    uncalculated = False

    def __init__(self, parts: Parts) -> None:
        self.sheets: dict[str, Appearance] = {}
        self._found = Appearance()
        self._row = self._column = self._columns = self._height = self._width = 0
        self._cell: Attributes = {}
        self._shown: list[str] = []
        _parse(parts["content.xml"], self._start, self._end, self._shown.append)

    def appearance(self, sheet: str) -> Appearance:
        return self.sheets[sheet]

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            self._cell = attributes
            self._column += self._width
            self._width = int(attributes.get("table:number-columns-repeated", 1))
        elif tag == "text:p":
            self._cell["text:p"] = ""  # Even if empty, it is the saved result of a formula.
            self._shown.clear()
        elif tag == "table:table-row":
            self._row += self._height
            self._height = int(attributes.get("table:number-rows-repeated", 1))
            self._column = self._width = 0
            if attributes.get("table:visibility", "visible") != "visible":
                self._found.hidden_rows += range(self._row, self._row + min(self._height, 1000))
        elif tag == "table:table-column":
            count = int(attributes.get("table:number-columns-repeated", 1))
            if attributes.get("table:visibility", "visible") != "visible":
                self._found.hidden_columns += range(self._columns, min(self._columns + count, 1000))
            self._columns += count
        elif tag == "table:table":
            self._found = self.sheets.setdefault(attributes.get("table:name", ""), Appearance())
            self._row = self._height = self._columns = 0

    def _end(self, tag: str) -> None:
        if tag not in ("table:table-cell", "table:covered-table-cell"):
            return
        cell, found, row, column = self._cell, self._found, self._row, self._column
        shown = "".join(self._shown).strip()
        self._shown.clear()
        kind = cell.get("office:value-type", "")
        if not (kind or shown or "table:formula" in cell):
            return
        found.reach((row + self._height - 1, column + self._width - 1))
        if row + self._height > MAX_ROWS or column + self._width > _MAX_COLUMNS:
            return
        if "table:number-rows-spanned" in cell:
            last = row + int(cell["table:number-rows-spanned"]) - 1
            found.merged.append(((row, column), (last, column)))
        error = cell.get("calcext:value-type") == "error"
        unsaved = "table:formula" in cell and not kind and "text:p" not in cell
        style = None if kind in ("", "string") else _shown_style(shown, cell.get("office:value", "0"), kind)
        if (error or unsaved or style) and self._height * self._width <= MAX_ROWS:
            block = [(row + r, column + c) for r in range(self._height) for c in range(self._width)]
            if error:
                found.errors.update(block)
            elif style:
                found.styles.update(dict.fromkeys(block, style))
            else:
                found.formulas.update(block)
