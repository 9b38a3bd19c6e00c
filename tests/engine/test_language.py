"""The rule language, on a pack of one rule."""

import pytest

from hidronorma import InputError

LIMITS = {"longest": "100 m", "least": "10 L/s"}
TABLES = """
tables:
  speed:
    title: {es: Tabla, en: Table}
    source: {section: "1"}
    keys: [choice, cm]
    columns: {maximum: m/s}
    rows: [[plain_concrete, "<= 45", 3], [[pvc, hdpe], any, 5], [masonry, any, null]]
  open_speed:
    title: {es: Tabla, en: Table}
    source: {section: "1"}
    keys: [choice]
    columns: {maximum: m/s}
    rows: [[plain_concrete, 3], [pvc, 5]]
    otherwise: [[3, 5]]
  bands:
    title: {es: Tabla, en: Table}
    source: {section: "1"}
    keys: [m]
    columns: {maximum: m/s}
    between: neighbours
    rows: [["< 500", 6], [501..1000, 3], [1000..1500, 1]]
  curve:
    title: {es: Tabla, en: Table}
    source: {section: "1"}
    keys: [m]
    columns: {maximum: m/s}
    between: interpolate
    rows: [[100, 1], [200, 3], [400, 2]]
"""


def word(finding):
    return finding.reason or finding.verdict


@pytest.mark.parametrize(
    ("fields", "require", "expected", "needs"),
    [
        ("length: 0.1 km", "line.length <= longest", "passed", ()),
        ("length: 0.1 km", "line.length < longest", "failed", ()),
        ("length: 100.001 m", "line.length <= longest", "failed", ()),
        ("", "line.length <= longest", "missing_data", ("line.length",)),
        ("length: 101 m", "line.length <= longest and line.flow >= least", "failed", ()),
        ("length: 9 m", "line.length <= longest and line.flow >= least", "missing_data", ("line.flow",)),
        ("length: 9 m", "line.length <= longest or line.flow >= least", "passed", ()),
        ("length: 101 m", "line.length <= longest or line.flow >= least", "missing_data", ("line.flow",)),
        ("", "not line.length > longest", "missing_data", ("line.length",)),
        ("length: 9 m", "line.length <= (longest if line.role == 'feeder' else 2 * longest)", "passed", ()),
        (
            "length: 150 m",
            "line.length <= (longest if line.role == 'feeder' else 2 * longest)",
            "missing_data",
            ("line.role",),
        ),
        ("length: 100 m", "longest / (line.length - longest) <= 5", "not_computable", ()),
        ("length: 9 m", "sqrt((line.length - longest) * longest) <= longest", "not_computable", ()),
        ("length: 150 m", "line.length <= either(longest, 2 * longest, 'd')", "ambiguous", ()),
        ("length: 150 m", "line.length <= lost('d', 'm')", "not_computable", ()),
        ("flow: 9.96 L/s", "covers(line.flow, least)", "passed", ()),
        ("flow: 10 L/s", "covers(line.flow, 1.04 * least)", "passed", ()),
        ("flow: 0.01 m3/s", "covers(line.flow, 1.4 * least)", "failed", ()),
        ("flow: 9.94 L/s", "covers(line.flow, least)", "failed", ()),
        ("stated_friction_loss: 100.5 m", "agrees(line.stated_friction_loss, longest)", "passed", ()),
        ("stated_friction_loss: 100.6 m", "agrees(line.stated_friction_loss, longest)", "failed", ()),
        ("stated_friction_loss: 3 m", "agrees(line.stated_friction_loss, longest / 30)", "passed", ()),
        ("stated_friction_loss: 3.0 m", "agrees(line.stated_friction_loss, longest / 30)", "failed", ()),
        ("", "agrees(line.stated_friction_loss, longest)", "not_applicable", ()),
        (
            "start_level: 2400.00 m, end_level: 2400.04 m",
            "agrees(line.start_level, line.end_level)",
            "passed",
            (),
        ),
        (
            "start_level: 2400.00 m, end_level: 2400.06 m",
            "agrees(line.start_level, line.end_level)",
            "failed",
            (),
        ),
        ("", "needs(line.flow)", "missing_data", ("line.flow",)),
        ("", "count(line.valves) >= 1", "missing_data", ("line.valves",)),
        ("valves: []", "count(line.valves) >= 1", "failed", ()),
        ("valves: [{kind: drain}, {}]", "any(v.kind == 'drain' for v in line.valves)", "passed", ()),
        (
            "valves: [{kind: drain}, {}]",
            "count(v for v in line.valves if v.kind == 'drain') <= 1",
            "missing_data",
            ("valve.kind",),
        ),
        ("valves: [{station: 101 m}, {}]", "max(v.station for v in line.valves) <= longest", "failed", ()),
        (
            "valves: [{station: 1 m}, {}]",
            "sum(v.station for v in line.valves) <= longest",
            "missing_data",
            ("valve.station",),
        ),
        (
            "length: 9 m",
            "line.length <= demand.population / demand.population * longest",
            "missing_data",
            None,
        ),
    ],
)
def test_three_valued_logic(on_line, fields, require, expected, needs):
    finding = on_line(fields, require=require, with_=LIMITS)
    assert word(finding) == expected
    assert needs is None or finding.needs == needs


@pytest.mark.parametrize(
    ("fields", "table", "speed", "expected"),
    [
        ("material: PVC", "speed[line.material, line.diameter]", 5, "passed"),
        ("material: concreto simple, diameter: 18 in", "speed[line.material, line.diameter]", 3.1, "failed"),
        (
            "material: concreto simple, diameter: 50 cm",
            "speed[line.material, line.diameter]",
            1,
            "not_computable",
        ),
        ("material: masonry", "speed[line.material, line.diameter]", 1, "not_computable"),
        ("", "speed[line.material, line.diameter]", 1, "missing_data"),
        ("", "open_speed[line.material]", 2, "passed"),
        ("", "open_speed[line.material]", 4, "missing_data"),
        ("", "open_speed[line.material]", 6, "failed"),
        ("material: cobre", "open_speed[line.material].maximum", 4, "ambiguous"),
        ("length: 499 m", "bands[line.length]", 6, "passed"),
        ("length: 500 m", "bands[line.length]", 4, "ambiguous"),
        ("length: 501 m", "bands[line.length]", 4, "failed"),
        ("length: 1 km", "bands[line.length]", 2, "ambiguous"),
        ("length: 2 km", "bands[line.length]", 0.1, "not_computable"),
        ("length: 150 m", "curve[line.length]", 2, "passed"),
        ("length: 150 m", "curve[line.length]", 2.01, "failed"),
        ("length: 400 m", "curve[line.length]", 2, "passed"),
        ("length: 401 m", "curve[line.length]", 1, "not_computable"),
        ("length: 150 m", "curve[either(line.length, 2 * line.length, 'd')]", 2.9, "ambiguous"),
    ],
)
def test_tables(on_line, fields, table, speed, expected):
    fields = ", ".join(filter(None, [fields, f"stated_velocity: {speed} m/s"]))
    assert word(on_line(fields, TABLES, require=f"line.stated_velocity <= {table}")) == expected


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("role: feeder, length: 101 m", "failed"),
        ("role: conduction, length: 101 m", "not_applicable"),
        ("length: 101 m", "missing_data"),
        ("length: 99 m", "passed"),
    ],
)
def test_an_unknown_when_is_review_unless_the_requirement_holds(on_line, fields, expected):
    finding = on_line(fields, when="line.role == 'feeder'", require="line.length <= longest", with_=LIMITS)
    assert word(finding) == expected


def test_a_finding_is_in_the_limits_unit_and_names_the_member(on_line):
    finding = on_line(
        "valves: [{id: x, station: 0+900}, {id: y, station: 1+250}]",
        require="all(0 <= v.station <= far for v in line.valves)",
        with_={"far": "1 km"},
    )
    assert (finding.actual.value, finding.limit.value, finding.limit.unit) == (1.25, 1, "km")
    assert (finding.relation, finding.margin, finding.member) == ("<=", -0.25, "a/y")


@pytest.mark.parametrize(("length", "expected"), [(500, "passed"), (600, "ambiguous"), (801, "failed")])
def test_readings(on_line, length, expected):
    readings = [{"label": {"es": x, "en": x}, "with": {"gap": x}} for x in ("500 m", "800 m")]
    finding = on_line(f"length: {length} m", require="line.length <= gap", readings=readings)
    assert word(finding) == expected
    assert [r.verdict for r in finding.readings] == (["failed", "passed"] if length == 600 else [])
    assert finding.limit.value == (800 if expected == "failed" else 500)


def test_a_shortfall_that_a_declaration_may_excuse_shows_its_figures(on_line):
    finding = on_line("length: 150 m", require="line.length <= longest or declared()", with_=LIMITS)
    assert (finding.needs, finding.actual.value, finding.limit.value) == (("declaration",), 150, 100)


def test_a_list_left_out_is_asked_for(run):
    project = """
        lines:
          - {id: a, role: feeder, valves: [{station: 1 m}]}
          - {id: b, role: feeder}
          - {id: c, role: conduction}
    """
    result = run(project, for_each="valve", when="line.role == 'feeder'", require="given(valve.station)")
    review = [f for f in result["own-1"].findings if f.verdict != "passed"]
    assert [(f.element, f.verdict) for f in review] == [("b", "review"), ("c", "not_applicable")]
    assert [need.key.es for need in result.needs] == ["lineas.valvulas"]


def test_absent_works_do_not_pass(run):
    entry = run("lines: [{id: a}]", for_each="tank", require="True")["own-1"]
    assert (entry.verdict, entry.absent) == ("not_applicable", True)
    assert "tanques" in entry.why.es


@pytest.mark.parametrize(
    ("require", "message"),
    [
        ("line.length <= least", "dimensions differ"),
        ("line.length <= 100", "dimensions differ"),
        ("line.pump_head + line.flow > 0", "dimensions differ"),
        ("line.lenght <= longest", "Did you mean «length»"),
        ("line.length <= longset", "Did you mean «longest»"),
        ("line.role == 'fedder'", "Did you mean «feeder»"),
        ("line.length", "is not a condition"),
        ("__import__('os').system('x')", "cannot be used"),
        ("line.__class__ == 1", "is not known"),
        ("(lambda: 1)()", "is not valid"),
        ("-" * 500 + "1 > 0", "is not valid"),
    ],
)
def test_a_faulty_pack_is_refused_with_its_line(on_line, require, message):
    with pytest.raises(InputError) as refusal:
        on_line("", require=require, with_=LIMITS)
    [problem] = refusal.value.problems
    assert message in problem.say("en")
    assert (problem.place.file, problem.place.line) == ("own/rules.yaml", 11)


def test_examples_that_do_not_bite_are_reported(cli, pack):
    loose = [{"given": {"line.length": ["1 m", "900 m", None]}, "expect": ["passed", "failed", "review"]}]
    rule = {"require": "line.length <= longest", "with_": {"longest": "100 m"}}
    assert cli("rules", "test", "--rules", pack(examples=loose, **rule))[0] == 0
    status, _, errors = cli(
        "rules", "test", "--thorough", "--lang", "en", "--rules", pack(examples=loose, **rule)
    )
    assert status == 1
    assert all(change in errors for change in ("100 +5%", "100 -5%", "line.length < longest"))
    loose[0]["given"]["line.length"] = ["100 m", "101 m", None]
    assert cli("rules", "test", "--thorough", "--rules", pack(examples=loose, **rule))[0] == 0
    loose[0]["expect"][1] = "passed"
    assert cli("rules", "test", "--rules", pack(examples=loose, **rule))[0] == 1


SIZES = {"three": "3 in", "four": "4 in", "eighty": "80 mm", "metre": "1 m"}


@pytest.mark.parametrize(
    ("fields", "require", "expected"),
    [
        # 75 mm is 3 in, so it meets one reading and not the other.
        ("diameter: 75 mm", 'line.diameter >= either(three, four, "d")', "ambiguous"),
        ("diameter: 80 mm", 'line.diameter > either(three, three / 2, "d")', "ambiguous"),
        ("diameter: 60 mm", 'line.diameter >= either(three, four, "d")', "failed"),
        ("diameter: 76.2 mm", 'either(line.diameter, three, "d") == eighty', "passed"),
        # Between -2 and 2 lies 0.
        ("length: 2 m", 'either(-2, 2, "d") ** (line.length / metre) >= 4', "ambiguous"),
        # 2 m agrees with 2.4 m, and 2.0 m does not.
        (
            "length: 2 m, static_lift: 2.0 m",
            "agrees(line.length if line.between_properties else line.static_lift, 2.4 * metre)",
            "missing_data",
        ),
        (
            "valves: [{kind: drain}]",
            "any(agrees(line.stated_friction_loss, metre) for v in line.valves)",
            "not_applicable",
        ),
        ("valves: [{kind: drain}, {kind: drain}]", "all(count(own) in two for v in own) and true", "passed"),
    ],
)
def test_what_is_open_is_not_decided_by_one_way_of_settling_it(on_line, fields, require, expected):
    let = {"own": "line.valves", "two": "[1, 2]"}
    assert word(on_line(fields, require=require, with_=SIZES, let=let)) == expected


def test_nothing_stands_in_for_a_calculation_that_failed(run):
    project = """
        network:
          sources: [{node: S, kind: fixed_head, pressure: 30 mca}]
          nodes: [{id: S}, {id: A, demand: 1 lps}, {id: island, demand: 1 lps}]
          pipes: [{from: S, to: A, id: p, length: 10 m, inner_diameter: 100 mm, manning_n: 0.01}]
          defaults: {nodes: {elevation: 0 m}}
    """
    result = run(
        project, for_each="node", require="first(node.pressure, low) >= low", with_={"low": "10 mca"}
    )
    assert {f.element: word(f) for f in result["own-1"].findings}["island"] == "not_computable"


def test_every_member_that_breaks_a_clause_is_named(run):
    project = """
    lines:
      - id: a
        valves: [{id: v10, kind: drain, diameter: 70 mm}, {id: v2, kind: drain, diameter: 50 mm},
                 {id: v3, kind: drain, diameter: 200 mm}, {id: v4, kind: drain, diameter: 30 mm},
                 {id: v5, kind: drain}]
      - {id: b, valves: [{id: w, kind: drain, diameter: 45 mm}]}
    """
    result = run(project, require="all(v.diameter >= least for v in line.valves)", with_={"least": "4 in"})
    found = {f.element: (f.member_type, f.member, f.elsewhere) for f in result["own-1"].findings}
    assert found == {"a": ("valve", "a/v4", ("a/v2", "a/v10")), "b": ("valve", "b/w", ())}
