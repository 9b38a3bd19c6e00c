"""Whether the water gets over a line's high points, and whether the line goes on in another."""

import numpy as np

from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Gap, Truths, merge
from hidronorma.facts.logic import LEVEL_TOLERANCE
from hidronorma.facts.ranges import gathered
from hidronorma.facts.store import Facts
from hidronorma.facts.water.line_tracks import by_line, gaps_by_row, onward
from hidronorma.project.valves import station_text
from hidronorma.text import Text

_CUT = Text(
    "En {s} el tubo queda {h} m por encima de la línea piezométrica: el gasto de diseño puede no pasar.",
    "At {s} the pipe lies {h} m above the grade line: the design flow may not get through.",
)


@fact(
    "line.clears_profile",
    bool,
    Text("la piezométrica libra el perfil", "the grade line clears the profile"),
    method=Text(
        "Ningún punto dado del perfil tiene presión negativa. Si alguno la tiene, queda a revisión.",
        "No point given of the profile has a negative pressure. If one has, it is left for review.",
    ),
)
def clears_profile(facts: Facts) -> Truths:
    pressure, stations = facts.numbers("profile_point.pressure"), facts.numbers("profile_point.station")
    doubtful, cut = pressure.low < -LEVEL_TOLERANCE, pressure.high < -LEVEL_TOLERANCE
    clear, reasons = [], []
    for _, rows in by_line(facts, "profile_point"):
        clear.append(not doubtful[rows].any())
        own = []
        if cut[rows].any():
            worst = rows[pressure.high[rows].argmin()]
            text = _CUT.format(s=station_text(stations.value[worst]), h=f"{-pressure.high[worst]:.2f}")
            own.append(Gap("ambiguous", text=text))
        reasons.append(own)
    if not all(track.line.profile for track, _ in by_line(facts, "profile_point")):
        facts.assume(
            Text(
                "En una línea sin perfil, la carga se revisa entre sus extremos, no en sus puntos altos.",
                "On a line with no profile, the head is checked between its ends, not at its high points.",
            )
        )
    owner, size = facts.rows("profile_point.line").index, facts.size("line")
    unsure = gathered(merge(pressure.gaps, where=doubtful & ~cut), owner, size)
    return Truths(np.array(clear, bool), np.zeros(size, bool), gaps=merge(gaps_by_row(reasons), unsure))


@fact(
    "line.is_continued",
    bool,
    Text("otra línea la continúa", "another line continues it"),
    method=Text(
        "Una línea de igual función empieza en el cadenamiento en que solo esta termina.",
        "A line of the same role starts at the station where this one alone ends.",
    ),
)
def is_continued(facts: Facts) -> Truths:
    return Truths.of(facts.shared(onward) >= 0)
