"""`hidronorma init`."""

from pathlib import Path
from typing import Annotated
from urllib.parse import quote

import typer

from hidronorma.cli.common import Lang, LangOption, NormsOption, RulesOption, refusing_bad_input
from hidronorma.problems import InputError, Place, Problem
from hidronorma.text import Text

_DEFAULT_NAME = Text("proyecto.yaml", "project.yaml")
_DONE = Text(
    "Se creó {f}, para: {w}.\nLlénelo y revíselo con: hidronorma check {q} -o informe.html",
    "Wrote {f}, for: {w}.\nFill it in and check it with: hidronorma check {q} -o report.html",
)


def _refuse(path: Path | None, cause: Text, remedy: Text) -> InputError:
    return InputError([Problem(Place(str(path)) if path else None, cause, remedy)])


def _target(paths: list[str], language: str) -> Path:
    path = Path(paths[-1] if paths else "")
    if path.is_dir() or not path.suffix:
        path /= _DEFAULT_NAME[language]
    if len(paths) > 1 or path.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise _refuse(
            Path(paths[0]),
            Text("no se puede crear esa plantilla.", "that starter cannot be made."),
            Text(
                "Indique un solo archivo, .yaml o .xlsx, o una carpeta.",
                "Name a single file, .yaml or .xlsx, or a folder.",
            ),
        )
    return path


def _create(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(content)
    except OSError:
        if path.exists():
            cause = Text(
                "el archivo ya existe, y no se sobrescribe.", "the file exists, and is not overwritten."
            )
        else:
            cause = Text("no se puede escribir ahí.", "it cannot be written there.")
        raise _refuse(
            path, cause, Text("Elija otro nombre u otra carpeta.", "Choose another name or folder.")
        ) from None


def init(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PATH]", help="proyecto.xlsx, proyecto.yaml o una carpeta / or a folder."),
    ] = None,
    norms: NormsOption = None,
    works: Annotated[
        list[str] | None,
        typer.Option(
            "--works",
            metavar="KEY...",
            help="Obras, como «red tanques»; si no, agua potable / Works; water supply unless named.",
        ),
    ] = None,
    language: LangOption = Lang.es,
    rules: RulesOption = None,
) -> None:
    """Crea una plantilla de proyecto, en Excel o YAML. / Write a project starter, in Excel or YAML."""
    from hidronorma.project.works import WORKS
    from hidronorma.resources import SCHEMAS
    from hidronorma.rulebook.loading import Library
    from hidronorma.starters.contents import chosen_works, works_named

    names = [name for option in works or [] for name in option.split(",") if name.strip()]
    # In `--works red tanques`, all but the first arrive as arguments.
    paths = [a for a in arguments or [] if not (names and a.replace("_", "").isalpha() and works_named(a))]
    names += [a for a in arguments or [] if a not in paths]
    with refusing_bad_input(language):
        if names and len(paths) > 1:
            chosen_works([a for a in paths if not Path(a).suffix], [])
        path, library = _target(paths, language), Library(rules or ())
        if not (norms := norms or library.own):
            raise _refuse(
                None,
                Text("no se indicó la norma.", "no norm was chosen."),
                Text(
                    "Agregue --norm con una de estas: {n}. Por ejemplo, para un libro de Excel con la norma"
                    " de Querétaro: hidronorma init proyecto.xlsx --norm qro",
                    "Add --norm with one of these: {n}. For instance, for an Excel workbook under"
                    " Querétaro's norm: hidronorma init project.xlsx --norm qro",
                ).format(n=", ".join(library.folders)),
            )
        books = list(dict.fromkeys(library.get(name) for name in norms))
        chosen = chosen_works(names, books)
        if path.suffix.lower() == ".xlsx":
            from hidronorma.starters.workbook import blank_workbook

            _create(path, blank_workbook(chosen, books, language))
        else:
            from hidronorma.starters.commented import write_yaml

            schema = path.with_suffix(".schema.json")
            _create(path, write_yaml(chosen, books, language, path.name, quote(schema.name)))
            if not schema.exists():
                _create(schema, (SCHEMAS / "project.schema.json").read_bytes())
    labels = ", ".join(WORKS[key].label[language] for key in chosen)
    typer.echo(_DONE.format(f=path, w=labels, q=f'"{path}"' if " " in str(path) else path)[language])


def register(app: typer.Typer) -> None:
    app.command()(init)
