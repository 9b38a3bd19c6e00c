"""The completed project as files: the project itself, and the models that it names."""

import io
import os
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from hidronorma.project.base import ModelFile
from hidronorma.project.project import Project
from hidronorma.project.tree import walk
from hidronorma.rulebook.book import Rulebook
from hidronorma.starters.export import to_workbook, to_yaml
from hidronorma.web.uploads import listing


def _models(project: Project) -> list[str]:
    return [
        file.name
        for _, holder, held in walk(project)
        for spec in holder.model.specs().values()
        if spec.type == "model_file"
        for element in held
        if isinstance(file := getattr(element, spec.name), ModelFile)
    ]


def write_project(
    project: Project, original: Path, books: Sequence[Rulebook], folder: Path, suffix: str, language: str
) -> Path:
    """Write it in `folder`, its models placed as they were around `original`. Returns its main file."""
    project.name = project.name or original.stem
    project.norms = [book.id for book in books]
    models = [Path(os.path.normpath((original.parent / name).absolute())) for name in _models(project)]
    top = Path(os.path.commonpath([original.parent, *(model.parent for model in models)]))
    stem = re.sub(r"-completo( \(\d+\))?$", "", original.stem)
    main = folder / original.parent.relative_to(top) / f"{stem}-completo{suffix}"
    contents = {folder / model.relative_to(top): model.read_bytes() for model in models}
    contents[main] = (
        to_yaml(project, language) if suffix == ".yaml" else to_workbook(project, books, language)
    )
    for path, content in contents.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return main


def packed(folder: Path, main: Path) -> tuple[str, bytes]:
    """The name and content of the download: the file alone, or a zip where models go with it."""
    names = listing(folder)
    if len(names) == 1:
        return main.name, main.read_bytes()
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            archive.write(folder / name, name)
    return f"{main.stem}.zip", content.getvalue()
