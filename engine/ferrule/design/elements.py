"""Read the entries of a design as elements, each with the defaults of its type."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ferrule.design.records import UNKNOWN_KEY, Data, RecordReader
from ferrule.design.sheets.entries import Row
from ferrule.design.types import Types
from ferrule.knowledge.documents import locate
from ferrule.knowledge.model import Input, Shape
from ferrule.problems import Cell, Location, Problem, RefusalError
from ferrule.text import Text, with_suggestion

_MAPPING_NEEDED = Text("Il faut ici des lignes « clé: valeur ».", "Expected 'key: value' lines.")
_MOST_PROBLEMS = 200


@dataclass(frozen=True, slots=True)
class Element:
    """`data` is what the rules read: the element's `own` values, completed with the `defaults`."""

    id: str
    shape: Shape
    data: Data
    own: Data = field(compare=False, repr=False)
    defaults: Data = field(compare=False, repr=False)


def _id_of(entry: Any) -> str:
    written = entry.get("id") if isinstance(entry, Mapping) else None
    return str(written).strip() if isinstance(written, str | int | float) else ""


def _type_of(entry: Any) -> str:
    return str(entry.get("type") or "").strip() if isinstance(entry, Mapping) else ""


class ElementsReader:
    """`remarks` gathers the conventions that the values relied on, such as the weight of a tonne."""

    def __init__(self, document: Mapping[str, Any], types: Types, marks: set[str], problems: list[Problem]) -> None:
        self.remarks: dict[Text, None] = {}
        self._types, self._marks, self._problems = types, marks, problems
        self._defaults_reader = self._reader("defaults", marks)
        self._written_defaults = document.get("defaults") or {}
        self._defaults: dict[Shape, Data] = {}
        self._entries: Sequence[Any] = ()
        self._positions: dict[str, int] = {}
        self._elements: dict[int, Element | None] = {}
        if not isinstance(self._written_defaults, Mapping):
            self._defaults_reader.report(_MAPPING_NEEDED, locate(document, "defaults"))
            self._written_defaults = {}

    def _reader(self, subject: str, marks: set[str]) -> RecordReader:
        return RecordReader(self._problems, subject, marks, self._referred, self.remarks)

    def read(self, entries: Sequence[Any]) -> tuple[Element, ...]:
        self._entries = entries
        for index, entry in enumerate(entries):
            self._positions.setdefault(_id_of(entry), index)
        elements = []
        for index in range(len(entries)):
            elements.append(self._element_at(index))
            if len(self._problems) > _MOST_PROBLEMS and index + 1 < len(entries):
                message = Text("Trop d'erreurs : la suite n'est pas lue.", "Too many errors: the rest is not read.")
                self._problems.append(Problem(message, *self._place(index + 1)))
                return ()
        self._check_unused_defaults()
        self._entries = ()  # This reader is part of a cycle, and would keep them during the audit.
        return tuple(filter(None, elements))

    def _place(self, index: int) -> Location:
        entry = self._entries[index]
        return locate(entry, "id") if isinstance(entry, Mapping) else locate(self._entries, index)

    def _check_unused_defaults(self) -> None:
        """A default that no element takes must still be right."""
        for key in self._written_defaults:
            if any(key in shape.inputs for shape in self._defaults):
                continue
            if taker := self._types.taker(key):
                self._defaults_for(taker)
            else:
                message = with_suggestion(UNKNOWN_KEY, str(key), dict.fromkeys(self._types.keys()))
                self._defaults_reader.report(message, locate(self._written_defaults, key), str(key))

    def _defaults_for(self, shape: Shape) -> Data:
        if shape not in self._defaults:
            others = [key for key in self._written_defaults if key not in shape.inputs]
            self._defaults[shape] = self._defaults_reader.read(self._written_defaults, shape, skipped=others)
        return self._defaults[shape]

    def _element_at(self, index: int) -> Element | None:
        if index not in self._elements:
            self._elements[index] = None  # What an element that refers to itself finds.
            self._elements[index] = self._element(index)
        return self._elements[index]

    def _referred(self, name: str, declared: Input) -> Data:
        """What the element of that id gives for the keys of the record."""

        def fits(entry: Any) -> bool:
            return (shape := self._types.shape(_type_of(entry))) is not None and shape.name == declared.refers_to

        index = self._positions.get(name)
        element = self._element_at(index) if index is not None and fits(self._entries[index]) else None
        if element is None or declared.shape is None:
            message = Text(
                "« {name} » n'est pas le repère d'un autre élément de type {kind}.",
                "'{name}' is not the id of another element of type {kind}.",
            ).fill(name=name, kind=declared.refers_to)
            raise RefusalError(with_suggestion(message, name, map(_id_of, filter(fits, self._entries))))
        wanted, given = declared.shape.inputs, element.shape.inputs
        return {key: one for key, one in element.data.items() if key in wanted and wanted[key].type == given[key].type}

    def _element(self, index: int) -> Element | None:
        entry, location = self._entries[index], self._place(index)
        name, is_row = _id_of(entry), isinstance(entry, Row)
        subject = name or ("" if is_row else f"elements[{index + 1}]")
        reader = self._reader(subject, entry.plan.marks if is_row else self._marks)
        if not isinstance(entry, Mapping):
            reader.report(_MAPPING_NEEDED, location)
            return None
        if not name:
            reader.report(Text("Chaque élément a besoin d'un repère.", "Each element needs an id."), location, "id")
        elif self._positions[name] != index:
            reader.report(_duplicate(self._place(self._positions[name]), location), location, "id")
        if (shape := self._types.shape(_type_of(entry))) is None:
            reader.report(self._unknown_type(_type_of(entry)), locate(entry, "type"), "type")
            return None
        own, defaults = reader.read(entry, shape, skipped=("id", "type")), self._defaults_for(shape)
        return Element(name, shape, reader.complete(own, defaults, shape, location), own, defaults)

    def _unknown_type(self, written: str) -> Text:
        if readings := self._types.readings(written):
            message = Text("Le type « {kind} » est ambigu : {names}.", "Type '{kind}' is ambiguous: {names}.")
            return message.fill(kind=written, names=", ".join(readings))
        message = Text("Type inconnu « {kind} ».", "Unknown type '{kind}'.").fill(kind=written[:80])
        missing = Text("Le type manque.", "The type is missing.")
        return with_suggestion(message if written else missing, written, self._types.names)


def _duplicate(first: Location, again: Location) -> Text:
    where: Text | str = ""
    if isinstance(first.line, Cell) or (first.line and first.file != again.file):
        where = Text(" (déjà en {place})", " (already at {place})").fill(place=first.describe())
    elif first.line:
        where = Text(" (déjà à la ligne {line})", " (already on line {line})").fill(line=first.line)
    return Text("Repère en double{first}.", "Duplicate id{first}.").fill(first=where)
