"""What a starter offers: its works, the clauses to answer, and the help for each field."""

from collections.abc import Sequence

from hidronorma.problems import InputError, Problem, suggestion
from hidronorma.project.fields import Spec
from hidronorma.project.project import Project
from hidronorma.project.works import GROUP_OF, WORKS
from hidronorma.rulebook.book import Rulebook, readings_of
from hidronorma.rulebook.model import Rule
from hidronorma.starters.drafts import NO, YES
from hidronorma.text import Text, fold, quoted
from hidronorma.units.magnitudes import RATIO

NONE = Text("ninguno", "none")

_GROUPS = {"agua": "water", "agua_potable": "water", "drenaje": "drainage"}
_HINTS = {
    "date": Text("Fecha: 2025-03-31.", "A date: 2025-03-31."),
    "schedule": Text("Horas del día: 0-24, 22 a 6 o 4-10, 14-20.", "Hours: 0-24, 22 to 6 or 4-10, 14-20."),
    "reference": Text("El id de ese elemento.", "That element's id."),
    "model_file": Text("Archivo .inp, en la misma carpeta.", "An .inp file, in the same folder."),
}


def works_named(name: str) -> list[str]:
    """The keys of a kind of works, in either language, or of a whole group."""
    if (spec := Project.spec_for(name)) and spec.key in WORKS:
        return [spec.key]
    return [key for key in WORKS if GROUP_OF[key] == _GROUPS.get(fold(name), fold(name))]


def chosen_works(names: Sequence[str], books: Sequence[Rulebook]) -> list[str]:
    """With no names, water supply; or, for norms that say nothing of it, all that they rule."""
    if unknown := [name for name in names if not works_named(name)]:
        cause = Text("{w} no es un tipo de obra.", "{w} is not a kind of works.")
        spanish, english = ([spec.keys[language] for spec in WORKS.values()] for language in ("es", "en"))
        raise InputError(
            Problem(
                None, cause.format(w=quoted(n)), Text(suggestion(n, spanish).es, suggestion(n, english).en)
            )
            for n in unknown
        )
    chosen = {key for name in names for key in works_named(name)}
    if not chosen:
        ruled = {key for book in books for keys in book.pack.works.values() for key in keys}
        water = set(works_named("water"))
        chosen = water if ruled & water or not ruled else ruled
    return [key for key in WORKS if key in chosen]


def clauses(books: Sequence[Rulebook], works: Sequence[str], answered_by: str) -> list[Rule]:
    """The rules over these works that ask for `declared()` or for `judged()`."""
    return [
        rule
        for book in books
        for rule in book.pack.rules
        if not (of := book.pack.works[rule.for_each]) or set(of) & set(works)
        if any(f"{answered_by}(" in f"{r.require} {r.when} {r.let}" for r in readings_of(rule))
    ]


def options(spec: Spec, language: str) -> list[str]:
    if spec.choices:
        return [label[language] for label in spec.choices.labels.values()]
    return [YES[language], NO[language]] if spec.type == "flag" else []


def hint(spec: Spec, language: str) -> str:
    """How to fill in a field, apart from its unit and its options."""
    parts = [spec.help, _HINTS.get(spec.type)]
    if spec.required:
        parts.insert(0, Text("Obligatorio.", "Required."))
    if spec.magnitude == RATIO:
        parts.append(Text("Como 0.8 u 80 %.", "As 0.8 or 80 %."))
    if spec.is_stated:
        parts.append(
            Text("Opcional: su resultado, para cotejarlo.", "Optional: your result, to be compared.")
        )
    if spec.many:
        parts.append(Text("Si son varios, sepárelos con «;».", "Separate several with «;»."))
    return " ".join(" ".join(part[language].split()) for part in parts if part)
