"""What runs in a worker: everything that reads a user's project or loads a pack."""

import pickle
import posixpath
import tempfile
from dataclasses import dataclass
from pathlib import Path

from hidronorma.api import prepare
from hidronorma.engine.annexing import add_annex
from hidronorma.engine.result import Result
from hidronorma.engine.run import blank_entry
from hidronorma.problems import InputError
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.formats import is_workbook, model_format
from hidronorma.readers.load import load
from hidronorma.report.clauses import Clause
from hidronorma.report.files import render
from hidronorma.report.outline import Outline
from hidronorma.report.wording import Wording, capital
from hidronorma.rulebook.loading import Library
from hidronorma.starters.contents import chosen_works
from hidronorma.web.answers import Completion
from hidronorma.web.completed import packed, write_project
from hidronorma.web.messages import Json, described, refusal
from hidronorma.web.orders import Order
from hidronorma.web.questions import questions_of

_LANGUAGES = ("es", "en")
_SAVED = "checked.pickle"  # Outside the upload, so only ever written by `check`.


@dataclass
class _Checked:
    result: Result
    main: Path  # The file that was checked: the upload's, or the completed project's.
    within: Path
    system: str | None
    completed: bool


def _is_swmm(main: Path) -> bool:
    if main.suffix.lower() in (".yaml", ".yml", ".json"):
        return False
    content = Files(main.parent).read(main)
    return not is_workbook(content) and model_format(decode(content)) == "swmm"


def check(upload: Path, folder: Path, order: Order, rules: list[Path]) -> Json:
    """Check an upload, leaving the result in `folder`. The reply has a `report`, `problems` or an `ask`."""
    assert order.main
    reply: Json = {}
    try:
        _check(upload, folder, order, Library(rules), reply)
    except InputError as error:
        reply["problems"] = described(error.problems)
        for problem in (p for p in reply["problems"] if p["file"]):
            problem["file"] = posixpath.normpath(
                posixpath.join(posixpath.dirname(order.main), problem["file"])
            )
    return reply


def _check(upload: Path, folder: Path, order: Order, library: Library, reply: Json) -> None:
    main, within = upload / str(order.main), upload
    reply["swmm"] = _is_swmm(main)
    if reply["swmm"] and not order.system:
        reply["ask"] = "system"
        return
    submission = load(main, within, system=order.system)
    name = submission.project.name
    reply["identity"] = f"{name} ({order.main})" if name else order.main
    if order.answers and order.answers_for != reply["identity"]:
        reply["ask"] = "same"
        return
    if not (order.norms or submission.project.norms or library.own):
        reply["ask"] = "norms"
        return
    prepared = prepare(submission, library, order.norms)
    reply["norms"] = [book.id for book in prepared.books]
    completion = Completion(submission.project, Files(upload, upload))
    if order.answers:
        completion.apply(order.answers)
        within = folder / "project"
        main = write_project(submission.project, main, prepared.books, within, ".yaml", order.language)
        prepared = prepare(load(main, within), library)
    completion.match(prepared.submission.project)
    result = add_annex(prepared.run(), prepared)
    if order.fixes:
        from hidronorma.remedies.proposing import propose

        result.fixes = propose(prepared)
    (folder / f"{order.language}.html").write_bytes(render(result, ".html", order.language))
    checked = _Checked(result, main, within, order.system, bool(order.answers))
    (folder / _SAVED).write_bytes(pickle.dumps(checked))
    outlines = {language: Outline(result, language) for language in _LANGUAGES}
    reply["report"] = {
        "name": result.project.name,
        "verdict": result.verdict,
        "counts": result.counts,
        "proposals": len(result.fixes.proposals) if result.fixes else None,
        **{
            part: {language: getattr(outline, part) for language, outline in outlines.items()}
            for part in ("outcome", "explanation", "notices")
        },
        "questions": questions_of(result, prepared, completion),
    }


def _recall(folder: Path) -> _Checked:
    checked: _Checked = pickle.loads((folder / _SAVED).read_bytes())
    return checked


def report(folder: Path, suffix: str, language: str) -> bytes:
    return render(_recall(folder).result, suffix, language)


def _verdicts(result: Result) -> list[object]:
    return [(entry.rule, entry.verdict, entry.reason, entry.counts) for entry in result.results]


def project(folder: Path, suffix: str, language: str, rules: list[Path]) -> tuple[str, bytes]:
    """The project that was checked. One written anew is checked too, and refused if a verdict moves."""
    checked = _recall(folder)
    if checked.completed and suffix == ".yaml":
        return packed(checked.within, checked.main)
    library = Library(rules)
    books = [library.get(norm.id) for norm in checked.result.norms]
    loaded = load(checked.main, checked.within, system=checked.system).project
    target = Path(tempfile.mkdtemp())
    main = write_project(loaded, checked.main, books, target, suffix, language)
    if _verdicts(prepare(load(main, target), library).run()) != _verdicts(checked.result):
        raise refusal("not_faithful")
    return packed(target, main)


def blank(norms: list[str], works: list[str], language: str, rules: list[Path]) -> bytes:
    from hidronorma.starters.workbook import blank_workbook

    library = Library(rules)
    books = list(dict.fromkeys(library.get(name) for name in norms))
    return blank_workbook(chosen_works(works, books), books, language)


def clauses(rules: list[Path]) -> list[Json]:
    """Every clause of every pack, in words."""
    from hidronorma.engine.explaining import describe

    library, found = Library(rules), []
    for book in map(library.get, library.folders):
        frame = describe(book.pack.rules[0], book) if book.pack.rules else None
        for rule in book.pack.rules:
            assert frame
            entry: Json = {"id": rule.id, "norm": book.id, "check": rule.check}
            for language in _LANGUAGES:
                say = Wording(language)
                clause = Clause(blank_entry(rule, book), frame, say)
                exception = say("exception", authority=rule.exception.authority) if rule.exception else ""
                entry[language] = {
                    "title": clause.title,
                    "summary": clause.summary,
                    "citation": clause.citation,
                    "nature": capital(clause.nature),
                    "doubts": clause.doubts,
                    "exception": exception,
                }
            found.append(entry)
    return found
