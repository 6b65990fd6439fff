"""For each failed check, the value that each design variable must reach to meet it, all else unchanged."""

import ast
import math
from collections.abc import Iterator, Sequence
from typing import Any, Literal

from ferrule.audit.advice.moves import Handle
from ferrule.audit.advice.results import Bound
from ferrule.audit.advice.trial import Site, TracedNode, Trial, Variable
from ferrule.audit.nodes import Node
from ferrule.audit.results import Reading
from ferrule.design.reader import Element
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.formula import Formula
from ferrule.language.runtime import TOLERANCE
from ferrule.language.solving import UNKNOWN, NoClosedFormError, Tree, solutions, unfold, value_at
from ferrule.language.syntax import parse
from ferrule.language.verdicts import Outcome
from ferrule.text import Text, joined
from ferrule.units.unit import Unit

# A numerical search goes no further than this many times the present value, or as many times less.
_FACTORS = (1.1, 1.3, 1.6, 2.0, 3.0, 5.0, 10.0)
_DIGITS = 4


def bounds_of(
    element: Element, rulebook: Rulebook, stages: tuple[str, ...], handles: Sequence[Handle]
) -> Iterator[Bound]:
    """A bound beyond the reach of its lever is given only for a check that has no other."""
    trial = Trial(element.shape, element.data, rulebook)
    ladders = (handle for handle in reversed(handles) if handle.lever.step and handle.moves)
    reach = {handle.keys[0]: handle.moves[-1].data[handle.keys[0]] for handle in ladders}
    stale = {handle.keys[0]: handle.loads + handle.stale for handle in reversed(handles)}
    for site, node, check, _ in list(trial.requirements(stages)):
        outcome, bits = trial.judged(site)
        if not isinstance(outcome, Outcome) or outcome.holds:
            continue
        bounds = []
        for variable, (bit, owner) in list(trial.tracker.variables.items()):
            if bits & bit and (found := _Solver(trial, site, variable, owner).bound(outcome)):
                slot = owner.shape.slots[variable[1]]
                name = slot.input.key if slot.input else variable[1]
                name = owner.record.swapped.get(name, name)
                holder = _holder(owner if slot.input is None else owner.record)
                bound = Bound(
                    rule=check.rule.id,
                    at=node.path or None,
                    variable=f"{holder}.{name}".lstrip("."),
                    operator=">=" if found[0] > 0 else "<=",
                    method=found[2],
                    stale=stale.get(holder.partition(".")[0]) or stale.get(name, ()),
                    _label=_label(name, holder, owner),
                    _limit=Reading(found[1], slot.type),
                )
                bounds.append(bound)
        yield from [
            one for one in bounds if one._limit.raw <= reach.get(one.variable, math.inf) * (1 + TOLERANCE)
        ] or bounds


def _holder(node: Node) -> str:
    """The path of a node, from the key that the user wrote."""
    first, dot, rest = node.path.partition(".")
    while node.parent is not None:
        node = node.parent
    return node.swapped.get(first, first) + dot + rest


def _label(name: str, holder: str, owner: Node) -> Text:
    """`A (bottom, main direction)`"""
    if not holder:
        return Text.plain(name)
    key = next((part for part in reversed(holder.split(".")) if part in _keys_above(owner)), holder)
    where: list[Text | str] = [key]
    if len(owner.siblings) > 1 and key != holder:
        where.append(joined(" ", (owner.shape.title, str(owner.siblings.index(owner) + 1))))
    elif owner.record is not owner and owner.record.parent:
        where.append(owner.shape.title)
    return joined("", (name, " (", joined(", ", where), ")"))


def _keys_above(node: Node) -> set[str]:
    return _keys_above(node.parent) if node.parent else set(node.shape.inputs)


class _Solver:
    """One check against one variable. Whatever the method, the evaluator confirms the bound as it is printed."""

    def __init__(self, trial: Trial, site: Site, variable: Variable, owner: Node) -> None:
        self._trial, self._site, self._variable, self._owner = trial, site, variable, owner
        self._bit = trial.tracker.variables[variable][0]

    def bound(self, outcome: Outcome) -> tuple[int, float, Literal["closed_form", "numerical"]] | None:
        """The way to go, the value to reach and how it was found."""
        name = self._variable[1]
        present, unit = self._owner.get(name), self._owner.shape.slots[name].type.unit
        if not isinstance(present, float) or unit is None:
            return None
        way = self._owner.shape.variables[name]
        try:
            if outcome.value == present and isinstance(outcome.limit, float) and outcome.operator:
                way = 1 if outcome.operator[0] == ">" else -1
                if outcome.limit > 0 and self._is_edge(value := _rounded(outcome.limit, way, unit), way, unit):
                    return way, value, "closed_form"
            if (span := self._bracket(present, way)) is None:
                return None
            self._trial.override(self._variable, None)
            for root in sorted(self._roots(outcome), key=lambda root: abs(root - present)):
                if min(span) <= root <= max(span) and self._is_edge(value := _rounded(root, way, unit), way, unit):
                    return way, value, "closed_form"
            value = self._bisected(*span, way, unit)
            return (way, value, "numerical") if self._holds(value) else None
        finally:
            self._trial.override(self._variable, None)

    def _holds(self, value: float) -> bool:
        self._trial.override(self._variable, value)
        outcome = self._trial.judged(self._site)[0]
        return isinstance(outcome, Outcome) and outcome.holds

    def _is_edge(self, value: float, way: int, unit: Unit) -> bool:
        return self._holds(value) and not self._holds(value - way * _last_digit(value, unit))

    def _bracket(self, present: float, way: int) -> tuple[float, float] | None:
        """A value that fails, and one that passes."""
        failing = present
        for value in (present * factor**way for factor in _FACTORS if present > 0):
            if self._holds(value):
                return failing, value
            failing = value
        return None

    def _bisected(self, failing: float, passing: float, way: int, unit: Unit) -> float:
        while abs(passing - failing) > _last_digit(min(passing, failing), unit):
            middle = (failing + passing) / 2
            failing, passing = (failing, middle) if self._holds(middle) else (middle, passing)
        nearer = _rounded(failing, way, unit)
        return nearer if self._holds(nearer) else _rounded(passing, way, unit)

    def _roots(self, outcome: Outcome) -> list[float]:
        """Where the two sides of the failed comparison meet, if they unfold into plain arithmetic."""
        node = self._trial.node(self._site.steps)[0]
        formula = node.shape.checks[self._site.number].formula if node else None
        if node is None or formula is None:
            return []
        spans = {(term.start, term.end) for term in formula.terms if term.comparison == outcome.comparison}
        for part in ast.walk(parse(formula.text)):
            if isinstance(part, ast.Compare) and len(part.ops) == 1 and _span(part.left) in spans:
                try:
                    return solutions(*(self._tree(side, formula, node) for side in (part.left, *part.comparators)))
                except (NoClosedFormError, ArithmeticError):
                    break
        return []

    def _tree(self, part: ast.expr, formula: Formula, node: TracedNode) -> Tree:
        return unfold(part, formula.text, lambda other: self._leaf(other, formula, node))

    def _leaf(self, part: ast.expr, formula: Formula, node: TracedNode) -> Tree:
        """Follows the branch or the term of a min or max that holds now; a root in another one is not confirmed."""
        span = _span(part)
        for branch in (one for one in formula.branches if (one.start, one.end) == span):
            if isinstance(part, ast.IfExp) and (side := branch.side_taken(node)):
                return self._tree(part.body if side == branch.body else part.orelse, formula, node)
        for reference in (one for one in formula.references if (one.start, one.end) == span):
            holder: Any = node
            for key in reference.keys[:-1]:
                holder = holder.get(key) if isinstance(holder, Node) else None
            if isinstance(holder, TracedNode):
                return self._name(holder, reference.keys[-1])
        if isinstance(part, ast.Name) and part.id == "pi":
            return math.pi
        for term in (one for one in formula.terms if (one.start, one.end) == span):
            node.marks.current = 0
            if isinstance(value := term.value(node), float) and not node.marks.current & self._bit:
                return value
        if isinstance(part, ast.Call) and isinstance(part.func, ast.Name) and part.func.id in ("min", "max"):
            terms = [self._tree(argument, formula, node) for argument in part.args]
            present = self._owner.get(self._variable[1])
            return (min if part.func.id == "min" else max)(terms, key=lambda term: value_at(term, present))
        raise NoClosedFormError

    def _name(self, node: TracedNode, key: str) -> Tree:
        value, bits = node.read(key)
        owner = node.owner(key)
        if (owner.path, key.rstrip("!")) == self._variable:
            return UNKNOWN
        if isinstance(value, float) and not bits & self._bit:
            return value
        slot = owner.shape.slots[key]
        if isinstance(owner, TracedNode) and not (slot.input and slot.input.key in owner.data):
            for definition in slot.definitions:
                if definition.applies is None or owner.run(definition.applies) is True:
                    return self._tree(parse(definition.formula.text), definition.formula, owner)
        if isinstance(value, float):
            return value
        raise NoClosedFormError


def _span(part: ast.expr) -> tuple[int, int]:
    return part.col_offset, part.end_col_offset or 0


def _last_digit(value: float, unit: Unit) -> float:
    return unit.to_si(f"1e{math.floor(math.log10(unit.from_si(value))) - _DIGITS + 1}")


def _rounded(value: float, way: int, unit: Unit) -> float:
    """To the safe side."""
    digit = _last_digit(value, unit)
    return way * math.ceil(way * value / digit - 1e-7) * digit
