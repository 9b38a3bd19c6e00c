"""Dams, and the body that they have in common with dikes and cofferdams."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, reference
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, LEVEL, Magnitude

DAM_MATERIALS = Choices(
    concrete="concreto | concreto compactado con rodillo | CCR",
    masonry="mampostería",
    earth="tierra | homogénea",
    rockfill="enrocamiento | materiales pétreos",
    graded=Text("materiales graduados | tierra y enrocamiento", "graded materials"),
)
DAM_KINDS = Choices(
    gravity="gravedad",
    arch="arco | bóveda",
    arch_buttress="machones con arcos | arcos múltiples",
    head_buttress="machones de cabeza redonda o de diamante | cabeza redonda | cabeza de diamante",
    embankment="terraplén | flexible | materiales sueltos",
    diversion_weir="derivadora | presa derivadora",
)
TUNNEL_SHAPES = Choices(
    circular="circular",
    horseshoe="herradura",
    portal="portal | baúl",
    ovoid="ovoide",
    rectangular="rectangular | cajón",
    other="otra",
)


class Barrier(Model):
    material: str | None = choice("material", DAM_MATERIALS)
    height: float | None = quantity(
        "altura total | altura",
        LENGTH,
        most=400,
        help=Text(
            "De la corona a la cimentación, sin pantalla ni tapete de inyecciones.",
            "From the crest to the foundation, without grout curtain or blanket.",
        ),
    )
    crest_level: float | None = quantity("cota de corona | elevación de la corona", LEVEL, "any")
    crest_width: float | None = quantity("ancho de corona", LENGTH)


class Roadway(Model):
    carries_road: bool | None = flag("lleva camino", en="carries a road")
    road_width: float | None = quantity("ancho del camino con acotamientos | ancho del camino", LENGTH)


class Named(Model):
    id: str = identifier()


class Dam(Roadway, Barrier, Named):
    KIND = Kind("dam", Text("presa", "dam"), Text("presas", "dams"))

    reservoir: str | None = reference("vaso | embalse", "reservoir")
    kind: str | None = choice("tipo", DAM_KINDS)
    crest_length: float | None = quantity("longitud de corona", LENGTH)
    flood_level: float | None = quantity(
        "NAME | nivel de aguas máximas extraordinarias",
        LEVEL,
        "any",
        help=Text(
            "Solo si su vaso no está en el proyecto, como en una derivadora.",
            "Only where its reservoir is not in the project, as with a diversion weir.",
        ),
    )
    tailwater_level: float | None = quantity(
        "nivel del río aguas abajo",
        LEVEL,
        "any",
        help=Text("Con el gasto de diseño del vertedor.", "With the spillway at its design flow."),
    )
    camber: float | None = quantity("contraflecha", LENGTH, "non_negative")
    settlement: float | None = quantity("asentamiento calculado | asentamiento", LENGTH, "non_negative")
    firm_foundation: bool | None = flag("cimentación incompresible", en="incompressible foundation")
    cross_fall: float | None = quantity("bombeo de la corona | bombeo", Magnitude("cm"), "non_negative")
    detailed_freeboard: bool | None = flag(
        "bordo libre detallado",
        help=Text(
            "Si la autoridad pidió el cálculo detallado.", "Whether the authority asked for it in detail."
        ),
    )
    wind_setup: float | None = quantity("marea por viento", LENGTH, "non_negative", en="wind set-up")
    wave_height: float | None = quantity("altura de ola", LENGTH, "non_negative")
    wave_runup: float | None = quantity("rodamiento de la ola", LENGTH, "non_negative", en="wave run-up")
    safety_allowance: float | None = quantity("altura de seguridad", LENGTH, "non_negative")

    def problems(self) -> Iterator[Problem]:
        if self.reservoir is not None and self.flood_level is not None:
            yield Problem(
                self.origin.of("flood_level"),
                Text("el NAME de una presa con vaso es el de su vaso.", "a dam takes its reservoir's NAME."),
                Text("Escríbalo solo en el vaso.", "Write it in the reservoir alone."),
            )
