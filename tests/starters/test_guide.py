"""The Spanish guide, followed to the letter."""

import json
import re
from collections import Counter
from pathlib import Path

import openpyxl

GUIDE = (Path(__file__).parents[2] / "docs" / "es" / "guia.md").read_text(encoding="utf-8")
PROSE = " ".join(GUIDE.split())


def typed(cell, text):
    """As Excel stores it: a number, unless the column is formatted as text."""
    column = cell.parent.column_dimensions[cell.column_letter]
    as_text = "@" in (cell.number_format, column.number_format)
    cell.value = float(text) if re.fullmatch(r"[\d.]+", text) and not as_text else text


def fill(book):
    """Type the guide's tables into a blank workbook."""
    section = GUIDE[GUIDE.index("## 3.") : GUIDE.index("## 4.")]
    for name, table in re.findall(r"(?:\*\*([^*]+)\*\*.*\n\n)?((?:\|.*\n)+)", section):
        headings, _, *rows = [line.strip("| ").split(" | ") for line in table.splitlines()]
        for at, row in enumerate(rows, 5):
            if name:
                columns = {cell.value: cell.column for cell in book[name][4]}
                for heading, text in zip(headings, row, strict=True):
                    typed(book[name].cell(at, columns[heading]), text)
            else:
                (label,) = [cell for cell in book[row[0]]["A"] if cell.value == row[1]]
                typed(label.offset(column=1), row[2])


def answer(sheet, rules, values):
    columns = {cell.value: cell.column for cell in sheet[4]}
    rows = [cell.row for cell in sheet["A"] if cell.value in rules]
    for row in rows:
        for heading, value in values.items():
            sheet.cell(row, columns[heading], value)
    return len(rows)


def test_the_guide_leads_from_a_blank_workbook_to_a_clean_report(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli(*re.search(r"^hidronorma (init .*)", GUIDE, re.MULTILINE)[1].split())[0] == 0
    book = openpyxl.load_workbook("proyecto.xlsx")

    def check(*options):
        book.save("proyecto.xlsx")
        status, out, err = cli("check", "proyecto.xlsx", *options)
        assert not err
        return status, " ".join(out.split())

    fill(book)
    status, said = check()
    assert status == 1
    for words in (
        "No está listo para presentarse",
        "1 cláusula no se cumple",
        "12 están por revisar",
        "Tramo T3: diámetro = 2 pulg; se pide ≥ 3 pulg",
    ):
        assert words in said
        assert words in PROSE

    cell, sheet, value = re.search(r"celda, `(\w+)` de \*(.+?)\*, a `(.+?)`", PROSE).groups()
    book[sheet][cell] = value
    status, said = check("--json")
    results = json.loads(said)["results"]
    assert status == 0
    assert not Counter(result["verdict"] for result in results)["failed"]
    (population,) = [r for r in results if r["rule"] == "qro-1.1.1-residential-population"]
    assert population["findings"][0]["actual"]["value"] == 200 * 5
    assert "1,000 habitantes" in PROSE

    pending = {result["rule"] for result in results if result["verdict"] == "review"}
    declared = answer(book["Declaraciones"], pending, {"Respuesta": "sí", "Evidencia": "Plano AP-01"})
    decision = {"Decisión": "cumple", "Revisó": "Revisor del proyecto", "Fecha": "31/03/2025"}
    decided = answer(book["Revisiones"], pending, decision)
    assert f"Quedan {declared} declaraciones y {decided} decisión" in PROSE
    status, said = check("--strict")
    assert status == 0, said
    assert re.search(r"Ahora el informe abre con \*\*(.+?)\*\*", PROSE)[1] in said
