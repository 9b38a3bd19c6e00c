"""Santa Rita's network, against figures computed with EPANET from the thesis's data."""

import shutil

import pytest

import hidronorma
from hidronorma.facts.water import network_tables


@pytest.fixture(scope="module")
def results(examples):
    return {entry.rule: entry for entry in hidronorma.check(examples / "santa-rita", ["qro", "ntc"]).results}


@pytest.mark.parametrize(
    ("rule", "verdict"),
    [
        ("qro-1.1.3-network-design-flow", "passed"),
        ("qro-1.4.2-node-continuity", "failed"),
        ("qro-1.4.3-min-diameter", "passed"),
        ("qro-1.4.3-min-pressure", "passed"),
        ("qro-1.6-min-pressure", "not_applicable"),
        ("ntc-2.5.1-min-velocity", "failed"),
        ("ntc-2.5.1-min-pressure", "passed"),
        ("ntc-2.5.1-max-pressure", "passed"),
    ],
)
def test_verdicts(results, rule, verdict):
    assert results[rule].verdict == verdict


def failing(entry):
    return {
        finding.element: finding.actual.value for finding in entry.findings if finding.verdict == "failed"
    }


def test_the_published_flows_are_out_of_balance_only_at_node_15(results):
    assert failing(results["qro-1.4.2-node-continuity"]) == {"15": pytest.approx(2.0, abs=0.001)}


def test_the_slow_pipes(results):
    assert set(failing(results["ntc-2.5.1-min-velocity"])) == {"14", "17", "23", "31", "32", "34", "35", "36"}


@pytest.mark.parametrize(
    ("rule", "node", "head", "within"),
    [("qro-1.4.3-min-pressure", "9", 32.46, 0.05), ("ntc-2.5.1-max-pressure", "26", 45.85, 0.001)],
)
def test_the_extreme_pressures(results, rule, node, head, within):
    (finding,) = results[rule].findings
    assert (finding.element, finding.actual.value) == (node, pytest.approx(head, abs=within))


def test_with_nominal_sizes_as_bores_the_lowest_is_node_15(examples, tmp_path):
    folder = shutil.copytree(examples / "santa-rita", tmp_path / "nominal")
    pipes = folder / "pipes.csv"
    pipes.write_text(pipes.read_text("utf-8").replace("diameter", "inner_diameter"), "utf-8")
    entry = next(e for e in hidronorma.check(folder).results if e.rule == "qro-1.4.3-min-pressure")
    assert (entry.findings[0].element, entry.findings[0].actual.value) == (
        "15",
        pytest.approx(31.03, abs=0.06),
    )


def test_it_is_solved_once_at_peak_for_each_norms_friction_and_once_at_rest(examples, monkeypatch):
    calls, solve = [], network_tables.solve
    monkeypatch.setattr(network_tables, "solve", lambda network: calls.append(1) or solve(network))
    hidronorma.check(examples / "santa-rita", ["qro", "ntc"])
    assert len(calls) == 3
