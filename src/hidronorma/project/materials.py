"""Pipe materials, shared by every kind of works."""

from hidronorma.project.choices import Choices
from hidronorma.text import Text

# `steel`, `concrete` and `ductile_iron` leave the lining, finish or reinforcement unsaid.
MATERIALS = Choices(
    pvc=Text("PVC | policloruro de vinilo | PVC hidráulico | PVC sanitario | P.V.C.", "PVC"),
    hdpe=Text("PEAD | polietileno de alta densidad | PAD", "HDPE"),
    grp=Text("PRFV | poliéster reforzado con fibra de vidrio", "GRP"),
    aluminium_polyethylene=Text("polietileno con alma de aluminio | PE-AL-PE", "aluminium-core polyethylene"),
    asbestos_cement="asbesto cemento | fibrocemento | A-C",
    steel="acero",
    lined_steel="acero con revestimiento | acero revestido | acero con epoxi",
    unlined_steel="acero sin revestimiento",
    galvanized_steel=Text("acero galvanizado | fierro galvanizado | FoGo", "galvanised steel"),
    cast_iron="hierro fundido | fierro fundido | FoFo",
    ductile_iron="hierro dúctil | hierro fundido dúctil | fierro dúctil",
    concrete="concreto",
    plain_concrete="concreto simple",
    reinforced_concrete="concreto reforzado | concreto armado",
    prestressed_concrete="concreto presforzado | concreto preesforzado",
    masonry="mampostería",
    copper="cobre",
    cpvc=Text("CPVC", "CPVC"),
    polypropylene="polipropileno | PPR",
    other="otro",
)

# The state of the inner wall, where a norm's roughness depends on it.
FINISHES = Choices(
    new="nuevo", used="usado", mortar_lined="recubierto de mortero", smooth="liso", rough="rugoso"
)
