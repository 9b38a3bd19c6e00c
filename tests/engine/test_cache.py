"""The cache of checked packs never decides a result."""

LINE = "lines: [{id: a, length: 150 m}]"


def verdict(run, limit):
    return run(LINE, require="line.length <= longest", with_={"longest": limit})["own-1"].verdict


def test_an_edited_pack_is_read_again(run):
    assert [verdict(run, limit) for limit in ("100 m", "200 m", "100 m")] == ["failed", "passed", "failed"]


def test_a_damaged_or_unwritable_cache_costs_nothing(run, tmp_path, monkeypatch):
    monkeypatch.setenv("HIDRONORMA_CACHE", str(tmp_path / "cache"))
    assert verdict(run, "100 m") == "failed"
    [entry] = (tmp_path / "cache").glob("pack-*")
    entry.write_bytes(entry.read_bytes().replace(b"100 m", b"900 m"))
    assert verdict(run, "100 m") == "failed"
    monkeypatch.setenv("HIDRONORMA_CACHE", str(entry / "under-a-file"))
    assert verdict(run, "100 m") == "failed"
