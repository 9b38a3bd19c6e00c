"""One written value to what its field holds."""

import datetime
import re
from typing import Any

from hidronorma.problems import RefusedError
from hidronorma.project.choices import Choices
from hidronorma.project.fields import Spec
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import read_quantity
from hidronorma.units.numbers import DecimalMark
from hidronorma.units.schedule import read_schedule

YES_NO = Choices(yes="sí | true | verdadero | 1 | x", no="no | false | falso | 0")


def read_value(
    spec: Spec, text: str, unit: str = "", decimal: DecimalMark | None = None
) -> tuple[Any, float]:
    """The value, and half of its last written digit where it is a figure."""
    if spec.magnitude:
        value, step, _ = read_quantity(text, spec.magnitude, unit, decimal)
        _check_range(spec, value, text)
        return value, step
    if spec.choices:
        return spec.choices.read(text), 0.0
    if spec.type == "flag":
        return YES_NO.read(text) == "yes", 0.0
    if spec.type == "date":
        return _read_date(text), 0.0
    if spec.type == "schedule":
        return read_schedule(text), 0.0
    return text, 0.0


def split_list(spec: Spec, text: str) -> list[str]:
    """The items of a list written in one cell. Between figures a comma needs its space: `1,500`."""
    return [item.strip() for item in re.split(r";|,\s" if spec.magnitude else r"[;,]", text) if item.strip()]


def _check_range(spec: Spec, value: float, text: str) -> None:
    assert spec.magnitude
    if spec.sign == "positive" and value <= 0:
        remedy = Text("Debe ser mayor que cero.", "It must be greater than zero.")
    elif spec.sign == "non_negative" and value < 0:
        remedy = Text("No puede ser negativo.", "It cannot be negative.")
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
        if match := re.fullmatch(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})", text):
            return datetime.date(int(match[3]), int(match[2]), int(match[1]))
    except ValueError:
        pass
    raise RefusedError(
        Text("{t} no es una fecha.", "{t} is not a date.").format(t=quoted(text)),
        Text("Escríbala como 2025-03-31 o 31/03/2025.", "Write it as 2025-03-31 or 31/03/2025."),
    )
