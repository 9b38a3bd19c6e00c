"""The report as a PDF. Typst receives it as JSON, so no text of a project is ever read as markup."""

import json
import re
from dataclasses import fields, is_dataclass
from typing import Any

from hidronorma.engine.result import VERDICTS, Result
from hidronorma.report.blocks import Banner, Block, Grid, Items, Paragraph, Picture, Run, Runs, Title
from hidronorma.report.story import Story
from hidronorma.resources import REPORTS

FONT = "Libertinus Serif"  # It comes inside Typst.
# In points: the text's width on an upright and a sideways letter page, as `report.typ` sets them.
UPRIGHT, SIDEWAYS = 504, 684
SIZE, SMALLEST, PADDING = 8.8, 7.4, 8

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]+")
_UNBROKEN = re.compile(r"[^\s/-]{24}(?=[^\s/-]{4})")


def _printable(text: str) -> str:
    """On one line, and with somewhere to break an endless word."""
    return _UNBROKEN.sub("\\g<0>\u200b", _CONTROLS.sub(" ", text))


def _breadth(text: str, style: str) -> float:
    """About how wide a text is, in ems."""
    if style == "code":
        return 0.49 * len(text)
    ems = sum(
        0.27 if c in " \u00a0.,:;()ijlíftr/" else 0.75 if c.isupper() or c in "mw%≥≤" else 0.5 for c in text
    )
    return ems * (1.1 if style == "bold" else 1) + (1.3 if style in VERDICTS else 0)


def _extent(runs: Runs) -> tuple[float, float]:
    """A cell's longest word and its longest line."""
    word = longest = line = 0.0
    for run in runs:
        gaps = "[ ]" if run.style == "code" else "[ \u200b]"
        whole = run.style in VERDICTS
        parts = (
            [run.text] if whole else re.split(gaps, run.text if run.style == "code" else _printable(run.text))
        )
        widths = (_breadth(part[:24] if "-" in part or "/" in part else part, run.style) for part in parts)
        word = max(word, *widths)
        line = (0 if run.below else line + 0.3) + _breadth(run.text, run.style)
        longest = max(longest, line)
    return word, longest


def _extents(grid: Grid) -> list[tuple[float, float]]:
    """The least width of each column, and the width that it could use."""
    rows = [row for row in grid.rows + grid.totals if len(row) == len(grid.headings)]
    extents = []
    for at, heading in enumerate(grid.headings):
        cells = [_extent(row[at]) for row in rows]
        word, line = _extent([Run(heading, "bold")])
        longest = max((line for _, line in cells), default=0)
        least = max(word, min(longest, 7), *(word for word, _ in cells))
        typical = (
            (longest + sum(line for _, line in cells) / max(1, len(cells))) / 2 if longest > 22 else longest
        )
        extents.append((least, max(least, min(typical, 45), min(line, 12))))
    return extents


def _size(extents: list[tuple[float, float]], room: float) -> float:
    """The type size at which no word overruns its column."""
    return min(SIZE, max(room - PADDING * len(extents), room / 2) / sum(least for least, _ in extents))


def _layout(grid: Grid, room: float) -> dict[str, Any]:
    """Column widths shared out as a browser would."""
    extents = _extents(grid)
    size = _size(extents, room)
    spare = max(0, (room - PADDING * len(extents)) / size - sum(least for least, _ in extents))
    wanted = sum(most - least for least, most in extents)
    share, over = min(1, spare / wanted) if wanted else 0, max(0, spare - wanted) / len(extents)
    over = min(over, 7) if any(grid.numeric) else over  # The eye must follow a row of figures.
    widths = [round((least + (most - least) * share + over) * size + PADDING, 1) for least, most in extents]
    return {"widths": widths, "size": round(size, 2), "share": min(1, round(sum(widths) / room, 2))}


def _plain(value: Any, anchors: set[str]) -> Any:
    """As JSON takes it. A link to something that is not printed is dropped."""
    if isinstance(value, Run):
        text = _CONTROLS.sub(" ", value.text) if value.style == "code" else _printable(value.text)
        link = value.link if value.leaves or value.link in anchors else ""
        return [text, value.style, link, value.below, value.anchor]
    if isinstance(value, str):
        return _printable(value)
    if isinstance(value, list | tuple):
        return [_plain(item, anchors) for item in value]
    if isinstance(value, dict):
        return {key: item if key == "anchor" else _plain(item, anchors) for key, item in value.items()}
    if is_dataclass(value):
        return _plain({field.name: getattr(value, field.name) for field in fields(value)}, anchors)
    return value


def _anchors(block: Block) -> list[str]:
    match block:
        case Title() | Banner():
            return [block.anchor]
        case Paragraph():
            return [run.anchor for run in block.runs]
        case Grid():
            return [run.anchor for row in block.rows for run in row[0]]
        case Items() | Picture():
            return []


def _lettered(svg: str) -> str:
    """In the report's typeface, which is narrower than the screen's and so can be larger."""
    svg = re.sub(r'font-family="[^"]*"', f'font-family="{FONT}"', svg)
    return re.sub(r'font-size="([\d.]+)"', lambda size: f'font-size="{float(size[1]) * 1.15:g}"', svg)


def _item(block: Block, anchors: set[str], room: float) -> dict[str, Any]:
    item: dict[str, Any] = {"kind": type(block).__name__}
    if isinstance(block, Picture):
        texts = {"title": _printable(block.title), "caption": _printable(block.caption)}
        return item | texts | {"svg": _lettered(block.svg)}
    item |= _plain(block, anchors)
    return item | _layout(block, room) if isinstance(block, Grid) else item


def _sideways(blocks: list[Block]) -> tuple[int, int]:
    """From the first table too wide for an upright page to the last, with their captions and notes."""
    grids = ((at, block) for at, block in enumerate(blocks) if isinstance(block, Grid))
    wide = [at for at, grid in grids if _size(_extents(grid), UPRIGHT) < SMALLEST]
    if not wide:
        return 0, 0
    start, end = wide[0], wide[-1] + 1
    styles = [b.style if isinstance(b, Paragraph) else type(b).__name__ for b in blocks]
    while start and styles[start - 1] in ("caption", "hint", "lead", "Title", "Banner"):
        start -= 1
    while styles[end : end + 1] == ["note"]:
        end += 1
    return start, end


def _section(title: Title, body: list[Block], anchors: set[str]) -> dict[str, Any]:
    blocks: list[Block] = [title, *body]
    start, end = _sideways(blocks)
    parts = {"before": blocks[:start], "sideways": blocks[start:end], "after": blocks[end:]}
    return {"key": title.anchor} | {
        name: [_item(block, anchors, SIDEWAYS if name == "sideways" else UPRIGHT) for block in part]
        for name, part in parts.items()
    }


def document(result: Result, language: str) -> dict[str, Any]:
    """All that `report.typ` prints."""
    story = Story(result, language)
    say, outline, sections = story.say, story.outline, story.sections()
    anchors = {name for _, blocks in sections for block in blocks for name in _anchors(block)}
    name = result.project.name
    keys = (
        "page",
        "of",
        "footer",
        "signatures",
        "prepared",
        "reviewed",
        "signature",
        "name",
        "licence",
        "date",
    )
    cover = {
        "language": say.language,
        "name": name,
        "short": name if len(name) <= 80 else name[:79] + "…",
        "facts": story.facts,
        "norms": [(say.of(norm.name), story.described(norm)) for norm in result.norms],
        "verdict": result.verdict,
        "outcome": outline.outcome,
        "explanation": outline.explanation,
        "counts": [(v, say(f"verdict_{v}"), say.of(result.counts[v])) for v in VERDICTS],
        "scope": story.scope,
        "product": f"hidronorma, {say('version', v=result.version)}",
        "say": {key: say(f"paper_{key}") for key in keys}
        | {key: say(key) for key in ("title", "disclaimer", "contents", "norms")},
    }
    return {**_plain(cover, anchors), "sections": [_section(*section, anchors) for section in sections]}


def render(result: Result, language: str) -> bytes:
    import typst

    data = json.dumps(document(result, language), ensure_ascii=False)
    return typst.compile(str(REPORTS / "report.typ"), ignore_system_fonts=True, sys_inputs={"report": data})
