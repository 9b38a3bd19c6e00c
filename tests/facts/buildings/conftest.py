import json

import pytest

import hidronorma


@pytest.fixture
def findings(tmp_path):
    """Check a project given as data; then ask for one clause's findings by element."""

    def check(**project):
        path = tmp_path / "project.json"
        path.write_text(json.dumps(project), encoding="utf-8")
        results = {entry.rule: entry for entry in hidronorma.check(path, ["ntc"], all_findings=True).results}
        return lambda rule: {f.element.rpartition("/")[2]: f for f in results[f"ntc-{rule}"].findings}

    return check
