"""Taking in the user's file as the copy of a norm."""

from html import escape
from pathlib import Path

from hidronorma.copies.reading import content_of, is_pdf, read_pdf, read_text
from hidronorma.copies.store import Copy, Finder
from hidronorma.problems import InputError, Place, Problem, RefusedError
from hidronorma.rulebook.model import Pack
from hidronorma.text import Text

_PAGE = """<!doctype html>
<html lang="es"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title><style>
body {{ max-width: 52rem; margin: 2rem auto 90vh; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }}
p {{ margin: .4rem 0; white-space: pre-wrap; overflow-wrap: anywhere; scroll-margin-top: 3rem }}
:target {{ background: #fff3bf; outline: 2px solid #e0b000 }}
</style></head><body>
{body}
</body></html>
"""
_BY_PAGE = Text(
    " Para enlazarlo solo por página impresa, repita con --first-page N, donde N es la página del PDF que "
    "lleva el número 1.",
    " To link it by printed page alone, repeat with --first-page N, N being the PDF's page that is "
    "numbered 1.",
)
_OCR = Text(
    "Aplíquele reconocimiento de texto (OCR) y regístrelo de nuevo.",
    "Run text recognition (OCR) on it and register it again.",
)


def _page(copy: Copy) -> bytes:
    """A text as a page with an anchor on every line."""
    body = "\n".join(f'<p id="L{at}">{escape(line)}</p>' for at, line in enumerate(copy.document.lines))
    return _PAGE.format(title=escape(copy.name), body=body).encode(errors="replace")


def _examine(finder: Finder) -> None:
    copy, pack = finder.copy, finder.pack
    by_page = copy.pdf and any(rule.source.page for rule in pack.rules)
    if copy.first_page is not None:
        if not by_page:
            cause = Text(
                "--first-page solo sirve con un PDF y una norma cuyas reglas citan páginas.",
                "--first-page is only for a PDF, and a norm whose rules cite pages.",
            )
            raise RefusedError(cause, Text("Omita esa opción.", "Leave that option out."))
        if len(finder.unlinked) == len(pack.rules):
            cause = Text(
                "con ese --first-page, ninguna página citada cae entre las {n} del PDF.",
                "with that --first-page, no cited page is among the PDF's {n}.",
            )
            raise RefusedError(cause.format(n=len(copy.document.sheets)))
    elif copy.pdf and not copy.document.has_text:
        cause = Text("el PDF es un escaneo: no tiene texto.", "the PDF is a scan: it has no text.")
        raise RefusedError(cause, _OCR + _BY_PAGE if by_page else _OCR)
    elif not finder.locator.recognised:
        cause = Text(
            "no parece ser «{t}»: no se reconocen sus secciones.",
            "it does not seem to be «{t}»: its sections are not recognised.",
        ).format(t=pack.about.title or pack.about.id)
        remedy = Text("Revise el archivo y la clave de la norma.", "Check the file and the norm's id.")
        raise RefusedError(cause, remedy)


def register(pack: Pack, path: Path, first_page: int | None = None) -> Finder:
    """Keep the file as the pack's copy, in place of any other. A refused file changes nothing."""
    try:
        content = content_of(path)
        pdf = is_pdf(path, content)
        copy = Copy(pack.about.id, path.name, pdf, (read_pdf if pdf else read_text)(content), first_page)
        finder = Finder(copy, pack)
        _examine(finder)
    except RefusedError as refusal:
        raise InputError([refusal.at(Place(str(path)))]) from None
    try:
        copy.save(content if pdf else _page(copy))
    except OSError:
        raise unwritable(copy.file.parent) from None
    return finder


def unwritable(folder: Path) -> InputError:
    remedy = Text(
        "Cierre la copia si está abierta, o elija otra carpeta con la variable HIDRONORMA_DATA.",
        "Close the copy if it is open, or choose another folder with the variable HIDRONORMA_DATA.",
    )
    cause = Text("no se puede escribir en la carpeta.", "the folder cannot be written to.")
    return InputError([Problem(Place(str(folder)), cause, remedy)])
