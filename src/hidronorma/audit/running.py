"""An audit, from a folder to its portfolio."""

import os
from collections.abc import Callable, Collection, Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from pathlib import Path

from hidronorma.audit.examining import REPORT_NAME, Examiner, Options, Task, lost, report_name
from hidronorma.audit.journal import Journal, journal_file
from hidronorma.audit.pool import Lost, Pool
from hidronorma.audit.portfolio import Portfolio
from hidronorma.audit.records import Record, printable, unchecked
from hidronorma.audit.walking import identity, walk
from hidronorma.problems import InputError, Place, Problem, RefusedError
from hidronorma.readers.load import SYSTEMS
from hidronorma.rulebook.loading import Library
from hidronorma.text import Text

Progress = Callable[[int, int], None]  # Files done, and files in all.

_MOST_JOBS = 60  # Windows waits on no more at once.
_UNREADABLE = Problem(
    None,
    Text("no se puede leer esta carpeta.", "this folder cannot be read."),
    Text("Revise sus permisos.", "Check its permissions."),
)


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def _settings(options: Options) -> list[object]:
    """What every verdict depends on besides its own files and packs. Bad arguments are refused here."""
    if not options.root.is_dir():
        cause = Text("no es una carpeta.", "it is not a folder.")
        remedy = Text(
            "Indique la carpeta que contiene los proyectos.", "Name the folder that holds the projects."
        )
        raise InputError([Problem(Place(str(options.root)), cause, remedy)])
    try:
        system = SYSTEMS.read(options.system) if options.system else None
    except RefusedError as refusal:
        raise InputError([refusal.at(None, "--system")]) from None
    library = Library(options.rules)
    chosen, own = ([library.get(name).id for name in names] for names in (options.norms, library.own))
    return [identity(options.root), chosen, own, sorted(library.folders), system]


class _Audit:
    def __init__(self, options: Options, journal: Journal, pool: Pool[Task, bytes | None]) -> None:
        self.root, self.journal, self.pool = options.root, journal, pool
        self.portfolio = Portfolio(options.root, journal, options.reports)
        self.named_by: dict[str, str] = {}  # For each file that a project refers to, that project.
        self.projects: list[str] = []

    def _note(self, path: str, record: Record) -> None:
        if record.skip:
            self.portfolio.skipped[path] = record.skip
            return
        self.projects.append(path)
        file = self.root / path
        own = identity(file)
        for name in record.inputs:
            if (other := identity(file.parent / name)) != own and self.named_by.get(own) != other:
                self.named_by[other] = own

    def examine(self, paths: list[str], fresh: bool) -> Iterator[None]:
        """Check some files, yielding as each one is done."""
        faulty: list[str] = []
        tasks = (Task(path, None if fresh else self.journal.get(path)) for path in paths)
        for task, answer in self.pool.run(tasks):
            if isinstance(answer, Lost):
                answer = lost(task.path, answer.kind, answer.detail).to_json()
            if answer:
                self.journal.put(task.path, answer)
            else:
                self.portfolio.resumed += 1
            record = Record.from_json(answer or task.known or b"")
            self._note(task.path, record)
            if record.entry and record.entry.errors and not task.path.lower().endswith(".inp"):
                faulty.append(task.path)
            yield
        # A task apart, so that even a project that took its worker down keeps its tables and models.
        for task, answer in self.pool.run(Task(path, names_only=True) for path in faulty):
            if isinstance(answer, bytes):
                self._note(task.path, Record.from_json(answer))

    def is_named(self, path: str) -> bool:
        return identity(self.root / path) in self.named_by

    def conclude(self) -> Portfolio:
        portfolio = self.portfolio
        for path in sorted(set(self.projects)):
            if not self.is_named(path):  # A workbook may have turned out to be another one's table.
                portfolio.add(path)
        portfolio.skipped = {p: why for p, why in sorted(portfolio.skipped.items()) if not self.is_named(p)}
        portfolio.parts = self.named_by.keys()
        portfolio.rank()
        return portfolio


def _clear_stale(portfolio: Portfolio, folder: Path) -> None:
    """Remove our reports of projects that are gone or could not be checked this time."""
    current = {report_name(printable(row.path)) for row in portfolio.rows if row.status != "error"}
    with suppress(OSError):
        for file in folder.iterdir():
            if REPORT_NAME.fullmatch(file.name) and file.name not in current:
                file.unlink()


@contextmanager
def audit(
    options: Options,
    *,
    jobs: int | None = None,
    timeout: float = 300,
    fresh: bool = False,
    leave: Collection[Path] = (),
    progress: Progress = lambda done, total: None,
) -> Iterator[Portfolio]:
    """Check every project under `options.root`, but for the paths in `leave`.

    The portfolio can be read until the `with` ends. Workers are spawned, so a script that calls this needs
    the `if __name__ == "__main__"` guard.
    """
    settings = _settings(options)
    listing = walk(options.root, [*leave, *([options.reports] if options.reports else [])])
    done, total = 0, sum(map(len, listing.rounds))
    with closing(Journal(journal_file(settings))) as journal:
        pool = Pool[Task, bytes | None](partial(Examiner, options), min(jobs or cores(), _MOST_JOBS), timeout)
        run = _Audit(options, journal, pool)
        run.portfolio.skipped = listing.skipped
        with closing(pool):
            for paths in listing.rounds:
                unclaimed = [path for path in paths if not run.is_named(path)]
                total -= len(paths) - len(unclaimed)
                progress(done, total)
                for _ in run.examine(unclaimed, fresh):
                    done += 1
                    progress(done, total)
        for folder in listing.unreadable:
            journal.put(folder, unchecked(printable(folder), [_UNREADABLE]).to_json())
            run.projects.append(folder)
        portfolio = run.conclude()
        if options.reports:
            _clear_stale(portfolio, options.reports)
        yield portfolio
