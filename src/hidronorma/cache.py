"""What is kept between runs, under the hash of its content's sources and of this program.

A missing, stale or damaged entry only costs time. `HIDRONORMA_CACHE` moves the folder; empty, it
turns the cache off.
"""

import hashlib
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from hidronorma.output import write_atomically

_KEPT = 48  # Entries of each kind.


@cache
def program_digest() -> str:
    digest = hashlib.sha256()
    for folder, folders, names in os.walk(Path(__file__).parent):
        folders[:] = sorted(name for name in folders if name not in ("__pycache__", "data"))
        for name in sorted(name for name in names if name.endswith(".py")):
            digest.update(Path(folder, name).read_bytes())
    return digest.hexdigest()


def folder() -> Path | None:
    if (chosen := os.environ.get("HIDRONORMA_CACHE")) is not None:
        return Path(chosen) if chosen else None
    from platformdirs import user_cache_path

    return user_cache_path("hidronorma", False)


def _entry(kind: str, key: str) -> Path | None:
    home, digest = folder(), hashlib.sha256((key + program_digest()).encode()).hexdigest()
    return home and home / f"{kind}-{digest[:32]}.cache"


def _seal(body: bytes) -> bytes:
    return hashlib.sha256(body).hexdigest().encode()


def recall(kind: str, key: str) -> bytes | None:
    if entry := _entry(kind, key):
        with suppress(OSError):
            seal, _, body = entry.read_bytes().partition(b"\n")
            if seal == _seal(body):
                return body
    return None


def remember(kind: str, key: str, body: bytes) -> None:
    if entry := _entry(kind, key):
        with suppress(OSError):
            entry.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(entry, _seal(body) + b"\n" + body)
            for old in sorted(entry.parent.glob(f"{kind}-*.cache"), key=os.path.getmtime)[:-_KEPT]:
                old.unlink()
