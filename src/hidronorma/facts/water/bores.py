"""The bore, wall and rating of a pipe: as given, else from the catalogue, else a plausible range."""

import csv
import re
from functools import cache, partial
from importlib.resources import files
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, merge, missing
from hidronorma.facts.ranges import first, is_given, multiply, select
from hidronorma.facts.store import Facts
from hidronorma.text import Text, plain
from hidronorma.units.magnitudes import PRESSURE, SMALL_LENGTH, read_any
from hidronorma.units.trade import trade_size

# Bore over trade size. The narrowest are RD-7 polyethylene and RD-13.5 PVC sold by outside diameter;
# the widest, thin-walled pipe of the inch series. docs/methods/lines.md derives them.
NARROWEST, NARROWEST_PVC = 0.68, 0.82
WIDEST = ((0.035, 1.40), (0.095, 1.20), (np.inf, 1.10))  # Below each size, in metres.

_COMMERCIAL_INCHES = (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, *range(6, 21, 2), *range(24, 121, 6))
# An asbestos cement class is its working pressure: A-10 in kg/cm², or T-100 in metres.
_CEMENT_RATINGS = {f"{name}": 10.0 * kg for kg in (5, 7, 10, 14, 20) for name in (kg, 10 * kg)}
_CLASS = re.compile(r"(?:clase|class)?\W*(?:(rd|sdr|dr)|[act])?\W*(\d+(?:[.,]\d+)?)\s*(?:kgf?/cm[2²])?")


class Entry(NamedTuple):
    """A pipe of the catalogue, in base units."""

    bore: float
    wall: float


def class_name(written: str | None) -> str | None:
    """`RD 26` as `RD-26`, and `clase 10` or `A-10` as `10`; None for any other wording."""
    found = _CLASS.fullmatch(plain(written or "").strip())
    return found and f"{'RD-' if found[1] else ''}{float(found[2].replace(',', '.')):g}"


@cache
def _rows() -> list[dict[str, str]]:
    text = files(__package__).joinpath("pvc_catalogue.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))


@cache
def pvc_ratings() -> dict[str, float]:
    """The working pressure of each class."""
    return {row["class"]: read_any(f"{row['rating_kg_cm2']} kg/cm2").value for row in _rows()}


@cache
def pvc_catalogue() -> dict[tuple[str, float], Entry]:
    """By class and size in millimetres, under both its metric and its inch name."""
    return {
        (row["class"], round(size, 1)): Entry(float(row["bore_mm"]) / 1000, float(row["wall_mm"]) / 1000)
        for row in _rows()
        for size in (float(row["nominal_mm"]), float(row["trade_inches"]) * 25.4)
    }


def _made_of(facts: Facts, kind: str, material: str) -> Mask:
    holder = f"{kind}.line" if kind == "line_alternative" else kind
    return facts.labels(f"{holder}.material").among(material).yes


def _classes(facts: Facts, kind: str, material: str) -> list[str | None]:
    """The class of each pipe of that material."""
    written = facts.labels(f"{kind}.pipe_class").value
    names = {text: class_name(text) for text in set(written)}
    chosen = _made_of(facts, kind, material)
    return [names[text] if mine else None for text, mine in zip(written, chosen, strict=True)]


def listed(facts: Facts, kind: str) -> tuple[Floats, Floats]:
    """The catalogue's bore and wall of each pipe; NaN where it has none."""
    sizes = np.round(trade_size(facts.numbers(f"{kind}.diameter").value) * 1000, 1).tolist()
    catalogue, absent = pvc_catalogue(), Entry(np.nan, np.nan)
    keys = zip(_classes(facts, kind, "pvc"), sizes, strict=True)
    found = np.array([catalogue.get((name or "", size), absent) for name, size in keys]).reshape(-1, 2)
    return found[:, 0], found[:, 1]


def bore(facts: Facts, kind: str) -> Numbers:
    given, nominal = facts.numbers(f"{kind}.inner_diameter"), facts.numbers(f"{kind}.diameter")
    wanted = ~is_given(given)
    if not wanted.any():
        return Numbers.between(given.value, given.low, given.high, given.gaps)
    from_catalogue, _ = listed(facts, kind)
    found = ~np.isnan(from_catalogue)
    if (wanted & found).any():
        facts.assume(
            Text(
                "Donde falta el diámetro interior de un tubo de PVC se toma el de catálogo para su clase "
                "(series NMX-E-143 y NMX-E-145).",
                "Where a PVC pipe has no inner diameter, the catalogue's for its class is used "
                "(series NMX-E-143 and NMX-E-145).",
            )
        )
    if (wanted & ~found & nominal.bounded).any():
        facts.assume(
            Text(
                "Donde solo se conoce el diámetro nominal, un resultado vale si se sostiene con cualquier "
                "diámetro interior comercial de ese tamaño.",
                "Where only the nominal diameter is known, a verdict stands if it holds for any commercial "
                "bore of that size.",
            )
        )
    size = trade_size(nominal.value)
    narrowest = np.where(_made_of(facts, kind, "pvc"), NARROWEST_PVC, NARROWEST)
    widest = np.select([size < below for below, _ in WIDEST], [ratio for _, ratio in WIDEST], np.nan)
    why = merge(nominal.gaps, {missing(f"{kind}.inner_diameter"): wanted})
    plausible = Numbers.between(nominal.value, narrowest * size, widest * size, why)
    return select(wanted, select(found, Numbers.of(from_catalogue), plausible), given)


def rating(facts: Facts, kind: str) -> Numbers:
    by_class = [
        pvc_ratings().get(pvc or "") or _CEMENT_RATINGS.get(cement or "", np.nan)
        for pvc, cement in zip(
            _classes(facts, kind, "pvc"), _classes(facts, kind, "asbestos_cement"), strict=True
        )
    ]
    given = facts.numbers(f"{kind}.rated_pressure")
    return select(is_given(given), given, Numbers.of(by_class, given.gaps))


@fact(
    "line.wall",
    SMALL_LENGTH,
    Text("espesor de cálculo", "wall thickness used"),
    method=Text(
        "El espesor del proyecto; si falta, el de catálogo para el material y la clase.",
        "The project's wall thickness; else the catalogue's for the material and class.",
    ),
)
def wall(facts: Facts) -> Numbers:
    given = facts.numbers("line.wall_thickness")
    return first(given, Numbers.of(listed(facts, "line")[1], given.gaps))


@fact(
    "line.next_smaller_bore",
    SMALL_LENGTH,
    Text("diámetro interior del tamaño comercial anterior", "bore of the next commercial size down"),
    method=Text(
        "El diámetro interior, reducido en la proporción del tamaño comercial inmediato inferior.",
        "The bore, scaled down to the next commercial size.",
    ),
)
def next_smaller_bore(facts: Facts) -> Numbers:
    nominal, sizes = facts.numbers("line.diameter"), np.array([0, *_COMMERCIAL_INCHES]) * 0.0254
    size = trade_size(nominal.value)
    # The margin keeps 160 mm from following 6 in, which is the same size under another name.
    smaller = sizes[np.searchsorted(sizes, 0.92 * size) - 1]
    return multiply(facts.numbers("line.bore"), Numbers.of(smaller / size, nominal.gaps))


for _kind in ("line", "pipe"):
    fact(
        f"{_kind}.rating",
        PRESSURE,
        Text("presión que admite el tubo", "pressure rating of the pipe"),
        method=Text(
            "La presión nominal del proyecto; si falta, la de su clase de PVC o de asbesto cemento.",
            "The project's rated pressure; else that of its PVC or asbestos cement class.",
        ),
    )(partial(rating, kind=_kind))

for _kind in ("line", "pipe", "line_alternative"):
    fact(
        f"{_kind}.bore",
        SMALL_LENGTH,
        Text("diámetro interior de cálculo", "bore"),
        method=Text(
            "El diámetro interior del proyecto; si falta, el de catálogo para el material y la clase; "
            "si no, el intervalo de diámetros interiores comerciales de ese tamaño nominal.",
            "The project's inner diameter; else the catalogue's for the material and class; "
            "else the range of commercial bores of that nominal size.",
        ),
    )(partial(bore, kind=_kind))
