"""`hidronorma check`."""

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
    print_json,
    refusing_bad_input,
)
from hidronorma.memory import never_free, uncollected


@uncollected(lasting=True)
def check(
    path: Annotated[Path, typer.Argument(help="Archivo o carpeta del proyecto / Project file or folder.")],
    norms: NormsOption = None,
    language: LangOption = Lang.es,
    outputs: Annotated[
        list[Path] | None,
        typer.Option(
            "-o", "--output", metavar="FILE", help="Informe, según su extensión / Report, by extension."
        ),
    ] = None,
    as_json: JsonOption = False,
    everything: Annotated[bool, typer.Option("--all", help="Todos los elementos / Every element.")] = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Lo pendiente cuenta como falla / Review counts as failure.")
    ] = False,
    fixes: Annotated[
        bool, typer.Option("--fixes", help="Busca cambios que corrijan / Search for changes that mend.")
    ] = False,
    rules: RulesOption = None,
    system: SystemOption = None,
) -> None:
    """Revisa un proyecto. / Check a project."""
    from hidronorma import api
    from hidronorma.report import files

    with refusing_bad_input(language):
        files.check_formats(outputs or [])
        annex = any(output.suffix.lower() != ".json" for output in outputs or [])
        result = api.check(
            path, norms, rules=rules or (), all_findings=everything, system=system, annex=annex, fixes=fixes
        )
        never_free(result)
        folder = path if path.is_dir() else path.parent
        files.write_reports(result, outputs or [], language, keep=[folder / i.name for i in result.inputs])
    if as_json:
        print_json(result.to_json())
    else:
        from hidronorma.report.terminal import print_summary

        print_summary(result, language, outputs or [], everything=everything)
    if result.verdict == "failed" or (strict and result.verdict != "passed"):
        raise typer.Exit(FAILED)


def register(app: typer.Typer) -> None:
    app.command()(check)
