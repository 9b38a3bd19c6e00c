"""The bore, wall and rating of a pipe: as given, else from the catalogue, else a plausible range."""

import csv
import re
from functools import cache, partial
from importlib.resources import files
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, merge, missing
from hidronorma.facts.ranges import is_given, select
from hidronorma.facts.store import Facts
from hidronorma.text import Text, plain
from hidronorma.units.magnitudes import SMALL_LENGTH, read_any
from hidronorma.units.trade import trade_size

# Bore over trade size. The narrowest are RD-7 polyethylene and RD-13.5 PVC sold by outside diameter;
# the widest, thin-walled pipe of the inch series. docs/methods/lines.md derives them.
NARROWEST, NARROWEST_PVC = 0.68, 0.82
WIDEST = ((0.035, 1.40), (0.095, 1.20), (np.inf, 1.10))  # Below each size, in metres.

_CLASS = re.compile(r"(?:clase|class)?\W*(?:(rd|sdr|dr)|[ac])?\W*(\d+(?:[.,]\d+)?)\s*(?:kgf?/cm[2²])?")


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


def pvc_classes(facts: Facts, kind: str) -> list[str | None]:
    """The class of each PVC pipe."""
    written = facts.labels(f"{kind}.pipe_class").value
    names = {text: class_name(text) for text in set(written)}
    is_pvc = facts.labels(f"{kind}.material").among("pvc").yes
    return [names[text] if pvc else None for text, pvc in zip(written, is_pvc, strict=True)]


def listed(facts: Facts, kind: str) -> tuple[Floats, Floats]:
    """The catalogue's bore and wall of each pipe; NaN where it has none."""
    sizes = np.round(trade_size(facts.numbers(f"{kind}.diameter").value) * 1000, 1).tolist()
    catalogue, absent = pvc_catalogue(), Entry(np.nan, np.nan)
    keys = zip(pvc_classes(facts, kind), sizes, strict=True)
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
    narrowest = np.where(facts.labels(f"{kind}.material").among("pvc").yes, NARROWEST_PVC, NARROWEST)
    widest = np.select([size < below for below, _ in WIDEST], [ratio for _, ratio in WIDEST], np.nan)
    why = merge(nominal.gaps, {missing(f"{kind}.inner_diameter"): wanted})
    plausible = Numbers.between(nominal.value, narrowest * size, widest * size, why)
    return select(wanted, select(found, Numbers.of(from_catalogue), plausible), given)


for _kind in ("line", "pipe"):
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
