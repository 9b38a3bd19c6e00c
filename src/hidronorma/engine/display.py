"""Figures as they are printed. Nothing here is ever compared."""

import math
import re
from functools import lru_cache

from hidronorma.engine.result import Measure
from hidronorma.text import Text, both

DIGITS = 4
RELATIONS = {">=": "≥", "<=": "≤", ">": ">", "<": "<", "==": "=", "!=": "≠", "agrees": "≈", "covers": "≥"}

_WORDS = {
    "es": {"in": "pulg", "day": "día", "days": "días", "year": "año", "years": "años", "lps": "L/s"},
    "en": {
        **{"pulg": "in", "día": "day", "días": "days", "año": "year", "años": "years", "lps": "L/s"},
        **{"hab": "inh.", "msnm": "m a.s.l.", "mca": "m H₂O", "semanas": "weeks", "meses": "months"},
    },
}


def number(value: float, digits: int = DIGITS) -> str:
    """With at least that many significant digits, every whole digit, and no trailing zeros."""
    if abs(value) < 1e-8:  # What is left of a sum that closes, or of no flow.
        return "0"
    if abs(value) < 1e-5:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


@lru_cache(maxsize=256)
def unit_name(label: str | None, language: str) -> str:
    words = _WORDS["en" if language == "en" else "es"]
    label = re.sub(r"[^\W\d_]+", lambda word: words.get(word[0], word[0]), label or "")
    return re.sub(r"(?<=[a-z])([23])(?![0-9])", lambda power: "²³"[int(power[1]) - 2], label)


def _with_unit(figure: str, label: str | None) -> Text:
    gap = "" if label == "°" else "\u00a0"
    return Text(*(f"{figure}{gap}{unit_name(label, language)}".rstrip("\u00a0") for language in ("es", "en")))


def shown(measure: Measure | None, digits: int = DIGITS) -> Text:
    """A measure in words: a figure, a range, a choice, or that it is unknown."""
    if measure is None:
        return Text("sin dato", "unknown")
    if measure.text:
        return measure.text
    if measure.unit == "msnm":  # A level is read to the centimetre.
        digits += 2
    low, high = (None if end is None else number(end, digits) for end in (measure.low, measure.high))
    if low and high and low != high:
        span = _with_unit(high, measure.unit)
        return Text(f"{low} a {span.es}", f"{low} to {span.en}")
    if bool(low) != bool(high):
        figure = _with_unit(low or high or "", measure.unit)
        return figure + (Text(" o más", " or more") if low else Text(" o menos", " or less"))
    if isinstance(measure.value, bool | str):
        return both(measure.value)
    return _with_unit(number(measure.value, digits) if measure.value is not None else low or "", measure.unit)


def digits_to_differ(actual: Measure | None, limit: Measure | None) -> int:
    """Enough digits for a failing figure not to print as its limit."""
    a, b = (measure.value if measure else None for measure in (actual, limit))
    if not (isinstance(a, float) and isinstance(b, float)):
        return DIGITS
    return next((digits for digits in range(DIGITS, 13) if number(a, digits) != number(b, digits)), DIGITS)


def passing_value(limit: Measure, relation: str, digits: int = DIGITS) -> Text:
    """The limit, rounded towards the side that passes; of a range, the end that surely does."""
    floor = relation in (">=", ">", "covers")
    value = next((v for v in (limit.high if floor else limit.low, limit.value) if isinstance(v, float)), None)
    if not value or relation in ("==", "!=", "agrees"):
        return shown(limit, digits)
    places = digits + (2 if limit.unit == "msnm" else 0) - 1 - math.floor(math.log10(abs(value)))
    scaled = round(value * 10 ** max(0, places), 6)
    return shown(
        Measure((math.ceil if floor else math.floor)(scaled) / 10 ** max(0, places), limit.unit), digits
    )
