"""Run one rule on a few values, with no design: for `eval`, and for the examples inside the rules."""

import dataclasses
import itertools
import re
from collections.abc import Collection, Mapping
from typing import Any

from ferrule.audit.auditor import applicability, make_result, result_of
from ferrule.audit.nodes import Node
from ferrule.audit.results import Reading, Result
from ferrule.design.decimals import decimal_marks
from ferrule.design.records import Data, RecordReader
from ferrule.knowledge.documents import locate
from ferrule.knowledge.model import Definition, Input, Rule, Shape, Slot, ValueType
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.tables import Table
from ferrule.language.undecided import Missing, Undecided
from ferrule.problems import InputError, Location, Problem, bad_input
from ferrule.text import Text, with_suggestion

_UNKNOWN_NAME = Text("Nom inconnu pour cette règle.", "Unknown name for this rule.")
_STEP = re.compile(r"(\w*)(?:\[([0-9]{1,3})\])?")


def find_rule(rule_id: str, rules: Mapping[str, Rule]) -> Rule:
    if rule_id not in rules:
        message = Text("Règle inconnue « {name} ».", "Unknown rule '{name}'.").fill(name=rule_id)
        raise bad_input(with_suggestion(message, rule_id, rules))
    return rules[rule_id]


def definition_in(shape: Shape, rule: Rule) -> tuple[Slot, Definition] | None:
    slot = shape.slots.get(rule.fields.get("defines", {}).get("name"))
    return next(((slot, one) for one in slot.definitions if one.rule is rule), None) if slot else None


def evaluate_rule(rulebook: Rulebook, rule: Rule, given: Mapping[str, Any], at: str | None = None) -> Result:
    """At the first place of the rule where all the given values make sense; `at` narrows the choice."""
    if rule.kind == "table":
        return _read_row(rulebook, rule, given)
    steps = [match for step in (at or "").split(".") if step and (match := _STEP.fullmatch(step))]
    numbers = {step[1]: int(step[2]) for step in steps if step[2]}
    places: list[str] = []
    attempts: list[list[Problem]] = []
    for root in rulebook.holders(rule):
        for path, shape in root.walk((root.name,)):
            if not definition_in(shape, rule) and not any(check.rule is rule for check in shape.checks):
                continue
            places.append(".".join(path))
            if not at or (steps and all(step[1] in path for step in steps)):
                bench = _bench(rulebook, rule, root, path[1:], numbers, given)
                if not bench.problems:
                    result = result_at(bench.node, rule, presume=True)
                    return dataclasses.replace(result, _steps=_steps(bench.node, rule))
                attempts.append(bench.problems)
    if not attempts:
        message = Text("La règle ne s'applique pas en « {at} ».", "The rule does not apply at '{at}'.").fill(at=at)
        raise bad_input(with_suggestion(message, at or "", places))
    fewest = min(attempts, key=len)
    raise InputError(fewest)


def result_at(node: Node, rule: Rule, presume: bool = False) -> Result:
    """The result of any rule at a node that it is for. A quantity that could be computed has the status `pass`."""
    if rule.kind != "quantity":
        return result_of(node, next(check for check in node.shape.checks if check.rule is rule), presume)
    found = definition_in(node.shape, rule)
    assert found is not None
    slot, definition = found
    applies = applicability(node, rule, [definition.applies] if definition.applies else [], presume)
    value = node.value_of(definition) if applies is True else applies
    where = {"at": node.path or None, "_place": node.title, **node.marks.take()}
    if isinstance(value, Undecided) or applies is False:
        return make_result(rule, value if isinstance(value, Undecided) else "not_applicable", **where)
    return make_result(rule, "pass", _value=Reading(value, slot.type), **where)


def _steps(node: Node, rule: Rule) -> dict[str, Reading]:
    keys = {name: rule.key_of(name) for name in rule.fields.get("let", ())}
    readings = {name: Reading(node.get(key), node.shape.slots[key].type) for name, key in keys.items()}
    return {name: reading for name, reading in readings.items() if isinstance(reading.raw, float | bool | str)}


def _bench(
    rulebook: Rulebook,
    rule: Rule,
    root: Shape,
    path: tuple[str, ...],
    numbers: dict[str, int],
    given: Mapping[str, Any],
) -> "_Bench":
    """A name that is both a `let` and an input means the input, if the rule would ask for it or assume it."""
    lets, asked = given.keys() & rule.fields.get("let", {}).keys(), set[str]()
    if twofold := lets and {name for _, shape in root.walk() for name in lets if name in shape.inputs}:
        others = {name: value for name, value in given.items() if name not in twofold}
        if not (trial := _Bench(rulebook, rule, root, path, numbers, others)).problems:
            result = result_at(trial.node, rule, presume=True)
            asked = {key.rpartition(".")[2] for key in (*result.missing, *(one.key for one in result.assumptions))}
    return _Bench(rulebook, rule, root, path, numbers, given, asked)


class _Bench:
    """The node at `path` in an element that holds nothing but the given values. No `let` hides the `inputs`."""

    def __init__(
        self,
        rulebook: Rulebook,
        rule: Rule,
        root: Shape,
        path: tuple[str, ...],
        numbers: dict[str, int],
        given: Mapping[str, Any],
        inputs: Collection[str] = (),
    ) -> None:
        self._keys = {name: name if name in inputs else rule.key_of(name).rstrip("!") for name in given}
        self.problems: list[Problem] = []
        self._reader = RecordReader(self.problems, rule.id, decimal_marks(dict(given)))
        chain = [root]
        for name in path:
            chain.append(chain[-1].children[name])
        others = [name for name in given if not _is_element_input(self._keys[name], chain)]
        data = self._reader.read(given, root, skipped=others)
        self._open(data, chain, numbers)
        data = self._reader.complete(data, {}, root, locate(given))
        turned = Node.for_element(root, data, rulebook)
        # Values that do not tell which way round they go are taken as they are named.
        self.node = turned if turned.swapped else Node(root, data, rulebook)
        for name in path:
            child = self.node.get(name)
            if isinstance(child, list) and 0 < numbers.get(name, 1) <= len(child):
                child = child[numbers.get(name, 1) - 1]
            if not isinstance(child, Node):
                self._reader.report(
                    Text("Cet emplacement n'existe pas.", "There is no such place."), locate(given), name
                )
                return
            self.node = child
        for name in others:
            self._override(name, given[name], locate(given, name))

    @staticmethod
    def _open(data: Data | None, chain: list[Shape], numbers: dict[str, int]) -> None:
        """Make the records and lists on the way exist."""
        for outer, inner in itertools.pairwise(chain):
            if (declared := outer.slots[inner.name].input) is not None and data is not None:
                number = numbers.get(inner.name, 1)
                blanks: list[Data] = [{} for _ in range(max(number, declared.min_items))]
                value = data.setdefault(declared.key, blanks if declared.is_list else {})
                data = next(iter(value[number - 1 :]), None) if isinstance(value, list) else value

    def _override(self, name: str, raw: Any, location: Location) -> None:
        """`span_x.d` names a value of a place."""
        *through, key = name.split(".")
        node, key = self.node, key if through else self._keys[name]
        for step in through:
            owner = node.owner(step)
            if step not in owner.shape.slots or owner.shape.slots[step].place is None:
                key = name
                break
            node = owner.get(step)
        owner = node.owner(key)
        slot = owner.shape.slots.get(key)
        if slot is None or (slot.type.form == "nested" and slot.input is None) or slot.link:
            self._reader.report(with_suggestion(_UNKNOWN_NAME, name, _names(self.node)), location, name)
            return
        declared = slot.input or Input(key, Text.plain(key), slot.type, sign="any")
        if raw is not None and (value := self._reader.value(raw, declared, name, location)) is not None:
            owner.overrides[key] = owner.nested(declared, value) if declared.shape else value


def _is_element_input(key: str, chain: list[Shape]) -> bool:
    """A name goes to the element, unless the rule keeps it to itself or a record on the way takes it."""
    nearest = next((shape for shape in reversed(chain) if key in shape.inputs and key in shape.slots), chain[0])
    inherited = key in nearest.inputs and nearest.inputs[key].inherited
    return key in chain[0].inputs and (nearest is chain[0] or inherited)


def _names(node: Node | None) -> list[str]:
    if node is None:
        return []
    return [slot.name for slot in node.shape.slots.values() if slot.name.isidentifier() and not slot.link] + _names(
        node.parent
    )


def column_type(rulebook: Rulebook, table: Table, name: str) -> ValueType:
    unit, category = table.columns[name]
    return ValueType("number" if unit else "word", unit, rulebook.categories.get(category or ""))


def _read_row(rulebook: Rulebook, rule: Rule, given: Mapping[str, Any]) -> Result:
    """The cells of a table for the given axes. The first is the result's value."""
    table, problems = rulebook.tables[rule.fields["table"]["name"]], list[Problem]()
    inputs = {
        axis: Input(axis, Text.plain(axis), column_type(rulebook, table, axis), sign="any") for axis in table.axes
    }
    data = RecordReader(problems, rule.id, set()).read(given, Shape(rule.id, rule.title, (), inputs=inputs))
    if problems:
        raise InputError(problems)
    arguments = tuple(data.get(axis, Undecided([Missing(axis, Text.plain(axis))])) for axis in table.axes)
    numbers_only = "linear" in table.axes.values()
    names = [
        name for name, column in table.columns.items() if name not in table.axes and (column.unit or not numbers_only)
    ]
    names = [name for name in names if not name.endswith(("_fr", "_en", "_aliases"))] or list(table.axes)
    cells = {name: Reading(table.read(name, arguments, []), column_type(rulebook, table, name)) for name in names}
    known = {name: cell for name, cell in cells.items() if not isinstance(cell.raw, Undecided)}
    if not known:
        return make_result(rule, cells[names[0]].raw, at=None)
    return make_result(rule, "pass", at=None, _value=known.get(names[0]), _steps=known)
