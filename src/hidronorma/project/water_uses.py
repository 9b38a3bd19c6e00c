"""Uses of water other than housing."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, flag, identifier, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import AREA, COUNT, Magnitude

USE_KINDS = Choices(
    offices="oficinas",
    dry_shop="comercio seco | comercios secos | locales comerciales",
    restaurant="restaurante",
    economy_kitchen="cocina económica",
    car_wash="lavado de autos | autolavado",
    laundry="lavandería",
    market="mercado",
    public_showers="baños públicos con regadera",
    hospital="hospital | clínica con hospitalización",
    health_centre="centro de salud",
    care_home="orfanato o asilo | orfanato | asilo",
    nursery="guardería",
    elementary_school="educación elemental | primaria",
    teaching_staff="personal docente",
    high_school="educación media superior | media superior | preparatoria",
    exhibition="exposición temporal",
    food_service="alimentos y bebidas",
    entertainment="entretenimiento",
    social_recreation="recreación social",
    sport_with_showers="deporte con baños y vestidor | deportivo",
    stadium="estadio, circo o feria | estadio | circo | feria",
    animals="animales",
    prison="reclusorio",
    barracks="cuartel",
    industry_with_showers="industria con regaderas",
    dry_industry="industria seca",
    other_industry="otra industria | otras industrias",
    transport_station="estación de transporte",
    car_park="estacionamiento",
    garden="jardín | jardines | áreas verdes",
    park="parque",
    sheep_and_goats="ganado caprino y ovino | caprino | ovino",
    cattle_and_horses="ganado bovino y equino | bovino | equino",
    poultry="avícola",
    petrol_station="gasolinera",
    motel="motel o casa de huéspedes | motel | casa de huéspedes",
    luxury_hotel="hotel de gran turismo",
    hotel_4_to_5_stars="hotel de 4 y 5 estrellas",
    hotel_1_to_3_stars="hotel de 1 a 3 estrellas",
    public_toilets="sanitarios públicos",
    flour_tortillas="tortillería de harina",
    maize_tortillas="tortillería de maíz",
    nixtamal_mill="molino de nixtamal",
    irrigation_hydrant="hidrante para riego",
    brickworks="tabiquería",
    green_cemetery="panteón con área verde",
    dry_cemetery="panteón seco | panteón comunitario seco",
    church="iglesia",
    multiple_use="usos múltiples | centro comercial",
    other="otro",
)


class WaterUse(Model):
    KIND = Kind(
        "water_use",
        Text("uso no habitacional", "non-housing use"),
        Text("usos no habitacionales", "non-housing uses"),
    )

    id: str = identifier("uso")
    kind: str | None = choice("giro | tipo", USE_KINDS)
    units: float | None = quantity(
        "cantidad | unidades",
        Magnitude("unidades", bare=True),
        help=Text(
            "Camas, alumnos, cuartos, kilos o lo que cuente la dotación del giro, en un día.",
            "Beds, pupils, rooms, kilos or whatever the use's allowance counts, in a day.",
        ),
    )
    shifts: float | None = quantity(
        "turnos",
        COUNT,
        help=Text(
            "Multiplica la cantidad. Si se omite, la cantidad es la de todo el día.",
            "Multiplies the units. Left out, the units are those of the whole day.",
        ),
    )
    area: float | None = quantity(
        "superficie | área",
        AREA,
        help=Text(
            "En una industria con regaderas, la superficie adicional; si se omite, no la hay.",
            "For an industry with showers, the additional area; left out, there is none.",
        ),
    )
    toilet_in_every_unit: bool | None = flag("baño en cada local")
    unit_allowance: float | None = quantity(
        "dotación por unidad", Magnitude("L/unidad/día"), en="allowance per unit"
    )
    area_allowance: float | None = quantity(
        "dotación por superficie", Magnitude("L/m2/día"), en="allowance per area"
    )
