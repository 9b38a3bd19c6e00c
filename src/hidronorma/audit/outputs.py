"""The portfolio as files. Each is streamed to a draft, and takes its name only when whole."""

import json
import secrets
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import islice
from pathlib import Path

from pydantic import TypeAdapter

from hidronorma.audit.portfolio import Portfolio
from hidronorma.audit.recognising import is_output
from hidronorma.audit.records import Entry
from hidronorma.audit.telling import Telling
from hidronorma.audit.walking import identity
from hidronorma.problems import InputError, Place, Problem
from hidronorma.report.files import check_formats, writing
from hidronorma.report.wording import Wording
from hidronorma.text import Text
from hidronorma.version import __version__

FORMAT = 1
PAGES = (".html", ".htm")


def _not_ours(path: Path) -> InputError:
    cause = Text(
        "ya existe y podría ser parte de un proyecto.", "it already exists and may be part of a project."
    )
    remedy = Text("Dé otro nombre al informe.", "Give the report another name.")
    return InputError([Problem(Place(str(path)), cause, remedy)])


def _draft(path: Path) -> Path:
    return path.with_name(f".{secrets.token_hex(6)}.tmp")


def check_outputs(paths: Sequence[Path], root: Path) -> None:
    """Refuse, before any work, a file that cannot be written or that is one of the archive's own."""
    check_formats(paths, (*PAGES, ".xlsx", ".json"))
    for path in paths if root.is_dir() else ():
        inside = Path(identity(path)).is_relative_to(identity(root))
        if inside and path.is_file() and path.suffix.lower() not in PAGES and not is_output(path):
            raise _not_ours(path)
        with writing(path):
            if path.is_dir():
                raise IsADirectoryError
            (draft := _draft(path)).touch()
            draft.unlink()


def reports_folder(paths: Sequence[Path]) -> Path | None:
    """Where each project's report goes: beside the first HTML portfolio."""
    return next((p.with_name(f"{p.stem}_html") for p in paths if p.suffix.lower() in PAGES), None)


def _list(key: str, items: Iterator[object]) -> Iterator[str]:
    yield f',\n "{key}": ['
    for at, item in enumerate(items):
        yield ("," if at else "") + "\n  " + json.dumps(item, ensure_ascii=False)
    yield "\n ]"


def json_text(portfolio: Portfolio, folder: Path) -> Iterator[str]:
    """The JSON, piece by piece, with a project to a line. Reports are named from `folder`."""
    adapter = TypeAdapter(Entry)
    head = {
        "format": FORMAT,
        "version": __version__,
        "counts": portfolio.counts,
        "totals": portfolio.totals,
        "disclaimer": {language: Wording(language)("disclaimer") for language in ("es", "en")},
    }
    yield json.dumps(head, ensure_ascii=False, indent=1).removesuffix("\n}")
    projects = (
        adapter.dump_python(entry, mode="json") | {"rank": rank, "report": portfolio.link(entry, folder)}
        for rank, entry in enumerate(portfolio.entries(), 1)
    )
    yield from _list("projects", projects)
    clauses = (
        asdict(b.clause) | {"projects": b.projects, "approved": b.approved, "applies_to": b.applies_to}
        for b in portfolio.broken
    )
    yield from _list("clauses", clauses)
    yield from _list("norms", (asdict(pack) for _, pack in sorted(portfolio.packs.items())))
    skipped = (
        {"path": path, "reason": why} for why, paths in portfolio.passed_over.items() for path in paths
    )
    yield from _list("passed_over", skipped)
    yield "\n}\n"


def _page(telling: Telling, folder: Path) -> Iterator[str]:
    from hidronorma.report.html import environment

    return (
        environment()
        .get_template("audit.html")
        .generate(
            portfolio=telling.portfolio,
            tell=telling,
            say=telling.say,
            folder=folder,
            first=islice,
            version=__version__,
        )
    )


def write_portfolio(portfolio: Portfolio, paths: Sequence[Path], language: str) -> None:
    telling = Telling(portfolio, language)
    for path in paths:
        if identity(path) in portfolio.parts:
            raise _not_ours(path)
    for path in paths:
        suffix, draft = path.suffix.lower(), _draft(path)
        with writing(path):
            try:
                if suffix == ".xlsx":
                    from hidronorma.audit.workbook import write_workbook

                    write_workbook(telling, draft)
                else:
                    text = (
                        _page(telling, path.parent) if suffix in PAGES else json_text(portfolio, path.parent)
                    )
                    with draft.open("w", encoding="utf-8", newline="\n") as file:
                        file.writelines(text)
                draft.replace(path)
            finally:
                draft.unlink(missing_ok=True)
