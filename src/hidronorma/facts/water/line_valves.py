"""Whether a line has valves where its profile calls for them, and how far apart they stand."""

from collections.abc import Callable
from functools import partial

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Greatest, Numbers, failure, missing
from hidronorma.facts.ranges import first, is_given, select
from hidronorma.facts.store import Facts
from hidronorma.facts.water.line_tracks import (
    NEAR,
    PROMINENCE,
    Figure,
    Places,
    Track,
    by_line,
    column_of,
    onward,
    tracks,
)
from hidronorma.hydraulics import profile
from hidronorma.project.valves import station_text
from hidronorma.text import Text
from hidronorma.units.magnitudes import COUNT, HEAD, LENGTH, NOMINAL_SIZE, SLOPE

_LISTED = 12  # Stations named in a finding.
_NOISE = 1e-6  # Absorbs the rounding of a change of units, m.
_SLIGHT = Gap(
    "ambiguous",
    text=Text(
        "El punto sin válvula sube o baja menos de {p} m; la norma no dice desde cuánto cuenta.",
        "The point without a valve rises or falls less than {p} m; the norm does not say from what "
        "size it counts.",
    ).format(p=PROMINENCE),
)
_AT_A_JOINT = Gap(
    "ambiguous",
    text=Text(
        "La unión con la línea siguiente es un punto alto o bajo sin válvula: la necesita, salvo que ahí "
        "haya un tanque o una caja.",
        "The joint with the next line is a high or low point with no valve: it needs one, unless a tank or "
        "a box stands there.",
    ),
)
_AT_THE_TOP = failure(
    Text(
        "El desagüe está en lo más alto de su tramo: no lo vacía.",
        "The drain is at the top of its stretch: it cannot empty it.",
    )
)
_TOLERANCES = Text(
    "Una válvula a {d} m o menos de un punto alto o bajo cuenta como suya, y uno de menos de {p} m "
    "de desnivel "
    "queda a revisión. Esas tolerancias son de hidronorma, no de la norma.",
    "A valve within {d} m of a high or low point counts as its own, and a point that rises or falls "
    "less than "
    "{p} m is left for review. Those tolerances are hidronorma's, not the norm's.",
).format(d=f"{NEAR:g}", p=PROMINENCE)

Finder = Callable[[Track], Places]


def air_valves(track: Track) -> Places:
    """A release valve admits no air, so it does not count."""
    return track.places("air_vacuum", "air_combined")


def drain_valves(track: Track) -> Places:
    return track.places("drain")


def combined_valves(track: Track) -> Places:
    """Combined valves, and air and vacuum valves with a release valve beside them."""
    large, small = air_valves(track), track.places("air_release", "air_combined")

    def paired(these: Floats, those: Floats) -> Floats:
        return these[profile.distance_to_nearest(those, these) <= NEAR + _NOISE]

    gaps = [*large.gaps, *small.gaps]
    return Places(
        paired(large.sure, small.sure),
        paired(large.possible, small.possible),
        large.unplaced + small.unplaced,
        gaps,
    )


def _unserved(track: Track, find: Finder, sign: int, only_extreme: bool) -> Figure:
    points = (profile.summits if sign > 0 else profile.dips)(track.stations, track.levels)
    valves = find(track)
    wanted: Mask = np.ones(len(points), bool)
    if only_extreme and len(points):
        wanted = sign * points.level >= (sign * points.level).max() - _NOISE

    def bare(stations: Floats) -> Mask:
        return wanted & (profile.distance_to_nearest(stations, points.start, points.end) > NEAR + _NOISE)

    perhaps, marked = bare(valves.sure), points.prominence >= PROMINENCE - _NOISE
    # A point whose level is missing, or the part not surveyed, may hold the true summit.
    doubtful = len(track.stations) < len(track.line.profile or []) or (only_extreme and bool(track.gaps))
    certain = bare(valves.possible) & marked & (not doubtful)
    low = max(certain.sum() - valves.unplaced, 0)
    gaps = [*track.gaps, *(valves.gaps if perhaps.any() or track.gaps else [])]
    gaps += [_SLIGHT] if (perhaps & ~marked).any() else []
    named = points.station[certain if low else perhaps]
    spot = ", ".join(map(station_text, named[:_LISTED])) + (", …" if len(named) > _LISTED else "")
    return Figure(low, np.inf if track.gaps else perhaps.sum(), gaps, spot or None)


def _bare_joint(track: Track, after: Track, find: Finder, sign: int) -> bool:
    """Whether two lines meet at a summit or dip that has no valve on either of them."""
    if track.gaps or after.gaps:
        return False
    points = (profile.summits if sign > 0 else profile.dips)(
        np.concatenate([track.stations, after.stations - after.stations[0] + track.stations[-1]]),
        np.concatenate([track.levels, after.levels]),
    )
    here = (points.start <= track.stations[-1] + _NOISE) & (points.end >= track.stations[-1] - _NOISE)
    valves = np.concatenate([find(track).sure, find(after).sure - after.stations[0] + track.stations[-1]])
    return bool(
        (here & (profile.distance_to_nearest(valves, points.start, points.end) > NEAR + _NOISE)).any()
    )


def unserved(facts: Facts, find: Finder, sign: int, only_extreme: bool) -> Numbers:
    lines = facts.shared(tracks)
    if any(len(track.stations) for track in lines):
        facts.assume(_TOLERANCES)
    figures = []
    for track, row in zip(lines, facts.shared(onward), strict=True):
        figure = _unserved(track, find, sign, only_extreme)
        if row >= 0 and _bare_joint(track, lines[row], find, sign):
            spot = figure.spot or station_text(track.end)
            figure = Figure(figure.low, figure.high + 1, [*figure.gaps, _AT_A_JOINT], spot)
        figures.append(figure)
    return column_of(figures)


def _runs(track: Track, valves: Floats, skipped: tuple[str | None, ...]) -> tuple[Floats, Floats]:
    """The start and length of each run with no valve. On those terrains, a run has no length."""
    begins, marks = track.terrain()
    counted = np.array([mark not in skipped for mark in marks])
    changes = begins[1:][counted[1:] != counted[:-1]]
    runs = profile.gaps(np.concatenate([valves, changes]), track.start, track.end)
    return runs.start, runs.length * counted[np.searchsorted(begins, runs.start, "right") - 1]


def _spacing(track: Track, find: Finder, skipped: tuple[str | None, ...]) -> Figure:
    if not track.end > track.start:
        return Figure(0, np.inf, [missing("line.length")])
    valves = find(track)
    (starts, lengths), (_, at_most) = (_runs(track, x, skipped) for x in (valves.possible, valves.sure))
    at, spot = int(lengths.argmax()), None
    if lengths[at] > 0 and not valves.unplaced:
        runs = [
            (f"{station_text(start)} – {station_text(start + length)}", length)
            for start, length in zip(starts.tolist(), lengths.tolist(), strict=True)
        ]
        spot = Greatest(runs.pop(at)[0], tuple(runs))
    return Figure(lengths[at] / (1 + valves.unplaced), at_most.max(), valves.gaps, spot)


def spacing(facts: Facts, find: Finder, skipped: tuple[str | None, ...]) -> Numbers:
    return column_of(_spacing(track, find, skipped) for track in facts.shared(tracks))


for _name, _find, _sign, _only, _label in (
    (
        "summits_without_air_valve",
        air_valves,
        1,
        False,
        Text(
            "puntos altos sin válvula de admisión y expulsión de aire",
            "high points with no air and vacuum valve",
        ),
    ),
    (
        "summits_without_combined_valve",
        combined_valves,
        1,
        False,
        Text("puntos altos sin válvula de aire combinada", "high points with no combined air valve"),
    ),
    (
        "top_summits_without_air_valve",
        air_valves,
        1,
        True,
        Text(
            "puntos más altos sin válvula de admisión y expulsión de aire",
            "highest points with no air and vacuum valve",
        ),
    ),
    (
        "dips_without_drain",
        drain_valves,
        -1,
        False,
        Text("puntos bajos sin desagüe", "low points with no drain"),
    ),
    (
        "bottom_dips_without_drain",
        drain_valves,
        -1,
        True,
        Text("puntos más bajos sin desagüe", "lowest points with no drain"),
    ),
):
    fact(
        f"line.{_name}",
        COUNT,
        _label,
        method=Text(
            "Se cuentan los máximos o mínimos del perfil, salvo sus extremos, sin esa válvula cerca.",
            "The profile's maxima or minima, other than its ends, with no such valve near are counted.",
        ),
    )(partial(unserved, find=_find, sign=_sign, only_extreme=_only))

_RUN = Text(
    "mayor tramo sin válvula de admisión y expulsión de aire", "longest run with no air and vacuum valve"
)
for _name, _find, _skipped, _label in (
    ("air_valve_gap", air_valves, (), _RUN),
    (
        "combined_valve_gap",
        combined_valves,
        (),
        Text("mayor tramo sin válvula de aire combinada", "longest run with no combined air valve"),
    ),
    (
        "air_valve_gap_unless_rugged",
        air_valves,
        ("rugged",),
        _RUN + Text(", salvo en terreno accidentado", ", rugged ground apart"),
    ),
    (
        "air_valve_gap_where_flat",
        air_valves,
        ("rugged", None),
        _RUN + Text(", en terreno plano", ", on flat ground"),
    ),
):
    fact(
        f"line.{_name}",
        LENGTH,
        _label,
        method=Text(
            "La mayor distancia entre válvulas seguidas, o entre un extremo de la línea y la más cercana.",
            "The greatest distance between successive valves, or from an end of the line to the nearest.",
        ),
    )(partial(spacing, find=_find, skipped=_skipped))


@fact(
    "valve.size",
    NOMINAL_SIZE,
    Text("diámetro de la válvula", "valve size"),
    method=Text(
        "El de la válvula; en una de seccionamiento, si falta, el de su línea o tramo.",
        "The valve's; for an isolation valve that gives none, that of its line or pipe.",
    ),
)
def size(facts: Facts) -> Numbers:
    own = facts.numbers("valve.diameter")
    carrier = first(facts.numbers("valve.pipe.diameter"), facts.numbers("valve.line.diameter"))
    inherits = ~is_given(own) & is_given(carrier) & facts.labels("valve.kind").among("isolation").yes
    if inherits.any():
        facts.assume(
            Text(
                "Una válvula de seccionamiento sin diámetro tiene el de su línea o tramo.",
                "An isolation valve with no diameter has that of its line or pipe.",
            )
        )
    return select(inherits, carrier, own)


@fact(
    "line.steepest_slope",
    SLOPE,
    Text("pendiente más fuerte", "steepest slope"),
    method=Text(
        "La mayor entre puntos seguidos del perfil, hasta 1; se omiten los escalones verticales.",
        "The greatest between successive points of the profile, up to 1; vertical steps are left out.",
    ),
)
def steepest_slope(facts: Facts) -> Numbers:
    def steepest(track: Track) -> Figure:
        run, rise = np.diff(track.stations), np.abs(np.diff(track.levels))
        slope = min(float((rise[run > 0] / run[run > 0]).max(initial=0)), 1.0)
        return Figure(slope, 1.0 if track.gaps else slope, track.gaps)

    return column_of(map(steepest, facts.shared(tracks)))


def _basins(facts: Facts) -> tuple[Numbers, Numbers]:
    """For each valve, the length between the summits on either side, and its depth below the higher."""
    absent = Figure(np.nan, np.nan, [])
    lengths, depths = [absent] * facts.size("valve"), [absent] * facts.size("valve")
    stations = facts.numbers("valve.station").value
    for track, rows in by_line(facts, "valve"):
        summits, unknown = profile.summits(track.stations, track.levels), track.gaps
        edges = np.array(
            [track.start, *summits.station[summits.prominence >= PROMINENCE - _NOISE], track.end]
        )
        for row, station in zip(rows, stations[rows], strict=True):
            if gaps := unknown or ([missing("valve.station")] if np.isnan(station) else []):
                lengths[row] = depths[row] = Figure(np.nan, np.nan, gaps)
                continue
            after = int(np.clip(np.searchsorted(edges, station), 1, len(edges) - 1))
            left, right, own = np.interp(
                [edges[after - 1], edges[after], station], track.stations, track.levels
            )
            length, depth = edges[after] - edges[after - 1], max(left, right, own) - own
            lengths[row], depths[row] = Figure(length, length, []), Figure(depth, depth, [])
    return column_of(lengths), column_of(depths)


@fact(
    "valve.drained_length",
    LENGTH,
    Text("longitud que vacía el desagüe", "length that the drain empties"),
    method=Text(
        "Entre los puntos altos, o los extremos, a cada lado.",
        "Between the high points, or the ends, on either side.",
    ),
)
def drained_length(facts: Facts) -> Numbers:
    return facts.shared(_basins)[0]


@fact(
    "valve.drain_head",
    HEAD,
    Text("carga sobre el desagüe", "head on the drain"),
    method=Text(
        "El desnivel desde lo más alto del tramo que vacía.",
        "The fall from the top of the stretch that it empties.",
    ),
)
def drain_head(facts: Facts) -> Numbers:
    head = facts.shared(_basins)[1]
    return head.without(head.value <= _NOISE, _AT_THE_TOP)
