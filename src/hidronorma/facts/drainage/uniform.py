"""Capacity, depth and velocity of each reach by Manning, over the whole range of what is not known."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Mask, Objects
from hidronorma.facts import ranges
from hidronorma.facts.columns import Gaps, Numbers, failure, merge
from hidronorma.facts.drainage.systems import System, or_else, reach_fact, shared
from hidronorma.facts.store import Facts
from hidronorma.hydraulics import open_channel
from hidronorma.hydraulics.sections import Sections
from hidronorma.project.drain import DEPTH
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, LENGTH, PERCENT, VELOCITY

# Depth over diameter at which a circle's hydraulic radius, and so its velocity, peaks: tan θ = θ.
_FASTEST_FILLING = 0.8128031273398608

NO_FALL = failure(
    Text(
        "El tramo es horizontal o va en contrapendiente: no hay flujo uniforme del que obtener tirante y"
        " velocidad.",
        "The reach is level or rises: there is no uniform flow to give a depth and a velocity.",
    )
)
SURCHARGED = failure(
    Text(
        "El gasto puede no caber a superficie libre: el tramo trabajaría a presión o se desbordaría.",
        "The flow may not fit with a free surface: the reach would run under pressure or overflow.",
    )
)


@dataclass(frozen=True)
class _Conduits:
    """One barrel of each reach. `rise` is its inside height, or its bore."""

    shape: Objects
    width: Floats
    side_slope: Floats
    rise: Numbers
    slope: Numbers
    n: Numbers
    barrels: Floats
    gaps: Gaps
    known: Mask

    def sections(self, rise: Floats) -> Sections:
        rise = np.where(self.known, rise, np.nan)
        return Sections.of(
            self.shape, width=self.width, side_slope=self.side_slope, diameter=rise, height=rise
        )

    def brimful(self, rise: Floats, slope: Floats, n: Floats) -> Floats:
        return open_channel.manning_flow(self.sections(rise), np.where(self.known, rise, np.nan), slope, n)

    def solve(self, flow: Floats, rise: Floats, slope: Floats, n: Floats) -> tuple[Floats, Floats]:
        """Depth and velocity, NaN where the water does not fit or the reach does not fall."""
        sections = self.sections(rise)
        depth = open_channel.normal_depth(sections, flow, slope, n).depth
        depth = np.where(self.known & (depth <= rise), depth, np.nan)
        return depth, open_channel.velocity(sections, flow, depth)


class _Flowing(NamedTuple):
    depth: Numbers
    velocity: Numbers


def _conduits(facts: Facts, system: System) -> _Conduits:
    width, side, height, bore, slope, n, barrels = (
        facts.numbers(f"{system.reach}.{name}")
        for name in ("width", "side_slope", "height", "bore", "slope", "design_n", "barrels")
    )
    shape = facts.labels(f"{system.reach}.section")
    handled = facts.truths(f"{system.reach}.is_calculable")
    rise = ranges.select(shape.among("circular").yes, bore, height)
    based = shape.among("rectangular", "closed_rectangular", "trapezoidal").yes
    battered = shape.among("trapezoidal", "triangular").yes
    sides = merge(merge(width.gaps, where=based), merge(side.gaps, where=battered))
    gaps = merge(handled.gaps, merge(sides, rise.gaps, slope.gaps, n.gaps, where=handled.yes))
    known = handled.yes & rise.bounded & slope.bounded & n.bounded
    return _Conduits(
        shape.value, width.value, side.value, rise, slope, n, or_else(barrels, 1).value, gaps, known
    )


@ranges.quietly
def _full(facts: Facts, system: System, *, per_area: bool) -> Numbers:
    c = shared(facts, _conduits, system)
    value, low, high = (
        c.brimful(rise, slope, n) * (1 / c.sections(rise).area(rise) if per_area else c.barrels)
        for rise, slope, n in (
            (c.rise.value, c.slope.value, c.n.value),
            (c.rise.low, c.slope.low, c.n.high),
            (c.rise.high, c.slope.high, c.n.low),
        )
    )
    return Numbers.between(value, low, high, c.gaps)


@ranges.quietly
def _flowing(facts: Facts, system: System, total: Numbers) -> _Flowing:
    c = shared(facts, _conduits, system)
    flow, least, most = (x / c.barrels for x in (total.value, total.low, total.high))
    depth, speed = c.solve(flow, c.rise.value, c.slope.value, c.n.value)
    slow, fast = (c.slope.low, c.n.high), (c.slope.high, c.n.low)
    shallow, deep, speeds_low, speeds_high = depth, depth, [speed], [speed]
    if (total.open | c.rise.open | c.slope.open | c.n.open).any():
        shallow = c.solve(least, c.rise.high, *fast)[0]
        deep, crowded = c.solve(most, c.rise.low, *slow)
        # Velocity rises and then falls, with the flow and with the bore: it is least at a corner, and
        # greatest where the pipe is nearest to its fastest filling, or to half full.
        corners = ((least, c.rise.low), (least, c.rise.high), (most, c.rise.high))
        speeds_low = [crowded, *(c.solve(q, rise, *slow)[1] for q, rise in corners)]
        half_full = c.rise.low * (2 * most / c.brimful(c.rise.low, *fast)) ** (3 / 8)
        speeds_high = []
        for rise in (c.rise.low, c.rise.high, np.clip(half_full, c.rise.low, c.rise.high)):
            sections = c.sections(rise)
            fastest = open_channel.manning_flow(sections, rise * _FASTEST_FILLING, *fast)
            q = np.where(sections.circular, np.clip(fastest, least, most), most)
            speeds_high.append(c.solve(q, rise, *fast)[1])

    solvable = c.sections(c.rise.high).known & c.known
    no_fall = solvable & (c.slope.low <= 0)
    falls = solvable & ~no_fall
    overfull = falls & np.isnan(deep)
    # What does not fit moves at least as fast as it would filling the section.
    filling = np.maximum(least, c.brimful(c.rise.low, *slow)) / c.sections(c.rise.high).area(c.rise.high)
    filling = np.where(overfull, np.where(c.sections(c.rise.high).closed, filling, 0.0), np.nan)
    gaps = merge(
        merge(c.gaps, total.gaps, where=~(no_fall & (c.slope.high <= 0))),
        {NO_FALL: no_fall, SURCHARGED: overfull & total.bounded},
    )

    def bounded(value: Floats, low: Floats, high: Floats) -> Numbers:
        low, high = np.where(falls, low, np.nan), np.where(falls & ~overfull, high, np.nan)
        return Numbers.between(np.where(falls, value, np.nan), low, high, gaps)

    return _Flowing(
        bounded(depth, np.where(np.isnan(shallow), c.rise.low, shallow), deep),
        bounded(speed, np.fmin.reduce([*speeds_low, filling]), np.fmax.reduce(speeds_high)),
    )


def _at_design_flow(facts: Facts, system: System) -> _Flowing:
    return _flowing(facts, system, facts.numbers(f"{system.reach}.design_flow"))


def _at_low_flow(facts: Facts, system: System) -> _Flowing:
    return _flowing(facts, system, facts.numbers(f"{system.reach}.low_flow"))


_FULL = Text(
    "Manning con la sección llena: v = R^(2/3)·S^(1/2)/n y Q = A·v. Es cero si el tramo no baja.",
    "Manning with the section full: v = R^(2/3)·S^(1/2)/n and Q = A·v. Zero if the reach does not fall.",
)
_NORMAL = Text(
    "Tirante con el que Q = A·R^(2/3)·S^(1/2)/n; de los dos que hay cerca del tubo lleno, el menor.",
    "The depth at which Q = A·R^(2/3)·S^(1/2)/n; of the two that exist near full, the lower.",
)
_MEAN = Text(
    "El gasto entre el área mojada con el tirante normal.", "The flow over the area at normal depth."
)


@reach_fact("capacity", FLOW, Text("capacidad a tubo lleno", "full-pipe capacity"), _FULL)
def capacity(facts: Facts, system: System) -> Numbers:
    return _full(facts, system, per_area=False)


@reach_fact("full_velocity", VELOCITY, Text("velocidad a tubo lleno", "full-pipe velocity"), _FULL)
def full_velocity(facts: Facts, system: System) -> Numbers:
    return _full(facts, system, per_area=True)


@reach_fact("rise", LENGTH, Text("altura interior", "inside height"))
def rise(facts: Facts, system: System) -> Numbers:
    return shared(facts, _conduits, system).rise


@reach_fact("depth", DEPTH, Text("tirante con el gasto de diseño", "depth at design flow"), _NORMAL)
def depth(facts: Facts, system: System) -> Numbers:
    return shared(facts, _at_design_flow, system).depth


@reach_fact("velocity", VELOCITY, Text("velocidad con el gasto de diseño", "velocity at design flow"), _MEAN)
def velocity(facts: Facts, system: System) -> Numbers:
    return shared(facts, _at_design_flow, system).velocity


@reach_fact("min_depth", DEPTH, Text("tirante con el gasto mínimo", "depth at minimum flow"), _NORMAL)
def min_depth(facts: Facts, system: System) -> Numbers:
    return shared(facts, _at_low_flow, system).depth


@reach_fact(
    "min_velocity", VELOCITY, Text("velocidad con el gasto mínimo", "velocity at minimum flow"), _MEAN
)
def min_velocity(facts: Facts, system: System) -> Numbers:
    return shared(facts, _at_low_flow, system).velocity


@reach_fact(
    "filling",
    PERCENT,
    Text("llenado con el gasto de diseño", "filling at design flow"),
    Text("El tirante entre la altura interior.", "The depth over the inside height."),
)
def filling(facts: Facts, system: System) -> Numbers:
    return ranges.divide(facts.numbers(f"{system.reach}.depth"), facts.numbers(f"{system.reach}.rise"))
