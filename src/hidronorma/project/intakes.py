"""The intakes of dams and of diversion weirs."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.dams import TUNNEL_SHAPES
from hidronorma.project.fields import choice, flag, identifier, quantity, reference, rows
from hidronorma.project.pools import not_above
from hidronorma.text import Text
from hidronorma.units.magnitudes import ANGLE, AREA, HEAD, LARGE_FLOW, LENGTH, LEVEL, NUMBER, SLOPE

USES = Choices(
    irrigation="riego",
    water_supply="agua potable | doméstico | municipal",
    other="otro",
)
TRANSITION_KINDS = Choices(
    rectangular_circular=Text("rectangular a circular | circular a rectangular", "rectangular to circular"),
    other="otra",
)
BEND_KINDS = Choices(curve="curva | curva horizontal | curva vertical", vertical_elbow="codo vertical")

_NONE = Text("[] si no hay.", "[] if there are none.")
_OTHER_SHAPES = Text(
    "Solo para secciones que no son circulares ni rectangulares.",
    "Only for sections that are neither circular nor rectangular.",
)


class Inlet(Model):
    KIND = Kind(
        "intake_inlet",
        Text("entrada de la toma", "intake inlet"),
        Text("entradas de la toma", "intake inlets"),
    )

    id: str | None = identifier("entrada", required=False)
    level: float | None = quantity("cota | elevación", LEVEL, "any")
    capacity: float | None = quantity(
        "capacidad",
        LARGE_FLOW,
        help=Text(
            "Con las demás cerradas y su carga mínima. La de la más baja se calcula.",
            "With the others shut, at its minimum head. The lowest one's is calculated.",
        ),
    )


class Fitting(Model):
    id: str | None = identifier(required=False)
    after_control: bool | None = flag(
        "después del control",
        help=Text(
            "Si está aguas abajo de la compuerta o válvula de servicio. Si se omite, su pérdida cuenta.",
            "Whether it is downstream of the service gate or valve. Left out, its loss counts.",
        ),
    )
    stated_loss: float | None = quantity("pérdida", HEAD, "non_negative")


class Transition(Fitting):
    KIND = Kind(
        "intake_transition",
        Text("transición de la toma", "intake transition"),
        Text("transiciones de la toma", "intake transitions"),
    )

    kind: str | None = choice("tipo", TRANSITION_KINDS)
    length: float | None = quantity("longitud", LENGTH)
    width: float | None = quantity(
        "ancho", LENGTH, help=Text("Del extremo rectangular.", "Of the rectangular end.")
    )
    height: float | None = quantity(
        "alto", LENGTH, help=Text("Del extremo rectangular.", "Of the rectangular end.")
    )
    diameter: float | None = quantity(
        "diámetro", LENGTH, help=Text("Del extremo circular.", "Of the circular end.")
    )
    start_area: float | None = quantity(
        "área inicial", AREA, help=Text("Solo en las de otro tipo.", "Other kinds only.")
    )
    end_area: float | None = quantity(
        "área final", AREA, help=Text("Solo en las de otro tipo.", "Other kinds only.")
    )


class Bend(Fitting):
    KIND = Kind(
        "intake_bend",
        Text("cambio de dirección de la toma", "intake bend"),
        Text("cambios de dirección de la toma", "intake bends"),
    )

    kind: str | None = choice("tipo", BEND_KINDS)
    radius: float | None = quantity("radio", LENGTH)
    angle: float | None = quantity("ángulo | ángulo central", ANGLE)
    keeps_section: bool | None = flag("conserva la sección", en="keeps the conduit's section")
    loss_coefficient: float | None = quantity(
        "coeficiente de pérdida | K",
        NUMBER,
        "non_negative",
        help=Text("Para cuando la norma no da uno.", "For where the norm gives none."),
    )


class Intake(Model):
    KIND = Kind("intake", Text("obra de toma", "intake"), Text("obras de toma", "intakes"))

    id: str = identifier()
    dam: str | None = reference("presa | cortina", "dam")
    use: str | None = choice("uso", USES)
    flow: float | None = quantity("gasto de diseño | gasto", LARGE_FLOW, en="design flow")
    through_dam: bool | None = flag("atraviesa la cortina", en="passes through the dam")
    sill_level: float | None = quantity("cota del umbral | umbral", LEVEL, "any")
    axis_level: float | None = quantity(
        "cota del eje del conducto | cota del eje",
        LEVEL,
        "any",
        help=Text(
            "En la compuerta o válvula de servicio; si descarga ahogada, el nivel del agua en la descarga.",
            "At the service gate or valve; if it discharges drowned, the water level there.",
        ),
    )
    lowest_level: float | None = quantity(
        "nivel mínimo del agua",
        LEVEL,
        "any",
        help=Text(
            "Solo para usos distintos de riego y agua potable.",
            "Only for uses other than irrigation and supply.",
        ),
    )
    inlets: list[Inlet] | None = rows("entradas", Inlet)
    independent_inlets: bool | None = flag("entradas independientes")

    rack_area: float | None = quantity("área neta de rejillas", AREA, en="net rack area")
    empirical_rack_loss: float | None = quantity("pérdida empírica en rejillas", HEAD, "non_negative")
    entrance_coefficient: float | None = quantity("coeficiente de entrada", NUMBER, "non_negative", most=3)
    entrance_area: float | None = quantity("área de la entrada", AREA)
    gate_area: float | None = quantity("área del vano | área del vano de compuertas", AREA)
    gate_height: float | None = quantity("altura del vano", LENGTH)
    throttled: bool | None = flag(
        "opera con compuertas parcialmente abiertas | compuertas parcialmente abiertas"
    )
    gate_opening: float | None = quantity(
        "abertura de la compuerta | abertura",
        LENGTH,
        help=Text(
            "La abertura parcial que da el gasto de diseño con la carga máxima.",
            "The partial opening that gives the design flow at maximum head.",
        ),
    )
    vent_area: float | None = quantity(
        "área de ventilación", AREA, "non_negative", help=Text("0 si no hay.", "0 if there is none.")
    )
    air_flow: float | None = quantity("gasto de aire", LARGE_FLOW, "non_negative")

    shape: str | None = choice("sección del conducto | sección", TUNNEL_SHAPES)
    diameter: float | None = quantity(
        "diámetro o altura interior | diámetro | altura interior", LENGTH, most=30
    )
    width: float | None = quantity(
        "ancho interior", LENGTH, help=Text("Si es rectangular.", "If rectangular.")
    )
    area: float | None = quantity("área del conducto", AREA, help=_OTHER_SHAPES)
    perimeter: float | None = quantity("perímetro del conducto", LENGTH, help=_OTHER_SHAPES)
    depth: float | None = quantity("tirante máximo", LENGTH, help=_OTHER_SHAPES)
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.2, en="Manning n")
    pressure_length: float | None = quantity(
        "longitud a presión",
        LENGTH,
        "non_negative",
        help=Text(
            "De la entrada a la compuerta o válvula de servicio.", "From the entrance to the service control."
        ),
    )
    free_surface: bool | None = flag("funciona como canal", en="runs as a channel")
    slope: float | None = quantity("pendiente", SLOPE, "any")
    transitions: list[Transition] | None = rows("transiciones", Transition, expected=True, help=_NONE)
    bends: list[Bend] | None = rows("cambios de dirección | codos", Bend, expected=True, help=_NONE)
    valve_coefficient: float | None = quantity(
        "coeficiente de válvulas y compuertas",
        NUMBER,
        "non_negative",
        help=Text(
            "Suma de sus coeficientes de pérdida, referidos a la velocidad del conducto.",
            "The sum of their loss coefficients, on the conduit's velocity.",
        ),
    )
    outlet_area: float | None = quantity(
        "área de salida",
        AREA,
        help=Text(
            "Área efectiva del control de servicio, abierto.", "Effective area of the open service control."
        ),
    )
    outlet_works_level: float | None = quantity("cota de las estructuras de salida", LEVEL, "any")
    valve_level: float | None = quantity("cota de las válvulas", LEVEL, "any")
    valves_downstream: bool | None = flag("válvulas aguas abajo del arco")

    makes_jump: bool | None = flag("provoca salto hidráulico", en="makes a hydraulic jump")
    has_basin: bool | None = flag("tiene tanque amortiguador", en="has a stilling basin")
    basin_width: float | None = quantity("ancho del tanque amortiguador", LENGTH)
    basin_level: float | None = quantity("cota del piso del tanque", LEVEL, "any", en="basin floor level")
    basin_entry_depth: float | None = quantity(
        "tirante de llegada al tanque",
        LENGTH,
        help=Text(
            "Solo si se pierde carga entre el control y el tanque; con el gasto de diseño y la carga máxima.",
            "Only where head is lost between the control and the basin; at the design flow and maximum head.",
        ),
    )
    basin_tailwater: float | None = quantity("tirante aguas abajo sobre el piso del tanque", LENGTH)
    to_river: bool | None = flag("descarga al río", en="discharges to the river")
    discharge_width: float | None = quantity("plantilla de la descarga", LENGTH)
    discharge_side_slope: float | None = quantity("talud de la descarga", NUMBER, "non_negative")
    discharge_depth: float | None = quantity("tirante de la descarga", LENGTH)

    weir_level: float | None = quantity("cota de la cresta de la derivadora", LEVEL, "any")
    sluice_level: float | None = quantity("cota de plantilla del desarenador", LEVEL, "any")
    sluice_width: float | None = quantity("ancho del desarenador", LENGTH)
    sluice_slope: float | None = quantity("pendiente del desarenador", SLOPE)
    sluice_n: float | None = quantity("n del desarenador", NUMBER, most=0.2)
    sluice_flow: float | None = quantity("gasto del desarenador", LARGE_FLOW)

    stated_minimum_head: float | None = quantity("carga mínima", HEAD, "any")
    stated_rack_loss: float | None = quantity("pérdida en rejillas", HEAD, "non_negative")
    stated_entrance_loss: float | None = quantity("pérdida por entrada", HEAD, "non_negative")
    stated_friction_loss: float | None = quantity("pérdida por fricción", HEAD, "non_negative")
    stated_design_head: float | None = quantity("carga de diseño", HEAD)
    stated_contracted_depth: float | None = quantity("tirante contraído", LENGTH)

    def problems(self) -> Iterator[Problem]:
        yield from not_above(self, "gate_opening", "gate_height")
        yield from not_above(self, "sluice_level", "weir_level")
