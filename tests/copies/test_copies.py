import html
import re
import subprocess
import sys

import pytest
from markdown_it import MarkdownIt

import hidronorma
from copies.making import ANCHORS, BODY, FRONT, PRESSURE, VALVES, locked_pdf, pack_text, pdf_of
from hidronorma.copies import store
from hidronorma.copies.items import find_item
from hidronorma.rulebook.loading import Library

HEADER = "Gaceta de ensayo, 3 de marzo"
TEXT = "\n".join(FRONT + BODY)


@pytest.fixture
def pack(write):
    return write("own/pack.yaml", pack_text()).parent


@pytest.fixture
def add(cli, pack, tmp_path):
    def add(content, *options, name="norma.pdf"):
        (tmp_path / name).write_bytes(content)
        return cli("text", "add", "own", tmp_path / name, "--rules", pack, "--lang", "en", *options)

    return add


@pytest.fixture
def explain(cli, pack):
    return lambda rule: cli("explain", f"own-{rule}", "--rules", pack, "--lang", "en")[1]


@pytest.fixture
def project(write):
    return write(
        "project.yaml", "norms: [own]\ndemand: {population: 500}\ndeclarations: {own-pressure: no}\n"
    )


def sheets(pack):
    finder = store.Finder(store.load("own"), Library([pack]).get("own").pack)
    return [finder.sheet(rule.source) for rule in finder.pack.rules]


def test_links_go_past_the_cover_and_index_and_not_into_the_next_chapter(add, pack):
    status, out, _ = add(pdf_of(FRONT + BODY, HEADER))
    assert (status, sheets(pack)) == (0, [3, 4, 5, 6, 7, None])
    assert "5 of 6" in out and "One has no link, in § 1.4" in out


def test_printed_numbers_outlast_an_inserted_sheet(add, pack):
    folios = ["", "", *(f"Página {n} de 6" for n in (1, 2, 3)), "", *(f"Página {n} de 6" for n in (4, 5, 6))]
    add(pdf_of([*FRONT, *BODY[:3], "Plano anexo", *BODY[3:]], HEADER, folios))
    assert sheets(pack) == [3, 4, 5, 7, 8, None]


def test_with_no_pages_a_repeated_number_gets_no_link(add, pack, write):
    write("own/pack.yaml", pack_text(paged=False))
    add(pdf_of(FRONT + BODY, HEADER))
    assert sheets(pack) == [3, None, 5, 6, 7, None]


def test_a_copy_set_on_other_pages_is_linked_by_its_headings(add, pack):
    add(pdf_of([*FRONT, "\n".join(BODY[:4]), "\n".join(BODY[4:])]))
    assert sheets(pack) == [3, None, 3, 3, 4, None]


def test_explain_prints_the_item_alone_without_headers(add, explain):
    assert "hidronorma text add own FILE" in explain("anchors")
    add(pdf_of(FRONT + BODY, HEADER, [str(n) for n in range(8)]))
    quoted = explain("anchors").split("The norm's text")[1].splitlines()
    assert [line.strip() for line in quoted[1:-1]] == ["B) Atraques", ANCHORS]
    assert quoted[-1].endswith("norma.pdf#page=7")
    assert "b) De mariposa" in explain("valves") and HEADER not in explain("valves")
    assert "II. Acero 5.5" in explain("speeds") and "bombeo" not in explain("speeds")
    assert "not located in «norma.pdf»" in explain("meters")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_a_text_becomes_a_page_with_anchors(add, explain, data, encoding):
    assert add(TEXT.replace("\n", "\r\n").encode(encoding), name="norma.txt")[0] == 0
    page = (data / "texts/own/norma.html").read_text(encoding="utf-8")
    anchor = explain("valves").split("#")[-1].strip()
    assert f'<p id="{anchor}">A) Válvulas</p>\n' in page and page.split(f'"{anchor}"')[1].count(VALVES) == 1
    assert "<script>" not in page and "&lt;script&gt;" in page


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        (lambda: pdf_of([""] * 8, "Escaneado con un teléfono"), "a.pdf", "a scan.*--first-page"),
        (lambda: pdf_of(BODY)[:900], "a.pdf", "damaged"),
        (lambda: b"<html>404</html>", "a.pdf", "damaged"),
        (locked_pdf, "a.pdf", "password"),
        (lambda: pdf_of(BODY[5:]), "a.pdf", "does not seem to be «Trial»"),
        (lambda: "\n".join(FRONT).encode(), "a.txt", "does not seem to be"),
        (lambda: b"PK\x03\x04\x14\x00", "a.docx", "Save it as a PDF"),
        (lambda: b"", "a.txt", "empty"),
    ],
)
def test_a_bad_file_is_refused_and_the_earlier_copy_stays(add, content, name, cause):
    add(TEXT.encode(), name="buena.txt")
    status, _, error = add(content(), name=name)
    assert status == 2 and name in error and re.search(cause, error)
    assert store.load("own").name == "buena.txt"


def test_a_scan_is_linked_by_printed_page(add, pack, explain):
    scan = pdf_of([""] * 6)
    assert "text unchecked: 4 of 6" in add(scan, "--first-page", "3")[1]
    assert sheets(pack) == [3, 4, 5, 6, None, None]
    assert "linked by page alone" in explain("gravity") and "#page=4" in explain("gravity")
    assert "no cited page" in add(scan, "--first-page", "40")[2]
    assert "only for a PDF" in add(TEXT.encode(), "--first-page", "1", name="a.txt")[2]


def test_list_and_remove(add, cli, pack, data, tmp_path):
    assert "No hay ejemplares" in cli("text", "list")[1]
    add(pdf_of(FRONT + BODY))
    assert "5 de 6" in cli("text", "list", "--rules", pack)[1]
    (data / "texts/own/copy.json").write_text("{")
    assert "incompleto" in cli("text", "list")[1]
    assert cli("explain", "own-valves", "--rules", pack)[0] == 0
    assert cli("text", "remove", "..")[0] == 2
    assert cli("text", "remove", "OWN")[0] == 0
    assert list((data / "texts").iterdir()) == [] and (tmp_path / "norma.pdf").exists()


def test_reports_link_and_the_json_does_not_change(add, cli, pack, project, data, tmp_path):
    import pypdfium2

    def report():
        outputs = [word for kind in ("json", "html", "md", "pdf") for word in ("-o", tmp_path / f"r.{kind}")]
        cli("check", project, "--rules", pack, *outputs)
        return [(tmp_path / f"r.{kind}").read_text(encoding="utf-8") for kind in ("json", "html", "md")]

    before = report()
    add(pdf_of(FRONT + BODY))
    result, page, markdown = report()
    address = (data / "texts/own/norma.pdf").as_uri()
    assert result == before[0] and "file:" not in "".join(before)
    links = {html.unescape(link) for link in re.findall(r'href="(file:[^"]*)"', page)}
    assert links == {f"{address}#page={n}" for n in range(3, 8)}
    reader = MarkdownIt()
    reader.validateLink = lambda _: True
    assert all(f'href="{address}#page={n}"' in reader.render(markdown) for n in (3, 7))
    with pypdfium2.PdfDocument(tmp_path / "r.pdf") as pdf:
        pdf.save(tmp_path / "plain.pdf")
    assert f"{address}#page=3".encode() in (tmp_path / "plain.pdf").read_bytes()


def test_the_link_opens_the_passage(add, cli, pack, project, tmp_path, page):
    add(TEXT.encode(), name="norma.txt")
    cli("check", project, "--rules", pack, "-o", tmp_path / "r.html")
    page.goto((tmp_path / "r.html").as_uri())
    with page.context.expect_page() as opened:
        page.click("#own-pressure summary a.article")
    assert opened.value.inner_text(":target + p") == PRESSURE


@pytest.mark.parametrize("registered", [False, True])
def test_a_check_imports_only_what_it_needs(add, pack, project, tmp_path, registered):
    if registered:
        add(pdf_of(FRONT + BODY))
    code = (
        "import sys; sys.path.insert(0, sys.argv.pop(1)); from hidronorma.cli import main\n"
        "try: main()\nfinally: print('hidronorma.copies' in sys.modules, 'pypdfium2' in sys.modules)"
    )
    command = [sys.executable, "-c", code, hidronorma.__path__[0] + "/..", "check", project, "--rules", pack]
    out = subprocess.run([*command, "-o", tmp_path / "r.html"], capture_output=True, check=False).stdout
    assert out.split()[-2:] == [str(registered).encode(), b"False"]


@pytest.mark.parametrize(
    ("item", "spans"),
    [
        ("1", [range(1, 3)]),
        ("2–3", [range(3, 5)]),
        ("1, 3", [range(1, 3), range(4, 5)]),
        ("5", None),
        ("4", None),
    ],
)
def test_items(item, spans):
    lines = ["1.1 Pasos", "- 1.- Uno", "sigue", "2.- Dos", "3.- Tres", "4.- Cuatro", "4.- Otro cuatro"]
    assert find_item(lines, item, range(7), range(7)) == spans
