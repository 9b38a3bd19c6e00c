"""A clause's findings on a large network, of which a report shows a few hundred and names the rest."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, overload

from hidronorma.engine.result import Finding, Reason, RuleResult, Verdict


class Gist(NamedTuple):
    """A finding's verdict and its cause, which many elements share."""

    verdict: Verdict
    reason: Reason | None = None
    needs: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()


class Listing(Sequence[Finding]):
    """Reads, compares and pickles as a list, but writes each finding when it is first asked for."""

    def __init__(
        self, elements: list[str | None], gists: list[Gist], write: Callable[[int], Finding]
    ) -> None:
        self.elements, self.gists, self._write = elements, gists, write
        self._written: list[Finding | None] = [None] * len(elements)

    def _finding(self, at: int) -> Finding:
        finding = self._written[at] = self._written[at] or self._write(at)
        return finding

    def __len__(self) -> int:
        return len(self._written)

    @overload
    def __getitem__(self, at: int) -> Finding: ...
    @overload
    def __getitem__(self, at: slice) -> list[Finding]: ...
    def __getitem__(self, at: int | slice) -> Finding | list[Finding]:
        if isinstance(at, slice):
            return [self._finding(each) for each in range(len(self))[at]]
        return self._finding(at)

    def __iter__(self) -> Iterator[Finding]:
        return map(self._finding, range(len(self)))

    def __eq__(self, other: object) -> bool:
        return list(self) == list(other) if isinstance(other, list | Listing) else NotImplemented

    __hash__ = None  # type: ignore[assignment]

    def __reduce__(self) -> tuple[type[list[Finding]], tuple[list[Finding]]]:
        return list, (list(self),)

    def __repr__(self) -> str:
        return repr(list(self))


def elements_of(findings: Sequence[Finding]) -> list[str | None]:
    return findings.elements if isinstance(findings, Listing) else [f.element for f in findings]


def gists_of(findings: Sequence[Finding]) -> list[Gist]:
    if isinstance(findings, Listing):
        return findings.gists
    return [Gist(f.verdict, f.reason, f.needs, f.doubts) for f in findings]


def runs_of(findings: Sequence[Finding]) -> list[tuple[Gist, range]]:
    """The positions of each run of findings with the same gist."""
    runs, start = [], 0
    for gist, alike in groupby(gists_of(findings)):
        runs.append((gist, range(start, start := start + len(list(alike)))))
    return runs


def with_failing_members(entry: RuleResult) -> list[tuple[int, Finding]]:
    """The failures that lie in other elements, as a network's do in its junctions, each with its position."""
    failed = entry.counts.get("failed", 0)
    if not (failed and entry.findings) or (
        isinstance(entry.findings, Listing) and not entry.findings[0].member_type
    ):
        return []
    return [(at, finding) for at, finding in enumerate(entry.findings[:failed]) if finding.member_type]


def members_of(finding: Finding) -> list[str]:
    return [finding.member, *finding.elsewhere] if finding.member else []


def needs_in(findings: Sequence[Finding]) -> set[str]:
    """Every input that some finding waits for."""
    return {need for gist, _ in runs_of(findings) for need in gist.needs}
