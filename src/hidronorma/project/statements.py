"""What people state about a project: declarations, reviews, authorisations and its approval."""

import datetime

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, day, text
from hidronorma.text import Text

ANSWERS = Choices(
    yes="sí | true | verdadero | cumple | complies",
    no="no | false | falso | no cumple",
    not_applicable="no aplica | n/a",
)
DECISIONS = Choices(
    passed="cumple | aprobado | aprobada | aprobar | aceptado | aceptada | aceptar | sí"
    " | pass | accept | accepted | approve | approved | complies | ok | yes | true",
    failed="no cumple | rechazado | rechazada | rechazar | no | fail | reject | rejected | false",
    not_applicable="no aplica | n/a",
)


class Statement(Model):
    """Something said of one clause, for all its elements or for those listed."""

    rule: str = text("regla | cláusula | clause | rule_id", required=True)
    elements: list[str] | None = text(
        "elementos | elemento | element",
        many=True,
        help=Text("Vacío: todos los elementos.", "Empty: every element."),
    )


class Declaration(Statement):
    KIND = Kind("declaration", Text("declaración", "declaration"), Text("declaraciones", "declarations"))

    answer: str | None = choice("respuesta | cumple | valor | value | declared | complies", ANSWERS)
    evidence: str | None = text(
        "evidencia | referencia | documento | reference | document",
        help=Text("Plano, oficio o capítulo donde consta.", "The drawing, letter or chapter that shows it."),
    )


class Review(Statement):
    KIND = Kind("review", Text("revisión", "review"), Text("revisiones", "reviews"))

    decision: str = choice(
        "decisión | dictamen | resultado | veredicto | verdict | result", DECISIONS, required=True
    )
    who: str = text(
        "revisó | quién | revisor | por | responsable | by | reviewer | reviewed_by", required=True
    )
    date: datetime.date = day("fecha", required=True)
    note: str | None = text("nota | comentario | motivo | notes | comment | reason")


class Authorization(Statement):
    KIND = Kind(
        "authorization", Text("autorización", "authorisation"), Text("autorizaciones", "authorisations")
    )

    authority: str = text("autoridad", required=True)
    document: str = text("documento | oficio", required=True)
    date: datetime.date = day("fecha", required=True)
    expiry: datetime.date | None = day(
        "vencimiento | vigencia | vence | caducidad | expires | expiry_date | expiration | valid_until"
    )


class Approval(Model):
    KIND = Kind("approval", Text("aprobación", "approval"), Text("aprobaciones", "approvals"))

    authority: str | None = text("autoridad")
    number: str | None = text("número | oficio | folio")
    date: datetime.date | None = day("fecha")
