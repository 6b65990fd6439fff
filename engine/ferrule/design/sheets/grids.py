"""The cells of a sheet, as text, whatever file they came from."""

from collections.abc import Iterable
from typing import NamedTuple

from ferrule.design.decimals import Stored
from ferrule.problems import Cell, Location, RefusalError
from ferrule.text import Text

MAX_ROWS = 500_000
MAX_CELLS = 25_000_000
NO_VALUE = "#NOVALUE!"
"""Stands for a formula whose result the file does not hold."""


class Grid(NamedTuple):
    """`rows` holds those that are not empty, by number. A CSV file has a `delimiter`, and a sheet a `name`."""

    file: str
    name: str | None
    rows: list[tuple[int, list[str]]]
    delimiter: str | None = None

    def at(self, row: int, column: int) -> Location:
        return Location(self.file, Cell(row, column, self.name))


def stored_number(number: float, percent: bool = False) -> Stored:
    """To the 15 digits that a spreadsheet shows. 2 % is stored as 0.02."""
    return Stored(f"{number * 100:.15g} %" if percent else f"{number:.15g}")


def require_size(rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        message = Text(
            "Trop grand : plus de 500 000 lignes dans une feuille, ou de 25 millions de cellules.",
            "Too large: more than 500,000 rows in a sheet, or 25 million cells.",
        )
        raise RefusalError(message)


def fill_merged(rows: list[list[str]], ranges: Iterable[tuple[int, int, int]]) -> None:
    """A cell merged downwards holds its value on each row. Each range is a column, a first row and a last."""
    for column, first, last in ranges:
        if first < len(rows) and column < len(rows[first]):
            for row in rows[first + 1 : last + 1]:
                row[column] = rows[first][column]
