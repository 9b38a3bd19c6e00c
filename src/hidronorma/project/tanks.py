"""Regulating tanks."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity, schedule
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, LEVEL, VOLUME
from hidronorma.units.schedule import Schedule

TANK_KINDS = Choices(surface="superficial", elevated="elevado", buried="enterrado")


class Tank(Model):
    KIND = Kind("tank", Text("tanque", "tank"), Text("tanques", "tanks"))

    id: str = identifier("tanque")
    kind: str | None = choice("tipo", TANK_KINDS)
    volume: float | None = quantity("volumen útil | volumen | capacidad", VOLUME, en="useful volume")
    emergency_volume: float | None = quantity("volumen de emergencia", VOLUME, "non_negative")
    floor_level: float | None = quantity("cota de plantilla | cota de fondo", LEVEL, "any")
    water_depth: float | None = quantity("tirante", LENGTH)
    supply_hours: Schedule | None = schedule("horario de suministro | horario de bombeo | horario")
