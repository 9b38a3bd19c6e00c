"""The numbered sections of a document: not its index, and not another part that reuses their numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from hidronorma.copies.document import Document
from hidronorma.text import fold, plain

Number = tuple[int, ...]

# The share of its rules' words that a section must have to be the one they cite.
LIKENESS = 0.4

_HEADING = re.compile(
    r"(?P<word>(?:Art[íi]culo|ART[ÍI]CULO)\s+)?(?P<number>[1-9]\d{0,2}(?:\. ?\d{1,2})*)(?!\d)[\s.\-–—)]*"
    r"(?P<title>[A-ZÁÉÍÓÚÑ](?:[^\W\d]{2}|[^\W\d]? [^\W\d]).*)"
)
_INDEX_ENTRY = re.compile(r"(\. ?){4}|…|\t\d+\s*$")
_PART = re.compile(r"(SECCI[ÓO]N|CAP[ÍI]TULO|T[ÍI]TULO)\s+([\dIVX]+|UNO|DOS|TRES|CUATRO|CINCO|SEIS)\b")


@dataclass(frozen=True, slots=True)
class Heading:
    number: Number
    line: int
    title: str


def number_of(section: str) -> Number:
    """`1.2.3` or `Artículo 12`; nothing for a section that has only a name."""
    match = re.fullmatch(r"(?:art\w*\.? *)?(\d+(?:\.\d+)*)\.?", plain(section).strip())
    return tuple(map(int, match[1].split("."))) if match else ()


def stems(text: str) -> set[str]:
    return {word[:5] for word in re.findall(r"[a-z]{5,}", plain(text))}


def _candidates(document: Document, cited: set[Number]) -> Iterator[Heading]:
    for at, line in enumerate(document.lines):
        match = _HEADING.fullmatch(line.strip())
        if match and at not in document.furniture and not _INDEX_ENTRY.search(line):
            number = tuple(map(int, match["number"].split(".")))
            # A lone number more often opens a step or a table's row.
            if len(number) > 1 or match["word"] or number in cited or match["title"].isupper():
                yield Heading(number, at, fold(match["title"]))


def _parts(document: Document, headings: list[Heading]) -> list[range]:
    """The stretches between one start of the numbering and the next."""
    starts = {0, len(document.lines)}
    named: dict[str, str] = {}
    dotted = [heading for heading in headings if len(heading.number) > 1] or headings
    for at in range(1, len(dotted) - 1):
        before = min(heading.number for heading in dotted[max(at - 2, 0) : at])
        this, following = dotted[at].number, dotted[at + 1].number
        if this[:2] <= (1, 2) and this < before and this <= following <= dotted[at - 1].number:
            starts.add(dotted[at].line)
    for at, line in enumerate(document.lines):
        if (match := _PART.match(line)) and at not in document.furniture:
            if named.get(match[1]) != match[2]:  # A header repeats the part's name.
                starts.add(at)
            named[match[1]] = match[2]
    return [range(start, stop) for start, stop in pairwise(sorted(starts))]


def _in_order(headings: list[Heading]) -> list[Heading]:
    """The longest run that never goes back; the rest are references or figures that begin a line."""
    runs: list[list[Heading]] = []  # The best of each length.
    for heading in headings:
        length = len(runs)
        while length and runs[length - 1][-1].number > heading.number:
            length -= 1
        runs[length : length + 1] = [[*runs[length - 1], heading] if length else [heading]]
    run = runs[-1] if runs else []
    # A page's header may repeat the heading of the section it continues.
    return run[:1] + [b for a, b in pairwise(run) if (a.number, a.title) != (b.number, b.title)]


def _spans(headings: list[Heading], stop: int) -> dict[Number, list[range]]:
    spans: dict[Number, list[range]] = {}
    for at, heading in enumerate(headings):
        depth = len(heading.number)
        beyond = (
            h for h in headings[at + 1 :] if h.number[:depth] != heading.number or len(h.number) == depth
        )
        spans.setdefault(heading.number, []).append(range(heading.line, next((h.line for h in beyond), stop)))
    return spans


def find_sections(document: Document, words: dict[Number, set[str]]) -> dict[Number, list[range]]:
    """The lines of each cited section, twice where its number is. `words` are those of its rules."""
    headings = list(_candidates(document, set(words)))
    best: dict[Number, list[range]] = {}
    best_score = 0.0
    for part in _parts(document, headings):
        spans = _spans(_in_order([heading for heading in headings if heading.line in part]), part.stop)
        found, score = {}, 0.0
        for number in words.keys() & spans.keys():
            text = " ".join(document.lines[at] for span in spans[number] for at in span)
            likeness = len(words[number] & stems(text)) / len(words[number]) if words[number] else LIKENESS
            if likeness >= LIKENESS and any(len(span) > 1 or len(text) > 150 for span in spans[number]):
                found[number], score = spans[number], score + likeness
        if score > best_score:
            best, best_score = found, score
    return best
