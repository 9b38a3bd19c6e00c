"""Tanks, sources and stations that share one demand: 4320 inhabitants at 200 L, so Qmd is 12 L/s."""

import pytest

from hidronorma.problems import InputError

DEMAND = "demand: {population: 4320, per_capita: 200 L/hab/día}\n"
IMTA = [
    61,
    62,
    63,
    64,
    65,
    83,
    94,
    120,
    131,
    137,
    134,
    133,
    129,
    127,
    122,
    120,
    120,
    115,
    112,
    106,
    90,
    78,
    71,
    65,
]


@pytest.fixture
def judge(check):
    def judge(rule, text):
        return next(entry for entry in check(DEMAND + text, rule[:3]).results if entry.rule == rule)

    return judge


def verdicts(entry):
    return {finding.element: finding.reason or finding.verdict for finding in entry.findings}


def law(percentages):
    rows = [f"{{hora: {hour}, demanda: {demand} %}}" for hour, demand in enumerate(percentages)]
    return f"demandas_horarias: [{', '.join(reversed(rows))}]"


@pytest.mark.parametrize(
    ("first", "second", "flow"),
    [
        ("supply_hours: 6-18", "supply_hours: 6-18", 24),
        ("supply_hours: 6-18, demand_share: 50 %", "supply_hours: 18-6, demand_share: 50 %", 12),
        ("supply_hours: 0-24, demand_share: 75 %", "supply_hours: 22-4, demand_share: 25 %", 9 + 12),
        ("supply_hours: 0-24, demand_share: 75 %", "supply_hours: 22-4, purpose: transfer", 12),
    ],
)
def test_the_source_gives_the_tanks_simultaneous_inflows(judge, first, second, flow):
    text = f"tanks: [{{id: a, {first}}}, {{id: b, {second}}}]\nsources: [{{id: s, intake_flow: 99 lps}}]"
    assert judge("qro-1.1.3-intake-design-flow", text).findings[0].limit.value == pytest.approx(flow)


@pytest.mark.parametrize(("flow", "verdict"), [(11, "failed"), (13, "review"), (24, "passed")])
def test_without_shares_the_source_flow_is_only_bounded(judge, flow, verdict):
    text = (
        "tanks: [{id: a, supply_hours: 6-18}, {id: b, supply_hours: 18-6}]\n"
        f"sources: [{{id: s, kind: well, intake_flow: {flow} lps}}]"
    )
    assert judge("qro-1.1.3-intake-design-flow", text).verdict == verdict


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [  # The whole demand needs 14.33 to 14.58 times 12: 172 to 175 m³.
        ("volume: 90 m3", "volume: 90 m3", ("missing_data", "missing_data")),
        ("volume: 80 m3", "volume: 80 m3", ("failed", "failed")),
        ("volume: 90 m3, demand_share: 50 %", "volume: 90 m3, demand_share: 50 %", ("passed", "passed")),
        ("volume: 90 m3, demand_share: 30 %", "volume: 90 m3, demand_share: 70 %", ("passed", "failed")),
        ("volume: 90 m3, demand_share: 30 %", "volume: 90 m3", ("passed", "failed")),
        (
            "volume: 40 m3, demand_share: 20 %",
            "volume: 40 m3, demand_share: 20 %",
            ("ambiguous", "ambiguous"),
        ),
        ("volume: 175 m3", "kind: buried", ("passed", "missing_data")),
    ],
)
def test_two_tanks(judge, first, second, expected):
    text = f"tanks: [{{id: a, supply_hours: 0-24, {first}}}, {{id: b, supply_hours: 0-24, {second}}}]"
    assert verdicts(judge("ntc-2.2.2-tank-volume", text)) == dict(zip("ab", expected, strict=True))


def test_a_well_need_not_pump_what_a_spring_gives(judge):
    text = (
        "tanks: []\nsources: [{id: pozo}, {id: manantial}]\n"
        "pump_stations: [{id: p, role: primary, pumps: [{id: '1', role: duty, flow: 6 lps}]}]"
    )
    assert verdicts(judge("qro-1.1.3-pump-design-flow", text)) == {"p": "missing_data"}


def test_a_measured_law_sizes_the_tank_under_the_ntc_only(judge):
    text = f"tanques: [{{id: t, volumen: 300 m3, horario: 0-24, {law([50] * 12 + [150] * 12)}}}]"
    assert judge("ntc-2.2.2-tank-volume", text).findings[0].limit.value == pytest.approx(0.036 * 600 * 12)
    assert judge("qro-1.3.1-tank-volume", text).findings[0].limit.value == pytest.approx(3.6 * 3 * 12)
    assert judge("qro-1.3-hourly-demand-law", text).verdict == "failed"


def test_the_imta_law_rounded_is_still_the_norms(judge):
    assert judge("qro-1.3-hourly-demand-law", f"tanques: [{{id: t, {law(IMTA)}}}]").verdict == "passed"


def test_a_split_schedule_is_balanced_not_looked_up(judge):
    # 200 % in 0-6 and 12-18: the surplus is 1200 - 397.1 at 6 h and 2400 - 1877.7 at 18 h; no deficit.
    entry = judge("qro-1.3.1-tank-volume", "tanks: [{id: t, volume: 999 m3, supply_hours: '0-6, 12-18'}]")
    assert entry.findings[0].limit.value == pytest.approx(0.036 * 802.9 * 12)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ("volume: 10 m3, emergency_volume: 20 m3", "greater than the useful volume"),
        (law([100] * 23), "do not make up a day"),
        (law([90] * 24), "add up to 2160"),
        (f"demand_law: imta, {law([100] * 24)}", "also gives its own"),
        ("months: [{month: 1}]", "do not make up a year"),
    ],
    ids=["emergency", "hours", "total", "two-laws", "months"],
)
def test_contradictions_are_refused(check, fields, message):
    with pytest.raises(InputError, match=message):
        check(f"tanks: [{{id: t, {fields}}}]", "qro")
