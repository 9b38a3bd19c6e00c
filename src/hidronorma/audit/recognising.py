"""Whether a file that cannot be read as a project was meant to be one, and which files it names."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from hidronorma.audit.walking import STRUCTURED
from hidronorma.problems import InputError
from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.project.works import WORKS
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import MAX_BYTES, Files
from hidronorma.readers.formats import WORKBOOK_SUFFIXES, is_workbook, model_format
from hidronorma.readers.load import PROJECT_NAMES
from hidronorma.readers.nodes import Mapping, Node, Scalar, Sequence
from hidronorma.readers.structured import read_structured
from hidronorma.report.spreadsheet import is_ours

_FILE = re.compile(r"\.(?:inp|txt|csv|tsv|xls[xm]?|ods)\b", re.IGNORECASE)
_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?([^\W\d][\w ]{0,60})["']?[ \t]*:""", re.MULTILINE)
_COMMENT = re.compile(r"(?:^|\s)#\s.*|^\s*#.*")
_LONGEST_PATH = 260
_ROWS_SEEN = 40


def _content(path: Path) -> bytes:
    """Nothing where it cannot be read: loading it says why."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(MAX_BYTES)
    return b""


def is_output(path: Path) -> bool:
    """Whether we wrote it: a saved result, a portfolio, a comparison, a report's workbook or a schema."""
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        return is_ours(_content(path))
    if suffix != ".json":
        return False
    try:
        data = json.loads(decode(_content(path)))
    except (ValueError, RecursionError):
        return False
    keys = data.keys() if isinstance(data, dict) else set()
    ours = {"format", "version"} <= keys and keys & {"results", "projects", "mended"}
    return bool(ours) or {"$defs", "properties"} <= keys


def is_model(path: Path) -> bool:
    return model_format(decode(_content(path))) is not None


def _describes(spec: Spec, node: Node) -> bool:
    """Whether what stands under the key of some works is such works, and not another program's setting."""
    if isinstance(node, Scalar):
        return bool(_FILE.search(node.text))
    items = node.items if isinstance(node, Sequence) else [node]
    keys = [key.text for item in items if isinstance(item, Mapping) for key, _ in item.items]
    return any((inner := spec.model.spec_for(key)) and inner.name not in ("id", "name") for key in keys)


def _telling(spec: Spec | None) -> bool:
    return spec is not None and spec.name in ("norms", "approval", "authorizations", "designer")


def _structured(text: str, name: str) -> bool:
    try:
        document = read_structured(text, name)
    except InputError:  # Judged by the keys that can be made out.
        specs = [Project.spec_for(key) for key in _KEY.findall(text)]
        return any(_telling(spec) or (spec and spec.name in WORKS) for spec in specs)
    pairs = document.items if isinstance(document, Mapping) else []
    known = [(spec, value) for key, value in pairs if (spec := Project.spec_for(key.text))]
    if any(spec.name in WORKS and _describes(spec, value) for spec, value in known):
        return True
    return 2 * len(known) >= len(pairs) and any(_telling(spec) for spec, _ in known)


def _workbook(content: bytes, name: str) -> bool:
    from hidronorma.readers import sheet_names
    from hidronorma.readers.headings import read_heading
    from hidronorma.readers.workbook import Workbook

    book = Workbook(content, name)
    addresses = sheet_names.addresses_by_name(book.names, [])
    for sheet in book.names:
        try:
            rows = book.grid(sheet).rows[:_ROWS_SEEN]
        except InputError:
            if addresses[sheet]:
                return True
            continue
        if rows and sheet_names.marked(rows[0][1]) is not None:
            return True
        for address in addresses[sheet]:
            model = sheet_names.model_at(address)
            specs = {read_heading(cell, model)[0] for _, cells in rows for cell in cells if cell} - {None}
            if len(specs) > 1 if address else any(spec and spec.name == "norms" for spec in specs):
                return True
    return False


def is_meant_as_project(path: Path) -> bool:
    """A file that cannot even be opened counts as one: only its owner can tell."""
    suffix = path.suffix.lower()
    if path.name.lower() in PROJECT_NAMES or suffix not in (*STRUCTURED, *WORKBOOK_SUFFIXES):
        return True
    try:
        content = Files(path.parent).read(path)
        return (
            _structured(decode(content), path.name) if suffix in STRUCTURED else _workbook(content, path.name)
        )
    except InputError:
        return True


def _texts(path: Path) -> Iterator[str]:
    content = _content(path)
    if is_workbook(content):
        from hidronorma.readers.workbook import Workbook

        with suppress(InputError):
            book = Workbook(content, path.name)
            for sheet in book.names:
                with suppress(InputError):
                    yield from (cell for _, cells in book.grid(sheet).rows for cell in cells)
    else:
        lines = decode(content).splitlines()
        yield from (_COMMENT.sub("", line) for line in lines) if path.suffix.lower() in STRUCTURED else lines


def _named(text: str, files: Files) -> Iterator[Path]:
    """The files whose names end in this text, each by the longest name that exists."""
    for end in (match.end() for match in _FILE.finditer(text)):
        starts = (
            at for at in range(max(0, end - _LONGEST_PATH), end) if not at or text[at - 1] in " \t:,;[\"'"
        )
        with suppress(OSError, ValueError):
            yield from islice(filter(Path.is_file, (files.locate(text[at:end]) for at in starts)), 1)


def files_named(project: Path) -> list[str]:
    """The files that a faulty project names, itself or in its tables, however broken its syntax."""
    files, found, waiting = Files(project.parent), set(), [project]
    while waiting:
        path = waiting.pop()
        for text in _texts(path) if path.suffix.lower() != ".inp" else ():
            for named in _named(text, files):
                if files.name(named) not in found:
                    found.add(files.name(named))
                    waiting.append(named)
    return sorted(found)
