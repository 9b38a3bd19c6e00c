"""The plan of a distribution network or a sewer."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.engine.annex import Plan
from hidronorma.engine.display import number, unit_name
from hidronorma.report.drawings import svg
from hidronorma.report.drawings.labels import SIZE, Labeller
from hidronorma.report.drawings.layout import completed, schematic
from hidronorma.report.drawings.marks import Mark, Marks
from hidronorma.report.drawings.svg import INK, PIPE, SIGNS, WATER, WIDTH, Figure, num, stroke
from hidronorma.report.record import fixed
from hidronorma.report.wording import Wording, capital

DETAILED = 600  # Up to so many nodes, every element has its tooltip.
LINKED = 400  # Marks on nodes, and on links, that lead to their findings; the rest are only drawn.
_LABELLED = 160  # Up to so many nodes, labels carry figures.
_RINGED = 25  # Up to so many failing links, the short ones are circled.
_MARGIN, _TALLEST = 56, 720
_NODE = f'<circle r="3.4" fill="#fff" stroke="{INK}" stroke-width="1.2"/>'
_ARROW = f'<path d="M4 0l-8-3.4v6.8z" fill="{PIPE}"/>'
_TICK = stroke("M-2.5-5v10m5-10v10", svg.TONES["failed"], 1.8)
_RING = f'<circle r="9" fill="none" stroke="{svg.TONES["failed"]}" stroke-width="1.8"/>'
_SOURCE = f'<path d="M0-13l12 21h-24z" fill="{WATER}" stroke="#fff"/>'
_OUTFALL = f'<path d="M0 13l12-21h-24z" fill="{WATER}" stroke="#fff"/>'
# What a tooltip tells: the figure, its factor from SI, its decimals and its unit.
_TOLD = {
    "elevation": (1, 2, "m"),
    "ground_level": (1, 2, "m"),
    "pressure": (1, 2, "mca"),
    "length": (1, 1, "m"),
    "slope": (1000, 1, "‰"),
    "flow": (1000, 2, "L/s"),
    "design_flow": (1000, 2, "L/s"),
    "velocity": (1, 2, "m/s"),
}


def _figure(name: str, value: float, say: Wording) -> str:
    factor, decimals, unit = _TOLD[name]
    return f"{fixed(value * factor, decimals)}\u00a0{unit_name(unit, say.language)}"


def _figures(figures: dict[str, list[float]], row: int, say: Wording) -> list[str]:
    known = [name for name in _TOLD if name in figures and math.isfinite(figures[name][row])]
    return [f"{say(f'plan_{name}')} {_figure(name, figures[name][row], say)}" for name in known]


def about_node(plan: Plan, row: int, say: Wording) -> str:
    name = say("plan_node" if plan.works == "network" else "plan_manhole", id=plan.nodes[row])
    role = [say.of(plan.ends[row])] if row in plan.ends else []
    return " · ".join([name, *role, *_figures(plan.at_nodes, row, say)])


def about_link(plan: Plan, row: int, say: Wording) -> str:
    size = [f"Ø {say.of(plan.sizes[row])}"] if plan.sizes[row] else []
    return " · ".join([say("plan_link", id=plan.links[row]), *size, *_figures(plan.at_links, row, say)])


def _metres_per_unit(points: Floats, start: Ints, end: Ints, lengths: Floats) -> float | None:
    """The scale of the coordinates, where most lengths bear it out."""
    drawn = np.hypot(*(points[start] - points[end]).T)
    usable = (drawn > 0) & (lengths > 0)
    if not usable.any():
        return None
    ratios = lengths[usable] / drawn[usable]
    scale = next((s for s in (1.0, 0.3048) if abs(np.median(ratios) / s - 1) < 0.05), None)
    return scale if scale and np.mean(np.abs(ratios / scale - 1) < 0.15) >= 0.6 else None


class _Sheet:
    def __init__(self, plan: Plan, marks: Marks, say: Wording) -> None:
        self.plan, self.marks, self.say, self.id = plan, marks, say, f"plan-{plan.works}"
        self.start, self.end = np.array(plan.start, dtype=np.intp), np.array(plan.end, dtype=np.intp)
        self.count, self.pipes = len(plan.nodes), len(plan.links)
        self.notes: list[str] = []
        self.metres: float | None = None  # To a unit of the sheet.
        self.at, self.height = self._fitted(self._positions())
        self.xy = [f"{num(x)} {num(y)}" for x, y in self.at.tolist()]
        self.spans = np.hypot(*(self.at[self.end] - self.at[self.start]).T)
        self.size = float(np.clip(np.median(self.spans) / 30, 0.3, 1))  # Of symbols, to suit the density.
        self.on_nodes, general = marks.on(plan.node_kinds)
        self.on_links, others = marks.on(plan.link_kinds)
        self.general = general | others

    def _positions(self) -> Floats:
        lengths = np.append(self.plan.at_links["length"], np.full(len(self.start) - self.pipes, np.nan))
        points = np.column_stack([self.plan.at_nodes["x"], self.plan.at_nodes["y"]])
        lacking = np.isnan(points).any(axis=1)
        points[lacking] = np.nan
        if lacking.mean() > 0.3 or len(np.unique(points[~lacking], axis=0)) <= max(1, self.count // 2):
            self.notes.append(self.say("plan_schematic"))
            points = schematic(self.count, self.start, self.end, lengths)
            ends = list(self.plan.ends)
            late = bool(ends) and points[ends, 0].mean() > points[:, 0].mean()
            return points * (-1 if late == (self.plan.works == "network") else 1, 1)  # Water runs rightwards.
        self.metres = _metres_per_unit(points, self.start, self.end, lengths)
        self.notes.append(self.say("plan_to_scale" if self.metres else "plan_not_to_scale"))
        if lacking.any():
            self.notes.append(self.say("plan_unplaced", n=int(lacking.sum())))
        return completed(points, self.start, self.end)

    def _fitted(self, points: Floats) -> tuple[Floats, float]:
        extent = np.maximum(np.ptp(points, axis=0), 1e-9)
        tallest = min(_TALLEST, 360 + 12 * self.count)
        scale = float(((np.array([WIDTH, tallest]) - 2 * _MARGIN) / extent).min())
        height = round(extent[1] * scale) + 2 * _MARGIN
        self.metres = self.metres and self.metres / scale
        middle = points.min(axis=0) + extent / 2
        return (points - middle) * (scale, -scale) + (WIDTH / 2, height / 2), height

    def _path(self, rows: Iterable[int]) -> str:
        xy, start, end = self.xy, self.plan.start, self.plan.end
        return "".join(f"M{xy[start[row]]} {xy[end[row]]}" for row in rows)

    def _use(self, name: str, point: Floats, turn: float = 0) -> str:
        x, y = num(point[0]), num(point[1])
        turned = f' transform="rotate({turn:.0f} {x} {y})"' if turn else ""
        return f'<use href="#{self.id}-{name}" x="{x}" y="{y}"{turned}/>'

    def _symbols(self) -> str:
        end = _SOURCE if self.plan.works == "network" else _OUTFALL
        shapes = {"node": _NODE, "arrow": _ARROW, "tick": _TICK, "ring": _RING, "end": end, **SIGNS}
        sizes = {"node": self.size, "arrow": self.size, "end": max(self.size, 0.8)}
        parts = []
        for name, shape in shapes.items():
            size = f"{sizes.get(name, max(self.size, 0.6)):.2f}"
            parts.append(f'<g id="{self.id}-{name}" data-size="{size}" transform="scale({size})">{shape}</g>')
        # The many marks beyond those that are linked are plain squares and diamonds.
        for verdict, shape in (
            ("failed", "M-2-2h4v4h-4z"),
            ("review", "M0-2.5l2.5 2.5-2.5 2.5-2.5-2.5z"),
        ):
            parts.append(
                f'<marker id="{self.id}-all-{verdict}" markerUnits="userSpaceOnUse" overflow="visible">'
                f'<path data-size="1" d="{shape}" fill="{svg.TONES[verdict]}"/></marker>'
            )
        return f"<defs>{''.join(parts)}</defs>"

    def _split(self, marks: dict[int, Mark]) -> Iterator[tuple[str, list[int], list[int]]]:
        """For each verdict, failures last so that they lie on top: the rows linked, and the rest."""
        order = sorted(marks, key=lambda row: (marks[row].verdict != "failed", marks[row].rank))
        for verdict in ("review", "failed"):
            linked, rest = (
                [r for r in rows if marks[r].verdict == verdict] for rows in (order[:LINKED], order[LINKED:])
            )
            yield verdict, linked[::-1], rest

    def _middle(self, row: int, share: float = 0.5) -> Floats:
        return np.asarray(self.at[self.start[row]] * (1 - share) + self.at[self.end[row]] * share)

    def _angle(self, row: int) -> float:
        dx, dy = self.at[self.end[row]] - self.at[self.start[row]]
        return math.degrees(math.atan2(dy, dx))

    def _links(self) -> Iterator[str]:
        plan, weight = self.plan, max(self.size, 0.6 if self.count <= 2000 else 0.35)
        plain = [row for row in range(self.pipes) if row not in self.on_links]
        yield stroke(self._path(range(self.pipes, len(self.start))), INK, 1.5, "2 3")
        if self.count > DETAILED:
            yield stroke(self._path(plain), PIPE, round(1.8 * weight, 1))
        else:
            flows = plan.at_links.get("flow", [1.0] * self.pipes)
            for row in plain:
                shape = stroke(self._path([row]), PIPE, round(1.8 * weight, 1))
                if self.spans[row] > 30 and abs(flows[row]) > 1e-6:
                    shape += self._use("arrow", self._middle(row), self._angle(row) + 180 * (flows[row] < 0))
                yield svg.tip(shape, about_link(plan, row, self.say))
        for verdict, linked, rest in self._split(self.on_links):
            yield svg.marked_stroke(self._path(rest), verdict, weight * 0.8)
            for row in linked:
                shape = svg.marked_stroke(self._path([row]), verdict, weight)
                if verdict == "failed" and self.spans[row] > 30:
                    shape += self._use("tick", self._middle(row), self._angle(row))
                elif verdict == "failed" and len(linked) <= _RINGED:  # Too short to be seen by itself.
                    shape += self._use("ring", self._middle(row))
                yield self.marks.link(self.on_links[row], shape, about_link(plan, row, self.say))

    def _nodes(self) -> Iterator[str]:
        plan = self.plan
        for verdict, _, rest in self._split(self.on_nodes):
            if rest:
                route = " ".join(self.xy[row] for row in [rest[0], *rest, rest[-1]])
                yield f'<path d="M{route}" fill="none" marker-mid="url(#{self.id}-all-{verdict})"/>'
        for row in range(self.count) if self.count <= DETAILED else list(plan.ends)[:DETAILED]:
            if row in plan.ends or row not in self.on_nodes:
                shape = self._use("end" if row in plan.ends else "node", self.at[row])
                yield svg.tip(shape, about_node(plan, row, self.say))
        for verdict, linked, _ in self._split(self.on_nodes):
            for row in linked:
                yield self.marks.link(
                    self.on_nodes[row], self._use(verdict, self.at[row]), about_node(plan, row, self.say)
                )

    def _node_figure(self, row: int) -> str:
        value = self.plan.at_nodes["pressure" if self.plan.works == "network" else "ground_level"][row]
        return fixed(value, 1 if self.plan.works == "network" else 2) if math.isfinite(value) else ""

    def _link_words(self, row: int) -> list[str]:
        """A link's label, and a shorter one."""
        plan, name = self.plan, svg.short(self.plan.links[row])
        size = self.say.of(plan.sizes[row]).replace("\u00a0pulg", "″").replace("\u00a0in", "″")
        if plan.links[row] == f"{plan.nodes[plan.start[row]]}-{plan.nodes[plan.end[row]]}":
            name = ""  # Its ends already say it.
        return [words for words in (size and f"{name} · Ø{size}".removeprefix(" · "), name) if words]

    def _labels(self) -> Iterator[str]:
        if self.count > DETAILED:
            return
        sheet, few = Labeller(WIDTH, self.height), self.count <= _LABELLED
        for a, b in zip(self.at[self.start], self.at[self.end], strict=True):
            sheet.take_line(a, b)
        radii = dict.fromkeys(range(self.count), 4 * self.size)
        radii |= dict.fromkeys(self.on_nodes, 7) | dict.fromkeys(self.plan.ends, 11)
        for row, radius in radii.items():
            sheet.claim(self.at[row], 1.6 * radius, 1.6 * radius, force=True)
        colour = WATER if self.plan.works == "network" else svg.EARTH
        for row in sorted(radii, key=lambda row: -radii[row]):
            if few or radii[row] >= 7:
                name, figure = svg.short(self.plan.nodes[row]), self._node_figure(row) * few
                yield sheet.beside(self.at[row], radii[row] + 3, name, figure, colour)
        for row in sorted(
            range(self.pipes) if few else self.on_links, key=lambda row: row not in self.on_links
        ):
            yield sheet.along(self.at[self.start[row]], self.at[self.end[row]], self._link_words(row))

    def _scale_bar(self) -> str:
        if not self.metres:
            return ""
        length = svg.round_step(70 * self.metres)
        bar = stroke(f"M0-5V0H{num(length / self.metres)}V-5", INK, 1.5) + svg.text(
            4, -7, f"{number(length)} m", style=svg.HALO
        )
        return f'<g data-metres="{self.metres:.6g}" transform="translate(16 {self.height - 12})">{bar}</g>'

    def _key(self) -> list[tuple[str, str]]:
        say, water = self.say, self.plan.works == "network"
        key = [
            (_SOURCE if water else _OUTFALL, capital(say("key_source" if water else "key_outfall")))
        ] * bool(self.plan.ends)
        key = [(f'<g transform="scale(.75)">{shape}</g>', words) for shape, words in key]
        if self.count <= DETAILED:
            figured = self.count <= _LABELLED and any(map(self._node_figure, range(self.count)))
            key.append((_NODE, say(("key_node" if water else "key_manhole") + "_figure" * figured)))
        key.append((stroke("M-14 0h28", PIPE, 1.8), say("key_link")))
        if len(self.start) > self.pipes:
            key.append(
                (stroke("M-14 0h28", INK, 1.5, "2 3"), say("key_device" if water else "key_structure"))
            )
        for verdict in ("failed", "review"):
            if any(mark.verdict == verdict for mark in self.on_nodes.values()):
                key.append((SIGNS[verdict], say(f"key_{'node' if water else 'manhole'}_{verdict}")))
            if any(mark.verdict == verdict for mark in self.on_links.values()):
                sample = svg.marked_stroke("M-14 0h28", verdict) + _TICK * (verdict == "failed")
                key.append((sample, say(f"key_link_{verdict}")))
        return key

    def _caption(self) -> str:
        say, notes = self.say, list(self.notes)
        node = "plan_nodes" if self.plan.works == "network" else "plan_manholes"
        for verdict in ("failed", "review"):
            counts = [
                say(kind, n=count)
                for kind, marks in ((node, self.on_nodes), ("plan_links", self.on_links))
                if (count := sum(mark.verdict == verdict for mark in marks.values()))
            ]
            notes += [say(f"plan_{verdict}", what=say.listing(counts))] * bool(counts)
        loops = sum(
            entry.counts.get("failed", 0) for entry in self.marks.result.results if entry.kind == "loop"
        )
        if loops and self.plan.works == "network":
            notes.append(say("plan_loops"))
        if self.general:
            notes.append(say("plan_general", n=len(self.general)))
        if unlinked := sum(max(0, len(marks) - LINKED) for marks in (self.on_nodes, self.on_links)):
            notes.append(say("plan_unlinked", n=unlinked))
        if len(self.marks.norms) > 1:
            notes.append(say("figure_norm", norm=self.marks.norms[self.plan.norm]))
        return " ".join(notes)

    def figure(self) -> Figure:
        title, box = self.say(f"title_{self.plan.works}"), f"0 0 {WIDTH} {self.height}"
        body = [
            self._symbols(),
            f'<svg class="map" width="{WIDTH}" height="{self.height}" viewBox="{box}"><g class="links">',
            *self._links(),
            "</g>",
            *self._nodes(),
            f'<g class="labels" font-size="{SIZE}" pointer-events="none">{"".join(self._labels())}</g></svg>',
            self._scale_bar(),
        ]
        index = tuple(
            (x, y, svg.short(self.plan.nodes[row]), self._node_figure(row))
            for row, (x, y) in enumerate(self.at.round(1).tolist() if self.count > _LABELLED else [])
        )
        return Figure(
            self.id, title, self._caption(), svg.document(title, body, self._key(), self.height), index, True
        )


def plan_figure(plan: Plan, marks: Marks, say: Wording) -> Figure:
    return _Sheet(plan, marks, say).figure()
