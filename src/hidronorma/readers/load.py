"""A path to a project."""

from dataclasses import dataclass
from pathlib import Path

from hidronorma.problems import InputError, Place, Problem
from hidronorma.project.project import Project
from hidronorma.project.tree import dangling_references
from hidronorma.project.works import WORKS
from hidronorma.readers.binder import Binder
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.nodes import Node
from hidronorma.readers.structured import read_structured
from hidronorma.text import Text

PROJECT_NAMES = tuple(
    f"{stem}.{suffix}" for suffix in ("yaml", "yml", "json", "xlsx") for stem in ("project", "proyecto")
)


@dataclass(frozen=True)
class Submission:
    """A project as it was read: its main file, the hash of every file, and any notices."""

    project: Project
    path: Path
    hashes: dict[str, str]
    notices: list[Problem]


def project_file(path: Path) -> Path:
    """The file that a path stands for: itself, or the project file in a folder."""
    if not path.is_dir():
        return path
    found = sorted(p for p in path.iterdir() if p.name.lower() in PROJECT_NAMES)
    if len(found) == 1:
        return found[0]
    if found:
        cause = Text("la carpeta tiene varios proyectos: {n}.", "the folder has several projects: {n}.")
    else:
        cause = Text("la carpeta no tiene proyecto.yaml.", "the folder has no project.yaml.")
    remedy = Text("Indique el archivo que quiere revisar.", "Name the file to check.")
    raise InputError([Problem(Place(str(path)), cause.format(n=", ".join(p.name for p in found)), remedy)])


def read_document(path: Path, files: Files) -> Node:
    """A project's main file as nodes, whatever its format."""
    return read_structured(decode(files.read(path)), files.name(path))


def load(path: Path, confine: Path | None = None) -> Submission:
    """Read a project. With `confine`, no file outside that folder is opened."""
    path = project_file(path)
    files = Files(path.parent, confine)
    binder = Binder(files)
    project = binder.element(read_document(path, files), Project)
    problems = [*binder.problems, *dangling_references(project)]
    if not problems and not any(project.has(works) for works in WORKS):
        problems.append(
            Problem(
                Place(files.name(path)),
                Text("el proyecto no describe ninguna obra.", "the project describes no works."),
                Text(
                    "Agregue al menos una parte, como la demanda, una línea o la red.",
                    "Add at least one part, such as the demand, a line or the network.",
                ),
            )
        )
    if problems:
        raise InputError(sorted(problems, key=_in_file_order))
    return Submission(project, path, files.hashes, files.notices)


def _in_file_order(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line or 0) if problem.place else ("", 0)
