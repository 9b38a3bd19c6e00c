"""The JSON Schemas of project, rule and result files, generated from the models.

`python -m hidronorma.schemas` writes them to the `schemas` folder.
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from hidronorma.engine.result import adapter
from hidronorma.problems import Place, Problem
from hidronorma.project.base import Model
from hidronorma.project.fields import STATED, Spec
from hidronorma.project.project import Project
from hidronorma.readers.binder import DEFAULTS_KEYS, STATED_KEYS
from hidronorma.readers.encoding import decode
from hidronorma.resources import SCHEMAS
from hidronorma.rulebook.model import PackFile, RuleFile
from hidronorma.text import FILLERS, Text, fold, plain

Schema = dict[str, Any]

_DRAFT = "https://json-schema.org/draft/2020-12/schema"


def _any_spelling(spellings: Iterable[str]) -> str:
    """A pattern for these words with any separator, and with or without their accents and capitals."""

    def letter(written: str) -> str:
        forms = "".join(dict.fromkeys(written + plain(written)))
        return forms if len(forms) == 1 else f"[{forms}]"

    def pattern(spelling: str) -> str:
        *words, last = ["".join(map(letter, word)) for word in re.findall(r"[^\W_]+", spelling)]
        return "".join(f"({word}[ _.-]+)?" if word in FILLERS else f"{word}[ _.-]+" for word in words) + last

    richest: dict[str, str] = {}  # The accented spelling also matches the plain one.
    for spelling in sorted(spellings, key=lambda spelling: len(spelling.encode()) - spelling.islower()):
        richest[plain(spelling).replace("_", " ")] = spelling
    return "^(" + "|".join(pattern(richest[key]) for key in sorted(richest) if fold(key)) + ")$"


def _value(spec: Spec, definitions: Schema) -> Schema:
    schema: Schema
    if spec.type in ("rows", "part"):
        element = _element(spec.model, definitions)
        if spec.type == "part":
            return {"anyOf": [element, {"type": "null"}]}
        forms = [{"type": "array", "items": element}, {"type": ["string", "null"]}]
        return {"anyOf": [*forms, {"type": "object"} if "rule" in spec.model.specs() else element]}
    if spec.choices:
        spellings = spec.choices.spellings
        offered = {"enum": [*spellings, *([True, False] if "yes" in spellings else []), None]}
        schema = {"anyOf": [offered, {"type": "string", "pattern": _any_spelling(spellings)}]}
    elif spec.magnitude and not spec.magnitude.bare:
        schema = {"type": ["string", "null"], "examples": [f"1 {spec.magnitude.label}"]}
    else:
        schema = {"type": ["string", "number", "boolean", "null"]}
    if spec.many or spec.type == "schedule":
        return {"anyOf": [{"type": "array", "items": schema}, {"type": ["string", "number", "null"]}]}
    return schema


def _closed() -> Schema:
    return {"type": "object", "properties": {}, "patternProperties": {}, "additionalProperties": False}


def _allow(mapping: Schema, offered: Iterable[str], spellings: Iterable[str], value: Schema) -> None:
    """An editor offers a key in each language, and accepts its other spellings."""
    for key in offered:
        mapping["properties"].setdefault(key, value)
    mapping["patternProperties"][_any_spelling(spellings)] = value


def _element(model: type[Model], definitions: Schema) -> Schema:
    name = model.KIND.name
    if name not in definitions:
        element = definitions[name] = {"title": f"{model.KIND.one.es} / {model.KIND.one.en}", **_closed()}
        stated, defaults = _closed(), _closed()

        def define(key: str, schema: Schema) -> Schema:
            element["properties"][key] = schema
            return {"$ref": f"#/$defs/{name}/properties/{key}"}

        for spec in model.specs().values():
            description = f"{spec.label.es} / {spec.label.en}" + (f". {spec.help.es}" if spec.help else "")
            link = define(spec.key, {"description": description, **_value(spec, definitions)})
            spellings = [spelling for spelling in spec.spellings if model.spec_for(spelling) is spec]
            _allow(element, [spec.keys.es], spellings, link)
            if spec.is_stated:
                english = spec.key.removeprefix(STATED)
                _allow(stated, [english, spec.keys.es.removesuffix("_memoria")], [english, *spec.names], link)
            if spec.type == "rows":
                _allow(defaults, [spec.key, spec.keys.es], spellings, _element(spec.model, definitions))
        for keys, group in ((STATED_KEYS, stated), (DEFAULTS_KEYS, defaults)):
            if group["properties"]:
                _allow(element, keys[:2], keys, define(keys[0], group))
        if model is Project:
            define("$schema", {"type": "string"})
    return {"$ref": f"#/$defs/{name}"}


def generate() -> dict[str, Schema]:
    """Each schema, by the name of its file."""
    definitions: Schema = {}
    rules = RuleFile.model_json_schema()
    listed = {"type": "array", "items": {"$ref": "#/$defs/Rule"}}
    schemas = {
        "project": {**_element(Project, definitions), "$defs": definitions},
        "pack": PackFile.model_json_schema(),
        "rule": {"$defs": rules.pop("$defs"), "anyOf": [rules, listed]},
        "result": adapter().json_schema(mode="serialization"),
    }
    return {f"{name}.schema.json": {"$schema": _DRAFT, **schema} for name, schema in schemas.items()}


def rendered(schema: Schema) -> str:
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def violations(path: Path, schema: str) -> list[Problem]:
    """Where a YAML or JSON file breaks the shipped schema of that name."""
    import jsonschema
    import yaml

    class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
        """As editors read YAML: dates and keys stay text."""

    def mapping(loader: Any, node: Any) -> dict[str, Any]:
        loader.flatten_mapping(node)
        return {key.value: loader.construct_object(value, deep=True) for key, value in node.value}

    Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)
    Loader.add_constructor("tag:yaml.org,2002:map", mapping)
    validator = jsonschema.Draft202012Validator(json.loads((SCHEMAS / f"{schema}.schema.json").read_bytes()))
    problems = []
    for error in validator.iter_errors(yaml.load(decode(path.read_bytes()), Loader)):
        fault = jsonschema.exceptions.best_match([error])
        cause = Text("no cumple el esquema en {p}: {m}", "breaks the schema at {p}: {m}")
        problems.append(Problem(Place(path.name), cause.format(p=fault.json_path, m=fault.message[:200])))
    return problems


if __name__ == "__main__":
    for file_name, generated in generate().items():
        (SCHEMAS / file_name).write_bytes(rendered(generated).encode())
