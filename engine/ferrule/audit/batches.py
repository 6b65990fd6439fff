"""Run the evaluator once for many elements that give the same keys. It is the same evaluator, on Lanes for floats."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ferrule.audit.auditor import result_of, results_under
from ferrule.audit.columns import Column, Selection, grouped
from ferrule.audit.nodes import Node
from ferrule.audit.results import Result
from ferrule.design.reader import Element
from ferrule.design.records import Data
from ferrule.knowledge.model import Check
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.lanes import Array, Lanes, Split
from ferrule.language.tables import Row
from ferrule.language.undecided import Undecided, out_of_scope, undecided_among
from ferrule.language.verdicts import Outcome
from ferrule.text import Text

OWN_FIGURES = Text("hors du domaine de validité", "outside the range of validity")
"""Stands for a reason that quotes each element's own figures. Auditing the element alone gives its words."""


class Finding(NamedTuple):
    """What the elements at these `positions` of a batch got. The figures of `result` may be Lanes."""

    positions: Array
    result: Result


class Batch(NamedTuple):
    """`indexes` places its elements among those given. Each item of `checks` holds one finding for every element."""

    indexes: list[int]
    checks: list[list[Finding]]


def batches(elements: Sequence[Element], rulebook: Rulebook, stages: tuple[str, ...]) -> Iterator[Batch]:
    groups: dict[Hashable, list[int]] = {}
    inputs = []
    for index, element in enumerate(elements):
        data, turned = Node.oriented(element.shape, element.data, rulebook)
        inputs.append(data)
        groups.setdefault((element.shape, turned, _structure(data)), []).append(index)
    waiting = list(groups.values())
    while waiting:
        indexes = waiting.pop(0)
        first = elements[indexes[0]]
        root = _BatchNode.for_element(first.shape, first.data, rulebook)
        root.data = _Inputs([inputs[index] for index in indexes], Selection(len(indexes)))
        try:
            with np.errstate(all="ignore"):
                checks = _findings(root, stages)
        except Split as split:  # They do not even have the same checks.
            waiting += [part.tolist() for part in grouped(np.array(indexes), split.labels)]
        else:
            yield Batch(indexes, sorted(checks, key=lambda check: rulebook.ranks[check[0].result.rule]))
        root.forget()


def _structure(value: Any) -> Hashable:
    if type(value) is list:
        return tuple(map(_structure, value))
    return tuple([(key, _structure(one)) if type(one) in (dict, list) else key for key, one in value.items()])


def _findings(root: "_BatchNode", stages: tuple[str, ...]) -> list[list[Finding]]:
    selection = root.selection

    def run(node: Node, check: Check) -> list[Finding]:
        return [Finding(*path) for path in selection.for_everyone(lambda: result_of(node, check))]

    found = results_under(root, stages, run)
    return [one if isinstance(one, list) else [Finding(selection.everyone, one)] for one in found]


class _Inputs(dict[str, Any]):
    """The same record of each element."""

    def __init__(self, records: Sequence[Data], selection: Selection) -> None:
        self.selection = selection
        for key, first in records[0].items():
            values = [record[key] for record in records]
            if type(first) is list:
                self[key] = [_Inputs(items, selection) for items in zip(*values, strict=True)]
            else:
                self[key] = _Inputs(values, selection) if type(first) is dict else Column.of_inputs(values)

    def get(self, key: str, default: Any = None) -> Any:
        value = super().get(key, default)
        return value.read(self.selection)[0] if type(value) is Column else value


class _BatchNode(Node):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._columns: dict[str, Column] = {}
        self._family: list[_BatchNode] = self.parent._family if isinstance(self.parent, _BatchNode) else []
        self._family.append(self)

    @property
    def selection(self) -> Selection:
        assert isinstance(self.data, _Inputs)
        return self.data.selection

    def forget(self) -> None:
        """The nodes refer to one another, so their arrays would wait for the garbage collector."""
        for node in self._family:
            node._columns.clear()

    def get(self, key: str) -> Any:
        marks, selection = self.marks, self.selection
        if (column := self._columns.get(key)) is None:
            if (slot := self.shape.slots.get(key)) is None:
                return self.owner(key).get(key)

            def compute() -> tuple[Any, int]:
                marks.current = 0
                return self._compute(key, slot), marks.current

            outer = marks.current
            column = self._columns[key] = Column.of_paths(selection.for_everyone(compute), len(selection.everyone))
            marks.current = outer
        value, own = column.read(selection)
        marks.current |= own
        return value

    def read_table(self, name: str, column: str, *arguments: Any, used: list[Row] | None = None) -> Any:
        value = super().read_table(name, column, *arguments)
        is_outside = type(value) is Undecided and undecided_among(arguments) is None
        return out_of_scope(OWN_FIGURES) if is_outside and Lanes in map(type, arguments) else value

    def limit_crossed(self, check: Check, outcome: Outcome) -> Text:
        varies = Lanes in (type(outcome.value), type(outcome.limit))
        return OWN_FIGURES if varies else super().limit_crossed(check, outcome)
