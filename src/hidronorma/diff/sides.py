"""The two results to compare, each from a saved result or from checking a project."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hidronorma.api import prepare
from hidronorma.engine.result import FORMAT, VERDICTS, Result, worst
from hidronorma.problems import InputError, Place, Problem
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.load import Submission, load
from hidronorma.rulebook.loading import Library
from hidronorma.text import Text, quoted

_MAX_BYTES = 1_000_000_000  # A result that lists every element is far larger than its project.
_SAVE_AGAIN = Text(
    "Guárdelo de nuevo con «hidronorma check --all -o resultado.json».",
    "Save it again with «hidronorma check --all -o result.json».",
)


def _saved(path: Path) -> Result | None:
    if path.suffix.lower() != ".json" or path.is_dir():
        return None
    text = decode(Files(path.parent).read(path, limit=_MAX_BYTES))  # PowerShell's `>` writes UTF-16.
    try:
        data = json.loads(text)
    except (ValueError, RecursionError):
        data = {"results": None} if '"verdict"' in text[:500] else None  # Cut short.
    if not isinstance(data, dict) or not data.keys() & {"results", "projects", "mended"}:
        return None
    cause = Text(
        "no es el resultado de un proyecto, está dañado o su formato es más reciente.",
        "it is not one project's result, is damaged or has a newer format.",
    )
    try:
        if data.get("format") == FORMAT:
            return Result.from_json(text)
    except ValueError:
        pass
    raise InputError([Problem(Place(path.name), cause, _SAVE_AGAIN)])


def _only(result: Result, norms: Sequence[str], path: Path) -> Result:
    """A saved result, as far as the chosen norms go."""
    wanted, has = {name.lower() for name in norms}, {norm.id.lower() for norm in result.norms}
    if lacking := sorted(wanted - has):
        cause = Text("el resultado no incluye la norma {n}.", "the result does not include the norm {n}.")
        raise InputError(Problem(Place(path.name), cause.format(n=quoted(n)), _SAVE_AGAIN) for n in lacking)
    results = [entry for entry in result.results if entry.source.norm.lower() in wanted]
    tally = Counter(entry.verdict for entry in results)
    counts = {verdict: tally[verdict] for verdict in VERDICTS}
    kept = [norm for norm in result.norms if norm.id.lower() in wanted]
    return replace(result, results=results, norms=kept, counts=counts, verdict=worst(counts))


def _norms(side: Result | Submission) -> list[str]:
    return [norm.id for norm in side.norms] if isinstance(side, Result) else side.project.norms or []


def read_sides(
    paths: tuple[Path, Path], norms: Sequence[str] = (), rules: Sequence[Path] = (), system: str | None = None
) -> tuple[Result, Result, list[Path]]:
    """Both results, and every file read. A project that names no norm takes those of the other side."""
    sides: list[Result | Submission] = []
    problems: list[Problem] = []
    for path in paths:
        try:
            saved = _saved(path)
            sides.append(
                (_only(saved, norms, path) if norms else saved) if saved else load(path, system=system)
            )
        except InputError as error:  # Both sides' files often have the same names.
            folder = path if path.is_dir() else path.parent
            problems += [_within(folder, problem, str(path)) for problem in error.problems]
    if problems:
        raise InputError(problems)
    library, results, files = Library(rules), [], list(paths)
    for side, other in zip(sides, sides[::-1], strict=True):
        if isinstance(side, Submission):
            files += [side.path.parent / name for name in side.hashes]
            borrowed = [] if _norms(side) or not _norms(other) else [*_norms(other), *library.own]
            side = prepare(side, library, norms or borrowed).run(everything=True)
        results.append(side)
    return results[0], results[1], files


def _within(folder: Path, problem: Problem, typed: str) -> Problem:
    if problem.place is None or problem.place.file == typed:
        return problem
    return replace(problem, place=replace(problem.place, file=str(folder / problem.place.file)))
