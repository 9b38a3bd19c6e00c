"""A loaded project as the values to write, leaving to a model file what it already says."""

import datetime
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from hidronorma.problems import Place
from hidronorma.project.base import Model, ModelFile
from hidronorma.project.fields import Spec
from hidronorma.readers.binder import Binder
from hidronorma.readers.files import MAX_BYTES, Files
from hidronorma.readers.nodes import Mapping, Scalar
from hidronorma.starters.figures import written
from hidronorma.text import Text

YES, NO = Text("sí", "yes"), Text("no", "no")


class Written(NamedTuple):
    text: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.text} {self.unit}".strip()


@dataclass
class Draft:
    """One element. A field that holds one value has a list of one."""

    values: dict[Spec, list[Written]] = field(default_factory=dict)
    inner: dict[Spec, list["Draft"]] = field(default_factory=dict)
    defaults: dict[Spec, "Draft"] = field(default_factory=dict)


class _Kept(Files):
    """Serves a model's text from memory."""

    def __init__(self, model: ModelFile) -> None:
        super().__init__(Path())
        self.model = model

    def read(self, path: Path, named_at: Place | None = None, *, limit: int = MAX_BYTES) -> bytes:
        return self.model.text.encode()


def _model_alone(model: type[Model], spec: Spec, file: ModelFile) -> Model:
    place = Place("")
    return Binder(_Kept(file)).element(
        Mapping(place, [(Scalar(place, spec.key), Scalar(place, file.name))]), model
    )


def _hour(hour: float) -> str:
    minutes = round(hour * 60)
    if minutes % 60 and abs(minutes - hour * 60) < 1e-9:
        return f"{minutes // 60}:{minutes % 60:02}"
    return f"{hour:.15g}"


def _written(spec: Spec, value: Any, step: float, language: str) -> Written:
    if spec.magnitude:
        number, unit = written(value, step, spec.magnitude, spec.is_stated)
        return Written(number, "pulg" if (unit, language) == ("in", "es") else unit)
    if spec.choices:
        return Written(spec.choices.labels[value][language])
    if spec.type == "flag":
        return Written((YES if value else NO)[language])
    if spec.type == "schedule":
        return Written(", ".join(f"{_hour(start)}-{_hour(end)}" for start, end in value))
    if isinstance(value, ModelFile):
        return Written(value.name)
    return Written(value.isoformat() if isinstance(value, datetime.date) else value)


def draft_of(element: Model, language: str, base: Model | None = None, source: str = "") -> Draft:
    """`base` is the same element as the model file `source` gives it, before the project's additions."""
    draft, specs = Draft(), sorted(element.specs().values(), key=lambda spec: spec.name != "id")
    for spec in specs:
        if spec.type == "model_file" and (file := getattr(element, spec.name)):
            base, source = _model_alone(type(element), spec, file), file.name
    for spec in specs:
        value, modelled = getattr(element, spec.name, None), getattr(base, spec.name, None)
        if value is None:
            continue
        if spec.type == "part":
            draft.inner[spec] = [draft_of(value, language)]
        elif spec.type == "rows" and isinstance(modelled, list):
            _add_rows(draft, spec, value, modelled, language, source)
        elif spec.type == "rows":
            draft.inner[spec] = [draft_of(row, language) for row in value]
        elif spec.type == "model_file" or value != modelled or element.origin.of(spec.name).file != source:
            step = element.origin.steps.get(spec.name, 0.0)
            draft.values[spec] = [
                _written(spec, v, step, language) for v in (value if spec.many else [value])
            ]
    return draft


def _add_rows(
    draft: Draft, spec: Spec, rows: list[Model], modelled: list[Model], language: str, source: str
) -> None:
    """What the project adds to the rows of a model."""
    by_id = {getattr(row, "id", None): row for row in modelled}
    unnamed = iter(row for row in modelled if getattr(row, "id", None) is None)
    added: list[Draft] = []
    for row in rows:
        name = getattr(row, "id", None)
        base = next(unnamed, None) if name is None else by_id.get(name)
        own = draft_of(row, language, base, source)
        if base is not None and not (own.values or own.inner):
            continue
        if base is not None and name is None:  # Only defaults can reach such a row.
            draft.defaults.setdefault(spec, Draft()).values.update(own.values)
            continue
        if name is not None:
            own.values = {row.specs()["id"]: [Written(name)]} | own.values
        added.append(own)
    if added:
        draft.inner[spec] = added
