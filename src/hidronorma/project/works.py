"""The kinds of works a project can hold.

They are named here without being imported, so a project pays only for the groups it has. The facts
of a group are the modules of the package `hidronorma.facts.<group>`.
"""

from importlib.util import find_spec

from hidronorma.project.fields import FieldType, Spec

_WORKS: dict[str, list[tuple[str, FieldType, str, str, str]]] = {
    "water": [
        ("development", "part", "desarrollo", "", "development.Development"),
        ("demand", "part", "demanda", "", "demand.Demand"),
        ("sources", "rows", "fuentes de abastecimiento | fuentes", "supply sources", "sources.SupplySource"),
        ("lines", "rows", "líneas | líneas de conducción y alimentación", "", "lines.Line"),
        ("tanks", "rows", "tanques", "", "tanks.Tank"),
        ("pump_stations", "rows", "estaciones de bombeo", "", "pump_stations.PumpStation"),
        ("network", "part", "red | red de distribución", "distribution network", "network.Network"),
    ],
    "drainage": [
        ("sewer", "part", "alcantarillado sanitario | alcantarillado", "sanitary sewer", "sewer.Sewer"),
        ("storm", "part", "drenaje pluvial | alcantarillado pluvial", "storm drainage", "storm.Storm"),
    ],
    "buildings": [
        ("buildings", "rows", "edificios", "", "buildings.Building"),
        ("fire_systems", "rows", "sistemas contra incendio", "", "fire_systems.FireSystem"),
    ],
    "channels": [
        ("channels", "rows", "canales", "", "channels.Channel"),
        ("channel_structures", "rows", "estructuras de canal", "", "channel_structures.ChannelStructure"),
        ("irrigation", "rows", "zonas de riego", "irrigation areas", "irrigation.IrrigationArea"),
        ("river_works", "rows", "obras fluviales", "", "river_works.RiverWork"),
    ],
    "dams": [
        ("reservoirs", "rows", "vasos | embalses", "", "reservoirs.Reservoir"),
        ("dams", "rows", "presas | cortinas", "", "dams.Dam"),
        ("diversions", "rows", "obras de desvío", "diversion works", "diversions.Diversion"),
        ("intakes", "rows", "obras de toma", "", "intakes.Intake"),
        ("spillways", "rows", "vertedores | obras de excedencias", "", "spillways.Spillway"),
        ("dikes", "rows", "diques | bordos", "", "dikes.Dike"),
    ],
}

WORKS = {
    key: Spec(shape, spanish, name=key, key=key, en=english, of=f"hidronorma.project.{path}")
    for works in _WORKS.values()
    for key, shape, spanish, english, path in works
    if find_spec(f"hidronorma.project.{path.partition('.')[0]}")
}
GROUP_OF = {key: group for group, works in _WORKS.items() for key, *_ in works if key in WORKS}
