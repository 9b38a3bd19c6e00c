"""Solve the text of an EPANET model in one design state, on the model's own formula, units and options.

A state is one instant. Simple controls act on it: those on a tank by the level it is held at, and those on
time as they would have by then. Rule-based controls do not, as EPANET only applies them between time steps.
What controls may do at other instants is found by solving with the links that they move `forced`.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.hydraulics import epanet_engine as engine
from hidronorma.hydraulics.epanet_engine import FOOT, Kind, Link, Node, Option, Session, State, Time, Trigger
from hidronorma.hydraulics.model_controls import Forced, forcings, ruled_positions, timed_positions
from hidronorma.hydraulics.model_text import (
    LINK_SECTIONS,
    NODE_SECTIONS,
    ModelError,
    ModelText,
    Row,
    render,
    written,
)
from hidronorma.hydraulics.solution import HEAD_TOLERANCE, TRICKLE, Attempt, Cause, Layout, Solution, settle

__all__ = ["Model", "ModelError", "ModelPipes", "ModelSolution"]

Demand = Literal["peak", "zero"]
Level = Literal["floor", "top"]

_GALLON, _DAY = 3.785411784e-3, 86_400
# m³/s in each flow unit, in the engine's order. The first five go with feet and inches.
_US_FLOWS = (FOOT**3, _GALLON / 60, 1e6 * _GALLON / _DAY, 4546.09 / _DAY, 43_560 * FOOT**3 / _DAY)
_FLOWS = (*_US_FLOWS, 1e-3, 1e-3 / 60, 1e3 / _DAY, 1 / 3600, 1 / _DAY, 1.0)
_FORMULAS = ("hazen_williams", "darcy_weisbach", "manning")
_MAX_STEPS = 200_000  # Patterns of unrelated lengths might take far longer to repeat.


@dataclass(frozen=True)
class ModelSolution:
    """A `Solution` whose arrays follow `node_ids` and `link_ids`, and the state it was found in."""

    solution: Solution
    node_ids: tuple[str, ...]
    link_ids: tuple[str, ...]
    step: int
    """The pattern step, from 0 at the start of the simulation."""
    time: float
    """Seconds from the start of the simulation to that step."""
    base_demand: float
    """The positive base demands added up, m³/s. Inflows and emitters are not counted."""
    effective_demand: float
    """The same after patterns, the model's multiplier and the scale, cut-off nodes included."""


class ModelPipes(NamedTuple):
    """The pipes in file order: their positions among the links, and their figures in SI units."""

    links: list[int]
    length: Floats
    diameter: Floats
    roughness: Floats
    minor_k: Floats


class Model:
    """An EPANET model, read once and solved in any number of states. Bad input raises `ModelError`.

    `node_ids` and `link_ids` are in file order, as are the arrays of `layout` (link ends, and elevations: a
    tank's is its bottom and a reservoir's its head). `formula` names the friction formula, `multiplier` is
    the file's demand multiplier, and `rule_count` the rule-based controls, which are not applied.
    `node_lines` and `link_lines` say where each is written, and `has_units` whether the flow units are.
    """

    def __init__(self, text: str) -> None:
        self._text = ModelText(text)
        self._nodes, self._links = self._text.rows_in(*NODE_SECTIONS), self._text.rows_in(*LINK_SECTIONS)
        self._node_names = [row.fields[0] for row in self._nodes]  # As the engine knows them.
        self.node_ids = tuple(map(self._text.original, self._node_names))
        self.link_ids = tuple(self._text.original(row.fields[0]) for row in self._links)
        self.rule_count = sum(row.fields[0].upper() == "RULE" for row in self._text.rows_in("RULES"))
        self.node_lines, self.link_lines = ([row.line for row in rows] for rows in (self._nodes, self._links))
        self.is_tank = np.array([row.section == "TANKS" for row in self._nodes], dtype=bool)
        self.has_units = any(
            row.fields[0].upper().startswith("UNIT") for row in self._text.rows_in("OPTIONS")
        )
        self._written: dict[tuple[object, ...], str] = {}
        source = render(written(self._text.rows))
        try:
            with engine.open_network(source) as session:
                self._read(session)
        except engine.RefusedError as refusal:
            raise self._text.error(engine.complaints(source) or refusal.complaints) from None

    def _read(self, session: Session) -> None:
        metric = session.flow_units() >= len(_US_FLOWS)
        self._flow_unit = _FLOWS[session.flow_units()]
        self._length_unit, self._diameter_unit = (1.0, 1e-3) if metric else (FOOT, 0.0254)
        self.formula = _FORMULAS[int(session.option(Option.FORMULA))]
        self._rough_unit = self._length_unit / 1000 if self.formula == "darcy_weisbach" else 1.0
        self.multiplier = session.option(Option.MULTIPLIER)
        self._period, self._offset, self._clock = (session.time(what) for what in Time)

        position = {name: i for i, name in enumerate(self._node_names)}
        nodes = session.node_indices(position)
        fixed = np.array([row.section != "JUNCTIONS" for row in self._nodes])
        elevation = session.node_values(Node.ELEVATION, nodes)
        default = int(session.option(Option.DEFAULT_PATTERN))
        junctions = np.flatnonzero(~fixed).tolist()
        self._demands = [
            (junctions[at], base * self._flow_unit, pattern or default)
            for at, base, pattern in session.demands([nodes[i] for i in junctions])
        ]
        self._levels: dict[str, dict[Level, float]] = {}
        self._bottoms: dict[str, float] = {}
        self._heads: list[tuple[float, int]] = []
        sources = np.flatnonzero(fixed).tolist()
        figures = (session.node_values(what, nodes)[sources] for what in (Node.FLOOR, Node.TOP, Node.PATTERN))
        for i, floor, top, pattern in zip(sources, *figures, strict=True):
            if session.node_kind(nodes[i]) == engine.TANK:
                self._levels[self._nodes[i].fields[0]] = {"floor": floor, "top": top}
                self._bottoms[self._nodes[i].fields[0]] = elevation[i]
            else:
                self._heads.append((elevation[i], int(pattern)))
        used = {term[2] for term in self._demands} | {term[1] for term in self._heads}
        self._patterns = {pattern: session.pattern(pattern) for pattern in used}

        self.has_levels = any(level["floor"] != level["top"] for level in self._levels.values())

        names = dict(zip(nodes, position, strict=True))
        controls = self._text.rows_in("CONTROLS")
        self._controls = []
        for index, row in enumerate(controls, 1):
            trigger, node, level = session.control(index)
            self._controls.append((row, trigger, names.get(node), level))
        links = range(1, len(self._links) + 1)
        self._kinds = np.array(session.link_kinds(links), dtype=np.intp)
        self.is_pump, self.is_reducing = self._kinds == Kind.PUMP, self._kinds == Kind.PRV
        self.is_check_valve = self._kinds == Kind.CHECK_VALVE
        sizes = (Link.LENGTH, Link.DIAMETER, Link.ROUGHNESS, Link.MINOR_LOSS)
        self._sizes = np.column_stack([session.link_values(what) for what in sizes])
        controlled = {row.fields[1] for row in controls} | ruled_positions(self._text).keys()
        # A control, or a pump's pattern, may open a link that starts closed; and a reducing or sustaining
        # valve whose status is fixed open passes flow both ways.
        may_open = np.array([row.fields[0] in controlled for row in self._links], dtype=bool)
        status = session.link_values(Link.INITIAL_STATUS)
        regulating = np.isin(self._kinds, (Kind.PRV, Kind.PSV)) & ~may_open
        held_open = {
            row.fields[0] for row in self._text.rows_in("STATUS") if row.fields[-1].upper() == "OPEN"
        }
        regulating &= np.array([row.fields[0] not in held_open for row in self._links], dtype=bool)
        inflow = np.zeros_like(fixed)
        ends = {name: (float(values.min()), float(values.max())) for name, values in self._patterns.items()}
        inflow[[i for i, base, name in self._demands if base * ends[name][base < 0] < 0]] = True
        self.layout = Layout(
            elevation=elevation * self._length_unit,
            fixed=fixed,
            inflow=inflow,
            start=np.array([position[row.fields[1]] for row in self._links], dtype=np.intp),
            end=np.array([position[row.fields[2]] for row in self._links], dtype=np.intp),
            one_way=np.isin(self._kinds, (Kind.CHECK_VALVE, Kind.PUMP)) | regulating,
            shut=(status == 0) & ~may_open & (self._kinds != Kind.PUMP),
        )

    def alternatives(self, demand: Demand) -> list[Forced]:
        """Other positions that links may be in during a state.

        Rules may act in any. The instant with no demand is no time of day, and a tank is as good as full just
        before its pump stops, so there simple controls and pump patterns count too.
        """
        positions = ruled_positions(self._text)
        if demand == "zero":
            for name, more in timed_positions(self._text).items():
                positions[name] = positions.get(name, set()) | more
        return forcings(self._text, positions, shutting=demand == "peak")

    def _series(self, terms: list[tuple[float, int]]) -> Floats:
        """The positive terms, each by its pattern, added up at each step until all patterns repeat."""
        groups: dict[tuple[int, bool], float] = {}
        for base, pattern in terms:
            groups[pattern, base > 0] = groups.get((pattern, base > 0), 0.0) + base
        count = min(math.lcm(*(len(self._patterns[pattern]) for pattern, _ in groups)), _MAX_STEPS)
        periods = np.arange(count) + self._offset // self._period
        total = np.zeros(count)
        for (pattern, _), base in groups.items():
            total += np.maximum(base * self._patterns[pattern].take(periods, mode="wrap"), 0)
        return total

    @cached_property
    def total_demand(self) -> Floats:
        """Consumption at each pattern step, m³/s, over a whole cycle even if the simulation is shorter."""
        return self.multiplier * self._series([(base, pattern) for _, base, pattern in self._demands])

    @property
    def peak_step(self) -> int:
        """The first pattern step of greatest total demand."""
        return int(np.argmax(self.total_demand))

    def demands(self, step: int) -> Floats:
        """What each node asks for at a pattern step, m³/s, with the multiplier; negative for an inflow."""
        period = step + self._offset // self._period
        factors = {name: float(values.take(period, mode="wrap")) for name, values in self._patterns.items()}
        nodes = np.array([node for node, _, _ in self._demands], dtype=np.intp)
        asked = [base * factors[pattern] * self.multiplier for _, base, pattern in self._demands]
        return np.bincount(nodes, asked, len(self.node_ids)).astype(float)

    def pipes(self) -> ModelPipes:
        links = [i for i, row in enumerate(self._links) if row.section == "PIPES"]
        figures = self._sizes[links] * (self._length_unit, self._diameter_unit, self._rough_unit, 1.0)
        return ModelPipes(links, *figures.T)

    def solve(
        self,
        demand: Demand = "peak",
        tanks: Level = "floor",
        *,
        scale: float = 1.0,
        diameters: Mapping[str, float] | None = None,
        roughness: Mapping[str, float] | None = None,
        step: int | None = None,
        forced: Forced = (),
    ) -> ModelSolution:
        """Solve one state, with every tank held at its minimum (`floor`) or maximum (`top`) level.

        `peak` takes the first step of greatest total demand; `scale` multiplies demands on top of the model's
        multiplier. `zero` removes demands, inflows, emitters and leakage, and takes the step at which the
        reservoirs are highest. `step` overrides either choice. `diameters` (m) and `roughness` (C, n, or
        metres, as the model's formula needs) replace those of the pipes named. `forced` is one of the
        `alternatives`.
        """
        if not 0 <= scale < math.inf:
            raise ValueError("scale must be zero or more")
        still = demand == "zero" or scale == 0
        if step is None:
            step = int(np.argmax(self._series(self._heads))) if demand == "zero" else self.peak_step
        time = step * self._period
        multiplier = 1.0 if still else self.multiplier * scale
        changed, held = self._overrides(diameters or {}, roughness or {}), dict(forced)
        rows = [row for row in self._control_rows(tanks, time) if row.fields[1] not in held]
        rows += [Row("CONTROLS", ["LINK", name, position, "AT", "TIME", "0"]) for name, position in forced]
        rows.append(Row("TIMES", ["PATTERN", "START", str(self._offset + time + 0.25), "SECONDS"]))
        rows.append(Row("OPTIONS", ["DEMAND", "MULTIPLIER", repr(float(multiplier))]))

        def attempt(live: Mask, trickle: Mask) -> Attempt | Cause:
            own = self._own_text(still, tanks, changed, live)
            added = self._within(rows, live) + self._trickle_rows(trickle, multiplier)
            if not still:
                found, rough = self._run(own, added + self._spare_main(flowing=False), live)
                if not rough:
                    return found
            return self._run(own, added + self._spare_main(flowing=True) + self._strict_options(), live)[0]

        base = math.fsum(base for _, base, _ in self._demands if base > 0)
        effective = 0.0 if still else scale * float(self.total_demand.take(step, mode="wrap"))
        solution = settle(self.layout, attempt)
        return ModelSolution(solution, self.node_ids, self.link_ids, step, time, base, effective)

    def _overrides(
        self, diameters: Mapping[str, float], roughness: Mapping[str, float]
    ) -> dict[int, list[str]]:
        """The new fields of each pipe that changes, by line."""
        if not (diameters or roughness):
            return {}
        pipes = {
            name: row for name, row in zip(self.link_ids, self._links, strict=True) if row.section == "PIPES"
        }
        changed: dict[int, list[str]] = {}
        for values, column, unit in ((diameters, 4, self._diameter_unit), (roughness, 5, self._rough_unit)):
            for name, value in values.items():
                if name not in pipes or not 0 < value < math.inf:
                    raise ValueError(f"cannot give the value {value} to a pipe {name!r}")
                changed.setdefault(pipes[name].line, list(pipes[name].fields))[column] = repr(
                    float(value / unit)
                )
        return changed

    def _own_text(self, still: bool, tanks: Level, changed: dict[int, list[str]], live: Mask) -> str:
        """The model's own rows in a state. A block is written once for all the states that leave it alike."""
        skipped = {"CONTROLS", "RULES", *(("DEMANDS", "EMITTERS", "LEAKAGE") if still else ())}
        parts, reached = [], live.tobytes()
        for at, (section, rows) in enumerate(self._text.blocks):
            if section in skipped:
                continue
            if section == "PIPES" and changed:
                rows = [Row(section, changed[row.line]) if row.line in changed else row for row in rows]
                parts.append(written(self._within(rows, live)))
                continue
            undrawn = still and section == "JUNCTIONS"
            level = tanks if section in ("RESERVOIRS", "TANKS") else None
            key = (at, reached, undrawn, level)
            if key not in self._written:
                if undrawn:
                    rows = [Row(section, row.fields[:2]) if row.fields[2:] else row for row in rows]
                elif level:
                    rows = [self._held(row, level) for row in rows]
                self._written[key] = written(self._within(rows, live))
            parts.append(self._written[key])
        return "".join(parts)

    def _held(self, source: Row, tanks: Level) -> Row:
        """A tank as a reservoir at one of its levels."""
        name = source.fields[0]
        if name not in self._levels:
            return source
        return Row("RESERVOIRS", [name, f"{self._bottoms[name] + self._levels[name][tanks]:.17g}"])

    def _control_rows(self, tanks: Level, time: int) -> list[Row]:
        """Controls on junctions as they are; those on tanks and time that have fired, as firing at once."""
        fired, kept = [], []
        for row, trigger, node, level in self._controls:
            if row.fields[-1].upper() == "DISABLED":
                continue
            if node in self._levels:
                excess = self._levels[node][tanks] - level
                when = time if (excess if trigger == Trigger.ABOVE else -excess) >= -1e-9 else -1.0
            elif node is not None:
                kept.append(row)
                continue
            elif trigger == Trigger.CLOCK:
                when = time - (self._clock + time - level) % _DAY
            else:
                when = level
            if 0 <= when <= time:
                fired.append((when, row.line, Row("CONTROLS", [*row.fields[:3], "AT", "TIME", "0"])))
        return [row for *_, row in sorted(fired)] + kept

    def _within(self, rows: list[Row], live: Mask) -> list[Row]:
        """Leave out cut-off nodes, links that stay closed, and whatever mentions either."""
        nodes = {self._nodes[i].fields[0] for i in np.flatnonzero(~live)}
        links = {self._links[i].fields[0] for i in np.flatnonzero(~self.layout.links_within(live))}
        gone = dict.fromkeys(("JUNCTIONS", "DEMANDS", "EMITTERS"), nodes)
        gone |= dict.fromkeys((*LINK_SECTIONS, "STATUS", "LEAKAGE"), links)

        def stays(row: Row) -> bool:
            if row.section == "CONTROLS":
                return row.fields[1] not in links and (row.fields[4] == "TIME" or row.fields[5] not in nodes)
            return row.fields[0] not in gone.get(row.section, ())

        named = nodes | links
        if not named:
            return rows
        return [
            row for row in rows if (row.fields[0] not in named and row.section != "CONTROLS") or stays(row)
        ]

    def _pipe(self, name: str, start: str, end: str, diameter: float) -> Row:
        rough = {"hazen_williams": "140", "darcy_weisbach": "0.01", "manning": "0.01"}[self.formula]
        return Row("PIPES", [name, start, end, "1", str(diameter / self._diameter_unit), rough])

    def _trickle_rows(self, trickle: Mask, multiplier: float) -> list[Row]:
        rows = [Row("PATTERNS", ["~flat", "1"])]
        for i in np.flatnonzero(trickle):
            low = str((self.layout.elevation[i] - 1000) / self._length_unit)  # Met even if it needs pressure.
            rows.append(
                Row("JUNCTIONS", [f"~t{i}", low, str(TRICKLE / self._flow_unit / multiplier), "~flat"])
            )
            rows.append(self._pipe(f"~t{i}", self._nodes[i].fields[0], f"~t{i}", 0.01))
        return rows

    def _spare_main(self, flowing: bool) -> list[Row]:
        """A separate main. Its junction keeps the model valid if all others are cut off; its large flow meets
        the engine's relative test of convergence, which still water never would."""
        rows = [Row("JUNCTIONS", ["~mid", "0"]), Row("RESERVOIRS", ["~low", "0"])]
        rows.append(self._pipe("~out", "~mid", "~low", 5.0 if flowing else 0.001))
        if flowing:
            rows += [Row("RESERVOIRS", ["~high", "1"]), self._pipe("~in", "~high", "~mid", 5.0)]
        return rows

    def _strict_options(self) -> list[Row]:
        options = {
            "TRIALS": engine.MANY_TRIALS,
            "ACCURACY": 1e-3,
            "RQTOL": 1e-5,
            "HEADERROR": HEAD_TOLERANCE / 10 / self._length_unit,
            "FLOWCHANGE": TRICKLE / self._flow_unit,
            "UNBALANCED": "STOP",
        }
        return [Row("OPTIONS", [name, str(value)]) for name, value in options.items()]

    def _indices(self, session: Session, live: Mask) -> Ints:
        """The engine numbers the junctions first, in the order written, so only the rest are asked for."""
        indices: Ints = np.cumsum(live & ~self.layout.fixed, dtype=np.intp)
        fixed = np.flatnonzero(live & self.layout.fixed)
        indices[fixed] = session.node_indices([self._node_names[i] for i in fixed.tolist()])
        return indices[live]

    def _run(self, own: str, added: list[Row], live: Mask) -> tuple[Attempt | Cause, bool]:
        """The engine's answer, and whether it met the model's accuracy yet is too rough to be trusted."""
        inside = self.layout.links_within(live)
        links = np.arange(1, inside.sum() + 1)
        head, demand = np.zeros((2, len(live)))
        flow, state, setting = np.zeros((3, len(inside)))
        closed = np.zeros_like(inside)
        try:
            with engine.open_network(render(own, written(added))) as session:
                run = session.run()
                if not run.solved:
                    return "singular", True
                sound = run.settled and session.steady(HEAD_TOLERANCE / self._length_unit)
                nodes = self._indices(session, live)
                head[live] = session.node_values(Node.HEAD, nodes) * self._length_unit
                demand[live] = session.node_values(Node.DEMAND, nodes) * self._flow_unit
                flow[inside] = session.link_values(Link.FLOW, links) * self._flow_unit
                setting[inside] = session.link_values(Link.SETTING, links) * self._flow_unit
                closed[inside] = session.link_values(Link.STATUS, links) == 0
                state[inside] = session.link_values(Link.STATE, links)
        except engine.RefusedError:  # The model itself was accepted; what is left of it may not be solvable.
            return "singular", False
        forced = (self._kinds == Kind.FCV) & (state == State.ACTIVE) & (flow > setting + 10 * TRICKLE)
        cause: Cause | None = "flow_limited" if forced.any() else None
        if not sound:
            cause = cause or "not_converged"
        found = Attempt(head, demand, flow, closed, state == State.OFF_CURVE, cause)
        return found, run.accurate and not sound
