"""A compiled formula, as it is cached and run."""

import marshal
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ferrule.language import runtime, verdicts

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
        try:
            holds = eval(f"lambda place: {self.test}", _GLOBALS)(place)
        except (ArithmeticError, ValueError):
            return None
        return self.body if holds is True else self.orelse if holds is False else None


@dataclass(frozen=True)
class Formula:
    """`references` and `branches` serve explanations alone."""

    text: str
    code: bytes
    references: tuple[Reference, ...]
    branches: tuple[Branch, ...]

    @cached_property
    def run(self) -> runtime.Function:
        """The function of one argument, the place where it is evaluated. `codegen` wrote it from a vetted tree."""
        function: runtime.Function = eval(marshal.loads(self.code), _GLOBALS)
        return function
