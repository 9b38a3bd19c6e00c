"""The daily mass balance of a regulating tank.

Times are seconds since midnight. Volumes are per unit of mean flow, so they are in seconds too: multiply by
the day's mean flow in m³/s to get m³, or divide by 3600 to get the hours of flow that tables print.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats

DAY = 86_400.0
Schedule = Sequence[tuple[float, float]]
"""Supply windows as (start, end). One that ends before it starts runs across midnight; one that ends when it
starts lasts all day. Windows may overlap: the supply is either on or off."""


@dataclass(frozen=True)
class MassBalance:
    """Cumulative supply and demand from midnight, at every time at which either changes its rate."""

    times: Floats
    supplied: Floats
    demanded: Floats

    @property
    def cumulative(self) -> Floats:
        """Supply minus demand."""
        return self.supplied - self.demanded

    @property
    def surplus(self) -> float:
        """The largest surplus, zero or more."""
        return float(self.cumulative.max())

    @property
    def deficit(self) -> float:
        """The largest deficit, as a size: zero or more."""
        return abs(float(self.cumulative.min()))

    @property
    def capacity(self) -> float:
        """The useful volume needed per unit of mean flow: surplus plus deficit."""
        return self.surplus + self.deficit


def _running(schedule: Schedule, breaks: Floats) -> tuple[Floats, Floats]:
    """The times at which something changes, and the seconds of supply gone by at each."""
    windows = np.asarray(schedule, dtype=np.float64).reshape(-1, 2)
    if not np.isfinite(windows).all():
        return breaks, np.full(len(breaks), np.nan)
    start, end = (windows % DAY).T
    duration = np.where(start == end, DAY, (end - start) % DAY)
    times = np.unique(np.concatenate([breaks, start, end]))
    middle = (times[:-1] + times[1:]) / 2
    on = ((middle[:, None] - start) % DAY < duration).any(axis=1)
    return times, np.concatenate([[0.0], np.cumsum(np.diff(times) * on)])


def supply_time(schedule: Schedule) -> float:
    """Seconds of supply in a day, overlaps counted once."""
    return float(_running(schedule, np.array([0.0, DAY]))[1][-1])


def mass_balance(schedule: Schedule, demand_law: Floats | Sequence[float]) -> MassBalance:
    """Balance one day's mean flow, delivered evenly during `schedule`, against a demand law.

    `demand_law` holds the demand of equal periods from midnight (usually 24) as fractions of the mean. It is
    used as given, as a printed table would be, even if it does not quite average 1. An empty schedule, or NaN
    anywhere, gives NaN.
    """
    law = np.asarray(demand_law, dtype=np.float64)
    if not law.size:
        raise ValueError("the demand law is empty")
    breaks = np.linspace(0, DAY, len(law) + 1)
    times, running = _running(schedule, breaks)
    supplied = running * (DAY / running[-1] if running[-1] > 0 else np.nan)
    demanded = np.interp(times, breaks, np.concatenate([[0.0], np.cumsum(law) * DAY / len(law)]))
    return MassBalance(times, supplied, demanded)
