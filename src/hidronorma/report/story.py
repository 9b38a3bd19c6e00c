"""A result as a printed report tells it, in the order of the page: for the PDF and the Markdown."""

from hidronorma.engine.result import NormInfo, Result
from hidronorma.report.blocks import (
    Block,
    Grid,
    Items,
    Paragraph,
    Picture,
    Run,
    Runs,
    Title,
    below,
    grid,
    paragraph,
    words,
)
from hidronorma.report.clauses import Clause
from hidronorma.report.drawings import figures
from hidronorma.report.entries import entry
from hidronorma.report.fixes import Proposals
from hidronorma.report.outline import Outline
from hidronorma.report.record import Cell, tables
from hidronorma.report.wording import capital

RECORD_ROWS = 200
NOTICES = 40
# Reviews that turn on figures are told in full; the others take a row each.
_IN_FULL = ("not_computable", "ambiguous", "recommendation")


class Story:
    def __init__(self, result: Result, language: str) -> None:
        self.result, self.outline = result, Outline(result, language)
        self.say = self.outline.say
        self.proposals = Proposals(result, self.say)
        self._corrections: dict[str, int] = {}

    @property
    def facts(self) -> list[tuple[str, str]]:
        project = self.result.project
        facts = {
            "location": project.location,
            "designer": project.designer,
            "approval": self.outline.approval,
        }
        return [(self.say(key), value) for key, value in facts.items() if value]

    @property
    def scope(self) -> list[tuple[str, str]]:
        """What was submitted, what was not, and what the rules do not cover."""
        say, outline = self.say, self.outline
        parts = {"submitted": outline.parts(True), "not_submitted": outline.parts(False)}
        scope = [(say(key), capital(text) + ".") for key, text in parts.items() if text]
        return scope + [(say("not_covered"), f"{name}. {text}") for name, text in outline.not_covered]

    def described(self, norm: NormInfo) -> str:
        parts = (self.say.of(text).rstrip(".") for text in (norm.title, norm.authority, norm.edition) if text)
        return ". ".join(parts) + "."

    def pack(self, norm: NormInfo) -> str:
        return f"{self.say.of(norm.name)}, {self.say('pack_version', v=norm.version)}"

    def sections(self) -> list[tuple[Title, list[Block]]]:
        """Those that have something to say."""
        say, outline = self.say, self.outline
        sections = {
            "summary": self._summary(),
            "failed": self._failures(),
            "drawings": self._drawings(),
            "review": self._reviews(),
            "passed": self._passes(),
            "not_applicable": self._not_applicable(),
            "corrections": self._corrections_cited(),
            "record": self._record(),
            "differences": self._differences(),
            "assumptions": _bullets(outline.assumptions),
            "inputs": self._inputs(),
        }
        own = ("summary", "corrections")
        return [
            (Title(say(f"paper_{key}" if key in own else f"section_{key}"), 1, key), blocks)
            for key, blocks in sections.items()
            if blocks
        ]

    def _summary(self) -> list[Block]:
        say, outline = self.say, self.outline
        failures = [
            (0, words(c.title, "bold", c.id) + words(c.tally and f"({c.tally})") + below(c.headline))
            for c in outline.failures
        ]
        tasks = []
        for group in outline.reviews:
            runs = words(group.title, "bold", f"task-{group.key}")
            runs += words(f"({say('clauses', n=len(group.clauses))})")
            if group.key == "missing_data" and outline.wanted:
                labels = list(dict.fromkeys(say.of(wanted.need.label) for wanted in outline.wanted))
                runs += below(capital(say.listing(labels, 5)) + ".")
            tasks.append((0, runs))
        blocks: list[Block] = [Paragraph(words(say("section_failed"), "bold"), "caption")]
        blocks += [Items(failures, "numbered")] if failures else paragraph(say("nothing_fails"))
        blocks.append(Paragraph(words(say("section_review"), "bold"), "caption"))
        blocks += [Items(tasks)] if tasks else paragraph(say("nothing_pending"))
        if notices := outline.notices:
            blocks += [
                Paragraph(words(say("section_notices"), "bold"), "caption"),
                *_bullets(notices[:NOTICES]),
            ]
            if hidden := len(notices[NOTICES:]):
                blocks += paragraph(say("paper_hidden_notices", n=hidden), "note")
        return blocks

    def _in_full(self, clauses: list[Clause]) -> list[Block]:
        return [block for clause in clauses for block in entry(clause, self.say, self.proposals)]

    def _failures(self) -> list[Block]:
        blocks = self._in_full(self.outline.failures)
        return blocks and paragraph(" ".join(self.proposals.remarks), "hint") + blocks

    def _drawings(self) -> list[Block]:
        return [
            Picture(f"{self.say('figure_number', n=number)} {figure.title}", figure.caption, figure.svg)
            for number, figure in enumerate(figures(self.result, self.say.language), 1)
        ]

    def _row(self, clause: Clause) -> list[Runs]:
        """A clause in brief: what it is, where it stands and its article."""
        say, findings = self.say, clause.entry.findings
        tally = clause.tally if clause.verdict != "not_applicable" else ""
        title = [Run(clause.title, "bold", anchor=clause.id)]
        title += below(capital("; ".join(filter(None, [tally, *clause.badges]))))
        state = words(clause.headline or clause.summary)
        if clause.verdict == "review":
            state = words(clause.summary) + below(clause.headline, "") + below(clause.id, "code")
        elif (
            findings
            and findings[0].statement
            and (note := clause.row(findings[0]).notes[-1]) != state[0].text
        ):
            state += below(note)
        for doubt in clause.entry.doubts:
            if doubt.resolution == "correct" and clause.verdict != "not_applicable":
                number = self._corrections.setdefault(say.of(doubt.text), len(self._corrections) + 1)
                state += words(f"[{say('paper_correction', number=number)}]", "soft", f"correction-{number}")
        return [
            title,
            state,
            words(clause.citation if len(self.result.norms) > 1 else clause.passage, "soft", clause.link),
        ]

    def _in_brief(self, clauses: list[Clause], middle: str) -> list[Block]:
        return grid(
            [self.say(key) for key in ("paper_clause", middle, "article")], list(map(self._row, clauses))
        )

    def _reviews(self) -> list[Block]:
        say, outline = self.say, self.outline
        blocks: list[Block] = []
        if outline.wanted:
            rows = []
            for wanted in outline.wanted:
                waiting = {c.entry.source.section: c.id for c in reversed(wanted.clauses)}
                links = [Run(f"§\u00a0{section}", "", rule) for section, rule in reversed(waiting.items())]
                rows.append(
                    [words(wanted.label, "bold"), words(wanted.where), words(wanted.key, "code"), links]
                )
            blocks.append(Title(say("section_needs"), 2, "needs"))
            blocks += grid([say(f"column_{key}") for key in ("need", "where", "key", "clauses")], rows)
        for group in outline.reviews:
            blocks += [Title(group.title, 2, f"task-{group.key}"), *paragraph(group.hint, "hint")]
            full = group.key in _IN_FULL
            blocks += (
                self._in_full(group.clauses) if full else self._in_brief(group.clauses, "paper_question")
            )
        return blocks

    def _passes(self) -> list[Block]:
        """An authorised exception is told in full, so that its shortfall shows."""
        excepted = [clause for clause in self.outline.passes if "authorization" in clause.entry.rests_on]
        others = [clause for clause in self.outline.passes if clause not in excepted]
        return self._in_full(excepted) + self._in_brief(others, "paper_state")

    def _not_applicable(self) -> list[Block]:
        say, outline = self.say, self.outline
        blocks = self._in_brief(outline.not_applicable, "paper_why")
        if outline.absent:
            lines = [
                (0, words(group.title) + words(f"({say('clauses', n=len(group.clauses))})", "soft"))
                for group in outline.absent
            ]
            blocks += [Paragraph(words(say("paper_absent"), "bold"), "caption"), Items(lines, "small")]
        return blocks

    def _corrections_cited(self) -> list[Block]:
        notes: list[Block] = [
            Paragraph([Run(f"{number}.", "bold", anchor=f"correction-{number}"), Run(text)], "small")
            for text, number in self._corrections.items()
        ]
        return notes and paragraph(self.say("paper_corrections_hint"), "hint") + notes

    def _record(self) -> list[Block]:
        def line(cells: list[Cell], style: str = "") -> list[Runs]:
            return [words(cell.text, style) for cell in cells]

        blocks: list[Block] = []
        for number, table in enumerate(tables(self.result, self.say.language, RECORD_ROWS), 1):
            title = words(f"{self.say('record_table', n=number)} {table.title}", "bold")
            blocks.append(Paragraph(title + words(table.norm and f"({table.norm})", "soft"), "caption"))
            headings, numeric = [h.text for h in table.headings], [h.numeric for h in table.headings]
            totals = [line(cells, "bold") for cells in table.totals]
            blocks.append(Grid(headings, list(map(line, table.rows)), numeric, totals))
            blocks += [block for note in table.notes for block in paragraph(note, "note")]
        return blocks and paragraph(self.say("record_hint"), "hint") + blocks

    def _differences(self) -> list[Block]:
        say = self.say

        def side(clauses: list[Clause]) -> Runs:
            runs: Runs = []
            for clause in clauses:
                runs += below(say(f"verdict_{clause.verdict}"), clause.verdict)
                runs += words(clause.passage, "", clause.id) + below(clause.headline or clause.summary)
            return runs or words(say("no_requirement"), "soft")

        rows = [[words(d.title, "bold"), *map(side, d.by_norm)] for d in self.outline.differences]
        blocks = grid([say("column_topic"), *(say.of(norm.name) for norm in self.outline.compared)], rows)
        return blocks and paragraph(say("differences_hint"), "hint") + blocks

    def _inputs(self) -> list[Block]:
        rows = [[words(file.name), words(file.sha256, "code")] for file in self.result.inputs]
        rows += [[words(self.pack(norm)), words(norm.sha256, "code")] for norm in self.result.norms]
        return paragraph(self.say("paper_hashes_hint"), "hint") + grid(
            [self.say("column_file"), "SHA-256"], rows
        )


def _bullets(texts: list[str]) -> list[Block]:
    return [Items([(0, words(text)) for text in texts])] if texts else []
