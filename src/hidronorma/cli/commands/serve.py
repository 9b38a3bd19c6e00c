"""`hidronorma serve`."""

import threading
from importlib.util import find_spec
from typing import Annotated

import typer

from hidronorma.cli.common import BAD_INPUT, Lang, LangOption, RulesOption, refusing_bad_input

_EXTRA = ("starlette", "uvicorn")


def serve(
    port: Annotated[
        int | None,
        typer.Option(
            min=0, max=65535, help="Puerto; si no, 8765 u otro libre / Port; else 8765 or a free one."
        ),
    ] = None,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="No abre el navegador / Do not open the browser.")
    ] = False,
    language: LangOption = Lang.es,
    rules: RulesOption = None,
) -> None:
    """Abre la página para revisar proyectos en el navegador. / Open the page that checks projects."""
    import webbrowser

    from hidronorma.web.limits import Limits
    from hidronorma.web.messages import phrase

    if not all(map(find_spec, _EXTRA)):
        typer.echo(phrase("install")[language], err=True)
        raise typer.Exit(BAD_INPUT)
    from hidronorma.web.app import Site
    from hidronorma.web.server import Server, listen

    def ready(url: str) -> None:
        url += "?lang=en" if language == Lang.en else ""
        typer.echo(phrase("serving", url=url)[language])
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()

    with refusing_bad_input(language):
        server = Server(Site([path.resolve() for path in rules or []], Limits()), listen(port), ready)
    server.serve_until_stopped()


def register(app: typer.Typer) -> None:
    app.command()(serve)
