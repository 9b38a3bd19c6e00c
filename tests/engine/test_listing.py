"""Findings that are written on demand must be those that would have been written at once."""

import pickle

import pytest

import hidronorma
from hidronorma.engine import findings
from hidronorma.engine.listing import Listing, elements_of, gists_of
from hidronorma.engine.result import Finding, Result
from hidronorma.report import html


@pytest.mark.parametrize("told_singly", [0, 1000])
@pytest.mark.parametrize("example", ["santa-rita", "cdmx-fraccionamiento"])
def test_a_result_is_the_same_however_its_findings_are_written(examples, monkeypatch, example, told_singly):
    def check():
        return hidronorma.check(examples / example, ["qro", "ntc"], all_findings=True, annex=True)

    plain = check()
    monkeypatch.setattr(findings, "_MANY", 1)
    monkeypatch.setattr(findings, "_TOLD_SINGLY", told_singly)
    lazy = check()
    assert any(isinstance(entry.findings, Listing) for entry in lazy.results)
    for ours, theirs in zip(lazy.results, plain.results, strict=True):
        assert gists_of(ours.findings) == gists_of(list(theirs.findings))
        assert elements_of(ours.findings) == [finding.element for finding in theirs.findings]
    assert html.render(lazy, "es") == html.render(plain, "es")
    assert lazy.to_json() == plain.to_json()
    assert lazy.results == plain.results == pickle.loads(pickle.dumps(lazy.results))
    assert Result.from_json(lazy.to_json()).to_json() == plain.to_json()


def test_only_what_is_read_is_written_and_only_once():
    written = []

    def write(at):
        written.append(at)
        return Finding("abcd"[at], "failed")

    listing = Listing(list("abcd"), [], write)
    assert len(listing) == 4
    assert [finding.element for finding in listing[1:3]] == ["b", "c"]
    assert listing[-1] is listing[3]
    assert listing[1].element == "b"
    assert len(written) == 3
    with pytest.raises(IndexError):
        listing[4]
