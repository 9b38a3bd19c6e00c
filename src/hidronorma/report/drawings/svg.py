"""Writing SVG with presentation attributes alone, so that a drawing looks the same outside the page."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from html import escape

WIDTH = 900
FONT = 12
INK, SOFT, GRID, PIPE, WATER, EARTH = "#1c2530", "#55616f", "#e1e5ea", "#5b7a96", "#0b63b6", "#7a5a34"
TONES = {"failed": "#b3261e", "review": "#b87400"}
HALO = 'stroke="#fff" stroke-width="0.25em" stroke-linejoin="round" paint-order="stroke"'

Point = tuple[float, float]

# Each verdict has its own shape and sign, as on the page, and its own stroke.
SIGNS = {
    "failed": f'<path d="M-6.5-6.5h13v13h-13z" fill="{TONES["failed"]}" stroke="#fff"/>'
    '<path d="M-3-3l6 6m0-6l-6 6" stroke="#fff" stroke-width="1.8"/>',
    "review": f'<path d="M0-8l8 8-8 8-8-8z" fill="#ffe9ad" stroke="{TONES["review"]}" stroke-width="1.3"/>'
    f'<path d="M-2-1.8c0-2.8 4-2.8 4 0 0 1.5-2 1.4-2 3m0 1.2v1.5" fill="none" stroke="{INK}"'
    ' stroke-width="1.2"/>',
}
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Figure:
    id: str
    title: str
    caption: str
    svg: str
    # For a plan too large to label: each node's x, y, name and figure, which the page shows on zooming in.
    index: tuple[tuple[float, float, str, str], ...] = ()
    zooms: bool = False


def safe(words: str) -> str:
    return escape(_UNWRITABLE.sub(" ", words))


def num(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def short(words: str, most: int = 18) -> str:
    return words if len(words) <= most else words[: most - 1] + "…"


def breadth(words: str, size: float = FONT) -> float:
    """About how wide a text is."""
    return size * sum(0.31 if c in " \u00a0.,:·iljtfr" else 0.7 if c.isupper() else 0.57 for c in words)


def text(x: float, y: float, words: str, anchor: str = "start", style: str = "", turn: float = 0) -> str:
    style += f' text-anchor="{anchor}"' if anchor != "start" else ""
    style += f' transform="rotate({num(turn)} {num(x)} {num(y)})"' if turn else ""
    return f'<text x="{num(x)}" y="{num(y)}" {style.strip()}>{safe(words)}</text>'


def trace(points: Iterable[Point]) -> str:
    """Path data through the points, broken where one is unknown."""
    data, pen = [], "M"
    for x, y in points:
        if math.isfinite(x + y):
            data.append(f"{pen}{num(x)} {num(y)}")
        pen = "L" if math.isfinite(x + y) else "M"
    return "".join(data)


def stroke(data: str, colour: str, width: float = 1, dash: str = "") -> str:
    dashes = f' stroke-dasharray="{dash}"' if dash else ""
    return (
        f'<path d="{data}" fill="none" stroke="{colour}" stroke-width="{width:g}"{dashes}/>' if data else ""
    )


def marked_stroke(data: str, verdict: str, weight: float = 1) -> str:
    """Thick for a failure, dashed for a review."""
    if verdict == "failed":
        return stroke(data, TONES[verdict], 4.5 * weight)
    return stroke(data, TONES[verdict], 3 * weight, "7 4")


def fill(points: Iterable[Point], colour: str, opacity: float = 1) -> str:
    data = trace(points)
    return f'<path d="{data}z" fill="{colour}" fill-opacity="{opacity:g}"/>' if data else ""


def placed(x: float, y: float, shape: str) -> str:
    return f'<g transform="translate({num(x)} {num(y)})">{shape}</g>'


def tip(shape: str, words: str) -> str:
    return f"<g><title>{safe(words)}</title>{shape}</g>"


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is no less."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * times for times in (1, 2, 5, 10) if power * times >= least)


def legend(items: list[tuple[str, str]], top: float) -> tuple[str, float]:
    """Samples, each drawn about the origin, with their words; and where the legend ends."""
    parts, x, y = [], 14.0, top + 16
    for sample, words in items:
        width = 56 + breadth(words)
        if x > 14 and x + width > WIDTH:
            x, y = 14, y + 22
        parts += [placed(x + 14, y, sample), text(x + 34, y + 4, words)]
        x += width
    return "".join(parts), y + 16


def document(title: str, body: Iterable[str], key: list[tuple[str, str]], height: float) -> str:
    """The whole drawing, with its legend under `height`."""
    keyed, bottom = legend(key, height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {num(bottom)}" width="{WIDTH}"'
        f' height="{num(bottom)}" role="group" aria-label="{safe(title)}" font-size="{FONT}" fill="{INK}"'
        ' font-family="Segoe UI, Arial, Liberation Sans, DejaVu Sans, sans-serif">'
        f'<path d="M0 0H{WIDTH}V{num(bottom)}H0z" fill="#fff"/>{"".join(body)}'
        f"{stroke(f'M0 {num(height)}H{WIDTH}', GRID)}{keyed}</svg>"
    )


def at_most(figures: list[Figure], most: int, note: Callable[[int], str], total: int = 0) -> list[Figure]:
    """The first figures, the last of them saying how many of the total are left out."""
    kept, hidden = figures[:most], max(total, len(figures)) - most
    if hidden > 0:
        kept[-1] = replace(kept[-1], caption=f"{kept[-1].caption} {note(hidden)}")
    return kept
