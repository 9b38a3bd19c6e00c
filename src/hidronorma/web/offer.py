"""What the page offers before any project: its words, norms, examples, works and formats."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from hidronorma.problems import InputError
from hidronorma.project.works import GROUP_OF, WORKS
from hidronorma.readers.load import project_file
from hidronorma.report.files import FORMATS
from hidronorma.report.wording import phrases
from hidronorma.resources import EXAMPLES
from hidronorma.rulebook.loading import PACK_FILE, Library
from hidronorma.text import joined
from hidronorma.version import __version__
from hidronorma.web.limits import Limits
from hidronorma.web.messages import Json, heading

_SYNONYMS = (".htm", ".markdown")


def _document(path: Path) -> dict[str, Any]:
    document = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return document if isinstance(document, dict) else {}


def examples() -> dict[str, Json]:
    """By folder, the name of each example and the groups of works that it has."""
    from hidronorma.project.project import Project

    found = {}
    for folder in sorted(path for path in EXAMPLES.glob("*") if path.is_dir()):
        with suppress(InputError):
            main = project_file(folder)
            written = _document(main) if main.suffix in (".yaml", ".yml") else {}
            fields = {spec.name: value for key, value in written.items() if (spec := Project.spec_for(key))}
            works = joined(spec.label for key, spec in WORKS.items() if key in fields)
            found[folder.name] = {"name": fields.get("name", folder.name), "works": heading(works)}
    return found


def offer(library: Library, limits: Limits) -> Json:
    packs = {name: _document(folder / PACK_FILE) for name, folder in library.folders.items()}
    return {
        "version": __version__,
        "phrases": phrases(),
        "norms": [
            {
                "id": name,
                "name": pack.get("name") or pack.get("title") or name,
                "title": pack.get("title", ""),
            }
            for name, pack in sorted(packs.items(), key=lambda item: item[1].get("binding") == "false")
        ],
        "examples": examples(),
        "groups": list(dict.fromkeys(GROUP_OF.values())),
        "formats": [suffix for suffix in FORMATS if suffix not in _SYNONYMS],
        "upload_bytes": limits.upload_bytes,
        "files": limits.files,
    }
