"""The ramps of drops and chutes, down which the water speeds up from critical depth."""

from functools import lru_cache

import numpy as np

from hidronorma.arrays import Ints
from hidronorma.facts import logic
from hidronorma.facts.catalogue import fact
from hidronorma.facts.channels.flow import gravity
from hidronorma.facts.channels.geometry import on_section, sections
from hidronorma.facts.columns import Numbers, Truths, failure, merge, spread
from hidronorma.facts.ranges import gathered, select
from hidronorma.facts.store import Facts
from hidronorma.hydraulics import open_channel
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.water_profile import water_profile
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, VELOCITY

NO_CONTROL = failure(
    Text(
        "No se pudo trazar el perfil de la rampa desde un tirante crítico en su entrada.",
        "The ramp's water profile could not be traced from critical depth at its inlet.",
    )
)


def _ramp_of(facts: Facts) -> Ints:
    """For each structure, the row of its ramp, or -1."""
    sloping = facts.labels("channel_structure.kind").among("drop", "chute").yes
    return np.where(sloping, facts.rows("channel_structure.ramp").index, -1)


@fact(
    "channel.is_ramp",
    bool,
    Text("es la rampa de una caída o rápida", "is the ramp of a drop or chute"),
    Text(
        "Alguna caída o rápida lo nombra como su rampa. Si una no nombra la suya, puede serlo cualquier"
        " tramo supercrítico.",
        "Some drop or chute names it as its ramp. If one names none, any supercritical reach may be it.",
    ),
)
def is_ramp(facts: Facts) -> Truths:
    size = facts.size("channel")
    named = np.isin(np.arange(size), _ramp_of(facts))
    sloping = facts.labels("channel_structure.kind").among("drop", "chute").yes
    unnamed = merge(facts.rows("channel_structure.ramp").gaps, where=sloping)
    if not unnamed:
        return Truths.of(named)
    maybe = ~named & (facts.numbers("channel.froude").high > 1)
    return Truths(named, ~named & ~maybe, gaps=spread(unnamed, size, maybe))


@lru_cache(maxsize=1024)
def _depth_at_foot(section: tuple[float, ...], q: float, s: float, n: float, run: float, g: float) -> float:
    width, side_slope, height, circular = map(np.asarray, section)
    profile = water_profile(
        np.array([0.0, run]),
        np.array([s * run, 0.0]),
        Sections(width, side_slope, height, circular > 0),
        q,
        n,
        supercritical=True,
        inclined=False,
        gravity=g,
    )
    return float(profile.station_depth[-1])


@fact(
    "channel.least_depth",
    LENGTH,
    Text("tirante en el punto más rápido", "depth at the fastest point"),
    Text(
        "El tirante normal. En una rampa, el del pie, por flujo gradualmente variado desde el crítico.",
        "Normal depth. On a ramp, the depth at its foot, by gradually varied flow from critical depth.",
    ),
)
def least_depth(facts: Facts) -> Numbers:
    normal, ramps = facts.numbers("channel.depth"), facts.truths("channel.is_ramp")
    if ramps.no.all():
        return normal
    critical, size = facts.numbers("channel.critical_depth"), len(normal)
    steep = ~ramps.no & (normal.value < critical.value)

    # The inlet is a critical section only where the water arrives subcritical.
    ramp = _ramp_of(facts)
    arriving = facts.numbers("channel_structure.channel.froude").take(np.flatnonzero(ramp >= 0))
    calm = logic.compare(arriving, "<", Numbers.constant(1, len(arriving)))
    owner = ramp[ramp >= 0]
    controlled = ramps.yes & (np.bincount(owner[~calm.yes], minlength=size) == 0)

    found, g = facts.shared(sections)[0], gravity(facts)
    inputs = [facts.numbers(f"channel.{name}") for name in ("flow", "slope", "roughness", "length")]
    foot = np.full(size, np.nan)
    for row in np.flatnonzero(steep & controlled & ~inputs[-1].open):
        section = tuple(float(x[row]) for x in (found.width, found.side_slope, found.height, found.circular))
        foot[row] = _depth_at_foot(section, *(float(column.value[row]) for column in inputs), g)

    # Where it cannot be traced, it lies between the two depths that bound the profile.
    untraced = np.isnan(foot)
    gaps = merge(ramps.gaps, inputs[-1].gaps, gathered(calm.gaps, owner, size))
    explained = np.logical_or.reduce([np.zeros(size, bool), *gaps.values()])
    low, high = np.where(untraced, normal.value, foot), np.where(untraced, critical.value, foot)
    traced = Numbers.between(foot, low, high, merge(gaps, {NO_CONTROL: ~explained}))
    return select(steep, traced, normal)


@fact(
    "channel.greatest_velocity",
    VELOCITY,
    Text("velocidad máxima", "greatest velocity"),
    Text(
        "v = Q/A, con el tirante normal o, en una rampa, con el del pie.",
        "v = Q/A, at normal depth or, on a ramp, at the depth at its foot.",
    ),
)
def greatest_velocity(facts: Facts) -> Numbers:
    return on_section(facts, open_channel.velocity, "flow", "least_depth")
