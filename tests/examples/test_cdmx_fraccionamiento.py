import pytest

import hidronorma


@pytest.fixture(scope="module")
def results(examples):
    return {entry.rule: entry for entry in hidronorma.check(examples / "cdmx-fraccionamiento").results}


@pytest.fixture(scope="module")
def failures(results):
    return {(rule, f.element): f for rule, e in results.items() for f in e.findings if f.verdict == "failed"}


def test_exactly_the_deliberate_faults_fail(failures):
    assert set(failures) == {
        ("ntc-2.2.2-tank-volume", "T1"),
        ("ntc-2.5.1-min-pressure", "1"),
        ("ntc-2.5.1-min-velocity", "2-7"),
        ("ntc-1.2.2-extraordinary-flow", None),
        ("ntc-2.5.2-min-diameter", "S2-S3"),
        ("ntc-2.4.3-sewer-capacity", "S9-S10"),
        ("ntc-1.2.2-conduit-design-flow", "S9-S10"),
        ("ntc-2.4.3-sewer-capacity", "P5-P6"),
        ("ntc-2.5.3-connection-diameter", None),
        ("ntc-2.5.3-well-design-flow", None),
    }


@pytest.mark.parametrize(
    ("rule", "element", "actual", "limit"),
    [
        ("ntc-2.2.2-tank-volume", "T1", 70, 14.58 * 6.25),
        ("ntc-1.2.2-extraordinary-flow", None, 14.34, 1.5 * (1 + 14 / (4 + 3**0.5)) * 3000 * 120 / 86400),
        ("ntc-2.4.3-sewer-capacity", "S9-S10", -0.001, 0),
        (
            "ntc-2.4.3-sewer-capacity",
            "P5-P6",
            2.778 * 45 * 1.65,
            70.686 * 0.075 ** (2 / 3) * 0.015**0.5 / 0.012,
        ),
        ("ntc-2.5.3-well-design-flow", None, 450, 2.778 * 45 * 4.3),
    ],
)
def test_figures_follow_from_the_norm(failures, rule, element, actual, limit):
    found = failures[rule, element]
    assert (found.actual.value, found.limit.value) == pytest.approx((actual, limit), rel=1e-4)


def test_the_sound_figures_of_the_report_pass(results):
    sound = ["1.2.2-mean-flow", "1.2.2-min-flow", "1.2.2-peak-flow", "1.2.2-harmon-coefficient"]
    sound += ["1.2.3-rational-flow", "1.2.3-weighted-runoff-coefficient", "1.2.3-concentration-time"]
    assert {results[f"ntc-{name}"].verdict for name in sound} == {"passed"}
