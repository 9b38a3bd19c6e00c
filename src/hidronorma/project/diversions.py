"""The works that divert a river while its dam is built."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.dams import TUNNEL_SHAPES, Barrier
from hidronorma.project.fields import choice, flag, identifier, quantity, reference, rows
from hidronorma.project.pools import FloodPoint, Pool, RatingPoint, out_of_order, rated_twice
from hidronorma.text import Text
from hidronorma.units.magnitudes import ANGLE, LARGE_FLOW, LENGTH, LEVEL, MONEY, NUMBER

SCHEMES = Choices(
    open_cut="tajo | canal",
    tunnel="túnel | túneles",
    pipe=Text("tubo o cajón | tubo | cajón | conducto", "pipe or box"),
    bottom_outlets="desagües de fondo | desagüe de fondo",
    monolith_overflow="sobre monolitos | monolitos",
    other="otro",
)
POSITIONS = Choices(upstream="aguas arriba", downstream="aguas abajo")


class Cofferdam(Barrier):
    KIND = Kind("cofferdam", Text("ataguía", "cofferdam"), Text("ataguías", "cofferdams"))

    id: str | None = identifier("ataguía", required=False)
    position: str | None = choice("posición | ubicación", POSITIONS)


class TunnelCurve(Model):
    KIND = Kind(
        "tunnel_curve", Text("curva del túnel", "tunnel curve"), Text("curvas del túnel", "tunnel curves")
    )

    id: str | None = identifier("curva", required=False)
    degree: float | None = quantity("grado de curvatura | grado", ANGLE, en="degree of curvature")
    radius: float | None = quantity("radio", LENGTH)


class Alternative(Model):
    KIND = Kind(
        "diversion_alternative",
        Text("alternativa de desvío", "diversion alternative"),
        Text("alternativas de desvío", "diversion alternatives"),
    )

    id: str = identifier("alternativa")
    cost: float | None = quantity(
        "costo total | costo", MONEY, help=Text("Conductos más ataguías.", "Conduits plus cofferdams.")
    )
    chosen: bool | None = flag("elegida", help=Text("Si se omite, no lo es.", "Left out, it is not."))


class ClosureStage(Model):
    KIND = Kind(
        "closure_stage",
        Text("etapa del cierre", "closure stage"),
        Text("etapas del cierre", "closure stages"),
    )

    id: str | None = identifier("etapa", required=False)
    built_level: float | None = quantity("cota de avance", LEVEL, "any")


class ClosureFloodPoint(FloodPoint):
    KIND = Kind(
        "closure_flood_point",
        Text("punto de la avenida de cierre", "closure flood point"),
        Text("puntos de la avenida de cierre", "closure flood points"),
    )


class AuxiliaryRatingPoint(RatingPoint):
    KIND = Kind(
        "auxiliary_rating_point",
        Text("punto de la curva del conducto auxiliar", "auxiliary rating point"),
        Text("puntos de la curva del conducto auxiliar", "auxiliary rating points"),
    )


class Diversion(Pool):
    KIND = Kind("diversion", Text("obra de desvío", "diversion"), Text("obras de desvío", "diversion works"))

    dam: str | None = reference("presa | cortina", "dam")
    schemes: list[str] | None = choice("tipo | tipos", SCHEMES, many=True)
    cofferdams: list[Cofferdam] | None = rows("ataguías", Cofferdam, expected=True)

    cut_width: float | None = quantity("plantilla del tajo | ancho de plantilla", LENGTH)
    cut_side_slope: float | None = quantity(
        "talud del tajo | talud",
        NUMBER,
        "non_negative",
        help=Text(
            "Horizontal por unidad vertical; 0 es vertical.", "Horizontal per unit vertical; 0 is upright."
        ),
    )
    cut_length: float | None = quantity("longitud del tajo", LENGTH)
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.2, en="Manning n")
    entrance_coefficient: float | None = quantity(
        "coeficiente de entrada del tajo | coeficiente de entrada",
        NUMBER,
        "non_negative",
        most=3,
        help=Text(
            "Con él se calcula la curva de gastos de un desvío que solo tiene tajo.",
            "With it, the rating curve of a diversion that is only a cut is calculated.",
        ),
    )
    cut_flow: float | None = quantity(
        "gasto del tajo",
        LARGE_FLOW,
        help=Text(
            "Solo si comparte la avenida con otras salidas; si no, es el del tránsito.",
            "Only where it shares the flood with other outlets; otherwise it is the routed one.",
        ),
    )
    inlet_level: float | None = quantity("cota de plantilla en la entrada", LEVEL, "any")
    outlet_level: float | None = quantity("cota de plantilla en la salida", LEVEL, "any")
    inlet_bed_level: float | None = quantity("cota media del lecho en la entrada", LEVEL, "any")
    outlet_bed_level: float | None = quantity("cota del cauce en la salida", LEVEL, "any")
    auxiliary_rating: list[AuxiliaryRatingPoint] | None = rows(
        "curva del conducto auxiliar | curva de gastos del conducto auxiliar",
        AuxiliaryRatingPoint,
        help=Text("Su gasto según el nivel del agua.", "Its flow by pool level."),
    )
    closure_flood: list[ClosureFloodPoint] | None = rows(
        "avenida de cierre",
        ClosureFloodPoint,
        help=Text("Puede llegar en cualquier etapa del cierre.", "It may come at any stage of closure."),
    )
    dry_season_flow: float | None = quantity("gasto de estiaje", LARGE_FLOW, "non_negative")
    closure_stages: list[ClosureStage] | None = rows("etapas del cierre", ClosureStage)

    shape: str | None = choice("sección del conducto | sección", TUNNEL_SHAPES)
    diameter: float | None = quantity(
        "diámetro o altura | diámetro | altura", LENGTH, most=30, en="diameter or height"
    )
    conduit_level: float | None = quantity(
        "cota de plantilla del conducto",
        LEVEL,
        "any",
        en="conduit invert level",
        help=Text("En la entrada; con varios, la del más alto.", "At the inlet; with several, the highest."),
    )
    inlet_cover: float | None = quantity("techo en el portal de entrada", LENGTH, "non_negative")
    outlet_cover: float | None = quantity("techo en el portal de salida", LENGTH, "non_negative")
    tunnel_curves: list[TunnelCurve] | None = rows(
        "curvas del túnel", TunnelCurve, help=Text("[] si es recto.", "[] if it is straight.")
    )
    alternatives: list[Alternative] | None = rows("alternativas", Alternative)
    plug_safety_factor: float | None = quantity("factor de seguridad del tapón", NUMBER)
    plug_design_level: float | None = quantity("nivel de diseño del tapón", LEVEL, "any")

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from rated_twice(self, "entrance_coefficient")
        yield from out_of_order(self.auxiliary_rating, "level", "flow")
        yield from out_of_order(self.closure_flood, "time")
