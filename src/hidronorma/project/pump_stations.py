"""Pumping stations and their pumps."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity, rows
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, RATIO

STATION_ROLES = Choices(
    primary="primario | primaria | bombeo primario",
    secondary="secundario | secundaria | bombeo secundario",
    booster="booster | refuerzo",
)
PUMP_ROLES = Choices(duty="servicio | en servicio | operación", standby="reserva | de reserva | respaldo")


class Pump(Model):
    KIND = Kind("station_pump", Text("bomba", "pump"), Text("bombas", "pumps"))

    id: str = identifier("bomba | equipo")
    role: str | None = choice("función", PUMP_ROLES)
    flow: float | None = quantity(
        "gasto | caudal",
        FLOW,
        help=Text(
            "El que da a la carga de diseño, con las demás bombas de servicio en marcha.",
            "What it delivers at the design head, with the other duty pumps running.",
        ),
    )


class PumpStation(Model):
    KIND = Kind(
        "pump_station",
        Text("estación de bombeo", "pumping station"),
        Text("estaciones de bombeo", "pumping stations"),
    )

    id: str = identifier("estación")
    role: str | None = choice(
        "función | tipo",
        STATION_ROLES,
        help=Text(
            "Primario: antes del tanque. Secundario: del tanque a la red. Booster: dentro de la red.",
            "Primary: upstream of the tank. Secondary: from the tank into the network. Booster: within it.",
        ),
    )
    demand_share: float | None = quantity(
        "parte de la demanda | porcentaje de la demanda",
        RATIO,
        most=1,
        en="share of the demand",
        help=Text(
            "La que pasa por ella: 100 % en cada una si están en serie. Sobra si es la única con su función.",
            "What passes through it: 100 % each when in series. Not needed for the only one of its role.",
        ),
    )
    pumps: list[Pump] | None = rows("bombas | equipos", Pump, expected=True)
