"""Imports run one way."""

import ast
from pathlib import Path

import hidronorma

PACKAGE = Path(hidronorma.__file__).parent
ORDER = [
    *("units", "project", "hydraulics", "readers", "facts", "rulebook", "copies", "starters", "engine"),
    *("remedies", "report", "api", "diff", "audit", "web", "cli"),
]


def imports(layer):
    for path in [*PACKAGE.glob(f"{layer}.py"), *PACKAGE.glob(f"{layer}/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                for name in node.names:
                    package, *inner = f"{node.module}.{name.name}".split(".")
                    if package == "hidronorma":
                        yield inner[0]


def test_no_layer_imports_a_later_one():
    for at, layer in enumerate(ORDER):
        assert not set(imports(layer)) & set(ORDER[at + 1 :]), layer


def test_hydraulics_know_no_project_and_reports_only_the_result():
    assert not set(imports("hydraulics")) & {"units", "project"}
    assert not set(imports("report")) & {"project", "readers", "facts", "rulebook"}
