"""The reports' own words, from `reports/wording`."""

import json
from functools import cache
from typing import Any

import yaml

from hidronorma.cache import recall, remember
from hidronorma.resources import REPORTS
from hidronorma.text import Text


@cache
def phrases() -> dict[str, dict[str, Any]]:
    files = [path.read_text(encoding="utf-8") for path in sorted((REPORTS / "wording").glob("*.yaml"))]
    if not (body := recall("wording", "".join(files))):
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        body = json.dumps(
            {key: text for file in files for key, text in yaml.load(file, loader).items()}
        ).encode()
        remember("wording", "".join(files), body)
    found: dict[str, dict[str, Any]] = json.loads(body)
    return found


class Wording:
    """`say("key", n=2)` in one language. A phrase with two forms is singular where `n` is 1."""

    def __init__(self, language: str) -> None:
        self.language = "en" if language == "en" else "es"

    def __call__(self, key: str, **values: object) -> str:
        phrase: str | list[str] = phrases()[key][self.language]
        if isinstance(phrase, list):
            phrase = phrase[values.get("n") != 1]
        return phrase.format(**{name: self.of(value) for name, value in values.items()})

    def of(self, value: object) -> str:
        """Any value as text in this language."""
        if isinstance(value, Text):
            return value[self.language]
        return f"{value:,}" if isinstance(value, int) else "" if value is None else str(value)

    def listing(self, items: list[str], most: int = 8) -> str:
        """`a, b y c`, or the first ones and how many it hides."""
        if len(items) > most + 1:
            return self("list_and_more", items=", ".join(items[:most]), n=len(items) - most)
        return self("list_and", items=", ".join(items[:-1]), last=items[-1]) if items[1:] else "".join(items)


def capital(text: str) -> str:
    at = 1 if text.startswith("¿") else 0
    return text[:at] + text[at : at + 1].upper() + text[at + 1 :]
