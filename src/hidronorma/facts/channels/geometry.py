"""The cross-section of each channel, and calculating on it."""

from collections.abc import Callable

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, merge
from hidronorma.facts.ranges import lift
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.sections import Sections
from hidronorma.project.channels import DIMENSIONS
from hidronorma.text import Text
from hidronorma.units.magnitudes import AREA


def sections(facts: Facts) -> tuple[Sections, Numbers]:
    """Every section, and a column that is unknown, saying why, wherever the section is."""
    shape = facts.labels("channel.shape")
    sizes = {name: facts.numbers(f"channel.{name}") for names in DIMENSIONS.values() for name in names}
    gaps = shape.gaps
    for name, size in sizes.items():
        needed = shape.among(*(key for key, names in DIMENSIONS.items() if name in names))
        gaps = merge(gaps, merge(size.gaps, where=needed.yes))
    found = Sections.of(
        shape.value,
        width=sizes["bottom_width"].value,
        side_slope=sizes["side_slope"].value,
        diameter=sizes["diameter"].value,
        height=sizes["height"].value,
    )
    return found, Numbers.of(np.where(found.known, 0.0, np.nan), gaps)


def on_section(facts: Facts, function: Callable[..., Floats], *arguments: Numbers | str) -> Numbers:
    """`function(sections, ...)`, monotonic in its arguments: columns, or names of a channel's facts."""
    found, known = facts.shared(sections)
    columns = [facts.numbers(f"channel.{a}") if isinstance(a, str) else a for a in arguments]
    return lift(lambda _, *values: function(found, *values), known, *columns)


@fact(
    "channel.usable_area",
    AREA,
    Text("área disponible bajo el bordo libre", "area available below the freeboard"),
    Text(
        "Área de la sección hasta la altura menos el bordo libre de proyecto.",
        "Area of the section up to its height less the design freeboard.",
    ),
)
def usable_area(facts: Facts) -> Numbers:
    height, reserved = facts.numbers("channel.height"), facts.numbers("channel.design_freeboard")
    level = np.maximum(height.value - reserved.value, 0.0)
    # Whatever the freeboard, there is no more than the whole section.
    low, high = np.where(reserved.open, 0.0, level), np.where(reserved.open, height.value, level)
    depth = Numbers.between(level, low, high, merge(height.gaps, reserved.gaps))
    return on_section(facts, Sections.area, depth)
