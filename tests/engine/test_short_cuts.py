"""Each short cut taken for speed gives what the long way gives."""

import itertools
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from hidronorma.api import prepare
from hidronorma.audit.summary import summarise
from hidronorma.engine import findings
from hidronorma.facts import logic, ranges
from hidronorma.facts.columns import Numbers
from hidronorma.problems import Place, RefusedError
from hidronorma.project.network import Pipe
from hidronorma.readers.columns import table_records
from hidronorma.readers.load import load
from hidronorma.readers.nodes import Heading, Table
from hidronorma.readers.records import REFUSED
from hidronorma.readers.values import read_value
from hidronorma.rulebook.loading import Library
from hidronorma.text import natural

FIGURES = [-np.inf, -2.5, 0.0, 1e-300, 0.1 + 0.2, 0.3, 4.0, 1e300, np.inf]
OPERATIONS = {
    **{f.__name__: f for f in (ranges.add, ranges.subtract, ranges.multiply, ranges.divide)},
    **{f.__name__: f for f in (ranges.smaller, ranges.larger, logic.agrees, logic.covers)},
    **{sign: lambda a, b, sign=sign: logic.compare(a, sign, b) for sign in logic.MIRRORED},
    "root": lambda a, _: ranges.power(a, 0.5),
}


@pytest.mark.parametrize("name", OPERATIONS)
def test_an_exact_figure_behaves_as_a_range_of_no_width(name):
    for pair in itertools.product(FIGURES, repeat=2):
        plain = [Numbers.of(figure) for figure in pair]
        ranged = [replace(x, low=x.low.copy(), high=x.high.copy()) for x in plain]
        assert plain[0].plain and not ranged[0].plain
        short, long = OPERATIONS[name](*plain), OPERATIONS[name](*ranged)
        for part in ("value", "low", "high") if isinstance(short, Numbers) else ("yes", "no"):
            np.testing.assert_array_equal(getattr(short, part), getattr(long, part), str(pair))
        assert list(short.gaps) == list(long.gaps), pair


def test_ids_sort_by_their_numbers():
    ids = ["", "2", "010", "10", "10a", "P-2", "P-2.9", "P-2.10", "P-10", "P-" + "9" * 15, "P-x", "Q"]
    assert sorted(set(ids), key=natural) == ids


@pytest.mark.parametrize("name", ["length", "diameter", "manning_n", "minor_loss", "stated_flow"])
def test_a_column_of_plain_figures_reads_as_its_cells_do(name):
    spec = Pipe.specs()[name]
    heading = Heading(name, spec.magnitude.unit.label)
    texts = ["-1", "0", "0.000", "0.012", "0.5", "3", "6.35", "150.50", "1e-05", "99999999"]
    table = Table(Place("t.csv"), [heading], [(line, [text]) for line, text in enumerate(texts)], ".")
    problems = []
    for text, record in zip(texts, table_records(table, Pipe, problems, []), strict=True):
        try:
            expected = read_value(spec, text, heading.unit, ".")
        except RefusedError:
            expected = (REFUSED, 0.0)
        assert (record.values[name], record.origin.steps.get(name, 0.0)) == expected, text


@pytest.fixture(scope="module")
def checking():
    library = Library()
    return lambda path: prepare(load(Path(path)), library, ["qro", "ntc"])


@pytest.mark.parametrize("name", ["santa-rita", "fraccionamiento", "cdmx-fraccionamiento"])
def test_a_brief_result_gives_an_audit_the_same_record(checking, examples, name):
    brief, whole = (checking(examples / name).run(brief=brief) for brief in (True, False))
    assert [entry.verdict for entry in brief.results] == [entry.verdict for entry in whole.results]
    assert summarise(name, brief).to_json() == summarise(name, whole).to_json()


def test_findings_that_share_their_figures_are_those_written_one_by_one(checking, examples, monkeypatch):
    results = []
    for many in (0, 10**9):
        monkeypatch.setattr(findings, "_MANY", many)
        results.append(checking(examples / "fraccionamiento").run(everything=True).to_json())
    assert results[0] == results[1]
