"""The design flood routed through a reservoir, or through the pool behind a cofferdam."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Gaps, Numbers, failure, merge, missing
from hidronorma.facts.dams.curves import UNSOUND, Series, lacking, mark, series
from hidronorma.facts.dams.ratings import RATINGS, Ratings
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.routing import route_flood
from hidronorma.hydraulics.solving import Status
from hidronorma.text import Text
from hidronorma.units.magnitudes import HOURS, LARGE_FLOW, LENGTH, LEVEL

_ROUTING = Text(
    "Tránsito en el vaso: (I1 + I2)/2 − (O1 + O2)/2 = (V2 − V1)/Δt, ",
    "Level-pool routing: (I1 + I2)/2 − (O1 + O2)/2 = (V2 − V1)/Δt, ",
)
FINE = _ROUTING + Text("con al menos 2000 intervalos.", "in at least 2000 steps.")
_STEPPED = _ROUTING + Text(
    "con el intervalo del proyecto, si lo da.", "with the project's time step, if it gives one."
)
_STILL_RISING = failure(
    Text(
        "El hidrograma termina con el agua aún subiendo: prolónguelo hasta pasar el máximo de salida.",
        "The hydrograph ends with the pool still rising: extend it past the peak outflow.",
    )
)
_STOPPED: dict[Status, Gap] = {
    Status.ABOVE_CURVE: failure(
        Text(
            "La avenida rebasa el último punto de la curva de capacidades.",
            "The flood rises past the top of the capacity curve.",
        )
    ),
    Status.ABOVE_RATING: failure(
        Text(
            "La avenida rebasa el último punto de la curva de gastos.",
            "The flood rises past the top of the rating curve.",
        )
    ),
    Status.BELOW_CURVE: failure(
        Text(
            "El agua queda bajo el primer punto de la curva de capacidades o de la de gastos.",
            "The pool is below the first point of the capacity curve or of the rating curve.",
        )
    ),
}


@dataclass(frozen=True)
class Peaks:
    outflow: Numbers
    level: Numbers


@fact(
    "reservoir.routing_start",
    LEVEL,
    Text("nivel inicial del tránsito", "level at the start of routing"),
    Text("El que da el proyecto; si no, el NAMO.", "The project's, or else NAMO."),
)
def reservoir_start(facts: Facts) -> Numbers:
    given, normal = facts.numbers("reservoir.flood_start_level"), facts.numbers("reservoir.normal_level")
    if (given.open & ~normal.open & ~facts.column("reservoir.flood").open).any():
        facts.assume(
            Text(
                "La avenida de diseño encuentra el vaso lleno hasta el NAMO.",
                "The design flood finds the reservoir full to its normal level.",
            )
        )
    return ranges.select(~given.open, given, normal)


@fact(
    "diversion.routing_start",
    LEVEL,
    Text("nivel inicial del tránsito", "level at the start of routing"),
    Text(
        "Aquel con que el desvío descarga el primer gasto del hidrograma.",
        "The one at which the diversion passes the hydrograph's first flow.",
    ),
)
def diversion_start(facts: Facts) -> Numbers:
    return steady_start(series(facts, "diversion.flood", "time", "flow"), facts.shared(RATINGS["diversion"]))


def steady_start(floods: Series, outlets: Ratings) -> Numbers:
    """The level at which each outlet passes the first flow of its flood."""
    ratings, unrated = outlets
    gaps = merge(floods.gaps, unrated)
    found = np.full(len(floods.tables), np.nan)
    for row, rating in ratings.items():
        if not lacking(gaps, row):
            found[row] = np.interp(floods.tables[row][1, 0], rating.flows, rating.levels)
    return Numbers.of(found, gaps)


def _route(kind: str, stepped: bool, facts: Facts) -> Peaks:
    return route_pools(
        series(facts, f"{kind}.flood", "time", "flow"),
        series(facts, f"{kind}.curve", "level", "volume"),
        facts.shared(RATINGS[kind]),
        facts.numbers(f"{kind}.routing_start"),
        facts.numbers(f"{kind}.routing_step").value if stepped else None,
    )


def route_pools(
    floods: Series, curves: Series, outlets: Ratings, start: Numbers, steps: Floats | None = None
) -> Peaks:
    size, (ratings, unrated) = len(start), outlets
    lacks = merge(floods.gaps, curves.gaps, unrated, start.gaps)
    stopped: Gaps = {}
    outflow, level, least = np.full((3, size), np.nan)
    for row, rating in ratings.items():
        if lacking(lacks, row):
            continue
        (times, inflows), (levels, volumes) = floods.tables[row], curves.tables[row]
        step = None if steps is None or np.isnan(steps[row]) else float(steps[row])
        routed = route_flood(times, inflows, levels, volumes, rating, start.value[row], step)
        if routed.status != Status.SOLVED:
            mark(stopped, _STOPPED.get(routed.status, UNSOUND), row, size)
            if routed.status in (Status.ABOVE_CURVE, Status.ABOVE_RATING):
                least[row] = min(levels[-1], rating.levels[-1])  # It is known to get at least this high.
        elif routed.still_rising:
            mark(stopped, _STILL_RISING, row, size)
        else:
            outflow[row], level[row] = routed.peak_outflow, routed.peak_level
    gaps = merge(lacks, stopped)
    return Peaks(Numbers.of(outflow, gaps), Numbers.between(level, np.fmax(level, least), level, gaps))


def _declare_peaks(kind: str, prefix: str, method: Text) -> None:
    route = partial(_route, kind, bool(prefix))
    path = f"{kind}.{prefix}peak"
    fact(f"{path}_outflow", LARGE_FLOW, Text("gasto máximo de salida", "peak outflow"), method)(
        lambda facts: facts.shared(route).outflow
    )
    fact(f"{path}_level", LEVEL, Text("nivel máximo del tránsito", "highest routed level"), method)(
        lambda facts: facts.shared(route).level
    )


def _declare(kind: str) -> None:
    _declare_peaks(kind, "", FINE)
    _declare_peaks(kind, "stepped_", _STEPPED)

    @fact(
        f"{kind}.peak_rise", LENGTH, Text("ascenso del agua en el tránsito", "routed rise of the pool"), FINE
    )
    def peak_rise(facts: Facts) -> Numbers:
        return ranges.subtract(facts.numbers(f"{kind}.peak_level"), facts.numbers(f"{kind}.routing_start"))

    @fact(
        f"{kind}.time_to_peak",
        HOURS,
        Text("tiempo de pico", "time to peak"),
        Text(
            "Desde que el gasto empieza a subir hasta su primer máximo.",
            "From when the flow starts to rise until it first reaches its greatest.",
        ),
    )
    def time_to_peak(facts: Facts) -> Numbers:
        floods = series(facts, f"{kind}.flood", "time", "flow")
        found = np.full(len(floods.tables), np.nan)
        for row, (times, flows) in enumerate(floods.tables):
            if not lacking(floods.gaps, row) and (peak := int(np.argmax(flows))):
                found[row] = times[peak] - times[np.argmax(np.diff(flows) > 0)]
        return Numbers.of(found, merge(floods.gaps, {missing(f"{kind}.flood"): np.isnan(found)}))


_declare("reservoir")
_declare("diversion")
