"""A copy's text as lines, and the pages they are on."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hidronorma.text import plain

MARGIN = 3  # Lines at a page's head or foot that may be a header or footer.
RUNNING_LENGTH = 60  # Of a line that could mark the pages of a text with no page breaks.

_MARKUP = re.compile(r"</?(?:b|i|u|em|strong)>|\*\*|^\s*#+\s")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FOLIO = re.compile(r"\W*(?:(?:pagina|pag|page|hoja)\W*|[ivx]+ ?- ?)?(\d{1,4})(?: ?(?:de|of|/) ?\d+)?\W*")

Pagination = list[int | None]  # The printed page of each line.


def _tidy(line: str) -> str:
    """Without the emphasis that a converter to Markdown adds."""
    line = re.sub(r"\s*<sup>(.*?)</sup>", r"^\1", _CONTROL.sub("", line))
    return _MARKUP.sub("", line).replace("\u00a0", " ").strip(" ")


def _shape(line: str) -> str:
    """What a header keeps from page to page."""
    return " ".join(re.sub(r"\d+", "0", plain(line)).split())


@dataclass
class Document:
    sheets: list[str]  # The text of each page of the file; one, if it has no page breaks.

    @cached_property
    def _rows(self) -> list[list[str]]:
        return [[line for line in map(_tidy, sheet.split("\n")) if line.strip()] for sheet in self.sheets]

    @cached_property
    def lines(self) -> list[str]:
        """Those that are not blank."""
        return [line for rows in self._rows for line in rows]

    @cached_property
    def sheet_of(self) -> list[int]:
        """For each line, the page of the file, from 1."""
        return [sheet for sheet, rows in enumerate(self._rows, 1) for _ in rows]

    @cached_property
    def _margins(self) -> list[int]:
        near = [min(at, len(rows) - 1 - at) < MARGIN for rows in self._rows for at in range(len(rows))]
        return [at for at, is_near in enumerate(near) if is_near]

    @cached_property
    def furniture(self) -> set[int]:
        """The lines that are page headers, footers or numbers."""
        shapes = {at: _shape(self.lines[at]) for at in self._margins}
        seen = Counter(shape for shape, _ in {(shape, self.sheet_of[at]) for at, shape in shapes.items()})
        return {at for at, shape in shapes.items() if seen[shape] >= max(3, len(self.sheets) / 3)}

    @property
    def has_text(self) -> bool:
        """A scan has none, or only a stamp on each page and a typed cover."""
        body = (line for at, line in enumerate(self.lines) if at not in self.furniture)
        return sum(len(re.findall(r"[^\W\d_]", line)) for line in body) >= 40 * len(self.sheets)

    def folios(self) -> Pagination:
        """The page numbers that the pages themselves show."""
        found = ((at, _FOLIO.fullmatch(plain(self.lines[at]))) for at in sorted(self.furniture))
        numbers = {self.sheet_of[at]: int(match[1]) for at, match in found if match}
        return [numbers.get(sheet) for sheet in self.sheet_of]

    def running_lines(self) -> Iterator[set[int]]:
        """Each set of recurring lines that could be the footers of a text with no page breaks."""
        short = {at: _shape(line) for at, line in enumerate(self.lines) if len(line) <= RUNNING_LENGTH}
        for shape, count in Counter(short.values()).most_common(12):
            if count >= 3:  # A footer of two lines is sometimes read as one.
                yield {at for at, other in short.items() if other == shape or other.endswith(f" {shape}")}
