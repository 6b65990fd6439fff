"""A selection of packs: its outline, and the rulebook that compiles each type when it is first read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ferrule.knowledge.documents import Map
from ferrule.knowledge.lazy import Packed
from ferrule.knowledge.model import Category, Pack, Rule, Shape
from ferrule.language.tables import Table
from ferrule.problems import MisfitError
from ferrule.text import Text


class TypeOutline(NamedTuple):
    """What is known of a type before it is compiled: its names, its inputs' keys and the rules that land on it.

    `symbols` holds those that its own packs spell otherwise than the rulebook.
    """

    title: Text
    aliases: tuple[str, ...]
    keys: tuple[str, ...]
    rules: frozenset[str]
    symbols: dict[str, str | Text]


@dataclass(frozen=True)
class Outline:
    """A selection of packs, with no formula compiled. `declarations` holds a digest of each kind and category.

    `eval` tries the types and calculators in their `order`, so those of a new pack must not get ahead of its bases'.
    The user wrote the `own_rules` and `own_types`. Both a pack of theirs and a shipped one cover the `contested` types.
    """

    own_rules: frozenset[str]
    own_types: frozenset[str]
    contested: frozenset[str]
    renamed: tuple[str, ...]
    packs: tuple[Pack, ...]
    rules: dict[str, Rule]
    types: dict[str, TypeOutline]
    calculators: dict[str, TypeOutline]
    order: tuple[str, ...]
    tables: dict[str, Packed[Table]]
    kinds: Packed[dict[str, list[Map]]]
    headings: Packed[set[str]]
    ambiguous_headings: dict[str, Text]
    categories: dict[str, Category]
    subjects: dict[str, Text]
    symbols: dict[str, str | Text]
    declarations: dict[str, str]


@dataclass(frozen=True)
class Rulebook:
    """A selection of packs, ready to run. Each shape is compiled when it is first read, which may raise RulesError.

    `shapes` holds the `types`, and the calculators that serve `eval` alone; `outlines` describes the same.
    `headings` holds every name of an input of any type.
    `idle_packs` are the user's packs that were not selected. Results name the `watched` rules that they read.
    `renamed` holds the names that the user's packs have taken from shipped ones.
    """

    packs: tuple[Pack, ...]
    rules: dict[str, Rule]
    types: Mapping[str, Shape]
    shapes: Mapping[str, Shape]
    outlines: dict[str, TypeOutline]
    tables: Mapping[str, Table]
    headings: Packed[set[str]]
    ambiguous_headings: dict[str, Text]
    categories: dict[str, Category]
    subjects: dict[str, Text]
    symbols: dict[str, str | Text]
    declarations: dict[str, str]
    renamed: tuple[str, ...] = ()
    idle_packs: tuple[str, ...] = ()
    watched: frozenset[str] = frozenset()

    @cached_property
    def ranks(self) -> dict[str, int]:
        """The order in which results are listed, by rule id."""
        return {rule_id: rank for rank, rule_id in enumerate(self.rules)}

    def glossary(self, shape: Shape) -> dict[str, str | Text]:
        return self.symbols | shape.symbols if shape.symbols else self.symbols

    def not_checked(self, shape: Shape) -> tuple[Text, ...]:
        gaps = (text for pack in self.packs for types, text in pack.not_checked if not types or shape.name in types)
        return (*shape.set_aside, *gaps)

    def holders(self, rule: Rule) -> Iterator[Shape]:
        """The types and calculators that a rule lands on. Any of them may read a table."""
        for name in (name for name, one in self.outlines.items() if rule.id in one.rules or rule.kind == "table"):
            try:
                yield self.shapes[name]
            except MisfitError:
                continue

    def dependents(self, rule_id: str) -> set[str]:
        """The clauses that may read a rule."""
        shapes = self.holders(self.rules[rule_id]) if rule_id in self.rules else ()
        return {name for shape in shapes if shape.readers for name in shape.readers.value.get(rule_id, ())}
