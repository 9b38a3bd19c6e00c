"""What a building, or a part of it, is used for."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, identifier, quantity
from hidronorma.text import Text
from hidronorma.units.magnitudes import AREA, COUNT, PEOPLE, PER_CAPITA, Magnitude

HEADCOUNT = Magnitude("hab", bare=True, whole=True)

USES = Choices(
    housing="vivienda | habitacional | departamentos",
    shops="comercio | comercios | locales comerciales",
    market="mercado | tianguis",
    offices="oficinas | servicios administrativos y financieros",
    car_services="servicios automotrices",
    public_baths="baños públicos",
    public_toilets="sanitarios públicos | servicios sanitarios públicos",
    laundry="lavandería | limpieza",
    other_services="otros servicios",
    animals="animales",
    outpatients="consulta externa | atención médica a usuarios externos | clínica",
    inpatients="hospitalización | servicios de salud a usuarios internos | hospital",
    health_staff="personal de salud | empleados de salud",
    care_home="asilo | orfanatorio",
    preschool="educación preescolar | preescolar",
    school="educación básica y media | primaria | secundaria",
    higher_education="educación media superior y superior | preparatoria | universidad",
    research="instituto de investigación",
    museum="museo | centro de información",
    restaurant="alimentos y bebidas | restaurante",
    shows="espectáculos y reuniones | cine | teatro",
    social_club="recreación social",
    sports="prácticas deportivas | gimnasio",
    stadium="espectáculos deportivos | estadio",
    worship="lugar de culto | templo | iglesia",
    hotel="hotel | motel | albergue | casa de huéspedes",
    trailer_park="campamento para remolques",
    barracks="defensa, policía y bomberos | cuartel",
    prison="centro de readaptación social | reclusorio",
    funeral_home="agencia funeraria",
    cemetery="cementerio | crematorio | mausoleo",
    cemetery_visitors="visitantes a cementerios",
    car_park="estacionamiento",
    transfer_stop="paradero | sitio | estación de transferencia",
    bus_terminal="terminal de autobuses | estación de transporte",
    metro_station="estación del sistema de transporte colectivo | estación del metro",
    industry="industria",
    infrastructure="infraestructura | equipamiento",
    open_space="espacio abierto",
    other="otro",
)


class BuildingUse(Model):
    KIND = Kind("building_use", Text("uso", "use"), Text("usos", "uses"))

    id: str | None = identifier("local", required=False)
    use: str | None = choice("uso | tipología | tipo", USES)
    dwellings: float | None = quantity("viviendas | departamentos", COUNT)
    bedrooms: float | None = quantity("recámaras por vivienda", COUNT, most=50, en="bedrooms per dwelling")
    dwelling_area: float | None = quantity("área por vivienda | superficie por vivienda", AREA)
    users: float | None = quantity(
        "usuarios | cantidad",
        HEADCOUNT,
        help=Text(
            "Lo que cuenta la dotación de ese uso en un día: personas, trabajadores, alumnos de todos los"
            " turnos, camas, comidas, puestos, cajones.",
            "What the use's allowance counts in a day: people, workers, pupils of all shifts, beds, meals,"
            " stalls, parking spaces.",
        ),
    )
    area: float | None = quantity(
        "área | superficie",
        AREA,
        help=Text("En comercios y estaciones del metro.", "Shops and metro stations."),
    )
    dry_clothes: float | None = quantity("ropa seca", Magnitude("kg/día"))
    allowance: float | None = quantity(
        "dotación",
        PER_CAPITA,
        help=Text(
            "La del proyecto, por habitante o usuario; L/persona/día sirve para cualquier uso.",
            "The project's, per resident or user; L/person/day serves for any use.",
        ),
    )
    area_allowance: float | None = quantity("dotación por área", Magnitude("L/m2/día"))
    clothes_allowance: float | None = quantity("dotación por ropa seca", Magnitude("L/kg"))
    occupants: float | None = quantity(
        "ocupantes | empleados",
        HEADCOUNT,
        help=Text(
            "Para el número de muebles: empleados de un comercio, usuarios a la vez en baños públicos o"
            " personas en salas de espera. En los demás usos, si se omite, son los usuarios.",
            "For the number of fixtures: a shop's employees, bathers at one time or people in waiting"
            " rooms. For other uses, left out, it is the users.",
        ),
    )
    toilets: float | None = quantity("excusados | inodoros | WC", COUNT, "non_negative")
    washbasins: float | None = quantity("lavabos", COUNT, "non_negative")
    showers: float | None = quantity("regaderas", COUNT, "non_negative")
    stated_population: float | None = quantity("población | habitantes", PEOPLE)

    def caption(self) -> str | None:
        return self.id or (USES.labels[self.use].es if self.use else None)
