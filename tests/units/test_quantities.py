import pytest

from hidronorma.problems import RefusedError
from hidronorma.units import magnitudes as m
from hidronorma.units.schedule import read_schedule


@pytest.mark.parametrize(
    ("magnitude", "value", "spellings"),
    [
        (m.FLOW, 0.0025, ["2.5 lps", "2,5 l.p.s.", "2.5 lts/seg", "9 m3/h", "216 m³/día", "2.5e-3 m3/s"]),
        (m.FLOW, 0.0025, ["2,500E-03 m3/s", "2.5 litros por segundo", "150 L/min", "2.5LPS"]),
        (m.PRESSURE, 10, ["10 mca", "10 m.c.a.", "1 kg/cm2", "1 Kg/cm²", "10 m", "98.0665 kPa", "1 kg/cm^2"]),
        (m.NOMINAL_SIZE, 0.0635, ['2 1/2"', "2½ pulg", "2-1/2 in", "2.5''", "Ø 63.5 mm", "6.35 cm", "2.5”"]),
        (m.NOMINAL_SIZE, 0.0127, ['½"', "1/2 plg."]),
        (
            m.LENGTH,
            2135,
            ["2+135", "km 2+135.00", "2,135 mts", "2 135 m", "2.135 km", "2.135,0 m", "2,135.0 ml"],
        ),
        (m.LEVEL, -1.5, ["-1.5 msnm", "−1,5 m.s.n.m.", "–1.5 m"]),
        (m.SLOPE, 0.002, ["0.2 %", "2 ‰", "2 milésimas", "2 al millar", "0.002 m/m", "2 m/km"]),
        (m.PER_CAPITA, 0.15 / 86400, ["150 lts/hab/día", "150 L/hab-d", "150 l/habitante/dia"]),
        (m.LAND_AREA, 705_000, ["70.5 has", "705,000 m2", "0.705 km²"]),
        (m.VOLUME, 1_234_567, ["1'234,567 m3", "1’234,567.00 m3", "1.234.567 m3", "1.234567 hm3"]),
        (m.PEOPLE, 12547, ["12,547", "12547 hab"]),
        (m.RATIO, 0.8, ["0.8", "80 %", ".8"]),
        (m.HOURS, 7200, ["2 hrs", "120 min"]),
    ],
)
def test_spellings(magnitude, value, spellings):
    assert {text: m.read_quantity(text, magnitude).value for text in spellings} == pytest.approx(
        dict.fromkeys(spellings, value), rel=1e-12
    )


@pytest.mark.parametrize(
    "text",
    [
        "12",
        "nan m",
        "inf m",
        "1e999 m",
        "12 lps",
        "1.2.3 m",
        "12,34,5 m",
        "1-2 m",
        "1/0 m",
        '11/2"',
        "m",
        "3 x 4 m",
    ],
)
def test_refused_lengths(text):
    with pytest.raises(RefusedError) as refusal:
        m.read_quantity(text, m.LENGTH)
    assert refusal.value.remedy


def test_a_count_is_whole():
    with pytest.raises(RefusedError, match="whole"):
        m.read_quantity("2.5", m.COUNT)


@pytest.mark.parametrize(
    ("text", "step"), [("2.10 m", 0.005), ("2.1 m", 0.05), ("210 cm", 0.005), ("1/2 m", 0)]
)
def test_step_is_half_the_last_digit(text, step):
    assert m.read_quantity(text, m.LENGTH).step == pytest.approx(step)


def test_a_value_keeps_its_own_unit_under_a_heading():
    assert m.read_quantity("3 in", m.NOMINAL_SIZE, "mm").value == pytest.approx(0.0762)


@pytest.mark.parametrize(
    ("text", "windows"),
    [
        ("0-24", [(0, 24)]),
        ("de 22 a 6", [(22, 6)]),
        ("14-20 h y 4:30-10", [(4.5, 10), (14, 20)]),
        ("18:00 – 0:00 hrs", [(18, 24)]),
    ],
)
def test_schedules(text, windows):
    assert list(read_schedule(text)) == windows


@pytest.mark.parametrize("text", ["12", "7-7", "0-25", "4-10, 9-12", "22-6, 5-8"])
def test_refused_schedules(text):
    with pytest.raises(RefusedError):
        read_schedule(text)
