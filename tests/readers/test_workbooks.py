import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import pytest

from hidronorma.readers.load import load

DATA = Path(__file__).parent.parent / "data"
HEAD = ["tramo", "longitud (m)", "diámetro (mm)"]
FORMATS = ["xlsx", "xls", "ods"]  # The same sheets, saved by LibreOffice.


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_calculation_sheet(pipes, suffix):
    submission = pipes(DATA / f"calculo.{suffix}", "#tramos")
    found = submission.project.network.pipes
    assert [(p.id, p.from_node, p.to_node, p.length, p.material) for p in found] == [
        ("1-2", "1", "2", 1.25, "pvc"),  # Beside text with a decimal comma.
        ("2-3", "2", "3", 80.5, "pvc"),  # Under a merged cell.
        ("1-3", "1", "3", 30, "pvc"),  # A formula, in a hidden row.
    ]
    assert [p.diameter for p in found] == pytest.approx([0.0762, 0.1, 0.1])  # The first is shown as 3".
    assert found[0].manning_n == pytest.approx(0.009)  # Shown as 0.9 %.
    assert found[0].origin.steps["stated_velocity"] == pytest.approx(0.005)  # 1.5, shown as 1.50.
    assert found[1].origin.of("length").cell == "Tramos!D6"
    said = " ".join(notice.say("en") for notice in submission.notices)
    assert "cell Tramos!A7: the sheet «Tramos» has hidden data" in said
    assert "«Pérdida» was ignored" in said  # Its error cell does not matter.


@pytest.mark.parametrize("suffix", FORMATS)
def test_error_cells_are_not_blanks(pipes, errors, suffix):
    (said,) = errors(pipes, DATA / f"calculo.{suffix}", "#Errores")
    assert "cell Errores!B2: longitud (m): the cell holds a formula error" in said


@pytest.mark.parametrize("suffix", FORMATS)
def test_stations_ids_and_a_schedule_as_shown(write, suffix):
    path = DATA / f"calculo.{suffix}"
    text = f"lineas: [{{id: L, valvulas: '{path}#Válvulas'}}]\ntanques: '{path}'"
    project = load(write("p.yaml", text)).project
    assert [(v.id, v.station) for v in project.lines[0].valves] == [("01", 2135)]
    assert project.tanks[0].supply_hours == ((7, 19),)


def test_a_schedule_that_could_be_either_way_round(book, write, errors):
    book({"Hoja1": [["tanque", "horario"], ["T", (date(2025, 12, 6), "d-mmm")]]})
    (said,) = errors(load, write("p.yaml", "tanques: tabla.xlsx"))
    assert "cell Hoja1!B2" in said
    assert "6 to 12 or 12 to 6" in said


def test_a_reach_made_a_date(book, pipes):
    submission = pipes(book({"Hoja1": [HEAD, [(date(2025, 2, 1), "d-mmm"), 5, 75]]}))
    (pipe,) = submission.project.network.pipes
    assert (pipe.id, pipe.from_node, pipe.to_node) == ("1-2", "1", "2")
    assert "was read as «1-2»" in submission.notices[0].say("en")


def test_its_ends_settle_the_order_of_a_date(book, pipes):
    submission = pipes(book({"Hoja1": [["tramo", "de", "a"], [(date(2025, 1, 2), "d-mmm"), 1, 2]]}))
    assert submission.project.network.pipes[0].id == "1-2"
    assert not submission.notices


def test_a_fraction_made_a_date(book, pipes, errors):
    (said,) = errors(pipes, book({"Hoja1": [HEAD, ["1-2", 5, (date(2025, 2, 1), "d-mmm")]]}))
    assert "cell Hoja1!C2: diámetro (mm): Excel turned the value into the date" in said


def test_formulas_that_were_never_calculated(book, pipes, errors):
    path = book({"Hoja1": [["tramo", "longitud (m)"], ["1-2", "=2*3"]]})  # XlsxWriter saves a 0.
    assert (
        "cell Hoja1!B2: longitud (m): the cell holds a formula with no saved value" in errors(pipes, path)[0]
    )
    openpyxl.load_workbook(path).save(path)  # openpyxl saves nothing.
    assert "no saved value" in errors(pipes, path)[0]


def test_which_sheet(book, pipes, errors):
    path = book({"Etapa 1": [HEAD, ["1-2", 5, 75]], "Etapa 2": [HEAD, ["2-3", 5, 75]], "Notas": [["x"]]})
    assert "Say which: tabla.xlsx#Etapa 1" in errors(pipes, path)[0]
    assert "has no sheet «Etapa3»" in errors(pipes, path, "#Etapa3")[0]
    assert pipes(path, "#etapa 2").project.network.pipes[0].id == "2-3"


def test_a_far_away_cell(book, pipes, errors):
    path = book({"Hoja1": [HEAD]}, then=lambda sheet: sheet.write("XFD1048576", "x"))
    assert "cell Hoja1!XFD1048576: with this cell the sheet is over" in errors(pipes, path)[0]


def test_a_small_workbook_that_unpacks_beyond_the_limit(book, pipes, errors):
    path = book({"Hoja1": [HEAD]})
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/more.xml", "x")
        archive.getinfo("xl/more.xml").file_size = 2_000_000_000
    assert "unpacked, the workbook is over 300 MB" in errors(pipes, path)[0]


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_damaged_workbook(tmp_path, errors, suffix):
    content = (DATA / f"calculo.{suffix}").read_bytes()
    path = tmp_path / f"proyecto.{suffix}"
    path.write_bytes(content[: len(content) // 2])
    assert "it cannot be opened as a workbook" in errors(load, path)[0]


LINES = [["línea", "válvulas", "longitud (m)"], ["A", "", 1], ["B", "ninguna", 2], ["C", "", 3]]


def test_a_project_in_a_workbook_made_by_hand(book):
    sheets = {
        "Proyecto": [["Nombre:", "El Roble"], ["Normas", "qro"]],
        "Demanda": [
            ["Concepto", "Unidad", "Valor"],
            ["Población", "", "1,200"],
            ["Dotación", "L/hab/d", 200],
        ],
        "Nudos": [["nudo", "cota (m)"], [1, 10.0], [2, 11.5]],
        "Tramos": [HEAD, ["1-2", 5, 75]],
        "Líneas": LINES,
        "Líneas - válvulas": [["línea", "cadenamiento"], ["A", "0+100"]],
        "Tanques": [["tanque", "volumen (m3)"]],
        "Presupuesto": [["x"]],
    }
    submission = load(book(sheets))
    project = submission.project
    assert (project.name, project.norms, project.demand.population) == ("El Roble", ["qro"], 1200)
    assert project.demand.per_capita == pytest.approx(0.2 / 86400)
    assert project.demand.origin.of("per_capita").cell == "Demanda!C3"
    assert [(n.id, n.elevation) for n in project.network.nodes] == [("1", 10), ("2", 11.5)]
    assert [line.valves and line.valves[0].station for line in project.lines] == [100, [], None]
    assert not project.has("tanks")
    assert [n.cause.en for n in submission.notices] == ["the sheet «Presupuesto» was ignored."]


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"Líneas - válvulas": [["línea", "cadenamiento"], ["Z", "0+100"]]}, "!A2: there is no line «Z»"),
        ({"Líneas - válvulas": [["cadenamiento"], ["0+100"]]}, "it is not clear whose row this is"),
        ({"Líneas - válvulas": [["línea", "cadenamiento"], ["B", "0+100"]]}, "Líneas!B3: valves: given here"),
        ({"Lines": LINES}, "are the same table"),
        ({"Tanqes": [["tanque"], ["T"]]}, "the sheet «Tanqes» is not known"),
        ({"Demanda": [["poblasión", 100]]}, "Demanda!B1: «poblasión» is not a key"),
    ],
)
def test_faults_of_a_project_workbook(book, errors, sheets, message):
    (said,) = errors(load, book({"Líneas": LINES, **sheets}))
    assert message in said
