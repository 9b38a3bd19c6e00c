"""Filling a result's annex from the check that produced it."""

from hidronorma.engine.annex import Annex
from hidronorma.engine.geometry import add_geometry
from hidronorma.engine.quoting import add_links
from hidronorma.engine.recording import add_records
from hidronorma.engine.result import Result
from hidronorma.engine.run import Check
from hidronorma.engine.trace import Tracer

FAILURES_TRACED = 3  # Per clause; `explain` traces any other.


def add_annex(result: Result, check: Check) -> Result:
    annex = Annex()
    entries = {(entry.source.norm, entry.rule): entry for entry in result.results}
    for book in check.books:
        tracer = Tracer(book, check.facts[book.id])
        for rule in book.pack.rules:
            entry = entries[book.id, rule.id]
            subjects = check.subjects(rule, book)
            if subjects and rule.check in ("computed", "data") and entry.verdict != "not_applicable":
                failed = [f for f in entry.findings[:FAILURES_TRACED] if f.verdict == "failed"]
                annex.traces[rule.id] = tracer.traces(rule, subjects, failed or entry.findings[:1])
    add_records(annex, check)
    add_geometry(annex, check)
    add_links(annex, check.books)
    result.annex = annex
    return result
