"""How water passes from reach to reach, and the sums of what each one receives."""

from dataclasses import dataclass

import numpy as np

from hidronorma.arrays import Floats, Ints, Mask
from hidronorma.facts import ranges
from hidronorma.facts.columns import Gaps, Numbers, failure, merge
from hidronorma.facts.drainage.systems import System, shared
from hidronorma.facts.store import Facts
from hidronorma.hydraulics.drainage import Drainage
from hidronorma.text import Text

LOOP = failure(
    Text(
        "El tramo está en un circuito cerrado o aguas abajo de él, y su gasto no se puede acumular."
        " Revise el sentido de los tramos.",
        "The reach is in or below a closed loop, so its flow cannot be accumulated. Check the direction of"
        " the reaches.",
    )
)
SPLIT = failure(
    Text(
        "Aguas arriba hay un pozo con más de una salida y no se sabe cómo se reparte el gasto. Si una de"
        " ellas es cabeza de atarjea, indíquelo.",
        "A manhole upstream has more than one outlet, and how the flow divides is not known. If one of them"
        " is a head reach, say so.",
    )
)


@dataclass(frozen=True)
class Layout:
    """A network's edges: first its reaches, then its links."""

    graph: Drainage
    start: Ints
    end: Ints
    reaches: int
    manholes: int

    def below(self, edges: Mask | None = None, manholes: Mask | None = None) -> Mask:
        """The edges that can receive water from any of those edges or manholes."""
        own = np.zeros(len(self.start), bool) if edges is None else self._padded(edges.astype(float)) > 0
        return self.graph.downstream_of(own, manholes)

    def carried(self, on_edges: Numbers | None = None, on_manholes: Numbers | None = None) -> Numbers:
        """For each edge, its own load and all that enters upstream. Loads are not negative."""
        edges = Numbers.constant(0, 0) if on_edges is None else on_edges
        nodes = Numbers.constant(0, self.manholes) if on_manholes is None else on_manholes
        if not (edges.high.any() or nodes.high.any()):
            return Numbers.of(np.zeros(len(self.start)))
        least = most = self.graph.accumulate(self._padded(edges.low), nodes.low)
        if edges.open.any() or nodes.open.any():
            most = self.graph.accumulate(self._padded(edges.high), nodes.high)
        looped = self.graph.below_loop
        gaps: Gaps = {LOOP: looped, SPLIT: ~looped & (most.lower != most.upper)}
        gaps[SPLIT] |= ~looped & (least.lower != least.upper)
        for gap in edges.gaps | nodes.gaps:
            gaps[gap] = self.below(edges.gaps.get(gap), nodes.gaps.get(gap))
        low = np.where(looped, self._padded(edges.low), least.lower)
        return Numbers.between(np.full(len(low), np.nan), low, most.upper, gaps)

    def at_reaches(self, on_edges: Numbers) -> Numbers:
        return on_edges.take(np.arange(self.reaches))

    def arriving(self, on_edges: Numbers | None, on_manholes: Numbers) -> Numbers:
        """For each manhole, its own load and all that its edges bring."""
        joined = np.flatnonzero(self.end >= 0)
        brought = self.carried(on_edges, on_manholes).take(joined)
        return ranges.add(ranges.total(brought, self.end[joined], self.manholes), on_manholes)

    def _padded(self, values: Floats) -> Floats:
        """Values of the reaches alone, or of all the edges, as values of all the edges."""
        return np.concatenate([values, np.zeros(len(self.start) - len(values))])


def layout_of(facts: Facts, system: System) -> Layout:
    return shared(facts, _layout, system)


def _layout(facts: Facts, system: System) -> Layout:
    start, end = (
        np.concatenate([facts.rows(f"{kind}.{side}").index for kind in (system.reach, system.link)])
        for side in ("from_node", "to_node")
    )
    head = np.append(facts.truths(f"{system.reach}.is_head").yes, np.zeros(facts.size(system.link), bool))
    # A head reach takes no water from its manhole, provided that the water has another way out.
    start = np.where(head & np.isin(start, start[~head]), -1, start)
    return Layout(Drainage(start, end), start, end, facts.size(system.reach), facts.size(system.manhole))


def widened(figures: Numbers, low: Floats, high: Floats, why: Gaps) -> Numbers:
    """The same figures with other bounds, for those further reasons."""
    value = np.where((figures.value >= low) & (figures.value <= high), figures.value, np.nan)
    return Numbers.between(value, low, high, merge(figures.gaps, why))
