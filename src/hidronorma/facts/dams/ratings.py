"""Each pool's outflow by level: the rating curve given, or that of its free crests or its open cut."""

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts.columns import Gaps, merge, missing
from hidronorma.facts.dams.curves import UNSOUND, lacking, mark, series
from hidronorma.facts.ranges import gathered
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.open_channel import critical_depth, velocity
from hidronorma.hydraulics.routing import Rating, weir_flow, weir_rating
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import GRAVITY, Status
from hidronorma.hydraulics.water_profile import water_profile
from hidronorma.project.diversions import Diversion
from hidronorma.text import Text

Ratings = tuple[dict[int, Rating], Gaps]

# Flows at which a cut is rated, as shares of the flood's peak: evenly spaced in head, to just past it.
_SHARES = np.linspace(0.0, 1.02, 25)[1:] ** 1.5
_GATED = missing(
    "reservoir.rating",
    Text(
        "Con compuertas o válvulas, la salida depende de cómo se operen.",
        "With gates or valves, the outflow depends on how they are operated.",
    ),
)


def given_ratings(facts: Facts, path: str) -> tuple[dict[int, Rating], Gaps, Mask]:
    """The curves given, what they lack, and which pools have none."""
    given = series(facts, path, "level", "flow")
    ratings = {row: Rating(*table) for row, table in enumerate(given.tables) if not lacking(given.gaps, row)}
    return ratings, given.gaps, np.array([not table.size for table in given.tables], dtype=bool)


def _of_crests(crests: Floats, lengths: Floats, coefficients: Floats, top: float) -> Rating:
    """The flow of several free crests together."""
    levels = np.unique([weir_rating(crest, 1.0, 1.0, top).levels for crest in crests])
    return Rating(levels, weir_flow(levels[:, None] - crests, lengths, coefficients).sum(axis=1))


def _strays(facts: Facts) -> bool:
    """Whether some spillway has neither a reservoir nor a flood level, and so may belong to any reservoir."""
    unlinked = facts.rows("spillway.reservoir").index < 0
    return bool((unlinked & facts.numbers("spillway.flood_level").open).any())


def _of_spillways(facts: Facts, bare: Mask, tops: Floats) -> Ratings:
    """For the reservoirs that describe no outlet, the spillways that name them."""
    owner = facts.rows("spillway.reservoir").index
    linked = np.flatnonzero(owner >= 0)
    crests, lengths, coefficients = (
        facts.numbers(f"spillway.{name}").take(linked)
        for name in ("crest_level", "weir_length", "weir_coefficient")
    )
    control = facts.labels("spillway.control").take(linked)
    gated = {_GATED: control.among("free").no}
    unrated = merge(crests.gaps, lengths.gaps, coefficients.gaps, control.gaps, gated)
    unnamed = {missing("spillway.reservoir"): bare & _strays(facts)}
    lacks = merge(gathered(unrated, owner[linked], len(bare)), unnamed, where=bare)
    ratings = {}
    for row in np.flatnonzero(bare & ~np.isnan(tops)).tolist():
        if not lacking(lacks, row):
            own = owner[linked] == row
            ratings[row] = _of_crests(
                crests.value[own], lengths.value[own], coefficients.value[own], tops[row]
            )
    return ratings, lacks


def _of_reservoirs(facts: Facts) -> Ratings:
    ratings, gaps, free = given_ratings(facts, "reservoir.rating")
    weir = [facts.numbers(f"reservoir.weir_{name}") for name in ("level", "length", "coefficient")]
    curves = series(facts, "reservoir.curve", "level")
    tops = np.array([table[0, -1] if table.size else np.nan for table in curves.tables])
    bare = free & np.logical_and.reduce([column.open for column in weir])
    if bare.any():
        bare &= np.isin(np.arange(len(bare)), facts.rows("spillway.reservoir").index) | _strays(facts)
    borrowed, unrated = _of_spillways(facts, bare, tops) if bare.any() else ({}, {})
    own = merge(*(column.gaps for column in weir), where=~bare)
    lacks = merge(own, unrated, curves.gaps, where=free)
    for row in np.flatnonzero(free & ~bare).tolist():
        if not lacking(lacks, row):
            crest, length, coefficient = (float(column.value[row]) for column in weir)
            ratings[row] = weir_rating(crest, length, coefficient, tops[row])
    return ratings | borrowed, merge(merge(gaps, where=~free), lacks)


def _cut_levels(flows: Floats, gravity: float, figures: list[float]) -> Floats:
    """The pool level that drives each flow through a cut that ends at critical depth."""
    width, side_slope, length, n, inlet, outlet, entrance = figures
    cut = Sections.of("trapezoidal", width=width, side_slope=side_slope)
    ends, beds = np.array([0.0, length]), np.array([inlet, outlet])
    depths = critical_depth(cut, flows, gravity).depth
    for at, flow in enumerate(flows):
        profile = water_profile(
            ends, beds, cut, flow, n, supercritical=False, inclined=False, gravity=gravity
        )
        if profile.status != Status.CHOKED:  # On a steep bed the control is at the inlet.
            depths[at] = profile.station_depth[0]
    return np.asarray(inlet + depths + (1 + entrance) * velocity(cut, flows, depths) ** 2 / (2 * gravity))


def _of_diversions(facts: Facts) -> Ratings:
    ratings, gaps, unrated = given_ratings(facts, "diversion.rating")
    if ratings:
        facts.assume(
            Text(
                "La curva de gastos del desvío se toma como se da, sin calcularla con su geometría.",
                "The diversion's rating curve is taken as given, and not worked out from its geometry.",
            )
        )
    only_cut = unrated & np.array([set(d.schemes or []) == {"open_cut"} for d in facts.elements(Diversion)])
    if not only_cut.any():
        return ratings, gaps
    names = ("cut_width", "cut_side_slope", "cut_length", "manning_n", "inlet_level", "outlet_level")
    cut = [facts.numbers(f"diversion.{name}") for name in (*names, "entrance_coefficient")]
    floods = series(facts, "diversion.flood", "time", "flow")
    lacks = merge(*(column.gaps for column in cut), floods.gaps, where=only_cut)
    for row in np.flatnonzero(only_cut).tolist():
        if lacking(lacks, row):
            continue
        figures, flows = [float(column.value[row]) for column in cut], floods.tables[row][1].max() * _SHARES
        levels = _cut_levels(flows, facts.figure("gravity") or GRAVITY, figures)
        if np.isnan(levels).any() or not flows.any():
            mark(lacks, UNSOUND, row, len(only_cut))
        else:
            ratings[row] = Rating(np.append(max(figures[4:6]), levels), np.append(0.0, flows))
    return ratings, merge(merge(gaps, where=~only_cut), lacks)


RATINGS = {"reservoir": _of_reservoirs, "diversion": _of_diversions}
