"""The summary printed after a check."""

from collections.abc import Sequence
from pathlib import Path

from hidronorma.engine.result import Result


def print_summary(
    result: Result, language: str, outputs: Sequence[Path], *, everything: bool = False
) -> None:
    for entry in result.results:
        if not entry.absent:
            first = entry.findings[0] if entry.findings else None
            figures = (first.element, first.actual, first.limit, first.needs) if first else ""
            print(entry.verdict, entry.reason or "", entry.rule, figures)
