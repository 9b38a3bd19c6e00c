import datetime
import json

import pytest

RULES = """
- id: own-1
  source: {section: "1"}
  title: {es: Longitud máxima, en: Greatest length}
  summary: {es: texto, en: text}
  force: must
  check: data
  for_each: line
  require: line.length <= most
  with: {most: 100 m}
  exception: {authority: CEA}
- id: own-2
  source: {section: "2"}
  title: {es: Velocidad de la memoria, en: Stated velocity}
  summary: {es: texto, en: text}
  force: method
  check: computed
  for_each: line
  require: agrees(line.stated_velocity, ours)
  with: {ours: 2 m/s}
"""


@pytest.fixture(autouse=True)
def rules(write, tmp_path, monkeypatch):
    """A pack by which no line is over 100 m, and a cache of the test's own."""
    monkeypatch.setenv("HIDRONORMA_CACHE", str(tmp_path / "cache"))
    write("own/rules.yaml", RULES)
    return write("own/pack.yaml", "id: own").parent


@pytest.fixture
def lines(write):
    """Write a project of the archive, with lines of these lengths."""

    def lines(name, *lengths, extra=""):
        items = ", ".join(f"{{id: L{at}, length: {length} m}}" for at, length in enumerate(lengths))
        return write(f"archive/{name}", f"lines: [{items}]\n{extra}")

    return lines


@pytest.fixture
def audit(cli, tmp_path, rules):
    """The exit status, the JSON and standard error of an audit of the archive."""

    def audit(*options):
        status, out, err = cli("audit", tmp_path / "archive", "--rules", rules, "--json", "-j", 1, *options)
        return status, json.loads(out), err

    return audit


@pytest.fixture
def options(tmp_path, rules):
    return {"root": tmp_path / "archive", "today": datetime.date(2025, 6, 1), "rules": (rules,)}
