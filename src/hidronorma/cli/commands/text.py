"""`hidronorma text add`, `list` and `remove`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hidronorma.cli.common import Lang, LangOption, RulesOption, refusing_bad_input
from hidronorma.problems import InputError, Problem
from hidronorma.text import Text, quoted

if TYPE_CHECKING:
    from hidronorma.copies.store import Finder

NormArgument = Annotated[str, typer.Argument(metavar="NORM", help="Clave de la norma / The norm's id.")]


def _tally(finder: "Finder", language: str) -> str:
    from hidronorma.report.wording import Wording

    total = len(finder.pack.rules)
    key = "copy_located" if finder.copy.first_page is None else "copy_paged"
    return Wording(language)(key, n=total - len(finder.unlinked), total=total)


def add(
    norm: NormArgument,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="PDF o texto / PDF or text.")],
    first_page: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            help="En un escaneo, la página del PDF numerada 1 / In a scan, the PDF's page numbered 1.",
        ),
    ] = None,
    language: LangOption = Lang.es,
    rules: RulesOption = None,
) -> None:
    """Registra su ejemplar de una norma. / Register your copy of a norm."""
    from hidronorma.copies import registering
    from hidronorma.report.terminal import Printer
    from hidronorma.report.wording import Wording
    from hidronorma.rulebook.loading import Library
    from hidronorma.text import natural

    with refusing_bad_input(language):
        finder = registering.register(Library(rules or []).get(norm).pack, file, first_page)
    out, say = Printer(), Wording(language)
    out.line(say("copy_added", name=finder.copy.name, norm=finder.copy.norm), "bold")
    out.line(_tally(finder, language))
    if unlinked := set(finder.unlinked):
        sections = sorted({r.source.section for r in finder.pack.rules if r.id in unlinked}, key=natural)
        out.line(say("copy_unlinked", n=len(unlinked), sections=say.listing(sections, 12)))
    out.line(say("copy_kept", file=finder.copy.file), "dim")


def list_copies(language: LangOption = Lang.es, rules: RulesOption = None) -> None:
    """Lista los ejemplares registrados. / List the registered copies."""
    from hidronorma.copies.store import Finder, load
    from hidronorma.report.terminal import Printer
    from hidronorma.report.wording import Wording
    from hidronorma.rulebook.loading import Library
    from hidronorma.userdata import copies_folder, registered_norms

    out, say = Printer(), Wording(language)
    norms = [norm for norm in registered_norms() if (copies_folder() / norm).is_dir()]
    with refusing_bad_input(language):
        library = Library(rules or [])
        for norm in norms:
            if (copy := load(norm)) is None:
                out.line(say("copy_damaged", norm=norm))
                continue
            out.line(f"{norm}: {copy.name}", "bold")
            if norm in library.folders:
                out.line(_tally(Finder(copy, library.get(norm).pack), language), indent=2)
            out.line(str(copy.file), "dim", 2)
    if not norms:
        out.line(say("copy_none"))


def remove(norm: NormArgument, language: LangOption = Lang.es) -> None:
    """Olvida el ejemplar de una norma. / Forget the copy of a norm."""
    from hidronorma.copies import registering, store
    from hidronorma.report.wording import Wording
    from hidronorma.userdata import copies_folder, registered_norms

    with refusing_bad_input(language):
        known = next((known for known in registered_norms() if known.lower() == norm.lower()), None)
        if known is None:
            cause = Text("no hay un ejemplar registrado de {n}.", "no copy of {n} is registered.")
            remedy = Text("Vea «hidronorma text list».", "See «hidronorma text list».")
            raise InputError([Problem(None, cause.format(n=quoted(norm)), remedy)])
        try:
            store.remove(known)
        except OSError:
            raise registering.unwritable(copies_folder() / known) from None
    typer.echo(Wording(language)("copy_removed", norm=known))


def register(app: typer.Typer) -> None:
    text = typer.Typer(help="Su ejemplar de cada norma. / Your copy of each norm.", no_args_is_help=True)
    text.command("add")(add)
    text.command("list")(list_copies)
    text.command("remove")(remove)
    app.add_typer(text, name="text")
