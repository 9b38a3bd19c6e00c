"""The form's answers, applied to a loaded project."""

import hashlib
import math
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from hidronorma.problems import InputError, Problem
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.origin import Origin
from hidronorma.project.project import Project
from hidronorma.project.statements import Authorization, Declaration, Statement
from hidronorma.project.tree import branches, children, dangling_references
from hidronorma.readers.binder import Binder
from hidronorma.readers.files import Files
from hidronorma.readers.nodes import Node, Scalar, Sequence
from hidronorma.readers.records import REFUSED, Record
from hidronorma.web.messages import FORM, box, phrase
from hidronorma.web.orders import Answer, Row, Typed


def is_typed(spec: Spec) -> bool:
    """Whether a box can hold it. No answer names a file."""
    return spec.type not in ("rows", "part", "model_file")


def _digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:8]


def _stamp(spec: Spec, value: object) -> str:
    if value is None or not is_typed(spec):
        return "" if value is None else "given"
    return _digest(value)


def _step(spec: Spec, element: Model, position: int) -> str:
    """A row without an id is known by its contents, so an answer never lands on another after an edit."""
    if spec.type == "part":
        return f"/{spec.name}"
    if name := getattr(element, "id", None):
        return f"/{spec.name}={quote(name, safe='')}"
    values = [getattr(element, s.name, None) for s in element.specs().values() if is_typed(s)]
    return f"/{spec.name}#{position}~{_digest(values)}"


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-11)
    return bool(one == other)


def _twins(ours: Model, theirs: Model) -> Iterator[tuple[Model, Model]]:
    """Each element of a project with the same one of its written copy."""
    yield ours, theirs
    for spec in branches(type(ours)):
        mine, written = children(ours, spec), children(theirs, spec)
        by_id = {getattr(element, "id", None): element for element in written}
        for position, element in enumerate(mine):
            name = getattr(element, "id", None)
            twin = by_id.get(name) if name else written[position] if len(mine) == len(written) else None
            if twin is not None:
                yield from _twins(element, twin)


class _Reader(Binder):
    """Reads boxes as the values of a file are read."""

    def fill(self, record: Record, spec: Spec, typed: Typed, key: str) -> None:
        place = box(key)
        node: Node
        if isinstance(typed.text, list):
            node = Sequence(place, [Scalar(place, text, typed.unit) for text in typed.text])
        else:
            node = Scalar(place, typed.text.strip(), typed.unit)
        self._read(record, spec, Scalar(place, ""), node)

    def rows(self, rows: list[Row], model: type[Model], key: str) -> list[Model]:
        records = []
        for row in rows:
            record = Record(Origin(box(key)))
            for spec in filter(is_typed, model.specs().values()):
                cell, typed = f"{key}/{row.token}/{spec.name}", row.cells.get(spec.name)
                record.origin.fields[spec.name] = box(cell)
                if typed and "".join(typed.text).strip():
                    self.fill(record, spec, typed, cell)
                elif (spec.required and spec.name != "id") or (
                    model is Declaration and spec.name == "answer"
                ):
                    record.values[spec.name] = REFUSED
                    self.problems.append(Problem(box(cell), phrase("required")))
            records.append(record)
        elements: list[Model] = self._elements(records, model, None)
        return elements


class Completion:
    """A project being completed. Its elements have addresses, which hold from one check to the next."""

    def __init__(self, project: Project, files: Files) -> None:
        self.project = project
        self._reader = _Reader(files)
        self._elements: dict[str, Model] = {}
        self._touched: dict[str, str] = {}  # By address, the key of the last answer on it or within it.
        self._fields: dict[tuple[type[Model], str], str] = {}  # The key of the last answer on each field.
        self._before: dict[tuple[str, str], str] = {}  # The stamp of each answered field in the file.
        self._written: dict[int, str] = {}  # The address of each element of the written project.
        self._index(project, "")

    def _index(self, element: Model, address: str) -> None:
        self._elements[address] = element
        for spec in branches(type(element)):
            for position, child in enumerate(children(element, spec)):
                self._index(child, address + _step(spec, child, position))

    def _find(self, address: str) -> Model | None:
        """An absent part comes to be when it is first answered."""
        spec = Project.specs().get(address.removeprefix("/"))
        if address not in self._elements and spec and spec.type == "part" and address.startswith("/"):
            self._elements[address] = spec.model.model_construct()
            setattr(self.project, spec.name, self._elements[address])
        return self._elements.get(address)

    def apply(self, answers: list[Answer]) -> None:
        """Later answers prevail. Every error is raised at once, placed at its box."""
        problems = self._reader.problems
        for answer in answers:
            self._apply(answer)
        self._reader.check_decimals()
        if not problems:
            for address, key in self._touched.items():
                for problem in self._elements[address].problems():
                    own = problem.place and problem.place.file == FORM
                    problems.append(problem if own else Problem(box(key), problem.cause, problem.remedy))
            problems += dangling_references(self.project)
        if problems:
            raise InputError(problems)

    def _apply(self, answer: Answer) -> None:
        for target in answer.at:
            address, stamped, stamp = target.partition("@")
            element = self._find(address)
            spec = element.specs().get(answer.field) if element else None
            if not (element and spec and (is_typed(spec) if answer.value else spec.type == "rows")):
                self._reader.problems.append(Problem(box(answer.key), phrase("element_gone")))
                continue
            held = getattr(element, spec.name, None)
            before = self._before.setdefault((address, spec.name), _stamp(spec, held))
            outdated = stamped and stamp != before
            if answer.value:
                record = Record(element.origin)
                self._reader.fill(record, spec, answer.value, answer.key)
                if record.values[spec.name] is REFUSED:
                    return
                outdated = outdated and not _same(held, record.values[spec.name])
                setattr(element, spec.name, record.values[spec.name])
                element.origin.fields[spec.name] = box(answer.key)
                self._fields[type(element), spec.name] = answer.key
            else:
                self._add_rows(element, address, spec, answer)
            if outdated:  # A file dropped since then says otherwise: neither may win in silence.
                self._reader.problems.append(Problem(box(answer.key), phrase("file_changed")))
            while address:
                self._touched[address] = answer.key
                address = address.rpartition("/")[0]

    def _add_rows(self, element: Model, address: str, spec: Spec, answer: Answer) -> None:
        rows, held = self._reader.rows(answer.rows, spec.model, answer.key), children(element, spec)
        for row, added in zip(answer.rows, rows, strict=True):
            self._elements[f"{address}/{spec.name}+{quote(row.token, safe='')}"] = added
            if isinstance(added, Statement) and not isinstance(added, Authorization):
                held = [old for old in held if not (isinstance(old, Statement) and _supersede(old, added))]
        setattr(element, spec.name, [*held, *rows])

    def match(self, written: Project) -> None:
        """Pair its elements with those of the project as written, which must hold just what was answered."""
        known = {id(element): address for address, element in self._elements.items()}
        problems = []
        for ours, theirs in _twins(self.project, written):
            if not isinstance(ours, Statement):  # These are replaced by rule, and need no address.
                self._written[id(theirs)] = known[id(ours)]
            for (model, name), key in self._fields.items():
                if type(ours) is model and not _same(getattr(ours, name), getattr(theirs, name)):
                    problems.append(Problem(box(key), phrase("not_writable")))
        if problems:
            raise InputError(problems)

    def target(self, element: Model, spec: Spec) -> str | None:
        """How an answer names a field of an element of the written project."""
        if (address := self._written.get(id(element))) is None:
            return None
        now = _stamp(spec, getattr(self._elements[address], spec.name, None))
        return f"{address}@{self._before.get((address, spec.name), now)}"


def _supersede(old: Statement, new: Statement) -> bool:
    """Take from an earlier statement the elements that a new one covers; true if none is left."""
    if old.rule != new.rule:
        return False
    if not new.elements:
        return True
    if not old.elements:
        return False  # The one that lists its elements outranks it.
    old.elements = [name for name in old.elements if name not in new.elements]
    return not old.elements
