"""Expected sizes and heads are worked from h = 10.3 n² L Q² / D^(16/3), with n = 0.009."""

import shutil
import subprocess
import sys

import pytest

import hidronorma
from hidronorma.remedies import trials
from hidronorma.report.fixes import Proposals
from hidronorma.report.wording import Wording

# 8 L/s loses 34.25 m a kilometre in 3 in RD-26 (81.5 mm), 8.91 m in 4 in and 1.13 m in 6 in.
# B has 30 - 34.25 - 3.43 = -7.68 m; with the long pipe at 4 in, 17.66 m.
BRANCH = """
    network:
      distribution: gravity
      sources: [{node: S, kind: fixed_head, pressure: 30 mca}]
      nodes:
        - {id: S, elevation: 100 m, demand: 0 lps}
        - {id: A, elevation: 100 m, demand: 0 lps}
        - {id: B, elevation: 100 m, demand: 8 lps}
      pipes:
        - {id: short, from: S, to: A, length: 100 m}
        - {id: long, from: A, to: B, length: 1000 m}
      defaults:
        pipes: {material: PVC, class: RD-26, diameter: 3 in}
"""
LINE = """
    lines:
      - id: L
        role: feeder
        drive: gravity
        length: 2000 m
        valves: []
        profile:
          - {station: 0 m, level: 100 m}
          - {station: 200 m, level: 90 m}
          - {station: 400 m, level: 95 m}
          - {station: 2000 m, level: 60 m}
"""
# Hazen-Williams, C = 140: 8 L/s loses 41.4 m a kilometre in 76.2 mm, and 10.2 m in 101.6 mm.
MODEL = """
    [JUNCTIONS]
    Peña 100 8
    [RESERVOIRS]
    R 130 ; la presa
    [PIPES]
    P R Peña 1000 76.2 140
    [OPTIONS]
    Units LPS
"""


def by_kind(result):
    return {fix.kind: fix for fix in result.fixes.proposals}


def changes(fix):
    return [(c.element, c.field, c.old and c.old.value, c.new.value) for c in fix.changes]


def effects(listed):
    return {effect.rule: effect.elements for effect in listed}


def copy_with(examples, tmp_path, *replacements):
    folder = shutil.copytree(examples / "fraccionamiento", tmp_path / "copia")
    for name, old, new in replacements:
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
    return folder


def test_low_pressure_gets_both_a_larger_pipe_and_more_head(check):
    result = check(BRANCH, "qro", fixes=True)
    fixes = by_kind(result)
    assert changes(fixes["larger_pipes"]) == [("long", "diameter", 3, 4)]
    assert fixes["larger_pipes"].changes[0].place.line == 11  # Its own row, not the default of all.
    assert changes(fixes["more_head"]) == [("S", "pressure", 30, 48)]  # 47.68, to the half metre.
    assert all(effects(fix.mends)["qro-1.4.3-min-pressure"] == ["B"] for fix in fixes.values())
    assert result["qro-1.4.3-min-pressure"].verdict == "failed"
    assert hidronorma.Result.from_json(result.to_json()).fixes == result.fixes


def test_a_given_bore_follows_the_size_within_its_class(check):
    text = BRANCH.replace("RD-26, diameter: 3 in", "10, diameter: 80 mm, inner_diameter: 74 mm")
    # Class 10 loses 57.3 m a kilometre at 74 mm, 17.3 m at 92.6 mm and 1.4 m at 148.4 mm; B needs under 20 m.
    fix = by_kind(check(text, "qro", fixes=True))["larger_pipes"]
    assert changes(fix) == [("long", "diameter", 80, 160), ("long", "inner_diameter", 74, 148.4)]


def test_no_pipe_is_proposed_for_a_junction_above_the_water(check):
    result = check(BRANCH.replace("B, elevation: 100 m", "B, elevation: 220 m"), "qro", fixes=True)
    assert result.fixes.proposals == []
    assert effects(result.fixes.unmended)["qro-1.4.3-min-pressure"] == ["B"]
    assert "No se encontró" in Proposals(result, Wording("es")).unmended["qro-1.4.3-min-pressure"]


def test_a_proposal_says_what_it_breaks(check):
    fix = by_kind(check(BRANCH.replace("1000 m", "1500 m"), "ntc", fixes=True))["more_head"]
    assert changes(fix) == [("S", "pressure", 30, 70)]  # 15 + 1.6 × 34.25 = 69.8.
    assert "A" in effects(fix.breaks)["ntc-2.5.1-max-pressure"]


def test_too_much_pressure_gets_the_least_reduction(check):
    text = BRANCH.replace("30 mca", "58.2 mca").replace("3 in", "4 in")
    assert changes(by_kind(check(text, "ntc", fixes=True))["less_head"]) == [("S", "pressure", 58.2, 49.7)]


def test_a_slow_pipe_shrinks_only_where_every_norm_allows(check):
    text = BRANCH.replace("8 lps", "1.2 lps")  # 0.23 m/s in 3 in, 0.34 m/s in 2½ in.
    fix = by_kind(check(text, "ntc", fixes=True))["smaller_pipes"]
    assert changes(fix) == [("short", "diameter", 3, 2.5), ("long", "diameter", 3, 2.5)]
    both = check("\n    development: {regime: subdivision}" + text, "ntc", "qro", fixes=True)
    assert both.fixes.proposals == []


def test_valves_stand_at_the_extremes_and_are_the_fewest(check):
    air = by_kind(check(LINE, "qro", fixes=True))["air_valves"]
    assert [(c.adds, c.new.value) for c in air.changes] == [("air_vacuum", s) for s in (400, 800, 1200, 1600)]
    assert set(effects(air.mends)) == {"qro-1.5-feeder-air-valves", "qro-1.5-feeder-air-valve-spacing"}
    fixes = by_kind(check(LINE.replace("feeder", "conduction"), "qro", fixes=True))
    assert {change.adds for change in fixes["air_valves"].changes} == {"air_combined"}
    assert changes(fixes["drain_valves"]) == [("L", "valves", None, 200)]


def test_an_epanet_model_gets_a_bore_or_a_level(write):
    path = write("red.inp", MODEL)
    before = path.read_bytes()
    fixes = by_kind(hidronorma.check(path, "qro", fixes=True))
    assert changes(fixes["larger_pipes"]) == [("P", "inner_diameter", 76.2, 101.6)]
    assert changes(fixes["more_head"]) == [("R", "head", 130, 151.5)]
    assert [fix.changes[0].place.line for fix in fixes.values()] == [7, 5]
    assert path.read_bytes() == before


def test_a_model_in_feet_is_answered_in_its_own_units(write):
    # 3 in and 100 gpm lose 26.7 ft in 1000 ft; 10 m are 32.8 ft.
    text = "[JUNCTIONS]\nJ 0 100\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 1000 3 140\n[OPTIONS]\nUnits GPM\n"
    fixes = by_kind(hidronorma.check(write("red.inp", text), "qro", fixes=True))
    (size,), (head,) = fixes["larger_pipes"].changes, fixes["more_head"].changes
    assert (size.new.value, size.new.unit, head.new.unit) == (4, "in", "ft")
    assert 59.5 <= head.new.value <= 59.5 + 1.7


def test_a_reducing_valve_is_reset_in_a_model_and_in_a_list(write, check):
    text = "[JUNCTIONS]\nA 100 0\nB 100 1\n[RESERVOIRS]\nR 140\n[PIPES]\nP R A 10 100 140\n"
    text += "[VALVES]\nV A B 100 PRV 7.2\n[OPTIONS]\nUnits LPS\n"
    (fix,) = hidronorma.check(write("red.inp", text), "qro", fixes=True).fixes.proposals
    assert changes(fix) == [("V", "setting", 7.2, 10.2)]
    valve = "      valves: [{id: V, kind: pressure_reducing, pipe: long, node: B, setting: 7.2 mca}]\n"
    (fix,) = check(BRANCH.replace("3 in", "6 in") + valve, "qro", fixes=True).fixes.proposals
    assert changes(fix) == [("V", "setting", 7.2, 10.2)]


def test_it_serves_a_pack_of_ones_own(check, write):
    write("mia/pack.yaml", "id: mia\nversion: '1'\n")
    rule = """
        rules:
          - id: mia-1
            source: {section: "1"}
            title: {es: Pérdida, en: Loss}
            summary: {es: Pérdida, en: Loss}
            force: must
            check: computed
            for_each: pipe
            require: pipe.head_loss / pipe.length <= most
            with: {most: 0.005}
    """
    folder = write("mia/reglas.yaml", rule).parent
    result = check(BRANCH.replace("3 in", "3 in, manning_n: 0.009"), "mia", rules=folder, fixes=True)
    (fix,) = result.fixes.proposals
    assert changes(fix) == [("short", "diameter", 3, 6), ("long", "diameter", 3, 6)]


def test_sewers_of_the_example(examples):
    proposals = hidronorma.check(examples / "cdmx-fraccionamiento", fixes=True).fixes.proposals
    made = [change for fix in proposals for change in changes(fix)]
    assert ("S2-S3", "diameter", 15, 20) in made
    assert ("P5-P6", "diameter", 30, 38) in made  # 30 × (206.3 / 128.3)^(3/8) = 35.8 cm.


def test_stated_figures_go_stale_apart_and_no_file_changes(examples, tmp_path, cli, page):
    folder = copy_with(
        examples,
        tmp_path,
        ("proyecto.yaml", "carga de bombeo: 100 m", "carga de bombeo: 96 m"),
        ("proyecto.yaml", "volumen útil: 250", "volumen útil: 120"),
        ("proyecto.yaml", "tanque: Los Mezquites", "tanque: <i>T</i>"),
    )
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, out, _ = cli("check", folder, "--fixes", "-o", tmp_path / "i.html", "-o", tmp_path / "i.json")
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert status == 1 and "Hay que actualizar la memoria" in out and "--fixes" not in out
    fixes = by_kind(hidronorma.Result.from_json((tmp_path / "i.json").read_bytes()))
    assert changes(fixes["more_pump_head"]) == [("conducción", "pump_head", 96, 98)]  # It needs 97.95 m.
    assert changes(fixes["larger_tank"]) == [("<i>T</i>", "volume", 120, 220)]  # 5.5 × 3.6 × 8.572 + 50.
    wider = fixes["larger_lines"]
    assert [change.new.value for change in wider.changes] == [8, 8, 8]  # With its gate and check valves.
    assert wider.breaks == [] and "qro-1.2.2-friction-loss" in effects(wider.stale)
    page.goto((tmp_path / "i.html").as_uri())
    assert page.locator('[id="qro-1.2.3-total-pumping-head"] .fix').count() == 2
    assert "<i>T</i>" in page.locator('[id="qro-1.3.1-tank-volume"] .fix').inner_text()


def test_a_proposal_written_into_the_files_passes(examples, tmp_path):
    folder = copy_with(examples, tmp_path, ("tramos.csv", "T9,11,12,180,3", "T9,11,12,180,2"))
    (fix,) = hidronorma.check(folder, fixes=True).fixes.proposals
    (change,) = fix.changes
    path = folder / change.place.file
    lines = path.read_text(encoding="utf-8").split("\n")
    lines[change.place.line - 1] = lines[change.place.line - 1].replace(
        "180,2,", f"180,{change.new.value:g},"
    )
    path.write_text("\n".join(lines), encoding="utf-8")
    assert fix.leaves == [] and hidronorma.check(folder).verdict == "passed"


def test_a_wrong_stated_figure_is_not_searched(examples, tmp_path):
    folder = copy_with(examples, tmp_path, ("tramos.csv", "6.026", "9.026"))
    assert hidronorma.check(folder).verdict == "failed"
    fixes = hidronorma.check(folder, fixes=True).fixes
    assert (fixes.proposals, fixes.unmended, fixes.trials) == ([], [], 0)


def test_the_search_is_bounded_and_repeatable(check, monkeypatch):
    monkeypatch.setattr(trials, "MOST_TRIALS", 2)
    first, second = (check(BRANCH, "qro", fixes=True).fixes for _ in range(2))
    assert first == second and first.exhausted and first.trials <= 4


@pytest.mark.parametrize(("size", "hinted"), [("3 in", True), ("4 in", False)])
def test_without_the_option_it_only_hints(write, size, hinted):
    path = write("project.yaml", BRANCH.replace("3 in", size))
    command = [sys.executable, "-X", "importtime", "-m", "hidronorma", "check", str(path), "--norm", "qro"]
    run = subprocess.run(command, capture_output=True, check=False)
    assert (b"--fixes" in run.stdout) == hinted
    assert b"hidronorma.engine" in run.stderr and b"hidronorma.remedies" not in run.stderr
