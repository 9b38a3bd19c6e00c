"""Dikes that close the saddles of a reservoir."""

from hidronorma.project.base import Kind
from hidronorma.project.dams import Barrier, Named, Roadway
from hidronorma.project.fields import reference
from hidronorma.text import Text


class Dike(Roadway, Barrier, Named):
    KIND = Kind("dike", Text("dique", "dike"), Text("diques", "dikes"))

    dam: str | None = reference("presa | cortina", "dam")
