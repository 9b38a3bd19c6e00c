"""Slips that a newcomer makes, and what each is told."""

import pytest

import hidronorma
from hidronorma.readers.load import load
from hidronorma.starters.export import to_workbook


@pytest.mark.parametrize(
    ("project", "remedy"),
    [
        ("lines: [{id: a, diameter: 3 mm}]", "are these inches?"),
        ("development: {dwellings: 200 casas}", "Write the number alone."),
        ("lines: [{id: a, valves: [{setting: 2.5 kg}]}]", "kg/cm2"),
        ("lines: [{id: a, flow: 3 litrs}]", "Use L/s"),
    ],
)
def test_the_remedy_fits_the_field(write, project, remedy):
    with pytest.raises(hidronorma.InputError) as refusal:
        load(write("project.yaml", project))
    assert remedy in str(refusal.value)


def test_24_hours_is_the_whole_day(write):
    [tank] = load(write("project.yaml", "tanks: [{id: a, supply_hours: 24 hrs}]")).project.tanks
    assert tank.supply_hours == ((0, 24),)


def test_a_workbooks_missing_input_is_named_by_its_sheet(write, tmp_path):
    book = tmp_path / "proyecto.xlsx"
    book.write_bytes(to_workbook(load(write("p.yaml", "tanks: [{id: a}]")).project))
    keys = {need.field: need.key.es for need in hidronorma.check(book, "qro").needs}
    assert keys["tank.volume"] == "tanques › volumen útil"
