"""Numbers as people write them: `12,547`, `1,5`, `2 1/2`, `½`, `2+135`."""

import math
import re
import unicodedata
from typing import Literal, NamedTuple

from hidronorma.problems import RefusedError
from hidronorma.text import Text, quoted

DecimalMark = Literal[".", ","]

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.([0-9]{1,30}))?")
_STEPS = [0.5 * 10.0**-decimals for decimals in range(31)]
_SIGNS = str.maketrans("−–’´", "--''")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_FRACTION = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+) ?/ ?([0-9]+)")
_STATION = re.compile(r"(?:km?\.? ?)?([0-9]+) ?\+ ?([0-9]{3})(?:[.,]([0-9]+))?(?![0-9])", re.IGNORECASE)
_DIGITS = re.compile(r"((?:[0-9]|[.,](?=[0-9])|(?<=[0-9])[ '](?=[0-9]{3}(?![0-9])))+\.?)([eE][-+]?[0-9]+)?")


class Written(NamedTuple):
    """A number, half of its last written digit, and the text after it."""

    value: float
    step: float
    rest: str
    is_station: bool = False


def _refuse(text: str) -> RefusedError:
    return RefusedError(
        Text("{t} no es un número.", "{t} is not a number.").format(t=quoted(text)),
        Text(
            "Escriba una cifra como 12.5, o deje el dato vacío si no lo conoce.",
            "Write a figure such as 12.5, or leave it empty if it is not known.",
        ),
    )


def _guess_mark(digits: str) -> DecimalMark:
    """Mexico writes `1,500.25`; a comma is decimal only where it cannot separate thousands."""
    if "," not in digits:
        return "," if digits.count(".") > 1 else "."
    if "." in digits:
        return "," if digits.rindex(",") > digits.rindex(".") else "."
    return "." if re.fullmatch(r"[1-9][0-9]{0,2}([,'][0-9]{3})+", digits) else ","


def plain_number(text: str) -> tuple[float, float] | None:
    """The value and the step of a number written as `-12.5`; None for any other text."""
    match = _PLAIN.fullmatch(text)
    return (float(text), _STEPS[len(match[1] or "")]) if match else None


def read_number(text: str, decimal: DecimalMark | None = None) -> Written:
    """The number that `text` starts with. `decimal` is the file's decimal mark, where it is settled."""
    if decimal != "," and (plain := plain_number(text)):
        return Written(*plain, "")
    body = " ".join(text.translate(_SIGNS).split()).lstrip("Øø⌀$ ")
    if len(body) > 100:
        raise _refuse(text)
    if not body.isascii():
        body = _VULGAR.sub(lambda m: " " + unicodedata.normalize("NFKD", m[0]), body)
        body = body.replace("⁄", "/").strip()
    sign = -1.0 if body.startswith("-") else 1.0
    body = body[1:].lstrip() if body[:1] in ("+", "-") else body

    if match := _STATION.match(body):
        decimals = match[3] or ""
        value = int(match[1]) * 1000 + float(f"{match[2]}.{decimals}")
        return Written(sign * value, 0.5 * 10 ** -len(decimals), body[match.end() :].strip(), True)
    if (match := _FRACTION.match(body)) and int(match[3]):
        if len(match[2]) == 2 and match[3] in ("2", "4", "8"):  # `11/2` is usually `1 1/2` run together.
            raise RefusedError(
                Text("la fracción {t} es ambigua.", "the fraction {t} is ambiguous.").format(t=quoted(text)),
                Text("Separe el entero con un espacio: 1 1/2.", "Put a space after the whole number: 1 1/2."),
            )
        value = int(match[1] or 0) + int(match[2]) / int(match[3])
        return Written(sign * value, 0.0, body[match.end() :].strip())
    match = _DIGITS.match(body)
    if not match:
        raise _refuse(text)

    mark = decimal or ("," if match[2] and "." not in match[1] else _guess_mark(match[1]))
    whole, _, decimals = match[1].partition(mark)
    grouped = re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}([., '][0-9]{3})+", whole)
    if not grouped or not re.fullmatch(r"[0-9]*", decimals):
        raise _refuse(text)
    exponent = int(match[2][1:]) if match[2] else 0
    value = float(f"{re.sub('[^0-9]', '', whole) or 0}.{decimals}e{exponent}")
    if not math.isfinite(value) or value > 1e18:
        raise _refuse(text)
    step = 0.5 * 10.0 ** max(-300, min(0, exponent - len(decimals)))
    return Written(sign * value, step, body[match.end() :].strip())
