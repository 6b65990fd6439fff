"""Find the elements of a sheet: one a row under a header, or running downwards as label, value and unit."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ferrule.design.sheets.grids import Grid
from ferrule.design.sheets.headings import ID_HEADINGS, TYPE_HEADINGS, bare_unit, is_unit, plain, stem
from ferrule.problems import Location, Problem
from ferrule.text import Text

_SETTINGS = {"ferrule": "ferrule", "projet": "project", "project": "project"}
_SETTINGS |= dict.fromkeys(("rules", "regles", "reglement", "code"), "rules")
_UNIT_LABELS = ("unite", "unites", "unit", "units")
_VALUE_LABELS = ("valeur", "valeurs", "value", "values")
_RESULTS = ("resultat", "resultats", "result", "results")
_OPENING_ROWS = 60
_Line = tuple[int, list[str]]


class Field(NamedTuple):
    """A column, or a row of a downward sheet. It may have a label and a symbol. `number` is its column or its row."""

    names: tuple[str, ...]
    unit: str
    number: int
    location: Location


@dataclass
class Block:
    """Elements that share their fields. Each record is its row (or its column), and a cell for each field."""

    grid: Grid
    fields: list[Field]
    downwards: bool
    records: list[_Line] = field(default_factory=list)

    def at(self, record: int, index: int) -> Location:
        return self.grid.at(index, record) if self.downwards else self.grid.at(record, index)

    def position(self, headings: tuple[str, ...]) -> int | None:
        """Of the field that has the likeliest of these headings."""
        names = [[plain(name) for name in one.names] for one in self.fields]
        return next((n for heading in headings for n, own in enumerate(names) if heading in own), None)


@dataclass
class Layout:
    """`skipped` holds the rows that give no element and no input."""

    blocks: list[Block] = field(default_factory=list)
    skipped: list[tuple[str, Location]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def _filled(cells: list[str]) -> list[tuple[int, str]]:
    return [(column, cell) for column, cell in enumerate(cells) if cell]


def _setting(filled: list[tuple[int, str]]) -> str | None:
    return _SETTINGS.get(plain(filled[0][1])) if len(filled) <= 2 else None


def settings(grid: Grid) -> Iterator[tuple[str, str, Location]]:
    """The keys of a design file that the first rows state, each as a label and its value."""
    for row, cells in grid.rows[:_OPENING_ROWS]:
        if (key := _setting(filled := _filled(cells))) and len(filled) == 2:
            yield key, filled[1][1], grid.at(row, filled[1][0])


def find_layout(grid: Grid, is_input: Callable[[str], bool]) -> Layout:
    """`is_input` says whether a heading is that of some type's input."""
    finder = _Finder(grid, is_input)
    start = next((index for index, (_, cells) in enumerate(grid.rows) if finder.opens(cells)), len(grid.rows))
    is_header = start < len(grid.rows) and finder.is_header(grid.rows[start][1])
    if is_header:
        finder.preamble(grid.rows[:start])
        finder.across(grid.rows[start:])
    elif finder.has_labels():
        finder.downwards()
    elif line := next((line for line in grid.rows if finder.inputs_in(line[1]) > 2), None):
        finder.report(Text("Il faut une colonne « Repère ».", "An 'id' column is needed."), line[0], 0)
    return finder.layout


class _Finder:
    def __init__(self, grid: Grid, is_input: Callable[[str], bool]) -> None:
        self.layout = Layout()
        self._grid, self._is_input = grid, is_input

    def report(self, message: Text, row: int, column: int) -> None:
        self.layout.problems.append(Problem(message, *self._grid.at(row, column)))

    def inputs_in(self, cells: list[str]) -> int:
        return sum(map(self._is_input, set(filter(None, cells))))

    def is_header(self, cells: list[str]) -> bool:
        names = set(map(plain, cells))
        has_id, has_type = not names.isdisjoint(ID_HEADINGS), not names.isdisjoint(TYPE_HEADINGS)
        return (has_id and has_type) or ((has_id or has_type) and self.inputs_in(cells) > 1)

    def opens(self, cells: list[str]) -> bool:
        return len(_filled(cells)) > 1 and self.is_header(cells)

    def _aside(self, row: int, filled: list[tuple[int, str]]) -> None:
        """A label and its value outside the table would apply to nothing."""
        if len(filled) in (2, 3) and self._is_input(filled[0][1]) and not self._is_input(filled[1][1]):
            message = Text(
                "« {name} » est hors du tableau : faites-en une colonne.",
                "'{name}' is outside the table: make it a column.",
            )
            self.report(message.fill(name=filled[0][1]), row, filled[0][0])

    def preamble(self, lines: list[_Line]) -> None:
        for row, cells in lines:
            if not _setting(_filled(cells)):
                self._aside(row, _filled(cells))

    def across(self, lines: list[_Line]) -> None:
        block, header, roles = Block(self._grid, [], False), list[str](), list[int]()
        for row, cells in lines:
            if block.fields and not block.records and self._take_units(block, header, roles, cells):
                continue
            if not roles or (self._may_open(cells) and self.opens(cells)):
                fields = [Field((cell,), "", n, self._grid.at(row, n)) for n, cell in enumerate(cells)]
                self.layout.blocks.append(block := Block(self._grid, fields, False))
                header, roles = cells, [n for n in map(block.position, (ID_HEADINGS, TYPE_HEADINGS)) if n is not None]
            elif cells.count("") == len(cells) - 1 and (len(roles) > 1 or not self._has_role(cells, roles)):
                self._lone_cell(block, row, cells, roles)
            elif len(cells) > len(header) and (self._grid.delimiter == "," or any(cells[len(header) :])):
                message = Text(
                    "Plus de cellules que de titres. Un séparateur ou une virgule décimale sans guillemets ?",
                    "More cells than headings. A separator or a decimal comma without quotes?",
                )
                self.report(message, row, len(header))
            else:
                block.records.append((row, cells))

    @staticmethod
    def _has_role(cells: list[str], roles: list[int]) -> bool:
        return any(n < len(cells) and cells[n] for n in roles)

    @staticmethod
    def _may_open(cells: list[str]) -> bool:
        """A header has no bare number, so most rows need no closer look."""
        return not any(cell[:1].isdigit() for cell in reversed(cells))

    def _lone_cell(self, block: Block, row: int, cells: list[str], roles: list[int]) -> None:
        """A subtitle or a remark, unless it stands in the column of an input."""
        ((column, text),) = _filled(cells)
        if column > min(roles) and column < len(block.fields) and text[0].isdigit():
            block.records.append((row, cells))
        else:
            self.layout.skipped.append((text, self._grid.at(row, column)))

    @staticmethod
    def _take_units(block: Block, header: list[str], roles: list[int], cells: list[str]) -> bool:
        """A heading that is merged over the row of units comes again in it."""
        units = {n: cell for n, cell in _filled(cells) if n >= len(header) or cell != header[n]}
        units = {n: cell for n, cell in units.items() if plain(cell) not in _UNIT_LABELS and bare_unit(cell)}
        if not units or any(n in roles or n >= len(header) for n in units):
            return False
        if not any(map(is_unit, units.values())) or any(
            cell[0].isdigit() and "/" not in cell for cell in units.values()
        ):
            return False
        for n, cell in units.items():
            block.fields[n] = block.fields[n]._replace(unit=bare_unit(cell))
        return True

    def has_labels(self) -> bool:
        labels = (filled[0][1] for _, cells in self._grid.rows if len(filled := _filled(cells)) > 1)
        return sum(plain(label) in TYPE_HEADINGS or self._is_input(label) for label in labels) > 1

    def downwards(self) -> None:
        lines = list(self._data_lines())
        columns = self._value_columns(lines)
        block = Block(self._grid, [], True, [(column, []) for column in columns])
        for row, cells in lines:
            before, after = [cell for cell in cells[: columns[0]] if cell], cells[columns[-1] + 1 :]
            if any(plain(cell) in _VALUE_LABELS for cell in cells):
                continue
            # `h` and `m` are units too, so a symbol is first taken for what it names.
            units = [cell for cell in before[1:] if is_unit(cell) and not self._is_input(cell)]
            names = tuple(cell for cell in before if cell not in units) or ("",)
            unit = units[-1] if units else next(iter(after), "")
            block.fields.append(Field(names, bare_unit(unit), row, self._grid.at(row, _filled(cells)[0][0])))
            for column, values in block.records:
                values.append(cells[column] if column < len(cells) else "")
            if not any(values[-1] for _, values in block.records) and any(cell[:1].isdigit() for cell in cells):
                message = Text(
                    "Cette valeur n'est pas dans la colonne des autres.",
                    "This value is not in the column of the others.",
                )
                self.report(message, row, next(n for n, cell in enumerate(cells) if cell[:1].isdigit()))
        self.layout.blocks.append(block)

    def _data_lines(self) -> Iterator[_Line]:
        """What stands under 'Résultats' was computed by the sheet, and is no input."""
        in_results = False
        for row, cells in self._grid.rows:
            filled = _filled(cells)
            if len(filled) == 1 or stem(filled[0][1]) in _RESULTS:
                in_results = stem(filled[0][1]) in _RESULTS or (
                    in_results and not stem(filled[0][1]).startswith(("donnee", "data", "input"))
                )
            if in_results:
                self.layout.skipped.append((filled[0][1], self._grid.at(row, filled[0][0])))
            elif len(filled) > 1 and not _setting(filled):
                yield row, cells

    @staticmethod
    def _value_columns(lines: list[_Line]) -> list[int]:
        """Those of the ids and types; failing these, the one under 'Valeur', or the first that holds a number."""
        roles = (*ID_HEADINGS, *TYPE_HEADINGS)
        titled = [n for _, cells in lines for n, cell in _filled(cells) if plain(cell) in _VALUE_LABELS][:1]
        named = [filled[1:] for _, cells in lines if plain((filled := _filled(cells))[0][1]) in roles]
        named = [one for one in named if not any(plain(cell) in _VALUE_LABELS for _, cell in one)]
        columns = {n for filled in named for n, cell in filled if plain(cell) not in roles and bare_unit(cell)}
        numbers = [n for _, cells in lines for n, cell in _filled(cells)[1:] if cell[0].isdigit()]
        return sorted({*titled, *columns}) or [min(numbers, default=1)]
