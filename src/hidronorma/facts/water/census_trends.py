"""The population at the design year by four trends of all the censuses, and their mean."""

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, failure, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.population import logistic
from hidronorma.text import Text
from hidronorma.units.magnitudes import PEOPLE

_TOO_FEW = missing(
    "demand.censuses", Text("Se requieren al menos tres censos.", "At least three censuses are needed.")
)
_NO_TREND = failure(
    Text(
        "Los censos no se pueden proyectar a ese año de proyecto.",
        "The censuses cannot be projected to that design year.",
    )
)


@np.errstate(all="ignore")
def trends(years: Floats, people: Floats, year: float) -> Floats:
    """Least squares, logistic (NaN where none fits), second differences and compound interest."""
    ahead = year - years[-1]
    growth = np.diff(people) / np.diff(years)
    bend = np.mean(np.diff(growth) / (years[2:] - years[:-2]))
    return np.array(
        [
            np.polyval(np.polyfit(years - years[-1], people, 1), ahead),
            logistic(list(zip(years[-3:].tolist(), people[-3:].tolist(), strict=True)), year),
            people[-1] + ahead * (growth[-1] + bend * (year - years[-2])),
            people[-1] * (people[-1] / people[0]) ** (ahead / (years[-1] - years[0])),
        ]
    )


@fact(
    "demand.mean_projection",
    PEOPLE,
    Text("promedio de las proyecciones", "mean of the projections"),
    method=Text(
        "Recta de mínimos cuadrados; logística por los tres últimos censos; parábola con la segunda "
        "diferencia media; y tasa compuesta del primer censo al último.",
        "Least-squares line; logistic through the last three censuses; parabola with the mean second "
        "difference; and compound rate from the first census to the last.",
    ),
)
def mean_projection(facts: Facts) -> Numbers:
    years, people = facts.numbers("census.year"), facts.numbers("census.population")
    year = facts.numbers("demand.design_year")
    if len(years) < 3:
        return Numbers.of(np.nan, _TOO_FEW)
    if people.open.any() or year.open.any():
        return Numbers.of(np.nan, missing("census.population" if people.open.any() else "demand.design_year"))
    order = np.argsort(years.value)
    if year.value[0] < years.value.max():
        return Numbers.of(np.nan, _NO_TREND)
    found = trends(years.value[order], people.value[order], float(year.value[0]))
    found = found[~np.isnan(found)]
    return Numbers.of(found.mean() if ((found > 0) & np.isfinite(found)).all() else np.nan, _NO_TREND)
