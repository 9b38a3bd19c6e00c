"""One written value to what its field holds."""

import datetime
import math
import re
from typing import Any

from hidronorma.problems import RefusedError
from hidronorma.project.choices import Choices
from hidronorma.project.fields import Spec
from hidronorma.readers.cells import MONTHS, Day, Faulty, Figure, typed_pair
from hidronorma.text import Text, plain, quoted
from hidronorma.units.magnitudes import read_quantity
from hidronorma.units.numbers import DecimalMark
from hidronorma.units.schedule import read_schedule

YES_NO = Choices(yes="sí | true | verdadero | 1 | x", no="no | false | falso | 0")
_SMALLEST_SIZE = 0.00635 * (1 - 1e-9)  # A quarter of an inch.
ERROR_CELL = RefusedError(
    Text(
        "la celda tiene un error de fórmula, como #¡DIV/0! o #N/D.",
        "the cell holds a formula error, such as #DIV/0! or #N/A.",
    ),
    Text("Corrija la fórmula o escriba el valor.", "Correct the formula or type the value."),
)


def read_value(
    spec: Spec, text: str, unit: str = "", decimal: DecimalMark | None = None
) -> tuple[Any, float]:
    """The value, and half of its last written digit where it is a figure."""
    if isinstance(text, Faulty):
        raise text.refusal
    if spec.magnitude:
        if isinstance(text, Day):
            raise _made_a_date(text, Text("la cifra", "the figure"))
        value, step, _ = read_quantity(text, spec.magnitude, unit, decimal)
        _check_range(spec, value, text)
        return value, step
    if spec.choices:
        return spec.choices.read(as_name(text)), 0.0
    if spec.type == "flag":
        return YES_NO.read(as_name(text)) == "yes", 0.0
    if spec.type == "date":
        return _read_date(text), 0.0
    if spec.type == "schedule":
        return read_schedule(_typed_hours(text)), 0.0
    if isinstance(text, Day) and (spec.name in ("id", "elements") or spec.type == "reference"):
        raise _made_a_date(text, Text("el id", "the id"))
    return as_name(text), 0.0


def as_name(text: str) -> str:
    """A cell as plain text. The number 1 is `1`, however many decimals it is shown with."""
    return re.sub(r"\.0+$", "", str(text)) if isinstance(text, Figure) else str(text)


def _made_a_date(text: str, wanted: Text) -> RefusedError:
    return RefusedError(
        Text("Excel convirtió el dato en la fecha {t}.", "Excel turned the value into the date {t}.").format(
            t=quoted(text)
        ),
        Text(
            "Dé a la celda formato de texto y escriba de nuevo {w}.",
            "Format the cell as text and type {w} again.",
        ).format(w=wanted),
    )


def _typed_hours(text: str) -> str:
    """What was typed, where Excel made a date of it. `6-12` and `12-6` can give the same date."""
    pair = typed_pair(text)
    if not pair:
        if re.fullmatch(r"\d+([-/])\d+\1\d+( [\d:]+)?", text):
            raise _made_a_date(text, Text("el horario", "the schedule"))
        return text
    first, second, certain = pair
    if not certain:
        options = Text("el horario: {a} a {b} o {b} a {a}", "the schedule: {a} to {b} or {b} to {a},")
        raise _made_a_date(text, options.format(a=first, b=second))
    return f"{first}-{second}"


def split_list(spec: Spec, text: str) -> list[str]:
    """The items of a list written in one cell. Between figures a comma needs its space: `1,500`."""
    if isinstance(text, Faulty | Day) or ("," not in text and ";" not in text):
        return [text]
    separator = ";" if ";" in text else r",\s" if spec.magnitude else ","
    return [item.strip() for item in re.split(separator, text) if item.strip()] or [text]


def surely_possible(spec: Spec) -> tuple[float, float]:
    """Between these, a figure needs no `_check_range`."""
    assert spec.magnitude
    least = {"any": -math.inf, "non_negative": 0.0, "positive": math.ulp(0.0)}[spec.sign]
    return _SMALLEST_SIZE if spec.magnitude.nominal else least, math.inf if spec.most is None else spec.most


def _check_range(spec: Spec, value: float, text: str) -> None:
    assert spec.magnitude
    if spec.sign == "positive" and value <= 0:
        remedy = Text("Debe ser mayor que cero.", "It must be greater than zero.")
    elif spec.sign == "non_negative" and value < 0:
        remedy = Text("No puede ser negativo.", "It cannot be negative.")
    elif spec.magnitude.nominal and 0 < value < _SMALLEST_SIZE:
        remedy = Text("Ningún tubo es tan delgado: ¿son pulgadas?", "No pipe is that thin: are these inches?")
    elif spec.most is not None and value > spec.most * (1 + 1e-9):
        remedy = Text("No puede pasar de {m}; revise la unidad.", "It cannot exceed {m}; check the unit.")
        remedy = remedy.format(m=f"{spec.most / spec.magnitude.unit.factor:g} {spec.magnitude.label}".strip())
    else:
        return
    raise RefusedError(Text("{t} no es posible.", "{t} is not possible.").format(t=quoted(text)), remedy)


def _read_date(text: str) -> datetime.date:
    """A date, year first or, as in Mexico, day first."""
    try:
        if match := re.fullmatch(r"(\d{4})[-/](\d{1,2})[-/](\d{1,2})([T ][\d:.]+Z?)?", text):
            return datetime.date(int(match[1]), int(match[2]), int(match[3]))
        if match := re.fullmatch(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})( [\d:]+)?", text):
            return datetime.date(int(match[3]), int(match[2]), int(match[1]))
        match = re.fullmatch(
            r"(\d{1,2})(?: de |[-/ ])([a-z]{3})[a-z]*\.?(?: del? |[-/ ])(\d{4})", plain(text)
        )
        if match and match[2] in MONTHS:
            return datetime.date(int(match[3]), MONTHS[match[2]], int(match[1]))
    except ValueError:
        pass
    raise RefusedError(
        Text("{t} no es una fecha.", "{t} is not a date.").format(t=quoted(text)),
        Text("Escríbala como 2025-03-31 o 31/03/2025.", "Write it as 2025-03-31 or 31/03/2025."),
    )
