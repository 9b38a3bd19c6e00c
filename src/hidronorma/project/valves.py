"""Valves, on a line or in the network."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, reference
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, LENGTH, NOMINAL_SIZE, PRESSURE

VALVE_KINDS = Choices(
    isolation="seccionamiento",
    air_release="expulsión de aire | eliminadora de aire",
    air_vacuum=Text("admisión y expulsión de aire | VAEA", "air and vacuum"),
    air_combined=Text("aire combinada | combinada", "combined air"),
    drain="desagüe | desfogue",
    pressure_reducing="reductora de presión | VRP",
    pressure_sustaining="sostenedora de presión",
    flow_control="reguladora de gasto | control de gasto",
    level_control="control de nivel | altitud | flotador",
    check="retención | no retorno",
    pump_control="control de bomba",
    surge_relief="alivio | aliviadora de presión | anticipadora de onda | contra golpe de ariete",
)
VALVE_TYPES = Choices(
    gate="compuerta", butterfly="mariposa", globe="globo", ball="esfera | bola", other="otro"
)
HOUSINGS = Choices(
    box="caja | caja de válvulas",
    telescopic_sleeve="registro telescópico",
    none="ninguno | enterrada | a la intemperie",
)
OUTLETS = Choices(
    storm_drain="dren pluvial | drenaje pluvial",
    roadway="vialidad | calle",
    sanitary_sewer="alcantarillado sanitario | drenaje sanitario",
    other="otro",
)


def station_text(station: float) -> str:
    """A distance along a line as engineers write it: 2135 m is `2+135`."""
    kilometres, centimetres = divmod(round(station * 100), 100_000)
    return f"{kilometres}+{centimetres / 100:06.2f}".removesuffix(".00")


class Valve(Model):
    KIND = Kind("valve", Text("válvula", "valve"), Text("válvulas", "valves"))

    id: str | None = identifier("válvula", required=False)
    kind: str | None = choice("función", VALVE_KINDS)
    type: str | None = choice("tipo | mecanismo", VALVE_TYPES)
    station: float | None = quantity("cadenamiento | estación", LENGTH, "non_negative", most=1e7)
    pipe: str | None = reference("tramo", "pipe")
    node: str | None = reference("crucero | nudo | nodo", "node")
    diameter: float | None = quantity(
        "diámetro",
        NOMINAL_SIZE,
        most=10,
        help=Text(
            "En una válvula de seccionamiento, si falta, se toma el de su línea o tramo.",
            "For an isolation valve, left out, it is that of its line or pipe.",
        ),
    )
    setting: float | None = quantity("presión de ajuste", PRESSURE)
    housing: str | None = choice("alojamiento", HOUSINGS)
    outlet: str | None = choice(
        "descarga", OUTLETS, help=Text("A dónde vacía un desagüe.", "Where a drain valve empties.")
    )
    bypass: bool | None = flag("válvula de paso | by-pass")
    air_capacity: float | None = quantity(
        "capacidad de aire",
        FLOW,
        help=Text(
            "Según el fabricante: lo menor entre lo que expulsa con 2 psi y lo que admite con 5 psi.",
            "From the maker: the lesser of what it expels at 2 psi and what it admits at 5 psi.",
        ),
    )
    release_capacity: float | None = quantity(
        "capacidad de venteo",
        FLOW,
        help=Text(
            "Según el fabricante: el aire que elimina el orificio pequeño a la presión de trabajo.",
            "From the maker: the air that the small orifice releases at working pressure.",
        ),
    )

    def caption(self) -> str | None:
        return self.id or (None if self.station is None else station_text(self.station))
