"""The bores and roughness with which the network's pipes are solved, and their extremes."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from hidronorma.arrays import Floats, Mask
from hidronorma.facts import ranges
from hidronorma.facts.columns import Gap, Numbers, merge, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_graph import Graph, gaps_in, graph, model_of, network_of
from hidronorma.hydraulics import friction
from hidronorma.hydraulics.network import DarcyWeisbach, Formula, HazenWilliams, Manning, Pipes
from hidronorma.text import Text

# The best estimate, the pipes that lose most, and those that lose least.
Corner = Literal["value", "worst", "best"]

EXACT_MANNING = 4 ** (10 / 3) / np.pi**2

_SMOOTHER = Gap(
    "ambiguous",
    text=Text(
        "La n de Manning del proyecto es menor que la de la norma, y el resultado cambia según cuál se use.",
        "The project's Manning n is smoother than the norm's, and the result depends on which is used.",
    ),
)
_LOW_FACTOR = Gap(
    "ambiguous",
    text=Text(
        "El factor f del proyecto es menor que el que da la rugosidad, o que el de un tubo liso, y el"
        " resultado cambia según cuál se use.",
        "The project's f is below what the roughness gives, or a smooth pipe's, and the result depends on"
        " which is used.",
    ),
)
_BOTH_N = Text(
    "Donde la n de Manning del proyecto puede ser menor que la de la norma, la red se calcula con ambas.",
    "Where the project's Manning n may be smoother than the norm's, the network is solved with both.",
)
_MANNING = Text(
    "El proyecto no indica fórmula de fricción para la red; se usa la de Manning.",
    "The project names no friction formula for the network; Manning's is used.",
)


@dataclass(frozen=True)
class Friction:
    """`rough` is n, C or the absolute roughness, as the formula needs."""

    net: Graph
    formula: str
    length: Numbers
    bore: Numbers
    rough: Numbers
    factor: Floats  # Darcy's f, where the project fixes it.
    minor_k: Floats
    check_valve: Mask
    manning_constant: float
    gravity: float
    viscosity: float
    turbulent: friction.FactorLaw
    spread: Floats  # The most by which each pipe's resistance may vary apart from the others'.

    @property
    def usable(self) -> Mask:
        return self.length.bounded & self.bore.bounded & self.rough.bounded

    def gaps(self, rows: Mask) -> list[Gap]:
        gaps = [gap for column in (self.length, self.bore, self.rough) for gap in gaps_in(column, rows)]
        return gaps + [_LOW_FACTOR] * bool((rows & ~np.isnan(self.factor)).any())

    def sizes(self, corner: Corner) -> tuple[Floats, Floats]:
        """The bore and the roughness of each pipe."""
        bore, rough = self.bore, self.rough
        if corner == "value":
            return bore.value, np.where(np.isnan(rough.value), rough.high, rough.value)
        return (bore.low, rough.high) if corner == "worst" else (bore.high, rough.low)

    def pipes(self, corner: Corner, filler: float = np.nan) -> Pipes:
        """`filler` stands for the length of a pipe that cannot be solved, which gets an ordinary size."""
        net, usable = self.net, self.usable
        bore, rough = self.sizes(corner)
        formula: Formula
        if self.formula == "darcy_weisbach":
            water = (self.viscosity, self.gravity, self.turbulent)
            formula = DarcyWeisbach(np.where(usable, rough, 0.0), self.factor, *water, corner == "worst")
        elif self.formula == "hazen_williams":
            formula = HazenWilliams(np.where(usable, rough, 140.0))
        else:
            formula = Manning(np.where(usable, rough, 0.01), self.manning_constant)
        return Pipes(
            start=net.start[: net.pipes],
            end=net.end[: net.pipes],
            length=np.where(usable, self.length.value, filler),
            diameter=np.where(usable, bore, 0.1),
            formula=formula,
            minor_k=self.minor_k,
            closed=net.shut[: net.pipes],
            check_valve=self.check_valve,
            gravity=self.gravity,
        )

    def loss(self, flow: Numbers) -> Numbers:
        """What each pipe loses at these flows, with their sign."""
        ends = [
            self.pipes(c).loss(np.where(flow.bounded, q, np.nan))
            for c in ("worst", "best")
            for q in (flow.low, flow.high)
        ]
        why = merge(flow.gaps, self.length.gaps, self.bore.gaps, self.rough.gaps)
        why = merge(why, {_LOW_FACTOR: ~np.isnan(self.factor)})
        return Numbers.between(
            self.pipes("value").loss(flow.value), np.min(ends, axis=0), np.max(ends, axis=0), why
        )


def _manning_n(facts: Facts) -> Numbers:
    """The project's n up to the norm's, where that is rougher; the norm's where the project has none."""
    own, norm = facts.numbers("pipe.manning_n"), facts.numbers("pipe.norm_manning_n")
    ceiling, table = norm.high, facts.lookup("pressure_pipe_roughness")
    if table is not None:  # An unstated material may be the roughest that the norm lists.
        ceiling = np.where(
            facts.labels("pipe.material").open, np.minimum(ceiling, np.nanmax(table.high)), ceiling
        )
    rougher = ~own.open & np.isfinite(ceiling) & (ceiling > own.value * (1 + 1e-9))
    if rougher.any():
        facts.assume(_BOTH_N)
    why = merge(merge(norm.gaps, where=norm.open), {_SMOOTHER: rougher & ~norm.open})
    stretched = Numbers.between(own.value, own.value, np.where(rougher, ceiling, own.value), why)
    # What the norm cannot give, the project's own n would.
    asked = {gap: rows for gap, rows in norm.gaps.items() if gap.field or norm.bounded[rows].any()}
    absent = merge(asked, {missing("pipe.manning_n"): ~norm.bounded})
    return ranges.select(own.open, Numbers.between(norm.value, norm.low, norm.high, absent), stretched)


def _turbulent(facts: Facts) -> friction.FactorLaw:
    """The pack's form of Colebrook-White, if it has one."""
    g, t = (facts.lookup("modified_colebrook", column) for column in ("g", "t"))
    if g is None or t is None:
        return friction.colebrook_factor
    return friction.BandedFactor(g.axes[0].points, g.low[::2], t.low[::2])  # Bands and edges alternate.


def pipe_friction(facts: Facts) -> Friction:
    net, formula = facts.shared(graph), network_of(facts).friction
    bore, factor = facts.numbers("pipe.bore"), np.full(net.pipes, np.nan)
    viscosity: float | None = None
    turbulent: friction.FactorLaw = friction.colebrook_factor
    with np.errstate(all="ignore"):
        spread = (bore.high / bore.low) ** (16 / 3)
        if formula == "darcy_weisbach":
            factor, rough = facts.numbers("pipe.friction_factor").value, facts.numbers("pipe.roughness")
            rough = ranges.select(rough.open & ~np.isnan(factor), Numbers.constant(0, net.pipes), rough)
            if not model_of(facts):
                viscosity, turbulent = facts.figure("water_viscosity"), _turbulent(facts)
        elif formula == "hazen_williams":
            rough = facts.numbers("pipe.hazen_williams_c")
        else:
            if formula is None and net.pipes:
                facts.assume(_MANNING)
            rough = _manning_n(facts)
            # The project's n and the norm's are two whole cases; an unknown finish varies pipe by pipe.
            spread *= np.where(facts.numbers("pipe.manning_n").open, (rough.high / rough.low) ** 2, 1.0)
    return Friction(
        net=net,
        formula=formula or "manning",
        length=facts.numbers("pipe.length"),
        bore=bore,
        rough=rough,
        factor=factor,
        minor_k=np.nan_to_num(facts.numbers("pipe.minor_loss").value),
        check_valve=facts.labels("pipe.status").among("check_valve").yes,
        manning_constant=facts.figure("manning_constant") or EXACT_MANNING,
        gravity=facts.figure("gravity") or friction.GRAVITY,
        viscosity=viscosity or friction.WATER_VISCOSITY,
        turbulent=turbulent,
        spread=np.where(np.isfinite(spread), spread, 1.0),
    )
