"""The water surface down each spillway's chute or tunnel, at its stations and along its curves."""

from dataclasses import dataclass

import numpy as np

from hidronorma.facts.columns import Gap, Gaps, failure, missing, pick_gaps
from hidronorma.facts.dams.spillway_crests import collectors, critical_head
from hidronorma.facts.dams.spillway_geometry import NO_CONDUIT, Chute, chutes
from hidronorma.facts.dams.spillway_sheet import Sheet, gravity_of, publish
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.open_channel import critical_depth, depth_for_energy, froude_number
from hidronorma.hydraulics.sections import Sections
from hidronorma.hydraulics.solving import Status
from hidronorma.hydraulics.water_profile import WaterProfile, water_profile
from hidronorma.text import Text
from hidronorma.units.magnitudes import ANGLE, LENGTH, LEVEL, NUMBER, RATIO, VELOCITY

CHOKED = failure(
    Text(
        "El gasto de diseño no puede seguir en régimen supercrítico: se ahoga o forma un salto.",
        "The design flow cannot go on supercritical: it chokes or jumps.",
    )
)
_FULL = failure(Text("El gasto de diseño llena el conducto.", "The design flow fills the conduit."))
_NO_FLOW = failure(Text("El vertedor no recibe gasto.", "The spillway gets no flow."))
_OFF_PROFILE = missing(
    "spillway.stations",
    Text("El perfil de la descarga no abarca la curva.", "The chute's profile does not span the curve."),
)
_NARROW_START = missing(
    "spillway.stations",
    Text(
        "La primera sección es más angosta que la cresta: empiece el perfil al pie del cimacio.",
        "The first station is narrower than the crest: start the profile at the ogee's toe.",
    ),
)
_STANDARD_STEP = Text(
    "Ecuación de la energía por tramos, con fricción de Manning y sin aire incluido, desde el pie del "
    "cimacio o la sección de control.",
    "The energy equation step by step, with Manning's friction and no entrained air, from the ogee's toe or "
    "the control section.",
)


@dataclass(frozen=True)
class Descent:
    """How water gets from the pool to a spillway's terminal structure."""

    flow: float
    gravity: float
    chute: Chute | None  # None where the ogee ends at the terminal structure.
    roughness: float
    collector: Chute | None
    from_control: bool  # The chute starts at a control section, and not with the pool's energy.
    pool: float
    crest: float  # The pool's level as the flow dwindles: behind gates, still `pool`.
    loss: float

    def head(self, flow: float) -> float:
        """The energy level at the start."""
        if self.chute is None or not self.from_control:
            return float(self.crest + (self.pool - self.crest) * (flow / self.flow) ** (2 / 3))
        controls = [(self.chute, 0), *([(self.collector, -1)] if self.collector else [])]
        return max(critical_head(c.sections[at], c.beds[at], flow, self.gravity) for c, at in controls)

    def fast_depth(self, section: Sections, flow: float, energy: float, cosine: float = 1.0) -> float:
        """The supercritical depth from energy = depth·cos θ + (1 + loss)·v²/2g; NaN if there is none."""
        gravity = self.gravity * cosine / (1 + self.loss)
        found = depth_for_energy(section, flow, energy / cosine, supercritical=True, gravity=gravity)
        return float(found.depth)

    def profile(self, flow: float, *, inclined: bool = True) -> WaterProfile | None:
        """None where the flow cannot even start supercritical."""
        chute = self.chute
        assert chute is not None
        head, first = self.head(flow), chute.sections[0]
        depth = None
        if not self.from_control or head > critical_head(first, chute.beds[0], flow, self.gravity):
            depth = self.fast_depth(first, flow, head - chute.beds[0], chute.cosines[0] if inclined else 1.0)
            if np.isnan(depth):
                return None
        return water_profile(
            chute.distances,
            chute.beds,
            chute.sections,
            flow,
            self.roughness,
            supercritical=True,
            control_depth=depth,
            inclined=inclined,
            gravity=self.gravity,
        )


def descents(facts: Facts) -> tuple[dict[int, Descent], Gaps]:
    sheet = Sheet(facts)
    kind, control, discharge = (facts.labels(f"spillway.{name}") for name in ("kind", "control", "discharge"))
    (found, undescribed), (troughs, described) = facts.shared(chutes), facts.shared(collectors)
    long, from_control = ~discharge.among("direct").yes, kind.among("side_channel", "fan").yes
    free = control.among("free").yes
    sheet.lack(kind.gaps)
    sheet.lack(undescribed, where=long)
    sheet.lack(described.gaps, where=kind.among("side_channel").yes)
    sheet.lack(control.gaps, where=~from_control)
    (flow,), (n,) = sheet.need("flow"), sheet.need("manning_n", where=long)
    (pool,) = sheet.need("pool_level", where=~from_control)
    (crest,) = sheet.need("crest_level", where=~from_control & free)
    sheet.lack({_NO_FLOW: flow == 0})
    loss = facts.numbers("spillway.ogee_loss").value
    result = {}
    for row in sheet.ready():
        if not from_control[row] and np.isnan(loss[row]):
            facts.assume(
                Text(
                    "Donde no se da su coeficiente, no se pierde carga entre el vaso y el pie del cimacio.",
                    "Where its coefficient is not given, no head is lost from the pool to the ogee's toe.",
                )
            )
        result[row] = Descent(
            flow=flow[row],
            gravity=gravity_of(facts),
            chute=found[row] if long[row] else None,
            roughness=n[row],
            collector=troughs.get(row),
            from_control=from_control[row],
            pool=pool[row],
            crest=crest[row] if free[row] else pool[row],
            loss=0.0 if from_control[row] else np.nan_to_num(loss[row]),
        )
    return result, sheet.gaps


@dataclass(frozen=True)
class Run:
    """The design flow in one chute."""

    chute: Chute
    descent: Descent
    profile: WaterProfile | None

    @property
    def stop(self) -> Gap | None:
        """Why the profile does not get to the end."""
        status = Status.CHOKED if self.profile is None else self.profile.status
        return {Status.SOLVED: None, Status.SURCHARGED: _FULL}.get(status, CHOKED)


def runs(facts: Facts) -> tuple[dict[int, Run], Gaps]:
    sheet, (found, gaps) = Sheet(facts), facts.shared(descents)
    sheet.lack(gaps)
    result = {row: Run(d.chute, d, d.profile(d.flow)) for row, d in found.items() if d.chute}
    for row, run in result.items():
        if run.stop:
            sheet.mark(run.stop, row)
    return result, sheet.gaps


def _toe(facts: Facts) -> Sheet:
    sheet, (found, gaps) = Sheet(facts), facts.shared(runs)
    sheet.lack(gaps)
    for row, run in found.items():
        chute, flow, first = run.chute, run.descent.flow, run.chute.sections[0]
        g = run.descent.gravity * chute.cosines[0]
        depth = run.profile.station_depth[0] if run.profile else float(critical_depth(first, flow, g).depth)
        level = chute.beds[0] + depth * chute.cosines[0]
        if not run.stop:
            sheet.put(row, toe_water_level=level, toe_froude=froude_number(first, flow, depth, g))
            continue
        sheet.bound(row, "toe_water_level", low=level)  # A jump further down may run back to the toe.
        if run.profile is None:
            sheet.bound(row, "toe_froude", high=1.0)
    return sheet


def _least_filling(run: Run) -> float:
    """What a conduit is known to fill, at least, when the profile stops short."""
    sections = run.chute.sections
    depths = run.profile.station_depth if run.profile else np.full(len(run.chute.rows), np.nan)
    stopped = int(np.argmax(np.isnan(depths)))
    reached = float(np.nanmax(np.append(depths / sections.height, 0.0)))
    if not sections.closed[stopped]:
        return reached
    if run.stop is _FULL:
        return 1.0
    ends = sections[max(stopped - 1, 0) : stopped + 1]
    ends = ends[ends.closed]
    critical = np.fmin(critical_depth(ends, run.descent.flow, run.descent.gravity).depth, ends.height)
    return max(reached, float(np.min(critical / ends.height)))


def _whole(facts: Facts) -> Sheet:
    sheet, (found, gaps) = Sheet(facts), facts.shared(runs)
    sheet.lack(gaps)
    for row, run in found.items():
        chute, profile, closed = run.chute, run.profile, run.chute.sections.closed
        if profile is None or run.stop:
            sheet.bound(row, "least_froude", high=1.0 if run.stop is CHOKED else np.nan)
            sheet.bound(row, "tunnel_filling", low=_least_filling(run))
            continue
        reach = np.maximum(np.searchsorted(chute.distances, profile.distance) - 1, 0)
        sheet.put(row, least_froude=np.min((profile.froude / np.sqrt(chute.cosines[reach]))[1:]))
        if not closed.any():
            sheet.mark(NO_CONDUIT, row)
            continue
        inside = (closed[:-1] & closed[1:])[reach]
        heights = np.interp(profile.distance, chute.distances[closed], chute.sections.height[closed])
        at_stations = np.max(profile.station_depth / chute.sections.height)
        sheet.put(row, tunnel_filling=np.max((profile.depth / heights)[inside], initial=at_stations))
    return sheet


def _sheet_of(facts: Facts, kind: str) -> tuple[Sheet, dict[int, Run]]:
    sheet, (found, gaps) = Sheet(facts, kind), facts.shared(runs)
    sheet.lack(pick_gaps(gaps, facts.rows(f"{kind}.spillway").index))
    return sheet, found


def _stations(facts: Facts) -> Sheet:
    sheet, found = _sheet_of(facts, "spillway_station")
    for run in found.values():
        chute, sections, rows = run.chute, run.chute.sections, run.chute.rows
        depth = run.profile.station_depth if run.profile else np.full(len(rows), np.nan)
        froude = froude_number(sections, run.descent.flow, depth, run.descent.gravity)
        sheet.put(rows, depth=depth, froude=froude)
        # Where the side slope changes, the wall is steepest to the axis at the bed or at the water line.
        at_bed = np.diff(np.where(sections.circular, sections.height, sections.width)) / 2
        turn = np.diff(sections.side_slope)
        at_top = at_bed + np.where(turn == 0, 0.0, turn * np.maximum(depth[:-1], depth[1:]))
        angle = np.arctan(np.maximum(abs(at_bed), abs(at_top)) / np.diff(chute.distances))
        sheet.put(rows[1:], wall_angle=angle, previous_froude=froude[:-1])
        sheet.mark(_NARROW_START, int(rows[0]))
    return sheet


def _small_slope(facts: Facts) -> Sheet:
    sheet, found = _sheet_of(facts, "spillway_station")
    for run in found.values():
        if profile := run.descent.profile(run.descent.flow, inclined=False):
            sheet.put(run.chute.rows, small_slope_depth=profile.station_depth)
    return sheet


def _curves(facts: Facts) -> Sheet:
    sheet, found = _sheet_of(facts, "spillway_curve")
    start, length = sheet.need("station", "length")
    owner = facts.rows("spillway_curve.spillway").index
    for row in sheet.ready():
        if (run := found.get(owner[row])) is None or run.profile is None:
            continue
        chute, along, end = run.chute, run.profile.distance, start[row] + length[row]
        if start[row] < along[0] or end > along[-1] + 1e-6:
            sheet.mark(_OFF_PROFILE, row)
            continue
        at = np.concatenate(([start[row], end], along[(along > start[row]) & (along < end)]))
        depth, speed = np.interp(at, along, run.profile.depth), np.interp(at, along, run.profile.velocity)
        reach = max(int(np.searchsorted(chute.distances, start[row])) - 1, 0)
        hardest = int(np.argmax(depth * speed**2))
        sheet.put(
            row, entry_depth=depth[0], entry_velocity=speed[0], entry_angle=np.arctan(chute.slopes[reach])
        )
        beds = np.interp(at[:2], chute.distances, chute.beds)
        sheet.put(row, drop=beds[0] - beds[1])
        sheet.put(row, depth=depth[hardest], velocity=speed[hardest])
        sheet.put(row, greatest_depth=depth.max(), greatest_velocity=speed.max())
    return sheet


publish(
    "spillway",
    _toe,
    _STANDARD_STEP,
    toe_water_level=(LEVEL, "nivel del agua al pie del cimacio", "water level at the ogee's toe"),
    toe_froude=(NUMBER, "número de Froude al pie del cimacio", "Froude number at the ogee's toe"),
)
publish(
    "spillway",
    _whole,
    _STANDARD_STEP,
    least_froude=(NUMBER, "menor número de Froude de la descarga", "chute's least Froude number"),
    tunnel_filling=(RATIO, "mayor tirante entre el diámetro", "greatest depth over the diameter"),
)
publish(
    "spillway_station",
    _stations,
    _STANDARD_STEP,
    depth=(LENGTH, "tirante", "depth"),
    froude=(NUMBER, "número de Froude", "Froude number"),
    previous_froude=(
        NUMBER,
        "número de Froude de la sección anterior",
        "Froude number at the station before",
    ),
    wall_angle=(ANGLE, "ángulo de los muros con el eje", "angle of the walls to the axis"),
)
publish(
    "spillway_station",
    _small_slope,
    _STANDARD_STEP + Text(" Con cos θ = 1.", " With cos θ = 1."),
    small_slope_depth=(LENGTH, "tirante sin corregir por pendiente", "depth uncorrected for slope"),
)
publish(
    "spillway_curve",
    _curves,
    _STANDARD_STEP,
    entry_depth=(LENGTH, "tirante de entrada", "entry depth"),
    entry_velocity=(VELOCITY, "velocidad de entrada", "entry velocity"),
    drop=(LENGTH, "desnivel de la plantilla en la curva", "fall of the floor along the curve"),
    entry_angle=(ANGLE, "ángulo de la plantilla a la entrada", "floor angle at the entry"),
    depth=(LENGTH, "tirante donde d·v² es mayor", "depth where d·v² is greatest"),
    velocity=(VELOCITY, "velocidad donde d·v² es mayor", "velocity where d·v² is greatest"),
    greatest_depth=(LENGTH, "mayor tirante en la curva", "greatest depth on the curve"),
    greatest_velocity=(VELOCITY, "mayor velocidad en la curva", "greatest velocity on the curve"),
)
