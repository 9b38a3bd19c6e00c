"""Figures that can be turned up or down: heads, levels, valve settings and tank volumes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from hidronorma.engine.result import FixKind
from hidronorma.project.base import Model
from hidronorma.project.lines import Line
from hidronorma.project.tanks import Tank
from hidronorma.remedies.editing import Edit, Edits
from hidronorma.remedies.model_rows import model_file, settings
from hidronorma.remedies.trials import Bench, Idea, Search, Trial, count
from hidronorma.text import Text

HEAD_STEP, HEAD_NOTCHES = 0.5, 128  # m, and how many of them at most.
PUMP_NOTCHES, VOLUME_NOTCHES = 2**11, 2**14
OUTLET = 1.0  # A line that ends up to this far above a tank's water fills that tank, m.
HEADS_PROPOSED = 2

_NETWORK = ("node.pressure", "node.head", "node.static_pressure", "node.full_tank_pressure")
_UPSTREAM = Text(
    "Confirme que lo que abastece a la red puede dar esa carga: eso no se comprobó.",
    "Confirm that whatever feeds the network can give that head: this was not checked.",
)
_SITE = Text(
    "Confirme que el sitio admite esa cota, y ajuste los perfiles y las presiones de entrada que dependan de"
    " ella.",
    "Confirm that the site allows that level, and adjust the profiles and inlet pressures that depend on it.",
)
_PUMP = Text(
    "Elija un equipo que dé esa carga con el gasto de diseño.",
    "Choose a pump that gives that head at the design flow.",
)
_SAME_DEPTH = Text(
    "El tirante se conserva: el tanque crece en planta.", "The depth stays: the tank grows in plan."
)

Mover = Callable[[float], Edits | None]  # The edits for a rise in metres; None beyond what is possible.


@dataclass(frozen=True)
class Dial:
    kinds: tuple[FixKind, FixKind | None]  # Turned up, and turned down.
    edits: Callable[[int], Edits | None]  # For a number of notches, negative downwards.
    notches: int
    note: Text | None = None


def _turn(search: Search, dial: Dial, sign: int) -> tuple[Idea, Trial] | None:
    """The fewest notches that mend the most: doubling until nothing more is to gain, then halving."""
    kind = dial.kinds[sign < 0]

    def attempt(notches: int) -> Trial | None:
        edits = dial.edits(sign * notches)
        return search.attempt(edits) if edits else None

    def worth(trial: Trial) -> int:
        # Less head must not cost more than it mends; more head is proposed even so.
        return count(trial.mended) - (count(trial.harmed) if sign < 0 else 0)

    trial = attempt(1) if kind else None
    if not kind or not trial or not count(goal := trial.helped):
        return None
    tried = {1: trial}
    while not trial.mends_all(goal) and (last := max(tried)) < dial.notches:
        further = next((n for n in range(2 * last, last, -1) if dial.edits(sign * n)), None)
        if further is None or not (trial := attempt(further)):
            break
        tried[further] = trial

    def least(enough: int) -> int:
        short = max((n for n in tried if n < enough), default=0)
        while enough - short > 1 and (trial := attempt(middle := (short + enough) // 2)):
            if trial.mends_all(tried[enough].mended):
                tried[middle], enough = trial, middle
            else:
                short = middle
        return enough

    # The turn that mends most may have overshot, and do no harm once it is trimmed.
    candidates = {max(tried, key=lambda n: count(tried[n].mended)), max(tried, key=lambda n: worth(tried[n]))}
    best = max((least(n) for n in sorted(candidates)), key=lambda n: worth(tried[n]))
    notes = [dial.note] if dial.note and (sign > 0 or dial.note is not _UPSTREAM) else []
    return (Idea(kind, dial.edits(sign * best) or [], notes), tried[best]) if worth(tried[best]) > 0 else None


def _turns(search: Search, dials: Sequence[Dial]) -> Iterator[tuple[Idea, Trial]]:
    for dial in dials if search.targets else []:
        yield from filter(None, (_turn(search, dial, sign) for sign in (1, -1)))


def _shifted(figures: Sequence[tuple[Model, str]], rise: float) -> Edits | None:
    edits = []
    for element, name in figures:
        if (old := getattr(element, name)) is not None:
            if old + rise <= 0 and element.specs()[name].sign != "any":
                return None
            edits.append(Edit(element, name, round(old + rise, 9)))
    return edits


def _tank_moved(bench: Bench, tank: Tank, rise: float) -> Edits:
    """A tank's floor, with the ends of the lines that stand at its water."""
    assert tank.floor_level is not None
    floor, top = tank.floor_level, tank.floor_level + (tank.water_depth or 0)
    figures: list[tuple[Model, str, float]] = [(tank, "floor_level", rise)]
    for line in getattr(bench.project, "lines", None) or []:
        if line.start_level is not None and floor <= line.start_level <= top:
            figures += [(line, "start_level", rise), (line, "max_start_level", rise)]
            figures.append((line, "static_lift", -rise))
        elif line.end_level is not None and floor <= line.end_level <= top + OUTLET:
            figures += [(line, "end_level", rise), (line, "static_lift", rise)]
    for source in getattr(getattr(bench.project, "network", None), "sources", None) or []:
        figures += [(source, "floor_level", rise)] if source.tank == tank.id else []
    return [edit for element, name, by in figures for edit in _shifted([(element, name)], by) or []]


def _head_dial(movers: Sequence[Mover], note: Text | None, *, lowers: bool = True) -> Dial:
    def edits(notches: int) -> Edits | None:
        moves = [move(notches * HEAD_STEP) for move in movers]
        return None if None in moves else [edit for move in moves for edit in move or []]

    return Dial(("more_head", "less_head" if lowers else None), edits, HEAD_NOTCHES, note)


def _tanks(bench: Bench) -> dict[str, Mover]:
    tanks = getattr(bench.project, "tanks", None) or []
    return {tank.id: partial(_tank_moved, bench, tank) for tank in tanks if tank.floor_level is not None}


def _network_dials(bench: Bench) -> list[Dial]:
    network, tanks = getattr(bench.project, "network"), _tanks(bench)  # noqa: B009
    sources: dict[Mover, Text] = {}
    others: list[Dial] = []
    if file := model_file(bench):
        for setting in settings(bench, file):
            if setting.node:
                sources[setting.moved] = _UPSTREAM
            else:
                others.append(_head_dial([setting.moved], None))
    else:
        for source in network.sources or []:
            names = ["floor_level"] if source.is_tank else ["pressure", "static_pressure"]
            own = partial(_shifted, [(source, name) for name in names])
            sources[tanks.get(source.tank, own)] = _SITE if source.is_tank else _UPSTREAM
        for valve in network.valves or []:
            if valve.setting is not None:
                others.append(_head_dial([partial(_shifted, [(valve, "setting")])], None))
        for pump in network.pumps or []:
            heads = [(holder, "head") for holder in pump.curve or [pump]]
            others.append(_head_dial([partial(_shifted, heads)], _PUMP))
    together = [_head_dial(list(sources), _UPSTREAM)] if len(sources) > 1 else []
    return together + [_head_dial([mover], note) for mover, note in sources.items()] + others


def heads(bench: Bench) -> Iterator[Idea]:
    """Source heads, valve settings and pumps for the network; tank levels for the lines."""
    # A tank is not lowered for a line's sake: a network that it feeds may give its inlet pressure apart.
    raisers = [_head_dial([mover], _SITE, lowers=False) for mover in _tanks(bench).values()]
    groups = [(Search(bench, ["line.start_level"]), raisers)]
    if bench.project.has("network") and (search := Search(bench, _NETWORK, ["pipe.flow"])).targets:
        groups.insert(0, (search, _network_dials(bench)))
    for search, dials in groups:
        found = list(_turns(search, dials))
        found.sort(key=lambda pair: (-count(pair[1].mended), count(pair[1].harmed), len(pair[0].edits)))
        yield from (idea for idea, _ in found[:HEADS_PROPOSED])


def _rounded(element: Model, name: str, step: float, notches: int) -> Edits | None:
    """A figure moved to a round one, so many steps away."""
    steps = round(getattr(element, name) / step, 9)
    value = ((math.floor if notches > 0 else math.ceil)(steps) + notches) * step
    return [Edit(element, name, value)] if value > 0 else None


def _each(bench: Bench, model: type[Model], name: str, dial: Callable[[Model], Dial]) -> Iterator[Idea]:
    search = Search(bench, [f"{model.KIND.name}.{name}"])
    if search.targets:
        items = bench.survey.of(model.KIND.name).items
        elements = [items[row] for row in search.elements(model)] or items
        dials = [dial(element) for element in elements if getattr(element, name)]
        yield from (idea for idea, _ in _turns(search, dials))


def pump_heads(bench: Bench) -> Iterator[Idea]:
    def dial(line: Model) -> Dial:
        edits = partial(_rounded, line, "pump_head", HEAD_STEP)
        return Dial(("more_pump_head", "less_pump_head"), edits, PUMP_NOTCHES, _PUMP)

    return _each(bench, Line, "pump_head", dial)


def volumes(bench: Bench) -> Iterator[Idea]:
    def dial(tank: Model) -> Dial:
        assert isinstance(tank, Tank) and tank.volume
        step = 1.0 if tank.volume < 50 else 5.0 if tank.volume < 500 else 10.0
        note = _SAME_DEPTH if tank.water_depth else None
        return Dial(("larger_tank", None), partial(_rounded, tank, "volume", step), VOLUME_NOTCHES, note)

    return _each(bench, Tank, "volume", dial)
