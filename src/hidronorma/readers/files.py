"""The one place where a project's files are opened: size limit, confinement and hashes."""

import hashlib
import os
from pathlib import Path

from hidronorma.problems import InputError, Place, Problem
from hidronorma.readers.formats import foreign
from hidronorma.text import Text, quoted

MAX_BYTES = 100_000_000


def _inside(path: Path, folder: Path) -> bool:
    """By its name first: on Windows, resolving a network path would already contact its host."""
    written, top = (Path(os.path.normpath(each.absolute())) for each in (path, folder))
    return written.is_relative_to(top) and path.resolve().is_relative_to(folder.resolve())


class Files:
    """The files under one project's folder, and the notices raised while reading them.

    With `confine`, nothing outside that folder is opened.
    """

    def __init__(self, folder: Path, confine: Path | None = None) -> None:
        self.folder = folder
        self.confine = confine
        self.hashes: dict[str, str] = {}
        self.notices: list[Problem] = []

    def name(self, path: Path) -> str:
        """The path as messages and results show it, the same on every machine."""
        try:
            return Path(os.path.relpath(path, self.folder)).as_posix()
        except ValueError:  # On another drive.
            return path.as_posix()

    def locate(self, written: str) -> Path:
        """The file that a project names, whichever slash it uses."""
        return self.folder / written.replace("\\", "/")

    def read(self, path: Path, named_at: Place | None = None, *, limit: int = MAX_BYTES) -> bytes:
        name = self.name(path)

        def refuse(cause: Text, remedy: Text) -> InputError:
            return InputError([Problem(named_at or Place(name), cause.format(f=quoted(name)), remedy)])

        try:
            if self.confine and not _inside(path, self.confine):
                raise refuse(
                    Text(
                        "{f} está fuera de la carpeta del proyecto.", "{f} is outside the project's folder."
                    ),
                    Text("Inclúyalo junto al proyecto.", "Put it beside the project."),
                )
            if not path.is_file():
                raise FileNotFoundError
            if path.stat().st_size > limit:
                raise refuse(
                    Text("{f} pesa más de ", "{f} is larger than ") + f"{limit // 10**6} MB.",
                    Text(
                        "Pase las listas largas a tablas CSV, o divida el proyecto por sectores.",
                        "Move long lists to CSV tables, or split the project by sectors.",
                    ),
                )
            content = path.read_bytes()
        except (FileNotFoundError, ValueError):
            raise refuse(
                Text("no se encuentra el archivo {f}.", "the file {f} is not found."),
                Text("Revise su nombre y su carpeta.", "Check its name and folder."),
            ) from None
        except OSError:
            raise refuse(
                Text("no se puede leer {f}.", "{f} cannot be read."),
                Text(
                    "Ciérrelo en otros programas y revise sus permisos.",
                    "Close it in other programs and check its permissions.",
                ),
            ) from None
        if refusal := foreign(name, content):
            raise refuse(*refusal)
        self.hashes[name] = hashlib.sha256(content).hexdigest()
        return content
