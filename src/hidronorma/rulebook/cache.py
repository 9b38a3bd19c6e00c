"""Checked packs, kept between runs under the hash of their files and of this program.

A missing, stale or damaged entry only costs time. `HIDRONORMA_CACHE` moves the folder; empty, it
turns the cache off.
"""

import hashlib
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

from hidronorma.output import write_atomically
from hidronorma.rulebook.model import Pack

_KEPT = 24


@cache
def program_digest() -> str:
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parent.parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _entry(digest: str) -> Path | None:
    folder = os.environ.get("HIDRONORMA_CACHE")
    if folder == "":
        return None
    key = hashlib.sha256((digest + program_digest()).encode()).hexdigest()
    return (Path(folder) if folder else user_cache_path("hidronorma", False)) / f"pack-{key[:32]}.json"


def recall(digest: str) -> Pack | None:
    if entry := _entry(digest):
        with suppress(OSError, ValueError):
            seal, _, body = entry.read_bytes().partition(b"\n")
            if seal == hashlib.sha256(body).hexdigest().encode():
                return Pack.model_validate_json(body)
    return None


def remember(pack: Pack) -> None:
    """Keep a pack, less its examples, which a check does not need."""
    if entry := _entry(pack.digest):
        examples = {"__all__": {"examples", "given"}}
        body = pack.model_dump_json(exclude_defaults=True, exclude={"rules": examples, "values": examples})
        with suppress(OSError):
            entry.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(entry, f"{hashlib.sha256(body.encode()).hexdigest()}\n{body}".encode())
            for old in sorted(entry.parent.glob("pack-*.json"), key=os.path.getmtime)[:-_KEPT]:
                old.unlink()
