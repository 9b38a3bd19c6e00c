"""Reservoirs and regulation lagoons."""

from collections.abc import Iterator
from itertools import combinations

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, quantity, rows, text
from hidronorma.project.pools import Pool, not_above, rated_twice
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, LEVEL, NUMBER, SMALL_LENGTH, VOLUME, YEARS

PURPOSES = Choices(
    storage="almacenamiento",
    flood_control="control de avenidas | regulación",
    sediment_retention="retención de azolves | azolves",
    aquifer_recharge="recarga de acuíferos | recarga",
)
TIME_STEPS = Choices(
    daily="diario | día",
    weekly="semanal | semana",
    fortnightly="quincenal | quincena",
    monthly="mensual | mes",
    quarterly="trimestral | trimestre",
    yearly="anual | año",
)


class Period(Model):
    KIND = Kind(
        "reservoir_period",
        Text("periodo del funcionamiento de vaso", "operation period"),
        Text("periodos del funcionamiento de vaso", "operation periods"),
    )

    period: str | None = text("periodo | mes | semana | fecha")
    inflow: float | None = quantity("entradas | escurrimiento | aportación", VOLUME, "non_negative")
    demand: float | None = quantity("demanda | extracción | salidas", VOLUME, "non_negative")
    evaporation: float | None = quantity(
        "evaporación",
        SMALL_LENGTH,
        "non_negative",
        most=5,
        help=Text(
            "Lámina evaporada del vaso, ya corregida por el coeficiente del evaporímetro.",
            "Depth evaporated from the pool, with the pan coefficient already applied.",
        ),
    )
    rain: float | None = quantity(
        "lluvia | precipitación",
        SMALL_LENGTH,
        "non_negative",
        most=10,
        help=Text(
            "Lámina que cae sobre el vaso. Si se omite, no hay, o ya está en las entradas.",
            "Depth that falls on the pool. Left out, there is none, or it is part of the inflow.",
        ),
    )
    stated_volume: float | None = quantity("volumen final | volumen almacenado", VOLUME, "non_negative")

    def caption(self) -> str | None:
        return self.period


class Reservoir(Pool):
    KIND = Kind("reservoir", Text("vaso", "reservoir"), Text("vasos", "reservoirs"))

    purpose: str | None = choice("uso | uso principal", PURPOSES)
    sediment_level: float | None = quantity(
        "NAMín | nivel de azolves",
        LEVEL,
        "any",
        help=Text("Nivel de los azolves al final de la vida útil.", "Sediment level at the end of its life."),
    )
    operating_level: float | None = quantity(
        "NAMINO | nivel mínimo de operación",
        LEVEL,
        "any",
        en="lowest operating level",
        help=Text("Si se omite, se extrae agua hasta el NAMín.", "Left out, it is the sediment level."),
    )
    normal_level: float | None = quantity("NAMO | nivel de aguas máximas ordinarias", LEVEL, "any")
    flood_level: float | None = quantity("NAME | nivel de aguas máximas extraordinarias", LEVEL, "any")
    time_step: str | None = choice("intervalo de la simulación | intervalo", TIME_STEPS)
    start_level: float | None = quantity("nivel inicial de la simulación | nivel inicial", LEVEL, "any")
    periods: list[Period] | None = rows(
        "funcionamiento | funcionamiento de vaso | periodos",
        Period,
        help=Text("Un renglón por intervalo, en orden y sin huecos.", "One row per step, in order, no gaps."),
    )
    flood_start_level: float | None = quantity(
        "nivel al inicio de la avenida", LEVEL, "any", help=Text("Si se omite, el NAMO.", "Left out, NAMO.")
    )
    weir_level: float | None = quantity("cota de la cresta vertedora | cresta vertedora", LEVEL, "any")
    weir_length: float | None = quantity(
        "longitud de la cresta vertedora",
        LENGTH,
        help=Text(
            "Longitud efectiva de un vertedor libre. Omita cresta, longitud y coeficiente si el vaso tiene "
            "sus vertedores en el proyecto. Con compuertas, dé la curva de gastos.",
            "Effective length of a free weir. Leave out crest, length and coefficient where the reservoir's "
            "spillways are in the project. With gates, give the rating curve.",
        ),
    )
    weir_coefficient: float | None = quantity(
        "coeficiente de descarga",
        NUMBER,
        most=2.5,
        help=Text("C de Q = C·L·H^1.5, en metros y segundos.", "C in Q = C·L·H^1.5, in metres and seconds."),
    )
    service_life: float | None = quantity("vida útil", YEARS)
    yearly_sediment: float | None = quantity(
        "azolve anual | volumen anual de azolves", VOLUME, "non_negative"
    )
    lagoon_embankment: float | None = quantity(
        "altura de bordos de la laguna",
        LENGTH,
        en="lagoon embankment height",
        help=Text("Si se omite, no es una laguna de regulación.", "Left out, it is not a regulation lagoon."),
    )
    combined_sewage: bool | None = flag("capta drenaje combinado", en="takes combined sewage")
    stated_quarterly_volume: float | None = quantity("volumen trimestral", VOLUME, "any")

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        levels = ("sediment_level", "operating_level", "normal_level", "flood_level")
        for lower, upper in combinations(levels, 2):
            yield from not_above(self, lower, upper)
        yield from rated_twice(self, "weir_coefficient")
