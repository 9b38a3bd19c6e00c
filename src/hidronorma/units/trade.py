"""Trade sizes: the millimetre names under which each inch size is sold."""

import numpy as np

from hidronorma.arrays import Floats, Mask

_NAMES_MM = {
    0.5: (13,),
    0.75: (19, 20),
    1: (25,),
    1.25: (32,),
    1.5: (38, 40),
    2: (50, 51),
    2.5: (60, 63, 64, 65),
    3: (75, 76, 80),
    4: (100, 102),
    6: (150, 152),
    8: (200, 203),
    10: (250,),
    12: (300, 305),
    14: (350, 355, 356),
    16: (400, 406),
    18: (450, 457),
    20: (500,),
    24: (600, 610),
    30: (750, 760),
    36: (900, 910, 914),
}
_PAIRS = sorted((name, inches * 25.4) for inches, names in _NAMES_MM.items() for name in names)
_NAMES, _SIZES = np.array(_PAIRS).T / 1000
_INCH_SIZES = np.array(sorted(set(_SIZES.tolist())))
_ALL_NAMES = np.append(_NAMES, _INCH_SIZES)
_NAMES_SIZE = np.append(_SIZES, _INCH_SIZES)[:, None] == _INCH_SIZES  # Which size each of them names.


def trade_size(diameter: Floats) -> Floats:
    """Each nominal diameter as its inch size, in metres; any other diameter as it is."""
    at = _NAMES[:-1].searchsorted(diameter - 1e-7)
    return np.where(np.abs(_NAMES[at] - diameter) <= 1e-7, _SIZES[at], diameter)


def same_size(one: Floats, other: Floats) -> Mask:
    """Where two nominal diameters name one size."""
    a, b = trade_size(one), trade_size(other)
    return (a >= b - 1e-9) & (a <= b + 1e-9)


def may_be_same_size(one: tuple[Floats, Floats], other: tuple[Floats, Floats]) -> Mask:
    """Where two ranges of nominal diameters, each as its ends, hold names of one size."""

    def held(low: Floats, high: Floats) -> Mask:
        return np.asarray(
            ((low[..., None] <= _ALL_NAMES + 1e-7) & (high[..., None] >= _ALL_NAMES - 1e-7)) @ _NAMES_SIZE
        )

    return np.asarray((held(*one) & held(*other)).any(axis=-1))
