"""What holds of every pack that ships."""

import copy
import csv
import json
from functools import cache
from pathlib import Path

import jsonschema
import pytest

from hidronorma import schemas
from hidronorma.engine.examples import Examiner
from hidronorma.engine.explaining import describe
from hidronorma.engine.mutants import check_bite
from hidronorma.resources import RULES, SCHEMAS
from hidronorma.rulebook.loading import Library

FILES = sorted(path.relative_to(RULES).as_posix() for path in RULES.glob("*/*.yaml"))
EXAMPLES = sorted(Path(__file__).parents[2].glob("examples/*/pro*.yaml"))


@pytest.fixture(scope="module")
def library():
    return Library()


@pytest.fixture(scope="module")
def examined(library):
    """Each pack's examples, run once by each worker."""
    return cache(lambda name: Examiner(library.get(name, examples=True)).run())


@pytest.mark.parametrize("name", FILES)
def test_any_change_to_a_file_breaks_an_example(examined, name):
    examiner = copy.copy(examined(name.partition("/")[0]))
    examiner.problems = []
    tried = check_bite(examiner, name)
    assert [problem.say("en") for problem in examiner.problems] == []
    pack = examiner.book.pack
    assert tried or not any(pack.places[table].file == name for table in pack.tables)


@pytest.mark.parametrize("name", Library().folders)
def test_examples_hold_and_cover_each_rule(examined, name):
    examiner = examined(name)
    examiner.check_coverage()
    assert [problem.say("en") for problem in examiner.problems] == []
    assert {place.file for place in examiner.book.pack.places.values()} <= set(FILES)


@pytest.mark.parametrize("name", FILES)
def test_pack_files_meet_their_schema(name):
    assert schemas.violations(RULES / name, "pack" if name.endswith("/pack.yaml") else "rule") == []


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)
def test_example_projects_meet_their_schema(path):
    assert schemas.violations(path, "project") == []


def test_the_project_schema_refuses_an_unknown_key(write):
    assert schemas.violations(write("project.yaml", "tanks: [{id: a, volumme: 3 m3}]"), "project")


def test_a_result_meets_its_schema(cli, examples):
    result = json.loads(cli("check", examples / "santa-rita", "--json")[1])
    jsonschema.validate(result, json.loads((SCHEMAS / "result.schema.json").read_bytes()))
    assert len(result["results"]) == 116


def test_schemas_are_current():
    shipped = {path.name: json.loads(path.read_bytes()) for path in SCHEMAS.glob("*.json")}
    assert shipped == schemas.generate(), "run: python -m hidronorma.schemas"


@pytest.mark.parametrize("name", ["qro", "ntc"])
def test_every_listed_clause_is_a_rule_of_its_kind(library, shared, name):
    with (shared / "clauses" / f"{name}.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    rules = {rule.id: (rule.force, rule.check) for rule in library.get(name).pack.rules}
    assert rules == {row["id"]: (row["force"], row["check"]) for row in rows}


@pytest.mark.parametrize("name", Library().folders)
def test_every_rule_can_be_told_in_both_languages(library, name):
    book = library.get(name)
    for rule in book.pack.rules:
        assert rule.summary.es != rule.summary.en, rule.id
        assert rule.scope or not rule.when, rule.id
        assert describe(rule, book).annex.traces[rule.id][0].steps, rule.id
