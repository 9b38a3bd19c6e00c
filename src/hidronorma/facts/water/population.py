"""The population at the design year, projected from the latest three censuses."""

import math
from collections.abc import Callable

import numpy as np

from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Numbers, failure, missing
from hidronorma.facts.store import Facts
from hidronorma.project.demand import Demand
from hidronorma.text import Text
from hidronorma.units.magnitudes import PEOPLE

# Three (year, population), oldest first: the fewest that fix a logistic curve.
History = list[tuple[float, float]]

_TOO_FEW = missing(
    "demand.censuses", Text("La proyección requiere tres censos.", "The projection needs three censuses.")
)
_NO_FIT = failure(
    Text(
        "Los censos no se ajustan a ese método de proyección.",
        "The censuses do not fit that projection method.",
    )
)


def arithmetic(history: History, year: float) -> float:
    (start, first), _, (end, last) = history
    return last + (last - first) * (year - end) / (end - start)


def geometric(history: History, year: float) -> float:
    (start, first), _, (end, last) = history
    return last * math.pow(last / first, (year - end) / (end - start))


def logistic(history: History, year: float) -> float:
    """The curve 1/P = 1/S + b exp(-k t) through the three censuses; NaN unless growth is slowing."""
    (start, first), (middle, second), (end, last) = history
    if not first < second < last:
        return math.nan
    # With x = exp(-k (end - start)), the share of the fall in 1/P that is over at a time t is
    # (1 - x^t) / (1 - x), for t from 0 to 1. It decreases with x, from 1 to t.
    fall, at = 1 / first - 1 / last, (middle - start) / (end - start)
    share = (1 / first - 1 / second) / fall
    if share <= at:
        return math.nan
    low, high = 0.0, 1 - 1e-12
    for _ in range(60):
        x = (low + high) / 2
        low, high = (x, high) if (1 - x**at) / (1 - x) > share else (low, x)
    if 1 / first - fall / (1 - x) <= 1e-9 / last:  # No saturation.
        return math.nan
    return 1 / (1 / first - fall * (1 - math.pow(x, (year - start) / (end - start))) / (1 - x))


_METHODS = {"arithmetic": arithmetic, "geometric": geometric, "logistic": logistic}


def _project(facts: Facts, method: Callable[[History, float], float]) -> float | Gap:
    (demand,) = facts.elements(Demand)
    latest = sorted({census.year: census.population for census in demand.censuses or []}.items())[-3:]
    history = [(year, people) for year, people in latest if people]
    if len(history) < 3:
        return _TOO_FEW if len(latest) < 3 else missing("census.population")
    year = float(facts.numbers("demand.design_year").value[0])
    if math.isnan(year):
        return missing("demand.design_year")
    try:
        people = method(history, year)
    except OverflowError:
        return _NO_FIT
    return people if 0 < people < math.inf and year >= history[-1][0] else _NO_FIT


@fact(
    "demand.projected_population",
    PEOPLE,
    Text("población proyectada de los censos", "population projected from the censuses"),
    Text(
        "Con los tres últimos censos. Aritmético y geométrico: incremento o tasa entre el primero y el"
        " último. Logístico: la curva que pasa por los tres. Sin método, o con otro, el intervalo de todos.",
        "From the latest three censuses. Arithmetic and geometric: the increase or rate between the first and"
        " the last. Logistic: the curve through all three. With no method, or another, the range of these.",
    ),
)
def projected_population(facts: Facts) -> Numbers:
    chosen = facts.labels("demand.projection_method").value[0]
    methods = [_METHODS[chosen]] if chosen in _METHODS else _METHODS.values()
    results = [_project(facts, method) for method in methods]
    figures = np.array([result for result in results if not isinstance(result, Gap)])
    if not figures.size:
        return Numbers.of(np.nan, next(result for result in results if isinstance(result, Gap)))
    other = Text(
        "El método del proyecto no se recalcula; se muestran los usuales.",
        "The project's method is not recomputed; the usual ones are shown.",
    )
    why = Gap("ambiguous", text=other) if chosen else missing("demand.projection_method")
    return Numbers.between(np.full(1, np.nan), figures.min(keepdims=True), figures.max(keepdims=True), why)
