"""What a line lists: the points of its profile, its fittings and the diameters compared for it."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, text
from hidronorma.project.valves import station_text
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    ANGLE,
    AREA,
    COUNT,
    HEAD,
    LENGTH,
    LEVEL,
    MONEY,
    NOMINAL_SIZE,
    NUMBER,
    PRESSURE,
    SMALL_LENGTH,
    VOLUME,
)

TERRAINS = Choices(flat="plano | pendiente suave", rugged="accidentado")
FITTING_KINDS = Choices(
    entrance=Text("entrada | entrada a ras | entrada con aristas agudas", "flush entrance"),
    projecting_entrance="entrada entrante | tubería entrante",
    rounded_entrance="entrada abocinada | entrada redondeada",
    exit="salida",
    bend="codo",
    mitre_bend="codo brusco",
    tee="te",
    contraction=Text("reducción brusca | contracción", "sudden contraction"),
    reducer="cono de reducción | reducción gradual",
    enlargement=Text("ampliación brusca | ensanchamiento", "sudden enlargement"),
    diffuser="cono de ampliación | ampliación gradual",
    gate_valve="válvula de compuerta",
    butterfly_valve="válvula de mariposa",
    ball_valve="válvula esférica",
    needle_valve="válvula de aguja",
    hollow_jet_valve="válvula de chorro divergente",
    check_valve="válvula de retención | válvula check",
    other="otro",
)


class ProfilePoint(Model):
    KIND = Kind(
        "profile_point",
        Text("punto del perfil", "profile point"),
        Text("puntos del perfil", "profile points"),
    )

    station: float = quantity("cadenamiento | estación", LENGTH, "non_negative", most=1e7, required=True)
    level: float | None = quantity(
        "cota | cota de tubería | elevación | elevation",
        LEVEL,
        "any",
        help=Text("La del eje del tubo.", "That of the pipe's axis."),
    )
    terrain: str | None = choice(
        "terreno",
        TERRAINS,
        help=Text(
            "El del tramo que sigue a este punto, si difiere del de la línea.",
            "That of the stretch after this point, where it differs from the line's.",
        ),
    )
    supplies_users: bool | None = flag(
        "abastece usuarios",
        help=Text(
            "Sí en un crucero del que se sirve a usuarios. Si falta, el punto no sirve a nadie.",
            "Yes at a junction that serves users. Left out, the point serves nobody.",
        ),
    )
    stated_pressure: float | None = quantity("presión | carga disponible", PRESSURE, "any")

    def caption(self) -> str | None:
        return None if self.station is None else station_text(self.station)


class Fitting(Model):
    KIND = Kind("line_fitting", Text("pieza especial", "fitting"), Text("piezas especiales", "fittings"))

    id: str | None = identifier("pieza", required=False)
    kind: str | None = choice("tipo", FITTING_KINDS)
    count: float | None = quantity("cantidad", COUNT, help=Text("Si falta, una.", "Left out, one."))
    station: float | None = quantity("cadenamiento | estación", LENGTH, "non_negative", most=1e7)
    angle: float | None = quantity(
        "ángulo | deflexión",
        ANGLE,
        most=3.1416,
        help=Text(
            "La deflexión de un codo o el ángulo de un cono.", "A bend's deflection or a cone's angle."
        ),
    )
    radius_ratio: float | None = quantity(
        "radio relativo | R/D",
        NUMBER,
        help=Text(
            "El radio de un codo o de una entrada abocinada entre el diámetro.",
            "The radius of a bend or of a rounded entrance over the diameter.",
        ),
    )
    inlet_diameter: float | None = quantity("diámetro de entrada", SMALL_LENGTH, most=10)
    outlet_diameter: float | None = quantity(
        "diámetro de salida",
        SMALL_LENGTH,
        most=10,
        help=Text(
            "Interior; k se aplica a la velocidad en él. Si falta, a la de la línea.",
            "Inner; k applies to the velocity in it. Left out, to the line's.",
        ),
    )
    k: float | None = quantity(
        "coeficiente de pérdida",
        NUMBER,
        "non_negative",
        en="loss coefficient",
        help=Text(
            "De una pieza. Si falta, se toma el de la norma.", "Of one piece. Left out, the norm's is used."
        ),
    )
    block_volume: float | None = quantity(
        "volumen del atraque", VOLUME, "non_negative", en="thrust block volume"
    )
    block_bearing_area: float | None = quantity(
        "área de apoyo del atraque",
        AREA,
        help=Text(
            "La cara que empuja contra terreno firme. Si falta, el atraque resiste solo por su peso.",
            "The face that bears on firm ground. Left out, the block resists by its weight alone.",
        ),
    )

    def caption(self) -> str | None:
        return self.id or (None if self.station is None else station_text(self.station))

    def problems(self) -> Iterator[Problem]:
        if self.inlet_diameter is None or self.outlet_diameter is None:
            return
        widens = self.outlet_diameter > self.inlet_diameter
        if self.kind in (("contraction", "reducer") if widens else ("enlargement", "diffuser")):
            yield Problem(
                self.origin.of("outlet_diameter"),
                Text(
                    "los diámetros de entrada y de salida contradicen el tipo de la pieza.",
                    "the inlet and outlet diameters contradict the kind of fitting.",
                ),
                Text("Escríbalos en el sentido del flujo.", "Write them in the direction of flow."),
            )


class Alternative(Model):
    KIND = Kind(
        "line_alternative",
        Text("alternativa de diámetro", "diameter alternative"),
        Text("alternativas de diámetro", "diameter alternatives"),
    )

    diameter: float = quantity("diámetro | diámetro nominal", NOMINAL_SIZE, most=10, required=True)
    pipe_class: str | None = text("clase", key="class")
    inner_diameter: float | None = quantity("diámetro interior", SMALL_LENGTH, most=10)
    installed_cost: float | None = quantity(
        "costo instalado | costo de tubería",
        MONEY,
        help=Text("La tubería de toda la línea y su colocación.", "The whole line's pipe and its laying."),
    )
    energy_cost: float | None = quantity(
        "costo de energía | valor presente de la energía",
        MONEY,
        "non_negative",
        help=Text(
            "A valor presente. Si falta, se calcula con la tarifa, la tasa y la eficiencia de la línea.",
            "As a present value. Left out, it comes from the line's energy price, rate and efficiency.",
        ),
    )
    stated_friction_loss: float | None = quantity("pérdida por fricción", HEAD, "non_negative")

    def caption(self) -> str | None:
        return None if self.diameter is None else f"{self.diameter * 1000:g} mm"
