"""Declaring a field once: readers, schemas, templates, forms and docs all derive from its `Spec`.

The first string of each declaration is the Spanish name, optionally followed by other accepted
spellings: `"longitud | largo | L"`.
"""

from dataclasses import dataclass, field
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal, TypedDict, Unpack

from pydantic import Field

from hidronorma.project.choices import Choices
from hidronorma.text import Text, plain
from hidronorma.units.magnitudes import Magnitude

if TYPE_CHECKING:
    from hidronorma.project.base import Model

    ModelClass = type[Model]

FieldType = Literal[
    "text", "quantity", "choice", "flag", "date", "schedule", "reference", "model_file", "rows", "part"
]
Sign = Literal["positive", "non_negative", "any"]

STATED = "stated_"


@dataclass(eq=False)
class Spec:
    """Everything that is known of a field."""

    type: FieldType
    spanish: str
    name: str = ""  # The attribute, which rules use.
    key: str = ""  # The English key in files, where it differs from the attribute.
    en: str = ""
    help: Text | None = None
    required: bool = False
    many: bool = False  # A list of such values.
    magnitude: Magnitude | None = None
    sign: Sign = "any"
    most: float | None = None  # The greatest value that makes sense, in base units.
    choices: Choices | None = None
    target: str = ""  # The kind that a reference names, or the format of a model file.
    of: "ModelClass | str | None" = None  # The class of a part or of rows, or its dotted path.
    expected: bool = False  # Without these rows the parent is incomplete, not free of them.
    names: list[str] = field(init=False)

    def __post_init__(self) -> None:
        self.names = [name.strip() for name in self.spanish.split("|")]

    @property
    def is_stated(self) -> bool:
        return self.name.startswith(STATED)

    @property
    def label(self) -> Text:
        english = self.en or self.key.removeprefix(STATED).replace("_", " ")
        if self.is_stated:
            return Text(f"{self.names[0]} según la memoria", f"stated {english}")
        return Text(self.names[0], english)

    @property
    def keys(self) -> Text:
        """The key to write in a file, in each language."""
        spanish = "_".join(plain(self.names[0].replace("ñ", "\0")).replace("\0", "ñ").split())
        return Text(f"{spanish}_memoria" if self.is_stated else spanish, self.key)

    @property
    def spellings(self) -> list[str]:
        """Every accepted key, before case, accents and separators are set aside."""
        if not self.is_stated:
            return [self.key, self.keys.es, *self.names, self.label.en]
        endings = ("memoria", "según la memoria", "declarado", "declarada")
        spanish = [*(f"{n} {e}" for n in self.names for e in endings), *(f"memoria {n}" for n in self.names)]
        return [self.key, self.keys.es, self.label.en, *spanish]

    @property
    def model(self) -> "ModelClass":
        """The class of a part or of rows, imported when first wanted."""
        if isinstance(self.of, str):
            module, _, name = self.of.rpartition(".")
            self.of = getattr(import_module(module), name)
        assert isinstance(self.of, type)
        return self.of


class Options(TypedDict, total=False):
    key: str
    en: str
    help: Text
    required: bool
    many: bool


def _declare(spec: Spec) -> Any:
    info: Any = Field() if spec.required else Field(default=None)
    info.metadata.append(spec)
    return info


def identifier(spanish: str = "id", *, required: bool = True) -> Any:
    """The `id` field. Ids are text, and unique among the rows of one list."""
    return _declare(Spec("text", f"{spanish} | id | nombre | name | clave", required=required))


def text(spanish: str, **options: Unpack[Options]) -> Any:
    return _declare(Spec("text", spanish, **options))


def quantity(
    spanish: str,
    magnitude: Magnitude,
    sign: Sign = "positive",
    most: float | None = None,
    **options: Unpack[Options],
) -> Any:
    """A figure, held in base units. A field named `stated_…` is the designer's own result."""
    return _declare(Spec("quantity", spanish, magnitude=magnitude, sign=sign, most=most, **options))


def choice(spanish: str, choices: Choices, **options: Unpack[Options]) -> Any:
    return _declare(Spec("choice", spanish, choices=choices, **options))


def flag(spanish: str, **options: Unpack[Options]) -> Any:
    """Yes or no. Left out, it is unknown, not no."""
    return _declare(Spec("flag", spanish, **options))


def day(spanish: str, **options: Unpack[Options]) -> Any:
    return _declare(Spec("date", spanish, **options))


def schedule(spanish: str, **options: Unpack[Options]) -> Any:
    return _declare(Spec("schedule", spanish, **options))


def reference(spanish: str, kind: str, **options: Unpack[Options]) -> Any:
    """The id of another element, looked for in the nearest enclosing works that has that kind."""
    return _declare(Spec("reference", spanish, target=kind, **options))


def model_file(spanish: str, reader: str, **options: Unpack[Options]) -> Any:
    """The path of a model that fills this element's lists. `reader` names a module of `readers`."""
    return _declare(Spec("model_file", spanish, target=reader, **options))


def rows(spanish: str, of: "type[Model]", *, expected: bool = False, **options: Unpack[Options]) -> Any:
    """A list of elements, inline or in a table. Left out, it is unknown; `[]` says there are none."""
    return _declare(Spec("rows", spanish, of=of, expected=expected, **options))


def part(spanish: str, of: "type[Model]", **options: Unpack[Options]) -> Any:
    """A single element of the project itself."""
    return _declare(Spec("part", spanish, of=of, **options))
