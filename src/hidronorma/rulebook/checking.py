"""Refusing a pack whose names, types or dimensions are wrong."""

import ast
from collections.abc import Iterator
from contextlib import contextmanager

from hidronorma.facts.catalogue import KINDS, find_kind
from hidronorma.facts.columns import Truths
from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import Place, Problem, RefusedError, suggestion
from hidronorma.project.project import Project
from hidronorma.rulebook.book import FullReading, Rulebook, readings_of
from hidronorma.rulebook.evaluator import evaluate, typed
from hidronorma.rulebook.model import Expressed, Pack, Record, Rule
from hidronorma.rulebook.records import check_shape, column_of, curve_of, record_scope
from hidronorma.rulebook.scope import Scope
from hidronorma.rulebook.syntax import parse
from hidronorma.text import Text, quoted


def blank_facts(book: Rulebook) -> Facts:
    """Facts that have their types and no values."""
    return Facts(Survey(Project.model_construct()), book, calculates=False)


class _Checker:
    def __init__(self, pack: Pack, lines: dict[tuple[str, str], Place]) -> None:
        self.pack, self.lines = pack, lines
        self.book = Rulebook(pack)
        self.facts = blank_facts(self.book)
        self.problems: list[Problem] = []

    @contextmanager
    def at(self, name: str, key: str = "") -> Iterator[None]:
        try:
            yield
        except RefusedError as refusal:
            self.problems.append(refusal.at(self.lines.get((name, key)) or self.pack.places.get(name), name))

    def kind(self, name: str) -> None:
        if find_kind(name) is None:
            cause = Text("{k} no es un tipo de elemento.", "{k} is not a kind of element.")
            raise RefusedError(cause.format(k=quoted(name)), suggestion(name, KINDS))

    def known(self, name: str | None, among: list[str]) -> None:
        if name and name not in among:
            cause = Text("{n} no está en el paquete.", "{n} is not in the pack.").format(n=quoted(name))
            raise RefusedError(cause, suggestion(name, among, Text("Agréguelo.", "Add it.")))

    def names(self, part: Expressed | FullReading, scope: Scope) -> None:
        for name in [*part.constants, *part.let]:
            evaluate(ast.Name(name), scope)

    def rule(self, rule: Rule) -> None:
        before = len(self.problems)
        with self.at(rule.id, "for_each"):
            self.kind(rule.for_each)
        if len(self.problems) > before:
            return
        with self.at(rule.id, "doubts"):
            for doubt in rule.doubts:
                self.known(doubt, list(self.pack.doubts))
        for reading in readings_of(rule):
            scope = Scope(
                self.facts, self.book, self.facts.every(rule.for_each), reading.constants, reading.let
            )
            with self.at(rule.id, "let" if reading.let else "with"):
                self.names(reading, scope)
            if len(self.problems) > before:
                return
            with self.at(rule.id, "when"):
                typed(parse(reading.when or "True"), scope, Truths)
            with self.at(rule.id, "require" if rule.require else "readings"):
                if not reading.require:
                    raise RefusedError(
                        Text("falta «require».", "«require» is missing."),
                        Text("Escriba la condición que debe cumplirse.", "Write the condition to be met."),
                    )
                typed(parse(reading.require), scope, Truths)

    def record(self, name: str, record: Record) -> None:
        before = len(self.problems)
        with self.at(name, "for_each"):
            self.kind(record.for_each)
            check_shape(record)
        if len(self.problems) > before:
            return
        scope = record_scope(record, self.book, self.facts)
        with self.at(name, "let" if record.let else "with"):
            self.names(record, scope)
        if len(self.problems) > before:
            return
        with self.at(name, "when"):
            typed(parse(record.when or "True"), scope, Truths)
        for at, column in enumerate(record.columns):
            with self.at(name, f"column {at}"):
                column_of(column, scope)
        with self.at(name):
            curve_of(record, scope)

    def run(self) -> list[Problem]:
        pack = self.pack
        for name in pack.constants:
            with self.at(name):
                self.book.constant(name, Scope(self.facts, self.book, self.facts.every("project")))
        for name, table in pack.tables.items():
            with self.at(name):
                self.known(table.doubt, list(pack.doubts))
                for column in table.columns:
                    self.book.lookup(name, column)
        rules = [rule.id for rule in pack.rules]
        for path, value in pack.values.items():
            with self.at(path, "formula"):
                kind, _, name = path.partition(".")
                self.kind(kind)
                if name in KINDS[kind].model.specs() or not name.isidentifier():
                    cause = Text(
                        "un valor se llama «tipo.nombre», y no como un dato del proyecto.",
                        "a value is named «kind.name», and not after a field of the project.",
                    )
                    raise RefusedError(cause)
                if path not in pack.inherited:
                    self.known(value.clause, rules)
                for doubt in value.doubts:
                    self.known(doubt, list(pack.doubts))
                self.facts.column(path)
                self.names(value, self.book.scope_of(path, self.facts))
        for rule in pack.rules:
            self.rule(rule)
        for name, record in pack.records.items():
            self.record(name, record)
        return self.problems


def check_pack(pack: Pack, lines: dict[tuple[str, str], Place]) -> list[Problem]:
    """Every fault of a pack. `lines` gives the place of each key of each rule and value."""
    return _Checker(pack, lines).run()
