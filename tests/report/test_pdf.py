import re
import shutil
import subprocess

import pytest
import typst

from hidronorma.report import pdf
from hidronorma.report.files import render
from hidronorma.resources import REPORTS


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    """The text of each page, as poppler reads it."""
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on the path")

    def pages(content):
        path = tmp_path_factory.mktemp("pdf") / "report.pdf"
        path.write_bytes(content)
        run = subprocess.run(
            ["pdftotext", "-enc", "UTF-8", "-raw", path, "-"], capture_output=True, check=True
        )
        text = run.stdout.decode().replace("\u200b", "")
        return [" ".join(page.split()) for page in text.split("\f")[:-1]]

    return pages


@pytest.fixture(scope="module")
def printed(hostile):
    return render(hostile, ".pdf", "es")


def strings(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from strings(item)


def test_it_has_a_cover_numbered_pages_hashes_and_signatures(hostile, printed, pages):
    cover, *rest = pages(printed)
    for words in (
        "NTC Ciudad de México",
        "No está listo",
        "no es la aprobación de la autoridad",
        "Tabla 2-17",
    ):
        assert words in cover
    assert "Contenido" in rest[0]
    for number, page in enumerate(rest, 2):
        assert f"Página {number} de {len(rest) + 1}" in page
    assert hostile.inputs[0].sha256 in "".join(rest)
    for words in ("Elaboró", "Revisó", "Cédula profesional", "Fecha"):
        assert words in rest[-1]
    assert re.search(rb"/MediaBox ?\[0 0 612 792\]", printed)


def test_hostile_names_stay_text(printed, pages, hostile_names):
    cover, *rest = pages(printed)
    for name in hostile_names:
        assert name.replace(" ", "") in cover.replace(" ", "")
        assert name.replace(" ", "") in "".join(rest).replace(" ", "")
    assert "uno # dos <b>tres</b> *cuatro* $x$ `y`" in cover
    assert b"/URI" not in printed


def test_the_bytes_are_the_same_and_only_typsts_own_fonts_are_used(hostile, printed):
    assert render(hostile, ".pdf", "es") == printed
    assert b"CreationDate" not in printed
    fonts = set(re.findall(rb"/BaseFont ?/[A-Z]{6}\+([A-Za-z]+)", printed))
    assert fonts
    assert fonts <= {b"LibertinusSerif", b"DejaVuSansMono", b"NewCMMath"}


def test_a_long_list_says_how_many_it_hides(crowded):
    text = "\n".join(strings(pdf.document(crowded, "en")))
    assert f"This list hides {230 - 25} elements" in text
    assert text.index("\nP0\n") < text.index("\nP1\n") < text.index("\nP24\n")


def test_every_clause_that_applies_is_there_in_the_order_of_the_page(santa_rita):
    sections = pdf.document(santa_rita, "es")["sections"]
    assert [section["key"] for section in sections] == [
        *("summary", "failed", "drawings", "review", "passed", "not_applicable", "corrections"),
        *("record", "differences", "assumptions", "inputs"),
    ]
    told = {section["key"]: set(strings(section)) for section in sections}
    for entry in santa_rita.results:
        assert (entry.rule in told[entry.verdict]) != entry.absent


def test_every_sign_of_the_rules_and_reports_has_a_glyph(examples, tmp_path):
    """PDF/A refuses a character that no font has."""
    root = examples.parent
    files = [*root.glob("rules/**/*.yaml"), *root.glob("reports/wording/*.yaml"), *root.glob("src/**/*.py")]
    signs = {sign for file in files for sign in set(file.read_text(encoding="utf-8")) if sign > "~"}
    fonts = re.search(r"font: (\(.*?\))", (REPORTS / "report.typ").read_text(encoding="utf-8"))[1]
    source = tmp_path / "signs.typ"
    source.write_text(f"#set text(font: {fonts})\n#sys.inputs.signs", encoding="utf-8")

    def typeset(text):
        options = {"ignore_system_fonts": True, "pdf_standards": ["a-2b"], "timestamp": 0}
        return typst.compile(str(source), sys_inputs={"signs": text}, **options)

    assert typeset(" ".join(sorted(signs))).startswith(b"%PDF")
    with pytest.raises(typst.TypstError, match="could not be displayed"):
        typeset("水")
