"""The subdivision or condominium that the project serves."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import COUNT, LAND_AREA

USES = Choices(residential="habitacional", commercial="comercial", industrial="industrial", mixed="mixto")
REGIMES = Choices(
    subdivision="fraccionamiento", condominium="condominio", condominium_unit="unidad condominal"
)


class Development(Model):
    KIND = Kind("development", Text("desarrollo", "development"), Text("desarrollos", "developments"))

    use: str | None = choice("uso", USES)
    regime: str | None = choice("régimen", REGIMES)
    area: float | None = quantity("superficie | área", LAND_AREA)
    dwellings: float | None = quantity("viviendas", COUNT, "non_negative")
    lots: float | None = quantity("lotes", COUNT)
