"""What the service and fire pipework of a building have in common."""

from collections.abc import Iterable, Iterator, Sequence

from hidronorma.problems import Problem
from hidronorma.project.base import Model
from hidronorma.project.fields import choice, identifier, quantity, text
from hidronorma.project.materials import MATERIALS
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import LENGTH, NOMINAL_SIZE, NUMBER, SMALL_LENGTH

DATUM = Text(
    "Todos los niveles se miden desde un mismo origen, por ejemplo la banqueta.",
    "Every level is measured from one datum, such as the pavement.",
)


class IndoorPipe(Model):
    """Its ends are names, in either order: the water runs away from the supply."""

    id: str = identifier("tramo | tubería | pipe")
    from_node: str = text("de | desde | nudo inicial", key="from", required=True)
    to_node: str = text("a | hasta | nudo final", key="to", required=True)
    length: float | None = quantity("longitud | largo | L", LENGTH)
    equivalent_length: float | None = quantity(
        "longitud equivalente | Le",
        LENGTH,
        "non_negative",
        help=Text(
            "Solo la de válvulas, conexiones, medidores y calentadores del tramo; 0 m si no tiene.",
            "Only that of the pipe's valves, fittings, meters and heaters; 0 m if it has none.",
        ),
    )
    material: str | None = choice("material", MATERIALS)
    pipe_class: str | None = text(
        "clase", key="class", help=Text("Solo para PVC, por ejemplo RD-26.", "Only for PVC, such as RD-26.")
    )
    diameter: float | None = quantity("diámetro | diámetro nominal | D | Ø | diam", NOMINAL_SIZE, most=1)
    inner_diameter: float | None = quantity(
        "diámetro interior | Di | bore",
        SMALL_LENGTH,
        most=1,
        help=Text("El del catálogo del fabricante.", "From the maker's catalogue."),
    )
    manning_n: float | None = quantity("n de Manning | n", NUMBER, most=0.2, en="Manning n")

    def problems(self) -> Iterator[Problem]:
        if self.from_node == self.to_node:
            yield Problem(
                self.origin.of("to_node"),
                Text(
                    "el tramo {p} empieza y termina en el mismo nudo.",
                    "pipe {p} starts and ends at one node.",
                ).format(p=quoted(self.id)),
                Text("Corrija uno de sus extremos.", "Correct one of its ends."),
            )


def unknown_nodes(
    pipes: Sequence[IndoorPipe] | None, elements: Iterable[Model], *fields: str
) -> Iterator[Problem]:
    """Elements connected to a node at which no pipe ends."""
    nodes = {name for pipe in pipes or [] for name in (pipe.from_node, pipe.to_node)}
    for element in elements if nodes else []:
        for field in fields:
            name = getattr(element, field, None)
            if name is not None and name not in nodes:
                cause = Text(
                    "{k} {e}: ningún tramo llega al nudo {n}.", "{k} {e}: no pipe reaches node {n}."
                ).format(k=element.KIND.one, e=element.caption() or "", n=quoted(name))
                remedy = Text("Corrija el nudo o agregue el tramo.", "Correct the node or add the pipe.")
                yield Problem(element.origin.of(field), cause, remedy)


def out_of_order(element: Model, lesser: str, greater: str) -> Iterator[Problem]:
    """One figure cannot exceed another."""
    low, high = getattr(element, lesser), getattr(element, greater)
    if low is not None and high is not None and low > high * (1 + (1e-9 if high > 0 else -1e-9)):
        specs = element.specs()
        yield Problem(
            element.origin.of(greater),
            Text("«{g}» no puede ser menor que «{l}».", "«{g}» cannot be less than «{l}».").format(
                g=specs[greater].keys, l=specs[lesser].keys
            ),
            Text("Revise ambos valores y sus unidades.", "Check both values and their units."),
        )


def left_empty(element: Model, field: str) -> Iterator[Problem]:
    """A list that cannot be empty."""
    if getattr(element, field) == []:
        yield Problem(
            element.origin.of(field),
            Text("{k} {e}: la lista «{f}» está vacía.", "{k} {e}: the list «{f}» is empty.").format(
                k=element.KIND.one, e=element.caption() or "", f=element.specs()[field].keys
            ),
            Text("Agregue al menos un renglón.", "Add at least one row."),
        )
