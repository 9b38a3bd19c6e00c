"""The elements of a distribution network."""

from collections.abc import Iterator
from itertools import pairwise

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.conduit import Conduit
from hidronorma.project.fields import choice, flag, identifier, quantity, reference, rows
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import (
    COUNT,
    FLOW,
    HEAD,
    LENGTH,
    LEVEL,
    NUMBER,
    PRESSURE,
    SMALL_LENGTH,
    VELOCITY,
    Magnitude,
)

COORDINATE = Magnitude("m", bare=True)
_WIDEST_BORE = 1.6  # Times the nominal size; no pipe on sale comes near it.

SOURCE_KINDS = Choices(
    connection="conexión | punto de conexión",
    tank="tanque",
    pump="bomba",
    reducing_valve="válvula reductora",
    fixed_head="carga fija",
)
PIPE_ROLES = Choices(primary="primaria | primario | principal", secondary="secundaria | secundario | relleno")
PIPE_STATUSES = Choices(
    open="abierto | abierta", closed="cerrado | cerrada", check_valve="retención | check | CV"
)
PIPE_SYSTEMS = Choices(
    awwa=Text("AWWA", "AWWA"),
    english="inglés | serie inglesa",
    metric="métrico | serie métrica",
    other="otro",
)
UTILITIES = Choices(
    sanitary_sewer="alcantarillado sanitario | drenaje sanitario | sanitario",
    treated_water="agua tratada",
    storm_sewer="drenaje pluvial | alcantarillado pluvial | pluvial",
    other="otra | otro | gas | electricidad | telefonía",
)


class Node(Model):
    KIND = Kind("node", Text("crucero", "junction"), Text("cruceros", "junctions"))

    id: str = identifier("crucero | nudo | nodo | node")
    elevation: float | None = quantity("cota | cota de terreno | elevación", LEVEL, "any")
    demand: float | None = quantity(
        "demanda | gasto | caudal | consumo",
        FLOW,
        "any",
        help=Text(
            "La de la hora de máximo consumo; negativa si es una aportación. Escriba 0 donde no hay consumo.",
            "That of the peak hour; negative for an inflow. Write 0 where nothing is drawn.",
        ),
    )
    lots: float | None = quantity(
        "lotes | viviendas | tomas",
        COUNT,
        "non_negative",
        help=Text("Para repartir el gasto de diseño por lotes.", "To share out the design flow by lots."),
    )
    serves_users: bool | None = flag(
        "da servicio | sirve a usuarios",
        help=Text(
            "«No» en succiones, salidas de tanque y aportaciones, donde no se exige presión de servicio.",
            "«No» at pump suctions, tank outlets and inflows, where no service pressure is required.",
        ),
    )
    x: float | None = quantity("x | coordenada x | este", COORDINATE, "any")
    y: float | None = quantity("y | coordenada y | norte", COORDINATE, "any")
    stated_pressure: float | None = quantity("presión | carga disponible", PRESSURE, "any")
    stated_head: float | None = quantity("cota piezométrica", LEVEL, "any", en="piezometric level")


class Pipe(Conduit):
    KIND = Kind("pipe", Text("tramo", "pipe"), Text("tramos", "pipes"))

    id: str = identifier("tramo | tubería | pipe")
    from_node: str = reference("de | desde | nudo inicial", "node", key="from", required=True)
    to_node: str = reference("a | hasta | nudo final", "node", key="to", required=True)
    role: str | None = choice("jerarquía | tipo de red", PIPE_ROLES)
    status: str | None = choice(
        "estado de operación | estado",
        PIPE_STATUSES,
        help=Text(
            "Abierto, si se omite. Con retención, el agua solo pasa del crucero inicial al final.",
            "Open if left out. With a check valve, water only passes from the first junction to the second.",
        ),
    )
    minor_loss: float | None = quantity(
        "coeficiente de pérdidas locales | pérdidas menores | K",
        NUMBER,
        "non_negative",
        en="local-loss coefficient",
        help=Text("Suma de las K del tramo; cero si se omite.", "The pipe's K added up; zero if left out."),
    )
    system: str | None = choice("sistema | serie", PIPE_SYSTEMS, en="dimensional system")
    commercial_size: bool | None = flag(
        "diámetro comercial",
        help=Text(
            "Solo hace falta si el diámetro no es de las series usuales.",
            "Only needed where the diameter is not of the usual series.",
        ),
    )
    accumulated_length: float | None = quantity(
        "longitud acumulada",
        LENGTH,
        help=Text(
            "La propia más la tributaria, para el primer tanteo. En los ramales abiertos se calcula.",
            "Its own plus the tributary length, for the first trial. On open branches it is computed.",
        ),
    )
    stated_flow: float | None = quantity(
        "gasto | caudal",
        FLOW,
        "any",
        help=Text(
            "Positivo del crucero inicial al final; negativo en sentido contrario.",
            "Positive from the first junction to the second; negative the other way.",
        ),
    )
    stated_velocity: float | None = quantity("velocidad", VELOCITY, "any")
    stated_friction_loss: float | None = quantity("pérdida por fricción | pérdida | hf", HEAD, "any")
    stated_trial_flow: float | None = quantity("gasto de primer tanteo | gasto inicial | Q1", FLOW, "any")
    stated_trial_diameter: float | None = quantity(
        "diámetro de primer tanteo | diámetro teórico",
        SMALL_LENGTH,
        most=10,
        help=Text("Antes de ajustarlo a uno comercial.", "Before it is rounded to a commercial size."),
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from _same_ends(self, self.from_node, self.to_node)
        if self.diameter and (self.inner_diameter or 0) > _WIDEST_BORE * self.diameter:
            yield Problem(
                self.origin.of("inner_diameter"),
                Text(
                    "el diámetro interior del tramo {p} es mucho mayor que el nominal.",
                    "the bore of pipe {p} is far larger than its nominal size.",
                ).format(p=quoted(self.id)),
                Text("Revise ambas cifras y sus unidades.", "Check both figures and their units."),
            )


class Source(Model):
    KIND = Kind(
        "source", Text("entrada a la red", "network source"), Text("entradas a la red", "network sources")
    )

    node: str = reference("crucero | nudo | nodo", "node", required=True)
    kind: str | None = choice(
        "tipo",
        SOURCE_KINDS,
        help=Text(
            "Si se omite, es una conexión, o un tanque cuando se dan sus niveles o su nombre.",
            "If left out it is a connection, or a tank where its levels or its name are given.",
        ),
    )
    pressure: float | None = quantity(
        "presión",
        PRESSURE,
        "non_negative",
        help=Text("En la hora de máximo consumo.", "In the peak hour."),
    )
    static_pressure: float | None = quantity(
        "presión estática",
        PRESSURE,
        "non_negative",
        help=Text(
            "La máxima de una conexión o una bomba, sin consumo.",
            "The greatest of a connection or a pump, with no demand.",
        ),
    )
    tank: str | None = reference(
        "tanque",
        "tank",
        help=Text("El tanque del proyecto que da los niveles.", "The project's tank that gives the levels."),
    )
    floor_level: float | None = quantity("cota de plantilla | cota de fondo", LEVEL, "any")
    water_depth: float | None = quantity("tirante", LENGTH)

    def caption(self) -> str:
        return self.node

    @property
    def is_tank(self) -> bool:
        described = any(value is not None for value in (self.tank, self.floor_level, self.water_depth))
        return self.kind == "tank" or (self.kind is None and described)

    def problems(self) -> Iterator[Problem]:
        unused = ["pressure", "static_pressure"] if self.is_tank else ["floor_level", "water_depth"]
        if self.kind in ("reducing_valve", "fixed_head") and self.static_pressure != self.pressure:
            unused.append("static_pressure")
        for name in (name for name in unused if getattr(self, name) is not None):
            yield Problem(
                self.origin.of(name),
                Text(
                    "«{k}» no corresponde a este tipo de entrada.", "«{k}» does not fit this kind of source."
                ).format(k=self.specs()[name].keys),
                Text(
                    "Un tanque lleva cota de plantilla y tirante; una conexión o una bomba, presión y presión"
                    " estática; una válvula reductora o una carga fija, solo presión.",
                    "A tank takes a floor level and a water depth; a connection or a pump, a pressure and a"
                    " static pressure; a reducing valve or a fixed head, only a pressure.",
                ),
            )
        if (
            self.pressure
            and self.static_pressure is not None
            and self.static_pressure < self.pressure * (1 - 1e-9)
        ):
            yield Problem(
                self.origin.of("static_pressure"),
                Text(
                    "la presión estática es menor que la de la hora de máximo consumo.",
                    "the static pressure is below that of the peak hour.",
                ),
                Text("Revise si están intercambiadas.", "Check whether they are swapped."),
            )


class CurvePoint(Model):
    KIND = Kind(
        "booster_point",
        Text("punto de la curva de la bomba", "pump curve point"),
        Text("puntos de la curva de la bomba", "pump curve points"),
    )

    flow: float = quantity("gasto | caudal", FLOW, "non_negative", required=True)
    head: float = quantity("carga", HEAD, "non_negative", required=True)


class Booster(Model):
    KIND = Kind("booster", Text("bomba de la red", "network pump"), Text("bombas de la red", "network pumps"))

    id: str = identifier("bomba")
    from_node: str = reference("de | succión", "node", key="from", required=True)
    to_node: str = reference("a | descarga", "node", key="to", required=True)
    head: float | None = quantity(
        "carga",
        HEAD,
        help=Text(
            "La que agrega con cualquier gasto. Si varía con el gasto, dé la curva en su lugar.",
            "What it adds at any flow. If that varies with the flow, give the curve instead.",
        ),
    )
    curve: list[CurvePoint] | None = rows(
        "curva", CurvePoint, help=Text("Un solo punto es el de diseño.", "A single point is the duty point.")
    )

    def problems(self) -> Iterator[Problem]:
        yield from _same_ends(self, self.from_node, self.to_node)
        points = sorted((point.flow, point.head) for point in self.curve or [])
        if points and self.head is not None:
            yield Problem(
                self.origin.of("head"),
                Text("la bomba tiene carga fija y curva.", "the pump has both a fixed head and a curve."),
                Text("Deje solo una.", "Keep only one."),
            )
        rises = any(b[0] == a[0] or b[1] >= a[1] for a, b in pairwise(points))
        if rises or (len(points) == 1 and 0 in points[0]):
            yield Problem(
                self.origin.of("curve"),
                Text("la curva de la bomba no es posible.", "the pump's curve is not possible."),
                Text("La carga debe bajar al crecer el gasto.", "The head must fall as the flow rises."),
            )


class Crossing(Model):
    KIND = Kind(
        "utility_crossing",
        Text("cruce con otra instalación", "utility crossing"),
        Text("cruces con otras instalaciones", "utility crossings"),
    )

    id: str | None = identifier("cruce", required=False)
    utility: str | None = choice("instalación | tipo", UTILITIES)
    utility_level: float | None = quantity(
        "cota de la instalación", LEVEL, "any", help=Text("La de su lomo.", "That of its crown.")
    )
    water_level: float | None = quantity(
        "cota del agua potable | cota de la tubería",
        LEVEL,
        "any",
        en="water pipe level",
        help=Text("La de su plantilla.", "That of its invert."),
    )


def _same_ends(link: Model, start: str, end: str) -> Iterator[Problem]:
    if start == end:
        yield Problem(
            link.origin.of("to_node"),
            Text("{k} {i} empieza y termina en {n}.", "{k} {i} starts and ends at {n}.").format(
                k=link.KIND.one, i=quoted(link.caption() or ""), n=quoted(start)
            ),
            Text("Corrija uno de sus dos cruceros.", "Correct one of its two junctions."),
        )
