"""Results that several tests of the reports share."""

import json

import pytest

import hidronorma

HOSTILE = [
    "=1+1",
    '#import "x.typ"',
    "<script>alert(1)</script>",
    "{{7*7}}",
    "a|b",
    "[x](https://example.com)",
]


def _comb(folder, ids, **project):
    """A 3 in pipe from the source to each node. The k-th carries (k + 1) / 1000 L/s: all are too slow."""
    network = {
        "sources": [{"node": "S", "kind": "fixed_head", "pressure": "30 mca"}],
        "nodes": [{"id": "S", "elevation": "100 m"}]
        + [{"id": id, "elevation": "100 m", "demand": f"{(k + 1) / 1000} L/s"} for k, id in enumerate(ids)],
        "pipes": [{"id": id, "from": "S", "to": id} for id in reversed(ids)],
        "defaults": {
            "pipes": {"length": "50 m", "diameter": "3 in", "inner_diameter": "80 mm", "material": "PVC"}
        },
    }
    path = folder / "project.json"
    path.write_text(json.dumps({"network": network, **project}), encoding="utf-8")
    return hidronorma.check(path, "ntc", annex=True)


@pytest.fixture(scope="session")
def hostile_names():
    return HOSTILE


@pytest.fixture(scope="session")
def hostile(tmp_path_factory):
    """A failing network in which every name looks like markup of some format."""
    facts = {"location": "uno\n\n# dos <b>tres</b> *cuatro* $x$ `y` www.example.com", "designer": "=2+2"}
    return _comb(tmp_path_factory.mktemp("hostile"), HOSTILE, name=" ".join(HOSTILE), **facts)


@pytest.fixture(scope="session")
def crowded(tmp_path_factory):
    """230 pipes that fail one clause, listed from the least bad to the worst, which is P0."""
    return _comb(tmp_path_factory.mktemp("crowded"), [f"P{k}" for k in range(230)], name="Peine")


@pytest.fixture(scope="session")
def santa_rita(examples):
    return hidronorma.check(examples / "santa-rita", ["qro", "ntc"], annex=True)


@pytest.fixture(scope="session")
def barely(tmp_path_factory):
    """A node with 9.99996 m of head against Querétaro's 10, and too little flow to lose any."""
    path = tmp_path_factory.mktemp("barely") / "project.yaml"
    path.write_text(
        """
name: Al límite
network:
  sources: [{node: S, kind: fixed_head, pressure: 20 mca}]
  nodes: [{id: S, elevation: 100 m}, {id: A, elevation: 110.00004 m, demand: 0.001 L/s}]
  pipes: [{id: T, from: S, to: A, length: 10 m, diameter: 4 in, inner_diameter: 100 mm, material: PVC}]
""",
        encoding="utf-8",
    )
    return hidronorma.check(path, "qro", annex=True, fixes=True)
