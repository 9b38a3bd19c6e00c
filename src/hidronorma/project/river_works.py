"""The checking or correction of a natural watercourse."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import PEOPLE, YEARS

SETTINGS = Choices(
    farmland=Text("zona agrícola sin infraestructura", "farmland without infrastructure"),
    farmland_with_infrastructure="zona agrícola con infraestructura",
    town="población | zona urbana | poblado",
    other="otro | otra",
)


class RiverWork(Model):
    KIND = Kind("river_work", Text("obra fluvial", "river work"), Text("obras fluviales", "river works"))

    id: str = identifier("obra | cauce")
    setting: str | None = choice(
        "entorno | zona",
        SETTINGS,
        help=Text(
            "Por dónde pasa el cauce. Cuenta la infraestructura que una avenida podría afectar.",
            "What the watercourse runs through. Infrastructure counts if a flood could affect it.",
        ),
    )
    population: float | None = quantity("población | habitantes", PEOPLE)
    return_period: float | None = quantity("periodo de retorno | Tr", YEARS)
