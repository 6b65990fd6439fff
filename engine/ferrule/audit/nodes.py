"""The evaluator. An element is a tree of nodes: its places, records and list items. Each name is computed once."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, Self

from ferrule.audit.marks import Marks
from ferrule.audit.results import Assumption, Comparison, Reading
from ferrule.design.records import Data
from ferrule.knowledge.model import Check, Definition, Input, Rule, Shape, Slot, Swap
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.formula import Formula
from ferrule.language.runtime import NUMBERS, both, is_finite
from ferrule.language.tables import Row
from ferrule.language.undecided import Missing, Undecided, out_of_scope, undecided_among
from ferrule.language.verdicts import Outcome
from ferrule.text import Text, joined

_IMPOSSIBLE = Text(
    "calcul impossible (division par zéro, racine d'un nombre négatif ou liste vide) : {formula}",
    "cannot be computed (division by zero, root of a negative number or empty list): {formula}",
)


class Node:
    """`data` is the record that holds this node's inputs: a place shares that of its parent.

    `overrides` holds the values that an example or the calculator gives in place of computing them.
    """

    def __init__(
        self, shape: Shape, data: Data, rulebook: Rulebook, parent: "Node | None" = None, step: str = ""
    ) -> None:
        self.shape = shape
        self.data = data
        self.rulebook = rulebook
        self.parent = parent
        self.path: str = f"{parent.path}.{step}".lstrip(".") if parent else ""
        self.record: Node = parent.record if parent and data is parent.data else self
        self.marks: Marks = parent.marks if parent else Marks()
        self.siblings: list[Node] = []
        self.overrides: dict[str, Any] = {}
        self._partners: Mapping[Shape, Mapping[str, str]] = parent._partners if parent else {}
        self._memo: dict[str, tuple[Any, int]] = {}

    @classmethod
    def for_element(cls, shape: Shape, data: Data, rulebook: Rulebook) -> Self:
        data, turned = cls.oriented(shape, data, rulebook)
        node = cls(shape, data, rulebook)
        if turned and shape.swap:
            node._partners = shape.swap.partners
        return node

    @staticmethod
    def oriented(shape: Shape, data: Data, rulebook: Rulebook) -> tuple[Data, bool]:
        """The inputs the way round that the rules expect, and whether they were turned."""
        if shape.swap is None or (needed := Node(shape, data, rulebook).run(shape.swap.when)) is False:
            return data, False
        return _turned(data, shape, shape.swap, needed), needed is True

    @property
    def swapped(self) -> Mapping[str, str]:
        """The keys of this record that were exchanged."""
        return self._partners.get(self.shape, {})

    @property
    def title(self) -> Text | None:
        if self.parent is None:
            return None
        if self._is_only_case():
            return self.parent.title
        own = joined(" ", (self.shape.title, str(self.siblings.index(self) + 1))) if self.siblings else self.shape.title
        return joined(", ", filter(None, (self.parent.title, own)))

    def _is_only_case(self) -> bool:
        lists = self.parent.shape.inputs.values() if self.parent and len(self.siblings) == 1 else ()
        return any(one.one_by_default and one.shape is self.shape for one in lists)

    def owner(self, key: str) -> "Node":
        return self if key in self.shape.slots or self.parent is None else self.parent.owner(key)

    def get(self, key: str) -> Any:
        marks = self.marks
        if (known := self._memo.get(key)) is None:
            if (slot := self.shape.slots.get(key)) is None:
                assert self.parent is not None, key
                return self.parent.get(key)
            outer, marks.current = marks.current, 0
            value = self._compute(key, slot)
            known = self._memo[key] = (value, marks.current)
            marks.current = outer
        marks.current |= known[1]
        return known[0]

    def is_given(self, name: str) -> bool | Undecided:
        owner = self.owner(name)
        declared = owner.shape.slots[name].input
        assert declared is not None
        value = owner.overrides.get(name, owner.data.get(declared.key))
        if value is None:
            owner._assume(declared)
        return value if type(value) is Undecided else value is not None

    def read_table(self, name: str, column: str, *arguments: Any, used: list[Row] | None = None) -> Any:
        table = self.rulebook.tables[name]
        self.rest_on(self.rulebook.rules[table.rule_id])
        return table.read(column, arguments, [] if used is None else used)

    def mark_as_governing(self) -> None:
        if not self._is_only_case():
            self.marks.add("governing", self.path)

    def rest_on(self, rule: Rule) -> None:
        if rule.unconfirmed:
            self.marks.add("unconfirmed_rules", rule.id)
        if rule.replaced_by:
            self.marks.add("replaced_rules", rule.id)
        if rule.id in self.rulebook.watched:
            self.marks.add("_watched", rule.id)
        if rule.assumes:
            self.marks.add("assumptions", Assumption(rule.id, rule.assumes))

    def run(self, formula: Formula) -> Any:
        try:
            value = formula.run(self)
        except (ArithmeticError, ValueError):
            value = math.nan
        if isinstance(value, NUMBERS) and not is_finite(value):
            return out_of_scope(_IMPOSSIBLE.fill(formula=formula.text))
        return value

    def meets(self, conditions: Iterable[Formula]) -> bool | Undecided:
        applies: Any = True
        for condition in conditions:
            if (applies := both(applies, self.run(condition))) is False:
                break
        result: bool | Undecided = applies
        return result

    def outcome(self, check: Check) -> Outcome | Undecided:
        """The outcome of a check that applies. A scope that is not met is undecided, and says why."""
        if (outside := self._outside(check.within)) is not None:
            return outside
        self.rest_on(check.rule)
        outcome: Outcome | Undecided = Outcome(True) if check.formula is None else self.run(check.formula)
        if check.rule.kind == "scope" and isinstance(outcome, Outcome) and not outcome.holds:
            return out_of_scope(self.limit_crossed(check, outcome))
        return outcome

    def limit_crossed(self, check: Check, outcome: Outcome) -> Text:
        rule = check.rule
        reason = joined("", (rule.title, f" ({rule.clause})"))
        if comparison := comparison_of(check, outcome):
            value, limit = comparison.show()
            message = Text("{reason} : {value}, il faut {limit}", "{reason}: {value}, must be {limit}")
            reason = message.fill(reason=reason, value=value, limit=limit)
        return joined(". ", filter(None, (reason, rule.otherwise)))

    def value_of(self, definition: Definition) -> Any:
        if (outside := self._outside(definition.within)) is not None:
            return outside
        if definition.rule:
            self.rest_on(definition.rule)
        return self.run(definition.formula)

    def missing(self, declared: Input) -> Undecided:
        keys = [self.written_key(declared, key) for key in (declared.key, *declared.excludes)]
        title = self.record.shape.inputs[self.record.swapped.get(declared.key, declared.key)].title
        return Undecided(missing=[Missing(keys[0], title, tuple(keys[1:]))])

    def written_key(self, declared: Input, key: str | None = None) -> str:
        """The key under which the user would give an input."""
        record, key = self.record, key or declared.key
        if declared.inherited and record.parent:
            record = record.parent.record
        return f"{record.path}.{record.swapped.get(key, key)}".lstrip(".")

    def nested(self, declared: Input, value: Any) -> Any:
        """The node of a record, or the nodes of a list."""
        assert declared.shape is not None
        if not declared.is_list:
            return type(self)(declared.shape, value, self.rulebook, self, declared.key)
        items: list[Node] = [
            type(self)(declared.shape, item, self.rulebook, self, f"{declared.key}[{number}]")
            for number, item in enumerate(value, 1)
        ]
        for item in items:
            item.siblings = items
        return items

    def _outside(self, scopes: tuple[str, ...]) -> Undecided | None:
        return undecided_among([self.get(scope) for scope in scopes]) if scopes else None

    def _inside(self, scope: Check) -> bool | Undecided:
        """A scope that is met is no obstacle, even where it is not known whether it applies."""
        if (applies := self.meets(scope.conditions)) is False or isinstance(outcome := self.outcome(scope), Outcome):
            return True
        return outcome if applies is True else applies

    def _assume(self, declared: Input) -> None:
        if declared.assumption:
            self.marks.add("assumptions", Assumption(self.written_key(declared), declared.assumption))

    def _compute(self, key: str, slot: Slot) -> Any:
        if slot.place is not None:
            return type(self)(slot.place, self.data, self.rulebook, self, key)
        if slot.link:
            return self._follow(key)
        if slot.scope is not None:
            return self._inside(slot.scope)
        value = self._unguarded(key.rstrip("!"), slot)
        outside = self._outside(slot.guards)
        return value if outside is None else outside.merge(value)

    def _unguarded(self, key: str, slot: Slot) -> Any:
        if key in self.overrides:
            return self.overrides[key]
        declared = slot.input
        if declared is not None and (value := self.data.get(declared.key)) is not None:
            if declared.computed:
                self.marks.add("given", self.written_key(declared))
            return value if declared.shape is None or type(value) is Undecided else self.nested(declared, value)
        if (value := self._defined(slot)) is not None:
            return value
        if declared is None:
            message = Text(
                "aucune règle ne donne {name} dans ce cas ({title})", "no rule gives {name} in this case ({title})"
            )
            return out_of_scope(message.fill(name=slot.name, title=slot.title or slot.name))
        if declared.assumed is None:
            return self.missing(declared)
        self._assume(declared)
        return declared.assumed

    def _defined(self, slot: Slot) -> Any:
        """The value from the one definition that applies; None when none does."""
        applies = [True if one.applies is None else self.run(one.applies) for one in slot.definitions]
        chosen = [one for one, holds in zip(slot.definitions, applies, strict=True) if holds is True]
        if len(chosen) > 1:
            message = Text("plusieurs règles définissent {name} : {rules}", "several rules define {name}: {rules}")
            return out_of_scope(
                message.fill(name=slot.name, rules=", ".join(one.rule.id for one in chosen if one.rule))
            )
        return self.value_of(chosen[0]) if chosen else undecided_among(applies)

    def _follow(self, link: str) -> Any:
        if link == "parent":
            return self.parent
        index = self.siblings.index(self)
        before, after = self.siblings[:index], self.siblings[index + 1 :]
        nobody = out_of_scope(
            Text("{path} n'a pas de voisin « {link} »", "{path} has no '{link}' item").fill(path=self.path, link=link)
        )
        return {
            "previous": before[-1] if before else nobody,
            "next": after[0] if after else nobody,
            "preceding": before,
            "position": index + 1.0,
            "is_first": not before,
            "is_last": not after,
        }[link]


def _turned(data: Any, shape: Shape | None, swap: Swap, needed: bool | Undecided) -> Any:
    """A value with its keys exchanged, down to the items that inherit them."""
    if shape is None or shape not in swap.partners:
        return data
    if isinstance(data, list):
        return [_turned(item, shape, swap, needed) for item in data]
    partners = swap.partners[shape]
    turned = {key: _turned(value, shape.inputs[key].shape, swap, needed) for key, value in data.items()}
    if needed is True:
        return {partners.get(key, key): value for key, value in turned.items()}
    # Which way round is unknown, and so is each value that differs from its partner's.
    return turned | {key: needed for key, partner in partners.items() if data.get(key) != data.get(partner)}


def comparison_of(check: Check, outcome: Outcome) -> Comparison | None:
    if outcome.comparison is None or outcome.operator is None:
        return None
    compared = check.compared[outcome.comparison]
    return Comparison(Reading(outcome.value, compared), outcome.operator, Reading(outcome.limit, compared))
