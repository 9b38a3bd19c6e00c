"""What the page asks for when it asks for a check."""

from pydantic import BaseModel, ConfigDict

from hidronorma.text import Language


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Typed(_Strict):
    """What one box holds. A unit in the text prevails over the one chosen beside it."""

    text: str | list[str]
    unit: str = ""


class Row(_Strict):
    token: str  # Names the row, for later answers about it.
    cells: dict[str, Typed]


class Answer(_Strict):
    """A `value` for a field of some elements, or `rows` for one of their lists: none, if empty."""

    key: str  # Errors come back under it, or under `key/token/field` for a cell.
    at: list[str]  # Each element's address and, after `@`, a stamp of the value that was asked about.
    field: str
    value: Typed | None = None
    rows: list[Row] = []


class Order(_Strict):
    main: str | None = None
    norms: list[str] = []
    system: str | None = None
    language: Language = "es"
    fixes: bool = False  # Search for changes that mend the failures.
    answers: list[Answer] = []
    answers_for: str | None = None  # The `identity` of the project that they were given for.
