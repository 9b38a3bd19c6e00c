import hidronorma


def test_only_the_deliberate_faults_fail(examples):
    results = hidronorma.check(examples / "vertedor", ["ntc"]).results
    failed = {
        (result.rule, finding.element)
        for result in results
        for finding in result.findings
        if finding.verdict == "failed"
    }
    assert failed == {
        ("ntc-2.1.5-basin-length", "Servicio"),
        ("ntc-2.1.5-side-channel-section", "La Cañada"),
        ("ntc-2.1.5-bucket-exit-angle", "La Cañada"),
        ("ntc-2.1.5-shaft-conduit-filling", "Embudo de San Isidro"),
        ("ntc-2.1.5-gate-seat-position", "Túnel de Las Peñas"),
    }
    calculated = [r for r in results if r.rule.startswith("ntc-2.1.5") and r.check in ("computed", "data")]
    assert not [result.rule for result in calculated if result.verdict == "review"]
