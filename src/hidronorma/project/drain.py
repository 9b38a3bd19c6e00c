"""What sanitary sewers and storm drains have in common: manholes joined by gravity reaches."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeVar

from hidronorma.problems import Problem
from hidronorma.project.base import Model, ModelFile
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, model_file, quantity, reference
from hidronorma.project.materials import FINISHES, MATERIALS
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import (
    COUNT,
    FLOW,
    LENGTH,
    LEVEL,
    NOMINAL_SIZE,
    NUMBER,
    SLOPE,
    SMALL_LENGTH,
    Magnitude,
)

M = TypeVar("M", bound="Manhole")

DEPTH = Magnitude("cm")
_COORDINATE = Magnitude("m", bare=True)

MANHOLE_KINDS = Choices(
    manhole="pozo de visita | pozo | caja | registro",
    outfall="descarga | vertido",
    storage="almacenamiento | tanque de tormentas | cárcamo",
)
SHAPES = Choices(
    circular="circular",
    closed_rectangular=Text("cajón | rectangular cerrada", "closed rectangular"),
    rectangular=Text("rectangular abierta | canal rectangular", "open rectangular"),
    trapezoidal="trapecial | trapezoidal",
    triangular="triangular",
    other="otra",
)
LINK_KINDS = Choices(
    pump="bomba | bombeo",
    weir="vertedor",
    orifice="orificio",
    outlet="salida regulada",
    direct="directa | paso directo",
)


def upstream(manhole: str) -> Any:
    return reference("de | desde | pozo inicial | pozo aguas arriba", manhole, key="from", required=True)


def downstream(manhole: str) -> Any:
    return reference("a | al | hasta | pozo final | pozo aguas abajo", manhole, key="to", required=True)


class Manhole(Model):
    id: str = identifier("pozo | pozo de visita | nudo | nodo | manhole")
    kind: str | None = choice(
        "tipo",
        MANHOLE_KINDS,
        help=Text("Si se omite, es un pozo de visita.", "Left out, it is a manhole."),
    )
    ground_level: float | None = quantity(
        "cota de terreno | terreno | cota de brocal | rasante", LEVEL, "any"
    )
    invert_level: float | None = quantity("cota de plantilla | plantilla | cota de arrastre", LEVEL, "any")
    x: float | None = quantity("x | coordenada x | este", _COORDINATE, "any")
    y: float | None = quantity("y | coordenada y | norte", _COORDINATE, "any")
    inflow: float | None = quantity(
        "gasto externo",
        FLOW,
        "non_negative",
        en="external inflow",
        help=Text(
            "Gasto de diseño que entra aquí desde fuera del proyecto. Si se omite, no hay.",
            "A design flow that enters here from outside the project. Left out, there is none.",
        ),
    )
    inflow_varies: bool | None = flag(
        "gasto externo variable",
        help=Text(
            "El gasto externo es el pico de un hidrograma. Si se omite, es constante.",
            "The external inflow is the peak of a hydrograph. Left out, it is steady.",
        ),
    )

    def problems(self) -> Iterator[Problem]:
        if self.ground_level is None or self.invert_level is None or self.kind == "outfall":
            return
        if self.invert_level > self.ground_level:
            yield Problem(
                self.origin.of("invert_level"),
                Text(
                    "la plantilla del pozo {i} queda sobre el terreno.",
                    "the invert of manhole {i} is above the ground.",
                ).format(i=quoted(self.id)),
                Text("Revise si las dos cotas están invertidas.", "Check whether the levels are swapped."),
            )


class Edge(Model):
    """Anything that takes water from one manhole to another."""

    id: str | None = identifier("tramo | conducto | reach", required=False)
    from_node: str
    to_node: str

    def caption(self) -> str:
        return self.id or f"{self.from_node}-{self.to_node}"

    def problems(self) -> Iterator[Problem]:
        if self.from_node == self.to_node:
            yield Problem(
                self.origin.of("to_node"),
                Text("{i} empieza y termina en el mismo pozo.", "{i} starts and ends at one manhole.").format(
                    i=quoted(self.caption())
                ),
                Text("Corrija uno de sus extremos.", "Correct one of its ends."),
            )


class Reach(Edge):
    length: float | None = quantity("longitud | largo | L", LENGTH)
    diameter: float | None = quantity("diámetro | diámetro nominal | D | Ø | diam", NOMINAL_SIZE, most=15)
    inner_diameter: float | None = quantity("diámetro interior | Di | bore", SMALL_LENGTH, most=15)
    material: str | None = choice("material", MATERIALS)
    finish: str | None = choice(
        "estado interior | acabado",
        FINISHES,
        help=Text(
            "Solo para concreto (liso, rugoso) y fierro fundido (nuevo, usado).",
            "Only for concrete (smooth, rough) and cast iron (new, used).",
        ),
    )
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.5, en="Manning n")
    upstream_invert: float | None = quantity(
        "plantilla inicial | cota de plantilla inicial | plantilla aguas arriba",
        LEVEL,
        "any",
        help=Text("Si se omite, es la de su pozo.", "Left out, it is its manhole's."),
    )
    downstream_invert: float | None = quantity(
        "plantilla final | cota de plantilla final | plantilla aguas abajo",
        LEVEL,
        "any",
        help=Text(
            "Si se omite, es la de su pozo; indíquela donde hay una caída.",
            "Left out, it is its manhole's; give it where there is a drop.",
        ),
    )
    given_slope: float | None = quantity(
        "pendiente | S",
        SLOPE,
        "any",
        most=1,
        key="slope",
        help=Text("Solo hace falta si no hay cotas de plantilla.", "Needed only without invert levels."),
    )
    is_head: bool | None = flag(
        "cabeza de atarjea | cabeza",
        key="head",
        en="head reach",
        help=Text(
            "Arranca en un pozo que descarga por otro tramo, sin recibir su agua. Si se omite, sí la recibe.",
            "It starts at a manhole that drains by another reach, and takes none of its water. Left out,"
            " it does.",
        ),
    )
    shape: str | None = choice(
        "sección | forma", SHAPES, help=Text("Si se omite, es circular.", "Left out, it is circular.")
    )
    width: float | None = quantity("ancho | base", LENGTH, "non_negative")
    height: float | None = quantity("altura | alto", LENGTH)
    side_slope: float | None = quantity(
        "talud",
        NUMBER,
        "non_negative",
        help=Text("Horizontal por unidad vertical.", "Horizontal per unit vertical."),
    )
    barrels: float | None = quantity(
        "conductos en paralelo", COUNT, help=Text("Si se omite, es uno.", "Left out, there is one.")
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.diameter and self.inner_diameter and not 0.6 <= self.inner_diameter / self.diameter <= 1.25:
            yield Problem(
                self.origin.of("inner_diameter"),
                Text(
                    "el diámetro interior de {i} no corresponde a su diámetro nominal.",
                    "the inner diameter of {i} does not match its nominal diameter.",
                ).format(i=quoted(self.caption())),
                Text("Revise ambos y sus unidades.", "Check both, and their units."),
            )


class Link(Edge):
    kind: str = choice("tipo", LINK_KINDS, required=True)
    flow: float | None = quantity(
        "gasto de bombeo | gasto",
        FLOW,
        en="pumped flow",
        help=Text("Solo para bombas: su gasto máximo.", "Only for pumps: their greatest flow."),
    )


class Drain(Model):
    swmm: ModelFile | None = model_file("swmm", "swmm")
    has_connections: bool | None = flag(
        "tiene descargas domiciliarias",
        en="has house connections",
        help=Text(
            "En drenaje pluvial cuentan también las de las coladeras.",
            "In a storm drain, those of street inlets count too.",
        ),
    )
    connection_diameter: float | None = quantity(
        "diámetro de descargas domiciliarias | diámetro de descargas",
        NOMINAL_SIZE,
        most=2,
        help=Text("El menor del proyecto.", "The smallest in the project."),
    )


def implied_manholes(model: type[M], reaches: Sequence[Reach]) -> list[M]:
    """The manholes that reaches name, for a network given with no table of them."""
    named = {name: reach.origin for reach in reaches for name in (reach.from_node, reach.to_node) if name}
    return [model(id=name, origin=origin) for name, origin in named.items()]


MANHOLES_HELP = Text(
    "Si se omite, son los que nombran los tramos, que deben dar su pendiente o sus plantillas.",
    "Left out, they are those that the reaches name, which must give their slope or their inverts.",
)
LINKS_HELP = Text(
    "Bombas, vertedores y orificios entre dos pozos. Si se omite, no hay.",
    "Pumps, weirs and orifices between two manholes. Left out, there are none.",
)
