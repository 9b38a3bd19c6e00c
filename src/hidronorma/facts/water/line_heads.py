"""The energy balance of a line, its grade line, and the pressures along it."""

from dataclasses import replace
from functools import partial

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Numbers, failure, merge, missing, objects, pick
from hidronorma.facts.logic import LEVEL_TOLERANCE
from hidronorma.facts.ranges import (
    add,
    divide,
    either,
    first,
    greatest,
    is_given,
    larger,
    multiply,
    negative,
    select,
    subtract,
)
from hidronorma.facts.store import Facts
from hidronorma.facts.water.line_losses import at_least, everywhere
from hidronorma.facts.water.line_tracks import NEAR, by_line, onward, tracks, unsurveyed
from hidronorma.project.valves import station_text
from hidronorma.text import Text
from hidronorma.units.magnitudes import HEAD, LEVEL, PRESSURE

_TWO_LIFTS = Gap(
    "ambiguous",
    text=Text(
        "La carga estática no coincide con la cota final menos la inicial.",
        "The static lift differs from the end level minus the start level.",
    ),
)
_MIXED = failure(
    Text(
        "Para calcular las cargas de una línea mixta, escriba como dos líneas su parte a bombeo y su "
        "parte a gravedad.",
        "To calculate the heads of a mixed line, write its pumped part and its gravity part as two lines.",
    )
)
_BROKEN = failure(
    Text(
        "Para calcular las presiones aguas abajo de una válvula reductora, inicie en ella otra línea.",
        "To calculate the pressures downstream of a reducing valve, start another line at it.",
    )
)
_FED_FROM_ABOVE = missing(
    "line.max_start_level",
    Text(
        "La línea empieza a medio trazo: su nivel estático es el del tanque, la caja o la válvula reductora "
        "aguas arriba.",
        "The line starts part of the way along: its static level is that of the tank, box or reducing valve "
        "upstream.",
    ),
)


def _drive(facts: Facts, name: str) -> Mask:
    return facts.labels("line.drive").among(name).yes


def _by_drive(facts: Facts, gravity: Numbers, pumped: Numbers) -> Numbers:
    chosen = select(facts.labels("line.drive").among("gravity"), gravity, pumped)
    return chosen.without(_drive(facts, "mixed"), _MIXED)


def _breaks(facts: Facts) -> Floats:
    """The station of each line's first reducing valve, other than at its end."""
    found = []
    for track in facts.shared(tracks):
        valves = [valve for valve in track.line.valves or [] if valve.kind == "pressure_reducing"]
        first_one = min((valve.station or track.start for valve in valves), default=np.inf)
        found.append(np.inf if first_one >= track.end - track.slack else first_one)
    return np.array(found)


@fact(
    "line.rise",
    HEAD,
    Text("desnivel del origen a la entrega", "rise from source to delivery"),
    method=Text(
        "La carga estática, o la cota final menos la inicial.",
        "The static lift, or the end level minus the start level.",
    ),
)
def rise(facts: Facts) -> Numbers:
    lift = facts.numbers("line.static_lift")
    levels = subtract(facts.numbers("line.end_level"), facts.numbers("line.start_level"))
    differ = np.abs(lift.value - levels.value) > 1e-6
    return select(differ, either(lift, levels, _TWO_LIFTS), first(lift, levels))


@fact(
    "line.static_head",
    HEAD,
    Text("carga estática por vencer", "static head to overcome"),
    method=Text("El desnivel más la presión de entrega.", "The rise plus the delivery pressure."),
)
def static_head(facts: Facts) -> Numbers:
    return add(facts.numbers("line.rise"), facts.numbers("line.required_pressure"))


@fact(
    "line.required_pressure",
    PRESSURE,
    Text("presión requerida al final de la línea", "pressure required at the end of the line"),
    method=Text(
        "La de entrega o, si otra línea la continúa, la que supone la cota inicial de esta, la mayor.",
        "The delivery pressure or, if another line continues it, that which the other's start level "
        "presumes, whichever is greater.",
    ),
)
def required_pressure(facts: Facts) -> Numbers:
    pressure = facts.numbers("line.delivery_pressure")
    source = _source_level(facts)
    end = source.value + facts.numbers("line.rise").value
    presumed = pick(source.value, facts.shared(onward), np.nan) - end - LEVEL_TOLERANCE
    if (~is_given(pressure) & ~(presumed > 0)).any():
        facts.assume(
            Text(
                "Una línea sin presión de entrega descarga libremente a su cota final.",
                "A line with no delivery pressure discharges freely at its end level.",
            )
        )
    return larger(first(pressure, everywhere(0, pressure)), Numbers.of(np.fmax(presumed, 0)))


@fact(
    "line.available_head",
    HEAD,
    Text("carga disponible", "available head"),
    method=Text(
        "El nivel en el origen menos el requerido en la entrega.",
        "The level at the source minus that required at delivery.",
    ),
)
def available_head(facts: Facts) -> Numbers:
    return negative(facts.numbers("line.static_head"))


@fact(
    "line.total_head",
    HEAD,
    Text("carga total por vencer", "total head to overcome"),
    method=Text("La carga estática más las pérdidas.", "The static head plus the losses."),
)
def total_head(facts: Facts) -> Numbers:
    head = add(facts.numbers("line.static_head"), facts.numbers("line.head_loss"))
    return head.without(_drive(facts, "mixed"), _MIXED)


def _boost(facts: Facts) -> Numbers:
    """What the pump adds. Where it is not given, the head needed is only the best estimate."""
    head, needed = facts.numbers("line.pump_head"), facts.numbers("line.total_head")
    return _by_drive(
        facts, everywhere(0, head), replace(head, value=np.where(head.open, needed.value, head.value))
    )


def _source_level(facts: Facts) -> Numbers:
    level = facts.numbers("line.start_level")
    derived = subtract(facts.numbers("line.end_level"), facts.numbers("line.static_lift"))
    return select(is_given(derived) & ~is_given(level), derived, level)


def _headroom(facts: Facts) -> Numbers:
    """How far the source's water may stand above the start level."""
    level, top = _source_level(facts), facts.numbers("line.max_start_level")
    floors = facts.numbers("tank.floor_level").value
    tops = floors + facts.numbers("tank.water_depth").value
    of_tank = np.array([tops[(floors - 1e-6 <= x) & (x <= tops)].max(initial=-np.inf) for x in level.value])
    midway = (facts.numbers("line.start_station").value > 0) & ~is_given(top) & np.isinf(of_tank)
    if (~is_given(top) & ~midway & _drive(facts, "gravity")).any():
        facts.assume(
            Text(
                "La presión estática de una línea a gravedad sin cota inicial máxima se mide desde "
                "el nivel máximo "
                "del tanque que está a su cota inicial o, si no hay, desde esa cota.",
                "The static pressure of a gravity line with no highest start level is measured from "
                "the top level "
                "of the tank at its start level or, if there is none, from that level.",
            )
        )
    room = np.where(is_given(top), top.value, of_tank) - level.value
    return at_least(Numbers.of(np.fmax(room, 0)), midway, {_FED_FROM_ABOVE: midway})


@fact(
    "line.static_level",
    LEVEL,
    Text("nivel estático", "static level"),
    method=Text(
        "Por gravedad, el nivel máximo del origen; con bombeo, el de entrega o el punto más alto del perfil.",
        "By gravity, the source's top level; with pumping, the delivery level or the profile's "
        "highest point.",
    ),
)
def static_level(facts: Facts) -> Numbers:
    source = _source_level(facts)
    crest = Numbers.of([track.levels.max(initial=-1e9) for track in facts.shared(tracks)])
    pumped = larger(add(source, facts.numbers("line.static_head")), crest)
    return _by_drive(facts, add(source, _headroom(facts)), pumped)


@fact(
    "line.end_pressure",
    PRESSURE,
    Text("presión al final de la línea", "pressure at the end of the line"),
    method=Text(
        "La carga de bombeo, si hay, menos el desnivel y las pérdidas.",
        "The pump head, if any, minus the rise and the losses.",
    ),
)
def end_pressure(facts: Facts) -> Numbers:
    left = subtract(_boost(facts), add(facts.numbers("line.rise"), facts.numbers("line.head_loss")))
    return left.without(np.isfinite(_breaks(facts)), _BROKEN)


def _lost_to(facts: Facts, kind: str) -> Numbers:
    """The head lost between the start of the line and each element."""
    start = facts.numbers(f"{kind}.line.start_station")
    along = subtract(facts.numbers(f"{kind}.station"), first(start, everywhere(0, start)))
    share = divide(along, facts.numbers(f"{kind}.line.length"))
    share = Numbers.of(np.clip(share.value, 0, 1), share.gaps)
    return multiply(share, facts.numbers(f"{kind}.line.head_loss"))


def _upstream_only(facts: Facts, kind: str, head: Numbers) -> Numbers:
    breaks = pick(_breaks(facts), facts.rows(f"{kind}.line").index, np.inf)
    return head.without(facts.numbers(f"{kind}.station").value > breaks, _BROKEN)


def grade_level(facts: Facts, kind: str) -> Numbers:
    start = add(_source_level(facts), _boost(facts)).take(facts.rows(f"{kind}.line").index)
    return _upstream_only(facts, kind, subtract(start, _lost_to(facts, kind)))


def _level(facts: Facts, kind: str) -> Numbers:
    """On the profile; without one, only the end of the line has a level."""
    if kind == "profile_point":
        return facts.numbers("profile_point.level")
    station, levels = facts.numbers(f"{kind}.station"), np.full(facts.size(kind), np.nan)
    for track, rows in by_line(facts, kind):
        if not track.gaps:
            levels[rows] = np.interp(station.value[rows], track.stations, track.levels)
        elif track.line.end_level is not None:
            levels[rows[np.abs(station.value[rows] - track.end) <= NEAR]] = track.line.end_level
    line = facts.rows(f"{kind}.line").index
    why = {gap: pick(rows, line, False) for gap, rows in unsurveyed(facts)[1].items()}
    return Numbers.of(levels, merge(station.gaps, why))


def pressure(facts: Facts, kind: str) -> Numbers:
    return subtract(facts.numbers(f"{kind}.grade_level"), _level(facts, kind))


def static_pressure(facts: Facts, kind: str) -> Numbers:
    return _upstream_only(
        facts, kind, subtract(facts.numbers(f"{kind}.line.static_level"), _level(facts, kind))
    )


for _kind in ("profile_point", "valve", "line_fitting"):
    fact(
        f"{_kind}.grade_level",
        LEVEL,
        Text("cota piezométrica", "grade level"),
        method=Text(
            "El nivel en el origen, más la carga de bombeo, menos las pérdidas repartidas por igual "
            "a lo largo de la línea.",
            "The level at the source, plus the pump head, minus the losses spread evenly along the line.",
        ),
    )(partial(grade_level, kind=_kind))
    fact(
        f"{_kind}.pressure",
        PRESSURE,
        Text("presión de trabajo", "working pressure"),
        method=Text("La cota piezométrica menos la del tubo.", "The grade level minus the pipe's level."),
    )(partial(pressure, kind=_kind))
    fact(
        f"{_kind}.static_pressure",
        PRESSURE,
        Text("presión estática", "static pressure"),
        method=Text("El nivel estático menos la cota del tubo.", "The static level minus the pipe's level."),
    )(partial(static_pressure, kind=_kind))


def _bare(facts: Facts) -> Mask:
    return np.array([not track.line.profile for track in facts.shared(tracks)])


def _at_the_pump(facts: Facts, head: Numbers) -> Numbers:
    """The pressure that a head over the suction level gives at the start of a line with no profile."""
    # A well's pump spends an unknown part of its head in the column.
    wells = facts.labels("supply_source.kind").among("well").yes.any()
    from_well = ~facts.labels("line.role").among("feeder").yes & wells
    if (_bare(facts) & _drive(facts, "pumped") & ~from_well).any():
        facts.assume(
            Text(
                "Sin perfil, se supone que una línea a bombeo arranca al nivel de la succión. En un pozo no "
                "es así: dé el perfil, o indique el pozo entre las fuentes.",
                "Without a profile, a pumped line is taken to start at the suction level. From a well it "
                "does not: give the profile, or list the well among the sources.",
            )
        )
    return head.without(from_well, missing("line.profile"))


def _peak(facts: Facts, along: Numbers, at_ends: Numbers | None = None) -> Numbers:
    """The greatest of a figure over the profile, and its station. Short of a whole profile it may be more."""
    peak = greatest(along, facts.rows("profile_point.line").index, facts.size("line"))
    stations, known = facts.numbers("profile_point.station").value, np.fmax(along.value, along.low)
    spots = [
        station_text(stations[rows[known[rows].argmax()]]) if np.isfinite(known[rows]).any() else None
        for _, rows in by_line(facts, "profile_point")
    ]
    rows, why = unsurveyed(facts)
    peak = peak.without(_bare(facts), why) if at_ends is None else select(_bare(facts), at_ends, peak)
    return replace(at_least(peak, rows, why), spot=objects(spots))


@fact(
    "line.working_pressure",
    PRESSURE,
    Text("mayor presión de trabajo", "greatest working pressure"),
    method=Text(
        "La mayor del perfil con el gasto de diseño. Sin perfil, al menos la de los extremos.",
        "The greatest on the profile at design flow. Without a profile, at least that of the ends.",
    ),
)
def working_pressure(facts: Facts) -> Numbers:
    head = facts.numbers("line.pump_head")
    least = select(head.open, at_least(facts.numbers("line.total_head"), head.open, head.gaps), head)
    at_pump, end = _at_the_pump(facts, least), facts.numbers("line.end_pressure")
    ends = _by_drive(facts, end, select(head.open, at_pump, larger(at_pump, end)))
    return _peak(facts, facts.numbers("profile_point.pressure"), ends)


@fact(
    "line.static_pressure",
    PRESSURE,
    Text("mayor presión estática", "greatest static pressure"),
    method=Text(
        "La mayor del perfil con la línea llena y sin flujo. Sin perfil, al menos la del extremo bajo.",
        "The greatest on the profile with the line full and still. Without a profile, at least that "
        "of the lower end.",
    ),
)
def greatest_static_pressure(facts: Facts) -> Numbers:
    shut = subtract(_headroom(facts), facts.numbers("line.rise")).without(
        np.isfinite(_breaks(facts)), _BROKEN
    )
    ends = _by_drive(facts, shut, _at_the_pump(facts, facts.numbers("line.static_head")))
    return _peak(facts, facts.numbers("profile_point.static_pressure"), ends)


@fact(
    "line.least_pressure",
    PRESSURE,
    Text("menor presión de trabajo", "least working pressure"),
    method=Text("La menor del perfil con el gasto de diseño.", "The least on the profile at design flow."),
)
def least_pressure(facts: Facts) -> Numbers:
    along, end = (negative(facts.numbers(path)) for path in ("profile_point.pressure", "line.end_pressure"))
    peak = _peak(facts, along, end)
    return replace(negative(peak), spot=peak.spot)


@fact(
    "line.clearing_head",
    HEAD,
    Text("carga para librar el perfil", "head to clear the profile"),
    method=Text(
        "Lo que hay que añadir al nivel del origen para que la piezométrica no corte el perfil.",
        "What must be added to the source's level for the grade line not to cut the profile.",
    ),
)
def clearing_head(facts: Facts) -> Numbers:
    needed = add(facts.numbers("profile_point.level"), _lost_to(facts, "profile_point"))
    return subtract(_peak(facts, needed), _source_level(facts))
