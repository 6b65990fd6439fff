"""Read a table by key, by step or by linear interpolation. A table is never extrapolated."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ferrule.language.runtime import order
from ferrule.language.undecided import Undecided, out_of_scope, undecided_among
from ferrule.text import Text, joined
from ferrule.units.display import show_quantity
from ferrule.units.unit import Unit

Cell = float | str | None
Row = dict[str, Cell]
UNBOUNDED = float("inf")


class Column(NamedTuple):
    """A column holds numbers in a `unit`, values of a `category`, or plain text."""

    unit: Unit | None = None
    category: str | None = None


@dataclass(frozen=True)
class Table:
    """`axes` says how each argument finds its rows: `key`, `up`, `down` or `linear`."""

    rule_id: str
    axes: dict[str, str]
    columns: dict[str, Column]
    rows: list[Row]

    def read(self, column: str, arguments: tuple[Any, ...], used: list[Row]) -> Any:
        """One cell, or an interpolation between cells. The rows read are added to `used`."""
        if (unknown := undecided_among(arguments)) is not None:
            return unknown
        return self._read(self.rows, column, list(zip(self.axes, arguments, strict=True)), used)

    def show(self, column: str, cell: Cell, digits: int = 6) -> Text:
        unit = self.columns[column].unit
        if isinstance(cell, float) and unit is not None:
            return Text.plain("∞") if cell == UNBOUNDED else show_quantity(cell, unit, digits)
        return Text.plain("" if cell is None else str(cell))

    def _read(self, rows: list[Row], column: str, wanted: list[tuple[str, Any]], used: list[Row]) -> Any:
        if not wanted:
            used.append(rows[0])
            return self._empty_cell(rows[0], column) if rows[0][column] is None else rows[0][column]
        (axis, argument), rest = wanted[0], wanted[1:]
        stops = _stops(self.axes[axis], list(dict.fromkeys(row[axis] for row in rows)), argument)
        if not stops:
            message = Text("{axis} = {value} est hors du tableau {table}", "{axis} = {value} is outside table {table}")
            return out_of_scope(message.fill(axis=axis, value=self.show(axis, argument, 10), table=self.rule_id))
        cells = [self._read([row for row in rows if row[axis] == stop], column, rest, used) for stop in stops]
        if len(stops) == 1:
            return cells[0]
        return cells[0] + (cells[1] - cells[0]) * ((argument - stops[0]) / (stops[1] - stops[0]))

    def _empty_cell(self, row: Row, column: str) -> Undecided:
        where = joined(", ", (joined(" = ", (axis, self.show(axis, row[axis]))) for axis in self.axes))
        message = Text(
            "le tableau {table} ne donne pas {column} pour {where}", "table {table} gives no {column} for {where}"
        )
        return out_of_scope(message.fill(table=self.rule_id, column=column, where=where))


def _stops(mode: str, stops: list[Any], argument: Any) -> list[Any]:
    """The one or two values of an axis that answer for an argument; none when it lies outside."""
    if isinstance(argument, str):
        return [argument] if argument in stops else []
    signs = [1 if stop == UNBOUNDED else order(stop, argument) for stop in stops]
    if 0 in signs:
        return [stops[signs.index(0)]]
    below, above = stops[: signs.count(-1)][-1:], stops[signs.count(-1) :][:1]
    return {"key": [], "up": above, "down": below, "linear": below + above if below and above else []}[mode]
