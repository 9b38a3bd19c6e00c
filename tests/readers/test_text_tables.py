import pytest

from hidronorma.readers.encoding import decode
from hidronorma.readers.load import load
from hidronorma.readers.reaches import split_reach

HEAD = "tramo,de,a,longitud (m),diámetro (pulg)\n"
CLEAN = HEAD + "1-2,1,2,1250.5,3\n2-3,2,3,80,2.5\n"
EXPECTED = [("1-2", "1", "2", 1250.5, 0.0762), ("2-3", "2", "3", 80, 0.0635)]


def rows(submission):
    return [
        (p.id, p.from_node, p.to_node, p.length, p.diameter and round(p.diameter, 9))
        for p in submission.project.network.pipes
    ]


def notices(submission):
    return " ".join(notice.say("en") for notice in submission.notices)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp850", "mac_roman"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(pipes, encoding, end):
    assert rows(pipes(CLEAN.replace("\n", end).encode(encoding))) == EXPECTED
    assert decode("Peñón, válvula y línea".encode(encoding)) == "Peñón, válvula y línea"


def test_two_files_joined():
    assert decode("Peñón, ".encode() + "válvula".encode("cp1252")) == "Peñón, válvula"


def test_a_hard_space_is_not_taken_for_code_page_850():
    assert decode("longitud: 12\xa0m".encode("cp1252")) == "longitud: 12\xa0m"


@pytest.mark.parametrize(
    "table",
    [
        "TRAMO;DE;A;LONGITUD [m];DIAMETRO (pulg)\n1-2;1;2;1.250,5;3\n2-3;2;3;80;2,5\n",
        "sep=;\ntramo;de;a;longitud, m;Ø pulg\n1-2;1;2;1250,5;3\n2-3;2;3;80;2 1/2\n",
        'tramo\tde\ta\tL_m\tD"\n1-2\t1\t2\t1,250.5\t3\n2-3\t2\t3\t80\t2½\n',
        HEAD + '1-2,1.0,2.0,"1,250.5",3\n2-3,2.0,3.0,80,2.5\n',
        HEAD + '="1-2", 1 , 2 , "1250,5" ,3\n\n,,,,\n2-3,2,3,80,"2,5"\n',
        "Red de distribución, etapa 1\nMaterial:,PVC\n\n"
        + CLEAN
        + "Total,,,1330.5,\n\nNota: cotas en m, según plano\n",
        CLEAN + ",,,1330.5,\n",
        CLEAN + "Total,3,5,1330.5,5.5\n",
        CLEAN + ",,SUMA =,1330.5,\n",
        HEAD + "1-2,1,2,1250.5,3\n" + HEAD + "2-3,2,3,80,2.5\n",
        CLEAN + "\nCruceros\ncrucero,cota (m),demanda (lps)\n1,10,2\n",
        "Cruceros\ncrucero,cota (m)\n1,10\n\n" + CLEAN,
        "Tramo,De,A,Longitud,Diámetro\n,,,(m),pulg\n1-2,1,2,1250.5,3\n2-3,2,3,80,2.5\n",
        "Tramo,Nodo,,Longitud,Diámetro\n,inicial,final,(m),(pulg)\n1-2,1,2,1250.5,3\n2-3,2,3,80,2.5\n",
        "Tramo,,Longitud,Diámetro\nDe,A,L,D\n,,m,pulg\n1,2,1250.5,3\n2,3,80,2.5\n",
        "Tramo,Longitud,Diámetro,\n,m,exterior (mm),nominal (pulg)\n1-2,1250.5,88,3\n2-3,80,73,2.5\n",
        "No. de tramo,Long. en m,Diám. (pulg)\n1-2,1250.5,3\n2-3,80,2.5\n",
        "tramo,longitud m,Diámetro comercial (pulg)\n1-2,1250.5,3\n2-3,80,2.5\n",
        "tramo,longitud,Diámetro comercial\n,m,pulg\n1-2,1250.5,3\n2-3,80,2.5\n",
        "de,a,longitud (km),diámetro (mm)\n1,2,1.2505,76.2\n2,3,0.08,63.5\n",
        "tramo,longitud m,diámetro (pulg),diámetro (m)\n01-feb,1250.5,3,0.076\n2-Mar,80,2.5,0.064\n",
    ],
)
def test_layouts(pipes, table):
    assert rows(pipes(table)) == EXPECTED


def test_what_is_left_out_is_told(pipes):
    said = notices(pipes("tramo,longitud m,diámetro propuesto (pulg),\n1-2,5,3,x\nTotal,5\n"))
    assert "«diámetro propuesto (pulg)» was ignored. Did you mean «diámetro" in said
    assert "column D, with no heading" in said
    assert "line 3: a row of totals" in said


def test_a_symbol_and_a_bare_unit(pipes):
    assert pipes("tramo,Q lps\n1-2,4\n").project.network.pipes[0].stated_flow == pytest.approx(0.004)


@pytest.mark.parametrize(
    ("table", "length"),
    [
        ("tramo;longitud m;D pulg\n1-2;1.250;2,5\n", 1250),
        ("tramo;longitud m;D pulg\n1-2;1,250;2,5\n", 1.25),
        ("tramo;longitud m;D pulg\n1-2;1,250;2.5\n", 1250),
        ("tramo;longitud m;D pulg\n1-2;1.250;2.5\n", 1.25),
        ("tramo;longitud m;otro\n1-2;1.250;0,25\n", 1250),
        ("tramo,longitud m\n1-2,1.250\n", 1.25),
        ('tramo,longitud m\n1-2,"1,250"\n', 1250),
    ],
)
def test_the_file_settles_the_decimal_mark(pipes, table, length):
    assert rows(pipes(table))[0][3] == length


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("tramo;longitud m\n1-2;1.250\n", "line 2: longitud m: «1.250» is ambiguous"),
        ("tramo\tlongitud m\n1-2\t1,250\n", "Write 1250 or 1.2500."),
        ("tramo;longitud m;D pulg\n1-2;1,250;2,5\n2-3;8;2.5\n", "«1,250» is ambiguous"),
        (HEAD + "1-2,1,2,1250,5,3\n", "line 2: the row has 6 cells and there are 5 headings"),
        (HEAD + "1-2,1,2,1250,5,\n2-3,2,3,80,\n", "line 2: the row has 6 cells"),
        ("tramo,longtud (m)\n1-2,5\n", "«longtud (m)» is not known. Did you mean «longitud»?"),
        ("tramo,longitud\n1-2,5\n2-3,6\n", "«5» has no unit"),
        ("tramo,longitud (lps)\n1-2,5\n", "line 1: longitud (lps): the unit «lps» does not fit"),
        ("tramo,longitud (m)\n,km\n1-2,5\n", "m ≠ km"),
        ("tramo,D (pulg),D (mm)\n1-2,3,100\n", "are the same value and disagree"),
        ("tramo,longitud (m),clase\n1-2,5,#N/A\n", "formula error"),
        (HEAD + '"1-2,1,2,5,3\n2-3,2,3,8,2\n', "line 2: a quote is not closed"),
        (CLEAN + "\n" + HEAD.replace("(m)", "(km)") + "1-3,1,3,2,3\n", "other columns or units"),
        ("1-2,1,2,5,3\n", "headings of a table of pipes were not found"),
        ("tramo,de\nA,1\nB,2\n", "pipes: «to» is missing from every row"),
        (HEAD, "has no rows of data"),
        ("", "has no rows of data"),
        ("\n" * 500_001, "over 500,000 rows"),
    ],
    ids=lambda value: value[:40],
)
def test_refusals(pipes, errors, table, message):
    (said,) = errors(pipes, table)
    assert message in said


def test_a_dash_is_no_value_and_a_hash_sets_a_column_aside(pipes):
    submission = pipes("tramo,longitud (m),#diametro\n1-2,-,x\n")
    assert rows(submission) == [("1-2", "1", "2", None, None)]
    assert not submission.notices


def test_a_schedule_saved_as_a_date(write, errors):
    path = write("p.yaml", "tanques: t.csv")
    write("t.csv", "tanque,horario\nT,jul-19\n")
    assert load(path).project.tanks[0].supply_hours == ((7, 19),)
    write("t.csv", "tanque,horario\nT,06/12/2025\n")
    assert "Excel turned the value into the date" in errors(load, path)[0]


def test_ids_stay_as_typed(write):
    write("nudos.csv", "nudo,cota (m)\n01,1\n1e3,1\n1.0,1\n1.10,1\nNO,1\nFuente,1\nTotal-1,1\n")
    project = load(write("p.yaml", "red: {nudos: nudos.csv}")).project
    assert [n.id for n in project.network.nodes] == ["01", "1e3", "1.0", "1.10", "NO", "Fuente", "Total-1"]


def test_a_first_row_of_letters_is_data(write):
    write("t.csv", "tramo,de,a\nL,A,D\nC,D,A\n")
    project = load(write("p.yaml", "red: {nudos: [{id: A}, {id: D}], tramos: t.csv}")).project
    assert [(p.id, p.from_node) for p in project.network.pipes] == [("L", "A"), ("C", "D")]


def test_parallel_pipes_without_ids(pipes):
    assert [row[0] for row in rows(pipes("de,a\n1,2\n1,2\n"))] == ["1-2", "1-2 (2)"]


@pytest.mark.parametrize(
    ("name", "ends"),
    [("1 a 2", ("1", "2")), ("P-1 - P-2", ("P-1", "P-2")), ("P-1-P-2", ("P-1", "P-2")), ("1-2-3", None)],
)
def test_reaches(name, ends):
    assert split_reach(name) == ends
