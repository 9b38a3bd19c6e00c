"""The cache of checked packs never decides a result."""

import os
import subprocess
import sys
from pathlib import Path

import hidronorma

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


def test_a_warm_check_does_without_pint_and_gives_the_same_result(examples, tmp_path):
    script = (
        "import sys, hashlib, hidronorma\n"
        "print(hashlib.sha256(hidronorma.check(sys.argv[1]).to_json()).hexdigest(), 'pint' in sys.modules)"
    )

    def check():
        source = str(Path(hidronorma.__file__).parents[1])
        environment = os.environ | {"HIDRONORMA_CACHE": str(tmp_path), "PYTHONPATH": source}
        command = [sys.executable, "-c", script, examples / "santa-rita"]
        return subprocess.run(command, env=environment, capture_output=True, check=True).stdout.split()

    cold, warm = check(), check()
    [entry] = tmp_path.glob("units-*")
    entry.write_bytes(entry.read_bytes().replace(b"0.0254", b"0.0354"))
    assert [cold, warm, check()] == [[cold[0], b"True"], [cold[0], b"False"], [cold[0], b"True"]]


def test_a_long_list_of_options_is_judged(run):
    sizes = [f"{size} m" for size in range(1, 600)]
    assert run(LINE, require="line.length in sizes", with_={"sizes": sizes})["own-1"].verdict == "passed"
