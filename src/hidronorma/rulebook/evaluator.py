"""Evaluates an expression for all elements at once.

The same code checks a pack: run over no elements, it still meets every name, type and dimension.
"""

import ast
import math
from collections.abc import Callable
from functools import reduce
from typing import Any, TypeVar

import numpy as np

from hidronorma.arrays import Ints, Mask, some
from hidronorma.facts import logic, ranges
from hidronorma.facts.catalogue import ancestors
from hidronorma.facts.columns import (
    Check,
    Column,
    Gap,
    Labels,
    Later,
    Numbers,
    Proof,
    Truths,
    explained,
    merge,
    replace,
)
from hidronorma.facts.store import Many, Rows
from hidronorma.problems import RefusedError, suggestion
from hidronorma.project.choices import Choices
from hidronorma.project.works import WORKS
from hidronorma.rulebook import dimensions, functions
from hidronorma.rulebook.comparisons import compare, contains
from hidronorma.rulebook.model import Step
from hidronorma.rulebook.scope import UNDECLARED, UNJUDGED, Scope, Term
from hidronorma.rulebook.syntax import parse
from hidronorma.rulebook.tables import unit_named
from hidronorma.text import Text, quoted
from hidronorma.units.registry import unit

T = TypeVar("T")

ROUNDING = Text(
    "Una cifra de la memoria coincide con la recalculada si difiere en no más de 0.5 % o de la mitad de su"
    " último dígito (un gasto de diseño, hasta 5 %; una cota, 5 cm)."
    " Esa tolerancia es de hidronorma, no de la norma.",
    "A designer's figure agrees with the recomputed one within 0.5 % or half its last digit (a design flow,"
    " by 5 % at most; a level, within 5 cm). That tolerance is hidronorma's, not the norm's.",
)

_ARITHMETIC: dict[type, Callable[[Numbers, Numbers], Numbers]] = {
    ast.Add: dimensions.add,
    ast.Sub: dimensions.subtract,
    ast.Mult: dimensions.multiply,
    ast.Div: dimensions.divide,
    ast.Pow: dimensions.power,
}
_RELATIONS = {ast.GtE: ">=", ast.Gt: ">", ast.LtE: "<=", ast.Lt: "<", ast.Eq: "==", ast.NotEq: "!="}
_EXPECTED: dict[type, Text] = {
    Numbers: Text("una cantidad", "a quantity"),
    Truths: Text("una condición", "a condition"),
    Column: Text("un valor", "a value"),
    Rows: Text("un elemento", "an element"),
    Many: Text("una lista de elementos", "a list of elements"),
    str: Text("un texto entre comillas", "a quoted word"),
    list: Text("una lista", "a list"),
}
_AGGREGATES = ("sum", "count", "min", "max", "any", "all")
_YES_NO = Choices(yes="sí", no="no")


def _refuse(node: ast.AST, cause: Text, remedy: Text | None = None) -> RefusedError:
    return RefusedError(cause.format(e=quoted(ast.unparse(node))), remedy)


def _misused(node: ast.AST) -> RefusedError:
    return _refuse(node, Text("{e} no se puede usar así.", "{e} cannot be used this way."))


def typed(node: ast.expr, scope: Scope, kind: type[T]) -> T:
    value = evaluate(node, scope)
    if not isinstance(value, kind):
        raise _refuse(node, Text("{e} no es ", "{e} is not ") + _EXPECTED[kind] + ".")
    return value


def evaluate(node: ast.expr, scope: Scope) -> Term:
    value = _EVALUATORS.get(type(node), _unexpected)(node, scope)
    if scope.watch:
        scope.watch(node, value)
    return value


def _unexpected(node: ast.expr, scope: Scope) -> Term:
    raise _misused(node)


def _literal(node: ast.Constant, scope: Scope) -> Term:
    match node.value:
        case str(word):
            return word
        case bool(value):
            return scope.everywhere(value)
        case int(value) | float(value) if abs(value) < 1e300:
            return Numbers.constant(float(value), scope.size)
    raise _misused(node)


def _items(node: ast.List | ast.Tuple, scope: Scope) -> Term:
    return [evaluate(item, scope) for item in node.elts]


def _attribute(node: ast.Attribute, scope: Scope) -> Term:
    if isinstance(node.value, ast.Subscript):
        return _look_up(node.value, scope, node.attr)
    return scope.facts.attribute(typed(node.value, scope, Rows), node.attr)


def _unary(node: ast.UnaryOp, scope: Scope) -> Term:
    if isinstance(node.op, ast.Not):
        operand = typed(node.operand, scope, Truths)
        called = node.operand.func if isinstance(node.operand, ast.Call) else None
        # With data missing, a combination may hold either on its figures or for want of any.
        if operand.idle is not None and not (isinstance(called, ast.Name) and called.id == "agrees"):
            raise _refuse(
                node,
                Text("{e} niega una combinación con agrees().", "{e} negates a combination with agrees()."),
                Text("Escriba «not» justo antes de agrees().", "Write «not» right before agrees()."),
            )
        return logic.opposite(operand)
    return dimensions.negative(typed(node.operand, scope, Numbers))


def _arithmetic(node: ast.BinOp, scope: Scope) -> Term:
    return _ARITHMETIC[type(node.op)](typed(node.left, scope, Numbers), typed(node.right, scope, Numbers))


def _connective(node: ast.BoolOp, scope: Scope) -> Term:
    combine = logic.both_hold if isinstance(node.op, ast.And) else logic.one_holds
    return logic.chained(combine, [typed(operand, scope, Truths) for operand in node.values])


def _name(node: ast.Name, scope: Scope) -> Term:
    name, kind = node.id, scope.subject.kind
    if name in scope.named:
        return scope.named[name]
    if name in scope.let:
        return _step(name, scope)
    if name in scope.constants:
        return scope.written(scope.constants[name])
    if name == kind:
        return scope.subject
    if name in WORKS or name == "project":
        return scope.facts.attribute(scope.facts.only("project", scope.size), name)
    if name in ancestors(kind):
        return scope.facts.enclosing(scope.subject, name)
    if name in scope.book.pack.constants:
        scope.facts.note(name)
        return scope.book.constant(name, scope)
    if name == "pi":
        return Numbers.constant(math.pi, scope.size)
    if name in ("true", "false"):
        return scope.everywhere(name == "true")
    known = [kind, *scope.named, *scope.let, *scope.constants, *scope.book.pack.constants, *WORKS]
    cause = Text("no se conoce el nombre {n}.", "the name {n} is not known.").format(n=quoted(name))
    raise RefusedError(cause, suggestion(name, known))


def _taken(value: Term, positions: Ints) -> Term:
    if isinstance(value, list):
        return [_taken(item, positions) for item in value]
    return value if isinstance(value, str) else value.take(positions)


def _step(name: str, scope: Scope) -> Term:
    if scope.outer:
        outer, positions = scope.outer
        return _taken(_step(name, outer), positions)
    if name not in scope.steps:
        scope.steps[name] = None
        written = scope.let[name]
        step = written if isinstance(written, Step) else Step(formula=written)
        scope.steps[name] = finished(evaluate(parse(step.formula), scope), step.label, step.unit)
    known = scope.steps[name]
    if known is None:
        raise RefusedError(Text("{n} depende de sí mismo.", "{n} depends on itself.").format(n=quoted(name)))
    return known


def finished(value: Term, label: Text | None, shown_in: str | None) -> Term:
    """A formula's result with the name and the unit that the pack gives it."""
    if shown_in is not None:
        if not isinstance(value, Numbers):
            raise RefusedError(Text("solo una cantidad lleva unidad.", "only a quantity has a unit."))
        value = dimensions.expect(value, unit_named(shown_in))
    return replace(value, label=label) if label and isinstance(value, Column) else value


def _look_up(node: ast.Subscript, scope: Scope, column: str | None = None) -> Numbers:
    name = node.value.id if isinstance(node.value, ast.Name) else ast.unparse(node.value)
    table = scope.facts.lookup(name, column)
    if table is None:
        cause = Text("no existe la tabla {e}.", "there is no table {e}.")
        raise _refuse(node.value, cause, suggestion(name, scope.book.pack.tables))
    written = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
    if len(written) != len(table.keys):
        raise _misused(node)
    keys: list[Numbers | Labels] = []
    for item, of, axis in zip(written, table.keys, table.axes, strict=True):
        if of is not None:
            keys.append(dimensions.expect(typed(item, scope, Numbers), of))
            continue
        key = evaluate(item, scope)
        if isinstance(key, str):
            if key not in axis.names:
                raise _refuse(item, Text("{e} no está en la tabla.", "{e} is not in the table."))
            key = Labels.of([key] * scope.size)
        elif isinstance(key, Truths):
            answers = np.where(key.yes, "yes", np.where(key.no, "no", np.array(None)))
            key = Labels(answers, _YES_NO, gaps=key.gaps)
        if not isinstance(key, Labels):
            raise _misused(item)
        contains(key.take(np.zeros(0, np.intp)), [*axis.names])  # Refuses a row that names no option.
        keys.append(key)
    return table(*keys)


def _comparison(node: ast.Compare, scope: Scope) -> Truths:
    terms = [evaluate(item, scope) for item in (node.left, *node.comparators)]
    results = []
    for at, op in enumerate(node.ops):
        left, right = terms[at : at + 2]
        if isinstance(op, ast.In | ast.NotIn):
            if not isinstance(right, list):
                raise _misused(node)
            result = contains(left, right, negated=isinstance(op, ast.NotIn))
        else:
            # The figure judged is on the left, unless that is a constant or starts `low <= x <= high`.
            swap = _is_constant(left) > _is_constant(right) or (len(terms) == 3 and at == 0)
            relation = _RELATIONS[type(op)]
            result = (
                compare(right, logic.MIRRORED[relation], left) if swap else compare(left, relation, right)
            )
        results.append(_about(result, scope))
    return logic.chained(logic.both_hold, results)


def _is_constant(term: Term) -> bool:
    return isinstance(term, str) or (isinstance(term, Numbers) and term.literal is not None)


def _about(result: Truths, scope: Scope) -> Truths:
    """Inside an aggregate, tell the checks which member each row is."""
    if scope.member is None or result.proof is None or not scope.size:
        return result
    return _amended(result, lambda _: True, subject=(scope.member.kind, scope.member.index))


def _amended(result: Truths, wanted: Callable[[Check], bool], **changes: Any) -> Truths:
    """The same truths, with more told to some of the checks that decided them."""

    def prove() -> Proof:
        proof = logic.proof_of(result)
        new = {check: replace(check, **changes) for check in set(proof.check) if check and wanted(check)}
        return replace(proof, check=np.array([new.get(check, check) for check in proof.check], dtype=object))

    return replace(result, proof=Later(prove))


def _conditional(node: ast.IfExp, scope: Scope) -> Term:
    test = typed(node.test, scope, Truths)
    a, b = evaluate(node.body, scope), evaluate(node.orelse, scope)
    if isinstance(a, Truths) and isinstance(b, Truths):
        return logic.branch(test, a, b)
    if isinstance(a, Numbers) and isinstance(b, Numbers):
        return functions.alike(lambda x, y: ranges.select(test, x, y))(a, b)
    if isinstance(a, Labels | str) and isinstance(b, Labels | str):
        x, y = (Labels.of([side] * scope.size) if isinstance(side, str) else side for side in (a, b))
        values = np.where(
            test.yes, x.value, np.where(test.no | (x.value == y.value), y.value, np.array(None))
        )
        gaps = merge(test.gaps, merge(x.gaps, where=~test.no), merge(y.gaps, where=~test.yes))
        return Labels.of(list(values), gaps, x.choices or y.choices)
    raise _misused(node)


def _aggregate(name: str, node: ast.GeneratorExp, scope: Scope) -> Column:
    loop = node.generators[0]
    if len(node.generators) > 1 or not isinstance(loop.target, ast.Name) or loop.is_async:
        raise _misused(node)
    many = typed(loop.iter, scope, Many)
    inner = scope.inside(loop.target.id, many)
    tests = [typed(test, inner, Truths) for test in loop.ifs]
    member = reduce(logic.both_hold, tests, inner.everywhere(True))
    member = Truths(member.yes, member.no, gaps=member.gaps)
    zero = Numbers.constant(0, inner.size)
    result: Column
    if name == "all":
        body = logic.one_holds(typed(node.elt, inner, Truths), logic.opposite(member))
        kept = np.flatnonzero(~member.no)
        result = logic.over_groups(body.take(kept), many.owner[kept], scope.size, every=True)
        if some(body.no):
            result = _amended(
                result,
                lambda check: check.subject is not None and check.subject[1] is many.index,
                within=(many.owner, body.no),
            )
    elif name == "any":
        holds = typed(node.elt, inner, Truths)
        body = logic.both_hold(holds, member)
        body = replace(body, idle=None if holds.idle is None else holds.idle & body.yes)
        result = logic.over_groups(body, many.owner, scope.size, every=False)
    elif name == "count":
        typed(node.elt, inner, Rows)
        ones = ranges.select(member, Numbers.constant(1, inner.size), zero)
        result = ranges.total(ones, many.owner, scope.size)
    else:
        terms = typed(node.elt, inner, Numbers)
        if name == "sum":
            figures = ranges.total(ranges.select(member, terms, zero), many.owner, scope.size)
        elif name == "max":
            figures = ranges.greatest(terms, many.owner, scope.size, member)
        else:
            figures = ranges.negative(ranges.greatest(ranges.negative(terms), many.owner, scope.size, member))
        result = replace(figures, unit=terms.unit, nominal=terms.nominal and name != "sum")
    return result.without(_unlisted(many, scope.size), many.gaps)


def _unlisted(many: Many, size: int) -> Mask:
    return reduce(np.logical_or, many.gaps.values(), np.zeros(size, bool))


def _given(term: Term, node: ast.expr, scope: Scope) -> Truths:
    if isinstance(term, Rows):
        return Truths.of((term.index >= 0) & scope.facts.survey.of(term.kind).submitted)
    if isinstance(term, Many):
        return Truths.of(~_unlisted(term, scope.size))
    if not isinstance(term, Column):
        raise _misused(node)
    return Truths.of(ranges.is_given(term) if isinstance(term, Numbers) else ~term.open)


def _doubt(node: ast.expr, scope: Scope) -> str:
    name = typed(node, scope, str)
    if name not in scope.book.pack.doubts:
        cause = Text("no existe la duda {e}.", "there is no doubt {e}.")
        raise _refuse(node, cause, suggestion(name, scope.book.pack.doubts))
    return name


def _call(node: ast.Call, scope: Scope) -> Term:
    if not isinstance(node.func, ast.Name):
        raise _misused(node)
    name, arguments, size = node.func.id, node.args, scope.size
    match name, arguments:
        case _, [ast.GeneratorExp() as loop] if name in _AGGREGATES:
            return _aggregate(name, loop, scope)
        case _, [x] if name in functions.ONE_FIGURE:
            return functions.ONE_FIGURE[name](typed(x, scope, Numbers))
        case _, [_, _, *_] if name in functions.SEVERAL_FIGURES:
            return functions.SEVERAL_FIGURES[name](*(typed(x, scope, Numbers) for x in arguments))
        case _, [x, of] if name in functions.WITH_UNIT:
            return functions.WITH_UNIT[name](typed(x, scope, Numbers), unit(typed(of, scope, str)))
        case "agrees" | "covers", [x, y]:
            theirs, ours = typed(x, scope, Numbers), typed(y, scope, Numbers)
            dimensions.common_unit(theirs, ours)
            if some(ranges.is_given(theirs)):
                scope.facts.assume(ROUNDING)
            return _about((logic.agrees if name == "agrees" else logic.covers)(theirs, ours), scope)
        case "either", [x, y, doubt]:
            gap = Gap("ambiguous", doubt=_doubt(doubt, scope))
            either = functions.alike(lambda a, b: ranges.either(a, b, gap))
            return either(typed(x, scope, Numbers), typed(y, scope, Numbers))
        case "given", [x]:
            return _given(evaluate(x, scope), node, scope)
        case "count", [x]:
            many = typed(x, scope, Many)
            counts = Numbers.of(np.bincount(many.owner, minlength=size))
            return counts.without(_unlisted(many, size), many.gaps)
        case "needs", [x]:
            term = evaluate(x, scope)
            given = _given(term, node, scope).yes
            gaps = term.gaps if isinstance(term, Column | Rows | Many) else {}
            return Truths(given, np.zeros(size, bool), gaps=explained(gaps, ~given))
        case "undecided", [doubt]:
            return Truths.unknown(size, Gap("ambiguous", doubt=_doubt(doubt, scope)))
        case "lost", [doubt, *of] if len(of) < 2:
            gap = Gap("not_computable", doubt=_doubt(doubt, scope), lost=True)
            if not of:
                return Truths.unknown(size, gap)
            return replace(Numbers.of(np.full(size, np.nan), gap), unit=unit_named(typed(of[0], scope, str)))
        case "declared" | "judged", []:
            scope.facts.note(name)
            blank = Truths.unknown(size, UNDECLARED if name == "declared" else UNJUDGED)
            return scope.answers.get(name, blank)
    known = [*functions.ONE_FIGURE, *functions.SEVERAL_FIGURES, *functions.WITH_UNIT, *_AGGREGATES]
    known += ["agrees", "covers", "either", "given", "needs", "undecided", "lost", "declared", "judged"]
    if name in known:
        raise _misused(node)
    raise _refuse(
        node.func, Text("no existe la función {e}.", "there is no function {e}."), suggestion(name, known)
    )


_EVALUATORS: dict[type, Callable[[Any, Scope], Term]] = {
    ast.Constant: _literal,
    ast.List: _items,
    ast.Tuple: _items,
    ast.Name: _name,
    ast.Attribute: _attribute,
    ast.Subscript: _look_up,
    ast.UnaryOp: _unary,
    ast.BinOp: _arithmetic,
    ast.BoolOp: _connective,
    ast.Compare: _comparison,
    ast.IfExp: _conditional,
    ast.Call: _call,
}
