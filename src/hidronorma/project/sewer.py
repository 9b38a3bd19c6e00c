"""The sanitary sewer."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.drain import (
    DEPTH,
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
from hidronorma.project.fields import choice, flag, quantity, rows, text
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, NUMBER, PEOPLE, PER_CAPITA, VELOCITY, YEARS, Magnitude

SYSTEMS = Choices(separate="separado | sanitario", combined="combinado", mixed="mixto")

_AS_SUPPLY = Text("Si se omite, se toma de la demanda de agua.", "Left out, it is the water demand's.")
_MEASURED = Text(
    "Solo con estadísticas de gastos: ese gasto entre el medio.",
    "Only with flow statistics: that flow over the mean.",
)


class StatedFlows(Model):
    stated_mean_flow: float | None = quantity("gasto medio | Qmed | Qm", FLOW, "non_negative")
    stated_min_flow: float | None = quantity("gasto mínimo | Qmin", FLOW, "non_negative")
    stated_peak_factor: float | None = quantity("coeficiente de Harmon | Harmon | M", NUMBER)
    stated_peak_flow: float | None = quantity(
        "gasto máximo instantáneo | QMI | Qmax inst | Qmax instantáneo | Qinst", FLOW, "non_negative"
    )
    stated_extraordinary_flow: float | None = quantity(
        "gasto máximo extraordinario | QME | Qmax ext | Qmax extraordinario | Qext", FLOW, "non_negative"
    )


class SewerManhole(Manhole):
    KIND = Kind(
        "sewer_manhole",
        Text("pozo sanitario", "sanitary manhole"),
        Text("pozos sanitarios", "sanitary manholes"),
    )

    mean_inflow: float | None = quantity(
        "aportación media | gasto de tiempo seco",
        FLOW,
        "non_negative",
        en="mean sewage inflow",
        help=Text(
            "Gasto medio de aguas negras que entra aquí, aparte de la población de los tramos. Si se omite,"
            " no hay.",
            "Mean sewage flow that enters here, besides the reaches' population. Left out, there is none.",
        ),
    )


class SewerReach(StatedFlows, Reach):
    KIND = Kind(
        "sewer_reach",
        Text("tramo sanitario", "sanitary reach"),
        Text("tramos sanitarios", "sanitary reaches"),
    )

    from_node: str = upstream("sewer_manhole")
    to_node: str = downstream("sewer_manhole")
    population: float | None = quantity(
        "población propia | población | habitantes",
        PEOPLE,
        "non_negative",
        en="own population",
        help=Text(
            "La que descarga en este tramo, sin acumular; 0 si no hay.",
            "Those who discharge into this reach, not accumulated; 0 if none.",
        ),
    )
    stated_served_population: float | None = quantity(
        "población servida | población acumulada", PEOPLE, "non_negative"
    )
    stated_design_flow: float | None = quantity("gasto de diseño", FLOW, "non_negative")
    stated_capacity: float | None = quantity("gasto a tubo lleno | capacidad", FLOW)
    stated_full_velocity: float | None = quantity("velocidad a tubo lleno", VELOCITY)
    stated_min_velocity: float | None = quantity("velocidad mínima | Vmin", VELOCITY, "non_negative")
    stated_max_velocity: float | None = quantity("velocidad máxima | Vmax", VELOCITY, "non_negative")
    stated_min_depth: float | None = quantity("tirante mínimo", DEPTH, "non_negative")
    stated_max_depth: float | None = quantity("tirante máximo", DEPTH, "non_negative")


class SewerLink(Link):
    KIND = Kind(
        "sewer_link", Text("enlace sanitario", "sanitary link"), Text("enlaces sanitarios", "sanitary links")
    )

    from_node: str = upstream("sewer_manhole")
    to_node: str = downstream("sewer_manhole")


class Sewer(StatedFlows, Drain):
    KIND = Kind(
        "sewer",
        Text("alcantarillado sanitario", "sanitary sewer"),
        Text("alcantarillados sanitarios", "sanitary sewers"),
    )

    system: str | None = choice("sistema", SYSTEMS)
    new_development: bool | None = flag("desarrollo nuevo | nuevo desarrollo")
    system_ruling: str | None = text(
        "dictamen del sistema",
        help=Text(
            "El dictamen de factibilidad que ordena un sistema combinado o mixto. Si se omite, no hay.",
            "The feasibility ruling that prescribes a combined or mixed system. Left out, there is none.",
        ),
    )
    design_period: float | None = quantity("periodo de diseño", YEARS, help=_AS_SUPPLY)
    population: float | None = quantity("población de proyecto | población", PEOPLE, help=_AS_SUPPLY)
    present_population: float | None = quantity("población actual", PEOPLE, "non_negative")
    population_by_length: bool | None = flag(
        "repartir población por longitud",
        help=Text(
            "Reparte la población no asignada entre los tramos que no la indican. Si se omite, no.",
            "Shares the unassigned population among the reaches that give none. Left out, it is not shared.",
        ),
    )
    per_capita: float | None = quantity("dotación", PER_CAPITA, en="per-capita allowance", help=_AS_SUPPLY)
    contribution: float | None = quantity("aportación", PER_CAPITA, en="sewage contribution")
    contribution_statistics: str | None = text(
        "estadísticas de aportación",
        help=Text(
            "El documento de la autoridad del que sale la aportación. Si se omite, no hay.",
            "The authority's document that gives the contribution. Left out, there is none.",
        ),
    )
    flow_statistics: str | None = text(
        "estadísticas de gastos",
        help=Text(
            "El documento de la autoridad del que salen los gastos. Si se omite, no hay.",
            "The authority's document that gives the flows. Left out, there is none.",
        ),
    )
    measured_min_factor: float | None = quantity("factor mínimo medido", NUMBER, most=1, help=_MEASURED)
    measured_peak_factor: float | None = quantity("factor máximo medido", NUMBER, help=_MEASURED)
    toilet_flush: float | None = quantity("descarga de excusados | excusados", Magnitude("L"), most=0.1)
    safety_coefficient: float | None = quantity("coeficiente de previsión | coeficiente de seguridad", NUMBER)
    has_industry: bool | None = flag("tiene zonas industriales", en="has industrial areas")
    velocity_study: str | None = text(
        "estudio de velocidades",
        help=Text(
            "El estudio técnico y económico que respalda velocidades excepcionales. Si se omite, no hay.",
            "The technical and economic study behind exceptional velocities. Left out, there is none.",
        ),
    )
    manholes: list[SewerManhole] | None = rows("pozos | pozos de visita", SewerManhole, help=MANHOLES_HELP)
    reaches: list[SewerReach] | None = rows("tramos | atarjeas", SewerReach, expected=True)
    links: list[SewerLink] | None = rows("enlaces", SewerLink, help=LINKS_HELP)

    def model_post_init(self, context: object, /) -> None:
        if self.manholes is None and self.reaches:
            self.manholes = implied_manholes(SewerManhole, self.reaches)
