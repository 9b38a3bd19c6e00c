"""The summary printed after a check."""

from collections.abc import Sequence
from pathlib import Path

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from hidronorma.engine.annex import Step
from hidronorma.engine.result import Result
from hidronorma.report.clauses import Clause, Row
from hidronorma.report.fixes import Proposals, worth_searching
from hidronorma.report.outline import Outline
from hidronorma.report.steps import step_lines
from hidronorma.report.wording import Wording

STYLES = {"failed": "bold red", "review": "bold yellow", "passed": "bold green", "not_applicable": "dim"}
NEEDS_SHOWN = 8
CHANGES_SHOWN = 12


class Printer:
    """Prints users' text as text: no markup, and no control characters."""

    def __init__(self) -> None:
        self.console = Console(highlight=False)

    def line(self, text: str = "", style: str = "", indent: int = 0) -> None:
        plain = Text("".join(c if c.isprintable() else " " for c in text), style=style)
        if self.console.is_terminal:
            self.console.print(Padding(plain, (0, 0, 0, indent), expand=False))
        else:  # Unwrapped, so that it can be searched.
            print(" " * indent + plain.plain, file=self.console.file)

    def heading(self, text: str, style: str = "bold") -> None:
        self.line()
        self.line(text, style)

    def steps(self, steps: list[Step], say: Wording, indent: int = 2) -> None:
        for depth, text in step_lines(steps, say):
            self.line(text, indent=indent + 2 * depth)


def row_line(row: Row) -> str:
    figures = " ".join(filter(None, [row.actual, row.limit and f"({row.limit})"]))
    return " · ".join(filter(None, [row.element, row.verdict, figures, *row.notes, row.place]))


def _clause(out: Printer, clause: Clause, say: Wording, everything: bool) -> None:
    out.line(f"{clause.title} ({clause.citation})", "bold", 2)
    text = " ".join(filter(None, [clause.headline, clause.remedy]))
    if text:
        out.line(text, indent=4)
    if clause.verdict == "failed" and (others := clause.elsewhere(clause.entry.findings[0], 4)):
        out.line(others, indent=4)
    if clause.verdict == "failed" and clause.tally:
        out.line(f"{clause.tally}: {say.listing(clause.affected)}", indent=4)
    for row in clause.rows() if everything and clause.affected else []:
        out.line(row_line(row), "dim", 6)
    out.line(clause.id, "dim", 4)


def _fixes(out: Printer, proposals: Proposals, say: Wording, everything: bool) -> None:
    out.heading(say("fixes_section"))
    for proposal in proposals.items:
        out.line(proposal.title, "bold", 2)
        rows = proposal.changes if everything else proposal.changes[:CHANGES_SHOWN]
        for row in rows:
            out.line(row.text, indent=6)
        if hidden := len(proposal.changes) - len(rows):
            out.line(say("fixes_hidden_changes", n=hidden), "dim", 6)
        for effect in proposal.consequences:
            style = {"mends": "green", "breaks": "red", "leaves": "dim"}.get(effect.key, "yellow")
            out.line(f"{effect.label}: {effect.text}", style, 4)
        if proposal.notes:
            out.line(" ".join(proposal.notes), "dim", 4)
    for text in proposals.unmended.values():
        out.line(text, indent=2)
    for text in proposals.remarks:
        out.line(text, "dim", 2)


def print_summary(
    result: Result, language: str, outputs: Sequence[Path], *, everything: bool = False
) -> None:
    outline, out = Outline(result, language), Printer()
    say = outline.say
    out.line(f"{result.project.name} · {', '.join(say.of(norm.name) for norm in result.norms)}", "bold")
    out.line(outline.outcome, STYLES[result.verdict])
    out.line(f"{say('submitted')}: {outline.parts(True)}.")
    if absent := outline.parts(False):
        out.line(f"{say('not_submitted')}: {absent}.", "dim")
    if outline.failures:
        out.heading(f"{say('section_failed')} ({len(outline.failures)})", STYLES["failed"])
        for clause in outline.failures:
            _clause(out, clause, say, everything)
    if result.fixes:
        _fixes(out, Proposals(result, say), say, everything)
    if outline.reviews:
        out.heading(f"{say('section_review')} ({result.counts['review']})", STYLES["review"])
        for group in outline.reviews:
            out.line(f"{group.title}: {say('clauses', n=len(group.clauses))}", indent=2)
            detailed = everything or group.key in ("not_computable", "recommendation")
            for clause in group.clauses if detailed else []:
                out.line(f"{clause.title} [{clause.id}]. {clause.headline}", "dim", 4)
    if outline.wanted:
        out.heading(f"{say('section_needs')} ({len(outline.wanted)})")
        shown = outline.wanted if everything else outline.wanted[:NEEDS_SHOWN]
        for wanted in shown:
            out.line(f"{wanted.label} · {wanted.where} [{wanted.key}]", indent=2)
        if len(shown) < len(outline.wanted):
            out.line(say("more_in_report", n=len(outline.wanted) - len(shown)), "dim", 2)
    if everything and outline.passes:
        out.heading(f"{say('section_passed')} ({len(outline.passes)})", STYLES["passed"])
        for clause in outline.passes:
            _clause(out, clause, say, everything)
    for title, lines in (("section_notices", outline.notices), ("section_assumptions", outline.assumptions)):
        if lines:
            out.heading(say(title))
            for text in lines:
                out.line(text, "dim" if title == "section_assumptions" else "", 2)
    out.line()
    for name, text in outline.not_covered:
        out.line(f"{name}: {text}", "dim")
    out.line(say("disclaimer"), "dim")
    out.heading(f"{outline.outcome}. {outline.explanation}", STYLES[result.verdict])
    out.line(say("written", files=", ".join(map(str, outputs))) if outputs else say("ask_for_report"))
    if worth_searching(result):
        out.line(say("fixes_hint"))
