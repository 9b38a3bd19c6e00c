"""What a tank's supply schedule implies: its daily mass balance and the flow that must reach it."""

from collections.abc import Callable
from functools import cache

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Gaps, Numbers, Truths, failure, merge, missing, spread
from hidronorma.facts.logic import ROUNDING_TOLERANCE
from hidronorma.facts.ranges import larger
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.storage import DAY, mass_balance, supply_time
from hidronorma.project.tanks import Tank
from hidronorma.text import Text
from hidronorma.units.magnitudes import HOURS, NUMBER
from hidronorma.units.schedule import Schedule

HOUR = 3600.0
LAW_ROUNDING = 0.005  # An hourly demand rounded to a whole percentage is still the table's.

_NO_LAW = failure(
    Text("La norma elegida no da esa ley de demandas.", "The chosen norm has no such demand law.")
)
_SPLIT = failure(Text("El suministro tiene varios periodos al día.", "The supply has several periods a day."))
_IN_SERIES = Gap(
    "ambiguous",
    text=Text(
        "Hay tanques en serie con horarios distintos: no se sabe cuál rige a la fuente.",
        "Tanks in series have different schedules: which of them governs the source is not known.",
    ),
)
_OUTLASTS = Gap(
    "ambiguous",
    text=Text(
        "El horario del tanque dura más que las horas de bombeo de las conducciones o de operación de las "
        "fuentes. Escriba en el tanque el horario en que de verdad le llega agua.",
        "The tank's schedule is longer than the conduction lines' pumping hours or the sources' operating "
        "hours. Give the tank the schedule in which water really reaches it.",
    ),
)
_BALANCE = Text(
    "Se acumulan desde las 0 h las entradas (el gasto del día, repartido en el horario de suministro) menos"
    " las demandas. Máximo excedente más máximo déficit, en horas de gasto máximo diario.",
    "Inflow (the day's flow, spread over the supply schedule) less demand is accumulated from midnight."
    " Largest surplus plus largest deficit, in hours of maximum daily flow.",
)


def in_seconds(schedule: Schedule) -> list[tuple[float, float]]:
    return [(start * HOUR, end * HOUR) for start, end in schedule]


def _by_schedule(facts: Facts, figure: Callable[[Schedule], float], why: Gap = _NO_LAW) -> Numbers:
    schedules, once = facts.labels("tank.supply_hours"), cache(figure)
    values = [once(schedule) if schedule else np.nan for schedule in schedules.value]
    return Numbers.of(values, merge(schedules.gaps, {why: ~schedules.open}))


def _pumping_time(facts: Facts) -> float:
    """The longest that the conduction lines can deliver in a day, taking turns."""
    roles = facts.labels("line.role").among("conduction")
    hours = np.nan_to_num(facts.numbers("line.pumping_hours").value[~roles.no], nan=DAY)
    return min(float(hours.sum()), DAY) if roles.yes.any() else DAY


@fact(
    "tank.schedule_holds",
    bool,
    Text("el agua llega durante todo su horario", "water arrives throughout its schedule"),
    Text(
        "El horario no dura más que la suma de las horas de bombeo de las conducciones, ni que la de las"
        " horas de operación de las fuentes.",
        "The schedule is no longer than the conduction lines' pumping hours together, nor than the sources'"
        " operating hours.",
    ),
)
def schedule_holds(facts: Facts) -> Truths:
    sources = np.nan_to_num(facts.numbers("supply_source.operating_hours").value, nan=DAY)
    longest = min(_pumping_time(facts), float(sources.sum()) or DAY)
    short = facts.numbers("tank.hours_per_day").value > longest * (1 + ROUNDING_TOLERANCE)
    return Truths.of(~short).without(short, _OUTLASTS)


def _balanced(facts: Facts, constant: str, result: str = "capacity") -> Numbers:
    law = facts.figures(constant)
    return _by_schedule(
        facts, lambda hours: np.nan if law is None else getattr(mass_balance(in_seconds(hours), law), result)
    )


def own_demand_law(tank: Tank) -> Floats:
    return np.array([row.demand for row in sorted(tank.hourly_demands or [], key=lambda row: row.hour)])


@fact("tank.hours_per_day", HOURS, Text("horas de suministro al día", "supply hours a day"))
def hours_per_day(facts: Facts) -> Numbers:
    return _by_schedule(facts, lambda hours: supply_time(in_seconds(hours)))


@fact("tank.supply_start", HOURS, Text("hora de inicio del suministro", "start of the supply"))
def supply_start(facts: Facts) -> Numbers:
    def start(hours: Schedule) -> float:
        starts = {a % 24 for a, _ in hours} - {b % 24 for _, b in hours}
        return np.nan if len(starts) > 1 else min(starts, default=0.0) * HOUR

    return _by_schedule(facts, start, _SPLIT)


@fact(
    "tank.balance", HOURS, Text("regulación con la ley de la norma", "regulation by the norm's law"), _BALANCE
)
def balance(facts: Facts) -> Numbers:
    return _balanced(facts, "hourly_demand_law")


@fact(
    "tank.deficit",
    HOURS,
    Text("máximo déficit con la ley de la norma", "largest deficit by the norm's law"),
    Text(
        "El mayor faltante acumulado desde las 0 h, en horas de gasto máximo diario.",
        "The largest shortfall accumulated from midnight, in hours of maximum daily flow.",
    ),
)
def deficit(facts: Facts) -> Numbers:
    return _balanced(facts, "hourly_demand_law", "deficit")


@fact(
    "tank.small_town_balance",
    HOURS,
    Text("regulación con la ley de pequeños núcleos urbanos", "regulation by the small-town law"),
    _BALANCE,
)
def small_town_balance(facts: Facts) -> Numbers:
    return _balanced(facts, "small_town_demand_law")


@fact(
    "tank.own_balance",
    HOURS,
    Text("regulación con la ley medida", "regulation by the measured law"),
    _BALANCE,
)
def own_balance(facts: Facts) -> Numbers:
    schedules, laws = (
        facts.labels("tank.supply_hours"),
        [own_demand_law(tank) for tank in facts.elements(Tank)],
    )
    values = [
        mass_balance(in_seconds(hours), law / law.mean()).capacity if hours and law.any() else np.nan
        for hours, law in zip(schedules.value, laws, strict=True)
    ]
    lawless = np.array([not law.any() for law in laws])
    return Numbers.of(values, merge(schedules.gaps, {missing("tank.hourly_demands"): lawless}))


@fact(
    "tank.own_law_is_the_norms",
    bool,
    Text("las demandas horarias son las de la norma", "the hourly demands are the norm's"),
    Text("Ninguna hora difiere en más de medio punto.", "No hour differs by more than half a point."),
)
def own_law_is_the_norms(facts: Facts) -> Truths:
    table, laws = facts.figures("hourly_demand_law"), [own_demand_law(tank) for tank in facts.elements(Tank)]
    if table is None:
        return Truths.unknown(len(laws), _NO_LAW)
    same = Truths.of([len(law) == len(table) and np.allclose(law, table, atol=LAW_ROUNDING) for law in laws])
    return same.without(np.array([not law.size for law in laws]), missing("tank.hourly_demands"))


def _peak(schedules: list[Schedule], rates: Floats) -> float:
    """The greatest sum of the rates of the schedules that run at one time."""
    changes: dict[float, float] = {}
    for hours, rate in zip(schedules, rates, strict=True):
        for start, end in hours:
            for time, sign in [(start, 1), (end, -1), *([(0.0, 1), (24.0, -1)] if end < start else [])]:
                changes[time] = changes.get(time, 0.0) + sign * rate
    return float(np.cumsum([changes[time] for time in sorted(changes)]).max())


@fact(
    "demand.supply_ratio",
    NUMBER,
    Text(
        "gasto de entrada a los tanques entre el máximo diario", "tanks' inflow over the maximum daily flow"
    ),
    Text(
        "24 h entre las horas de suministro, o entre las de bombeo de las conducciones si son menos. Con"
        " varios tanques, la mayor suma de entradas simultáneas.",
        "24 h over the supply hours, or over the conduction lines' pumping hours if they are fewer. With"
        " several tanks, the greatest sum of simultaneous inflows.",
    ),
)
def supply_ratio(facts: Facts) -> Numbers:
    return larger(_tanks_ratio(facts), Numbers.of(DAY / _pumping_time(facts)))


def _tanks_ratio(facts: Facts) -> Numbers:
    def between(low: float, high: float, why: Gap | Gaps) -> Numbers:
        return Numbers.between(np.full(1, np.nan), np.full(1, low), np.full(1, high), why)

    if getattr(facts.survey.project, "tanks", None) is None:
        return between(1.0, np.inf, missing("project.tanks"))
    rows = np.flatnonzero(facts.truths("tank.regulates").yes)
    if not rows.size:
        return Numbers.of(1.0)
    hours, shares = (facts.numbers(f"tank.{name}").take(rows) for name in ("hours_per_day", "share"))
    if hours.open.any():
        return between(1.0, np.inf, spread(hours.gaps, 1))
    ratios, schedules = DAY / hours.value, list(facts.labels("tank.supply_hours").value[rows])
    if len(set(schedules)) == 1 or None in schedules:
        return between(ratios.min(), ratios.max(), missing("tank.supply_hours"))
    if not shares.open.any() and shares.value.sum() <= 1 + ROUNDING_TOLERANCE:
        return Numbers.of(_peak(schedules, ratios * shares.value / shares.value.sum()))
    any_running = supply_time([window for hours in set(schedules) for window in in_seconds(hours)])
    return between(DAY / any_running, ratios.max(), spread(shares.gaps, 1) or _IN_SERIES)
