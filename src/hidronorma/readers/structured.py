"""YAML and JSON, read as text with line numbers: `01`, `1e3` and `NO` stay as typed."""

import re
from itertools import islice

import yaml

from hidronorma.problems import InputError, Place, Problem
from hidronorma.readers.nodes import Mapping, Node, Scalar, Sequence
from hidronorma.text import Text, quoted

MAX_CHARACTERS = 30_000_000
MAX_DEPTH = 30
MAX_ALIASED = 200_000  # Values that aliases may repeat.
MAX_VALUES = 5_000_000
# Parsing more than this takes long enough that the limits are first tested on the raw text.
SMALL_FILE = 500_000

_CHUNK = 100_000
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}#"))
_DEEP = re.compile(rf"[\[{{](?:[^\[\]{{}}#]{{0,200}}+[\[{{]){{{MAX_DEPTH}}}|(?:- ){{{MAX_DEPTH}}}")
_INDENTED = re.compile(r"\n(" + " " * MAX_DEPTH + r" *+)[^\s#]")
_ALIAS = re.compile(r"\*(?<=[\s\[,]\*)([\w-]+)(?=[\s,\]}]|$)")
_ANCHOR = re.compile(r"&(?<=[\s\[,]&)([\w-]+)(?=\s)")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"~", "null", "Null", "NULL"})
_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_WITHOUT_ALIASES = Text(
    "Escriba los valores, o use «predeterminados».", "Write the values, or use «defaults»."
)
_USE_TABLES = Text("Pase las listas largas a tablas CSV.", "Move long lists to CSV tables.")


def _refuse(place: Place, cause: Text, remedy: Text) -> InputError:
    return InputError([Problem(place, cause, remedy)])


def _too_deep(place: Place) -> InputError:
    return _refuse(
        place,
        Text("hay más de {n} niveles anidados.", "there are more than {n} nested levels.").format(
            n=MAX_DEPTH
        ),
        Text("Revise la sangría y los corchetes.", "Check the indentation and the brackets."),
    )


def _too_large(file: str) -> InputError:
    cause = Text("el archivo pasa de 30 MB o de {n} valores.", "the file is over 30 MB or {n} values.")
    return _refuse(Place(file), cause.format(n=f"{MAX_VALUES:,}"), _USE_TABLES)


def _deep(text: str) -> re.Match[str] | None:
    """Where too many brackets or dashes open in a row. The pattern is slow, so it only sees likely chunks."""
    for start in range(0, len(text), _CHUNK):
        chunk = text[start : start + _CHUNK + 10_000]
        brackets = chunk.encode(errors="replace").translate(None, _NOT_BRACKETS).replace(b"{", b"[")
        likely = b"[" * (MAX_DEPTH + 1) in brackets or "- " * MAX_DEPTH in chunk
        if likely and (match := _DEEP.search(text, start, start + len(chunk))):
            return match
    return None


def _screen(text: str, file: str) -> None:
    """Refuse a large text that is beyond the limits, without the seconds it takes to parse."""

    def place(match: re.Match[str]) -> Place:
        return Place(file, text.count("\n", 0, match.end()) + 1)

    if len(text) > MAX_CHARACTERS or max(map(text.count, "\n,")) + text.count(":") > MAX_VALUES:
        raise _too_large(file)
    if deep := _deep(text):
        raise _too_deep(place(deep))
    indents = set()
    for match in islice(_INDENTED.finditer(text), 100_000):
        indents.add(len(match[1]))
        if len(indents) > MAX_DEPTH // 2:
            raise _too_deep(place(match))
    anchors = set(_ANCHOR.findall(text)) if "&" in text else set()
    for match in _ALIAS.finditer(text) if anchors else ():
        if match[1] in anchors:
            cause = Text(
                "un archivo de más de 500 kB no puede usar alias.", "a file over 500 kB cannot use aliases."
            )
            raise _refuse(place(match), cause, _WITHOUT_ALIASES)


class _Builder:
    """Builds nodes from the parser's events, without recursion and within the limits."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.place = Place(file)  # The latest, which the values of one line share.
        self.root: Node | None = None
        self.stack: list[tuple[Sequence | Mapping, list[Node], str | None, int]] = []
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.aliased = 0

    def take(self, event: yaml.Event) -> None:
        place, line = self.place, event.start_mark.line + 1 if event.start_mark else None
        if line != place.line:
            place = self.place = Place(self.file, line)
        if isinstance(event, yaml.ScalarEvent):
            null = not event.style and event.value in _NULLS
            self.count += 1
            if self.count > MAX_VALUES:
                raise _too_large(self.file)
            self._add(Scalar(place, "" if null else event.value.strip()), event.anchor, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self.stack) >= MAX_DEPTH:
                raise _too_deep(place)
            node = Mapping(place) if isinstance(event, yaml.MappingStartEvent) else Sequence(place)
            self.stack.append((node, [], event.anchor, self.count))
            self.count += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            node, children, anchor, before = self.stack.pop()
            if isinstance(node, Mapping):
                node.items = self._pairs(children)
            else:
                node.items = children
            self._add(node, anchor, self.count - before)
        elif isinstance(event, yaml.AliasEvent):
            self._repeat(event.anchor or "", place)

    def _repeat(self, anchor: str, place: Place) -> None:
        node, size = self.anchors.get(anchor, (None, 0))
        self.count += size
        self.aliased += size
        if node is None or self.aliased > MAX_ALIASED:
            raise _refuse(
                place,
                Text(
                    "el alias {a} no está definido, o los alias repiten más de {n} valores.",
                    "the alias {a} is not defined, or aliases repeat more than {n} values.",
                ).format(a=quoted(anchor), n=f"{MAX_ALIASED:,}"),
                _WITHOUT_ALIASES,
            )
        self._add(node, None, size)

    def _add(self, node: Node, anchor: str | None, size: int) -> None:
        if anchor:
            self.anchors[anchor] = (node, size)
        if self.stack:
            self.stack[-1][1].append(node)
        elif self.root is None:
            self.root = node
        elif not (isinstance(node, Scalar) and not node.text):
            raise _refuse(
                node.place,
                Text("el archivo contiene más de un documento.", "the file holds more than one document."),
                Text("Quite la línea «---».", "Remove the «---» line."),
            )

    def _pairs(self, children: list[Node]) -> list[tuple[Scalar, Node]]:
        pairs: list[tuple[Scalar, Node]] = []
        merged: dict[str, tuple[Scalar, Node]] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise _refuse(
                    key.place,
                    Text("se esperaba el nombre de un dato.", "the name of a value was expected."),
                    Text(
                        "Ponga entre comillas el texto que empiece con { o [.",
                        "Put quotes round text that starts with { or [.",
                    ),
                )
            sources = None if key.text != "<<" else value.items if isinstance(value, Sequence) else [value]
            if sources is not None and all(isinstance(source, Mapping) for source in sources):
                for source in reversed(sources):
                    assert isinstance(source, Mapping)
                    merged.update({pair[0].text: pair for pair in source.items})
            else:
                pairs.append((key, value))
        own = {key.text for key, _ in pairs} if merged else ()
        return pairs + [pair for text, pair in merged.items() if text not in own]


def read_structured(text: str, file: str) -> Node:
    """The document in a YAML or JSON text. Repeated keys are kept, for the caller to report."""
    if len(text) > SMALL_FILE:
        _screen(text, file)
    text = text.replace("\xa0", " ")  # Pasted from a web page or a mail, it would undo the indentation.
    if file.lower().endswith(".json"):  # JSON is YAML, but for tabs and for escapes of two halves.
        text = _SURROGATES.sub(
            lambda m: bytes.fromhex(m[1] + m[2]).decode("utf-16-be"), text.replace("\t", " ")
        )
    builder = _Builder(file)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        if deep := _deep(text):  # The parser has a limit of its own, which it meets looking ahead.
            raise _too_deep(Place(file, text.count("\n", 0, deep.end()) + 1)) from None
        mark = getattr(error, "problem_mark", None)
        raise _refuse(
            Place(file, mark.line + 1 if mark else None),
            Text("el texto no es YAML ni JSON válido.", "the text is not valid YAML or JSON."),
            Text(
                "Revise en esa línea y la anterior la sangría (espacios, no tabuladores), las comillas,"
                " los corchetes y el espacio después de los dos puntos.",
                "On that line and the one before, check the indentation (spaces, not tabs), quotes,"
                " brackets and the space after the colon.",
            ),
        ) from None
    root = builder.root
    if root is None or (isinstance(root, Scalar) and not root.text):
        raise _refuse(
            Place(file),
            Text("el archivo está vacío.", "the file is empty."),
            Text(
                "Escriba los datos del proyecto; «hidronorma init» crea una plantilla.",
                "Write the project's data; «hidronorma init» makes a starter.",
            ),
        )
    return root
