"""Uniform and critical flow in each channel."""

from functools import partial

import numpy as np

from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.channels.geometry import on_section, sections
from hidronorma.facts.columns import Numbers, failure
from hidronorma.facts.ranges import select
from hidronorma.facts.store import Facts
from hidronorma.hydraulics import open_channel
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import GRAVITY, ROUNDING
from hidronorma.text import Text
from hidronorma.units.magnitudes import AREA, LARGE_FLOW, LENGTH, NUMBER, VELOCITY

NO_FALL = failure(
    Text(
        "Con pendiente nula o adversa no hay flujo uniforme: la fórmula de Manning no da un tirante.",
        "A level or rising bed has no uniform flow: Manning's formula gives no depth.",
    )
)
FULL = failure(
    Text(
        "El gasto no cabe en la sección con superficie libre.",
        "The flow does not fit in the section with a free surface.",
    )
)

from_pack("channel.roughness", NUMBER, Text("n de Manning de cálculo", "Manning n used"))


def gravity(facts: Facts) -> float:
    """The pack's `channel_gravity`, else standard gravity."""
    return facts.figure("channel_gravity") or GRAVITY


def _downhill(facts: Facts) -> Numbers:
    slope = facts.numbers("channel.slope")
    return slope.without(slope.high <= 0, NO_FALL)


def _normal_depth(facts: Facts, flow: str) -> Numbers:
    slope, roughness = _downhill(facts), facts.numbers("channel.roughness")
    most = open_channel.greatest_capacity(facts.shared(sections)[0], slope.high, roughness.low)
    found = on_section(facts, lambda *a: open_channel.normal_depth(*a).depth, flow, slope, roughness)
    return found.without(facts.numbers(f"channel.{flow}").low > most * (1 + ROUNDING), FULL)


@fact(
    "channel.depth",
    LENGTH,
    Text("tirante normal", "normal depth"),
    Text("El tirante con el que Q = (A/n)·R^(2/3)·S^(1/2).", "The depth at which Q = (A/n)·R^(2/3)·S^(1/2)."),
)
def depth(facts: Facts) -> Numbers:
    facts.assume(
        Text(
            "Cada canal se calcula con flujo uniforme, sin el remanso de sus estructuras.",
            "Each channel is calculated in uniform flow, without the backwater of its structures.",
        )
    )
    return _normal_depth(facts, "flow")


@fact(
    "channel.area",
    AREA,
    Text("área hidráulica", "flow area"),
    Text("Área de la sección hasta el tirante normal.", "Area of the section up to normal depth."),
)
def area(facts: Facts) -> Numbers:
    return on_section(facts, Sections.area, "depth")


@fact(
    "channel.top_width",
    LENGTH,
    Text("ancho de la superficie libre", "top width"),
    Text("Ancho de la sección en el tirante normal.", "Width of the section at normal depth."),
)
def top_width(facts: Facts) -> Numbers:
    return on_section(facts, Sections.top_width, "depth")


@fact(
    "channel.hydraulic_radius",
    LENGTH,
    Text("radio hidráulico", "hydraulic radius"),
    Text(
        "Área entre perímetro mojado, con el tirante normal.", "Area over wetted perimeter at normal depth."
    ),
)
def hydraulic_radius(facts: Facts) -> Numbers:
    return on_section(facts, Sections.hydraulic_radius, "depth")


@fact(
    "channel.velocity",
    VELOCITY,
    Text("velocidad", "velocity"),
    Text("v = Q/A, con el tirante normal.", "v = Q/A, at normal depth."),
)
def velocity(facts: Facts) -> Numbers:
    return on_section(facts, open_channel.velocity, "flow", "depth")


@fact(
    "channel.min_flow_velocity",
    VELOCITY,
    Text("velocidad con el gasto mínimo", "velocity at minimum flow"),
    Text("v = Q/A, con el tirante normal del gasto mínimo.", "v = Q/A, at the minimum flow's normal depth."),
)
def min_flow_velocity(facts: Facts) -> Numbers:
    return on_section(facts, open_channel.velocity, "min_flow", _normal_depth(facts, "min_flow"))


@fact(
    "channel.froude",
    NUMBER,
    Text("número de Froude", "Froude number"),
    Text("F = v/√(g·A/B), con el tirante normal.", "F = v/√(g·A/B), at normal depth."),
)
def froude(facts: Facts) -> Numbers:
    return on_section(facts, partial(open_channel.froude_number, gravity=gravity(facts)), "flow", "depth")


@fact(
    "channel.critical_depth",
    LENGTH,
    Text("tirante crítico", "critical depth"),
    Text("El tirante con el que Q²/g = A³/B.", "The depth at which Q²/g = A³/B."),
)
def critical_depth(facts: Facts) -> Numbers:
    g = gravity(facts)
    return on_section(facts, lambda section, q: open_channel.critical_depth(section, q, g).depth, "flow")


@fact(
    "channel.critical_velocity",
    VELOCITY,
    Text("velocidad crítica", "critical velocity"),
    Text("v = Q/A, con el tirante crítico.", "v = Q/A, at critical depth."),
)
def critical_velocity(facts: Facts) -> Numbers:
    return on_section(facts, open_channel.velocity, "flow", "critical_depth")


@fact(
    "channel.capacity",
    LARGE_FLOW,
    Text("capacidad", "capacity"),
    Text(
        "Q = (A/n)·R^(2/3)·S^(1/2), con el agua hasta la corona o, si es cerrado, a sección llena.",
        "Q = (A/n)·R^(2/3)·S^(1/2), with water up to the top of the bank or, if closed, running just full.",
    ),
)
def capacity(facts: Facts) -> Numbers:
    found, slope = facts.shared(sections)[0], _downhill(facts)

    def up_to(level: Numbers) -> Numbers:
        return on_section(facts, open_channel.manning_flow, level, slope, "roughness")

    height = facts.numbers("channel.height")
    whole = up_to(select(found.circular & height.open, Numbers.of(found.height), height))
    # With no height, it carries at least what fits within the lining.
    least = np.where(whole.bounded, whole.low, up_to(facts.numbers("channel.lining_height")).low)
    return Numbers.between(whole.value, least, whole.high, whole.gaps)
