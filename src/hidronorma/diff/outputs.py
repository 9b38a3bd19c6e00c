"""A comparison on the terminal and in files."""

import io
from collections.abc import Sequence
from pathlib import Path

from hidronorma.diff.telling import Telling
from hidronorma.output import write_atomically
from hidronorma.problems import InputError, Place, Problem
from hidronorma.report.files import writing
from hidronorma.report.spreadsheet import Cell, Spreadsheet, Styled
from hidronorma.report.terminal import STYLES, Printer
from hidronorma.text import Text

FORMATS = (".html", ".htm", ".xlsx", ".json")
LINES_SHOWN = 8


def print_comparison(tell: Telling, paths: tuple[Path, Path], outputs: Sequence[Path]) -> None:
    out, say = Printer(), tell.say
    out.line(f"{tell.comparison.new.project.name} · {paths[0]} → {paths[1]}", "bold")
    out.line(f"{tell.outcome}. {tell.explanation}", STYLES[tell.tone])
    for notice in tell.notices:
        out.line(notice, "yellow")
    for section in tell.sections:
        out.heading(f"{section.title} ({section.count:,})", STYLES[section.tone])
        if section.minor:
            out.line(say.listing([group.clause.title for group in section.groups], 5), "dim", 2)
            continue
        for group in section.groups:
            clause = group.clause
            out.line(f"{clause.title} ({clause.citation}) [{clause.id}]", "bold", 2)
            for line in group.lines[:LINES_SHOWN]:
                element = f"{clause.naming(line.element).strip()}: " if line.element else ""
                out.line(
                    f"{element}{line.before} → {line.after}" + (f". {line.note}" if line.note else ""),
                    indent=4,
                )
            if len(group.lines) > LINES_SHOWN:
                out.line(say("audit_more", n=len(group.lines) - LINES_SHOWN), "dim", 4)
    out.line()
    out.line(say("disclaimer"), "dim")
    out.line(say("written", files=", ".join(map(str, outputs))) if outputs else say("ask_for_report"))


def _workbook(tell: Telling) -> bytes:
    say, content = tell.say, io.BytesIO()
    first = {"diff_change": 28, "audit_clause": 44, "article": 30, "clause_id": 30, "column_element": 16}
    columns = [(say(key), width) for key, width in first.items()]
    for side in ("diff_before", "diff_after"):
        columns += [
            (f"{say(side)}: {say(f'column_{key}').lower()}", 16) for key in ("verdict", "actual", "limit")
        ]
    rows: list[list[Cell]] = []
    for section in tell.sections:
        for group in section.groups:
            for line in group.lines:
                row: list[Cell] = [Styled(section.title, section.tone), group.clause.title]
                row += [group.clause.citation, group.clause.id, line.element]
                for state in (line.before, line.after):
                    row += [Styled(state.verdict, state.tone), state.actual, state.limit]
                rows.append([*row, line.note])
    notes = [tell.outcome, tell.explanation, *tell.notices, say("disclaimer")]
    with Spreadsheet(content) as book:
        title = f"{say('diff_title')}: {tell.comparison.new.project.name}"
        book.table(
            say("audit_summary"), [(title, 110)], ([Styled(n, "wrapped")] for n in notes), filtered=False
        )
        book.table(say("diff_changes"), [*columns, (say("diff_note"), 70)], rows)
    return content.getvalue()


def _render(tell: Telling, suffix: str, names: tuple[Path, Path]) -> bytes:
    if suffix == ".json":
        return tell.comparison.to_json()
    if suffix == ".xlsx":
        return _workbook(tell)
    from hidronorma.report.html import environment

    shown = ["/".join(path.resolve().parts[-2:]) for path in names]
    page = environment().get_template("diff.html").render(tell=tell, say=tell.say, names=shown)
    return page.encode(errors="replace")


def write_comparison(
    tell: Telling, paths: tuple[Path, Path], outputs: Sequence[Path], keep: Sequence[Path]
) -> None:
    """Write each file whole, and never over one of those in `keep`."""
    cause = Text("es uno de los archivos que se comparan.", "it is one of the files being compared.")
    remedy = Text("Dé otro nombre al informe.", "Give the report another name.")
    if taken := [path for path in outputs if path.exists() and any(map(path.samefile, keep))]:
        raise InputError(Problem(Place(str(path)), cause, remedy) for path in taken)
    for path in outputs:
        content = _render(tell, path.suffix.lower(), paths)
        with writing(path):
            write_atomically(path, content)
