"""The kinds of quantity a field can hold, and reading one from text."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from hidronorma.problems import RefusedError
from hidronorma.text import Text, quoted
from hidronorma.units.numbers import DecimalMark, read_number
from hidronorma.units.registry import Unit, unit


@dataclass(frozen=True, slots=True)
class Magnitude:
    """A kind of quantity. `label` is the unit that templates and reports use for it."""

    label: str
    bare: bool = False  # A number without a unit is accepted.
    whole: bool = False
    head: bool = False  # Metres and pressure units are both accepted: 1 m is 1 mca.
    nominal: bool = False  # A trade size: 75 mm is 3 in.

    @property
    def unit(self) -> Unit:
        return unit(self.label)


NUMBER = Magnitude("", bare=True)
COUNT = Magnitude("", bare=True, whole=True)
PEOPLE = Magnitude("hab", bare=True)
RATIO = Magnitude("%", bare=True)  # 0.8 or 80 %
PERCENT = Magnitude("%")
SLOPE = Magnitude("m/m")
LENGTH = Magnitude("m")
LEVEL = Magnitude("msnm")
HEAD = Magnitude("m", head=True)
PRESSURE = Magnitude("mca", head=True)
SMALL_LENGTH = Magnitude("mm")
NOMINAL_SIZE = Magnitude("mm", nominal=True)
AREA = Magnitude("m2")
LAND_AREA = Magnitude("ha")
VOLUME = Magnitude("m3")
FLOW = Magnitude("L/s")
LARGE_FLOW = Magnitude("m3/s")
PER_CAPITA = Magnitude("L/hab/día")
VELOCITY = Magnitude("m/s")
INTENSITY = Magnitude("mm/h")
MINUTES = Magnitude("min")
HOURS = Magnitude("h")
YEARS = Magnitude("años")
ANGLE = Magnitude("°")
POWER = Magnitude("kW")
FORCE = Magnitude("kgf")
MONEY = Magnitude("$", bare=True)


class Quantity(NamedTuple):
    """A value in base units, half of its last written digit, and the unit it was written in."""

    value: float
    step: float
    unit: Unit


@lru_cache(maxsize=4096)
def read_any(text: str) -> Quantity:
    """A quantity of whatever dimension its unit has."""
    number = read_number(text)
    written = unit(number.rest or ("m" if number.is_station else ""))
    return Quantity(number.value * written.factor, number.step * written.factor, written)


@lru_cache(maxsize=1024)
def unit_of(magnitude: Magnitude, spelling: str) -> Unit:
    """The unit spelt, if it measures this magnitude."""
    if not magnitude.label:
        remedy = Text("Escriba solo el número.", "Write the number alone.")
    else:
        examples = "mca, kg/cm2" if magnitude == PRESSURE else magnitude.label
        remedy = Text("Use {u} o una equivalente.", "Use {u} or an equivalent.").format(u=examples)
    try:
        written = unit(spelling)
    except RefusedError as refusal:
        raise RefusedError(refusal.cause, remedy) from None
    heads = (LENGTH.unit.dimension, PRESSURE.unit.dimension)
    if written.dimension == magnitude.unit.dimension or (magnitude.head and written.dimension in heads):
        return written
    raise RefusedError(
        Text("la unidad {u} no corresponde a este dato.", "the unit {u} does not fit this value.").format(
            u=quoted(spelling)
        ),
        remedy,
    )


def read_quantity(
    text: str, magnitude: Magnitude, heading_unit: str = "", decimal: DecimalMark | None = None
) -> Quantity:
    """A quantity of this magnitude, whose unit is in the text or in its column's heading."""
    number = read_number(text, decimal)
    spelling = "m" if number.is_station and number.rest in ("", "km") else number.rest or heading_unit
    if magnitude == NUMBER and spelling.replace(" ", "") in (":1", "H:V", "h:v"):  # A side slope, 1.5:1.
        spelling = ""
    if spelling in ("", "-"):
        if not magnitude.bare:
            raise RefusedError(
                Text("a {t} le falta la unidad.", "{t} has no unit.").format(t=quoted(text)),
                Text(
                    "Escríbala junto al valor ({t} {u}) o, en una tabla, en el encabezado de la columna.",
                    "Write it beside the value ({t} {u}) or, in a table, in the column's heading.",
                ).format(t=text.strip(), u=magnitude.label),
            )
        written = unit("")
    else:
        written = unit_of(magnitude, spelling)
    value = number.value * written.factor
    if magnitude.whole and not value.is_integer():
        raise RefusedError(
            Text("{t} no es un número entero.", "{t} is not a whole number.").format(t=quoted(text)),
            Text("Escriba una cantidad sin decimales.", "Write a count without decimals."),
        )
    return Quantity(value, number.step * written.factor, written)
