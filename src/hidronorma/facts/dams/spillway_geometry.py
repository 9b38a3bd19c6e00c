"""The bed and sections of each spillway's chute or tunnel, and what uniform flow says of them."""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gaps, Truths, failure, merge, missing
from hidronorma.facts.dams.spillway_sheet import Sheet, gravity_of, publish
from hidronorma.facts.ranges import gathered
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.open_channel import critical_slope, full_capacity, normal_depth
from hidronorma.hydraulics.sections import Sections
from hidronorma.text import Text
from hidronorma.units.magnitudes import RATIO, SLOPE

_OTHER_SHAPE = failure(
    Text(
        "Solo se calculan secciones rectangulares, trapeciales y circulares.",
        "Only rectangular, trapezoidal and circular sections are calculated.",
    )
)
_NO_FALL = failure(
    Text(
        "Un conducto sin pendiente no tiene capacidad en flujo uniforme.",
        "A conduit with no fall has no capacity in uniform flow.",
    )
)
NO_CONDUIT = missing("spillway_station.diameter")


@dataclass(frozen=True)
class Chute:
    """One spillway's stations, from upstream to downstream."""

    rows: Ints
    distances: Floats
    beds: Floats
    sections: Sections

    @property
    def slopes(self) -> Floats:
        return np.asarray(-np.diff(self.beds) / np.diff(self.distances))

    @property
    def cosines(self) -> Floats:
        return np.asarray(1 / np.hypot(1.0, self.slopes))

    def ends(self) -> tuple[Sections, Floats]:
        """The sections at both ends of every reach, each with that reach's slope."""
        reaches = np.arange(len(self.rows) - 1)
        return self.sections[np.append(reaches, reaches + 1)], np.tile(self.slopes, 2)


def chutes(facts: Facts) -> tuple[dict[int, Chute], Gaps]:
    """The chutes that are fully described, and what the others lack."""
    many, size = facts.many("spillway.stations"), facts.size("spillway")
    shape = facts.labels("spillway.chute_shape")
    at, bed, width, side, diameter = (
        facts.numbers(f"spillway_station.{name}").take(many.index)
        for name in ("station", "bed_level", "width", "side_slope", "diameter")
    )
    names, closed = shape.value[many.owner], ~diameter.open
    # The open stretch that leads into a circular tunnel is rectangular.
    names = np.where(closed & (names == "rectangular"), "closed_rectangular", names)
    names = np.where(~closed & (names == "circular"), "rectangular", names)
    lacks = merge(
        bed.gaps,
        merge(width.gaps, where=names != "circular"),
        merge(side.gaps, where=names == "trapezoidal"),
        {_OTHER_SHAPE: (names == "other") | (closed & (names == "trapezoidal"))},
    )
    counts = np.bincount(many.owner, minlength=size)
    sheet = Sheet(facts)
    sheet.lack(gathered(lacks, many.owner, size), shape.gaps, {missing("spillway.stations"): counts < 2})
    sections = Sections.of(
        names, width=width.value, side_slope=side.value, diameter=diameter.value, height=diameter.value
    )
    groups = np.split(np.lexsort((at.value, many.owner)), np.cumsum(counts)[:-1])
    found = {}
    for row in sheet.ready():
        own = groups[row]
        found[row] = Chute(many.index[own], at.value[own], bed.value[own], sections[own])
    return found, sheet.gaps


def _uniform(facts: Facts) -> tuple[Sheet, dict[int, Chute], Floats, Floats]:
    sheet, (found, gaps) = Sheet(facts), facts.shared(chutes)
    sheet.lack(gaps)
    flow, n = sheet.need("flow", "manning_n")
    return sheet, found, flow, n


def _slopes(facts: Facts) -> Sheet:
    sheet, found, flow, n = _uniform(facts)
    for row in sheet.ready():
        sections, slopes = found[row].ends()
        critical = critical_slope(sections, flow[row], n[row], gravity_of(facts))
        worst = int(np.argmin(slopes - critical))
        sheet.put(row, chute_slope=slopes[worst], critical_slope=critical[worst])
    return sheet


def _filling(facts: Facts) -> Sheet:
    sheet, found, flow, n = _uniform(facts)
    for row in sheet.ready():
        sections, slopes = found[row].ends()
        inside = np.tile(sections.closed.reshape(2, -1).all(axis=0), 2)
        sections, slopes = sections[inside], slopes[inside]
        if not inside.any() or slopes.min() <= 0:
            sheet.mark(_NO_FALL if inside.any() else NO_CONDUIT, row)
            continue
        depths = np.fmin(normal_depth(sections, flow[row], slopes, n[row]).depth, sections.height)
        sheet.put(
            row,
            conduit_flow_share=np.max(flow[row] / full_capacity(sections, slopes, n[row])),
            conduit_area_share=np.max(sections.area(depths) / sections.area(sections.height)),
        )
    return sheet


@fact(
    "spillway_station.ends_transition",
    bool,
    Text("termina una transición", "ends a transition"),
    Text(
        "Su ancho o su talud difiere del de la sección anterior; o es la primera y no abarca la cresta.",
        "Its section differs from the last station's, or it is first and narrower than the crest.",
    ),
)
def ends_transition(facts: Facts) -> Truths:
    found, gaps = facts.shared(chutes)
    owner = facts.rows("spillway_station.spillway").index
    crest, length = (facts.numbers(f"spillway.{name}") for name in ("crest_level", "crest_length"))
    yes, no = np.zeros((2, len(owner)), bool)
    for row, chute in found.items():
        sections = chute.sections
        span = np.where(sections.circular, sections.height, sections.width)
        changes = (np.diff(span) != 0) | (np.diff(sections.side_slope) != 0)
        yes[chute.rows[1:]], no[chute.rows[1:]] = changes, ~changes
        top = span[0] + 2 * sections.side_slope[0] * np.maximum(crest.value[row] - chute.beds[0], 0)
        yes[chute.rows[0]], no[chute.rows[0]] = top < length.value[row], top >= length.value[row]
    lacks = merge(gaps, crest.gaps, length.gaps)
    return Truths(yes, no, gaps={gap: rows[owner] for gap, rows in lacks.items()})


publish(
    "spillway",
    _slopes,
    Text(
        "En el tramo donde la pendiente excede menos a la crítica: Sc = (Q·n / (A·R^(2/3)))² con el tirante "
        "crítico.",
        "Where the slope least exceeds the critical one: Sc = (Q·n / (A·R^(2/3)))² at critical depth.",
    ),
    chute_slope=(SLOPE, "pendiente de la descarga", "chute slope"),
    critical_slope=(SLOPE, "pendiente crítica", "critical slope"),
)
publish(
    "spillway",
    _filling,
    Text(
        "Flujo uniforme de Manning en el tramo más lleno del conducto.",
        "Manning's uniform flow in the conduit's fullest reach.",
    ),
    conduit_flow_share=(RATIO, "gasto entre el de tubo lleno", "flow over the full conduit's"),
    conduit_area_share=(RATIO, "parte de la sección ocupada", "share of the section filled"),
)
