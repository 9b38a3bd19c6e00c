import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest

import hidronorma
from hidronorma.report.drawings import figures
from hidronorma.report.drawings.layout import schematic
from hidronorma.report.html import render

SVG = "{http://www.w3.org/2000/svg}"
ODD = "<i>&'C"
# C stands 25 m above the source's ground, so it has under 5 m of the 10 m required.
NETWORK = """
network:
  distribution: gravity
  sources: [{node: A, kind: fixed_head, pressure: 30 mca}]
  nodes:
    - {id: A, elevation: 100 m, demand: 0 L/s, %s}
    - {id: B, elevation: 100 m, demand: 1 L/s, %s}
    - {id: "<i>&'C", elevation: 125 m, demand: 1 L/s, %s}
  pipes:
    - {id: p1, from: A, to: B, length: 400 m, diameter: 4 in, inner_diameter: 100 mm, material: PVC}
    - {id: p2, from: B, to: "<i>&'C", length: 300 m, diameter: 1.5 in, inner_diameter: 44 mm, material: PVC}
"""
PLACED = NETWORK % ("x: 0, y: 0", "x: 400, y: 0", "x: 400, y: 300")
LINE = """
lines:
  - {id: L, role: conduction, drive: gravity, flow: 30 lps, length: 4000 m, material: PVC, diameter: 8 in,
     inner_diameter: 200 mm, start_level: 1950 msnm, end_level: 1900 msnm, %s
     valves: [{station: 100 m, kind: air_vacuum}, {station: 3900 m, kind: air_vacuum}]}
"""
PROFILE = """profile: [{station: 0 m, level: 1948 m}, {station: 1000 m, level: 1890 m},
     {station: 2000 m, level: 1925 m}, {station: 4000 m, level: 1900 m}],"""


def parsed(figure):
    return ElementTree.fromstring(figure.svg)


def links(figure, verdict="failed"):
    found = parsed(figure).iter(f"{SVG}a")
    return {(a.get("href"), a.get("data-element")) for a in found if a.get("class") == verdict}


def words(figure):
    return [text.text for text in parsed(figure).iter(f"{SVG}text")]


def grid(side):
    at = np.arange(side * side).reshape(side, side)
    return np.append(at[:-1], at[:, :-1]), np.append(at[1:], at[:, 1:])


def test_the_plan_marks_what_fails_and_nothing_for_general_reviews(check):
    (plan,) = figures(check(PLACED, "qro", annex=True), "en")
    assert links(plan) == {("#qro-1.4.3-min-pressure", ODD), ("#qro-1.4.3-min-diameter", "p2")}
    assert links(plan, "review") == set()
    assert "not marked" in plan.caption
    assert ODD in words(plan)


def test_the_scale_bar_measures_the_plan(check):
    (plan,) = figures(check(PLACED, "qro", annex=True), "en")
    root = parsed(plan)
    bar = root.find(f"{SVG}g[@data-metres]")
    bar_length = float(re.search(r"H([\d.]+)", bar[0].get("d"))[1])
    pipe = next(g for g in root.iter(f"{SVG}g") if (g.findtext(f"{SVG}title") or "").startswith("Pipe p1"))
    x0, y0, x1, y1 = map(float, pipe[1].get("d")[1:].split())
    metres = float(bar[1].text.removesuffix(" m"))
    assert math.hypot(x1 - x0, y1 - y0) / bar_length * metres == pytest.approx(400, rel=0.005)


@pytest.mark.parametrize(
    ("places", "said"),
    [
        (("", "", ""), "Schematic"),
        (("x: 0, y: 0",) * 3, "Schematic"),
        (("x: 0, y: 0", "x: 1, y: 0", "x: 1, y: 9"), "no scale"),
    ],
)
def test_no_scale_bar_without_real_coordinates(check, places, said):
    (plan,) = figures(check(NETWORK % places, "qro", annex=True), "en")
    assert said in plan.caption
    assert "data-metres" not in plan.svg


@pytest.mark.parametrize("side", [6, 30])
def test_a_grid_is_laid_out_as_a_grid_and_always_alike(side):
    start, end = grid(side)
    points = schematic(side * side, start, end, np.full(len(start), np.nan))
    assert np.array_equal(points, schematic(side * side, start, end, np.full(len(start), np.nan)))
    spans = np.hypot(*(points[start] - points[end]).T)
    assert spans.max() < 2.5 * spans.min()
    assert np.hypot(*(points[0] - points[-1])) > (side - 1) * np.median(spans)


def test_the_branches_of_a_large_tree_do_not_cross():
    end = np.arange(1, 400)
    start = np.where(end % 5, end - 1, end // 3)
    points = schematic(400, start, end, np.ones(399)) @ np.array([1, 1j])
    a, along = points[start], points[end] - points[start]
    sides = [((points[tip] - a[:, None]) / along[:, None]).imag for tip in (start, end)]
    straddles = sides[0] * sides[1] < -1e-9
    assert not (straddles & straddles.T).any()


def test_separate_parts_and_twin_leaves_do_not_overlap():
    start, end = np.array([0, 0, 0, 0, 5]), np.array([1, 2, 3, 4, 6])
    points = schematic(9, start, end, np.ones(5))
    apart = np.hypot(*(points[:, None] - points).T) + 9 * np.eye(9)
    assert apart.min() > 0.8


def test_a_line_without_profile_has_no_ground(check):
    (strip,) = figures(check(LINE % "", "qro", annex=True), "en")
    assert strip.title.startswith("Valves")
    assert not {"Pipe profile", "Hydraulic grade line", "Level (m)"} & set(words(strip))


def test_the_grade_line_falls_by_the_loss_and_the_bare_summit_is_marked(check):
    (profile,) = figures(check(LINE % PROFILE, "qro", annex=True), "en")
    loss = 10.3 * 0.009**2 * 4000 * 0.03**2 / 0.2 ** (16 / 3)
    assert {"1,950.00", f"{1950 - loss:,.2f}"} <= set(words(profile))
    tips = [a.findtext(f"{SVG}title") for a in parsed(profile).iter(f"{SVG}a")]
    assert any(tip.startswith("2+000\nFailed") for tip in tips)


def test_the_mass_curve_gives_the_norms_surplus_and_deficit(check):
    # The norm's worked table for 24 h has +209.1 % and -95.4 %; 1 L/s for an hour is 3.6 m³.
    tank = "tanks: [{id: T, volume: 500 m3, supply_hours: 0-24}]\n"
    demand = "demand: {population: 8640, per_capita: 100 L/hab/day, daily_coefficient: 1.2}"
    (curve,) = figures(check(tank + demand, "qro", annex=True), "en")
    for name, hours in (("surplus", 2.091), ("deficit", 0.954)):
        assert f"Largest {name}: {hours * 12 * 3.6:.1f}\u00a0m³" in words(curve)
    (curve,) = figures(check(tank, "qro", annex=True), "en")
    assert "Largest surplus: 2.09\u00a0h" in words(curve)


def test_every_failing_reach_is_on_its_plan_and_on_a_profile(examples):
    result = hidronorma.check(examples / "cdmx-fraccionamiento", annex=True)
    kinds = ("sewer_reach", "storm_reach", "drain_reach")
    findings = [f for entry in result.results if entry.kind in kinds for f in entry.findings]
    failing = {f.element for f in findings if f.verdict == "failed"}
    assert failing
    for ids in (("plan-sewer", "plan-storm"), ("sewer-profile", "storm-profile")):
        drawn = [figure for figure in figures(result, "es") if figure.id.startswith(ids)]
        assert {element for figure in drawn for _, element in links(figure)} == failing


def test_a_large_plan_links_the_worst_and_stays_small(check, write):
    side = 40
    start, end = grid(side)
    rows = [
        f"n{i},{125 + i / 1000 if i else 100},0.001,{i % side * 50},{i // side * 50}" for i in range(side**2)
    ]
    write("n.csv", "\n".join(["id,elevation (m),demand (L/s),x,y", *rows]))
    rows = [f"p{i},n{a},n{b},50,1.5,44,PVC" for i, (a, b) in enumerate(zip(start, end, strict=True))]
    write("p.csv", "\n".join(["id,from,to,length (m),diameter (in),inner_diameter (mm),material", *rows]))
    source = "{node: n0, kind: fixed_head, pressure: 30 mca}"
    text = f"network: {{distribution: gravity, sources: [{source}], nodes: n.csv, pipes: p.csv}}"
    (plan,) = figures(check(text, "qro", annex=True, all_findings=False), "en")
    assert "1,599 junctions and 3,120 pipes" in plan.caption
    assert ("#qro-1.4.3-min-pressure", "n1599") in links(plan)
    assert len(plan.svg) < 500_000


def test_marks_lead_to_their_findings_and_the_plan_zooms(check, page, tmp_path):
    path = tmp_path / "report.html"
    path.write_bytes(render(check(PLACED, "qro", annex=True), "es"))
    page.goto(path.as_uri())
    page.click('nav a[href="#drawings"]')
    page.click('#plan-network a[href="#qro-1.4.3-min-pressure"]')
    assert page.locator(".found").get_attribute("data-element") == ODD
    page.click('#plan-network button[value="in"]')
    page.wait_for_selector("figure.zoomed")
    view = page.locator("svg.map")
    left, _, width, _ = map(float, view.get_attribute("viewBox").split())
    assert (left, width) == (225, 450)
    box = page.locator("#plan-network .scroll").bounding_box()
    page.mouse.move(box["x"] + 300, box["y"] + 150)
    page.mouse.down()
    page.mouse.move(box["x"] + 200, box["y"] + 150)
    page.mouse.up()
    page.wait_for_selector('svg.map:not([viewBox^="225 "])', state="attached")
    assert float(view.get_attribute("viewBox").split()[0]) > 225
    page.set_viewport_size({"width": 380, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_a_clause_on_the_whole_network_marks_each_junction_that_breaks_it(write):
    # 5 L/s arrive at B and 3 go on, and each junction draws 1: B is 1 L/s out, and the last one 2.
    stated = PLACED.replace("400 m,", "400 m, stated_flow: 5.00 L/s,").replace(
        "300 m,", "300 m, stated_flow: 3.00 L/s,"
    )
    result = hidronorma.check(write("p.yaml", stated), "ntc", annex=True)
    [finding] = result["ntc-2.5.1-network-equations"].findings
    assert (finding.member, finding.actual.value, finding.elsewhere) == (ODD, pytest.approx(2), ("B",))
    tips = [title.text for title in parsed(figures(result, "en")[0]).iter(f"{SVG}title")]
    told = [
        line
        for tip in tips
        for line in tip.splitlines()
        if result["ntc-2.5.1-network-equations"].title.en in line
    ]
    assert sorted("L/s" in line for line in told) == [False, True]  # The figures are the worst one's alone.
    assert b"The same goes for B." in render(result, "en")


def test_a_valve_that_the_line_lacks_marks_none_of_its_others(write):
    pumped = (LINE % "").replace("gravity", "pumped") + "declarations: {qro-1.5-check-valve: no}"
    result = hidronorma.check(write("p.yaml", pumped), "qro", annex=True)
    [finding] = result["qro-1.5-check-valve"].findings
    assert (finding.reason, finding.member_type) == ("recommendation", None)
    [figure] = figures(result, "en")
    assert "qro-1.5-check-valve" not in figure.svg
