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


@dataclass(frozen=True)
class Formula:
    text: str
    code: bytes
    references: tuple[Reference, ...]

    @cached_property
    def run(self) -> runtime.Function:
        """The function of one argument, the place where it is evaluated. `codegen` wrote it from a vetted tree."""
        function: runtime.Function = eval(marshal.loads(self.code), _GLOBALS)
        return function

    def with_values(self, shown: dict[Reference, str]) -> str:
        """The text as its author wrote it, with values in place of some names."""
        text = self.text
        for reference in sorted(shown, reverse=True):
            value = shown[reference]
            raised = text[reference.end :].lstrip().startswith("**") and " " in value
            text = (
                text[: reference.start] + (f"({value})" if raised or value[0] == "-" else value) + text[reference.end :]
            )
        return text
