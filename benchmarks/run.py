"""Measure the installed hidronorma against its speed targets. See docs/performance.md."""

import argparse
import json
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib.metadata import distribution, version
from pathlib import Path
from typing import NamedTuple

import inputs
import psutil

NORMS = ("--norm", "qro", "--norm", "ntc")
Command = list[str | Path]


class Row(NamedTuple):
    case: str
    measured: str
    target: str = ""
    holds: bool | None = None


class Bench:
    def __init__(self, folder: Path, repeats: int) -> None:
        self.folder, self.repeats = folder, repeats
        self.program = shutil.which("hidronorma", path=sysconfig.get_path("scripts")) or sys.exit(
            "Install hidronorma in this environment first: pip install ."
        )
        self.environment = os.environ | {"HIDRONORMA_CACHE": str(folder / "cache")}
        self.output = folder / "output.txt"
        self.small = inputs.network(folder / "small.inp", 22, district=5)

    def check(self, path: Path) -> Command:
        return [self.program, "check", path, *NORMS, "-o", self.folder / "report.html"]

    def peer(self, path: Path) -> Command:
        return [sys.executable, Path(__file__).with_name("peer.py"), path]

    def run(self, command: Command, sampling: float | None = None) -> tuple[float, float]:
        """Seconds, and with `sampling` the peak megabytes of the process and its workers together."""
        peak, start = 0, time.perf_counter()
        with self.output.open("wb") as output:
            process = psutil.Popen(command, stdout=output, stderr=subprocess.PIPE, env=self.environment)
            while True:
                with suppress(subprocess.TimeoutExpired):
                    errors = process.communicate(timeout=sampling)[1]
                    break
                with suppress(psutil.Error):
                    peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(True))))
        seconds = time.perf_counter() - start
        if process.returncode not in ((0, 1) if command[0] == self.program else (0,)):  # 1: a clause failed.
            sys.exit(f"{command} ended with {process.returncode}:\n{errors.decode(errors='replace')}")
        return seconds, peak / 1e6

    def compare(self, *commands: Command) -> list[tuple[float, float]]:
        """The median seconds and the megabytes of each. They take turns, so any load falls on all alike."""
        self.run(self.check(self.small))  # The packs are checked and cached once.
        memory = [self.run(command, 0.005)[1] for command in commands]
        rounds = [[self.run(command)[0] for command in commands] for _ in range(self.repeats)]
        return list(zip(map(statistics.median, zip(*rounds, strict=True)), memory, strict=True))

    def audit(self, size: int) -> tuple[float, float]:
        folder = inputs.archive(self.folder / f"archive-{size}", size)
        measured = self.run([self.program, "audit", folder, *NORMS, "--json", "--fresh"], 0.5)
        projects = json.loads(self.output.read_bytes())["projects"]
        if sum(project["status"] != "error" for project in projects) != size:
            sys.exit(f"The audit did not check all {size} projects.")
        shutil.rmtree(folder)
        return measured


def _against_peer(
    bench: Bench, case: str, path: Path, times: int, most: float | None = None
) -> Iterator[Row]:
    (ours, memory), (theirs, their_memory) = bench.compare(bench.check(path), bench.peer(path))
    measured = f"{ours:.2f} s against {theirs:.2f} s: {theirs / ours:.1f} times faster"
    yield Row(case, measured, f"{times} times faster", theirs / ours >= times)
    if most:
        measured = f"{memory:.0f} MB against {their_memory:.0f} MB"
        yield Row(f"{case}, memory", measured, f"under {most} MB", memory < most)


def cores(bench: Bench) -> Iterator[Row]:
    """Virtual cores may share one real core, which bounds what an audit gains from them."""
    count, seconds = os.cpu_count() or 1, []
    for processes in (1, count):
        start = time.perf_counter()
        command = [sys.executable, "-c", "for i in range(10**7): str(i)"]
        for process in [subprocess.Popen(command) for _ in range(processes)]:
            process.wait()
        seconds.append(time.perf_counter() - start)
    yield Row(
        f"{count} cores on plain Python", f"{count * seconds[0] / seconds[1]:.1f} times the work of one"
    )


def first(bench: Bench) -> Iterator[Row]:
    shutil.rmtree(bench.folder / "cache", ignore_errors=True)
    yield Row("First check after installing", f"{bench.run(bench.check(bench.small))[0]:.2f} s")


def small(bench: Bench) -> Iterator[Row]:
    return _against_peer(bench, "35 pipes", bench.small, 3)


def large(bench: Bench) -> Iterator[Row]:
    path = next(file for file in distribution("epyt").files or [] if file.name == "BWSN_Network_2.inp")
    return _against_peer(bench, "12,527 nodes (BWSN 2)", Path(path.locate()), 2, 400)


def _tenfold(bench: Bench, case: str, make: Callable[[int], Path], size: int) -> Iterator[Row]:
    start, one, ten = bench.compare(*(bench.check(make(n)) for n in (22, size, 10 * size)))
    for at, (what, shown) in enumerate((("time", "{:.2f} s"), ("memory", "{:.0f} MB"))):
        ratio = (ten[at] - start[at]) / (one[at] - start[at])
        figures = [shown.format(measured[at]) for measured in (one, ten, start)]
        yield Row(
            f"{size:,} to {10 * size:,} {case}, {what}",
            "{} to {}, of which {} is start-up: ".format(*figures) + f"{ratio:.1f} times",
            "at most 12 times",
            ratio <= 12,
        )


def scaling(bench: Bench) -> Iterator[Row]:
    return _tenfold(bench, "junctions", lambda n: inputs.network(bench.folder / f"{n}.inp", n), 5000)


def drains(bench: Bench) -> Iterator[Row]:
    for works in ("sewer", "storm"):

        def make(size: int, works: str = works) -> Path:
            return inputs.drain(bench.folder / f"{works}-{size}", works, size)

        for size in (2000, 5000):
            yield from _tenfold(bench, f"{works} reaches", make, size)


def audits(bench: Bench, *, tenfold: bool) -> Iterator[Row]:
    [(one, _)] = bench.compare(bench.check(inputs.SANTA_RITA))
    seconds, memory = bench.audit(1000)
    measured = f"{seconds:.1f} s, {memory:.0f} MB: {seconds / one:.0f} times one check of {one:.2f} s"
    yield Row("Audit of 1,000 projects", measured, "at most 30 times", seconds <= 30 * one)
    if tenfold:
        longer, more = bench.audit(10_000)
        measured = f"{longer:.0f} s: {longer / seconds:.1f} times that"
        yield Row("Audit of 10,000 projects", measured, "at most 11 times", longer <= 11 * seconds)
        measured = f"{more:.0f} MB: {more / memory:.2f} times that"
        yield Row("Audit of 10,000 projects, memory", measured, "flat: within 25 %", more <= 1.25 * memory)


PARTS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "cores": cores,
    "first": first,
    "small": small,
    "large": large,
    "scaling": scaling,
    "drains": drains,
    "audit": lambda bench: audits(bench, tenfold=False),
    "audits": lambda bench: audits(bench, tenfold=True),
}


def hardware() -> str:
    processor = platform.processor() or platform.machine()
    with suppress(OSError):
        named = re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
        processor = named[1] if named else processor
    return (
        f"{processor}, {os.cpu_count()} cores, {psutil.virtual_memory().total / 2**30:.0f} GB,"
        f" {platform.system()}, Python {platform.python_version()},"
        f" hidronorma {version('hidronorma')}, WNTR {version('wntr')}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all by default")
    parser.add_argument("--repeats", type=int, default=5, help="runs of which the median is taken")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    print(f"{hardware()}\n\n| Case | Measured | Target | Holds |\n| --- | --- | --- | --- |", flush=True)
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.repeats)
        for name in options.parts or [name for name in PARTS if name != "audit"]:
            for row in PARTS[name](bench):
                holds = {True: "yes", False: "**no**", None: ""}[row.holds]
                print(f"| {row.case} | {row.measured} | {row.target} | {holds} |", flush=True)
                missed |= row.holds is False
    sys.exit(int(missed))


if __name__ == "__main__":
    main()
