"""Where the water comes from, with the intake and the treatment plant of each source."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, HOURS

SUPPLY_KINDS = Choices(
    well="pozo | pozo profundo",
    spring="manantial",
    surface_water="agua superficial | río | presa",
    connection="punto de conexión | conexión | red existente",
    other="otra | otro",
)


class SupplySource(Model):
    KIND = Kind(
        "supply_source",
        Text("fuente de abastecimiento", "supply source"),
        Text("fuentes de abastecimiento", "supply sources"),
    )

    id: str = identifier("fuente")
    kind: str | None = choice("tipo", SUPPLY_KINDS)
    available_flow: float | None = quantity(
        "gasto disponible | aforo | gasto autorizado",
        FLOW,
        "non_negative",
        help=Text(
            "El aforado, o el concedido en el punto de conexión.",
            "The tested yield, or the flow granted at the connection point.",
        ),
    )
    intake_flow: float | None = quantity(
        "gasto de la captación | gasto de captación | gasto de diseño", FLOW, en="intake design flow"
    )
    treatment_flow: float | None = quantity(
        "gasto de la potabilizadora",
        FLOW,
        en="treatment plant design flow",
        help=Text(
            "Si se omite, no hay planta. Reparta la capacidad de una planta común entre sus fuentes.",
            "Left out, there is no plant. Split a common plant's capacity among its sources.",
        ),
    )
    operating_hours: float | None = quantity(
        "horas de operación",
        HOURS,
        most=86_400,
        help=Text(
            "Horas al día. Si se omite, opera durante todo el horario de suministro a los tanques.",
            "Hours a day. Left out, it runs throughout the tanks' supply schedule.",
        ),
    )
