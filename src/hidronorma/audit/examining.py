"""What a worker does with one file."""

import datetime
import gc
import hashlib
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from hidronorma.api import prepare
from hidronorma.audit import recognising
from hidronorma.audit.records import Record, printable, unchecked
from hidronorma.audit.summary import summarise
from hidronorma.memory import YOUNG_OBJECTS
from hidronorma.output import write_atomically
from hidronorma.problems import InputError, Place, Problem
from hidronorma.readers.load import Submission, load
from hidronorma.report.files import render, writing
from hidronorma.rulebook.loading import Library
from hidronorma.text import Text, plain

REPORT_NAME = re.compile(r"[a-z0-9-]*-[0-9a-f]{12}\.html")
ERRORS_KEPT = 20


@dataclass(frozen=True)
class Options:
    """`reports` is the folder for each project's own report; without it, none is written."""

    root: Path
    today: datetime.date
    norms: tuple[str, ...] = ()
    rules: tuple[Path, ...] = ()
    system: str | None = None
    language: str = "es"
    reports: Path | None = None


@dataclass(frozen=True)
class Task:
    path: str
    known: bytes | None = None  # Its record from an earlier audit.
    names_only: bool = False  # It could not be checked; only the files that it names are wanted.


def report_name(path: str) -> str:
    """A name that any file system takes, and that no other project of the archive has."""
    words = re.sub(r"[^a-z0-9]+", "-", plain(path.rpartition(".")[0]))[-50:].strip("-")
    return f"{words or 'p'}-{hashlib.sha256(path.encode()).hexdigest()[:12]}.html"


def _digest(path: Path) -> str | None:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def _in_force(record: Record, day: datetime.date) -> list[tuple[bool, bool]]:
    return [(start <= day, end is None or day <= end) for start, end in record.terms]


class Examiner:
    """Lives as long as its worker, so each pack is loaded once."""

    def __init__(self, options: Options) -> None:
        self.options, self.library = options, Library(options.rules)
        for name in (*options.norms, *self.library.own):
            self.library.get(name)
        gc.set_threshold(YOUNG_OBJECTS)
        gc.freeze()  # The packs stay for good; the collector need not go over them again.

    def __call__(self, task: Task) -> bytes | None:
        """The file's record, or None where the known one still stands."""
        path, shown = self.options.root / task.path, printable(task.path)
        if task.names_only:
            return Record(inputs=dict.fromkeys(recognising.files_named(path), "")).to_json()
        if task.known and self._stands(task.known, path, shown):
            return None
        try:
            return self._examine(path, shown).to_json()
        except InputError as error:
            problems = error.problems[:ERRORS_KEPT]
            if more := len(error.problems) - len(problems):
                problems.append(Problem(None, Text("… y {n} más.", "… and {n} more.").format(n=more)))
            return unchecked(shown, problems).to_json()

    def _stands(self, known: bytes, path: Path, shown: str) -> bool:
        options = self.options
        try:
            record = Record.from_json(known)
            if any(self.library.get(pack.id).pack.digest != pack.sha256 for pack in record.packs):
                return False
        except (ValueError, InputError):
            return False
        if record.day is None or _in_force(record, record.day) != _in_force(record, options.today):
            return False
        if options.reports and record.entry:
            report = options.reports / report_name(shown)
            if record.report != (options.language, _digest(report)):
                return False
        return all(_digest(path.parent / name) == digest for name, digest in record.inputs.items())

    def _examine(self, path: Path, shown: str) -> Record:
        if recognising.is_output(path):
            return Record(skip="output")
        if path.suffix.lower() == ".txt" and not recognising.is_model(path):
            return Record(skip="other")
        try:
            submission = load(path, system=self.options.system)
        except InputError:
            if recognising.is_meant_as_project(path):
                raise
            return Record(skip="unrelated")
        return self._check(submission, shown)

    def _check(self, submission: Submission, shown: str) -> Record:
        options = self.options
        check = prepare(submission, self.library, options.norms, options.today)
        result = check.run(brief=not options.reports)
        record = summarise(shown, result)
        record.day = options.today  # Only a record that has a day is used again.
        record.terms = [(grant.date, grant.expiry) for grant in submission.project.authorizations or []]
        if options.reports:
            from hidronorma.engine.annexing import add_annex

            content = render(add_annex(result, check), ".html", options.language)
            with writing(report := options.reports / report_name(shown)):
                write_atomically(report, content)
            record.report = (options.language, hashlib.sha256(content).hexdigest())
        return record


def lost(path: str, kind: str, detail: str) -> Record:
    """The record of a file whose worker gave no answer."""
    alone = Text("Revíselo por separado con «hidronorma check».", "Check it alone with «hidronorma check».")
    cause, remedy = {
        "timeout": (
            Text("la revisión no terminó en {d} s.", "the check did not end within {d} s."),
            Text("Dé más tiempo con --timeout.", "Allow more time with --timeout."),
        ),
        "crash": (
            Text(
                "el proceso que lo revisaba se cerró de golpe (código {d}).",
                "the process that was checking it died (code {d}).",
            ),
            alone,
        ),
        "exception": (Text("error interno de hidronorma: {d}.", "internal error of hidronorma: {d}."), alone),
    }[kind]
    shown = printable(path)
    place = Place(shown.rpartition("/")[2])
    return unchecked(shown, [Problem(place, cause.format(d=printable(detail)), remedy)])
