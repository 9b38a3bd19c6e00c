"""Write a project of one chain of reaches: python benchmarks/drain_chain.py sewer|storm REACHES FOLDER."""

import sys
from collections.abc import Iterable
from pathlib import Path

PROJECTS = {
    "sewer": "contribution: 150 L/hab/día, toilet_flush: 6 L, population: 40000, population_by_length: yes",
    "storm": "catchments: areas.csv,"
    " rain_curve: [{duration: 5 min, intensity: 90 mm/h}, {duration: 2000 h, intensity: 1 mm/h}]",
}


def main(works: str, size: int, folder: Path) -> None:
    def write(name: str, heading: str, rows: Iterable[str]) -> None:
        (folder / name).write_text("\n".join([heading, *rows, ""]), encoding="utf-8")

    folder.mkdir(parents=True, exist_ok=True)
    write("manholes.csv", "id,invert level (m)", (f"{i},{(size - i) / 4}" for i in range(size + 1)))
    write(
        "reaches.csv",
        "from,to,length (m),diameter (cm),material",
        (f"{i},{i + 1},50,{30 + 15 * (8 * i // size)},pvc" for i in range(size)),
    )
    write(
        "areas.csv",
        "id,manhole,area (m2),C,flow length (m),drop (m)",
        (f"{i},{i},20,0.5,50,0.5" for i in range(size)),
    )
    lists = "manholes: manholes.csv, reaches: reaches.csv"
    write("project.yaml", "norms: [ntc]", [f"{works}: {{{lists}, {PROJECTS[works]}}}"])


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), Path(sys.argv[3]))
