"""A folder of YAML files to a checked pack."""

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from hidronorma.facts.catalogue import KINDS
from hidronorma.problems import InputError, Place, Problem, suggestion
from hidronorma.readers import nodes
from hidronorma.readers.encoding import decode
from hidronorma.readers.files import Files
from hidronorma.readers.structured import read_structured
from hidronorma.resources import RULES
from hidronorma.rulebook import cache
from hidronorma.rulebook.book import Rulebook
from hidronorma.rulebook.model import About, Pack, PackFile, Rule, RuleFile
from hidronorma.text import Text, natural, quoted

F = TypeVar("F", bound=RuleFile)
Address = tuple[str | int, ...]

PACK_FILE = "pack.yaml"
_SHARED = ("constants", "tables", "values", "doubts")
_NAMED = (*_SHARED, "records")
_RENAME = Text("Cambie un nombre.", "Rename one.")
_CAUSES = {
    "missing": Text("falta este dato.", "this is missing."),
    "extra_forbidden": Text("no es una clave conocida.", "this is not a known key."),
    "unexpected_keyword_argument": Text(
        "no es «es» ni «en»; entre llaves, un texto con comas va entre comillas.",
        "this is neither «es» nor «en»; within braces, text with commas needs quotes.",
    ),
}


def _plain(node: nodes.Node, at: Address, places: dict[Address, Place], problems: list[Problem]) -> Any:
    """Nodes as lists, dictionaries and text, noting where each is."""
    places.setdefault(at, node.place)
    if isinstance(node, nodes.Sequence):
        return [_plain(item, (*at, i), places, problems) for i, item in enumerate(node.items)]
    if isinstance(node, nodes.Mapping):
        found = {}
        for key, value in node.items:
            if key.text in found:
                cause = Text("{k} está repetido.", "{k} is repeated.").format(k=quoted(key.text))
                problems.append(Problem(key.place, cause, Text("Deje solo uno.", "Keep only one.")))
            places[*at, key.text] = key.place
            found[key.text] = _plain(value, (*at, key.text), places, problems)
        return found
    assert isinstance(node, nodes.Scalar)
    return node.text or None


def _read(name: str, content: bytes, model: type[F]) -> tuple[F, dict[Address, Place]]:
    places: dict[Address, Place] = {}
    problems: list[Problem] = []
    node = read_structured(decode(content), name)
    listed = isinstance(node, nodes.Sequence)  # A file may be just a list of rules.
    data = _plain(node, ("rules",) if listed else (), places, problems)
    try:
        file = model.model_validate({"rules": data} if listed else data)
    except ValidationError as error:
        for fault in error.errors():
            at = next(
                (fault["loc"][:n] for n in range(len(fault["loc"]), 0, -1) if fault["loc"][:n] in places), ()
            )
            cause = _CAUSES.get(fault["type"], Text(f"valor no válido ({fault['msg']}).", f"{fault['msg']}."))
            subject = ".".join(str(step) for step in fault["loc"])
            remedy = Text("Vea docs/rule-packs.md.", "See docs/rule-packs.md.")
            problems.append(
                Problem(places.get(at, Place(name)), Text(subject, subject) + ": " + cause, remedy)
            )
    if problems:
        raise InputError(problems)
    return file, places


def pack_files(folder: Path) -> list[Path]:
    paths = [path for path in folder.rglob("*") if path.suffix in (".yaml", ".yml")]
    return sorted(paths, key=lambda path: (path != folder / PACK_FILE, natural(path.as_posix())))


class Library:
    """The packs that ship with the program, and those in the user's folders."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = {path.parent.name: path.parent for path in sorted(RULES.glob(f"*/{PACK_FILE}"))}
        self.own: list[str] = []
        self.replaced: dict[str, Problem] = {}  # A notice for each pack that stands in for a shipped one.
        self._books: dict[tuple[str, bool], Rulebook] = {}
        self._loading: list[str] = []
        for folder in folders:
            found = [folder / PACK_FILE] if (folder / PACK_FILE).is_file() else folder.glob(f"*/{PACK_FILE}")
            paths = sorted(found)
            if not paths:
                cause = Text("la carpeta no tiene pack.yaml.", "the folder has no pack.yaml.")
                remedy = Text("Indique la carpeta de un paquete de reglas.", "Name a rule pack's folder.")
                raise InputError([Problem(Place(str(folder)), cause, remedy)])
            for path in paths:
                files = Files(path.parent.parent)
                about, places = _read(files.name(path), files.read(path), PackFile)
                self._add(about.id, path.parent, places["id",])

    def _spelt(self, name: str) -> str:
        return next((known for known in self.folders if known.lower() == name.lower()), name)

    def _add(self, name: str, folder: Path, place: Place) -> None:
        """A copy of a shipped pack stands in for it, and the result says so."""
        known = self._spelt(name)
        if known in self.folders and self.folders[known].samefile(folder):
            self.own += [] if known in self.own else [known]
            return
        if known in self.own:
            cause = Text("ya hay otro paquete {n}.", "there is already another pack {n}.")
            raise InputError([Problem(place, cause.format(n=quoted(known)), _RENAME)])
        if self.folders.pop(known, None):
            cause = Text(
                "este paquete sustituye a la norma {n} de hidronorma: solo se aplicaron sus reglas.",
                "this pack replaces hidronorma's norm {n}: only its own rules were applied.",
            )
            remedy = Text("Para aplicar ambos, cambie su «id».", "To apply both, change its «id».")
            self.replaced[name] = Problem(place, cause.format(n=quoted(known)), remedy)
        self.folders[name] = folder
        self.own.append(name)

    def together(self, names: Sequence[str], named_at: Place | None = None) -> list[Rulebook]:
        """Packs for one check, in which results and statements go by the rule's id alone."""
        books = list(dict.fromkeys(self.get(name, named_at=named_at) for name in names))
        holder: dict[str, str] = {}
        cause = Text("{r} ya es una regla de {n}.", "{r} is already a rule of {n}.")
        remedy = Text(
            "Cambie su «id», o elija con --norm solo uno de los dos paquetes.",
            "Change its «id», or choose only one of the two packs with --norm.",
        )
        problems = [
            Problem(book.pack.places[rule], cause.format(r=quoted(rule), n=quoted(holder[rule])), remedy)
            for book in sorted(books, key=lambda book: book.id in self.own)
            for rule in book.rules
            if holder.setdefault(rule, book.id) != book.id
        ]
        if problems:
            raise InputError(problems)
        return books

    def get(self, name: str, *, examples: bool = False, named_at: Place | None = None) -> Rulebook:
        name = self._spelt(name)
        if name not in self.folders or name in self._loading:
            cause = Text("no existe la norma {n}.", "there is no norm {n}.").format(n=quoted(name))
            others = [other for other in self.folders if other != name]
            raise InputError([Problem(named_at, cause, suggestion(name, others))])
        if (name, examples) not in self._books:
            self._loading.append(name)
            try:
                self._books[name, examples] = Rulebook(self._load(self.folders[name], examples))
            finally:
                self._loading.pop()
        return self._books[name, examples]

    def find(self, rule_id: str) -> tuple[Rulebook, Rule]:
        """A rule by its id, and the pack that has it."""
        known = []
        for name in sorted(
            self.folders, key=lambda name: (name not in self.own, not rule_id.startswith(name))
        ):
            book = self.get(name)
            for rule in book.pack.rules:
                if rule.id == rule_id:
                    return book, rule
                known.append(rule.id)
        cause = Text("no existe la regla {r}.", "there is no rule {r}.").format(r=quoted(rule_id))
        listing = Text("Vea «hidronorma rules list».", "See «hidronorma rules list».")
        raise InputError([Problem(None, cause, suggestion(rule_id, known, listing))])

    def _load(self, folder: Path, examples: bool) -> Pack:
        files = Files(folder.parent)
        contents = {files.name(path): files.read(path) for path in pack_files(folder)}
        first = next(iter(contents))
        about, places = _read(first, contents[first], PackFile)
        base = self.get(about.extends, named_at=places["extends",]).pack if about.extends else None
        listing = repr((files.hashes, base and base.digest))
        digest = hashlib.sha256(listing.encode()).hexdigest()
        pack = None if examples else cache.recall(digest)
        if pack is None:
            pack = _assemble(contents, base, digest)
            cache.remember(pack)
        return pack


def _assemble(contents: dict[str, bytes], base: Pack | None, digest: str) -> Pack:
    from hidronorma.rulebook.checking import check_pack

    problems: list[Problem] = []
    merged: dict[str, Any] = {key: {} for key in (*_NAMED, "rules")}
    places: dict[str, Place] = {}
    lines: dict[tuple[str, str], Place] = {}
    about = None
    for name, content in contents.items():
        try:
            file, where = _read(name, content, RuleFile if about else PackFile)
        except InputError as error:
            problems += error.problems
            continue
        about = about or About.model_validate({key: getattr(file, key) for key in About.model_fields})
        entries: list[tuple[str, str | int, str, Any]] = [
            ("rules", i, r.id, r) for i, r in enumerate(file.rules)
        ]
        entries += [(key, item, item, part) for key in _NAMED for item, part in getattr(file, key).items()]
        for key, position, item, part in entries:
            if item in merged[key]:
                cause = Text("{n} ya está definido en {p}.", "{n} is already defined at {p}.")
                cause = cause.format(n=quoted(item), p=places[item].text)
                problems.append(Problem(where[key, position], cause, _RENAME))
            merged[key][item] = part
            if key != "doubts" or item not in places:
                places[item] = where[key, position]
            for inner in ("for_each", "when", "require", "with", "let", "readings", "doubts", "formula"):
                if (key, position, inner) in where:
                    lines[item, inner] = where[key, position, inner]
            for at in range(len(part.columns) if key == "records" else 0):
                lines[item, f"column {at}"] = where[key, position, "columns", at]
    if problems or about is None:
        raise InputError(problems)
    inherited = [item for key in _SHARED for item in getattr(base, key, {}) if item not in merged[key]]
    shared = {key: getattr(base, key, {}) | merged[key] for key in _SHARED} | {"records": merged["records"]}
    rules = sorted(merged["rules"].values(), key=lambda rule: natural(rule.source.section))
    places = (base.places if base else {}) | places
    pack = Pack(about=about, digest=digest, places=places, inherited=inherited, rules=rules, **shared)
    if problems := check_pack(pack, lines):
        raise InputError(problems)
    kinds = [rule.for_each for rule in rules] + [record.for_each for record in pack.records.values()]
    return pack.model_copy(update={"works": {kind: KINDS[kind].works for kind in kinds}})
