"""What a reservoir and the pool behind a cofferdam have in common: curves, and a flood to route."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.fields import identifier, quantity, rows
from hidronorma.text import Text
from hidronorma.units.magnitudes import HOURS, LAND_AREA, LARGE_FLOW, LEVEL, VOLUME


class StoragePoint(Model):
    KIND = Kind(
        "storage_point",
        Text("punto de la curva de capacidades", "capacity curve point"),
        Text("puntos de la curva de capacidades", "capacity curve points"),
    )

    level: float = quantity("elevación | cota | nivel", LEVEL, "any", required=True)
    area: float | None = quantity("área", LAND_AREA, "non_negative")
    volume: float | None = quantity("capacidad | volumen", VOLUME, "non_negative")


class FloodPoint(Model):
    KIND = Kind(
        "flood_point",
        Text("punto del hidrograma", "hydrograph point"),
        Text("puntos del hidrograma", "hydrograph points"),
    )

    time: float = quantity("tiempo | t", HOURS, "non_negative", required=True)
    flow: float | None = quantity("gasto | caudal | Q", LARGE_FLOW, "non_negative")


class RatingPoint(Model):
    KIND = Kind(
        "rating_point",
        Text("punto de la curva de gastos", "rating curve point"),
        Text("puntos de la curva de gastos", "rating curve points"),
    )

    level: float = quantity("elevación | cota | nivel", LEVEL, "any", required=True)
    flow: float | None = quantity("gasto | caudal | Q", LARGE_FLOW, "non_negative")


class Pool(Model):
    id: str = identifier()
    curve: list[StoragePoint] | None = rows(
        "curva de capacidades | curva elevaciones-áreas-capacidades | curva elevaciones-capacidades",
        StoragePoint,
        en="capacity curve",
        help=Text(
            "Desde el fondo hasta la corona. Se lee en línea recta entre puntos y no se prolonga.",
            "From the bottom to the crest. It is read linearly between points and is not extended.",
        ),
    )
    flood: list[FloodPoint] | None = rows(
        "avenida de diseño | hidrograma de entrada | avenida", FloodPoint, en="design flood"
    )
    rating: list[RatingPoint] | None = rows(
        "curva de gastos | curva elevaciones-gastos | curva de descarga",
        RatingPoint,
        en="rating curve",
        help=Text("Gasto total de salida según el nivel del agua.", "Total outflow by pool level."),
    )
    routing_step: float | None = quantity("intervalo del tránsito", HOURS)
    stated_peak_outflow: float | None = quantity("gasto máximo de salida", LARGE_FLOW, "non_negative")
    stated_peak_level: float | None = quantity("nivel máximo del tránsito", LEVEL, "any")

    def problems(self) -> Iterator[Problem]:
        yield from out_of_order(self.curve, "level", "volume", "area")
        yield from out_of_order(self.rating, "level", "flow")
        yield from out_of_order(self.flood, "time")


def out_of_order(points: Sequence[Model] | None, key: str, *rising: str) -> Iterator[Problem]:
    """A curve may be written in any order, but has one point per key and never falls."""
    placed = [point for point in points or [] if getattr(point, key, None) is not None]
    for before, after in pairwise(sorted(placed, key=lambda point: getattr(point, key))):
        remedy = Text("Corrija o quite ese renglón.", "Correct or remove that row.")
        if getattr(before, key) == getattr(after, key):
            cause = Text("dos puntos de la curva repiten «{k}».", "two points of the curve repeat «{k}».")
            yield Problem(after.origin.of(key), cause.format(k=after.specs()[key].label), remedy)
            continue
        for name in rising:
            low, high = getattr(before, name, None), getattr(after, name, None)
            if low is not None and high is not None and high < low:
                cause = Text("«{n}» disminuye al subir la elevación.", "«{n}» falls as the level rises.")
                yield Problem(after.origin.of(name), cause.format(n=after.specs()[name].label), remedy)


def not_above(element: Model, lower: str, upper: str) -> Iterator[Problem]:
    """The contradiction of one field exceeding another."""
    low, high = getattr(element, lower, None), getattr(element, upper, None)
    if low is not None and high is not None and low > high:
        specs = element.specs()
        yield Problem(
            element.origin.of(lower),
            Text("«{a}» es mayor que «{b}».", "«{a}» is greater than «{b}».").format(
                a=specs[lower].label, b=specs[upper].label
            ),
            Text("Revise ambos datos y sus unidades.", "Check both figures and their units."),
        )


def rated_twice(pool: Pool, coefficient: str) -> Iterator[Problem]:
    """The contradiction of giving both a rating curve and the coefficient from which one is calculated."""
    if pool.rating and getattr(pool, coefficient, None) is not None:
        yield Problem(
            pool.origin.of(coefficient),
            Text(
                "la salida está dada dos veces: por su curva de gastos y por un coeficiente.",
                "the outflow is given twice: by its rating curve and by a coefficient.",
            ),
            Text("Deje solo una de las dos.", "Keep only one of them."),
        )
