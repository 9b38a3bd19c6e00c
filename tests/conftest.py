import os
import textwrap
from pathlib import Path

import pytest

import hidronorma

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    os.environ["HIDRONORMA_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session")
def examples():
    return ROOT / "examples"


@pytest.fixture(scope="session")
def shared():
    """Third-party texts and models that are not part of the repository."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the folder ../shared, with the norms' text and public models, is absent")
    return folder


@pytest.fixture
def write(tmp_path):
    """Write a text file in the test's folder, and return its path."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return path

    return write


@pytest.fixture
def check(write):
    """Check a project given as YAML text, listing every element."""

    def check(text, *norms, **options):
        return hidronorma.check(write("project.yaml", text), norms, **{"all_findings": True, **options})

    return check


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run the command line in this process: its status, standard output and standard error."""

    def cli(*arguments):
        from hidronorma.cli import main

        monkeypatch.setenv("HIDRONORMA_DEBUG", "1")
        monkeypatch.setattr("sys.argv", ["hidronorma", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return (stop.value.code or 0, *capsys.readouterr())

    return cli
