import pytest

from hidronorma.readers.load import load

EPANET = "[JUNCTIONS]\nA 10 1\n[RESERVOIRS]\nR 40\n[PIPES]\nT-1 R A 100 76.2 140\n[OPTIONS]\nUnits LPS\n"
SWMM = """
[OPTIONS]
FLOW_UNITS LPS
[JUNCTIONS]
1 10 2
[OUTFALLS]
2 9 FREE
[CONDUITS]
C 1 2 50 0.013 0 0
[XSECTIONS]
C CIRCULAR 0.3 0 0 0 1
"""


@pytest.mark.parametrize(
    ("text", "system", "works"),
    [(EPANET, None, "network"), (SWMM, "sanitario", "sewer"), (SWMM, "storm", "storm")],
    ids=["network", "sewer", "storm"],
)
def test_a_model_alone_is_a_project(write, text, system, works):
    project = load(write("modelo año 2.INP", text), system=system).project
    assert [key for key in ("network", "sewer", "storm") if project.has(key)] == [works]


def test_rows_without_ids_find_the_model_pipe_by_its_ends(write, errors):
    write("red.inp", EPANET)
    text = "network: {epanet: red.inp, pipes: [{from: %s, to: %s, material: PVC}]}"
    (pipe,) = load(write("p.yaml", text % ("R", "A"))).project.network.pipes
    assert (pipe.id, pipe.material) == ("T-1", "pvc")
    assert "«A-R» is not in the model" in errors(load, write("p.yaml", text % ("A", "R")))[0]
