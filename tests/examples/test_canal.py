import pytest

import hidronorma


@pytest.fixture(scope="module")
def findings(examples):
    results = hidronorma.check(examples / "canal", all_findings=True).results
    return [(result.rule, finding) for result in results for finding in result.findings]


def test_exactly_the_deliberate_faults_fail(findings):
    assert {(rule, finding.element) for rule, finding in findings if finding.verdict == "failed"} == {
        ("ntc-1.2.4-return-period", "rectificación del arroyo"),
        ("ntc-2.4.3-unlined-max-velocity", "dren"),
        ("ntc-2.4.4-transition-length", "salida-del-paso"),
        ("ntc-2.4.4-subcritical-bend-radius", "curva-del-lateral"),
        ("ntc-2.4.4-drop-spacing", "caída-1"),
        ("ntc-2.4.4-drop-spacing", "caída-2"),
    }


@pytest.mark.parametrize(
    ("rule", "element", "limit"),
    [
        # Top widths of 3.977, 2.1 and 1.891 m, from Manning's formula solved separately.
        ("ntc-2.4.4-transition-length", "salida-del-paso", 4.233),
        ("ntc-2.4.4-subcritical-bend-radius", "curva-del-lateral", 5.673),
    ],
)
def test_limits_follow_from_the_geometry(findings, rule, element, limit):
    (found,) = (finding for name, finding in findings if (name, finding.element) == (rule, element))
    assert found.limit.value == pytest.approx(limit, abs=0.002)
