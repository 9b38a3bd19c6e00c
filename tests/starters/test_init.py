import json
import re

import jsonschema
import openpyxl
import pytest
import yaml

from hidronorma.project.works import WORKS
from hidronorma.readers.headings import read_heading
from hidronorma.readers.load import load
from hidronorma.readers.sheet_names import below, is_table, model_at, sheet_name
from hidronorma.schemas import generate


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_an_untouched_starter_of_every_works_submits_nothing(cli, tmp_path, suffix, language):
    path = tmp_path / f"p.{suffix}"
    assert cli("init", path, "--norm", "qro", "--norm", "ntc", "--lang", language, "--works", *WORKS)[0] == 0
    status, _, err = cli("check", path, "--lang", "en")
    assert status == 2
    assert err.splitlines()[1:] == [
        f"- p.{suffix}: the project describes no works."
        " Fill in at least one part or sheet, such as the demand or the pipes, and save."
    ]


def test_the_yaml_starter_is_filled_in_place_and_has_its_schema_beside_it(cli, tmp_path):
    cli("init", tmp_path / "nuevo", "--norm", "qro", "--works", "demanda,tanques")
    path = tmp_path / "nuevo" / "proyecto.yaml"
    text = path.read_text(encoding="utf-8")
    schema = path.with_name(re.match(r"# yaml-language-server: \$schema=(.+)", text)[1])
    assert "$defs" in json.loads(schema.read_bytes())
    path.write_text(text.replace("  poblacion:", "  poblacion: 500 ", 1), encoding="utf-8")
    jsonschema.validate(yaml.safe_load(path.read_bytes()), generate()["project.schema.json"])
    project = load(path).project
    assert project.demand.population == 500
    assert [key for key in WORKS if project.has(key)] == ["demand"]
    assert not project.declarations


def test_the_workbook_is_filled_in(cli, tmp_path):
    path = tmp_path / "proyecto.xlsx"
    cli("init", path, "--norm", "qro")
    book = openpyxl.load_workbook(path)

    def put(name, row, values):
        columns = {cell.value: cell.column for cell in book[name][4]}
        for heading, value in values.items():
            book[name].cell(row, columns[heading], value)

    put("Red - cruceros", 5, {"Crucero": "1"})
    put("Red - cruceros", 6, {"Crucero": "2"})
    put("Red - tramos", 3, {"Material": "PVC", "Longitud (m)": 99})
    put("Red - tramos", 5, {"Tramo": "1-2", "Longitud (m)": 40})
    assert book["Red - tramos"].column_dimensions["A"].number_format == "@"
    assert any(rule.type == "list" for rule in book["Red - tramos"].data_validations.dataValidation)
    book["Red - tramos"].title = "Mi hoja"
    book.save(path)
    submission = load(path)
    (pipe,) = submission.project.network.pipes
    assert (pipe.from_node, pipe.to_node, pipe.length, pipe.material) == ("1", "2", 40, "pvc")
    assert re.fullmatch("Mi hoja![A-Z]+3", pipe.origin.of("material").cell)
    assert [key for key in WORKS if submission.project.has(key)] == ["network"]
    assert not submission.notices


def test_declarations_are_listed_for_the_chosen_works(cli, write, tmp_path):
    rule = (
        "- {{id: {0}, source: {{section: '1'}}, title: {{es: Título, en: Title}}, summary: {{es: R, en: S}},"
        " force: must, check: declared, for_each: {0}}}\n"
    )
    write("mia/pack.yaml", "id: mia\nrules:\n" + rule.format("tank") + rule.format("line"))
    cli("init", tmp_path / "p.xlsx", "--rules", tmp_path / "mia", "--works", "tanques")
    rows = openpyxl.load_workbook(tmp_path / "p.xlsx")["Declaraciones"].iter_rows(min_row=5, values_only=True)
    assert [row[:4] for row in rows] == [("tank", "1", "Título", "R")]


@pytest.mark.parametrize("language", ["es", "en"])
def test_every_heading_reads_back_and_every_sheet_name_fits(language):
    for address in below(()):
        assert len(sheet_name(address, language)) <= 31
        for spec in model_at(address).specs().values() if is_table(address) else ():
            unit = spec.magnitude.label if spec.magnitude else ""
            heading = spec.label[language] + (f" ({unit})" if unit else "")
            assert read_heading(heading, model_at(address)) == (spec, unit)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["p.yaml", "--norm", "qro"], "ya existe"),
        (["n.yaml"], "--norm"),
        (["n.yaml", "--norm", "qro", "--works", "tanqes"], "«tanques»"),
        (["n.docx", "--norm", "qro"], ".yaml o .xlsx"),
    ],
)
def test_refusals(cli, write, tmp_path, monkeypatch, arguments, message):
    path = write("p.yaml", "mío")
    monkeypatch.chdir(tmp_path)
    status, _, err = cli("init", *arguments)
    assert status == 2
    assert message in err
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text(encoding="utf-8") == "mío"
