"""What is wrong with an input: where, why, and what to do."""

from collections.abc import Iterable
from dataclasses import dataclass

from hidronorma.text import Text, both, closest, quoted


@dataclass(frozen=True, slots=True)
class Place:
    """Where something is written: a line of a text file, or a cell such as `Nudos!B4`."""

    file: str
    line: int | None = None
    cell: str | None = None

    @property
    def text(self) -> Text:
        if self.cell:
            return Text(f"{self.file}, celda {self.cell}", f"{self.file}, cell {self.cell}")
        if self.line:
            return Text(f"{self.file}, línea {self.line}", f"{self.file}, line {self.line}")
        return both(self.file)


@dataclass(frozen=True, slots=True)
class Problem:
    """An error that stops a check, or a notice that does not."""

    place: Place | None
    cause: Text
    remedy: Text | None = None

    def say(self, language: str) -> str:
        where = f"{self.place.text[language]}: " if self.place else ""
        return where + self.cause[language] + (f" {self.remedy[language]}" if self.remedy else "")


class InputError(Exception):
    """Bad input. It holds every problem found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.say("en") for problem in self.problems)


class RefusedError(ValueError):
    """One value cannot be accepted. The caller knows where it stands."""

    def __init__(self, cause: Text, remedy: Text | None = None) -> None:
        super().__init__(cause.en)
        self.cause = cause
        self.remedy = remedy

    def at(self, place: Place | None, subject: Text | str | None = None) -> Problem:
        return Problem(place, both(subject) + ": " + self.cause if subject else self.cause, self.remedy)


def suggestion(word: str, candidates: Iterable[str], otherwise: Text | None = None) -> Text:
    """The remedy for a word that is not one of the candidates."""
    options = list(dict.fromkeys(candidates))
    if near := closest(word, options):
        return Text("¿Quiso decir {w}?", "Did you mean {w}?").format(w=quoted(near))
    shown = ", ".join(options[:40]) + (", …" if len(options) > 40 else "")
    return otherwise or Text("Use uno de estos: {o}.", "Use one of these: {o}.").format(o=shown)
