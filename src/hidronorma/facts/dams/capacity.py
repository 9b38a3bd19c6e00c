"""A reservoir's capacities, and the dams that close it."""

import numpy as np

from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, merge, missing
from hidronorma.facts.dams.curves import level_at, volume_at
from hidronorma.facts.store import Facts
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, LEVEL, VOLUME

_READ = Text(
    "Interpolación lineal en la curva de capacidades.", "Linear interpolation in the capacity curve."
)
_LARGEST = Text("La mayor entre las presas del vaso.", "The greatest among the reservoir's dams.")


def _capacity(name: str, level: str, label: Text) -> None:
    fact(f"reservoir.{name}", VOLUME, label, _READ)(
        lambda facts: volume_at(facts, facts.numbers(f"reservoir.{level}"))
    )


_capacity("capacity", "normal_level", Text("capacidad al NAMO", "capacity at NAMO"))
_capacity("flood_capacity", "flood_level", Text("capacidad al NAME", "capacity at NAME"))
_capacity("sediment_capacity", "sediment_level", Text("capacidad de azolves", "sediment capacity"))
_capacity("crest_capacity", "crest_level", Text("capacidad a la corona", "capacity at the crest"))

from_pack(
    "reservoir.least_intake_volume",
    VOLUME,
    Text("volumen con la carga mínima de la toma", "volume at the intake's minimum head"),
)


@fact(
    "reservoir.least_intake_level",
    LEVEL,
    Text("nivel con la carga mínima de la toma", "level at the intake's minimum head"),
    _READ,
)
def least_intake_level(facts: Facts) -> Numbers:
    return level_at(facts, facts.numbers("reservoir.least_intake_volume"))


@fact(
    "reservoir.bottom_level",
    LEVEL,
    Text("fondo del vaso", "reservoir bottom"),
    Text("Elevación de capacidad cero en la curva.", "The curve's level of zero capacity."),
)
def bottom_level(facts: Facts) -> Numbers:
    return level_at(facts, Numbers.constant(0.0, facts.size("reservoir")))


def _greatest_of_dams(facts: Facts, values: Numbers) -> Numbers:
    """Over the dams that name each reservoir; where none does, the link is asked for."""
    size, owner = facts.size("reservoir"), facts.rows("dam.reservoir").index
    linked = np.flatnonzero(owner >= 0)
    alone = np.bincount(owner[linked], minlength=size) == 0
    wanted = missing("dam.reservoir" if len(owner) else "project.dams")
    found = ranges.greatest(values.take(linked), owner[linked], size)
    return found.without(alone, merge({wanted: alone}))


@fact("reservoir.crest_length", LENGTH, Text("longitud de corona", "crest length"), _LARGEST)
def crest_length(facts: Facts) -> Numbers:
    return _greatest_of_dams(facts, facts.numbers("dam.crest_length"))


@fact("reservoir.dam_height", LENGTH, Text("altura de la cortina", "dam height"), _LARGEST)
def dam_height(facts: Facts) -> Numbers:
    return _greatest_of_dams(facts, facts.numbers("dam.height"))


@fact(
    "reservoir.crest_level",
    LEVEL,
    Text("cota de corona", "crest level"),
    Text("La más baja entre las presas del vaso.", "The lowest among the reservoir's dams."),
)
def crest_level(facts: Facts) -> Numbers:
    return ranges.negative(_greatest_of_dams(facts, ranges.negative(facts.numbers("dam.crest_level"))))
