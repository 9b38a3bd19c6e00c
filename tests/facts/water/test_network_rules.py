"""Network clauses from file to verdict: limits, loops, sectors and a user's own pack."""

import json

import pytest

import hidronorma

PIPE = {"material": "PVC", "inner_diameter": "100 mm", "length": "500 m"}


def project(demands, pipes, pressure="40 mca", **more):
    """Junctions at level zero with demands in L/s; pipes named by their ends, each with further fields."""
    network = {
        "sources": [{"node": "S", "kind": "fixed_head", "pressure": pressure}],
        "nodes": [{"id": name, "elevation": "0 m", "demand": f"{q} lps"} for name, q in demands.items()],
        "pipes": [PIPE | {"id": ab, "from": ab[0], "to": ab[1]} | fields for ab, fields in pipes.items()],
    }
    return json.dumps({"network": network | more})


def plain(names):
    return {name: {} for name in names.split()}


def entry(result, rule):
    return next(entry for entry in result.results if entry.rule == rule)


def verdicts(result, rule):
    return {finding.element: finding.reason or finding.verdict for finding in entry(result, rule).findings}


@pytest.mark.parametrize(("margin", "verdict"), [(0.02, "passed"), (-0.02, "failed")])
@pytest.mark.parametrize(
    ("rule", "constant", "limit"),
    [("qro-1.4.3-min-pressure", 10.3, 10), ("ntc-2.5.1-min-pressure", 10.294, 15)],
)
def test_two_centimetres_either_side_of_the_limit_after_14_m_of_loss(
    check, rule, constant, limit, margin, verdict
):
    flow = 1000 * (14 * 0.1 ** (16 / 3) / (constant * 0.009**2 * 500)) ** 0.5  # Loses 14 m in one pipe.
    text = project({"S": 0, "A": 2 * flow}, {"SA": {}, "AS": {}}, f"{limit + 14 + margin} mca")
    found = entry(check(text, rule[:3]), rule)
    assert found.verdict == verdict
    assert found.findings[0].actual.value == pytest.approx(limit + margin, abs=0.002)


def test_a_pack_with_no_constants_uses_the_projects_n_and_the_exact_manning_constant(write):
    write("own/pack.yaml", "id: own")
    rule = """
    - id: own-min-pressure
      source: {section: "1"}
      title: {es: Carga, en: Head}
      summary: {es: Diez metros., en: Ten metres.}
      force: must
      check: computed
      for_each: node
      when: not node.is_source
      require: node.pressure >= minimum
      with: {minimum: 10 mca}
    """
    pack = write("own/rules.yaml", rule).parent

    def finding(fields):
        path = write("project.json", project({"S": 0, "A": 12}, {"SA": fields}))
        return hidronorma.check(path, "own", rules=pack).results[0].findings[0]

    loss = 10.2936 * 0.01**2 * 500 * 0.012**2 / 0.1 ** (16 / 3)
    assert finding({"n": 0.01}).actual.value == pytest.approx(40 - loss, abs=0.002)
    assert (finding({}).reason, finding({}).needs) == ("missing_data", ("pipe.manning_n",))


def test_a_finding_names_the_loop_whose_stated_flows_do_not_close(check):
    flows = {"SA": 5, "SB": 5, "AC": 5, "BC": 5, "CD": 4, "CE": 6, "DF": 4, "EF": 6}
    pipes = {name: {"stated_flow": f"{q}.00 lps"} for name, q in flows.items()}
    result = check(project(dict.fromkeys("SABCDE", 0) | {"F": 10}, pipes), "ntc", "qro")
    assert verdicts(result, "ntc-2.5.1-loop-closure") == {"C-D-F-E-C": "failed", "A-C-B-S-A": "passed"}
    expected = 10.294 * 0.009**2 * 1000 * (0.006**2 - 0.004**2) / 0.1 ** (16 / 3)
    assert entry(result, "ntc-2.5.1-loop-closure").findings[0].actual.value == pytest.approx(expected)
    assert entry(result, "qro-1.4.2-node-continuity").verdict == "passed"


def test_our_own_solution_closes_and_an_unsolved_network_does_not_pass(check):
    demands, rules = {"S": 0, "A": 3, "B": 7}, ("qro-1.4.2-loop-closure", "qro-1.4.2-node-continuity")
    solved = check(project(demands, plain("SA AB SB")), "qro")
    unsolved = check(project(demands, plain("SA AB SB"), pressure=None), "qro")
    unlisted = check("network: {distribution: gravity}", "qro")
    for rule in rules:
        assert [entry(r, rule).verdict for r in (solved, unsolved, unlisted)] == [
            "passed",
            "review",
            "review",
        ]


@pytest.mark.parametrize(("flow", "verdict"), [("2.0", "passed"), ("2.00", "failed"), ("3", "failed")])
def test_rounding_excuses_a_small_imbalance_only(check, flow, verdict):
    text = project({"S": 0, "A": 2.04}, {"SA": {"stated_flow": f"{flow} lps"}})
    assert verdicts(check(text, "qro"), "qro-1.4.2-node-continuity")["A"] == verdict


def test_mains_form_loops_or_feed_them(check):
    pipes = {name: {"role": "primary"} for name in ("SA", "AB", "BC", "CA", "CD")} | {
        "DA": {"role": "secondary"}
    }
    found = verdicts(check(project(dict.fromkeys("SABCD", 1), pipes), "ntc"), "ntc-2.5.1-looped-mains")
    assert found == dict.fromkeys(("SA", "AB", "BC", "CA"), "passed") | {
        "CD": "recommendation",
        "DA": "not_applicable",
    }


@pytest.mark.parametrize(("spokes", "verdict"), [("ABCDE", "passed"), ("ABCDEF", "review")])
@pytest.mark.parametrize("at_the_far_end", [True, False])
def test_valves_round_a_sector_are_counted(check, spokes, verdict, at_the_far_end):
    valves = [
        {"kind": "isolation", "pipe": f"H{n}", "node": n if at_the_far_end else None} for n in "S" + spokes
    ]
    valves.append({"kind": "drain", "pipe": "HA"})
    pipes = plain(" ".join(f"H{n}" for n in "S" + spokes))
    result = check(project(dict.fromkeys("SH" + spokes, 1), pipes, valves=valves), "ntc")
    found = entry(result, "ntc-2.5.1-valves-per-sector")
    assert found.verdict == verdict
    assert verdict == "passed" or found.findings[0].actual.value == len(valves) - 1


def test_a_branch_accumulates_the_lengths_beyond_it(check):
    pipes = {"SA": {"stated_trial_flow": "9.00 lps"}, "BA": {"stated_trial_flow": "-3.00 lps"}, "AC": {}}
    text = json.loads(project({"S": 0, "A": 3, "B": 3, "C": 3}, pipes))
    text["demand"] = {"population": 2160, "per_capita": "200 L/hab/day"}  # 9 L/s at 1.2 and 1.5.
    found = verdicts(check(json.dumps(text), "qro"), "qro-1.4.2-flow-by-length")
    assert found == {"SA": "passed", "BA": "passed", "AC": "not_applicable"}


def test_with_no_stated_loss_only_ours_is_shown(check):
    finding = entry(check(project({"S": 0, "A": 8}, plain("SA")), "qro"), "qro-1.4.2-friction-loss").findings[
        0
    ]
    assert (finding.actual, finding.limit.value) == (None, pytest.approx(5.752, abs=0.001))
