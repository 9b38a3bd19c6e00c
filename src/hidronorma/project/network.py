"""The distribution network."""

from collections.abc import Iterator

from hidronorma.problems import Problem
from hidronorma.project.base import Kind, Model, ModelFile
from hidronorma.project.choices import Choices
from hidronorma.project.conduit import FRICTIONS
from hidronorma.project.fields import choice, flag, model_file, quantity, rows
from hidronorma.project.network_model import EpanetFile, changed, refusal
from hidronorma.project.network_parts import Booster, Crossing, Node, Pipe, Source
from hidronorma.project.valves import Valve
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import COUNT, FLOW, LENGTH, Magnitude

__all__ = ["Network", "Node", "Pipe", "Source"]

FLOW_PER_LENGTH = Magnitude("L/s/m")

DISTRIBUTIONS = Choices(gravity="gravedad", secondary_pumping="bombeo secundario | bombeo directo")
ALLOCATIONS = Choices(
    nodes="por crucero | cruceros | por nudo", lots="por lotes | lotes", length="por longitud | longitud"
)


class Network(Model):
    KIND = Kind("network", Text("red", "network"), Text("redes", "networks"))

    epanet: ModelFile | None = model_file(
        "epanet",
        "epanet",
        help=Text(
            "Archivo .inp con la red. Las listas del proyecto le agregan datos por id.",
            "An .inp file with the network. The project's lists add to it by id.",
        ),
    )
    distribution: str | None = choice("distribución", DISTRIBUTIONS)
    friction: str | None = choice(
        "fórmula de fricción | fricción",
        FRICTIONS,
        en="friction formula",
        help=Text("Manning, si se omite.", "Manning if left out."),
    )
    demand_allocation: str | None = choice(
        "reparto de la demanda | reparto",
        ALLOCATIONS,
        help=Text(
            "Por lotes o por longitud se reparte lo que falte para el gasto de diseño. Si se omite, valen las"
            " demandas de los cruceros o, si ninguno la trae, sus lotes.",
            "By lots or by length, whatever is lacking from the design flow is shared out. If left out, the"
            " junctions' demands are used or, if none has one, their lots.",
        ),
    )
    design_flow: float | None = quantity(
        "gasto de diseño | gasto",
        FLOW,
        help=Text(
            "El que se carga a la red; si se omite, el gasto máximo horario.",
            "The flow loaded on the network; the maximum hourly flow if left out.",
        ),
    )
    parallel_mains: bool | None = flag(
        "tuberías principales paralelas",
        help=Text("«No» si la red no las tiene.", "«No» if the network has none."),
    )
    min_main_spacing: float | None = quantity(
        "separación mínima entre principales", LENGTH, en="least spacing of mains"
    )
    max_main_spacing: float | None = quantity(
        "separación máxima entre principales", LENGTH, en="greatest spacing of mains"
    )
    valves_per_sector: float | None = quantity(
        "válvulas por sector",
        COUNT,
        help=Text(
            "Las que hay que cerrar en el peor sector. Solo se usa si no se listan las válvulas.",
            "Those to shut in the worst sector. Only used where the valves are not listed.",
        ),
    )
    stated_specific_flow: float | None = quantity("gasto específico | gasto unitario", FLOW_PER_LENGTH)
    sources: list[Source] | None = rows("entradas | fuentes", Source)
    nodes: list[Node] | None = rows("cruceros | nudos | nodos", Node, expected=True)
    pipes: list[Pipe] | None = rows("tramos | tuberías", Pipe, expected=True)
    pumps: list[Booster] | None = rows(
        "bombas",
        Booster,
        help=Text(
            "Las que van entre dos cruceros; ninguna si se omite.",
            "Those between two junctions; none if left out.",
        ),
    )
    valves: list[Valve] | None = rows(
        "válvulas",
        Valve,
        expected=True,
        help=Text(
            "Cada una con su tramo y, si está en un extremo, su crucero.",
            "Each with its pipe and, if it stands at one end, its junction.",
        ),
    )
    crossings: list[Crossing] | None = rows(
        "cruces con otras instalaciones | cruces",
        Crossing,
        expected=True,
        help=Text("Escriba «ninguno» si no los hay.", "Write «none» if there are none."),
    )

    def problems(self) -> Iterator[Problem]:
        if isinstance(self.epanet, EpanetFile):
            yield from self._overrides(self.epanet)
        yield from self._repeated_sources()
        yield from self._misplaced_valves()
        if (self.min_main_spacing or 0) > (self.max_main_spacing or float("inf")) * (1 + 1e-9):
            yield Problem(
                self.origin.of("min_main_spacing"),
                Text(
                    "la separación mínima es mayor que la máxima.", "the least spacing exceeds the greatest."
                ),
                Text("Revise si están intercambiadas.", "Check whether they are swapped."),
            )

    def _repeated_sources(self) -> Iterator[Problem]:
        first: dict[str, Source] = {}
        for source in self.sources or []:
            if first.setdefault(source.node, source) is not source and not self.epanet:
                cause = Text("el crucero {n} tiene dos entradas.", "junction {n} has two sources.")
                remedy = Text("Deje una sola por crucero.", "Keep one for each junction.")
                yield Problem(source.origin.of("node"), cause.format(n=quoted(source.node)), remedy)

    def _misplaced_valves(self) -> Iterator[Problem]:
        ends = {pipe.id: (pipe.from_node, pipe.to_node) for pipe in self.pipes or []} if self.valves else {}
        for valve in self.valves or []:
            if valve.node and valve.pipe in ends and valve.node not in ends[valve.pipe]:
                cause = Text(
                    "el crucero {n} de la válvula no es un extremo del tramo {p}.",
                    "the valve's junction {n} is not an end of pipe {p}.",
                )
                yield Problem(
                    valve.origin.of("node"),
                    cause.format(n=quoted(valve.node), p=quoted(valve.pipe)),
                    Text("Corrija el crucero o el tramo.", "Correct the junction or the pipe."),
                )

    def _overrides(self, model: EpanetFile) -> Iterator[Problem]:
        """What the project says that the model's solve could not honour."""
        if self.friction != model.friction:
            yield refusal(self, "friction")
        if self.demand_allocation not in (None, "nodes"):
            yield refusal(self, "demand_allocation")
        if self.pumps:
            yield refusal(self, "pumps")
        if any(source.origin.place.file != model.name for source in self.sources or []):
            yield refusal(self, "sources")
        yield from changed(self.nodes or [], model.nodes, ["demand"])
        fixed = ["from_node", "to_node", "length", "status", "minor_loss", "friction_factor"]
        yield from changed(self.pipes or [], model.pipes, fixed)
        for valve in self.valves or []:
            if valve.setting is not None:
                yield refusal(valve, "setting")
