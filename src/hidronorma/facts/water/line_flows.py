"""How the lines of one role share the demand."""

import numpy as np

from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, merge, spread
from hidronorma.facts.ranges import is_given, select
from hidronorma.facts.store import Facts
from hidronorma.project.lines import ROLES
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, RATIO


@fact(
    "line.share",
    RATIO,
    Text("parte de la demanda que le toca", "its part of the demand"),
    method=Text(
        "La del proyecto; si falta, toda cuando es la única línea de su función, y cualquiera cuando "
        "hay más.",
        "The project's; else all of it for the only line of its role, and any part where there are more.",
    ),
)
def share(facts: Facts) -> Numbers:
    given, role = facts.numbers("line.demand_share"), facts.labels("line.role")
    least, whole = np.full(len(given), float(len(given) == 1)), np.ones(len(given))
    for name in ROLES.labels:
        mine = role.among(name)
        least[mine.yes] = (~mine.no).sum() == 1
    return select(is_given(given), given, Numbers.between(whole, least, whole, given.gaps))


@fact(
    "line.joint_flow",
    FLOW,
    Text("gasto de diseño conjunto", "joint design flow"),
    method=Text("La suma de las líneas de igual función.", "The sum over the lines of the same role."),
)
def joint_flow(facts: Facts) -> Numbers:
    flow, role = facts.numbers("line.flow"), facts.labels("line.role")
    low, high = np.nan_to_num(flow.value), np.full(len(flow), flow.high.sum())
    for name in ROLES.labels:
        mine = role.among(name)
        low[mine.yes], high[mine.yes] = np.nansum(flow.value[mine.yes]), flow.high[~mine.no].sum()
    gaps = spread(merge(flow.gaps, role.gaps), len(flow))
    joint = Numbers.between(np.full(len(flow), np.nan), low, high, gaps)
    # A line that is alone keeps the allowance for its last digit.
    return select(high == flow.value, flow, joint)
