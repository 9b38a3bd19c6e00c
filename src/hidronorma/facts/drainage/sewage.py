"""The people and the sewage upstream of each sanitary reach. The pack turns them into design flows."""

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, failure, merge, missing
from hidronorma.facts.drainage.layout import layout_of, widened
from hidronorma.facts.drainage.systems import SEWER, not_negative, or_else, summed
from hidronorma.facts.logic import ROUNDING_TOLERANCE
from hidronorma.facts.store import Facts
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, PEOPLE, PER_CAPITA

from_pack("sewer.design_population", PEOPLE, Text("población de proyecto", "design population"))
from_pack("sewer.design_contribution", PER_CAPITA, Text("aportación de cálculo", "contribution used"))
from_pack("sewer_reach.min_flow", FLOW, Text("gasto mínimo", "minimum flow"))
from_pack(
    "sewer_reach.extraordinary_flow", FLOW, Text("gasto máximo extraordinario", "extraordinary maximum flow")
)

_UNASSIGNED = missing(
    "sewer_reach.population",
    Text(
        "La población de los tramos suma menos que la de proyecto, y el resto podría descargar aquí.",
        "The reaches' population adds up to less than the design population, and the rest could drain here.",
    ),
)
_OVERASSIGNED = failure(
    Text(
        "La población de los tramos suma más que la de proyecto. Dé a cada uno la propia, sin acumular.",
        "The reaches' population adds up to more than the design population. Each reach takes only its own,"
        " not accumulated.",
    )
)


def _mean_inflows(facts: Facts) -> Numbers:
    return or_else(facts.numbers("sewer_manhole.mean_inflow"), 0)


@ranges.quietly
def _as_people(facts: Facts, flow: Numbers) -> Numbers:
    """The population that would give a mean flow."""
    each = not_negative(facts.numbers("sewer.design_contribution")).take(np.zeros(len(flow), np.intp))
    value, low, high = (
        np.where(q == 0, 0.0, q / a)
        for q, a in ((flow.value, each.value), (flow.low, each.high), (flow.high, each.low))
    )
    return Numbers.between(value, low, high, merge(flow.gaps, each.gaps))


@fact(
    "sewer.assigned_population",
    PEOPLE,
    Text("población asignada a la red", "population assigned to the network"),
    Text(
        "La de los tramos, más la equivalente a las aportaciones medias de los pozos.",
        "That of the reaches, plus the equivalent of the manholes' mean inflows.",
    ),
)
def assigned_population(facts: Facts) -> Numbers:
    people = summed(not_negative(facts.numbers("sewer_reach.population")))
    total = ranges.add(people, _as_people(facts, summed(_mean_inflows(facts))))
    return total.without(np.array([facts.size("sewer_reach") == 0]), missing("sewer.population"))


def _residents(facts: Facts) -> Numbers:
    """The reaches' own population, accumulated; those not assigned to any reach widen it."""
    layout, own = layout_of(facts, SEWER), facts.numbers("sewer_reach.population")
    size, blank, given = len(own), own.open, or_else(own, 0)
    project = facts.numbers("sewer_reach.sewer.design_population")
    counted = summed(given, size)
    # A manhole's inflow may be a factory's, so it takes nobody from the reaches left blank.
    rest = not_negative(ranges.subtract(project, counted))
    if blank.any() and facts.truths("sewer.population_by_length").yes[0]:
        facts.assume(
            Text(
                "La población no asignada se reparte por longitud entre los tramos que no la indican.",
                "The unassigned population is shared by length among the sanitary reaches that give none.",
            )
        )
        length = ranges.select(blank, facts.numbers("sewer_reach.length"), Numbers.constant(0, size))
        share = not_negative(ranges.multiply(rest, ranges.divide(length, summed(length, size))))
        return layout.at_reaches(layout.carried(ranges.select(blank, share, given)))
    served = layout.at_reaches(layout.carried(given))
    excess = counted.high - project.high
    if (over := excess > ROUNDING_TOLERANCE * project.high).any():
        fewest = np.where(over, np.maximum(served.low - excess, 0.0), served.low)
        served = widened(served, fewest, served.high, {_OVERASSIGNED: over})
    if blank.any():
        exposed = layout.below(blank)[:size]
        # With nobody left to assign, a blank may still be an omission: the total bounds nothing.
        extra = np.where(exposed, np.where(rest.high > 0, rest.high, np.inf), 0.0)
        return widened(served, served.low, served.high + extra, {missing("sewer_reach.population"): exposed})
    rest = not_negative(ranges.subtract(rest, _as_people(facts, summed(_mean_inflows(facts), size))))
    short = project.bounded & (rest.low > ROUNDING_TOLERANCE * project.low)
    return widened(served, served.low, served.high + np.where(short, rest.high, 0.0), {_UNASSIGNED: short})


def _inflows(facts: Facts) -> Numbers:
    layout, inflows = layout_of(facts, SEWER), _mean_inflows(facts)
    if inflows.high.any():
        facts.assume(
            Text(
                "Las aportaciones de los pozos (gastos de tiempo seco) se toman como gastos medios y se les"
                " aplican los coeficientes de la norma.",
                "The manholes' sewage inflows (dry-weather flows) are taken as mean flows, and the norm's"
                " factors are applied to them.",
            )
        )
    return layout.at_reaches(layout.carried(on_manholes=inflows))


@fact(
    "sewer_reach.served_population",
    PEOPLE,
    Text("población servida", "population served"),
    Text(
        "La del tramo y la de todos los de aguas arriba, más la equivalente a las aportaciones de sus pozos.",
        "That of the reach and of all upstream, plus the equivalent of their manholes' mean inflows.",
    ),
)
def served_population(facts: Facts) -> Numbers:
    return ranges.add(facts.shared(_residents), _as_people(facts, facts.shared(_inflows)))


@fact(
    "sewer_reach.mean_flow",
    FLOW,
    Text("gasto medio", "mean flow"),
    Text(
        "La población acumulada por la aportación, más las aportaciones medias de los pozos de aguas arriba.",
        "The accumulated population times the contribution, plus the mean inflows of the manholes upstream.",
    ),
)
def mean_flow(facts: Facts) -> Numbers:
    each = not_negative(facts.numbers("sewer_reach.sewer.design_contribution"))
    return ranges.add(ranges.multiply(facts.shared(_residents), each), facts.shared(_inflows))
