"""Links to the user's copy of a norm, and passages from it. Without a copy, nothing more is imported."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from hidronorma.engine.annex import Annex, Excerpt
from hidronorma.engine.citations import cite
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.model import Rule
from hidronorma.userdata import registered_norms

if TYPE_CHECKING:
    from hidronorma.copies.store import Finder


def _finders(books: Sequence[Rulebook]) -> Iterator["Finder"]:
    registered = registered_norms()
    for book in books:
        if book.id in registered:
            from hidronorma.copies.store import Finder, load

            if copy := load(book.id):
                yield Finder(copy, book.pack)


def add_links(annex: Annex, books: Sequence[Rulebook]) -> None:
    for finder in _finders(books):
        for rule in finder.pack.rules:
            annex.links[rule.id] = [finder.link(citation) for citation in (rule.source, *rule.source.also)]


def excerpts(rule: Rule, book: Rulebook) -> list[Excerpt]:
    """One for each of the rule's citations; none without a copy."""
    found = []
    for finder in _finders([book]):
        for citation in (rule.source, *rule.source.also):
            spot = finder.locator.find(citation) if finder.copy.first_page is None else None
            lines = [finder.copy.document.lines[at] for at in spot.focus] if spot else []
            found.append(Excerpt(cite(citation), finder.copy.name, finder.link(citation), lines))
    return found
