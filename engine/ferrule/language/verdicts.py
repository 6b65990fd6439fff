"""The outcome of a check's condition: whether it holds, and the comparison that governs it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ferrule.language.runtime import NUMBERS, Function, compare
from ferrule.language.undecided import Undecided, undecided_among


class Outcome(NamedTuple):
    """`comparison` numbers the governing comparison within its formula; it is None for a plain yes or no.

    A failure may leave another part of its condition `unsettled`.
    """

    holds: bool
    utilisation: float | None = None
    value: Any = None
    operator: str | None = None
    limit: Any = None
    comparison: int | None = None
    unsettled: Undecided | None = None


def measured(comparison: int, value: Any, operator: str, limit: Any, ranks: Sequence[str] = ()) -> Outcome | Undecided:
    holds = compare(value, operator, limit, ranks)
    if isinstance(holds, Undecided):
        return holds
    utilisation = None
    if isinstance(value, NUMBERS) and operator not in ("==", "!="):
        demand, capacity = (value, limit) if operator[0] == "<" else (limit, value)
        if capacity > 0 and demand < capacity * 1e15:
            utilisation = max(0.0, demand / capacity)
            if holds:
                utilisation = min(utilisation, 1.0)
    return Outcome(holds, utilisation, value, operator, limit, comparison)


def stated(holds: bool | Undecided) -> Outcome | Undecided:
    return holds if isinstance(holds, Undecided) else Outcome(holds)


def _severity(outcome: Outcome) -> tuple[bool, float]:
    if outcome.utilisation is not None:
        return True, outcome.utilisation
    return outcome.comparison is not None, 0.0


def all_parts(*parts: Outcome | Undecided) -> Outcome | Undecided:
    """`a and b`: the worst failure, even beside an undecided part; otherwise the part nearest its limit."""
    known = [part for part in parts if isinstance(part, Outcome)]
    if failed := [part for part in known if not part.holds]:
        unsettled = undecided_among([*parts, *(part.unsettled for part in failed)])
        return max(failed, key=_severity)._replace(unsettled=unsettled)
    unknown = undecided_among(parts)
    return max(known, key=_severity) if unknown is None else unknown


def any_part(*parts: Function) -> Outcome | Undecided:
    """`a or b`: the first part that holds; otherwise the nearest miss."""
    tried = []
    for part in parts:
        outcome = part()
        if isinstance(outcome, Outcome) and outcome.holds:
            return outcome
        tried.append(outcome)
    if (unknown := undecided_among(tried)) is not None:
        return unknown
    nearest: Outcome = min(
        tried, key=lambda miss: (miss.utilisation is None, miss.comparison is None, miss.utilisation or 0)
    )
    return nearest


FUNCTIONS: dict[str, Function] = {f.__name__: f for f in (measured, stated, all_parts, any_part)}
