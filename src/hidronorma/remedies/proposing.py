"""From the searches' ideas to proposals: each is checked whole, against every rule, before it is made."""

from collections.abc import Iterator

from hidronorma.engine.result import Effect, Fix, Fixes
from hidronorma.engine.run import Check
from hidronorma.remedies import dials, resizing, valves
from hidronorma.remedies.editing import edited, told
from hidronorma.remedies.trials import CLEAR, FAILED, REVIEW, Bench, Idea, Standing


def _ideas(bench: Bench) -> Iterator[Idea]:
    yield from resizing.resized(bench, 1)
    yield from dials.volumes(bench)
    yield from dials.pump_heads(bench)
    yield from dials.heads(bench)
    yield from resizing.resized(bench, -1)
    yield from valves.valves(bench)


def _ranks(standing: Standing, rule: str) -> dict[str | None, int]:
    """By name, since a change may add elements."""
    ranks: dict[str | None, int] = {}
    for name, rank in zip(standing.names(rule), standing.ranks(rule).tolist(), strict=True):
        ranks[name] = min(rank, ranks.get(name, CLEAR))
    return ranks


def _effect(rule: str, names: list[str | None]) -> list[Effect]:
    return [Effect(rule, len(names), [name for name in names if name is not None])] if names else []


def _checked(bench: Bench, idea: Idea) -> Fix:
    whole = bench.submitted.of(edited(bench.project, idea.edits))
    design = whole.of(edited(whole.check.submission.project, [], unstated=True))
    fix = Fix(idea.kind, told(idea.edits, bench.survey), notes=idea.notes)
    lists = {"mends": fix.mends, "leaves": fix.leaves, "breaks": fix.breaks, "reviews": fix.reviews}
    lists["stale"] = fix.stale
    for rule in whole.rules:
        was, design_was, design_now = (_ranks(s, rule) for s in (bench.submitted, bench.design, design))
        found: dict[str, list[str | None]] = {key: [] for key in lists}
        for name, now in _ranks(whole, rule).items():
            before, itself = was.get(name, CLEAR), design_now.get(name, CLEAR)
            changed = itself != design_was.get(name, CLEAR)
            if before == FAILED and changed and max(now, itself) == CLEAR:
                found["mends"].append(name)
            if now < itself and (now < before or changed):
                found["stale"].append(name)
                now = itself
            if now == FAILED:
                found["leaves" if before == FAILED else "breaks"].append(name)
            elif now == REVIEW and before != REVIEW:
                found["reviews"].append(name)
        for key, names in found.items():
            lists[key] += _effect(rule, names)
    return fix


def propose(check: Check) -> Fixes:
    """Search for changes that mend the failures of a check."""
    bench = Bench(check)
    proposals: list[Fix] = []
    for idea in _ideas(bench) if bench.failing else ():
        fix = _checked(bench, idea)
        if fix.mends and all(fix.changes != other.changes for other in proposals):
            proposals.append(fix)
    unmended = []
    for rule in (rule for rule in bench.failing if rule in bench.attempted):
        effects = [effect for fix in proposals for effect in fix.mends if effect.rule == rule]
        mended: set[str | None] = {name for effect in effects for name in effect.elements}
        mended |= {None} if effects else set()  # A single part has no name.
        failed = zip(bench.submitted.names(rule), bench.failing[rule], strict=True)
        unmended += _effect(rule, [name for name, fails in failed if fails and name not in mended])
    return Fixes(proposals, unmended, bench.trials, bench.exhausted)
