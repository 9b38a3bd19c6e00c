"""Options and error handling that the commands share."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from hidronorma.problems import InputError, Problem
from hidronorma.text import Text

FAILED, BAD_INPUT = 1, 2
PROBLEMS_SHOWN = 100
# Completing a folder's name adds the backslash, and Windows then reads the closing quote as part of it.
_ESCAPED_QUOTE = Text(
    "Si una ruta entre comillas termina en «\\», quite esa barra.",
    "If a quoted path ends in «\\», remove that backslash.",
)


class Lang(StrEnum):
    es = "es"
    en = "en"


LangOption = Annotated[Lang, typer.Option("--lang", help="Idioma / Language.")]
NormsOption = Annotated[
    list[str] | None, typer.Option("--norm", metavar="ID", help="Norma; se puede repetir / Norm; may repeat.")
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="Paquete de reglas propio / Your own rule pack."),
]
JsonOption = Annotated[
    bool, typer.Option("--json", help="Solo JSON en la salida / JSON alone on standard output.")
]
SystemOption = Annotated[
    str | None,
    typer.Option(
        "--system",
        metavar="sanitario|pluvial",
        help="Qué drenaje es un modelo de SWMM / What a SWMM model is: sanitary or storm.",
    ),
]


def print_json(content: bytes) -> None:
    typer.echo(content.decode(), nl=False)


def print_problems(problems: Sequence[Problem], language: str) -> None:
    for problem in problems[:PROBLEMS_SHOWN]:
        print(f"- {problem.say(language)}", file=sys.stderr)
    if len(problems) > PROBLEMS_SHOWN:
        more = Text("… y {n} más.", "… and {n} more.").format(n=len(problems) - PROBLEMS_SHOWN)
        print(more[language], file=sys.stderr)


@contextmanager
def refusing_bad_input(language: str) -> Iterator[None]:
    """Turn bad input into its messages and status 2."""
    try:
        yield
    except InputError as error:
        count = len(error.problems)
        heading = Text("Hay {n} errores en los datos:", "There are {n} errors in the input:").format(n=count)
        single = Text("Hay un error en los datos:", "There is an error in the input:")
        print((single if count == 1 else heading)[language], file=sys.stderr)
        print_problems(error.problems, language)
        if any(argument.count('"') == 1 and not os.path.lexists(argument) for argument in sys.argv[1:]):
            print(_ESCAPED_QUOTE[language], file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from None
