"""A building's fire reserve and hydrant network."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, reference, rows, text
from hidronorma.project.plumbing import DATUM, IndoorPipe, left_empty, out_of_order, unknown_nodes
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    AREA,
    COUNT,
    FLOW,
    LENGTH,
    NOMINAL_SIZE,
    PRESSURE,
    SMALL_LENGTH,
    VOLUME,
)

WALLS = Choices(
    type_m=Text("tipo M | M", "type M"),
    type_l=Text("tipo L | L", "type L"),
    type_k=Text("tipo K | K", "type K"),
    schedule_10="cédula 10 | céd. 10 | 10",
    schedule_40="cédula 40 | céd. 40 | 40",
    schedule_80="cédula 80 | céd. 80 | 80",
    other="otro | otra",
)
HYDRANT_VALVES = Choices(
    angle_gate="compuerta angular", angle_globe="globo angular", other="otra | compuerta recta | esfera"
)
VALVE_ENDS = Choices(threaded="roscada | roscados", flanged="bridada | bridados", other="otra | otros")


class FireZone(Model):
    KIND = Kind(
        "fire_zone", Text("zona de presión", "pressure zone"), Text("zonas de presión", "pressure zones")
    )

    id: str = identifier("zona")
    node: str | None = text(
        "nudo | nodo",
        help=Text(
            "La descarga de la bomba, tanque o reductora que la alimenta.",
            "The outlet of the pump, tank or reducing valve that feeds it.",
        ),
    )
    level: float | None = quantity("nivel | cota", LENGTH, "any", help=DATUM)
    pressure: float | None = quantity(
        "presión",
        PRESSURE,
        "non_negative",
        help=Text("En ese nudo, con el gasto de diseño.", "At that node, at the design flow."),
    )
    static_pressure: float | None = quantity(
        "presión a gasto nulo | presión estática",
        PRESSURE,
        "non_negative",
        help=Text("En ese nudo, con los hidrantes cerrados.", "At that node, with the hydrants shut."),
    )
    lowest_level: float | None = quantity("nivel más bajo de la tubería | nivel más bajo", LENGTH, "any")

    def problems(self) -> Iterator[Problem]:
        yield from out_of_order(self, "pressure", "static_pressure")


class FirePipe(IndoorPipe):
    KIND = Kind(
        "fire_pipe", Text("tramo contra incendio", "fire pipe"), Text("tramos contra incendio", "fire pipes")
    )

    wall: str | None = choice("tipo o cédula | cédula | tipo", WALLS, en="type or schedule")
    seamless: bool | None = flag("sin costura")


class FireHydrant(Model):
    KIND = Kind("fire_hydrant", Text("hidrante", "hose cabinet"), Text("hidrantes", "hose cabinets"))

    id: str = identifier("hidrante | gabinete")
    node: str | None = text("nudo | nodo")
    level: float | None = quantity("nivel | cota", LENGTH, "any")
    hose_radius: float | None = quantity("radio de cobertura | radio", LENGTH)
    valve: str | None = choice("válvula | tipo de válvula", HYDRANT_VALVES)
    valve_diameter: float | None = quantity("diámetro de la válvula | diámetro", NOMINAL_SIZE, most=1)
    valve_ends: str | None = choice("unión de la válvula | unión", VALVE_ENDS)
    valve_class: float | None = quantity("clase de la válvula | clase", PRESSURE)
    orifice: bool | None = flag("orificio calibrado | reductor de presión", en="calibrated orifice")
    stated_orifice_diameter: float | None = quantity("diámetro del orificio", SMALL_LENGTH, most=1)


class Facade(Model):
    KIND = Kind("facade", Text("fachada", "facade"), Text("fachadas", "facades"))

    id: str = identifier("fachada")
    length: float | None = quantity("longitud | largo", LENGTH)
    inlets: float | None = quantity("tomas siamesas", COUNT, "non_negative", en="siamese inlets")


class FireSystem(Model):
    KIND = Kind(
        "fire_system",
        Text("sistema contra incendio", "fire system"),
        Text("sistemas contra incendio", "fire systems"),
    )

    id: str = identifier("sistema")
    building: str | None = reference(
        "edificio",
        "building",
        help=Text(
            "Puede omitirse si el proyecto tiene un solo edificio, o ninguno.",
            "It may be left out if the project has one building, or none.",
        ),
    )
    built_area: float | None = quantity(
        "área construida | superficie construida",
        AREA,
        help=Text("Si se omite, la de su edificio.", "Left out, it is its building's."),
    )
    slab_and_wall_area: float | None = quantity(
        "área de losas y muros",
        AREA,
        help=Text("Suma de losas de techo y piso y de muros.", "Roof and floor slabs and walls, added up."),
    )
    reserve: float | None = quantity(
        "reserva | reserva contra incendio",
        VOLUME,
        "non_negative",
        help=Text(
            "La parte de las cisternas que es exclusiva para incendio.",
            "The part of the cisterns kept for fire alone.",
        ),
    )
    simultaneous_hydrants: float | None = quantity("hidrantes simultáneos", COUNT)
    design_flow: float | None = quantity("gasto de diseño | gasto", FLOW)
    facades: list[Facade] | None = rows("fachadas", Facade, expected=True)
    zones: list[FireZone] | None = rows("zonas | zonas de presión", FireZone, expected=True)
    pipes: list[FirePipe] | None = rows("tramos | tuberías", FirePipe, expected=True)
    hydrants: list[FireHydrant] | None = rows("hidrantes | gabinetes", FireHydrant, expected=True)

    def problems(self) -> Iterator[Problem]:
        for field in ("facades", "zones", "pipes"):
            yield from left_empty(self, field)
        yield from unknown_nodes(self.pipes, [*(self.zones or []), *(self.hydrants or [])], "node")
