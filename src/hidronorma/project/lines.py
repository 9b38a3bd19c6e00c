"""Conduction lines and feeder mains."""

from hidronorma.project.base import Kind
from hidronorma.project.choices import Choices
from hidronorma.project.conduit import Conduit
from hidronorma.project.fields import choice, identifier, quantity, rows
from hidronorma.project.valves import Valve
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, HEAD, LEVEL, VELOCITY

ROLES = Choices(conduction="conducción", feeder="alimentación")
DRIVES = Choices(pumped="bombeo", gravity="gravedad", mixed="mixta")


class Line(Conduit):
    KIND = Kind("line", Text("línea", "line"), Text("líneas", "lines"))

    id: str = identifier("línea")
    role: str | None = choice("función", ROLES)
    drive: str | None = choice("funcionamiento", DRIVES)
    flow: float | None = quantity("gasto de diseño | gasto | caudal", FLOW, en="design flow")
    static_lift: float | None = quantity("carga estática", HEAD, "any")
    pump_head: float | None = quantity("carga de bombeo", HEAD)
    start_level: float | None = quantity("cota inicial", LEVEL, "any")
    end_level: float | None = quantity("cota final", LEVEL, "any")
    valves: list[Valve] | None = rows("válvulas", Valve, expected=True)
    stated_velocity: float | None = quantity("velocidad", VELOCITY)
    stated_friction_loss: float | None = quantity("pérdida por fricción", HEAD, "non_negative")
