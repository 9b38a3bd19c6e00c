"""Checked packs, kept between runs under the hash of their files."""

from contextlib import suppress
from typing import Any

from hidronorma import cache
from hidronorma.rulebook.model import Pack
from hidronorma.units.algebra import keep_answers


def recall(digest: str) -> Pack | None:
    if body := cache.recall("pack", digest):
        with suppress(ValueError):
            return Pack.model_validate_json(body)
    return None


def remember(pack: Pack) -> None:
    """Keep a pack, less its examples, which a check does not need."""
    # Empty lists are written out: pydantic reads one faster than it copies a default.
    examples: Any = {"__all__": {"examples": {"__all__"}, "given": {"__all__"}}}
    body = pack.model_dump_json(exclude_none=True, exclude={"rules": examples, "values": examples})
    cache.remember("pack", pack.digest, body.encode())
    keep_answers()
