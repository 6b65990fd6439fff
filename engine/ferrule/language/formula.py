"""A compiled formula, as it is cached and run."""

import marshal
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ferrule.language import runtime, verdicts
from ferrule.units.unit import Unit

_GLOBALS = {"__builtins__": {}, **runtime.FUNCTIONS, **verdicts.FUNCTIONS}


class Reference(NamedTuple):
    """A name in the formula's text, such as `span_x.d`, and the keys that lead to its value."""

    start: int
    end: int
    keys: tuple[str, ...]


class Branch(NamedTuple):
    """`body if test else orelse`: where it stands in the text, the source of its test, and where each side stands."""

    start: int
    end: int
    test: str
    body: tuple[int, int]
    orelse: tuple[int, int]

    def side_taken(self, place: object) -> tuple[int, int] | None:
        holds = _evaluated(self.test, place)
        return self.body if holds is True else self.orelse if holds is False else None


class Term(NamedTuple):
    """A part of the text whose own value a report may show: a loop, a table's cell, a condition or one of its sides.

    A side gives the number of its `comparison`, which sets its unit.
    """

    start: int
    end: int
    source: str
    unit: Unit | None
    comparison: int | None

    def value(self, place: object) -> Any:
        return _evaluated(self.source, place)


@lru_cache(maxsize=4096)
def _function(source: str) -> runtime.Function:
    function: runtime.Function = eval(f"lambda place: {source}", _GLOBALS)
    return function


def _evaluated(source: str, place: object) -> Any:
    try:
        return _function(source)(place)
    except (ArithmeticError, ValueError):
        return None


@dataclass(frozen=True)
class Formula:
    """`references`, `branches` and `terms` serve explanations alone, as do the `categories` of its quoted words."""

    text: str
    code: bytes
    references: tuple[Reference, ...]
    branches: tuple[Branch, ...]
    terms: tuple[Term, ...]
    categories: tuple[tuple[int, str], ...]

    @cached_property
    def run(self) -> runtime.Function:
        """The function of one argument, the place where it is evaluated. `codegen` wrote it from a vetted tree."""
        function: runtime.Function = eval(marshal.loads(self.code), _GLOBALS)
        return function
