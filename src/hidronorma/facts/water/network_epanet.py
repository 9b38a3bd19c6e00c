"""A network given as an EPANET model, solved from the model's own text."""

from dataclasses import replace

import numpy as np

from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_friction import Corner, pipe_friction
from hidronorma.facts.water.network_graph import graph, model_of, once
from hidronorma.facts.water.network_tables import Solved
from hidronorma.hydraulics.model import Demand, Level, Model, ModelSolution
from hidronorma.hydraulics.model_controls import Forced
from hidronorma.hydraulics.solution import HEAD_TOLERANCE
from hidronorma.project.conduit import FRICTIONS
from hidronorma.project.network import Pipe
from hidronorma.project.network_model import ROUGHNESS_FIELDS, EpanetFile
from hidronorma.text import Text

_SMOOTHEST = 1e-9  # The engine takes no roughness of zero.
_PEAK = Text(
    "El modelo {name} se calcula con su propia fórmula ({formula}) en el paso de mayor demanda, a las"
    " {time} h de la simulación: la demanda base de {base} L/s resulta en {effective} L/s con sus patrones"
    " y su multiplicador ({multiplier}).",
    "The model {name} is solved on its own formula ({formula}) at the step of greatest demand, {time} h"
    " into the simulation: the base demand of {base} L/s becomes {effective} L/s with its patterns and its"
    " multiplier ({multiplier}).",
)
_FLOOR = Text(
    "Para las presiones mínimas, los tanques del modelo están en su nivel mínimo.",
    "For minimum pressures, the model's tanks are at their lowest level.",
)
_STATIC = Text(
    "La presión estática es la del modelo sin consumo, con sus tanques y depósitos en su nivel máximo.",
    "Static pressure is that of the model with no demand, and its tanks and reservoirs at their highest.",
)
_NO_UNITS = Text(
    "ATENCIÓN: el modelo no indica sus unidades y se leyó en galones por minuto, pies y pulgadas.",
    "WARNING: the model does not state its units, and was read in gallons per minute, feet and inches.",
)
_RULES = Text(
    "Los controles por reglas del modelo ({n}) no se simulan: un resultado vale si se sostiene con lo que"
    " gobiernan en su estado inicial, abierto y cerrado.",
    "The model's rule-based controls ({n}) are not simulated: a verdict stands if it holds with what they"
    " govern as it starts, open and shut.",
)
_REPLACED = Text(
    "En {n} tramos, «{field}» del proyecto sustituye al valor del modelo.",
    "On {n} pipes, the project's «{field}» replaces the model's value.",
)
_UNUSED = Text(
    "«{field}» no interviene en el cálculo del modelo, que usa su propia fórmula de fricción.",
    "«{field}» plays no part in solving the model, which uses its own friction formula.",
)
_NOMINAL = Text(
    "El diámetro del modelo es el interior; el nominal del proyecto solo se usa para los límites de tamaño.",
    "The model's diameter is the bore; the project's nominal one is only used for size limits.",
)
_LEVELS = Text(
    "En {n} cruceros, la presión se mide desde la cota del proyecto y no desde la del modelo.",
    "At {n} junctions, pressure is measured from the project's elevation, not the model's.",
)


def _describe(facts: Facts, file: EpanetFile, demand: Demand, found: ModelSolution) -> None:
    model: Model = file.solver
    if demand == "zero":
        facts.assume(_STATIC)
    else:
        minutes = round(found.time / 60)
        facts.assume(
            _PEAK.format(
                name=file.name,
                formula=FRICTIONS.labels[file.friction],
                time=f"{minutes // 60}:{minutes % 60:02}",
                base=f"{found.base_demand * 1000:.2f}",
                effective=f"{model.total_demand[found.step] * 1000:.2f}",
                multiplier=f"{model.multiplier:g}",
            )
        )
        if model.is_tank.any():
            facts.assume(_FLOOR)
    if not model.has_units:
        facts.assume(_NO_UNITS)
    if model.rule_count:
        facts.assume(_RULES.format(n=model.rule_count))
    facts.shared(_describe_changes)


def _describe_changes(facts: Facts) -> None:
    """What the project says in place of the model, which is the same in every state."""
    file = model_of(facts)
    assert file
    model: Model = file.solver
    for name in ("inner_diameter", *ROUGHNESS_FIELDS.values()):
        values, key = facts.numbers(f"pipe.{name}").value, Pipe.specs()[name].keys
        if name not in file.pipes:
            if not np.isnan(values).all():
                facts.assume(_UNUSED.format(field=key))
        elif count := (~np.isclose(values, file.pipes[name], rtol=1e-9, atol=0)).sum():
            facts.assume(_REPLACED.format(n=count, field=key))
    if any(pipe.diameter for pipe in facts.elements(Pipe)):
        facts.assume(_NOMINAL)
    if count := (~np.isclose(facts.numbers("node.elevation").value, model.layout.elevation, rtol=1e-9)).sum():
        facts.assume(_LEVELS.format(n=count))


def solve_model(
    facts: Facts,
    file: EpanetFile,
    corner: Corner,
    demand: Demand,
    tanks: Level,
    scale: float,
    forced: Forced = (),
) -> Solved:
    net, model = facts.shared(graph), file.solver
    originals = (file.pipes["inner_diameter"], file.pipes[ROUGHNESS_FIELDS[file.friction]])
    diameters, roughness = (
        {
            file.pipes["id"][i]: max(float(values[i]), _SMOOTHEST)
            for i in np.flatnonzero(~np.isclose(values, original, rtol=1e-9, atol=0)).tolist()
        }
        for values, original in zip(facts.shared(pipe_friction).sizes(corner), originals, strict=True)
    )
    sizes = {"diameters": diameters, "roughness": roughness}
    case = {"demand": demand, "tanks": tanks, "scale": scale, "forced": forced, **sizes}
    found: ModelSolution = once(facts, case, lambda state: model.solve(**state))
    _describe(facts, file, demand, found)
    links = {
        name: getattr(found.solution, name)[net.order] for name in ("flow", "loss", "closed", "off_curve")
    }
    solution = replace(found.solution, **links)
    return Solved(
        solution, net.sources, net.start, net.end, net.is_reducing & (solution.loss > HEAD_TOLERANCE)
    )
