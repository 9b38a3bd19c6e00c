"""The report's page, in a browser, and `explain`."""

import re

import pytest

from hidronorma.report.files import render

SLOW = "ntc-2.5.1-min-velocity"
SHOWN = "[data-verdict]:not([hidden])"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    written = {}

    def address(result, language="es"):
        key = id(result), language
        if key not in written:
            written[key] = tmp_path_factory.mktemp("page") / "report.html"
            written[key].write_bytes(render(result, ".html", language))
        return written[key].as_uri()

    return address


def shown(page):
    return set(page.eval_on_selector_all(SHOWN, "all => all.map(clause => clause.id)"))


def unfold(page):
    page.eval_on_selector_all("details", "all => all.forEach(details => details.open = true)")


def test_search_and_each_filter(page, address, santa_rita):
    page.goto(address(santa_rita))
    entries = santa_rita.results
    everything = {entry.rule for entry in entries}
    assert shown(page) == everything

    page.fill("[name=search]", "DOTACION habitacional")
    assert "qro-1.1.2-residential-allowance" in shown(page)
    assert SLOW not in shown(page)
    page.fill("[name=search]", "zzz")
    assert shown(page) == set()
    assert page.inner_text("output").endswith(" 0")
    page.fill("[name=search]", "")

    for verdict in santa_rita.counts:
        page.select_option("[name=verdict]", verdict)
        assert shown(page) == {entry.rule for entry in entries if entry.verdict == verdict}
    page.select_option("[name=verdict]", "")

    page.select_option("[name=section]", "qro 1.4.3")
    assert shown(page) == {e.rule for e in entries if (e.source.norm, e.source.section) == ("qro", "1.4.3")}
    page.select_option("[name=section]", "")

    page.fill("[name=element]", "31")
    assert shown(page) == {e.rule for e in entries if any(f.element == "31" for f in e.findings)}
    assert page.locator(f"[id='{SLOW}'] tbody:visible th").all_inner_texts() == ["31"]

    page.click("button[type=reset]")
    page.wait_for_selector("button[type=reset]", state="hidden")
    assert shown(page) == everything

    page.select_option("[name=verdict]", "passed")  # A link still reaches what a filter hides.
    page.click(f".glance a[href='#{SLOW}']")
    page.wait_for_selector(f"[id='{SLOW}'] table")


def test_links_have_targets_and_sentences_have_no_field_paths(page, address, santa_rita):
    kinds = "|".join({entry.kind for entry in santa_rita.results})
    for language in ("es", "en"):
        page.goto(address(santa_rita, language))
        ids = page.eval_on_selector_all("[id]", "all => all.map(node => node.id)")
        links = page.eval_on_selector_all("a[href]", "all => all.map(a => a.getAttribute('href'))")
        assert len(ids) == len(set(ids))
        assert len(links) > 100
        assert set(links) <= {f"#{name}" for name in ids}
        page.eval_on_selector_all("code, script", "all => all.forEach(node => node.remove())")
        page.eval_on_selector_all("main *", "all => all.forEach(node => node.append(' '))")
        text = page.text_content("main")
        assert re.findall(rf"\b(?:{kinds})\.(?!yaml|csv)[a-z]\w+|\b[a-z]{{3,}}_[a-z_]{{3,}}\b", text) == []


def test_it_reads_without_scripts(browser, address, hostile):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(address(hostile))
        assert not page.is_visible("#filters")
        assert page.is_visible(f"[id='{SLOW}'] table")
        text = page.inner_text("main")
        for words in (
            "No está listo",
            "no es la aprobación de la autoridad",
            "No se revisa",
            "Datos que faltan",
        ):
            assert words in text
        page.locator(f"[id='{SLOW}'] .trace > summary").first.click()
        assert page.locator(f"[id='{SLOW}'] .steps").first.is_visible()


def test_a_phone_needs_no_sideways_scroll(page, address, santa_rita, hostile):
    page.set_viewport_size({"width": 360, "height": 740})
    for result in (santa_rita, hostile):
        page.goto(address(result))
        unfold(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_hostile_names_stay_text(page, address, hostile, hostile_names):
    dialogs = []
    page.on("dialog", lambda dialog: (dialogs.append(dialog.message), dialog.dismiss()))
    page.goto(address(hostile))
    assert page.inner_text("h1") == " ".join(hostile_names)
    assert "<b>tres</b>" in page.inner_text("header")
    assert page.locator(f"[id='{SLOW}'] tbody th").all_inner_texts() == hostile_names
    assert page.locator("script:not([type])").count() == 1
    page.fill("[name=element]", hostile_names[2])
    assert SLOW in shown(page)
    assert dialogs == []


def test_many_failing_pipes_are_one_entry_worst_first(page, address, crowded):
    page.goto(address(crowded))
    entry = page.locator(f"[id='{SLOW}']")
    assert "230 tramos" in entry.locator("> summary").inner_text()
    assert entry.locator("tbody th:visible").all_inner_texts() == [f"P{k}" for k in range(10)]
    assert entry.locator("tbody th").all_text_contents() == [f"P{k}" for k in range(200)]
    assert "Ver 190 elementos más" in entry.inner_text()
    assert "omite 30 elementos" in entry.inner_text()


def test_a_failing_value_differs_from_its_limit(page, address, barely):
    page.goto(address(barely))
    cells = page.locator("[id='qro-1.4.3-min-pressure'] tbody[data-element=A] td.n").all_inner_texts()
    assert [" ".join(cell.split()) for cell in cells[:2]] == ["9.99996 mca", "≥ 10 mca"]


def test_explain_alone_gives_the_clause_and_no_verdict(cli):
    status, out, _ = cli("explain", "qro-1.4.3-min-pressure")
    out = " ".join(out.split())
    assert status == 0
    for words in ("CEA Querétaro, § 1.4.3", "10 mca", "Cómo se revisa"):
        assert words in out
    assert "No cumple" not in out


def test_explain_with_a_project_goes_down_to_the_input(cli, examples):
    status, out, _ = cli("explain", SLOW, examples / "santa-rita", "--element", "31", "--lang", "en")
    out = " ".join(out.split())
    lines = (examples / "santa-rita" / "pipes.csv").read_text(encoding="utf-8").splitlines()
    line = next(number for number, text in enumerate(lines, 1) if text.startswith("31,"))
    assert status == 0
    for words in ("Failed", "pipe 31", "≥ 0.3 m/s", f"pipes.csv, line {line}"):
        assert words in out
