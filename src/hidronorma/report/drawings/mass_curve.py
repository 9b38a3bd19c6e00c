"""A tank's mass curve, with its largest surplus and deficit."""

import numpy as np

from hidronorma.engine.annex import MassCurve
from hidronorma.report.drawings import svg
from hidronorma.report.drawings.axes import Axes, rounded_range
from hidronorma.report.drawings.marks import Marks
from hidronorma.report.drawings.svg import INK, WATER, Figure, num, stroke
from hidronorma.report.record import fixed
from hidronorma.report.wording import Wording

MOST_CURVES = 9
_DEMAND = "#a0461c"


def _figure(curve: MassCurve, place: int, marks: Marks, say: Wording) -> Figure:
    # With no flow, volumes are in hours of it.
    factor, unit, decimals = (curve.flow * 3600, "m³", 1) if curve.flow else (1.0, "h", 2)
    supplied, demanded = np.array(curve.supplied) * factor, np.array(curve.demanded) * factor
    axes = Axes(0, 24, *rounded_range([*supplied, *demanded], 1e-6, 0), top=18, bottom=290)
    supply, demand = (
        [(axes.x(hour), axes.y(volume)) for hour, volume in zip(curve.hours, volumes, strict=True)]
        for volumes in (supplied, demanded)
    )
    body = [
        axes.along(say("axis_hour"), 2, lambda hour: f"{hour:g}"),
        axes.upright(say("axis_volume" if curve.flow else "axis_hours_of_flow")),
        svg.fill(supply + demand[::-1], WATER, 0.08),
        stroke(svg.trace(supply), WATER, 2),
        stroke(svg.trace(demand), _DEMAND, 2, "7 4"),
    ]
    excess = supplied - demanded
    sizes = {"surplus": max(excess.max(), 0), "deficit": max(-excess.min(), 0)}
    written = {name: f"{fixed(size, decimals)}\u00a0{unit}" for name, size in sizes.items()}
    for name, at in (("surplus", int(excess.argmax())), ("deficit", int(excess.argmin()))):
        if round(sizes[name], decimals):
            x, (top, bottom) = supply[at][0], sorted((supply[at][1], demand[at][1]))
            body.append(stroke(f"M{num(x - 5)} {num(top)}h10m-5 0V{num(bottom)}m-5 0h10", INK, 1.6))
            # The curves climb to the right: there is room above on the left, and below on the right.
            words = say(f"curve_{name}", volume=written[name])
            above = x - svg.breadth(words) > axes.left + 20
            spot = (
                (x - 8, top - 7, words, "end")
                if above
                else (x + 9, min(bottom + 16, axes.bottom - 6), words, "start")
            )
            body.append(svg.text(*spot, f'font-weight="bold" {svg.HALO}'))
    key = [
        (stroke("M-14 0h28", WATER, 2), say("key_supplied")),
        (stroke("M-14 0h28", _DEMAND, 2, "7 4"), say("key_demanded")),
    ]
    title = say("title_curve", name=curve.tank)
    caption = say(
        "curve_caption" if curve.flow else "curve_caption_hours",
        basis=say.of(curve.title).removesuffix(f": {curve.tank}"),
        norm=say.listing([marks.norms[norm] for norm in curve.norms]),
        total=f"{fixed(sum(sizes.values()), decimals)}\u00a0{unit}",
        **written,
    )
    return Figure(f"tank-{place}", title, caption, svg.document(title, body, key, axes.bottom + 46))


def mass_curves(curves: list[MassCurve], marks: Marks, say: Wording) -> list[Figure]:
    found = [_figure(curve, at, marks, say) for at, curve in enumerate(curves[:MOST_CURVES], 1)]
    return svg.at_most(found, MOST_CURVES, lambda n: say("figures_hidden", n=n), len(curves))
