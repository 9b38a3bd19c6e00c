import datetime
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import hidronorma
from hidronorma.audit import journal
from hidronorma.audit.examining import Examiner, Options, Task

# Every Python started with this on its path hangs, dies or raises on opening a file so named.
TROUBLE = """
import os, sys, time

def hook(event, arguments):
    name = os.path.basename(str(arguments[0])) if event == "open" else ""
    if name.startswith("hang."):
        open(os.path.join(os.path.dirname(__file__), "hanging"), "w").close()
        time.sleep(600)
    if name.startswith("crash."):
        os.kill(os.getpid(), 9)
    if name.startswith("raise."):
        raise ZeroDivisionError

sys.addaudithook(hook)
"""


@pytest.fixture
def trouble(write, monkeypatch):
    folder = write("trouble/sitecustomize.py", TROUBLE).parent
    monkeypatch.setenv(
        "PYTHONPATH", os.pathsep.join([str(folder), str(Path(hidronorma.__file__).parents[1])])
    )
    return folder


def test_a_hang_a_crash_or_a_fault_costs_one_project(audit, lines, write, trouble):
    for name in ("a", "d", "hang", "i", "raise", "z"):
        lines(f"{name}.yaml", 5)
    write("archive/c.yaml", "network: {epanet: crash.inp}")
    write("archive/crash.inp", "x")

    status, data, _ = audit("--timeout", 5, "--jobs", 2)

    errors = {p["path"]: p["errors"][0]["cause"]["en"] for p in data["projects"] if p["status"] == "error"}
    assert status == 1
    assert errors.keys() == {"c.yaml", "hang.yaml", "raise.yaml"}  # The model is still its project's.
    assert "died" in errors["c.yaml"]
    assert "within 5 s" in errors["hang.yaml"]
    assert "ZeroDivisionError" in errors["raise.yaml"]
    assert data["counts"]["passed"] == 4


@pytest.mark.parametrize("how", ["kill", "interrupt"])
def test_an_audit_that_is_stopped_resumes(audit, lines, trouble, tmp_path, rules, monkeypatch, how):
    if how == "interrupt" and sys.platform == "win32":
        pytest.skip("Ctrl-C cannot be sent to one process")
    for name in ("a", "b", "hang", "z"):
        lines(f"{name}.yaml", 5)
    output = tmp_path / "p.json"
    command = ["audit", tmp_path / "archive", "--rules", rules, "-j", "1", "-o", output]
    start = (
        "import signal; signal.signal(2, signal.default_int_handler); from hidronorma.cli import main; main()"
    )
    with subprocess.Popen([sys.executable, "-c", start, *command], stderr=subprocess.PIPE) as process:
        while process.poll() is None and not (trouble / "hanging").exists():
            time.sleep(0.05)
        time.sleep(0.3)
        process.kill() if how == "kill" else process.send_signal(signal.SIGINT)
        err = process.communicate(timeout=60)[1]  # It ends only when the hung worker has gone too.
    assert b"Traceback" not in err
    assert how == "kill" or (process.returncode, b"interrumpida" in err) == (130, True)
    assert not output.exists()

    monkeypatch.delenv("PYTHONPATH")
    status, data, err = audit()
    assert (status, data["counts"]["passed"]) == (0, 4)
    assert "2 proyectos no cambiaron" in err


def test_starting_afresh_other_options_and_a_damaged_journal(audit, lines, tmp_path):
    lines("a.yaml", 5)
    first = audit()[1]
    assert "no cambió" in audit()[2]
    assert "no cambió" not in audit("--fresh")[2]
    assert "no cambió" not in audit("--system", "storm")[2]
    for file in (tmp_path / "cache").glob("audit-*"):
        file.write_bytes(b"damaged" * 999)
    assert audit()[1] == first


def test_another_build_has_another_journal(monkeypatch):
    before = journal.journal_file([])
    monkeypatch.setattr(journal, "__version__", "99")
    assert journal.journal_file([]) != before
    monkeypatch.setenv("HIDRONORMA_CACHE", "")
    assert journal.journal_file([]) is None


def test_a_record_stands_only_while_all_it_depends_on_does(write, options, rules, tmp_path, monkeypatch):
    monkeypatch.setattr("gc.freeze", lambda: None)
    grant = "{rule: own-1, authority: CEA, document: x, date: 2025-01-01, expiry: 2025-12-31}"
    write("archive/p.yaml", f"lines: ../tables/t.csv\nauthorizations: [{grant}]")
    table = write("tables/t.csv", "id,length (m)\na,150")
    options["reports"] = tmp_path / "reports"
    known = Examiner(Options(**options))(Task("p.yaml"))

    def again(**changes):
        answer = Examiner(Options(**options | changes))(Task("p.yaml", known))
        return answer and json.loads(answer)["entry"]["status"]

    assert again(today=datetime.date(2025, 12, 31)) is None
    assert again(language="en") == "passed"
    assert again() == "passed"  # Its report was replaced.
    assert again() is None
    options["reports"] = None
    assert again(today=datetime.date(2026, 1, 1)) == "failed"
    assert again(today=datetime.date(2024, 12, 31)) == "failed"
    stamp = table.stat()
    table.write_text("id,length (m)\na,151", encoding="utf-8")
    os.utime(table, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert again() == "passed"
    table.write_text("id,length (m)\na,150", encoding="utf-8")
    assert again() is None
    write("own/pack.yaml", "id: own\nversion: '2'")
    assert again() == "passed"
