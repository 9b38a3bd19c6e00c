"""EPANET models as projects. Heads are worked by hand, or taken from EPANET 2.2."""

from pathlib import Path

import pytest

import hidronorma
from hidronorma.problems import InputError
from hidronorma.readers.load import load

LOMA = (Path(__file__).parents[1] / "data" / "loma.inp").read_text("utf-8")
PUBLIC = ["red1-si", "hanoi-ninguno", "la-noria", "balerma", "chamisero"]

# Bases of 5 L/s, by 1.6 at the third step and a multiplier of 1.25: 10 L/s leave the tank, whose floor is
# at 130.5 m. They lose 0.94 m over 410 m of 150 mm pipe, and 2.5 velocity heads of 0.0163 m.
FRICTION = 10.667 * 410 * (0.010 / 140) ** 1.852 / 0.15**4.871
AT_PENON = 130.5 - FRICTION - 2.5 * 0.01632 - 100


def findings(result, rule):
    return {
        finding.element: finding
        for entry in result.results
        if entry.rule == rule
        for finding in entry.findings
    }


def pressures(result, rule="qro-1.4.3-min-pressure"):
    return {name: finding.actual.value for name, finding in findings(result, rule).items() if finding.actual}


def said(result):
    return " ".join(assumption.text.en for assumption in result.assumptions)


@pytest.fixture
def model(write):
    """Check the model, changed by pairs of old and new text, bare or under a project's further keys."""

    def model(*changes, project=None, norms="qro"):
        text = LOMA
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        path = write("año 1/red ñ.inp", text)
        if project is not None:
            path = write("año 1/proyecto.yaml", f"network: {{epanet: red ñ.inp, {project}}}")
        return hidronorma.check(path, norms, all_findings=True)

    return model


def test_the_design_state_is_the_peak_step_with_the_tank_at_its_floor_or_top(model):
    result = model(norms=["qro", "ntc"])
    assert pressures(result)["Peñón"] == pytest.approx(AT_PENON, abs=0.005)
    assert pressures(result, "ntc-2.5.1-max-pressure")["D"] == pytest.approx(133.5 - 90, abs=0.001)
    assert "2:00 h into the simulation: the base demand of 5.00 L/s becomes 10.00 L/s" in said(result)


def test_values_keep_their_line_and_nodes_their_position(write):
    network = load(write("red.inp", LOMA)).project.network
    node, pipe = network.nodes[2], network.pipes[6]
    assert (node.id, node.x, node.y, node.demand, node.origin.place.line) == ("B", 700.5, 400, 0.002, 8)
    assert (pipe.inner_diameter, pipe.status, pipe.origin.place.line) == (0.055, "closed", 24)


def test_a_bore_just_under_a_size_limit_is_review(model):
    found = findings(model(), "qro-1.4.3-min-diameter")
    assert (found["4"].verdict, found["6"].verdict, found["6"].needs[-1]) == (
        "passed",
        "review",
        "pipe.diameter",
    )
    given = model(project="pipes: [{id: 6, diameter: 3 in}]")
    assert findings(given, "qro-1.4.3-min-diameter")["6"].verdict == "passed"
    assert pressures(given) == pressures(model())


def test_a_bore_well_under_a_size_limit_fails(model):
    assert findings(model((" 55 ", " 40 ")), "qro-1.4.3-min-diameter")["7"].verdict == "failed"


@pytest.mark.parametrize(("mark", "verdict"), [(None, "review"), ("no", "not_applicable"), ("yes", "failed")])
def test_a_tank_outlet_is_review_until_it_is_marked(model, mark, verdict):
    result = model(project=mark and f"nodes: [{{id: salida, serves_users: {mark}}}]")
    assert findings(result, "qro-1.4.3-min-pressure")["salida"].verdict == verdict


def test_marking_a_junction_that_draws_water_does_not_excuse_it(model):
    result = model((" D       90 ", " D       125 "), project="nodes: [{id: D, serves_users: no}]")
    assert findings(result, "qro-1.4.3-min-pressure")["D"].reason == "judgement"


@pytest.mark.parametrize(
    ("project", "change"),
    [
        ("pipes: [{id: 2, inner_diameter: 100 mm}]", ("400       150", "400       100")),
        ("pipes: [{id: 2, C: 90}]", ("150       140        2.5", "150       90        2.5")),
        ("nodes: [{id: D, elevation: 93 m}]", (" D       90 ", " D       93 ")),
    ],
)
def test_an_override_gives_what_the_same_change_to_the_model_does(model, project, change):
    result = model(project=project)
    assert pressures(result) == pytest.approx(pressures(model(change)), abs=1e-6)
    assert pressures(result) != pytest.approx(pressures(model()), abs=0.1)
    assert "the project's" in said(result)


@pytest.mark.parametrize(
    "project",
    [
        "pipes: [{id: 2, length: 900 m}]",
        "pipes: [{id: 2, to: B}]",
        "pipes: [{id: 7, status: open}]",
        "nodes: [{id: B, demand: 9 lps}]",
        "friction: manning",
        "demand_allocation: length",
        "sources: [{node: B, pressure: 30 mca}]",
        "pumps: [{id: P, from: B, to: D, head: 5 m}]",
        "valves: [{kind: pressure_reducing, pipe: 6, setting: 20 mca}]",
    ],
)
def test_an_override_that_cannot_be_honoured_is_refused(model, project):
    with pytest.raises(InputError, match=r"proyecto.yaml, line 1: .* cannot be changed from the project"):
        model(project=project)


def test_repeating_the_models_own_values_is_no_override(model):
    assert pressures(model(project="pipes: [{id: 2, from: salida, length: 0.4 km}]")) == pressures(model())


@pytest.mark.parametrize("material", ["", "defaults: {pipes: {material: PVC}}"])
def test_a_manning_model_smoother_than_the_norm_must_survive_its_n(model, material):
    def lowest(n):
        result = model(("H-W", "C-M"), (" 140 ", f" {n} "), project=material)
        return findings(result, "qro-1.4.3-min-pressure")["D"].actual

    assert lowest(0.005).low <= lowest(0.009).value + 1e-6 < lowest(0.005).value


def test_demands_short_of_the_design_flow_pass_no_minimum_pressure(model):
    def verdict(flow):
        return findings(model(project=f"design_flow: {flow} lps"), "qro-1.4.3-min-pressure")["D"].verdict

    assert (verdict(10), verdict(11)) == ("passed", "review")


def test_a_model_that_cuts_demand_for_want_of_pressure_does_not_pass(model):
    result = model((" Units ", " Demand Model PDA\n Required Pressure 60\n Units "))
    assert findings(result, "qro-1.4.3-min-pressure")["D"].reason == "not_computable"


def test_a_pump_written_before_the_pipes_lifts_the_heads_and_leaves_each_pipe_its_own_flow(model):
    pump = "[JUNCTIONS]\nE 90 0\nF 90 4\n[PUMPS]\nP D E HEAD c\n[CURVES]\nc 5 30\n[PIPES]\n8 E F 1 300 140\n"
    result = model(("[PIPES]", pump + "[PIPES]"))
    assert pressures(result)["F"] - pressures(result)["D"] == pytest.approx(30, abs=0.01)
    speeds = pressures(result, "qro-1.4.2-max-velocity")
    assert (speeds["8"], speeds["1"]) == pytest.approx((0.005 / 0.070686, 0.015 / 0.017671), rel=1e-3)


def test_a_cut_off_junction_and_an_unbalanced_run_are_review(model):
    result = model(("71.8      140        0        Open", "71.8      140        0        Closed"))
    assert findings(result, "qro-1.4.3-min-pressure")["D"].reason == "not_computable"
    result = model(("[DEMANDS]", "[VALVES]\nV C D 50 FCV 0.1\n[STATUS]\n6 Closed\n[DEMANDS]"))
    assert {finding.reason for finding in findings(result, "qro-1.4.3-min-pressure").values()} == {
        "not_computable",
        None,
    }
    assert not pressures(result)


def test_us_units_and_darcy_roughness_come_out_in_si_and_missing_units_are_announced(write):
    text = "[JUNCTIONS]\nA 100 50\n[RESERVOIRS]\nR 200\n[PIPES]\n1 R A 1000 4 0.5\n[OPTIONS]\nHeadloss D-W\n"
    path = write("red.inp", text)
    network = load(path).project.network
    pipe, node = network.pipes[0], network.nodes[0]
    found = (pipe.length, pipe.inner_diameter, pipe.roughness, node.elevation, node.demand)
    assert found == pytest.approx((304.8, 0.1016, 0.0001524, 30.48, 0.00315451))
    result = hidronorma.check(path, "qro")
    assert "gallons per minute" in result.notices[0].cause.en
    assert "WARNING" in said(result)


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "utf-8-sig", "utf-16"])
def test_encodings_line_ends_and_faulty_drawing_data_do_not_matter(model, tmp_path, encoding):
    text = LOMA.replace("[END]", " Z 1 2\n B uno\n D 1e999 nan\n[BACKDROP]\n UNITS Ninguno\n[END]\n9 B C")
    path = tmp_path / "otra.inp"
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert pressures(hidronorma.check(path, "qro", all_findings=True)) == pressures(model())


@pytest.mark.parametrize(
    ("old", "new", "line", "spanish", "english"),
    [
        ("98.5", "98,5", 8, "punto decimal", "a number is not valid: «98,5»"),
        ("Closed", "Cerrado", 24, "van en inglés", "Keywords are in English"),
        ("[PATTERNS]", "[PATRONES]", 30, "nombre de la sección", "section's name"),
        (" 6      C       D", " 6      C       Ñ", 23, "nudo que no existe: «Ñ»", "node that does not exist"),
        (" 5      Peñón", " 4      Peñón", 22, "repetido", "repeated"),
        ("3.5     10", "0.1     10", 14, "niveles del tanque", "tank's levels"),
        (" D       90", " E 90 0\n D       90", 10, "no está unido", "joined to no link"),
        ("200       55        140        0        Closed", "200", 24, "faltan", "too few"),
    ],
)
def test_an_engine_error_names_its_line_and_cause(model, old, new, line, spanish, english):
    with pytest.raises(InputError) as error:
        model((old, new))
    problem = next(problem for problem in error.value.problems if problem.place.line == line)
    assert spanish in problem.say("es")
    assert english in problem.say("en")


def test_another_kind_of_file_is_refused_where_it_is_named(write):
    write("red.inp", "[CONDUITS]\n")
    with pytest.raises(InputError, match=r"line 1: «red\.inp» is not an EPANET model"):
        load(write("project.yaml", "network: {epanet: red.inp}"))


@pytest.mark.parametrize("name", PUBLIC)
def test_public_models_run_under_both_norms(shared, name):
    result = hidronorma.check(shared / "inputs" / "public" / f"epanet-{name}.inp", ["qro", "ntc"])
    assert not [entry.rule for entry in result.results if entry.reason == "not_computable"]
    # The lowest pressures that EPANET 2.2 gives for the three models that have neither patterns nor tanks.
    lowest = {"hanoi-ninguno": 0.85, "la-noria": 119.58, "balerma": 20.71}
    if name in lowest:
        assert min(pressures(result).values()) == pytest.approx(lowest[name], abs=0.01)
    assert pressures(result, "ntc-2.5.1-max-pressure")
