"""The kinds `drain` and `drain_reach`, for clauses that cover the sanitary and the storm network alike."""

from functools import partial

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import Holds, fact, union
from hidronorma.facts.columns import Labels, Numbers, Truths, merge
from hidronorma.facts.store import Facts
from hidronorma.project.base import Kind, Model
from hidronorma.project.drain import DEPTH, SHAPES
from hidronorma.project.materials import MATERIALS
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, NUMBER, SLOPE, VELOCITY


class AnyDrain(Model):
    KIND = Kind(
        "drain", Text("red de drenaje", "drainage network"), Text("redes de drenaje", "drainage networks")
    )


class AnyReach(Model):
    KIND = Kind(
        "drain_reach",
        Text("tramo de drenaje", "drainage reach"),
        Text("tramos de drenaje", "drainage reaches"),
    )


union(AnyDrain, "sewer", "storm")
union(AnyReach, "sewer_reach", "storm_reach")


@fact("drain_reach.is_sanitary", bool, Text("es tramo sanitario", "is a sanitary reach"))
def is_sanitary(facts: Facts) -> Truths:
    return Truths.of(np.arange(facts.size("drain_reach")) < facts.size("sewer_reach"))


def _of_both(name: str, facts: Facts) -> Numbers | Labels:
    """The sanitary reaches' fact of that name, then the storm reaches'."""
    row, count = np.arange(facts.size("drain_reach")), facts.size("sewer_reach")
    sanitary = facts.column(f"sewer_reach.{name}").take(np.where(row < count, row, -1))
    storm = facts.column(f"storm_reach.{name}").take(np.maximum(row - count, -1))
    if isinstance(sanitary, Numbers) and isinstance(storm, Numbers):
        return ranges.select(row < count, sanitary, storm)
    assert isinstance(sanitary, Labels) and isinstance(storm, Labels)
    return Labels(np.where(row < count, sanitary.value, storm.value), gaps=merge(sanitary.gaps, storm.gaps))


_SHARED: tuple[tuple[str, Holds, Text], ...] = (
    ("material", MATERIALS, Text("material", "material")),
    ("section", SHAPES, Text("forma de la sección", "shape of the section")),
    ("slope", SLOPE, Text("pendiente", "slope")),
    ("manning_n", NUMBER, Text("n de Manning", "Manning n")),
    ("norm_n", NUMBER, Text("n de Manning de la norma", "the norm's Manning n")),
    ("design_flow", FLOW, Text("gasto de diseño", "design flow")),
    ("capacity", FLOW, Text("capacidad a tubo lleno", "full-pipe capacity")),
    ("velocity", VELOCITY, Text("velocidad con el gasto de diseño", "velocity at design flow")),
    ("min_velocity", VELOCITY, Text("velocidad con el gasto mínimo", "velocity at minimum flow")),
    ("min_depth", DEPTH, Text("tirante con el gasto mínimo", "depth at minimum flow")),
)
for _name, _holds, _label in _SHARED:
    fact(f"drain_reach.{_name}", _holds, _label)(partial(_of_both, _name))
