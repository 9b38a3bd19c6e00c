"""The population and the water it needs."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.fields import quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, NUMBER, PEOPLE, PER_CAPITA, YEARS


class Demand(Model):
    KIND = Kind("demand", Text("demanda", "demand"), Text("demandas", "demands"))

    population: float | None = quantity("población", PEOPLE)
    design_period: float | None = quantity("periodo de diseño", YEARS)
    per_capita: float | None = quantity("dotación", PER_CAPITA, en="per-capita allowance")
    daily_coefficient: float | None = quantity("coeficiente de variación diaria | Cvd", NUMBER)
    hourly_coefficient: float | None = quantity("coeficiente de variación horaria | Cvh", NUMBER)
    stated_mean_flow: float | None = quantity("gasto medio | Qmed", FLOW)
    stated_max_daily_flow: float | None = quantity("gasto máximo diario | Qmd", FLOW)
    stated_max_hourly_flow: float | None = quantity("gasto máximo horario | Qmh", FLOW)
