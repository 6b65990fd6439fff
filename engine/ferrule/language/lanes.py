"""A number for each of several elements, which stands in for a float.

A question that the elements answer differently raises Split, and the calculation starts again for each answer. So the
code that reads these numbers is the code that reads floats, and takes one path at a time.
"""

import operator
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ferrule.language.runtime import Function, Several

Array = NDArray[Any]


class Split(Exception):
    """Elements with equal `labels` may go on together."""

    def __init__(self, labels: Array) -> None:
        self.labels = labels


def agreed(labels: Array) -> Any:
    """The one value of an array."""
    if (labels != labels[0]).any():
        raise Split(labels)
    return labels.item(0)


def _arithmetic(operation: Function, reflected: bool = False) -> Callable[["Lanes", Any], Any]:
    def compute(self: "Lanes", other: Any) -> Any:
        if not isinstance(other, Lanes | float | int):
            return NotImplemented
        left, right = (other, self) if reflected else (self, other)
        if operation is operator.truediv and right == 0:
            raise ZeroDivisionError
        return Lanes(operation(_array(left), _array(right)))

    return compute


def _question(operation: Function) -> Callable[["Lanes", Any], Any]:
    def ask(self: "Lanes", other: Any) -> Any:
        if not isinstance(other, Lanes | float | int):
            return NotImplemented
        answers = operation(self.array, _array(other))
        if 0 < (count := np.count_nonzero(answers)) < len(answers):
            raise Split(answers)
        return bool(count)

    return ask


def _array(number: Any) -> Any:
    return number.array if type(number) is Lanes else number


class Lanes(Several):
    """Its four operations round as those of floats do. Any other function is Python's own, applied to each number."""

    __slots__ = ("array",)

    def __init__(self, array: Array) -> None:
        self.array = array

    __add__, __radd__ = _arithmetic(operator.add), _arithmetic(operator.add, reflected=True)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, reflected=True)
    __mul__, __rmul__ = _arithmetic(operator.mul), _arithmetic(operator.mul, reflected=True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, reflected=True)
    __lt__, __le__, __gt__, __ge__ = map(_question, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__, __ne__ = _question(operator.eq), _question(operator.ne)

    def __neg__(self) -> "Lanes":
        return Lanes(-self.array)

    def __abs__(self) -> "Lanes":
        return Lanes(np.abs(self.array))

    def __bool__(self) -> bool:
        return bool(self != 0)

    def apply(self, function: Function, arguments: Sequence[Any]) -> "Lanes":
        size = len(self.array)
        columns = [one.array.tolist() if type(one) is Lanes else list(repeat(one, size)) for one in arguments]
        try:
            return Lanes(np.fromiter(map(function, *columns), float, size))
        except (ArithmeticError, ValueError):
            agreed(np.array([_is_defined(function, row) for row in zip(*columns, strict=True)]))
            raise


def _is_defined(function: Function, arguments: Sequence[float]) -> bool:
    try:
        function(*arguments)
    except (ArithmeticError, ValueError):
        return False
    return True
