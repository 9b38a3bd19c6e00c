"""What declarations, reviews and authorisations may and may not change."""

import pytest

LINES = "lines: [{id: a, length: 150 m}, {id: b, length: 50 m}]\n"
SHORT = {"require": "line.length <= longest", "with_": {"longest": "100 m"}}
REVIEW = "reviews: [{rule: own-1, decision: cumple, who: Revisor, date: 2025-01-31}]"
GRANT = "authorizations: [{rule: own-1, authority: C.E.A., document: Oficio 7, date: 31/01/2025, %s}]"


def verdicts(result):
    return {f.element: f.reason or f.verdict for f in result["own-1"].findings}


@pytest.mark.parametrize(
    ("statement", "a", "b"),
    [
        ("", "missing_data", "missing_data"),
        ("declarations: {own-1: yes}", "passed", "passed"),
        ("declaraciones: {own-1: {respuesta: NO, evidencia: Plano 3}}", "failed", "failed"),
        ("declarations: [{rule: own-1, answer: sí, elements: [a]}]", "passed", "missing_data"),
        ("declarations: {own-1: [{answer: no}, {answer: yes, elements: b}]}", "failed", "passed"),
        ("declarations: {own-1: [{answer: no}, {answer: yes}]}", "failed", "failed"),
        ("declarations: {own-1: no aplica}", "not_applicable", "not_applicable"),
        (REVIEW, "missing_data", "missing_data"),
    ],
)
def test_declared_clauses(run, statement, a, b):
    assert verdicts(run(LINES + statement, check="declared")) == {"a": a, "b": b}


def test_a_verdict_shows_the_statement_it_rests_on(run):
    entry = run(LINES + "declarations: {own-1: {answer: yes, evidence: Plano 3}}", check="declared")["own-1"]
    statement = entry.findings[0].statement
    assert (entry.rests_on, statement.document, statement.place.line) == (["declaration"], "Plano 3", 2)


@pytest.mark.parametrize("statement", ["declarations: {own-1: yes}", REVIEW, GRANT % ""])
def test_no_statement_overrides_a_calculation(run, statement):
    result = run(LINES + statement, **SHORT)
    assert verdicts(result) == {"a": "failed", "b": "passed"}
    assert len(result.notices) == 1


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        ({"check": "judgement"}, "judgement", "passed"),
        ({"force": "should", **SHORT}, "recommendation", "passed"),
        ({"require": "undecided('d')"}, "ambiguous", "passed"),
        ({"require": "lost('d')"}, "not_computable", "passed"),
        ({"require": "line.length / (line.length - line.length) > 1"}, "not_computable", "not_computable"),
        ({"require": "line.flow > 0 and undecided('d')"}, "missing_data", "missing_data"),
    ],
)
def test_what_a_review_closes(run, rule, before, after):
    assert verdicts(run(LINES, **rule))["a"] == before
    assert verdicts(run(LINES + REVIEW, **rule))["a"] == after


def test_an_authorised_failure_passes_and_still_shows_its_shortfall(run):
    entry = run(LINES + GRANT % "elements: [a]", exception={"authority": "CEA"}, **SHORT)["own-1"]
    assert (entry.verdict, entry.rests_on, entry.findings[0].margin) == ("passed", ["authorization"], -50)


@pytest.mark.parametrize(
    ("grant", "notice"),
    [
        (GRANT % "expiry: 2025-05-31", "expired"),
        (GRANT % "elements: [b]", "matches no failure"),
        (GRANT.replace("C.E.A.", "Municipio") % "", "only CEA"),
        (GRANT.replace("own-1", "own-2") % "", "no such rule"),
    ],
)
def test_an_authorisation_that_does_not_hold_is_reported(run, grant, notice):
    result = run(LINES + grant, exception={"authority": "CEA"}, **SHORT)
    assert result["own-1"].verdict == "failed"
    assert notice in result.notices[0].say("en")


@pytest.mark.parametrize(
    ("check_", "statement", "expected"),
    [
        ("declared", "declarations: [{clause: own-1, complies: true, reference: Plano 3}]", "passed"),
        ("declared", "declaraciones: {own-1: {cumple: no, documento: Plano 3}}", "failed"),
        ("judgement", "reviews: {own-1: {decision: accept, by: CEA, date: 2025-01-31}}", "passed"),
        ("judgement", "reviews: {own-1: {verdict: reject, reviewed_by: CEA, date: 2025-01-31}}", "failed"),
        ("judgement", "revisiones: {own-1: {dictamen: aprobada, por: CEA, fecha: 2025-01-31}}", "passed"),
    ],
)
def test_statements_are_read_under_the_names_that_people_guess(run, check_, statement, expected):
    assert run(f"lines: [{{id: a}}]\n{statement}", check=check_)["own-1"].verdict == expected


def test_a_review_dated_ahead_is_reported(run):
    result = run("lines: [{id: a}]\n" + REVIEW.replace("2025-01-31", "02/06/2025"), check="judgement")
    assert "2025-06-02, is still to come" in result.notices[0].say("en")


def test_evidence_with_no_answer_is_reported(run):
    result = run("lines: [{id: a}]\ndeclarations: {own-1: {evidence: Plano 3}}", check="declared")
    assert result["own-1"].verdict == "review"
    assert "lacks a yes or a no" in result.notices[0].say("en")
