"""What is taken on a sheet, so that a label goes only where it fits."""

import numpy as np

from hidronorma.arrays import Floats

_CELL = 2


class Space:
    def __init__(self, width: float, height: float) -> None:
        self._taken = np.zeros((int(width) // _CELL + 1, int(height) // _CELL + 1), bool)

    def _cells(self, points: Floats) -> tuple[np.ndarray, np.ndarray] | None:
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
