"""The reports' own words, from `reports/wording`."""

from functools import cache
from typing import Any

import yaml

from hidronorma.resources import REPORTS
from hidronorma.text import Text


@cache
def phrases() -> dict[str, dict[str, Any]]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    files = sorted((REPORTS / "wording").glob("*.yaml"))
    return {key: text for path in files for key, text in yaml.load(path.read_bytes(), loader).items()}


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
