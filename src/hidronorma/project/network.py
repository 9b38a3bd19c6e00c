"""The distribution network."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.conduit import FRICTIONS, Conduit
from hidronorma.project.fields import choice, identifier, quantity, reference, rows
from hidronorma.project.valves import Valve
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, LEVEL, PRESSURE, VELOCITY

DISTRIBUTIONS = Choices(gravity="gravedad", secondary_pumping="bombeo secundario | bombeo directo")
SOURCE_KINDS = Choices(
    connection="conexión | punto de conexión",
    tank="tanque",
    pump="bomba",
    reducing_valve="válvula reductora",
    fixed_head="carga fija",
)


class Node(Model):
    KIND = Kind("node", Text("crucero", "junction"), Text("cruceros", "junctions"))

    id: str = identifier("crucero | nudo | nodo | node")
    elevation: float | None = quantity("cota | cota de terreno | elevación", LEVEL, "any")
    demand: float | None = quantity("demanda | gasto | caudal | consumo", FLOW, "any")
    stated_pressure: float | None = quantity("presión | carga disponible", PRESSURE, "any")


class Pipe(Conduit):
    KIND = Kind("pipe", Text("tramo", "pipe"), Text("tramos", "pipes"))

    id: str = identifier("tramo | tubería | pipe")
    from_node: str = reference("de | desde | nudo inicial", "node", key="from", required=True)
    to_node: str = reference("a | hasta | nudo final", "node", key="to", required=True)
    stated_flow: float | None = quantity("gasto | caudal", FLOW, "any")
    stated_velocity: float | None = quantity("velocidad", VELOCITY, "any")


class Source(Model):
    KIND = Kind(
        "source", Text("entrada a la red", "network source"), Text("entradas a la red", "network sources")
    )

    node: str = reference("crucero | nudo | nodo", "node", required=True)
    kind: str | None = choice("tipo", SOURCE_KINDS)
    pressure: float | None = quantity("presión", PRESSURE, "non_negative")
    static_pressure: float | None = quantity("presión estática", PRESSURE, "non_negative")

    def caption(self) -> str:
        return self.node


class Network(Model):
    KIND = Kind("network", Text("red", "network"), Text("redes", "networks"))

    distribution: str | None = choice("distribución", DISTRIBUTIONS)
    friction: str | None = choice("fórmula de fricción | fricción", FRICTIONS, en="friction formula")
    sources: list[Source] | None = rows("entradas | fuentes", Source)
    nodes: list[Node] | None = rows("cruceros | nudos | nodos", Node, expected=True)
    pipes: list[Pipe] | None = rows("tramos | tuberías", Pipe, expected=True)
    valves: list[Valve] | None = rows("válvulas", Valve, expected=True)
