"""The jump in a stilling basin, and the flow through and beyond a ski jump."""

from dataclasses import dataclass, replace

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gaps, Numbers, failure, objects
from hidronorma.facts.dams.curves import lacking, series
from hidronorma.facts.dams.spillway_flows import SHORT_TAILWATER
from hidronorma.facts.dams.spillway_profiles import CHOKED, Descent, descents, runs
from hidronorma.facts.dams.spillway_sheet import Sheet, gravity_of, publish
from hidronorma.facts.ranges import lift
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.jump import free_jet, hydraulic_jump
from hidronorma.hydraulics.open_channel import depth_for_energy, froude_number, velocity
from hidronorma.hydraulics.routing import read_curve
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import Values
from hidronorma.hydraulics.water_profile import WaterProfile
from hidronorma.text import Text
from hidronorma.units.magnitudes import LARGE_FLOW, LENGTH, NUMBER, VELOCITY

# Shares of the design flow at which the chute is solved, and at which the jump is tried.
_SOLVED = np.array([0.01, 0.04, 0.1, 0.22, 0.42, 0.68])
_TRIED = np.linspace(0.01, 1.0, 100)
_NO_LANDING = failure(
    Text("El chorro no sube hasta el nivel del río.", "The jet does not rise to the river's level.")
)


@dataclass(frozen=True)
class _Arrival:
    """The design flow as it gets to a terminal structure."""

    descent: Descent
    head: float
    section: Sections
    floor: float

    def depth(self, flow: Values, energy: Values) -> Floats:
        # With no chute, the ogee's loss has not been taken yet.
        gravity = self.descent.gravity / (1 if self.descent.chute else 1 + self.descent.loss)
        return depth_for_energy(self.section, flow, energy, supercritical=True, gravity=gravity).depth


def _end_head(descent: Descent, profile: WaterProfile | None) -> float:
    if descent.chute is None or profile is None:
        return np.nan
    pressure = profile.depth[-1] * descent.chute.cosines[-1]
    return float(profile.bed[-1] + pressure + profile.velocity[-1] ** 2 / (2 * descent.gravity))


def _arrivals(facts: Facts) -> tuple[dict[int, _Arrival], Gaps]:
    sheet, (found, _), (solved, gaps) = Sheet(facts), facts.shared(descents), facts.shared(runs)
    sheet.lack(gaps)
    floor, width = sheet.need("floor_level", "floor_width")
    side = np.nan_to_num(facts.numbers("spillway.floor_side_slope").value)
    result = {}
    for row in sheet.ready():
        descent = found[row]
        head = _end_head(descent, solved[row].profile) if descent.chute else descent.head(descent.flow)
        section = Sections.of("trapezoidal", width=width[row], side_slope=side[row])
        result[row] = _Arrival(descent, head, section, floor[row])
    return result, sheet.gaps


def _floor(facts: Facts) -> Sheet:
    sheet, (found, gaps) = Sheet(facts), facts.shared(_arrivals)
    sheet.lack(gaps)
    for row, arrival in found.items():
        flow, section = arrival.descent.flow, arrival.section
        depth = arrival.depth(flow, arrival.head - arrival.floor)
        after = hydraulic_jump(section, flow, depth, arrival.descent.gravity).depth
        sheet.put(
            row, floor_depth=depth, floor_velocity=velocity(section, flow, depth), conjugate_depth=after
        )
        if np.isnan(depth):
            sheet.mark(CHOKED, row)
    return sheet


def _heads(arrival: _Arrival, flows: Floats) -> Floats:
    """The energy level that arrives with each flow. One that jumps in the chute is taken to lose none."""
    descent = arrival.descent
    solved = _SOLVED * descent.flow
    heads = [_end_head(descent, descent.profile(flow)) if descent.chute else np.nan for flow in solved]
    heads = [descent.head(flow) if np.isnan(head) else head for flow, head in zip(solved, heads, strict=True)]
    return np.interp(flows ** (2 / 3), np.append(solved, descent.flow) ** (2 / 3), [*heads, arrival.head])


def _sweep(facts: Facts) -> Sheet:
    sheet, (found, gaps) = Sheet(facts), facts.shared(_arrivals)
    curves, river = (
        series(facts, "spillway.tailwater", "flow", "level"),
        facts.numbers("spillway.river_level"),
    )
    sheet.lack(gaps)
    for row in sheet.ready(~facts.labels("spillway.terminal").among("basin").no):
        arrival = found[row]
        flows = _TRIED * arrival.descent.flow
        if lacking(curves.gaps, row):
            flows, heads, levels = flows[-1:], np.array([arrival.head]), river.value[row : row + 1]
        else:
            rated = curves.tables[row][0]
            flows = np.union1d(flows, rated[(rated > flows[0]) & (rated < flows[-1])])
            heads, levels = _heads(arrival, flows), read_curve(flows, *curves.tables[row])
        entry = arrival.depth(flows, heads - arrival.floor)
        after = hydraulic_jump(arrival.section, flows, entry, arrival.descent.gravity).depth
        held = levels - arrival.floor
        unrated = len(flows) == 1 or np.isnan(held).any()
        if unrated or np.isnan(after).any():
            sheet.mark(SHORT_TAILWATER if unrated else CHOKED, row)
        if np.isnan(held / after).all():
            continue
        worst = int(np.nanargmin(held / after))
        sheet.put(row, sweep_flow=flows[worst], sweep_conjugate=after[worst], sweep_tailwater=held[worst])
        if unrated or np.isnan(after).any():  # A flow that was not tried may be worse.
            sheet.bound(row, "sweep_tailwater", high=held[worst])
    return sheet


def _lip(facts: Facts) -> Sheet:
    sheet, (found, gaps) = Sheet(facts), facts.shared(_arrivals)
    sheet.lack(gaps)
    lip, angle = sheet.need("lip_level", "exit_angle")
    for row in sheet.ready():
        arrival, cosine = found[row], np.cos(angle[row])
        descent, section = arrival.descent, arrival.section
        if descent.chute:
            descent = replace(descent, loss=0.0)
        depth = descent.fast_depth(section, descent.flow, arrival.head - lip[row], cosine)
        sheet.put(row, lip_depth=depth, lip_velocity=velocity(section, descent.flow, depth))
        sheet.put(row, lip_froude=froude_number(section, descent.flow, depth, descent.gravity * cosine))
        if np.isnan(depth):
            sheet.mark(CHOKED, row)
            sheet.bound(row, "lip_froude", high=1.0)
    return sheet


@fact(
    "spillway.jet_range",
    LENGTH,
    Text("alcance del chorro", "jet range"),
    Text(
        "Tiro parabólico sin resistencia del aire, del labio al nivel del río.",
        "A projectile without air resistance, from the lip to the river's level.",
    ),
)
def jet_range(facts: Facts) -> Numbers:
    names, g = ("lip_velocity", "exit_angle", "lip_level", "river_level"), gravity_of(facts)
    return lift(
        lambda speed, angle, lip, river: free_jet(speed, angle, lip - river, g).reach,
        *(facts.numbers(f"spillway.{name}") for name in names),
        why=_NO_LANDING,
    )


@fact(
    "spillway.sweep_tailwater",
    LENGTH,
    Text("tirante del río sobre el piso del tanque", "tailwater over the basin's floor"),
    Text("Con el gasto más desfavorable para el salto.", "At the worst flow for the jump."),
)
def sweep_tailwater(facts: Facts) -> Numbers:
    sheet = facts.shared(_sweep)
    flows = [None if np.isnan(flow) else f"Q = {flow:,.2f} m³/s" for flow in sheet.column("sweep_flow").value]
    return replace(sheet.column("sweep_tailwater"), spot=objects(flows))


_ENERGY = Text(
    "Con la energía del final de la descarga, o la del vaso si es directa, sin más pérdidas.",
    "From the energy at the chute's end, or the pool's where there is no chute, with no further loss.",
)
_MOMENTUM = Text(
    " El conjugado mayor conserva Q²/(g·A) + A·ȳ.", " The conjugate depth conserves Q²/(g·A) + A·ȳ."
)
publish(
    "spillway",
    _floor,
    _ENERGY + _MOMENTUM,
    floor_depth=(LENGTH, "tirante de llegada al tanque o cubeta", "depth entering the basin or bucket"),
    floor_velocity=(VELOCITY, "velocidad de llegada", "entry velocity"),
    conjugate_depth=(LENGTH, "tirante conjugado mayor", "conjugate depth"),
)
publish(
    "spillway",
    _sweep,
    Text(
        "Del 1 al 100 % del gasto de diseño, el gasto con menor cociente entre tirante del río y conjugado.",
        "From 1 to 100 % of the design flow, the flow with the least ratio of tailwater to conjugate depth.",
    )
    + _MOMENTUM,
    sweep_flow=(LARGE_FLOW, "gasto más desfavorable para el salto", "worst flow for the jump"),
    sweep_conjugate=(
        LENGTH,
        "conjugado mayor con el gasto más desfavorable",
        "conjugate depth at the worst flow",
    ),
)
publish(
    "spillway",
    _lip,
    _ENERGY,
    lip_depth=(LENGTH, "tirante en el labio", "depth at the lip"),
    lip_velocity=(VELOCITY, "velocidad en el labio", "velocity at the lip"),
    lip_froude=(NUMBER, "número de Froude en el labio", "Froude number at the lip"),
)
