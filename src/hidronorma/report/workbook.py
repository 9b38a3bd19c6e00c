"""The report as a workbook, in which figures are numbers and nothing is left out for length."""

import io
import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from hidronorma.engine.display import RELATIONS, shown, unit_name
from hidronorma.engine.result import VERDICTS, Finding, Measure, Result
from hidronorma.report.clauses import Clause, task_of
from hidronorma.report.entries import change_headings
from hidronorma.report.record import Table, tables
from hidronorma.report.spreadsheet import Cell, Spreadsheet, Styled
from hidronorma.report.story import Story
from hidronorma.report.wording import Wording, capital

Rows = Iterator[Sequence[Cell]]
_LETTER = 1  # Excel's code for the paper size.
_PAGE_WIDTH = 250  # Characters that can still be read across a printed page.
_TALLEST_ROW = 409  # Excel's limit, in points.
_RIGHT = {"valign": "top", "align": "right"}


class _Figure(float):
    """A number that keeps every digit, and shows so many decimals."""

    decimals = 0


def _figure(value: float, decimals: int) -> _Figure:
    figure = _Figure(value)
    figure.decimals = decimals
    return figure


@lru_cache(maxsize=4096)
def _lines(text: str, width: float) -> int:
    """About how many lines a text takes in a column."""
    return sum(len(textwrap.wrap(part, max(1, int(width * 0.95)))) or 1 for part in text.split("\n"))


class _Book(Spreadsheet):
    """With rounded display, rows as tall as their text, and sheets that print under their headings."""

    def __init__(self, target: io.BytesIO, footer: str, numeric: set[str]) -> None:
        """The headings in `numeric` go to the right, over their figures."""
        super().__init__(target)
        self._footer, self._numeric = footer, numeric
        self._widths: list[float] = []
        self._tallest = (0, 1)  # The row being written, and its lines so far.
        self._formats["right"] = self._book.add_format(_RIGHT | {"num_format": "@"})
        heading = {"bold": True, "bg_color": "#f4f6f8", "bottom": 1, "text_wrap": True}
        self._formats["heading_right"] = self._book.add_format(_RIGHT | heading)

    def _sheet(self, name: str, columns: Sequence[tuple[str, float]]) -> Any:
        self._widths, self._tallest = [width for _, width in columns], (0, 1)
        sheet = super()._sheet(name, columns)
        sheet.set_paper(_LETTER)
        sheet.set_landscape()
        sheet.fit_to_pages(math.ceil(sum(self._widths) / _PAGE_WIDTH), 0)
        sheet.repeat_rows(0)
        sheet.set_footer(f"&L{self._footer}&R&A, &P/&N")
        return sheet

    def _put(self, sheet: Any, row: int, column: int, cell: Cell) -> None:
        if isinstance(cell, _Figure):
            code = f"#,##0.{'0' * cell.decimals}".rstrip(".") + "_)"  # With a gap after it.
            if code not in self._formats:
                self._formats[code] = self._book.add_format(_RIGHT | {"num_format": code})
            if math.isfinite(cell):
                sheet.write_number(row, column, cell, self._formats[code])
            return
        if isinstance(cell, Styled) and cell.style in ("wrapped", "heading"):
            # Not every program fits a row to its text on opening the file.
            lines = _lines(cell.text, self._widths[column] - (3 if cell.style == "heading" else 0))
            if (row, lines) > self._tallest and lines > 1:
                self._tallest = row, lines
                sheet.set_row(row, min(_TALLEST_ROW, 15 * lines + 2))
            if row == 0 and cell.text in self._numeric:
                cell = Styled(cell.text, "heading_right")
        super()._put(sheet, row, column, cell)


def _wrapped(text: str) -> Styled:
    return Styled(text, "wrapped")


def _as_printed(value: float, printed: str) -> _Figure:
    """With the decimals that the other reports give it, which tell a failing value from its limit."""
    digits = "".join(printed.split()[:1]).rstrip("°").partition(".")[2]
    return _figure(value, 12 if "e" in digits else len(digits))


def _measure(measure: Measure | None, printed: str, say: Wording) -> list[Cell]:
    """A figure, its unit, and its bounds in words where it is uncertain. A choice stays in words."""
    if measure is None:
        return [None, None, None]
    if measure.text or isinstance(measure.value, bool | str):
        return [_wrapped(say.of(shown(measure))), None, None]
    printed = printed.lstrip("≥≤<>≈≠\u00a0")
    figure = None if measure.value is None else _as_printed(measure.value, printed)
    return [figure, unit_name(measure.unit, say.language), printed if measure.low != measure.high else None]


def _relation(finding: Finding, say: Wording) -> str:
    if finding.relation in ("in", "not in"):
        return say(f"book_{finding.relation}")
    return RELATIONS.get(finding.relation or "", "") if finding.limit else ""


@dataclass
class _Sheets:
    story: Story
    say: Wording

    def columns(self, **widths: float) -> list[tuple[str, float]]:
        return [(self.say(key), width) for key, width in widths.items()]

    @property
    def clauses(self) -> list[Clause]:
        return sorted(self.story.outline.clauses, key=lambda c: (VERDICTS.index(c.verdict), c.entry.absent))

    def verdict(self, verdict: str) -> Styled:
        return Styled(self.say(f"verdict_{verdict}"), verdict)

    def cited(self, clause: Clause) -> list[Cell]:
        return [self.say.of(clause.norm.name), clause.passage, _wrapped(clause.title)]

    def summary(self, record: list[Table]) -> Rows:
        story, say = self.story, self.say
        result, outline = story.result, story.outline

        def part(pairs: Sequence[tuple[str, str]], title: str = "") -> Rows:
            if pairs:
                yield []
                yield from [[Styled(say(title), "heading"), Styled(" ", "heading")]] if title else []
                yield from ([_wrapped(label), _wrapped(text)] for label, text in pairs)

        yield [Styled(say("column_verdict"), "bold"), Styled(outline.outcome, result.verdict)]
        yield [None, _wrapped(outline.explanation)]
        yield [Styled(say("book_notice"), "bold"), _wrapped(say("disclaimer"))]
        yield from part(story.facts + [(say.of(norm.name), story.described(norm)) for norm in result.norms])
        failures = [
            (c.title, " ".join(filter(None, [c.headline, f"({c.citation})"]))) for c in outline.failures
        ]
        yield from part(failures, "section_failed")
        tasks = [(g.title, f"{say('clauses', n=len(g.clauses))}. {g.hint}") for g in outline.reviews]
        yield from part(tasks, "section_review")
        yield from part(story.scope, "section_scope")
        remarks = [*story.proposals.remarks, *story.proposals.unmended.values()]
        yield from part([("", text) for text in remarks], "book_changes")
        yield from part([("", text) for text in outline.notices], "section_notices")
        yield from part([("", text) for text in outline.assumptions], "section_assumptions")
        sheets = [(say(f"book_{key}"), say(f"book_{key}_hint")) for key in ("clauses", "findings")]
        sheets += [(say("section_needs"), say("book_needs_hint"))] if outline.wanted else []
        sheets += [(say("book_table", n=n), f"{t.title} ({t.norm})") for n, t in enumerate(record, 1)]
        yield from part([(say("book_sheet", name=name), text) for name, text in sheets], "contents")
        hashes = [(file.name, file.sha256) for file in result.inputs]
        hashes += [(story.pack(norm), norm.sha256) for norm in result.norms]
        yield from part([(name, f"SHA-256 {digest}") for name, digest in hashes], "section_inputs")
        yield from part([("hidronorma", say("version", v=result.version))])

    def clause_rows(self) -> Rows:
        say = self.say
        for clause in self.clauses:
            task = say(f"task_{task_of(clause.entry)}") if clause.verdict == "review" else clause.remedy
            yield [
                self.verdict(clause.verdict),
                *self.cited(clause),
                _wrapped(clause.headline),
                _wrapped(task),
                *(_figure(n, 0) if n else None for n in map(clause.entry.counts.get, VERDICTS[:3])),
                _wrapped(clause.summary),
                _wrapped(capital("; ".join(dict.fromkeys([clause.nature, *clause.badges])))),
                clause.id,
                _wrapped(" ".join(f"{kind}. {text}" for kind, text in clause.doubts)),
            ]

    def finding_rows(self) -> Rows:
        say = self.say
        for clause in self.clauses:
            cited, kind = self.cited(clause), capital(say.of(clause.entry.kind_name))
            for finding in clause.entry.findings:
                row, margin = clause.row(finding), finding.margin
                yield [
                    self.verdict(finding.verdict),
                    *cited,
                    kind,
                    row.element,
                    _wrapped(capital(row.quantity)),
                    *_measure(finding.actual, row.actual, say),
                    _relation(finding, say),
                    *_measure(finding.limit, row.limit, say),
                    _as_printed(margin, row.margin) if margin is not None and row.margin else None,
                    row.remedy,
                    row.place,
                    clause.id,
                    _wrapped(" ".join(row.notes)),
                ]

    def need_rows(self) -> Rows:
        say = self.say
        for wanted in self.story.outline.wanted:
            need = wanted.need
            yield [
                _wrapped(capital(say.of(need.label))),
                unit_name(need.unit, say.language),
                _wrapped(wanted.where),
                _figure(len(need.elements), 0) if need.elements else None,
                _wrapped(wanted.key),
                _wrapped("\n".join(f"{c.title} ({c.citation})" for c in wanted.clauses)),
            ]

    def change_rows(self) -> Rows:
        for proposal in self.story.proposals.items:
            effects = " ".join([*(f"{c.label}: {c.text}" for c in proposal.consequences), *proposal.notes])
            for at, c in enumerate(proposal.changes):
                cells = (proposal.title, c.element, c.field, c.old, c.new, c.place, "" if at else effects)
                yield [_wrapped(text) for text in cells]

    def difference_rows(self) -> Rows:
        say = self.say
        for difference in self.story.outline.differences:
            sides = (
                "\n".join(
                    f"{say(f'verdict_{c.verdict}')}, {c.passage}. {c.headline or c.summary}" for c in side
                )
                for side in difference.by_norm
            )
            yield [_wrapped(difference.title), *(_wrapped(side or say("no_requirement")) for side in sides)]


def _record(book: _Book, table: Table, number: int, say: Wording) -> None:
    def width(at: int) -> float:
        word = max(map(len, table.headings[at].text.split()), default=0)
        return min(60, max(14, word + 5, *(len(row[at].text) + 3 for row in table.rows[:500])))

    def rows() -> Rows:
        for group, style in ((table.rows, ""), (table.totals, "bold")):
            styles = ["right" if heading.numeric else style for heading in table.headings]
            for row in group:
                yield [
                    Styled(cell.text, look) if cell.value is None else _figure(cell.value, cell.decimals)
                    for cell, look in zip(row, styles, strict=True)
                ]
        yield []
        yield [Styled(f"{say('record_table', n=number)} {table.title} ({table.norm})", "bold")]
        across = int(sum(width for _, width in columns))
        yield from ([line] for note in table.notes for line in textwrap.wrap(note, across))

    columns = [(heading.text, width(at)) for at, heading in enumerate(table.headings)]
    name = textwrap.shorten(
        f"{say('book_table', n=number)} {capital(table.title.split(': ')[-1])}", 31, placeholder="…"
    )
    book.table(name, columns, rows(), filtered=False)


def render(result: Result, language: str) -> bytes:
    story = Story(result, language)
    say, outline, record = story.say, story.outline, tables(result, language)
    sheets, content = _Sheets(story, say), io.BytesIO()
    columns = sheets.columns
    cited = columns(column_verdict=13, book_norm=21, article=27, paper_clause=42)
    numeric = {heading.text for table in record for heading in table.headings if heading.numeric}
    book = _Book(content, say("paper_footer"), numeric)
    with book:
        heading: list[tuple[str, float]] = [(say("title"), 36), (result.project.name, 110)]
        book.table(say("paper_summary"), heading, sheets.summary(record), filtered=False)

        counts = [(say("book_count", verdict=say(f"verdict_{v}").lower()), 14) for v in VERDICTS[:3]]
        heading = cited + columns(paper_state=58, book_task=28) + counts
        heading += columns(paper_question=70, nature=34, clause_id=42, book_doubts=130)
        book.table(say("book_clauses"), heading, sheets.clause_rows())

        heading = cited + columns(book_kind=18, column_element=20, book_quantity=30, column_actual=16)
        heading += columns(record_unit=11, book_range=22, book_relation=12, column_limit=16)
        heading += columns(book_limit_unit=12, book_limit_range=18, column_margin=12)
        heading += columns(book_remedy=36, column_place=28, clause_id=42, book_notes=100)
        book.table(say("book_findings"), heading, sheets.finding_rows())

        if outline.wanted:
            heading = columns(column_need=38, record_unit=11, column_where=38, book_lacking=14)
            heading += columns(column_key=40, column_clauses=85)
            book.table(say("section_needs"), heading, sheets.need_rows())
        if story.proposals.items:
            names = [say("book_proposal"), *change_headings(say), say("book_effects")]
            heading = list(zip(names, (44, 26, 24, 16, 20, 28, 80), strict=True))
            book.table(say("book_changes"), heading, sheets.change_rows())
        for number, table in enumerate(record, 1):
            _record(book, table, number, say)
        if outline.differences:
            heading = columns(column_topic=40) + [(say.of(norm.name), 70) for norm in outline.compared]
            book.table(say("book_differences"), heading, sheets.difference_rows())
    return content.getvalue()
