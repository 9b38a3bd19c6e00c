"""Profiles of a sewer's main branch, and of the branches on which something fails."""

import math
from itertools import accumulate, pairwise

import numpy as np

from hidronorma.engine.annex import Plan
from hidronorma.engine.display import number
from hidronorma.report.drawings import svg
from hidronorma.report.drawings.axes import QUIET, Axes, rounded_range, station
from hidronorma.report.drawings.marks import Mark, Marks
from hidronorma.report.drawings.plan import about_link, about_node
from hidronorma.report.drawings.svg import EARTH, GRID, INK, SIGNS, SOFT, WATER, Figure, num, stroke
from hidronorma.report.record import DASH, fixed
from hidronorma.report.wording import Wording

MOST_SHEETS = 6
_REACHES = 12  # To a sheet.
_BAND = 19  # The height of a line of the table under the profile.


Band = dict[str, list[str]]


def branches(plan: Plan) -> list[list[int]]:
    """Runs of reaches, each downstream and the longest first. At a junction the longer run carries on."""
    figures = plan.at_links
    rows = [
        row
        for row in range(len(plan.links))
        if math.isfinite(figures["start_invert"][row] + figures["end_invert"][row] + figures["length"][row])
    ]
    leaving: dict[int, list[int]] = {}
    waiting = [0] * len(plan.nodes)
    for row in rows:
        waiting[plan.end[row]] += 1
        if not figures["is_head"][row]:
            leaving.setdefault(plan.start[row], []).append(row)
    run = {row: figures["length"][row] for row in rows}  # The longest way down to the end of each reach.
    longest: dict[int, int] = {}  # The reach by which that way enters each manhole.
    queue = [row for row in rows if figures["is_head"][row] or not waiting[plan.start[row]]]
    for row in queue:
        node = plan.end[row]
        if node not in longest or run[row] > run[longest[node]]:
            longest[node] = row
        waiting[node] -= 1
        for below in leaving.get(node, []) if not waiting[node] else ():
            run[below] += run[longest[node]]
            queue.append(below)
    left, found = set(rows), []
    for last in sorted(rows, key=lambda row: -run[row]):
        branch, row = [], last
        while row in left:
            left.remove(row)
            branch.append(row)
            row = -1 if figures["is_head"][row] else longest.get(plan.start[row], -1)
        found += [branch[::-1]] * bool(branch)
    return sorted(found, key=lambda branch: -sum(figures["length"][row] for row in branch))


def _written(value: float, decimals: int = 2) -> str:
    return fixed(value, decimals).replace(",", "") if math.isfinite(value) else DASH


def _table(at_manholes: Band, at_reaches: Band, xs: list[float], axes: Axes) -> tuple[list[str], float]:
    """The figures under the profile, a whole column wherever one fits; and where they end."""
    parts, y = [], axes.bottom
    for band, places in ((at_manholes, xs), (at_reaches, [(a + b) / 2 for a, b in pairwise(xs)])):
        lines = {name: cells for name, cells in band.items() if set(cells) - {DASH, ""}}
        shown, free = [], 0.0
        for at, x in enumerate(places):
            half = max(svg.breadth(cells[at], 10.5) for cells in lines.values()) / 2
            if x - half > free:
                shown.append(at)
                free = x + half + 2
        for name, cells in lines.items():
            parts.append(stroke(f"M8 {y}H{svg.WIDTH - 8}", GRID) * (y > axes.bottom))
            y += _BAND
            parts.append(svg.text(10, y - 5, name, style=f'font-size="11" {QUIET}'))
            parts += [svg.text(places[at], y - 5, cells[at], "middle", 'font-size="10.5"') for at in shown]
    return parts, y


def _sheet(
    plan: Plan, rows: list[int], offset: float, marked: dict[int, Mark], marks: Marks, name: str
) -> Figure:
    say, nodes = marks.say, [plan.start[rows[0]], *(plan.end[row] for row in rows)]
    length, upper, lower, rise, depth, slope, flow = (
        [plan.at_links[figure][row] for row in rows]
        for figure in ("length", "start_invert", "end_invert", "rise", "depth", "slope", "design_flow")
    )
    ground = [plan.at_nodes["ground_level"][node] for node in nodes]
    along = list(accumulate(length, initial=offset))
    crowns = [level + size for levels in (upper, lower) for level, size in zip(levels, rise, strict=True)]
    pad = (along[-1] - along[0]) * 0.04
    bounds = rounded_range([*ground, *upper, *lower, *crowns], 2)
    axes = Axes(along[0] - pad, along[-1] + pad, *bounds, top=18, bottom=250, left=132, right=svg.WIDTH - 12)
    xs = [axes.x(at) for at in along]
    body = [
        axes.upright(say("axis_level")),
        stroke(svg.trace(zip(xs, map(axes.y, ground), strict=True)), EARTH, 1.8),
    ]
    key = [(stroke("M-14 0h28", EARTH, 1.8), say("key_ground"))] * any(map(math.isfinite, ground))
    key.append((stroke("M-14-3h28m-28 6h28", INK, 1.2), say("key_conduit")))
    key += [(svg.fill([(-14, -3), (14, -3), (14, 3), (-14, 3)], WATER, 0.35), say("key_water"))] * any(
        map(math.isfinite, depth)
    )
    for at, row in enumerate(rows):
        floor, crown, water = (
            [(xs[at], axes.y(upper[at] + up)), (xs[at + 1], axes.y(lower[at] + up))]
            for up in (0, rise[at], np.minimum(depth[at], np.fmin(rise[at], depth[at])))
        )
        shape = svg.fill(floor + crown[::-1], "#fff") + svg.fill(floor + water[::-1], WATER, 0.35)
        shape += stroke(svg.trace(floor) + svg.trace(crown), INK, 1.2)
        if mark := marked.get(row):
            shape += svg.marked_stroke(svg.trace((x, y + 2) for x, y in floor), mark.verdict, 0.8)
            shape += svg.placed(
                (xs[at] + xs[at + 1]) / 2, (floor[0][1] + floor[1][1]) / 2 + 13, SIGNS[mark.verdict]
            )
            entry = (SIGNS[mark.verdict], say(f"key_link_{mark.verdict}"))
            key += [entry] * (entry not in key)
        about = about_link(plan, row, say)
        body.append(marks.link(mark, shape, about) if mark else svg.tip(shape, about))
    arriving, starting = [math.nan, *lower], [*upper, math.nan]
    for at, node in enumerate(nodes):
        base = axes.y(np.fmin(arriving[at], starting[at]))
        beside = [*crowns[: len(rows)][at : at + 1], *crowns[len(rows) :][at - 1 : at]]
        highest = max(level for level in (*beside, arriving[at], starting[at]) if math.isfinite(level))
        top = axes.y(ground[at] if math.isfinite(ground[at]) else highest)
        shaft = f'<path d="M{num(xs[at] - 3)} {num(top)}h6V{num(base)}h-6z" fill="#eef1f4" stroke="{INK}"/>'
        body += [
            stroke(f"M{num(xs[at])} {num(base)}V{axes.bottom}", SOFT, 0.6, "2 3"),
            svg.tip(shaft, about_node(plan, node, say)),
        ]
    at_manholes = {
        say("band_manhole"): [svg.short(plan.nodes[node], 12) for node in nodes],
        say("band_station"): [station(at) for at in along],
        say("band_ground"): [_written(level) for level in ground],
        say("band_arriving"): ["", *map(_written, lower)],
        say("band_leaving"): [*map(_written, upper), ""],
    }
    at_reaches = {
        say("band_length"): [_written(value, 1) for value in length],
        say("band_slope"): [_written(value * 1000, 1) for value in slope],
        say("band_size"): [say.of(plan.sizes[row]) or DASH for row in rows],
        say("band_flow"): [_written(value * 1000, 1) for value in flow],
    }
    table, bottom = _table(at_manholes, at_reaches, xs, axes)
    title = say(f"title_{plan.works}_profile", first=plan.nodes[nodes[0]], last=plan.nodes[nodes[-1]])
    caption = say("profile_scale", times=number(axes.exaggeration, 2))
    caption += f" {say('profile_uniform')}" * any(map(math.isfinite, depth))
    return Figure(name, title, caption, svg.document(title, body + table, key, bottom))


def sewer_profiles(plan: Plan, marks: Marks, say: Wording) -> list[Figure]:
    marked, _ = marks.on(plan.link_kinds)
    sheets: list[tuple[bool, list[int], float]] = []
    for place, branch in enumerate(branches(plan)):
        offset = 0.0
        for part in np.array_split(branch, math.ceil(len(branch) / _REACHES)):
            rows: list[int] = part.tolist()
            fails = any(row in marked and marked[row].verdict == "failed" for row in rows)
            sheets += [(fails, rows, offset)] * (fails or place == 0)
            offset += sum(plan.at_links["length"][row] for row in rows)
    chosen = sorted(sorted(range(len(sheets)), key=lambda at: not sheets[at][0])[:MOST_SHEETS])
    found = [_sheet(plan, *sheets[at][1:], marked, marks, f"{plan.works}-profile-{at + 1}") for at in chosen]
    return svg.at_most(found, MOST_SHEETS, lambda n: say("figures_hidden", n=n), len(sheets))
