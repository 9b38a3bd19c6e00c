"""How the network is joined up: pipes first, then pumps, then a model's valves."""

import hashlib
import pickle
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from hidronorma.arrays import Ints, Mask
from hidronorma.facts.columns import Column, Gap, Gaps, missing
from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.project.network import Network, Source
from hidronorma.project.network_model import EpanetFile

Case = TypeVar("Case")
Answer = TypeVar("Answer")

_SOLVED: WeakKeyDictionary[Survey, dict[bytes, Any]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Graph:
    count: int
    pipes: int
    start: Ints
    end: Ints
    shut: Mask
    is_pump: Mask
    is_reducing: Mask
    sources: Mask
    order: Ints  # For a model, the position there of each link.
    lacking: list[Gap]  # The lists without which there is no network to solve.


def network_of(facts: Facts) -> Network:
    return facts.elements(Network)[0]


def model_of(facts: Facts) -> EpanetFile | None:
    model = network_of(facts).epanet
    return model if isinstance(model, EpanetFile) else None


def graph(facts: Facts) -> Graph:
    network, count, pipes = network_of(facts), facts.size("node"), facts.size("pipe")
    sources = np.zeros(count, bool)
    if facts.elements(Source):
        sources[facts.rows("source.node").index] = True
    lacking = [missing(f"network.{name}") for name in ("sources", "nodes") if not getattr(network, name)]
    if network.pipes is None:
        lacking.append(missing("network.pipes"))
    if model := model_of(facts):
        solver, layout = model.solver, model.solver.layout
        is_pipe = np.zeros(len(layout.start), bool)
        is_pipe[list(model.pipes["link"])] = True
        order = np.argsort(~is_pipe, kind="stable")
        links = (layout.start, layout.end, layout.shut, solver.is_pump, solver.is_reducing)
        start, end, shut, is_pump, is_reducing = (column[order] for column in links)
        return Graph(count, pipes, start, end, shut, is_pump, is_reducing, sources, order, lacking)
    start, end = (
        np.concatenate([facts.rows(f"{kind}.{side}").index for kind in ("pipe", "booster")]).astype(np.intp)
        for side in ("from_node", "to_node")
    )
    order = np.arange(len(start))
    shut = np.append(facts.labels("pipe.status").among("closed").yes, np.zeros(len(start) - pipes, bool))
    return Graph(count, pipes, start, end, shut, order >= pipes, order < 0, sources, order, lacking)


def once(facts: Facts, case: Case, solve: Callable[[Case], Answer]) -> Answer:
    """Solve a case of this project, unless another pack already has with the very same figures."""
    solved, key = _SOLVED.setdefault(facts.survey, {}), hashlib.sha256(pickle.dumps(case)).digest()
    if key not in solved:
        solved[key] = solve(case)
    answer: Answer = solved[key]
    return answer


def gaps_in(column: Column, rows: Mask | bool = True) -> list[Gap]:
    """Why any of these rows is not exact."""
    return [gap for gap, where in column.gaps.items() if (where & rows).any()]


def everywhere(gaps: Iterable[Gap], size: int) -> Gaps:
    return {gap: np.ones(size, bool) for gap in gaps}
