"""The value of whatever cannot be computed. It absorbs arithmetic, so it reaches every result that depends on it."""

from collections.abc import Iterable
from typing import NamedTuple, NoReturn

from ferrule.text import Text


class Undecided:
    """Inputs are `missing`, or limits of validity were crossed for these `reasons`, or both."""

    __slots__ = ("missing", "reasons")

    def __init__(self, missing: Iterable["Missing"] = (), reasons: Iterable[Text] = ()) -> None:
        self.missing = tuple(dict.fromkeys(missing))
        self.reasons = tuple(dict.fromkeys(reasons))

    def merge(self, other: object = None) -> "Undecided":
        if type(other) is not Undecided or other is self:
            return self
        return Undecided(self.missing + other.missing, self.reasons + other.reasons)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = __neg__ = merge

    def __bool__(self) -> NoReturn:
        raise TypeError("An undecided value is neither true nor false.")


class Missing(NamedTuple):
    """An input to give: its key in the design file, its title, and the keys that would do instead."""

    key: str
    title: Text
    alternatives: tuple[str, ...] = ()


def out_of_scope(reason: Text) -> Undecided:
    return Undecided(reasons=(reason,))


def undecided_among(values: Iterable[object]) -> Undecided | None:
    """All the undecided values as one, or None when every value is known."""
    found = None
    for value in values:
        if type(value) is Undecided:
            found = value if found is None else found.merge(value)
    return found
