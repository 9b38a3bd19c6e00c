"""`hidronorma explain`."""

from pathlib import Path
from typing import Annotated

import typer

from hidronorma.cli.common import Lang, LangOption, RulesOption, SystemOption, refusing_bad_input


def explain(
    rule_id: Annotated[str, typer.Argument(metavar="RULE", help="Clave de la cláusula / The clause's id.")],
    path: Annotated[Path | None, typer.Argument(help="Proyecto / Project.")] = None,
    element: Annotated[
        str | None, typer.Option(metavar="ID", help="Elemento; si no, el peor / Element; else the worst.")
    ] = None,
    language: LangOption = Lang.es,
    rules: RulesOption = None,
    system: SystemOption = None,
) -> None:
    """Explica una cláusula y de dónde sale su resultado. / Explain a clause and trace its result."""
    from hidronorma.engine import explaining
    from hidronorma.engine.run import Check
    from hidronorma.readers.load import load
    from hidronorma.report.explanation import print_explanation
    from hidronorma.rulebook.loading import Library

    with refusing_bad_input(language):
        book, rule = Library(rules or []).find(rule_id)
        if path is None:
            result = explaining.describe(rule, book)
        else:
            result = explaining.explain(rule, book, Check(load(path, system=system), [book]), element)
    print_explanation(result, language, checked=path is not None)


def register(app: typer.Typer) -> None:
    app.command()(explain)
