"""What a pack's files hold."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from hidronorma.problems import Place
from hidronorma.text import Text, both

Force = Literal["must", "should", "method"]
CheckKind = Literal["computed", "data", "declared", "judgement"]
Resolution = Literal["correct", "readings", "unusable"]

# Read as text, whatever YAML would make of it.
Written = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Constants = dict[str, Written | list[Written]]
# Plain text stands for both languages.
Wording = Annotated[
    Text, BeforeValidator(lambda x: both(x) if isinstance(x, str) else x, json_schema_input_type=Text | str)
]
Cell = Written | list[Written] | None


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True, defer_build=True)


class Citation(Part):
    section: Written
    page: int | None = None
    table: Written | None = None
    item: Written | None = Field(None, description="The step, letter or heading within the section.")


class Source(Citation):
    also: list[Citation] = Field([], description="Other passages that state the same requirement.")


class Example(Part):
    """A case worked from the norm. Lists of values give several cases, taken in step."""

    given: dict[str, Any] = {}
    expect: Cell = Field(description="A rule's verdict or its reason; a value's figure, range or `unknown`.")
    limit: Written | list[Written | None] | None = Field(
        None, description="The limit that the finding must show."
    )
    note: Written | None = None


class Step(Part):
    """A named part of an expression."""

    formula: Written
    label: Wording | None = None
    unit: Written | None = None


class Expressed(Part):
    constants: Constants = Field({}, alias="with")
    let: dict[str, Written | Step] = {}


class Tested(Expressed):
    given: dict[str, Any] = Field({}, description="What every example takes as given.")
    examples: list[Example] = []


class Reading(Expressed):
    """One way to read a doubtful clause: what it changes in the rule."""

    label: Wording
    when: Written | None = None
    require: Written | None = None


class Exemption(Part):
    authority: str
    also: list[str] = Field([], description="Other names of that authority.")


class Rule(Tested):
    id: str = Field(pattern=r"^\S+$")
    source: Source
    title: Wording
    summary: Wording
    force: Force
    check: CheckKind
    for_each: str = "project"
    when: Written | None = None
    scope: Wording | None = Field(None, description="Why it does not apply where `when` is false.")
    require: Written | None = None
    readings: list[Reading] = []
    doubts: list[str] = []
    exception: Exemption | None = None
    topic: str | None = Field(None, description="Shared by rules of different norms on one matter.")


class Assumption(Part):
    when: Written = "True"
    es: str
    en: str


class Value(Tested):
    """A fact that the pack defines by a formula."""

    label: Wording
    formula: Written
    unit: Written | None = None
    clause: str | None = Field(None, description="The id of the rule that prescribes it.")
    doubts: list[str] = []
    assumes: Assumption | None = None


class Table(Part):
    """Rows of keys followed by values."""

    title: Wording
    source: Citation
    keys: list[Written] = Field(description="For each key, `choice`, `number` or its unit.")
    columns: dict[str, Written] = Field(description="For each value, its name and its unit or `number`.")
    rows: list[list[Cell]]
    between: Literal["none", "neighbours", "interpolate"] = "none"
    otherwise: list[Cell] | None = Field(None, description="The values where no row matches.")
    doubt: str | None = None


class Constant(Part):
    """A figure, or a list of figures, that several formulas or a calculation use."""

    label: Wording
    value: Written | list[Written]
    unit: Written | None = None
    source: Citation | None = None


class Doubt(Part):
    resolution: Resolution
    es: str
    en: str


class RecordColumn(Part):
    formula: Written = Field(description="A figure, a choice, a condition or an element.")
    label: Wording
    unit: Written | None = None
    decimals: Annotated[int, Field(ge=0, le=8)] = 2
    totals: list[Literal["sum", "max", "min"]] = []


class MassCurve(Part):
    """What to plot of a tank's balance."""

    demanded: Written = Field(description="The demand accumulated since midnight, in hours of `flow`.")
    flow: Written


class Record(Expressed):
    """A table of the calculation record."""

    title: Wording
    source: Citation | None = None
    for_each: str
    when: Written | None = None
    per: str | None = Field(None, description="An enclosing kind: each such element gets its own table.")
    layout: Literal["rows", "sheet"] = Field("rows", description="A sheet has a line for each column.")
    note: Wording | None = None
    columns: list[RecordColumn] = Field(min_length=1)
    mass_curve: MassCurve | None = None


class RuleFile(Part):
    constants: dict[str, Constant] = {}
    tables: dict[str, Table] = {}
    values: dict[str, Value] = {}
    doubts: dict[str, Doubt] = {}
    rules: list[Rule] = []
    records: dict[str, Record] = {}


class About(Part):
    """The contents of `pack.yaml`."""

    format: Annotated[int, Field(ge=1, le=1)] = 1
    id: str = Field(pattern=r"^[A-Za-z0-9_-]+$")
    name: Wording | None = Field(None, description="A short name, for citations.")
    title: Wording | None = None
    version: Written = "1"
    authority: Wording | None = None
    edition: Wording | None = None
    binding: bool = Field(True, description="False for engineering practice that is not law.")
    not_covered: list[Wording] = []
    extends: str | None = Field(None, description="A pack whose values, tables and constants it uses.")


class PackFile(About, RuleFile):
    """`pack.yaml` may also hold rules, so that a small pack is one file."""


class Pack(RuleFile):
    """A whole pack, once loaded."""

    about: About
    digest: str
    places: dict[str, Place] = {}  # Where each rule, value, table and constant is written.
    works: dict[str, list[str]] = {}  # For each kind that rules run over, the works it can be part of.
    inherited: list[str] = []  # What comes from the pack it extends.
