"""Checking a project from Python."""

import datetime
from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from hidronorma.engine.result import Result
from hidronorma.engine.run import Check
from hidronorma.problems import InputError, Place, Problem
from hidronorma.readers.load import Submission, load
from hidronorma.rulebook.loading import Library
from hidronorma.text import Text

PathArgument = str | PathLike[str]


def prepare(
    submission: Submission,
    library: Library,
    norms: Sequence[str] | None = None,
    today: datetime.date | None = None,
) -> Check:
    """A check against `norms`, or else against the project's own and the user's packs."""
    project = submission.project
    named_at = None if norms else project.origin.of("norms")
    names = norms or [*(project.norms or []), *library.own]
    if not names:
        raise InputError(
            [
                Problem(
                    Place(submission.path.name),
                    Text("no se indicó con qué norma revisar.", "no norm was chosen."),
                    Text(
                        "Agregue --norm, o «normas» en el proyecto, con una de estas: {n}.",
                        "Add --norm, or «norms» to the project, with one of these: {n}.",
                    ).format(n=", ".join(library.folders)),
                )
            ]
        )
    books = library.together(names, named_at)
    others = [name for name in library.folders if name not in {book.id for book in books}]
    notices = [library.replaced[book.id] for book in books if book.id in library.replaced]
    return Check(submission, books, other_packs=others, today=today, notices=notices)


def check(
    path: PathArgument,
    norms: str | Sequence[str] | None = None,
    *,
    rules: PathArgument | Sequence[PathArgument] = (),
    all_findings: bool = False,
    today: datetime.date | None = None,
    system: str | None = None,
    annex: bool = False,
    fixes: bool = False,
) -> Result:
    """Check the project at `path`, a file or its folder. Bad input raises `InputError`.

    `norms` overrides the project's own, `rules` names folders of further packs, `all_findings`
    lists every element, and `today` is the day on which authorisations must be in force. `system`
    says whether a bare SWMM model is `sanitary` or `storm`. `annex` adds what a full report shows
    beyond the verdicts: traces, drawings and calculation tables. `fixes` searches for changes that would
    mend the failures, on a copy in memory.
    """
    folders = [rules] if isinstance(rules, str | PathLike) else rules
    library = Library([Path(folder) for folder in folders])
    chosen = [norms] if isinstance(norms, str) else norms
    prepared = prepare(load(Path(path), system=system), library, chosen, today)
    result = prepared.run(all_findings)
    if annex:
        from hidronorma.engine.annexing import add_annex

        add_annex(result, prepared)
    if fixes:
        from hidronorma.remedies.proposing import propose

        result.fixes = propose(prepared)
    return result
