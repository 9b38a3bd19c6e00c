"""The subdivision or condominium that the project serves."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, rows
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    COUNT,
    HEAD,
    HOURS,
    LAND_AREA,
    NOMINAL_SIZE,
    PEOPLE,
    SMALL_LENGTH,
    Magnitude,
)

USES = Choices(residential="habitacional", commercial="comercial", industrial="industrial", mixed="mixto")
REGIMES = Choices(
    subdivision="fraccionamiento", condominium="condominio", condominium_unit="unidad condominal"
)
METER_PLACES = Choices(
    valve_box="en caja de válvulas | caja de válvulas",
    pavement="en banqueta | banqueta",
    elsewhere="en otro sitio",
    none="ninguno | no",
)
PREMISES = Choices(
    social_housing="interés social | vivienda de interés social | popular",
    residential_housing=Text("residencial | vivienda residencial", "residential-class housing"),
    other_housing="otra vivienda | vivienda media",
    commercial="comercial | no habitacional",
)


class Stage(Model):
    KIND = Kind("development_stage", Text("etapa", "stage"), Text("etapas", "stages"))

    id: str = identifier("etapa")
    dwellings: float | None = quantity("viviendas", COUNT, "non_negative")
    lots: float | None = quantity("lotes", COUNT)


class ServiceConnection(Model):
    KIND = Kind(
        "service_connection",
        Text("toma domiciliaria", "service connection"),
        Text("tomas domiciliarias", "service connections"),
    )

    id: str = identifier("toma")
    premises: str | None = choice("tipo | uso", PREMISES)
    bathrooms: float | None = quantity("baños completos | baños", COUNT, "non_negative", en="full bathrooms")
    per_lot: float | None = quantity("tomas por lote", COUNT, "non_negative", en="connections per lot")
    diameter: float | None = quantity("diámetro | diámetro nominal", NOMINAL_SIZE)
    inner_diameter: float | None = quantity(
        "diámetro interior",
        SMALL_LENGTH,
        help=Text("Si se omite, se juzga el diámetro nominal.", "Left out, the nominal size is judged."),
    )


class Development(Model):
    KIND = Kind("development", Text("desarrollo", "development"), Text("desarrollos", "developments"))

    use: str | None = choice("uso", USES)
    regime: str | None = choice("régimen", REGIMES)
    area: float | None = quantity("superficie | área", LAND_AREA)
    saleable_area: float | None = quantity(
        "superficie vendible | área vendible",
        LAND_AREA,
        help=Text(
            "La de los lotes, sin vialidades ni donaciones.",
            "That of the lots, without streets or land ceded.",
        ),
    )
    dwellings: float | None = quantity(
        "viviendas | casas",
        COUNT,
        "non_negative",
        help=Text("Las que cuenta la población de proyecto.", "Those that the design population counts."),
    )
    lots: float | None = quantity("lotes", COUNT)
    stages: list[Stage] | None = rows(
        "etapas",
        Stage,
        help=Text(
            "Todas, incluidas las futuras. Escriba «ninguno» si se construye de una vez.",
            "All of them, future ones included. Write «none» if it is built at once.",
        ),
    )
    business_lots: float | None = quantity(
        "lotes no habitacionales | lotes comerciales | lotes industriales",
        COUNT,
        "non_negative",
        help=Text("Solo en un desarrollo mixto.", "Only in a mixed development."),
    )
    workers_per_lot: float | None = quantity(
        "trabajadores por lote | empleados por lote",
        PEOPLE,
        "non_negative",
        help=Text("Obreros y empleados de un turno.", "Workers and employees in one shift."),
    )
    shifts: float | None = quantity("turnos", COUNT)
    authorized_density: float | None = quantity(
        "densidad autorizada",
        Magnitude("hab/ha"),
        help=Text("La del dictamen de uso de suelo.", "That of the land-use permit."),
    )
    authorized_per_lot: float | None = quantity(
        "habitantes autorizados por lote",
        PEOPLE,
        en="authorized inhabitants per lot",
        help=Text("Si el uso de suelo da así la densidad.", "If the land-use permit gives density that way."),
    )
    authorized_population: float | None = quantity(
        "población autorizada",
        PEOPLE,
        help=Text(
            "Si el uso de suelo la fija; prevalece sobre la densidad.",
            "If the land-use permit sets it; it overrides the density.",
        ),
    )
    bulk_meter: str | None = choice(
        "macromedidor",
        METER_PLACES,
        help=Text(
            "Dónde está. «En banqueta» es fuera del predio.",
            "Where it is. «Pavement» is outside the property.",
        ),
    )
    service_hours: float | None = quantity(
        "horas de servicio",
        HOURS,
        most=86_400,
        help=Text(
            "Horas al día en que la red tiene agua.", "Hours a day during which the network has water."
        ),
    )
    second_storey_head: float | None = quantity(
        "carga para el segundo nivel | altura del segundo nivel",
        HEAD,
        en="head for the second storey",
        help=Text(
            "Carga sobre la calle con la que el agua llega a las salidas del segundo nivel.",
            "Head above the street with which water reaches the second storey's outlets.",
        ),
    )
    cisterns: bool | None = flag("cisternas", help=Text("Las viviendas las tienen.", "Dwellings have them."))
    roof_tanks: bool | None = flag("tinacos", help=Text("Las viviendas los tienen.", "Dwellings have them."))
    service_connections: list[ServiceConnection] | None = rows(
        "tomas domiciliarias | tomas",
        ServiceConnection,
        expected=True,
        help=Text(
            "Basta un renglón por cada tipo de toma.", "One row for each type of connection is enough."
        ),
    )
