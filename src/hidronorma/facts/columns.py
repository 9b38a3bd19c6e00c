"""One value per element, and why any of them is not known.

A figure is a range: a single point when it is known, unbounded when it is missing, and anything
between when only bounds are known. Wherever a column is not exact, its gaps say why.
Columns share their arrays, so neither is ever changed in place.
"""

from collections.abc import Callable
from dataclasses import dataclass
from dataclasses import field as default
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from hidronorma.arrays import Floats, Ints, Mask, Objects, filled, some
from hidronorma.project.choices import Choices
from hidronorma.text import Text
from hidronorma.units.registry import NO_UNIT, Unit

if TYPE_CHECKING:
    from dataclasses import replace as replace
else:

    def replace(original, /, **changes):
        """`dataclasses.replace` for plain dataclasses, ten times faster: a check makes thousands."""
        changed = object.__new__(type(original))
        changed.__dict__ = original.__dict__ | changes
        return changed


GapReason = Literal["missing_data", "judgement", "ambiguous", "not_computable"]


class Gap(NamedTuple):
    """Why something is not known."""

    reason: GapReason
    field: str = ""  # The input that would settle it, as `kind.field`.
    doubt: str = ""  # The pack's doubt behind it.
    text: Text | None = None
    lost: bool = False  # The norm gives no figure, as opposed to a calculation that failed.

    @property
    def closable(self) -> bool:
        """Whether a person's review may settle it."""
        return self.lost or self.reason in ("judgement", "ambiguous")


def missing(field: str, text: Text | None = None) -> Gap:
    return Gap("missing_data", field=field, text=text)


def failure(text: Text) -> Gap:
    """A calculation that gives no trustworthy number."""
    return Gap("not_computable", text=text)


UNDEFINED = failure(
    Text("El cálculo no tiene solución con estos datos.", "The calculation has no solution with these data.")
)

Gaps = dict[Gap, Mask]


def merge(*sets: Gaps, where: Mask | None = None) -> Gaps:
    """The union of several sets of gaps, kept only on the rows of `where`."""
    merged: Gaps = {}
    for gaps in sets:
        for gap, rows in gaps.items():
            kept = rows if where is None else rows & where
            if some(kept):
                merged[gap] = merged[gap] | kept if gap in merged else kept
    return merged


def explained(gaps: Gaps, unknown: Mask, otherwise: Gap = UNDEFINED) -> Gaps:
    """The gaps on the unknown rows, with `otherwise` on those that have none."""
    if not some(unknown):
        return {}
    gaps = merge(gaps, where=unknown)
    for rows in gaps.values():
        unknown = unknown & ~rows
    return merge(gaps, {otherwise: unknown}) if some(unknown) else gaps


def spread(gaps: Gaps, size: int, where: Mask | None = None) -> Gaps:
    """Gaps of some elements as gaps of `size` others that depend on them all."""
    return merge({gap: np.ones(size, bool) for gap, rows in gaps.items() if some(rows)}, where=where)


def _with_blank(array: Objects, filler: Any) -> Objects:
    longer = np.empty(len(array) + 1, array.dtype)
    longer[:-1], longer[-1] = array, filler
    return longer


def pick(array: Objects, index: Ints, filler: Any) -> Objects:
    """`array[index]`, where -1 stands for no element."""
    return (_with_blank(array, filler) if some(index < 0) else array)[index]


def pick_gaps(gaps: Gaps, index: Ints) -> Gaps:
    return merge({gap: pick(rows, index, False) for gap, rows in gaps.items()}) if gaps else {}


def objects(values: list[Any]) -> Objects:
    """A flat array, even of lists or tuples."""
    return np.fromiter(values, dtype=object, count=len(values))


@dataclass(kw_only=True)
class Column:
    gaps: Gaps = default(default_factory=dict)
    label: Text | None = None
    path: str = ""  # The fact it is, as `kind.name`; empty for the result of an operation.

    @property
    def open(self) -> Mask:
        """The rows that are not known exactly."""
        raise NotImplementedError

    def __len__(self) -> int:
        raise NotImplementedError

    def take(self, index: Ints) -> Self:
        """The rows at `index`; -1 gives an unknown one."""
        raise NotImplementedError

    def without(self, rows: Mask, why: Gap | Gaps) -> Self:
        """The same, but unknown on `rows`, for that reason alone."""
        if not some(rows):
            return self
        blanked = self.take(np.where(rows, -1, np.arange(len(rows))))
        reasons = {why: rows} if isinstance(why, Gap) else explained(why, rows)
        return replace(blanked, gaps=merge(blanked.gaps, reasons))


class Greatest(NamedTuple):
    """The spot of a figure that is the greatest of several, and each other's spot and figure."""

    spot: str
    others: tuple[tuple[str, float], ...]


@dataclass
class Numbers(Column):
    """Figures in base units. `value` is the best estimate, NaN where there is none."""

    value: Floats
    low: Floats
    high: Floats
    unit: Unit = NO_UNIT
    step: Floats | None = (
        None  # Half the last digit of a figure of the project; NaN if it may be either of two.
    )
    nominal: bool = False
    literal: float | None = None  # The value of a constant, which may then be an exponent.
    spot: Objects | None = None  # Where in each element the figure lies: a station, say, or a `Greatest`.

    @classmethod
    def of(cls, values: ArrayLike, why: Gap | Gaps = UNDEFINED) -> "Numbers":
        """Exact figures; a NaN is unknown, for that reason."""
        value = np.array(values, dtype=float, ndmin=1, copy=True)
        return cls.between(value, value, value, why)

    @classmethod
    def between(cls, value: Floats, low: Floats, high: Floats, why: Gap | Gaps) -> "Numbers":
        """Figures known to lie within bounds, for that reason. A NaN bound is no bound."""
        if not some(low != high):
            return cls.exactly(low.astype(float))
        low, high = np.fmax(low, -np.inf), np.fmin(high, np.inf)
        unknown = low != high
        gaps = merge({why: unknown}) if isinstance(why, Gap) else explained(why, unknown)
        return cls(np.where(unknown, value, low), low, high, gaps=gaps)

    @classmethod
    def exactly(cls, values: Floats) -> "Numbers":
        """Figures of which none is NaN. The column takes the array over."""
        values.setflags(write=False)
        return cls(values, values, values)

    @classmethod
    def unknown(cls, size: int, why: Gap) -> "Numbers":
        gaps = {why: filled(size, True, bool)} if size else {}
        return cls(filled(size, np.nan), filled(size, -np.inf), filled(size, np.inf), gaps=gaps)

    @classmethod
    def constant(cls, value: float, size: int, unit: Unit = NO_UNIT) -> "Numbers":
        values = filled(size, value)
        return cls(values, values, values, unit, literal=value)

    def __len__(self) -> int:
        return len(self.value)

    @property
    def plain(self) -> bool:
        """Whether one array is the figures and both bounds, so that arithmetic can be done once."""
        return self.low is self.value is self.high

    @property
    def open(self) -> Mask:
        unknown: Mask = self.low != self.high
        return unknown

    @property
    def bounded(self) -> Mask:
        return (np.isfinite(self.low) & np.isfinite(self.high)) | ~self.open

    def take(self, index: Ints) -> Self:
        if self.plain and not some(index < 0):
            value = low = high = self.value[index]
            value.setflags(write=False)
        else:
            value = pick(self.value, index, np.nan)
            low, high = pick(self.low, index, -np.inf), pick(self.high, index, np.inf)
        return replace(
            self,
            value=value,
            low=low,
            high=high,
            step=None if self.step is None else pick(self.step, index, 0.0),
            spot=None if self.spot is None else pick(self.spot, index, None),
            gaps=pick_gaps(self.gaps, index),
        )


@dataclass
class Labels(Column):
    """Choices, text, or other plain values such as a schedule. None is unknown."""

    value: Objects
    choices: Choices | None = None

    @classmethod
    def of(cls, values: list[Any], why: Gap | Gaps = UNDEFINED, choices: Choices | None = None) -> "Labels":
        unknown = np.array([value is None for value in values], dtype=bool)
        gaps = merge({why: unknown}) if isinstance(why, Gap) else explained(why, unknown)
        return cls(objects(values), choices, gaps=gaps)

    def __len__(self) -> int:
        return len(self.value)

    @property
    def open(self) -> Mask:
        unknown: Mask = np.equal(self.value, np.array(None))
        return unknown

    def take(self, index: Ints) -> Self:
        return replace(self, value=pick(self.value, index, None), gaps=pick_gaps(self.gaps, index))

    def among(self, *options: str) -> "Truths":
        found = np.fromiter((value in options for value in self.value), bool, len(self.value))
        return Truths(found, ~found & ~self.open, gaps=self.gaps)


@dataclass(eq=False)
class Check:
    """A comparison as it was evaluated, from which a finding takes its figures."""

    actual: Column
    relation: str = ""
    limit: Column | tuple[Text, ...] | None = None
    subject: tuple[str, Ints] | None = None  # The kind and rows it ran over, inside `all` or `any`.
    within: tuple[Ints, Mask] | None = None  # Inside `all`: each row's owner, and the rows that break it.


@dataclass
class Proof:
    """For each row, the check that decided it, the row within that check, and the relative slack."""

    check: Objects
    row: Ints
    margin: Floats

    def take(self, index: Ints) -> "Proof":
        return Proof(pick(self.check, index, None), pick(self.row, index, 0), pick(self.margin, index, 0.0))


class Later:
    """A proof that is worked out when first wanted. Most never are: only a finding shows one."""

    __slots__ = ("_proof",)

    def __init__(self, prove: Callable[[], Proof]) -> None:
        self._proof: Proof | Callable[[], Proof] = prove

    def __call__(self) -> Proof:
        if not isinstance(self._proof, Proof):
            self._proof = self._proof()
        return self._proof


@dataclass
class Truths(Column):
    """Yes, no, or neither: unknown."""

    yes: Mask
    no: Mask
    idle: Mask | None = None  # True only because the designer stated nothing to compare.
    proof: Later | None = None

    @classmethod
    def of(cls, values: ArrayLike) -> "Truths":
        yes = np.array(values, dtype=bool, ndmin=1)
        return cls(yes, ~yes)

    @classmethod
    def unknown(cls, size: int, why: Gap) -> "Truths":
        return cls(np.zeros(size, bool), np.zeros(size, bool), gaps=merge({why: filled(size, True, bool)}))

    def __len__(self) -> int:
        return len(self.yes)

    @property
    def open(self) -> Mask:
        return ~(self.yes | self.no)

    def take(self, index: Ints) -> Self:
        proof = self.proof
        return replace(
            self,
            yes=pick(self.yes, index, False),
            no=pick(self.no, index, False),
            idle=None if self.idle is None else pick(self.idle, index, False),
            proof=proof and Later(lambda: proof().take(index)),
            gaps=pick_gaps(self.gaps, index),
        )
