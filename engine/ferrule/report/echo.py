"""An element's inputs, as they were understood."""

import re
from collections.abc import Iterator
from typing import Any

from ferrule.audit.results import Reading
from ferrule.design.records import Data
from ferrule.knowledge.model import Input, Shape
from ferrule.knowledge.rulebook import Rulebook
from ferrule.report.blocks import Cell, Span
from ferrule.report.mathematics import symbol
from ferrule.text import Text, joined
from ferrule.units.display import show_number

_DIGITS = 9
_ORIGINS = Text("effort donné", "given force"), Text("non lue par ces règles", "not read by these rules")


def input_rows(shape: Shape, data: Data, rulebook: Rulebook, unread: tuple[str, ...]) -> Iterator[list[Cell]]:
    """Title, symbol, value and remark."""
    for key, declared in shape.inputs.items():
        if key in data and (lines := _lines(data[key], declared, data, rulebook)):
            name = symbol(_name(shape, key), rulebook.glossary(shape))
            remarks = [text for text, holds in zip(_ORIGINS, (declared.computed, key in unread), strict=True) if holds]
            yield [
                declared.title,
                name if declared.type.unit and name.kind == "symbol" else "",
                list(lines),
                Span(joined(", ", remarks), "muted"),
            ]


def input_line(shape: Shape, data: Data, rulebook: Rulebook) -> Text:
    """The same on one line, by key."""
    given = ((key, input_value(key, shape, data, rulebook)) for key in shape.inputs if key in data)
    return joined(" · ", (joined("\u00a0=\u00a0", (key, value)) for key, value in given if value.en))


def input_value(key: str, shape: Shape, data: Data, rulebook: Rulebook) -> Text:
    return joined(" / ", _lines(data[key], shape.inputs[key], data, rulebook))


def _name(shape: Shape, key: str) -> str:
    """What formulas call an input."""
    slots = (slot for _, inner in shape.walk() for slot in inner.slots.values())
    return next((slot.name for slot in slots if slot.input and slot.input.key == key), key)


def _lines(value: Any, declared: Input, outer: Data, rulebook: Rulebook) -> list[Text]:
    if declared.shape is None:
        return [Reading(value, declared.type).show(_DIGITS)]
    inner = declared.shape
    if not declared.is_list:
        return [_record(value, inner, rulebook)]
    own = [{k: v for k, v in item.items() if not (inner.inputs[k].inherited and outer.get(k) == v)} for item in value]
    items = [_record(item, inner, rulebook) for item in own]
    if declared.one_by_default and not any(own):
        return []
    if not items or declared.separator:
        return [joined(f" {declared.separator} ", items) if items else Text("néant", "none")]
    return [joined(" ", (inner.title, f"{number} —", item)) for number, item in enumerate(items, 1)]


def _record(data: Data, shape: Shape, rulebook: Rulebook) -> Text:
    values = {key: joined(" ; ", _lines(value, shape.inputs[key], data, rulebook)) for key, value in data.items()}
    if list(values) == [shape.shorthand]:
        return next(iter(values.values()))
    for pattern, sets, *_ in sorted(shape.notations, key=lambda one: not one.pattern.strip("{}").isidentifier()):
        fields = set(re.findall(r"\{(\w+)", pattern))
        if fields | sets.keys() == data.keys() and all(data[key] == value for key, value in sets.items()):
            return _in_notation(pattern, data, shape, values)
    named = ((symbol(_name(shape, key), rulebook.glossary(shape), shape.inputs[key].title), key) for key in values)
    labels = (
        (joined("", (name.text, name.subscript)) if key.isalnum() else shape.inputs[key].title, key)
        for name, key in named
    )
    return joined(" ; ", (joined("\u00a0=\u00a0", (label, values[key])) for label, key in labels))


def _in_notation(pattern: str, data: Data, shape: Shape, values: dict[str, Text]) -> Text:
    """With the first of each choice of words."""

    def filled(match: re.Match[str], side: int) -> str:
        key, bare, choices = match.groups()
        if choices:
            return str(choices.split("|")[0])
        unit = shape.inputs[key].type.unit
        return (show_number(unit.from_si(data[key]), _DIGITS) if bare and unit else values[key])[side]

    field = re.compile(r"\{(\w+)(:[^}]+)?\}|\(([^()]+)\)")
    return Text(field.sub(lambda match: filled(match, 0), pattern), field.sub(lambda match: filled(match, 1), pattern))
