import json

import openpyxl
import pytest

import hidronorma
from hidronorma.diff.comparing import compare

RULE = """
- id: own-1
  source: {section: "1"}
  title: {es: Longitud máxima, en: Greatest length}
  summary: {es: texto, en: text}
  force: must
  check: data
  for_each: line
  when: line.role == "feeder"
  require: line.length <= most
  with: {most: LIMIT m}
  exception: {authority: CEA}
"""
GRANT = "authorizations: [{rule: own-1, authority: CEA, document: x, date: 2020-01-01}]"


def project(extra="", **lengths):
    """Feeders by length; `None` lacks it, and `"exempt"` is a long line of another role."""
    fields = {None: "role: feeder", "exempt": "role: conduction, length: 500 m"}
    items = [f"{{id: {k}, {fields.get(v, f'role: feeder, length: {v} m')}}}" for k, v in lengths.items()]
    return f"lines: [{', '.join(items)}]\n{extra}"


@pytest.fixture
def pack(write):
    def pack(limit=100, name="own", rule=RULE):
        write(f"{name}/rules.yaml", rule.replace("LIMIT", str(limit)).replace("own-", f"{name}-"))
        return write(f"{name}/pack.yaml", f"id: {name}").parent

    return pack


@pytest.fixture
def result(write, pack):
    return lambda text, whole=True, **options: hidronorma.check(
        write("p.yaml", text), rules=pack(**options), all_findings=whole
    )


def changes(old, new):
    return [(kind, change.element, change.cause) for kind, change in compare(old, new)]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (project(a=150), project(a=90), ("mended", "a", None)),
        (project(a=90), project(a=150), ("broke", "a", None)),
        (project(a=None), project(a=150), ("broke", "a", None)),
        (project(b=5), project(a=150, b=5), ("broke", "a", "added")),
        (project(GRANT, a=150), project(a=150), ("broke", "a", "authorisation_lost")),
        (project(a=150), project(a=120), ("still_open", "a", None)),
        (project(a=None), project(a=None), ("still_open", "a", None)),
        (project(a=150, b=5), project(b=5), ("vanished", "a", "removed")),
        (project(a=150), project(b=5), ("vanished", "a", "removed")),
        (project(a=150), "demand: {population: 5}", ("vanished", "a", "removed")),
        (project(a=150), project(a=None), ("vanished", "a", "undecided")),
        (project(a=150), project(a="exempt"), ("vanished", "a", "not_applicable")),
        (project(a=150), project(GRANT, a=150), ("vanished", "a", "authorised")),
        (project(a=90), project(a=None), ("new_review", "a", None)),
        (project(a=90), project(GRANT, a=150), ("new_review", "a", "authorised")),
        (project(a=None), project(a=90), ("settled", "a", None)),
    ],
)
def test_each_change(result, old, new, expected):
    assert changes(result(old), result(new)) == [expected]


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (project(a=5, b=99, c=9), ("mended", "a", "inferred")),
        (project(b=99, c=9), ("vanished", "a", "unconfirmed")),
        (project(a="exempt", b=99, c=9), ("vanished", "a", "unconfirmed")),
        (project(b=9, c=9, d=99), ("vanished", "a", "unconfirmed")),
    ],
)
def test_a_result_that_omits_passing_elements(result, new, expected):
    assert changes(result(project(a=150, b=99, c=9)), result(new, whole=False)) == [expected]


def test_other_rules_mend_nothing(result):
    old = result(project(a=150))
    for length, expected in [(150, "vanished"), (140, "vanished"), (90, "mended")]:
        assert changes(old, result(project(a=length), limit=200))[0][0] == expected
    assert "not the same" in compare(old, result(project(a=90), limit=200)).notices[0].en
    other = result(project(a=150), name="other")
    assert changes(old, other) == [("broke", "a", "norm_added"), ("vanished", "a", "norm_dropped")]
    other.version = "99"
    assert "different versions" in compare(old, other).notices[0].en


def test_an_element_that_inherits_a_name_is_not_the_mended_one(result):
    rule = RULE.replace("for_each: line", "for_each: valve").replace("line.length", "valve.station")
    line = "lines: [{{id: a, role: feeder, length: 900 m, valves: [{}]}}]".format
    old = result(line("{kind: drain, station: 500 m}, {kind: drain, station: 50 m}"), rule=rule)
    new = result(line("{kind: drain, station: 50 m}"), rule=rule)
    for found, names in ((old, ["a/#1", "a/#2"]), (new, ["a/#1"])):
        for finding, name in zip(found["own-1"].findings, names, strict=True):
            finding.element = name
    assert changes(old, new) == [("vanished", "a/#1", "unconfirmed")]


def test_the_command_on_a_saved_result_and_a_project(cli, write, pack, tmp_path):
    rules, saved = ["--rules", pack()], tmp_path / "old.json"
    old = write("old/project.yaml", project(a=150, b=90, c=120))
    new = write("new/project.yaml", project(a=80, b=130, c=110)).parent
    saved.write_text(cli("check", old, *rules, "--json")[1], encoding="utf-16")

    status, out, _ = cli("diff", saved, new, *rules, "--json")
    data = json.loads(out)
    assert status == 1
    for kind, figures in {"mended": [150, 80], "broke": [90, 130], "still_open": [120, 110]}.items():
        assert [
            change[side]["actual"]["value"] for change in data[kind] for side in ("before", "after")
        ] == figures

    page, book = tmp_path / "d.html", tmp_path / "d.xlsx"
    out = cli("diff", old, new, *rules, "--lang", "en", "-o", page, "-o", book)[1]
    assert "There is 1 new failure. 1 was mended and 1 still fails." in out
    assert "failed, 150 m (≤ 100 m) → passed, 80 m (≤ 100 m)" in out
    assert "What was mended" in page.read_text(encoding="utf-8")
    assert [cell.value for cell in openpyxl.load_workbook(book)["Changes"]["E"]] == ["Element", "b", "a", "c"]
    assert cli("diff", saved, saved, "--norm", "own")[0] == 0

    cut = write("cut.json", saved.read_text(encoding="utf-16")[:300])
    for arguments, message in [
        ([saved, saved, "--norm", "qro"], "does not include"),
        ([saved, saved, "-o", saved], "being compared"),
        ([cut, saved], "damaged"),
        ([saved, write("worse/project.yaml", "lines: [").parent], "worse"),
    ]:
        status, _, err = cli("diff", *arguments, "--lang", "en")
        assert (status, message in err) == (2, True), err
