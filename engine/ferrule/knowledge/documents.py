"""Strict YAML, with line numbers.

A scalar stays text (`7.10`, `no`, `1e-3`), apart from `true`, `false` and an empty value. A duplicate key is an error.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from ferrule.knowledge.files import decode
from ferrule.problems import Location, Problem, RefusalError
from ferrule.text import Text

_MAX_DEPTH = 30
_MAX_ALIASED_VALUES, _ALIASED_PER_WRITTEN = 500_000, 20
_SURROGATES = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_KEYWORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Located(dict[str, Any]):
    """A mapping that knows where each of its keys was written."""

    __slots__ = ()

    def locate(self, key: str | int) -> Location:
        raise NotImplementedError


class Map(Located):
    def __init__(self, location: Location) -> None:
        self.location = location
        self.lines: dict[str | int, int | None] = {}
        self.files: dict[str | int, str | None] = {}

    def locate(self, key: str | int) -> Location:
        return Location(self.files.get(key) or self.location.file, self.lines.get(key, self.location.line))

    def with_keys(self, /, **values: Any) -> "Map":
        copy = self.overlaid(Map(self.location))
        copy.update(values)
        return copy

    def overlaid(self, other: "Map") -> "Map":
        merged = Map(self.location)
        merged.update({**self, **other})
        merged.lines = {**self.lines, **other.lines}
        merged.files = self.files | {key: other.files.get(key, other.location.file) for key in other}
        return merged


class Seq(list[Any]):
    def __init__(self, location: Location) -> None:
        self.location = location
        self.lines: dict[str | int, int | None] = {}


def locate(container: object, key: str | int = "") -> Location:
    """Where a key or an item was written; failing that, where its container starts."""
    if isinstance(container, Seq):
        return Location(container.location.file, container.lines.get(key, container.location.line))
    return container.locate(key) if isinstance(container, Located) else Location()


def load_yaml(content: bytes, file: str, problems: list[Problem]) -> Any:
    """The document, or None with a problem when it is empty or cannot be read."""
    builder = None
    try:
        text = decode(content)
        builder = _Builder(_json_as_yaml(text) if _is_json(file) else text, file, problems)
        return builder.document()
    except RefusalError as refusal:
        problems.append(Problem(refusal.message, file, builder.line if builder else None))
    except yaml.YAMLError as error:
        problems.append(_syntax_problem(error, decode(content), file))
    return None


def _is_json(file: str) -> bool:
    return file.lower().endswith(".json")


def _json_as_yaml(text: str) -> str:
    """JSON is YAML, except for its tabs and for the pairs of escapes that spell one character."""
    return _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text.replace("\t", " "))


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark is not None:
        # An unclosed quote or bracket, or a key without its colon, is noticed only further down.
        opened = error.context_mark is not None and not re.search("block|plain", error.context or "")
        line = (error.context_mark if opened and error.context_mark else error.problem_mark).line + 1
        detail = error.problem
    else:
        lines = enumerate(text.split("\n"), 1)
        line = next((number for number, words in lines if yaml.reader.Reader.NON_PRINTABLE.search(words)), 1)
        detail = "control character"
    if _is_json(file):
        return Problem(Text("JSON mal formé ({detail}).", "Broken JSON ({detail}).").fill(detail=detail), file, line)
    advice = Text(
        "Vérifiez l'indentation (des espaces, pas de tabulation), les « : » et les guillemets.",
        "Check the indentation (spaces, not tabs), the colons and the quotes.",
    )
    message = Text("YAML mal formé ({detail}). {advice}", "Broken YAML ({detail}). {advice}")
    return Problem(message.fill(detail=detail, advice=advice), file, line)


class _Builder:
    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self.line = 1
        # Word processors put no-break spaces around colons and before units.
        self._events: Iterator[Any] = yaml.parse(text.translate({0xA0: " ", 0x202F: " "}), _LOADER)
        self._file = file
        self._problems = problems
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._size = self._aliased = 0

    def document(self) -> Any:
        found = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and (value := self._value(event, 0)) is not None:
                found.append(value)
            if len(found) > 1:
                raise RefusalError(Text("Un seul document par fichier.", "Only one document in a file."))
        if not found:
            raise RefusalError(Text("Le fichier est vide.", "The file is empty."))
        return found[0]

    def _until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _value(self, event: Any, depth: int) -> Any:
        self.line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor))
        if depth > _MAX_DEPTH:
            raise RefusalError(Text("Imbrication trop profonde.", "Nested too deeply."))
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise RefusalError(Text("Étiquette YAML interdite : {tag}.", "YAML tag not allowed: {tag}."), tag=event.tag)
        before, self._size = self._size, self._size + 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style or event.tag else _KEYWORDS.get(event.value.lower(), event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Seq(Location(self._file, self.line))
            for item in self._until_end():
                value.lines[len(value)] = item.start_mark.line + 1
                value.append(self._value(item, depth + 1))
        else:
            value = self._mapping(depth)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._size - before)
        return value

    def _alias(self, name: str) -> Any:
        if name not in self._anchors:
            raise RefusalError(Text("Ancre inconnue « {name} ».", "Unknown anchor '{name}'."), name=name)
        value, size = self._anchors[name]
        self._size += size
        self._aliased += size
        if self._aliased > _MAX_ALIASED_VALUES + _ALIASED_PER_WRITTEN * (self._size - self._aliased):
            raise RefusalError(Text("Trop de renvois à des ancres.", "Too many references to anchors."))
        return value

    def _mapping(self, depth: int) -> Map:
        mapping = Map(Location(self._file, self.line))
        for event in self._until_end():
            self.line = line = event.start_mark.line + 1
            if not isinstance(event, yaml.ScalarEvent):
                raise RefusalError(Text("Une clé doit être un mot.", "A key must be a word."))
            key, value = event.value.strip(), self._value(next(self._events), depth + 1)
            if key in mapping:
                message = Text("Clé en double (déjà à la ligne {line}).", "Duplicate key (already on line {line}).")
                subject = mapping["id"] if isinstance(mapping.get("id"), str) else None
                self._problems.append(Problem(message.fill(line=mapping.lines[key]), self._file, line, subject, key))
            else:
                mapping[key], mapping.lines[key] = value, line
        if not isinstance(mapping.get("<<"), Map):
            return mapping
        merged: Map = mapping.pop("<<").overlaid(mapping)
        merged.location = mapping.location
        return merged
