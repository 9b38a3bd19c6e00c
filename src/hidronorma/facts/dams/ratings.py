"""Each pool's outflow by level: the rating curve given, or that of its free weir or its open cut."""

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts.columns import Gaps, merge
from hidronorma.facts.dams.curves import UNSOUND, lacking, mark, series
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.open_channel import critical_depth, velocity
from hidronorma.hydraulics.routing import Rating, weir_rating
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import GRAVITY, Status
from hidronorma.hydraulics.water_profile import water_profile
from hidronorma.project.diversions import Diversion

Ratings = tuple[dict[int, Rating], Gaps]

# Flows at which a cut is rated, as shares of the flood's peak: evenly spaced in head, to just past it.
_SHARES = np.linspace(0.0, 1.02, 25)[1:] ** 1.5


def _given(facts: Facts, kind: str) -> tuple[dict[int, Rating], Gaps, Mask]:
    """The curves given, what they lack, and which pools have none."""
    given = series(facts, f"{kind}.rating", "level", "flow")
    ratings = {row: Rating(*table) for row, table in enumerate(given.tables) if not lacking(given.gaps, row)}
    return ratings, given.gaps, np.array([not table.size for table in given.tables], dtype=bool)


def _of_reservoirs(facts: Facts) -> Ratings:
    ratings, gaps, free = _given(facts, "reservoir")
    weir = [facts.numbers(f"reservoir.weir_{name}") for name in ("level", "length", "coefficient")]
    curves = series(facts, "reservoir.curve", "level")
    lacks = merge(*(column.gaps for column in weir), curves.gaps, where=free)
    for row in np.flatnonzero(free).tolist():
        if not lacking(lacks, row):
            crest, length, coefficient = (float(column.value[row]) for column in weir)
            ratings[row] = weir_rating(crest, length, coefficient, curves.tables[row][0, -1])
    return ratings, merge(merge(gaps, where=~free), lacks)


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
    ratings, gaps, unrated = _given(facts, "diversion")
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
