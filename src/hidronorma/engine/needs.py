"""The one list of the data still needed."""

from hidronorma.engine.listing import elements_of, runs_of
from hidronorma.engine.result import DECLARATION, Need, RuleResult
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.survey import Survey
from hidronorma.project.fields import Spec
from hidronorma.text import Text, joined

_OPTIONS_LISTED = 8


def _route(kind: str, survey: Survey) -> list[Spec]:
    """The fields that lead from the top of a project file to this kind."""
    holders = KINDS[kind].holders
    if not holders:
        return []
    parents = {lineage[-1].KIND.name for lineage in survey.of(kind).lineages}
    parent, spec = next((holder for holder in holders if holder[0] in parents), holders[0])
    return [*_route(parent, survey), spec]


def _key(route: list[Spec], survey: Survey) -> Text:
    """Where a value goes: its keys in a project file, or its sheet and name in a workbook."""
    if survey.project.origin.place.file.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")):
        return joined((spec.label for spec in route), " › ")
    return joined((spec.keys for spec in route), ".")


def _help(spec: Spec) -> Text | None:
    parts = [spec.help] if spec.help else []
    if spec.choices and len(spec.choices.labels) <= _OPTIONS_LISTED:
        parts.append(Text("Opciones: ", "Options: ") + joined(spec.choices.labels.values()) + ".")
    elif spec.type == "flag":
        parts.append(Text("Sí o no.", "Yes or no."))
    elif spec.type == "rows" and not spec.help:
        parts.append(Text("Una lista; «ninguno» si no hay.", "A list; «none» if there are none."))
    return joined(parts, " ") if parts else None


def needs_of(results: list[RuleResult], survey: Survey) -> list[Need]:
    """Each missing input, those that hold up most clauses first."""
    rules: dict[str, dict[str, None]] = {}
    asked: dict[str, set[str | None]] = {}  # Null where what waits is of another kind.
    for result in results:
        waiting: dict[tuple[str, ...], list[str | None]] = {}
        named = elements_of(result.findings)
        for gist, run in runs_of(result.findings):
            waiting.setdefault(gist.needs, []).extend(named[run.start : run.stop])
        for paths, elements in waiting.items():
            for path in paths:
                rules.setdefault(path, {})[result.rule] = None
                asked.setdefault(path, set()).update(
                    elements if path.startswith(f"{result.kind}.") else [None]
                )
    rules.pop(DECLARATION, None)
    needs = []
    for path in sorted(rules, key=lambda path: (-len(rules[path]), path)):
        kind, _, name = path.partition(".")
        model = KINDS[kind].model
        spec = model.specs()[name]
        names, values = survey.names(kind), survey.of(kind).values(name)
        order = survey.ranks(kind).argsort().tolist()
        lacking = [label for row in order if values[row] is None and (label := names[row])]
        # An element may wait for another's value, as a node does for the levels of the rest.
        # Otherwise those that wait for their own are the ones to ask about.
        if (own := asked[path] - {None}) and own.issubset(lacking):
            lacking = [label for label in lacking if label in own]
        needs.append(
            Need(
                field=path,
                label=spec.label,
                key=_key([*_route(kind, survey), spec], survey),
                kind_name=model.KIND.one,
                kind_names=model.KIND.several,
                unit=(spec.magnitude.label or None) if spec.magnitude else None,
                elements=lacking,
                rules=list(rules[path]),
                help=_help(spec),
            )
        )
    return needs
