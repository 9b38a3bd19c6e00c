"""Wording in both languages, and the comparison of what people type."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar, Literal

Language = Literal["es", "en"]

_RUNS = re.compile(r"([0-9]{1,15})|([^0-9]+)")
FILLERS = frozenset({"de", "del", "la", "el", "los", "las"})


@dataclass(frozen=True, slots=True)
class Text:
    """The same thing said in Spanish and in English."""

    __pydantic_config__: ClassVar = {"extra": "forbid"}

    es: str
    en: str

    def __getitem__(self, language: str) -> str:
        return self.en if language == "en" else self.es

    def __add__(self, other: "Text | str") -> "Text":
        other = both(other)
        return Text(self.es + other.es, self.en + other.en)

    def format(self, **values: object) -> "Text":
        """Fill the placeholders; a `Text` value goes in in the matching language."""
        texts = {name: both(value) for name, value in values.items()}
        return Text(
            self.es.format(**{name: text.es for name, text in texts.items()}),
            self.en.format(**{name: text.en for name, text in texts.items()}),
        )


def both(value: object) -> Text:
    """A value that reads the same in both languages."""
    return value if isinstance(value, Text) else Text(str(value), str(value))


def joined(parts: Iterable[Text | str], separator: str = ", ") -> Text:
    texts = [both(part) for part in parts]
    return Text(separator.join([t.es for t in texts]), separator.join([t.en for t in texts]))


def plain(text: str) -> str:
    """Lower case, without accents."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).lower()


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """The form in which keys and choices are compared: `Cota de Terreno` is `cota_terreno`."""
    words = re.findall(r"[^\W_]+", plain(text))
    return "_".join([word for word in words if word not in FILLERS] or words)


def closest(word: str, candidates: Iterable[str]) -> str | None:
    """The candidate that a misspelt word most likely stands for."""
    import difflib

    folded = {fold(candidate): candidate for candidate in candidates}
    found = difflib.get_close_matches(fold(word[:100]), folded, n=1, cutoff=0.7)
    return folded[found[0]] if found else None


def natural(text: str) -> str:
    """A sort key that puts `2` before `10`, `1.2` before `1.10`, and figures before words."""
    stem = text.rstrip("0123456789")  # Most ids are one stem, such as `TUBO-`, and a number.
    digits = text[len(stem) :]
    if 0 < len(digits) <= 15:
        return _natural(stem) + _figure_key(digits)
    return _natural(text)


def _figure_key(digits: str) -> str:
    return f"0{digits.zfill(15)}{digits}\0"


@lru_cache(maxsize=256)
def _natural(text: str) -> str:
    runs = _RUNS.findall(text)
    return "".join([_figure_key(digits) if digits else f"1{rest}\0" for digits, rest in runs])


def quoted(text: str) -> str:
    """A user's text as messages show it: on one line, and short."""
    text = "".join(c if c.isprintable() else " " for c in text[:61])
    return f"«{text[:60]}…»" if len(text) > 60 else f"«{text}»"
