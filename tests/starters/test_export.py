"""A project written back gives the same values, precision, verdicts and figures."""

import io
import json
import shutil
from pathlib import Path

import openpyxl
import pytest

from hidronorma.api import prepare
from hidronorma.project.base import ModelFile
from hidronorma.project.tree import walk
from hidronorma.readers.load import PROJECT_NAMES, load
from hidronorma.rulebook.loading import Library
from hidronorma.starters.export import to_document, to_workbook, to_yaml

EXAMPLES = Path(__file__).parent.parent.parent / "examples"
PROJECTS = sorted(path for path in EXAMPLES.rglob("*") if path.name in PROJECT_NAMES)
LIBRARY = Library()


def rounded(value):
    if isinstance(value, list):
        return [rounded(item) for item in value]
    return float(f"{value:.12g}") if isinstance(value, float) else value


def contents(project):
    """Every value, the length of every list, and the precision of every stated figure."""
    found = []
    for element in [project, *(element for *_, held in walk(project) for element in held)]:
        for name, spec in element.specs().items():
            value = getattr(element, name, None)
            if value is not None and spec.type != "part":
                step = element.origin.steps.get(name, 0.0) if spec.is_stated else 0.0
                value = (
                    len(value)
                    if spec.type == "rows"
                    else value.name
                    if isinstance(value, ModelFile)
                    else value
                )
                found.append((element.KIND.name, name, rounded(value), rounded(step if step > 1e-9 else 0.0)))
    return found


def figure(finding, key):
    return rounded((finding.get(key) or {}).get("value"))


def outcome(submission):
    results = json.loads(prepare(submission, LIBRARY).run(True).to_json())["results"]
    return [
        (r["rule"], r["verdict"], f["element"], f["verdict"], figure(f, "actual"), figure(f, "limit"))
        for r in results
        for f in r["findings"] or [{"element": None, "verdict": None}]
    ]


def copies(project, folder):
    books = [LIBRARY.get(name) for name in project.norms or ()]
    for name, content in {
        "copia.yaml": to_yaml(project),
        "copy.json": json.dumps(to_document(project)).encode(),
        "copia.xlsx": to_workbook(project, books),
    }.items():
        (folder / name).write_bytes(content)
        yield load(folder / name)


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.parent.name)
def test_every_example(path, tmp_path):
    for model in path.parent.glob("*.inp"):
        shutil.copy(model, tmp_path)
    original = load(path)
    expected = outcome(original)
    for copy in copies(original.project, tmp_path):
        assert contents(copy.project) == contents(original.project)
        assert len(copy.notices) <= len(original.notices)
    assert outcome(copy) == expected


AWKWARD = """
name: '=HYPERLINK("x")'
location: <r>&</r>
designer: 'null'
tanks: [{id: 1-2, supply_hours: '22-6, 7:30-9', volume: 1.250 m3}, {id: '01', floor_level: -0.50 m}]
lines:
  - {id: '+A', diameter: 2 1/2", length: 1.80 km, valves: [], stated: {velocity: 1.50 m/s}}
  - {id: '1.0', diameter: 100 mm, length: 2+135, valves: [{station: 5 m}], stated_friction_loss: 0.80 kg/cm2}
  - {id: '@C'}
reviews: [{rule: r, elements: ['a, b'], decision: passed, who: '=1+1', date: 2025-02-01}]
"""


def test_awkward_values(write, tmp_path):
    project = load(write("p.yaml", AWKWARD)).project
    for copy in copies(project, tmp_path):
        assert contents(copy.project) == contents(project)
    assert to_document(project)["lines"][0] == {
        "id": "+A",
        "length": "1.80 km",
        "diameter": "2 1/2 in",
        "stated_velocity": "1.50 m/s",
        "valves": [],
    }
    sheets = openpyxl.load_workbook(io.BytesIO(to_workbook(project)))
    assert not [
        cell for sheet in sheets for row in sheet.iter_rows() for cell in row if cell.data_type == "f"
    ]


MODEL = """
[JUNCTIONS]
A 10 1
B 12 2
[RESERVOIRS]
R 40
[PIPES]
T-1 R A 100 76.2 140
T-2 A B 100 76.2 140
[OPTIONS]
Units LPS
"""


def test_a_model_stays_a_reference_with_what_the_project_added(write, tmp_path):
    write("red.inp", MODEL)
    text = "norms: qro\nnetwork: {epanet: red.inp, pipes: [{id: T-2, material: PVC}]}"
    original = load(write("p.yaml", text))
    added = {"epanet": "red.inp", "pipes": [{"id": "T-2", "material": "PVC"}]}
    assert to_document(original.project)["network"] == added
    for copy in copies(original.project, tmp_path):
        assert contents(copy.project) == contents(original.project)
        assert outcome(copy) == outcome(original)
    assert to_document(load(tmp_path / "red.inp").project) == {"network": {"epanet": "red.inp"}}
