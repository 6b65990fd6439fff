"""An element whose values can be changed, and that then computes again only what depends on them.

It steers a search, and gives no verdict: that is left to a full audit.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, cast

from ferrule.audit.marks import MarkKind, Marks
from ferrule.audit.nodes import Node
from ferrule.design.records import Data
from ferrule.knowledge.model import Check, Shape, Slot
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.undecided import Undecided
from ferrule.language.verdicts import Outcome

_COST_OF_COMPUTING = 10
Steps = tuple[str | int, ...]
Variable = tuple[str, str]
"""The path of a node, and one of its names."""


class Site(NamedTuple):
    """A check at a place: the steps to its node, and its number among the checks there."""

    steps: Steps
    number: int


class Tracker(Marks):
    """Its marks are bits that stand for the watched keys and the variables that a value has read.

    `work` counts the values that were read, and more for those that had to be computed.
    """

    def __init__(self, keys: Mapping[str, int], with_variables: bool) -> None:
        super().__init__()
        self.keys, self.with_variables = keys, with_variables
        self.variables: dict[Variable, tuple[int, Node]] = {}
        self.overrides: dict[Variable, float] = {}
        self.computed: dict[int, list[tuple[dict[str, Any], str]]] = {}
        self.work = 0

    def add(self, kind: MarkKind, what: object) -> None:
        """Assumptions and the like do not steer a search."""

    def forget(self, bits: int) -> None:
        for read in [read for read in self.computed if read & bits]:
            for memo, key in self.computed.pop(read):
                memo.pop(key, None)


class TracedNode(Node):
    marks: Tracker

    def get(self, key: str) -> Any:
        marks = self.marks
        marks.work += 1
        if (known := self._memo.get(key)) is None:
            return super().get(key)
        marks.current |= known[1]
        return known[0]

    def is_given(self, name: str) -> bool | Undecided:
        owner = cast(TracedNode, self.owner(name))
        owner._note(owner.shape.slots[name])
        return super().is_given(name)

    def read(self, key: str) -> tuple[Any, int]:
        """A value, and the bits of what it depends on."""
        self.marks.current = 0
        return self.get(key), self.marks.current

    def judged(self, number: int) -> tuple[Outcome | Undecided | bool, int]:
        """The outcome of a check, False if it does not apply, and the bits of what that depends on."""
        if (known := self._memo.get(key := f"?{number}")) is None:
            check, self.marks.current = self.shape.checks[number], 0
            applies = self.meets(check.conditions)
            known = self._memo[key] = (self.outcome(check) if applies is True else applies, self.marks.current)
            self._record(key)
        return known

    def _record(self, key: str) -> None:
        marks = self.marks
        marks.work += _COST_OF_COMPUTING
        if marks.current:
            marks.computed.setdefault(marks.current, []).append((self._memo, key))

    def _note(self, slot: Slot) -> None:
        if (declared := slot.input) and (self.record.parent is None or declared.inherited):
            self.marks.current |= self.marks.keys.get(self.record.swapped.get(declared.key, declared.key), 0)

    def _compute(self, key: str, slot: Slot) -> Any:
        value = super()._compute(key, slot)
        self._record(key)
        return value

    def _unguarded(self, key: str, slot: Slot) -> Any:
        marks = self.marks
        self._note(slot)
        if marks.with_variables and key in self.shape.variables:
            marks.current |= marks.variables.setdefault((self.path, key), (1 << len(marks.variables), self))[0]
            if (self.path, key) in marks.overrides:
                return marks.overrides[self.path, key]
        return super()._unguarded(key, slot)


class Trial:
    """Watches either `keys`, each with its bits, or the variables that the shapes declare."""

    def __init__(self, shape: Shape, data: Data, rulebook: Rulebook, keys: Mapping[str, int] | None = None) -> None:
        self._shape, self._rulebook = shape, rulebook
        self.tracker = Tracker(keys or {}, with_variables=keys is None)
        self.turning = 0
        """The bits of the keys that decide which way round the element is read."""
        if shape.swap and keys:
            probe = TracedNode(shape, data, rulebook)
            probe.marks = self.tracker
            probe.run(shape.swap.when)
            self.turning = self.tracker.current
        self.restart(data)

    def restart(self, data: Data) -> None:
        self.tracker.computed.clear()
        self._root = TracedNode.for_element(self._shape, dict(data), self._rulebook)
        self._root.marks = self.tracker

    def change(self, key: str, value: Any) -> None:
        """For a key that no list inherits. None leaves it out."""
        held = self._root.swapped.get(key, key)
        if value is None:
            self._root.data.pop(held, None)
        else:
            self._root.data[held] = value
        self.tracker.forget(self.tracker.keys[key])

    def override(self, variable: Variable, value: float | None) -> None:
        if value is None:
            self.tracker.overrides.pop(variable, None)
        else:
            self.tracker.overrides[variable] = value
        self.tracker.forget(self.tracker.variables[variable][0])

    def node(self, steps: Steps) -> tuple[TracedNode | None, int]:
        found: Any = self._root
        self.tracker.current = self.turning
        for step in steps:
            if isinstance(step, int):
                found = found[step] if isinstance(found, list) and step < len(found) else None
            else:
                found = found.get(step) if isinstance(found, Node) else None
        return found if isinstance(found, TracedNode) else None, self.tracker.current

    def judged(self, site: Site) -> tuple[Outcome | Undecided | bool, int]:
        node, bits = self.node(site.steps)
        outcome, read = node.judged(site.number) if node else (False, 0)
        return outcome, bits | read

    def requirements(
        self, stages: tuple[str, ...], strict: bool = False
    ) -> Iterator[tuple[Site, TracedNode, Check, int]]:
        """Each binding check, or each check if `strict`, with its node and the bits read on the way there."""
        pending: list[tuple[Steps, TracedNode, int]] = [((), self._root, self.turning)]
        for steps, node, bits in pending:
            for number, check in enumerate(node.shape.checks):
                if (strict or check.rule.force == "shall") and check.rule.stage in stages:
                    yield Site(steps, number), node, check, bits
            for name, shape in node.shape.children.items():
                declared = node.shape.slots[name].input
                if shape.clauses and (declared is None or declared.key in node.data):
                    value, read = node.read(name)
                    if isinstance(value, list):
                        pending += (((*steps, name, n), item, bits | read) for n, item in enumerate(value))
                    elif isinstance(value, TracedNode):
                        pending.append(((*steps, name), value, bits | read))
