"""Spillways, from the approach to the return to the river."""

from collections.abc import Iterator
from itertools import pairwise

from hidronorma.problems import Problem
from hidronorma.project.base import Kind
from hidronorma.project.choices import Choices
from hidronorma.project.dams import DAM_MATERIALS, Named
from hidronorma.project.fields import choice, flag, quantity, reference, rows
from hidronorma.project.pools import not_above
from hidronorma.project.spillway_parts import (
    SIDE_SLOPE,
    ChuteCurve,
    ChuteStation,
    CrestAlternative,
    TailwaterPoint,
)
from hidronorma.text import Text
from hidronorma.units.magnitudes import ANGLE, COUNT, FORCE, LARGE_FLOW, LENGTH, LEVEL, NUMBER, SLOPE

SPILLWAY_KINDS = Choices(
    straight=Text("cresta recta | recto", "straight crest"),
    side_channel="canal lateral | lateral",
    fan="abanico",
    shaft="pozo o embudo | pozo | embudo",
    other="otro",
)
CONTROLS = Choices(
    free="libre | descarga libre | sin compuertas",
    radial_gates="compuertas radiales | radiales",
    other_gates="otras compuertas | compuertas deslizantes | compuertas planas",
    valves="válvulas",
)
LOCATIONS = Choices(
    on_dam="cortina | sobre la cortina | en la cortina",
    valley_side="ladera | margen | margen izquierda | margen derecha",
    saddle="puerto",
)
CREST_PLANS = Choices(straight="recta", polygonal="poligonal", curved="curva | circular")
DISCHARGES = Choices(
    chute="canal | canal de descarga | rápida",
    tunnel="túnel | conducto",
    direct="directa | al pie del cimacio",
)
SECTION_SHAPES = Choices(
    rectangular="rectangular", trapezoidal="trapecial | trapezoidal", circular="circular", other="otra"
)
TERMINALS = Choices(
    basin=Text("tanque amortiguador | tanque", "stilling basin"),
    ski_jump="salto de esquí | cubeta deflectora | deflector",
    other="otra | ninguna",
)
BASIN_MATERIALS = Choices(
    concrete="concreto | concreto reforzado | concreto armado",
    masonry="mampostería",
    other="otro | roca | enrocamiento | gaviones",
)
_NO_DAM = Text("Solo si su presa no está en el proyecto.", "Only where its dam is not in the project.")
_MOST_METRIC_COEFFICIENT = 2.5  # Beyond any real crest: a sign of a foot-second chart.
_GIVEN_TWICE = (
    ("flood_level", "reservoir"),
    ("dam_material", "dam"),
    ("dam_height", "dam"),
    ("tailwater_level", "tailwater"),
    ("crest_length", "crest_radius"),
)


class Spillway(Named):
    KIND = Kind("spillway", Text("vertedor", "spillway"), Text("vertedores", "spillways"))

    kind: str | None = choice("tipo", SPILLWAY_KINDS)
    control: str | None = choice("control", CONTROLS)
    location: str | None = choice("ubicación | apoyo", LOCATIONS)
    reservoir: str | None = reference("vaso | embalse", "reservoir")
    dam: str | None = reference("presa | cortina", "dam")
    dam_material: str | None = choice("material de la presa", DAM_MATERIALS, help=_NO_DAM)
    dam_height: float | None = quantity("altura de la presa", LENGTH, most=400, help=_NO_DAM)
    flood_level: float | None = quantity(
        "NAME | nivel de aguas máximas extraordinarias",
        LEVEL,
        "any",
        help=Text(
            "Solo si su vaso no está en el proyecto.", "Only where its reservoir is not in the project."
        ),
    )
    design_flow: float | None = quantity(
        "gasto de diseño | gasto",
        LARGE_FLOW,
        help=Text(
            "Con vaso puede omitirse: rige el mayor entre este y el del tránsito.",
            "With a reservoir it may be left out: the greater of this and the routed flow governs.",
        ),
    )

    crest_level: float | None = quantity("cota de la cresta | elevación de la cresta", LEVEL, "any")
    crest_length: float | None = quantity(
        "longitud de cresta | longitud efectiva",
        LENGTH,
        help=Text("Efectiva: sin pilas ni contracciones.", "Effective: net of piers and contractions."),
    )
    crest_radius: float | None = quantity("radio de la cresta del embudo | radio de la cresta | Rs", LENGTH)
    coefficient: float | None = quantity(
        "coeficiente de descarga | C | C0",
        NUMBER,
        most=4.5,
        en="discharge coefficient",
        help=Text(
            "C de Q = C·L·H^1.5, con la carga máxima y, si hay compuertas, del todo abiertas.",
            "C in Q = C·L·H^1.5, at the greatest head and with any gates fully open.",
        ),
    )
    design_head: float | None = quantity("carga de diseño | Hd", LENGTH, most=50)
    depressed: bool | None = flag("cimacio deprimido | deprimido", en="depressed crest")
    crest_plan: str | None = choice("forma de la cresta en planta | planta", CREST_PLANS)
    alternatives: list[CrestAlternative] | None = rows(
        "alternativas de cresta | alternativas", CrestAlternative
    )
    stated_capacity: float | None = quantity("gasto del embudo | capacidad", LARGE_FLOW, en="shaft discharge")
    approach_level: float | None = quantity("cota del canal de acceso", LEVEL, "any")
    approach_width: float | None = quantity(
        "ancho del canal de acceso",
        LENGTH,
        help=Text("Ancho medio de su sección más estrecha.", "Mean width of its narrowest section."),
    )

    collector_shape: str | None = choice("sección del colector", SECTION_SHAPES)
    collector_level: float | None = quantity("cota inicial del colector", LEVEL, "any")
    collector_slope: float | None = quantity("pendiente del colector", SLOPE, "non_negative")
    collector_width: float | None = quantity("ancho inicial del colector | ancho del colector", LENGTH)
    collector_end_width: float | None = quantity(
        "ancho final del colector",
        LENGTH,
        help=Text("Si se omite, no cambia.", "Left out, it does not change."),
    )
    collector_side_slope: float | None = quantity(
        "talud del colector", NUMBER, "non_negative", most=100, help=SIDE_SLOPE
    )
    stated_collector_depth: float | None = quantity("tirante inicial del colector", LENGTH)

    discharge: str | None = choice("descarga", DISCHARGES)
    chute_shape: str | None = choice("sección de la descarga | sección", SECTION_SHAPES)
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.2, en="Manning n")
    ogee_loss: float | None = quantity(
        "coeficiente de pérdida en el cimacio",
        NUMBER,
        "non_negative",
        most=1,
        help=Text(
            "Parte de la carga de velocidad al pie que se pierde desde el vaso. Si se omite, nada.",
            "Share of the velocity head at the toe that is lost from the pool. Left out, none.",
        ),
    )
    stations: list[ChuteStation] | None = rows(
        "perfil de la descarga | perfil | secciones",
        ChuteStation,
        expected=True,
        en="chute profile",
        help=Text(
            "Del pie del cimacio (en canal lateral y abanico, de la sección de control) a la estructura "
            "terminal, con cada cambio de pendiente o de sección.",
            "From the ogee's toe (the control section of a side-channel or fan spillway) to the terminal "
            "structure, with every change of slope or section.",
        ),
    )
    curves: list[ChuteCurve] | None = rows(
        "curvas de la descarga | curvas", ChuteCurve, expected=True, en="chute curves"
    )

    terminal: str | None = choice("estructura terminal | disipador", TERMINALS)
    floor_level: float | None = quantity(
        "cota del piso del tanque o cubeta | cota del piso del tanque | cota del fondo de la cubeta",
        LEVEL,
        "any",
    )
    floor_width: float | None = quantity(
        "ancho del tanque o cubeta | ancho del tanque | ancho de la cubeta", LENGTH
    )
    floor_side_slope: float | None = quantity(
        "talud del tanque o cubeta | talud del tanque | talud de la cubeta",
        NUMBER,
        "non_negative",
        most=100,
        help=Text("Si se omite, los muros son verticales.", "Left out, the walls are vertical."),
    )
    wall_height: float | None = quantity(
        "altura revestida de los muros | altura de los muros",
        LENGTH,
        help=Text("Sobre el piso del tanque o de la cubeta.", "Over the floor of the basin or bucket."),
    )
    basin_length: float | None = quantity("longitud del tanque", LENGTH)
    basin_material: str | None = choice("material del tanque", BASIN_MATERIALS)
    bucket_radius: float | None = quantity("radio de la cubeta", LENGTH)
    exit_angle: float | None = quantity("ángulo de salida", ANGLE, "non_negative", most=1.5)
    stated_jet_range: float | None = quantity("alcance del chorro", LENGTH)
    tailwater: list[TailwaterPoint] | None = rows(
        "curva del río | curva de gastos del río",
        TailwaterPoint,
        en="tailwater curve",
        help=Text(
            "Nivel aguas abajo, desde gasto nulo hasta el de diseño.",
            "The level downstream, from no flow to the design flow.",
        ),
    )
    tailwater_level: float | None = quantity(
        "nivel del río aguas abajo",
        LEVEL,
        "any",
        help=Text(
            "Con el gasto de diseño, si no se da la curva ni lo da la presa.",
            "At the design flow, where neither the curve nor the dam gives it.",
        ),
    )

    gate_count: float | None = quantity("número de compuertas", COUNT)
    gate_structure_width: float | None = quantity("ancho de la estructura de compuertas", LENGTH)
    gate_seat: float | None = quantity(
        "distancia de la cresta al apoyo de la compuerta | apoyo de la compuerta",
        LENGTH,
        "any",
        en="gate seat distance",
        help=Text("Horizontal; positiva aguas abajo.", "Horizontal; positive downstream."),
    )
    trunnion_level: float | None = quantity("cota de chumaceras y pasadores | cota del perno", LEVEL, "any")
    nappe_level: float | None = quantity(
        "nivel del chorro en las chumaceras",
        LEVEL,
        "any",
        en="jet level at the trunnions",
        help=Text("Con el gasto máximo.", "At the greatest flow."),
    )
    stoplog_weight: float | None = quantity("peso del módulo del obturador", FORCE)
    crane_capacity: float | None = quantity("capacidad de la grúa", FORCE)

    def problems(self) -> Iterator[Problem]:
        yield from not_above(self, "crest_level", "flood_level")
        for one, other in _GIVEN_TWICE:
            if getattr(self, one) is not None and getattr(self, other) not in (None, []):
                yield self._clash(one, other, Text("Deje solo uno de los dos.", "Keep only one of them."))
        check = Text("Revise ambos datos.", "Check both.")
        if self.kind not in (None, "shaft") and (self.coefficient or 0) > _MOST_METRIC_COEFFICIENT:
            yield Problem(
                self.origin.of("coefficient"),
                Text(
                    "el coeficiente de descarga es demasiado alto para metros y segundos.",
                    "the discharge coefficient is too high for metres and seconds.",
                ),
                Text("Si está en pies, multiplíquelo por 0.552.", "If it is in feet, multiply it by 0.552."),
            )
        if self.control == "free" and self.gate_count:
            yield self._clash("gate_count", "control", check)
        if self.discharge == "direct":
            if self.stations or self.kind in ("side_channel", "fan", "shaft"):
                yield self._clash("discharge", "stations" if self.stations else "kind", check)
        elif self.stations is not None and len(self.stations) < 2:
            yield Problem(
                self.origin.of("stations"),
                Text("el perfil tiene menos de dos secciones.", "the profile has fewer than two stations."),
                Text("Dé al menos la inicial y la final.", "Give at least the first and the last."),
            )
        roofed = any(station.diameter for station in self.stations or [])
        if roofed and self.discharge == "chute" and self.chute_shape != "circular":
            yield self._clash(
                "discharge",
                "stations",
                Text("Con diámetro, es un túnel.", "With a diameter, it is a tunnel."),
            )
        for points, key in ((self.stations, "station"), (self.tailwater, "flow")):
            placed = [point for point in points or [] if getattr(point, key, None) is not None]
            for before, after in pairwise(sorted(placed, key=lambda point: getattr(point, key))):
                if getattr(before, key) == getattr(after, key):
                    cause = Text("dos renglones repiten «{k}».", "two rows repeat «{k}».")
                    remedy = Text("Corrija o quite ese renglón.", "Correct or remove that row.")
                    yield Problem(after.origin.of(key), cause.format(k=after.specs()[key].label), remedy)

    def _clash(self, one: str, other: str, remedy: Text) -> Problem:
        cause = Text("«{a}» no va junto con «{b}».", "«{a}» does not go with «{b}».")
        specs = self.specs()
        return Problem(self.origin.of(one), cause.format(a=specs[one].label, b=specs[other].label), remedy)
