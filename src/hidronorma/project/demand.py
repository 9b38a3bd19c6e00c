"""The population and the water it needs."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, quantity, rows
from hidronorma.project.water_uses import WaterUse
from hidronorma.text import Text
from hidronorma.units.magnitudes import COUNT, FLOW, NUMBER, PEOPLE, PER_CAPITA, PERCENT, YEARS

ALLOWANCE_CLASSES = Choices(
    domestic="doméstico", administrations="administraciones | doméstico (administraciones)"
)
PROJECTIONS = Choices(arithmetic="aritmético", geometric="geométrico", logistic="logístico", other="otro")
LEAK_PROGRAMMES = Choices(none="ninguno | no", in_place="implantado | implementado", effective="eficaz")

_STATISTIC = Text(
    "Según las estadísticas del organismo operador. Si se omite, no las hay.",
    "From the water authority's statistics. Left out, there are none.",
)
_ELSE_THE_NORMS = Text(
    "Si se omite, los gastos usan el valor de la norma.", "Left out, flows use the norm's value."
)


class Census(Model):
    KIND = Kind("census", Text("censo", "census"), Text("censos", "censuses"))

    year: float = quantity("año", COUNT, required=True)
    population: float | None = quantity("población | habitantes", PEOPLE)

    def caption(self) -> str | None:
        return f"{self.year:.0f}" if self.year else None


class Demand(Model):
    KIND = Kind("demand", Text("demanda", "demand"), Text("demandas", "demands"))

    population: float | None = quantity(
        "población | población de proyecto",
        PEOPLE,
        help=Text(
            "La de proyecto; en un desarrollo mixto, solo los residentes. Si se omite, la de la norma.",
            "The design population; in a mixed development, residents only. Left out, the norm's.",
        ),
    )
    present_population: float | None = quantity(
        "población actual",
        PEOPLE,
        "non_negative",
        help=Text("Si se omite, solo cuenta la de proyecto.", "Left out, only the design population counts."),
    )
    design_period: float | None = quantity("periodo de diseño", YEARS)
    design_year: float | None = quantity(
        "año de proyecto | año horizonte",
        COUNT,
        help=Text("El año en que termina el periodo de diseño.", "The year in which the design period ends."),
    )
    censuses: list[Census] | None = rows(
        "censos", Census, help=Text("Escriba [] si el sitio no tiene.", "Write [] if the site has none.")
    )
    projection_method: str | None = choice("método de proyección", PROJECTIONS)
    per_capita: float | None = quantity(
        "dotación", PER_CAPITA, en="per-capita allowance", help=_ELSE_THE_NORMS
    )
    allowance_class: str | None = choice(
        "clase de dotación",
        ALLOWANCE_CLASSES,
        help=Text(
            "La que asignó la CEA. Si se omite, doméstico.", "As assigned by the CEA. Left out, domestic."
        ),
    )
    uses: list[WaterUse] | None = rows(
        "usos no habitacionales | usos | giros",
        WaterUse,
        expected=True,
        en="non-housing uses",
        help=Text(
            "Si se omiten en un desarrollo habitacional, no los hay.",
            "Left out of a residential development, there are none.",
        ),
    )
    daily_coefficient: float | None = quantity(
        "coeficiente de variación diaria | Cvd", NUMBER, help=_ELSE_THE_NORMS
    )
    hourly_coefficient: float | None = quantity(
        "coeficiente de variación horaria | Cvh", NUMBER, help=_ELSE_THE_NORMS
    )
    recorded_per_capita: float | None = quantity("dotación estadística", PER_CAPITA, help=_STATISTIC)
    recorded_mean_flow: float | None = quantity("gasto medio estadístico", FLOW, help=_STATISTIC)
    recorded_max_daily_flow: float | None = quantity("gasto máximo diario estadístico", FLOW, help=_STATISTIC)
    recorded_max_hourly_flow: float | None = quantity(
        "gasto máximo horario estadístico", FLOW, help=_STATISTIC
    )
    physical_losses: float | None = quantity(
        "pérdidas físicas",
        PERCENT,
        "non_negative",
        most=1,
        help=Text(
            "Parte del volumen suministrado, si la memoria la estima. La dotación ya las incluye.",
            "Share of the volume supplied, if the design estimates it. The allowance already includes them.",
        ),
    )
    leak_programme: str | None = choice("programa de control de fugas | control de fugas", LEAK_PROGRAMMES)
    stated_workers: float | None = quantity("trabajadores | población no habitacional", PEOPLE)
    stated_mean_flow: float | None = quantity("gasto medio | gasto medio diario | Qmed", FLOW)
    stated_max_daily_flow: float | None = quantity("gasto máximo diario | Qmd", FLOW)
    stated_max_hourly_flow: float | None = quantity("gasto máximo horario | Qmh", FLOW)

    def problems(self) -> Iterator[Problem]:
        seen = set()
        for census in self.censuses or []:
            if census.year in seen:
                yield Problem(
                    census.origin.of("year"),
                    Text("el censo de {y} está repetido.", "the census of {y} is repeated.").format(
                        y=census.caption() or ""
                    ),
                    Text("Deje un renglón por año.", "Keep one row for each year."),
                )
            seen.add(census.year)
