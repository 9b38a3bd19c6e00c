"""What must hold of any project, tried on seeded ones and on every example, under every norm.

Set HIDRONORMA_EFFORT to a whole number to try that many times more projects and deletions.
"""

import copy
import itertools
import json
import math
import os
import random
from decimal import Decimal
from pathlib import Path

import pytest

from hidronorma.api import prepare
from hidronorma.engine.statements import Statements
from hidronorma.problems import InputError
from hidronorma.project.project import Project
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library
from hidronorma.starters.export import to_document
from hidronorma.starters.figures import units_for
from hidronorma.units.magnitudes import unit_of

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
EFFORT = int(os.environ.get("HIDRONORMA_EFFORT", "1"))
SEEDS = range(4, 4 + 4 * EFFORT)
PROJECTS = [*SEEDS, *sorted(path.parent.name for path in EXAMPLES.glob("*/pro[jy]ect*.yaml"))]
# Deletions tried on a project: fewest where each takes longest.
DELETIONS = dict.fromkeys(SEEDS, 6) | {"vertedor": 1}

# Inputs for which the field's help or docs/methods says what leaving them out means.
DEFAULTED = {
    "channel_structure.loss_coefficient",
    *("project.demand", "demand.population", "demand.per_capita"),
    *("demand.daily_coefficient", "demand.hourly_coefficient"),
    *("network.friction", "network.valves", "source.kind", "pipe.manning_n", "pipe.stated_flow"),
}
# Columns in which it says so only of a blank cell among filled ones.
DEFAULTED_CELLS = {"node.demand"}


def generated(seed):
    """A well, a pumped line, a tank, a feeder and a network, sized at random so that much of it fails."""
    chance = random.Random(seed)

    def some(low, high, unit=""):
        return f"{chance.uniform(low, high):.2f} {unit}".strip()

    def conduit(sizes):
        size = chance.choice(sizes)
        bore = {"inner_diameter": f"{size * 25:.1f} mm"} if seed % 4 else {}
        return {"material": chance.choice(["pvc", "hdpe", "steel"]), "diameter": f"{size} in", **bore}

    def line(role, drive, start, end):
        length = chance.randrange(600, 2400, 100)
        stations = [0, *sorted(chance.sample(range(100, length, 100), 3)), length]
        levels = [start, *(chance.randint(1900, 1935) for _ in range(3)), end]
        kinds = ["air_combined", "drain", "isolation"]
        return conduit([3, 4, 6, 8]) | {
            **{"id": role, "role": role, "drive": drive, "flow": some(8, 30, "L/s"), "length": f"{length} m"},
            **{"start_level": f"{start} m", "end_level": f"{end} m"},
            "profile": [
                {"station": f"{x} m", "elevation": f"{z} m"} for x, z in zip(stations, levels, strict=True)
            ],
            "valves": [
                {"id": f"V{x}", "kind": chance.choice(kinds), "station": f"{x} m"} for x in stations[:4]
            ],
        }

    count = chance.randint(5, 9)
    ends = [(chance.randrange(max(0, i - 3), i), i) for i in range(1, count)]
    ends += [chance.sample(range(count), 2) for _ in range(seed % 4)]
    friction = ["manning", "darcy_weisbach", "hazen_williams"][seed % 3]
    rough = [{"manning_n": "0.009"}, {"roughness": "0.05 mm"}, {"hazen_williams_c": "140"}][seed % 3]
    pipes = [
        {"id": f"P{i}", "from": str(a), "to": str(b), "length": some(80, 700, "m")}
        | conduit([2, 3, 4, 6])
        | rough
        for i, (a, b) in enumerate(ends)
    ]
    for pipe in pipes if seed % 2 else ():
        pipe["stated_flow"] = some(-6, 6, "L/s")
    sources = [
        {"node": "0", "kind": "tank", "tank": "T"},
        {"node": "2", "kind": "connection", "pressure": some(15, 30, "mca"), "static_pressure": "55 mca"},
    ]
    valves = [{"kind": "pressure_reducing", "pipe": "P3", "node": "4", "setting": some(8, 25, "mca")}]
    return {
        "development": {"use": "residential", "regime": "subdivision", "area": some(5, 40, "ha")},
        "demand": {
            "population": str(chance.randint(800, 3000)),
            "design_period": f"{chance.randint(4, 20)} years",
            "per_capita": f"{chance.choice([150, 200, 250])} L/hab/day",
            "daily_coefficient": some(1.1, 1.6),
            "hourly_coefficient": some(1.4, 2.1),
        },
        "tanks": [
            {"id": "T", "kind": "surface", "volume": some(30, 200, "m3"), "supply_hours": "6-22"}
            | {"floor_level": "1940 m", "water_depth": some(2, 4, "m")}
        ],
        "lines": [
            line("conduction", "pumped", 1880, 1945) | {"pump_head": some(60, 110, "m")},
            *[line("feeder", "gravity", 1940, 1910)] * (seed % 2),
        ],
        "network": {
            "distribution": "secondary_pumping" if seed % 5 == 0 else "gravity",
            "friction": friction,
            "sources": [sources[:1], sources[1:], sources][seed // 3 % 3],
            "nodes": [
                {"id": str(i), "elevation": some(1885, 1932, "m"), "demand": some(0.2, 4, "L/s")}
                for i in range(count)
            ],
            "pipes": pipes,
            "valves": valves * (seed % 4 == 2),
        },
    }


def fields(element, model=Project):
    """Every value of a document: the mapping that holds it, its key, its declaration and its `kind.field`."""
    for key, value in element.items():
        spec = model.spec_for(key)
        yield element, key, spec, f"{model.KIND.name}.{spec.name}"
        if spec.type in ("rows", "part"):
            for inner in value if spec.type == "rows" else [value]:
                yield from fields(inner, spec.model)


def in_other_units(document, chance):
    """The digits written are data, since they set the allowance for rounding, so where that may count the
    decimal point is only moved. Other figures go into any unit."""
    for element, key, spec, _ in fields(document):
        if not (spec.magnitude and spec.magnitude.label) or spec.many:
            continue
        number, _, label = element[key].rpartition(" ")
        if not number.lstrip("-").replace(".", "").isdigit():
            continue
        own = unit_of(spec.magnitude, label)
        ratios = {other.label: other.factor / own.factor for other in units_for(spec.magnitude)}
        shifts = {name: round(math.log10(ratio)) for name, ratio in ratios.items()}
        if spec.is_stated or "flow" in key or key == "demand":
            exact = [name for name, n in shifts.items() if n >= 0 and math.isclose(10**n, ratios[name])]
            name = chance.choice(exact or [label])
            element[key] = f"{Decimal(number).scaleb(-shifts.get(name, 0)):f} {name}"
        else:
            name = chance.choice(list(ratios))
            element[key] = f"{Decimal(f'{float(number) / ratios[name]:.15g}'):f} {name}"


def in_other_order(document, chance):
    for element, key, spec, _ in list(fields(document)):
        if spec.type == "rows":
            chance.shuffle(element[key])


def in_other_directions(document, chance):
    for pipe in document.get("network", {}).get("pipes", []):
        if chance.random() < 0.6:
            pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
            for key in pipe.keys() & {"stated_flow", "stated_trial_flow", "stated_friction_loss"}:
                pipe[key] = f"-{pipe[key]}".removeprefix("--")


class Bench:
    """Checks documents under every norm."""

    def __init__(self, folder):
        self.path, self.library = folder / "project.json", Library([])

    def prepared(self, document):
        self.path.write_text(json.dumps(document), encoding="utf-8")
        return prepare(load(self.path), self.library, list(self.library.folders))

    def results(self, document, only=None):
        check = self.prepared(document)
        statements = Statements(check.submission.project, check.today)
        return [
            check.apply(rule, book, statements, everything=only is not None)
            for book in check.books
            for rule in book.pack.rules
            if only is None or rule.id in only
        ]


def verdicts(results):
    """By clause, its verdict and how many elements fail or need review."""
    return {e.rule: (e.verdict, e.counts.get("failed", 0), e.counts.get("review", 0)) for e in results}


def having(verdict, results):
    """The clauses, and the elements under each, with that verdict."""
    whole = {(e.rule,) for e in results if e.verdict == verdict}
    return whole | {(e.rule, f.element) for e in results for f in e.findings if f.verdict == verdict}


def document_of(name):
    return generated(name) if isinstance(name, int) else to_document(load(EXAMPLES / name).project)


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("properties"))


@pytest.fixture(scope="module", params=PROJECTS)
def case(request, bench):
    """A project's name, its document and its results."""
    document = document_of(request.param)
    return request.param, document, bench.results(document)


def test_a_verdict_does_not_depend_on_units_row_order_or_pipe_direction(bench, case):
    name, document, results = case
    expected = verdicts(results)

    def differences(*changes):
        changed = copy.deepcopy(document)
        for change in changes:
            change(changed, random.Random(str(name)))
        assert changed != document or len(changes) == 1
        found = verdicts(bench.results(changed))
        return {rule: (expected[rule], found[rule]) for rule in expected if found[rule] != expected[rule]}

    changes = (in_other_units, in_other_order, in_other_directions)
    assert not differences(*changes), {change.__name__: differences(change) for change in changes}


def deletions(document, chance):
    """Copies that each lack one input or one whole column; every field comes up before any repeats."""
    places = {}
    for position, (_, _, spec, path) in enumerate(fields(document)):
        if not spec.required and spec.name != "id" and path not in DEFAULTED:
            places.setdefault(path, []).append(position)
    for path in itertools.cycle(chance.sample(sorted(places), len(places))):
        changed = copy.deepcopy(document)
        every = list(fields(changed))
        column = path in DEFAULTED_CELLS or chance.random() < 0.5
        for position in places[path] if column else [chance.choice(places[path])]:
            element, key, *_ = every[position]
            del element[key]
        yield path, changed


def test_deleting_an_input_never_turns_a_failure_into_a_pass(bench, case):
    name, document, results = case
    failures = having("failed", results)
    assert failures or name not in SEEDS
    rules, tried = {rule for rule, *_ in failures}, 0
    for path, changed in deletions(document, random.Random(str(name))):
        try:
            after = bench.results(changed, rules)
        except InputError:  # Something else refers to it.
            continue
        assert not failures & having("passed", after), f"without {path}"
        tried += 1
        if tried == EFFORT * DELETIONS.get(name, 3):
            break
