"""A loaded project written back, so that it gives the same result.

A model file stays a reference, which must be beside the new file; tables are written out in full.
"""

from collections.abc import Sequence
from typing import Any

import yaml

from hidronorma.project.project import Project
from hidronorma.rulebook.book import Rulebook
from hidronorma.starters.drafts import Draft, draft_of


def _document(draft: Draft, language: str) -> dict[str, Any]:
    document: dict[str, Any] = {
        spec.keys[language]: [str(item) for item in items] if spec.many else str(items[0])
        for spec, items in draft.values.items()
    }
    for spec, drafts in draft.inner.items():
        inner = [_document(one, language) for one in drafts]
        document[spec.keys[language]] = inner[0] if spec.type == "part" else inner
    if draft.defaults:
        defaults = {spec.keys[language]: _document(one, language) for spec, one in draft.defaults.items()}
        document["defaults" if language == "en" else "predeterminados"] = defaults
    return document


def to_document(project: Project, language: str = "en") -> dict[str, Any]:
    """The project as dictionaries, lists and text, ready for YAML or JSON."""
    return _document(draft_of(project, language), language)


def to_yaml(project: Project, language: str = "es") -> bytes:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    document = to_document(project, language)
    text: str = yaml.dump(document, Dumper=dumper, allow_unicode=True, sort_keys=False, width=1000)
    return text.encode()


def to_workbook(project: Project, books: Sequence[Rulebook] = (), language: str = "es") -> bytes:
    """The workbook of `init`, filled in. `books` supply the clauses that are still to be answered."""
    from hidronorma.starters.workbook import write_workbook

    draft = draft_of(project, language)
    return write_workbook(draft, [spec.key for spec in draft.inner], books, language)
