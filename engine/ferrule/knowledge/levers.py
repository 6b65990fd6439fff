"""Compile what a kind declares under `advice`: the inputs that may change, and the names that take bounds."""

import itertools
import re
from collections.abc import Iterator
from typing import Any

from ferrule.knowledge.documents import Map, locate
from ferrule.knowledge.model import Input, Lever, Measure, ValueType, listed
from ferrule.knowledge.scopes import ShapeScope
from ferrule.knowledge.values import read_value
from ferrule.knowledge.vocabulary import Vocabulary
from ferrule.language.formula import Formula
from ferrule.language.types import Number
from ferrule.problems import RefusalError
from ferrule.text import Text
from ferrule.units.unit import Unit, read_unit

_UNKNOWN_INPUT, _UNKNOWN_NAME = Text("Donnée inconnue", "Unknown input"), Text("Nom inconnu", "Unknown name")
_MOST_CHOICES = 1000


def compile_advice(scope: ShapeScope, vocabulary: Vocabulary) -> None:
    shape = scope.draft.shape
    for fields in (kind["advice"] for kind in scope.draft.declarations if "advice" in kind):
        with vocabulary.at(locate(fields), shape.name, "advice"):
            for way, sign in (("raise", 1), ("lower", -1)):
                for name in fields.get(way, ()):
                    _unit_of(vocabulary.find(shape.slots, name, _UNKNOWN_NAME).type, name)
                    shape.variables[name] = sign
            if "volume" in fields:
                volume = scope.expression(fields, "volume", Number.in_unit(unit := read_unit(fields["volume_unit"])))
                shape.volume = Measure(volume[0], unit)
            for key in (weights := fields.get("own_weight", {})):
                load = _unit_of(vocabulary.find(shape.inputs, key, _UNKNOWN_INPUT).type, key)
                shape.weights[key] = Measure(scope.expression(weights, key, Number.in_unit(load))[0], load)
        for lever in fields.get("levers", ()) if scope.parent is None else ():
            with vocabulary.at(locate(lever), shape.name, "levers"):
                shape.levers += (_lever(lever, fields, scope, vocabulary),)


def _unit_of(kind: ValueType, name: str) -> Unit:
    if kind.unit is None:
        raise RefusalError(Text("« {name} » n'est pas un nombre.", "'{name}' is no number."), name=name)
    return kind.unit


def _lever(fields: Map, advice: Map, scope: ShapeScope, vocabulary: Vocabulary) -> Lever:
    inputs = scope.draft.shape.inputs
    keys = tuple(listed(fields["key"]))
    declared, *_ = (vocabulary.find(inputs, key, _UNKNOWN_INPUT) for key in keys)
    choices = tuple(_choices(fields.get("choices") or _choices_of_record(declared, scope), keys[0]))
    written = dict.fromkeys(key for choice in choices for key in choice)
    if len(choices) > _MOST_CHOICES:
        raise RefusalError(Text("Plus de {most} choix.", "More than {most} choices."), most=_MOST_CHOICES)
    for key in written:
        vocabulary.find(inputs, key, _UNKNOWN_INPUT)
    step, up_to = (None, None) if choices else _ladder(fields, [inputs[key] for key in keys], scope)
    mass = None
    if "mass" in fields:
        if "mass_unit" not in advice:
            raise RefusalError(Text("Donnez aussi mass_unit.", "Give mass_unit as well."))
        unit = read_unit(advice["mass_unit"])
        mass = Measure(scope.expression(fields, "mass", Number.in_unit(unit))[0], unit)
    return Lever(
        keys=tuple(dict.fromkeys((*keys, *written))),
        choices=choices,
        step=step,
        up_to=up_to,
        adds=fields.get("may_add", False),
        when=scope.condition(fields, "when") if "when" in fields else None,
        mass=mass,
        outdates=(*advice.get("outdates", ()), *fields.get("outdates", ())),
    )


def _choices_of_record(declared: Input, scope: ShapeScope) -> list[Map]:
    """Those of the record's most specific kind."""
    kinds = (kind for one in scope.walk() if one.draft.shape is declared.shape for kind in one.draft.declarations)
    return [[], *(kind["advice"]["choices"] for kind in kinds if "choices" in kind.get("advice", ()))][-1]


def _choices(families: list[Map], key: str) -> Iterator[dict[str, str]]:
    """Each way to fill the `{fields}` of each family, then each pair of them if the family may be `stacked`."""
    for family in families:
        patterns = family["write"] if isinstance(family["write"], dict) else {key: family["write"]}
        lists: dict[str, list[Any]] = family.get("with", {})
        if unknown := set(re.findall(r"\{(\w+)\}", " ".join(map(str, patterns.values())))) - lists.keys():
            raise RefusalError(Text("« with » ne donne pas {name}.", "'with' gives no {name}."), name=min(unknown))
        singles = [
            {name: _filled(str(pattern), dict(zip(lists, values, strict=True))) for name, pattern in patterns.items()}
            for values in itertools.islice(itertools.product(*lists.values()), _MOST_CHOICES + 1)
        ]
        yield from singles
        for first, second in itertools.combinations_with_replacement(singles if "stacked" in family else (), 2):
            yield first | {key: f"{second[key]}{family['stacked']}{first[key]}"}


def _filled(pattern: str, values: dict[str, Any]) -> str:
    return re.sub(r"\{(\w+)\}", lambda field: str(values[field[1]]), pattern)


def _ladder(fields: Map, inputs: list[Input], scope: ShapeScope) -> tuple[str | None, Formula | str]:
    """Numbers rise by a step; a category goes through its next values."""
    kind = inputs[0].type
    if "up_to" in fields and all(one.type.unit for one in inputs) and kind.unit and "step" in fields:
        if not re.fullmatch(r"[1-9][0-9]* \S+", fields["step"]):
            raise RefusalError(Text("step : un nombre entier, puis son unité.", "step: a whole number, then its unit."))
        for one in inputs:
            read_value(fields["step"], one.type)
        return fields["step"], scope.expression(fields, "up_to", Number.in_unit(kind.unit))[0]
    if "up_to" in fields and kind.category and len(inputs) == 1:
        return None, str(read_value(fields["up_to"], kind))
    raise RefusalError(
        Text(
            "Il faut « choices », « step » et « up_to » pour un nombre, ou « up_to » pour une catégorie.",
            "Expected 'choices', 'step' and 'up_to' for a number, or 'up_to' for a category.",
        )
    )
