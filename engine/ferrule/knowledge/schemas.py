"""Validate a pack's files against the JSON Schemas, and say what is wrong in plain words.

jsonschema-rs, which is fast, accepts the valid files. jsonschema, whose errors are richer, explains the others.
"""

import contextlib
import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

import jsonschema_rs

from ferrule.knowledge.documents import locate
from ferrule.knowledge.folders import SHIPPED
from ferrule.problems import Location, Problem
from ferrule.text import LANGUAGES, Text, with_suggestion

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_FORMS = {
    "object": Text("des lignes « clé: valeur »", "'key: value' lines"),
    "array": Text("une liste", "a list"),
    "string": Text("un texte", "a text"),
    "boolean": Text("true ou false", "true or false"),
}


def _schemas() -> list[tuple[str, Any]]:
    return [(path.name, json.loads(path.read_bytes())) for path in (SHIPPED / "schemas").glob("*.schema.json")]


@cache
def validator(reference: str) -> "Draft202012Validator":
    """The validator of a schema, such as `rule.schema.json`, or of a part of one."""
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    resources = [(name, Resource.from_contents(schema)) for name, schema in _schemas()]
    return Draft202012Validator({"$ref": reference}, registry=Registry().with_resources(resources).crawl())


@cache
def _fast_validator(reference: str) -> jsonschema_rs.Draft202012Validator:
    registry = jsonschema_rs.Registry([(f"json-schema:///{name}", schema) for name, schema in _schemas()])
    return jsonschema_rs.Draft202012Validator({"$ref": f"json-schema:///{reference}"}, registry=registry)


def schema_problems(document: Any, reference: str, start: Location, subject: str | None = None) -> list[Problem]:
    with contextlib.suppress(ValueError):
        if _fast_validator(reference).is_valid(document):
            return []
    problems = []
    for error in validator(reference).iter_errors(document):
        location, container = start, document
        for step in error.absolute_path:
            location, container = locate(container, step), container[step]
        for message, key in _explain(error):
            path = ".".join(str(step) for step in (*error.absolute_path, key) if isinstance(step, str))
            at = locate(container, key) if key is not None and key in container else location
            problems.append(Problem(message, *at, subject, path or None))
    return problems


def _explain(error: "ValidationError") -> Iterator[tuple[Text, str | None]]:
    """Each cause of an error, with the key that it concerns."""
    schema: Any = error.schema
    wanted: Any = error.validator_value
    found: Any = error.instance
    match error.validator:
        case "required":
            for key in (key for key in wanted if key not in found):
                if key in LANGUAGES:
                    yield Text("Traduction manquante.", "Missing translation."), key
                else:
                    yield Text("Champ obligatoire manquant.", "Missing required field."), key
        case "additionalProperties":
            for key in (key for key in found if key not in schema["properties"]):
                yield with_suggestion(Text("Clé inconnue.", "Unknown key."), key, schema["properties"]), key
        case "enum":
            message = Text("Valeur inconnue « {text} ».", "Unknown value '{text}'.").fill(text=found)
            yield with_suggestion(message, str(found), dict.fromkeys(map(str, wanted))), None
        case "type" if list(schema.get("required", ())) == list(LANGUAGES):
            yield (
                Text("Traduction manquante : écrivez {fr: …, en: …}.", "Missing translation: write {fr: …, en: …}."),
                None,
            )
        case "type":
            form = _FORMS[wanted if isinstance(wanted, str) else wanted[0]]
            yield Text("Il faut ici {form}.", "Expected {form}.").fill(form=form), None
        case "minLength" | "minItems" | "minProperties":
            yield Text("Ne doit pas être vide.", "Must not be empty."), None
        case _:
            cause = schema.get("description", error.message)
            yield Text("Valeur non admise ({cause})", "Invalid value ({cause})").fill(cause=cause), None
