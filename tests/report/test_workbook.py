import io
import math
import zipfile

import openpyxl
import pytest

from hidronorma.report.files import render


def opened(result, language="en"):
    return openpyxl.load_workbook(io.BytesIO(render(result, ".xlsx", language)))


def records(sheet):
    headings, *rows = sheet.iter_rows()
    return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in rows]


def test_every_finding_is_there_as_numbers_worst_first(crowded):
    book = opened(crowded)
    sheet = book["Findings"]
    rows = records(sheet)
    assert len(rows) == sum(len(entry.findings) for entry in crowded.results)
    slow = [row for row in rows if row["Verdict"].value == "Failed" and row["Unit"].value == "m/s"]
    assert [row["Element"].value for row in slow] == [f"P{k}" for k in range(230)]
    velocity = 0.230e-3 / (math.pi * 0.040**2)
    last = {name: cell.value for name, cell in slow[-1].items()}
    assert (last["Actual"], last["Margin"]) == pytest.approx((velocity, velocity - 0.3), rel=1e-3)
    assert (last["Condition"], last["Limit"], last["Limit's unit"]) == ("≥", 0.3, "m/s")
    assert sheet.freeze_panes == "A2"
    assert sheet.auto_filter.ref == sheet.dimensions
    assert len(records(book["Clauses"])) == len(crowded.results)
    assert len(records(book["Data still needed"])) == len(crowded.needs)


def test_the_record_is_whole_and_numeric(crowded):
    tables = [sheet for sheet in opened(crowded) if sheet.title.startswith("Table")]
    pipes = next(sheet for sheet in tables if sheet["A1"].value == "Pipe")
    lengths = [row["Length (m)"].value for row in records(pipes)]
    assert lengths[:231] == [50] * 230 + [50 * 230]


def test_hostile_names_stay_text(hostile, hostile_names):
    content = render(hostile, ".xlsx", "es")
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert set(hostile_names) <= {row["Elemento"].value for row in records(book["Hallazgos"])}
    assert book["Resumen"]["B1"].value == " ".join(hostile_names)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        sheets = b"".join(archive.read(name) for name in archive.namelist() if "worksheets/" in name)
    assert b"<f>" not in sheets
    assert b"<hyperlink" not in sheets
    assert render(hostile, ".xlsx", "es") == content


def test_the_summary_the_digits_and_the_proposed_change(barely):
    book = opened(barely)
    summary = " ".join(str(value) for row in book["Summary"].values for value in row)
    for words in (
        "Not ready to submit",
        "not the authority's approval",
        "Not covered",
        barely.inputs[0].sha256,
    ):
        assert words in summary
    row = next(row for row in records(book["Findings"]) if row["Id"].value == "qro-1.4.3-min-pressure")
    assert (row["Actual"].value, row["Actual"].number_format) == (pytest.approx(9.99996), "#,##0.00000_)")
    notice = next(row[1] for row in book["Summary"].iter_rows() if row[0].value == "Important")
    assert book["Summary"].row_dimensions[notice.row].height >= 30  # It takes two lines.
    assert "give more head" in book["Proposed changes"]["A2"].value


def test_an_uncertain_figure_keeps_its_range(check):
    """With only a nominal size, the bore and so the velocity are known within bounds."""
    result = check("lines: [{id: L, role: conduction, diameter: 200 mm, flow: 4 L/s}]", "qro")
    row = next(r for r in records(opened(result)["Findings"]) if r["Id"].value == "qro-1.2.2-min-velocity")
    low, _, high, unit = row["Range if uncertain"].value.split()
    assert float(low) < 0.004 / (math.pi * 0.1**2) < float(high)
    assert unit == "m/s"


def test_the_command_writes_each_format_by_its_extension(cli, write, tmp_path):
    paths = [tmp_path / name for name in ("a.PDF", "a.xlsx", "a.md")]
    project = write("p.yaml", "{norms: [qro], demand: {population: 1000}}")
    cli("check", project, *(word for path in paths for word in ("-o", path)))
    assert [path.read_bytes()[:2] for path in paths] == [b"%P", b"PK", b"# "]
