"""A PDF or text file as a document, or the reason why not."""

import unicodedata
from pathlib import Path

from hidronorma.copies.document import Document
from hidronorma.problems import RefusedError
from hidronorma.readers.encoding import decode
from hidronorma.text import Text

_SAVE_AS = Text("Guárdelo como PDF o como texto (.txt).", "Save it as a PDF or as text (.txt).")


def content_of(path: Path) -> bytes:
    try:
        content = path.read_bytes()
    except FileNotFoundError:
        raise RefusedError(Text("no existe el archivo.", "there is no such file.")) from None
    except OSError:
        if path.is_dir():
            cause = Text("es una carpeta; indique el archivo.", "it is a folder; name the file.")
            raise RefusedError(cause) from None
        raise RefusedError(
            Text("no se puede leer el archivo.", "the file cannot be read."),
            Text("Ciérrelo en otros programas.", "Close it in other programs."),
        ) from None
    if not content.strip():
        raise RefusedError(Text("el archivo está vacío.", "the file is empty."))
    return content


def is_pdf(path: Path, content: bytes) -> bool:
    return b"%PDF-" in content[:1024] or path.suffix.lower() == ".pdf"


def read_pdf(content: bytes) -> Document:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(content) as pdf:
            sheets = [page.get_textpage().get_text_bounded() for page in pdf]
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise RefusedError(
                Text("el PDF está protegido con contraseña.", "the PDF is locked with a password."),
                Text("Ábralo y guarde una copia sin ella.", "Open it and save a copy without one."),
            ) from None
        raise RefusedError(
            Text(
                "el PDF está dañado o incompleto, o no es un PDF.", "the PDF is damaged, cut short or no PDF."
            ),
            Text("Descárguelo de nuevo.", "Download it again."),
        ) from None
    return Document([unicodedata.normalize("NFC", sheet.replace("\r\n", "\n")) for sheet in sheets])


def read_text(content: bytes) -> Document:
    text = decode(content)
    if "\0" in text or content.startswith((b"PK\x03\x04", b"{\\rtf")):
        raise RefusedError(
            Text("no es un PDF ni un texto simple.", "it is not a PDF or plain text."), _SAVE_AS
        )
    return Document(text.split("\f"))
