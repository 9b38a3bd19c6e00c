import tempfile
from pathlib import Path

import epanet
import numpy as np
import pytest

from hidronorma.hydraulics.model import Model, ModelError

PUBLIC = Path(__file__).parents[2].parent / "shared" / "inputs" / "public"
TEXT = """[TITLE]
Fraccionamiento Ñ
[TANKS]
Depósito 50 2 1 4 10 0
[JUNCTIONS]
"Peñón alto" 10 99
B 12 2 casas
[PIPES]
línea Depósito "Peñón alto" 1000 100 140
2 "Peñón alto" B 1000 100 140
[DEMANDS]
"Peñón alto" 1
"Peñón alto" 2 casas
[PATTERNS]
1 1 1 0.5
casas 0.5 1.5 1.6
[OPTIONS]
Units LPS
Demand Multiplier 1.2
"""
PEAK = 1.2e-3 * (1 + 4 * 1.5)


def loss(flow, diameter=0.1, c=140):
    return 10.667 * 1000 * (flow / c) ** 1.852 / diameter**4.871


def near(value):
    return pytest.approx(value, abs=2e-3)


def test_peak_step_with_categories_default_pattern_and_multiplier():
    found = Model("\ufeff" + TEXT).solve()
    assert (found.node_ids, found.link_ids) == (("Depósito", "Peñón alto", "B"), ("línea", "2"))
    assert (found.step, found.time) == (1, 3600)
    assert (found.base_demand, found.effective_demand) == pytest.approx((0.005, PEAK))
    assert found.solution.pressure == near([1, 41 - loss(PEAK), 39 - loss(PEAK) - loss(0.0036)])
    assert Model(TEXT + "[TIMES]\nPattern Start 2:00").solve().step == 2


def test_zero_demand_is_static_even_with_emitters():
    found = Model(TEXT + "[EMITTERS]\nB 1").solve("zero", "top")
    assert found.solution.pressure == near([4, 44, 42])


def test_scale_and_overrides():
    found = Model(TEXT).solve(scale=0.5, diameters={"línea": 0.08}, roughness={"línea": 100})
    assert found.solution.loss[0] == near(loss(PEAK / 2, 0.08, 100))


def test_us_units():
    text = "[JUNCTIONS]\nJ 100 100\n[RESERVOIRS]\nR 300\n[PIPES]\nP R J 3280.84 4 140"
    assert Model(text).solve().solution.pressure[0] == near(60.96 - loss(0.00630902, 0.1016))


@pytest.mark.parametrize(
    ("extra", "tanks", "cut"),
    [
        ("[STATUS]\n2 Closed", "floor", True),
        ("[CONTROLS]\nLINK 2 CLOSED IF NODE Depósito BELOW 1", "floor", True),
        ("[CONTROLS]\nLINK 2 CLOSED IF NODE Depósito BELOW 1", "top", False),
        ("[CONTROLS]\nLINK 2 CLOSED AT TIME 0.5", "floor", True),
        ("[CONTROLS]\nLINK 2 CLOSED AT TIME 2", "floor", False),
        ("[CONTROLS]\nLINK 2 OPEN AT CLOCKTIME 1 AM\nLINK 2 CLOSED AT TIME 0.5", "floor", False),
        ("[STATUS]\n2 Closed\n[CONTROLS]\nLINK 2 OPEN IF NODE B BELOW 5", "floor", False),
    ],
)
def test_statuses_and_controls(extra, tanks, cut):
    found = Model(TEXT + extra).solve(tanks=tanks).solution
    assert list(found.cut_off) == [False, False, cut]
    assert np.isnan(found.head[2]) == cut
    assert found.loss[0] == near(loss(PEAK - 0.0036 * cut))


def test_island_does_not_spoil_the_rest():
    found = Model(TEXT + "[JUNCTIONS]\nX 0 1\nY 0 1\n[PIPES]\n3 X Y 10 100 140").solve().solution
    assert list(found.cut_off) == [False, False, False, True, True]
    assert found.loss[0] == near(loss(PEAK))


@pytest.mark.parametrize("demand", ["peak", "zero"])
def test_reducing_valve_holds_a_still_zone(demand):
    extra = "[JUNCTIONS]\nX 0\nY 0\n[VALVES]\nV B X 100 PRV 20\n[PIPES]\n3 X Y 90 100 140\n4 X Y 50 80 140"
    assert Model(TEXT + extra).solve(demand).solution.pressure[3:] == near([20, 20])


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        ("Trials 1\nUnbalanced Stop", "not_converged"),
        ("[JUNCTIONS]\nX 0 5\n[VALVES]\nV B X 100 FCV 1", "flow_limited"),
    ],
)
def test_unbalanced_runs_give_no_numbers(extra, cause):
    found = Model(TEXT + extra).solve().solution
    assert found.cause == cause
    assert np.isnan(found.head).all()


@pytest.mark.parametrize(
    ("extra", "code"),
    [
        ("[PIPES]\n3 B Ningún 1 1 1", 203),
        ("[PIPES]\n3 B Depósito 1,5 1 1", 202),
        ("[PIPES]\n3 B Depósito", 201),
        ("[JUNCTIONS]\nB 1", 215),
        ("[JUNCTIONS]\nSuelto 1", 234),
        ("[TANKS]\nT 1 9 0 2 5 0", 225),
        ("[RULES]\nRULE 1\nIF TANK Otro LEVEL ABOVE 1", 203),
        ("[PATTERNS]\nx" + " 1.000" * 300, 214),
        ("[TUBERÍAS]", 299),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_errors_name_the_original_line(extra, code, tmp_path, monkeypatch):
    scratch = tmp_path / "Año"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    with pytest.raises(ModelError) as caught:
        Model((TEXT + extra).replace("\n", "\r\n"))
    assert (code, (TEXT + extra).count("\n") + 1) in [(p.code, p.line) for p in caught.value.problems]
    assert not list(scratch.iterdir())


def test_file_options_and_drawing_never_reach_the_engine(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    extra = "Hydraulics Use a\nhydr save b\nMap\n[REPORT]\nFile d\n[COORDINATES]\nZ\n[BACKDROP]\nFILE e"
    assert Model(TEXT + extra).solve().solution.loss[0] == near(loss(PEAK))
    assert not list(tmp_path.iterdir())


def direct_heads(path, state, demand, tanks):
    """The engine on the untouched file, with tanks a hair inside their limits to keep their links open."""
    handle = epanet.EN_createproject()[1]

    def call(name, *arguments):
        code, *values = getattr(epanet, f"EN_{name}")(handle, *arguments)
        assert code < 100
        return values[0] if values else None

    call("open", str(path), "report.txt", "")
    nodes = [call("getnodeindex", name) for name in state.node_ids]
    for node in nodes:
        if call("getnodetype", node) == 2:
            limit, nudge = (20, 1e-3) if tanks == "floor" else (21, -1e-3)
            call("setnodevalue", node, 8, call("getnodevalue", node, limit) + nudge)
    call("settimeparam", 4, call("gettimeparam", 4) + int(state.time))
    if demand == "zero":
        call("setoption", 4, 0.0)
    call("openH"), call("initH", 0), call("runH")
    heads = np.array([call("getnodevalue", node, 10) for node in nodes])
    call("closeH"), call("deleteproject")
    return heads


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the public EPANET models are not beside the repository")
@pytest.mark.parametrize("name", ["balerma", "chamisero", "hanoi-ninguno", "la-noria", "red1-si"])
@pytest.mark.parametrize("demand", ["peak", "zero"])
@pytest.mark.parametrize("tanks", ["floor", "top"])
def test_public_models_agree_with_the_engine(name, demand, tanks, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = PUBLIC / f"epanet-{name}.inp"
    state = Model(path.read_text(encoding="latin-1")).solve(demand, tanks)
    assert state.solution.cause is None
    assert state.solution.head == pytest.approx(direct_heads(path, state, demand, tanks), abs=0.01)
