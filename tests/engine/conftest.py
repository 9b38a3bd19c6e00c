import datetime

import pytest
import yaml

TEXT = {"es": "texto", "en": "text"}


@pytest.fixture
def pack(write):
    """Write a pack with one rule, `own-1`, on lines unless told otherwise; return its folder."""

    def pack(extra="", **rule):
        rule = {key.rstrip("_"): value for key, value in rule.items()}
        base = {"id": "own-1", "source": {"section": "1"}, "title": TEXT, "summary": TEXT}
        base |= {"force": "must", "check": "computed", "for_each": "line"}
        write("own/rules.yaml", yaml.safe_dump([base | rule], sort_keys=False))
        write("own/more.yaml", extra or "values: {}")
        return write(
            "own/pack.yaml", "id: own\ndoubts: {d: {resolution: readings, es: duda, en: doubt}}"
        ).parent

    return pack


@pytest.fixture
def run(check, pack):
    """The result of a project under a one-rule pack."""
    return lambda project, extra="", **rule: check(
        project, "own", rules=pack(extra, **rule), today=datetime.date(2025, 6, 1)
    )


@pytest.fixture
def on_line(run):
    """The finding of a one-rule pack on one line with these fields."""
    return lambda fields, extra="", **rule: run(f"lines: [{{id: a, {fields}}}]", extra, **rule)[
        "own-1"
    ].findings[0]
