"""A tank's daily balance, step by step: each hour, split where the supply starts or stops."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np
from pydantic import Field

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import KINDS, KindInfo, fact
from hidronorma.facts.columns import Numbers
from hidronorma.facts.store import Facts
from hidronorma.facts.water.regulation import HOUR, in_seconds, own_demand_law
from hidronorma.hydraulics.storage import mass_balance
from hidronorma.project.base import Kind, Model
from hidronorma.project.tanks import Tank
from hidronorma.text import Text
from hidronorma.units.magnitudes import HOURS, NUMBER

_EVEN = np.ones(24)
Law = Callable[[Facts, Tank], Floats | None]


class BalanceStep(Model):
    KIND = Kind("balance_step", Text("horas", "hours"), Text("intervalos del balance", "balance steps"))

    start: float = Field(exclude=True)  # Seconds since midnight.
    end: float = Field(exclude=True)

    def caption(self) -> str:
        clock = (divmod(round(time / 60), 60) for time in (self.start, self.end))
        return "–".join(f"{hour}:{minute:02}" if minute else str(hour) for hour, minute in clock)


def _steps(tank: Tank) -> list[Model]:
    times = mass_balance(in_seconds(tank.supply_hours), _EVEN).times.tolist() if tank.supply_hours else []
    return [BalanceStep.model_construct(start=start, end=end) for start, end in pairwise(times)]


KINDS["balance_step"] = KindInfo(BalanceStep, [("tank", Tank.specs()["hourly_demands"])], ["tanks"], _steps)


def _ends(facts: Facts) -> Floats:
    return np.array([(step.start, step.end) for step in facts.elements(BalanceStep)])


def _accumulated(facts: Facts, law: Law | None) -> Floats:
    """The demand by a law, or without one the supply, up to the start and to the end of each step."""
    ends, owner = _ends(facts), facts.rows("balance_step.tank").index
    found = np.full(ends.shape, np.nan)
    for row, tank in enumerate(facts.elements(Tank)):
        hourly = law(facts, tank) if law else _EVEN
        if tank.supply_hours and hourly is not None:
            balance = mass_balance(in_seconds(tank.supply_hours), hourly)
            curve = balance.demanded if law else balance.supplied
            found[owner == row] = np.interp(ends[owner == row], balance.times, curve)
    return found


def _rate(facts: Facts, law: Law | None) -> Numbers:
    return Numbers.of((np.diff(_accumulated(facts, law)) / np.diff(_ends(facts)))[:, 0])


def _so_far(facts: Facts, law: Law | None) -> Numbers:
    return Numbers.of(_accumulated(facts, law)[:, 1])


def _measured(_: Facts, tank: Tank) -> Floats | None:
    law = own_demand_law(tank)
    return law / law.mean() if law.any() else None


@fact("balance_step.end_time", HOURS, Text("fin del intervalo", "end of the step"))
def end_time(facts: Facts) -> Numbers:
    return Numbers.of(_ends(facts)[:, 1])


@fact("balance_step.hours", NUMBER, Text("horas del intervalo", "hours in the step"))
def hours(facts: Facts) -> Numbers:
    return Numbers.of(np.diff(_ends(facts))[:, 0] / HOUR)


_CURVES: tuple[tuple[str, str, Law | None, Text], ...] = (
    ("supply", "supplied", None, Text("suministro", "supply")),
    (
        "demand",
        "demanded",
        lambda facts, _: facts.figures("hourly_demand_law"),
        Text("demanda con la ley de la norma", "demand by the norm's law"),
    ),
    (
        "small_town_demand",
        "small_town_demanded",
        lambda facts, _: facts.figures("small_town_demand_law"),
        Text("demanda con la ley de pequeños núcleos urbanos", "demand by the small-town law"),
    ),
    (
        "own_demand",
        "own_demanded",
        _measured,
        Text("demanda con la ley medida", "demand by the measured law"),
    ),
)
for _now, _total, _law, _label in _CURVES:
    fact(f"balance_step.{_now}", NUMBER, _label)(partial(_rate, law=_law))
    fact(f"balance_step.{_total}", HOURS, _label + Text(", desde las 0 h", ", since midnight"))(
        partial(_so_far, law=_law)
    )
