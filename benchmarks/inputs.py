"""The generated inputs. Each is the same from run to run."""

import csv
import math
import random
import re
from collections.abc import Iterable
from pathlib import Path

SANTA_RITA = Path(__file__).resolve().parents[1] / "examples" / "santa-rita"

_DISTRICT = 25  # Junctions along each side of a district.
_DRAINS = {
    "sewer": "contribution: 150 L/hab/día, toilet_flush: 6 L, population: 40000, population_by_length: yes",
    "storm": "catchments: areas.csv,"
    " rain_curve: [{duration: 5 min, intensity: 90 mm/h}, {duration: 2000 h, intensity: 1 mm/h}]",
}
_FIGURE = re.compile(r"(?<=: )[0-9.]+(?= (?:ha|lps|m3|m|mca)\b)|(?<=population: )[0-9]+")


def _write(path: Path, *lines: str | Iterable[str]) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    text = "\n".join(part if isinstance(part, str) else "\n".join(part) for part in lines)
    path.write_text(text + "\n", encoding="utf-8")
    return path


def network(path: Path, junctions: int, district: int = _DISTRICT) -> Path:
    """An EPANET model of one town: square districts of streets, each fed from a trunk main."""
    chance = random.Random(junctions)
    per_row = math.ceil(math.sqrt(junctions / district**2))
    nodes, pipes, points = [], [], ["R -100 0"]

    def pipe(start: str, end: str, length: float, diameter: float) -> None:
        pipes.append(f"P{len(pipes)} {start} {end} {length:.1f} {diameter:g} 140")

    for at in range(junctions):
        block, within = divmod(at, district**2)
        (north, east), (y, x) = divmod(block, per_row), divmod(within, district)
        nodes.append(f"J{at} {chance.uniform(0, 12):.2f} {chance.uniform(0.02, 0.12):.3f}")
        points.append(f"J{at} {100 * (east * district + x)} {100 * (north * district + y)}")
        if x:
            pipe(f"J{at - 1}", f"J{at}", chance.uniform(80, 120), 101.6 if y else 254)
        if y and (x % 2 == 0 or junctions < district**2):
            pipe(f"J{at - district}", f"J{at}", chance.uniform(80, 120), 101.6 if x else 254)
        if not within:
            feeder = at - district**2 * (1 if east else per_row)
            pipe(f"J{feeder}" if block else "R", f"J{at}", 100 * district, 914.4 if east else 1524)
    return _write(
        path,
        *("[JUNCTIONS]", nodes, "[RESERVOIRS]", "R 45", "[PIPES]", pipes, "[COORDINATES]", points),
        *("[OPTIONS]", "Units LPS", "Headloss H-W", "[END]"),
    )


def drain(folder: Path, works: str, size: int) -> Path:
    """A `sewer` or a `storm` drain that is one chain of reaches: the deepest tree there is."""
    _write(folder / "manholes.csv", "id,invert level (m)", (f"{i},{(size - i) / 4}" for i in range(size + 1)))
    _write(
        folder / "reaches.csv",
        "from,to,length (m),diameter (cm),material",
        (f"{i},{i + 1},50,{30 + 15 * (8 * i // size)},pvc" for i in range(size)),
    )
    _write(
        folder / "areas.csv",
        "id,manhole,area (m2),C,flow length (m),drop (m)",
        (f"{i},{i},20,0.5,50,0.5" for i in range(size)),
    )
    lists = "manholes: manholes.csv, reaches: reaches.csv"
    return _write(folder / "project.yaml", f"{works}: {{{lists}, {_DRAINS[works]}}}")


def archive(folder: Path, size: int) -> Path:
    """Projects like Santa Rita, each with its own population, flows, lengths, levels and demands."""
    project = (SANTA_RITA / "project.yaml").read_text(encoding="utf-8")
    tables = {
        path.name: list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        for path in sorted(SANTA_RITA.glob("*.csv"))
    }
    chance = random.Random(size)

    def varied(figure: str) -> str:
        value = float(figure) * chance.uniform(1.0, 1.2)
        return f"{value:.3f}" if "." in figure else f"{value:.0f}"

    for number in range(size):
        home = folder / f"{number // 100:03}" / f"{number:05}"
        _write(home / "project.yaml", _FIGURE.sub(lambda match: varied(match[0]), project))
        for name, (headings, *rows) in tables.items():
            changed = [heading.startswith(("elevation", "demand", "length")) for heading in headings]
            lines = (
                ",".join(
                    varied(cell) if cell and vary else cell for cell, vary in zip(row, changed, strict=True)
                )
                for row in rows
            )
            _write(home / name, ",".join(headings), lines)
    return folder
