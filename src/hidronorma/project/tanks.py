"""Regulating and storage tanks."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, rows, schedule
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    COUNT,
    FLOW,
    HEAD,
    HOURS,
    LENGTH,
    LEVEL,
    NUMBER,
    PERCENT,
    RATIO,
    VOLUME,
)
from hidronorma.units.schedule import Schedule

TANK_KINDS = Choices(surface="superficial", elevated="elevado", buried="enterrado")
PURPOSES = Choices(
    regulation="regulación | regularización | regulación y almacenamiento",
    seasonal_storage="almacenamiento estacional",
    transfer="rebombeo | cárcamo | caja rompedora",
)
CONTENTS = Choices(
    drinking_water="agua potable | potable",
    wastewater="agua residual | residual",
    industrial_water="agua industrial | industrial | agua con químicos peligrosos",
)
DEMAND_LAWS = Choices(
    imta=Text("IMTA", "IMTA"),
    mexico_city=Text("Ciudad de México | CDMX", "Mexico City"),
    small_town="pequeños núcleos urbanos | poblaciones pequeñas",
    measured="medida | propia",
    other="otra",
)
SIZING_METHODS = Choices(
    analytic="analítico", graphical="gráfico | curva masa", coefficient="coeficiente | alternativo"
)

_LAW_ROUNDING = 0.005  # How far from 100 % the mean of rounded hourly demands may be.


class DemandHour(Model):
    KIND = Kind("tank_hour", Text("hora", "hour"), Text("horas", "hours"))

    hour: float = quantity("hora de inicio | hora", COUNT, "non_negative", most=23, required=True)
    demand: float = quantity("demanda", PERCENT, "non_negative", required=True)


class TankMonth(Model):
    KIND = Kind("tank_month", Text("mes", "month"), Text("meses", "months"))

    month: float = quantity("mes", COUNT, most=12, required=True)
    inflow: float | None = quantity("entrada | entradas", VOLUME, "non_negative")
    outflow: float | None = quantity("salida | salidas", VOLUME, "non_negative")


class Tank(Model):
    KIND = Kind("tank", Text("tanque", "tank"), Text("tanques", "tanks"))

    id: str = identifier("tanque")
    kind: str | None = choice("tipo", TANK_KINDS)
    purpose: str | None = choice(
        "función | uso", PURPOSES, help=Text("Si se omite, regulación.", "Left out, regulation.")
    )
    contents: str | None = choice(
        "contenido", CONTENTS, help=Text("Si se omite, agua potable.", "Left out, drinking water.")
    )
    volume: float | None = quantity("volumen útil | volumen | capacidad", VOLUME, en="useful volume")
    emergency_volume: float | None = quantity(
        "volumen de emergencia",
        VOLUME,
        "non_negative",
        help=Text(
            "Es parte del volumen útil. Si se omite, no lo hay.",
            "It is part of the useful volume. Left out, there is none.",
        ),
    )
    floor_level: float | None = quantity("cota de plantilla | cota de fondo", LEVEL, "any")
    water_depth: float | None = quantity("tirante", LENGTH)
    available_height: float | None = quantity(
        "altura disponible | altura", HEAD, help=Text("De un tanque elevado.", "Of an elevated tank.")
    )
    in_sector_system: bool | None = flag(
        "en sectorización",
        help=Text(
            "Es parte del sistema de sectores de la CEA en la ciudad de Querétaro.",
            "It is part of the CEA's sector system in the city of Querétaro.",
        ),
    )
    supply_hours: Schedule | None = schedule("horario de suministro | horario de bombeo | horario")
    demand_share: float | None = quantity(
        "parte de la demanda | porcentaje de la demanda",
        RATIO,
        most=1,
        en="share of the demand",
        help=Text(
            "La que regula este tanque. Sobra si es el único de regulación.",
            "The share that this tank regulates. Not needed for the only regulating tank.",
        ),
    )
    design_flow: float | None = quantity(
        "gasto de diseño", FLOW, help=Text("Con el que se dimensionó.", "The flow it was sized for.")
    )
    direct_sources: float | None = quantity(
        "fuentes directas",
        COUNT,
        help=Text("Cuántas fuentes lo alimentan directamente.", "How many sources feed it directly."),
    )
    sizing_method: str | None = choice(
        "método de cálculo | método",
        SIZING_METHODS,
        help=Text("Si se omite, analítico.", "Left out, analytic."),
    )
    demand_law: str | None = choice(
        "ley de demandas",
        DEMAND_LAWS,
        help=Text("Si se omite, se prueban las de la norma.", "Left out, the norm's are tried."),
    )
    hourly_demands: list[DemandHour] | None = rows(
        "demandas horarias",
        DemandHour,
        help=Text(
            "La ley medida, de la hora 0 a la 23, en % del gasto máximo diario. Si se omite, no se conoce.",
            "The measured law, hours 0 to 23, in % of the maximum daily flow. Left out, it is not known.",
        ),
    )
    months: list[TankMonth] | None = rows(
        "meses | volúmenes mensuales",
        TankMonth,
        help=Text(
            "Para almacenamiento estacional: del 1 al 12, en el orden de la simulación.",
            "For seasonal storage: 1 to 12, in the order of the simulation.",
        ),
    )
    stated_hours: float | None = quantity("horas de suministro | horas de bombeo", HOURS, most=86_400)
    stated_factor: float | None = quantity("factor F | F", NUMBER)
    stated_regulation_volume: float | None = quantity("volumen de regulación", VOLUME)

    def problems(self) -> Iterator[Problem]:
        if self.volume and self.emergency_volume and self.emergency_volume > self.volume:
            yield Problem(
                self.origin.of("emergency_volume"),
                Text(
                    "el volumen de emergencia es mayor que el volumen útil.",
                    "the emergency volume is greater than the useful volume.",
                ),
                Text("Inclúyalo en el volumen útil.", "Include it in the useful volume."),
            )
        if self.months is not None and sorted(row.month for row in self.months) != list(range(1, 13)):
            yield Problem(
                self.origin.of("months"),
                Text("los meses no forman un año.", "the months do not make up a year."),
                Text("Escriba un renglón por mes, del 1 al 12.", "Write one row for each month, 1 to 12."),
            )
        if self.hourly_demands is not None:
            yield from self._law_problems(self.hourly_demands)

    def _law_problems(self, law: list[DemandHour]) -> Iterator[Problem]:
        place = self.origin.of("hourly_demands")
        if sorted(row.hour for row in law) != list(range(24)):
            yield Problem(
                place,
                Text("las demandas horarias no forman un día.", "the hourly demands do not make up a day."),
                Text(
                    "Escriba un renglón por hora, de la 0 a la 23.", "Write one row for each hour, 0 to 23."
                ),
            )
        elif abs((total := sum(row.demand for row in law)) / len(law) - 1) > _LAW_ROUNDING:
            yield Problem(
                place,
                Text("las demandas horarias suman {t} %.", "the hourly demands add up to {t} %.").format(
                    t=f"{100 * total:g}"
                ),
                Text("Deben sumar 2400 %.", "They must add up to 2400 %."),
            )
        if self.demand_law not in (None, "measured"):
            yield Problem(
                place,
                Text(
                    "el tanque nombra una ley de demandas y además da la suya.",
                    "the tank names a demand law and also gives its own.",
                ),
                Text("Deje solo una de las dos.", "Keep only one of the two."),
            )
