"""Conduction lines and feeder mains."""

from hidronorma.project.base import Kind
from hidronorma.project.choices import Choices
from hidronorma.project.conduit import FRICTIONS, Conduit
from hidronorma.project.fields import choice, flag, identifier, quantity, rows
from hidronorma.project.line_parts import TERRAINS, Alternative, Fitting, ProfilePoint
from hidronorma.project.valves import Valve
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    ANGLE,
    COUNT,
    FLOW,
    HEAD,
    HOURS,
    LENGTH,
    LEVEL,
    PERCENT,
    POWER,
    PRESSURE,
    RATIO,
    SLOPE,
    SMALL_LENGTH,
    VELOCITY,
    Magnitude,
)

ROLES = Choices(conduction="conducción | línea de conducción", feeder="alimentación | línea de alimentación")
DRIVES = Choices(
    pumped="bombeo | a bombeo | por bombeo",
    gravity="gravedad | a gravedad | por gravedad",
    mixed="mixta | combinada",
)

STRESS = Magnitude("kg/cm2")


class Line(Conduit):
    """One pipe of one size. A main that changes size or class, or breaks its pressure, is several lines."""

    KIND = Kind("line", Text("línea", "line"), Text("líneas", "lines"))

    id: str = identifier("línea")
    role: str | None = choice("función", ROLES)
    drive: str | None = choice("funcionamiento", DRIVES)
    flow: float | None = quantity("gasto de diseño | gasto | caudal", FLOW, en="design flow")
    demand_share: float | None = quantity(
        "parte de la demanda | porcentaje de la demanda | fracción de la demanda",
        RATIO,
        most=1,
        en="share of the demand",
        help=Text(
            "La que le toca si hay varias líneas de igual función: 100 % en cada una si están en serie.",
            "Its part, where there are several lines of one role: 100 % each when in series.",
        ),
    )
    friction: str | None = choice(
        "fórmula de fricción | fricción",
        FRICTIONS,
        en="friction formula",
        help=Text("Si falta, Manning.", "Left out, Manning."),
    )

    start_level: float | None = quantity(
        "cota inicial",
        LEVEL,
        "any",
        help=Text(
            "El nivel piezométrico mínimo en el origen; con bombeo, el del agua en la succión.",
            "The lowest piezometric level at the source; with pumping, that of the water at the suction.",
        ),
    )
    max_start_level: float | None = quantity(
        "cota inicial máxima",
        LEVEL,
        "any",
        en="highest start level",
        help=Text(
            "Rige la presión estática. Si falta, el nivel máximo del tanque que está a la cota "
            "inicial, o esta.",
            "It sets the static pressure. Left out, the top level of the tank at the start level, or "
            "that level.",
        ),
    )
    end_level: float | None = quantity(
        "cota final",
        LEVEL,
        "any",
        help=Text(
            "La del punto de entrega; en un tanque, la de la descarga o la del agua, la mayor.",
            "That of the point of delivery; at a tank, the outlet's or the water's, whichever is higher.",
        ),
    )
    static_lift: float | None = quantity(
        "carga estática",
        HEAD,
        "any",
        help=Text(
            "La cota final menos la inicial: negativa si la línea baja.",
            "The end level minus the start level: negative for a line that falls.",
        ),
    )
    delivery_pressure: float | None = quantity(
        "presión de entrega",
        PRESSURE,
        "non_negative",
        help=Text(
            "La que se requiere sobre la cota final. Si falta, la descarga es libre.",
            "That required above the end level. Left out, the line discharges freely.",
        ),
    )
    pump_head: float | None = quantity("carga de bombeo | carga dinámica total | CDT", HEAD)
    pump_power: float | None = quantity("potencia de bombeo | potencia", POWER)
    pump_efficiency: float | None = quantity("eficiencia de bombeo | eficiencia", RATIO, most=1)

    start_station: float | None = quantity(
        "cadenamiento inicial",
        LENGTH,
        "non_negative",
        most=1e7,
        help=Text(
            "Si falta, 0+000. Si la línea continúa a otra, el final de esa.",
            "Left out, 0+000. If the line continues another, the end of that one.",
        ),
    )
    terrain: str | None = choice("terreno | topografía", TERRAINS)
    profile: list[ProfilePoint] | None = rows(
        "perfil",
        ProfilePoint,
        expected=True,
        help=Text(
            "De un extremo al otro, con cada punto alto y bajo y cada crucero que sirve a usuarios.",
            "From end to end, with every high and low point and every junction that serves users.",
        ),
    )
    valves: list[Valve] | None = rows("válvulas", Valve, expected=True)
    fittings: list[Fitting] | None = rows(
        "piezas especiales | accesorios",
        Fitting,
        expected=True,
        help=Text(
            "Si faltan, no se cuentan pérdidas locales. Escriba [] si la línea no tiene.",
            "Left out, no local losses are counted. Write [] if the line has none.",
        ),
    )

    design_slope: float | None = quantity(
        "pendiente hidráulica de diseño",
        SLOPE,
        help=Text(
            "La pérdida por metro con que se dimensiona por Manning. Por gravedad, si falta, es la "
            "disponible.",
            "The loss per metre for sizing by Manning. By gravity, left out, it is that available.",
        ),
    )
    alternatives: list[Alternative] | None = rows(
        "alternativas",
        Alternative,
        help=Text(
            "Los diámetros comparados, incluido el elegido.", "The diameters compared, the chosen one too."
        ),
    )
    energy_price: float | None = quantity("tarifa eléctrica | precio de la energía", Magnitude("$/kWh"))
    discount_rate: float | None = quantity(
        "tasa de descuento", PERCENT, "non_negative", most=1, help=Text("Anual y real.", "Yearly and real.")
    )
    pumping_hours: float | None = quantity(
        "horas de bombeo al día | horas de bombeo",
        HOURS,
        most=86400,
        en="pumping hours a day",
        help=Text(
            "Si faltan, el gasto de diseño se revisa con el horario de los tanques.",
            "Left out, the design flow is checked against the tanks' schedule.",
        ),
    )

    service_connections: float | None = quantity("tomas domiciliarias | tomas", COUNT, "non_negative")
    between_properties: bool | None = flag("pasa entre predios", en="runs between properties")
    corridor_width: float | None = quantity(
        "ancho del pasillo de servicio | ancho del pasillo", LENGTH, "non_negative"
    )
    corridor_side: float | None = quantity(
        "ancho a cada lado",
        LENGTH,
        "non_negative",
        en="corridor width on each side",
        help=Text(
            "De la línea a la orilla más cercana del pasillo.", "From the line to the corridor's nearer edge."
        ),
    )

    wall_thickness: float | None = quantity("espesor", SMALL_LENGTH, most=1)
    elastic_modulus: float | None = quantity("módulo de elasticidad", STRESS)
    trench_width: float | None = quantity("ancho de zanja", LENGTH)
    trench_depth: float | None = quantity("profundidad de zanja", LENGTH)
    soil_friction_angle: float | None = quantity(
        "ángulo de fricción",
        ANGLE,
        most=1.05,
        help=Text("Entre los atraques y el terreno.", "Between thrust blocks and the ground."),
    )
    soil_bearing_capacity: float | None = quantity("capacidad de carga del terreno", STRESS)
    drain_time: float | None = quantity("tiempo de vaciado", HOURS)

    stated_velocity: float | None = quantity("velocidad", VELOCITY)
    stated_friction_loss: float | None = quantity("pérdida por fricción", HEAD, "non_negative")
    stated_local_loss: float | None = quantity(
        "pérdidas locales | pérdidas secundarias", HEAD, "non_negative"
    )
    stated_total_head: float | None = quantity("carga total", HEAD)
    stated_end_pressure: float | None = quantity("presión final | carga disponible", PRESSURE, "any")
    stated_theoretical_diameter: float | None = quantity("diámetro teórico", SMALL_LENGTH, most=10)
