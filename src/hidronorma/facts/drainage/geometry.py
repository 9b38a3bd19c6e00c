"""Each reach's levels, slope, size and roughness."""

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import from_pack
from hidronorma.facts.columns import Gap, Labels, Numbers, Truths, failure, merge, missing
from hidronorma.facts.drainage.layout import layout_of, widened
from hidronorma.facts.drainage.systems import SEWER, STORM, System, reach_fact
from hidronorma.facts.store import Facts
from hidronorma.project.drain import SHAPES
from hidronorma.text import Text
from hidronorma.units.magnitudes import LEVEL, NOMINAL_SIZE, NUMBER, SLOPE, SMALL_LENGTH

# The bore of a sewer pipe over its nominal size, where only that is known. Concrete is named by its bore.
LEAST_BORE, GREATEST_BORE = 0.90, 1.05
_CONCRETE = ("concrete", "plain_concrete", "reinforced_concrete", "prestressed_concrete")

UNHANDLED_SHAPE = failure(
    Text(
        "No se calcula esta forma de sección; revise el tramo aparte.",
        "This shape of section is not calculated; check the reach separately.",
    )
)
_TWO_SLOPES = failure(
    Text(
        "La pendiente escrita no es la que dan las cotas de plantilla y la longitud. Si el tramo llega con"
        " una caída, indique su plantilla final.",
        "The slope written is not the one that the invert levels and the length give. If the reach ends in a"
        " drop, give its downstream invert.",
    )
)
_LEAST_STEP = 0.011  # m. Levels are written to the centimetre, so one centimetre may be rounding.
_STEP_UP = failure(
    Text(
        "El tramo llega más abajo que la salida de su pozo y queda ahogado. Revise las cotas de plantilla.",
        "The reach arrives below its manhole's outlet, and is drowned. Check the invert levels.",
    )
)
_TWO_ROUGHNESSES = Gap(
    "ambiguous",
    text=Text(
        "El resultado depende de usar la n de Manning del proyecto o la de la norma.",
        "The result depends on whether the project's Manning n or the norm's is used.",
    ),
)

for _system in (SEWER, STORM):
    from_pack(f"{_system.reach}.norm_n", NUMBER, Text("n de Manning de la norma", "the norm's Manning n"))

_OWN_OR_MANHOLE = Text(
    "La del tramo o, si no la indica, la de su pozo.", "The reach's own, else its manhole's."
)


@reach_fact("start_invert", LEVEL, Text("plantilla al inicio", "invert at the start"), _OWN_OR_MANHOLE)
def start_invert(facts: Facts, system: System) -> Numbers:
    own, manhole = f"{system.reach}.upstream_invert", f"{system.reach}.from_node.invert_level"
    return ranges.first(facts.numbers(own), facts.numbers(manhole))


@reach_fact("end_invert", LEVEL, Text("plantilla al final", "invert at the end"), _OWN_OR_MANHOLE)
def end_invert(facts: Facts, system: System) -> Numbers:
    own, manhole = f"{system.reach}.downstream_invert", f"{system.reach}.to_node.invert_level"
    return ranges.first(facts.numbers(own), facts.numbers(manhole))


@reach_fact(
    "slope",
    SLOPE,
    Text("pendiente", "slope"),
    Text(
        "Desnivel entre las plantillas de sus extremos, entre la longitud; sin cotas, la pendiente escrita.",
        "The fall between its end inverts over its length; without levels, the slope written.",
    ),
)
@ranges.quietly
def slope(facts: Facts, system: System) -> Numbers:
    start, end, length, written = (
        facts.numbers(f"{system.reach}.{name}")
        for name in ("start_invert", "end_invert", "length", "given_slope")
    )
    # A micrometre is far below any survey, and above the noise of adding an offset to a level.
    surveyed = ranges.lift(lambda a, b, run: np.round(a - b, 6) / run, start, end, length)
    level, other, own = (0.0 if figure.step is None else figure.step for figure in (start, end, written))
    rounding = np.minimum(level + other, 0.01) / length.value + own + 0.01 * np.abs(written.value)
    differ = np.abs(surveyed.value - written.value) > rounding
    both = ranges.either(surveyed, written, _TWO_SLOPES)
    laid = ranges.select(differ, both, ranges.first(surveyed, written))
    outlet = _outlet_invert(facts, system)
    usable = (start.value - outlet) / length.value
    drowned = (outlet - end.value > _LEAST_STEP) & (usable < laid.low) & (laid.high > 0)
    return widened(laid, np.where(drowned, usable, laid.low), laid.high, {_STEP_UP: drowned})


def _outlet_invert(facts: Facts, system: System) -> Floats:
    """The lowest invert by which water leaves each reach's last manhole; NaN if none, or by a link."""
    layout = layout_of(facts, system)
    inverts = np.full(len(layout.start), np.nan)
    inverts[: layout.reaches] = facts.numbers(f"{system.reach}.start_invert").value
    lowest = np.full(layout.manholes + 1, np.inf)
    np.minimum.at(lowest, layout.start, inverts)
    lowest[-1] = np.inf
    return np.where(np.isinf(lowest), np.nan, lowest)[layout.end[: layout.reaches]]


@reach_fact("section", SHAPES, Text("forma de la sección", "shape of the section"))
def section(facts: Facts, system: System) -> Labels:
    shapes = facts.labels(f"{system.reach}.shape").value
    sided = ranges.is_given(facts.numbers(f"{system.reach}.width"))
    return Labels.of(
        [
            shape or (None if has_sides else "circular")
            for shape, has_sides in zip(shapes, sided, strict=True)
        ],
        missing(f"{system.reach}.shape"),
    )


@reach_fact("is_calculable", bool, Text("sección que se calcula", "section that is calculated"))
def is_calculable(facts: Facts, system: System) -> Truths:
    other = facts.labels(f"{system.reach}.section").among("other")
    return Truths(other.no, np.zeros(len(other), bool), gaps=merge(other.gaps, {UNHANDLED_SHAPE: other.yes}))


@reach_fact(
    "bore",
    SMALL_LENGTH,
    Text("diámetro interior de cálculo", "bore used"),
    Text(
        "El diámetro interior; sin él, el nominal en concreto, y del 90 al 105 % del nominal en lo demás.",
        "The inner diameter; without it, the nominal one in concrete, and 90 to 105 % of it otherwise.",
    ),
)
def bore(facts: Facts, system: System) -> Numbers:
    inner, nominal = (facts.numbers(f"{system.reach}.{name}") for name in ("inner_diameter", "diameter"))
    plausible = Numbers.between(
        nominal.value,
        nominal.low * LEAST_BORE,
        nominal.high * GREATEST_BORE,
        merge(nominal.gaps, merge(inner.gaps, where=~nominal.open)),
    )
    concrete = facts.labels(f"{system.reach}.material").among(*_CONCRETE).yes
    return ranges.select(~inner.open, inner, ranges.select(concrete, nominal, plausible))


@reach_fact(
    "size",
    NOMINAL_SIZE,
    Text("diámetro nominal", "nominal diameter"),
    Text(
        "El nominal; con solo el interior, hasta 11 % mayor que este. En un rectángulo, su lado menor.",
        "The nominal one; with only the bore, up to 11 % more than that. In a rectangle, its shorter side.",
    ),
)
def size(facts: Facts, system: System) -> Numbers:
    inner, nominal, width, height = (
        facts.numbers(f"{system.reach}.{name}") for name in ("inner_diameter", "diameter", "width", "height")
    )
    from_bore = Numbers.between(inner.value, inner.low, inner.high / LEAST_BORE, nominal.gaps)
    shape = facts.labels(f"{system.reach}.section")
    figure = ranges.select(
        shape.among("circular"),
        ranges.select(nominal.open, from_bore, nominal),
        ranges.smaller(width, height),
    )
    return figure.without(shape.among("trapezoidal", "triangular", "other").yes, UNHANDLED_SHAPE)


@reach_fact(
    "design_n",
    NUMBER,
    Text("n de Manning de cálculo", "Manning n used"),
    Text(
        "La del proyecto o, sin ella, la de la norma. Si difieren, el resultado debe sostenerse con ambas.",
        "The project's or, without it, the norm's. Where they differ, a verdict must hold with both.",
    ),
)
def design_n(facts: Facts, system: System) -> Numbers:
    own, norm = (facts.numbers(f"{system.reach}.{name}") for name in ("manning_n", "norm_n"))
    if (~own.open & ~norm.bounded).any():
        facts.assume(
            Text(
                "En tramos de drenaje sin un material de la norma se usa solo la n del proyecto.",
                "Drainage reaches without one of the norm's materials use only the project's n.",
            )
        )
    nearest = Numbers.of(np.clip(own.value, norm.low, norm.high))
    same = np.isclose(nearest.value, own.value, rtol=1e-9, atol=0)
    given = ranges.select(same, own, ranges.either(own, nearest, _TWO_ROUGHNESSES))
    tabulated = Numbers.between(norm.value, norm.low, norm.high, merge(norm.gaps, own.gaps))
    return ranges.select(own.open, tabulated, given)
