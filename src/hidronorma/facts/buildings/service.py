"""Fixture units, flows and heads along a building's pipes."""

from dataclasses import replace

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts import ranges
from hidronorma.facts.buildings.pipework import Pipework, at_least_zero, rows_with
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Numbers, Truths, merge, missing, pick_gaps
from hidronorma.facts.logic import compare
from hidronorma.facts.store import Facts
from hidronorma.project.building_fixtures import WITH_FLUSH_VALVE, WITH_SHOWER, WITH_TOILET, WITH_WASHBASIN
from hidronorma.project.buildings import Building, BuildingPipe
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, HEAD, LENGTH, NUMBER

from_pack("fixture.total_units", NUMBER, Text("unidades mueble totales", "total fixture units"))
from_pack("fixture.cold_units", NUMBER, Text("unidades mueble de agua fría", "cold fixture units"))
from_pack(
    "fixture.full_cold_units",
    NUMBER,
    Text("unidades mueble de agua fría con la lectura mayor", "cold fixture units on the larger reading"),
)
from_pack("fixture.hot_units", NUMBER, Text("unidades mueble de agua caliente", "hot fixture units"))
from_pack("fixture.is_unlisted", bool, Text("mueble no tabulado", "unlisted fixture"))
from_pack("building_pipe.loss", HEAD, Text("pérdida de carga", "head loss"))


@fact("fixture.has_toilet", bool, Text("tiene excusado", "has a toilet"))
def has_toilet(facts: Facts) -> Truths:
    return facts.labels("fixture.kind").among(*WITH_TOILET)


@fact("fixture.has_shower", bool, Text("tiene regadera", "has a shower"))
def has_shower(facts: Facts) -> Truths:
    return facts.labels("fixture.kind").among(*WITH_SHOWER)


@fact("fixture.has_washbasin", bool, Text("tiene lavabo", "has a washbasin"))
def has_washbasin(facts: Facts) -> Truths:
    return facts.labels("fixture.kind").among(*WITH_WASHBASIN)


def _pipework(facts: Facts) -> Pipework:
    supplies: list[tuple[int, str | None]] = []
    for kind in ("roof_tank", "building_inlet"):
        owner = facts.rows(f"{kind}.building").index.tolist()
        supplies += zip(owner, facts.labels(f"{kind}.node").value, strict=True)
    buildings = facts.elements(Building)
    unfed = {
        "roof_tank.node": [any(tank.node is None for tank in b.roof_tanks or []) for b in buildings],
        "building.roof_tanks": [
            not b.roof_tanks and (b.supply in ("roof_tanks", "mixed") or not (b.supply or b.inlets))
            for b in buildings
        ],
        "building.inlets": [
            not b.inlets and b.supply != "roof_tanks" and bool(b.supply or not b.roof_tanks)
            for b in buildings
        ],
    }
    gaps = merge({missing(path): np.array(rows, dtype=bool) for path, rows in unfed.items()})
    return Pipework(facts, "building", BuildingPipe, supplies, gaps)


@fact(
    "building_pipe.units",
    NUMBER,
    Text("unidades mueble acumuladas", "accumulated fixture units"),
    Text(
        "Suma de los muebles que alimenta el tramo: sus unidades de agua fría o de caliente si les lleva solo"
        " una, y las totales si les lleva ambas.",
        "The sum over the fixtures that the pipe feeds: their cold or hot units if it brings them only one,"
        " and their total units if it brings both.",
    ),
)
def units(facts: Facts) -> Numbers:
    return _accumulated(facts, "cold")


@fact(
    "building_pipe.full_units",
    NUMBER,
    Text("unidades mueble acumuladas", "accumulated fixture units"),
    Text(
        "La misma suma, con las unidades totales de los muebles que no reciben agua caliente.",
        "The same sum, with the total units of the fixtures that take no hot water.",
    ),
)
def full_units(facts: Facts) -> Numbers:
    return _accumulated(facts, "full_cold")


def _accumulated(facts: Facts, cold_column: str) -> Numbers:
    pipes = facts.shared(_pipework)
    total, cold, hot = (facts.numbers(f"fixture.{name}_units") for name in ("total", cold_column, "hot"))
    (cold_node, cold_why), (hot_node, hot_why) = pipes.locate("fixture"), pipes.locate("fixture", "hot_node")
    # Upstream of the fork, both branches have been counted: the total takes their place.
    overlap = ranges.subtract(total, ranges.add(cold, hot))
    at_nodes = ranges.add(pipes.on_nodes(cold, cold_node), pipes.on_nodes(hot, hot_node))
    at_nodes = ranges.add(at_nodes, pipes.on_nodes(overlap, pipes.fork(cold_node, hot_node)))
    stray = ranges.add(
        pipes.stray("fixture", cold, cold_node, merge(cold_why, cold.gaps), "fixtures"),
        pipes.stray("fixture", hot, hot_node, merge(hot_why, hot.gaps), "fixtures"),
    )
    return ranges.add(pipes.carried(at_nodes), stray)


def _feeds(facts: Facts, which: Truths) -> Truths:
    """Whether each pipe brings cold water to any of some fixtures."""
    pipes, size = facts.shared(_pipework), len(which)
    ones = ranges.select(which, Numbers.constant(1, size), Numbers.constant(0, size))
    node, why = pipes.locate("fixture")
    stray = pipes.stray("fixture", ones, node, why, "fixtures")
    count = ranges.add(pipes.carried(pipes.on_nodes(ones, node)), stray)
    return compare(count, ">", Numbers.constant(0, len(count)))


@fact("building_pipe.feeds_flush_valve", bool, Text("alimenta algún fluxómetro", "feeds a flush valve"))
def feeds_flush_valve(facts: Facts) -> Truths:
    return _feeds(facts, facts.labels("fixture.kind").among(*WITH_FLUSH_VALVE))


@fact(
    "building_pipe.feeds_unlisted",
    bool,
    Text("alimenta algún mueble no tabulado", "feeds an unlisted fixture"),
)
def feeds_unlisted(facts: Facts) -> Truths:
    return _feeds(facts, facts.truths("fixture.is_unlisted"))


_BEYOND_CURVE = missing(
    "building.hunter_curve",
    Text(
        "La curva de Hunter del proyecto no abarca las unidades mueble de este tramo.",
        "The project's Hunter curve does not span this pipe's fixture units.",
    ),
)


def _read_curve(facts: Facts, column: str) -> Numbers:
    load = facts.numbers("building_pipe.units")
    owner = facts.shared(_pipework).owner
    value, low, high = np.full(len(load), np.nan), np.zeros(len(load)), np.full(len(load), np.inf)
    no_curve, no_column, beyond = (np.zeros(len(load), bool) for _ in range(3))
    for row, building in enumerate(facts.elements(Building)):
        own = slice(*np.searchsorted(owner, [row, row + 1]))
        curve = building.hunter_curve or []
        points = sorted((p.units, getattr(p, column)) for p in curve if getattr(p, column) is not None)
        if not points:
            (no_column if curve else no_curve)[own] = True
            continue
        x, y = np.array(points, dtype=float).T
        least: Floats = np.round(load.low[own], 9)
        most: Floats = np.round(load.high[own], 9)
        value[own] = np.interp(load.value[own], x, y, left=np.nan, right=np.nan)
        low[own], high[own] = np.interp(least, x, y, left=0.0), np.interp(most, x, y, right=np.inf)
        beyond[own] = (most < x[0]) | (least > x[-1])
    low[load.low == 0], high[load.high == 0] = 0.0, 0.0
    gaps = {
        missing("building.hunter_curve"): no_curve,
        missing(f"hunter_point.{column}"): no_column,
        _BEYOND_CURVE: beyond,
    }
    return Numbers.between(value, low, high, merge(load.gaps, gaps))


@fact(
    "building_pipe.flow",
    FLOW,
    Text("gasto de diseño", "design flow"),
    Text(
        "Interpolación lineal de las unidades mueble en la curva de Hunter del proyecto: la de fluxómetros si"
        " el tramo alimenta alguno. No se extrapola.",
        "Linear interpolation of the fixture units on the project's Hunter curve: the flush-valve one if the"
        " pipe feeds any. It is never extrapolated.",
    ),
)
def flow(facts: Facts) -> Numbers:
    if any(building.hunter_curve for building in facts.elements(Building)):
        facts.assume(
            Text(
                "Los gastos del edificio salen de la curva de Hunter del proyecto; la norma no la trae.",
                "A building's flows come from the project's own Hunter curve; the norm does not print one.",
            )
        )
    valves = facts.truths("building_pipe.feeds_flush_valve")
    return ranges.select(valves, _read_curve(facts, "flush_valve_flow"), _read_curve(facts, "flow"))


def _supply_heads(facts: Facts) -> Numbers:
    """Of the roof tanks and then of the inlets, which is the order of the pipework's supplies."""
    tanks = facts.numbers("roof_tank.base_level")
    inlets = ranges.add(facts.numbers("building_inlet.level"), facts.numbers("building_inlet.pressure"))
    row = np.arange(len(tanks) + len(inlets))
    is_tank = row < len(tanks)
    return ranges.select(
        is_tank, tanks.take(np.where(is_tank, row, -1)), inlets.take(np.where(is_tank, -1, row - len(tanks)))
    )


def _head(facts: Facts, field: str) -> Numbers:
    pipes = facts.shared(_pipework)
    node, why = pipes.locate("fixture", field)
    losses = pipes.along(facts.numbers("building_pipe.loss"), node, why)
    head = ranges.subtract(pipes.at_supply(_supply_heads(facts), node, why), losses)
    # A tank that is connected nobody knows where may be the one that feeds it.
    owner, size = facts.rows("fixture.building").index, facts.size("building")
    tank_owner = facts.rows("roof_tank.building").index
    loose = pick_gaps(ranges.gathered(facts.labels("roof_tank.node").gaps, tank_owner, size), owner)
    head = head.without(rows_with(loose, len(head)), merge(loose, head.gaps))
    # Whatever the pipes, gravity alone cannot lift water above the tanks.
    by_gravity = np.array([b.supply == "roof_tanks" and not b.inlets for b in facts.elements(Building)])
    highest = ranges.greatest(facts.numbers("roof_tank.base_level"), tank_owner, size).high
    return replace(head, high=np.minimum(head.high, np.where(by_gravity, highest, np.inf)[owner]))


@fact(
    "fixture.head",
    LENGTH,
    Text("nivel piezométrico en el mueble", "piezometric level at the fixture"),
    Text(
        "Base del tinaco, o nivel más presión de la alimentación, menos las pérdidas de los tramos hasta el"
        " mueble. Con agua fría y caliente rige el menor.",
        "The roof tank's base, or the inlet's level plus its pressure, less the losses of the pipes down to"
        " the fixture. With both cold and hot water, the lesser governs.",
    ),
)
def head(facts: Facts) -> Numbers:
    cold, hot_units = _head(facts, "node"), at_least_zero(facts.numbers("fixture.hot_units"))
    named = ~facts.labels("fixture.hot_node").open
    mixes = compare(hot_units, ">", Numbers.constant(0, len(cold)))
    mixes = Truths(mixes.yes | named, mixes.no & ~named, gaps=merge(mixes.gaps, where=~named))
    return ranges.select(mixes, ranges.smaller(cold, _head(facts, "hot_node")), cold)
