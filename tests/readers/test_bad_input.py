import json

import pytest

from hidronorma.readers.formats import model_format
from hidronorma.readers.load import load

ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))
LONG = "# A comment that takes up room.\n" * 20_000
SWMM = "[OPTIONS]\nFLOW_UNITS LPS\n[JUNCTIONS]\n1 10\n[CONDUITS]\n"


@pytest.fixture
def refused(cli, tmp_path):
    def refused(content, name="proyecto.yaml", *options):
        path, report = tmp_path / name, tmp_path / "informe.html"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        status, out, err = cli("check", path, "--norm", "qro", "-o", report, *options)
        assert (status, out, report.exists()) == (2, "", False)
        return err

    return refused


@pytest.mark.parametrize(
    ("text", "place", "cause", "remedy"),
    [
        ("", "proyecto.yaml", "está vacío", "hidronorma init"),
        ("nombre: x", "proyecto.yaml", "ninguna obra", "Llene"),
        ("hola", "proyecto.yaml", "no es un proyecto", "hidronorma init"),
        ("lineas:\n- {id: L, longitud: 12}", "línea 2", "le falta la unidad", "12 m"),
        ("lineas:\n- {id: L, longitud: 12 lps}", "línea 2", "no corresponde", "Use m"),
        ("lineas:\n- {id: L, longitud: .nan}", "línea 2", "no es un número", "12.5"),
        ("lineas:\n- {id: L, diametro: -3 in}", "línea 2", "no es posible", "mayor que cero"),
        ("lineas:\n- {id: L, longitdu: 12 m}", "línea 2", "no es un dato", "«longitud»"),
        ("lineas:\n- id: L\n  largo: 1 m\n  length: 2 m", "línea 4", "está repetido", "Deje solo uno"),
        ("lineas:\n- id: L\n- id: L", "línea 3", "el id «L» está repetido", "id distinto"),
        ("red:\n  nudos: [{id: 1}]\n  tramos: [{de: 1, a: 9}]", "línea 3", "«9», que no existe", "Corrija"),
        ("red:\n  nudos: nudos.csv", "línea 2", "no se encuentra", "Revise su nombre"),
        ("red:\n\tnudos: x", "línea 2", "no es YAML", "tabuladores"),
        ("lineas:\n- id: L\n  longitud: 1,250 m\n  D: 2,5 in", "línea 3", "es ambiguo", "1250 m"),
        ("red: " + "[" * 5000, "línea 1", "niveles anidados", "sangría"),
        (LONG + "red: " + "[" * 5000, "línea 20001", "niveles anidados", "sangría"),
        (ALIASES, "línea", "los alias repiten", "predeterminados"),
        (LONG + ALIASES, "línea 20002", "no puede usar alias", "predeterminados"),
        ("red: [" + "1," * 5_000_001, "proyecto.yaml", "5,000,000 valores", "tablas CSV"),
    ],
    ids=lambda value: value[:25],
)
def test_place_cause_and_remedy(refused, text, place, cause, remedy):
    heading, message = refused(text).splitlines()
    assert heading == "Hay un error en los datos:"
    assert place in message
    assert cause in message
    assert remedy in message


def test_a_file_over_the_size_limit_is_not_opened(tmp_path, errors):
    with (tmp_path / "p.yaml").open("wb") as file:
        file.truncate(30_000_001)
    assert "larger than 30 MB" in errors(load, tmp_path / "p.yaml")[0]


def test_all_errors_at_once_and_in_english(refused, write):
    write("nudos.csv", "id,cota (m)\n1,alto\n1,2\n")
    text = "demand: {population: -1, colour: red}\nnetwork:\n  nodes: nudos.csv\n  pipes: [{id: 1-7}]"
    said = refused(text, "project.yaml", "--lang", "en")
    assert said.startswith("There are 5 errors")
    assert "nudos.csv, line 2" in said


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("red.net", b"\x06\x09<EPANET2>\x03\x25\x4e\x00", "Archivo > Exportar > Red"),
        ("red.inp", b"\x06\x09<EPANET2>\x03\x25\x4e\x00", "Archivo > Exportar > Red"),
        ("memoria.pdf", b"%PDF-1.7", "un documento PDF"),
        ("plano.dwg", b"AC1027\0\0", "un dibujo de CAD"),
        ("tramos.csv", "tramo,de,a\n", "una tabla sola no es un proyecto"),
        ("red.inp", "hola", "no es un modelo de EPANET ni de SWMM"),
        ("red.inp", SWMM, "--system sanitario o --system pluvial"),
        ("proyecto.xlsx", "hola", "no se puede abrir como libro"),
        ("proyecto.xlsx", b"", "está vacío"),
        ("proyecto.yaml", bytes(range(256)), "no es YAML"),
    ],
    ids=lambda value: value if isinstance(value, str) else "bytes",
)
def test_files_that_are_no_project(refused, name, content, message):
    assert message in refused(content, name)


def test_an_unknown_system(refused):
    assert "«pluvial»" in refused(SWMM, "red.inp", "--system", "pluvail")


def test_models_are_told_apart_by_content():
    assert model_format(SWMM) == "swmm"
    assert model_format("[TITLE]\nCONDUITS\n[JUNCTIONS]\n[pipes]\n") == "epanet"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_yaml_and_json_in_any_encoding(tmp_path, encoding):
    document = {"nombre": "Peñón", "líneas": [{"id": "01", "longitud": "1,250 m"}]}
    (tmp_path / "p.json").write_bytes(json.dumps(document, ensure_ascii=False, indent="\t").encode(encoding))
    text = "nombre: Peñón\r\nlíneas:\r\n- id: 01\r\n  longitud: 1,250 m\r\n"
    (tmp_path / "p.yaml").write_bytes(text.encode(encoding))
    for name in ("p.json", "p.yaml"):
        project = load(tmp_path / name).project
        assert (project.name, project.lines[0].id, project.lines[0].length) == ("Peñón", "01", 1250)


def test_names_with_markup_stay_text(cli, write, tmp_path):
    path = write("p.yaml", "nombre: '<script>x</script> {{ 7*191 }} [bold]'\ndemanda: {poblacion: 100}")
    cli("check", path, "--norm", "qro", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;x&lt;/script&gt; {{ 7*191 }} [bold]" in page
    assert "<script>x" not in page


@pytest.mark.parametrize("command", ["check", "audit"])
def test_a_folder_whose_backslash_swallowed_its_closing_quote(cli, command):
    status, _, said = cli(command, 'mi proyecto" -o informe.html')
    assert status == 2
    assert "quite esa barra" in said
