"""The report as one page that needs nothing else."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from hidronorma.engine.result import Result
from hidronorma.report.drawings import figures
from hidronorma.report.outline import Outline
from hidronorma.report.record import tables
from hidronorma.report.steps import step_text
from hidronorma.report.wording import capital
from hidronorma.resources import REPORTS
from hidronorma.text import natural

ROWS_OPEN = 10  # Findings of a clause in plain sight; the rest unfold.
ROWS_LISTED = 200  # Beyond these, the page says how many it leaves to the workbook and the JSON.


def _asset(name: str) -> Markup:
    return Markup((REPORTS / name).read_text(encoding="utf-8"))


@cache
def environment() -> Environment:
    """Templates of `reports`, with everything escaped."""
    env = Environment(
        loader=FileSystemLoader(REPORTS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    helpers: dict[str, Any] = {"asset": _asset, "step_text": step_text}
    env.globals.update(helpers, ROWS_OPEN=ROWS_OPEN, ROWS_LISTED=ROWS_LISTED)
    env.globals.update(record_tables=tables, drawn_figures=figures)
    env.filters["capital"] = capital
    return env


def render(result: Result, language: str) -> bytes:
    outline = Outline(result, language)
    present = [clause for clause in outline.clauses if not clause.entry.absent]
    sections = {
        norm: sorted({c.entry.source.section for c in present if c.norm is norm}, key=natural)
        for norm in result.norms
    }
    page = environment().get_template("report.html")
    return page.render(result=result, outline=outline, say=outline.say, sections=sections).encode()
