"""Labels on a plan, each only where it fits."""

import math
from itertools import product

import numpy as np

from hidronorma.arrays import Floats, Ints
from hidronorma.report.drawings import svg

_CELL = 2
SIZE = 11  # Of the letters. Offsets are in em, so that they follow them when the page zooms.
_AROUND = [(1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0)]


class Labeller:
    def __init__(self, width: float, height: float) -> None:
        self._taken = np.zeros((int(width) // _CELL + 1, int(height) // _CELL + 1), bool)

    def _cells(self, points: Floats) -> tuple[Ints, Ints] | None:
        cells = (points // _CELL).astype(int)
        return None if (cells < 0).any() or (cells >= self._taken.shape).any() else (cells[:, 0], cells[:, 1])

    def take_line(self, a: Floats, b: Floats) -> None:
        if cells := self._cells(np.linspace(a, b, int(np.hypot(*(b - a)) / _CELL) + 2)):
            self._taken[cells] = True

    def claim(
        self, centre: Floats, width: float, height: float, turn: float = 0, force: bool = False
    ) -> bool:
        """Take a box, turned by so many radians, if it is free."""
        along, across = (np.linspace(-side / 2, side / 2, int(side / 1.4) + 2) for side in (width, height))
        box = ((along[:, None] + 1j * across) * np.exp(1j * turn)).ravel()
        cells = self._cells(centre + np.column_stack([box.real, box.imag]))
        if cells is None or (not force and self._taken[cells].any()):
            return False
        self._taken[cells] = True
        return True

    def beside(self, point: Floats, clear: float, name: str, figure: str, colour: str) -> str:
        """A point's name over its figure, or else the name alone."""
        styles = ('font-weight="bold"', f'fill="{colour}"')
        for lines in ([name, figure], [name]) if figure else ([name],):
            width, height = max(svg.breadth(line, SIZE + 0.5) for line in lines) + 1, 12.0 * len(lines)
            for away, (across, down) in product((clear, clear + 6), _AROUND):
                gap = away * (0.75 if across and down else 1.15)
                dx, dy = across * (gap + width / 2), down * (gap + height / 2)
                if self.claim(point + np.array([dx, dy]), width, height - 2):
                    parts = []
                    for at, line in enumerate(lines):
                        shift = f'dx="{dx / SIZE:.2f}em" dy="{(dy - height / 2 + 10 + 12 * at) / SIZE:.2f}em"'
                        parts.append(svg.text(point[0], point[1], line, "middle", f"{shift} {styles[at]}"))
                    return "".join(parts)
        return ""

    def along(self, a: Floats, b: Floats, options: list[str]) -> str:
        """The first of some labels that fits along a line."""
        (dx, dy), middle = b - a, (a + b) / 2
        turn = (math.atan2(dy, dx) + math.pi / 2) % math.pi - math.pi / 2
        normal = np.array([-math.sin(turn), math.cos(turn)])
        for words, side in product(options, (-1, 1)):
            width = svg.breadth(words, SIZE - 1)
            if width < math.hypot(dx, dy) - 10 and self.claim(middle + side * 10.5 * normal, width, 8, turn):
                style = f'dy="{-0.75 if side < 0 else 1.45}em" font-size="0.91em" fill="{svg.SOFT}"'
                return svg.text(middle[0], middle[1], words, "middle", style, math.degrees(turn))
        return ""
