"""The project: its own data, its works and what is stated about it."""

from collections.abc import Iterator
from functools import cache

from pydantic import ConfigDict

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.fields import Spec, part, quantity, rows, text
from hidronorma.project.statements import Approval, Authorization, Declaration, Review
from hidronorma.project.works import WORKS
from hidronorma.text import Text
from hidronorma.units.magnitudes import COUNT

FORMAT = 1


class Project(Model):
    """The works of `WORKS` that were submitted are extra attributes, under their keys."""

    model_config = ConfigDict(extra="allow")

    KIND = Kind("project", Text("proyecto", "project"), Text("proyectos", "projects"))

    format: float | None = quantity("formato", COUNT)
    name: str | None = text("nombre")
    location: str | None = text("ubicación")
    designer: str | None = text("proyectista")
    norms: list[str] | None = text("normas | norma | norm", many=True)
    approval: Approval | None = part("aprobación", Approval)
    declarations: list[Declaration] | None = rows("declaraciones", Declaration)
    reviews: list[Review] | None = rows("revisiones", Review)
    authorizations: list[Authorization] | None = rows("autorizaciones | authorisations", Authorization)

    @classmethod
    @cache
    def specs(cls) -> dict[str, Spec]:
        return super().specs() | WORKS

    def has(self, works: str) -> bool:
        return bool(getattr(self, works, None))

    def problems(self) -> Iterator[Problem]:
        if self.format is not None and self.format > FORMAT:
            yield Problem(
                self.origin.of("format"),
                Text(
                    "el archivo usa un formato más reciente que el de este programa.",
                    "the file's format is newer than this program's.",
                ),
                Text("Actualice hidronorma.", "Update hidronorma."),
            )
