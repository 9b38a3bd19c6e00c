"""The report as Markdown, with tables as GitHub writes them and no HTML."""

import re
from itertools import groupby

from hidronorma.engine.result import Result
from hidronorma.report.blocks import Banner, Block, Grid, Items, Paragraph, Picture, Run, Runs, Title, words
from hidronorma.report.story import Story

_BREAKS = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029\ud800-\udfff]+")
# Markup anywhere; what viewers turn into a link; and what would open a list or underline a heading.
_MARKUP = re.compile(r"[\\`*_\[\]<>|&~#${}]|:(?=//|\w+:)|(?<=www)\.|^[-+=]", re.IGNORECASE)
_NUMBERING = re.compile(r"^(\d+)([.)])(?= |$)")


def escaped(text: str) -> str:
    """On one line, and read as nothing but text."""
    text = _MARKUP.sub(r"\\\g<0>", _BREAKS.sub(" ", text).strip())
    # No backslash keeps an e-mail address from becoming a link; an invisible joiner does.
    return _NUMBERING.sub(r"\1\\\2", text).replace("@", "@\u2060")


def _run(run: Run) -> str:
    if run.style == "code" and re.fullmatch(r"[\w .\[\]/:›→-]+", run.text):
        return f"`{run.text}`"
    text = f"[{escaped(run.text)}]({run.link})" if run.leaves else escaped(run.text)
    return f"**{text}**" if text and run.style in ("bold", "failed") else text


def _line(runs: Runs, newline: str = " — ") -> str:
    return "".join(((newline if run.below else " ") if at else "") + _run(run) for at, run in enumerate(runs))


def _table(grid: Grid) -> str:
    headings, numeric = list(map(escaped, grid.headings)), grid.numeric
    rows: list[list[str]] = []
    for row in grid.rows + grid.totals:
        if len(row) == 1 < len(headings):  # No cell spans columns here, so a note joins the last one.
            rows[-1][-1] = " — ".join(filter(None, [rows[-1][-1], _line(row[0])]))
        else:
            rows.append(list(map(_line, row)))
    rule = ["--:" if right else "---" for right in numeric]
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, rule, *rows))


def _items(items: Items) -> str:
    lines = []
    for number, (depth, runs) in enumerate(items.items, 1):
        bullet = "  " * depth + (f"{number}. " if items.style == "numbered" else "- ")
        lines.append(bullet + _line(runs, "  \n" + " " * len(bullet)))
    return "\n".join(lines)


def _block(block: Block, level: int) -> str:
    match block:
        case Title():
            return f"{'#' * (block.level + 1)} {escaped(block.text)}"
        case Paragraph():
            return ("> " if block.style == "aside" else "") + _line(block.runs)
        case Items():
            return _items(block)
        case Grid():
            return _table(block)
        case Banner():
            facts = " · ".join(map(escaped, [block.citation, *block.badges]))
            title = f"{'#' * (level + 2)} {escaped(block.title)}"
            return f"{title}\n\n**{escaped(block.label)}** · {facts}\n\n{escaped(block.headline)}".rstrip()
        case Picture():
            return f"- {escaped(block.title)}"


def _facts(facts: list[tuple[str, str]]) -> str:
    return _items(Items([(0, words(f"{label}:", "bold") + words(text)) for label, text in facts]))


def render(result: Result, language: str) -> bytes:
    story = Story(result, language)
    say, outline = story.say, story.outline
    norms = [(say.of(norm.name), story.described(norm)) for norm in result.norms]
    parts = [
        f"# {escaped(say('title'))}: {escaped(result.project.name)}",
        _facts(story.facts + norms),
        _line(words(f"{outline.outcome}.", "bold") + words(outline.explanation)),
        _facts(story.scope),
        f"> {escaped(say('disclaimer'))}",
    ]
    for title, blocks in story.sections():
        level = 1
        for drawn, run in groupby([title, *blocks], key=lambda block: isinstance(block, Picture)):
            if drawn:
                parts += [say("paper_drawings_elsewhere"), "\n".join(_block(block, level) for block in run)]
                continue
            for block in run:
                level = block.level if isinstance(block, Title) else level
                parts.append(_block(block, level))
    parts.append(escaped(f"hidronorma, {say('version', v=result.version)}"))
    return ("\n\n".join(parts) + "\n").encode()
