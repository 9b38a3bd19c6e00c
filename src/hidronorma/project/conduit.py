"""What a pressure line and a network pipe have in common."""

from hidronorma.project.base import Model
from hidronorma.project.choices import Choices
from hidronorma.project.fields import choice, quantity, text
from hidronorma.project.materials import FINISHES, MATERIALS
from hidronorma.text import Text
from hidronorma.units.magnitudes import LENGTH, NOMINAL_SIZE, NUMBER, PRESSURE, SMALL_LENGTH

FRICTIONS = Choices(
    manning=Text("Manning | C-M", "Manning"),
    darcy_weisbach=Text("Darcy-Weisbach | Darcy | D-W", "Darcy-Weisbach"),
    hazen_williams=Text("Hazen-Williams | Hazen | H-W", "Hazen-Williams"),
)


class Conduit(Model):
    length: float | None = quantity("longitud | largo | L", LENGTH)
    material: str | None = choice("material", MATERIALS)
    finish: str | None = choice(
        "estado interior | acabado",
        FINISHES,
        help=Text(
            "Solo para hierro dúctil (nuevo, usado, recubierto) y concreto (liso, rugoso).",
            "Only for ductile iron (new, used, lined) and concrete (smooth, rough).",
        ),
    )
    pipe_class: str | None = text(
        "clase", key="class", help=Text("Por ejemplo RD-26 o 10.", "For instance RD-26 or 10.")
    )
    diameter: float | None = quantity("diámetro | diámetro nominal | D | Ø | diam", NOMINAL_SIZE, most=10)
    inner_diameter: float | None = quantity("diámetro interior | Di | bore", SMALL_LENGTH, most=10)
    rated_pressure: float | None = quantity(
        "presión nominal | presión admisible",
        PRESSURE,
        help=Text(
            "La máxima de trabajo según el fabricante. Sobra en PVC o asbesto cemento de clase conocida.",
            "The maker's greatest working pressure. Not needed for PVC or asbestos cement of a known class.",
        ),
    )
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.2, en="Manning n")
    roughness: float | None = quantity(
        "rugosidad absoluta | rugosidad", SMALL_LENGTH, "non_negative", most=0.05
    )
    friction_factor: float | None = quantity("factor de fricción | f", NUMBER, most=1)
    hazen_williams_c: float | None = quantity(
        "C de Hazen-Williams | C", NUMBER, most=200, en="Hazen-Williams C"
    )
