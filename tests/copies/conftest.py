import pytest

from hidronorma.copies.locating import Locator
from hidronorma.copies.reading import read_text
from hidronorma.rulebook.loading import Library

TEXTS = {"qro": "qro-agua-potable.txt", "ntc": "cdmx-ntc-hidraulicas.txt"}


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    """A data folder of the test's own, with a space and an accent as on Windows."""
    folder = tmp_path / "Diseño de obras"
    monkeypatch.setenv("HIDRONORMA_DATA", str(folder))
    return folder


@pytest.fixture(scope="session")
def norms(shared):
    """By id: the pack, its text and the locator."""
    found = {}
    for norm, name in TEXTS.items():
        pack, content = Library().get(norm).pack, (shared / "norms" / name).read_bytes()
        found[norm] = pack, content.decode(), Locator(read_text(content), pack)
    return found
