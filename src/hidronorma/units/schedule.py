"""Hours of the day as people write them: `0-24`, `22 a 6`, `4:30-10, 14-20 h`."""

import re

from hidronorma.problems import RefusedError
from hidronorma.text import Text, plain, quoted

# Windows of (start, end) in hours. One that crosses midnight ends before it starts.
Schedule = tuple[tuple[float, float], ...]

_TIME = r"([0-9]{1,2}(?:\.[0-9]+)?)(?::([0-5][0-9]))? ?(?:h|hr|hrs|horas)?\.?"
_WINDOW = re.compile(rf"(?:de |from )?(?:las )?{_TIME} ?(?:-|–|—|a las|a|to) ?{_TIME}")


def read_schedule(text: str) -> Schedule:
    refusal = RefusedError(
        Text("{t} no es un horario.", "{t} is not a schedule.").format(t=quoted(text)),
        Text(
            "Escriba las horas de inicio y fin, sin traslapes: 0-24, 22 a 6 o 4-10, 14-20.",
            "Write start and end hours that do not overlap: 0-24, 22 to 6 or 4-10, 14-20.",
        ),
    )
    if re.fullmatch(r"(las )?24 ?(h|hr|hrs|horas|hours)\.?", plain(text[:500]).strip()):
        return ((0.0, 24.0),)
    windows = []
    for part in re.split(r"[,;]| y | and ", " ".join(plain(text[:500]).split())):
        match = _WINDOW.fullmatch(part.strip())
        if not match:
            raise refusal
        start, end = (float(match[i]) + int(match[i + 1] or 0) / 60 for i in (1, 3))
        if start > 24 or end > 24 or start == end or (start, end) == (24, 0):
            raise refusal
        windows.append((start % 24, end or 24.0))
    spans = sorted(s for a, b in windows for s in ([(a, b)] if a < b else [(a, 24.0), (0.0, b)]))
    if any(spans[i][1] > spans[i + 1][0] for i in range(len(spans) - 1)):
        raise refusal
    return tuple(sorted(windows))
