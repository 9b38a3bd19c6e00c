"""Nodes to project elements, by the fields' declarations, gathering every error on the way."""

from functools import cache
from importlib import import_module
from typing import Any, TypeVar

from hidronorma.problems import InputError, Place, Problem, RefusedError, suggestion
from hidronorma.project.base import Model, ModelFile
from hidronorma.project.fields import STATED, Spec
from hidronorma.project.origin import Origin
from hidronorma.readers.columns import table_records
from hidronorma.readers.decimals import ambiguity, counts, doubtful_mark, marks_in
from hidronorma.readers.files import Files
from hidronorma.readers.nodes import Mapping, Node, Scalar, Sequence, Table
from hidronorma.readers.reaches import complete_reaches, name_by_ends
from hidronorma.readers.records import REFUSED, Record
from hidronorma.readers.tables import Tables
from hidronorma.readers.values import read_value, split_list
from hidronorma.text import Text, fold, quoted

M = TypeVar("M", bound=Model)

STATED_KEYS = ("stated", "memoria", "declarado")
DEFAULTS_KEYS = ("defaults", "predeterminados", "por_omision", "por_defecto")
NONE_WORDS = ("none", "ninguno", "ninguna", "no_hay")

_REMOVE_ONE = Text("Deje solo uno.", "Keep only one.")


def _is_empty(node: Node) -> bool:
    """Whether nothing is filled in, as in an untouched part of a starter. `[]` and `{}` do say something."""
    if isinstance(node, Scalar):
        return not node.text
    if isinstance(node, Mapping):
        return bool(node.items) and all(_is_empty(value) for _, value in node.items)
    return isinstance(node, Sequence) and bool(node.items) and all(map(_is_empty, node.items))


class Binder:
    """Builds elements even from faulty input, so that later checks can add their errors too."""

    def __init__(self, files: Files) -> None:
        self.files = files
        self.problems: list[Problem] = []
        self._tables = Tables(files)
        self._figures: list[tuple[Spec, Scalar]] = []  # Those written with a comma or a point.

    def element(self, node: Node, model: type[M]) -> M:
        return self._build(self._record(node, model), model)

    def check_decimals(self) -> None:
        """`1,500` is fifteen hundred, unless the same file also writes decimal commas."""
        marks = marks_in(figure.text for _, figure in self._figures)
        for spec, figure in self._figures if "," in marks else ():
            mark = doubtful_mark(figure.text)
            if (mark == "," and not counts(spec)) or (mark == "." and "." not in marks):
                self.problems.append(ambiguity(figure.text).at(figure.place, spec.keys))

    def _report(self, place: Place, cause: Text, remedy: Text) -> None:
        self.problems.append(Problem(place, cause, remedy))

    def _pairs(self, node: Node, subject: Text) -> list[tuple[Scalar, Node]]:
        if isinstance(node, Mapping):
            return node.items
        if not _is_empty(node):
            self._report(
                node.place,
                subject + Text(": se esperaban datos con nombre.", ": named values were expected."),
                Text("Escriba cada uno como «nombre: valor».", "Write each as «name: value»."),
            )
        return []

    def _spec(self, key: Scalar, model: type[Model], stated: bool = False) -> Spec | None:
        if stated:
            spec = model.spec_for(STATED + key.text) or model.spec_for(f"{key.text} memoria")
            known = [s for s in model.specs().values() if s.is_stated]
            names = [Text(s.keys.es.removesuffix("_memoria"), s.key.removeprefix(STATED)) for s in known]
        else:
            spec = model.spec_for(key.text)
            names = [] if spec else [s.keys for s in model.specs().values()]
        if spec is None:
            listed = Text(
                "Use uno de estos: " + ", ".join(name.es for name in names) + ".",
                "Use one of these: " + ", ".join(name.en for name in names) + ".",
            )
            if key.text.isdigit():
                listed = Text(
                    "Entre llaves, una cifra con coma va entre comillas.",
                    "Within braces, a figure with a comma needs quotes.",
                )
            self._report(
                key.place,
                Text("{k} no es un dato de {m}.", "{k} is not a key of {m}.").format(
                    k=quoted(key.text), m=model.KIND.one
                ),
                suggestion(key.text, [word for name in names for word in (name.es, name.en)], listed),
            )
        return spec

    def _fields(self, node: Node, model: type[Model]) -> tuple[dict[Spec, tuple[Scalar, Node]], Node | None]:
        """The node of each field written, and that of the defaults."""
        found: dict[Spec | str, tuple[Scalar, Node]] = {}

        def keep(slot: Spec | str | None, key: Scalar, value: Node) -> None:
            if slot in found:
                cause = Text("{k} está repetido; ya aparece en {p}.", "{k} is repeated; it is also at {p}.")
                first = found[slot][0].place.text
                self._report(key.place, cause.format(k=quoted(key.text), p=first), _REMOVE_ONE)
            elif slot:
                found[slot] = (key, value)

        for key, value in self._pairs(node, model.KIND.one):
            if fold(key.text) in STATED_KEYS:
                keep("stated", key, value)
                for inner, figure in self._pairs(value, Text(key.text, key.text)):
                    keep(self._spec(inner, model, stated=True), inner, figure)
            elif fold(key.text) in DEFAULTS_KEYS:
                keep("defaults", key, value)
            elif key.text != "$schema":
                keep(self._spec(key, model), key, value)
        fields = {s: pair for s, pair in found.items() if isinstance(s, Spec) and not _is_empty(pair[1])}
        return fields, found["defaults"][1] if "defaults" in found else None

    def _record(self, node: Node, model: type[Model]) -> Record:
        record = Record(Origin(node.place))
        fields, defaults_node = self._fields(node, model)
        modelled = self._import_model(record, fields, model)
        defaults = self._defaults(defaults_node, model) if defaults_node else {}
        for spec, (key, value) in (modelled | fields).items():
            record.origin.fields[spec.name] = value.place if isinstance(value, Scalar) else key.place
            if spec.type == "rows":
                records = self._records(modelled.get(spec, (key, value))[1], spec)
                if spec in modelled and spec in fields:
                    self._overlay(records, self._records(value, spec), spec)
                record.values[spec.name] = self._elements(records, spec.model, defaults.get(spec))
            elif spec.type == "part":
                record.values[spec.name] = self.element(value, spec.model)
            elif spec.type != "model_file":
                self._read(record, spec, key, value)
        return record

    def _import_model(
        self, record: Record, fields: dict[Spec, tuple[Scalar, Node]], model: type[Model]
    ) -> dict[Spec, tuple[Scalar, Node]]:
        """The fields that a model file supplies. Its reader's `read` returns the file and a mapping."""
        for spec, (key, value) in fields.items():
            if spec.type != "model_file":
                continue
            try:
                if not isinstance(value, Scalar):
                    raise InputError([_single_value_expected().at(value.place, key.text)])
                reader = import_module(f"hidronorma.readers.{spec.target}")
                file: ModelFile
                file, mapping = reader.read(self.files.locate(value.text), model, self.files, value.place)
            except InputError as error:
                self.problems += error.problems
                record.values[spec.name] = REFUSED
            else:
                record.values[spec.name] = file
                return self._fields(mapping, model)[0]
        return {}

    def _read(self, record: Record, spec: Spec, key: Scalar, node: Node) -> None:
        items = [node]
        if spec.many and isinstance(node, Sequence):
            items = [item for item in node.items if not _is_empty(item)]
        elif spec.many and isinstance(node, Scalar):
            items = [Scalar(node.place, t, node.unit, node.decimal) for t in split_list(spec, node.text)]
        elif spec.type == "schedule" and isinstance(node, Sequence):
            items = [Scalar(node.place, ", ".join(getattr(item, "text", "?") for item in node.items))]
        values = []
        for item in items:
            try:
                if not isinstance(item, Scalar):
                    raise _single_value_expected()
                value, record.origin.steps[spec.name] = read_value(spec, item.text, item.unit, item.decimal)
                values.append(value)
                if spec.magnitude and not item.decimal and ("," in item.text or "." in item.text):
                    self._figures.append((spec, item))
            except RefusedError as refusal:
                self.problems.append(refusal.at(item.place, key.text))
        record.values[spec.name] = REFUSED if len(values) < len(items) else values if spec.many else values[0]

    def _defaults(self, node: Node, model: type[Model]) -> dict[Spec, Record]:
        defaults = {}
        for spec, (key, value) in self._fields(node, model)[0].items():
            if spec.type == "rows":
                defaults[spec] = self._record(value, spec.model)
            else:
                self._report(
                    key.place,
                    Text("{k} no es una lista.", "{k} is not a list.").format(k=quoted(key.text)),
                    Text(
                        "Los valores predeterminados van bajo el nombre de una lista de elementos.",
                        "Defaults go under the name of a list of elements.",
                    ),
                )
        return defaults

    def _records(self, node: Node, spec: Spec) -> list[Record] | None:
        """The rows of a list, or None where they cannot be read."""
        model = spec.model
        if isinstance(node, Scalar):
            if fold(node.text) in NONE_WORDS:
                return []
            try:
                node = self._tables.read(node.text, spec, node.place)
            except InputError as error:
                self.problems += error.problems
                return None
        if isinstance(node, Table):
            records = table_records(node, model, self.problems, self.files.notices)
            for inner in (s for s in model.specs().values() if s.type == "rows"):
                for record in (r for r in records if isinstance(r.values.get(inner.name), str)):
                    path = Scalar(record.origin.of(inner.name), record.values[inner.name])
                    record.values[inner.name] = self._elements(self._records(path, inner), inner.model, None)
            for record, (line, _) in zip(records, node.rows, strict=True):
                if line in node.inner:
                    record.take(self._record(node.inner[line], model), replace=True)
            return records
        if isinstance(node, Sequence):
            return [self._record(item, model) for item in node.items if not _is_empty(item)]
        if "rule" in model.specs() and not any(model.spec_for(key.text) for key, _ in node.items):
            bare = "decision" if "decision" in model.specs() else "answer"
            return [self._record(item, model) for item in _by_rule(node, bare)]
        return [self._record(node, model)]

    def _overlay(self, records: list[Record] | None, additions: list[Record] | None, spec: Spec) -> None:
        """Add what the project says to the model's rows of the same id."""
        if records is None:
            return
        by_id = {record.values.get("id"): record for record in records}
        name_by_ends(additions or [], records, spec.model)
        self._check_ids(additions or [])
        for addition in additions or []:
            name = addition.values.get("id")
            if name is not None and name in by_id:
                by_id[name].take(addition, replace=True)
            elif name is not None and spec.model.specs()["id"].required:
                self._report(
                    addition.origin.of("id"),
                    Text("{i} no está en el modelo.", "{i} is not in the model.").format(i=quoted(f"{name}")),
                    Text(
                        "Use el id que tiene en el modelo, o agréguelo allí.",
                        "Use the id it has in the model, or add it there.",
                    ),
                )
            else:
                records.append(addition)

    def _check_ids(self, records: list[Record]) -> None:
        seen: dict[str, Record] = {}
        for record in records:
            name = record.values.get("id")
            if isinstance(name, str) and seen.setdefault(name, record) is not record:
                cause = Text(
                    "el id {i} está repetido; ya aparece en {p}.", "the id {i} is repeated; see {p}."
                )
                self._report(
                    record.origin.of("id"),
                    cause.format(i=quoted(name), p=seen[name].origin.of("id").text),
                    Text("Dé a cada elemento un id distinto.", "Give each element its own id."),
                )

    def _elements(self, records: list[Record] | None, model: type[M], defaults: Record | None) -> Any:
        if records is None:
            return REFUSED
        if defaults:
            for record in records:
                record.take(defaults, replace=False)
        complete_reaches(records, model)
        self._check_ids(records)
        required = _required(model)
        for spec in required:
            if len(records) > 1 and not any(spec.name in record.values for record in records):
                cause = Text("{m}: falta «{k}» en todas las filas.", "{m}: «{k}» is missing from every row.")
                self._report(
                    records[0].origin.of(spec.name),
                    cause.format(m=model.KIND.several, k=spec.keys),
                    Text("Es obligatorio; agregue esa columna.", "It is required; add that column."),
                )
                for record in records:
                    record.values[spec.name] = REFUSED
        return [self._build(record, model, required) for record in records]

    def _build(self, record: Record, model: type[M], required: list[Spec] | None = None) -> M:
        values = record.values
        for spec in _required(model) if required is None else required:
            if spec.name not in values:
                values[spec.name] = REFUSED
                self._report(
                    record.origin.of(spec.name),
                    Text("{m}: falta «{k}».", "{m}: «{k}» is missing.").format(m=model.KIND.one, k=spec.keys),
                    Text("Este dato es obligatorio; agréguelo.", "This value is required; add it."),
                )
        if self.problems and any(value is REFUSED for value in values.values()):
            kept = {name: None if value is REFUSED else value for name, value in values.items()}
            return model.model_construct(None, origin=record.origin, **kept)
        element = model(origin=record.origin, **values)
        if not (self.problems and any(isinstance(value, list) for value in values.values())):
            self.problems += element.problems()  # Not where its rows may be half built.
        return element


@cache
def _required(model: type[Model]) -> list[Spec]:
    return [spec for spec in model.specs().values() if spec.required]


def _single_value_expected() -> RefusedError:
    return RefusedError(
        Text("se esperaba un solo valor.", "a single value was expected."),
        Text("Escríbalo en la misma línea, sin llaves.", "Write it on the same line, without brackets."),
    )


def _by_rule(node: Mapping, bare: str) -> list[Mapping]:
    """Statements written under their rule's id: `id: yes`, `id: {…}` or `id: [{…}, {…}]`."""
    statements = []
    for key, value in node.items:
        for item in value.items if isinstance(value, Sequence) else [value]:
            if _is_empty(item):
                continue
            rest = item.items if isinstance(item, Mapping) else [(Scalar(key.place, bare), item)]
            statements.append(Mapping(key.place, [(Scalar(key.place, "rule"), key), *rest]))
    return statements
