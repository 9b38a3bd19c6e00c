"""Solve a pressure network given as SI arrays, on the caller's own friction formula.

The engine's formulas have their own constants, so none is used as it stands. Each pipe is handed over as a
plain resistance, loss = r·Q², and r is corrected until the losses are those of the caller's formula.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.hydraulics import friction
from hidronorma.hydraulics.epanet_engine import FOOT, MANY_TRIALS, Link, Node, RefusedError, open_network
from hidronorma.hydraulics.friction import Values
from hidronorma.hydraulics.solution import HEAD_TOLERANCE, TRICKLE, Attempt, Cause, Layout, Solution, settle

_CFS = FOOT**3
_SLOWEST = 1e-5  # m/s. Below it a resistance is held constant, as a laminar one grows without bound.
_MAX_CORRECTIONS = 60


@dataclass(frozen=True)
class Manning:
    """`constant · n² · L · Q² / D^(16/3)`, with one `n` or one for each pipe."""

    n: Values
    constant: float

    def loss(self, flow: Floats, length: Floats, diameter: Floats) -> Floats:
        return friction.manning_loss(flow, length, diameter, self.n, self.constant)


@dataclass(frozen=True)
class DarcyWeisbach:
    """A pipe's f is `factor` where that is not NaN, and otherwise follows from its absolute `roughness`, m.

    With `at_least`, a `factor` gives way to the roughness's f where that is greater.
    `turbulent` gives f from Re = 4000 up; see `friction.continuous_factor` for slower flow.
    """

    roughness: Values = np.nan
    factor: Values = np.nan
    viscosity: float = friction.WATER_VISCOSITY
    gravity: float = friction.GRAVITY
    turbulent: friction.FactorLaw = friction.colebrook_factor
    at_least: bool = False

    def loss(self, flow: Floats, length: Floats, diameter: Floats) -> Floats:
        number = friction.reynolds(flow, diameter, self.viscosity)
        relative = self.roughness / np.where(diameter > 0, diameter, np.nan)
        law = friction.continuous_factor(number, relative, self.turbulent)
        f = np.fmax(law, self.factor) if self.at_least else np.where(np.isnan(self.factor), law, self.factor)
        return friction.darcy_loss(flow, length, diameter, f, self.gravity)


@dataclass(frozen=True)
class HazenWilliams:
    """The usual SI form, with one `c` or one for each pipe."""

    c: Values

    def loss(self, flow: Floats, length: Floats, diameter: Floats) -> Floats:
        return friction.hazen_williams_loss(flow, length, diameter, self.c)


Formula = Manning | DarcyWeisbach | HazenWilliams


@dataclass(frozen=True)
class Pipes:
    """Pipes between node positions. `diameter` is the bore. A check valve passes flow from start to end."""

    start: Ints
    end: Ints
    length: Floats
    diameter: Floats
    formula: Formula
    minor_k: Values = 0.0
    closed: Mask | bool = False
    check_valve: Mask | bool = False
    gravity: float = friction.GRAVITY
    """For the local losses."""

    def loss(self, flow: Floats) -> Floats:
        """Friction plus local loss of each pipe at any flows, such as a designer's, with the flow's sign."""
        local = friction.local_loss(flow, self.diameter, self.minor_k, self.gravity)
        return self.formula.loss(flow, self.length, self.diameter) + local


@dataclass(frozen=True)
class Pump:
    """A pump from `start` to `end`, which never runs backwards. Give a `curve` or a fixed `gain`, m.

    `curve` holds (flow, head) points, read as EPANET does. One point is a duty point: a parabola with 4/3 of
    its head at no flow and none at twice its flow. Three that begin at no flow are fitted with a power law.
    Any others are joined by straight lines, and the pump gives no more head than at the first.
    """

    start: int
    end: int
    curve: Sequence[tuple[float, float]] = ()
    gain: float = np.nan
    closed: bool = False


@dataclass(frozen=True)
class ReducingValve:
    """Holds the node `end` at `pressure`, m of water, while it can; passes no flow backwards."""

    start: int
    end: int
    pressure: float
    closed: bool = False


@dataclass(frozen=True)
class Network:
    """Nodes are positions in the three node arrays. Links are the pipes, then the pumps, then the valves."""

    elevation: Floats
    """NaN leaves only that node's pressure unknown, unless a reducing valve holds it."""
    demand: Floats
    """m³/s; negative for an inflow. Not read at a source."""
    fixed_head: Floats
    """The head (not the pressure) of each source, and NaN at every other node."""
    pipes: Pipes
    pumps: Sequence[Pump] = ()
    valves: Sequence[ReducingValve] = ()

    def layout(self) -> Layout:
        """The ends, direction and status of all links, in the order of a `Solution`."""
        pipes, count = self.pipes, len(self.pipes.start)
        devices: list[Pump | ReducingValve] = [*self.pumps, *self.valves]
        fixed = ~np.isnan(self.fixed_head)
        return Layout(
            elevation=self.elevation,
            fixed=fixed,
            inflow=(self.demand < 0) & ~fixed,
            start=np.array([*pipes.start, *(d.start for d in devices)], dtype=np.intp),
            end=np.array([*pipes.end, *(d.end for d in devices)], dtype=np.intp),
            one_way=np.array([*np.broadcast_to(pipes.check_valve, count), *(True for _ in devices)], bool),
            shut=np.array([*np.broadcast_to(pipes.closed, count), *(d.closed for d in devices)], bool),
        )


def solve(network: Network) -> Solution:
    """The steady state with every demand met, whatever pressure that takes. For the static one, give zeros.

    A NaN or impossible figure in the supplied part gives an unbalanced solution (`missing_data`).
    """
    layout = network.layout()
    with np.errstate(all="ignore"):
        return settle(layout, partial(_attempt, network, layout))


def _roughness(pipes: Pipes, flow: Floats) -> Floats:
    """The n with which a pipe one foot long loses, in the engine's Manning formula, what it should."""
    flow = np.maximum(np.abs(flow), _SLOWEST * friction.area(pipes.diameter))
    loss = pipes.loss(flow)
    resistance = np.where(loss >= 0, np.maximum(loss / FOOT / (flow / _CFS) ** 2, 1e-9), np.nan)
    feet = pipes.diameter / FOOT
    return np.asarray(np.sqrt(resistance * (feet / 4) ** 1.333) * 1.49 * np.pi * feet**2 / 4)


def _text(network: Network, layout: Layout, live: Mask, demand: Floats, rough: Floats, datum: float) -> str:
    """The engine's input, in its native feet. Pipes in use come first, then the inlet of each device."""
    pipes, count = network.pipes, len(rough)
    used = layout.links_within(live) & (layout.start != layout.end)
    heads = (network.fixed_head - datum) / FOOT
    nodes = [f"n{i} 0 {demand[i] / _CFS:.17g}" for i in np.flatnonzero(live & ~layout.fixed)]
    sources = [f"n{i} {heads[i]:.17g}" for i in np.flatnonzero(layout.fixed)]
    columns = (np.arange(count), layout.start, layout.end, pipes.diameter / 0.0254, rough, layout.one_way)
    links = [
        f"p{i} n{a} n{b} 1 {inches!r} {n!r} 0 {'CV' if check else 'OPEN'}"
        for i, a, b, inches, n, check in zip(
            *(c[:count][used[:count]].tolist() for c in columns), strict=True
        )
    ]
    # Lossless stubs stand either side of a device: the engine lets no valve touch a source or another valve.
    stub = "1 12 1e-4 0"
    outlets, pumps, valves, curves = [], [], [], []
    devices: list[Pump | ReducingValve] = [*network.pumps, *network.valves]
    for i, device in enumerate(devices, count):
        if not used[i]:
            continue
        if isinstance(device, Pump):
            level, status = 0.0, "CV"
            points = sorted(device.curve) or [(0.0, device.gain), (0.05, device.gain - 5e-6)]
            curves += [f"c{i} {q / _CFS:.17g} {h / FOOT:.17g}" for q, h in points]
            pumps.append(f"d{i} a{i} b{i} HEAD c{i}")
        else:
            level, status = (network.elevation[device.end] + device.pressure - datum) / FOOT, "OPEN"
            valves.append(f"d{i} a{i} b{i} 12 PRV 0 0")
        nodes += [f"a{i} 0 0", f"b{i} {level:.17g} 0"]
        links.append(f"p{i} n{device.start} a{i} {stub} {status}")
        outlets.append(f"o{i} b{i} n{device.end} {stub}")
    # A separate main with a large flow meets the engine's relative test of convergence, which still water
    # never would, and so leaves the decision to the absolute limits.
    return "\n".join(
        [
            *("[JUNCTIONS]", *nodes, "mid 0 0", "[RESERVOIRS]", *sources, "high 1", "low 0"),
            *("[PIPES]", *links, *outlets, "in high mid 1 240 0.01", "out mid low 1 240 0.01"),
            *("[PUMPS]", *pumps, "[VALVES]", *valves, "[CURVES]", *curves),
            *(
                "[OPTIONS]",
                "UNITS CFS",
                "HEADLOSS C-M",
                f"TRIALS {MANY_TRIALS}",
                "ACCURACY 1e-4",
                "RQTOL 1e-5",
            ),
            *("HEADERROR 1e-5", "FLOWCHANGE 1e-5", "UNBALANCED STOP", "[END]", ""),
        ]
    )


def _attempt(network: Network, layout: Layout, live: Mask, trickle: Mask) -> Attempt | Cause:
    pipes, count = network.pipes, len(network.pipes.start)
    used = np.flatnonzero(layout.links_within(live) & (layout.start != layout.end))
    lines, devices = used[used < count], used[used >= count]
    indices = range(1, len(used) + 1)
    datum = float(network.fixed_head[layout.fixed].max())
    rough = _roughness(pipes, 0.5 * friction.area(pipes.diameter))
    text = _text(network, layout, live, network.demand + TRICKLE * trickle, rough, datum)
    if "nan" in text or "inf" in text:
        return "missing_data"
    flow, head = np.zeros(len(layout.start)), np.full(len(live), np.nan)
    closed = np.zeros(len(flow), dtype=bool)
    try:
        with open_network(text) as session:
            for _ in range(_MAX_CORRECTIONS):
                run = session.run()
                if not run.solved:
                    return "singular"
                flow[used] = session.link_values(Link.FLOW, indices) * _CFS
                better = _roughness(pipes, flow[:count])
                wanted = pipes.loss(flow[:count])
                error = np.abs(wanted * ((rough / better) ** 2 - 1))[lines].sum()
                if not run.settled or not error > HEAD_TOLERANCE / 10:
                    break
                rough = better
                session.set_link_values(Link.ROUGHNESS, indices[: len(lines)], rough[lines])
            settled = run.settled and session.steady(HEAD_TOLERANCE / FOOT)
            flow[used] = session.link_values(Link.FLOW, indices) * _CFS
            nodes = session.node_indices(f"n{i}" for i in np.flatnonzero(live))
            head[live] = session.node_values(Node.HEAD, nodes) * FOOT + datum
            closed[used] = session.link_values(Link.STATUS, indices) == 0
            first = len(used) + len(devices) + 3  # After the outlets and the separate main.
            closed[devices] |= session.link_values(Link.STATUS, range(first, first + len(devices))) == 0
    except RefusedError:  # All that is left for the engine to refuse is a pump curve that does not fall.
        return "missing_data"
    off_curve = np.zeros_like(closed)
    for i, pump in enumerate(network.pumps, count):
        if len(pump.curve):
            off_curve[i] = flow[i] > max(pump.curve)[0] * (2 if len(pump.curve) == 1 else 1) + TRICKLE
    residual = np.abs(head[pipes.start] - head[pipes.end] - pipes.loss(flow[:count]))[lines[~closed[lines]]]
    cause: Cause | None = None
    if not settled:
        cause = "not_converged"
    elif not (error <= HEAD_TOLERANCE and (residual <= HEAD_TOLERANCE).all()):
        cause = "residual"
    return Attempt(head, network.demand, flow, closed, off_curve, cause)
