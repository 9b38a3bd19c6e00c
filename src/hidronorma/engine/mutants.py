"""Proving that examples bite: flipping a comparison or moving a figure by 5 % must break one."""

import ast
import copy
import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from hidronorma.engine.cases import CaseFacts
from hidronorma.engine.examples import Examiner, Trial, run_trial
from hidronorma.facts.catalogue import FACTS, KINDS
from hidronorma.problems import RefusedError
from hidronorma.rulebook.model import Constant, Part, Rule, Table, Value
from hidronorma.rulebook.syntax import parse
from hidronorma.text import Text
from hidronorma.units.magnitudes import Magnitude
from hidronorma.units.numbers import read_number

SHIFT = 0.05

_FLIPS: dict[type, list[type[ast.cmpop]]] = {
    ast.GtE: [ast.Lt, ast.LtE],
    ast.Gt: [ast.LtE, ast.Lt],
    ast.LtE: [ast.Gt, ast.GtE],
    ast.Lt: [ast.GtE, ast.Gt],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
}
_EDGE: dict[type, type[ast.cmpop]] = {ast.GtE: ast.Gt, ast.Gt: ast.GtE, ast.LtE: ast.Lt, ast.Lt: ast.LtE}
_EXPRESSIONS = ("when", "require", "formula")


class Change(NamedTuple):
    """A description and the changed text. A count moves by one instead, which is `whole`."""

    what: str
    text: str
    whole: str | None = None


def _moved(value: float, write: Callable[[float], str], bare: bool) -> Iterator[Change]:
    for sign in (1, -1) if value else ():
        whole = write(value + sign) if bare and value.is_integer() else None
        yield Change(f"{value:g} {sign * SHIFT:+.0%}", write(value * (1 + sign * SHIFT)), whole)


def _figure_changes(text: str) -> Iterator[Change]:
    """Of a constant, or of each figure in a table's cell."""
    pieces = re.split(r"(\.\.|[<>]=?)", text)
    for at, piece in enumerate(pieces):
        try:
            number = read_number(piece)
        except RefusedError:
            continue

        def write(value: float, at: int = at, unit: str = number.rest) -> str:
            return "".join([*pieces[:at], f"{value!r} {unit}", *pieces[at + 1 :]])

        yield from _moved(number.value, write, not number.rest)


def _expression_changes(text: str, constants: set[str]) -> Iterator[Change]:
    tree = copy.deepcopy(parse(text))

    def rewritten(node: ast.AST, attribute: str, value: Any) -> str:
        original = getattr(node, attribute)
        setattr(node, attribute, value)
        changed = ast.unparse(tree)
        setattr(node, attribute, original)
        return changed

    for node in ast.walk(tree):
        if isinstance(node, ast.Compare):
            terms = [node.left, *node.comparators]
            for at, op in enumerate(node.ops):
                flips = _FLIPS[type(op)]
                # Against a plain figure, an example can sit exactly on the limit.
                plain = any(
                    isinstance(t, ast.Constant) or ast.unparse(t) in constants for t in terms[at : at + 2]
                )
                for flip in [*flips, _EDGE[type(op)]] if plain and type(op) in _EDGE else flips:
                    ops = [*node.ops[:at], flip(), *node.ops[at + 1 :]]
                    what = ast.unparse(ast.Compare(node.left, ops, node.comparators))
                    yield Change(what, rewritten(node, "ops", ops))
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "covers":
            yield Change(f"{ast.unparse(node)} <->", rewritten(node, "args", node.args[::-1]))
        elif isinstance(node, ast.Constant) and type(node.value) in (int, float):
            yield from _moved(float(str(node.value)), partial(rewritten, node, "value"), True)


def _texts(data: Any, at: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], str]]:
    if isinstance(data, str):
        yield at, data
    elif isinstance(data, dict | list):
        for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _texts(inner, (*at, key))


def _with(data: Any, at: tuple[Any, ...], text: str) -> Any:
    if not at:
        return text
    changed = copy.copy(data)
    changed[at[0]] = _with(data[at[0]], at[1:], text)
    return changed


def _mutants(part: Part) -> Iterator[tuple[str, Part, Part | None]]:
    """Each changed copy of a part, and its stand-in where the figure is a count."""
    data = part.model_dump(exclude={"examples", "given", "assumes"})
    constants = {name for at, _ in _texts(data) if "constants" in at for name in at}
    for at, text in _texts(data):
        changes: Iterator[Change] = iter(())
        if isinstance(part, Table):
            point = at[0] == "rows" and at[2] < len(part.keys) and part.between == "interpolate"
            named = at[0] == "rows" and at[2] < len(part.keys) and part.keys[at[2]] == "choice"
            if at[0] in ("rows", "otherwise") and not point and not named:
                changes = _figure_changes(text)
        elif isinstance(part, Constant):
            changes = _figure_changes(text) if at == ("value",) else changes
        elif "constants" in at:
            changes = _figure_changes(text)
        elif at[-1] in _EXPRESSIONS or at[-2:-1] == ("let",):
            changes = _expression_changes(text, constants)
        for change in changes:
            mutant, whole = (t and type(part).model_validate(_with(data, at, t)) for t in change[1:])
            assert mutant
            yield f"{'.'.join(map(str, at))}: {change.what}", mutant, whole or None


def _counts(part: Part, trials: list[Trial]) -> bool:
    """Whether the part deals in whole numbers, which 5 % cannot move."""

    def whole(path: str) -> bool:
        kind, _, name = path.partition(".")
        spec = KINDS[kind].model.specs().get(name) if kind in KINDS else None
        holds = FACTS[path].holds if path in FACTS else spec.magnitude if spec else None
        rows = spec is not None and spec.type == "rows" and "count" in repr(part)
        return rows or (isinstance(holds, Magnitude) and holds.whole)

    return "count(" in repr(part) or any(whole(path) for trial in trials for path in trial.reads)


def check_bite(examiner: Examiner, file: str | None = None) -> int:
    """Report each change, to any file or to one, that no example notices. Returns how many were tried."""
    book, pack = examiner.book, examiner.book.pack
    readers: dict[str, list[Trial]] = {}
    for trial in examiner.trials:
        for name in {trial.name, *trial.reads}:
            readers.setdefault(name, []).append(trial)

    def noticed(name: str, section: str, mutant: Part, trials: list[Trial]) -> bool:
        changed = book
        if not isinstance(mutant, Rule):
            changed = book.amended(section, name, mutant)
        for at, trial in enumerate(trials):
            part = (
                mutant
                if isinstance(mutant, Rule | Value) and trial.name == name
                else examiner.parts[trial.name]
            )
            facts = trial.facts
            if changed is not book:
                facts = CaseFacts(trial.case, changed, examiner.types)
                facts.inherit(trial.facts, name)
            try:
                broken = run_trial(trial, part, changed, facts) is not None
            except RefusedError:  # The dimension check refuses it.
                broken = True
            if broken:
                trials[:] = (
                    trials[at:] + trials[:at]
                )  # The next change is likely to break it, or its neighbour.
                return True
        return False

    tried = 0
    sections: dict[str, dict[str, Any]] = {
        "rules": {rule.id: rule for rule in pack.rules},
        **{section: getattr(pack, section) for section in ("values", "tables", "constants")},
    }
    for section, parts in sections.items():
        for name, part in parts.items():
            if not examiner.chosen(name) or file not in (None, pack.places[name].file):
                continue
            if isinstance(part, Rule) and part.check in ("declared", "judgement"):
                continue
            trials = sorted(readers.get(name, []), key=lambda trial: trial.name != name)
            for what, mutant, whole in _mutants(part):
                tried += 1
                if noticed(name, section, mutant, trials):
                    continue
                if not (whole and _counts(part, trials) and noticed(name, section, whole, trials)):
                    cause = Text("ningún ejemplo nota el cambio {w}", "no example notices the change {w}")
                    examiner.report(name, cause.format(w=what))
    return tried
