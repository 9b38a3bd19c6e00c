"""Water through one reservoir: flood routing, operation period by period, and the storage needed.

Curves are read linearly between their points and never beyond their ends.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.hydraulics.solving import ROUNDING, Status, Values, floats

_DEFAULT_STEPS = 2000
_MOST_STEPS = 200_000


class Rating(NamedTuple):
    """Outflow (m³/s) by rising pool level (m). If the first flow is zero, none leaves below it."""

    levels: Floats
    flows: Floats


@dataclass(frozen=True)
class RoutedFlood:
    """The pool at each time. From the moment `status` stops the routing all is NaN, and so are the peaks."""

    time: Floats
    inflow: Floats
    outflow: Floats
    level: Floats
    volume: Floats
    status: Status

    @property
    def peak_outflow(self) -> float:
        return float(np.max(self.outflow))

    @property
    def peak_level(self) -> float:
        return float(np.max(self.level))

    @property
    def still_rising(self) -> bool:
        """The hydrograph ends with the pool at its highest and filling: the true peaks are later."""
        filling = self.inflow[-1] > self.outflow[-1] * (1 + 1e-6)
        return bool(filling and self.level[-1] >= self.peak_level)


class Operation(NamedTuple):
    """Volumes by period, m³; NaN unless `status` is SOLVED."""

    volume: Floats  # Stored at the end of the period.
    delivered: Floats
    deficit: Floats
    spilled: Floats
    net_evaporation: Floats  # Evaporation less rain on the pool.
    status: Status

    @property
    def failed(self) -> Mask:
        """Periods whose demand was not met. Read it only when `status` is SOLVED."""
        return self.deficit > ROUNDING * (self.delivered + self.deficit)


class RequiredStorage(NamedTuple):
    """Useful volume, m³; NaN unless `status` is SOLVED."""

    volume: float
    status: Status


def read_curve(at: Values, known: Floats, sought: Floats) -> Floats:
    """`sought` where the rising column `known` equals `at`; NaN outside the curve or if it is unsound."""
    if _curve_status(known, sought) != Status.SOLVED:
        return np.full(np.shape(at), np.nan)
    return floats(np.interp(at, known, sought, left=np.nan, right=np.nan))


def weir_flow(head: Values, length: Values, coefficient: Values) -> Floats:
    """C·L·H^(3/2), with C in m^(1/2)/s; zero below the crest. For a shaft, L is the circumference."""
    return floats(floats(coefficient) * length * np.maximum(head, 0.0) ** 1.5)


def weir_rating(crest: float, length: float, coefficient: float, top: float) -> Rating:
    """The rating of a free weir up to the level `top`, fine enough to stand for the law itself."""
    heads = (top - crest if top > crest else 1.0) * np.linspace(0.0, 1.0, 2001) ** 2
    levels = crest + heads
    levels[-1] = np.maximum(levels[-1], top)
    return Rating(levels, weir_flow(heads, length, coefficient))


def route_flood(
    times: Floats,
    inflows: Floats,
    levels: Floats,
    volumes: Floats,
    rating: Rating,
    start_level: float,
    step: float | None = None,
) -> RoutedFlood:
    """Level-pool routing of the hydrograph `times` (s), `inflows` through the curve `levels`, `volumes`.

    Each step solves (I1 + I2)/2 - (O1 + O2)/2 = (V2 - V1)/Δt, so volume is conserved. Every point of
    the hydrograph is kept, and its intervals are cut to at most `step` s (by default, finely).
    Status: MISSING, INVALID, ABOVE_CURVE, ABOVE_RATING or BELOW_CURVE.
    """
    status = _first_fault(
        _curve_status(times, inflows),
        _curve_status(levels, volumes, rising=True),
        _curve_status(*rating, rising=True),
        Status.MISSING if np.isnan(start_level) or (step is not None and np.isnan(step)) else Status.SOLVED,
        Status.INVALID if step is not None and step <= 0 else Status.SOLVED,
    )
    if status == Status.SOLVED and (np.any(inflows < 0) or rating.flows[0] < 0):
        status = Status.INVALID
    if status != Status.SOLVED:
        blank = np.full(1, np.nan)
        return RoutedFlood(blank, blank, blank, blank, blank, status)

    time = _subdivide(times, step)
    inflow = np.interp(time, times, inflows)
    bottom = levels[0] if rating.flows[0] == 0 else max(levels[0], rating.levels[0])
    top = min(levels[-1], rating.levels[-1])
    too_high = Status.ABOVE_CURVE if top == levels[-1] else Status.ABOVE_RATING
    grid = np.union1d(levels, rating.levels)
    grid = grid[(grid >= bottom) & (grid <= top)]
    stored, released = np.interp(grid, levels, volumes), np.interp(grid, *rating)

    level, volume, outflow = (np.full(len(time), np.nan) for _ in range(3))
    if not bottom <= start_level <= top:
        status = too_high if start_level > top else Status.BELOW_CURVE
        return RoutedFlood(time, inflow, outflow, level, volume, status)
    level[0] = start_level
    volume[0], outflow[0] = np.interp(start_level, grid, stored), np.interp(start_level, grid, released)
    for i, half in enumerate(np.diff(time) / 2):
        indication = stored + half * released
        target = volume[i] + half * (inflow[i] + inflow[i + 1] - outflow[i])
        if target > indication[-1] * (1 + ROUNDING):
            status = too_high
            break
        # With no outflow at the bottom the pool just runs dry within the step.
        if target < indication[0] * (1 - ROUNDING) and released[0] > 0:
            status = Status.BELOW_CURVE
            break
        level[i + 1] = np.interp(target, indication, grid)
        volume[i + 1] = np.interp(target, indication, stored)
        outflow[i + 1] = np.interp(target, indication, released)
    return RoutedFlood(time, inflow, outflow, level, volume, status)


def simulate_storage(
    inflows: Floats,
    demands: Values,
    *,
    capacity: float,
    initial: float,
    minimum: float = 0.0,
    evaporation: Values = 0.0,
    rain: Values = 0.0,
    area_curve: tuple[Floats, Floats] | None = None,
) -> Operation:
    """Operate a reservoir. `inflows` and `demands` are m³ per period; `evaporation` and `rain`, m.

    Demand is served down to the `minimum` volume and what exceeds `capacity` spills. Evaporation
    and rain act on the mean of the areas at both ends of the period, read from `area_curve`
    (volumes, areas); without it they are MISSING unless they cancel. Evaporation alone can take the
    pool under the minimum. Status: MISSING, INVALID, ABOVE_CURVE or BELOW_CURVE.
    """
    inflow, demand, loss = np.broadcast_arrays(inflows, floats(demands), floats(evaporation) - rain)
    status = Status.SOLVED
    if np.isnan(np.sum(inflow + demand + loss) + capacity + initial + minimum):
        status = Status.MISSING
    elif (
        np.any(inflow < 0)
        or np.any(demand < 0)
        or not (0 <= minimum <= capacity and 0 <= initial <= capacity)
    ):
        status = Status.INVALID
    elif not np.any(loss):
        area_curve = None
    elif area_curve is None:
        status = Status.MISSING
    else:
        status = _curve_status(*area_curve)

    def balance(i: int, start: float, guess: float) -> tuple[float, float, float, float, float]:
        """Period `i`, if the pool were to end it at the volume `guess`."""
        area = 0.0 if area_curve is None else float(np.interp((start, guess), *area_curve).sum()) / 2
        evaporated = min(loss[i] * area, start + inflow[i])
        held = start + inflow[i] - evaporated
        delivered = min(demand[i], max(held - minimum, 0.0))
        end = min(held - delivered, capacity)
        return end, delivered, demand[i] - delivered, held - delivered - end, evaporated

    table = np.full((5, len(inflow)), np.nan)
    if status == Status.SOLVED:
        stored = initial
        for i in range(len(inflow)):
            low, high = 0.0, capacity
            for _ in range(0 if area_curve is None else 45):
                middle = (low + high) / 2
                low, high = (middle, high) if balance(i, stored, middle)[0] > middle else (low, middle)
            table[:, i] = balance(i, stored, low)
            stored = table[0, i]
        if area_curve is not None:
            slack = ROUNDING * capacity
            if np.max(table[0], initial=initial) > area_curve[0][-1] + slack:
                status = Status.ABOVE_CURVE
            elif np.min(table[0], initial=initial) < area_curve[0][0] - slack:
                status = Status.BELOW_CURVE
    if status != Status.SOLVED:
        table[:] = np.nan
    return Operation(table[0], table[1], table[2], table[3], table[4], status)


def sequent_peak_storage(inflows: Floats, demands: Values, *, cyclic: bool = True) -> RequiredStorage:
    """The least useful volume that, starting full, meets every demand (both in m³ per period).

    A `cyclic` record repeats, so a drought may run over its end; it is OVERDRAWN if total demand
    exceeds total inflow.
    """
    draft = demands - inflows
    if not len(draft) or np.isnan(draft).any():
        return RequiredStorage(np.nan, Status.MISSING)
    if cyclic and draft.sum() > ROUNDING * inflows.sum():
        return RequiredStorage(np.nan, Status.OVERDRAWN)
    drawn = np.concatenate(([0.0], np.cumsum(np.tile(draft, 2 if cyclic else 1))))
    return RequiredStorage(float(np.max(drawn - np.minimum.accumulate(drawn))), Status.SOLVED)


def _curve_status(x: Floats, y: Floats, *, rising: bool = False) -> Status:
    """A curve needs two points or more with `x` increasing; a `rising` one also never falls."""
    if len(x) < 2 or len(x) != len(y) or np.isnan(x).any() or np.isnan(y).any():
        return Status.MISSING
    if (
        np.isinf(x).any()
        or np.isinf(y).any()
        or np.any(np.diff(x) <= 0)
        or (rising and np.any(np.diff(y) < 0))
    ):
        return Status.INVALID
    return Status.SOLVED


def _first_fault(*statuses: Status) -> Status:
    return next((status for status in statuses if status != Status.SOLVED), Status.SOLVED)


def _subdivide(times: Floats, step: float | None) -> Floats:
    duration = times[-1] - times[0]
    longest = duration / _DEFAULT_STEPS if step is None else max(step, duration / _MOST_STEPS)
    parts = np.maximum(np.ceil(np.diff(times) / longest - ROUNDING), 1)
    marks = np.concatenate(([0.0], np.cumsum(parts)))
    return floats(np.interp(np.arange(marks[-1] + 1), marks, times))
