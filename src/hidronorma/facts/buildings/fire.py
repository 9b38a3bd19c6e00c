"""Which building a fire system protects, and the hydrants and heads along its pipes."""

import numpy as np

from hidronorma.arrays import Ints
from hidronorma.facts import ranges
from hidronorma.facts.buildings.pipework import Pipework, at_least_zero, rows_with, up_to
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, Truths, merge, missing, pick, spread
from hidronorma.facts.store import Facts
from hidronorma.project.fire_systems import FirePipe, FireSystem
from hidronorma.text import Text
from hidronorma.units.magnitudes import AREA, COUNT, HEAD, LENGTH, VOLUME

from_pack("fire_pipe.design_loss", HEAD, Text("pérdida con el gasto de diseño", "loss at the design flow"))
from_pack("fire_pipe.lone_loss", HEAD, Text("pérdida con un solo hidrante", "loss with one hydrant open"))
from_pack("fire_zone.design_head", LENGTH, Text("nivel piezométrico de diseño", "design piezometric level"))
from_pack("fire_zone.static_head", LENGTH, Text("nivel piezométrico estático", "static piezometric level"))

_WHOSE = missing("fire_system.building")


def _buildings(facts: Facts) -> Ints:
    """The building of each system; -1 if it is not known."""
    named = facts.rows("fire_system.building").index
    if facts.size("building") != 1 or (named >= 0).all():
        return named
    facts.assume(
        Text(
            "El sistema contra incendio que no nombra su edificio es del único edificio del proyecto.",
            "A fire system that names no building belongs to the project's only building.",
        )
    )
    return np.zeros(len(named), np.intp)


@fact("building.has_fire_system", bool, Text("tiene sistema contra incendio", "has a fire system"))
def has_fire_system(facts: Facts) -> Truths:
    owner, size = facts.shared(_buildings), facts.size("building")
    yes = np.isin(np.arange(size), owner)
    gaps = spread(merge(facts.many("project.fire_systems").gaps, {_WHOSE: owner < 0}), size, ~yes)
    return Truths(yes, ~yes & (not gaps), gaps=gaps)


@fact(
    "building.fire_reserve",
    VOLUME,
    Text("reserva contra incendio", "fire reserve"),
    Text(
        "Suma de las reservas de sus sistemas contra incendio. Sin sistema es nula, salvo que el edificio"
        " pueda ser de riesgo mayor y el proyecto no diga si lo tiene.",
        "The sum of its fire systems' reserves. With no system it is nil, unless the building may be of"
        " higher risk and the project does not say whether it has one.",
    ),
)
def fire_reserve(facts: Facts) -> Numbers:
    owner, size = facts.shared(_buildings), facts.size("building")
    reserve, placed = at_least_zero(facts.numbers("fire_system.reserve")), np.flatnonzero(owner >= 0)
    own = ranges.total(reserve.take(placed), owner[placed], size)
    loose = ranges.total(up_to(reserve, owner < 0, {_WHOSE: owner < 0}), np.zeros_like(owner), 1)
    total = ranges.add(own, loose.take(np.zeros(size, np.intp)))
    risk, system = facts.truths("building.higher_risk"), facts.truths("building.has_fire_system")
    return at_least_zero(total.without(~risk.no & system.open, merge(risk.gaps, system.gaps)))


@fact(
    "fire_system.stored_reserve",
    VOLUME,
    Text("reserva contra incendio que cabe en las cisternas", "fire reserve that the cisterns hold"),
    Text(
        "La reserva del sistema, sin pasar del volumen de las cisternas de su edificio.",
        "The system's reserve, but no more than the volume of its building's cisterns.",
    ),
)
def stored_reserve(facts: Facts) -> Numbers:
    reserve, size = facts.numbers("fire_system.reserve"), facts.size("building")
    if not size:
        return reserve
    owner, unlisted = facts.shared(_buildings), facts.many("building.cisterns").gaps
    volumes = at_least_zero(facts.numbers("cistern.volume"))
    held = ranges.total(volumes, facts.rows("cistern.building").index, size)
    held = held.without(rows_with(unlisted, size), unlisted).take(owner).without(owner < 0, _WHOSE)
    return ranges.smaller(reserve, held)


@fact(
    "fire_system.protected_area",
    AREA,
    Text("área construida", "built area"),
    Text(
        "La del sistema o la de su edificio; si se dan ambas, la mayor.",
        "The system's or its building's; the larger, if both are given.",
    ),
)
def protected_area(facts: Facts) -> Numbers:
    own = facts.numbers("fire_system.built_area")
    whole = facts.numbers("building.built_area").take(facts.shared(_buildings))
    return Numbers.of(np.fmax(own.value, whole.value), merge(own.gaps, whole.gaps))


def _pipework(facts: Facts) -> Pipework:
    owner, nodes = facts.rows("fire_zone.fire_system").index, facts.labels("fire_zone.node")
    unfed = merge(
        {
            missing("fire_system.zones"): np.array(
                [not s.zones for s in facts.elements(FireSystem)], dtype=bool
            )
        },
        ranges.gathered(nodes.gaps, owner, facts.size("fire_system")),
    )
    return Pipework(
        facts, "fire_system", FirePipe, list(zip(owner.tolist(), nodes.value, strict=True)), unfed
    )


@fact(
    "fire_pipe.hydrants",
    COUNT,
    Text("hidrantes que alimenta", "hydrants fed"),
    Text("Los conectados aguas abajo del tramo.", "Those connected downstream of the pipe."),
)
def hydrants(facts: Facts) -> Numbers:
    pipes, ones = facts.shared(_pipework), Numbers.constant(1, facts.size("fire_hydrant"))
    node, why = pipes.locate("fire_hydrant")
    stray = pipes.stray("fire_hydrant", ones, node, why, "hydrants")
    return ranges.add(pipes.carried(pipes.on_nodes(ones, node)), stray)


@fact(
    "fire_pipe.run",
    LENGTH,
    Text("longitud desde la alimentación", "length from the supply"),
    Text(
        "Suma de los tramos desde la alimentación hasta el final de este.",
        "The sum of the pipes from the supply to the end of this one.",
    ),
)
def run(facts: Facts) -> Numbers:
    return facts.shared(_pipework).from_supply(facts.numbers("fire_pipe.length"))


def _head(facts: Facts, supply: str, loss: str) -> Numbers:
    pipes = facts.shared(_pipework)
    node, why = pipes.locate("fire_hydrant")
    start = pipes.at_supply(facts.numbers(f"fire_zone.{supply}"), node, why)
    return ranges.subtract(start, pipes.along(facts.numbers(f"fire_pipe.{loss}"), node, why))


@fact(
    "fire_hydrant.design_head",
    LENGTH,
    Text("nivel piezométrico de diseño", "design piezometric level"),
    Text(
        "El de su zona con el gasto de diseño, menos las pérdidas con los hidrantes simultáneos más"
        " desfavorables abiertos.",
        "Its zone's at the design flow, less the losses with the worst set of simultaneous hydrants open.",
    ),
)
def design_head(facts: Facts) -> Numbers:
    return _head(facts, "design_head", "design_loss")


@fact(
    "fire_hydrant.lone_head",
    LENGTH,
    Text("nivel piezométrico si se abre solo", "piezometric level when open alone"),
    Text(
        "El de su zona a gasto nulo, menos las pérdidas con el gasto de un hidrante: es una cota superior.",
        "Its zone's at no flow, less the losses at one hydrant's flow: an upper bound.",
    ),
)
def lone_head(facts: Facts) -> Numbers:
    return _head(facts, "static_head", "lone_loss")


@fact(
    "fire_zone.bottom",
    LENGTH,
    Text("nivel más bajo de la zona", "lowest level of the zone"),
    Text(
        "El menor entre el nivel más bajo de su tubería, el de su alimentación y los de sus hidrantes.",
        "The least of its pipes' lowest level, its supply's level and those of its hydrants.",
    ),
)
def bottom(facts: Facts) -> Numbers:
    pipes = facts.shared(_pipework)
    root, levels = pick(pipes.root, pipes.locate("fire_hydrant")[0], -1), facts.numbers("fire_hydrant.level")
    by_root = np.full(pipes.size, np.inf)
    np.fmin.at(by_root, root[root >= 0], levels.value[root >= 0])
    by_system = np.full(facts.size("fire_system"), np.inf)
    np.fmin.at(by_system, facts.rows("fire_hydrant.fire_system").index, levels.value)
    owner = facts.rows("fire_zone.fire_system").index
    only_zone = np.bincount(owner)[owner] == 1
    lowest_hydrant = np.where(only_zone, by_system[owner], pick(by_root, pipes.supplies, np.inf))
    stated = ranges.smaller(facts.numbers("fire_zone.lowest_level"), facts.numbers("fire_zone.level"))
    return ranges.smaller(stated, Numbers.of(lowest_hydrant))
