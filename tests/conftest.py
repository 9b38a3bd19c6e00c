import os
import shutil
import textwrap
from pathlib import Path

import pytest

import hidronorma

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    os.environ["HIDRONORMA_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(scope="session", autouse=True)
def _own_data(tmp_path_factory):
    os.environ["HIDRONORMA_DATA"] = str(tmp_path_factory.mktemp("data"))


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


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium, from the path."""
    names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        stop = pytest.fail if os.environ.get("HIDRONORMA_REQUIRE_BROWSER") else pytest.skip
        stop("no Chromium is on the path")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def page(browser):
    """A tab that must end with no console error and no request to anywhere but this machine."""
    context = browser.new_context(viewport={"width": 1280, "height": 800})
    page = context.new_page()
    faults = []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    local = ("file:", "data:", "blob:", "about:", "http://127.0.0.1:")
    page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
    yield page
    context.close()
    assert faults == []
