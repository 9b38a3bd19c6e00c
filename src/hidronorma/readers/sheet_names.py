"""Which part or list of a project a sheet holds.

A sheet that we write carries its address in its first row, as `[network.nodes]`, so its name is free to
change. A sheet without one is known by its name: `Red - cruceros`, or just `Cruceros`.
"""

import re
from collections import Counter
from collections.abc import Iterator

from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.project.tree import branches
from hidronorma.text import Text, fold

Address = tuple[Spec, ...]  # The fields that lead from the project to a part or a list.

MAX_NAME = 31
PROJECT = Text("Proyecto", "Project")
GUIDE = Text("Instrucciones", "Instructions")
OPTIONS = Text("Opciones", "Options")
DEFAULTS = Text("Predeterminados", "Defaults")
PARENT = Text("pertenece a", "belongs to")
# Columns that only tell the reader what a row is about.
LEGENDS = (Text("sección", "section"), Text("título", "title"), Text("resumen", "summary"))

_MARK = re.compile(r"\[([a-z_0-9.]+)\]")


def model_at(address: Address) -> type[Model]:
    return address[-1].model if address else Project


def below(address: Address) -> Iterator[Address]:
    """This address and all those within it, parents first."""
    yield address
    for spec in branches(model_at(address)):
        if spec not in address:
            yield from below((*address, spec))


def is_table(address: Address) -> bool:
    return any(spec.type == "rows" for spec in address)


def mark(address: Address) -> str:
    return "[" + (".".join(spec.key for spec in address) or "project") + "]"


def _branch(model: type[Model], name: str) -> Spec | None:
    spec = model.spec_for(name)
    return spec if spec and spec.type in ("rows", "part") else None


def _follow(names: list[str]) -> Address | None:
    address: Address = ()
    for name in names:
        if not (spec := _branch(model_at(address), name)):
            return None
        address += (spec,)
    return address


def marked(cells: list[str]) -> Address | None:
    """The address written in a sheet's first row."""
    for cell in cells:
        if match := _MARK.fullmatch(cell):
            return () if match[1] == "project" else _follow(match[1].split("."))
    return None


def _shortened(label: str, length: int) -> str:
    """Its first and last words, cut to about this length."""
    first, *rest = label.split()
    return " ".join(word if len(word) <= length + 1 else f"{word[:length]}." for word in (first, *rest[-1:]))


def sheet_name(address: Address, language: str) -> str:
    """A name of at most 31 characters that depends on this address alone."""
    if not address:
        return PROJECT[language]
    *parents, own = [re.sub(r"[\[\]:*?/\\']", " ", spec.label[language]) for spec in address]
    name = " - ".join([*parents, own])
    for length in (8, 6, 4):
        if len(name) > MAX_NAME:
            name = " - ".join([*(_shortened(parent, length) for parent in parents), own])
    if len(name) > MAX_NAME:
        name = name[: MAX_NAME - 1].rstrip() + "…"
    return name[0].upper() + name[1:]


def _candidates(name: str) -> list[Address]:
    if fold(name) in ("proyecto", "project", "datos_generales", "general"):
        return [()]
    if address := _follow([name]) or _follow(re.split(r"\s*[-.>]\s*", name)):
        return [address]
    every = [address for address in below(()) if len(address) > 1]
    written = [a for a in every if name in (sheet_name(a, "es"), sheet_name(a, "en"))]
    return written or [a for a in every if model_at(a[:-1]).spec_for(name) is a[-1]]


def addresses_by_name(names: list[str], known: list[Address]) -> dict[str, list[Address]]:
    """What each sheet may hold. Where several works have such a list, the other sheets show which."""
    found = {name: _candidates(name) for name in names}
    votes = Counter(works for options in found.values() for works in {a[0] for a in options if a})
    certain = [*known, *(options[0] for options in found.values() if len(options) == 1)]
    votes.update({address[0]: len(names) for address in certain if address})
    for name, options in found.items():
        if len(options) > 1:
            most = max(votes[address[0]] for address in options)
            best = [address for address in options if votes[address[0]] == most]
            # Junctions and pipes, with nothing else to go by, are the distribution network's.
            usual = [address for address in best if address[0].key == "network" and 1 < most <= len(names)]
            found[name] = usual or best
    return found
