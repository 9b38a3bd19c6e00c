"""One clause told in full, for a printed report."""

from collections.abc import Iterator

from hidronorma.engine.annex import Step
from hidronorma.report.blocks import Banner, Block, Items, Paragraph, Runs, below, grid, paragraph, words
from hidronorma.report.clauses import Clause
from hidronorma.report.fixes import Proposals
from hidronorma.report.steps import step_text
from hidronorma.report.wording import Wording, capital

ROWS = 25  # Findings or changes listed; the workbook has the rest.
LINE = 100  # Characters that fit on a line of a trace.
STEPS = 40  # A longer trace loses its deepest levels.


def entry(clause: Clause, say: Wording, proposals: Proposals) -> list[Block]:
    badges, label = list(filter(None, [clause.tally, *clause.badges])), say(f"verdict_{clause.verdict}")
    blocks: list[Block] = [
        Banner(clause.id, clause.verdict, label, clause.title, clause.citation, badges, clause.headline),
        *paragraph(clause.summary, "lead"),
        *_findings(clause, say),
    ]
    authority = clause.entry.exception if clause.verdict == "failed" else None
    exception = say("exception", authority=authority) if authority else ""
    if clause.remedy or exception:
        blocks.append(Paragraph(words(clause.remedy, "bold") + words(exception)))
    if clause.verdict == "failed":
        blocks += _changes(clause, say, proposals)
    blocks += [Paragraph(words(f"{kind}.", "bold") + words(text), "aside") for kind, text in clause.doubts]
    if clause.verdict == "failed":
        blocks += _trace(clause, say)
    return [*blocks, Paragraph(_source(clause, say), "note")]


def _source(clause: Clause, say: Wording) -> Runs:
    runs, passages = words(f"{say('article')}:"), clause.passages
    for at, (text, link) in enumerate(passages):
        runs += words(say("see_also", passages="").strip() if at == 1 else "")
        runs += words(text + (";" if at + 1 < len(passages) else ""), "", link)
    return runs + words(f"· {capital(clause.nature)} ·") + words(clause.id, "code")


def _findings(clause: Clause, say: Wording) -> list[Block]:
    if not clause.has_figures:
        names = say.listing(clause.affected, 40)
        return paragraph(names and f"{capital(say.of(clause.entry.kind_names))}: {names}.")
    rows = clause.rows(ROWS)
    quantities = {row.quantity for row in rows if row.actual}
    shared = quantities.pop() if len(quantities) == 1 else ""
    lines: list[list[Runs]] = []
    for row in rows:
        actual = words("" if shared or not row.actual else row.quantity, "soft") + words(row.actual)
        cells = [words(row.element, "bold"), words(row.verdict, row.finding.verdict), actual]
        lines.append([*cells, words(row.limit), words(row.margin), words(row.place, "soft")])
        lines += [[words(" ".join(row.notes), "soft")]] if row.notes else []
    headings = [
        capital(say.of(clause.entry.kind_name)),
        say("column_verdict"),
        capital(shared) or say("column_actual"),
        *(say(f"column_{key}") for key in ("limit", "margin", "place")),
    ]
    hidden = len(clause.entry.findings) - len(rows)
    note = say("paper_hidden_rows", n=hidden) if hidden else ""
    return grid(headings, lines, (2, 3, 4)) + paragraph(note, "note")


def change_headings(say: Wording) -> list[str]:
    return [*(say(f"fixes_column_{key}") for key in ("element", "field", "old", "new")), say("column_place")]


def _changes(clause: Clause, say: Wording, proposals: Proposals) -> list[Block]:
    blocks: list[Block] = []
    for proposal in proposals.of(clause.id):
        rows = [
            [words(c.element), words(c.field), words(c.old), words(c.new, "bold"), words(c.place, "soft")]
            for c in proposal.changes[:ROWS]
        ]
        hidden = len(proposal.changes) - len(rows)
        blocks.append(Paragraph(words(proposal.title, "bold"), "caption"))
        blocks += grid(change_headings(say), rows, (2, 3))
        blocks += paragraph(say("paper_hidden_changes", n=hidden) if hidden else "", "note")
        blocks += [Paragraph(words(f"{c.label}:", "bold") + words(c.text)) for c in proposal.consequences]
        blocks += paragraph(" ".join(proposal.notes), "note")
    return blocks + paragraph(proposals.unmended.get(clause.id, ""))


def _flat(steps: list[Step], depth: int = 0) -> Iterator[tuple[int, Step]]:
    for step in steps:
        yield depth, step
        yield from _flat(step.steps, depth + 1)


def _trace(clause: Clause, say: Wording) -> list[Block]:
    """The chain behind the worst finding."""
    if not clause.traces:
        return []
    trace = clause.traces[0]
    steps = list(_flat(trace.steps))
    shallowest = sorted(range(len(steps)), key=lambda at: steps[at][0])[:STEPS]
    items, told = [], set()
    for depth, step in (steps[at] for at in sorted(shallowest)):
        text = step_text(step, say)
        runs = (
            words(text.label) + words(text.value, "bold") + words(text.source and f"[{text.source}]", "soft")
        )
        if len(text.formula) <= LINE or text.formula not in told:  # A long description is given once.
            runs += below(text.formula)
        told.add(text.formula)
        beside = text.formula and text.worked and len(text.formula + text.worked) <= LINE
        runs += words("→", "soft") + words(text.worked) if beside else below(text.worked, "")
        items.append((depth, runs))
    title = say("trace_of", element=clause.naming(trace.element)) if trace.element else say("trace")
    hidden = len(steps) - len(items)
    note = paragraph(say("paper_hidden_steps", n=hidden) if hidden else "", "note")
    return [Paragraph(words(title, "bold"), "caption"), Items(items, "trace"), *note]
