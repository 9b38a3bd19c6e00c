"""A user's pack, through the command line."""

import json
import os
import subprocess
import sys

import pytest

RULE = """\
- id: qro-1.4.3-min-pressure
  source: {section: "1.4.3", page: 21}
  title: {es: Carga mínima en los cruceros, en: Minimum head at junctions}
  summary: Cada crucero tiene 10 mca.
  force: must
  check: computed
  for_each: node
  when: not node.is_source
  require: node.pressure >= minimum
  with: {minimum: 10 mca}
  exception: {authority: CEA}
  examples:
    - {given: {node.pressure: 1 kg/cm2}, expect: passed}
    - {given: {node.pressure: 9.9 mca}, expect: failed}
    - {given: {}, expect: review}
"""
OWN = RULE.replace("qro-1.4.3", "own-1")


@pytest.fixture
def folder(write):
    def folder(rules, about="id: own", name="own"):
        write(f"{name}/rules.yaml", rules)
        return write(f"{name}/pack.yaml", about).parent

    return folder


@pytest.fixture
def checked(cli, examples):
    return lambda *more: cli("check", examples / "santa-rita", "--json", "--lang", "en", *more)


def test_the_barest_pack_passes_its_examples_and_is_listed(cli, folder):
    pack = folder(RULE, "id: own\ntitle: Norma propia")
    assert cli("rules", "test", "--rules", pack, "--lang", "en")[:2] == (
        0,
        "own: 1 rules, 3 cases right, 0 errors.\n",
    )
    [entry] = json.loads(cli("rules", "list", "--json", "--rules", pack, "--norm", "own")[1])
    assert (entry["id"], entry["source"]["norm"]) == ("qro-1.4.3-min-pressure", "own")


def test_a_shipped_rules_id_is_refused_only_where_both_would_apply(checked, folder):
    status, out, err = checked("--rules", folder(RULE))
    assert (status, out) == (2, "")
    assert "own/rules.yaml, line 1: «qro-1.4.3-min-pressure» is already a rule of «qro»" in err
    status, out, _ = checked("--rules", folder(RULE), "--norm", "own")
    assert (status, [entry["verdict"] for entry in json.loads(out)["results"]]) == (0, ["passed"])


@pytest.mark.parametrize("name", ["qro", "QRO"])
def test_a_pack_that_replaces_a_shipped_one_is_applied_and_says_so(checked, folder, name):
    result = json.loads(checked("--rules", folder(OWN, f"id: {name}"))[1])
    assert [entry["rule"] for entry in result["results"]] == ["own-1-min-pressure"]
    assert "replaces hidronorma's norm «qro»" in result["notices"][0]["cause"]["en"]


def test_two_packs_cannot_share_an_id(checked, folder):
    first = folder(OWN)
    status, _, err = checked("--rules", first, "--rules", folder(OWN, "id: OWN", "other"))
    assert status == 2
    assert "other/pack.yaml, line 1: there is already another pack «own»" in err
    assert checked("--rules", first, "--rules", first, "--norm", "own")[0] == 0


@pytest.mark.parametrize(
    ("require", "cause"),
    [
        ("9 ** 9 ** 9 ** 9 > 1", "too large"),
        ("node.pressure ** 1000000 > minimum ** 1000000", "too large"),
        ("node.pressure ** (1e299 * 1e299) > minimum", "too large"),
        ("node.pressure >= minimum * (10 ** 100) ** 4", "too large"),
        ("not (agrees(node.stated_pressure, node.pressure) or node.serves_users)", "negates a combination"),
    ],
)
def test_a_faulty_expression_is_refused_at_its_line(checked, folder, require, cause):
    status, _, err = checked("--rules", folder(OWN.replace("node.pressure >= minimum", require)))
    assert status == 2
    assert "own/rules.yaml, line 9" in err
    assert cause in err


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("keys: [m], rows: [[1000..500, 1]]", "backwards"),
        ("keys: [choice], between: neighbours, rows: [[pvc, 1]]", "the last key is a figure"),
    ],
)
def test_a_table_that_could_not_mean_what_it_says_is_refused(checked, folder, table, cause):
    tables = f"tables: {{t: {{title: T, source: {{section: '1'}}, columns: {{x: m}}, {table}}}}}"
    status, _, err = checked("--rules", folder(tables))
    assert status == 2
    assert cause in err


@pytest.mark.parametrize(("output", "minimum", "status"), [("--all", 10, 0), ("--json", 90, 1)])
def test_a_reader_that_leaves_early_does_not_change_the_status(examples, folder, output, minimum, status):
    pack = folder(OWN.replace("minimum: 10", f"minimum: {minimum}"))
    arguments = ["check", examples / "santa-rita", "--rules", pack, "--norm", "own", output]
    reading, writing = os.pipe()
    os.close(reading)
    ran = subprocess.run(
        [sys.executable, "-m", "hidronorma", *arguments],
        stdout=writing,
        stderr=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        check=False,
    )
    os.close(writing)
    assert (ran.returncode, ran.stderr) == (status, b"")
