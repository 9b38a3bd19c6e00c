import shutil
import sys

import openpyxl
import pytest

from hidronorma.audit.recognising import files_named, is_meant_as_project
from hidronorma.audit.walking import walk

MODEL = "[JUNCTIONS]\nj 0 1\n[RESERVOIRS]\nr 30\n[PIPES]\np r j 100 100 130\n[OPTIONS]\nUnits LPS\n"
APPROVED = "approval: {authority: CEA, number: DP-7, date: 2021-03-04}\n"
GRANT = "authorizations: [{rule: own-1, authority: CEA, document: OF-1, date: 2020-01-01}]\n"
HOSTILE = "=1+1<script>alert(1)</script>"


def statuses(data):
    return {project["path"]: project["status"] for project in data["projects"]}


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    path.parent.mkdir(parents=True, exist_ok=True)
    book.save(path)
    return path


def test_projects_are_told_from_their_parts_and_from_other_files(audit, cli, write, lines, tmp_path, rules):
    archive, table = tmp_path / "archive", [["id", "longitud (m)"], ["a", 500]]
    good = lines("a/cualquier nombre.yml", 50)
    write("archive/b/project.yaml", "network: {epanet: ..\\models\\used.inp}\nlines: t.xlsx")
    workbook(archive / "b/t.xlsx", Líneas=table)
    workbook(archive / "book.xlsx", Líneas=table)
    write("archive/c/project.yaml", "# was: ../models/bare.inp\nnetwork: {epanet: ../models/of broken.inp\n[")
    for name in ("used", "of broken", "bare"):
        write(f"archive/models/{name}.inp", MODEL)
    workbook(archive / "budget.xlsx", General=[["Concepto", "Importe"], ["Zanja", 12]])
    write("archive/environment.yml", "name: x\nchannels: [conda-forge]")
    for name in ("~$book.xlsx", "notes.txt", "stray.csv", "old.zip"):
        write(f"archive/{name}", "x")
    cli("check", good, "--rules", rules, "-o", archive / "a/project.json")
    before = sorted(archive.rglob("*"))

    status, data, _ = audit()

    assert status == 1
    assert statuses(data) == {
        "a/cualquier nombre.yml": "passed",
        "b/project.yaml": "failed",
        "book.xlsx": "failed",
        "c/project.yaml": "error",
        "models/bare.inp": "review",  # The pack has no clause on networks.
    }
    assert {item["path"]: item["reason"] for item in data["passed_over"]} == {
        **{"budget.xlsx": "unrelated", "environment.yml": "unrelated", "~$book.xlsx": "temporary"},
        **{"notes.txt": "other", "stray.csv": "table", "old.zip": "compressed", "a/project.json": "output"},
    }
    assert sorted(archive.rglob("*")) == before


@pytest.mark.parametrize(
    ("name", "text", "meant"),
    [
        ("project.yaml", "", True),
        ("x.yaml", "nombre: a\nlíneas: [{id: a, longitud: 5}]", True),
        ("x.yaml", "name: a\nnorms: [qro]\nnetwrok: {}", True),
        ("x.yaml", "red:\n  tramos: [", True),
        ("x.json", '{"name": "a", "network": {"pipes": ', True),
        ("x.xlsx", "not a workbook", True),
        ("x.yaml", "network: {version: 2, ethernets: {}}", False),
        ("x.json", '{"name": "package", "version": "1"}', False),
        ("x.json", "[1, 2]", False),
        ("x.yaml", "steps: [", False),
    ],
)
def test_a_faulty_project_is_not_taken_for_an_unrelated_file(write, name, text, meant):
    assert is_meant_as_project(write(name, text)) is meant


def test_a_faulty_project_keeps_the_files_that_its_tables_name(write, tmp_path):
    write("lines.csv", "id,profile\na,perfil 1.xlsx#Hoja")
    workbook(tmp_path / "perfil 1.xlsx", Hoja=[["red.inp"]])
    write("red.inp", MODEL)
    assert files_named(write("p.yaml", "lines: lines.csv\n]")) == ["lines.csv", "perfil 1.xlsx", "red.inp"]


@pytest.mark.skipif(sys.platform == "win32", reason="making a link needs privileges")
def test_a_linked_folder_is_entered_once(lines, tmp_path):
    folder = lines("z/project.yaml", 5).parent
    (folder / "loop").symlink_to(folder.parent)
    (folder.parent / "a").symlink_to(folder)
    assert walk(folder.parent).rounds[0] == ["z/project.yaml"]


def test_the_portfolio_in_every_format(audit, write, lines, tmp_path, page):
    lines("one.yaml", 101, extra=f"name: '{HOSTILE}'\n{APPROVED}")
    lines("two.yaml", 101, 102, 5)
    lines("granted.yaml", 150, extra=GRANT + APPROVED)
    write("archive/stated.yaml", "lines: [{id: a, length: 5 m, stated: {velocity: 3.00 m/s}}]")
    write("archive/bad/project.yaml", "lines: [{id: a, length: 5}]")
    for at in range(50):
        lines(f"more/{at}.yaml", 5)
    out = tmp_path / "archive/out"
    options = [
        "--lang",
        "en",
        *(a for suffix in ("html", "xlsx", "json") for a in ("-o", out / f"p.{suffix}")),
    ]

    _, data, _ = audit(*options)

    two, one, stated, bad, granted = data["projects"][:5]
    names = [project["path"] for project in (two, one, stated, bad, granted)]
    assert names == ["two.yaml", "one.yaml", "stated.yaml", "bad/project.yaml", "granted.yaml"]
    assert data["counts"] == {"failed": 3, "error": 1, "review": 0, "passed": 51}
    assert [p["path"] for p in data["projects"] if p["approved_yet_fails"]] == ["one.yaml"]
    assert two["failures"][0]["elements"] == ["L1", "L0"]
    assert [(g["document"], g["actual"]["value"]) for g in granted["exceptions"]] == [("OF-1", 150)]
    assert [(m["stated"]["value"], m["computed"]["value"]) for m in stated["misstated"]] == [(3, 2)]
    counted = [(c["rule"], c["projects"], c["approved"], c["applies_to"]) for c in data["clauses"]]
    assert counted == [("own-1", 2, 1, 54), ("own-2", 1, 0, 1)]
    assert audit(*options)[1] == data

    book = openpyxl.load_workbook(out / "p.xlsx")
    cell = book["Projects"]["C3"]
    assert (cell.value, cell.data_type) == (HOSTILE, "s")
    assert (out / cell.hyperlink.target.replace("\\", "/")).is_file()
    assert [c.value for c in book["Figures that do not recompute"][2]][-3:] == [3, 2, "m/s"]

    page.goto((out / "p.html").as_uri())
    shown = page.locator("#ranking > tbody > tr:visible")
    assert "3 projects of 55 fail" in page.inner_text("#outcome")
    assert shown.count() == 20
    page.click("#more")
    assert shown.count() == 55
    page.click("#broken a >> text=2 of 54")
    assert shown.count() == 2
    page.fill("[name=search]", "dp-7")
    assert shown.count() == 1
    shown.locator("a").click()
    assert page.inner_text("h1") == HOSTILE

    shutil.rmtree(tmp_path / "archive/more")
    audit(*options)
    assert len(list((out / "p_html").iterdir())) == 4
    assert len(audit()[1]["projects"]) == 5  # An earlier portfolio is no project.


def test_exit_status(audit, cli, write, lines, tmp_path, rules):
    lines("a.yaml", 5)
    write("archive/b.yaml", "lines: [{id: a}]")
    status, out, _ = cli(
        "audit", tmp_path / "archive", "--rules", rules, "-o", tmp_path / "p.html", "--summary-only"
    )
    assert status == 0
    assert "falta revisar 1 proyecto de 2" in out
    assert not (tmp_path / "p_html").exists()
    assert audit("--strict")[0] == 1


def test_bad_arguments(cli, write, tmp_path):
    project = write("archive/p.json", '{"lines": [{"id": "a"}]}')
    (tmp_path / "empty").mkdir()
    for arguments, message in [
        ([tmp_path / "none"], "not a folder"),
        ([tmp_path / "empty"], "no projects"),
        ([project.parent, "--norm", "nope"], "no norm"),
        ([project.parent, "--system", "nope"], "--system"),
        ([project.parent, "-o", tmp_path / "a.doc"], "extensions"),
        ([project.parent, "-o", project], "part of a project"),
    ]:
        status, _, err = cli("audit", *arguments, "--lang", "en")
        assert (status, message in err) == (2, True), err
