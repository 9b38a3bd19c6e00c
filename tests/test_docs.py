"""The manual stays true: generated pages are current, links resolve and commands run."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
import typst

from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library
from hidronorma.starters.export import to_workbook

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md"), ROOT / "examples" / "README.md"])


def blocks(page, language=r"\w*"):
    return re.findall(
        rf"^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


def commands(page):
    """The arguments of each `hidronorma` command, also where it ends a line that installs it."""
    lines = [line for block in blocks(page) for line in block.splitlines()]
    found = [re.search(r"(?:^|\.venv/bin/)hidronorma (.*)", line) for line in lines]
    return [shlex.split(match[1], comments=True) for match in found if match]


def name(page):
    return page.relative_to(ROOT).as_posix()


def test_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "scripts" / "generate_docs.py"))["pages"]()
    stale = [name(page) for page, text in pages.items() if page.read_text(encoding="utf-8") != text]
    assert stale == [], "run: python scripts/generate_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            text = path.read_text(encoding="utf-8")
            headings = [
                re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in re.findall(r"#+ (.*)", text)
            ]
            assert anchor in headings or f'id="{anchor}"' in text, anchor


@pytest.fixture
def desk(tmp_path, examples, monkeypatch):
    """A folder with the files that the manual's commands name."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HIDRONORMA_DATA", str(tmp_path / "data"))
    for source, target in [
        *((".", "examples"), ("santa-rita", "old"), ("fraccionamiento", "new")),
        *(("santa-rita", "archive/a"), ("fraccionamiento", "archive/b")),
    ]:
        shutil.copytree(examples / source, target)
    shutil.copytree(examples / "fraccionamiento", ".", dirs_exist_ok=True)
    shutil.copy("proyecto.yaml", "project.yaml")
    shutil.copy(ROOT / "tests/data/loma.inp", "red.inp")
    shutil.copy(ROOT / "tests/data/swmm-sanitary.inp", "drenaje.inp")
    book = Library().get("qro")
    rules = {rule.source.section: rule for rule in book.pack.rules}
    headings = "".join(f"= {number} {r.title.es}\n{r.summary.es}\n" for number, r in rules.items())
    Path("Normas CEA.pdf").write_bytes(typst.compile(f"{book.pack.about.title.es}\n\n{headings}".encode()))
    Path("escaneo.pdf").write_bytes(typst.compile(b"#pagebreak()" * 30))
    Path("my-norm").mkdir()
    Path("my-norm/pack.yaml").write_text("id: own\nextends: qro", encoding="utf-8")
    for number, block in enumerate(blocks(ROOT / "docs" / "rule-packs.md", "yaml")):
        Path(f"my-norm/{number}.yaml").write_text(block, encoding="utf-8")
    return tmp_path


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=name)
def test_commands_run(page, desk, cli):
    for arguments in commands(page):
        if arguments[0] == "serve":  # It would not end; tests/web runs it.
            arguments = [*arguments, "--help"]
        if arguments[0] == "init":
            Path(arguments[1]).unlink(missing_ok=True)
        status, output, errors = cli(*arguments)
        checks_faults = (
            arguments[0] in ("check", "audit", "diff") and "examples/fraccionamiento" not in arguments
        )
        assert status in ((0, 1) if checks_faults else (0,)), (arguments, errors)
        assert output
        for at, word in enumerate(arguments):
            assert word != "-o" or Path(arguments[at + 1]).stat().st_size
        if arguments[:2] == ["init", "proyecto.xlsx"]:  # The reader fills it in.
            filled = to_workbook(load(Path("new")).project, [Library().get("qro")])
            Path("proyecto.xlsx").write_bytes(filled)


def test_python_example_runs(desk, capsys):
    [code] = blocks(ROOT / "docs" / "checking.md", "python")
    (desk / "example.py").write_text(code, encoding="utf-8")
    runpy.run_path("example.py")
    assert capsys.readouterr().out.startswith("failed Measure(value=32.4")
