"""A result, cut down to what a portfolio tells."""

from hidronorma.audit.records import ClauseInfo, Entry, Failure, Grant, Misstated, Pack, Record
from hidronorma.engine.result import Finding, Result, RuleResult, Statement
from hidronorma.report.clauses import Clause
from hidronorma.report.wording import Wording
from hidronorma.text import Text

ELEMENTS_NAMED = 20


def _names(findings: list[Finding]) -> list[str]:
    return [finding.element for finding in findings[:ELEMENTS_NAMED] if finding.element]


def _grants(clause: RuleResult) -> list[Grant]:
    granted: dict[Statement, list[Finding]] = {}
    for finding in clause.findings:
        if finding.statement and finding.statement.kind == "authorization":
            granted.setdefault(finding.statement, []).append(finding)
    return [
        Grant(
            clause.rule,
            grant.who,
            grant.document,
            grant.date,
            grant.expiry,
            len(found),
            _names(found),
            found[0].actual,
            found[0].relation,
            found[0].limit,
        )
        for grant, found in granted.items()
    ]


def summarise(path: str, result: Result) -> Record:
    approval = result.project.approval
    entry = Entry(
        path,
        "review" if result.verdict == "not_applicable" else result.verdict,
        result.project.name,
        result.verdict,
        [norm.id for norm in result.norms],
        approval if approval and (approval.authority or approval.number or approval.date) else None,
        counts=result.counts,
    )
    record = Record(
        entry,
        inputs={file.name: file.sha256 for file in result.inputs},
        packs=[Pack(n.id, n.name, n.version, n.sha256, n.not_covered) for n in result.norms],
        applied=[clause.rule for clause in result.results if clause.verdict != "not_applicable"],
    )
    binding = {norm.id for norm in result.norms if norm.binding}
    for clause in sorted(result.results, key=lambda c: (c.source.norm not in binding, c.force != "must")):
        if clause.verdict != "failed" and "authorization" not in clause.rests_on:
            continue
        es, en = (Clause(clause, result, Wording(language)) for language in ("es", "en"))
        citation = Text(es.citation, en.citation)
        record.clauses.append(
            ClauseInfo(clause.rule, es.norm.id, clause.title, citation, clause.force, es.norm.binding)
        )
        entry.exceptions += _grants(clause)
        if failed := [finding for finding in clause.findings if finding.verdict == "failed"]:
            headline = Text(es.headline, en.headline)
            entry.failures.append(Failure(clause.rule, len(failed), _names(failed), headline))
            entry.approved_yet_fails |= bool(entry.approval) and es.norm.binding
            entry.misstated += [
                Misstated(clause.rule, es.element(f) or None, f.actual, f.limit)
                for f in failed
                if f.relation == "agrees"
            ]
    return record
