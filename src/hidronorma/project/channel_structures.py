"""Structures along a channel: transitions, bends, drops, chutes, meters and checks."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity, reference, text
from hidronorma.text import Text
from hidronorma.units.magnitudes import ANGLE, LENGTH, NUMBER, SLOPE

KINDS = Choices(
    transition="transición | expansión | contracción | ampliación | reducción",
    bend="curva | curva horizontal",
    vertical_curve="curva vertical",
    drop="caída",
    chute="rápida",
    flow_meter="aforador | estructura de aforo | medidor",
    check=Text("represa", "check structure"),
)
METERS = Choices(
    parshall=Text("Parshall | medidor Parshall | canal Parshall", "Parshall flume"),
    rectangular_weir=Text("vertedor rectangular de pared delgada | vertedor rectangular", "rectangular weir"),
    triangular_weir=Text("vertedor triangular de pared delgada | vertedor triangular", "triangular weir"),
    other="otro",
)


class ChannelStructure(Model):
    KIND = Kind(
        "channel_structure",
        Text("estructura de canal", "channel structure"),
        Text("estructuras de canal", "channel structures"),
    )

    id: str = identifier("estructura | structure")
    kind: str = choice("tipo", KINDS, required=True)
    channel: str | None = reference(
        "canal | canal aguas arriba",
        "channel",
        help=Text(
            "El tramo en que está, o el que llega a ella.", "The reach that it is on, or that leads to it."
        ),
    )
    downstream: str | None = reference(
        "canal aguas abajo",
        "channel",
        en="downstream channel",
        help=Text("El tramo que sale de una transición.", "The reach that leaves a transition."),
    )
    ramp: str | None = reference(
        "rampa | canal de la rápida",
        "channel",
        help=Text(
            "El tramo inclinado de una caída o rápida, descrito en la lista de canales.",
            "The sloping reach of a drop or chute, described in the list of channels.",
        ),
    )
    route: str | None = text(
        "eje",
        help=Text(
            "El eje al que se refiere el cadenamiento. Si ninguna caída lo indica, están todas en el mismo.",
            "The alignment that the station is measured on. If no drop names one, all are on the same.",
        ),
    )
    station: float | None = quantity("cadenamiento | estación", LENGTH, "any")
    length: float | None = quantity("longitud | largo | L", LENGTH)
    manning_n: float | None = quantity(
        "n de Manning | n",
        NUMBER,
        most=0.2,
        en="Manning n",
        help=Text(
            "Solo si la de una transición difiere de la de sus canales.",
            "Only where a transition's differs from its channels'.",
        ),
    )
    loss_coefficient: float | None = quantity(
        "coeficiente de pérdida | C",
        NUMBER,
        "non_negative",
        most=10,
        help=Text("Vacío: se calcula con el intervalo de la norma.", "Empty: the norm's range is used."),
    )
    bed_rise: float | None = quantity(
        "desnivel de plantilla",
        LENGTH,
        "any",
        help=Text(
            "Cota de plantilla al final de la transición menos la del inicio: negativo si baja.",
            "Bed level at the end of the transition less that at its start: negative where it falls.",
        ),
    )
    radius: float | None = quantity(
        "radio | radio de curvatura", LENGTH, help=Text("Al eje del canal.", "To the centreline.")
    )
    deflection: float | None = quantity("deflexión | ángulo", ANGLE, most=6.2832)
    slope: float | None = quantity(
        "pendiente | pendiente longitudinal",
        SLOPE,
        "any",
        most=10,
        help=Text("La de la plantilla a lo largo de la curva.", "The bed's, along the bend."),
    )
    cross_slope: float | None = quantity("pendiente transversal | peralte", SLOPE, "non_negative", most=10)
    fall: float | None = quantity(
        "desnivel del agua | altura de caída",
        LENGTH,
        help=Text(
            "Entre la superficie del agua antes y después de una caída o rápida.",
            "Between the water surfaces above and below a drop or chute.",
        ),
    )
    basin_width: float | None = quantity("plantilla del tanque | ancho del tanque amortiguador", LENGTH)
    meter: str | None = choice("tipo de aforador | aforador", METERS)

    stated_local_loss: float | None = quantity("pérdida local", LENGTH, "non_negative")
    stated_friction_loss: float | None = quantity("pérdida por fricción", LENGTH, "non_negative")
    stated_total_loss: float | None = quantity("pérdida total", LENGTH, "non_negative")

    def problems(self) -> Iterator[Problem]:
        for name in ("downstream", "ramp"):
            if self.channel is not None and getattr(self, name) == self.channel:
                cause = Text(
                    "estructura {s}: «{a}» es el mismo tramo que llega a ella.",
                    "structure {s}: «{a}» is the very reach that leads to it.",
                )
                yield Problem(
                    self.origin.of(name),
                    cause.format(s=self.id, a=self.specs()[name].label),
                    Text(
                        "Describa cada tramo por separado en la lista de canales.",
                        "Describe each reach separately in the list of channels.",
                    ),
                )
