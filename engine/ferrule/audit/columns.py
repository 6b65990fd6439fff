"""What a name holds across the elements of a batch, and which of them a calculation is running for."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, TypeVar

import numpy as np

from ferrule.language.lanes import Array, Lanes, Split, agreed
from ferrule.language.undecided import Undecided

_MOST_SPLITS = 300
"""Past this, as in a bisection, each element has a path of its own."""
_NUMBER = object()
_Value = TypeVar("_Value")


class Selection:
    """`active` holds the positions of the elements that the running calculation is for."""

    def __init__(self, size: int) -> None:
        self.active = self.everyone = np.arange(size)

    def for_everyone(self, calculate: Callable[[], _Value]) -> list[tuple[Array, _Value]]:
        """Run a calculation once for each path through it. Gives the elements that take each, and its value."""
        outer, waiting, done, splits = self.active, [self.everyone], [], 0
        while waiting:
            self.active = active = waiting.pop()
            try:
                done.append((active, calculate()))
            except Split as split:
                splits += 1
                waiting += grouped(active, split.labels if splits <= _MOST_SPLITS else active)
        self.active = outer
        return done


def grouped(positions: Array, labels: Array) -> list[Array]:
    if labels.dtype == bool:
        return [positions[labels], positions[~labels]]
    order = np.argsort(labels, kind="stable")
    return np.split(positions[order], np.flatnonzero(np.diff(labels[order])) + 1)


def _identity(value: Any) -> Hashable:
    if type(value) is Undecided:
        return value.missing, value.reasons
    return tuple(value) if type(value) is list else value


class Column:
    """Each element has one of a few `kinds`: a value with its marks, or marks alone for a number of its own."""

    __slots__ = ("_kinds", "_labels", "_numbers")

    def __init__(self, kinds: list[tuple[Any, int]], labels: Array | None, numbers: Array | None) -> None:
        self._kinds, self._labels, self._numbers = kinds, labels if len(kinds) > 1 else None, numbers

    @classmethod
    def of_inputs(cls, values: Sequence[Any]) -> "Column":
        distinct = set(values)
        if len(distinct) == 1:
            return cls([(values[0], 0)], None, None)
        if set(map(type, distinct)) == {float}:
            return cls([(_NUMBER, 0)], None, np.array(values))
        labels = {value: label for label, value in enumerate(dict.fromkeys(values))}
        return cls([(value, 0) for value in labels], np.array([labels[value] for value in values]), None)

    @classmethod
    def of_paths(cls, paths: list[tuple[Array, tuple[Any, int]]], size: int) -> "Column":
        if len(paths) == 1:
            value, marks = paths[0][1]
            return (
                cls([(_NUMBER, marks)], None, value.array)
                if type(value) is Lanes
                else cls([(value, marks)], None, None)
            )
        kinds: dict[Hashable, tuple[int, tuple[Any, int]]] = {}
        labels, numbers = np.empty(size, np.int32), None
        for positions, (value, marks) in paths:
            if type(value) in (Lanes, float):
                numbers = np.empty(size) if numbers is None else numbers
                numbers[positions], value = value.array if type(value) is Lanes else value, _NUMBER
            labels[positions] = kinds.setdefault((_identity(value), marks), (len(kinds), (value, marks)))[0]
        return cls([kind for _, kind in kinds.values()], labels, numbers)

    def read(self, selection: Selection) -> tuple[Any, int]:
        """The value and the marks of the active elements. Raises Split unless they are of one kind."""
        active = selection.active
        value, marks = kind = self._kinds[0 if self._labels is None else agreed(self._labels[active])]
        if value is not _NUMBER:
            return kind
        assert self._numbers is not None
        if len(active) == 1:
            return self._numbers.item(active.item()), marks
        return Lanes(self._numbers if active is selection.everyone else self._numbers[active]), marks
