"""The units we know and the ways they are spelt.

Stock pint reads `mca` as microyears and `mt` as a mass, so the registry is our own and each
spelling is mapped to it here.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

import pint
from pint.util import UnitsContainer

from hidronorma.problems import RefusedError, suggestion
from hidronorma.text import Text, plain, quoted

Dimension = UnitsContainer

# pint name: (definition, spellings). Spellings are lower case, without accents or dots.
_UNITS = {
    "metre": ("[length]", "m mt mts metro metros meter meters metre metres msnm masl ml"),
    "second": ("[time]", "s seg segs sec segundo segundos second seconds"),
    "kilogram": ("[mass]", "kg kgs kilo kilos"),
    "mca": ("[pressure]", "mca mh2o mwc mcda"),
    "radian": ("[angle]", "rad radian radianes"),
    "peso": ("[currency]", "$ mxn peso pesos"),
    "person": (
        "[person]",
        "hab habs habitante habitantes inhabitant inhabitants inh persona personas person persons people"
        " capita trabajador trabajadores worker workers empleado empleados alumno alumnos pupil student"
        " cama camas bed beds cuarto cuartos room rooms asiento asientos seat seats asistente attendee"
        " comida comidas meal huesped guest interno inmate pasajero passenger cabeza cabezas animal"
        " animales auto autos car puesto puestos stall bulto bultos sack pza pieza piezas uso usos use"
        " cajon cajones personal unidad unidades unit units"
        " banista banistas paciente pacientes visitante visitantes usuario usuarios user sitio sitios",
    ),
    "millimetre": ("0.001 * metre", "mm milimetro milimetros"),
    "centimetre": ("0.01 * metre", "cm cms centimetro centimetros"),
    "hectometre": ("100 * metre", "hm"),
    "kilometre": ("1000 * metre", "km kms kilometro kilometros"),
    "inch": ("0.0254 * metre", 'in " inch inches pulg plg pulgs pulgada pulgadas'),
    "foot": ("0.3048 * metre", "ft pie pies foot feet"),
    "hectare": ("10000 * metre ** 2", "ha has hectarea hectareas hectare hectares"),
    "acre": ("4046.8564224 * metre ** 2", "ac acre acres"),
    "litre": ("0.001 * metre ** 3", "l lt lts litro litros litre litres liter liters"),
    "gallon": ("3.785411784 * litre", "gal galon galones"),
    "minute": ("60 * second", "min mins minuto minutos minute minutes"),
    "hour": ("60 * minute", "h hr hrs hs hora horas hour hours"),
    "day": ("24 * hour", "d dia dias day days turno shift"),
    "year": ("365 * day", "ano anos anio anios year years yr"),
    "month": ("year / 12", "mes meses month months"),
    "lps": ("litre / second", "lps"),
    "lpm": ("litre / minute", "lpm"),
    "lpd": ("litre / day", "lpd"),
    "lpcd": ("litre / person / day", "lpcd lhd lphd"),
    "cmh": ("metre ** 3 / hour", "cmh"),
    "cmd": ("metre ** 3 / day", "cmd"),
    "mld": ("1000 * cmd", "mld"),
    "gpm": ("gallon / minute", "gpm"),
    "mgd": ("1e6 * gallon / day", "mgd"),
    "cfs": ("foot ** 3 / second", "cfs"),
    "technical_atmosphere": ("10 * mca", ""),
    "pascal": ("mca / 9806.65", "pa"),
    "kilopascal": ("1000 * pascal", "kpa"),
    "megapascal": ("1e6 * pascal", "mpa"),
    "gigapascal": ("1e9 * pascal", "gpa"),
    "bar": ("1e5 * pascal", "bar bares"),
    "psi": ("6894.757293168361 * pascal", "psi"),
    "tonne": ("1000 * kilogram", "t ton tons tonelada toneladas"),
    "newton": ("kilogram * metre / second ** 2", "n"),
    "kilonewton": ("1000 * newton", "kn"),
    "kilogram_force": ("9.80665 * newton", "kgf"),
    "tonne_force": ("1000 * kilogram_force", "tf tonf"),
    "watt": ("newton * metre / second", "w"),
    "kilowatt": ("1000 * watt", "kw"),
    "horsepower": ("745.69987158227 * watt", "hp"),
    "metric_horsepower": ("735.49875 * watt", "cv"),
    "kilowatt_hour": ("kilowatt * hour", "kwh"),
    "degree": ("0.017453292519943295 * radian", "° deg grado grados degree degrees"),
    "percent": ("0.01", "% porciento percent"),
    "permille": ("0.001", "‰ milesima milesimas permille"),
}
_SPELLINGS = {spelling: name for name, (_, words) in _UNITS.items() for spelling in words.split()}

# Weights per area are pressures, not masses per area.
_WHOLE = {
    "kg/cm2": "technical_atmosphere",
    "kgf/cm2": "technical_atmosphere",
    "kgs/cm2": "technical_atmosphere",
    "t/m2": "mca",
    "ton/m2": "mca",
    "kg/m2": "0.001 * mca",
    "lb/in2": "psi",
    "lb/pulg2": "psi",
    "m ca": "mca",
    "m c a": "mca",
    "m h2o": "mca",
    "m s n m": "metre",
    "m snm": "metre",
    "l p s": "lps",
    "al millar": "permille",
    "por ciento": "percent",
    "o/oo": "permille",
    "0/00": "permille",
    "millones de m3": "hectometre ** 3",
}
_MARKS = str.maketrans({"”": '"', "“": '"', "″": '"', "º": "°", "·": "*", "×": "*"})


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit as it is shown, what one of it is worth in base units, and its dimension."""

    label: str
    factor: float
    dimension: Dimension


def _dimension(powers: dict[str, Fraction]) -> Dimension:
    return UnitsContainer(powers, non_int_type=Fraction)


NO_UNIT = Unit("", 1.0, _dimension({}))


@cache
def _registry() -> "pint.UnitRegistry[float]":
    definitions = [f"{name} = {definition}" for name, (definition, _) in _UNITS.items()]
    return pint.UnitRegistry(definitions)


def _expression(text: str) -> str | None:
    """The pint expression for a spelling."""
    if re.fullmatch(r"Mm(3|³)", text):  # Millions of cubic metres, in dam engineering.
        return "hectometre ** 3"
    text = plain(text.translate(_MARKS)).replace("''", '"').replace("**", "").replace("^", "")
    text = re.sub(r" ?([/*]) ?", r"\1", " ".join(text.replace(".", "").split()))
    if text in _WHOLE:
        return _WHOLE[text]
    terms = ["1"]
    divides = False
    for sign, word in re.findall(r"(^|[/* -])([^/* -]*)", re.sub(r"[()]", "", text)):
        match = re.fullmatch(r"(.+?)([23]?)", word)
        if word == "1" and not sign:
            continue
        if not match or match[1] not in _SPELLINGS or word == "mm3":
            return None
        divides = divides or sign == "/"  # `L/hab-día` divides by both.
        if not divides and sign in (" ", "-"):
            return None
        terms.append(f"{'/' if divides else '*'} {_SPELLINGS[match[1]]} ** {match[2] or 1}")
    return " ".join(terms)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The unit that a spelling stands for."""
    text = text.strip()
    if text in ("", "-"):
        return NO_UNIT
    expression = _expression(re.sub(r" (?:por|per) (?!ciento)", "/", text)) if len(text) < 60 else None
    if expression is None:
        raise RefusedError(
            Text("no se reconoce la unidad {u}.", "the unit {u} is not known.").format(u=quoted(text)),
            suggestion(
                text,
                ["mca", "lps", "msnm", "pulg", "m3", "L/hab/día", "kg/cm2", "m/s"],
                Text(
                    "Use una como m, mm, pulg, L/s, mca o m3.", "Use one such as m, mm, in, L/s, mca or m3."
                ),
            ),
        )
    one: Any = _registry().Quantity(_registry().parse_expression(expression)).to_root_units()
    powers = {name: Fraction(power) for name, power in one.dimensionality.items()}
    # Fifteen digits drop the noise of chained definitions: an inch is exactly 0.0254 m.
    return Unit(text, float(f"{one.magnitude:.15g}"), _dimension(powers))


@lru_cache(maxsize=1024)
def usual_unit(dimension: Dimension) -> Unit:
    """The unit in which a calculated value of this dimension is shown."""
    for label in ("", "m", "mca", "L/s", "m/s", "m2", "m3", "h", "hab", "L/hab/día", "°", "kW", "kgf", "$"):
        if unit(label).dimension == dimension:
            return unit(label)
    bases = {"length": "m", "time": "s", "mass": "kg", "pressure": "mca", "angle": "rad", "person": "hab"}
    terms = [
        bases.get(name.strip("[]"), "$") + ("" if power == 1 else f"^{power}")
        for name, power in sorted(dimension.items())
    ]
    return Unit("·".join(terms), 1.0, dimension)
