"""How one demand is split among several tanks or pumping stations."""

import numpy as np

from hidronorma.arrays import Mask
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Numbers, Truths, merge
from hidronorma.facts.logic import ROUNDING_TOLERANCE
from hidronorma.facts.ranges import select
from hidronorma.facts.store import Facts
from hidronorma.project.tanks import Tank
from hidronorma.text import Text
from hidronorma.units.magnitudes import RATIO

UNSERVED = Gap(
    "ambiguous",
    text=Text(
        "Las partes de la demanda suman menos de 100 %: falta saber qué atiende el resto.",
        "The shares of the demand add up to less than 100 %: what serves the rest is not known.",
    ),
)
_LABEL = Text("parte de la demanda que atiende", "share of the demand served")
_METHOD = Text(
    "La indicada, más lo que falte para 100 % si nadie más lo atiende. Sin indicar: toda si no hay con quién"
    " repartirla; si lo hay, cualquiera hasta 100 %.",
    "The one given, plus whatever is short of 100 % if nothing else serves it. Not given: all of it if there"
    " is nothing to share it with; otherwise anything up to 100 %.",
)


def _shares(given: Numbers, members: Mask, *, others: bool = False) -> Numbers:
    """Each member's share. With `others`, something that is not a member may serve part of the demand."""
    blank = members & given.open
    rest = 1 - given.value[members & ~blank].sum()
    rest = rest if rest > ROUNDING_TOLERANCE else 0.0
    low = np.where(given.open, np.where(blank & (blank.sum() == 1) & (not others), rest, 0.0), given.value)
    high = np.where(given.open, 1.0, given.value + (0.0 if blank.any() else rest) * members)
    return Numbers.between(given.value, low, high, merge(given.gaps, {UNSERVED: ~given.open}))


@fact("tank.regulates", bool, Text("tanque de regulación de agua potable", "drinking water regulating tank"))
def regulates(facts: Facts) -> Truths:
    tanks = facts.elements(Tank)
    return Truths.of(
        [t.purpose in (None, "regulation") and t.contents in (None, "drinking_water") for t in tanks]
    )


@fact("tank.share", RATIO, _LABEL, _METHOD)
def tank_share(facts: Facts) -> Numbers:
    return _shares(facts.numbers("tank.demand_share"), facts.truths("tank.regulates").yes)


@fact("pump_station.share", RATIO, _LABEL, _METHOD)
def station_share(facts: Facts) -> Numbers:
    given, roles = facts.numbers("pump_station.demand_share"), facts.labels("pump_station.role")
    primary, secondary = roles.among("primary"), roles.among("secondary")
    # One of several sources may reach the tank by gravity.
    upstream = _shares(given, ~primary.no, others=facts.size("supply_source") > 1)
    return select(primary, upstream, _shares(given, ~secondary.no))
