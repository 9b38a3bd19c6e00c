import math

import pytest

import hidronorma
from hidronorma.problems import InputError
from hidronorma.report.html import render
from hidronorma.report.record import tables

TANK = """
demand: {population: 8640, per_capita: 100 L/hab/day, daily_coefficient: 1.2}
tanks: [{id: T, volume: 500 m3, supply_hours: %s}]
"""
BRANCH = """
network:
  sources: [{node: A, kind: fixed_head, pressure: 30 mca}]
  nodes:
    - {id: A, elevation: 100 m, demand: 0 L/s}
    - {id: "<b>Z", elevation: 95 m, demand: 10 L/s}
  pipes: [{id: "1", from: A, to: "<b>Z", length: 500 m, material: PVC, %s}]
"""


def table(result, title, most=None):
    (found,) = [t for t in tables(result, "en", most) if t.title.startswith(title)]
    return found


def column(found, label, rows=None):
    at = [heading.label for heading in found.headings].index(label)
    return [row[at] for row in rows or found.rows]


def test_demand_sheet(check):
    sheet = table(check(TANK % "0-24", "qro", annex=True), "Population")
    lines = {row[0].text: (row[1].text, row[2].text) for row in sheet.rows}
    assert lines["Mean daily flow, Qmed"] == ("L/s", "10.00")  # 8,640 * 100 / 86,400
    assert lines["Maximum daily flow, Qmd"] == ("L/s", "12.00")
    assert "Present population" not in lines


@pytest.mark.parametrize(("hours", "factor"), [("0-24", 3.045), ("7-19", 9.011)])
def test_balance_gives_the_norms_worked_factor(check, hours, factor):
    balance = table(check(TANK % hours, "qro", annex=True), "Hourly balance")
    assert len(balance.rows) == 24
    most, least = column(balance, "Accumulated volume", balance.totals)
    assert most.value - least.value == pytest.approx(12 * 3.6 * factor, rel=1e-3)


def test_balance_splits_the_hour_in_which_the_supply_starts(check):
    balance = table(check(TANK % '"6:30-18:30"', "qro", annex=True), "Hourly balance")
    assert [(row[0].text[-4:], row[1].text) for row in balance.rows[6:8]] == [
        ("6:30", "0.0"),
        ("30–7", "200.0"),
    ]


def test_each_norm_balances_by_its_own_law(check):
    result = check(TANK % "0-24", "qro", "ntc", annex=True)
    first_hour = [t.rows[0][2].text for t in tables(result, "en") if t.title.startswith("Hourly")]
    assert first_hour == ["60.6", "61.0", "45.0"]


def test_network_figures_follow_manning(check):
    result = check(BRANCH % "inner_diameter: 100 mm", "qro", annex=True)
    loss = 10.3 * 0.009**2 * 500 * 0.01**2 / 0.1 ** (16 / 3)
    pipes, nodes = table(result, "Distribution network: pipes"), table(result, "Distribution network: j")
    assert column(pipes, "Velocity")[0].value == pytest.approx(0.01 / (math.pi * 0.05**2), rel=1e-4)
    assert column(pipes, "Head loss")[0].value == pytest.approx(loss, rel=2e-3)
    assert column(nodes, "Available head")[1].value == pytest.approx(35 - loss, abs=0.03)
    assert "Designer's flow" not in [heading.label for heading in pipes.headings]
    assert b"<b>Z" not in render(result, "es")


def test_a_bounded_figure_is_a_range_and_no_number(check):
    pipes = table(check(BRANCH % "diameter: 4 in", "qro", annex=True), "Distribution network: pipes")
    (velocity,) = column(pipes, "Velocity")
    assert " to " in velocity.text
    assert velocity.value is None


def test_a_shortened_table_says_so_and_totals_everything(examples):
    result = hidronorma.check(examples / "santa-rita", annex=True)
    nodes = table(result, "Distribution network: j", most=4)
    assert (len(nodes.rows), nodes.hidden) == (4, 26)
    assert nodes.notes[-1].startswith("26 rows")
    assert column(nodes, "Demand", nodes.totals)[0].value == pytest.approx(47.27, abs=0.01)


def test_absent_works_have_no_tables(check):
    titles = [t.title for t in tables(check(BRANCH % "diameter: 4 in", "ntc", annex=True), "en")]
    assert titles == ["Distribution network: pipes", "Distribution network: junctions"]


@pytest.mark.parametrize("wrong", ["pipe.length, unit: L/s", "pipe.lenght", "pipe.material, totals: [sum]"])
def test_a_wrong_column_refuses_the_pack_at_its_line(check, write, wrong):
    pack = write(
        "own/pack.yaml",
        f"""\
        id: own
        records:
          pipes:
            title: {{es: T, en: T}}
            for_each: pipe
            columns:
              - {{formula: pipe.length, label: {{es: a, en: a}}}}
              - {{formula: {wrong}, label: {{es: a, en: a}}}}
        """,
    )
    with pytest.raises(InputError) as refused:
        check(BRANCH % "diameter: 4 in", "own", rules=pack.parent)
    assert [problem.place.line for problem in refused.value.problems] == [8]
