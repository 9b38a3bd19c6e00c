"""Reports as files, in the format that the extension names."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

from hidronorma.engine.result import Result
from hidronorma.output import write_atomically
from hidronorma.problems import InputError, Place, Problem
from hidronorma.text import Text

# Each module has `render(result, language) -> bytes`.
_MODULES = {
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".xlsx": "workbook",
    ".md": "markdown",
    ".markdown": "markdown",
}
FORMATS = (*_MODULES, ".json")


def render(result: Result, suffix: str, language: str) -> bytes:
    if suffix.lower() == ".json":
        return result.to_json()
    content: bytes = import_module(f"{__package__}.{_MODULES[suffix.lower()]}").render(result, language)
    return content


def check_formats(paths: Sequence[Path], formats: Sequence[str] = FORMATS) -> None:
    """Refuse an unknown extension before any work is done."""
    cause = Text("no se sabe escribir ese tipo de archivo.", "that type of file cannot be written.")
    remedy = Text("Use una de estas extensiones: {f}.", "Use one of these extensions: {f}.")
    unknown = [path for path in paths if path.suffix.lower() not in formats]
    if unknown:
        raise InputError(
            Problem(Place(str(path)), cause, remedy.format(f=", ".join(formats))) for path in unknown
        )


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Make the file's folder, and explain a failure to write it."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield
    except OSError:
        cause = Text("no se puede escribir el archivo.", "the file cannot be written.")
        remedy = Text(
            "Ciérrelo si está abierto en otro programa, o elija otra carpeta.",
            "Close it if another program has it open, or choose another folder.",
        )
        raise InputError([Problem(Place(str(path)), cause, remedy)]) from None


def write_reports(result: Result, paths: Sequence[Path], language: str, keep: Sequence[Path] = ()) -> None:
    """Write each report whole, and never over one of the files in `keep`."""
    for path in paths:
        if path.exists() and any(kept.exists() and path.samefile(kept) for kept in keep):
            cause = Text("es uno de los archivos del proyecto.", "it is one of the project's own files.")
            remedy = Text("Dé otro nombre al informe.", "Give the report another name.")
            raise InputError([Problem(Place(str(path)), cause, remedy)])
    for path, content in [(path, render(result, path.suffix, language)) for path in paths]:
        with writing(path):
            write_atomically(path, content)
