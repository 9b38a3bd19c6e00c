"""Questions and answers, without the server."""

import re
import tempfile
from pathlib import Path

import pytest

import hidronorma
from hidronorma.report.files import FORMATS, render
from hidronorma.report.wording import phrases
from hidronorma.resources import REPORTS
from hidronorma.web import jobs
from hidronorma.web.orders import Order

LINE = "norms: [qro]\nlines: [{id: a, role: conduction, drive: gravity, length: 900 m%s}]"


@pytest.fixture
def ask(tmp_path, write, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))

    def ask(text, *answers):
        write("upload/p.yaml", text)
        folder = Path(tempfile.mkdtemp())
        order = Order(main="p.yaml", answers=answers, answers_for="p.yaml")
        reply = jobs.check(tmp_path / "upload", folder, order, [])
        reply["questions"] = {q["id"]: q for q in reply.get("report", {}).get("questions", [])}
        reply["errors"] = {p["box"]: p["text"]["en"] for p in reply.get("problems", [])}
        reply["written"] = "".join(p.read_text(encoding="utf-8") for p in folder.glob("project/*.yaml"))
        return reply

    return ask


def value(at, field, text, unit=""):
    return {"key": field, "at": [at], "field": field, "value": {"text": text, "unit": unit}}


def rows(at, field, **tokens):
    listed = [{"token": t, "cells": {k: {"text": v} for k, v in row.items()}} for t, row in tokens.items()]
    return {"key": field, "at": [at], "field": field, "rows": listed}


def test_an_untouched_project_gives_the_command_lines_report(examples, tmp_path, cli):
    reply = jobs.check(examples / "santa-rita", tmp_path, Order(main="project.yaml", language="en"), [])
    outputs = [tmp_path / f"cli{suffix}" for suffix in FORMATS]
    cli("check", examples / "santa-rita", "--lang", "en", *(x for path in outputs for x in ("-o", path)))
    assert (tmp_path / "en.html").read_bytes() == (tmp_path / "cli.html").read_bytes()
    for path in outputs:
        assert jobs.report(tmp_path, path.suffix, "en") == path.read_bytes(), path.suffix
    result = hidronorma.check(examples / "santa-rita")
    assert jobs.report(tmp_path, ".json", "es") == render(result, ".json", "es")
    asked = {clause["id"] for question in reply["report"]["questions"] for clause in question["clauses"]}
    assert asked == {entry.rule for entry in result.results if entry.verdict in ("failed", "review")}


def test_an_added_row_can_be_asked_about_and_keeps_its_answer_when_another_goes(ask):
    first, second = ({"kind": "isolation", "station": f"{at} m"} for at in (0, 900))
    reply = ask(LINE % "", rows("/lines=a@", "valves", one=first, two=second))
    targets = {target["name"]: target["at"] for target in reply["questions"]["need:valve.housing"]["targets"]}
    housed = value(targets["a/0+900"], "housing", "caja")
    assert "alojamiento: caja" in ask(LINE % "", rows("/lines=a@", "valves", two=second), housed)["written"]
    assert "no longer" in ask(LINE % "", rows("/lines=a@", "valves", one=first), housed)["errors"]["housing"]


def test_an_answer_does_not_silently_beat_a_newer_file(ask):
    answers = value("/lines=a@", "diameter", "4", "in"), rows("/lines=a@", "valves")
    assert "valvulas: []" in ask(LINE % "", *answers)["written"]
    assert not ask(LINE % ", diameter: 4 in", *answers)["errors"]
    errors = ask(LINE % ", diameter: 2 in, valves: [{kind: drain, station: 5 m}]", *answers)["errors"]
    assert set(errors) == {"diameter", "valves"} and "The file changed" in errors["diameter"]


def test_errors_come_together_each_at_its_box(ask):
    errors = ask(
        LINE % "",
        value("/lines=a@", "diameter", "4 lps"),
        value("/lines=a@", "flow", "1,500", "L/s"),
        value("/lines=a@", "start_level", "12,5", "m"),
        rows("", "declarations", row={"rule": "qro-1.1-project-data", "evidence": "Plano"}),
        value("/network@", "epanet", "../a.inp"),
    )["errors"]
    assert set(errors) == {"diameter", "flow", "declarations/row/answer", "epanet"}


def test_a_contradiction_is_placed_at_the_answer_that_caused_it(ask):
    project = "norms: [qro]\ntanks: [{id: t, volume: 10 m3}]"
    assert set(ask(project, value("/tanks=t@", "emergency_volume", "20", "m3"))["errors"]) == {
        "emergency_volume"
    }


def test_an_absent_part_is_created_and_a_declaration_is_replaced(ask):
    project = LINE % "" + "\ndeclarations: {qro-1.2.2-no-private-land: no}"
    assert "declarations:qro-1.2.2-no-private-land:again" in ask(project)["questions"]
    changed = rows("", "declarations", row={"rule": "qro-1.2.2-no-private-land", "answer": "yes"})
    another = rows("", "declarations", row={"rule": "qro-1.1-project-data", "answer": "yes"})
    reply = ask(project, changed, another, value("/demand@", "population", "800"))
    assert not [name for name in reply["questions"] if "no-private-land" in name or "project-data" in name]
    assert "poblacion: 800" in reply["written"]


def test_a_correction_is_offered_for_a_written_figure_and_not_for_a_computed_one(ask):
    project = """
    norms: [qro]
    development: {use: residential, dwellings: 750}
    demand: {population: 3000}
    lines: [{id: a, role: feeder, drive: gravity, length: 2 km, valves: []}]
    """
    questions = ask(project)["questions"]
    [target] = questions["fix:demand.population"]["targets"]
    assert "3,750" in target["remedy"]["en"]  # § 1.1.1: 5 people in each of 750 dwellings.
    assert not [name for name in questions if name.startswith("fix:line")]
    assert (
        "fix:demand.population" not in ask(project, value(target["at"], "population", "3,750"))["questions"]
    )


def test_the_page_has_every_phrase_it_uses():
    scripts = "".join(path.read_text(encoding="utf-8") for path in (REPORTS / "web").glob("*.js"))
    code = "".join(path.read_text(encoding="utf-8") for path in Path(jobs.__file__).parent.glob("*.py"))
    keys = set(re.findall(r'\b(?:say|problem|phrase|refusal)\("(\w+)"', scripts + code))
    keys -= {"es", "en"}  # `Problem.say`.
    assert len(keys) > 60
    assert not {key for key in keys if key not in phrases() and f"web_{key}" not in phrases()}
