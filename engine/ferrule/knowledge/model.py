"""Compiled rules and element types, as they are cached and run. Nothing here needs pint or sympy."""

import pickle
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ferrule.knowledge.documents import Map
from ferrule.knowledge.lazy import Packed
from ferrule.language.formula import Formula
from ferrule.text import Text
from ferrule.units.unit import Unit

STAGES = ("design", "drawings", "site")
RuleKind = Literal["quantity", "check", "scope", "manual", "table"]


def text_of(fields: Any, key: str) -> Text | None:
    """The `{fr, en}` text under a key."""
    words = fields.get(key)
    return Text(" ".join(words["fr"].split()), " ".join(words["en"].split())) if words else None


def listed(value: Any) -> list[Any]:
    """What may be written as one word or as a list."""
    return [] if value is None else list(value) if isinstance(value, list | tuple) else [value]


@dataclass(frozen=True)
class Category:
    """`labels` holds the values, in order; `spellings` maps each folded way of writing one to it."""

    name: str
    labels: dict[str, Text]
    spellings: dict[str, str]
    ordered: bool


class ValueType(NamedTuple):
    """What a name holds. `nested` stands for a place, a record or a list."""

    form: Literal["number", "boolean", "word", "nested"]
    unit: Unit | None = None
    category: Category | None = None


@dataclass(frozen=True)
class Pack:
    """A pack at one edition. A `local` one comes from the user's folder; a `brought` one, with another pack."""

    id: str
    edition: str
    name: str
    year: int | None
    title: Text
    standing: Text | None
    sources: tuple[str, ...]
    digest: str
    local: bool
    brought: bool
    types: tuple[str, ...]
    covers: tuple[str, ...]
    not_checked: tuple[tuple[tuple[str, ...], Text], ...]
    brings: tuple[str, ...]
    proposed_for: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule at one edition. `fields` is the rule as written, with that edition's overrides.

    `replaced_by` is the user's pack that changed it, and `table_pack` the pack that holds its table's file.
    """

    id: str
    kind: RuleKind
    pack: str
    edition: str
    editions: tuple[str, ...]
    clause: str
    source: str
    title: Text
    subject: str | None
    force: str
    stage: str
    unconfirmed: bool
    second_hand: bool
    assumes: Text | None
    otherwise: Text | None
    replaced_by: str | None
    table_pack: str
    written: Map | bytes

    @cached_property
    def fields(self) -> Map:
        fields: Map = pickle.loads(self.written) if isinstance(self.written, bytes) else self.written
        return fields

    def __getstate__(self) -> dict[str, Any]:
        """An audit reads the fields of few rules, so the cache keeps them packed."""
        state = {name: value for name, value in vars(self).items() if name != "fields"}
        return state | {"written": pickle.dumps(self.fields)}

    @property
    def formula_field(self) -> str:
        return "value" if self.kind == "quantity" else self.kind

    @property
    def kinds(self) -> list[str]:
        return [*listed(self.fields.get("for")), *listed(self.fields.get("also_for"))]

    def key_of(self, name: str) -> str:
        """The key of a name as this rule reads it: its own `let`, or a value before this scope guards it."""
        if name in self.fields.get("let", ()):
            return f"{self.id}:{name}"
        return f"{name}!" if name in self.fields.get("guards", ()) else name


@dataclass(frozen=True)
class Input:
    """What a design may give, under `key`. `excludes` and `needs` hold other keys."""

    key: str
    title: Text
    type: ValueType
    sign: str = "positive"
    whole: bool = False
    assumed: Any = None
    assumption: Text | None = None
    computed: bool = False
    excludes: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    example: str | None = None
    essential: bool = False
    inherited: bool = False
    shape: "Shape | None" = None
    is_list: bool = False
    separator: str | None = None
    min_items: int = 0
    one_by_default: bool = False
    aliases: tuple[str, ...] = ()
    usual: tuple[float, float] | None = None
    unitless: tuple[float, float] | None = None
    refers_to: str | None = None


class Definition(NamedTuple):
    """One way to compute a name. With no rule, it is a plain binding of an element type."""

    formula: Formula
    rule: Rule | None = None
    applies: Formula | None = None
    within: tuple[str, ...] = ()


class Check(NamedTuple):
    """A check, a scope or a manual clause at one shape. `compared` types each comparison of its formula.

    `inputs` holds the keys that it may read, however indirectly, and that have no assumption.
    """

    rule: Rule
    conditions: tuple[Formula, ...]
    within: tuple[str, ...]
    formula: Formula | None
    compared: tuple[ValueType, ...]
    inputs: tuple[str, ...] = ()


class Figure(NamedTuple):
    """One part of a sketch, drawn at each node that `path` leads to. `shown` holds what its label cites."""

    draw: str
    round: bool
    path: tuple[str, ...]
    when: Formula | None
    sizes: dict[str, Formula]
    label: Text | None
    shown: dict[str, tuple[Formula, ValueType]]


class Measure(NamedTuple):
    formula: Formula
    unit: Unit


@dataclass(frozen=True, eq=False)
class Lever:
    """Inputs that advice may change together: to one of the `choices`, as written, or by a `step` `up_to` a limit.

    It `adds` a key that the design leaves out, if allowed. `outdates` holds patterns of the keys that would not follow.
    """

    keys: tuple[str, ...]
    choices: tuple[dict[str, str], ...]
    step: str | None
    up_to: Formula | str | None
    adds: bool
    when: Formula | None
    mass: Measure | None
    outdates: tuple[str, ...]


@dataclass
class Slot:
    """A name of a shape: an input, definitions, a place, a scope, or a `link` such as `previous`."""

    name: str
    type: ValueType = field(default=ValueType("nested"))
    title: Text | None = None
    input: Input | None = None
    definitions: tuple[Definition, ...] = ()
    guards: tuple[str, ...] = ()
    place: "Shape | None" = None
    scope: Check | None = None
    link: bool = False


class Swap(NamedTuple):
    """When the condition holds, each key takes the value of its partner, in each of these shapes."""

    when: Formula
    partners: dict["Shape", dict[str, str]]
    note: Text


class Notation(NamedTuple):
    pattern: str
    sets: dict[str, Any]
    assumes: Text | None = None
    ambiguous: Text | None = None


@dataclass(eq=False)
class Shape:
    """One position in an element: the element itself, one of its places, or a record or list item that it takes.

    `inputs` holds the keys that may be written there, those of its places included. An element type gives in
    `first_stage` the earliest stage that can read each, and lists in `unread` those that none can. `readers` gives the
    clauses that may read each rule. `set_aside` tells of the rules that land on it but do not fit.
    """

    name: str
    title: Text
    kinds: tuple[str, ...]
    slots: dict[str, Slot] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    children: dict[str, "Shape"] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    swap: Swap | None = None
    shorthand: str | None = None
    notations: tuple[Notation, ...] = ()
    hint: Text | None = None
    unread: frozenset[str] = frozenset()
    first_stage: dict[str, str] = field(default_factory=dict)
    sketch: tuple[Figure, ...] = ()
    levers: tuple[Lever, ...] = ()
    volume: Measure | None = None
    weights: dict[str, Measure] = field(default_factory=dict)
    """For each load that includes the element's own weight, the part of it that follows the sizes."""
    variables: dict[str, int] = field(default_factory=dict)
    """The names that advice bounds, each with the way in which it may go: 1 or -1."""
    aliases: tuple[str, ...] = ()
    readers: Packed[dict[str, set[str]]] | None = None
    symbols: dict[str, str | Text] = field(default_factory=dict)
    set_aside: tuple[Text, ...] = ()

    @cached_property
    def clauses(self) -> list[Rule]:
        """The checks, scopes and manual clauses here and below."""
        return list(dict.fromkeys(check.rule for _, shape in self.walk() for check in shape.checks))

    def walk(self, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], "Shape"]]:
        yield path, self
        for name, child in self.children.items():
            yield from child.walk((*path, name))
