"""One clause on its own, or traced through a project."""

from hidronorma.engine.annex import Annex, Trace
from hidronorma.engine.needs import needs_of
from hidronorma.engine.quoting import excerpts
from hidronorma.engine.result import ProjectInfo, Result, RuleResult
from hidronorma.engine.run import Check, blank_entry, norm_info
from hidronorma.engine.statements import Statements
from hidronorma.engine.trace import Tracer
from hidronorma.problems import InputError, Problem, suggestion
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.model import Rule
from hidronorma.text import Text, quoted
from hidronorma.version import __version__


def _alone(entry: RuleResult, rule: Rule, book: Rulebook, traces: list[Trace]) -> Result:
    return Result(
        version=__version__,
        verdict=entry.verdict,
        counts={entry.verdict: 1},
        project=ProjectInfo("", ""),
        norms=[norm_info(book)],
        inputs=[],
        parts=[],
        results=[entry],
        annex=Annex(traces={entry.rule: traces}, excerpts=excerpts(rule, book)),
    )


def describe(rule: Rule, book: Rulebook) -> Result:
    """A result that holds only this clause, with its formulas in words as its trace."""
    return _alone(blank_entry(rule, book), rule, book, [Trace(None, Tracer(book).outline(rule))])


def explain(rule: Rule, book: Rulebook, check: Check, element: str | None = None) -> Result:
    """A result that holds only this clause, traced for one element or else for the worst."""
    statements = Statements(check.submission.project, check.today)
    entry = check.apply(rule, book, statements, everything=element is not None)
    if element is not None:
        names = [finding.element for finding in entry.findings if finding.element]
        entry.findings = [finding for finding in entry.findings if finding.element == element]
        if not entry.findings:
            cause = Text(
                "ningún elemento {e} está sujeto a esta cláusula.",
                "no element {e} is subject to this clause.",
            )
            omit = None if names else Text("Omita --element.", "Leave --element out.")
            raise InputError(
                [Problem(None, cause.format(e=quoted(element)), suggestion(element, names, omit))]
            )
    subjects, facts = check.subjects(rule, book), check.facts[book.id]
    traces = Tracer(book, facts).traces(rule, subjects, entry.findings[:1]) if subjects else []
    result = _alone(entry, rule, book, traces)
    result.needs, result.assumptions = needs_of([entry], check.survey), check.assumptions()
    return result
