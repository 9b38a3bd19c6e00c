from pathlib import Path

import pytest

import hidronorma
from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.problems import InputError
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library

DATA = Path(__file__).parents[1] / "data"
SANITARY, STORM = ((DATA / f"swmm-{name}.inp").read_text("utf-8") for name in ("sanitary", "storm"))
FOOT, CFS = 0.3048, 0.3048**3
CAPACITY = "ntc-2.4.3-sewer-capacity"


@pytest.fixture
def read(write):
    return lambda text, system="sanitary": load(write("model.inp", text), system=system)


def by_id(elements):
    return {element.id: element for element in elements}


def test_geometry_with_offsets_as_depths(read):
    sewer = read(SANITARY).project.sewer
    manholes, reaches = by_id(sewer.manholes), by_id(sewer.reaches)
    top = manholes["Cañada"]
    assert (top.invert_level, top.ground_level, top.x, top.y, top.mean_inflow) == (102, 103.5, 0, 100, 0.002)
    assert (manholes["P4"].ground_level, manholes["Salida"].kind) == (None, "outfall")
    assert (manholes["P3"].inflow, manholes["P3"].inflow_varies) == (0.06, None)
    assert (reaches["T1"].upstream_invert, reaches["T1"].downstream_invert) == (102, 101)
    assert (reaches["T2"].upstream_invert, reaches["T2"].to_node) == (101.1, "P3")
    assert (reaches["T4"].shape, reaches["T4"].height, reaches["T4"].width) == (
        "closed_rectangular",
        0.5,
        0.4,
    )
    assert SANITARY.split("\n")[reaches["T3"].origin.place.line - 1].startswith("T3        P3")


def test_us_units_with_offsets_as_elevations(read):
    storm = read(STORM, "storm").project.storm
    first, egg, ditch, _ = storm.reaches
    assert (first.upstream_invert, first.downstream_invert) == pytest.approx((-FOOT, -2.5 * FOOT))
    assert (first.length, first.inner_diameter, first.barrels) == pytest.approx((91.44, 0.4572, 2))
    assert (egg.shape, ditch.shape, ditch.side_slope) == ("other", "trapezoidal", 1.5)
    assert [(c.manhole, c.area) for c in storm.catchments] == [
        ("A", pytest.approx(4046.856)),
        ("A", pytest.approx(8093.713)),
    ]
    stream = by_id(storm.manholes)["B"]
    assert (stream.inflow, stream.inflow_varies) == (pytest.approx((2 * 1.5 + 0.5) * CFS), True)
    assert [(link.kind, link.from_node, link.to_node) for link in storm.links] == [("pump", "D", "E")]


@pytest.mark.parametrize(
    ("units", "litres", "metres"),
    [
        ("CFS", 28.316847, FOOT),
        ("GPM", 0.0630902, FOOT),
        ("MGD", 43.812636, FOOT),
        ("CMS", 1000, 1),
        ("lps", 1, 1),
        ("MLD", 11.574074, 1),
    ],
)
def test_every_flow_unit(read, units, litres, metres):
    sewer = read(SANITARY.replace("LPS", units)).project.sewer
    assert sewer.manholes[0].mean_inflow == pytest.approx(2 * litres / 1000)
    assert sewer.reaches[0].length == pytest.approx(100 * metres)


def test_without_units_it_is_in_feet_and_says_so(read):
    submission = read(SANITARY.replace("FLOW_UNITS    LPS", ""))
    assert submission.project.sewer.reaches[0].length == pytest.approx(30.48)
    assert "FLOW_UNITS" in submission.notices[0].cause.en


def test_windows_text_and_faulty_drawing_data(tmp_path):
    text = SANITARY.replace("Cañada  0    100", "Cañada  0,5  x").replace("Cañada", '"La Cañada"')
    (tmp_path / "red ñ.inp").write_bytes(text.replace("\n", "\r\n").encode("cp1252"))
    top = load(tmp_path / "red ñ.inp", system="sanitary").project.sewer.manholes[0]
    assert (top.id, top.x, top.mean_inflow) == ("La Cañada", None, 0.002)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("101.00  1.8", "101,00  1.8", "«101,00» is not a number"),
        ("P2      p3", "P2      P9", "«P9» is not in the model"),
        ("CIRCULAR     0.25", "CIRCULAR     0", "greater than zero"),
        ("[DWF]", "[TIEMPO SECO]", "is not a SWMM section"),
        ("P2      FLOW", "P7      FLOW", "«P7» is not in the model"),
        ("LPS", "LTS", "not a value of FLOW_UNITS"),
        ("120       0.012  0      0", "120", "short of columns"),
    ],
)
def test_an_error_names_its_line(read, old, new, said):
    with pytest.raises(InputError) as caught:
        read(SANITARY.replace(old, new))
    (problem,) = caught.value.problems
    assert said in problem.say("en")
    assert problem.place.line == SANITARY[: SANITARY.index(old)].count("\n") + 1


def test_a_conduit_drawn_backwards_is_turned_but_an_adverse_one_is_not(read):
    submission = read(SANITARY.replace("P3      P4 ", "P4      P3 "))
    turned = submission.project.sewer.reaches[2]
    assert (turned.from_node, turned.upstream_invert, turned.downstream_invert) == ("P3", 100.5, 100)
    assert "backwards" in submission.notices[0].cause.en
    adverse = read(SANITARY.replace("100.00  0", "100.60  0")).project.sewer.reaches[2]
    assert (adverse.from_node, adverse.upstream_invert, adverse.downstream_invert) == ("P3", 100.5, 100.6)


def test_the_project_completes_the_model_and_an_unhandled_shape_is_review(write, check):
    write("model.inp", STORM)
    result = check(
        """
        storm:
          swmm: model.inp
          intensity: 50 mm/h
          catchments: [{id: Azoteas, C: 0.9}]
          defaults: {catchments: {C: 0.8}}
        """,
        "ntc",
    )
    found = {f.element: f for entry in result.results if entry.rule == CAPACITY for f in entry.findings}
    verdicts = {name: finding.verdict for name, finding in found.items()}
    assert verdicts == {"AB": "passed", "BC": "review", "CD": "passed", "EF": "review"}
    assert found["AB"].actual.value == pytest.approx(2.778 * 50 * (0.9 + 2 * 0.8) * 0.40468564)
    assert any("shape" in note.en for note in found["BC"].notes)
    assert found["EF"].needs == ("storm_link.flow",)


def simulated(path):
    """Each link's flow and depth, in the model's units, at the end of a run of the SWMM engine."""
    solver = pytest.importorskip("swmm.toolkit.solver")
    enums = pytest.importorskip("swmm.toolkit.shared_enum")
    solver.swmm_open(str(path), str(path.with_suffix(".rpt")), str(path.with_suffix(".out")))
    solver.swmm_start(0)
    while solver.swmm_step():
        pass
    links = range(solver.project_get_count(enums.ObjectType.LINK))
    found = [
        [solver.link_get_result(i, r) for i in links] for r in (enums.LinkResult.FLOW, enums.LinkResult.DEPTH)
    ]
    solver.swmm_end()
    solver.swmm_close()
    return found


SHAPES = [
    "CIRCULAR 0.38 0 0 0 2",
    "RECT_OPEN 0.6 0.5 0 0",
    "TRAPEZOIDAL 0.6 0.3 1.5 1.5",
    "TRIANGULAR 0.6 1.5 0 0",
]


@pytest.mark.parametrize(
    ("section", "share"),
    [*(("CIRCULAR 0.38 0 0 0", s) for s in (0.1, 0.5, 1, 1.7)), *((shape, 1) for shape in SHAPES)],
)
@pytest.mark.parametrize("offsets", ["DEPTH", "ELEVATION"])
def test_depths_are_within_one_percent_of_the_swmm_engine(write, section, share, offsets):
    steady = "".join(f'{node} FLOW "" FLOW 1 1 {flow * share}\n' for node, flow in (("P1", 25), ("P2", 40)))
    text = SANITARY.replace("Cañada", "P1").partition("[DWF]")[0] + "[INFLOWS]\n" + steady
    text = text.replace("CIRCULAR     0.38  0    0  0  1", section)
    if offsets == "ELEVATION":
        for old, new in (
            ("DEPTH", offsets),
            ("0      0.50", "* 101"),
            ("0.10   0", "101.1 *"),
            ("2  0      0", "2 * *"),
        ):
            text = text.replace(old, new)
    path = write("model.inp", text)
    flows, depths = simulated(path)
    facts = Facts(Survey(load(path, system="sanitary").project), Library().get("ntc"))
    assert facts.numbers("sewer_reach.design_flow").value * 1000 == pytest.approx(flows, rel=1e-3)
    assert facts.numbers("sewer_reach.depth").value == pytest.approx(depths, rel=0.01)


@pytest.mark.parametrize("system", ["sanitary", "storm"])
@pytest.mark.parametrize(
    ("name", "conduits", "level"), [("swmm-ve-22-subs.inp", 54, set()), ("swmm-unal.inp", 17, {"L9", "L11"})]
)
def test_public_models_run_and_fail_where_swmm_warns_of_no_drop(shared, name, conduits, level, system):
    result = hidronorma.check(shared / "inputs" / "public" / name, ["ntc"], system=system)
    (capacity,) = (entry for entry in result.results if entry.rule == CAPACITY)
    assert sum(capacity.counts.values()) == conduits
    assert {finding.element for finding in capacity.findings if finding.verdict == "failed"} == level
