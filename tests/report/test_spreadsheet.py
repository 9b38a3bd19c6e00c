import datetime
import io

import openpyxl

from hidronorma.report import spreadsheet
from hidronorma.report.spreadsheet import Spreadsheet, is_ours


def written(*rows):
    content = io.BytesIO()
    with Spreadsheet(content) as book:
        book.table("a/b", [("=heading", 10)], rows)
    return content


def test_text_stays_text():
    texts = [
        "=1+1",
        "{=A1}",
        "+1",
        "@a",
        "01",
        "1e3",
        "https://example.com",
        "mailto:a",
        "<r><t>a</t></r>",
        "a&<",
    ]
    content = written(*([text] for text in texts))
    cells = openpyxl.load_workbook(content)["a b"]["A"]
    assert [cell.value for cell in cells] == ["=heading", *texts]
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}
    assert is_ours(content.getvalue())
    assert not is_ours(b"PK\x03\x04")


def test_numbers_dates_and_a_table_longer_than_a_sheet(monkeypatch):
    monkeypatch.setattr(spreadsheet, "MAX_ROWS", 2)
    book = openpyxl.load_workbook(written([1.5], [datetime.date(2021, 3, 4)], ["x" * 40_000]))
    assert [cell.value for cell in book["a b"]["A"][1:]] == [1.5, datetime.datetime(2021, 3, 4)]
    assert book["a b (2)"]["A2"].value == "x" * 32_766 + "…"
