"""The files under a folder, sorted by name alone into those that may be projects and those that are not."""

import os
import sys
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from hidronorma.audit.records import Skip
from hidronorma.readers.formats import WORKBOOK_SUFFIXES

STRUCTURED = (".yaml", ".yml", ".json")
# Each kind may refer to files of the later ones, so they are opened in this order.
ROUNDS = (STRUCTURED, WORKBOOK_SUFFIXES, (".inp", ".txt"))

_SKIPS: dict[str, Skip] = {
    ".net": "binary_model",
    **dict.fromkeys((".csv", ".tsv"), "table"),
    **dict.fromkeys((".zip", ".rar", ".7z", ".gz", ".tar"), "compressed"),
}


@dataclass
class Listing:
    """Paths from the archive's folder, with forward slashes."""

    rounds: list[list[str]] = field(default_factory=lambda: [[] for _ in ROUNDS])
    skipped: dict[str, Skip] = field(default_factory=dict)
    unreadable: list[str] = field(default_factory=list)  # Folders.

    def add(self, path: str) -> None:
        name = path.rpartition("/")[2]
        suffix = "." + name.rpartition(".")[2].lower()
        if name.startswith(("~$", ".~lock.", "._")):
            self.skipped[path] = "temporary"
            return
        for suffixes, paths in zip(ROUNDS, self.rounds, strict=True):
            if suffix in suffixes:
                paths.append(path)
                return
        self.skipped[path] = _SKIPS.get(suffix, "other")


def identity(path: Path | str) -> str:
    """The same text for every way of naming one file."""
    real = os.path.normcase(os.path.realpath(path))
    return real.lower() if sys.platform == "darwin" else real


def walk(root: Path, leave: Collection[Path] = ()) -> Listing:
    """Everything but the files and folders in `leave`. A linked folder is entered once."""
    listing, seen = Listing(), {identity(path) for path in leave}
    left = {path.name.lower() for path in leave}
    folders: list[str] = [""]
    links: list[str] = []  # Entered last, so that a folder goes by its own name where it has one.
    while folders or links:
        prefix = (folders or links).pop()
        real = identity(root / prefix)
        if prefix and real in seen:
            continue
        seen.add(real)
        try:
            with os.scandir(root / prefix) as found:
                items = sorted((item.name, item.is_dir(), item.is_symlink()) for item in found)
        except OSError:
            listing.unreadable.append(prefix.rstrip("/") or ".")
            continue
        for name, is_folder, is_link in items:
            path = prefix + name
            if name.lower() in left and identity(root / path) in seen:
                continue
            if not is_folder:
                listing.add(path)
            elif name.startswith((".", "$RECYCLE")) or name == "System Volume Information":
                listing.skipped[path + "/"] = "hidden"
            else:
                (links if is_link else folders).append(path + "/")
    return listing
