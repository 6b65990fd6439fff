"""What compiled formulas call: comparisons with the one tolerance, three-valued logic, functions and loops.

Numbers are SI floats. Any argument may be Undecided. A mathematical impossibility raises ArithmeticError or ValueError,
which the evaluator turns into `out_of_scope`.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

from ferrule.language.undecided import Undecided, undecided_among

TOLERANCE = 1e-9
_BISECTIONS = 100
_ACCEPTED_SIGNS = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}

Function = Callable[..., Any]


class Several:
    """What stands in for a float when many elements are audited at once: see `lanes`."""

    __slots__ = ()

    def apply(self, function: Function, arguments: Sequence[Any]) -> Any:
        raise NotImplementedError


NUMBERS: tuple[type[Any], ...] = (float, Several)


def is_finite(number: float) -> bool:
    return abs(number) < math.inf


def finite(number: float) -> float:
    if not is_finite(number):
        raise OverflowError
    return number


def order(left: float, right: float) -> int:
    """-1, 0 or 1. Every comparison, branch and table bound goes through here."""
    gap = finite(left - right)
    if (size := abs(gap)) <= TOLERANCE * abs(left) or size <= TOLERANCE * abs(right):
        return 0
    return 1 if gap > 0 else -1


def compare(left: Any, operator: str, right: Any, ranks: Sequence[str] = ()) -> bool | Undecided:
    """Compare numbers, booleans or categories; `ranks` lists the values of an ordered category."""
    if type(left) is Undecided:
        return left.merge(right)
    if type(right) is Undecided:
        return right
    if isinstance(left, NUMBERS):
        sign = order(left, right)
    else:
        sign = order(ranks.index(left), ranks.index(right)) if ranks else int(left != right)
    return sign in _ACCEPTED_SIGNS[operator]


def both(left: Any, right: Any) -> Any:
    """`left and right`, where left is not false."""
    return right if left is True or right is False else left.merge(right)


def either(left: Any, right: Any) -> Any:
    """`left or right`, where left is not true."""
    return right if left is False or right is True else left.merge(right)


def negate(value: Any) -> Any:
    return value if type(value) is Undecided else not value


def member(record: Any, name: str) -> Any:
    return record if type(record) is Undecided else record.get(name)


def on_known(function: Function) -> Function:
    def call(*arguments: Any) -> Any:
        if (unknown := undecided_among(arguments)) is not None:
            return unknown
        for argument in arguments:
            if isinstance(argument, Several):
                return argument.apply(function, arguments)
        return function(*arguments)

    return call


def _rounded(direction: Callable[[float], int]) -> Function:
    return lambda x: float(round(x) if order(x, round(x)) == 0 else direction(x))


def _extreme(pick: Function) -> Function:
    return lambda values, ranks: pick(values, key=ranks.index) if ranks else pick(map(finite, values))


_NUMERIC: dict[str, Function] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan")},
    "ln": math.log,
    "abs": abs,
    "power": math.pow,
    "floor": _rounded(math.floor),
    "ceil": _rounded(math.ceil),
    "clamp": lambda x, low, high: min(max(finite(x), finite(low)), finite(high)),
    "count": lambda items: float(len(items)),
}
_total = on_known(lambda *values: math.fsum(values))
_REDUCERS: dict[str, Function] = {
    "min": _extreme(min),
    "max": _extreme(max),
    "sum": lambda values, _: _total(*values),
}


def select(items: Any, keep: Function) -> Any:
    """The items that meet a condition; undecided if the condition is undecided for one of them."""
    if type(items) is Undecided:
        return items
    kept = [keep(item) for item in items]
    unknown = undecided_among(kept)
    return [item for item, keeps in zip(items, kept, strict=True) if keeps] if unknown is None else unknown


def each(items: Any, body: Function) -> Any:
    return [items] if type(items) is Undecided else [body(item) for item in items]


def reduce(name: str, values: Sequence[Any], ranks: Sequence[str] = ()) -> Any:
    if name in ("all", "any"):
        decisive = name == "any"
        if any(value is decisive for value in values):
            return decisive
        unknown = undecided_among(values)
        return (not decisive) if unknown is None else unknown
    unknown = undecided_among(values)
    return _REDUCERS[name](values, ranks) if unknown is None else unknown


def worst(items: Any, body: Function) -> Any:
    """The largest value over a list. The item that gives it is named in every result that depends on it."""
    values = each(items, body)
    largest = reduce("max", values)
    if type(largest) is not Undecided and len(items) > 1:
        items[values.index(largest)].mark_as_governing()
    return largest


def root(function: Function, low: Any, high: Any) -> Any:
    """The zero of a function that changes sign between two bounds, by bisection."""
    at_low, at_high = function(low), function(high)
    if (unknown := undecided_among((low, high, at_low, at_high))) is not None:
        return unknown
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (finite(at_low) > 0) == (finite(at_high) > 0):
        raise ArithmeticError
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        value = function(middle)
        if type(value) is Undecided:
            return value
        if value == 0 or middle in (low, high):
            break
        low, high = (middle, high) if (value > 0) == (at_low > 0) else (low, middle)
    # A jump or a pole also changes sign.
    if not abs(value) <= 1e-6 * max(abs(at_low), abs(at_high)):
        raise ArithmeticError
    return middle


FUNCTIONS: dict[str, Function] = {
    **{name: on_known(function) for name, function in _NUMERIC.items()},
    **{f.__name__: f for f in (compare, both, either, negate, member, select, each, reduce, worst, root)},
}
