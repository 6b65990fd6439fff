"""What goes wrong in a design, in a pack or on the command line, and where."""

from collections.abc import Iterable
from typing import NamedTuple

from ferrule.text import Language, Text, printable


class Location(NamedTuple):
    file: str | None = None
    line: int | None = None


class Problem(NamedTuple):
    """One error. `subject` is the element or the rule at fault, and `key` the key within it."""

    message: Text
    file: str | None = None
    line: int | None = None
    subject: str | None = None
    key: str | None = None

    def describe(self, language: Language = "en") -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        parts = (place, self.subject, self.key, self.message.say(language))
        return printable(": ".join(part for part in parts if part))


class RefusalError(Exception):
    """A value or a formula is wrong. The caller knows its place, and turns it into a Problem."""

    def __init__(self, message: Text, **fields: object) -> None:
        self.message = message.fill(**fields) if fields else message
        super().__init__(self.message.en)


class FerruleError(Exception):
    """Nothing was audited. `problems` holds every error found, in the order of the files."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.file or "", p.line or 0)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.describe() for problem in self.problems)


class InputError(FerruleError):
    """A design or an argument is wrong."""


class RulesError(FerruleError):
    """A pack of rules is wrong."""


def bad_input(message: Text) -> InputError:
    return InputError([Problem(message)])
