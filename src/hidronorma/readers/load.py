"""A path to a project."""

from dataclasses import dataclass
from pathlib import Path

from hidronorma.memory import uncollected
from hidronorma.problems import InputError, Place, Problem, RefusedError
from hidronorma.project.choices import Choices
from hidronorma.project.project import Project
from hidronorma.project.tree import dangling_references
from hidronorma.project.works import WORKS
from hidronorma.readers.binder import Binder
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import MAX_BYTES, Files
from hidronorma.readers.formats import ACCEPTED, WORKBOOK_SUFFIXES, is_workbook, model_format
from hidronorma.readers.nodes import Mapping, Node, Scalar
from hidronorma.readers.structured import MAX_CHARACTERS, read_structured
from hidronorma.text import Text

PROJECT_NAMES = tuple(
    f"{stem}.{suffix}"
    for suffix in ("yaml", "yml", "json", "xlsx", "xlsm", "xls", "ods")
    for stem in ("project", "proyecto")
)
_STRUCTURED = (".yaml", ".yml", ".json")
SYSTEMS = Choices(sanitary="sanitario | sewer", storm="pluvial")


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


def _refuse(name: str, cause: Text, remedy: Text) -> InputError:
    return InputError([Problem(Place(name), cause, remedy)])


def _bare_model(name: str, program: str, system: str | None) -> Mapping:
    """The project that a model file stands for on its own."""
    place = Place(name)
    if program == "epanet":
        works = "network"
    elif system is None:
        raise _refuse(
            name,
            Text(
                "es un modelo de SWMM y no dice si el drenaje es sanitario o pluvial.",
                "it is a SWMM model, which does not say whether the system is sanitary or storm.",
            ),
            Text(
                "Agregue --system sanitario o --system pluvial.", "Add --system sanitary or --system storm."
            ),
        )
    else:
        works = "sewer" if system == "sanitary" else "storm"
    model = Mapping(place, [(Scalar(place, program), Scalar(place, name))])
    return Mapping(place, [(Scalar(place, works), model)])


def read_document(path: Path, binder: Binder, system: str | None = None) -> Node:
    """A project's main file as nodes, whatever its format."""
    files = binder.files
    name, suffix = files.name(path), path.suffix.lower()
    content = files.read(path, limit=MAX_CHARACTERS if suffix in _STRUCTURED else MAX_BYTES)
    if content and (is_workbook(content) or suffix in WORKBOOK_SUFFIXES):
        from hidronorma.readers.project_book import read_project_book

        return read_project_book(content, name, binder.problems, files.notices)
    text = decode(content)
    if suffix not in _STRUCTURED and (program := model_format(text)):
        return _bare_model(name, program, system)
    if suffix == ".inp":
        raise _refuse(
            name,
            Text(
                "no es un modelo de EPANET ni de SWMM: no tiene [PIPES] ni [CONDUITS].",
                "it is neither an EPANET nor a SWMM model: it has no [PIPES] or [CONDUITS].",
            ),
            Text("Guárdelo de nuevo como .inp desde el programa.", "Save it again as .inp from the program."),
        )
    if suffix in (".csv", ".tsv"):
        raise _refuse(
            name,
            Text("una tabla sola no es un proyecto.", "a table alone is not a project."),
            Text(
                "Nómbrela en un proyecto (como «tramos: {f}» bajo «red»); «hidronorma init» crea uno.",
                "Name it in a project (such as «pipes: {f}» under «network»); «hidronorma init» makes one.",
            ).format(f=name),
        )
    document = read_structured(text, name)
    if not isinstance(document, Mapping):
        raise _refuse(
            name,
            Text(
                "no es un proyecto: no tiene datos de la forma «nombre: valor».",
                "it is not a project: it has no values in the form «name: value».",
            ),
            ACCEPTED,
        )
    return document


def load(path: Path, confine: Path | None = None, *, system: str | None = None) -> Submission:
    """Read a project. With `confine`, no file outside that folder is opened.

    `system` says whether a bare SWMM model is `sanitary` or `storm`.
    """
    try:
        system = SYSTEMS.read(system) if system else None
    except RefusedError as refusal:
        raise InputError([refusal.at(None, "--system")]) from None
    path = project_file(path)
    files = Files(path.parent, confine)
    binder = Binder(files)
    with uncollected():  # A large table makes millions of objects and no cycles.
        project = binder.element(read_document(path, binder, system), Project)
    binder.check_decimals()
    problems = [*binder.problems, *dangling_references(project)]
    if not problems and not any(project.has(works) for works in WORKS):
        problems += files.notices  # Such as the sheets that were ignored.
        problems.append(
            Problem(
                Place(files.name(path)),
                Text("el proyecto no describe ninguna obra.", "the project describes no works."),
                Text(
                    "Llene al menos una parte u hoja, como la demanda o los tramos de la red, y guarde.",
                    "Fill in at least one part or sheet, such as the demand or the pipes, and save.",
                ),
            )
        )
    if problems:
        raise InputError(sorted(problems, key=_in_file_order))
    return Submission(project, path, files.hashes, list(dict.fromkeys(files.notices)))


def _in_file_order(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line or 0) if problem.place else ("", 0)
