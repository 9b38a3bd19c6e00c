"""What a sheet shows beyond its values: number formats, errors, formulas, hidden and merged cells."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from hidronorma.problems import RefusedError
from hidronorma.readers.cells import Figure
from hidronorma.units.registry import unit

Position = tuple[int, int]  # Row and column, from 0.

BUILT_IN_FORMATS = {2: "0.00", 4: "#,##0.00", 9: "0%", 10: "0.00%", 17: "mmm-yy", 39: "0.00", 43: "0.00"}

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')


class Style(NamedTuple):
    """What a number format adds to the meaning of its cell."""

    decimals: int = 0
    digits: int = 0  # Leading zeros fill it to this width.
    percent: bool = False
    unit: str = ""
    month: bool = False  # A date shown without its day.


@dataclass
class Appearance:
    styles: dict[Position, Style] = field(default_factory=dict)
    errors: set[Position] = field(default_factory=set)
    formulas: set[Position] = field(default_factory=set)  # Those whose result is not text.
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[int] = field(default_factory=list)
    merged: list[tuple[Position, Position]] = field(default_factory=list)
    lowest: Position = (0, 0)  # The filled cells that lie furthest down and furthest right.
    rightmost: Position = (0, 0)

    def reach(self, position: Position) -> None:
        if position[0] > self.lowest[0]:
            self.lowest = position
        if position[1] > self.rightmost[1]:
            self.rightmost = position


@lru_cache(maxsize=1024)
def style_of(code: str) -> Style | None:
    """The style of an Excel number format; None where it adds nothing."""
    code = code[:255].split(";")[0]
    bare = _LITERAL.sub("", code).lower()
    if "y" in bare:
        return Style(month=True) if "m" in bare and "d" not in bare else None
    if not re.search("[0#]", bare) or re.search("e[-+]|[hs]", bare):
        return None
    shown = _LITERAL.sub(lambda m: m[1] or m[2] or "", code)
    suffix = "m" if re.search(r"[0#] ?\+ ?000", shown) else re.sub(r"^[^0#]*[0#?.,/ ]+", "", shown).strip()
    try:
        unit(suffix)
    except RefusedError:
        suffix = ""
    decimals = re.search(r"\.(0+)", bare)
    digits = len(bare) if re.fullmatch("00+", shown) else 0
    style = Style(len(decimals[1]) if decimals else 0, digits, "%" in bare, suffix.strip("-"))
    return style if any(style) else None


def figure(value: float, style: Style | None = None) -> Figure:
    """A numeric cell with all its digits, and with the zeros and the unit that it is shown with."""
    text = f"{value + 0.0:.15g}"
    if style is None:
        return Figure(text)
    if style.percent or "e" in text:
        text = f"{(Decimal(text) * (100 if style.percent else 1)).normalize():f}"
    whole, _, decimals = text.partition(".")
    decimals = decimals.ljust(style.decimals, "0")
    text = whole.zfill(style.digits) + (f".{decimals}" if decimals else "")
    return Figure(f"{text} {style.unit}" if style.unit else text)
