"""The JSON Schemas of project, rule and result files, generated from the models.

`python -m hidronorma.schemas` writes them to the `schemas` folder.
"""

import json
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
from hidronorma.text import Text, plain

Schema = dict[str, Any]

_DRAFT = "https://json-schema.org/draft/2020-12/schema"


def _keys(spec: Spec) -> list[str]:
    """The spellings that an editor offers. The reader also takes others, in any case."""
    accented = "_".join(spec.names[0].lower().split())
    return list(dict.fromkeys([spec.key, spec.keys.es, spec.keys.es if spec.is_stated else accented]))


def _value(spec: Spec, definitions: Schema) -> Schema:
    schema: Schema
    if spec.type in ("rows", "part"):
        element = _element(spec.model, definitions)
        if spec.type == "part":
            return {"anyOf": [element, {"type": "null"}]}
        forms = [{"type": "array", "items": element}, {"type": ["string", "null"]}]
        return {"anyOf": [*forms, {"type": "object"} if "rule" in spec.model.specs() else element]}
    if spec.choices:
        spellings = [form for word in spec.choices.spellings for form in (word, plain(word))]
        schema = {"enum": [*dict.fromkeys(spellings), *([True, False] if "yes" in spellings else []), None]}
    elif spec.magnitude and not spec.magnitude.bare:
        schema = {"type": ["string", "null"], "examples": [f"1 {spec.magnitude.label}"]}
    else:
        schema = {"type": ["string", "number", "boolean", "null"]}
    if spec.many or spec.type == "schedule":
        return {"anyOf": [{"type": "array", "items": schema}, {"type": ["string", "number", "null"]}]}
    return schema


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _element(model: type[Model], definitions: Schema) -> Schema:
    name = model.KIND.name
    if name not in definitions:
        definitions[name] = {}
        properties: Schema = {}
        stated: Schema = {}
        defaults: Schema = {}
        for spec in model.specs().values():
            english, *others = _keys(spec)
            description = f"{spec.label.es} / {spec.label.en}" + (f". {spec.help.es}" if spec.help else "")
            properties[english] = {"description": description, **_value(spec, definitions)}
            link = {"$ref": f"#/$defs/{name}/properties/{english}"}
            properties |= dict.fromkeys(others, link)
            if spec.is_stated:
                stated |= {key.removeprefix(STATED).removesuffix("_memoria"): link for key in _keys(spec)}
            if spec.type == "rows":
                defaults |= dict.fromkeys(_keys(spec), _element(spec.model, definitions))
        for keys, group in ((STATED_KEYS[:2], stated), (DEFAULTS_KEYS[:2], defaults)):
            if group:
                properties |= {
                    keys[0]: _closed(group),
                    keys[1]: {"$ref": f"#/$defs/{name}/properties/{keys[0]}"},
                }
        if model is Project:
            properties["$schema"] = {"type": "string"}
        definitions[name] = {"title": f"{model.KIND.one.es} / {model.KIND.one.en}", **_closed(properties)}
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
