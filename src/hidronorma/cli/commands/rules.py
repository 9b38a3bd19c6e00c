"""`hidronorma rules list` and `hidronorma rules test`."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from hidronorma.cli.common import (
    FAILED,
    JsonOption,
    Lang,
    LangOption,
    NormsOption,
    RulesOption,
    print_json,
    print_problems,
    refusing_bad_input,
)
from hidronorma.text import Text


def list_rules(
    norms: NormsOption = None,
    as_json: JsonOption = False,
    language: LangOption = Lang.es,
    rules: RulesOption = None,
) -> None:
    """Lista las cláusulas. / List the clauses."""
    from hidronorma.engine.run import source_of
    from hidronorma.rulebook.loading import Library

    with refusing_bad_input(language):
        library = Library(rules or [])
        books = [library.get(name) for name in norms or library.folders]
    listed = [(rule, source_of(rule, book)) for book in books for rule in book.pack.rules]
    if as_json:
        entries = [
            {
                "id": r.id,
                "force": r.force,
                "check": r.check,
                "source": asdict(source),
                "title": asdict(r.title),
            }
            for r, source in listed
        ]
        print_json(json.dumps(entries, ensure_ascii=False, indent=1).encode() + b"\n")
        return
    width = max((len(rule.id) for rule, _ in listed), default=0)
    for rule, _ in listed:
        typer.echo(f"{rule.id:<{width}}  {rule.title[language]}")


def test_rules(
    norms: NormsOption = None,
    language: LangOption = Lang.es,
    rules: RulesOption = None,
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TEXT", help="Solo ids o archivos con este texto / Only ids or files with this text."
        ),
    ] = None,
    thorough: Annotated[
        bool,
        typer.Option(
            "--thorough", help="Exige que los ejemplos noten cualquier cambio / Examples must bite."
        ),
    ] = False,
) -> None:
    """Valida los paquetes y corre sus ejemplos. / Validate the packs and run their examples."""
    from hidronorma.engine.examples import Examiner
    from hidronorma.engine.mutants import check_bite
    from hidronorma.rulebook.loading import PACK_FILE, Library, pack_files
    from hidronorma.schemas import violations

    with refusing_bad_input(language):
        library = Library(rules or [])
        books = [library.get(name, examples=True) for name in norms or library.own or library.folders]
    faults = 0
    for book in books:
        examiner = Examiner(book, only).run()
        if thorough and not examiner.problems:
            examiner.check_coverage()
            check_bite(examiner)
        problems = examiner.problems
        for path in pack_files(library.folders[book.id]):
            if not only or any(text in path.name for text in only):
                problems += violations(path, "pack" if path.name == PACK_FILE else "rule")
        print_problems(problems, language)
        summary = Text(
            "{p}: {r} reglas, {n} casos correctos, {f} errores.",
            "{p}: {r} rules, {n} cases right, {f} errors.",
        )
        chosen = sum(examiner.chosen(rule.id) for rule in book.pack.rules)
        typer.echo(summary.format(p=book.id, r=chosen, n=len(examiner.trials), f=len(problems))[language])
        faults += len(problems)
    if faults:
        raise typer.Exit(FAILED)


def register(app: typer.Typer) -> None:
    rules = typer.Typer(help="Las reglas de cada norma. / The rules of each norm.", no_args_is_help=True)
    rules.command("list")(list_rules)
    rules.command("test")(test_rules)
    app.add_typer(rules, name="rules")
