"""The form: what a result leaves open or failed, as questions."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from hidronorma.engine.display import unit_name
from hidronorma.engine.result import DECLARATION, Finding, Need, Result, RuleResult
from hidronorma.engine.run import Check
from hidronorma.facts.catalogue import KINDS
from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.report.clauses import Clause
from hidronorma.report.wording import Wording
from hidronorma.starters.contents import hint
from hidronorma.starters.drafts import NO, YES
from hidronorma.starters.figures import units_for, written
from hidronorma.text import Text, joined
from hidronorma.web.answers import Completion, is_typed
from hidronorma.web.faults import inputs_at_fault, judged
from hidronorma.web.messages import Json, heading, pair, phrase

_LANGUAGES = ("es", "en")
_IDS_OFFERED = 500
_NOTES_SHOWN = 50
_LISTED_MOST = 200
_STATED = ("declaration", "review")
_CLOSABLE = ("judgement", "ambiguous", "recommendation")


def _options(spec: Spec) -> dict[str, Text]:
    return spec.choices.labels if spec.choices else {"yes": YES, "no": NO} if spec.type == "flag" else {}


def _current(element: Model, spec: Spec) -> Json:
    """The value that an element has now, and the unit it was written in."""
    value = getattr(element, spec.name, None)
    if value is None or spec.many or spec.type == "schedule":
        return {}
    if spec.magnitude:
        number, unit = written(value, element.origin.steps.get(spec.name, 0.0), spec.magnitude)
        return {"unit": unit, "now": {lang: f"{number} {unit_name(unit, lang)}" for lang in _LANGUAGES}}
    key = ("yes" if value else "no") if spec.type == "flag" else str(value)
    return {"now": pair(_options(spec).get(key, Text(key, key)))}


class _Form:
    def __init__(self, result: Result, check: Check, completion: Completion) -> None:
        self.result, self.check, self.survey, self.completion = result, check, check.survey, completion
        self.clauses = {
            entry.rule: {lang: Clause(entry, result, Wording(lang)) for lang in _LANGUAGES}
            for entry in result.results
            if entry.verdict in ("failed", "review")
        }

    def _cited(self, rule: str) -> Json:
        said = self.clauses[rule].items()
        parts = ("title", "citation", "headline")
        return {"id": rule, **{part: {lang: getattr(c, part) for lang, c in said} for part in parts}}

    def _field(self, spec: Spec) -> Json:
        units = [unit.label for unit in units_for(spec.magnitude)] if spec.magnitude else []
        if spec.magnitude and spec.magnitude.bare and spec.magnitude.label != "%":
            units = units[:1]
        targets = self.survey.of(spec.target).items if spec.type == "reference" else []
        return {
            "name": spec.name,
            "type": spec.type,
            "label": heading(phrase("id") if spec.name == "id" else spec.label),
            "hint": {lang: "" if spec.type == "date" else hint(spec, lang) for lang in _LANGUAGES},
            "required": spec.required,
            "many": spec.many,
            "units": [[unit, {lang: unit_name(unit, lang) for lang in _LANGUAGES}] for unit in units],
            "options": [[key, heading(label)] for key, label in _options(spec).items()],
            "ids": [name for e in targets[:_IDS_OFFERED] if (name := getattr(e, "id", None))],
        }

    def _fields(self, model: type[Model]) -> list[Json]:
        specs = [s for s in model.specs().values() if is_typed(s) and s.name not in ("rule", "elements")]
        specs.sort(key=lambda spec: (spec.name != "id", not spec.required, spec.is_stated))
        return [self._field(spec) for spec in specs]

    def _target(self, kind: str, spec: Spec, row: int) -> Json | None:
        elements = self.survey.of(kind)
        if elements.submitted:
            address = self.completion.target(elements.items[row], spec)
        else:
            holders = KINDS[kind].holders
            address = f"/{holders[0][1].name}@" if len(holders) == 1 else None
        return None if address is None else {"at": address, "name": self.survey.names(kind)[row]}

    def _need(self, need: Need) -> Json:
        kind, _, name = need.field.partition(".")
        spec, order = KINDS[kind].model.specs()[name], {name: at for at, name in enumerate(need.elements)}
        pairs = enumerate(zip(self.survey.names(kind), self.survey.of(kind).items, strict=True))
        rows = [
            (order.get(label or "", 0), row)
            for row, (label, element) in pairs
            if (label is None or label in order) and getattr(element, name, None) is None
        ]
        targets = [target for _, row in sorted(rows) if (target := self._target(kind, spec, row))]
        question = {
            "id": f"need:{need.field}",
            "section": "data",
            "title": heading(need.label),
            "kind": heading(need.kind_names if len(targets) > 1 else need.kind_name),
            "clauses": [self._cited(rule) for rule in need.rules],
            "targets": targets,
        }
        if not targets or spec.type == "model_file":
            return question | {"type": "note", "key": pair(need.key)}
        if is_typed(spec):
            return question | {"type": "value", "field": self._field(spec)}
        listed = {"list": name, "fields": self._fields(spec.model), "one": heading(spec.model.KIND.one)}
        return question | listed | {"type": spec.type}

    def _statement(self, entry: RuleResult, section: str, held_in: str, findings: list[Finding]) -> Json:
        said = self.clauses[entry.rule]
        subject = sum(count for verdict, count in entry.counts.items() if verdict != "not_applicable")
        remarks = {
            lang: [
                *dict.fromkeys(
                    n for f in findings[:1] for n in clause.row(f).notes if f.reason != "missing_data"
                )
            ]
            + [text for _, text in clause.doubts if findings[0].reason == "ambiguous"]
            for lang, clause in said.items()
        }
        names = [finding.element for finding in findings]
        return {
            "id": f"{held_in}:{entry.rule}" + (":again" if section == "failed" else ""),
            "section": section,
            "type": "statement",
            "title": pair(entry.title),
            "summary": pair(entry.summary),
            "remarks": {lang: " ".join(dict.fromkeys(texts)) for lang, texts in remarks.items()},
            "kind": heading((entry.kind_names if len(findings) > 1 else entry.kind_name) or entry.title),
            "clauses": [self._cited(entry.rule)],
            "list": held_in,
            "fields": self._fields(Project.specs()[held_in].model),
            "targets": [{"at": name, "name": name} for name in names if name],
            # Listed, a statement cannot spread to elements added later; but a cell holds only so many.
            "whole": len(findings) == subject > _LISTED_MOST,
            "authority": entry.exception if held_in == "authorizations" else None,
            "figures": findings[0].reason != "missing_data" and findings[0].actual is not None,
        }

    def _decidable(self, entry: RuleResult) -> list[Finding]:
        found = [f for f in entry.findings if f.verdict == "review" and f.reason in _CLOSABLE]
        if uncomputed := [f for f in entry.findings if f.reason == "not_computable"]:
            _, _, outcome, position = judged(entry, self.check)
            firm = [rows for gap, rows in outcome.gaps.items() if not gap.closable]
            found += [f for f in uncomputed if not any(rows[position[f.element]] for rows in firm)]
        return found

    def _correct(self, entry: RuleResult, corrections: dict[str, Json]) -> bool:
        """Add a clause's shortfalls to the question on each field, which clauses share."""
        offered = False
        for count, (kind, spec, row, finding) in enumerate(inputs_at_fault(entry, self.check)):
            if not (target := self._target(kind, spec, row)):
                continue
            offered, path = True, f"{kind}.{spec.name}"
            if path not in corrections:
                corrections[path] = {
                    "id": f"fix:{path}",
                    "section": "failed",
                    "type": "value",
                    "title": heading(spec.label),
                    "field": self._field(spec),
                    "figures": True,
                    "clauses": {},
                    "targets": {},
                }
            question, names = corrections[path], KINDS[kind].model.KIND
            if entry.rule not in question["clauses"]:
                question["clauses"][entry.rule] = self._cited(entry.rule)
            target |= _current(self.survey.of(kind).items[row], spec)
            if count < _NOTES_SHOWN:
                target["remedy"] = {
                    lang: c.row(finding).remedy for lang, c in self.clauses[entry.rule].items()
                }
            question["targets"].setdefault(target["at"], target)
            question["kind"] = heading(names.several if len(question["targets"]) > 1 else names.one)
        return offered

    def _note(self, entry: RuleResult) -> Json:
        notes = dict.fromkeys(note for finding in entry.findings[:1] for note in finding.notes)
        return {
            "id": f"note:{entry.rule}",
            "section": "failed" if entry.verdict == "failed" else "stuck",
            "type": "note",
            "title": pair(entry.title),
            "remarks": pair(joined(notes, " ")),
            "figures": entry.verdict == "failed",
            "clauses": [self._cited(entry.rule)],
            "targets": [],
        }

    def questions(self) -> Iterator[Json]:
        yield from map(self._need, self.result.needs)
        corrections: dict[str, Json] = {}
        for entry in (e for e in self.result.results if e.rule in self.clauses):
            failed = [f for f in entry.findings if f.verdict == "failed"]
            stated = {
                kind: [f for f in failed if f.statement and f.statement.kind == kind] for kind in _STATED
            }
            decidable = self._decidable(entry)
            doubtful = [f for f in decidable if f.reason == "ambiguous"]
            asked = [
                ("declarations", "declarations", [f for f in entry.findings if DECLARATION in f.needs]),
                ("reviews", "reviews", decidable),
                ("failed", "declarations", stated["declaration"]),
                ("failed", "reviews", stated["review"]),
                ("authorizations", "authorizations", failed + doubtful if entry.exception else []),
            ]
            for section, held_in, findings in asked:
                if findings:
                    yield self._statement(entry, section, held_in, findings)
            mendable = self._correct(entry, corrections) or any(stated.values())
            if (failed and not mendable) or (entry.reason == "not_computable" and not decidable):
                yield self._note(entry)
        for question in corrections.values():
            yield question | {key: list(question[key].values()) for key in ("clauses", "targets")}


def questions_of(result: Result, check: Check, completion: Completion) -> list[Json]:
    """Those that bear on most clauses first; between equals, those that are all that a clause waits for."""
    waits = [{need for finding in entry.findings for need in finding.needs} for entry in result.results]
    alone = Counter(f"need:{next(iter(needs))}" for needs in waits if len(needs) == 1)

    def weight(question: Json) -> tuple[Any, ...]:
        return question["type"] == "note", -len(question["clauses"]), -alone[question["id"]]

    return sorted(_Form(result, check, completion).questions(), key=weight)
