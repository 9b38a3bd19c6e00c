"""Which fields a pack can read: those in its expressions, and those behind the calculations that they use.

Expressions are traced exactly. A calculation is taken to read whatever its code names, so the answer errs
towards too many fields. It only orders a starter: every field is always accepted.
"""

import ast
import inspect
import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial
from types import CodeType

from hidronorma.facts.catalogue import FACTS, KINDS, RELATIONS, load_all
from hidronorma.project.base import Model
from hidronorma.project.works import GROUP_OF
from hidronorma.rulebook.book import Rulebook, readings_of
from hidronorma.rulebook.checking import blank_facts
from hidronorma.rulebook.evaluator import evaluate
from hidronorma.rulebook.records import column_of, record_scope
from hidronorma.rulebook.scope import Scope
from hidronorma.rulebook.syntax import parse

_CALCULATIONS = re.compile(r"hidronorma\.(facts\.\w+\.|project\.)")
_REGISTRIES = ("FACTS", "KINDS", "RELATIONS")  # They hold every calculation.
_PATH = re.compile(r"[a-z_0-9.]+")


def _constants(values: Sequence[object]) -> Iterator[str]:
    for value in values:
        if isinstance(value, CodeType):
            yield from value.co_names
            yield from _constants(value.co_consts)
        elif isinstance(value, tuple | set | frozenset):
            yield from _constants([*value])
        elif isinstance(value, str) and _PATH.fullmatch(value):
            yield from value.split(".")


def _words(code: object, seen: set[int]) -> Iterator[str]:
    """The names in a function or class, and in those of the calculations that it mentions."""
    if code is None or id(code) in seen:
        return
    seen.add(id(code))
    inner: list[object] = []
    if isinstance(code, partial):
        inner = [code.func, *code.args, *code.keywords.values()]
    elif isinstance(code, dict):  # Such as a function for each kind.
        inner = [*code, *code.values()]
    elif isinstance(code, tuple | list):
        inner = [*code]
    elif isinstance(code, property | cached_property):
        inner = [code.fget if isinstance(code, property) else code.func]
    elif not _CALCULATIONS.match(getattr(code, "__module__", None) or ""):
        yield from _constants([code])
    elif inspect.isclass(code) and ".facts." in code.__module__:
        inner = list(vars(code).values())
    elif inspect.isfunction(function := inspect.unwrap(code) if callable(code) else None):
        names = set(_constants([function.__code__]))
        yield from names
        inner = [function.__globals__.get(name) for name in names if name not in _REGISTRIES]
        inner += [vars(m).get(name) for m in inner if inspect.ismodule(m) for name in names]
        inner += [*(cell.cell_contents for cell in function.__closure__ or ()), function.__defaults__]
    for one in inner:
        yield from _words(one, seen)


@cache
def _named_in(code: object) -> frozenset[str]:
    """With the names that it may build from pieces, as `weir_` and `level`."""
    words = set(_words(code, set()))
    starts, ends = {w for w in words if w.endswith("_")}, {w for w in words if w.startswith("_")}
    return frozenset(words | {s + w for s in starts for w in words} | {w + e for e in ends for w in words})


def _groups(kind: str) -> set[str]:
    return {GROUP_OF[works] for works in KINDS[kind].works}


def _names(book: Rulebook) -> dict[str, set[str]]:
    """All that each kind has: fields, properties, facts, relations and the pack's values."""
    names = {kind: {*info.model.specs(), *dir(info.model)} - {*dir(Model)} for kind, info in KINDS.items()}
    for kind, _, name in (path.partition(".") for path in (*FACTS, *RELATIONS, *book.formulas)):
        names.setdefault(kind, set()).add(name)
    return names


def _behind(path: str, names: dict[str, set[str]]) -> Iterator[str]:
    """What the code that works out this fact, relation, view or property may read."""
    kind, _, name = path.partition(".")
    code: object = FACTS[path].compute if path in FACTS else None
    code = code or (RELATIONS[path].pairs if path in RELATIONS else None)
    code = code or (inspect.getattr_static(KINDS[kind].model, name, None) if name else KINDS[kind].derive)
    words = _named_in(code) if callable(code) or isinstance(code, property | cached_property) else set()
    for other in KINDS if words else ():
        if (shared := words & names[other]) and (other in words or _groups(other) & _groups(kind)):
            yield from (f"{other}.{word}" for word in shared)
    yield from (f"{member}.{name}" for member in KINDS[kind].members if name)


def _read_by(book: Rulebook) -> set[str]:
    facts, expressions = blank_facts(book), []
    with facts.recording() as reads:
        for rule in book.pack.rules:
            facts.note(f"{rule.for_each}.")
            for reading in readings_of(rule):
                scope = Scope(facts, book, facts.every(rule.for_each), reading.constants, reading.let)
                for text in filter(None, (reading.when, reading.require, *reading.let)):
                    evaluate(parse(text), scope)
                expressions += [reading.when, reading.require, *reading.let.values()]
        for record in book.pack.records.values():
            for column in record.columns:
                column_of(column, record_scope(record, book, facts))
    # Following a relation leaves no trace where there are no elements.
    expressions += [part for v in book.pack.values.values() for part in (v.formula, *v.let.values())]
    trees = [parse(e if isinstance(e, str) else e.formula) for e in expressions if e]
    followed = {node.attr for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
    pending = [*reads, *(path for path in RELATIONS if path.partition(".")[2] in followed)]
    found: set[str] = set()
    names = _names(book)
    while pending:
        path = pending.pop()
        kind, dot, _ = path.partition(".")
        if path in found or not dot or kind not in KINDS:
            continue
        found.add(path)
        pending += [f"{kind}.", f"{kind}.caption"]
        if path in book.formulas:
            facts.column(path)
            pending += facts.reads[path]
        else:
            pending += _behind(path, names)
    return found


def paths_read(books: Sequence[Rulebook]) -> set[str]:
    """Each `kind.name` that these packs may read, and `kind.` for each kind that they look at."""
    load_all()
    return {path for book in books for path in _read_by(book)}
