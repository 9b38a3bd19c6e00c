"""Where each value of an element was written."""

from collections.abc import Mapping

from hidronorma.problems import Place


class Origin:
    """The place of an element and of its fields, and how finely each figure was written."""

    __slots__ = ("columns", "fields", "place", "steps")

    def __init__(self, place: Place, columns: Mapping[str, str] | None = None) -> None:
        self.place = place
        # For a row of a sheet, each field's column (`Nudos!B`), shared by all the rows.
        self.columns = columns
        # Fields written somewhere else than `place`.
        self.fields: dict[str, Place] = {}
        # Half of the last written digit of each figure, in base units.
        self.steps: dict[str, float] = {}

    def of(self, field: str) -> Place:
        if field in self.fields:
            return self.fields[field]
        if self.columns and field in self.columns:
            return Place(self.place.file, self.place.line, f"{self.columns[field]}{self.place.line}")
        return self.place
