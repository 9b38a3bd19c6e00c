import shutil

import pytest

import hidronorma


@pytest.fixture(scope="module")
def result(examples):
    return hidronorma.check(examples / "fraccionamiento")


def test_it_passes_with_nothing_to_review_and_no_notices(result, cli, examples):
    assert (result.counts["failed"], result.counts["review"]) == (0, 0)
    assert result.notices == result.needs == []
    assert cli("check", examples / "fraccionamiento", "--strict")[0] == 0


def test_no_method_clause_is_idle_for_want_of_a_stated_figure(result):
    # The stated figures were worked apart, the network's by Hardy Cross.
    idle = {r.rule for r in result.results if r.force == "method" and r.verdict != "passed"}
    assert idle == {"qro-1.1.1-nonresidential-population"}


def test_only_works_that_it_lacks_leave_a_clause_unused(result):
    unused = {r.rule.removeprefix("qro-") for r in result.results if r.verdict == "not_applicable"}
    assert {rule for rule in unused if not rule.startswith("1.6-")} == {  # 1.6 is secondary pumping.
        "1.1.1-nonresidential-study",
        "1.1.1-nonresidential-population",
        "1.1.2-multiple-use-approval",
        "1.3.2-roof-tank-required",
        "1.4.1-elevated-tank-height",
        "1.4.1-direct-pumping-head",
        "1.4.1-variable-speed-drives",
        "1.5-no-gate-throttling",
        "1.5-large-valve-butterfly",
        "1.5-large-valve-bypass",
    }


def test_a_copy_without_its_statements_no_longer_passes(examples, tmp_path):
    path = shutil.copytree(examples / "fraccionamiento", tmp_path / "copia") / "proyecto.yaml"
    path.write_text(path.read_text(encoding="utf-8").partition("\ndeclaraciones:")[0], encoding="utf-8")
    assert hidronorma.check(path).counts["review"] == 20 + 4  # Declarations and reviews.
