"""A trace's steps in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from hidronorma.engine.annex import Step
from hidronorma.report.wording import Wording, capital


@dataclass(frozen=True)
class StepText:
    label: str
    value: str
    formula: str
    worked: str
    source: str  # The passage that prescribes it, or the place where it is written.


def step_text(step: Step, say: Wording) -> StepText:
    value = say("missing") if step.kind == "missing" else say.of(step.value)
    source = say.of(step.citation or (step.place.text if step.place and step.place.file else None))
    formula = say.of(step.formula) if step.formula not in (step.value, step.label) else ""
    label = capital(say.of(step.label))
    label += ":" if value and not label.endswith("?") else ""
    return StepText(label, value, formula, say.of(step.worked), source)


def step_lines(steps: list[Step], say: Wording, depth: int = 0) -> Iterator[tuple[int, str]]:
    """The steps as lines of plain text, each with its depth."""
    for step in steps:
        text = step_text(step, say)
        yield (
            depth,
            "- "
            + text.label
            + (f" {text.value}" if text.value else "")
            + (f"  [{text.source}]" if text.source else ""),
        )
        yield from ((depth + 1, line) for line in (text.formula, text.worked) if line)
        yield from step_lines(step.steps, say, depth + 1)
