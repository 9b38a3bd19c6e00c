"""Geometry of channel and conduit cross-sections, with different shapes mixed in one array."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask, Objects
from hidronorma.hydraulics.solving import Values, floats

SHAPES = ("rectangular", "trapezoidal", "triangular", "circular", "closed_rectangular")


@dataclass(frozen=True)
class Sections:
    """One cross-section per element; build it with `Sections.of`.

    Every method takes the depth over the invert and broadcasts it against the sections. An unknown
    section or a negative depth gives NaN. Open sections have walls as high as needed. A closed
    section at or above its `height` is full: all its perimeter is wet and it has no top width.
    """

    width: Floats  # At the bottom; zero for a triangle or a circle.
    side_slope: Floats  # Horizontal per unit vertical.
    height: Floats  # Inside height or diameter; infinite when open; NaN when the section is unknown.
    circular: Mask

    @classmethod
    def of(
        cls,
        shape: str | Sequence[str | None] | Objects,
        *,
        width: Values = np.nan,
        side_slope: Values = np.nan,
        diameter: Values = np.nan,
        height: Values = np.nan,
    ) -> "Sections":
        """Sections from columns. Each shape reads only the dimensions it needs.

        rectangular: `width`. trapezoidal: `width`, `side_slope` (horizontal per unit vertical).
        triangular: `side_slope`. circular: `diameter`. closed_rectangular: `width`, `height`.
        Any other shape, or a needed dimension that is missing or impossible, is not `known`.
        """
        names = np.asarray(shape, dtype=object)
        rectangle, trapezoid, triangle, circle, box = (np.asarray(names == name) for name in SHAPES)
        b = np.where(triangle | circle, 0.0, width)
        z = np.where(trapezoid | triangle, side_slope, 0.0)
        top = np.where(circle, diameter, np.where(box, height, np.inf))
        known = (rectangle | trapezoid | triangle | circle | box) & (b >= 0) & (z >= 0) & (top > 0)
        known = known & (circle | (b + z > 0))
        return cls(
            np.where(known, b, np.nan),
            np.where(known, z, np.nan),
            np.where(known, top, np.nan),
            known & circle,
        )

    def __getitem__(self, index: int | slice | Ints | Mask) -> "Sections":
        return Sections(self.width[index], self.side_slope[index], self.height[index], self.circular[index])

    @property
    def known(self) -> Mask:
        """Which sections have a handled shape and all its dimensions."""
        return ~np.isnan(self.height)

    @property
    def closed(self) -> Mask:
        """Which sections have a roof."""
        return np.isfinite(self.height)

    def area(self, depth: Values) -> Floats:
        """Flow area, m²."""
        y = self._wet(depth)
        angle = self._half_angle(y)
        segment = self._diameter**2 / 8 * (2 * angle - np.sin(2 * angle))
        return np.where(self.circular, segment, (self.width + self.side_slope * y) * y)

    def wetted_perimeter(self, depth: Values) -> Floats:
        """Length of wall in contact with the water, m."""
        y = self._wet(depth)
        walls = self.width + 2 * y * np.hypot(1.0, self.side_slope)
        roof = np.where(y >= self.height, self.width, 0.0)
        return np.where(self.circular, self._diameter * self._half_angle(y), walls + roof)

    def top_width(self, depth: Values) -> Floats:
        """Width of the free surface, m."""
        y = self._wet(depth)
        chord = 2 * np.sqrt(y * (self._diameter - y))
        width = np.where(self.circular, chord, self.width + 2 * self.side_slope * y)
        return np.where(y >= self.height, 0.0, width)

    def hydraulic_radius(self, depth: Values) -> Floats:
        """Area over wetted perimeter, m; zero when dry."""
        perimeter = self.wetted_perimeter(depth)
        return self.area(depth) / np.where(perimeter == 0, 1.0, perimeter)

    def first_moment(self, depth: Values) -> Floats:
        """Area times the depth of its centroid, m³; in a full section `depth` is the pressure head."""
        y = self._wet(depth)
        angle = self._half_angle(y)
        sine = np.sin(angle)
        segment = self._diameter**3 / 24 * (3 * sine - sine**3 - 3 * angle * np.cos(angle))
        moment = np.where(self.circular, segment, (self.width / 2 + self.side_slope * y / 3) * y**2)
        return moment + self.area(y) * (floats(depth) - y)

    @property
    def _diameter(self) -> Floats:
        return np.where(self.circular, self.height, np.nan)

    def _wet(self, depth: Values) -> Floats:
        y = floats(depth)
        return np.minimum(np.where(np.isfinite(y) & (y >= 0), y, np.nan), self.height)

    def _half_angle(self, y: Floats) -> Floats:
        """Half the angle that the wet arc subtends at the centre of a circle."""
        return 2 * np.arcsin(np.sqrt(y / self._diameter))


class Section(NamedTuple):
    """One of `Sections` in plain floats, for calculations that go a step at a time."""

    width: float
    side_slope: float
    height: float
    circular: bool

    @property
    def closed(self) -> bool:
        return self.height < math.inf

    def wet(self, depth: float) -> tuple[float, float, float]:
        """Area, wetted perimeter and top width, at a depth between the invert and the roof."""
        width, side_slope, height, circular = self
        if circular:
            angle = 2 * math.asin(math.sqrt(depth / height))
            return height**2 / 8 * (2 * angle - math.sin(2 * angle)), height * angle, height * math.sin(angle)
        spread = side_slope * depth
        return (width + spread) * depth, width + 2 * math.hypot(depth, spread), width + 2 * spread
