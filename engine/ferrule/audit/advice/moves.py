"""The values that each lever of an element may take, best first, and what they weigh."""

import math
from collections.abc import Collection, Iterable, Iterator
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ferrule.audit.nodes import Node
from ferrule.design.reader import Element
from ferrule.design.records import Data, RecordReader
from ferrule.knowledge.model import Input, Lever, Measure, Shape
from ferrule.knowledge.rulebook import Rulebook
from ferrule.language.runtime import order
from ferrule.problems import Location, Problem, RulesError
from ferrule.units.unit import read_unit

_MOST_STEPS = 60


class Move(NamedTuple):
    """New values for some keys: as a design file takes them, and as they are read."""

    written: dict[str, str]
    data: Data


def _read(shape: Shape, written: dict[str, str]) -> Move:
    problems: list[Problem] = []
    data = RecordReader(problems, shape.name, set()).read(written, shape)
    if problems:
        raise RulesError(problem._replace(key=f"advice.{problem.key}") for problem in problems)
    return Move(written, data)


@lru_cache(maxsize=256)
def catalogue(shape: Shape, lever: Lever) -> list[Move]:
    """Raises RulesError for a choice that a design could not hold."""
    return [_read(shape, choice) for choice in lever.choices]


def changed(element: Element, changes: Data) -> Element | None:
    """The element as it would be read with these values written in it; None if it would be refused."""
    problems: list[Problem] = []
    own, shape = element.own | changes, element.shape
    data = RecordReader(problems, element.id, set()).complete(own, element.defaults, shape, Location())
    refused = problems or any(own.keys() & shape.inputs[key].excludes for key in changes)
    return None if refused else Element(element.id, shape, data, own, element.defaults)


def measured(measure: Measure | None, shape: Shape, data: Data, rulebook: Rulebook) -> float | None:
    value = measure and Node(shape, data, rulebook).run(measure.formula)
    return value if isinstance(value, float) else None


def steel_mass(shape: Shape, data: Data, rulebook: Rulebook, keys: Collection[str]) -> float | None:
    """The mass of the steel that these keys describe, and of what follows the sizes."""
    masses = {one.keys[0]: one.mass for one in shape.levers if one.mass and data.get(one.keys[0]) is not None}
    known = {key: measured(mass, shape, data, rulebook) for key, mass in masses.items()}
    if any(mass is None for key, mass in known.items() if key in keys):
        return None
    return math.fsum(mass for mass in known.values() if mass is not None)


def reweighed(element: Element, rulebook: Rulebook, loads: Iterable[str], changes: Data) -> Move:
    """These given loads with the own weight that the changes add, rounded up."""
    shape, written = element.shape, {}
    for key in loads:
        weight = shape.weights[key]
        after, before = (measured(weight, shape, data, rulebook) for data in (element.data | changes, element.data))
        if after is not None and before is not None and after > before:
            hundredths = math.ceil(100 * weight.unit.from_si(element.data[key] + after - before) - 1e-7)
            written[key] = f"{hundredths / 100:.12g} {weight.unit.text}"
    return _read(shape, written)


def is_kept(shape: Shape, key: str, keep: Collection[str]) -> bool:
    """Keeping a key also keeps its other forms: those that it excludes, and those that add a suffix to it."""
    return any(key == one or key.startswith(f"{one}_") or one in shape.inputs[key].excludes for one in keep)


def _given(shape: Shape, data: Data) -> Iterator[Input]:
    yield from (shape.inputs[key] for key, value in data.items() if value != [])
    yield from _given_in_lists(shape, data)


def _given_in_lists(shape: Shape, data: Data) -> Iterator[Input]:
    """What the cases or spans of an element give."""
    for key, value in data.items():
        declared = shape.inputs[key]
        if declared.shape and declared.is_list and any(one.inherited for one in declared.shape.inputs.values()):
            for item in value:
                yield from _given(declared.shape, item)


def _is_given_force(declared: Input) -> bool:
    """It takes the place of a value that the rules would compute."""
    return bool(declared.computed and declared.type.unit and declared.type.unit.text)


def _form(value: Any) -> frozenset[str]:
    """The keys at the heart of a record, which tell one way of writing it from another."""
    if isinstance(value, list):
        return _form(value[0]) if value else frozenset()
    if not isinstance(value, dict):
        return frozenset()
    return next((_form(part) for part in value.values() if isinstance(part, list | dict)), frozenset(value))


class Handle:
    """One lever, on one element."""

    def __init__(
        self, lever: Lever, element: Element, rulebook: Rulebook, stages: tuple[str, ...], keep: Collection[str]
    ) -> None:
        self.lever, self.keys, self._stages = lever, lever.keys, stages
        self._element, self._keep = element, keep
        self._shape, self._data, self._rulebook = element.shape, element.data, rulebook
        self._root = Node(element.shape, element.data, rulebook)

    @property
    def is_usable(self) -> bool:
        lever, data = self.lever, self._data
        needed = lever.keys[:1] if lever.choices else lever.keys
        rivals = {rival for key in lever.keys for rival in self._shape.inputs[key].excludes}
        if rivals & data.keys() or not (lever.adds or all(key in data for key in needed)):
            return False
        return lever.when is None or self._root.run(lever.when) is True

    @cached_property
    def loads(self) -> tuple[str, ...]:
        """The given loads that can take up the weight that this lever adds. That of a case or a span cannot."""
        if not self._weighs:
            return ()
        shape, element = self._shape, self._element
        fixed = {*self._keep, *(one.key for one in _given_in_lists(shape, element.defaults | element.own))}
        loads = (key for key in shape.weights if key in self._data and key not in fixed)
        return tuple(reweighed(element, self._rulebook, loads, self.moves[0].data).data)

    @cached_property
    def stale(self) -> tuple[str, ...]:
        """The given inputs that would not follow this lever. Forces follow the weight, hence the volume."""
        given = list(_given(self._shape, self._data))
        forces = (one.key for one in given if self._weighs and (_is_given_force(one) or one.key in self._shape.weights))
        parts = (f"{key}.{part}" for key, value in self._data.items() if isinstance(value, dict) for part in value)
        named = (
            key
            for key in (*(one.key for one in given), *parts)
            if any(fnmatchcase(key, pattern) for pattern in self.lever.outdates)
        )
        outdated = dict.fromkeys((*forces, *named))
        return tuple(key for key in outdated if self._is_read(key) and key not in self.keys + self.loads)

    @cached_property
    def _weighs(self) -> bool:
        return bool(self.lever.step and self.moves) and self._volume(self.moves[0].data) != self._volume({})

    @cached_property
    def moves(self) -> list[Move]:
        """A ladder rises. A catalogue gives what is written like the present value first, each from the lightest."""
        if not self.lever.choices:
            return [_read(self._shape, written) for written in self._rungs()]
        moves = sorted(catalogue(self._shape, self.lever), key=lambda move: (self._differs(move), self.mass(move)))
        return [trimmed for move in moves if (trimmed := self._news(move)).data]

    @cached_property
    def alike(self) -> int:
        """How many of the moves are written like the present value."""
        return sum(not self._differs(move) for move in self.moves)

    def lighter(self) -> list[int]:
        """The moves that are written like the present value, and weigh less."""
        present = self.mass(Move({}, {}))
        if self.keys[0] not in self._data or present == math.inf:
            return []
        return [number for number, move in enumerate(self.moves[: self.alike]) if self.mass(move) < present]

    def mass(self, move: Move) -> float:
        mass = measured(self.lever.mass, self._shape, self._data | move.data, self._rulebook)
        return math.inf if mass is None else float(f"{mass:.9g}")

    def _is_read(self, key: str) -> bool:
        return key not in self._shape.inputs or self._shape.first_stage.get(key) in self._stages

    def _volume(self, changes: Data) -> float | None:
        """With the changes handed down to the spans. Where it is not known, any change may move it."""
        element = changed(self._element, changes)
        volume = measured(self._shape.volume, self._shape, element.data, self._rulebook) if element else None
        return math.nan if volume is None else volume

    def _differs(self, move: Move) -> bool:
        form = _form(self._data.get(self.keys[0]))
        return bool(form) and self.keys[0] in move.data and _form(move.data[self.keys[0]]) != form

    def _news(self, move: Move) -> Move:
        """Without what the element has or assumes already."""
        inputs = self._shape.inputs
        keys = [key for key, value in move.data.items() if value != self._data.get(key, inputs[key].assumed)]
        return Move({key: move.written[key] for key in keys}, {key: move.data[key] for key in keys})

    def _rungs(self) -> Iterator[dict[str, str]]:
        up_to, key = self.lever.up_to, self.keys[0]
        if isinstance(up_to, str):
            category = self._shape.inputs[key].type.category
            values = list(category.labels) if category else []
            yield from ({key: value} for value in values[values.index(self._data[key]) + 1 : values.index(up_to) + 1])
        elif up_to and self.lever.step and isinstance(most := self._root.run(up_to), float):
            count, unit = self.lever.step.split()
            step = read_unit(unit).to_si(count)
            below = {key: math.floor(self._data[key] / step + 1e-9) for key in self.keys}
            for rung in range(1, _MOST_STEPS + 1):
                if order((below[key] + rung) * step, most) <= 0:
                    yield {key: f"{(steps + rung) * int(count)} {unit}" for key, steps in below.items()}
