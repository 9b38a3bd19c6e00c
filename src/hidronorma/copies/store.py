"""The registered copies: for each norm, the file that links open and the text read from it."""

import json
import shutil
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from hidronorma.copies.document import Document
from hidronorma.copies.locating import Locator
from hidronorma.output import write_atomically
from hidronorma.rulebook.model import Citation, Pack
from hidronorma.userdata import copies_folder

PDF, PAGE, _RECORD = "norma.pdf", "norma.html", "copy.json"


@dataclass(frozen=True)
class Copy:
    norm: str
    name: str  # Of the file as the user gave it.
    pdf: bool
    document: Document
    first_page: int | None = None  # The PDF's page that is printed page 1, to link by page alone.

    @property
    def file(self) -> Path:
        return copies_folder() / self.norm / (PDF if self.pdf else PAGE)

    def save(self, content: bytes) -> None:
        """`content` is the PDF, or the page made from a text."""
        record = {"name": self.name, "pdf": self.pdf, "first_page": self.first_page}
        folder = self.file.parent
        folder.mkdir(parents=True, exist_ok=True)
        write_atomically(self.file, content)
        write_atomically(folder / _RECORD, json.dumps(record | {"sheets": self.document.sheets}).encode())
        (folder / (PAGE if self.pdf else PDF)).unlink(missing_ok=True)


def load(norm: str) -> Copy | None:
    """Nothing if there is no copy, or if part of it is gone or damaged."""
    try:
        record = json.loads((copies_folder() / norm / _RECORD).read_bytes())
        document = Document([str(sheet) for sheet in record["sheets"]])
        first = record["first_page"]
        copy = Copy(
            norm, str(record["name"]), bool(record["pdf"]), document, None if first is None else int(first)
        )
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return copy if copy.file.is_file() else None


def remove(norm: str) -> None:
    shutil.rmtree(copies_folder() / norm)


class Finder:
    """A copy held against a pack. Clauses are located on each use, so links follow a pack that changes."""

    def __init__(self, copy: Copy, pack: Pack) -> None:
        self.copy, self.pack = copy, pack
        self._address = copy.file.as_uri()

    @cached_property
    def locator(self) -> Locator:
        return Locator(self.copy.document, self.pack)

    def sheet(self, citation: Citation) -> int | None:
        """The page of the PDF."""
        copy = self.copy
        if copy.first_page is not None:
            sheet = citation.page and citation.page + copy.first_page - 1
            return sheet if sheet and 1 <= sheet <= len(copy.document.sheets) else None
        spot = self.locator.find(citation)
        return copy.document.sheet_of[spot.start] if spot and copy.pdf else None

    def link(self, citation: Citation) -> str | None:
        if self.copy.pdf:
            sheet = self.sheet(citation)
            return f"{self._address}#page={sheet}" if sheet else None
        spot = self.locator.find(citation)
        return f"{self._address}#L{spot.start}" if spot else None

    @property
    def unlinked(self) -> list[str]:
        """The rules whose own citation has no link."""
        return [rule.id for rule in self.pack.rules if not self.link(rule.source)]
