"""What a printed report is made of. Every string is plain text, never markup."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Run:
    """Words in one style: none, `bold`, `soft`, `code`, or a verdict's."""

    text: str
    style: str = ""
    link: str = ""  # The anchor that it leads to, or a `file:` address.
    below: bool = False  # It starts a line.
    anchor: str = ""

    @property
    def leaves(self) -> bool:
        """Whether it links to a file outside the report."""
        return self.link.startswith("file:")


Runs = list[Run]


@dataclass(frozen=True, slots=True)
class Title:
    text: str
    level: int = 1
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    runs: Runs
    style: str = ""  # `hint` and `caption` stay with what follows; `note` and `aside` are small.


@dataclass(frozen=True, slots=True)
class Items:
    items: list[tuple[int, Runs]]  # Each with its depth.
    style: str = ""  # `numbered`, or `trace`.


@dataclass(frozen=True, slots=True)
class Grid:
    """A table. A row of one cell is a note across the row above."""

    headings: list[str]
    rows: list[list[Runs]]
    numeric: list[bool]
    totals: list[list[Runs]] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Banner:
    """What opens a clause told in full."""

    anchor: str
    verdict: str
    label: str
    title: str
    citation: str
    badges: list[str]
    headline: str


@dataclass(frozen=True, slots=True)
class Picture:
    title: str
    caption: str
    svg: str


Block = Title | Paragraph | Items | Grid | Banner | Picture


def words(text: str, style: str = "", link: str = "") -> Runs:
    return [Run(text, style, link)] if text else []


def below(text: str, style: str = "soft", link: str = "") -> Runs:
    return [Run(text, style, link, below=True)] if text else []


def paragraph(text: str, style: str = "") -> list[Block]:
    return [Paragraph([Run(text)], style)] if text else []


def grid(headings: list[str], rows: list[list[Runs]], numeric: tuple[int, ...] = ()) -> list[Block]:
    """A table without its empty columns; nothing where it has no rows."""
    kept = [at for at in range(len(headings)) if any(row[at] for row in rows if len(row) > 1)]
    rows = [[row[at] for at in kept] if len(row) > 1 else row for row in rows]
    return [Grid([headings[at] for at in kept], rows, [at in numeric for at in kept])] if rows else []
