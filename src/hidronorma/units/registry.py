"""From the way a unit is spelt to what it is worth.

Stock pint reads `mca` as microyears and `mt` as a mass, so the registry is our own and each
spelling is mapped to it here.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from hidronorma.problems import RefusedError, suggestion
from hidronorma.text import Text, plain, quoted
from hidronorma.units.algebra import Dimension, powers_of, resolve
from hidronorma.units.definitions import UNITS

_SPELLINGS = {spelling: name for name, (_, words) in UNITS.items() for spelling in words.split()}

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


NO_UNIT = Unit("", 1.0, "")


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
    return Unit(text, *resolve(expression))


@lru_cache(maxsize=1024)
def usual_unit(dimension: Dimension) -> Unit:
    """The unit in which a calculated value of this dimension is shown."""
    for label in ("", "m", "mca", "L/s", "m/s", "m2", "m3", "h", "hab", "L/hab/día", "°", "kW", "kgf", "$"):
        if unit(label).dimension == dimension:
            return unit(label)
    bases = {"length": "m", "time": "s", "mass": "kg", "pressure": "mca", "angle": "rad", "person": "hab"}
    terms = [
        bases.get(name, "$") + ("" if power == "1" else f"^{power}")
        for name, power in powers_of(dimension).items()
    ]
    return Unit("·".join(terms), 1.0, dimension)
