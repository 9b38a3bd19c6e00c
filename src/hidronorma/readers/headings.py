"""Which field a column's heading names, and in which unit."""

import difflib
import re
from functools import cache, lru_cache
from typing import NamedTuple

from hidronorma.problems import RefusedError
from hidronorma.project.base import Model
from hidronorma.project.fields import STATED, Spec
from hidronorma.text import closest, fold
from hidronorma.units.magnitudes import unit_of
from hidronorma.units.registry import unit

# Words that engineers use for one another, as `fold` leaves them.
_ALIKE = (
    "nudo nodo crucero node junction",
    "gasto caudal q",
    "cota elevacion elev z",
    "diametro diam dia ø φ ⌀",
    "longitud long",
    "velocidad vel v",
    "inicial inicio ini origen",
    "final fin destino",
    "interior interno int",
    "cadenamiento cad",
    "maximo max",
    "minimo min",
)
_USUAL = {word: group.split()[0] for group in _ALIKE for word in group.split()}
_NUMBERING = re.compile(r"^(no|num|numero|n|id|nombre)_|_(no|num|numero|id)$")
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]][\s.:*]*")


class Named(NamedTuple):
    spec: Spec | None
    unit: str = ""


def _usual(text: str) -> str:
    return "_".join(_USUAL.get(word, word) for word in fold(text.replace("⌀", "ø")).split("_"))


@cache
def _by_usual_words(model: type[Model]) -> dict[str, Spec | None]:
    found: dict[str, Spec | None] = {}
    for spec in model.specs().values():
        for spelling in spec.spellings:
            if model.spec_for(spelling) is spec and found.setdefault(_usual(spelling), spec) is not spec:
                found[_usual(spelling)] = None
    # A calculation sheet calls its results just `gasto` or `velocidad`.
    stated = [spec for spec in model.specs().values() if spec.is_stated]
    for spec in stated:
        for spelling in (*spec.names, spec.key.removeprefix(STATED)):
            found.setdefault(_usual(spelling), spec)
    return found


def _figure_named(text: str, model: type[Model]) -> Spec | None:
    """The field of a heading that has a unit, where `diámetro comercial` is a size and not a yes or no."""
    spec = field_named(text, model)
    if spec is None or spec.type == "flag":
        return (
            field_named(fold(text).replace("comercial", "nominal"), model)
            if "comercial" in fold(text)
            else None
        )
    return spec


def field_named(text: str, model: type[Model]) -> Spec | None:
    if spec := model.spec_for(text):
        return spec
    known, words = _by_usual_words(model), _usual(text)
    if spec := known.get(words):
        return spec
    spec = known.get(_NUMBERING.sub("", words))  # `No. de tramo`
    return spec if spec and (spec.name == "id" or spec.type == "reference") else None


@lru_cache(maxsize=4096)
def as_unit(text: str, spec: Spec | None = None) -> str | None:
    """The unit that a cell or the end of a heading spells; with a field, only one that fits it."""
    text = text.strip("()[] ,")
    if fold(text) in ("adim", "adimensional", "dimensionless"):
        return "-"
    for spelling in (text, re.sub("^(en|in)[ _]", "", text), text.replace("_", "/")):
        try:
            if spelling and (
                unit_of(spec.magnitude, spelling) if spec and spec.magnitude else unit(spelling)
            ):
                return spelling
        except RefusedError:
            continue
    return None


def agreed(one: str, other: str) -> str:
    """The unit of a column that gives it twice. Two that differ make a unit that will be refused."""
    if one in ("", "-") or other in ("", "-", one):
        return other if one in ("", "-") else one
    units = [unit(spelling) for text in (one, other) if (spelling := as_unit(text))]
    return one if len(units) == 2 and units[0].factor == units[1].factor else f"{one} ≠ {other}"


def split_brackets(text: str) -> tuple[str, str]:
    """`longitud (m)` is `longitud` and `m`."""
    text = " ".join(text[:200].split())
    match = _BRACKETED.fullmatch(text)
    return (match[1], match[2].strip()) if match else (text, "")


@lru_cache(maxsize=8192)
def _read(text: str, model: type[Model]) -> Named:
    name, bracketed = split_brackets(text)
    if bracketed:
        spec = (_figure_named if as_unit(bracketed) else field_named)(name, model)
        if spec and spec.magnitude and (fitting := as_unit(bracketed, spec)):
            return Named(spec, fitting)
        if whole := model.spec_for(text):
            return Named(whole, "" if fold(name) != fold(text) else bracketed)
        if spec is None and (spec := field_named(split_brackets(name)[0], model)):
            inner = split_brackets(name)[1]  # `Gasto (Q) (L/s)`
            spec = spec if field_named(inner, model) is spec else None
        if spec and (not spec.magnitude or field_named(bracketed, model) is spec):
            return Named(spec)
        before = Named(spec) if spec else _read(name, model)
        return Named(before.spec, agreed(before.unit, bracketed))
    if not re.search('[%‰°"”]', name) and (spec := field_named(name, model)):
        return Named(spec)
    for gap in reversed(list(re.finditer(r"[ _,/]+|(?=[%‰°\"”])", name))):
        spec, rest = _figure_named(name[: gap.start()], model), name[gap.end() :]
        if spec and spec.magnitude and (spelling := as_unit(rest, spec)):
            return Named(spec, spelling)
        if spec and field_named(rest, model) is spec:  # `Longitud L`
            return Named(spec)
    return Named(field_named(name, model))


def read_heading(text: str, model: type[Model]) -> Named:
    """The field and the unit in `longitud (m)`, `Longitud, m` or `Q lps`. `#` sets a column aside."""
    if not text or len(text) > 200 or text.startswith("#"):
        return Named(None)
    return _read(str(text), model)


def is_typo(written: str, known: str) -> bool:
    """Whether a name differs from a known one by a slip in one word."""
    ours, theirs = fold(known).split("_"), fold(written).split("_")
    differing = [(a, b) for a, b in zip(ours, theirs, strict=False) if a != b]
    if len(ours) != len(theirs) or len(differing) != 1:
        return "".join(ours) == "".join(theirs)
    ((word, slip),) = differing
    if len(word) < 4 or slip[-1:].isdigit():
        return False
    return sorted(word) == sorted(slip) or difflib.SequenceMatcher(None, word, slip).ratio() >= 0.8


def likely_field(text: str, candidates: list[Spec]) -> tuple[str | None, bool]:
    """The name that an unknown heading may stand for, and whether it is a mere slip of it."""
    name = split_brackets(text)[0]
    head, _, last = name.replace("_", " ").rpartition(" ")
    name = head if head and as_unit(last) else name
    spellings = [spelling for spec in candidates for spelling in (*spec.names, *spec.spellings)]
    # A result of the designer's that is left out changes no calculation.
    vital = [
        s
        for spec in candidates
        for s in (spec.spellings if spec.is_stated else (*spec.names, *spec.spellings))
    ]
    if slip := next((spelling for spelling in vital if is_typo(name, spelling)), None):
        return slip, True
    words = set(_usual(name).split("_"))
    within = (s for s in spellings if len(s) > 3 and words >= set(_usual(s).split("_")))
    return closest(name, spellings) or next(within, None), False
