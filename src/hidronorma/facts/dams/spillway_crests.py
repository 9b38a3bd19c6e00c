"""The water beside the crest: a side channel's collector, a fan's pool, and the approach channel."""

import numpy as np

from hidronorma.facts.columns import Gap, failure
from hidronorma.facts.dams.spillway_geometry import Chute, chutes
from hidronorma.facts.dams.spillway_sheet import Sheet, gravity_of, publish
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.open_channel import (
    critical_depth,
    depth_for_energy,
    froude_number,
    specific_energy,
)
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import Status
from hidronorma.hydraulics.water_profile import side_channel_profile
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, LEVEL, NUMBER

_NOT_SUBCRITICAL = failure(
    Text(
        "El gasto de diseño no puede pasar por ahí en régimen subcrítico.",
        "The design flow cannot pass there in subcritical flow.",
    )
)
_ODD_COLLECTOR = failure(
    Text(
        "Solo se calculan colectores trapeciales o rectangulares.",
        "Only trapezoidal and rectangular collectors are calculated.",
    )
)
_FAN_LOSSES = Gap(
    "judgement",
    text=Text(
        "El nivel al pie del cimacio depende de las pérdidas en la transición del abanico.",
        "The level at the ogee's toe depends on the losses in the fan's transition.",
    ),
)


def critical_head(section: Sections, bed: float, flow: float, gravity: float) -> float:
    """The lowest energy level that passes the flow through a section."""
    return bed + float(specific_energy(section, flow, critical_depth(section, flow, gravity).depth, gravity))


def _control_head(chute: Chute, flow: float, gravity: float) -> float:
    return critical_head(chute.sections[0], chute.beds[0], flow, gravity)


def collectors(facts: Facts) -> tuple[dict[int, Chute], Sheet]:
    """Each side channel's collector, as two stations."""
    sheet, shape = Sheet(facts), facts.labels("spillway.collector_shape")
    length, level, slope, width = sheet.need(
        "crest_length", "collector_level", "collector_slope", "collector_width"
    )
    (side,) = sheet.need("collector_side_slope", where=shape.value != "rectangular")
    sheet.lack(shape.gaps, {_ODD_COLLECTOR: shape.among("circular", "other").yes})
    end = facts.numbers("spillway.collector_end_width").value
    found = {}
    for row in sheet.ready(facts.labels("spillway.kind").among("side_channel").yes):
        along = np.array([0.0, length[row]])
        widths = np.array([width[row], width[row] if np.isnan(end[row]) else end[row]])
        sections = Sections.of([shape.value[row]] * 2, width=widths, side_slope=side[row])
        found[row] = Chute(np.arange(2), along, level[row] - slope[row] * along, sections)
    return found, sheet


def _collector_flow(facts: Facts) -> Sheet:
    sheet, g = Sheet(facts), gravity_of(facts)
    (troughs, described), (found, gaps) = facts.shared(collectors), facts.shared(chutes)
    sheet.lack(described.gaps, gaps, facts.labels("spillway.kind").gaps)
    flows, n = sheet.need("flow", "manning_n")
    for row in sheet.ready(facts.labels("spillway.kind").among("side_channel").yes):
        trough, flow = troughs[row], flows[row]
        energy = _control_head(found[row], flow, g) - trough.beds[-1]
        # A control section too low to back the water up leaves the control at the collector's end.
        depth = float(
            depth_for_energy(trough.sections[-1], flow, energy, supercritical=False, gravity=g).depth
        )
        rough, smooth = (
            side_channel_profile(
                trough.distances,
                trough.beds,
                trough.sections,
                np.array([0.0, flow]),
                roughness,
                control_depth=None if np.isnan(depth) else depth,
                gravity=g,
            )
            for roughness in (n[row], 0.0)
        )
        sheet.put(row, collector_depth=rough.depth[0], frictionless_collector_depth=smooth.depth[0])
        sheet.put(row, collector_froude=np.max(rough.froude[:-1]))
        if Status.CHOKED in (rough.status, smooth.status):
            sheet.mark(_NOT_SUBCRITICAL, row)
        if rough.status == Status.CHOKED:
            sheet.bound(row, "collector_froude", low=1.0)
    return sheet


def _fan(facts: Facts) -> Sheet:
    sheet, g, (found, gaps) = Sheet(facts), gravity_of(facts), facts.shared(chutes)
    sheet.lack(gaps, facts.labels("spillway.kind").gaps)
    flow, length = sheet.need("flow", "crest_length")
    for row in sheet.ready(facts.labels("spillway.kind").among("fan").yes):
        head, floor = _control_head(found[row], flow[row], g), found[row].beds[0]
        toe = Sections.of("rectangular", width=length[row])
        depth = depth_for_energy(toe, flow[row], head - floor, supercritical=False, gravity=g).depth
        sheet.bound(row, "fan_water_level", floor + float(depth), head if depth > 0 else np.nan)
        sheet.mark(_FAN_LOSSES if depth > 0 else _NOT_SUBCRITICAL, row)
    return sheet


def _approach(facts: Facts) -> Sheet:
    sheet, g = Sheet(facts), gravity_of(facts)
    flow, pool, bed, width = sheet.need("flow", "pool_level", "approach_level", "approach_width")
    sections = Sections.of("rectangular", width=width)
    depth, status = depth_for_energy(sections, flow, pool - bed, supercritical=False, gravity=g)
    sheet.put(np.arange(len(flow)), approach_froude=froude_number(sections, flow, depth, g))
    for row in sheet.ready(status == Status.CHOKED):
        sheet.bound(row, "approach_froude", low=1.0)
        sheet.mark(_NOT_SUBCRITICAL, row)
    return sheet


publish(
    "spillway",
    _collector_flow,
    Text(
        "Impulso y cantidad de movimiento con gasto creciente, hacia aguas arriba desde el tirante crítico "
        "de la sección de control.",
        "Momentum with a growing flow, worked upstream from critical depth at the control section.",
    ),
    collector_depth=(LENGTH, "tirante inicial del colector", "depth at the collector's start"),
    frictionless_collector_depth=(
        LENGTH,
        "tirante inicial del colector, sin fricción",
        "depth at the collector's start, without friction",
    ),
    collector_froude=(NUMBER, "mayor número de Froude del colector", "collector's greatest Froude number"),
)
publish(
    "spillway",
    _fan,
    Text(
        "Con la energía crítica de la sección de control y piso horizontal: entre el tirante subcrítico en "
        "el ancho de la cresta y el nivel de energía.",
        "From the control section's critical energy, on a level floor: between the subcritical depth over "
        "the crest's length and the energy level.",
    ),
    fan_water_level=(LEVEL, "nivel del agua al pie del abanico", "water level at the fan's toe"),
)
publish(
    "spillway",
    _approach,
    Text(
        "Con el tirante subcrítico que da la energía del vaso.",
        "At the subcritical depth that the pool's energy gives.",
    ),
    approach_froude=(NUMBER, "número de Froude del canal de acceso", "approach Froude number"),
)
