"""Checked packs, kept between runs under the hash of their files."""

from contextlib import suppress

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
    examples = {"__all__": {"examples", "given"}}
    body = pack.model_dump_json(exclude_defaults=True, exclude={"rules": examples, "values": examples})
    cache.remember("pack", pack.digest, body.encode())
    keep_answers()
