"""What a starter shows first, and what it leaves for last."""

from collections.abc import Sequence
from enum import IntEnum

from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.works import WORKS
from hidronorma.readers.sheet_names import Address, model_at
from hidronorma.rulebook.book import Rulebook
from hidronorma.starters.usage import paths_read


class Rank(IntEnum):
    FIRST = 0
    IF_IT_APPLIES = 1
    STATED = 2
    UNUSED = 3  # No clause of the chosen norms reads it.


# What an ordinary project gives, in the order in which engineers write it. A kind that is not here has no
# such distinction.
_USUAL = {
    "development": "use regime area saleable_area dwellings lots authorized_density bulk_meter service_hours"
    " second_storey_head cisterns roof_tanks stages service_connections",
    "service_connection": "premises bathrooms per_lot diameter",
    "demand": "population design_period per_capita daily_coefficient hourly_coefficient",
    "supply_source": "kind available_flow operating_hours",
    "line": "role drive flow length diameter material pipe_class start_level end_level terrain"
    " profile valves",
    "profile_point": "station level",
    "valve": "kind type station pipe node housing",
    "tank": "kind volume floor_level water_depth supply_hours available_height in_sector_system",
    "network": "distribution epanet sources nodes pipes valves crossings",
    "source": "node kind pressure static_pressure",
    "node": "elevation lots demand",
    "pipe": "from_node to_node length diameter material pipe_class system",
}
_DRAWN = ("x", "y", "ground_level")  # The report's drawings read them, whatever the norm.
_BESIDE_A_NETWORK = ("lines", "tanks", "pump_stations")
_SELDOM = ("format", "approval", "authorizations")


class Ranking:
    def __init__(self, works: Sequence[str], books: Sequence[Rulebook]) -> None:
        self._read = paths_read(books) if books else None
        self._later = {*_SELDOM, *(_BESIDE_A_NETWORK if "network" in works else ())}

    def _is_read(self, kind: str, spec: Spec) -> bool:
        if self._read is None or spec.required or spec.type == "model_file" or spec.name in ("id", *_DRAWN):
            return True
        if spec.type in ("rows", "part") and f"{spec.model.KIND.name}." in self._read:
            return True
        return f"{kind}.{spec.name}" in self._read

    def of(self, address: Address, spec: Spec) -> Rank:
        """The rank of a field among those of its sheet."""
        kind = model_at(address).KIND.name
        if not address or address[0].key not in WORKS:
            return Rank.IF_IT_APPLIES if spec.name in _SELDOM else Rank.FIRST
        if not self._is_read(kind, spec):
            return Rank.UNUSED
        if spec.is_stated:
            return Rank.STATED
        usual = kind not in _USUAL or spec.name in ("id", *_USUAL[kind].split())
        return Rank.FIRST if usual else Rank.IF_IT_APPLIES

    def of_sheet(self, address: Address) -> Rank:
        """No sheet comes before the one that it belongs to."""
        ranks = [self.of(address[:depth], spec) for depth, spec in enumerate(address)]
        later = bool(address) and address[0].key in self._later
        return max([Rank.IF_IT_APPLIES if later else Rank.FIRST, *ranks])

    def ordered(self, address: Address, specs: Sequence[Spec]) -> list[Spec]:
        usual = _usual(model_at(address))
        return sorted(
            specs,
            key=lambda s: (
                self.of(address, s),
                s.name != "id",
                not s.required,
                s.type == "rows",
                usual.index(s.name) if s.name in usual else len(usual),
            ),
        )


def _usual(model: type[Model]) -> list[str]:
    return _USUAL.get(model.KIND.name, "").split()
