import hidronorma


def test_only_the_deliberate_faults_fail(examples):
    results = hidronorma.check(examples / "presa", ["ntc"]).results
    assert {result.rule for result in results if result.verdict == "failed"} == {
        "ntc-2.1.2-min-freeboard",
        "ntc-2.1.3-portal-min-cover",
        "ntc-2.1.4-trash-rack-velocity",
        "ntc-2.1.6-dike-crest-level",
    }
    calculated = [result for result in results if result.check in ("computed", "data") and not result.absent]
    assert not [result.rule for result in calculated if result.reason in ("missing_data", "not_computable")]
    passed = {result.rule for result in results if result.verdict == "passed"}
    assert passed >= {
        "ntc-1.1-max-failure-rate",
        "ntc-2.1.3-flood-routing",
        "ntc-2.1.4-minimum-head",
        "ntc-2.1.4-design-head",
        "ntc-2.1.4-jump-confined",
    }
