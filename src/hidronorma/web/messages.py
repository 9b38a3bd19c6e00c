"""The page's words, and problems as the page shows them."""

from collections.abc import Iterable
from typing import Any

from hidronorma.problems import InputError, Place, Problem
from hidronorma.report.wording import Wording, capital
from hidronorma.text import Text

Json = dict[str, Any]

# The file of a place that is a box of the form; its cell is the box's key. No upload can have this name.
FORM = "<form>"
PROBLEMS_SHOWN = 100


def phrase(key: str, **values: object) -> Text:
    return Text(Wording("es")(f"web_{key}", **values), Wording("en")(f"web_{key}", **values))


def refusal(key: str, file: str | None = None, **values: object) -> InputError:
    return InputError([Problem(Place(file) if file else None, phrase(key, **values))])


def box(key: str) -> Place:
    return Place(FORM, cell=key)


def pair(text: Text) -> dict[str, str]:
    return {"es": text.es, "en": text.en}


def heading(text: Text) -> dict[str, str]:
    return {"es": capital(text.es), "en": capital(text.en)}


def _described(problem: Problem) -> Json:
    place, remedy = problem.place, problem.remedy
    if remedy and "hidronorma init" in remedy.en:  # No terminal here.
        remedy = phrase("accepted")
    in_form = place is not None and place.file == FORM
    shown = Problem(None if in_form else place, problem.cause, remedy)
    text = Text(shown.say("es"), shown.say("en"))
    return {
        "text": pair(text) if shown.place else heading(text),
        "box": place.cell if place and in_form else None,
        "file": place.file if place and not in_form else None,
    }


def described(problems: Iterable[Problem]) -> list[Json]:
    found = list(problems)
    if (hidden := len(found) - PROBLEMS_SHOWN) > 0:
        found[PROBLEMS_SHOWN:] = [Problem(None, phrase("more_problems", n=hidden))]
    return [_described(problem) for problem in found]
