"""Where a pack's citations are in a document. What is in doubt is not located."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from hidronorma.copies.document import Document, Pagination
from hidronorma.copies.headings import Number, find_sections, number_of, stems
from hidronorma.copies.items import find_caption, find_item, is_caption
from hidronorma.rulebook.model import Citation, Pack, Rule
from hidronorma.text import fold

AGREEMENT = 0.95  # The share of cited pages that a way of numbering the pages must get right.
LEAD = 2500  # Characters before a table that are still shown with it.


@dataclass(frozen=True, slots=True)
class Spot:
    """A citation's lines."""

    lines: list[int]  # All that it names.
    focus: list[int]  # Those to show: where a table stands in the page or item, it and what leads to it.
    start: int  # The one to link to.
    whole: bool  # False where its item or table was not found, only the page or item around it.


def citations_of(rule: Rule) -> list[Citation]:
    return [rule.source, *rule.source.also]


class Locator:
    def __init__(self, document: Document, pack: Pack) -> None:
        self.document, self._pack = document, pack
        self._spots: dict[tuple[object, ...], Spot | None] = {}
        words: dict[Number, set[str]] = {number_of(c.section): set() for c in self._citations}
        for rule in pack.rules:
            words[number_of(rule.source.section)] |= stems(f"{rule.title.es} {rule.summary.es}")
        self._cited = set(words)
        self.sections = find_sections(document, words)

    @cached_property
    def _citations(self) -> list[Citation]:
        parts = [*self._pack.tables.items(), *self._pack.constants.items()]
        own = [getattr(part, "source", None) for name, part in parts if name not in self._pack.inherited]
        return [*(c for rule in self._pack.rules for c in citations_of(rule)), *filter(None, own)]

    @property
    def recognised(self) -> bool:
        """Whether this is the pack's norm: most of its sections, or its title and a fair part of them."""
        title = self._pack.about.title
        titled = title is not None and fold(title.es) in fold(" ".join(self.document.lines))
        return len(self.sections) >= max(1, len(self._cited) * (0.2 if titled else 0.6))

    def _numberings(self) -> Iterator[tuple[Pagination, set[int]]]:
        """The ways to tell pages apart, each with the lines that only mark them."""
        document = self.document
        if len(document.sheets) > 1:
            yield document.folios(), set()
            yield list(document.sheet_of), set()
            return
        for footers in document.running_lines():
            yield list(accumulate(int(at - 1 in footers) for at in range(len(document.lines)))), footers

    @cached_property
    def _pagination(self) -> tuple[Pagination, set[int]] | None:
        """The printed page of each line, if some numbering agrees with the pages that the pack cites."""
        cited = {(number_of(c.section), c.page) for c in self._citations if c.page}
        cited = {(number, page) for number, page in cited if number in self.sections}
        for pages, marks in self._numberings() if len({page for _, page in cited}) > 1 else ():
            votes: Counter[int] = Counter()
            for number, page in cited:
                lines = {at for span in self.sections[number] for at in span} - self.document.furniture
                under = {pages[at] for at in lines}
                votes.update(page - found for found in under if found is not None)
            shifts = [shift for shift, count in votes.items() if count == max(votes.values())]
            if len(shifts) == 1 and votes[shifts[0]] >= AGREEMENT * len(cited):
                return [None if page is None else page + shifts[0] for page in pages], marks
        return None

    @property
    def printed(self) -> Pagination | None:
        return self._pagination and self._pagination[0]

    @cached_property
    def _furniture(self) -> set[int]:
        lines, marks = self.document.lines, self._pagination[1] if self._pagination else set()
        above = Counter(lines[at - 1] for at in marks)  # A footer's first line.
        return self.document.furniture | marks | {at - 1 for at in marks if above[lines[at - 1]] > 2}

    def _on_page(self, span: range, page: int | None) -> range:
        """The part of a span on a printed page; all of it where pages are not known."""
        if page is None or self.printed is None:
            return span
        lines = [at for at in self._body(span) if self.printed[at] == page]
        return range(lines[0], lines[-1] + 1) if lines else range(0)

    def _table(self, name: str, section: range) -> range | None:
        """In the section itself, or else in the innermost other one that has it."""
        others = sorted((span for spans in self.sections.values() for span in spans), key=len)
        found = (find_caption(self.document.lines, name, span) for span in (section, *others))
        return next(filter(None, found), None)

    def find(self, citation: Citation) -> Spot | None:
        key = (citation.section, citation.page, citation.item, citation.table)
        if key not in self._spots:
            spans = self.sections.get(number_of(citation.section), [])
            if table := citation.table:  # It tells two sections of one number apart.
                spans = [span for span in spans if find_caption(self.document.lines, table, span)] or spans
            spots = [spot for span in spans if (spot := self._within(span, citation))]
            spots = [spot for spot in spots if spot.whole] or spots
            self._spots[key] = spots[0] if len(spots) == 1 else None
        return self._spots[key]

    def _within(self, section: range, citation: Citation) -> Spot | None:
        page = self._on_page(section, citation.page)
        paged = bool(citation.page and self.printed)
        items = find_item(self.document.lines, citation.item, section, page) if citation.item else None
        table = self._table(citation.table, section) if citation.table else None
        whole = bool(items) == bool(citation.item) and bool(table) == bool(citation.table)
        around = [at for at in self._body(page) if not items or any(at in span for span in items)]
        if not around or not (whole or paged or items):
            return None
        rows = self._body(table or range(0))
        inside = [at for at in rows if at in around]
        lines = around + [at for at in rows if at not in inside]
        if not inside:
            return Spot(lines, lines, lines[0], whole)
        lead = [self.document.lines[at] for at in around if at < inside[0]]
        brief = sum(map(len, lead)) <= LEAD and not any(map(is_caption, lead))
        return Spot(lines, around[: len(lead)] + inside if brief else inside, inside[0], whole)

    def _body(self, span: range) -> list[int]:
        return [at for at in span if at not in self._furniture]
