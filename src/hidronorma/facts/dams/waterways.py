"""Free-surface flow in a diversion cut, an intake's conduit and a weir's sluiceway."""

from functools import partial

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, failure, merge
from hidronorma.facts.store import Facts
from hidronorma.hydraulics import open_channel
from hidronorma.hydraulics.jump import hydraulic_jump
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import GRAVITY, Status
from hidronorma.text import Text
from hidronorma.units.magnitudes import LARGE_FLOW, LENGTH, LEVEL, SLOPE

_SWEEP = np.geomspace(1e-3, 1.0, 300)  # Depths tried, as shares of the design flow's critical depth.
_NO_UNIFORM_FLOW = failure(
    Text(
        "Sin pendiente a favor no hay tirante normal: hace falta el perfil del agua.",
        "With no fall there is no normal depth: a water profile is needed.",
    )
)
_NO_JUMP = failure(
    Text(
        "Con la carga máxima el agua no llega al piso del tanque en régimen supercrítico.",
        "At maximum head the water does not reach the basin's floor in supercritical flow.",
    )
)

from_pack("intake.greatest_energy", LEVEL, Text("energía con la carga máxima", "energy at maximum head"))
from_pack("diversion.channel_flow", LARGE_FLOW, Text("gasto de diseño del tajo", "design flow of the cut"))


def _gravity(facts: Facts) -> float:
    return facts.figure("gravity") or GRAVITY


def _critical_slopes(facts: Facts, shares: Floats) -> Numbers:
    """The least critical slope among some depths of the cut: Sc = g·(A/T)·n²/R^(4/3)."""
    gravity = _gravity(facts)

    def least(flow: Floats, width: Floats, side_slope: Floats, n: Floats) -> Floats:
        cut = Sections.of("trapezoidal", width=width, side_slope=side_slope)
        top = open_channel.critical_depth(cut, np.where(flow > 0, flow, np.nan), gravity).depth
        slopes = np.full(len(flow), np.inf)
        for share in shares:
            y = share * top
            mean_depth = cut.area(y) / cut.top_width(y)
            slopes = np.minimum(slopes, gravity * mean_depth * n**2 / cut.hydraulic_radius(y) ** (4 / 3))
        return slopes

    names = ("channel_flow", "cut_width", "cut_side_slope", "manning_n")
    return ranges.lift(least, *(facts.numbers(f"diversion.{name}") for name in names))


@fact(
    "diversion.critical_slope",
    SLOPE,
    Text("pendiente crítica", "critical slope"),
    Text(
        "Sc = g·(A/T)·n²/R^(4/3), con el tirante crítico del gasto de diseño.",
        "Sc = g·(A/T)·n²/R^(4/3), at the design flow's critical depth.",
    ),
)
def critical_slope(facts: Facts) -> Numbers:
    return _critical_slopes(facts, np.ones(1))


@fact(
    "diversion.least_critical_slope",
    SLOPE,
    Text("menor pendiente crítica", "least critical slope"),
    Text(
        "La menor de Sc = g·(A/T)·n²/R^(4/3) entre 300 gastos, hasta el de diseño.",
        "The least of Sc = g·(A/T)·n²/R^(4/3) over 300 flows, up to the design flow.",
    ),
)
def least_critical_slope(facts: Facts) -> Numbers:
    return _critical_slopes(facts, _SWEEP)


def _conduit_depth(gravity: float | None, circular: bool, *columns: Floats) -> Floats:
    """Normal depth, or critical where gravity is given; the inside height if the flow does not fit."""
    flow, height, width, *bed = columns
    shape = "circular" if circular else "closed_rectangular"
    section = Sections.of(shape, diameter=height, height=height, width=width)
    depth, status = (
        open_channel.critical_depth(section, flow, gravity)
        if gravity
        else open_channel.normal_depth(section, flow, *bed)
    )
    return np.where(status == Status.SURCHARGED, height, depth)


def _depth_by_shape(facts: Facts, gravity: float | None, *bed: Numbers) -> Numbers:
    flow, height, width = (facts.numbers(f"intake.{name}") for name in ("flow", "diameter", "width"))
    shape = facts.labels("intake.shape")
    circle, box = (
        ranges.lift(
            partial(_conduit_depth, gravity, circular), flow, height, across, *bed, why=_NO_UNIFORM_FLOW
        )
        for circular, across in ((True, height), (False, width))
    )
    found = ranges.select(shape.among("rectangular"), box, facts.numbers("intake.depth"))
    return ranges.select(shape.among("circular"), circle, found).without(shape.open, merge(shape.gaps))


_GIVEN_DEPTH = Text(
    " En secciones que no son circulares ni rectangulares, el tirante máximo que da el proyecto.",
    " In sections that are neither circular nor rectangular, the greatest depth that the project gives.",
)


@fact(
    "intake.normal_depth",
    LENGTH,
    Text("tirante en el conducto", "depth in the conduit"),
    Text(
        "Tirante normal, Q = A·R^(2/3)·√S/n; la altura interior si el gasto no cabe.",
        "Normal depth, Q = A·R^(2/3)·√S/n; the inside height if the flow does not fit.",
    )
    + _GIVEN_DEPTH,
)
def normal_depth(facts: Facts) -> Numbers:
    return _depth_by_shape(facts, None, facts.numbers("intake.slope"), facts.numbers("intake.manning_n"))


@fact(
    "intake.critical_depth",
    LENGTH,
    Text("tirante crítico en el conducto", "critical depth in the conduit"),
    Text("Q²/g = A³/T.", "Q²/g = A³/T.") + _GIVEN_DEPTH,
)
def critical_depth(facts: Facts) -> Numbers:
    return _depth_by_shape(facts, _gravity(facts))


@fact(
    "intake.flushing_depth",
    LENGTH,
    Text("tirante del desarenador al descargar", "sluiceway depth while flushing"),
    Text(
        "Tirante normal en sección rectangular, Q = A·R^(2/3)·√S/n.",
        "Normal depth in a rectangular section, Q = A·R^(2/3)·√S/n.",
    ),
)
def flushing_depth(facts: Facts) -> Numbers:
    def depth(width: Floats, flow: Floats, slope: Floats, n: Floats) -> Floats:
        return open_channel.normal_depth(Sections.of("rectangular", width=width), flow, slope, n).depth

    return ranges.lift(depth, *(facts.numbers(f"intake.sluice_{n}") for n in ("width", "flow", "slope", "n")))


@fact(
    "intake.conjugate_depth",
    LENGTH,
    Text("tirante conjugado", "conjugate depth"),
    Text(
        "El gasto de diseño llega al piso con la energía del nivel máximo menos las pérdidas hasta el "
        "control. El conjugado conserva Q²/(g·A) + A·ȳ.",
        "The design flow reaches the floor with the energy of the highest level less the losses up to the "
        "control. The conjugate depth conserves Q²/(g·A) + A·ȳ.",
    ),
)
def conjugate_depth(facts: Facts) -> Numbers:
    gravity = _gravity(facts)

    def depth(flow: Floats, width: Floats, energy: Floats, floor: Floats) -> Floats:
        basin = Sections.of("rectangular", width=width)
        entry = open_channel.depth_for_energy(
            basin, flow, energy - floor, supercritical=True, gravity=gravity
        )
        return hydraulic_jump(basin, flow, entry.depth, gravity).depth

    names = ("flow", "basin_width", "greatest_energy", "basin_level")
    return ranges.lift(depth, *(facts.numbers(f"intake.{name}") for name in names), why=_NO_JUMP)
