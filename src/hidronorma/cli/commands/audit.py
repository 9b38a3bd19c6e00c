"""`hidronorma audit`."""

import datetime
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from hidronorma.cli.common import (
    FAILED,
    JsonOption,
    Lang,
    LangOption,
    NormsOption,
    RulesOption,
    SystemOption,
    refusing_bad_input,
)
from hidronorma.problems import InputError, Place, Problem
from hidronorma.text import Text

INTERRUPTED = 130

_NO_PROJECTS = Text("no hay proyectos en la carpeta.", "there are no projects in the folder.")


def audit(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Carpeta de proyectos / Folder of projects.")],
    norms: NormsOption = None,
    language: LangOption = Lang.es,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("-o", "--output", metavar="FILE", help="Informe / Report: .html, .xlsx, .json."),
    ] = None,
    as_json: JsonOption = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Lo pendiente cuenta como falla / Review counts as failure.")
    ] = False,
    rules: RulesOption = None,
    system: SystemOption = None,
    summary_only: Annotated[
        bool, typer.Option("--summary-only", help="Sin informe de cada proyecto / No report per project.")
    ] = False,
    jobs: Annotated[
        int | None,
        typer.Option(
            "-j", "--jobs", min=1, help="Procesos; si no, uno por núcleo / Workers; else one a core."
        ),
    ] = None,
    timeout: Annotated[
        float, typer.Option("--timeout", min=0.001, help="Segundos por proyecto / Seconds for each project.")
    ] = 300,
    fresh: Annotated[
        bool, typer.Option("--fresh", help="Revisar todo de nuevo / Check everything again.")
    ] = False,
) -> None:
    """Revisa todos los proyectos de una carpeta. / Check every project under a folder."""
    from hidronorma.audit import outputs as files
    from hidronorma.audit import running, terminal
    from hidronorma.audit.examining import Options
    from hidronorma.audit.telling import Telling
    from hidronorma.report.wording import Wording

    say, outputs = Wording(language), outputs or []
    reports = files.reports_folder(outputs)
    options = Options(
        folder,
        datetime.date.today(),
        tuple(norms or ()),
        tuple(rules or ()),
        system,
        language.value,
        None if summary_only else reports,
    )
    leave = [*outputs, *([reports] if reports else [])]
    try:
        with refusing_bad_input(language), ExitStack() as stack:
            files.check_outputs(outputs, folder)
            with terminal.showing_progress(language) as progress:
                portfolio = stack.enter_context(
                    running.audit(
                        options, jobs=jobs, timeout=timeout, fresh=fresh, leave=leave, progress=progress
                    )
                )
            if portfolio.resumed:
                print(say("audit_resumed", n=portfolio.resumed), file=sys.stderr)
            files.write_portfolio(portfolio, outputs, language)
            if as_json:
                sys.stdout.writelines(files.json_text(portfolio, Path()))
            elif portfolio.rows:
                terminal.print_summary(portfolio, language, outputs)
            if not portfolio.rows:  # A mistaken folder must not read as a clean archive.
                left = Text(*(Telling(portfolio, code).passed_over for code in ("es", "en")))
                raise InputError([Problem(Place(str(folder)), _NO_PROJECTS, left)])
    except KeyboardInterrupt:
        print(say("audit_interrupted"), file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None
    counts = portfolio.counts
    if counts["failed"] or counts["error"] or (strict and counts["review"]):
        raise typer.Exit(FAILED)


def register(app: typer.Typer) -> None:
    app.command()(audit)
