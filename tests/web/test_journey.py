"""The page in a browser, from the files to the download."""

import io
import json
import zipfile
from pathlib import Path

import pytest

from hidronorma.web import jobs

DATA = Path(__file__).parent.parent / "data"
PROJECT = """
nombre: Las <b>Moras</b>
desarrollo: {uso: habitacional, régimen: fraccionamiento}
demanda: {población: 1000, dotación: 150 L/hab/día}
líneas:
  - {id: conducción, role: conduction, drive: gravity, flow: 5 lps, length: 300 m, diameter: 4 in}
red:
  epanet: modelos/loma.inp
  defaults: {pipes: {system: metric}}
"""


@pytest.fixture
def tab(page, client):
    page.set_default_timeout(90_000)
    page.goto(client.url)
    return page


@pytest.fixture
def inline(client, monkeypatch):
    """Jobs in this process, which is quicker. The whole journey uses real workers."""

    def run(job, *arguments):
        return getattr(jobs, job.partition(":")[2])(*arguments)

    monkeypatch.setattr(client.server.site.workers, "run", run)


def settle(tab):
    tab.wait_for_selector("main:not([inert]) .setup")


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()
    settle(tab)


def hand_in(tab, name, content):
    tab.set_input_files("#files", {"name": name, "mimeType": "application/octet-stream", "buffer": content})
    settle(tab)


def question(tab, name):
    return tab.locator(f'[data-question="{name}"]').first


def fetch(tab, selector, folder):
    with tab.expect_download() as download:
        tab.click(selector)
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def test_from_a_zip_to_a_completed_project_that_the_command_line_agrees_with(tab, cli, tmp_path):
    files = {"obra/proyecto.yaml": PROJECT, "obra/modelos/loma.inp": (DATA / "loma.inp").read_bytes()}
    hand_in(tab, "obra.zip", zipped(files))
    assert "norma" in tab.inner_text(".ask")
    tab.get_by_label("CEA Querétaro").check()
    press(tab, "Revisar")
    assert tab.inner_text("h1") == "Las <b>Moras</b>"
    assert "Dotación habitacional" in tab.frame_locator("iframe").locator(".glance").inner_text()

    tab.keyboard.press("ArrowRight")
    counts = tab.locator("#section-data .question > :first-child summary").all_inner_texts()
    counts = [int(text.split()[0]) for text in counts]
    assert counts == sorted(counts, reverse=True) and counts[0] > counts[-1]
    question(tab, "fix:demand.per_capita").get_by_label("Valor nuevo", exact=True).fill("200")
    dwellings = question(tab, "need:development.dwellings").get_by_role("textbox")
    dwellings.fill("doscientas")
    question(tab, "need:network.valves").get_by_label("No hay").check()
    diameters = question(tab, "need:pipe.diameter")
    diameters.get_by_role("textbox").fill("3")
    diameters.get_by_role("combobox").select_option("in")
    diameters.get_by_text("Dar un valor a cada elemento").click()
    diameters.locator(".elements").get_by_role("textbox").last.fill("2 1/2 pulg")
    profile = question(tab, "need:line.profile")
    profile.get_by_role("button", name="Agregar").click()
    profile.locator("[data-slot$='/station']").evaluate(
        """(box, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text", text);
          box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        "0+000\t140\r\n0+150\t136.5\r\n0+300\t131\r\n",
    )
    declared = question(tab, "declarations:qro-1.1-project-data")
    declared.get_by_label("Sí").check()
    declared.get_by_label("Evidencia").fill("=Plano 3")
    decided = question(tab, "reviews:qro-1.1.4-standard-details")
    decided.get_by_label("Cumple", exact=True).check()
    granted = question(tab, "authorizations:qro-1.4.3-material-authorisation")
    granted.get_by_label("Documento").fill("Oficio 12")
    granted.get_by_label("Fecha").fill("2024-05-06")
    press(tab, "Revisar de nuevo")

    for _ in ("after the failed check", "after a reload"):
        assert "«doscientas»" in question(tab, "need:development.dwellings").locator(".errors").inner_text()
        assert "Falta este dato" in decided.locator(".box", has_text="Revisó").inner_text()
        assert dwellings.input_value() == "doscientas"
        assert declared.get_by_label("Evidencia").input_value() == "=Plano 3"
        assert profile.locator(".item").count() == 3
        tab.reload()
    dwellings.fill("200")
    decided.get_by_label("Revisó").fill("Responsable del proyecto")
    press(tab, "Revisar de nuevo")
    assert tab.locator(".alert").count() == 0, tab.locator(".errors").all_inner_texts()
    assert tab.locator("#section-answered .question").count() == 8
    assert "Tramo: 7" in question(tab, "fix:pipe.diameter").inner_text()

    tab.click("#tab-downloads")
    report = fetch(tab, '[data-file="report.html"]', tmp_path)
    results = {}
    for suffix in ("yaml", "xlsx"):
        with zipfile.ZipFile(fetch(tab, f'[data-file="project.{suffix}"]', tmp_path)) as archive:
            assert sorted(archive.namelist()) == ["modelos/loma.inp", f"proyecto-completo.{suffix}"]
            archive.extractall(tmp_path / suffix)
        main = tmp_path / suffix / f"proyecto-completo.{suffix}"
        _, out, _ = cli("check", main, "--json", "-o", tmp_path / f"{suffix}.html")
        results[suffix] = {entry["rule"]: entry for entry in json.loads(out)["results"]}
    assert report.read_bytes() == (tmp_path / "yaml.html").read_bytes()
    for result in results.values():
        assert result["qro-1.1.2-residential-allowance"]["verdict"] == "passed"
        assert result["qro-1.1-project-data"]["findings"][0]["statement"]["document"] == "=Plano 3"
        assert result["qro-1.1.4-standard-details"]["rests_on"] == ["review"]
        assert result["qro-1.4.3-material-authorisation"]["rests_on"] == ["authorization"]
        assert result["qro-1.4.3-min-diameter"]["counts"] == {"failed": 1, "passed": 6}

    # Another project under the same file name does not inherit the answers unasked.
    asked = []
    tab.on("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
    hand_in(tab, "proyecto.yaml", PROJECT.replace("Moras", "Lomas").encode())
    tab.click("#tab-form")
    assert len(asked) == 1 and "Lomas" in asked[0]
    assert tab.locator("#section-answered").count() == 0


def test_an_error_stands_beside_its_file_and_a_second_tab_is_apart_and_outlives_its_files(
    tab, client, inline
):
    hand_in(tab, "proyecto.yaml", b"normas: [qro]\nred: {tramos: tramos.csv}\n")
    assert "no se encuentra el archivo «tramos.csv»" in tab.inner_text(".files > li")
    other = tab.context.new_page()
    other.goto(client.url)
    other.wait_for_selector(".drop")
    transfer = other.evaluate_handle(
        """(text) => {
          const transfer = new DataTransfer();
          for (const name of ["a.inp", "b.inp"]) transfer.items.add(new File([text], name));
          return transfer;
        }""",
        (DATA / "swmm-storm.inp").read_text(encoding="utf-8"),
    )
    other.dispatch_event(".drop", "drop", {"dataTransfer": transfer})
    assert "varios archivos" in other.inner_text(".ask")
    other.select_option("#which", "b.inp")
    press(other, "Revisar")
    assert "sanitario o pluvial" in other.inner_text(".ask")
    other.get_by_label("Pluvial").check()
    other.get_by_label("NTC").check()
    press(other, "Revisar")
    other.click("#tab-form")
    other.locator("[data-slot='row/evidence']").first.fill("Plano 7")
    workspaces = client.server.site.workspaces
    workspaces.get(other.evaluate("JSON.parse(sessionStorage.hidronorma).upload.id")).used = -1e9
    workspaces.expire()
    other.reload()
    assert "ya se borró" in other.inner_text(".alert")
    hand_in(other, "b.inp", (DATA / "swmm-storm.inp").read_bytes())
    assert other.locator("[data-slot='row/evidence']").first.input_value() == "Plano 7"
    tab.reload()
    tab.wait_for_selector(".files")
    assert [name.split("\n")[0] for name in tab.locator(".files > li").all_inner_texts()] == ["proyecto.yaml"]


def test_the_clauses_and_the_blank_workbook_in_english_on_a_phone(tab, tmp_path, inline):
    import openpyxl

    tab.set_viewport_size({"width": 375, "height": 700})
    tab.get_by_role("button", name="English").click()
    tab.get_by_role("link", name="Clauses").click()
    tab.get_by_label("Search").fill("1.4.3 NETWORK diameter minimum")
    found = tab.locator(".clause:visible", has_text="Minimum network diameter")
    found.click()
    assert "qro-1.4.3-min-diameter" in found.inner_text()
    assert tab.locator(".clause:visible").count() < 5
    assert tab.evaluate("document.documentElement.scrollWidth") <= 375
    tab.get_by_role("link", name="Blank workbook").click()
    tab.click(".primary")
    assert "Choose the norm" in tab.inner_text(".errors")
    tab.get_by_label("CEA Querétaro").check()
    assert "Tanks" in openpyxl.load_workbook(fetch(tab, ".primary", tmp_path), read_only=True).sheetnames


def test_changes_are_proposed_on_request(tab, inline, tmp_path):
    project = """
normas: [qro]
desarrollo: {régimen: fraccionamiento}
red:
  entradas: [{crucero: 1, presión: 25 mca}]
  cruceros: [{id: 1, cota: 100 m, demanda: 0 lps}, {id: 2, cota: 100 m, demanda: 1 lps}]
  tramos: [{id: T1, de: 1, a: 2, longitud: 50 m, diámetro: 2 pulg, material: PVC, clase: RD-26}]
"""
    hand_in(tab, "proyecto.yaml", project.encode())
    press(tab, "Proponer cambios")
    assert "Cambios propuestos: 1." in tab.inner_text("#proposals")
    tab.frame_locator("iframe").get_by_text("Propuesta 1").first.wait_for()
    tab.click("#tab-downloads")
    result = json.loads(fetch(tab, '[data-file="report.json"]', tmp_path).read_bytes())
    assert len(result["fixes"]["proposals"]) == 1
