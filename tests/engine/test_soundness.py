"""Random rules over random lines, against a scalar oracle.

HIDRONORMA_SEEDS=500 runs that many seeds instead of the first few.
"""

import json
import os
import random
from collections import Counter

import pytest

import hidronorma
from engine.oracle import LINE, PACK, STATED, VALVE, Case, random_rule

RULES, LINES, FILLS = 90, 10, 8
TEXT = {"es": "texto", "en": "text"}
RULE = {"source": {"section": "1"}, "title": TEXT, "summary": TEXT, "force": "must", "check": "computed"}


def drawn(rng, fields, share=1.0):
    return {name: rng.choice(values) for name, (_, values) in fields.items() if rng.random() < share}


def partial_line(rng):
    line = drawn(rng, LINE, rng.choice([0.4, 0.8])) | drawn(rng, STATED, 0.6)
    if rng.random() < 0.8:
        line["valves"] = [drawn(rng, VALVE, 0.7) for _ in range(rng.randrange(4))]
    return line


def filled(line, rng):
    valves = line.get("valves", [{}] * rng.randrange(3))
    return drawn(rng, LINE) | line | {"valves": [drawn(rng, VALVE) | valve for valve in valves]}


def refilled(line, full, kept, rng):
    """Another way to fill a line in, which differs from `full` in no input of `kept`."""
    if "valves" not in line:
        valves = filled(line, rng)["valves"]
    else:
        valves = [
            drawn(rng, VALVE) | {k: v for k, v in whole.items() if k in part or f"valve.{k}" in kept}
            for part, whole in zip(line["valves"], full["valves"], strict=True)
        ]
    same = {name: value for name, value in full.items() if name in line or f"line.{name}" in kept}
    return drawn(rng, LINE) | same | {"valves": valves}


def written(element, fields):
    return {
        name: [written(valve, VALVE) | {"kind": "drain"} for valve in value]
        if name == "valves"
        else f"{value} {fields[name][0]}".strip()
        for name, value in element.items()
    }


def expected(verdict, line, rng):
    """The oracle's verdict, and whether the norm left something open; None where a figure is undefined."""
    case = Case(line, rng)
    try:
        return verdict(case), case.doubtful
    except (ArithmeticError, ValueError):
        return None, True


def possible(found, true):
    """A pass may turn out not to apply, and a clause with nothing to compare may turn out to hold."""
    harmless = {"passed", "not_applicable"}
    return true is None or found in ("review", true) or {found, true} == harmless


@pytest.mark.parametrize("seed", range(int(os.environ.get("HIDRONORMA_SEEDS", "3"))))
def test_verdicts_are_those_of_every_way_to_fill_the_data_in(seed, write):
    rng = random.Random(seed)
    rules = [random_rule(rng) for _ in range(RULES)]
    listed = [RULE | {"id": f"own-{at}", "for_each": "line"} | keys for at, (keys, _) in enumerate(rules)]
    write("own/rules.yaml", json.dumps(listed, indent=1))
    pack = write("own/pack.yaml", PACK).parent

    def findings(lines):
        rows = [written(line, LINE | STATED) | {"id": str(at)} for at, line in enumerate(lines)]
        path = write("project.json", json.dumps({"lines": rows}))
        result = hidronorma.check(path, "own", rules=pack, all_findings=True)
        return {(entry.rule, int(f.element)): f for entry in result.results for f in entry.findings}

    lines = [partial_line(rng) for _ in range(LINES)]
    fills = [[filled(line, rng) for _ in range(FILLS)] for line in lines]
    # Apart, since columns with nothing missing take shorter ways.
    partial, complete = findings(lines), findings([full for ways in fills for full in ways[:2]])
    seen = Counter()
    for number, (keys, verdict) in enumerate(rules):
        for at, (line, ways) in enumerate(zip(lines, fills, strict=True)):
            finding = partial[f"own-{number}", at]
            seen[finding.verdict] += 1
            for way, full in enumerate(ways):
                true, doubtful = expected(verdict, full, rng)
                about = json.dumps({"rule": keys | {"with": None}, "line": line, "filled": full})
                assert possible(finding.verdict, true), about
                if way < 2:
                    found = complete[f"own-{number}", 2 * at + way]
                    assert possible(found.verdict, true) if doubtful else found.verdict == true, about
                    assert set(found.needs) <= {f"line.{name}" for name in STATED}, about
                    seen["exact"] += not doubtful
                # Once what it needs is given, no other input makes or unmakes a failure. A list that is
                # left out is asked for before whatever its members would be held against.
                if finding.verdict == "review" and not doubtful and "line.valves" not in finding.needs:
                    other = refilled(line, full, finding.needs, rng)
                    again, doubtful = expected(verdict, other, rng)
                    assert doubtful or (again == "failed") == (true == "failed"), (
                        about,
                        other,
                        finding.needs,
                    )
            for path in finding.needs:
                kind, _, name = path.partition(".")
                assert any(name not in element for element in ([line] if kind == "line" else line["valves"]))
    assert min(seen[word] for word in ("passed", "failed", "review", "not_applicable", "exact")) > 20
