"""A reservoir operated period by period: its shortfalls, spills and balances."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Gaps, Numbers, failure, merge, missing, pick_gaps
from hidronorma.facts.dams.curves import OFF_CURVE, UNSOUND, lacking, mark, series, volume_at
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.routing import Operation, simulate_storage
from hidronorma.hydraulics.solving import ROUNDING, Status
from hidronorma.text import Text
from hidronorma.units.magnitudes import LEVEL, RATIO, VOLUME, Magnitude

DAYS = Magnitude("días")
_DAY = 86400.0
_MONTHS = 12
_PER_YEAR = {"daily": 365, "weekly": 52, "fortnightly": 24, "monthly": 12, "quarterly": 4, "yearly": 1}

_SIMULATION = Text(
    "En cada periodo, volumen final = inicial + entradas − evaporación neta sobre el área media − demanda"
    " servida − derrames. Se extrae hasta el nivel mínimo y se derrama lo que rebasa el NAMO.",
    "In each period, end volume = start + inflow − net evaporation on the mean area − demand served −"
    " spills. Water is drawn down to the lowest level, and what exceeds NAMO spills.",
)
_FAILURE = Text(
    " Falla el periodo con déficit o, en control de avenidas, con derrame.",
    " A period fails if it has a shortfall or, in flood control, a spill.",
)
_BALANCE = Text(
    "Entradas − demanda − evaporación neta, por mes, en el año medio de los años completos del registro.",
    "Inflow − demand − net evaporation, by month, in the mean of the record's whole years.",
)
_STARTS_OVER = failure(
    Text("La simulación empieza por encima del NAMO.", "The simulation starts above the normal level.")
)
_SHORT = missing(
    "reservoir.periods", Text("El registro no completa un año.", "The record is shorter than a year.")
)

from_pack("reservoir.simulation_start", LEVEL, Text("nivel inicial simulado", "simulated starting level"))


@dataclass(frozen=True)
class _Runs:
    operations: dict[int, Operation]  # Only those that were solved.
    balances: dict[int, Floats]
    gaps: Gaps


@fact("reservoir_period.net_loss", Magnitude("mm"), Text("evaporación neta", "net evaporation"))
def net_loss(facts: Facts) -> Numbers:
    rain = Numbers.of(np.nan_to_num(facts.numbers("reservoir_period.rain").value))
    return ranges.subtract(facts.numbers("reservoir_period.evaporation"), rain)


def _lowest_level(facts: Facts) -> Numbers:
    operating, sediment = (facts.numbers(f"reservoir.{n}_level") for n in ("operating", "sediment"))
    if (operating.open & ~sediment.open).any():
        facts.assume(
            Text(
                "Sin nivel mínimo de operación (NAMINO), el vaso se simula extrayendo agua hasta el NAMín.",
                "With no lowest operating level, the reservoir is simulated drawing down to the sediment.",
            )
        )
    return ranges.select(~operating.open, operating, sediment)


def _simulate(facts: Facts) -> _Runs:
    size = facts.size("reservoir")
    record = series(facts, "reservoir.periods", "inflow", "demand", "net_loss", curve=False)
    areas = series(facts, "reservoir.curve", "level", "volume", "area")
    capacity = facts.numbers("reservoir.capacity")
    initial = volume_at(facts, facts.numbers("reservoir.simulation_start"))
    minimum = volume_at(facts, _lowest_level(facts))
    evaporates = np.array([np.any(table[2]) for table in record.tables], dtype=bool)
    gaps = merge(record.gaps, capacity.gaps, initial.gaps, minimum.gaps, merge(areas.gaps, where=evaporates))
    runs = _Runs({}, {}, {})
    for row, (inflow, demand, loss) in enumerate(record.tables):
        if lacking(gaps, row):
            continue
        _, volumes, surfaces = areas.tables[row]
        rises = np.append(np.diff(volumes) > 0, True)
        run = simulate_storage(
            inflow,
            demand,
            capacity=capacity.value[row],
            initial=initial.value[row],
            minimum=minimum.value[row],
            evaporation=loss,
            area_curve=(volumes[rises], surfaces[rises]),
        )
        if run.status == Status.SOLVED:
            runs.operations[row], runs.balances[row] = run, inflow - demand - run.net_evaporation
        elif initial.value[row] > capacity.value[row]:
            mark(runs.gaps, _STARTS_OVER, row, size)
        else:
            off = run.status in (Status.ABOVE_CURVE, Status.BELOW_CURVE)
            mark(runs.gaps, OFF_CURVE if off else UNSOUND, row, size)
    return _Runs(runs.operations, runs.balances, merge(gaps, runs.gaps))


def _steps_per_year(facts: Facts) -> Numbers:
    steps = facts.labels("reservoir.time_step")
    return Numbers.of([_PER_YEAR.get(step, np.nan) for step in steps.value], steps.gaps)


@fact(
    "reservoir.step_length",
    DAYS,
    Text("duración del intervalo", "length of the time step"),
    Text("Una semana son 7 días; un mes, 365/12.", "A week is 7 days; a month, 365/12."),
)
def step_length(facts: Facts) -> Numbers:
    return ranges.lift(
        lambda n: np.where(n == _PER_YEAR["weekly"], 7, 365 / n) * _DAY, _steps_per_year(facts)
    )


@fact("reservoir_period.volume", VOLUME, Text("volumen almacenado", "stored volume"), _SIMULATION)
def volume(facts: Facts) -> Numbers:
    runs, owner = facts.shared(_simulate), facts.rows("reservoir_period.reservoir").index
    stored = np.full(len(owner), np.nan)
    for row, run in runs.operations.items():
        start = np.searchsorted(owner, row)
        stored[start : start + len(run.volume)] = run.volume
    return Numbers.of(stored, pick_gaps(runs.gaps, owner))


def _of_failures(facts: Facts, measure: Callable[[int, Mask], float], *more: Gaps) -> Numbers:
    runs, purposes = facts.shared(_simulate), facts.labels("reservoir.purpose")
    gaps = merge(runs.gaps, purposes.gaps, *more)
    found = np.full(facts.size("reservoir"), np.nan)
    for row, run in runs.operations.items():
        if not lacking(gaps, row):
            spills = run.spilled > ROUNDING * run.volume
            found[row] = measure(row, spills if purposes.value[row] == "flood_control" else run.failed)
    return Numbers.of(found, gaps)


@fact("reservoir.failure_rate", RATIO, Text("periodos con falla", "failed periods"), _SIMULATION + _FAILURE)
def failure_rate(facts: Facts) -> Numbers:
    return _of_failures(facts, lambda _, failed: float(failed.mean()))


@fact(
    "reservoir.worst_year_failure",
    DAYS,
    Text("tiempo con falla en el peor año", "time failed in the worst year"),
    _SIMULATION + _FAILURE,
)
def worst_year_failure(facts: Facts) -> Numbers:
    per_year, length = _steps_per_year(facts), facts.numbers("reservoir.step_length")

    def worst(row: int, failed: Mask) -> float:
        year = np.arange(len(failed)) // int(per_year.value[row])
        return float(np.bincount(year, failed).max() * length.value[row])

    return _of_failures(facts, worst, per_year.gaps)


def _of_mean_year(facts: Facts, measure: Callable[[Floats], float]) -> Numbers:
    """A figure of the running balance at the end of each month of the mean year."""
    runs, per_year = facts.shared(_simulate), _steps_per_year(facts)
    found, short = np.full(len(per_year), np.nan), np.zeros(len(per_year), bool)
    for row, balance in runs.balances.items():
        if per_year.open[row]:
            continue
        steps = int(per_year.value[row])
        years = len(balance) // steps
        short[row] = years == 0
        if years:
            running = np.append(0.0, np.cumsum(balance[: years * steps].reshape(years, steps).mean(axis=0)))
            month_ends = np.arange(1, _MONTHS + 1) * steps / _MONTHS
            found[row] = measure(np.interp(month_ends, np.arange(steps + 1), running))
    return Numbers.of(found, merge(runs.gaps, per_year.gaps, {_SHORT: short}))


@fact(
    "reservoir.yearly_balance",
    VOLUME,
    Text("suma de las diferencias mensuales", "sum of the monthly differences"),
    _BALANCE,
)
def yearly_balance(facts: Facts) -> Numbers:
    return _of_mean_year(facts, lambda running: float(running[-1]))


@fact(
    "reservoir.accumulated_balance",
    VOLUME,
    Text("suma de los saldos mensuales acumulados", "sum of the monthly running balances"),
    _BALANCE,
)
def accumulated_balance(facts: Facts) -> Numbers:
    return _of_mean_year(facts, lambda running: float(running.sum()))
