import pytest

import hidronorma


@pytest.fixture(scope="module")
def result(examples):
    return hidronorma.check(examples / "edificio")


def test_exactly_the_deliberate_faults_fail(result):
    failed = {
        (entry.rule, finding.element)
        for entry in result.results
        for finding in entry.findings
        if finding.verdict == "failed"
    }
    assert failed == {
        ("ntc-2.6.3-cistern-capacity", "Torre"),
        ("ntc-2.6.3-fixture-min-pressure", "Torre/MG-4"),
        ("ntc-2.6.4-fire-pipe-diameter", "Hidrantes/I3"),
        ("ntc-2.6.4-pressure-reducer-required", "Hidrantes/H-PB"),
        ("ntc-2.6.5-min-fixture-count", "Torre/comercio"),
    }


def test_the_machine_decides_every_calculation(result):
    assert not result.needs
    own = [e for e in result.results if e.rule.startswith("ntc-2.6") and e.check in ("computed", "data")]
    assert own
    assert [entry.rule for entry in own if entry.verdict == "review"] == []


def test_three_days_of_demand(result):
    (finding,) = next(e for e in result.results if e.rule == "ntc-2.6.3-cistern-capacity").findings
    litres = 240 * 50 + 400 * 6 + 12 * 100
    assert (finding.actual.value, finding.limit.value) == pytest.approx((85 - 42, 3 * litres / 1000))
