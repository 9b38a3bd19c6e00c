"""Sanitary fixtures, and the curve that turns their units into flows."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity, text
from hidronorma.text import Text
from hidronorma.units.magnitudes import COUNT, FLOW, LENGTH, NOMINAL_SIZE, NUMBER, Magnitude

FIXTURES = Choices(
    tank_toilet="inodoro con tanque | excusado con tanque | WC con tanque | WC de tanque",
    valve_toilet=Text(
        "inodoro con fluxómetro | excusado con fluxómetro | WC con fluxómetro", "flush-valve toilet"
    ),
    washbasin="lavabo",
    shower="regadera",
    valve_urinal=Text("mingitorio con fluxómetro", "flush-valve urinal"),
    spring_urinal=Text("mingitorio con llave de resorte", "spring-tap urinal"),
    kitchen_sink="fregadero | tarja",
    kitchenette="cocineta",
    service_sink="vertedero | vertedero de aseo",
    laundry_tub="lavadero",
    trough="artesa",
    bathtub="tina",
    drinking_fountain="bebedero",
    dishwasher="lavadora de loza | lavavajillas",
    horizontal_washer="lavadora horizontal",
    washer_extractor="lavadora extractora | extractor",
    hose_outlet="salida para manguera | llave de manguera | salida para riego",
    valve_bathroom=Text("WC-R-L con fluxómetro", "flush-valve toilet, shower and washbasin"),
    valve_toilet_shower=Text("WC-R con fluxómetro", "flush-valve toilet and shower"),
    valve_toilet_basin=Text("WC-L con fluxómetro", "flush-valve toilet and washbasin"),
    basin_shower=Text("L-R | lavabo y regadera", "washbasin and shower"),
    tank_bathroom=Text("WC-R-L con tanque | baño completo con tanque", "tank toilet, shower and washbasin"),
    tank_toilet_shower=Text("WC-R con tanque", "tank toilet and shower"),
    tank_toilet_basin=Text("WC-L con tanque | medio baño con tanque", "tank toilet and washbasin"),
    other="otro",
)

# The kinds that are, or include, each piece.
_VALVE_TOILETS = ("valve_toilet", "valve_bathroom", "valve_toilet_shower", "valve_toilet_basin")
_BATHROOMS = ("valve_bathroom", "tank_bathroom", "basin_shower")
WITH_FLUSH_VALVE = (*_VALVE_TOILETS, "valve_urinal")
WITH_TOILET = (*_VALVE_TOILETS, "tank_toilet", "tank_bathroom", "tank_toilet_shower", "tank_toilet_basin")
WITH_SHOWER = (*_BATHROOMS, "shower", "valve_toilet_shower", "tank_toilet_shower")
WITH_WASHBASIN = (*_BATHROOMS, "washbasin", "valve_toilet_basin", "tank_toilet_basin")

_TAP_FLOW = Magnitude("L/min")


class Fixture(Model):
    KIND = Kind("fixture", Text("mueble", "fixture"), Text("muebles", "fixtures"))

    id: str = identifier("mueble | fixture")
    kind: str | None = choice("tipo", FIXTURES)
    count: float | None = quantity(
        "cantidad | piezas", COUNT, help=Text("Si se omite, es uno.", "Left out, it is one.")
    )
    level: float | None = quantity(
        "nivel | cota",
        LENGTH,
        "any",
        help=Text(
            "El de su salida de agua; en un grupo de baño, el de la más alta.",
            "That of its outlet; in a bathroom group, of the highest.",
        ),
    )
    node: str | None = text("nudo | nodo | nudo de agua fría")
    hot_water: bool | None = flag("agua caliente")
    hot_node: str | None = text(
        "nudo de agua caliente",
        help=Text(
            "Donde toma el agua caliente, si recibe fría y caliente.",
            "Where it takes hot water, if it has both cold and hot.",
        ),
    )
    supply_diameter: float | None = quantity("diámetro de alimentación | diámetro", NOMINAL_SIZE, most=1)
    flush_volume: float | None = quantity("descarga | volumen por descarga", Magnitude("L"))
    shower_flow: float | None = quantity(
        "gasto de regadera o mingitorio | gasto de regadera | gasto de mingitorio",
        _TAP_FLOW,
        en="shower or urinal flow",
    )
    tap_flow: float | None = quantity("gasto de llave", _TAP_FLOW)
    load: float | None = quantity("carga de ropa seca | ropa seca", Magnitude("kg"), en="dry load")
    units: float | None = quantity(
        "unidades mueble | UM",
        NUMBER,
        en="fixture units",
        help=Text(
            "Por pieza, solo para un mueble que la norma no tabula.",
            "Per piece, only for a fixture that the norm does not list.",
        ),
    )

    def problems(self) -> Iterator[Problem]:
        if self.hot_water is False and self.hot_node is not None:
            yield Problem(
                self.origin.of("hot_node"),
                Text(
                    "un mueble sin agua caliente tiene nudo de agua caliente.",
                    "a fixture without hot water has a hot node.",
                ),
                Text("Corrija uno de los dos datos.", "Correct one of the two."),
            )


class HunterPoint(Model):
    KIND = Kind(
        "hunter_point",
        Text("punto de la curva de Hunter", "point of the Hunter curve"),
        Text("puntos de la curva de Hunter", "points of the Hunter curve"),
    )

    units: float = quantity("unidades mueble | UM", NUMBER, "non_negative", en="fixture units", required=True)
    flow: float | None = quantity("gasto | gasto sin fluxómetro | caudal", FLOW, "non_negative")
    flush_valve_flow: float | None = quantity(
        "gasto con fluxómetro",
        FLOW,
        "non_negative",
        help=Text("Para los tramos que alimentan algún fluxómetro.", "For pipes that feed a flush valve."),
    )

    def caption(self) -> str:
        return f"{self.units:g}"
