"""An element's values while they are being gathered from a table, a model and defaults."""

from typing import Any

from hidronorma.project.origin import Origin

# Stands for a value that was written but refused, so that it is not also reported as missing.
REFUSED: Any = object()


class Record:
    __slots__ = ("origin", "values")

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.values: dict[str, Any] = {}

    def take(self, other: "Record", *, replace: bool) -> None:
        """Copy the other's values with their origins, into empty fields only unless `replace`."""
        for name, value in other.values.items():
            if replace or name not in self.values:
                self.values[name] = value
                self.origin.fields[name] = other.origin.of(name)
                if name in other.origin.steps:
                    self.origin.steps[name] = other.origin.steps[name]
