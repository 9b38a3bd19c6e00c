import pytest
import xlsxwriter

from hidronorma.problems import InputError
from hidronorma.readers.load import load


@pytest.fixture
def book(tmp_path):
    """Write a workbook from rows of cells. A cell may be a pair of value and number format."""

    def book(sheets, name="tabla.xlsx", then=None):
        with xlsxwriter.Workbook(tmp_path / name) as workbook:
            for title, rows in sheets.items():
                sheet = workbook.add_worksheet(title)
                for r, row in enumerate(rows):
                    for c, cell in enumerate(row):
                        value, code = cell if isinstance(cell, tuple) else (cell, "General")
                        sheet.write(r, c, value, workbook.add_format({"num_format": code}))
            if then:
                then(sheet)
        return tmp_path / name

    return book


@pytest.fixture
def pipes(write, tmp_path):
    """Load a table of pipes between the nodes 1, 2 and 3, given as a path, text or bytes."""

    def pipes(table, suffix=""):
        if isinstance(table, str | bytes):
            content, table = table if isinstance(table, bytes) else table.encode(), tmp_path / "tabla.csv"
            table.write_bytes(content)
        text = f"red:\n  nudos: [{{id: 1}}, {{id: 2}}, {{id: 3}}]\n  tramos: '{table}{suffix}'\n"
        return load(write("proyecto.yaml", text))

    return pipes


@pytest.fixture
def errors():
    """The messages with which a call refuses its input."""

    def errors(call, *arguments):
        with pytest.raises(InputError) as refusal:
            call(*arguments)
        return [problem.say("en") for problem in refusal.value.problems]

    return errors
