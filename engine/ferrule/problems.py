"""What goes wrong in a design, in a pack or on the command line, and where."""

from collections.abc import Iterable
from typing import NamedTuple

from ferrule.text import Language, Text, printable


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class Cell(int):
    """A line number that is a spreadsheet's row, and that knows its column (from 0) and its sheet."""

    column: int
    sheet: str | None

    def __new__(cls, row: int, column: int = 0, sheet: str | None = None) -> "Cell":
        cell = super().__new__(cls, row)
        cell.column, cell.sheet = column, sheet
        return cell

    @property
    def reference(self) -> str:
        return f"{column_letters(self.column)}{int(self)}"

    def __str__(self) -> str:
        return f"{self.sheet}!{self.reference}" if self.sheet else self.reference

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other) if isinstance(other, Cell) else int(self) == other

    __hash__ = int.__hash__


class Location(NamedTuple):
    file: str | None = None
    line: int | None = None

    def describe(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


class Problem(NamedTuple):
    """One error. `subject` is the element or the rule at fault, and `key` the key within it."""

    message: Text
    file: str | None = None
    line: int | None = None
    subject: str | None = None
    key: str | None = None

    def describe(self, language: Language = "en") -> str:
        parts = (Location(self.file, self.line).describe(), self.subject, self.key, self.message.say(language))
        return printable(": ".join(part for part in parts if part))


class RefusalError(Exception):
    """A value or a formula is wrong. The caller knows its place, and turns it into a Problem."""

    def __init__(self, message: Text, **fields: object) -> None:
        self.message = message.fill(**fields) if fields else message
        super().__init__(self.message.en)


def _order(problem: Problem) -> tuple[str, str, int, int]:
    line = problem.line or 0
    sheet, column = (line.sheet or "", line.column) if isinstance(line, Cell) else ("", 0)
    return problem.file or "", sheet, int(line), column


class FerruleError(Exception):
    """Nothing was audited. `problems` holds every error found, in the order of the files."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=_order))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.describe() for problem in self.problems)


class InputError(FerruleError):
    """A design or an argument is wrong."""


class RulesError(FerruleError):
    """A pack of rules is wrong."""


class MisfitError(RulesError):
    """A user's pack is right for the types that it was written for, but one other type cannot run under it."""


def bad_input(message: Text) -> InputError:
    return InputError([Problem(message)])
