"""What `hidronorma explain` prints."""

from hidronorma.engine.annex import Excerpt
from hidronorma.engine.result import Result
from hidronorma.report.outline import Outline
from hidronorma.report.terminal import STYLES, Printer, row_line
from hidronorma.report.wording import Wording, capital


def print_explanation(result: Result, language: str, *, checked: bool) -> None:
    """`result` holds one clause; `checked` says whether a project was held against it."""
    outline, out = Outline(result, language), Printer()
    say, [clause] = outline.say, outline.clauses
    out.line(clause.title, "bold")
    out.line(clause.citation + (f"; {say('see_also', passages=clause.also)}" if clause.also else ""))
    out.line(f"{clause.id} · {capital(clause.nature)}", "dim")
    out.line()
    out.line(clause.summary)
    if clause.entry.exception:
        out.line(say("exception", authority=clause.entry.exception))
    for kind, text in clause.doubts:
        out.heading(kind)
        out.line(text, indent=2)
    if checked:
        tally = f" ({clause.tally})" if clause.tally and clause.verdict != "not_applicable" else ""
        out.heading(say(f"verdict_{clause.verdict}") + tally, STYLES[clause.verdict])
        if clause.entry.why:
            out.line(say.of(clause.entry.why), indent=2)
        for row in clause.rows(1):
            out.line(" ".join([row_line(row), row.remedy]).strip(), indent=2)
    for trace in clause.traces:
        heading = say("trace_of", element=clause.naming(trace.element)) if trace.element else say("trace")
        out.heading(heading if checked else say("how_checked"))
        out.steps(trace.steps, say)
    if outline.assumptions:
        out.heading(say("section_assumptions"))
        for text in outline.assumptions:
            out.line(text, indent=2)
    excerpts = result.annex.excerpts if result.annex else []
    for excerpt in excerpts:
        _excerpt(out, excerpt, say)
    if not excerpts:
        out.heading(say("copy_how", norm=clause.norm.id), "dim")


def _excerpt(out: Printer, excerpt: Excerpt, say: Wording) -> None:
    out.heading(say("copy_excerpt", citation=excerpt.citation))
    for line in excerpt.lines:
        out.line(line.replace("\t", " | "), indent=2)
    if not excerpt.lines:
        out.line(say("copy_scan" if excerpt.link else "copy_not_located", name=excerpt.copy), indent=2)
    if excerpt.link:
        out.line(excerpt.link, "dim", 2)
