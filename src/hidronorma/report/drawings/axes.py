"""A chart's frame, scales and grid."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from hidronorma.engine.display import number
from hidronorma.report.drawings.svg import GRID, SOFT, WIDTH, num, round_step, stroke, text

QUIET = f'fill="{SOFT}"'


def ticks(low: float, high: float, step: float) -> list[float]:
    return [i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def rounded_range(values: Iterable[float], least: float, margin: float = 0.08) -> tuple[float, float, float]:
    """Round bounds about the known values, at least so far apart, and the step between grid lines."""
    known = [value for value in values if math.isfinite(value)]
    span = max(max(known) - min(known), least)
    step = round_step(span / 7)
    low, high = min(known) - margin * span, max(max(known), min(known) + least) + margin * span
    return math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step, step


@dataclass(frozen=True)
class Axes:
    first: float
    last: float
    low: float
    high: float
    step: float
    top: float
    bottom: float
    left: float = 76
    right: float = WIDTH - 36

    def x(self, value: float) -> float:
        return self.left + (value - self.first) / (self.last - self.first) * (self.right - self.left)

    def y(self, value: float) -> float:
        return self.bottom - (value - self.low) / (self.high - self.low) * (self.bottom - self.top)

    def upright(self, title: str) -> str:
        """The vertical scale, its grid and the frame."""
        levels = ticks(self.low, self.high, self.step)
        grid = "".join(f"M{self.left} {num(self.y(level))}H{self.right}" for level in levels)
        labels = [text(self.left - 7, self.y(v) + 4, number(v, 7), "end", QUIET) for v in levels]
        name = text(18, (self.top + self.bottom) / 2, title, "middle", QUIET, -90)
        frame = stroke(f"M{self.left} {self.top}V{self.bottom}H{self.right}", SOFT)
        return stroke(grid, GRID) + "".join(labels) + name + frame

    def along(self, title: str, step: float, written: Callable[[float], str]) -> str:
        values = ticks(self.first, self.last, step)
        grid = "".join(f"M{num(self.x(value))} {self.top}V{self.bottom + 4}" for value in values)
        labels = [text(self.x(value), self.bottom + 18, written(value), "middle", QUIET) for value in values]
        name = text((self.left + self.right) / 2, self.bottom + 36, title, "middle", QUIET)
        return stroke(grid, GRID) + "".join(labels) + name

    @property
    def exaggeration(self) -> float:
        """How many times larger the vertical scale is."""
        return (self.y(0) - self.y(1)) / (self.x(1) - self.x(0))


def station(metres: float) -> str:
    kilometres, rest = divmod(round(abs(metres)), 1000)
    return f"{'−' if metres <= -0.5 else ''}{kilometres}+{rest:03}"
