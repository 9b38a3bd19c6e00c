"""The network's layout: its looped mains, its branches, its sectors and its sizes."""

import numpy as np

from hidronorma.arrays import Mask
from hidronorma.facts import ranges
from hidronorma.facts.catalogue import fact
from hidronorma.facts.columns import Numbers, Truths, merge, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_graph import everywhere, gaps_in, graph, network_of
from hidronorma.hydraulics.graph import branches, bridges, components, sectors
from hidronorma.text import Text
from hidronorma.units.magnitudes import COUNT, LENGTH
from hidronorma.units.trade import trade_size

# Sizes on sale: the inch series, and the metric one of plastic and iron pipe, in millimetres.
_INCHES = (
    0.5,
    0.75,
    1,
    1.25,
    1.5,
    2,
    2.5,
    3,
    4,
    5,
    6,
    8,
    10,
    12,
    14,
    16,
    18,
    20,
    24,
    30,
    36,
    42,
    48,
    54,
    60,
    72,
)
_MILLIMETRES = (63, 90, 110, 125, 140, 160, 180, 225, 280, 315, 560, 630, 700, 710, 800, 1000, 1200)

_UNMARKED = Text(
    "Los tramos sin jerarquía se cuentan como tuberías principales al buscar los circuitos.",
    "Pipes with no role count as mains when loops are looked for.",
)


def _mains(facts: Facts) -> Mask:
    """The links that are not marked secondary."""
    net, role = facts.shared(graph), facts.labels("pipe.role")
    if role.open.any():
        facts.assume(_UNMARKED)
    return np.append(~role.among("secondary").yes, np.ones(len(net.start) - net.pipes, bool))


def _looped(facts: Facts) -> Mask:
    net, mains = facts.shared(graph), facts.shared(_mains)
    looped = np.zeros(len(mains), bool)
    looped[mains] = ~bridges(net.count, net.start[mains], net.end[mains])
    return looped


@fact("network.has_looped_mains", bool, Text("tiene circuitos principales", "has looped mains"))
def has_looped_mains(facts: Facts) -> Truths:
    if network_of(facts).pipes is None:
        return Truths.unknown(1, missing("network.pipes"))
    return Truths.of(facts.shared(_looped).any())


@fact("node.on_looped_main", bool, Text("está en un circuito principal", "lies on a looped main"))
def on_looped_main(facts: Facts) -> Truths:
    net, looped = facts.shared(graph), facts.shared(_looped)
    return Truths.of(np.isin(np.arange(net.count), np.append(net.start[looped], net.end[looped])))


@fact(
    "pipe.in_main_loops",
    bool,
    Text("forma o alimenta un circuito principal", "forms or feeds a loop of mains"),
    method=Text(
        "Está en un circuito de tuberías principales, o lo une con otro o con una entrada.",
        "It lies in a loop of mains, or joins one to another or to a source.",
    ),
)
def in_main_loops(facts: Facts) -> Truths:
    net, mains, looped = facts.shared(graph), facts.shared(_mains), facts.shared(_looped)
    start, end = net.start[mains], net.end[mains]
    part = components(net.count, start, end)
    result = np.zeros(len(mains), bool)
    through = np.isnan(branches(net.count, start, end, net.sources, np.ones(len(start))))
    result[mains] = through & np.isin(part[start], part[net.start[looped]])
    result = result[: net.pipes]
    # Without its sources, a feeder cannot be told from a dead end.
    unsure = ~result & (looped.any() and not net.sources.any())
    return Truths(result, ~result & ~unsure, gaps=merge({missing("network.sources"): unsure}))


@fact("network.length", LENGTH, Text("longitud total de la red", "total length of the network"))
def length(facts: Facts) -> Numbers:
    if not (count := facts.size("pipe")):
        return Numbers.of(np.nan, missing("network.pipes"))
    return ranges.total(facts.numbers("pipe.length"), np.zeros(count, np.intp), 1)


@fact(
    "pipe.served_length",
    LENGTH,
    Text("longitud acumulada", "accumulated length"),
    method=Text(
        "En un ramal abierto, la propia más la de los tramos aguas abajo; en un circuito, la del proyecto.",
        "On an open branch, its own plus that of the pipes downstream; in a loop, the project's.",
    ),
)
def served_length(facts: Facts) -> Numbers:
    net, own = facts.shared(graph), facts.numbers("pipe.length")
    weight = np.append(own.value, np.zeros(len(net.start) - net.pipes))
    beyond = branches(net.count, net.start, net.end, net.sources, weight)[: net.pipes]
    if not net.sources.any():
        beyond[:] = np.nan
    return ranges.select(np.isnan(beyond), facts.numbers("pipe.accumulated_length"), Numbers.of(beyond))


@fact(
    "pipe.valves_to_isolate",
    COUNT,
    Text("válvulas por cerrar para aislar su sector", "valves to shut to isolate its sector"),
    method=Text(
        "Válvulas de seccionamiento que rodean el sector del tramo. Una sin crucero se sitúa a medio tramo.",
        "The isolating valves round the pipe's sector. One with no junction stands halfway along its pipe.",
    ),
)
def valves_to_isolate(facts: Facts) -> Numbers:
    net, listed = facts.shared(graph), network_of(facts).valves
    if listed is None:
        return Numbers.of(np.full(net.pipes, np.nan), missing("network.valves"))
    rows = np.array([facts.survey.row(valve) for valve in listed], dtype=np.intp)
    kinds = facts.labels("valve.kind").take(rows)
    rows = rows[kinds.among("isolation").yes]
    pipe, node = facts.rows("valve.pipe").index[rows], facts.rows("valve.node").index[rows]
    if why := gaps_in(kinds) + ([missing("valve.pipe")] if (pipe < 0).any() else []):
        return Numbers.of(np.full(net.pipes, np.nan), everywhere(why, net.pipes))
    # Each link is cut in two at a node of its own, where a valve with no junction stands.
    links = len(net.start)
    middle = net.count + np.arange(links)
    at_start, at_end = np.zeros((2, 2 * links), bool)
    at_start[pipe[node == net.start[pipe]]] = True
    at_end[pipe[node < 0]] = at_end[links + pipe[node == net.end[pipe]]] = True
    found = sectors(
        net.count + links, np.append(net.start, middle), np.append(middle, net.end), at_start, at_end
    )
    return Numbers.of(found.valve_count[found.of_link].reshape(2, links).max(axis=0)[: net.pipes])


@fact(
    "pipe.is_commercial",
    bool,
    Text("diámetro comercial", "commercial size"),
    method=Text(
        "Lo que indique el proyecto; si no, que sea de la serie usual en pulgadas o en milímetros.",
        "As the project says; else, whether it is of the usual inch or millimetre series.",
    ),
)
def is_commercial(facts: Facts) -> Truths:
    marked, size = facts.truths("pipe.commercial_size"), facts.numbers("pipe.diameter")
    usual = np.round([*(25.4 * inches for inches in _INCHES), *_MILLIMETRES], 1)
    listed = np.isin(np.round(trade_size(np.round(size.value, 9)) * 1000, 1), usual)
    return Truths(
        marked.yes | (marked.open & listed),
        marked.no,
        gaps=merge(size.gaps, merge(marked.gaps, where=~size.open)),
    )
