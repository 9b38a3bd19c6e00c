"""A building's water supply: its uses, storage, pipework and fixtures."""

from collections.abc import Iterator
from itertools import pairwise

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model
from hidronorma.project.building_fixtures import (
    WITH_SHOWER,
    WITH_TOILET,
    WITH_WASHBASIN,
    Fixture,
    HunterPoint,
)
from hidronorma.project.building_uses import HEADCOUNT, BuildingUse
from hidronorma.project.choices import Choices
from hidronorma.project.conduit import FRICTIONS
from hidronorma.project.fields import choice, flag, identifier, quantity, rows, text
from hidronorma.project.plumbing import DATUM, IndoorPipe, left_empty, out_of_order, unknown_nodes
from hidronorma.text import Text
from hidronorma.units.magnitudes import (
    AREA,
    COUNT,
    HEAD,
    LENGTH,
    NUMBER,
    PER_CAPITA,
    PRESSURE,
    VOLUME,
    Magnitude,
)

SUPPLIES = Choices(
    roof_tanks="tinacos | gravedad | tanque elevado",
    hydropneumatic="hidroneumático",
    mixed="mixto | tinacos e hidroneumático",
    direct="directo | directo de la red",
)
WATERS = Choices(
    none="no hay | no | no aplica",
    potable="potable | agua potable",
    tertiary=Text("tratada a nivel terciario | terciaria", "treated to tertiary level"),
    rain="pluvial | agua pluvial | lluvia",
    other="otra",
)
CISTERN_MATERIALS = Choices(
    reinforced_concrete="concreto reforzado | concreto armado",
    plain_concrete="concreto simple",
    masonry="mampostería | tabique | block",
    plastic="plástico | polietileno | fibra de vidrio",
    other="otro",
)
CEMENTS = Choices(
    type_v=Text("tipo V | V | 5", "type V"),
    sulphate_resistant="resistente a sulfatos | RS | CPO RS | CPC RS",
    other="otro | tipo I | I | tipo II | II | tipo III | III | tipo IV | IV | CPO | CPC",
)
SERVICES = Choices(cold="agua fría | fría", hot="agua caliente | caliente")

_CENTIMETRES = Magnitude("cm")


class Cistern(Model):
    KIND = Kind("cistern", Text("cisterna", "cistern"), Text("cisternas", "cisterns"))

    id: str = identifier("cisterna")
    volume: float | None = quantity(
        "volumen | capacidad",
        VOLUME,
        help=Text("Útil, con la reserva contra incendio.", "Useful, the fire reserve included."),
    )
    material: str | None = choice("material", CISTERN_MATERIALS)
    cement: str | None = choice("cemento | tipo de cemento", CEMENTS)
    waterproofing: bool | None = flag("impermeabilizante integral", en="integral waterproofing admixture")
    sewer_distance: float | None = quantity(
        "distancia a aguas negras | distancia al drenaje", LENGTH, "non_negative"
    )
    wall_thickness: float | None = quantity("espesor de muros", _CENTIMETRES, most=3)
    slab_thickness: float | None = quantity(
        "espesor de losa de desplante | espesor de losa", _CENTIMETRES, most=3
    )
    structural_analysis: bool | None = flag("análisis estructural")


class RoofTank(Model):
    KIND = Kind("roof_tank", Text("tinaco", "roof tank"), Text("tinacos", "roof tanks"))

    id: str = identifier("tinaco")
    node: str | None = text(
        "nudo | nodo",
        help=Text(
            "Donde empieza la bajada; el mismo para los tinacos interconectados.",
            "Where the downpipe starts; the same for interconnected tanks.",
        ),
    )
    base_level: float | None = quantity("nivel de la base | nivel del fondo", LENGTH, "any", help=DATUM)
    top_water_level: float | None = quantity("nivel máximo del agua | nivel máximo", LENGTH, "any")
    vent_level: float | None = quantity("nivel del jarro de aire | jarro de aire", LENGTH, "any")
    outlet_height: float | None = quantity(
        "altura de la salida",
        _CENTIMETRES,
        "non_negative",
        help=Text("De la tubería de salida sobre la azotea.", "Of the outlet pipe above the roof."),
    )

    def problems(self) -> Iterator[Problem]:
        yield from out_of_order(self, "base_level", "top_water_level")


class BuildingInlet(Model):
    KIND = Kind(
        "building_inlet",
        Text("alimentación a presión", "pressurised inlet"),
        Text("alimentaciones a presión", "pressurised inlets"),
    )

    node: str = text("nudo | nodo", required=True)
    level: float | None = quantity("nivel | cota", LENGTH, "any", help=DATUM)
    pressure: float | None = quantity(
        "presión | presión de arranque",
        PRESSURE,
        "non_negative",
        help=Text(
            "La mínima en servicio: en un hidroneumático, la de arranque.",
            "The least in service: a hydropneumatic set's cut-in pressure.",
        ),
    )

    def caption(self) -> str:
        return self.node


class BuildingPipe(IndoorPipe):
    KIND = Kind(
        "building_pipe",
        Text("tramo del edificio", "building pipe"),
        Text("tramos del edificio", "building pipes"),
    )

    service: str | None = choice("servicio", SERVICES)
    solder: float | None = quantity("soldadura | número de soldadura", COUNT, most=100, en="solder number")
    buried: bool | None = flag("enterrado | enterrada")
    depth: float | None = quantity("profundidad", _CENTIMETRES, "non_negative")
    stated_units: float | None = quantity("unidades mueble | UM", NUMBER, "non_negative", en="fixture units")
    stated_loss: float | None = quantity(
        "pérdida | pérdida de carga",
        HEAD,
        "non_negative",
        help=Text("Con la longitud equivalente incluida.", "The equivalent length included."),
    )


class Building(Model):
    KIND = Kind("building", Text("edificio", "building"), Text("edificios", "buildings"))

    id: str = identifier("edificio")
    built_area: float | None = quantity("área construida | superficie construida", AREA)
    higher_risk: bool | None = flag(
        "riesgo mayor",
        help=Text(
            "Su clasificación ante incendio según el Reglamento de Construcciones.",
            "Its fire class under the building code.",
        ),
    )
    land_use_licence: bool | None = flag(
        "requiere licencia de uso del suelo | licencia de uso del suelo", en="needs a land-use licence"
    )
    workers: float | None = quantity(
        "trabajadores",
        HEADCOUNT,
        "non_negative",
        help=Text(
            "Los que no se cuentan ya como usuarios de un uso; 0 si no hay.",
            "Those not already counted as users of a use; 0 if there are none.",
        ),
    )
    worker_showers: bool | None = flag("regaderas para trabajadores", en="workers need showers")
    worker_allowance: float | None = quantity("dotación de trabajadores", PER_CAPITA)
    irrigation_water: str | None = choice("agua para riego", WATERS)
    car_wash_water: str | None = choice("agua para lavado de vehículos", WATERS)
    condenser_water: str | None = choice("agua para aire acondicionado", WATERS)
    supply: str | None = choice("abastecimiento | sistema de distribución", SUPPLIES)
    hydropneumatic_units: float | None = quantity("equipos hidroneumáticos", COUNT, "non_negative")
    cleaning_interval: float | None = quantity("intervalo de limpieza", Magnitude("meses"))
    boiler: bool | None = flag("caldera")
    separate_drains: bool | None = flag("drenaje separado", en="separate sanitary and storm drains")
    domestic_pipes: bool | None = flag("tubería de fabricación nacional", en="pipes made in Mexico")
    friction: str | None = choice("fórmula de fricción | fricción", FRICTIONS, en="friction formula")
    uses: list[BuildingUse] | None = rows("usos", BuildingUse, expected=True)
    cisterns: list[Cistern] | None = rows(
        "cisternas",
        Cistern,
        expected=True,
        help=Text(
            "Las de agua potable y toda la que guarde reserva contra incendio.",
            "Those for drinking water and any that holds fire reserve.",
        ),
    )
    roof_tanks: list[RoofTank] | None = rows("tinacos", RoofTank, expected=True)
    inlets: list[BuildingInlet] | None = rows(
        "alimentaciones a presión | alimentaciones",
        BuildingInlet,
        help=Text(
            "Salidas de hidroneumático o tomas directas. Si se omite, solo alimentan los tinacos.",
            "Hydropneumatic outlets or direct connections. Left out, only the roof tanks feed the pipes.",
        ),
    )
    pipes: list[BuildingPipe] | None = rows("tramos | tuberías", BuildingPipe, expected=True)
    fixtures: list[Fixture] | None = rows("muebles | muebles sanitarios", Fixture, expected=True)
    hunter_curve: list[HunterPoint] | None = rows("curva de Hunter", HunterPoint, en="Hunter curve")

    def problems(self) -> Iterator[Problem]:
        yield from left_empty(self, "uses")
        yield from left_empty(self, "pipes")
        if self.supply in ("roof_tanks", "mixed"):
            yield from left_empty(self, "roof_tanks")
        connected = [*(self.roof_tanks or []), *(self.inlets or []), *(self.fixtures or [])]
        yield from unknown_nodes(self.pipes, connected, "node", "hot_node")
        yield from self._curve_problems()
        yield from self._count_problems()

    def _curve_problems(self) -> Iterator[Problem]:
        points = sorted(self.hunter_curve or [], key=lambda point: point.units)
        for column in ("flow", "flush_valve_flow"):
            for a, b in pairwise(point for point in points if getattr(point, column) is not None):
                if a.units == b.units or getattr(b, column) < getattr(a, column):
                    yield Problem(
                        b.origin.of(column),
                        Text(
                            "la curva de Hunter se repite o baja en {u} unidades mueble.",
                            "the Hunter curve repeats or falls at {u} fixture units.",
                        ).format(u=b.caption()),
                        Text("Corrija ese punto.", "Correct that point."),
                    )

    def _count_problems(self) -> Iterator[Problem]:
        """The uses cannot claim more fixtures than the building lists."""
        if self.fixtures is None or any(fixture.kind is None for fixture in self.fixtures):
            return
        for field, kinds in (
            ("toilets", WITH_TOILET),
            ("washbasins", WITH_WASHBASIN),
            ("showers", WITH_SHOWER),
        ):
            claimed = sum(getattr(use, field) or 0 for use in self.uses or [])
            listed = sum(fixture.count or 1 for fixture in self.fixtures if fixture.kind in kinds)
            if claimed > listed:
                yield Problem(
                    self.origin.of("uses"),
                    Text(
                        "los usos suman {c} en «{f}», pero la lista de muebles tiene {n}.",
                        "the uses add up to {c} «{f}», but the list of fixtures has {n}.",
                    ).format(c=f"{claimed:g}", n=f"{listed:g}", f=BuildingUse.specs()[field].keys),
                    Text(
                        "Complete la lista de muebles y cuente cada uno en un solo uso.",
                        "Complete the list of fixtures, and count each under one use only.",
                    ),
                )
