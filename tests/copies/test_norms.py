"""The shipped packs against the norms' text, which is not part of the repository."""

import csv
import re
from pathlib import Path

import pytest
import yaml

from copies.figures import Passage, unfound
from copies.making import pdf_of
from hidronorma.copies.locating import Locator, citations_of
from hidronorma.copies.reading import read_pdf, read_text
from hidronorma.rulebook.loading import Library

each_norm = pytest.mark.parametrize("norm", ["qro", "ntc"])
LISTED = yaml.safe_load(Path(__file__).with_name("unprinted.yaml").read_text(encoding="utf-8"))
REASONS = {"correction", "derivation", "physical", "ours"}
FOOTER = re.compile(r"GOBIERNO DE\s+\**SOLUCIONES\**")


def cited(pack):
    parts = [*pack.tables.values(), *pack.constants.values(), *pack.records.values()]
    return [c for rule in pack.rules for c in citations_of(rule)] + [p.source for p in parts if p.source]


def line_numbers(text, locator):
    """The file's own number for each of the document's lines."""
    numbers = [number for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    assert len(numbers) == len(locator.document.lines)
    return numbers


@each_norm
def test_every_citation_is_found(norms, norm):
    pack, _, locator = norms[norm]
    assert locator.recognised
    assert [c for c in cited(pack) if not (spot := locator.find(c)) or not spot.whole] == []


@each_norm
def test_explain_shows_the_lines_that_the_clause_list_gives(norms, shared, norm):
    pack, text, locator = norms[norm]
    numbers = line_numbers(text, locator)
    with (shared / "clauses" / f"{norm}.tsv").open(encoding="utf-8") as file:
        listed = {
            row["id"]: row["lines"] for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        }
    astray = []
    for rule in (rule for rule in pack.rules if rule.id in listed):
        ends = [part.split("-") for part in listed[rule.id].split(",")]
        expected = {number for end in ends for number in range(int(end[0]), int(end[-1]) + 1)}
        if not expected & {numbers[at] for at in locator.find(rule.source).focus}:
            astray.append(rule.id)
    assert astray == [] and listed.keys() <= {rule.id for rule in pack.rules}


def test_queretaro_pages_are_those_of_its_footers(norms):
    pack, text, locator = norms["qro"]
    numbers = line_numbers(text, locator)
    footers = [text.count("\n", 0, match.start()) + 1 for match in FOOTER.finditer(text)]
    assert len(footers) == 27
    assert all(c.page for rule in pack.rules for c in citations_of(rule))
    for citation in (c for c in cited(pack) if c.page):
        assert 1 + sum(line < numbers[locator.find(citation).start] for line in footers) == citation.page


@each_norm
def test_each_figure_is_in_its_passage_or_listed(norms, norm):
    pack, _, locator = norms[norm]
    missing = {(name, f) for name, figures in unfound(pack, locator).items() for f in figures}
    listed = {
        (name, str(f)) for entry in LISTED[norm] for name, figures in entry["in"].items() for f in figures
    }
    assert sorted(missing - listed) == [], "not in the cited passage: mend the rule, or list it"
    assert sorted(listed - missing) == [], "stale entries in unprinted.yaml"


def test_a_wrong_figure_is_noticed(norms):
    pack, _, locator = norms["qro"]
    rule = next(rule for rule in pack.rules if rule.id == "qro-1.4.3-min-pressure")
    wrong = rule.model_copy(update={"constants": rule.constants | {"minimum": "15 mca"}})
    changed = pack.model_copy(update={"rules": [wrong if r is rule else r for r in pack.rules]})
    assert unfound(changed, locator)[rule.id] == ["15 mca"]


@pytest.mark.parametrize(
    ("figure", "there"),
    [("0.6 m/s", True), ("60 m/s", False), ("10 mca", True), ("1500", True), ("7", False), ("2", False)],
)
def test_what_counts_as_printed(figure, there):
    assert Passage(["Hasta 60cm/s y 1 kg/cm^2 en 1,500 m2 (tabla 2-7)."]).has(figure, True) == there


@each_norm
def test_listed_figures_have_a_reason_and_items_no_words(norm):
    pack = Library().get(norm).pack
    for entry in LISTED[norm]:
        [reason] = entry.keys() & REASONS
        assert entry[reason] and (reason != "correction" or "doubt" in entry)
        assert "doubt" not in entry or entry["doubt"] in pack.doubts
    assert [c.item for c in cited(pack) if re.search(r"\w (y|a|e|o|al) \w", c.item or "")] == []


def test_each_norm_is_refused_as_the_other(norms):
    assert not Locator(norms["qro"][2].document, norms["ntc"][0]).recognised
    assert not Locator(norms["ntc"][2].document, norms["qro"][0]).recognised


def test_a_partial_scan_locates_only_what_it_has(norms, shared):
    pack = norms["qro"][0]
    locator = Locator(read_text((shared / "norms/qro-agua-potable-second-scan.txt").read_bytes()), pack)
    found = {rule.source.section for rule in pack.rules if locator.find(rule.source)}
    # It stops within 1.3.1, and has no footers to tell one 1.2.3 from the other.
    assert locator.recognised
    assert found == {"1.1", "1.1.1", "1.1.2", "1.1.3", "1.1.4", "1.2.1", "1.2.2", "1.3", "1.3.1"}


def test_queretaro_as_a_pdf_behind_two_covers(norms):
    pack, text, _ = norms["qro"]
    pages = ["\n".join(read_text(page.encode()).lines) for page in FOOTER.split(text)[:-1]]
    document = read_pdf(pdf_of(["Portada", "Directorio", *pages], "Comisión Estatal de Aguas"))
    locator = Locator(document, pack)
    assert len(document.sheets) == 29
    for citation in (c for c in cited(pack) if c.page):
        spot = locator.find(citation)
        assert spot.whole and document.sheet_of[spot.start] == citation.page + 2


def test_the_ntc_as_a_pdf_with_wrapped_lines(norms):
    pack, _, plain = norms["ntc"]
    lines = plain.document.lines
    document = read_pdf(pdf_of(["\n".join(lines)], "GACETA OFICIAL"))
    locator = Locator(document, pack)
    for citation in cited(pack):
        spot, line = locator.find(citation), lines[plain.find(citation).start]
        assert spot and spot.whole, citation
        assert document.lines[spot.start].split()[:3] == line.split()[:3], citation
