"""The types of formulas. They exist only while rules are loaded."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from ferrule.language.tables import Table
from ferrule.problems import RefusalError
from ferrule.text import Text, with_suggestion
from ferrule.units.registry import DIMENSIONLESS, Dimension, dimension_of
from ferrule.units.unit import NO_UNIT, Unit, read_unit

_USUAL_UNITS = (
    "",
    "m",
    "cm2",
    "cm3",
    "cm4",
    "kN",
    "kN/m",
    "MPa",
    "kN/m3",
    "kN.m",
    "kN.m2",
    "1/m",
    "1/MPa",
    "kg",
    "kg/m2",
    "kg/m3",
    "h",
)


@dataclass(frozen=True)
class Number:
    """`dimension` is None for a bare 0, which fits any. `unit` is the one to print it in, where the formula tells."""

    dimension: Dimension | None
    unit: Unit | None = None

    @classmethod
    def in_unit(cls, unit: Unit) -> "Number":
        return cls(dimension_of(unit), unit)

    def printable_unit(self) -> Unit:
        if self.unit is not None or self.dimension is None:
            return self.unit or NO_UNIT
        usual = (unit for unit in map(read_unit, _USUAL_UNITS) if dimension_of(unit) == self.dimension)
        symbols = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}
        text = ".".join(f"{symbols[base]}^{power:g}" for base, power in self.dimension.items())
        return next(usual, NO_UNIT._replace(text=text))


@dataclass(frozen=True)
class Boolean:
    pass


@dataclass(frozen=True)
class Choice:
    """A value of a category; with no `category`, one of the quoted words in `values`."""

    category: str | None
    values: tuple[str, ...]
    ordered: bool = False


@dataclass(frozen=True)
class Record:
    """A place or a record: one of these `scopes`."""

    scopes: tuple["Scope", ...]


@dataclass(frozen=True)
class Items:
    item: Record


Type = Number | Boolean | Choice | Record | Items
PURE_NUMBER = Number(DIMENSIONLESS)


class Scope(Protocol):
    """What a formula can see. Each method raises RefusalError for a name that is not there."""

    def type_of(self, name: str) -> Type: ...
    def table(self, name: str) -> Table: ...
    def table_names(self) -> Sequence[str]: ...
    def category(self, name: str) -> Choice: ...
    def require_optional(self, name: str) -> None: ...


def describe(kind: Type) -> Text:
    match kind:
        case Number():
            unit = kind.printable_unit().text
            return (
                Text(f"une valeur en {unit}", f"a value in {unit}") if unit else Text("un nombre pur", "a pure number")
            )
        case Boolean():
            return Text("une condition", "a condition")
        case Choice():
            return Text("une catégorie", "a category")
        case Record():
            return Text("un emplacement", "a place")
    return Text("une liste", "a list")


def unify(first: Type, second: Type, where: str) -> Type:
    """The type of a value that is either of the two."""
    match first, second:
        case Number(), Number() if first.dimension is None or second.dimension is None:
            return second if first.dimension is None else first
        case Number(), Number() if first.dimension == second.dimension:
            return Number(first.dimension, first.unit or second.unit)
        case Boolean(), Boolean():
            return first
        case Choice(category=None), Choice(category=None):
            return Choice(None, tuple(dict.fromkeys(first.values + second.values)))
        case Choice(category=None), Choice():
            return unify(second, first, where)
        case Choice(), Choice() if second.category in (None, first.category):
            for word in second.values:
                if word not in first.values:
                    message = Text(
                        "« {word} » n'est pas dans la catégorie {name}.", "'{word}' is not in category {name}."
                    )
                    raise RefusalError(
                        with_suggestion(message.fill(word=word, name=first.category), word, first.values)
                    )
            return first
        case Record(), Record():
            return Record(tuple(dict.fromkeys(first.scopes + second.scopes)))
        case Items(), Items():
            return Items(Record(tuple(dict.fromkeys(first.item.scopes + second.item.scopes))))
    both_numbers = isinstance(first, Number) and isinstance(second, Number)
    raise RefusalError(
        Text("{what} dans « {where} » : {first} et {second}.", "{what} in '{where}': {first} and {second}."),
        what=Text("Dimensions incompatibles", "Dimension mismatch")
        if both_numbers
        else Text("Types incompatibles", "Type mismatch"),
        where=where,
        first=describe(first),
        second=describe(second),
    )
