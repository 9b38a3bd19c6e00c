"""The lists of a spillway: its chute's stations and curves, the river's rating, and alternatives."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import LARGE_FLOW, LENGTH, LEVEL, MONEY, NUMBER, SLOPE

CURVE_KINDS = Choices(
    convex="convexa | vertical convexa",
    concave="cóncava | vertical cóncava",
    horizontal="horizontal | en planta",
)
SIDE_SLOPE = Text(
    "Horizontal por cada unidad vertical: 0.5 para un talud 0.5:1, y 0 para un muro vertical.",
    "Horizontal per unit vertical: 0.5 for a 0.5:1 side, and 0 for a vertical wall.",
)


class ChuteStation(Model):
    KIND = Kind(
        "spillway_station",
        Text("sección de la descarga", "chute station"),
        Text("secciones de la descarga", "chute stations"),
    )

    station: float = quantity("cadenamiento | estación", LENGTH, "any", required=True)
    bed_level: float | None = quantity("cota de plantilla | plantilla | cota | elevación", LEVEL, "any")
    width: float | None = quantity("ancho de plantilla | ancho | b", LENGTH, most=2000)
    side_slope: float | None = quantity("talud | z", NUMBER, "non_negative", most=100, help=SIDE_SLOPE)
    diameter: float | None = quantity(
        "diámetro | diámetro interior | altura interior",
        LENGTH,
        most=30,
        help=Text(
            "Solo dentro de un túnel o conducto; si no es circular, su altura interior.",
            "Only inside a tunnel or conduit; where it is not circular, its inside height.",
        ),
    )
    stated_depth: float | None = quantity("tirante", LENGTH)

    def caption(self) -> str | None:
        station = getattr(self, "station", None)
        return None if station is None else f"{station:g} m"


class ChuteCurve(Model):
    KIND = Kind(
        "spillway_curve",
        Text("curva de la descarga", "chute curve"),
        Text("curvas de la descarga", "chute curves"),
    )

    id: str = identifier("curva")
    kind: str | None = choice("tipo", CURVE_KINDS)
    station: float | None = quantity("cadenamiento inicial | cadenamiento | PC", LENGTH, "any")
    length: float | None = quantity(
        "longitud", LENGTH, help=Text("Medida en planta, sobre el eje.", "In plan, along the axis.")
    )
    radius: float | None = quantity("radio", LENGTH)
    cross_slope: float | None = quantity("pendiente transversal | peralte", SLOPE, "non_negative")

    def problems(self) -> Iterator[Problem]:
        if self.kind in ("convex", "concave") and self.cross_slope:
            yield Problem(
                self.origin.of("cross_slope"),
                Text("una curva vertical no lleva peralte.", "a vertical curve is not banked."),
                Text("Dé la curva horizontal en otro renglón.", "Give the bend in a row of its own."),
            )


class TailwaterPoint(Model):
    KIND = Kind(
        "tailwater_point",
        Text("punto de la curva del río", "tailwater curve point"),
        Text("puntos de la curva del río", "tailwater curve points"),
    )

    flow: float = quantity("gasto | caudal | Q", LARGE_FLOW, "non_negative", required=True)
    level: float | None = quantity("elevación | cota | nivel", LEVEL, "any")


class CrestAlternative(Model):
    KIND = Kind(
        "crest_alternative",
        Text("alternativa de cresta", "crest alternative"),
        Text("alternativas de cresta", "crest alternatives"),
    )

    length: float = quantity("longitud de cresta | longitud", LENGTH, required=True)
    cost: float | None = quantity(
        "costo total | costo", MONEY, help=Text("Presa más vertedor.", "Dam plus spillway.")
    )
