"""Storm drainage: the rain, the surfaces it falls on, the network and its infiltration wells."""

from collections.abc import Iterator
from itertools import pairwise

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.drain import (
    LINKS_HELP,
    MANHOLES_HELP,
    Drain,
    Link,
    Manhole,
    Reach,
    downstream,
    implied_manholes,
    upstream,
)
from hidronorma.project.fields import choice, identifier, quantity, reference, rows, text
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import (
    FLOW,
    INTENSITY,
    LAND_AREA,
    LENGTH,
    MINUTES,
    NUMBER,
    SLOPE,
    SMALL_LENGTH,
)

DISPOSALS = Choices(
    collector="colector | colector existente",
    infiltration="infiltración | pozos de absorción",
    watercourse="cauce | barranca",
)
SURFACES = Choices(
    commercial="zona comercial | comercial",
    neighbourhood_commercial="vecindario | vecindarios",
    single_family="unifamiliar | unifamiliares",
    spaced_multifamily="multifamiliar espaciado | multifamiliares espaciados",
    compact_multifamily="multifamiliar compacto | multifamiliares compactos",
    semi_urban="semiurbana | semiurbanas",
    houses="casas habitación | casa habitación",
    spaced_industrial="industrial espaciado",
    compact_industrial="industrial compacto",
    park="parque | parques | cementerio | cementerios y parques",
    playground="campo de juego | campos de juego",
    railway_yard="patio de ferrocarril | patios de ferrocarril",
    suburban="zona suburbana | zonas suburbanas",
    asphalt="calle asfaltada | asfalto",
    concrete="calle de concreto | concreto hidráulico | concreto",
    pavers="adoquinado | adoquín",
    parking="estacionamiento | estacionamientos",
    roof="techado | techados | azotea",
    sandy_grassland="pradera en suelo arenoso | pradera arenosa",
    clay_grassland="pradera en suelo arcilloso | pradera arcillosa",
    other="otra",
)


class StormManhole(Manhole):
    KIND = Kind(
        "storm_manhole", Text("pozo pluvial", "storm manhole"), Text("pozos pluviales", "storm manholes")
    )


class StormReach(Reach):
    KIND = Kind(
        "storm_reach", Text("tramo pluvial", "storm reach"), Text("tramos pluviales", "storm reaches")
    )

    from_node: str = upstream("storm_manhole")
    to_node: str = downstream("storm_manhole")
    min_flow: float | None = quantity(
        "gasto mínimo | Qmin",
        FLOW,
        en="minimum flow",
        help=Text(
            "El que adopta el proyectista para revisar el arrastre de sólidos.",
            "The one the designer adopts to check self-cleansing.",
        ),
    )


class StormLink(Link):
    KIND = Kind("storm_link", Text("enlace pluvial", "storm link"), Text("enlaces pluviales", "storm links"))

    from_node: str = upstream("storm_manhole")
    to_node: str = downstream("storm_manhole")


class FlowPath(Model):
    flow_length: float | None = quantity(
        "longitud de recorrido | longitud del cauce principal",
        LENGTH,
        help=Text(
            "Del punto más alejado al de captación.", "From the farthest point to the collection point."
        ),
    )
    drop: float | None = quantity(
        "desnivel", LENGTH, "any", help=Text("A lo largo de ese recorrido.", "Along that path.")
    )


class Catchment(FlowPath):
    KIND = Kind(
        "storm_catchment",
        Text("área de aportación", "catchment"),
        Text("áreas de aportación", "catchments"),
    )

    id: str = identifier("cuenca | subcuenca | catchment")
    manhole: str | None = reference("pozo | descarga en", "storm_manhole")
    reach: str | None = reference(
        "tramo",
        "storm_reach",
        help=Text(
            "En lugar del pozo, el tramo que la recibe.", "Instead of the manhole, the reach it feeds."
        ),
    )
    area: float | None = quantity("área | superficie", LAND_AREA, "non_negative")
    surface: str | None = choice("tipo de superficie | tipo | uso de suelo", SURFACES)
    runoff_coefficient: float | None = quantity("coeficiente de escurrimiento | C", NUMBER, "non_negative", 1)
    slope: float | None = quantity(
        "pendiente", SLOPE, "non_negative", help=Text("Solo para praderas.", "Only for grassland.")
    )

    def problems(self) -> Iterator[Problem]:
        if self.manhole and self.reach:
            yield Problem(
                self.origin.of("reach"),
                Text(
                    "el área {i} descarga a la vez en un pozo y en un tramo.",
                    "catchment {i} drains to both a manhole and a reach.",
                ).format(i=quoted(self.id)),
                Text("Deje solo uno.", "Keep only one."),
            )


class RainPoint(Model):
    KIND = Kind(
        "storm_rain_point",
        Text("punto de la curva de lluvia", "point of the rain curve"),
        Text("puntos de la curva de lluvia", "points of the rain curve"),
    )

    duration: float = quantity("duración", MINUTES, required=True)
    intensity: float = quantity("intensidad", INTENSITY, required=True)


class InfiltrationWell(Model):
    KIND = Kind(
        "infiltration_well",
        Text("pozo de absorción", "infiltration well"),
        Text("pozos de absorción", "infiltration wells"),
    )

    id: str = identifier("pozo de absorción")
    manhole: str | None = reference(
        "recibe de | pozo de visita",
        "storm_manhole",
        help=Text(
            "El pozo de la red cuya agua recibe. Si se omite, recibe la de todo el proyecto.",
            "The manhole whose water it takes. Left out, it takes the whole project's.",
        ),
    )
    design_flow: float | None = quantity("gasto de diseño | capacidad", FLOW)


class Storm(FlowPath, Drain):
    KIND = Kind(
        "storm",
        Text("drenaje pluvial", "storm drainage"),
        Text("drenajes pluviales", "storm drainage systems"),
    )

    station: str | None = text(
        "estación pluviográfica | estación",
        en="recording rain station",
        help=Text(
            "La estación de la que sale la intensidad. Si se omite, no hay.",
            "The station that gives the intensity. Left out, there is none.",
        ),
    )
    intensity: float | None = quantity(
        "intensidad | intensidad de lluvia",
        INTENSITY,
        help=Text("Una sola para toda la red.", "One for the whole network."),
    )
    rain_curve: list[RainPoint] | None = rows(
        "curva de lluvia | curva de intensidad",
        RainPoint,
        help=Text(
            "En lugar de una sola intensidad, la de cada duración para el periodo de retorno de diseño.",
            "Instead of one intensity, that of each duration for the design return period.",
        ),
    )
    rain_depth: float | None = quantity("altura de precipitación | hp", SMALL_LENGTH, most=2)
    duration: float | None = quantity("duración de la tormenta | duración", MINUTES, en="storm duration")
    disposal: str | None = choice("disposición final | destino", DISPOSALS)
    stated_runoff_coefficient: float | None = quantity("coeficiente de escurrimiento | C", NUMBER, most=1)
    stated_concentration_time: float | None = quantity("tiempo de concentración | tc", MINUTES)
    stated_intensity: float | None = quantity("intensidad | I", INTENSITY)
    stated_peak_flow: float | None = quantity("gasto pluvial | gasto máximo pluvial | Qp", FLOW)
    catchments: list[Catchment] | None = rows(
        "áreas de aportación | áreas | cuencas | subcuencas", Catchment, expected=True
    )
    manholes: list[StormManhole] | None = rows("pozos | pozos de visita", StormManhole, help=MANHOLES_HELP)
    reaches: list[StormReach] | None = rows("tramos | colectores", StormReach, expected=True)
    links: list[StormLink] | None = rows("enlaces", StormLink, help=LINKS_HELP)
    wells: list[InfiltrationWell] | None = rows(
        "pozos de absorción | pozos de infiltración", InfiltrationWell, en="infiltration wells"
    )

    def model_post_init(self, context: object, /) -> None:
        if self.manholes is None and self.reaches:
            self.manholes = implied_manholes(StormManhole, self.reaches)

    def problems(self) -> Iterator[Problem]:
        if self.intensity is not None and self.rain_curve:
            yield Problem(
                self.origin.of("intensity"),
                Text("hay una intensidad y una curva de lluvia.", "there is an intensity and a rain curve."),
                Text("Deje solo una.", "Keep only one."),
            )
        for shorter, longer in pairwise(sorted(self.rain_curve or [], key=lambda point: point.duration)):
            if longer.duration == shorter.duration or longer.intensity > shorter.intensity:
                yield Problem(
                    longer.origin.of("intensity"),
                    Text(
                        "la curva de lluvia repite una duración o sube con ella.",
                        "the rain curve repeats a duration or rises with it.",
                    ),
                    Text(
                        "Dé una intensidad por duración, de un solo periodo de retorno.",
                        "Give one intensity per duration, for a single return period.",
                    ),
                )
