"""An audit's progress, on standard error, and its summary."""

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

from rich import progress
from rich.console import Console

from hidronorma.audit.portfolio import Portfolio
from hidronorma.audit.running import Progress
from hidronorma.audit.telling import Telling
from hidronorma.report.terminal import STYLES, Printer
from hidronorma.report.wording import Wording

SHOWN = 10
_SECONDS_BETWEEN_LINES = 5
_STYLES = STYLES | {"error": "bold magenta"}


@contextmanager
def showing_progress(language: str) -> Iterator[Progress]:
    """A bar on a terminal; in a log, a line now and then."""
    label, console = Wording(language)("audit_progress"), Console(stderr=True)
    if console.is_terminal:
        columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
        with progress.Progress(label, *columns, console=console, refresh_per_second=4) as bar:
            task = bar.add_task(label, total=None)
            yield lambda done, total: bar.update(task, completed=done, total=total)
        return
    said, when = (0, 0), time.monotonic()

    def line(done: int, total: int) -> None:
        nonlocal said, when
        if (done, total) != said and (done == total or time.monotonic() - when > _SECONDS_BETWEEN_LINES):
            said, when = (done, total), time.monotonic()
            print(f"{label} {done}/{total}", file=sys.stderr, flush=True)

    yield line


def print_summary(portfolio: Portfolio, language: str, outputs: Sequence[Path]) -> None:
    tell, out = Telling(portfolio, language), Printer()
    say, counts = tell.say, portfolio.counts

    def rest(count: int) -> None:
        if count > SHOWN:
            out.line(say("audit_more", n=count - SHOWN), "dim", 2)

    out.line(f"{say('audit_title')}: {portfolio.name}", "bold")
    out.line(f"{tell.outcome}. {tell.explanation}".strip(), _STYLES[tell.status])
    for status in (status for status, count in counts.items() if count):
        out.heading(f"{tell.label(status)} ({counts[status]:,})", _STYLES[status])
        for entry in islice(tell.having(status), SHOWN):
            approval = f"{say('approval')}: {tell.approval(entry)}" if entry.approval else None
            idle = tell.verdict(entry) if entry.verdict == "not_applicable" else None
            out.line(" · ".join(filter(None, [entry.path, entry.name, approval, idle])), indent=2)
            titles = say.listing([tell.title(failure.rule) for failure in entry.failures], 3)
            for text in filter(None, [titles, *tell.errors(entry)[:2]]):
                out.line(text, "dim", 4)
        rest(counts[status])
    if broken := portfolio.broken:
        out.heading(say("audit_broken"))
        for item in broken[:SHOWN]:
            share = say("audit_share", n=item.projects, total=item.applies_to)
            out.line(f"{share}: {tell.title(item.clause.rule)} [{item.clause.rule}]", indent=2)
        rest(len(broken))
    out.line()
    for key in ("exceptions", "misstated"):
        out.line(f"{say(f'audit_{key}')}: {portfolio.totals[key]:,}.")
    out.line(tell.passed_over)
    out.line(say("disclaimer"), "dim")
    out.line(say("written", files=", ".join(map(str, outputs))) if outputs else say("ask_for_report"))
