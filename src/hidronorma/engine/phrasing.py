"""An expression that was evaluated, said in words and with its numbers."""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from hidronorma.engine.annex import Step, StepKind
from hidronorma.engine.citations import cite
from hidronorma.engine.display import DIGITS, shown, unit_name
from hidronorma.engine.findings import measure
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.columns import Column, Labels, Numbers, Truths
from hidronorma.facts.logic import idle_of
from hidronorma.facts.ranges import is_given
from hidronorma.facts.store import Many, Rows
from hidronorma.rulebook.evaluator import evaluate
from hidronorma.rulebook.model import Cell, Table
from hidronorma.rulebook.scope import Scope, Term
from hidronorma.rulebook.syntax import parse
from hidronorma.text import Text, both, joined

MEMBERS_SHOWN = 4

# Each operator's wording and how tightly it binds.
_OPERATORS: dict[type, tuple[Text, int]] = {
    ast.Or: (Text(" o ", " or "), 1),
    ast.And: (Text(" y ", " and "), 2),
    ast.In: (Text(" es ", " is "), 4),
    ast.NotIn: (Text(" no es ", " is not "), 4),
    **{
        operator: (both(sign), 4)
        for operator, sign in {
            **{ast.GtE: " ≥ ", ast.Gt: " > ", ast.LtE: " ≤ ", ast.Lt: " < "},
            **{ast.Eq: " = ", ast.NotEq: " ≠ "},
        }.items()
    },
    ast.Add: (both(" + "), 5),
    ast.Sub: (both(" − "), 5),
    ast.Mult: (both(" × "), 6),
    ast.Div: (both(" / "), 6),
    ast.Pow: (both("^"), 8),
}
_ATOM = 9
_UNKNOWN = Text("sin dato", "unknown")
_CALLS = {
    "abs": (both("|{0}|"), _ATOM),
    "sqrt": (both("√({0})"), _ATOM),
    "agrees": (both("{0} ≈ {1}"), 4),
    "covers": (Text("{0} ≥ {1}, salvo redondeo", "{0} ≥ {1}, but for rounding"), 3),
    "either": (Text("({0} o {1}, según la lectura)", "({0} or {1}, by the reading)"), _ATOM),
    "first": (Text("({0} o, a falta de ese dato, {1})", "({0} or, failing that, {1})"), _ATOM),
    "given": (Text("se indica {0}", "{0} is given"), 4),
    "needs": (Text("se indica {0}", "{0} is given"), 4),
    "count": (Text("número de {0}", "number of {0}"), 7),
    "undecided": (Text("la norma no lo decide", "the norm leaves it open"), _ATOM),
    "lost": (Text("(la norma no da el valor)", "(the norm gives no figure)"), _ATOM),
    "declared": (Text("el proyectista lo declara", "the designer declares it"), _ATOM),
    "judged": (Text("un revisor lo acepta", "a reviewer accepts it"), _ATOM),
}
_AGGREGATES = {
    "sum": Text("suma de {e} en {m}", "sum of {e} over {m}"),
    "min": Text("mínimo de {e} en {m}", "least {e} over {m}"),
    "max": Text("máximo de {e} en {m}", "greatest {e} over {m}"),
    "count": Text("número de {m}", "number of {m}"),
    "all": Text("{e}, en la totalidad de {m}", "{e}, for all {m}"),
    "any": Text("{e}, en al menos un caso de {m}", "{e}, for at least one of the {m}"),
}
_NAMES = {"min": Text("mín", "min"), "max": Text("máx", "max"), "sin": Text("sen", "sin")}
_NAMES |= {"ceil": Text("entero superior", "ceiling"), "floor": Text("entero inferior", "floor")}


@dataclass(frozen=True)
class Phrase:
    words: Text
    numbers: Text
    binding: int = _ATOM

    def within(self, binding: int) -> "Phrase":
        if self.binding >= binding:
            return self
        return Phrase(both("(") + self.words + ")", both("(") + self.numbers + ")")


def _same(text: Text | str, binding: int = _ATOM) -> Phrase:
    return Phrase(both(text), both(text), binding)


def _filled(pattern: Text, parts: list[Phrase], binding: int) -> Phrase:
    def fill(texts: list[Text]) -> Text:
        return Text(pattern.es.format(*(t.es for t in texts)), pattern.en.format(*(t.en for t in texts)))

    return Phrase(fill([part.words for part in parts]), fill([part.numbers for part in parts]), binding)


def _listed(parts: list[Phrase], separator: Text, binding: int) -> Phrase:
    pattern = Text(*(text.join(["{}"] * len(parts)) for text in (separator.es, separator.en)))
    return _filled(pattern, parts, binding)


@dataclass
class Evaluation:
    """A scope that remembers what each node of its expressions gave."""

    scope: Scope
    terms: dict[object, Term] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.scope = replace(self.scope, watch=self.terms.__setitem__, steps={})

    def run(self, expression: str) -> ast.expr:
        node = parse(expression)
        if node not in self.terms:
            evaluate(node, self.scope)
        return node


@dataclass
class Phraser:
    """Says expressions for one position, gathering a step for each figure used.

    With no `row`, only the words mean anything. `fact` gives the step of a fact on an element.
    """

    evaluation: Evaluation
    row: int | None
    fact: Callable[[str, int | None], Step | None]
    digits: int = DIGITS
    outer: "Phraser | None" = None
    steps: list[Step] = field(default_factory=list)

    def step(self, node: ast.expr, label: Text, *, deep: bool = True) -> Step:
        """An expression as a step, with those of its figures under it unless it is not `deep`."""
        inner = replace(self, steps=[], fact=self.fact if deep else lambda path, row: None)
        phrase = inner.say(node)
        value, steps = self.value(node), inner.steps if deep else []
        if isinstance(self.evaluation.terms[node], Truths):
            if self.row is not None and not re.search("[≥≤<>≈]", phrase.words.es):
                return Step("condition", label, value, phrase.numbers, steps=steps)  # It has the words too.
            kind: StepKind = "condition"
        elif len(steps) == 1 and phrase.words.es.strip("«»") == steps[0].label.es:
            return replace(steps[0], label=label)  # It only gives another name to one figure.
        else:
            kind = "formula"
        redundant = self.row is None or phrase.numbers in (phrase.words, value)
        return Step(kind, label, value, phrase.words, None if redundant else phrase.numbers, steps=steps)

    def value(self, node: ast.expr) -> Text | None:
        term = self.evaluation.terms[node]
        if self.row is None or not isinstance(term, Column):
            return None
        found = measure(term, self.row)
        return shown(found, self.digits) if found else None

    def _figure(self, node: ast.expr, words: Text, step: Step | None = None, binding: int = _ATOM) -> Phrase:
        if step and not any((s.label, s.value) == (step.label, step.value) for s in self.steps):
            self.steps.append(step)
        term = self.evaluation.terms[node]
        if isinstance(term, Truths | Labels) and self.row is not None:
            return Phrase(words, words + " (" + (self.value(node) or _UNKNOWN) + ")", binding)
        figure = self.value(node) or both("?")
        ranged = isinstance(term, Numbers) and self.row is not None and term.open[self.row]
        return Phrase(
            words, both("(") + figure + ")" if ranged and figure.es != "?" else figure, min(binding, 7)
        )

    def _known(self, node: ast.expr) -> bool | None:
        term = self.evaluation.terms[node]
        assert isinstance(term, Truths)
        return None if self.row is None or term.open[self.row] else bool(term.yes[self.row])

    def _deciding(self, node: ast.expr, operands: list[ast.expr], enough: bool) -> list[ast.expr]:
        """The operands worth saying: those with the answer that is `enough`, or else the undecided."""
        if self.row is None:
            return operands
        row, answer = self.row, self._known(node)
        live = [operand for operand in operands if not idle_of(self._truths(operand))[row]] or operands
        if answer == enough:
            return [operand for operand in live if self._known(operand) == enough] or live
        if answer is None and not enough:
            return [operand for operand in live if self._known(operand) is None] or live
        return live

    def say(self, node: ast.expr, like: Term | None = None) -> Phrase:
        """`like` is what it is compared with, whose choices give a word its name."""
        term = self.evaluation.terms.get(node)
        if isinstance(term, str | list):
            return self._constant(term, like)
        if isinstance(term, Rows | Many):
            return self._element(node, term)
        match node:
            case ast.Constant(value=bool(value)):
                return _same(Text("siempre", "always") if value else Text("nunca", "never"))
            case ast.Name(id=name) if term is not None:
                return self._name(node, name, term)
            case ast.Subscript() | ast.Attribute(value=ast.Subscript()):
                return self._table(node)
            case ast.Attribute(value=owner) if isinstance(term, Column):
                rows = self.evaluation.terms[owner]
                assert isinstance(rows, Rows)
                step = self.fact(term.path, None if self.row is None else int(rows.index[self.row]))
                label = term.label or both(node.attr)
                if isinstance(owner, ast.Attribute):  # Reached through a reference: say which.
                    label += both(" (") + self.say(owner).words + ")"
                return self._figure(node, label, step)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                pattern = Text("no se cumple «{}»", "it is not so that “{}”")
                return _filled(pattern, [self.say(operand)], 3)
            case ast.UnaryOp(operand=operand):
                return _filled(both("−{}"), [self.say(operand).within(7)], 7)
            case ast.BinOp(left=left, op=op, right=right):
                sign, binding = _OPERATORS[type(op)]
                later = binding + isinstance(op, ast.Sub | ast.Div | ast.Pow)
                first, second = self.say(left), self.say(right)
                if binding == _OPERATORS[ast.Add][1] and re.fullmatch(r"0(\u00a0\S+)?", second.words.es):
                    return first  # A term that this project does not have.
                return _listed([first.within(binding), second.within(later)], sign, binding)
            case ast.BoolOp(op=op, values=operands):
                sign, binding = _OPERATORS[type(op)]
                operands = self._deciding(node, operands, isinstance(op, ast.Or))
                if len(operands) == 1:
                    return self.say(operands[0])
                return _listed([self.say(operand).within(3) for operand in operands], sign, binding)
            case ast.Compare(left=left, ops=ops, comparators=others):
                phrase = self.say(left).within(5)
                for operator, other in zip(ops, others, strict=True):
                    said = self.say(other, self.evaluation.terms[left]).within(5)
                    phrase = _listed([phrase, said], *_OPERATORS[type(operator)])
                return phrase
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                if (holds := self._known(test)) is None:
                    pattern = Text("{} si {}; si no, {}", "{} if {}; otherwise {}")
                    return _filled(pattern, [self.say(part).within(1) for part in (body, test, otherwise)], 0)
                if "given(" not in ast.unparse(test):  # That a thing is given shows in the formula.
                    self.steps.append(self.step(test, Text("¿es el caso?", "is it the case?"), deep=False))
                return self.say(body if holds else otherwise)
            case ast.Call(func=ast.Name(id=name), args=[ast.GeneratorExp() as loop]):
                return self._aggregate(node, name, loop)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(node, name, arguments)
        return self._constant(term or ast.unparse(node), None)

    def _constant(self, term: Term, like: Term | None) -> Phrase:
        if isinstance(term, list):
            return _listed([self._constant(item, like) for item in term], Text(" o ", " or "), 5)
        if isinstance(term, Numbers) and term.literal is not None:
            figure = replace(Numbers.constant(term.literal, 1), unit=term.unit)
            return _same(shown(measure(figure, 0), 10), 7 if term.unit.label else _ATOM)
        names = like.choices.labels if isinstance(like, Labels) and like.choices else {}
        return _same(names.get(str(term)) or str(term))

    def _element(self, node: ast.expr, term: Rows | Many) -> Phrase:
        kind = KINDS[term.kind].model.KIND
        words = kind.several if isinstance(term, Many) else kind.one
        owner = self.evaluation.terms.get(getattr(node, "value", None))
        if isinstance(node, ast.Attribute) and isinstance(owner, Rows):
            spec = KINDS[owner.kind].model.specs().get(node.attr)
            words = spec.label if spec else words
        return _same(words)

    def _name(self, node: ast.expr, name: str, term: Term) -> Phrase:
        scope = self.evaluation.scope
        if name in scope.let:
            return self._let(name)
        constant = scope.book.pack.constants.get(name)
        if constant and name not in scope.constants:
            phrase = self._constant(term, None)
            citation = cite(constant.source) if constant.source else None
            self.steps.append(Step("constant", constant.label, phrase.numbers, citation=citation))
            return replace(phrase, words=constant.label)
        return _same("π") if name == "pi" else self._constant(term, None)

    def _let(self, name: str) -> Phrase:
        if self.outer:  # Its formula was evaluated outside the aggregate.
            return self.outer._let(name)
        written = self.evaluation.scope.let[name]
        node = parse(written if isinstance(written, str) else written.formula)
        if isinstance(written, str) or not written.label:
            return self.say(node)
        step = self.step(node, written.label)
        result = self.evaluation.scope.steps[name]  # In the unit that the pack shows it in.
        if self.row is not None and isinstance(result, Numbers) and (found := measure(result, self.row)):
            step.value = shown(found, self.digits)
        phrase = self._figure(node, written.label, step)
        return replace(phrase, numbers=step.value) if step.value and isinstance(result, Numbers) else phrase

    def _table(self, node: ast.Subscript | ast.Attribute) -> Phrase:
        lookup = node if isinstance(node, ast.Subscript) else node.value
        assert isinstance(lookup, ast.Subscript)
        table = self.evaluation.scope.book.pack.tables[ast.unparse(lookup.value)]
        inner = replace(self, steps=[])
        keys = lookup.slice.elts if isinstance(lookup.slice, ast.Tuple) else [lookup.slice]
        entered = _listed([inner.say(key) for key in keys], both("; "), _ATOM)
        by = Text("según ", "by ") + entered.words
        step = Step(
            "table", table.title, self.value(node), by, citation=cite(table.source), steps=inner.steps
        )
        if self.row is None:  # With no project, the whole table is the limit.
            column = node.attr if isinstance(node, ast.Attribute) else next(iter(table.columns))
            step.steps += self._table_rows(table, column, [self.evaluation.terms[key] for key in keys])
        return self._figure(node, both("«") + table.title + "»", step)

    def _table_rows(self, table: Table, column: str, keys: list[Term]) -> list[Step]:
        def cell(written: Cell, unit: str, like: Term | None = None) -> Text:
            items = written if isinstance(written, list) else [written or ""]
            if unit == "choice":
                return joined(self._constant(item, like).words for item in items)
            text = " … ".join(items).replace("..", " … ").replace("<=", "≤").replace(">=", "≥")
            units = ("" if unit == "number" else f" {unit_name(unit, language)}" for language in ("es", "en"))
            return Text(*(text + suffix for suffix in units)) if text else Text("sin valor", "no figure")

        at, unit = list(table.columns).index(column), table.columns[column]
        steps = []
        for row in table.rows:
            named = [cell(*key) for key in zip(row, table.keys, keys, strict=False) if key[0] != "any"]
            steps.append(Step("constant", joined(named, "; "), cell(row[len(keys) + at], unit)))
        if table.otherwise:
            steps.append(Step("constant", Text("otro caso", "any other"), cell(table.otherwise[at], unit)))
        return steps

    def _aggregate(self, node: ast.expr, name: str, loop: ast.GeneratorExp) -> Phrase:
        source = loop.generators[0]
        many = self.evaluation.terms[source.iter]
        assert isinstance(many, Many)
        general = replace(self, row=None, outer=replace(self, row=None, steps=[]), steps=[])
        members = self.say(source.iter).words
        for test in source.ifs:
            members += Text(" con ", " with ") + general.say(test).within(3).words
        words = _AGGREGATES[name].format(e=general.say(loop.elt).within(4).words, m=members)
        step = Step("calculation", words, self.value(node), steps=general.steps if self.row is None else [])
        if self.row is not None:
            positions = np.flatnonzero(many.owner == self.row)
            for test in source.ifs:
                positions = positions[~self._truths(test).no[positions]]
            if name in ("all", "any"):  # Those that decide it, or else those that leave it open.
                held = self._truths(loop.elt)
                telling = (held.no if name == "all" else held.yes, held.open, ~idle_of(held))
                positions = next((positions[t[positions]] for t in telling if t[positions].any()), positions)
            names = self.evaluation.scope.facts.survey.names(many.kind)
            kind = KINDS[many.kind].model.KIND
            for at in positions[:MEMBERS_SHOWN].tolist() if name != "count" else []:
                member = replace(self, row=at, outer=self)
                deep = name not in ("all", "any") or at == positions[0]
                step.steps.append(member.step(loop.elt, kind.one + f" {names[many.index[at]]}", deep=deep))
            if name != "count" and len(positions) > MEMBERS_SHOWN:
                more = Text("y {n} más", "and {n} more").format(n=len(positions) - MEMBERS_SHOWN)
                step.steps.append(Step("calculation", more))
        return self._figure(node, words, step, 4)

    def _truths(self, node: ast.expr) -> Truths:
        term = self.evaluation.terms[node]
        assert isinstance(term, Truths)
        return term

    def _governing(self, node: ast.expr, arguments: list[ast.expr]) -> Phrase | None:
        """Of a least or greatest of long terms, the one that governs; the others become a line each."""
        if self.row is None or not any(isinstance(a, ast.BinOp | ast.Call) for a in arguments):
            return None
        values = [getattr(self.evaluation.terms[item], "value", [])[self.row] for item in (node, *arguments)]
        if values[0] not in values[1:] or np.isnan(values).any():
            return None
        chosen = arguments[values[1:].index(values[0])]
        phrase = self.say(chosen)
        for other in (other for other in arguments if self.value(other) != self.value(chosen)):
            if values[arguments.index(other) + 1]:  # A floor of zero is no alternative.
                self.steps.append(self.step(other, Text("no rige", "does not govern"), deep=False))
        return phrase

    def _call(self, node: ast.expr, name: str, arguments: list[ast.expr]) -> Phrase:
        terms = self.evaluation.terms
        if name in ("head", "pressure"):
            return self.say(arguments[0])
        if name in ("number", "quantity"):
            inner, of = self.say(arguments[0]).within(_ATOM), f" [{terms[arguments[1]]}]"
            numbers = self.value(node) or both("?") if name == "number" else inner.numbers + of
            return Phrase(inner.words + of, numbers, 7)
        if name == "first" and self.row is not None:
            for argument in arguments:
                option = terms[argument]
                if isinstance(option, Numbers) and is_given(option)[self.row]:
                    return self.say(argument)
        if name in ("min", "max") and (governing := self._governing(node, arguments)):
            return governing
        if name == "first":
            said = self.say(arguments[-1])
            for argument in reversed(arguments[:-1]):
                said = _filled(_CALLS[name][0], [self.say(argument), said], _ATOM)
            return said
        parts = [self.say(argument) for argument in arguments if not isinstance(terms[argument], str)]
        if name not in _CALLS:
            return _filled(_NAMES.get(name, both(name)) + "({})", [_listed(parts, both("; "), _ATOM)], _ATOM)
        phrase = _filled(_CALLS[name][0], parts, _CALLS[name][1])
        if name in ("given", "needs", "count", "declared", "judged"):
            return self._figure(node, phrase.words, None, phrase.binding)
        return phrase
