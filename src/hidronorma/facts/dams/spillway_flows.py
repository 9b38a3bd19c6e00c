"""Each spillway's part of its reservoir's routed outflow, and the river's level with it."""

import numpy as np

from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, failure, merge, missing, pick_gaps
from hidronorma.facts.dams.curves import series
from hidronorma.facts.dams.spillway_sheet import Sheet
from hidronorma.facts.ranges import gathered
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.routing import read_curve, weir_flow
from hidronorma.text import Text
from hidronorma.units.magnitudes import LARGE_FLOW, LENGTH, LEVEL, NUMBER

# How far the crests may outdo the reservoir's own outflow before the two are taken as different works.
_SAME_RATING = 1.005
_OTHER_WEIR = failure(
    Text(
        "El vaso se transitó con una salida menor que la de sus vertedores: iguale la cresta o la curva de "
        "gastos del vaso con la de ellos.",
        "The reservoir was routed with less outflow than its spillways give: make its weir or rating curve "
        "match them.",
    )
)
_DRY = failure(
    Text("La avenida transitada no llega a esta cresta.", "The routed flood does not reach this crest.")
)
SHORT_TAILWATER = missing(
    "spillway.tailwater",
    Text(
        "Falta el nivel del río desde gasto nulo hasta el de diseño.",
        "The river's level is needed from no flow to the design flow.",
    ),
)

from_pack("spillway.flow", LARGE_FLOW, Text("gasto de diseño del vertedor", "spillway design flow"))
from_pack("spillway.weir_length", LENGTH, Text("longitud vertedora", "overflow length"))
from_pack("spillway.weir_coefficient", NUMBER, Text("coeficiente de descarga", "discharge coefficient"))
from_pack("spillway.pool_level", LEVEL, Text("nivel del vaso al verter", "pool level when spilling"))
from_pack("spillway.river_level", LEVEL, Text("nivel del río", "tailwater level"))
from_pack("spillway.lip_level", LEVEL, Text("cota del labio", "lip level"))


@fact(
    "spillway.routed_flow",
    LARGE_FLOW,
    Text("gasto del tránsito", "routed flow"),
    Text(
        "Gasto máximo de salida del vaso, repartido entre sus vertedores según C·L·H^1.5 al nivel máximo.",
        "The reservoir's peak outflow, shared among its spillways by C·L·H^1.5 at the peak level.",
    ),
)
def routed_flow(facts: Facts) -> Numbers:
    sheet, pools = Sheet(facts), facts.size("reservoir") + 1
    peak, level = sheet.need("reservoir.peak_outflow", "reservoir.peak_level")
    pool = facts.rows("spillway.reservoir").index % pools  # Those with none share a spare slot.
    crest, length, coefficient = (
        facts.numbers(f"spillway.{name}") for name in ("crest_level", "weir_length", "weir_coefficient")
    )
    unrated = merge(crest.gaps, length.gaps, merge(coefficient.gaps, where=~coefficient.bounded))
    several = np.bincount(pool, minlength=pools)[pool] > 1
    sheet.lack(pick_gaps(gathered(unrated, pool, pools), pool), where=several)
    head = level - crest.value
    own = weir_flow(head, length.value, coefficient.value)
    total = np.bincount(pool, own, pools)[pool]
    # Gates may hold water back, so only free crests have a flow that they cannot go under.
    least = weir_flow(head, length.value, np.where(coefficient.bounded, coefficient.low, np.nan))
    free = np.where(facts.labels("spillway.control").among("free").yes, np.nan_to_num(least), 0.0)
    sheet.lack({_OTHER_WEIR: np.bincount(pool, free, pools)[pool] > peak * _SAME_RATING})
    sheet.lack({_DRY: several & (total == 0)})
    for row in sheet.ready():
        sheet.put(row, flow=peak[row] * (own[row] / total[row] if several[row] else 1.0))
    return sheet.column("flow")


@fact(
    "spillway.rated_river_level",
    LEVEL,
    Text("nivel del río con el gasto de diseño", "tailwater level at the design flow"),
    Text("Leído en la curva del río, sin prolongarla.", "Read from the tailwater curve, not extended."),
)
def rated_river_level(facts: Facts) -> Numbers:
    sheet, curves = Sheet(facts), series(facts, "spillway.tailwater", "flow", "level")
    (flow,) = sheet.need("flow")
    sheet.lack(curves.gaps)
    for row in sheet.ready():
        level = float(read_curve(flow[row], *curves.tables[row]))
        sheet.put(row, level=level)
        if np.isnan(level):
            sheet.mark(SHORT_TAILWATER, row)
    return sheet.column("level")
