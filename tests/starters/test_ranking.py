from pathlib import Path

import openpyxl
import pytest

from hidronorma.api import prepare
from hidronorma.project.network_parts import Pipe
from hidronorma.project.works import WORKS
from hidronorma.readers.headings import read_heading
from hidronorma.readers.load import load
from hidronorma.readers.sheet_names import MAX_NAME, below
from hidronorma.rulebook.loading import Library
from hidronorma.starters.ranking import _USUAL, Rank, Ranking
from hidronorma.starters.tabs import tab_names

EXAMPLES = Path(__file__).parents[2] / "examples"


def strip(element, address, ranking):
    """Empty what the starter says that the norm does not use, and count it."""
    count = 0
    for spec in element.specs().values():
        value = getattr(element, spec.name, None)
        if value is not None and ranking.of(address, spec) == Rank.UNUSED:
            setattr(element, spec.name, None)
            count += 1
        elif value is not None and spec.type in ("rows", "part"):
            held = value if spec.type == "rows" else [value]
            count += sum(strip(one, (*address, spec), ranking) for one in held)
    return count


@pytest.mark.parametrize(
    ("norm", "examples"), [("qro", ["santa-rita"]), ("ntc", ["fraccionamiento", "presa"])]
)
def test_no_verdict_rests_on_a_field_shown_as_unused(norm, examples):
    library, stripped = Library([]), 0
    ranking = Ranking(list(WORKS), [library.get(norm)])

    def verdicts(submission):
        return [(r.rule, r.verdict, r.counts) for r in prepare(submission, library, [norm]).run().results]

    for name in examples:
        whole, bare = load(EXAMPLES / name), load(EXAMPLES / name)
        stripped += strip(bare.project, (), ranking)
        assert verdicts(bare) == verdicts(whole)
    assert stripped


def test_the_workbook_starts_with_what_is_needed_and_ends_with_other_norms(cli, tmp_path):
    cli("init", tmp_path / "p.xlsx", "--norm", "qro")
    book = openpyxl.load_workbook(tmp_path / "p.xlsx")
    order = ["Proyecto", "Red - tramos", "Declaraciones", "Tanques", "Demanda - censos"]
    assert [name for name in book.sheetnames if name in order] == order
    headings = [cell.value for cell in book["Líneas"][4]]
    order = ["Línea", "Gasto de diseño (L/s)", "n de Manning", "Tarifa eléctrica ($/kWh)"]
    assert [heading for heading in headings if heading in order] == order


def test_a_pack_of_ones_own_ranks_by_what_it_reads(write, tmp_path):
    write(
        "mia/pack.yaml",
        "id: mia\nrules:\n- {id: a, source: {section: '1'}, title: {es: T, en: T}, summary: {es: R, en: S},"
        " force: must, check: data, for_each: tank, require: tank.volume >= least, with: {least: 5 m3}}\n",
    )
    ranking, tanks = Ranking(["tanks"], [Library([tmp_path / "mia"]).get("mia")]), WORKS["tanks"]
    specs = tanks.model.specs()
    assert [name for name in specs if ranking.of((tanks,), specs[name]) != Rank.UNUSED] == ["id", "volume"]


def test_works_without_a_sheet_can_be_said_to_be_none(cli, tmp_path):
    cli("init", tmp_path / "p.xlsx", "--norm", "qro", "--works", "demanda")
    book = openpyxl.load_workbook(tmp_path / "p.xlsx")
    for sheet, name, value in (("Proyecto", "Tanques", "ninguno"), ("Demanda", "Población", 500)):
        next(cell for cell in book[sheet]["A"] if cell.value == name).offset(column=1).value = value
    book.save(tmp_path / "p.xlsx")
    assert load(tmp_path / "p.xlsx").project.tanks == []


def test_the_usual_fields_exist():
    models = {address[-1].model.KIND.name: address[-1].model for address in below(()) if address}
    for kind, names in _USUAL.items():
        assert set(names.split()) <= set(models[kind].specs())


@pytest.mark.parametrize("language", ["es", "en"])
def test_tabs_are_distinct_and_fit(language):
    names = list(tab_names(below(()), language).values())
    assert len({name.lower() for name in names}) == len(names)
    assert max(map(len, names)) <= MAX_NAME


@pytest.mark.parametrize("heading", ["memoria: gasto (lps)", "Memoria - gasto (lps)", "stated: flow (lps)"])
def test_a_stated_heading_may_start_with_the_word(heading):
    assert read_heading(heading, Pipe) == (Pipe.specs()["stated_flow"], "lps")
