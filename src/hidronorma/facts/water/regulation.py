"""What a tank's supply schedule implies."""

import numpy as np

from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, missing
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.storage import DAY, supply_time
from hidronorma.text import Text
from hidronorma.units.magnitudes import HOURS, NUMBER

HOUR = 3600.0


@fact("tank.hours_per_day", HOURS, Text("horas de suministro al día", "supply hours a day"))
def hours_per_day(facts: Facts) -> Numbers:
    schedules = facts.labels("tank.supply_hours")
    times = [supply_time([(a * HOUR, b * HOUR) for a, b in s]) if s else np.nan for s in schedules.value]
    return Numbers.of(times, schedules.gaps)


@fact(
    "demand.supply_ratio",
    NUMBER,
    Text("24 h entre las horas de suministro", "24 h over the supply hours"),
)
def supply_ratio(facts: Facts) -> Numbers:
    hours = facts.numbers("tank.hours_per_day")
    if not len(hours) or hours.open.any():
        gap = missing("tank.supply_hours" if len(hours) else "project.tanks")
        return Numbers.between(np.ones(1), np.ones(1), np.full(1, np.inf), gap)
    ratios = DAY / hours.value
    return Numbers.between(
        ratios.max(keepdims=True),
        ratios.min(keepdims=True),
        ratios.max(keepdims=True),
        missing("tank.supply_hours"),
    )
