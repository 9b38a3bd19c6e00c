"""Land served by irrigation works."""

from hidronorma.project.base import Kind, Model
from hidronorma.project.fields import identifier
from hidronorma.text import Text


class IrrigationArea(Model):
    KIND = Kind(
        "irrigation_area",
        Text("zona de riego", "irrigation area"),
        Text("zonas de riego", "irrigation areas"),
    )

    id: str = identifier("zona | zona de riego")
