import numpy as np
import pytest
from pytest import approx

from hidronorma.hydraulics import open_channel as oc
from hidronorma.hydraulics.jump import conjugate_depth, free_jet, hydraulic_jump, jet_height
from hidronorma.hydraulics.sections import SHAPES, Sections
from hidronorma.hydraulics.solving import GRAVITY as G
from hidronorma.hydraulics.solving import Status

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
MIXED = Sections.of(SHAPES, width=2.0, side_slope=1.5, diameter=2.0, height=2.0)
PIPE = Sections.of("circular", diameter=0.3)
FLUME = Sections.of("rectangular", width=2.0)


def test_geometry_of_mixed_shapes():
    wall = np.sqrt(13)
    assert MIXED.area(1.0) == approx([2, 3.5, 1.5, np.pi / 2, 2])
    assert MIXED.wetted_perimeter(1.0) == approx([4, 2 + wall, wall, np.pi, 4])
    assert MIXED.top_width(1.0) == approx([2, 5, 3, 2, 2])
    assert MIXED.first_moment(1.0) == approx([1, 1.5, 0.5, 2 / 3, 1])
    assert MIXED.hydraulic_radius(0.0) == approx(0)


def test_full_sections():
    closed = MIXED[3:]
    assert closed.hydraulic_radius(3.0) == approx([0.5, 0.5])
    assert closed.top_width(2.0) == approx(0)
    assert closed.first_moment(3.0) == approx([2 * np.pi, 8])
    assert np.isnan(oc.froude_number(closed, 1.0, 2.0)).all()


def test_unknown_sections_give_nan():
    bad = Sections.of(["egg", None, "circular", "rectangular", "triangular"], width=0.0, diameter=-1.0)
    assert not bad.known.any()
    assert np.isnan([bad.area(1.0), bad.top_width(1.0), bad.first_moment(1.0)]).all()
    assert (oc.normal_depth(bad, 0.0, 0.01, 0.013).status == Status.MISSING).all()
    assert (hydraulic_jump(bad, 1.0, 0.1).status == Status.MISSING).all()


def test_manning_against_fluids():
    fluids = pytest.importorskip("fluids")
    for depth in (0.01, 0.1, 0.22):
        area = fluids.geometry.A_partial_circle(0.3, depth)
        flow = area * fluids.V_Manning(area / (0.3 * np.arccos(1 - depth / 0.15)), 0.004, 0.013)
        assert oc.normal_depth(PIPE, flow, 0.004, 0.013).depth == approx(depth, rel=1e-9)


def test_capacity_and_the_lower_root():
    full = np.pi * 0.15**2 * 0.075 ** (2 / 3) * 0.1 / 0.013
    assert oc.full_capacity(PIPE, 0.01, 0.013) == approx(full)
    greatest = oc.greatest_capacity(PIPE, 0.01, 0.013)
    assert greatest / full == approx(1.0757, abs=1e-4)
    assert greatest >= oc.manning_flow(PIPE, np.linspace(0, 0.3, 9999), 0.01, 0.013).max()
    depths = oc.normal_depth(PIPE, np.array([full / 2, full, greatest]), 0.01, 0.013).depth
    assert depths / 0.3 == approx([0.5, 0.8196, 0.9382], abs=1e-4)
    assert oc.greatest_capacity(MIXED, 1.0, 1.0)[4] == approx(4 * (4 / 6) ** (2 / 3))


def test_reasons_for_no_normal_depth():
    flow = np.array([0.0, np.nan, -1, 0.01, 0.01, 5])
    depth, status = oc.normal_depth(PIPE, flow, np.array([0.01, 0.01, 0.01, 0, -0.01, 0.01]), 0.013)
    assert [Status(s).name for s in status] == [
        "SOLVED",
        "MISSING",
        "INVALID",
        "FLAT",
        "ADVERSE",
        "SURCHARGED",
    ]
    assert depth[0] == oc.velocity(PIPE, flow, depth)[0] == 0
    assert np.isnan(depth[1:]).all()


def test_critical_flow():
    depth = oc.critical_depth(MIXED, 3.0).depth
    assert depth[[0, 2]] == approx([(1.5**2 / G) ** (1 / 3), (2 * 9 / (G * 1.5**2)) ** 0.2])
    assert oc.froude_number(MIXED, 3.0, depth) == approx(1)
    assert oc.normal_depth(MIXED, 3.0, oc.critical_slope(MIXED, 3.0, 0.015), 0.015).depth == approx(depth)
    assert list(oc.critical_depth(MIXED, 30.0).status) == [0, 0, 0, 0, Status.SURCHARGED]


def test_alternate_depths_are_the_roots_of_the_cubic():
    _, low, high = np.sort(np.roots([1, -1.8, 0, 1.5**2 / (2 * G)]))
    energy = np.array([1.8, 0.5, np.nan])
    for supercritical, root in ((True, low), (False, high)):
        depth, status = oc.depth_for_energy(FLUME, 3.0, energy, supercritical=supercritical)
        assert depth[0] == approx(root)
        assert list(status) == [Status.SOLVED, Status.CHOKED, Status.MISSING]
    assert oc.depth_for_energy(PIPE, 0.05, 2.0, supercritical=False).status == Status.SURCHARGED


def test_jump_follows_belanger():
    after = 0.1 * (np.sqrt(1 + 8 * 7.5**2 / (G * 0.2)) - 1)
    jump = hydraulic_jump(FLUME, 3.0, 0.2)
    assert jump.depth == approx(after)
    assert jump.energy_lost == approx((after - 0.2) ** 3 / (4 * 0.2 * after))
    assert conjugate_depth(FLUME, 3.0, after).depth == approx(0.2)
    assert hydraulic_jump(FLUME, 3.0, after).status == Status.WRONG_REGIME
    assert hydraulic_jump(PIPE, 0.1, 0.05).status == Status.SURCHARGED


def test_jump_conserves_momentum_in_every_shape():
    def force(depth):
        strips = np.linspace(0, 1, 4001)[:, None] * depth
        areas = MIXED.area((strips[1:] + strips[:-1]) / 2)
        return 9 / (G * MIXED.area(depth)) + areas.mean(axis=0) * depth

    after = hydraulic_jump(MIXED, 3.0, 0.45).depth
    assert (after > 0.5).all()
    assert force(after) == approx(force(np.full(5, 0.45)), rel=1e-6)


def test_free_jet():
    assert free_jet(20.0, np.pi / 4, 0.0) == approx((400 / G, 100 / G, 20, np.pi / 4))
    assert free_jet(20.0, 0.0, 5.0).reach == approx(20 * np.sqrt(10 / G))
    assert jet_height(free_jet(20.0, 0.5, 7.0).reach, 20.0, 0.5) == approx(-7)
    assert np.isnan(free_jet(np.array([1.0, np.nan]), 0.5, -3.0).reach).all()


def test_part_full_depths_match_swmm(tmp_path):
    solver = pytest.importorskip("swmm.toolkit.solver")
    from swmm.toolkit.shared_enum import LinkResult, ObjectType

    shapes = {
        "rectangular": "RECT_OPEN 3 2 0 0",
        "trapezoidal": "TRAPEZOIDAL 3 2 1.5 1.5",
        "triangular": "TRIANGULAR 3 9 0 0",
        "circular": "CIRCULAR 2 0 0 0",
        "closed_rectangular": "RECT_CLOSED 2 2 0 0",
    }
    cases = [(shape, flow) for shape in shapes for flow in (0.2, 1.0, 3.0, 6.0, 9.0)]
    text = "[OPTIONS]\nFLOW_UNITS CMS\nFLOW_ROUTING KINWAVE\nSTART_DATE 01/01/2020\nEND_DATE 01/01/2020\n"
    text += "END_TIME 02:00\nROUTING_STEP 10\n"
    for title, line in {
        "JUNCTIONS": "J{i} 0.4 5",
        "OUTFALLS": "O{i} 0 FREE",
        "CONDUITS": "C{i} J{i} O{i} 100 0.013 0 0",
        "XSECTIONS": "C{i} {shape}",
        "DWF": "J{i} FLOW {flow}",
    }.items():
        rows = (line.format(i=i, shape=shapes[shape], flow=flow) for i, (shape, flow) in enumerate(cases))
        text += f"[{title}]\n" + "\n".join(rows) + "\n"
    (tmp_path / "m.inp").write_text(text, encoding="ascii")
    solver.swmm_open(*(str(tmp_path / f"m.{suffix}") for suffix in ("inp", "rpt", "out")))
    try:
        solver.swmm_start(False)
        while solver.swmm_step():
            pass
        links = [solver.project_get_index(ObjectType.LINK, f"C{i}") for i in range(len(cases))]
        expected = [solver.link_get_result(link, LinkResult.DEPTH) for link in links]
        solver.swmm_end()
    finally:
        solver.swmm_close()
    sections = Sections.of([shape for shape, _ in cases], width=2.0, side_slope=1.5, diameter=2.0, height=2.0)
    depth = oc.normal_depth(sections, np.array([flow for _, flow in cases]), 0.004, 0.013).depth
    assert depth == approx(expected, rel=0.01)
