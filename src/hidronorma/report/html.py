"""The report as one page that needs nothing else."""

import sys
from functools import cache
from typing import Any

import jinja2
from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket
from markupsafe import Markup

from hidronorma.cache import recall, remember
from hidronorma.engine.result import Result
from hidronorma.report.drawings import figures
from hidronorma.report.fixes import Proposals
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


class _Compiled(BytecodeCache):
    """Templates compiled in an earlier run."""

    def _key(self, bucket: Bucket) -> str:
        return f"{bucket.key} {bucket.checksum} {jinja2.__version__} {sys.version}"

    def load_bytecode(self, bucket: Bucket) -> None:
        if body := recall("template", self._key(bucket)):
            bucket.bytecode_from_string(body)

    def dump_bytecode(self, bucket: Bucket) -> None:
        remember("template", self._key(bucket), bucket.bytecode_to_string())


@cache
def environment() -> Environment:
    """Templates of `reports`, with everything escaped."""
    env = Environment(
        loader=FileSystemLoader(REPORTS),
        bytecode_cache=_Compiled(),
        auto_reload=False,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    helpers: dict[str, Any] = {"asset": _asset, "step_text": step_text}
    env.globals.update(helpers, ROWS_OPEN=ROWS_OPEN, ROWS_LISTED=ROWS_LISTED)
    env.globals.update(record_tables=tables, drawn_figures=figures, proposals_of=Proposals)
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
