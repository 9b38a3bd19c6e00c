"""Larger pipes for low pressure: those that lose most head on the way to the junctions that lack it."""

import heapq

import numpy as np

from hidronorma.arrays import Floats
from hidronorma.facts.columns import Numbers
from hidronorma.facts.store import Facts
from hidronorma.facts.water.network_graph import graph
from hidronorma.remedies.sizes import Stock
from hidronorma.remedies.trials import Search, Trial, count

_EXPONENT = 5  # Loss falls about as this power of the bore, by any of the formulas.
_LEAST_LACK = 0.01  # m
_THROTTLED = 0.05  # A link that drops this much more head than its friction has a valve regulating, m.
_JUNCTIONS_A_ROUND = 40
_HEADS = ("node.pressure", "node.head", "node.full_tank_pressure", "network.lowest_pressure")


class _Supply:
    """Which share of each junction's water comes through each link, in one solution."""

    def __init__(self, facts: Facts) -> None:
        net = facts.shared(graph)
        head = facts.numbers("node.head").value
        others = np.zeros(len(net.start) - net.pipes)
        self.loss = np.append(np.nan_to_num(facts.numbers("pipe.head_loss").value), others)
        flow = np.append(np.nan_to_num(facts.numbers("pipe.flow").value), others)
        is_pipe = np.arange(len(flow)) < net.pipes
        forward = np.where(is_pipe, flow > 0, net.is_pump | (head[net.start] >= head[net.end]))
        upper, lower = np.where(forward, net.start, net.end), np.where(forward, net.end, net.start)
        flow = np.abs(flow)

        def total(nodes: np.ndarray) -> Floats:
            return np.bincount(nodes, flow, net.count).astype(float)

        # A pump or valve brings whatever its outlet does not get by pipe.
        rest = total(upper) + np.nan_to_num(facts.numbers("node.demand").value) - total(lower)
        flow = np.where(is_pipe, flow, np.maximum(rest[lower], 1e-12) * ~net.shut)
        share = flow / np.maximum(total(lower)[lower], 1e-300)
        throttled = (head[upper] - head[lower] > self.loss + _THROTTLED) & (is_pipe | net.is_reducing)
        self.feeds: list[list[tuple[int, int, float]]] = [[] for _ in range(net.count)]
        below: list[list[int]] = [[] for _ in range(net.count)]
        for link in np.flatnonzero((share > 0) & ~throttled & ~net.sources[lower]).tolist():
            self.feeds[lower[link]].append((link, int(upper[link]), float(share[link])))
            below[upper[link]].append(int(lower[link]))
        waiting = [len(feeds) for feeds in self.feeds]
        self.order = [node for node, feeds in enumerate(waiting) if not feeds]  # Upstream first.
        for node in self.order:
            for other in below[node]:
                waiting[other] -= 1
                if not waiting[other]:
                    self.order.append(other)

    def shares(self, junction: int) -> dict[int, float]:
        through, links = {junction: 1.0}, {}
        for node in reversed(self.order):
            for link, upper, share in self.feeds[node] if node in through else ():
                links[link] = through[node] * share
                through[upper] = through.get(upper, 0.0) + links[link]
        return links

    def gains(self, saved: Floats) -> Floats:
        """The head that each junction gains when each link loses that much less."""
        gain, less = [0.0] * len(self.feeds), saved.tolist()
        for node in self.order:
            gain[node] = sum(share * (gain[upper] + less[link]) for link, upper, share in self.feeds[node])
        return np.array(gain)


def _lacks(trial: Trial) -> tuple[Floats, Facts] | None:
    """The head that each junction lacks under the clauses still failing, and the facts that say so."""
    standing, found = trial.standing, None
    lack = np.zeros(len(standing.check.survey.of("node").items))
    for name, failed in trial.search.targets.items():
        (rule, book), outcome = standing.rules[name], standing.outcome(name)
        if not outcome or not trial.search.bench.reads[name].intersection(_HEADS):
            continue
        facts = standing.check.facts[book.id]
        for at in np.flatnonzero(failed & ~trial.mended[name]).tolist():
            check, row = outcome.proof.check[at], outcome.proof.row[at]
            if not (check and isinstance(check.actual, Numbers) and isinstance(check.limit, Numbers)):
                continue
            short = check.limit.high[row] - check.actual.low[row]
            if check.relation not in (">=", ">", "covers") or not np.isfinite(short):
                continue
            short, found = max(short, _LEAST_LACK), facts
            if rule.for_each == "node":
                lack[at] = max(lack[at], short)
            elif check.subject and check.subject[0] == "node":
                node = check.subject[1][row]
                lack[node] = max(lack[node], short)
            else:  # A figure of the whole network, which its lowest junctions set.
                served = np.where(facts.truths("node.serves_users").no, np.inf, 0)
                pressure = np.nan_to_num(facts.numbers("node.pressure").value, nan=1e9) + served
                lack = np.fmax(lack, pressure.min() + short - pressure)
    return None if found is None else (lack, found)


class _Round:
    """The moves that one solution suggests, on the assumption that flows stay as they are."""

    def __init__(self, stock: Stock, steps: dict[int, int], facts: Facts) -> None:
        self.stock, self.steps = stock, dict(steps)
        self.supply, self.bore = _Supply(facts), facts.numbers("pipe.bore").value
        self.saved = np.zeros(len(self.supply.loss))

    def _saving(self, pipe: int, step: int) -> float:
        """What a pipe would save at that step, beyond what is already counted."""
        ladder = self.stock.ladder(pipe)
        if not 0 < step <= len(ladder):
            return 0.0
        ratio = self.bore[pipe] / ladder[step - 1].bore
        return float(self.supply.loss[pipe] * (1 - ratio**_EXPONENT) - self.saved[pipe])

    def serve(self, junction: int, lack: float) -> bool:
        """Enlarge the most telling pipes until the lack is made up; False if no size could."""
        shares = {p: share for p, share in self.supply.shares(junction).items() if p < len(self.bore)}
        if not sum(s * self._saving(p, len(self.stock.ladder(p))) for p, s in shares.items()) >= lack:
            return False

        def offer(pipe: int) -> tuple[float, int]:
            return -round(shares[pipe] * self._saving(pipe, self.steps.get(pipe, 0) + 1), 9), pipe

        offers = sorted(map(offer, shares))
        while lack > 0 and offers[0][0] < 0:
            gain, pipe = offers[0]
            self.steps[pipe] = self.steps.get(pipe, 0) + 1
            self.saved[pipe] += self._saving(pipe, self.steps[pipe])
            lack += gain
            heapq.heapreplace(offers, offer(pipe))
        return True

    def plan(self, lack: Floats) -> dict[int, int]:
        # No pipe helps a junction that lacks more than all that is lost on the way to it.
        lack = np.where(lack < self.supply.gains(self.supply.loss), lack, 0)
        left = lack.copy()
        for _ in range(_JUNCTIONS_A_ROUND):
            if left[worst := int(np.round(left, 6).argmax())] <= 0:
                break
            served, lack[worst] = self.serve(worst, left[worst]), 0
            left[worst] = 0
            if served:
                left = lack - self.supply.gains(self.saved)
        return self.steps


def widen_supply(
    search: Search, stock: Stock, steps: dict[int, int], trial: Trial
) -> tuple[dict[int, int], Trial]:
    """Enlarge and solve again while pressure is short. The moves that mended most, and their trial."""
    best = (steps, trial)
    while found := _lacks(trial):
        planned = _Round(stock, steps, found[1]).plan(found[0])
        if planned == steps or not (attempt := search.attempt(stock.edits(planned))):
            break
        steps, trial = planned, attempt
        if count(trial.mended) > count(best[1].mended):
            best = (steps, trial)
    return best
