"""The bore of a building's pipes."""

from functools import partial

from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.bores import bore
from hidronorma.text import Text
from hidronorma.units.magnitudes import SMALL_LENGTH

_METALS = ("copper", "galvanized_steel", "steel", "lined_steel", "unlined_steel")


def indoor_bore(facts: Facts, kind: str) -> Numbers:
    """Small plastic pipes, some sold by outside diameter, can fall outside the range of commercial bores."""
    found = bore(facts, kind)
    metal = facts.labels(f"{kind}.material").among(*_METALS).yes
    return found.without(found.open & ~metal, missing(f"{kind}.inner_diameter"))


for _kind in ("building_pipe", "fire_pipe"):
    fact(
        f"{_kind}.bore",
        SMALL_LENGTH,
        Text("diámetro interior de cálculo", "bore"),
        Text(
            "El diámetro interior del proyecto; si falta, el de catálogo para el PVC de clase conocida, y el"
            " intervalo de diámetros interiores comerciales para el cobre y el acero.",
            "The project's inner diameter; else the catalogue's for PVC of a known class, and the range of"
            " commercial bores for copper and steel.",
        ),
    )(partial(indoor_bore, kind=_kind))
