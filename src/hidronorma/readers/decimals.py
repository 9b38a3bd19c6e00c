"""Settling what `1,500` and `1.500` mean, from the other figures of their file."""

import re
from collections.abc import Iterable

from hidronorma.problems import RefusedError
from hidronorma.project.fields import Spec
from hidronorma.readers.cells import Figure, faulty
from hidronorma.text import Text, quoted
from hidronorma.units.magnitudes import PEOPLE

_NUMBER = re.compile(r"[0-9]*(?:[.,][0-9]+)+")
_DOUBTFUL = re.compile(
    r"(?<![0-9.,'+])(?<![0-9] )([1-9][0-9]{0,2})([.,])([0-9]{3})(?![.,]?[0-9]|[eE][-+0-9])"
)
_OTHER = {".": ",", ",": "."}


def marks_in(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these figures prove to be in use."""
    written = "\n".join({text for text in texts if type(text) is str and len(text) < 500})
    marks = set()
    for number in set(_NUMBER.findall(_DOUBTFUL.sub("", written))):
        last = max(".,", key=number.rfind)
        if number.count(last) == 1:
            marks.add(last)
        elif re.fullmatch(r"[0-9]{1,3}([.,][0-9]{3})+", number):
            marks.add(_OTHER[last])
    return marks


def doubtful_mark(text: str) -> str | None:
    """The mark of a figure in which it may be decimal or separate thousands."""
    match = _DOUBTFUL.search(text) if type(text) is str else None
    return match[2] if match else None


def counts(spec: Spec) -> bool:
    """Whether the field counts things, so that nobody writes it with three decimals."""
    return bool(spec.magnitude and (spec.magnitude.whole or spec.magnitude is PEOPLE))


def ambiguity(text: str) -> RefusedError:
    as_thousands, as_decimals = (_DOUBTFUL.sub(form, text) for form in (r"\1\3", r"\1.\g<3>0"))
    return RefusedError(
        Text(
            "{t} es ambiguo: el archivo no deja claro si ese signo separa miles o decimales.",
            "{t} is ambiguous: the file does not show whether that mark separates thousands or decimals.",
        ).format(t=quoted(text)),
        Text("Escriba {a} o {b}.", "Write {a} or {b}.").format(a=as_thousands[:60], b=as_decimals[:60]),
    )


def resolved(text: str, decimal: str | None) -> str:
    """A doubtful figure under this decimal mark; without one, a cell that says why it cannot be read."""
    if decimal is None:
        return faulty(text, ambiguity(text))
    return Figure(_DOUBTFUL.sub(lambda m: m[1] + ("." if m[2] == decimal else "") + m[3], text))


def decimal_for(mark: str, spec: Spec, in_file: set[str], in_column: set[str], delimiter: str) -> str | None:
    """The decimal mark under which to read a doubtful figure that is written with `mark`."""
    for proven in (in_file, in_column):
        if len(proven) == 1:
            return next(iter(proven))
    if in_file:
        return None
    # Mexico writes a decimal point. Excel separates with semicolons only where the comma is decimal.
    if delimiter == "," or (mark == "." and delimiter != ";"):
        return "."
    return _OTHER[mark] if counts(spec) else None
