"""The one list of the data still needed."""

from hidronorma.engine.result import DECLARATION, Need, RuleResult
from hidronorma.facts.catalogue import KINDS
from hidronorma.facts.survey import Survey
from hidronorma.text import Text, joined, natural


def _route(kind: str, survey: Survey) -> list[Text]:
    """The keys that lead from the top of a project file to this kind."""
    holders = KINDS[kind].holders
    if not holders:
        return []
    parents = {lineage[-1].KIND.name for lineage in survey.of(kind).lineages}
    parent, spec = next((holder for holder in holders if holder[0] in parents), holders[0])
    return [*_route(parent, survey), spec.keys]


def needs_of(results: list[RuleResult], survey: Survey) -> list[Need]:
    """Each missing input, those that hold up most clauses first."""
    rules: dict[str, dict[str, None]] = {}
    asked: dict[str, set[str | None]] = {}  # Null stands for every element that lacks it.
    for result in results:
        for finding in result.findings:
            for path in finding.needs:
                rules.setdefault(path, {})[result.rule] = None
                own = path.startswith(f"{result.kind}.")
                asked.setdefault(path, set()).add(finding.element if own else None)
    rules.pop(DECLARATION, None)
    needs = []
    for path in sorted(rules, key=lambda path: (-len(rules[path]), path)):
        kind, _, name = path.partition(".")
        model = KINDS[kind].model
        spec = model.specs()[name]
        pairs = zip(survey.names(kind), survey.of(kind).items, strict=True)
        lacking = {label for label, element in pairs if label and getattr(element, name, None) is None}
        # An element may wait for another's value, as a node does for the levels of the rest.
        if None not in asked[path] and asked[path] <= lacking:
            lacking &= asked[path]
        needs.append(
            Need(
                field=path,
                label=spec.label,
                key=joined([*_route(kind, survey), spec.keys], "."),
                kind_name=model.KIND.one,
                kind_names=model.KIND.several,
                unit=(spec.magnitude.label or None) if spec.magnitude else None,
                elements=sorted(lacking, key=natural),
                rules=list(rules[path]),
            )
        )
    return needs
