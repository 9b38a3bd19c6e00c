"""The items, tables and figures within a document's sections."""

import re
from collections import Counter
from dataclasses import dataclass

from hidronorma.text import fold

_MARKER = re.compile(r"[-•·*\s]*(\d{1,2}|[A-Za-z])(\)|\.-|\.)[.\-]?\s+\S")
_CAPTION = re.compile(
    r"\s*(Tabla|TABLA|Cuadro|CUADRO|Figura|FIGURA|Fig\.)\s*(\d+(?: ?[.\-–] ?\d+)*(?:\.[a-z]\b)?)"
    r"(?P<rest>\s*\.?\s*[-–—:].*|\s*\(contin.*|\.?\s+[A-ZÁÉÍÓÚ].*|\s*)"
)
_LABEL = r"(\d{1,2}|[A-Za-z])"


@dataclass(frozen=True, slots=True)
class Marker:
    """`B)` or `12.-`, at the start of a line."""

    label: str
    sign: str
    line: int

    @property
    def rank(self) -> int:
        return int(self.label) if self.label.isdigit() else ord(self.label.lower())

    @property
    def style(self) -> tuple[bool, bool, str]:
        return self.label.isdigit(), self.label.isupper(), self.sign


def _markers(lines: list[str], span: range) -> list[Marker]:
    markers = [Marker(m[1], m[2], at) for at in span[1:] if (m := _MARKER.match(lines[at]))]
    # A capital misread as a small letter stands alone between its neighbours: B), c), D).
    for at in range(1, len(markers) - 1):
        before, this, after = markers[at - 1 : at + 2]
        capitals = before.label.isupper() and after.label.isupper()
        if capitals and before.rank + 1 == this.rank == after.rank - 1:
            markers[at] = Marker(this.label.upper(), this.sign, this.line)
    return markers


def _labelled(lines: list[str], label: str, section: range, page: range) -> range | None:
    markers = _markers(lines, section)
    found = [marker for marker in markers if marker.label == label]
    if len(found) > 1:
        found = [marker for marker in found if marker.line in page]
    if len(found) > 1:  # An initial or a figure that begins a line is not written like the list.
        styles = Counter(marker.style for marker in markers)
        found = [marker for marker in found if styles[marker.style] == max(styles[m.style] for m in found)]
    if len(found) != 1:
        return None
    [this] = found
    later = (m.line for m in markers if m.line > this.line and m.style == this.style and m.rank > this.rank)
    return range(this.line, next(later, section.stop))


def find_item(lines: list[str], item: str, section: range, page: range) -> list[range] | None:
    """The lines of `B`, `18–19`, `a, b` or a heading's name; none unless each is there, once."""
    spans = []
    for part in (part.strip() for part in item.split(",")):
        if match := re.fullmatch(rf"{_LABEL}(?: ?[–-] ?{_LABEL})?", part):
            first, last = (
                _labelled(lines, label, section, page) for label in (match[1], match[2] or match[1])
            )
            span = range(first.start, last.stop) if first and last else None
        elif _CAPTION.fullmatch(part):
            span = find_caption(lines, part, section)
        else:
            named = [at for at in section if fold(lines[at]) == fold(part)]
            span = range(named[0], section.stop) if len(named) == 1 else None
        if not span:
            return None
        spans.append(span)
    return spans


def _caption(line: str) -> tuple[bool, str] | None:
    """Whether it is a figure, and its number without signs: a scan reads `2-15` as `2 -15` or `215`."""
    match = _CAPTION.fullmatch(line)
    return (match[1][0] == "F", re.sub(r"\W", "", match[2])) if match else None


def is_caption(line: str) -> bool:
    return _caption(line) is not None


def find_caption(lines: list[str], name: str, section: range) -> range | None:
    """The lines of a table or figure, with its continuations, up to the next one or the next item."""
    wanted = _caption(f"Tabla {name}" if name[0].isdigit() else name)
    captions = {at: caption for at in section if (caption := _caption(lines[at]))}
    own = [at for at, caption in captions.items() if caption == wanted]
    # A sentence that ends by naming the table may leave that name at the start of a line.
    own = [at for at in own if re.search(r"\w\s*\.?[-–—:]\s*[^\W\d]", lines[at])] or own
    if not own:
        return None
    ends = [at for at, caption in captions.items() if caption != wanted]
    markers = _markers(lines, section)
    lettered = {marker.style for marker in markers if marker.label == "A"}  # Not a row numbered `I.`
    ends += [marker.line for marker in markers if marker.style in lettered]
    return range(own[0], min((at for at in ends if at > own[-1]), default=section.stop))
