"""`hidronorma diff`."""

from pathlib import Path
from typing import Annotated

import typer

from hidronorma.cli import common


def diff(
    old: Annotated[Path, typer.Argument(help="Proyecto o resultado anterior / The old project or result.")],
    new: Annotated[Path, typer.Argument(help="Proyecto o resultado nuevo / The new project or result.")],
    norms: common.NormsOption = None,
    language: common.LangOption = common.Lang.es,
    as_json: common.JsonOption = False,
    rules: common.RulesOption = None,
    system: common.SystemOption = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("-o", "--output", metavar="FILE", help="Informe / Report: .html, .xlsx, .json."),
    ] = None,
) -> None:
    """Compara dos versiones de un proyecto. / Compare two versions of a project."""
    from hidronorma.diff.comparing import compare
    from hidronorma.diff.outputs import FORMATS, print_comparison, write_comparison
    from hidronorma.diff.sides import read_sides
    from hidronorma.diff.telling import Telling
    from hidronorma.report.files import check_formats

    with common.refusing_bad_input(language):
        check_formats(outputs or [], FORMATS)
        before, after, files = read_sides((old, new), norms or (), rules or (), system)
        comparison = compare(before, after)
        telling = Telling(comparison, before, after, language)
        write_comparison(telling, (old, new), outputs or [], files)
    if as_json:
        common.print_json(comparison.to_json())
    else:
        print_comparison(telling, (old, new), outputs or [])
    if comparison.broke:
        raise typer.Exit(common.FAILED)


def register(app: typer.Typer) -> None:
    app.command()(diff)
