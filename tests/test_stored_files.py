"""What users stored under the first format opens whole, and no public name goes away."""

import json
from pathlib import Path

import pytest

import hidronorma
from hidronorma.project.project import Project
from hidronorma.readers.load import load
from hidronorma.report.files import FORMATS, render
from hidronorma.rulebook.loading import Library

STORED = Path(__file__).parent / "data" / "format-1"


def public_names(model=Project, route=""):
    for spec in model.specs().values():
        yield from (route + key for key in (spec.keys.en, spec.keys.es))
        if spec.choices:
            yield from (f"{route}{spec.key}={key}" for key in spec.choices.labels)
        if spec.type in ("rows", "part"):
            yield from public_names(spec.model, f"{route}{spec.key}.")


def test_keys_options_and_rule_ids_stay():
    library = Library()
    rules = {rule.id for name in library.folders for rule in library.get(name).pack.rules}
    released = set((STORED / "names.txt").read_text(encoding="utf-8").split())
    assert released - rules - set(public_names()) == set()


@pytest.mark.parametrize("name", ["proyecto.yaml", "proyecto.xlsx"])
def test_a_stored_project_opens_whole(name):
    submission = load(STORED / name)
    project = submission.project
    assert submission.notices == []
    assert (project.demand.population, project.tanks[0].volume, len(project.network.pipes)) == (1000, 60, 2)
    assert (project.declarations[0].evidence, project.authorizations[0].elements) == ("Plano 3", ["3"])


def test_a_stored_pack_gives_its_verdicts():
    # 20 mca at the source, 15 m above node 3, less a few centimetres of loss.
    [worst, _] = hidronorma.check(STORED / "proyecto.yaml", "own", rules=STORED / "pack")["own-1"].findings
    assert (worst.element, worst.verdict, worst.actual.value) == ("3", "failed", pytest.approx(5, abs=0.2))


def contains(new, old):
    if isinstance(old, dict):
        return all(key in new and contains(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(contains, new, old))
    return new == old


def test_a_stored_result_opens_whole_and_renders():
    saved = (STORED / "result.json").read_bytes()
    result = hidronorma.Result.from_json(saved)
    assert contains(json.loads(result.to_json()), json.loads(saved))
    assert all(render(result, suffix, "es") for suffix in FORMATS)
