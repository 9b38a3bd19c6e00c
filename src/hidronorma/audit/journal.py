"""Each file's record, on disk as soon as it is known: an audit resumes from it and reads its portfolio there.

There is one journal for each archive, set of options and build of the product, in the user's cache folder.
A missing or damaged one only costs time.
"""

import hashlib
import os
import sqlite3
from collections.abc import Iterable
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from hidronorma import cache
from hidronorma.resources import REPORTS
from hidronorma.version import __version__

_KEPT = 12
_LIBRARIES = ("epanet-plus", "numpy", "pint", "python-calamine")


def product() -> str:
    """What identifies this build: its version, code, data and templates, and the libraries that calculate."""
    digest = hashlib.sha256((__version__ + cache.program_digest()).encode())
    for path in sorted([*Path(__file__).parent.parent.rglob("*.csv"), *REPORTS.rglob("*")]):
        if path.is_file():
            digest.update(path.read_bytes())
    for name in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            digest.update(metadata.version(name).encode())
    return digest.hexdigest()


def journal_file(settings: Iterable[object]) -> Path | None:
    folder = cache.folder()
    if folder is None:
        return None
    key = hashlib.sha256(ascii([product(), *settings]).encode()).hexdigest()
    return folder / f"audit-{key[:32]}.sqlite"


def _connect(file: Path | str) -> sqlite3.Connection:
    database = sqlite3.connect(file, timeout=60, isolation_level=None)
    try:
        # A killed process loses nothing; after a power cut, the check below finds any damage.
        database.execute("PRAGMA synchronous = OFF")
        if database.execute("PRAGMA quick_check").fetchone() != ("ok",):
            raise sqlite3.DatabaseError
        database.execute("CREATE TABLE IF NOT EXISTS records (path BLOB PRIMARY KEY, record BLOB)")
        database.execute("PRAGMA user_version = 1")  # Proves that it can be written.
    except sqlite3.Error:
        database.close()
        raise
    return database


def _open(file: Path) -> sqlite3.Connection:
    file.parent.mkdir(parents=True, exist_ok=True)
    try:
        database = _connect(file)
    except sqlite3.OperationalError:  # Locked or read-only, but sound.
        raise
    except sqlite3.DatabaseError:
        file.unlink()
        database = _connect(file)
    with suppress(OSError):
        for old in sorted(file.parent.glob("audit-*.sqlite"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()
    return database


class Journal:
    def __init__(self, file: Path | None) -> None:
        database = None
        with suppress(OSError, sqlite3.Error):
            database = _open(file) if file else None
        self._database = database or _connect("")  # A temporary file.

    def get(self, path: str) -> bytes | None:
        rows = self._database.execute("SELECT record FROM records WHERE path = ?", [os.fsencode(path)])
        return next((bytes(row[0]) for row in rows.fetchall()), None)

    def put(self, path: str, record: bytes) -> None:
        self._database.execute("REPLACE INTO records VALUES (?, ?)", [os.fsencode(path), record])

    def close(self) -> None:
        self._database.close()
