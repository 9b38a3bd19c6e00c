"""The command line. Each module of `commands` adds its commands with `register`."""

import errno
import gc
import io
import os
import pkgutil
import sys
from importlib import import_module
from typing import TYPE_CHECKING, Annotated

import typer

from hidronorma.cli import commands
from hidronorma.memory import YOUNG_OBJECTS
from hidronorma.version import __version__

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

INTERNAL_ERROR = 3


def _version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"hidronorma {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[bool, typer.Option("--version", callback=_version, help="Versión / Version.")] = False,
) -> None:
    """Revisa proyectos hidráulicos contra las normas. / Checks water projects against the norms."""


def build_app() -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_root)
    for module in pkgutil.iter_modules(commands.__path__):
        import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


class _Pipe(io.FileIO):
    """Output whose reader may leave early, as `head` does. The exit status must still be the verdict's."""

    def write(self, data: "ReadableBuffer", /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second.
                raise
            return memoryview(data).nbytes


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Starting numpy's threads costs more than they save.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # Looking for them reads every package.
    gc.set_threshold(YOUNG_OBJECTS)
    if sys.stdout is sys.__stdout__ and sys.stdout is not None and not sys.stdout.isatty():
        sys.stdout = io.TextIOWrapper(
            io.BufferedWriter(_Pipe(sys.stdout.fileno(), "w", closefd=False)), "utf-8"
        )
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Redirected on Windows, it would be a legacy code page.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        build_app()(prog_name="hidronorma")
    except Exception as error:
        if os.environ.get("HIDRONORMA_DEBUG"):
            raise
        # Python's own status, 1, would read as a failed clause.
        typer.echo(
            "Error interno de hidronorma; no hay resultado. / Internal error; there is no result.\n"
            f"{error!r} (HIDRONORMA_DEBUG=1)",
            err=True,
        )
        sys.exit(INTERNAL_ERROR)
