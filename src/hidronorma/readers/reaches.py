"""Pipes known by their ends: `1-2` gives both ends, and both ends give an id."""

import re
from functools import cache

from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.readers.records import Record


@cache
def ends_of(model: type[Model]) -> tuple[Spec, Spec] | None:
    """The fields `from` and `to`, where a kind of element has them and an id."""
    start, end = model.spec_for("from"), model.spec_for("to")
    if "id" in model.specs() and start and end and start.type == end.type == "reference":
        return start, end
    return None


def split_reach(name: str) -> tuple[str, str] | None:
    """The ends in `1-2`, `1 a 2`, `P-1 - P-2` or `P-1-P-2`."""
    for separator in (r"\s+(?:[-–—]|al?|to)\s+|\s*(?:→|->)\s*", r"\s*[–—]\s*", r"\s*-\s*"):
        parts = re.split(separator, name)
        if len(parts) == 4 and parts[0].isalpha() and parts[2].isalpha():
            parts = ["-".join(parts[:2]), "-".join(parts[2:])]
        if len(parts) == 2 and all(parts):
            return parts[0], parts[1]
    return None


def name_by_ends(additions: list[Record], modelled: list[Record], model: type[Model]) -> None:
    """Give a row without an id that of the model's only pipe with the same ends, in the same order."""
    unnamed = [record for record in additions if "id" not in record.values]
    if not unnamed or not (ends := ends_of(model)):
        return
    names: dict[tuple[object, ...], list[str]] = {}
    for record in modelled:
        names.setdefault(tuple(record.values.get(end.name) for end in ends), []).append(record.values["id"])
    for record in unnamed:
        found = names.get(tuple(record.values.get(end.name) for end in ends), [])
        if len(found) == 1:
            record.values["id"] = found[0]
    complete_reaches(unnamed, model)  # The rest get an id that the model lacks, and so are refused.


def complete_reaches(records: list[Record], model: type[Model]) -> None:
    if not (ends := ends_of(model)):
        return
    start, end = (spec.name for spec in ends)
    taken = {record.values.get("id") for record in records}
    for record in records:
        values, origin = record.values, record.origin
        name = values.get("id")
        if name is None and isinstance(values.get(start), str) and isinstance(values.get(end), str):
            name, copy = f"{values[start]}-{values[end]}", 1
            while name in taken:  # Pipes in parallel.
                copy += 1
                name = f"{values[start]}-{values[end]} ({copy})"
            values["id"] = name
            taken.add(name)
        elif start in values or end in values or not ends[0].required:
            continue
        elif isinstance(name, str) and (pair := split_reach(name)):
            values[start], values[end] = pair
            origin.fields[start] = origin.fields[end] = origin.of("id")
