"""Valves, on a line or in the network."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity, reference
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, NOMINAL_SIZE, PRESSURE

VALVE_KINDS = Choices(
    isolation="seccionamiento",
    air_release="expulsión de aire | eliminadora de aire",
    air_vacuum="admisión y expulsión de aire | VAEA",
    air_combined="aire combinada | combinada",
    drain="desagüe | desfogue",
    pressure_reducing="reductora de presión | VRP",
)


class Valve(Model):
    KIND = Kind("valve", Text("válvula", "valve"), Text("válvulas", "valves"))

    id: str | None = identifier("válvula", required=False)
    kind: str | None = choice("función", VALVE_KINDS)
    station: float | None = quantity("cadenamiento | estación", LENGTH, "non_negative")
    pipe: str | None = reference("tramo", "pipe")
    node: str | None = reference("crucero | nudo | nodo", "node")
    diameter: float | None = quantity("diámetro", NOMINAL_SIZE, most=10)
    setting: float | None = quantity("presión de ajuste", PRESSURE)
