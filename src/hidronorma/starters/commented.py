"""The YAML starter: every field with nothing after its colon, and a comment on how to fill it in."""

import json
import textwrap
from collections.abc import Iterator, Sequence

from hidronorma.project.base import Model
from hidronorma.project.fields import Spec
from hidronorma.project.project import FORMAT, Project
from hidronorma.project.works import WORKS
from hidronorma.rulebook.book import Rulebook
from hidronorma.starters.contents import clauses, hint, options
from hidronorma.starters.figures import usual_label
from hidronorma.text import Text

_WIDTH, _COMMENT_AT = 116, 40
_INTRODUCTION = Text(
    "Escriba cada dato después de los dos puntos, con su unidad: «longitud: 120 m». Lo que deje vacío se toma"
    " como no entregado. Para otro elemento de una lista, copie su bloque desde el guion. Una lista también"
    " puede ser una tabla («tramos: tramos.csv», «tramos: red.xlsx#Tramos») o «ninguno», si no hay elementos."
    " Después: hidronorma check {f} -o informe.html",
    "Write each value after the colon, with its unit: «length: 120 m». What you leave empty counts as not"
    " submitted. For another element of a list, copy its block from the dash. A list may also be a table"
    " («pipes: pipes.csv», «pipes: network.xlsx#Pipes») or «none», if there are no elements."
    " Then: hidronorma check {f} -o report.html",
)
_DECLARE = Text(
    "Responda sí, no o no aplica; o bien {respuesta: sí, evidencia: Plano 3}.",
    "Answer yes, no or not applicable; or else {answer: yes, evidence: Drawing 3}.",
)


def _comment(text: str, indent: str = "") -> list[str]:
    return [f"{indent}# {line}" for line in textwrap.wrap(text, _WIDTH - len(indent) - 2)]


def _line(start: str, remark: str) -> list[str]:
    lines = _comment(remark, " " * max(_COMMENT_AT, len(start) + 2))
    return [start + lines[0][len(start) :], *lines[1:]] if lines else [start]


def _field(spec: Spec, indent: str, language: str, within: tuple[Spec, ...] = ()) -> Iterator[str]:
    start = f"{indent}{spec.keys[language]}:"
    if spec.type in ("rows", "part"):
        yield from _line(start, hint(spec, language))
        yield from _element(spec.model, indent + "  ", language, spec.type == "rows", (*within, spec))
        return
    label = usual_label(spec.magnitude) if spec.magnitude and not spec.magnitude.bare else ""
    lead = f"[{label}]" if label else " | ".join(options(spec, language))
    yield from _line(start, (" " if label else ". ").join(filter(None, (lead, hint(spec, language)))))


def _element(
    model: type[Model], indent: str, language: str, listed: bool, within: tuple[Spec, ...]
) -> Iterator[str]:
    specs = sorted(model.specs().values(), key=lambda s: (s.name != "id", s.type in ("rows", "part")))
    inner = indent + "  " if listed else indent
    lines = [line for spec in specs if spec not in within for line in _field(spec, inner, language, within)]
    if listed:
        lines[0] = f"{indent}- {lines[0].lstrip()}"
    yield from lines


def write_yaml(
    works: Sequence[str], books: Sequence[Rulebook], language: str, file: str, schema: str
) -> bytes:
    """`file` is the name it will have, and `schema` that of the JSON Schema beside it."""
    specs = Project.specs()
    lines = [
        f"# yaml-language-server: $schema={schema}",
        *_comment(_INTRODUCTION.format(f=file)[language]),
        "",
    ]
    lines.append(f"{specs['format'].keys[language]}: {FORMAT}")
    lines.append(f"{specs['norms'].keys[language]}: {json.dumps([book.id for book in books])}")
    own = [spec for name, spec in specs.items() if name not in ("format", "norms", *WORKS)]
    for spec in [s for s in own if s.type not in ("rows", "part")]:
        lines += _field(spec, "", language)
    for spec in [*(WORKS[key] for key in works), *(s for s in own if s.type in ("rows", "part"))]:
        lines += ["", f"# ---- {spec.label[language].upper()} ----"]
        if spec.name != "declarations":
            lines += _field(spec, "", language)
            continue
        lines += _line(f"{spec.keys[language]}:", _DECLARE[language])
        for rule in clauses(books, works, "declared"):
            lines += _comment(
                f"§ {rule.source.section} {rule.title[language]}. {rule.summary[language]}", "  "
            )
            plain_key = rule.id[0].isalnum() and not rule.id.endswith(":")
            lines.append(f"  {rule.id if plain_key else json.dumps(rule.id)}:")
    return "\n".join([*lines, ""]).encode()
