"""A reach of channel, or of covered conduit built in place, with one section, slope and flow."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    LARGE_FLOW,
    LENGTH,
    NUMBER,
    SLOPE,
    SMALL_LENGTH,
    VELOCITY,
    Magnitude,
)

CENTIMETRES = Magnitude("cm")

SHAPES = Choices(
    rectangular="rectangular",
    trapezoidal="trapecial | trapezoidal | trapecio",
    triangular="triangular",
    circular="circular",
    closed_rectangular="rectangular cerrada | cajón",
)
LININGS = Choices(
    unlined="sin revestir | sin revestimiento | ninguno | no | none",
    concrete="concreto | concreto simple | concreto reforzado | concreto armado",
    brick_masonry="mampostería de tabique | tabique",
    stone_masonry="mampostería de piedra",
    cement="cemento | mortero",
    wood="madera",
    asphalt="asfalto",
    compacted_earth="tierra compactada",
    other="otro",
)
SURFACES = Choices(
    earth_clean=Text("tierra recta limpia", "straight clean earth"),
    earth_weathered=Text("tierra recta intemperizada", "straight weathered earth"),
    earth_gravel=Text("tierra recta con grava", "straight earth with gravel"),
    earth_grass=Text("tierra recta con poco pasto", "straight earth with little grass"),
    winding_bare=Text("tierra con curvas sin vegetación", "winding bare earth"),
    winding_grass=Text("tierra con curvas y pasto", "winding earth with grass"),
    smooth_rock="roca lisa",
    jagged_rock="roca irregular | roca angular",
    smooth_cement="cemento liso",
    cement_mortar="mortero de cemento | mortero",
    untreated_wood="madera no tratada",
    creosoted_wood="madera creosotada",
    steel_trowel="llana metálica | concreto con llana metálica",
    wood_float="llana de madera | concreto con llana de madera",
    unfinished_concrete="concreto sin acabar",
    finished_masonry="mampostería junteada | mampostería acabada",
    unfinished_masonry="mampostería sin acabar",
    other="otra | otro",
)
SOILS = Choices(
    sandy_soil="suelo arenoso",
    clayey_sand="arena arcillosa",
    sandy_or_silty_clay="suelo arcillo arenoso | suelo arcillo limoso | arcillo arenoso | arcillo limoso",
    clays="arcillas | arcilla | clay",
    sands="arenas",
    unspecified_sand="arena sin clasificar | arena | arenoso | sand | sandy",
    gravels="gravas | grava | gravel",
    conglomerate="conglomerado",
    soft_rock="roca sedimentaria suave | roca suave",
    hard_rock="roca dura",
    other="otro suelo | otro",
)
METHODS = Choices(tractive_force="fuerza tractiva", permissible_velocity="velocidad permisible")

_MASONRY = "finished_masonry unfinished_masonry cement_mortar smooth_cement"
_EARTH = "earth_clean earth_weathered earth_gravel earth_grass winding_bare winding_grass"
# The surfaces that each lining can have, besides `other`.
_SURFACES_OF = {
    "unlined": f"{_EARTH} smooth_rock jagged_rock",
    "concrete": "steel_trowel wood_float unfinished_concrete cement_mortar smooth_cement",
    "brick_masonry": _MASONRY,
    "stone_masonry": _MASONRY,
    "cement": "cement_mortar smooth_cement",
    "wood": "untreated_wood creosoted_wood",
    "compacted_earth": _EARTH,
}
# The dimensions that each shape is calculated from.
DIMENSIONS = {
    "rectangular": ("bottom_width",),
    "trapezoidal": ("bottom_width", "side_slope"),
    "triangular": ("side_slope",),
    "circular": ("diameter",),
    "closed_rectangular": ("bottom_width", "height"),
}


class Channel(Model):
    KIND = Kind("channel", Text("canal", "channel"), Text("canales", "channels"))

    id: str = identifier("canal | tramo | channel")
    flow: float | None = quantity("gasto | gasto de diseño | caudal | Q", LARGE_FLOW)
    min_flow: float | None = quantity(
        "gasto mínimo",
        LARGE_FLOW,
        en="minimum flow",
        help=Text(
            "El mínimo probable. Sin él, la velocidad mínima se revisa solo con el gasto de diseño.",
            "The probable minimum. Without it, the minimum velocity is checked at the design flow alone.",
        ),
    )
    shape: str | None = choice("sección | forma", SHAPES)
    bottom_width: float | None = quantity(
        "plantilla | ancho de plantilla | ancho | b", LENGTH, "non_negative", most=1000
    )
    side_slope: float | None = quantity(
        "talud | z",
        NUMBER,
        "non_negative",
        most=100,
        help=Text(
            "Horizontal por cada unidad vertical: 1.5 para un talud 1.5:1.",
            "Horizontal per unit vertical: 1.5 for a 1.5:1 bank.",
        ),
    )
    diameter: float | None = quantity("diámetro | diámetro interior", LENGTH, most=30)
    height: float | None = quantity(
        "altura | altura total | profundidad",
        LENGTH,
        most=100,
        help=Text(
            "De la plantilla a la corona del bordo, o al techo de un cajón. Una sección circular sin"
            " altura es un conducto cerrado.",
            "From the bed to the top of the bank, or to the roof of a box. A circular section with no"
            " height is a closed conduit.",
        ),
    )
    lining_height: float | None = quantity(
        "altura del revestimiento | altura revestida",
        LENGTH,
        most=100,
        help=Text("Medida en vertical desde la plantilla.", "Measured vertically from the bed."),
    )
    inlet_height: float | None = quantity(
        "altura en la entrada",
        LENGTH,
        most=100,
        help=Text(
            "Solo en una rampa cuyos muros son más altos en la entrada que en el resto.",
            "Only for a ramp whose walls are higher at the inlet than elsewhere.",
        ),
    )
    design_freeboard: float | None = quantity(
        "bordo libre de proyecto | bordo libre",
        LENGTH,
        most=10,
        help=Text(
            "En canales sin revestir: la parte de la altura que no se cuenta como área hidráulica.",
            "In unlined channels: the part of the height that is not counted as flow area.",
        ),
    )
    slope: float | None = quantity("pendiente | S", SLOPE, "any", most=10)
    length: float | None = quantity(
        "longitud | largo | L", LENGTH, help=Text("Medida en horizontal.", "Measured horizontally.")
    )
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.2, en="Manning n")

    lining: str | None = choice("revestimiento", LININGS)
    surface: str | None = choice("superficie | acabado", SURFACES)
    concrete_strength: float | None = quantity(
        "resistencia del concreto | f'c | fc", Magnitude("kg/cm2"), most=20_000
    )
    soil: str | None = choice(
        "suelo | material excavado",
        SOILS,
        help=Text("El suelo o la roca en que se aloja.", "The soil or rock that it is cut in."),
    )
    d75: float | None = quantity(
        "D75",
        SMALL_LENGTH,
        most=2,
        en="D75",
        help=Text(
            "Solo en material no cohesivo: el tamaño por el que pasa el 75 % de las partículas.",
            "Only in non-cohesive material: the size that 75 % of the particles pass.",
        ),
    )
    design_method: str | None = choice("método de diseño | método", METHODS)
    critical_shear: float | None = quantity(
        "esfuerzo tangencial crítico | esfuerzo crítico | esfuerzo permisible",
        Magnitude("kg/m2"),
        help=Text(
            "El menor entre el de la plantilla y el de los taludes.",
            "The lesser of the bed's and the banks'.",
        ),
    )
    width_set_by_construction: bool | None = flag(
        "plantilla mínima constructiva",
        help=Text(
            "Sí, cuando la plantilla es la menor que se puede construir.",
            "Yes where the bottom is the narrowest that can be built.",
        ),
    )

    groundwater: bool | None = flag(
        "nivel freático en la cubeta | nivel freático",
        help=Text("Si el agua freática puede alcanzar la sección.", "Whether groundwater can reach it."),
    )
    gravel_filter: bool | None = flag("filtro de grava y arena", en="gravel and sand filter")
    filter_width: float | None = quantity("ancho del filtro", CENTIMETRES, most=10)
    filter_depth: float | None = quantity("profundidad del filtro", CENTIMETRES, most=10)
    weep_holes_on_both_sides: bool | None = flag(
        "lloraderos en plantilla y taludes",
        help=Text(
            "Si los hay a ambos lados de la plantilla y en ambos taludes.",
            "Whether both edges of the bed and both banks have them.",
        ),
    )
    weep_hole_diameter: float | None = quantity(
        "diámetro de lloraderos | diámetro de perforaciones", CENTIMETRES, most=1
    )
    rock_hole_depth: float | None = quantity("profundidad de perforaciones", CENTIMETRES, most=30)
    drain_spacing: float | None = quantity("separación de drenes | separación de perforaciones", LENGTH)
    joint_spacing: float | None = quantity("separación de juntas", LENGTH)

    stated_depth: float | None = quantity("tirante | tirante normal", LENGTH)
    stated_velocity: float | None = quantity("velocidad", VELOCITY)
    stated_critical_depth: float | None = quantity("tirante crítico", LENGTH)
    stated_froude: float | None = quantity("número de Froude | Froude", NUMBER, en="Froude number")

    def problems(self) -> Iterator[Problem]:
        yield from self._exceeds("min_flow", "flow")
        yield from self._exceeds("lining_height", "height")
        yield from self._exceeds("design_freeboard", "height")
        yield from self._exceeds("lining_height", "inlet_height")
        if self.shape:
            for name in ("bottom_width", "side_slope", "diameter"):
                value = getattr(self, name)
                if value is not None and (value > 0) != (name in DIMENSIONS[self.shape]):
                    yield self._misfit(name, "shape", SHAPES.labels[self.shape])
        if self.lining in _SURFACES_OF and self.surface not in (
            None,
            "other",
            *_SURFACES_OF[self.lining].split(),
        ):
            yield self._misfit("surface", "lining", LININGS.labels[self.lining])

    def _exceeds(self, part: str, whole: str) -> Iterator[Problem]:
        low, high = getattr(self, part), getattr(self, whole)
        if low is not None and high is not None and low > high * (1 + 1e-9):
            cause = Text("canal {c}: «{a}» es mayor que «{b}».", "channel {c}: «{a}» exceeds «{b}».")
            yield Problem(
                self.origin.of(part),
                cause.format(c=self.id, a=self.specs()[part].label, b=self.specs()[whole].label),
                Text("Revise ambos valores y sus unidades.", "Check both values and their units."),
            )

    def _misfit(self, name: str, other: str, option: Text) -> Problem:
        cause = Text(
            "canal {c}: el valor de «{a}» no corresponde a «{b}: {o}».",
            "channel {c}: the value of «{a}» does not fit «{b}: {o}».",
        )
        return Problem(
            self.origin.of(name),
            cause.format(c=self.id, a=self.specs()[name].label, b=self.specs()[other].label, o=option),
            Text("Corrija uno de los dos.", "Correct one of the two."),
        )
